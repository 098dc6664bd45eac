package api

import (
	"net/http"
	"strings"
	"time"

	"golang.org/x/time/rate"

	"pawpass/app/internal/oidc"
)

// One address can be a whole school, or a site with many children on it.
const openIDRate, openIDBurst = 2000, 4000

// withOpenID puts the provider in front of the hub's guard against other sites, whose requests it is there to take.
func (s *Server) withOpenID(rest http.Handler) http.Handler {
	provider := s.openID.Handler()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case r.URL.Path != oidc.DiscoveryPath && !strings.HasPrefix(r.URL.Path, oidc.Prefix):
			rest.ServeHTTP(w, r)
		case !s.limits.allowOpenID(s.addressOf(r)):
			writeProblem(w, errTooMany)
		default:
			allow(w, requestPatience)
			provider.ServeHTTP(w, r)
		}
	})
}

// homePage keeps to the issuer's host on loopback, where the hub has two and a cookie belongs to one.
func (s *Server) homePage(w http.ResponseWriter, r *http.Request) {
	if s.Hub.Issuer != "" && "http://"+r.Host != s.Hub.Issuer {
		http.Redirect(w, r, s.Hub.Issuer+"/home/", http.StatusFound)
		return
	}
	w.Header().Set("Cache-Control", "no-cache")
	http.ServeFileFS(w, r, s.Site, "index.html")
}

func (l *limits) allowOpenID(address string) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	a := l.of("openid "+address, time.Now())
	if a.all.Burst() != openIDBurst {
		a.all = rate.NewLimiter(openIDRate, openIDBurst)
	}
	return a.all.Allow()
}

func (c *caller) browser() oidc.Browser { return oidc.Browser{Request: c.request, Reply: c.reply} }
