package hub_test

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/schoolwork"
	"pawpass/app/internal/store"
)

func TestMain(m *testing.M) { os.Exit(hubtest.Run(m)) }

type object = hubtest.Object

// oakWithAnn adds a class with one child who is ready.
func oakWithAnn(h *hubtest.Hub) (school.ClassID, school.ChildID) {
	oak := h.AddClass("Oak")
	return oak, h.AddReady(oak, "Ann", kiosktest.Objects)
}

func names(k *kiosktest.Tablet) (names []string) {
	for _, child := range kiosktest.Read(k, (*store.Tx).Children) {
		names = append(names, child.Name)
	}
	return names
}

// awaitNames waits for a tablet to hold just these children, without being told to look.
func awaitNames(t *testing.T, k *hubtest.Tablet, want ...string) {
	t.Helper()
	hubtest.Eventually(t, "the tablet's children change", func() bool { return slices.Equal(names(k.Tablet), want) })
}

func wantStep(t *testing.T, visit login.State, step login.Step) login.State {
	t.Helper()
	if visit.Step != step {
		t.Fatalf("the visit is at %s %s, want %s", visit.Step, visit.Refusal, step)
	}
	return visit
}

// alone returns a hub on SQLite, for a test that runs beside the others.
func alone(t *testing.T, o hubtest.Options) *hubtest.Hub {
	t.Parallel()
	return hubtest.New(t, o)
}

func events(k *kiosktest.Tablet, child school.ChildID, kinds ...school.EventKind) []school.Event {
	return kiosktest.Read(k, func(tx *store.Tx) ([]school.Event, error) { return tx.Events(store.Filter{Child: child, Kinds: kinds}) })
}

func ids(events []school.Event) (ids []string) {
	for _, e := range events {
		ids = append(ids, e.ID)
	}
	return ids
}

func play(t *testing.T, k *kiosktest.Tablet, child school.ChildID, id school.GameID) login.State {
	t.Helper()
	visit, err := k.Logins.Open(t.Context(), wantStep(t, k.LogIn(child), login.Play).ID, id)
	kiosktest.Check(t, err)
	return wantStep(t, visit, login.Play)
}

func leave(t *testing.T, k *kiosktest.Tablet, visit login.State) {
	t.Helper()
	_, err := k.Logins.End(t.Context(), visit.ID)
	kiosktest.Check(t, err)
}

var sheet = sync.OnceValues(func() (schoolwork.Sheet, error) {
	paper := image.NewGray(image.Rect(0, 0, schoolwork.PaperWidth, schoolwork.PaperHeight))
	var file bytes.Buffer
	if err := png.Encode(&file, paper); err != nil {
		return schoolwork.Sheet{}, err
	}
	return schoolwork.ReadSheet(file.Bytes())
})

func paint(t *testing.T, k *kiosktest.Tablet, child school.ChildID) (id string) {
	t.Helper()
	black, err := sheet()
	kiosktest.Check(t, err)
	kiosktest.Check(t, k.Store.Tidy(t.Context(), func(tx *store.Tx) (err error) {
		id, err = schoolwork.Keep(tx, child, "", black, k.Clock())
		return err
	}))
	return id
}

func belongings(k *kiosktest.Tablet, child school.ChildID) []school.Belonging {
	return kiosktest.Read(k, func(tx *store.Tx) ([]school.Belonging, error) { return tx.AllBelongings(child) })
}

// at puts ids in the places of a route's {}.
func at(route string, ids ...any) string {
	return fmt.Sprintf(strings.ReplaceAll(route, "{}", "%s"), ids...)
}
