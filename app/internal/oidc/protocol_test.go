package oidc_test

import (
	"encoding/json"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"golang.org/x/oauth2"

	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const form = "application/x-www-form-urlencoded"

// loggedIn returns a world in which each visit to the site's address gives a code.
func loggedIn(t *testing.T) (*world, tokens) {
	w := setUp(t)
	w.always(school.Allow)
	return w, w.logIn()
}

// RFC 6749 4.1.2.1, Core 3.1.2.6 and RFC 9700 2.1 and 4.11.
func TestABrowserIsNeverSentToAnUnregisteredAddress(t *testing.T) {
	w, _ := loggedIn(t)
	good := w.site.RedirectURL
	addresses := []string{w.site.address() + "&redirect_uri=x", w.site.address() + "&state=2", w.site.address("state=" + strings.Repeat("x", 9000))}
	for _, change := range []string{
		"client_id=", "client_id=nobody", "client_id=\x00", "client_id=" + w.addSite("Words").ClientID, "redirect_uri=",
		"redirect_uri=" + good + "&more=1", "redirect_uri=" + good + "#f", "redirect_uri=" + strings.TrimSuffix(good, "?own=1"),
		"redirect_uri=" + strings.ToUpper(good), "redirect_uri=" + strings.Replace(good, "/back", "/x/../back", 1),
		"redirect_uri=" + strings.Replace(good, "/back", "0/back", 1), "redirect_uri=" + strings.Replace(good, "http:", "https:", 1),
	} {
		addresses = append(addresses, w.site.address(change), w.site.address(change, "response_type=token"))
	}
	for _, address := range addresses {
		if reply := w.laptop.get(address); reply.Status != http.StatusBadRequest || reply.Header.Get("Location") != "" {
			t.Errorf("%.200s: %s", address, reply)
		}
		_, query, _ := strings.Cut(address, "?")
		if reply := w.laptop.call("POST /home/logins", object{"request": query, "child": w.ann}); reply.Status == http.StatusOK {
			t.Errorf("the page took %.200s", address)
		}
	}
}

// Core 3.1.2, 6 and 7.2.1, RFC 7636 4.4.1, and RFC 9700 2.1.1 and 2.1.2.
func TestABadRequestGoesBackWithItsError(t *testing.T) {
	w, got := loggedIn(t)
	other := w.addSite("Words")
	foreign := other.finish(w.laptop.visit(other.address()))
	for change, code := range map[string]string{
		"response_type=": "invalid_request", "response_type=token": "unsupported_response_type",
		"response_type=id_token": "unsupported_response_type", "response_type=code id_token": "unsupported_response_type",
		"response_mode=fragment": "invalid_request", "scope=": "invalid_scope", "scope=profile": "invalid_scope",
		"code_challenge=": "invalid_request", "code_challenge=short": "invalid_request",
		"code_challenge_method=": "invalid_request", "code_challenge_method=plain": "invalid_request",
		"prompt=none login": "invalid_request", "prompt=odd": "invalid_request", "max_age=-1": "invalid_request", "max_age=soon": "invalid_request",
		"request=a.b.c": "request_not_supported", "request_uri=urn:x": "request_uri_not_supported", "registration={}": "registration_not_supported",
		"id_token_hint=a.b.c": "invalid_request", "id_token_hint=" + foreign.ID: "invalid_request",
		"id_token_hint=eyJhbGciOiJub25lIiwidHlwIjoiSldUIn0." + strings.Split(got.ID, ".")[1] + ".": "invalid_request",
	} {
		address := w.site.address(change)
		same(t, change, w.site.answer(w.laptop.visit(address)).Get("error"), code)
		_, query, _ := strings.Cut(address, "?")
		same(t, change+" on the page", w.laptop.call("POST /home/logins", object{"request": query, "child": w.ann}).Code(), school.Invalid)
	}
	w.site.finish(w.laptop.visit(w.site.address("display=touch", "ui_locales=fr", "claims={}", "unknown=1", "acr_values=gold", "id_token_hint="+got.ID)))
}

// Core 3.1.2.1 and 3.1.2.2.
func TestAHintForAnotherChildIsRefused(t *testing.T) {
	w, _ := loggedIn(t)
	bo := w.AddReady(w.oak, "Bo", kiosktest.Objects)
	hint := "id_token_hint=" + w.site.finish(w.paired(w.Parent("Dad", bo)).prove(w.site.address(), bo, login.Play).Address).ID
	w.site.refused(w.laptop.visit(w.site.address(hint, "prompt=none")), "login_required")
	w.site.refused(w.laptop.prove(w.site.address(hint), w.ann, login.Refused).Address, "login_required")
}

// Core 3.1.2.1, and RFC 9700 2.6, 4.2.4, 4.12 and 4.16.
func TestTheAuthorizationEndpointTakesAPostAndGivesNothingAway(t *testing.T) {
	w, _ := loggedIn(t)
	endpoint, query, _ := strings.Cut(w.site.address(), "?")
	reply := w.laptop.send("POST", endpoint, form, query)
	same(t, "the status", reply.Status, http.StatusSeeOther)
	reply = w.laptop.get(w.URL + reply.Header.Get("Location"))
	w.site.finish(reply.Header.Get("Location"))
	same(t, "the headers", []any{reply.Status, reply.Header.Get("Referrer-Policy"), reply.Header.Get("Cache-Control")}, []any{303, "no-referrer", "no-store"})
	same(t, "framing is refused", strings.Contains(w.laptop.get(w.URL+"/home/").Header.Get("Content-Security-Policy"), "frame-ancestors 'none'"), true)

	for _, address := range []string{w.site.address(), w.URL + oidc.DiscoveryPath} {
		request, err := http.NewRequestWithContext(t.Context(), "GET", address, nil)
		kiosktest.Check(t, err)
		request.Header.Set("Origin", w.site.home)
		reply, err := loopback.RoundTrip(request)
		kiosktest.Check(t, err)
		kiosktest.Check(t, reply.Body.Close())
		same(t, "CORS", reply.Header.Get("Access-Control-Allow-Origin"), "")
	}
}

// Core 3.1.3.2, RFC 6749 2.3, 3.2 and 5.2, RFC 7636 4.6, and RFC 9700 2.4, 4.5 and 4.8.
func TestACodeNeedsItsClientAddressAndVerifier(t *testing.T) {
	w, got := loggedIn(t)
	other, address := w.addSite("Words"), w.laptop.visit(w.site.address())
	for change, code := range map[string]string{
		"client_secret=": "invalid_client", "client_secret=wrong": "invalid_client", "client_id=nobody": "invalid_client",
		"code_verifier=": "invalid_grant", "code_verifier=" + verifier + "x": "invalid_grant",
		"code_verifier=" + oauth2.S256ChallengeFromVerifier(verifier): "invalid_grant",
		"redirect_uri=": "invalid_request", "redirect_uri=" + w.site.home: "invalid_grant",
		"code=": "invalid_request", "code=" + got.RefreshToken: "invalid_grant", "code=" + got.AccessToken: "invalid_grant",
		"code=" + w.site.answer(address).Get("code") + "x": "invalid_grant",
		"grant_type=": "invalid_request", "grant_type=password": "unsupported_grant_type", "grant_type=implicit": "unsupported_grant_type",
		"grant_type=client_credentials": "unauthorized_client",
	} {
		status, body := w.site.post("token", w.site.codeFields(address, change)...)
		same(t, change, []any{body["error"], status == 401}, []any{code, code == "invalid_client"})
	}
	_, body := other.post("token", w.site.codeFields(address)...)
	same(t, "another client's try", body["error"], "invalid_grant")

	whole := changed(map[string][]string{}, w.site.codeFields(address, "client_id="+w.site.ClientID, "client_secret="+w.site.ClientSecret)).Encode()
	endpoint := w.site.Endpoint.TokenURL
	same(t, "a GET", w.laptop.get(endpoint+"?"+whole).Status, http.StatusMethodNotAllowed)
	same(t, "a secret in the address", w.laptop.send("POST", endpoint+"?"+whole, form, "").Status, http.StatusBadRequest)
	same(t, "a parameter twice", w.laptop.send("POST", endpoint, form, whole+"&code=2").Status, http.StatusBadRequest)
	same(t, "two ways to authenticate", w.laptop.send("POST", strings.Replace(endpoint, "//", "//"+w.site.ClientID+":"+w.site.ClientSecret+"@", 1), form, whole).Status, http.StatusBadRequest)
	same(t, "the challenge", w.laptop.send("POST", endpoint, form, "grant_type=refresh_token&client_id=a").Header.Get("WWW-Authenticate"), `Basic realm="Pawpass"`)
	reply := w.laptop.send("POST", endpoint, form, whole)
	same(t, "the right request", []any{reply.Status, reply.Header.Get("Cache-Control")}, []any{200, "no-store"})

	late := w.laptop.visit(w.site.address())
	w.Advance(time.Minute)
	_, body = w.site.post("token", w.site.codeFields(late)...)
	same(t, "an old code", body["error"], "invalid_grant")
}

// RFC 6749 4.1.2 and RFC 9700 4.2.4.
func TestACodeWorksOnceAcrossReplicas(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		w := worldOn(t, h)
		w.always(school.Allow)
		code := w.site.answer(w.laptop.prove(w.site.address(), w.ann, login.Play).Address).Get("code")
		var racers sync.WaitGroup
		var wins atomic.Int64
		var won *oauth2.Token
		for range 8 {
			racers.Go(func() {
				if got, err := w.site.Exchange(w.site.ctx, code, oauth2.VerifierOption(verifier)); err == nil && wins.Add(1) == 1 {
					won = got
				}
			})
		}
		racers.Wait()
		same(t, "the wins", wins.Load(), 1)
		same(t, "the winner's token works", w.site.works(tokens{Token: won}), false)
	})
}

