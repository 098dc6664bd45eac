package oidc_test

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"net/url"
	"os"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	goidc "github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"pawpass/app/internal/api"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func TestMain(m *testing.M) { os.Exit(hubtest.Run(m)) }

type object = hubtest.Object

const (
	verifier = "a-verifier-that-is-at-least-forty-three-letters-long"
	state    = "a state & more"
	nonce    = "the-nonce"
)

// loopback reaches "localhost" only at the number that the tests' servers listen on.
var loopback = &http.Transport{MaxIdleConnsPerHost: 128, DialContext: func(ctx context.Context, _, address string) (net.Conn, error) {
	return new(net.Dialer).DialContext(ctx, "tcp4", strings.Replace(address, "localhost", "127.0.0.1", 1))
}}

// world is a school with one site, and Ann, whose mother has paired a laptop.
type world struct {
	*hubtest.Hub
	t        testing.TB
	oak      school.ClassID
	ann      school.ChildID
	mum      *hubtest.Adult
	site     *site
	laptop   *browser
	browsers atomic.Int64
}

func setUp(t *testing.T) *world {
	t.Parallel()
	return worldOn(t, hubtest.New(t, hubtest.Options{AllowLoopback: true}))
}

func worldOn(t testing.TB, h *hubtest.Hub) *world {
	w := &world{Hub: h, t: t, oak: h.AddClass("Oak")}
	w.ann = h.AddReady(w.oak, "Ann Smith", kiosktest.Objects)
	w.change(func(c *school.Child) { c.UserName, c.Age, c.Access.HighContrast = "annie", school.Age6to7, true })
	w.mum, w.site = h.Parent("Mum", w.ann), w.addSite("Sums")
	w.laptop = w.paired(w.mum)
	return w
}

func (w *world) change(edit func(*school.Child)) {
	child := w.Child(w.ann)
	edit(&child)
	w.Write(func(tx *store.Tx) error { return tx.PutChild(child) })
}

func (w *world) always(verdict school.Verdict) school.Rule {
	return w.AddRule(school.Rule{Kind: school.Timetable, Verdict: verdict, Days: school.Week, From: school.DayStart, To: school.DayEnd})
}

func (w *world) events(kinds ...school.EventKind) []school.Event {
	return kiosktest.Read(w.Tablet, func(tx *store.Tx) ([]school.Event, error) { return tx.Events(store.Filter{Child: w.ann, Kinds: kinds}) })
}

// waiting does not wait, so it can show that nobody was asked.
func waiting(a *hubtest.Adult) []api.AskLine {
	return hubtest.Get[api.Asks](a.Browser, "GET /requests", nil).Requests
}

func (w *world) sayYes() { w.mum.Approve(waiting(w.mum)[0].ID) }

func (w *world) sayNo() {
	w.mum.Must("POST /requests/answer", object{"ids": []any{waiting(w.mum)[0].ID}, "allow": false}, nil)
}

func (w *world) asMum(route string, body any) {
	w.mum.Confirm()
	w.mum.Must(strings.Replace(route, "{ann}", "/family/children/"+string(w.ann), 1), body, nil)
}

func same[T any](t testing.TB, what string, got, want T) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Fatalf("%s is %v, want %v", what, got, want)
	}
}

// site is a relying party, made of coreos/go-oidc.
type site struct {
	oauth2.Config
	w        *world
	ctx      context.Context
	home     string
	signing  school.Signing
	provider *goidc.Provider
	logouts  chan string
	// down makes it fail to take a logout.
	down atomic.Bool
}

func (w *world) addSite(name string) *site { return w.addSiteWith(name, "") }

func (w *world) addSiteWith(name string, signing school.Signing) *site {
	s := &site{w: w, signing: cmp.Or(signing, school.RS256), ctx: goidc.ClientContext(w.t.Context(), &http.Client{Transport: loopback}), logouts: make(chan string, 100)}
	server := httptest.NewServer(http.HandlerFunc(func(reply http.ResponseWriter, r *http.Request) {
		if s.down.Load() {
			reply.WriteHeader(http.StatusBadGateway)
		}
		s.logouts <- r.PostFormValue("logout_token")
	}))
	w.t.Cleanup(server.Close)
	s.home, s.RedirectURL = server.URL+"/", server.URL+"/back?own=1"
	made := w.register(oidc.Registration{
		Name: name, Redirects: []string{s.RedirectURL}, AfterLogout: []string{s.home}, Backchannel: s.home + "out", Signing: signing,
	})
	var err error
	s.provider, err = goidc.NewProvider(s.ctx, w.URL)
	kiosktest.Check(w.t, err)
	s.ClientID, s.ClientSecret, s.Endpoint, s.Scopes = made.ID, made.Secret, s.provider.Endpoint(), []string{"openid"}
	s.Endpoint.AuthStyle = oauth2.AuthStyleInHeader
	return s
}

func (w *world) register(r oidc.Registration) (made oidc.Credentials) {
	w.Write(func(tx *store.Tx) (err error) {
		made, err = oidc.Register(tx, r)
		return err
	})
	return made
}

