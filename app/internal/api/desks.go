package api

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"pawpass/app/internal/hub"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// deskKept is how long a hub holds what a teacher has left unfinished.
const deskKept = 20 * time.Minute

// desks holds a hub's desk for each device and each tablet.
type desks struct {
	mu  sync.Mutex
	all map[string]*hubBench
}

type hubBench struct {
	workbench
	// whose changes when the desk may no longer be the same person's, or have the same rights.
	whose string
	// classes are those that it could reach at its last request.
	classes []school.ClassID
	// used is guarded by the lock of desks.
	used time.Time
}

// hubSitting leaves keeping the session open to the guard.
type hubSitting time.Duration

func (s hubSitting) Left() time.Duration { return time.Duration(s) }
func (hubSitting) Touch()                {}
func (hubSitting) Linger(bool)           {}

func (all *desks) take(h *hub.Hub, c *caller) (*desk, func()) {
	all.mu.Lock()
	if all.all == nil {
		all.all = map[string]*hubBench{}
	}
	if all.all[c.id()] == nil {
		all.all[c.id()] = &hubBench{}
	}
	b := all.all[c.id()]
	b.used = time.Now()
	all.mu.Unlock()

	b.mu.Lock()
	classes := c.reach().Classes
	// An undo must not reach into a class that has been taken away.
	lostAClass := slices.ContainsFunc(b.classes, func(class school.ClassID) bool { return !slices.Contains(classes, class) })
	b.classes = classes
	if whose := fmt.Sprint(c.roles, c.member.ID, c.request.Header.Get(teacherHeader)); b.desk == nil || b.whose != whose || lostAClass {
		b.drop()
		d := &desk{Kiosk: h.Kiosk, hub: h}
		if !c.is(asAdmin) || c.is(asScreen) {
			d.Kiosk = h.Within(func() store.Reach { return d.caller.reach() })
		}
		b.desk, b.whose = d, whose
	}
	b.desk.caller, b.desk.session = c, hubSitting(c.DeskLeft(h.Clock()))
	return b.desk, b.mu.Unlock
}

// reach is a teacher's classes, or a tablet's. At a browser tablet, an administrator has the tablet's.
func (c *caller) reach() store.Reach {
	if c.is(asTeacher) && !c.is(asAdmin) {
		return store.Reach{Classes: c.Adult.Classes, Tablet: c.member.Tablet, Adopt: func(tx *store.Tx, class school.ClassID) error {
			return tx.EditAdult(c.Adult.ID, func(a *school.Adult) error {
				a.Classes = append(slices.Clone(a.Classes), class)
				return nil
			})
		}}
	}
	return store.Reach{Classes: c.member.Classes, Tablet: c.member.Tablet, Adopt: func(tx *store.Tx, class school.ClassID) error {
		m, err := tx.Member(c.member.ID)
		if m.Classes = append(m.Classes, class); err != nil {
			return err
		}
		tx.Wake(string(m.ID))
		return tx.PutMember(m)
	}}
}

func (all *desks) close(id string) {
	all.mu.Lock()
	defer all.mu.Unlock()
	if b := all.all[id]; b != nil {
		delete(all.all, id)
		go b.clear()
	}
}

// tidy lets go of the photos and the undo of desks that have been left.
func (all *desks) tidy(ctx context.Context) {
	for ctx.Err() == nil {
		select {
		case <-ctx.Done():
		case <-time.After(time.Minute):
		}
		all.mu.Lock()
		for id, b := range all.all {
			if time.Since(b.used) > deskKept || ctx.Err() != nil {
				delete(all.all, id)
				go b.clear()
			}
		}
		all.mu.Unlock()
	}
}
