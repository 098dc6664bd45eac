package login_test

import (
	"testing"
	"time"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func TestAnIdleChildIsLoggedOutAndABusyOneIsNot(t *testing.T) {
	k, child := oneChild(t)
	almost := time.Duration(kiosktest.Read(k, (*store.Tx).Settings).IdleSeconds-1) * time.Second
	visit := k.LogIn(child)
	for range 3 {
		k.Advance(almost)
		_, err := k.Logins.Touch(t.Context(), visit.ID)
		kiosktest.Check(t, err)
	}
	k.Advance(almost)
	if now := k.Look(visit); now.Step != login.Play || !now.Drowsy {
		t.Fatalf("a second before the logout: %q, drowsy %v", now.Step, now.Drowsy)
	}
	k.Advance(time.Second)
	late, _ := k.Logins.Touch(t.Context(), visit.ID)
	expect(t, late, login.Ended)
}

func TestNothingOfOneChildIsLeftForTheNext(t *testing.T) {
	k, child := oneChild(t)
	visit := k.LogIn(child)
	ended, err := k.Logins.End(t.Context(), visit.ID)
	kiosktest.Check(t, err)
	if ended.Admitted || ended.Child.Name != "" || len(ended.Child.Secret.Pictures) > 0 {
		t.Errorf("left behind: %+v", ended)
	}
	back, _ := k.Logins.Back(t.Context(), visit.ID)
	expect(t, back, login.Ended)
	opened, _ := k.Logins.Open(t.Context(), visit.ID, "counting")
	expect(t, opened, login.Ended)
}

func TestNoGameOpensBeforeTheChildIsLetIn(t *testing.T) {
	k, child := oneChild(t)
	k.Ask(school.Rule{Child: child})
	for _, visit := range []login.State{k.Tap(child), k.LogIn(child)} {
		if _, err := k.Logins.Open(t.Context(), visit.ID, "counting"); school.CodeOf(err) != school.Conflict {
			t.Errorf("at %q: %v", visit.Step, err)
		}
		back, _ := k.Logins.Back(t.Context(), visit.ID)
		expect(t, back, login.Ended)
	}
}

func TestAMissEndsThatChallengesIDsAndPictures(t *testing.T) {
	k, child := oneChild(t)
	visit := k.Tap(child)
	right := k.Right(child, visit.Challenge)
	k.Answer(visit, k.Wrong(child, visit.Challenge, 0))
	if _, err := k.Logins.Picture(t.Context(), visit.ID, right[0]); err == nil {
		t.Error("an old picture is still served")
	}
	if _, err := k.Logins.Answer(t.Context(), visit.ID, scheme.Reply{Tiles: right}); err == nil {
		t.Error("an old id is still judged")
	}
}

func TestAResetSecretOpensNothingEvenOnAScreenThatStillShowsIt(t *testing.T) {
	k, child := oneChild(t)
	visit := k.Tap(child)
	right := k.Right(child, visit.Challenge)
	k.EditChild(child, (*classroom.Editor).ClearSecret)
	expect(t, k.Answer(visit, right), login.Help)
}
