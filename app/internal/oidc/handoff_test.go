package oidc_test

import (
	"context"
	"testing"
	"time"

	"pawpass/app/internal/game"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// view stands for a game's window, which the window tests drive. It keeps the address that it was to open.
type view struct {
	tablet  *hubtest.Tablet
	address string
}

func (v *view) Launch(ctx context.Context, child school.ChildID, g school.Game) (_ game.Running, err error) {
	v.address, err = v.tablet.Link.HandOff(ctx, child, g.ID)
	return v, err
}

func (*view) Done() <-chan struct{} { return nil }
func (*view) Err() error            { return nil }
func (*view) Idle() time.Duration   { return 0 }
func (*view) Warn(bool)             {}
func (*view) HomeBySwitch()         {}
func (*view) Stop()                 {}

func (w *world) tablet() *view {
	v := &view{tablet: w.Pair(w.oak)}
	v.tablet.Logins.Launcher = v
	v.tablet.Sync()
	return v
}

// open taps the site on the shelf, and returns the browser in its view.
func (w *world) open(v *view, visit login.State) *browser {
	visit, err := v.tablet.Logins.Open(w.t.Context(), visit.ID, "sums")
	kiosktest.Check(w.t, err)
	same(w.t, "the trouble", visit.GameTrouble, "")
	b := w.browser()
	same(w.t, "where the hand-off leads", b.visit(v.address), w.site.home)
	return b
}

func TestAChildOnATabletIsSignedInOnceToOneSite(t *testing.T) {
	w := setUp(t)
	other, v := w.addSite("Words"), w.tablet()
	visit, proved := v.tablet.LogIn(w.ann), w.Clock()
	w.Advance(30 * time.Second)
	b := w.open(v, visit)
	same(t, "the hand-off again", w.browser().get(v.address).Status, 400)
	got := w.site.finish(b.visit(w.site.address()))
	same(t, "the claims", []any{got.Acr, got.Amr, got.AuthTime}, []any{oidc.Proven, []string{"pic"}, proved.Unix()})
	other.refused(b.visit(other.address("prompt=none")), "login_required")
	same(t, "a tap for another site", b.call("POST /home/logins", object{"request": b.page(other.address(), "request"), "child": w.ann}).Code(), school.Forbidden)

	same(t, "a new proof", w.site.finish(b.prove(w.site.address("max_age=10"), w.ann, login.Play).Address).AuthTime, w.Clock().Unix())
	turn := b.tap(w.site.address("acr_values="+oidc.Parent), w.ann, login.Wait)
	w.sayYes()
	same(t, "acr", w.site.finish(b.wait(turn, login.Play).Address).Acr, oidc.Parent)

	for range 4 {
		w.Advance(time.Minute)
		v.tablet.Look(visit)
		v.tablet.Sync()
	}
	same(t, "the token works", w.site.works(got), true)
	_, err := v.tablet.Logins.Back(t.Context(), visit.ID)
	kiosktest.Check(t, err)
	w.site.loggedOut(got)
	same(t, "how often the time was counted", len(w.events(school.Played)), 1)
	w.site.refused(b.visit(w.site.address("prompt=none")), "login_required")
	same(t, "opening it again", w.site.finish(w.open(v, visit).visit(w.site.address())).Sub, got.Sub)
}

func TestATabletThatFallsSilentEndsItsSessionAndOpensNoOther(t *testing.T) {
	w := setUp(t)
	w.change(func(c *school.Child) { c.Scheme, c.Secret = scheme.Approval, school.Secret{} })
	v := w.tablet()
	visit := v.tablet.Tap(w.ann)
	teacher := w.Teacher("Teacher", w.oak)
	teacher.Approve(teacher.Asks(1)[0].ID)
	got := w.site.finish(w.open(v, v.tablet.Await(visit, login.Play)).visit(w.site.address()))
	same(t, "amr", got.Amr, []string{"teacher"})
	v.tablet.SetWeather(hubtest.Cut)
	w.Advance(3 * time.Minute)
	w.site.loggedOut(got)
	_, err := v.tablet.Link.HandOff(t.Context(), w.ann, "sums")
	same(t, "a hand-off with no hub", school.CodeOf(err), school.Unavailable)
}

func TestATabletSpeaksOnlyForItsOwnChildren(t *testing.T) {
	w := setUp(t)
	const route = "POST /tablet/hand-off"
	own, good := w.Pair(w.oak).Caller(), wire.HandOff{Child: w.ann, Game: "sums", Now: w.Clock(), Known: w.Clock()}
	w.Pair(w.AddClass("Elm")).Caller().Refused(school.Forbidden, route, good)
	own.Refused(school.Forbidden, route, wire.HandOff{Child: w.ann, Game: "sums", Now: w.Clock()})
	own.Refused(school.Forbidden, route, wire.HandOff{Child: w.ann, Game: "counting", Now: w.Clock(), Known: w.Clock()})
	ticket := hubtest.Get[wire.Ticket](own, route, good)
	w.Advance(time.Minute)
	same(t, "an old ticket", w.browser().get(ticket.Address).Status, 400)
	w.always(school.Deny)
	own.Refused(school.Forbidden, route, good)
}
