package kiosk_test

import (
	"encoding/json"
	"flag"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/version"
)

// releases holds a data folder from each release. One that has been released is never made again.
const releases = "testdata/releases"

var remake = flag.Bool("remake", false, "first make this release's data folder afresh")

// pupil is what a child knows, kept apart from the database that has to agree with it.
type pupil struct {
	ID       school.ChildID
	Name     string
	Animal   school.AnimalID
	Pictures []school.Ref
	Locked   bool
}

func makeRelease(t *testing.T, folder string) {
	k := kiosktest.New(t)
	k.SignIn()
	class := k.AddClass("Oak")
	ids := []school.ChildID{
		k.AddReady(class, "Ana", kiosktest.IllustratedFace), k.AddReady(class, "Bo", kiosktest.Doodles(t, 1, 2)),
		k.AddReady(class, "Zoë", kiosktest.Objects),
	}
	for _, id := range []school.SchemeID{scheme.TilesScene, scheme.PicturePIN, scheme.Sounds, scheme.Pattern, scheme.Questions, scheme.Password, scheme.Code} {
		ids = append(ids, k.AddEnrolled(class, "Child with "+string(id), id))
	}
	locked := k.AddReady(class, "Dev", kiosktest.Objects)
	for n := range 3 {
		k.Miss(locked, n)
	}
	var pupils []pupil
	for _, id := range append(ids, locked) {
		child := k.Child(id)
		pupils = append(pupils, pupil{id, child.Name, child.Animal, child.Secret.Pictures, id == locked})
	}
	kiosktest.Check(t, k.Store.Scrub(t.Context()))
	k.Stop()

	kiosktest.Check(t, os.RemoveAll(folder))
	kiosktest.Check(t, os.CopyFS(folder, os.DirFS(k.Dir)))
	kiosktest.Check(t, os.Remove(filepath.Join(folder, "opening.lock")))
	text, err := json.Marshal(pupils)
	kiosktest.Check(t, err)
	kiosktest.Check(t, os.WriteFile(filepath.Join(folder, "pupils.json"), append(text, '\n'), 0o600))
}

func TestEveryReleasesDataStillLogsItsChildrenIn(t *testing.T) {
	if *remake {
		makeRelease(t, filepath.Join(releases, version.Number))
	}
	folders, _ := filepath.Glob(filepath.Join(releases, "*"))
	if !slices.Contains(folders, filepath.Join(releases, version.Number)) {
		t.Fatalf("release %s has no data folder: run \"make release-data\"", version.Number)
	}
	for _, folder := range folders {
		t.Run(filepath.Base(folder), func(t *testing.T) {
			var pupils []pupil
			text, err := os.ReadFile(filepath.Join(folder, "pupils.json"))
			kiosktest.Check(t, err)
			kiosktest.Check(t, json.Unmarshal(text, &pupils))
			dir := t.TempDir()
			kiosktest.Check(t, os.CopyFS(dir, os.DirFS(folder)))
			k := kiosktest.Open(t, dir)
			k.Advance(time.Hour)

			k.Must(http.MethodPost, "/gate/enter", map[string]string{"pin": kiosktest.PIN}, nil)
			if children := kiosktest.Read(k, (*store.Tx).Children); len(children) != len(pupils) {
				t.Errorf("%d of %d children are left", len(children), len(pupils))
			}
			for _, p := range pupils {
				checkPupil(t, k, p)
			}
		})
	}
}

func checkPupil(t *testing.T, k *kiosktest.Tablet, p pupil) {
	if child := k.Child(p.ID); child.Name != p.Name || child.Animal != p.Animal || !slices.Equal(child.Secret.Pictures, p.Pictures) {
		t.Errorf("%+v has become %+v", p, child)
	}
	if p.Locked {
		if step := k.Tap(p.ID).Step; step != login.Help {
			t.Errorf("%s was locked out, and is now at %s", p.Name, step)
		}
		return
	}
	if step := k.LogIn(p.ID).Step; step != login.Play {
		t.Errorf("%s got to %s", p.Name, step)
	}
	for _, ref := range p.Pictures {
		if _, stored := ref.StoredID(); stored && len(k.Image(ref)) == 0 {
			t.Errorf("a picture of %s is empty", p.Name)
		}
	}
}
