package api

import (
	"context"
	"crypto/subtle"
	"io"
	"net/http"
	"net/netip"
	"net/url"
	"time"

	"github.com/VictoriaMetrics/metrics"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const healthPatience = 3 * time.Second

// hubHandler serves all that a hub does. The family app and the browser tablets
// are the kiosk's own page, which looks at its address.
func (s *Server) hubHandler() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/", s.site)
	mux.HandleFunc("/api/", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		s.api().ServeHTTP(w, r)
	})
	mux.HandleFunc("GET /healthz", s.health)
	mux.HandleFunc("GET /metrics", s.metrics)
	mux.Handle("GET /{$}", http.RedirectHandler("/family/", http.StatusFound))
	mux.HandleFunc("GET /family/{$}", s.page)
	mux.HandleFunc("GET /tablet/{$}", s.page)
	mux.HandleFunc("GET /home/{$}", s.homePage)

	sameOrigin := http.NewCrossOriginProtection()
	_ = sameOrigin.AddTrustedOrigin(s.Hub.Site.URL) // The hub has parsed it.
	sameOrigin.SetDenyHandler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		writeProblem(w, school.Errorf(school.Forbidden, "That request came from another site, so it was refused."))
	}))
	protected := sameOrigin.Handler(mux)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		allow(w, requestPatience)
		if _, secure := s.cookieName(""); secure && s.Hub.Site.Pin == nil {
			w.Header().Set("Strict-Transport-Security", "max-age=31536000")
		}
		w.Header().Set("Cross-Origin-Opener-Policy", "same-origin")
		w.Header().Set("Cross-Origin-Resource-Policy", "same-origin")
		protected.ServeHTTP(w, r.WithContext(s.Hub.Guarded(r.Context())))
	})
}

func (s *Server) page(w http.ResponseWriter, r *http.Request) {
	// Passkeys work at localhost, and not at its number.
	if site, err := url.Parse(s.Hub.Site.URL); err == nil && site.Hostname() == "localhost" && r.Host != site.Host {
		http.Redirect(w, r, s.Hub.Site.URL+r.URL.Path, http.StatusFound) //nolint:gosec // The path is one of two.
		return
	}
	w.Header().Set("Cache-Control", "no-cache")
	http.ServeFileFS(w, r, s.Site, "index.html")
}

func (s *Server) health(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), healthPatience)
	defer cancel()
	if _, err := store.Read(ctx, s.Hub.Store, (*store.Tx).Revision); err != nil {
		http.Error(w, "the database cannot be reached", http.StatusServiceUnavailable)
		return
	}
	_, _ = io.WriteString(w, "ok\n") // The client has gone.
}

// metrics are for this machine, and for whoever has the token.
func (s *Server) metrics(w http.ResponseWriter, r *http.Request) {
	from, _ := netip.ParseAddrPort(r.RemoteAddr) // The server wrote it.
	local := from.Addr().IsLoopback() && !s.Proxied && r.Header.Get("X-Forwarded-For") == ""
	if !local && (s.Token == "" || subtle.ConstantTimeCompare([]byte(r.Header.Get("Authorization")), []byte("Bearer "+s.Token)) != 1) {
		http.Error(w, "send PAWPASS_METRICS_TOKEN as a bearer token", http.StatusUnauthorized)
		return
	}
	w.Header().Set("Content-Type", "text/plain; version=0.0.4")
	s.Hub.Metrics.WritePrometheus(w)
	metrics.WriteProcessMetrics(w)
}
