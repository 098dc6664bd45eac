package login_test

import (
	"fmt"
	"math/rand/v2"
	"sync"
	"testing"
	"time"

	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func classOf(t *testing.T, size int, secret kiosktest.Secret) (k *kiosktest.Tablet, children []school.ChildID) {
	k = kiosktest.New(t)
	class := k.AddClass("Oak")
	for i := range size {
		children = append(children, k.AddReady(class, fmt.Sprint("Child ", i), secret))
	}
	return k, children
}

func oneChild(t *testing.T) (*kiosktest.Tablet, school.ChildID) {
	k, children := classOf(t, 1, kiosktest.IllustratedFace)
	return k, children[0]
}

func expect(t *testing.T, got login.State, want login.Step) {
	t.Helper()
	if got.Step != want {
		t.Fatalf("the step is %q, want %q", got.Step, want)
	}
}

func misses(k *kiosktest.Tablet) int {
	return len(kiosktest.Read(k, func(tx *store.Tx) ([]school.Event, error) {
		return tx.Events(store.Filter{Kinds: []school.EventKind{school.Missed}})
	}))
}

func TestThreeMissesInARowNeedAGrownUp(t *testing.T) {
	k, child := oneChild(t)
	early, visit := k.Tap(child), k.Tap(child)
	for _, want := range []login.Step{login.Prove, login.Prove, login.Help} {
		visit = k.Answer(visit, k.Wrong(child, visit.Challenge, 0))
		expect(t, visit, want)
	}
	expect(t, k.Answer(early, k.Right(child, early.Challenge)), login.Help)
	k.Advance(30 * 24 * time.Hour)
	visit = k.Tap(child)
	expect(t, visit, login.Help)
	kiosktest.Check(t, k.Logins.Unlock(t.Context(), child))
	visit = k.Look(visit)
	expect(t, k.Answer(visit, k.Right(child, visit.Challenge)), login.Play)
}

func TestRestartDoesNotForgiveMisses(t *testing.T) {
	k, child := oneChild(t)
	for n := range 3 {
		k.Miss(child, n)
		k.Restart()
	}
	expect(t, k.Tap(child), login.Help)
}

func TestGoingBackIsNoMiss(t *testing.T) {
	k, child := oneChild(t)
	for range 7 {
		_, err := k.Logins.Back(t.Context(), k.Tap(child).ID)
		kiosktest.Check(t, err)
	}
	expect(t, k.LogIn(child), login.Play)
	if misses(k) != 0 {
		t.Error("a miss was recorded")
	}
}

func TestThereIsNoVerdictUntilAllPicksAreIn(t *testing.T) {
	k, children := classOf(t, 1, kiosktest.Objects)
	visit := k.Tap(children[0])
	_, right := k.Logins.Answer(t.Context(), visit.ID, scheme.Reply{Tiles: k.Right(children[0], visit.Challenge)[:1]})
	_, wrong := k.Logins.Answer(t.Context(), visit.ID, scheme.Reply{Tiles: k.Wrong(children[0], visit.Challenge, 0)[:1]})
	if right == nil || wrong == nil || right.Error() != wrong.Error() {
		t.Errorf("a right first pick gives %v, and a wrong one %v", right, wrong)
	}
}

func TestParallelLoginsGetNoExtraGuesses(t *testing.T) {
	k, child := oneChild(t)
	var guessers sync.WaitGroup
	start := make(chan struct{})
	for n := range 20 {
		visit := k.Tap(child)
		picks := k.Wrong(child, visit.Challenge, n)
		guessers.Go(func() {
			<-start
			if _, err := k.Logins.Answer(t.Context(), visit.ID, scheme.Reply{Tiles: picks}); err != nil {
				t.Error(err)
			}
		})
	}
	close(start)
	guessers.Wait()
	if judged := misses(k); judged != 3 {
		t.Errorf("%d guesses were judged", judged)
	}
}

func TestGoodLoginsDoNotRefillTheSlowGuessersBudget(t *testing.T) {
	for name, c := range map[string]struct {
		secret kiosktest.Secret
		budget int
	}{"faces": {kiosktest.IllustratedFace, 6}, "doodles": {kiosktest.Doodles(t, 1, 2), 6}, "objects": {kiosktest.Objects, 30}} {
		t.Run(name, func(t *testing.T) {
			k, children := classOf(t, 1, c.secret)
			child := children[0]
			for n := range c.budget {
				expect(t, k.LogIn(child), login.Play)
				k.Miss(child, n)
				k.Advance(24 * time.Hour)
			}
			k.Restart()
			expect(t, k.LogIn(child), login.Wait)
			expect(t, k.LogIn(child), login.Wait)
			kiosktest.Check(t, k.Logins.Unlock(t.Context(), child))
			expect(t, k.LogIn(child), login.Play)
		})
	}
}

// The model is the design's words: three in a row, or six different since a teacher looked.
func TestGuessesRunOutWhateverTheOrderOfEvents(t *testing.T) {
	k, child := oneChild(t)
	r, streak, wrong := rand.New(rand.NewPCG(1, 1)), 0, map[int]bool{}
	for range 300 {
		switch n := r.IntN(20); {
		case n == 0:
			k.Restart()
		case n == 1 || (streak == 3 && n < 8):
			kiosktest.Check(t, k.Logins.Unlock(t.Context(), child))
			streak, wrong = 0, map[int]bool{}
		case streak == 3:
			expect(t, k.Tap(child), login.Help)
		case n < 10:
			guess := r.IntN(9)
			k.Miss(child, guess)
			streak, wrong[guess] = streak+1, true
		default:
			expect(t, k.LogIn(child), map[bool]login.Step{false: login.Play, true: login.Wait}[len(wrong) >= 6])
			streak = 0
		}
		k.Advance(time.Duration(r.IntN(600)) * time.Minute)
	}
}

func TestOnePictureTriedOnEveryAnimalNeedsATeacher(t *testing.T) {
	for name, c := range map[string]struct {
		animals  int
		gap      time.Duration
		putRight bool
		want     login.Step
	}{
		"four animals":               {4, 3 * time.Minute, false, login.Wait},
		"three animals":              {3, 0, false, login.Play},
		"over more than ten minutes": {4, 4 * time.Minute, false, login.Play},
		"slips that were put right":  {4, 0, true, login.Play},
	} {
		t.Run(name, func(t *testing.T) {
			k, children := classOf(t, 5, kiosktest.IllustratedFace)
			for _, child := range children[:c.animals] {
				k.Advance(c.gap)
				if k.Miss(child, 0); c.putRight {
					expect(t, k.LogIn(child), login.Play)
				}
			}
			expect(t, k.LogIn(children[4]), c.want)
		})
	}
}

func TestOnlyATeacherEndsTheAlarmAfterASweep(t *testing.T) {
	k, children := classOf(t, 5, kiosktest.IllustratedFace)
	for _, child := range children[:4] {
		k.Miss(child, 0)
	}
	k.Advance(24 * time.Hour)
	k.Restart()
	for _, child := range children {
		expect(t, k.LogIn(child), login.Wait)
	}
	kiosktest.Check(t, k.Logins.Unlock(t.Context(), ""))
	expect(t, k.LogIn(children[4]), login.Play)
}
