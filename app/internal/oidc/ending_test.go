package oidc_test

import (
	"net/url"
	"testing"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/api"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/game"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func (w *world) logoutAddress(fields ...string) string {
	return w.URL + oidc.Prefix + "logout?" + changed(url.Values{}, fields).Encode()
}

func TestWhateverEndsASessionKillsItsTokensAndTellsTheSite(t *testing.T) {
	t.Parallel()
	for name, end := range map[string]func(*world){
		"a remote logout": func(w *world) { w.asMum("POST {ann}/logout", nil) },
		"a pause": func(w *world) {
			w.AddRule(school.Rule{Kind: school.Pause, Verdict: school.Deny, Class: w.oak, Start: w.Clock(), Until: w.Clock().Add(time.Hour)})
		},
		"the usual length": func(w *world) { w.Advance(time.Hour) },
		"a shorter length": func(w *world) {
			w.Advance(15 * time.Minute)
			w.asMum("PUT {ann}/login-length", object{"minutes": 15})
		},
		"unpairing": func(w *world) {
			w.asMum("DELETE /family/homes/"+hubtest.Get[api.WardSites](w.mum.Browser, "GET /family/children/"+string(w.ann)+"/sites", nil).Homes[0].ID, nil)
		},
		"recovering the account": func(w *world) {
			w.Write(func(tx *store.Tx) (err error) {
				_, err = account.Recover(tx, w.mum.ID, account.Holder{}, w.Clock())
				return err
			})
		},
		"leaving the shelf": func(w *world) { w.Write(func(tx *store.Tx) error { return game.SetShown(tx, w.oak, "sums", false) }) },
		"removing the site": func(w *world) { w.Admin("Head").Must("DELETE /admin/sites/"+w.site.ClientID, nil, nil) },
		"removing the child": func(w *world) {
			child := w.Child(w.ann)
			w.Edit(func(e *classroom.Editor) error { return e.RemoveChild(child) })
		},
		"a sibling's login": func(w *world) {
			bo := w.AddReady(w.oak, "Bo", kiosktest.Objects)
			w.Write(func(tx *store.Tx) error {
				return tx.EditAdult(w.mum.ID, func(a *school.Adult) error {
					a.Wards = append(a.Wards, school.Ward{Child: bo})
					return nil
				})
			})
			w.always(school.Allow)
			w.laptop.prove(w.site.address("prompt=select_account"), bo, login.Play)
		},
	} {
		t.Run(name, func(t *testing.T) {
			w := setUp(t)
			got := w.approved()
			end(w)
			same(t, "the token works", w.site.works(got), false)
			w.site.loggedOut(got)
		})
	}
}

func TestTokensDoNotOutliveTheTimeThatIsLeft(t *testing.T) {
	w := setUp(t)
	w.always(school.Allow)
	w.AddRule(school.Rule{Kind: school.Limit, Verdict: school.Deny, Days: school.Week, DailySeconds: 420})
	got, other := w.logIn(), w.addSite("Words")
	second := other.finish(w.laptop.visit(other.address()))
	same(t, "the two lives", []int64{got.Exp - w.Clock().Unix(), got.ExpiresIn, second.Exp - w.Clock().Unix()}, []int64{300, 300, 120})
	w.Advance(2 * time.Minute)
	other.loggedOut(second)
	same(t, "the first goes on", w.site.works(got), true)
	w.Advance(3 * time.Minute)
	w.site.loggedOut(got)
	same(t, "the next try", w.laptop.tap(w.site.address(), w.ann, login.Refused).Outcome, login.UsedUp)
	same(t, "the step at school", w.LogIn(w.ann).Refusal, login.UsedUp)
}

func TestTokensEndWithTheTimetable(t *testing.T) {
	w := setUp(t)
	zone := kiosktest.Read(w.Tablet, (*store.Tx).Settings).Zone()
	to := school.TimeOfDay(w.Clock().In(zone).Add(7 * time.Minute).Format("15:04"))
	w.AddRule(school.Rule{Kind: school.Timetable, Verdict: school.Allow, Days: school.Week, From: school.DayStart, To: to})
	got := w.logIn()
	w.Advance(5 * time.Minute)
	same(t, "an expired token works", w.site.works(got), false)
	same(t, "the last token's life", w.site.check(w.site.refresh(got)).ExpiresIn, 120)
}

func TestALogoutIsTriedUntilTheSiteTakesIt(t *testing.T) {
	w := setUp(t)
	got := w.approved()
	w.site.down.Store(true)
	w.asMum("POST {ann}/logout", nil)
	w.site.loggedOut(got)
	w.site.down.Store(false)
	w.Advance(time.Minute)
	w.site.loggedOut(got)
	hubtest.Eventually(t, "the session is forgotten", func() bool { return len(kiosktest.Read(w.Tablet, (*store.Tx).SiteSessionIDs)) == 0 })
}

func TestALogoutIsNotSentToAPrivateNetwork(t *testing.T) {
	t.Parallel()
	w := worldOn(t, hubtest.New(t, hubtest.Options{}))
	w.laptop.visit(w.logoutAddress("id_token_hint=" + w.approved().ID))
	failures := w.Replicas[0].Metrics.GetOrCreateCounter(`pawpass_openid_logouts_total{taken="false"}`)
	hubtest.Eventually(t, "the try fails", func() bool { return failures.Get() > 0 })
	same(t, "what the test's own site was sent", len(w.site.logouts), 0)
}

func TestALogoutNeedsItsHintOrTheChildsWord(t *testing.T) {
	w := setUp(t)
	got, other := w.approved(), w.addSite("Words")
	back, hint := "post_logout_redirect_uri="+w.site.home, "id_token_hint="+got.ID
	for _, fields := range [][]string{
		{hint, back + "else"}, {back}, {hint, "client_id=" + other.ClientID}, {hint + "x"}, {back, "client_id=" + other.ClientID},
	} {
		reply := w.laptop.get(w.logoutAddress(fields...))
		same(t, "the reply", []any{reply.Status, reply.Header.Get("Location")}, []any{400, ""})
	}
	query := w.laptop.page(w.logoutAddress(back, "client_id="+w.site.ClientID), "logout")
	same(t, "the session goes on", w.site.works(got), true)
	var onward struct{ Address string }
	w.laptop.must("POST /home/logout", object{"request": query}, &onward)
	same(t, "the way back", onward.Address, w.site.home)
	logoutToken := <-w.site.logouts
	same(t, "a logout token as a hint", w.laptop.get(w.logoutAddress("id_token_hint="+logoutToken)).Status, 400)
	same(t, "the session goes on", w.site.works(got), false)
}