// Core 12, RFC 6749 6 and RFC 9700 4.14.
func TestRefreshTokensRotateAndReuseRevokesThemAll(t *testing.T) {
	w, first := loggedIn(t)
	refresh := func(s *site, token string, more ...string) any {
		_, body := s.post("token", append(more, "grant_type=refresh_token", "refresh_token="+token)...)
		return body["error"]
	}
	same(t, "another client's try", refresh(w.addSite("Words"), first.RefreshToken), "invalid_grant")
	same(t, "a wider scope", refresh(w.site, first.RefreshToken, "scope=openid profile"), "invalid_scope")
	same(t, "an access token", refresh(w.site, first.AccessToken), "invalid_grant")
	same(t, "a guess at the next", refresh(w.site, strings.Replace(first.RefreshToken, ".r.1.", ".r.2.", 1)), "invalid_grant")
	third := w.site.check(w.site.refresh(w.site.check(w.site.refresh(first))))
	same(t, "the claims", []any{third.Sub, third.Sid, third.Nonce, w.site.works(third)}, []any{first.Sub, first.Sid, "", true})
	same(t, "reuse", refresh(w.site, first.RefreshToken), "invalid_grant")
	same(t, "the newest, after reuse", []any{refresh(w.site, third.RefreshToken), w.site.works(third)}, []any{"invalid_grant", false})
}

