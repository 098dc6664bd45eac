package store

import (
	"errors"

	"pawpass/app/internal/school"
)

// Part is what a database is for.
type Part string

// The parts.
const (
	Alone  Part = ""       // a tablet that is a whole product by itself
	Hub    Part = "hub"    // the only writer of a school's people, secrets and rules
	Paired Part = "paired" // a tablet with a copy of its classes
)

// ErrKeptByHub is why a paired tablet cannot change its copy.
var ErrKeptByHub = school.Errorf(school.Conflict,
	"This tablet is paired with a hub, which keeps its classes. Make this change on the hub.")

// ErrNotAlone is why a tablet cannot be paired.
var ErrNotAlone = school.Errorf(school.Conflict,
	"This data folder is a hub's, or is already paired with one. Retire the tablet on that hub first.")

var links = table[school.Link]{name: "settings", noun: "hub"}

const linkID = "link"

// Part returns what the database is for.
func (tx *Tx) Part() (part Part, err error) {
	err = tx.sql.QueryRowContext(tx.ctx, `SELECT part FROM installation`).Scan(&part)
	return part, err
}

func (tx *Tx) setPart(part Part) error {
	tx.part, tx.changed = part, true
	return tx.exec(`UPDATE installation SET part = $1`, part)
}

// BecomeHub makes this database a hub's, with whatever classes it has.
func (tx *Tx) BecomeHub() error {
	if tx.part == Paired {
		return school.Errorf(school.Conflict, "This data folder is a paired tablet's. Give the hub its own with --data.")
	}
	return tx.setPart(Hub)
}

// Link returns a tablet's side of its pairing. It has no URL if there is none.
func (tx *Tx) Link() (school.Link, error) {
	found, err := links.list(tx, `id = $1`, linkID)
	if len(found) == 0 {
		return school.Link{}, err
	}
	return found[0], err
}

// PutLink replaces the link.
func (tx *Tx) PutLink(l school.Link) error { return links.put(tx, linkID, l) }

// Pair makes this a paired tablet, all of whose history the hub has yet to get.
func (tx *Tx) Pair(l school.Link) error {
	if tx.part != Alone {
		return ErrNotAlone
	}
	if err := tx.exec(`UPDATE events SET unsent = 1`); err != nil {
		return err
	}
	if err := tx.PutLink(l); err != nil {
		return err
	}
	tx.Wake(Unsent)
	return tx.setPart(Paired)
}

// Unpair wipes a paired tablet's copy, leaving only its own settings.
func (tx *Tx) Unpair() error {
	tx.upkeep = true
	tx.Wake(Adopted)
	err := tx.EditSettings(func(s *school.Settings) error {
		*s = school.DefaultSettings().WithOwn(*s)
		s.TabletClasses = nil
		return nil
	})
	if err == nil {
		err = tx.DeleteEverything()
	}
	if err != nil {
		return err
	}
	return tx.StandAlone()
}

// StandAlone ends a pairing, and leaves the tablet whatever it holds.
func (tx *Tx) StandAlone() error {
	tx.upkeep = true
	return errors.Join(tx.exec(`UPDATE events SET unsent = 0`), tx.exec(`DELETE FROM unsent_work`), links.delete(tx, linkID), tx.setPart(Alone))
}
