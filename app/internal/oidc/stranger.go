package oidc

import (
	"context"
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// How often browsers that are not paired can ring one child's family, all together.
const (
	asksAnHour = 3
	asksADay   = 6
)

// Name begins a login in a browser that is not paired. There is no challenge to
// guess at, and the reply is the same whether or not anyone is asked.
func (p *Provider) Name(ctx context.Context, b Browser, query, userName string) (Turn, error) {
	r, _, err := p.pageRequest(ctx, query)
	if err != nil {
		return Turn{}, err
	}
	return p.step(ctx, b, func(w *work, v visitor) (Turn, error) {
		settings, err := w.Settings()
		if err != nil {
			return Turn{}, err
		}
		called, err := w.ChildrenCalled(userName)
		if err != nil {
			return Turn{}, err
		}
		var child school.ChildID
		if len(called) == 1 {
			child = called[0].ID
		}
		f, err := p.newFlow(w, r, child, school.Place{})
		if err != nil {
			return Turn{}, err
		}
		if v.login.Child == child && v.login.Place == f.Login.Place {
			f.Login.ID = v.login.ID
		}
		f.Away = school.Away{Unproven: true, Sensitive: r.Parent}
		if f.beginWait(settings, f.Started); child != "" {
			if err := p.askIfQuiet(w, &f); err != nil {
				return Turn{}, err
			}
		}
		return f.waiting(), flows.Put(w.Tx, f.ID, f, f.Deadline.Add(flowLife))
	})
}

// askIfQuiet rings nobody while another stranger waits, after too many, or when no yes could help.
func (p *Provider) askIfQuiet(w *work, f *flow) error {
	t, err := p.termsFor(w, *f)
	if err != nil || t.at(t.now).Verdict == school.Deny {
		return unlessMissing(err)
	}
	open, err := w.Petitions(f.queue(), t.now)
	if err != nil {
		return err
	}
	for _, old := range open {
		if old.Ruling == nil {
			return nil
		}
	}
	today, err := w.Events(store.Filter{
		Child: f.Login.Child, Tablet: school.Stranger, Kinds: []school.EventKind{school.Requested}, From: t.now.Add(-24 * time.Hour),
	})
	if n := len(today); err != nil || n >= asksADay || (n >= asksAnHour && t.now.Sub(today[n-asksAnHour].At) < time.Hour) {
		return err
	}
	return p.petition(w, f, t)
}
