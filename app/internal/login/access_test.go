package login_test

import (
	"net/http"
	"testing"
	"time"

	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
)

func (r room) fit(access school.Access) {
	r.t.Helper()
	r.SignIn()
	r.Must(http.MethodPut, "/teacher/children/"+string(r.child)+"/access", access, nil)
}

func TestEveryIdleLimitIsStretchedForAChildWithMoreTimeAndForNobodyElse(t *testing.T) {
	for _, c := range []struct {
		step   login.Step
		usual  time.Duration
		arrive func(room, school.ChildID) login.State
	}{
		{login.Prove, time.Minute, func(r room, child school.ChildID) login.State { return r.Tap(child) }},
		{login.Play, 2 * time.Minute, func(r room, child school.ChildID) login.State { return r.LogIn(child) }},
		{login.Help, 3 * time.Minute, func(r room, child school.ChildID) login.State {
			r.Miss(child, 0)
			r.Miss(child, 1)
			return r.Miss(child, 2)
		}},
		{login.Refused, 20 * time.Second, func(r room, child school.ChildID) login.State {
			r.AddRule(school.Rule{Kind: school.Pause, Child: child, Until: r.Clock().Add(time.Hour)})
			return r.LogIn(child)
		}},
	} {
		r := newRoom(t)
		r.Configure(func(s *school.Settings) { s.IdleSeconds = 120 })
		r.fit(school.Access{TimeFactor: 5})
		slow, other := c.arrive(r, r.child), c.arrive(r, r.AddReady(r.class, "Ben", kiosktest.IllustratedFace))
		r.Advance(5*c.usual - time.Second)
		if got := [2]login.Step{r.Look(slow).Step, r.Look(other).Step}; got != [2]login.Step{c.step, login.Ended} {
			t.Errorf("%s: just before the longer limit, the steps are %v", c.step, got)
		}
		if r.Advance(time.Second); r.Look(slow).Step != login.Ended {
			t.Errorf("%s: the longer limit never came", c.step)
		}
	}
}

func TestAChildWithMoreTimeHasLongerToSayThatTheyAreStillThere(t *testing.T) {
	r := newRoom(t)
	r.Configure(func(s *school.Settings) { s.IdleSeconds = 120 })
	visit := r.LogIn(r.child)
	r.fit(school.Access{TimeFactor: 2})
	if now := r.Look(visit); now.Revision == visit.Revision || now.Child.Access.TimeFactor != 2 {
		t.Error("a child who is playing was not told of the change")
	}
	r.Advance(209 * time.Second)
	early := r.Look(visit).Drowsy
	if r.Advance(time.Second); early || !r.Look(visit).Drowsy {
		t.Error("the warning does not start 30 seconds before the end")
	}
}

func TestASlipOfAnUnsteadyHandIsNoSignButStillCountsAsAGuess(t *testing.T) {
	r := newRoom(t)
	r.fit(school.Access{HoldMs: 500, TimeFactor: 10})
	visit := r.Miss(r.child, 0)
	r.Advance(9 * time.Minute)
	r.expect(r.Answer(visit, r.Right(r.child, visit.Challenge)), login.Play, "")
	if notices := r.events(school.Noticed); len(notices) > 0 {
		t.Errorf("the notices are %+v", notices)
	}
	r.Miss(r.child, 0)
	r.Miss(r.child, 1)
	r.expect(r.Miss(r.child, 2), login.Help, "")
}