// address is an authorization request, with some "name=value" changed. No value leaves it out.
func (s *site) address(changes ...string) string {
	base, query, _ := strings.Cut(s.AuthCodeURL(state, oauth2.S256ChallengeOption(verifier), goidc.Nonce(nonce)), "?")
	values, _ := url.ParseQuery(query)
	return base + "?" + changed(values, changes).Encode()
}

func changed(values url.Values, changes []string) url.Values {
	for _, change := range changes {
		name, value, _ := strings.Cut(change, "=")
		if values.Set(name, value); value == "" {
			values.Del(name)
		}
	}
	return values
}

// answer checks that an address is the site's own callback, and returns what it was sent.
func (s *site) answer(address string) url.Values {
	t := s.w.t
	t.Helper()
	u, err := url.Parse(address)
	if err != nil || !strings.HasPrefix(address, s.RedirectURL+"&") {
		t.Fatalf("the browser went to %q", address)
	}
	same(t, "the state and issuer", u.Query().Get("state")+u.Query().Get("iss"), state+s.w.URL)
	return u.Query()
}

func (s *site) refused(address, code string) {
	s.w.t.Helper()
	answer := s.answer(address)
	same(s.w.t, "the error", answer.Get("error")+answer.Get("code"), code)
}

type tokens struct {
	*oauth2.Token
	ID                   string
	Sub, Sid, Acr, Nonce string
	Amr                  []string
	Exp                  int64
	AuthTime             int64 `json:"auth_time"`
}

func (s *site) checker() *goidc.IDTokenVerifier {
	return s.provider.Verifier(&goidc.Config{ClientID: s.ClientID, Now: s.w.Clock, SupportedSigningAlgs: []string{string(s.signing)}})
}

func (s *site) check(got *oauth2.Token, err error) tokens {
	s.w.t.Helper()
	kiosktest.Check(s.w.t, err)
	t := tokens{Token: got}
	t.ID, _ = got.Extra("id_token").(string)
	id, err := s.checker().Verify(s.ctx, t.ID)
	kiosktest.Check(s.w.t, err)
	kiosktest.Check(s.w.t, id.Claims(&t))
	return t
}

func (s *site) finish(address string) tokens {
	s.w.t.Helper()
	t := s.check(s.Exchange(s.ctx, s.answer(address).Get("code"), oauth2.VerifierOption(verifier)))
	same(s.w.t, "the nonce", t.Nonce, nonce)
	return t
}

func (s *site) refresh(t tokens) (*oauth2.Token, error) {
	return s.TokenSource(s.ctx, &oauth2.Token{RefreshToken: t.RefreshToken}).Token()
}

// userInfo returns nil if the token is refused.
func (s *site) userInfo(access string) (claims object) {
	info, err := s.provider.UserInfo(s.ctx, oauth2.StaticTokenSource(&oauth2.Token{AccessToken: access}))
	if err != nil && strings.HasPrefix(err.Error(), "401") {
		return nil
	}
	kiosktest.Check(s.w.t, err)
	kiosktest.Check(s.w.t, info.Claims(&claims))
	return claims
}

func (s *site) works(t tokens) bool { return s.userInfo(t.AccessToken) != nil }

// post calls the hub as the site's server, with its secret in the form.
func (s *site) post(path string, fields ...string) (status int, body object) {
	s.w.t.Helper()
	form := changed(url.Values{"client_id": {s.ClientID}, "client_secret": {s.ClientSecret}}, fields)
	reply := s.w.browser().send("POST", s.w.URL+oidc.Prefix+path, "application/x-www-form-urlencoded", form.Encode())
	kiosktest.Check(s.w.t, json.Unmarshal(reply.Body, &body))
	return reply.Status, body
}

func (s *site) codeFields(address string, changes ...string) []string {
	return append([]string{
		"grant_type=authorization_code", "code=" + s.answer(address).Get("code"), "redirect_uri=" + s.RedirectURL, "code_verifier=" + verifier,
	}, changes...)
}

// loggedOut waits for the back-channel logout of a session, and checks that its tokens are dead.
func (s *site) loggedOut(of tokens) {
	t := s.w.t
	t.Helper()
	var text string
	select {
	case text = <-s.logouts:
	case <-time.After(time.Minute):
		t.Fatal("no logout came")
	}
	token, err := s.checker().Verify(s.ctx, text)
	kiosktest.Check(t, err)
	var claims struct {
		Sub, Sid, Jti string
		Events        object
	}
	kiosktest.Check(t, token.Claims(&claims))
	same(t, "the logout", fmt.Sprint(claims.Sub, claims.Sid, claims.Events, claims.Jti != "", token.Nonce),
		fmt.Sprint(of.Sub, of.Sid, object{"http://schemas.openid.net/event/backchannel-logout": object{}}, true, ""))
	if _, err := s.refresh(of); err == nil || s.works(of) {
		t.Fatal("the tokens outlived the session")
	}
}

// browser keeps cookies, follows no redirect by itself, and does what the hub's page does.
type browser struct {
	w      *world
	client *http.Client
	from   string
	// trial, if set, spares reading the board at each login.
	trial login.Trial
}

