package enrol_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/enrol"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

func begin(t *testing.T, k *kiosktest.Tablet, child school.ChildID, mode enrol.Mode) *enrol.Enrolment {
	t.Helper()
	n, err := enrol.Begin(t.Context(), k.Classes, child, mode)
	kiosktest.Check(t, err)
	return n
}

func expect(t *testing.T, n *enrol.Enrolment, err error, want enrol.Step) {
	t.Helper()
	if err != nil || n.Step != want {
		t.Fatalf("at %q (%v), want %q", n.Step, err, want)
	}
}

func practise(t *testing.T, k *kiosktest.Tablet, n *enrol.Enrolment, want enrol.Step) {
	t.Helper()
	expect(t, n, n.Answer(t.Context(), scheme.Reply{Tiles: k.Right(n.Child.ID, &n.Challenge)}), want)
}

func TestAChildIsReadyOnlyAfterPractisingRightTwiceInARow(t *testing.T) {
	for age, pictures := range map[school.AgeBand]int{school.Age4to5: 1, school.Age6to7: 2, school.Age8Up: 4} {
		t.Run(string(age), func(t *testing.T) {
			k := kiosktest.New(t)
			child := k.AddChild(k.AddClass("Oak"), "Ann", age)
			n := begin(t, k, child, enrol.Enrol)
			animal := n.Animals[7]
			err := n.ChooseAnimal(t.Context(), animal)
			for seed := uint64(0); age == school.Age6to7 && seed < 2; seed++ {
				expect(t, n, err, enrol.Draw)
				err = n.AddDrawing(t.Context(), kiosktest.Strokes(seed))
			}
			expect(t, n, err, enrol.Show)
			if shown := slices.Concat(n.Challenge.Pages...); len(shown) != pictures || !slices.Equal(shown, k.Right(child, &n.Challenge)) {
				t.Fatalf("shown %d pictures, want the secret's %d", len(shown), pictures)
			}
			expect(t, n, n.Next(), enrol.Watch)
			toPractice := func() {
				if age == school.Age8Up {
					expect(t, n, n.Next(), enrol.Hint)
					practise(t, k, n, enrol.Practise)
				} else {
					expect(t, n, n.Next(), enrol.Practise)
				}
			}
			toPractice()
			for miss := range 4 {
				practise(t, k, n, enrol.Practise)
				expect(t, n, n.Answer(t.Context(), scheme.Reply{Tiles: k.Wrong(child, &n.Challenge, miss)}), enrol.Show)
				toPractice()
			}
			practise(t, k, n, enrol.Practise)
			if visit := k.Tap(child); visit.Step != login.Help || !visit.NotReady {
				t.Fatalf("before the second practice a login is at %q", visit.Step)
			}
			practise(t, k, n, enrol.Done)
			if visit := k.LogIn(child); visit.Step != login.Play || visit.Child.Animal != animal {
				t.Errorf("the %s is at %q", visit.Child.Animal, visit.Step)
			}
		})
	}
}

func TestPickingFromTheShownSecretIsNoPractice(t *testing.T) {
	k := kiosktest.New(t)
	child := k.AddReady(k.AddClass("Oak"), "Ann", kiosktest.Objects)
	n := begin(t, k, child, enrol.Reshow)
	if err := n.Answer(t.Context(), scheme.Reply{Tiles: k.Right(child, &n.Challenge)}); school.CodeOf(err) != school.Conflict {
		t.Errorf("got %v", err)
	}
}

func TestReshowingKeepsTheSecretAndUnlocksAStuckChild(t *testing.T) {
	k := kiosktest.New(t)
	child := k.AddReady(k.AddClass("Oak"), "Ann", kiosktest.IllustratedFace)
	for miss := range 3 {
		k.Miss(child, miss)
	}
	before := k.Snapshot()
	n := begin(t, k, child, enrol.Reshow)
	expect(t, n, n.Next(), enrol.Practise)
	practise(t, k, n, enrol.Practise)
	practise(t, k, n, enrol.Done)
	if k.Snapshot() != before || k.LogIn(child).Step != login.Play {
		t.Error("the secret changed, or the child is still stuck")
	}
}

