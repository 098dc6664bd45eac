package hub_test

import (
	"os"
	"slices"
	"testing"

	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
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