// RFC 7009, RFC 7662, Core 5.3.3 and RFC 9700 4.3.2.
func TestOnlyATokensOwnClientCanInspectOrRevokeIt(t *testing.T) {
	w, got := loggedIn(t)
	other := w.addSite("Words")
	for _, token := range []string{got.AccessToken, got.RefreshToken} {
		_, about := w.site.post("introspect", "token="+token)
		same(t, "the owner's answer", []any{about["active"], about["sub"], about["scope"]}, []any{true, got.Sub, "openid"})
		_, about = other.post("introspect", "token="+token)
		same(t, "another's answer", about, object{"active": false})
		status, _ := other.post("revoke", "token="+token)
		same(t, "another's revocation", status, http.StatusBadRequest)
	}
	for _, path := range []string{"introspect", "revoke"} {
		status, _ := w.site.post(path, "token="+got.AccessToken, "client_secret=wrong")
		same(t, path+" with a wrong secret", status, http.StatusUnauthorized)
	}
	info := w.URL + oidc.Prefix + "userinfo"
	same(t, "a token in the address", w.laptop.get(info+"?access_token="+got.AccessToken).Status, http.StatusBadRequest)
	same(t, "a token in the body", w.laptop.send("POST", info, form, "access_token="+got.AccessToken).Status, http.StatusOK)
	same(t, "the challenge", w.laptop.send("POST", info, form, "access_token=x").Header.Get("WWW-Authenticate"), `Bearer error="invalid_token"`)
	for _, wrong := range []string{got.RefreshToken, got.ID, strings.Replace(got.AccessToken, "A.", "AB.", 1)} {
		same(t, "user info for another kind of token", w.site.userInfo(wrong), nil)
	}
	for range 2 {
		status, _ := w.site.post("revoke", "token="+got.RefreshToken)
		_, about := w.site.post("introspect", "token="+got.AccessToken)
		same(t, "after revocation", []any{status, about, w.site.works(got)}, []any{200, object{"active": false}, false})
	}
}

