package oidc

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// flowLife is how long a login may take, besides any wait for a parent.
const flowLife = 15 * time.Minute

// flow is a login that is under way on the hub's page.
type flow struct {
	ID      string  `json:"id"`
	Request request `json:"request"`
	// Login has no id until it is made, unless the browser had one for this child. With no child, nobody is being asked.
	Login   school.SiteLogin `json:"login"`
	Started time.Time        `json:"started"`
	// Seed deals the challenge, as long as the board is still the one that Board marks.
	Seed  string `json:"seed,omitempty"`
	Board string `json:"board,omitempty"`
	// The rest are set while it waits.
	Petition school.RequestID `json:"petition,omitempty"`
	Away     school.Away      `json:"away,omitzero"`
	Deadline time.Time        `json:"deadline,omitzero"`
}

const flows store.Tokens[flow] = "site-flow"

// Turn is what the page is to show.
type Turn struct {
	ID string
	// Step is prove, wait, refused or play. The last two end the flow, and have an Address to go to.
	Step      login.Step
	Address   string
	Challenge *scheme.Challenge
	Missed    bool
	Refusal   login.Refusal
	// Picture is for the parent to compare.
	Picture string
	// Access is set on a paired device only.
	Access *school.Access

	// secret is for the browser's cookie, once the transaction has committed.
	secret string
}

// Door is what the page shows first.
type Door struct {
	Site string
	// Children can be tapped. With none, a user name is typed. One who has no language is given their class's.
	Children []school.Child
	Language school.Language
	// Known is the child who need not tap.
	Known school.ChildID
	// Cancel is where to go to give up.
	Cancel string
}

// pageRequest is readRequest for the page, which is never sent one that should have been refused.
func (p *Provider) pageRequest(ctx context.Context, query string) (request, site, error) {
	r, s, err := p.readRequest(ctx, query)
	if _, refused := errors.AsType[*refusal](err); refused || r.prompts("none") {
		err = errMalformed
	}
	return r, s, err
}

// Door describes a request and a browser, and stores nothing.
func (p *Provider) Door(ctx context.Context, b Browser, query string) (Door, error) {
	r, s, err := p.pageRequest(ctx, query)
	if err != nil {
		return Door{}, err
	}
	return read(ctx, p, func(w *work) (Door, error) {
		door := Door{Site: s.game.Name, Cancel: p.refuse(r, errDenied)}
		v, err := p.visitorOf(w, b)
		if err != nil {
			return door, err
		}
		if r.takes(v.login, s, p.hub.Clock()) && slices.Contains(v.children, v.login.Child) {
			door.Known = v.login.Child
		}
		settings, errSettings := remember(w.records, "settings", "", w.Settings)
		door.Language = settings.Language
		door.Children, err = childrenOf(w, v)
		for i, child := range door.Children {
			class, errClass := w.Class(child.Classes()[0])
			door.Children[i].Language, err = cmp.Or(child.Language, class.Language), cmp.Or(err, errClass)
		}
		return door, cmp.Or(err, errSettings)
	})
}

// Children returns those who can be tapped in a browser.
func (p *Provider) Children(ctx context.Context, b Browser) ([]school.Child, error) {
	return read(ctx, p, func(w *work) ([]school.Child, error) {
		v, err := p.visitorOf(w, b)
		if err != nil {
			return nil, err
		}
		return childrenOf(w, v)
	})
}

func childrenOf(w *work, v visitor) (children []school.Child, err error) {
	for _, id := range v.children {
		if child, err := w.Child(id); err == nil {
			children = append(children, child)
		} else if !missing(err) {
			return nil, err
		}
	}
	return children, nil
}

// step runs one step of a flow in one transaction.
func (p *Provider) step(ctx context.Context, b Browser, do func(*work, visitor) (Turn, error)) (turn Turn, err error) {
	err = p.write(ctx, func(w *work) error {
		v, err := p.visitorOf(w, b)
		if err == nil {
			turn, err = do(w, v)
		}
		return err
	})
	if err == nil && turn.secret != "" {
		p.setCookie(b, loginCookie, turn.secret, 0)
	}
	return turn, err
}

func (p *Provider) newFlow(w *work, r request, child school.ChildID, place school.Place) (f flow, err error) {
	now := p.hub.Clock()
	f = flow{ID: school.NewID[string](), Request: r, Started: now}
	f.Login = school.SiteLogin{Child: child, Place: place, At: now, Until: now.Add(longestLogin)}
	f.Login.Dismissal, err = w.dismissal(child)
	return f, err
}

