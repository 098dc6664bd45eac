package api

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"strings"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humago"

	"pawpass/app/internal/account"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// The cookies that a hub sets.
const (
	adultCookie   = "pawpass"
	screenCookie  = "pawpass-tablet"
	visitorCookie = "pawpass-visitor"
)

// caller is whoever is making a request of a hub. A teacher at a browser tablet is both an adult and a screen.
type caller struct {
	account.Sitting
	member  school.Member
	roles   right
	address string
	request *http.Request
	reply   http.ResponseWriter
}

type callerKey struct{}

func callerOf(ctx context.Context) *caller {
	c, _ := ctx.Value(callerKey{}).(*caller)
	return c
}

// holder is who sees an invitation that the caller asks for.
func (c *caller) holder() account.Holder {
	if c.Adult.ID != "" {
		return account.HeldBy(c.Adult)
	}
	return account.Holder{Tablet: c.member.ID}
}

func (c *caller) is(role right) bool { return c.roles&role != 0 }

// id is what the caller's requests are counted under.
func (c *caller) id() string { return cmp.Or(c.Device.ID, string(c.member.ID), c.address) }

// guard holds a hub's route to the table of permissions, before its body is read.
func (s *Server) guard(route string, patience time.Duration) func(huma.Context, func(huma.Context)) {
	may := whoMay(route)
	_, path, _ := strings.Cut(route, " ")
	atDesk := strings.HasPrefix(path, "/teacher/") || strings.HasPrefix(path, "/admin/")
	return func(ctx huma.Context, next func(huma.Context)) {
		started := time.Now()
		r, w := humago.Unwrap(ctx)
		c, err := s.identify(w, r)
		if err == nil {
			var leave func()
			if leave, err = s.limits.enter(c, may, r.Method); err == nil {
				defer leave()
				err = s.admit(r.Context(), c, may, atDesk)
			}
		}
		if err != nil {
			s.count(route, writeProblem(w, err), started)
			return
		}
		allow(w, patience)
		next(huma.WithValue(ctx, callerKey{}, c))
		if may&missesCount != 0 && ctx.Status() != http.StatusOK {
			s.limits.charge(c)
		}
		s.count(route, ctx.Status(), started)
	}
}

func (s *Server) identify(w http.ResponseWriter, r *http.Request) (*caller, error) {
	c := &caller{roles: asAnyone, address: s.addressOf(r), request: r, reply: w}
	bearer := strings.TrimSpace(strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer"))
	tabletKey, adultKey := cmp.Or(bearer, s.cookie(r, screenCookie)), s.cookie(r, adultCookie)
	if tabletKey == "" && adultKey == "" {
		return c, nil
	}
	return c, s.Hub.Store.Peek(r.Context(), func(tx *store.Tx) error {
		var errs [2]error
		if tabletKey != "" {
			c.member, errs[0] = hub.Identify(tx, tabletKey)
		}
		// A paired tablet's key opens the teacher's side with no proof, so it must lend that to no adult's rights.
		if adultKey != "" && (c.member.ID == "" || c.member.Browser) {
			c.Sitting, errs[1] = account.Identify(tx, adultKey, s.Hub.Clock())
		}
		for _, err := range errs {
			if err != nil && school.CodeOf(err) != school.NotFound {
				return err
			}
		}
		c.roles |= rolesOf(c.Adult, c.member)
		return nil
	})
}

func rolesOf(a school.Adult, m school.Member) (held right) {
	serving := m.Standing == school.Active || m.Standing == school.Retiring
	for role, has := range map[right]bool{
		asParent: len(a.Wards) > 0, asTeacher: a.Teacher, asAdmin: a.Admin,
		asScreen: m.Browser && serving, asTablet: !m.Browser && serving, asFormerTablet: !m.Browser && m.ID != "" && !serving,
	} {
		if has {
			held |= role
		}
	}
	return held
}

func (s *Server) admit(ctx context.Context, c *caller, may right, atDesk bool) error {
	now := s.Hub.Clock()
	switch {
	case !c.is(may&roles) && !c.is(asScreen|asTablet|asAdult):
		return school.Errorf(school.Unauthorized, "You are not signed in, or this tablet is not paired. Sign in again.")
	case !c.is(may & roles):
		return school.Errorf(school.Forbidden, "You may not do that here. Ask an administrator of the hub.")
	case may&confirmed != 0 && !c.Confirmed(now):
		return school.Errorf(school.Unconfirmed, "Confirm that it is you, then try again.")
	case !atDesk || c.is(may&asTablet):
		return nil
	case c.DeskLeft(now) <= 0:
		return school.Errorf(school.Unauthorized, "The teacher's side is closed. Open it again.")
	case c.request.Method != http.MethodGet:
		return s.Hub.Accounts.KeepDeskOpen(ctx, c.Sitting)
	}
	return nil
}

// count goes by the route's pattern, which holds no id.
func (s *Server) count(route string, status int, started time.Time) {
	s.Hub.Metrics.GetOrCreateCounter(fmt.Sprintf(`pawpass_http_requests_total{route=%q,status="%d"}`, route, status)).Inc()
	s.Hub.Metrics.GetOrCreatePrometheusHistogram(fmt.Sprintf(`pawpass_http_request_seconds{route=%q}`, route)).UpdateDuration(started)
	if status >= http.StatusInternalServerError || status == http.StatusForbidden {
		slog.Warn("a request was not served", "route", route, "status", status)
	}
}

// cookieName keeps a neighbouring site of the school's from planting a cookie.
func (s *Server) cookieName(name string) (_ string, secure bool) {
	if strings.HasPrefix(s.Hub.Site.URL, "https:") {
		return "__Host-" + name, true
	}
	return name, false
}

func (s *Server) cookie(r *http.Request, name string) string {
	name, _ = s.cookieName(name)
	if found, err := r.Cookie(name); err == nil {
		return found.Value
	}
	return ""
}

// setCookie deletes the cookie if there is no value.
func (s *Server) setCookie(c *caller, name, value string, life time.Duration) {
	if value == "" {
		life = -time.Second
	}
	name, secure := s.cookieName(name)
	http.SetCookie(c.reply, &http.Cookie{ //nolint:gosec // It is Secure unless the hub is on loopback.
		Name: name, Value: value, Path: "/", MaxAge: int(life.Seconds()), HttpOnly: true, Secure: secure, SameSite: http.SameSiteStrictMode,
	})
}

// onHub adds a route that only a hub has.
func onHub[In, Out any](r routes, route, summary string, handle func(context.Context, *caller, *In) (Out, error)) {
	open(r, route, summary, func(ctx context.Context, in *In) (Out, error) { return handle(ctx, callerOf(ctx), in) })
}