func (w *world) browser() *browser {
	jar, _ := cookiejar.New(nil)
	n := w.browsers.Add(1)
	stay := func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return &browser{w: w, client: &http.Client{Jar: jar, Transport: loopback, CheckRedirect: stay}, from: fmt.Sprintf("10.0.%d.%d", n/256, n%256)}
}

func (w *world) paired(a *hubtest.Adult) *browser {
	b := w.browser()
	b.must("POST /home/pairing", object{"code": hubtest.Get[api.HomeCode](a.Browser, "POST /family/homes", object{"label": "Laptop"}).Code}, nil)
	return b
}

func (b *browser) send(method, address, kind, body string) hubtest.Reply {
	t := b.w.t
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), method, address, strings.NewReader(body))
	kiosktest.Check(t, err)
	request.Header = http.Header{"Content-Type": {kind}, "X-Forwarded-For": {b.from}, "Accept": {"text/html"}}
	if strings.HasSuffix(kind, "json") {
		request.Header.Del("Accept")
	}
	reply, err := b.client.Do(request)
	kiosktest.Check(t, err)
	defer reply.Body.Close()
	data, err := io.ReadAll(reply.Body)
	kiosktest.Check(t, err)
	return hubtest.Reply{Status: reply.StatusCode, Header: reply.Header, Body: data}
}

func (b *browser) get(address string) hubtest.Reply { return b.send("GET", address, "", "") }

// visit returns where the browser is sent next.
func (b *browser) visit(address string) string { return b.get(address).Header.Get("Location") }

func (b *browser) call(route string, body any) hubtest.Reply {
	method, path, _ := strings.Cut(route, " ")
	text, _ := json.Marshal(body)
	return b.send(method, b.w.URL+"/api/v1"+path, "application/json", strings.TrimPrefix(string(text), "null"))
}

func (b *browser) must(route string, body, into any) {
	b.w.t.Helper()
	reply := b.call(route, body)
	if reply.Status != http.StatusOK {
		b.w.t.Fatalf("%s: %s", route, reply)
	}
	if into != nil {
		kiosktest.Check(b.w.t, json.Unmarshal(reply.Body, into))
	}
}

// page goes to an address that has to lead to the hub's page, and returns what that page is handed.
func (b *browser) page(address, purpose string) string {
	b.w.t.Helper()
	next := b.visit(address)
	fragment, found := strings.CutPrefix(next, b.w.URL+"/home/#"+purpose+"=")
	query, err := url.QueryUnescape(fragment)
	if !found || err != nil {
		b.w.t.Fatalf("the browser went to %q, and not to the hub's page", next)
	}
	return query
}

func (b *browser) turn(route string, body any, want login.Step) (turn api.SiteTurn) {
	b.w.t.Helper()
	b.must(route, body, &turn)
	same(b.w.t, "the step after "+route+" "+string(turn.Outcome), turn.Step, want)
	return turn
}

func (b *browser) tap(address string, child school.ChildID, want login.Step) api.SiteTurn {
	b.w.t.Helper()
	return b.turn("POST /home/logins", object{"request": b.page(address, "request"), "child": child}, want)
}

func (b *browser) name(address, userName string) api.SiteTurn {
	b.w.t.Helper()
	return b.turn("POST /home/strangers", object{"request": b.page(address, "request"), "userName": userName}, login.Wait)
}

func (b *browser) challenge(turn api.SiteTurn) *scheme.Challenge {
	return kiosktest.Read(b.w.Tablet, func(tx *store.Tx) (*scheme.Challenge, error) {
		return oidc.ChallengeOf(tx, turn.ID, b.w.Clock(), b.trial)
	})
}

func (b *browser) answer(turn api.SiteTurn, reply scheme.Reply, want login.Step) api.SiteTurn {
	b.w.t.Helper()
	return b.turn("POST /home/logins/"+turn.ID+"/answer", object{"picks": append([]string{}, reply.Tiles...), "typed": append([]string{}, reply.Typed...)}, want)
}

// prove taps a child's animal and answers rightly.
func (b *browser) prove(address string, child school.ChildID, want login.Step) api.SiteTurn {
	b.w.t.Helper()
	turn := b.tap(address, child, login.Prove)
	return b.answer(turn, b.w.RightReply(child, b.challenge(turn)), want)
}

func (b *browser) wait(turn api.SiteTurn, want login.Step) api.SiteTurn {
	b.w.t.Helper()
	return b.turn("POST /home/logins/"+turn.ID+"/wait", nil, want)
}

// logIn is a whole login of Ann's on the laptop, which a rule has to allow.
func (w *world) logIn(changes ...string) tokens {
	w.t.Helper()
	return w.site.finish(w.laptop.prove(w.site.address(append(changes, "prompt=login")...), w.ann, login.Play).Address)
}

// approved is the same with Mum's yes.
func (w *world) approved(changes ...string) tokens {
	w.t.Helper()
	turn := w.laptop.prove(w.site.address(changes...), w.ann, login.Wait)
	w.sayYes()
	return w.site.finish(w.laptop.wait(turn, login.Play).Address)
}