func TestAResetEndsTheOldSecretKeepsTheAnimalAndCanBeUndone(t *testing.T) {
	k := kiosktest.New(t)
	old := k.Child(k.AddReady(k.AddClass("Oak"), "Ann", kiosktest.Doodles(t, 1, 2)))
	before := k.Snapshot()
	n := begin(t, k, old.ID, enrol.Reset)
	if k.Tap(old.ID).Step != login.Help || n.Child.Animal != old.Animal {
		t.Fatal("the old secret still works, or the animal changed")
	}
	expect(t, n, n.AddDrawing(t.Context(), kiosktest.Strokes(3)), enrol.Draw)
	expect(t, n, n.AddDrawing(t.Context(), kiosktest.Strokes(4)), enrol.Show)
	kiosktest.Check(t, k.Store.Revert(t.Context(), n.Undo))
	if k.Snapshot() != before {
		t.Error("the old secret did not come back")
	}
}

// A teacher resets a secret because a classmate has seen it.
func TestAResetNeverGivesTheSameFaceAgain(t *testing.T) {
	k := kiosktest.New(t)
	class := k.AddClass("Oak")
	k.AddReady(class, "Ben", kiosktest.IllustratedFace)
	child := k.AddReady(class, "Ann", kiosktest.IllustratedFace)
	for range 80 {
		old := k.Child(child).Secret.Pictures
		if slices.Equal(old, begin(t, k, child, enrol.Reset).Child.Secret.Pictures) {
			t.Fatal("the new secret is the old one")
		}
	}
}

func TestEachMethodHasOnlyTheStepsThatItNeeds(t *testing.T) {
	const training = "show hint practise practise"
	k := kiosktest.New(t)
	class := k.AddClass("Oak")
	for id, want := range map[school.SchemeID]string{
		"objects": "show watch hint practise practise", "tiles-objects": training, "tiles-words": training,
		"tiles-scene": "scene " + training, "picture-pin": training, "sounds": training,
		"pattern": "compose show practise practise", "questions": "write practise", "password": "write practise practise",
		"code": "write practise",
	} {
		child := k.AddChild(class, string(id), school.Age8Up)
		k.EditChild(child, func(e *classroom.Editor, child *school.Child) error { return e.SetScheme(child, id) })
		if got := fmt.Sprint(k.Enrol(child, enrol.Enrol)); got != "[animal "+want+"]" || k.WhyNotReady(child) != "" {
			t.Errorf("%s: %s; %s", id, got, k.WhyNotReady(child))
		}
	}
}

func TestOnlyAnUnaidedAndWholeAnswerCountsAsPractice(t *testing.T) {
	k := kiosktest.New(t)
	child := k.AddEnrolled(k.AddClass("Oak"), "Ann", scheme.TilesScene)
	k.EditChild(child, func(e *classroom.Editor, child *school.Child) error {
		return e.SetGrid(child, school.Grid{Rows: 6, Columns: 8, Count: 5, Forgiving: true})
	})
	n := begin(t, k, child, enrol.Reshow)
	expect(t, n, n.Next(), enrol.Hint)
	expect(t, n, n.Answer(t.Context(), k.WrongReply(child, &n.Challenge, 0)), enrol.Hint)
	expect(t, n, n.Answer(t.Context(), scheme.Reply{Tiles: n.Hints}), enrol.Practise)
	if n.Right != 0 || n.Hints != nil {
		t.Errorf("%d right, with the hints %v", n.Right, n.Hints)
	}
	expect(t, n, n.Answer(t.Context(), k.WrongReply(child, &n.Challenge, 0)), enrol.Show)
}

func TestAMistypedNewPasswordIsWrittenAgainAndNeverSaved(t *testing.T) {
	k := kiosktest.New(t)
	child := k.AddEnrolled(k.AddClass("Oak"), "Ann", scheme.Objects)
	before := k.Snapshot()
	n := begin(t, k, child, enrol.SecondPassword)
	for _, weak := range []string{"", "short", "abababab", strings.Repeat("long ", 30)} {
		if err := n.Write(enrol.Written{Password: weak}); school.CodeOf(err) != school.Invalid {
			t.Errorf("%q: %v", weak, err)
		}
	}
	expect(t, n, n.Write(enrol.Written{Password: kiosktest.Password + "s"}), enrol.Practise)
	expect(t, n, n.Answer(t.Context(), scheme.Reply{Typed: []string{kiosktest.Password}}), enrol.Write)
	if k.Snapshot() != before {
		t.Error("it was saved")
	}
}
