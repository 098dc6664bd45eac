package oidc

import (
	"cmp"
	"context"
	"net/http"
	"slices"
	"time"

	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	ticketLife = time.Minute
	// A tablet books time twice a minute while a game is open. After tabletSilence it is taken to have stopped.
	tabletSilence = 2 * time.Minute
)

// ticket holds the cookie of a login whose session has begun.
type ticket struct {
	Secret  string `json:"secret"`
	Address string `json:"address"`
}

const tickets store.Tokens[ticket] = "hand-off"

// HandOff takes a tablet's word for who is at it, for one of its own children and one site.
func (p *Provider) HandOff(ctx context.Context, m school.Member, in wire.HandOff) (wire.Ticket, error) {
	text, secret, now := school.NewID[string](), school.NewID[string](), p.hub.Clock()
	errRefused := school.Errorf(school.Forbidden, "The hub would not sign this child in to that site. Check the rules, and that the site is still registered.")
	err := p.write(ctx, func(w *work) error {
		game, errGame := w.AddedGame(in.Game)
		s, errSite := w.site(game.Client)
		child, errChild := w.Child(in.Child)
		f, err := p.newFlow(w, request{}, in.Child, school.Place{Tablet: m.ID})
		if err := cmp.Or(errGame, errSite, errChild, err); err != nil {
			return err
		}
		l := f.Login
		l.ID, l.Only, l.At, l.Methods = school.HashToken(secret), s.ID, now.Add(-max(0, in.Now.Sub(in.Known))), methodsOf(child)
		if in.Vouched {
			l.Methods = []string{"teacher"}
		}
		session := s.sessionFor(l)
		session.Behind = now.Sub(in.Now)
		t, err := p.termsOf(w, session)
		if err != nil || t.over() || in.Known.IsZero() {
			return cmp.Or(err, errRefused)
		}
		return cmp.Or(p.begin(w, &t), logins.Put(w.Tx, l.ID, l, l.Until), tickets.Put(w.Tx, text, ticket{secret, s.game.Address}, now.Add(ticketLife)))
	})
	if missing(err) {
		err = errRefused
	}
	if err != nil {
		return wire.Ticket{}, err
	}
	return wire.Ticket{Address: p.issuer + handOffPath + "?ticket=" + text}, nil
}

// arrive gives a game's view its login, and sends it on to the site.
func (p *Provider) arrive(w http.ResponseWriter, r *http.Request) {
	var t ticket
	err := p.write(r.Context(), func(w *work) (err error) {
		t, err = tickets.Take(w.Tx, r.URL.Query().Get("ticket"), p.hub.Clock())
		return err
	})
	if missing(err) {
		err = errOver
	}
	if err != nil {
		fail(w, err)
		return
	}
	p.setCookie(Browser{r, w}, loginCookie, t.Secret, 0)
	redirect(w, t.Address)
}

// stillOpen reads from a tablet's own events whether the site is still on its screen. Its code is NotFound if not.
func stillOpen(w *work, s school.SiteSession, now time.Time) error {
	// Events are kept to the millisecond, and the last game's end may bear the same one.
	opened := s.Started.Add(-s.Behind).Add(time.Millisecond)
	events, err := w.Events(store.Filter{
		Child: s.Login.Child, Tablet: s.Login.Place.Tablet, Kinds: []school.EventKind{school.Metered, school.Played}, From: opened,
	})
	heard := s.Started
	for _, e := range slices.DeleteFunc(events, func(e school.Event) bool { return e.Detail.Game != s.Game }) {
		if heard = e.At.Add(s.Behind); e.Kind == school.Played {
			return errOver
		}
	}
	if err == nil && now.Sub(heard) > tabletSilence {
		err = errOver
	}
	return err
}