// Tap begins a login for a child whose animal was tapped.
func (p *Provider) Tap(ctx context.Context, b Browser, query string, child school.ChildID) (Turn, error) {
	r, s, err := p.pageRequest(ctx, query)
	if err != nil {
		return Turn{}, err
	}
	return p.step(ctx, b, func(w *work, v visitor) (Turn, error) {
		if !slices.Contains(v.children, child) || (v.place.Tablet != "" && v.login.Only != s.ID) {
			return Turn{}, school.Errorf(school.Forbidden, "This device is not paired for that child. Pair it in the family app.")
		}
		f, err := p.newFlow(w, r, child, v.place)
		if err != nil {
			return Turn{}, err
		}
		if v.login.Child == child && v.login.Place == v.place {
			if f.Login.ID = v.login.ID; r.takes(v.login, s, f.Started) {
				f.Login = v.login
				return p.permit(w, v, f, false)
			}
		}
		trial, err := w.trial(child)
		if err != nil {
			return Turn{}, err
		}
		return p.present(w, v, f, trial, false)
	})
}

// permit lets a child in, refuses, or asks a parent. With doubted, no rule lets them in.
func (p *Provider) permit(w *work, v visitor, f flow, doubted bool) (Turn, error) {
	t, err := p.termsFor(w, f)
	if err != nil {
		return Turn{}, err
	}
	switch d := t.at(t.now); {
	case d.Verdict == school.Deny:
		return p.turnAway(w, f, refusalFor(d.Rule), errDenied)
	case t.over() || doubted || f.Request.Parent || f.Request.prompts("consent"):
		f.Away = school.Away{Unproven: doubted || (f.Login.Only != "" && len(f.Login.Methods) == 0), Sensitive: f.Request.Parent}
		return p.ask(w, f, t)
	}
	return p.letIn(w, v, f, nil)
}

func (p *Provider) termsFor(w *work, f flow) (terms, error) {
	s, err := w.site(f.Request.Client)
	if err != nil {
		return terms{}, err
	}
	return p.prospect(w, f.Login, s)
}

func refusalFor(r *school.Rule) login.Refusal {
	if r == nil {
		return login.Closed
	}
	return cmp.Or(map[school.RuleKind]login.Refusal{school.Pause: login.Paused, school.Limit: login.UsedUp}[r.Kind], login.Closed)
}

func (p *Provider) turnAway(w *work, f flow, why login.Refusal, told *refusal) (Turn, error) {
	return Turn{ID: f.ID, Step: login.Refused, Refusal: why, Address: p.refuse(f.Request, told)}, flows.Delete(w.Tx, f.ID)
}

// letIn makes the flow's login the browser's, in place of any other, and gives the site its code.
func (p *Provider) letIn(w *work, v visitor, f flow, yes *school.Ruling) (turn Turn, err error) {
	l, now := &f.Login, p.hub.Clock()
	// It has been logged out meanwhile.
	if l.ID != "" && l.ID != v.login.ID {
		return p.turnAway(w, f, login.Closed, errDenied)
	}
	if f.Away.Unproven {
		l.At, l.Methods = now, nil
	}
	// A proof or a yes renews a login. Being known already does not.
	if !l.At.Equal(v.login.At) || l.ID == "" {
		l.Until = l.At.Add(longestLogin)
	}
	if l.Until, err = loginEnd(w, *l); err != nil {
		return turn, err
	}
	if f.Away.Unproven || l.Place.Tablet != "" {
		l.Only = f.Request.Client
	}
	t, err := p.termsFor(w, f)
	if err != nil {
		return turn, err
	}
	if t.session.Login = *l; yes != nil && yes.For == "" && t.session.ID == "" {
		t.session.Approved = now
	}
	// The rules may have closed while the yes was on its way.
	if t, err = p.termsOf(w, t.session); err != nil {
		return turn, err
	}
	switch {
	case t.over():
		return p.turnAway(w, f, refusalFor(t.at(t.now).Rule), errDenied)
	case f.Request.Subject != "" && f.Request.Subject != t.session.Subject:
		return p.turnAway(w, f, login.Closed, errNeedLogin)
	}
	if turn = (Turn{ID: f.ID, Step: login.Play}); l.ID == "" {
		turn.secret = school.NewID[string]()
		l.ID = school.HashToken(turn.secret)
		if err := p.endLogin(w, v.login); err != nil {
			return turn, err
		}
	}
	t.session.Login = *l
	turn.Address, err = p.admit(w, f.Request, t, yes)
	return turn, cmp.Or(err, logins.Put(w.Tx, l.ID, *l, l.Until), flows.Delete(w.Tx, f.ID))
}

// Cancel gives a flow up, and withdraws its request.
func (p *Provider) Cancel(ctx context.Context, b Browser, id string) (Turn, error) {
	return p.step(ctx, b, func(w *work, _ visitor) (Turn, error) {
		f, err := p.flowOf(w, id)
		if err == nil {
			err = p.withdraw(w, f)
		}
		if err != nil {
			return Turn{}, err
		}
		return p.turnAway(w, f, "cancelled", errDenied)
	})
}

func (p *Provider) flowOf(w *work, id string) (flow, error) {
	f, err := flows.Get(w.Tx, id, p.hub.Clock())
	if missing(err) {
		err = errOver
	}
	return f, err
}
