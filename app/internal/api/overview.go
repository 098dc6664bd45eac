package api

import (
	"context"
	"slices"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/inbox"
	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Overview is the state of one class, and whatever needs a teacher now.
type Overview struct {
	Classes  []Class         `json:"classes"`
	Class    school.ClassID  `json:"class,omitempty" doc:"The class that children lists"`
	Children []ChildRow      `json:"children"`
	Requests []Request       `json:"requests"`
	Helping  []ChildRow      `json:"helping" doc:"Children whose screen says to get a grown-up"`
	Hushed   []ChildRow      `json:"hushed" doc:"Children who must wait before asking again"`
	Notices  []Notice        `json:"notices" doc:"The latest of today's, newest first"`
	Passing  []RuleLine      `json:"passing" doc:"The pauses and exceptions in force"`
	Swept    bool            `json:"swept" doc:"Someone has missed on several animals"`
	Packs    []inbox.Waiting `json:"packs" doc:"What is waiting in the inbox"`
	ClosesIn int             `json:"closesIn" doc:"Seconds until the session closes if it is left idle"`
	Desk     string          `json:"desk" enum:"alone,paired,teacher,admin" doc:"A tablet's, or on a hub a teacher's or an administrator's"`
	Notes    []NoteLine      `json:"notes,omitempty" doc:"What families have sent to a hub"`
}

// Class is a class as its teacher sees it.
type Class struct {
	ID              school.ClassID  `json:"id"`
	Name            string          `json:"name"`
	Emblem          string          `json:"emblem"`
	OneChildPerWall bool            `json:"oneChildPerWall"`
	Ask             bool            `json:"ask"`
	Language        school.Language `json:"language,omitempty"`
}

// ChildRow is a child at a glance.
type ChildRow struct {
	ID        school.ChildID  `json:"id"`
	Name      string          `json:"name"`
	Animal    Animal          `json:"animal"`
	Scheme    school.SchemeID `json:"scheme"`
	Status    string          `json:"status" enum:"ready,playing,waiting,stuck,guessed,not-ready"`
	Why       string          `json:"why,omitempty" doc:"Why the child is not ready"`
	CanEnrol  bool            `json:"canEnrol,omitempty" doc:"Whether enrolment would make them ready"`
	LoggedIn  bool            `json:"loggedIn,omitempty"`
	Refresher bool            `json:"refresher,omitempty" doc:"They have missed often of late, and can be shown their secret again"`
	Language  school.Language `json:"language,omitempty"`
}

func overviewRoutes(r routes) {
	teacher(r, "GET /teacher/overview", "Get the state of a class", func(ctx context.Context, d *desk, in *struct {
		Class school.ClassID `query:"class"`
	}) (Overview, error) {
		visits, requests := d.Logins.Visits(ctx), d.Desk.Waiting(ctx)
		packs, err := d.Inbox.Waiting(ctx)
		if err != nil {
			return Overview{}, err
		}
		return store.Read(ctx, d.Store, func(tx *store.Tx) (o Overview, err error) {
			if d.hub != nil {
				visits, requests, err = d.petitions(tx)
			}
			if err == nil {
				o, err = d.classOverview(tx, in.Class, visits)
			}
			if err == nil && d.hub != nil {
				o.Notes, err = noteLines(tx)
			}
			if err != nil {
				return o, err
			}
			o.Packs, o.ClosesIn, o.Desk = packs, int(d.session.Left().Seconds()), d.kind(tx)
			err = d.addUrgent(tx, &o, visits, requests)
			return o, err
		})
	})
	type unlock struct {
		Children []school.ChildID `json:"children"`
		Tablet   bool             `json:"tablet,omitempty" doc:"Also clear the warning about this tablet"`
	}
	teacher(r, "POST /teacher/unlock", "Unlock children", func(ctx context.Context, d *desk, in *body[unlock]) (none, error) {
		if in.Body.Tablet {
			in.Body.Children = append(in.Body.Children, "")
		}
		return none{}, d.Logins.Unlock(ctx, in.Body.Children...)
	})
}

func (d *desk) kind(tx *store.Tx) string {
	switch {
	case d.paired:
		return "paired"
	case d.hub == nil:
		return "alone"
	case tx.Narrowed():
		return "teacher"
	}
	return "admin"
}

func asks(rules []school.Rule, scope school.Rule) bool {
	return slices.ContainsFunc(rules, func(r school.Rule) bool {
		return r.AlwaysAsks() && !r.Family && r.Scope() == scope.Scope()
	})
}

func (d *desk) classOverview(tx *store.Tx, wanted school.ClassID, visits []login.State) (Overview, error) {
	o := Overview{Classes: []Class{}, Children: []ChildRow{}}
	classes, err := tx.Classes()
	if err != nil {
		return o, err
	}
	rules, err := tx.Rules()
	if err != nil {
		return o, err
	}
	for _, c := range classes {
		o.Classes = append(o.Classes, Class{c.ID, c.Name, c.Emblem, c.OneChildPerWall, asks(rules, school.Rule{Class: c.ID}), c.Language})
		if o.Class == "" || c.ID == wanted {
			o.Class = c.ID
		}
	}
	children, err := tx.ChildrenIn(o.Class)
	if err != nil {
		return o, err
	}
	for _, child := range children {
		row, err := d.rowOf(tx, child, visits)
		if err != nil {
			return o, err
		}
		o.Children = append(o.Children, row)
	}
	return o, nil
}

func (d *desk) rowOf(tx *store.Tx, child school.Child, visits []login.State) (row ChildRow, err error) {
	row = ChildRow{ID: child.ID, Language: child.Language, Name: child.Name, Scheme: child.Scheme, Status: "ready"}
	if row.Animal, err = animalOf(d.Kiosk, tx, child.Animal); err != nil {
		return row, err
	}
	board, err := classroom.ReadyBoard(tx, child)
	if code := school.CodeOf(err); code == school.Conflict || code == school.NotFound {
		row.Status, row.Why = "not-ready", err.Error()
		row.CanEnrol = !child.Enrolled && child.Animal != ""
		return row, nil
	}
	if err != nil {
		return row, err
	}
	at := func(step login.Step) bool {
		return slices.ContainsFunc(visits, func(v login.State) bool { return v.Child.ID == child.ID && v.Step == step })
	}
	row.LoggedIn = slices.ContainsFunc(visits, func(v login.State) bool { return v.Child.ID == child.ID && v.Admitted })
	var playing []school.TabletID
	if d.hub != nil {
		if playing, err = login.PlayingOn(tx, child.ID, d.Clock()); err != nil {
			return row, err
		}
		row.LoggedIn = len(playing) > 0
	}
	if row.Refresher, err = login.NeedsRefresher(tx, child.ID, board, d.Classes.Clock()); err != nil {
		return row, err
	}
	standing, err := login.StandingOf(tx, child.ID)
	switch {
	case standing.Locked() && child.Scheme != scheme.Approval:
		row.Status = "stuck"
	case at(login.Wait):
		row.Status = "waiting"
	case standing.Spent(board) && child.Scheme != scheme.Approval:
		row.Status = "guessed"
	case at(login.Play) || len(playing) > 0:
		row.Status = "playing"
	}
	return row, err
}
