package oidc

import (
	"maps"
	"slices"
	"time"

	"pawpass/app/internal/login"
	"pawpass/app/internal/rule"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// lease is the longest that a token lasts, and that time is booked ahead.
const lease = 5 * time.Minute

// kindsOfTheDay are the events that a verdict depends on.
var kindsOfTheDay = []school.EventKind{school.Metered, school.Decided}

// terms judge one session, or one that is about to begin.
type terms struct {
	login.Terms
	session school.SiteSession
	now     time.Time
	// until is when the login runs out.
	until   time.Time
	shelved bool
}

// termsOf fails with NotFound if the session's login or site has gone.
func (p *Provider) termsOf(w *work, s school.SiteSession) (t terms, err error) {
	t = terms{session: s, now: p.hub.Clock()}
	child, err := p.checkLogin(w, s.Login)
	if err != nil {
		return t, err
	}
	if _, err := w.site(s.Client); err != nil {
		return t, err
	}
	for _, id := range child.Classes() {
		class, err := w.Class(id)
		if err != nil {
			return t, err
		}
		t.shelved = t.shelved || !slices.Contains(class.HiddenGames, s.Game)
	}
	if t.until, err = loginEnd(w, s.Login); err != nil {
		return t, err
	}
	if t.Terms, err = w.termsOf(child, t.now); err != nil {
		return t, err
	}
	if !s.Approved.IsZero() {
		t.Player.Yeses = append(t.Player.Yeses, rule.Yes{Game: s.Game, Given: s.Approved})
	}
	// What this session has booked and not yet played is still its own, and what it has played unbooked is used.
	if s.Login.Place.Tablet == "" && !s.BookedAt.Before(school.Midnight(t.now.In(t.Book.Zone), 0)) {
		t.Player.Used[s.Game] -= s.Booked.Sub(t.now)
	}
	return t, nil
}

// termsOf is login.TermsOf for a hub, which has no events of its own and only one clock.
func (w *work) termsOf(child school.Child, now time.Time) (login.Terms, error) {
	book, err := remember(w.records, "book", string(child.ID), func() (rule.Book, error) {
		// Narrowed, so that a large school's rules are not all read for one child.
		return login.BookOf(w.Within(store.Reach{Children: []school.ChildID{child.ID}}))
	})
	if err != nil {
		return login.Terms{}, err
	}
	today, err := remember(&w.recent, "today", string(child.ID), func() ([]school.Event, error) {
		return w.Events(store.Filter{
			Child: child.ID, Kinds: kindsOfTheDay,
			From: school.Midnight(now.In(book.Zone), 0), Until: school.Midnight(now.In(book.Zone), 1),
		})
	})
	player := rule.Player{Child: child, Used: rule.Used{}}
	for _, e := range today {
		if e.Kind == school.Metered {
			player.Used[e.Detail.Game] += time.Duration(e.Detail.Seconds) * time.Second
		} else if now.Before(e.Detail.Until) {
			player.Yeses = append(player.Yeses, rule.Yes{Game: e.Detail.Game, Given: e.At, Until: e.Detail.Until})
		}
	}
	return login.Terms{Book: book, Player: player}, err
}

// at returns what the rules will say of a child who stays on the site until then.
func (t terms) at(then time.Time) rule.Decision {
	game, player := t.session.Game, t.Player
	if then.After(t.now) {
		player.Used = maps.Clone(player.Used)
		player.Used[game] += then.Sub(t.now)
	}
	d := t.Book.Decide(player, game, then)
	answered := func(y rule.Yes) bool { return y.Game == game && (y.Until.IsZero() || then.Before(y.Until)) }
	switch onTablet := t.session.Login.Place.Tablet != ""; {
	case !t.shelved:
		d.Verdict = school.Deny
	case onTablet && d.Verdict != school.Deny:
		// The tablet has done any asking and telling, and closes the site when a yes runs out.
		d.Verdict = school.Allow
	case d.Rule == nil && !slices.ContainsFunc(player.Yeses, answered):
		d.Verdict = school.Ask
	}
	return d
}

// horizon returns how long the child may stay, looking one lease ahead. It is now if they may not.
func (t terms) horizon() time.Time {
	return t.horizonBy(earliest(t.now.Add(lease), t.until))
}

func (t terms) horizonBy(end time.Time) time.Time {
	// A verdict can change only at one of these.
	moments := []time.Time{t.now}
	for minute := t.now.Truncate(time.Minute); minute.Before(end); minute = minute.Add(time.Minute) {
		moments = append(moments, minute)
	}
	for i, r := range t.Book.Rules {
		if moments = append(moments, r.Start, r.Until); r.Kind == school.Limit {
			moments = append(moments, t.now.Add(rule.Left(&t.Book.Rules[i], t.Player.Used)))
		}
	}
	for _, yes := range t.Player.Yeses {
		moments = append(moments, yes.Until)
	}
	for _, then := range moments {
		if !then.Before(t.now) && then.Before(end) && !t.at(then).Verdict.LetsIn() {
			end = then
		}
	}
	return end
}

// over leaves out a last part of a second, for which no token could be written.
func (t terms) over() bool {
	return t.horizonBy(earliest(t.now.Add(time.Second), t.until)).Sub(t.now) < time.Second
}
