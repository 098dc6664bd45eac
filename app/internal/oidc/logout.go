package oidc

import (
	"cmp"
	"context"
	"net/http"
	"net/url"
	"slices"

	"pawpass/app/internal/school"
)

// readLogout returns a logout request's hint, and where to go afterwards.
func (p *Provider) readLogout(ctx context.Context, query string) (h hint, after string, err error) {
	q, err := readQuery(query)
	if err != nil {
		return h, "", err
	}
	if h, err = p.readHint(ctx, q.Get("id_token_hint")); err != nil {
		return h, "", err
	}
	client, wanted := cmp.Or(q.Get("client_id"), h.Client), q.Get("post_logout_redirect_uri")
	if h.Client != "" && h.Client != client {
		return h, "", errHint
	}
	if wanted == "" {
		return h, p.page("gone", "1"), nil
	}
	s, err := peek(ctx, p, func(w *work) (site, error) { return w.site(client) })
	if err == nil && !slices.Contains(s.AfterLogout, wanted) {
		err = errRedirect
	}
	return h, withQuery(wanted, q.Get("state"), url.Values{}), err
}

// logout ends the login that a hint belongs to. Any page can send a browser here, so any other login is ended only if the child says so.
func (p *Provider) logout(w http.ResponseWriter, r *http.Request) {
	h, after, err := p.readLogout(r.Context(), r.URL.RawQuery)
	if err == nil && h.Session != "" {
		err = p.write(r.Context(), func(w *work) error {
			s, err := w.SiteSession(h.Session)
			if err != nil || !s.Ended.IsZero() {
				return unlessMissing(err)
			}
			return p.endLogin(w, s.Login)
		})
	}
	var v visitor
	if err == nil {
		v, err = read(r.Context(), p, func(in *work) (visitor, error) { return p.visitorOf(in, Browser{r, w}) })
	}
	switch {
	case err != nil:
		fail(w, err)
	case v.login.ID != "":
		redirect(w, p.page("logout", r.URL.RawQuery))
	default:
		redirect(w, after)
	}
}

// LogOut ends a browser's login at the child's word, and returns where to go.
func (p *Provider) LogOut(ctx context.Context, b Browser, query string) (string, error) {
	_, after, err := p.readLogout(ctx, query)
	if err == nil {
		_, err = p.step(ctx, b, func(w *work, v visitor) (Turn, error) { return Turn{}, p.endLogin(w, v.login) })
	}
	return after, err
}

// logoutClaims are those of Back-Channel Logout 1.0, section 2.4.
func (p *Provider) logoutClaims(s school.SiteSession) map[string]any {
	now := p.hub.Clock()
	return map[string]any{
		"iss": p.issuer, "aud": s.Client, "sub": s.Subject, "sid": s.ID, "jti": school.NewID[string](),
		"iat": now.Unix(), "exp": now.Add(logoutTokenLife).Unix(),
		"events": map[string]any{"http://schemas.openid.net/event/backchannel-logout": struct{}{}},
	}
}
