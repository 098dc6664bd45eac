package hub_test

import (
	"bytes"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pawpass/app/internal/api"
	"pawpass/app/internal/enrol"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func TestATeachersChangesAtAPairedTabletGoThroughTheHub(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		elm := h.AddClass("Elm")
		a, b := h.Pair(oak), h.Pair(oak)
		a.SignIn()
		var changed api.Changed
		if a.Must(http.MethodPatch, at("/teacher/children/{}", ann), object{"name": "Anna"}, &changed); !changed.Undo || a.Child(ann).Name != "Anna" {
			t.Errorf("the tablet shows %s, with %+v", a.Child(ann).Name, changed)
		}
		awaitNames(t, b, "Anna")
		h.AddChild(elm, "Zed", school.Age8Up)
		a.Must(http.MethodPost, "/teacher/undo", nil, nil)
		awaitNames(t, b, "Ann")

		var ash, cai api.Created
		a.Must(http.MethodPost, "/teacher/classes", object{"name": "Ash"}, &ash)
		a.Must(http.MethodPost, "/teacher/children", object{"name": "Cai", "age": "8+", "class": ash.ID}, &cai)
		if b.Sync(); !slices.Equal(names(a.Tablet), []string{"Ann", "Cai"}) || len(names(b.Tablet)) != 1 {
			t.Errorf("a new class is its tablet's alone, not %v and %v", names(a.Tablet), names(b.Tablet))
		}

		a.SetWeather(hubtest.Cut)
		if reply := a.Call(http.MethodDelete, at("/teacher/children/{}", ann), nil); reply.Code != http.StatusServiceUnavailable || len(names(a.Tablet)) != 2 {
			t.Errorf("a change offline: %d %s", reply.Code, reply.Body)
		}
		a.Must(http.MethodPost, "/teacher/unlock", object{"children": []any{ann}}, nil)
		a.Must(http.MethodGet, "/teacher/overview", nil, nil)
	})
}

func TestAChildEnrolsOnOneTabletAndLogsInOnAnother(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak := h.AddClass("Oak")
		ann := h.AddChild(oak, "Ann", school.Age8Up)
		a, b := h.Pair(oak), h.Pair(oak)
		a.SignIn()
		step := func(path string, body any) (n api.Enrolment) {
			a.Must(http.MethodPost, "/teacher/enrolment"+path, body, &n)
			return n
		}
		a.Must(http.MethodPatch, at("/teacher/children/{}", ann), object{"scheme": scheme.Password}, nil)
		n := step("", object{"child": ann, "mode": "enrol"})
		for range 10 {
			switch n.Step {
			case enrol.Done:
			case enrol.Animal:
				n = step("/animal", object{"animal": n.Animal.ID})
			case enrol.Write:
				n = step("/write", object{"password": kiosktest.Password})
			default:
				n = step("/answer", object{"typed": []any{kiosktest.Password}})
			}
		}
		a.Must(http.MethodDelete, "/teacher/enrolment", nil, nil)
		hubtest.Eventually(t, "the other tablet has the secret", func() bool { return b.WhyNotReady(ann) == "" })
		wantStep(t, b.LogIn(ann), login.Play)
	})
}

func TestAPackOnAPairedTabletIsImportedByTheHub(t *testing.T) {
	folder := kiosktest.WriteFiles(t, filepath.Join(kiosktest.Home(t), "Pack"), map[string]string{
		"roster.csv": "Name,Class\nAnn,Oak\nBen,Ash\n", "faces/Ann.jpg": kiosktest.Portrait(1),
	})
	h := hubtest.New(t, hubtest.Options{})
	k := h.Pair(h.AddClass("Oak"))
	k.SignIn()
	var view api.Import
	for k.Must(http.MethodPost, "/teacher/import", object{"path": folder}, &view); view.Report == nil; {
		k.Must(http.MethodGet, "/teacher/import", nil, &view)
	}
	k.Must(http.MethodPost, "/teacher/import/apply", nil, nil)
	children := kiosktest.Read(k.Tablet, (*store.Tx).Children)
	if len(children) != 2 || len(children[0].Secret.Pictures) != 1 || !bytes.Equal(k.Image(children[0].Secret.Pictures[0]), kiosktest.Photo(t, 1).Data) {
		t.Fatalf("the tablet has %+v", children)
	}
	var saved api.Saved
	k.Must(http.MethodPost, "/teacher/files", object{"kind": "roster", "folder": folder}, &saved)
	if roster, err := os.ReadFile(filepath.Join(folder, saved.Name)); err != nil || !strings.Contains(string(roster), "Ben") {
		t.Errorf("the saved roster is %q: %v", roster, err)
	}
	if k.Must(http.MethodPost, "/teacher/undo", nil, nil); len(names(k.Tablet))+len(names(h.Tablet)) > 0 {
		t.Error("undo left a child")
	}
	// The hub is on the same machine, and must not read it.
	k.Caller().Refused(school.NotFound, "POST /teacher/import", object{"path": folder})
}
