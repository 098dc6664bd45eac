package store

import (
	"fmt"
	"slices"
	"time"

	"pawpass/app/internal/school"
)

// UnsentEvents returns the oldest that a paired tablet has yet to send.
func (tx *Tx) UnsentEvents(most int) ([]school.Event, error) {
	return tx.eventsWhere(`unsent = 1`, fmt.Sprint("seq LIMIT ", most))
}

// Owed counts the events and belongings that a paired tablet has yet to send.
func (tx *Tx) Owed() (count int, err error) {
	err = tx.sql.QueryRowContext(tx.ctx,
		`SELECT (SELECT COUNT(*) FROM events WHERE unsent = 1) + (SELECT COUNT(*) FROM unsent_work)`).Scan(&count)
	return count, err
}

// MarkSent notes that the hub has these events on disk.
func (tx *Tx) MarkSent(events []school.Event) error {
	for _, e := range events {
		err := tx.exec(`UPDATE events SET unsent = 0 WHERE id = $1`, e.ID)
		if err == nil {
			err = tx.exec(`DELETE FROM events WHERE id = $1 AND child_id <> '' AND child_id NOT IN (SELECT id FROM children)`, e.ID)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// OweAgain has a tablet send its own events and all belongings once more, to a hub that may have lost some.
func (tx *Tx) OweAgain() error {
	s, err := tx.Settings()
	if err == nil {
		err = tx.exec(`UPDATE events SET unsent = 1 WHERE tablet_id = $1`, s.Tablet.ID)
	}
	if err != nil {
		return err
	}
	tx.Wake(Unsent)
	return tx.exec(`INSERT INTO unsent_work (id, edition) SELECT id, edition FROM belongings WHERE TRUE ON CONFLICT (id) DO NOTHING`)
}

func (tx *Tx) hasEvent(id string) (bool, error) {
	found, err := column[string](tx, `SELECT id FROM events WHERE id = $1`, id)
	return len(found) > 0, err
}

// Receive adds a tablet's event to a hub's log, unless it is there already or
// is about a child who has been erased or was never the tablet's.
func (tx *Tx) Receive(e school.Event) (added bool, err error) {
	if e.Child != "" {
		classes, reached, err := tx.concerned(school.Scope{Child: e.Child})
		// A child may have moved on while the tablet was offline. What they did there counts, but it can no longer forgive them or say yes.
		forgives := e.Kind == school.Unlocked || e.Kind == school.Excused || e.Kind == school.Carried
		if err == nil && !reached && !forgives {
			e.Detail.Until = time.Time{}
			reached, err = tx.onceReached(e.Child)
		}
		if err != nil || len(classes) == 0 || !reached {
			return false, err
		}
	}
	return tx.appendAs(e, false)
}

// EventsAbout returns the next events about some children, and the place up to which they are complete.
func (tx *Tx) EventsAbout(ids []school.ChildID, after int64, most int) (events []school.Event, upTo int64, err error) {
	marks, args := placeholders([]any{after}, ids)
	// The sum keeps the database from walking the whole school's log in order.
	events, err = tx.eventsWhere(`seq > $1 AND child_id IN (`+marks+`)`, fmt.Sprint("seq + 0 LIMIT ", most), args...)
	if err == nil && len(events) == most {
		return events, events[most-1].Seq, nil
	}
	if err == nil {
		err = tx.sql.QueryRowContext(tx.ctx, `SELECT seq FROM installation`).Scan(&upTo)
	}
	return events, upTo, err
}

// Follow adds a stretch of the hub's log to a paired tablet's. Each child's
// events end up in the hub's order, then the unsent ones, so every tablet works
// out the same lock-out.
func (tx *Tx) Follow(events []school.Event) error {
	var reordered []school.ChildID
	moveToEnd := func(e school.Event, unsent bool) error {
		if err := tx.DeleteEvent(e.ID); err != nil {
			return err
		}
		_, err := tx.appendAs(e, unsent)
		return err
	}
	for _, e := range events {
		had, err := tx.hasEvent(e.ID)
		if err != nil {
			return err
		}
		if !had {
			// A visit reads its child's time again when the revision rises.
			tx.changed = true
			if !slices.Contains(reordered, e.Child) {
				reordered = append(reordered, e.Child)
			}
		}
		if slices.Contains(reordered, e.Child) {
			if err := moveToEnd(e, false); err != nil {
				return err
			}
		}
	}
	if len(reordered) == 0 {
		return nil
	}
	// All of them, since the tablet's own order matters too.
	unsent, err := tx.eventsWhere(`unsent = 1`, "seq")
	for _, e := range unsent {
		if err == nil {
			err = moveToEnd(e, true)
		}
	}
	return err
}
