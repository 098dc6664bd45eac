package kiosk_test

import (
	"testing"
	"time"
	"unsafe"

	"pawpass/app/internal/gate"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
)

// afterSleep moves only the wall clock, as sleep does. Package time has no way to.
func afterSleep(t time.Time, d time.Duration) time.Time {
	t = t.Add(d)
	(*struct {
		wall      uint64
		monotonic time.Duration
	})(unsafe.Pointer(&t)).monotonic -= d //nolint:gosec // The test fails if the layout changes.
	return t
}

func TestEvenAShortSleepEndsTheChildsAndTheTeachersSession(t *testing.T) {
	k, now := kiosktest.New(t), time.Now()
	child := k.AddReady(k.AddClass("Oak"), "Ann", kiosktest.Objects)
	classes := k.Classes
	classes.Clock = func() time.Time { return now }
	k.Logins, k.Gate = login.NewService(classes, k.Desk), gate.New(k.Store, classes.Clock)
	visit := k.LogIn(child)
	k.SignIn()

	now = now.Add(10 * time.Second)
	if step := k.Look(visit).Step; step != login.Play || k.Gate.Current() == nil {
		t.Fatalf("awake, the child is at %s and the teacher's session is %v", step, k.Gate.Current())
	}
	now = afterSleep(now, 10*time.Second)
	if step := k.Look(visit).Step; step != login.Ended || k.Gate.Current() != nil {
		t.Errorf("after sleep, the child is at %s and the teacher's session is %v", step, k.Gate.Current())
	}
}
