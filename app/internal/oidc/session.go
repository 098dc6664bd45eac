package oidc

import (
	"cmp"
	"slices"
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// endedTopic is woken when a site has to be told of a logout.
const endedTopic = "openid/ended"

// OpenSessions returns those of a child's sessions that have not been ended.
func OpenSessions(tx *store.Tx, child school.ChildID) ([]school.SiteSession, error) {
	sessions, err := tx.SiteSessions(child)
	return slices.DeleteFunc(sessions, func(s school.SiteSession) bool { return !s.Ended.IsZero() }), err
}

// sessionOf returns the terms of a login's session on one site. Its code is NotFound if none still holds.
func (p *Provider) sessionOf(w *work, l school.SiteLogin, client string) (terms, error) {
	sessions, err := w.sessions(l.Child)
	if i := slices.IndexFunc(sessions, func(s school.SiteSession) bool { return s.Login.ID == l.ID && s.Client == client }); i >= 0 {
		return p.checkSession(w, sessions[i])
	}
	return terms{}, cmp.Or(err, errOver)
}

// checkSession is asked at every use, so nothing waits for the watcher. Its code is NotFound if the session is over.
func (p *Provider) checkSession(w *work, s school.SiteSession) (terms, error) {
	if !s.Ended.IsZero() {
		return terms{}, errOver
	}
	t, err := p.termsOf(w, s)
	if err == nil && t.over() {
		err = errOver
	}
	if err == nil && s.Login.Place.Tablet != "" {
		err = stillOpen(w, s, t.now)
	}
	return t, err
}

// begin stores a new session. It takes the place of the child's last on that site from that place, lest both be paid for.
func (p *Provider) begin(w *work, t *terms) error {
	s := &t.session
	earlier, err := w.sessions(s.Login.Child)
	for _, old := range earlier {
		if err == nil && old.Client == s.Client && old.Login.Place == s.Login.Place {
			err = p.end(w, old)
		}
	}
	if err != nil {
		return err
	}
	s.ID, s.Started, s.Booked, s.BookedAt = school.NewID[string](), t.now, t.now, t.now
	if len(earlier) > 0 {
		// Time may have been given back.
		if *t, err = p.termsOf(w, *s); err != nil {
			return err
		}
	}
	return p.renew(w, t)
}

// renew books time ahead, so that two sites together cannot outlast a limit. A tablet keeps its own meter.
func (p *Provider) renew(w *work, t *terms) error {
	s := &t.session
	if more := t.horizon().Sub(s.Booked).Truncate(time.Second); s.Login.Place.Tablet == "" && more > 0 {
		s.Booked, s.BookedAt = s.Booked.Add(more), t.now
		if err := logTime(w, *s, school.Metered, t.now, more); err != nil {
			return err
		}
	}
	return w.PutSiteSession(*s)
}

func logTime(w *work, s school.SiteSession, kind school.EventKind, at time.Time, amount time.Duration) error {
	return w.Append(school.Event{
		At: at, Kind: kind, Child: s.Login.Child, Tablet: school.OnTheWeb, Detail: school.Detail{Game: s.Game, Seconds: int(amount / time.Second)},
	})
}

// end closes a session, gives back what it booked and did not use, and has its site told.
func (p *Provider) end(w *work, s school.SiteSession) error {
	now := p.hub.Clock()
	_, err := w.Child(s.Login.Child)
	if err == nil && s.Login.Place.Tablet == "" {
		left := earliest(now, s.Booked)
		err = cmp.Or(logTime(w, s, school.Metered, s.BookedAt, left.Sub(s.Booked)), logTime(w, s, school.Played, now, max(0, left.Sub(s.Started))))
	}
	if err = unlessMissing(err); err != nil || s.Backchannel == "" {
		return cmp.Or(err, w.DeleteSiteSession(s.ID))
	}
	s.Ended = now
	w.Wake(endedTopic)
	return w.PutSiteSession(s)
}

// endLogin logs a child out of one browser, and of every site that they reached from it.
func (p *Provider) endLogin(w *work, l school.SiteLogin) error {
	if l.ID == "" {
		return nil
	}
	sessions, err := w.sessions(l.Child)
	for _, s := range sessions {
		if err == nil && s.Login.ID == l.ID {
			err = p.end(w, s)
		}
	}
	return cmp.Or(err, logins.Delete(w.Tx, l.ID))
}

// prospect returns the terms of a login's session on a site, or of the one that it would have.
func (p *Provider) prospect(w *work, l school.SiteLogin, s site) (terms, error) {
	t, err := p.sessionOf(w, l, s.ID)
	if !missing(err) {
		return t, err
	}
	if l.Place.Tablet != "" {
		return t, errOver
	}
	return p.termsOf(w, s.sessionFor(l))
}

func (s site) sessionFor(l school.SiteLogin) school.SiteSession {
	return school.SiteSession{Login: l, Client: s.ID, Game: s.Game, Subject: s.subject(l.Child), Backchannel: s.Backchannel, Signing: s.Signing}
}
