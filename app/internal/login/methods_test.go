package login_test

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/enrol"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func enrolled(t *testing.T, id school.SchemeID) (*kiosktest.Tablet, school.ChildID) {
	k := kiosktest.New(t)
	child := k.AddEnrolled(k.AddClass("Oak"), "Ann", id)
	k.Advance(time.Minute)
	return k, child
}

func TestEveryMethodLetsItsOwnerInAndLocksOutAfterThreeMisses(t *testing.T) {
	for _, s := range scheme.All() {
		id := s.Facts().ID
		if id == scheme.Approval {
			continue
		}
		t.Run(string(id), func(t *testing.T) {
			t.Parallel()
			k, child := enrolled(t, id)
			if step := k.LogIn(child).Step; step != login.Play {
				t.Fatalf("the right answer leads to %q", step)
			}
			k.Advance(time.Minute)
			early := k.Tap(child)
			for n, want := range []login.Step{login.Prove, login.Prove, login.Help} {
				if step := k.Miss(child, n).Step; step != want {
					t.Fatalf("miss %d leads to %q", n+1, step)
				}
			}
			if step := k.Reply(early, k.RightReply(child, early.Challenge)).Step; step != login.Help {
				t.Fatalf("a fourth guess leads to %q", step)
			}
			if kiosktest.Check(t, k.Logins.Unlock(t.Context(), child)); k.LogIn(child).Step != login.Play {
				t.Error("a teacher cannot unlock it")
			}
		})
	}
}

func TestEachCodeWorksOnce(t *testing.T) {
	k := kiosktest.New(t)
	child := k.AddEnrolled(k.AddClass("Oak"), "Ann", scheme.Code)
	if !k.LogIn(child).Missed {
		t.Error("the code from the practice works again")
	}
	k.Advance(30 * time.Second)
	first, second := k.Tap(child), k.Tap(child)
	code := k.RightReply(child, first.Challenge)
	if k.Reply(first, code).Step != login.Play || !k.Reply(second, code).Missed {
		t.Error("a fresh code fails, or works twice")
	}
	k.Advance(time.Hour)
	k.LogIn(child)
	k.Advance(-time.Hour)
	if !k.Reply(k.Tap(child), code).Missed {
		t.Error("turning the clock back revives it")
	}
}

func TestASecondStepIsJudgedWithTheFirst(t *testing.T) {
	for _, mode := range []enrol.Mode{enrol.SecondPassword, enrol.SecondCode} {
		k, child := enrolled(t, scheme.Objects)
		k.Enrol(child, mode)
		k.Advance(time.Minute)
		visit := k.Tap(child)
		if _, err := k.Logins.Answer(t.Context(), visit.ID, scheme.Reply{Tiles: k.Right(child, visit.Challenge)}); school.CodeOf(err) != school.Invalid {
			t.Fatalf("%s: the first step alone: %v", mode, err)
		}
		visit = k.Reply(visit, k.WrongReply(child, visit.Challenge, 0))
		wrongSecond := k.RightReply(child, visit.Challenge)
		wrongSecond.Second = "no"
		if !visit.Missed || !k.Reply(visit, wrongSecond).Missed {
			t.Fatalf("%s: one right step is enough", mode)
		}
		if k.LogIn(child).Step != login.Play {
			t.Errorf("%s: both right fails, or the miss used up the code", mode)
		}
		k.Enrol(child, enrol.Reset)
		if k.Tap(child).Challenge.Then == nil {
			t.Errorf("%s: a new first secret drops the second step", mode)
		}
	}
}

func TestAnOpenChallengeIsNotJudgedOnceASecondStepIsAdded(t *testing.T) {
	k, child := enrolled(t, scheme.Objects)
	visit := k.Tap(child)
	right := k.RightReply(child, visit.Challenge)
	k.Enrol(child, enrol.SecondPassword)
	if visit = k.Reply(visit, right); visit.Step != login.Prove || visit.Missed || visit.Challenge.Then == nil {
		t.Errorf("at %q, missed %v", visit.Step, visit.Missed)
	}
}

func TestNothingKeptGivesAPasswordOrANearMissAway(t *testing.T) {
	k, child := enrolled(t, scheme.Password)
	k.Miss(child, 0)
	k.Miss(child, 0)
	misses := kiosktest.Read(k, func(tx *store.Tx) ([]school.Event, error) {
		return tx.Events(store.Filter{Kinds: []school.EventKind{school.Missed}})
	})
	kept, _ := json.Marshal([]any{k.Child(child), misses})
	if text := string(kept); strings.Contains(text, kiosktest.Password) || strings.Contains(text, "poodle") || !strings.Contains(text, "$argon2id$") {
		t.Errorf("kept: %s", text)
	}
	if misses[0].Detail.Answer == misses[1].Detail.Answer {
		t.Error("a miss's mark is a function of what was typed")
	}
}

func TestForgivingOneTileKeepsTheSecretAndAnotherGridDoesNot(t *testing.T) {
	k, child := enrolled(t, scheme.TilesWords)
	setGrid := func(grid school.Grid) {
		k.EditChild(child, func(e *classroom.Editor, child *school.Child) error { return e.SetGrid(child, grid) })
	}
	setGrid(school.Grid{Rows: 6, Columns: 8, Count: 5, Forgiving: true})
	if step := k.Miss(child, 0).Step; step != login.Play {
		t.Errorf("four of five leads to %q", step)
	}
	setGrid(school.Grid{Rows: 5, Columns: 6, Count: 4})
	if !k.Tap(child).NotReady {
		t.Fatal("the old secret outlasts its grid")
	}
	k.Enrol(child, enrol.Enrol)
	if c := k.Tap(child).Challenge; c.Pick != 4 || len(c.Pages[0]) != 30 {
		t.Errorf("picks %d of %d", c.Pick, len(c.Pages[0]))
	}
}

func TestARefresherIsOfferedAfterRepeatedMissesUntilOneIsTaken(t *testing.T) {
	k, child := enrolled(t, scheme.PicturePIN)
	offered := func() bool {
		board := k.Board(child)
		return kiosktest.Read(k, func(tx *store.Tx) (bool, error) { return login.NeedsRefresher(tx, child, board, k.Classes.Clock()) })
	}
	for n := range 3 {
		if offered() {
			t.Fatalf("offered after %d misses", n)
		}
		k.Miss(child, n)
		k.LogIn(child)
	}
	if kiosktest.Check(t, k.Logins.Unlock(t.Context(), child)); !offered() {
		t.Error("not offered after three misses")
	}
	if k.Enrol(child, enrol.Reshow); offered() {
		t.Error("still offered afterwards")
	}
}