func TestKeysRotateAndTheOldOneIsPublishedForAWhile(t *testing.T) {
	w, before := loggedIn(t)
	published := func() (ids []string) {
		var set struct{ Keys []struct{ Kid, D string } }
		kiosktest.Check(t, json.Unmarshal(w.laptop.get(w.URL+oidc.Prefix+"keys").Body, &set))
		for _, key := range set.Keys {
			same(t, "the private part", key.D, "")
			ids = append(ids, key.Kid)
		}
		return ids
	}
	first := published()
	w.Advance(91 * 24 * time.Hour)
	same(t, "the subject", w.logIn().Sub, before.Sub)
	both := published()
	same(t, "the old key", both[2:], first)
	w.site.finish(w.laptop.visit(w.site.address("id_token_hint=" + before.ID)))
	w.Advance(8 * 24 * time.Hour)
	same(t, "the keys a week later", published(), both[:2])
	kiosktest.Check(t, oidc.RotateKeys(t.Context(), w.Store, w.Clock(), true))
	if left := published(); len(left) != 2 || left[0] == both[0] || left[1] == both[1] {
		t.Fatal("the old key was not dropped")
	}
}

// The site's checker takes the algorithm that it was registered with, and no other.
func TestASiteCanHaveItsTokensSignedWithES256(t *testing.T) {
	w, _ := loggedIn(t)
	w.site = w.addSiteWith("Curves", school.ES256)
	got := w.logIn()
	got = w.site.check(w.site.refresh(got))
	w.site.finish(w.laptop.visit(w.site.address("id_token_hint=" + got.ID)))
	w.Write(func(tx *store.Tx) error { return oidc.Remove(tx, w.site.ClientID) })
	w.Advance(time.Minute)
	w.site.loggedOut(got)

	for _, bad := range []school.Signing{"none", "HS256", "es256"} {
		err := w.Store.Update(t.Context(), func(tx *store.Tx) error {
			_, err := oidc.Register(tx, oidc.Registration{Name: "Bad", Redirects: []string{"https://a.example/back"}, Signing: bad})
			return err
		})
		same(t, "the refusal of "+string(bad), school.CodeOf(err), school.Invalid)
	}
}

// RFC 9700 2.1 and 2.6, and Core 3.1.2.1.
func TestOnlySafeAddressesAreRegisteredAndASecretCanBeReplaced(t *testing.T) {
	w, got := loggedIn(t)
	admin, good := w.Admin("Head"), []string{"https://a.example/back"}
	for _, bad := range []string{"http://a.example/back", "https://a.example/#f", "https://*.example/", "/back", "javascript:alert(1)", "https://u:p@a.example/"} {
		for _, r := range []oidc.Registration{{Redirects: []string{bad}}, {Redirects: good, AfterLogout: []string{bad}}, {Redirects: good, Backchannel: bad}} {
			r.Name = "Bad"
			admin.Refused(school.Invalid, "POST /admin/sites", r)
		}
	}
	fresh := hubtest.Get[oidc.Credentials](admin.Browser, "POST /admin/sites/"+w.site.ClientID+"/secret", nil)
	if _, err := w.site.refresh(got); err == nil {
		t.Fatal("the old secret still works")
	}
	w.site.ClientSecret = fresh.Secret
	w.site.check(w.site.refresh(got))
}

func TestARestoredHubKnowsItsSitesAndSubjects(t *testing.T) {
	w, before := loggedIn(t)
	records := kiosktest.Read(w.Tablet, (*store.Tx).HubRecords)
	w.Write(func(tx *store.Tx) error { return tx.DeleteClient(w.site.ClientID) })
	w.Write(func(tx *store.Tx) error { return tx.RestoreHub(*records, w.Clock()) })
	same(t, "the subject", w.logIn().Sub, before.Sub)
}
