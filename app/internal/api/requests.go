package api

import (
	"context"
	"slices"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const noticesShown = 3

// Request is a child waiting for a yes.
type Request struct {
	ID      school.RequestID `json:"id"`
	Child   ChildRow         `json:"child"`
	Game    string           `json:"game,omitempty"`
	Doubt   string           `json:"doubt,omitempty" doc:"Why this may not be the child"`
	Message approval.Message `json:"message,omitempty" enum:"please,finished,short,help"`
	Expires time.Time        `json:"expires"`
}

// Notice is a child who was let in, with something that a teacher should know.
type Notice struct {
	At   time.Time `json:"at"`
	Name string    `json:"name"`
	Note string    `json:"note"`
}

// Answer is a teacher's yes or no.
type Answer struct {
	Allow bool           `json:"allow"`
	For   approval.Span  `json:"for,omitempty" enum:"once,15m,1h,today" doc:"A vouch is always for once"`
	Reply approval.Reply `json:"reply,omitempty" enum:"have-fun,later,work-first,tidy-first,come-here"`
}

func (d *desk) answer(ctx context.Context, id school.RequestID, a Answer) error {
	answer := approval.Answer{Outcome: approval.Denied, For: a.For, Reply: a.Reply, By: approval.ByTeacher}
	if a.Allow {
		answer.Outcome = approval.Allowed
	}
	return d.Desk.Settle(ctx, id, answer)
}

func requestRoutes(r routes) {
	teacher(r, "POST /teacher/requests/{id}", "Decide a request", func(ctx context.Context, d *desk, in *struct {
		ID   school.RequestID `path:"id"`
		Body Answer
	}) (none, error) {
		return none{}, d.answer(ctx, in.ID, in.Body)
	})
	type answers struct {
		Answer
		IDs []school.RequestID `json:"ids" doc:"Those that the teacher has seen; any that have ended are passed over"`
	}
	type answered struct {
		Count int `json:"count"`
	}
	teacher(r, "POST /teacher/requests", "Decide several requests", func(ctx context.Context, d *desk, in *body[answers]) (done answered, _ error) {
		for _, id := range in.Body.IDs {
			if err := d.answer(ctx, id, in.Body.Answer); err == nil {
				done.Count++
			} else if school.CodeOf(err) != school.Conflict {
				return done, err
			}
		}
		return done, nil
	})
	teacher(r, "POST /teacher/children/{id}/excuse", "Let a child ask again now", func(ctx context.Context, d *desk, in *childID) (none, error) {
		return none{}, d.Logins.Excuse(ctx, in.ID)
	})
	teacher(r, "DELETE /teacher/children/{id}/login", "Log a child out", func(ctx context.Context, d *desk, in *childID) (none, error) {
		return none{}, d.Logins.Dismiss(ctx, in.ID, d.teacherName())
	})
}

// mostWaiting keeps the page of a large school's administrator quick.
const mostWaiting = 100

// petitions returns a hub's waiting requests as a tablet has its own.
func (d *desk) petitions(tx *store.Tx) (visits []login.State, requests []approval.Request, err error) {
	petitions, err := d.hub.Unanswered(tx)
	for _, p := range petitions[:min(len(petitions), mostWaiting)] {
		child, err := tx.Child(p.Child)
		if err != nil {
			return nil, nil, err
		}
		visits = append(visits, login.State{Child: child, Step: login.Wait})
		requests = append(requests, approval.Request{
			ID: p.ID, Child: child, Game: p.Game, Doubt: p.Doubt, Message: approval.Message(p.Message), Expires: p.Expires,
		})
	}
	return visits, requests, err
}

// addUrgent adds whoever and whatever needs a teacher now.
func (d *desk) addUrgent(tx *store.Tx, o *Overview, visits []login.State, requests []approval.Request) (err error) {
	o.Requests = []Request{}
	for _, request := range requests {
		view := Request{ID: request.ID, Doubt: request.Doubt, Message: request.Message, Expires: request.Expires}
		if view.Child, err = d.rowOf(tx, request.Child, visits); err != nil {
			return err
		}
		if request.Game != nil {
			view.Game = request.Game.Name
		}
		o.Requests = append(o.Requests, view)
	}
	if o.Helping, err = d.rowsAt(tx, visits, func(v login.State) bool { return v.Step == login.Help }); err != nil {
		return err
	}
	if o.Hushed, err = d.rowsAt(tx, visits, func(v login.State) bool { return v.Refusal == login.TooSoon }); err != nil {
		return err
	}
	settings, err := tx.Settings()
	if err != nil {
		return err
	}
	if o.Notices, err = notices(tx, d.Clock().In(settings.Zone())); err != nil {
		return err
	}
	if o.Passing, err = d.ruleLines(tx, school.Rule.Passing); err != nil {
		return err
	}
	o.Swept, err = login.Swept(tx)
	return err
}

func (d *desk) rowsAt(tx *store.Tx, visits []login.State, wanted func(login.State) bool) ([]ChildRow, error) {
	rows := []ChildRow{}
	for _, visit := range visits {
		if !wanted(visit) || slices.ContainsFunc(rows, func(c ChildRow) bool { return c.ID == visit.Child.ID }) {
			continue
		}
		child, err := tx.Child(visit.Child.ID)
		if err != nil {
			return nil, err
		}
		row, err := d.rowOf(tx, child, visits)
		if err != nil {
			return nil, err
		}
		rows = append(rows, row)
	}
	return rows, nil
}

func notices(tx *store.Tx, now time.Time) ([]Notice, error) {
	events, err := tx.Events(store.Filter{Kinds: []school.EventKind{school.Noticed}, From: school.Midnight(now, 0)})
	found := []Notice{}
	for _, e := range slices.Backward(events[max(0, len(events)-noticesShown):]) {
		if child, err := tx.Child(e.Child); err == nil {
			found = append(found, Notice{e.At.In(now.Location()), child.Name, e.Detail.Note})
		}
	}
	return found, err
}
