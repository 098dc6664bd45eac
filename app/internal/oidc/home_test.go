package oidc_test

import (
	"bytes"
	"slices"
	"testing"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/api"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

func TestGoOIDCLogsInIsRefusedAndLogsOut(t *testing.T) {
	t.Parallel()
	for _, database := range []hubtest.Database{hubtest.SQLite, hubtest.PostgreSQL} {
		t.Run(string(database), func(t *testing.T) {
			t.Parallel()
			w := worldOn(t, hubtest.New(t, hubtest.Options{Database: database, AllowLoopback: true}))
			teacher := w.Teacher("Teacher", w.oak)
			turn := w.laptop.prove(w.site.address(), w.ann, login.Wait)
			ask := waiting(w.mum)[0]
			same(t, "the request", []any{ask.Name, ask.Game, ask.Tablet, *ask.Away}, []any{"Ann Smith", "Sums", "Laptop", school.Away{}})
			same(t, "what the teacher is asked", len(waiting(teacher)), 0)
			teacher.Refused(school.Forbidden, "POST /requests/answer", object{"ids": []any{ask.ID}, "allow": false})
			w.sayNo()
			w.site.refused(w.laptop.wait(turn, login.Refused).Address, "access_denied")
			same(t, "asking again at once", w.laptop.prove(w.site.address(), w.ann, login.Refused).Outcome, login.TooSoon)

			w.Advance(2 * time.Minute)
			got := w.approved()
			same(t, "the claims", []any{got.Acr, got.Amr, got.AuthTime}, []any{oidc.Proven, []string{"pic", "device", "parent"}, w.Clock().Unix()})
			same(t, "the user info", w.site.userInfo(got.AccessToken), object{"sub": got.Sub})
			got = w.site.check(w.site.refresh(got))

			w.Advance(time.Minute)
			same(t, "the way back", w.laptop.visit(w.logoutAddress("id_token_hint="+got.ID, "post_logout_redirect_uri="+w.site.home, "state=x")), w.site.home+"?state=x")
			w.site.loggedOut(got)
			w.site.refused(w.laptop.visit(w.site.address("prompt=none")), "login_required")
			played := w.events(school.Played)[0].Detail
			same(t, "the history", []any{played.Game, played.Seconds}, []any{"sums", 60})
			same(t, "the time used", hubtest.Get[[]api.Ward](w.mum.Browser, "GET /family/children", nil)[0].Seconds, 60)
		})
	}
}

func TestRulesAnswerAtHome(t *testing.T) {
	w := setUp(t)
	w.always(school.Notify)
	same(t, "amr", w.logIn().Amr, []string{"pic", "device"})
	same(t, "the notices", len(w.events(school.Noticed)), 1)
	other := w.addSite("Words")
	if other.finish(w.laptop.visit(other.address())).Sub == w.logIn().Sub {
		t.Fatal("two sites know a child by one subject")
	}
	w.always(school.Deny)
	w.site.refused(w.laptop.visit(w.site.address("prompt=none")), "access_denied")
	turn := w.laptop.tap(w.site.address(), w.ann, login.Refused)
	w.site.refused(turn.Address, "access_denied")
	same(t, "the requests", len(w.events(school.Requested)), 0)
}

func TestSilenceAndALateYesLetNoOneIn(t *testing.T) {
	w := setUp(t)
	turn := w.laptop.prove(w.site.address(), w.ann, login.Wait)
	w.Advance(3 * time.Minute)
	w.site.refused(w.laptop.wait(turn, login.Refused).Address, "access_denied")

	for _, meanwhile := range []func(){
		func() { w.mum.Must("POST /family/children/"+string(w.ann)+"/logout", nil, nil) },
		func() { w.always(school.Deny) },
	} {
		turn = w.laptop.prove(w.site.address(), w.ann, login.Wait)
		w.sayYes()
		meanwhile()
		w.site.refused(w.laptop.wait(turn, login.Refused).Address, "access_denied")
		same(t, "using the yes again", w.laptop.call("POST /home/logins/"+turn.ID+"/wait", nil).Code(), school.NotFound)
	}
}

func TestOneYesOpensOneScreen(t *testing.T) {
	w := setUp(t)
	second := w.paired(w.mum)
	first, last := w.laptop.prove(w.site.address(), w.ann, login.Wait), second.prove(w.site.address(), w.ann, login.Wait)
	same(t, "the requests", len(waiting(w.mum)), 1)
	w.sayYes()
	w.laptop.wait(first, login.Refused)
	second.wait(last, login.Play)
}

func TestATimedYesRunsOut(t *testing.T) {
	w := setUp(t)
	turn := w.laptop.prove(w.site.address(), w.ann, login.Wait)
	yes := hubtest.Signed{}
	yes.IDs, yes.Allow, yes.For = []school.RequestID{waiting(w.mum)[0].ID}, true, "15m"
	yes.Proof = w.mum.Sign(hubtest.Get[account.Prompt](w.mum.Browser, "POST /requests/challenge", yes.Decision))
	w.mum.Must("POST /requests/answer", yes, nil)
	got := w.site.finish(w.laptop.wait(turn, login.Play).Address)
	w.Advance(14 * time.Minute)
	got = w.site.check(w.site.refresh(got))
	same(t, "the token's life", got.Exp-w.Clock().Unix(), 60)
	w.Advance(time.Minute)
	w.site.loggedOut(got)
	w.site.refused(w.laptop.visit(w.site.address("prompt=none")), "interaction_required")
}

func TestOnlyAPairedDeviceGetsAChallengeAndOnlyForItsOwn(t *testing.T) {
	w := setUp(t)
	bo := w.AddReady(w.oak, "Bo", kiosktest.Objects)
	stranger, request := w.browser(), w.laptop.page(w.site.address(), "request")
	var door api.Door
	stranger.must("POST /home/door", object{"request": request}, &door)
	same(t, "a stranger's animals", len(door.Seats), 0)
	same(t, "a stranger's tap", stranger.call("POST /home/logins", object{"request": request, "child": w.ann}).Code(), school.Forbidden)
	same(t, "another family's child", w.laptop.call("POST /home/logins", object{"request": request, "child": bo}).Code(), school.Forbidden)

	turn := w.laptop.tap(w.site.address(), w.ann, login.Prove)
	right := w.Right(w.ann, w.laptop.challenge(turn))
	picture := "GET /home/logins/" + turn.ID + "/pictures/" + right[0]
	if !bytes.Equal(w.laptop.call(picture, nil).Body, w.Image(w.Child(w.ann).Secret.Pictures[0])) {
		t.Error("the tile shows another picture")
	}
	same(t, "a stranger's look", stranger.call(picture, nil).Code(), school.NotFound)
	same(t, "a stranger's answer", stranger.call("POST /home/logins/"+turn.ID+"/answer", object{"picks": right}).Code(), school.NotFound)
	same(t, "skipping the challenge", w.laptop.call("POST /home/logins/"+turn.ID+"/wait", nil).Code(), school.NotFound)

	code := object{"code": hubtest.Get[api.HomeCode](w.mum.Browser, "POST /family/homes", object{"label": "Phone"}).Code}
	w.browser().must("POST /home/pairing", code, nil)
	same(t, "a code used twice", stranger.call("POST /home/pairing", code).Code(), school.Invalid)
}

func TestGuessesRunOutAtHome(t *testing.T) {
	w := setUp(t)
	w.always(school.Allow)
	spare, turn := w.laptop.tap(w.site.address(), w.ann, login.Prove), w.laptop.tap(w.site.address(), w.ann, login.Prove)
	right := w.RightReply(w.ann, w.laptop.challenge(spare))
	for i, step := range []login.Step{login.Prove, login.Prove, login.Wait} {
		turn = w.laptop.answer(turn, w.WrongReply(w.ann, w.laptop.challenge(turn), i), step)
	}
	turn = w.laptop.answer(spare, right, login.Wait)
	same(t, "the warning", *waiting(w.mum)[0].Away, school.Away{Unproven: true, Picture: turn.Picture})
	w.sayYes()
	got := w.site.finish(w.laptop.wait(turn, login.Play).Address)
	same(t, "the claims", []any{got.Acr, got.Amr}, []any{oidc.Unproven, []string{"device", "parent"}})
	same(t, "the step at school", w.Tap(w.ann).Step, login.Help)
}

func TestOtherWaysToProveAreNamed(t *testing.T) {
	w := setUp(t)
	w.always(school.Allow)
	pat := w.AddEnrolled(w.oak, "Pat", scheme.Password)
	b := w.paired(w.Parent("Dad", pat))
	same(t, "amr", w.site.finish(b.prove(w.site.address(), pat, login.Play).Address).Amr, []string{"pwd", "device"})

	w.change(func(c *school.Child) { c.Scheme, c.Secret = scheme.Approval, school.Secret{} })
	got := w.site.finish(w.laptop.tap(w.site.address(), w.ann, login.Play).Address)
	same(t, "the claims with no secret", []any{got.Acr, got.Amr}, []any{oidc.Unproven, []string{"device"}})
	w.laptop.tap(w.site.address("prompt=login"), w.ann, login.Wait)
}

func TestEveryNameGetsTheSameScreenAndNoRuleLetsAStrangerIn(t *testing.T) {
	w := setUp(t)
	w.always(school.Allow)
	b := w.browser()
	turns := []api.SiteTurn{b.name(w.site.address(), "Annie "), b.name(w.site.address(), "nobody"), b.name(w.site.address(), "")}
	w.Advance(3 * time.Minute)
	for _, turn := range turns {
		same(t, "the screen", turn, api.SiteTurn{ID: turn.ID, Step: login.Wait, Picture: turn.Picture})
		same(t, "a picture is shown", slices.Contains(oidc.Likenesses, turn.Picture), true)
		end := b.wait(turn, login.Refused)
		same(t, "the end", end, api.SiteTurn{ID: turn.ID, Step: login.Refused, Outcome: "expired", Address: end.Address})
		w.site.refused(end.Address, "access_denied")
	}

	turn := b.name(w.site.address(), "annie")
	ask := waiting(w.mum)[0]
	same(t, "the request", []any{ask.Tablet, *ask.Away}, []any{"", school.Away{Unproven: true, Picture: turn.Picture}})
	w.sayYes()
	got := w.site.finish(b.wait(turn, login.Play).Address)
	same(t, "the claims", []any{got.Acr, got.Amr}, []any{oidc.Unproven, []string{"parent"}})
	same(t, "the session", w.site.finish(b.visit(w.site.address("prompt=none"))).Sid, got.Sid)
	other := w.addSite("Words")
	other.refused(b.visit(other.address("prompt=none")), "login_required")

	for _, id := range oidc.Likenesses {
		_, err := w.Classes.Catalogue.Picture(school.CatalogueObjects.Ref(id))
		kiosktest.Check(t, err)
	}
}

func TestAStrangerNeitherFloodsAParentNorLocksAChildOut(t *testing.T) {
	w := setUp(t)
	w.change(func(c *school.Child) { c.Scheme, c.Secret = scheme.Approval, school.Secret{} })
	for hour, want := range []int{3, 6, 6} {
		if hour > 0 {
			w.Advance(time.Hour)
		}
		for range 5 {
			b := w.browser()
			turn := b.name(w.site.address(), "annie")
			b.name(w.site.address(), "annie")
			if asks := waiting(w.mum); len(asks) > 1 {
				t.Fatal("two strangers are asking at once")
			} else if len(asks) == 1 {
				w.sayNo()
				b.wait(turn, login.Refused)
			}
		}
		rung := slices.DeleteFunc(w.events(school.Requested), func(e school.Event) bool { return e.Tablet != school.Stranger })
		same(t, "the requests so far", len(rung), want)
		same(t, "the step at school", w.Tap(w.ann).Step, login.Wait)
	}
	w.laptop.tap(w.site.address(), w.ann, login.Wait)
}

func TestFactsNeedBothScopeAndConsent(t *testing.T) {
	w := setUp(t)
	w.always(school.Allow)
	const all = "scope=openid profile class age_band access email"
	got, other := w.logIn(all), w.addSite("Words")
	same(t, "the user info", w.site.userInfo(got.AccessToken), object{"sub": got.Sub})
	for _, fact := range school.Facts {
		w.asMum("PUT {ann}/consent", object{"site": w.site.ClientID, "fact": fact, "given": true})
	}
	access := object{"high_contrast": true, "large_targets": false, "reduced_motion": false}
	same(t, "the user info", w.site.userInfo(got.AccessToken), object{"sub": got.Sub, "given_name": "Ann", "class": "Oak", "age_band": "6-7", "access": access})
	same(t, "claims with no scope", len(w.site.userInfo(w.logIn().AccessToken)), 1)
	same(t, "claims at another site", len(other.userInfo(other.finish(w.laptop.visit(other.address(all))).AccessToken)), 1)
	_, narrower := w.site.post("token", "grant_type=refresh_token", "refresh_token="+got.RefreshToken, "scope=openid class")
	same(t, "a narrower token's", w.site.userInfo(narrower["access_token"].(string)), object{"sub": got.Sub, "class": "Oak"})

	withdraw := object{"site": w.site.ClientID, "fact": "profile", "given": false}
	route := "PUT /family/children/" + string(w.ann) + "/consent"
	w.Parent("Neighbour", w.AddChild(w.oak, "Bo", school.Age8Up)).Refused(school.NotFound, route, withdraw)
	dad := w.Parent("Dad", w.ann)
	dad.Must(route, withdraw, nil)
	same(t, "the user info", w.site.userInfo(got.AccessToken), object{"sub": got.Sub, "class": "Oak", "age_band": "6-7", "access": access})
	dad.Must("DELETE /family/children/"+string(w.ann), nil, nil)
	same(t, "claims after their giver has left", len(w.site.userInfo(got.AccessToken)), 1)
}

func TestASiteCanAskForANewProof(t *testing.T) {
	w := setUp(t)
	w.always(school.Allow)
	first := w.logIn()
	w.Advance(2 * time.Minute)
	again := w.site.finish(w.laptop.visit(w.site.address("max_age=120")))
	same(t, "a silent login", []any{again.AuthTime, again.Sid}, []any{first.AuthTime, first.Sid})
	w.site.refused(w.laptop.visit(w.site.address("max_age=119", "prompt=none")), "login_required")
	for _, demand := range []string{"max_age=59", "prompt=login", "prompt=select_account"} {
		got := w.site.finish(w.laptop.prove(w.site.address(demand), w.ann, login.Play).Address)
		same(t, demand, []any{got.AuthTime, got.Sid}, []any{w.Clock().Unix(), first.Sid})
		w.laptop.tap(w.site.address("max_age=0"), w.ann, login.Prove)
		w.Advance(time.Minute)
	}
	same(t, "a refreshed auth_time", w.site.check(w.site.refresh(first)).AuthTime, first.AuthTime)
	w.laptop.tap(w.site.address("prompt=consent"), w.ann, login.Wait)
}

func TestASiteCanAskForAParentsSignature(t *testing.T) {
	w := setUp(t)
	w.always(school.Allow)
	first, demand := w.logIn(), "acr_values="+oidc.Parent
	w.site.refused(w.laptop.visit(w.site.address(demand, "prompt=none")), "interaction_required")
	turn := w.laptop.tap(w.site.address(demand), w.ann, login.Wait)
	same(t, "the request", *waiting(w.mum)[0].Away, school.Away{Sensitive: true})
	w.sayYes()
	same(t, "acr", w.site.finish(w.laptop.wait(turn, login.Play).Address).Acr, oidc.Parent)
	same(t, "the next acr", w.site.finish(w.laptop.visit(w.site.address())).Acr, oidc.Proven)

	turn = w.laptop.tap(w.site.address(demand), w.ann, login.Wait)
	w.sayNo()
	w.site.refused(w.laptop.wait(turn, login.Refused).Address, "access_denied")
	same(t, "the session goes on", w.site.works(first), true)
}

func TestAPINIsNoSignature(t *testing.T) {
	t.Parallel()
	w := worldOn(t, hubtest.New(t, hubtest.Options{NoDomain: true}))
	w.site.refused(w.laptop.visit(w.site.address("acr_values="+oidc.Parent)), "unmet_authentication_requirements")
	same(t, "it is advertised", bytes.Contains(w.laptop.get(w.URL+oidc.DiscoveryPath).Body, []byte(oidc.Parent)), false)
	same(t, "acr", w.approved().Acr, oidc.Proven)
}
