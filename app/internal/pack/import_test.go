package pack_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/pack"
	"pawpass/app/internal/picture/picturetest"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func TestAWholePack(t *testing.T) {
	p := files{
		"roster.csv":    "Name,Class,Age,Password\nAnn,Oak,5,hunter2\nBen,Oak,6,hunter2\nCai,Elm,9,hunter2\n",
		"faces/Ann.jpg": face(1), "doodles/Ben 1.jpg": doodle(1), "doodles/Ben 2.jpg": doodle(2),
		"filler/doodles/a.jpg": doodle(3), "animals/Wombat.jpg": string(picturetest.Scenery(1)), "objects/Hill.jpg": string(picturetest.Scenery(2)),
	}.withFiller(12).read(t)

	t.Run("makes children with pictures ready at once", func(t *testing.T) {
		k := kiosktest.New(t)
		apply(t, k, p)
		if k.LogIn(named(t, k, "Ann").ID).Step != login.Play || k.LogIn(named(t, k, "Ben").ID).Step != login.Play {
			t.Error("a child with pictures cannot log in")
		}
		if cai := named(t, k, "Cai"); cai.Scheme != "objects" || k.WhyNotReady(cai.ID) == "" {
			t.Errorf("before enrolment: %+v", cai)
		}
		if strings.Contains(k.Snapshot(), "hunter2") {
			t.Error("a password was stored")
		}
	})
	t.Run("is previewed truly without changing anything", func(t *testing.T) {
		k := kiosktest.New(t)
		before := k.Snapshot()
		previewed := preview(t, k, p)
		if k.Snapshot() != before {
			t.Error("the preview changed something")
		}
		if done, _ := apply(t, k, p); !reflect.DeepEqual(previewed, done) {
			t.Errorf("previewed %+v, but did %+v", previewed, done)
		}
	})
	t.Run("changes nothing the second time", func(t *testing.T) {
		k := kiosktest.New(t)
		apply(t, k, p)
		before := k.Snapshot()
		report, undo := apply(t, k, p)
		if k.Snapshot() != before || undo != nil || report.Extras != 0 ||
			slices.ContainsFunc(report.Children, func(c pack.Child) bool { return c.Change != "none" }) {
			t.Errorf("the second import did %+v", report)
		}
	})
	t.Run("can be undone", func(t *testing.T) {
		k := kiosktest.New(t)
		k.AddReady(k.AddClass("Oak"), "Dot", kiosktest.Doodles(t, 8, 9))
		before := k.Snapshot()
		_, undo := apply(t, k, p)
		kiosktest.Check(t, k.Store.Revert(t.Context(), undo))
		if k.Snapshot() != before {
			t.Error("something of the import is left")
		}
	})
	t.Run("gives its own filler, animals and objects to its classes only", func(t *testing.T) {
		k := kiosktest.New(t)
		apply(t, k, p)
		ann, ash := named(t, k, "Ann"), k.AddClass("Ash")
		animal := kiosktest.Read(k, func(tx *store.Tx) (string, error) { return k.Classes.AnimalName(tx, ann.Animal) })
		if wall := k.Board(ann.ID).Groups[0]; animal != "Wombat" || len(wall) != 13 {
			t.Errorf("Ann is the %s, on a wall of %d", animal, len(wall))
		}
		for class, want := range map[school.ClassID]bool{ann.Seats[0].Class: true, ash: false} {
			shown := slices.Concat(k.Board(k.AddReady(class, "Eve", kiosktest.Objects)).Groups...)
			if own := slices.ContainsFunc(shown, func(ref school.Ref) bool { _, stored := ref.StoredID(); return stored }); own != want {
				t.Errorf("the pack's object is shown: %v, want %v", own, want)
			}
		}
		outsider := k.Child(k.AddReady(ash, "Fay", kiosktest.Photos(t, 2)))
		if _, own := outsider.Animal.Picture(); own || k.WhyNotReady(outsider.ID) == "" {
			t.Error("another class has the pack's animal or filler")
		}
	})
}

func TestAnUpdateNeverRemovesOrResetsAChildUnasked(t *testing.T) {
	k := kiosktest.New(t)
	apply(t, k, files{"roster.csv": "ID,Name,Class,Age\ns1,Ann Lee,Oak,5\ns2,Ben Ray,Oak,5\n", "faces/Ann Lee.jpg": face(1)}.read(t))
	old := named(t, k, "Ann Lee")
	p := files{"roster.csv": "ID,Name,Class,Age\ns1,Ann Moss,Oak,8\ns3,Cai Wu,Oak,5\n", "faces/Ann Moss.jpg": face(2)}.read(t)
	report, _ := apply(t, k, p)
	old.Name, old.Age = "Ann Moss", school.Age8Up
	if now := named(t, k, "Ann Moss"); !reflect.DeepEqual(now, old) || len(children(k)) != 3 {
		t.Errorf("got %+v among %d, want %+v among 3", now, len(children(k)), old)
	}
	if problem(t, report, "faces/Ann Moss.jpg", "already has a secret").Fix != "replace" {
		t.Error("replacing is not offered")
	}
	fix(t, p, "faces/Ann Moss.jpg", pack.Fix{Replace: true})
	apply(t, k, p)
	expectFaces(t, k, "Ann Moss", 2)
}

func TestNamesakesStayApartAndAChildMayBeInSeveralClasses(t *testing.T) {
	k := kiosktest.New(t)
	p := files{"roster.csv": "ID,Name,Class\ns1,Mia,Oak\ns2,Mia,Oak\ns3,Ben,Oak\ns3,Ben,Elm\n"}.read(t)
	apply(t, k, p)
	if _, undo := apply(t, k, p); undo != nil || len(children(k)) != 3 || len(named(t, k, "Ben").Seats) != 2 {
		t.Fatalf("got %+v", children(k))
	}
	report, _ := apply(t, k, files{"roster.csv": "Name,Class\nMia,Oak\nMia,Ash\n"}.read(t))
	problem(t, report, "roster.csv", "ID column")
}

func TestOneBadFileDoesNotSinkTheRest(t *testing.T) {
	k := kiosktest.New(t)
	report, _ := apply(t, k, files{
		"roster.csv": "Name\nAnn\nBen\nCai\nDot\n", "faces/Ann.jpg": face(1),
		"faces/Ben.jpg": face(2)[:200], "faces/Cai.png": "", "doodles/Dot 1.jpg": doodle(1), "song.mp3": "ID3",
	}.read(t))
	for _, file := range []string{"faces/Ben.jpg", "faces/Cai.png", "doodles/Dot 1.jpg", "song.mp3"} {
		problem(t, report, file, "")
	}
	expectFaces(t, k, "Ann", 1)
	expectFaces(t, k, "Ben")
	expectFaces(t, k, "Dot")
}

func TestTheTeacherIsToldOfTooFewPhotosAndOfOneThatStandsOut(t *testing.T) {
	k := kiosktest.New(t)
	report, _ := apply(t, k, files{"Ann.jpg": face(1)}.read(t))
	problem(t, report, "Ann.jpg", "cannot log in yet")
	apply(t, k, files{}.withFiller(12).read(t))
	if why := k.WhyNotReady(named(t, k, "Ann").ID); why != "" {
		t.Errorf("with filler: %s", why)
	}
	report, _ = apply(t, k, files{"Ben.jpg": face(2)}.read(t))
	problem(t, report, "Ben.jpg", "stand out")
}
