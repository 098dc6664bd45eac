package oidc

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"time"

	"pawpass/app/internal/outbound"
	"pawpass/app/internal/school"
)

const (
	watchEvery = time.Second
	// With many sessions the watcher slows down, so that it works for one part in watchShare of the time.
	watchShare = 10
	// renewWithin is how near its end a booking is extended.
	renewWithin = 2 * time.Minute

	logoutTokenLife = 2 * time.Minute
	logoutPatience  = 10 * time.Second
	// A site that does not take a logout is tried again after soonestRetry, then ever more slowly, for retryFor.
	soonestRetry = 15 * time.Second
	retryFor     = time.Hour
)

func (p *Provider) watch(ctx context.Context) {
	for ctx.Err() == nil {
		mark, started := p.hub.Store.Mark(), time.Now()
		if err := p.sweep(ctx); err != nil && ctx.Err() == nil {
			slog.Error("sessions on sites were not checked", "code", school.CodeOf(err))
		}
		select {
		case <-ctx.Done():
		case <-time.After(time.Since(started) * (watchShare - 1)):
		}
		waiting, cancel := context.WithTimeout(ctx, watchEvery)
		p.hub.Store.Await(waiting, mark, endedTopic)
		cancel()
	}
}

// sweep goes on past a session that fails, so that one cannot keep the others open.
func (p *Provider) sweep(ctx context.Context) error {
	ids, failed := read(ctx, p, (*work).SiteSessionIDs)
	for _, id := range ids {
		if err := unlessMissing(p.tend(ctx, id)); err != nil {
			failed = err
		}
	}
	return failed
}

// tend extends, ends or announces one session. It looks before it writes, since most need nothing.
func (p *Provider) tend(ctx context.Context, id string) error {
	var due func(*work) error
	var tell *school.SiteSession
	look := func(w *work) error {
		s, err := w.SiteSession(id)
		if due, tell = nil, nil; err != nil {
			return err
		}
		t, err := p.checkSession(w, s)
		switch now := p.hub.Clock(); {
		case !s.Ended.IsZero() && now.Sub(s.Ended) > retryFor:
			due = func(w *work) error { return w.DeleteSiteSession(id) }
		case !s.Ended.IsZero() && !now.Before(s.Retry):
			// Putting the next try off claims this one, among the replicas.
			due = func(w *work) error {
				s.Retry, tell = now.Add(max(soonestRetry, now.Sub(s.Ended))), &s
				return w.PutSiteSession(s)
			}
		case !s.Ended.IsZero():
		case missing(err):
			due = func(w *work) error { return p.end(w, s) }
		case err == nil && s.Login.Place.Tablet == "" && s.Booked.Sub(now) < renewWithin && t.horizon().Sub(s.Booked) >= time.Second:
			due = func(w *work) error { return p.renew(w, &t) }
		}
		return unlessMissing(err)
	}
	if _, err := read(ctx, p, func(w *work) (any, error) { return nil, look(w) }); err != nil || due == nil {
		return err
	}
	err := p.write(ctx, func(w *work) error {
		if err := look(w); err != nil || due == nil {
			return err
		}
		return due(w)
	})
	if err == nil && tell != nil {
		p.hub.Go(func(ctx context.Context) { p.tell(ctx, *tell) })
	}
	return err
}

// tell sends the back-channel logout, through the hub's guard against private networks.
func (p *Provider) tell(ctx context.Context, s school.SiteSession) {
	status, err := p.postLogout(ctx, s)
	taken := err == nil && status/100 == 2
	p.hub.Metrics.GetOrCreateCounter(fmt.Sprintf(`pawpass_openid_logouts_total{taken="%t"}`, taken)).Inc()
	if !taken {
		slog.Warn("a site did not take a logout; if it is on a private network, see --allow-private", "client", s.Client, "status", status)
		return
	}
	_ = p.write(ctx, func(w *work) error { return w.DeleteSiteSession(s.ID) }) // Otherwise the site is told twice.
}

func (p *Provider) postLogout(ctx context.Context, s school.SiteSession) (status int, err error) {
	ring, err := p.keys(ctx)
	if err != nil {
		return 0, err
	}
	token, err := p.sign(ring, s.Signing, "logout+jwt", p.logoutClaims(s))
	if err != nil {
		return 0, err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, s.Backchannel, strings.NewReader(url.Values{"logout_token": {token}}.Encode()))
	if err != nil {
		return 0, err
	}
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	reply, err := outbound.Client(logoutPatience).Do(request)
	if err != nil {
		return 0, err
	}
	return reply.StatusCode, reply.Body.Close()
}
