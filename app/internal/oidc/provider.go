// Package oidc is the hub's OpenID Connect provider.
//
//	authorize ──> the browser has a login, and the rules allow ──────> code ──> tokens
//	    └──> the hub's page ──> prove ──> rules ──> a parent's yes ──> code, or access_denied
//
// A login says who is at a browser. A session is that child's time on one site,
// held to the rules as any game is. A grant is one code and the tokens that
// descend from it. Each is good only while the one before it is, and all are in
// the database, so any replica can take any step.
package oidc

import (
	"cmp"
	"net/http"
	"sync"
	"sync/atomic"

	"pawpass/app/internal/hub"
	"pawpass/app/internal/school"
)

// The addresses under the issuer's.
const (
	Prefix        = "/openid/"
	DiscoveryPath = "/.well-known/openid-configuration"
	authorizePath = Prefix + "authorize"
	tokenPath     = Prefix + "token"
	userInfoPath  = Prefix + "userinfo"
	keysPath      = Prefix + "keys"
	revokePath    = Prefix + "revoke"
	inspectPath   = Prefix + "introspect"
	logoutPath    = Prefix + "logout"
	handOffPath   = Prefix + "hand-off"
	pagePath      = "/home/"
)

// The values of acr, weakest first.
const (
	Unproven = "urn:pawpass:acr:unproven"
	Proven   = "urn:pawpass:acr:proven"
	// Parent means that a parent signed a yes to this very request with a passkey.
	Parent = "urn:pawpass:acr:parent"
)

// Provider is one replica's.
type Provider struct {
	hub    *hub.Hub
	issuer string
	// back serves what sites call directly.
	back func() http.Handler
	// parsed holds private keys by their published id.
	parsed  sync.Map
	edition atomic.Pointer[edition]
}

// New returns the provider of a hub, and begins to watch its sessions.
func New(h *hub.Hub) *Provider {
	p := &Provider{hub: h, issuer: cmp.Or(h.Issuer, h.Site.URL)}
	p.back = sync.OnceValue(p.backChannel)
	h.Go(p.watch)
	return p
}

// Issuer returns the address that sites are given.
func (p *Provider) Issuer() string { return p.issuer }

// Handler serves DiscoveryPath and everything under Prefix. Other sites are meant to reach it.
func (p *Provider) Handler() http.Handler {
	mux := http.NewServeMux()
	for path, handle := range map[string]http.HandlerFunc{authorizePath: p.authorize, logoutPath: p.logout} {
		mux.HandleFunc("GET "+path, handle)
		mux.HandleFunc("POST "+path, asGet)
	}
	mux.HandleFunc("GET "+handOffPath, p.arrive)
	for _, route := range []string{
		"GET " + DiscoveryPath, "GET " + keysPath, "GET " + userInfoPath, "POST " + userInfoPath,
		"POST " + tokenPath, "POST " + revokePath, "POST " + inspectPath,
	} {
		mux.HandleFunc(route, p.serveBack)
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("Pragma", "no-cache")
		r.Body = http.MaxBytesReader(w, r.Body, longestRequest)
		mux.ServeHTTP(w, r)
	})
}

func missing(err error) bool { return school.CodeOf(err) == school.NotFound }

func unlessMissing(err error) error {
	if missing(err) {
		return nil
	}
	return err
}
