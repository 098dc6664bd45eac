package store

import (
	"errors"
	"reflect"
	"slices"
	"time"

	"pawpass/app/internal/school"
)

// Lacks returns the blobs of a copy that this tablet has yet to fetch.
func (tx *Tx) Lacks(c Copy) (lacking []Blob, err error) {
	var have Copy
	var errs [3]error
	have.Pictures, errs[0] = tx.AllPictures()
	have.Games, errs[1] = tx.AddedGames()
	have.Voices, errs[2] = tx.Voices()
	editions := have.Blobs()
	for blob, edition := range c.Blobs() {
		if editions[blob] != edition {
			lacking = append(lacking, blob)
		}
	}
	return lacking, errors.Join(errs[:]...)
}

// Adopt makes a paired tablet's records those of the copy, and reports whether
// a child has gone. blobs are those that it lacked.
func (tx *Tx) Adopt(c Copy, blobs map[Blob][]byte) (lostAChild bool, err error) {
	tx.upkeep = true
	tx.Wake(Adopted)
	own := map[school.ClassID]bool{}
	for _, class := range c.Classes {
		own[class.ID] = true
	}
	// A login falls back on a child's first class, so that must be one that is here.
	for _, child := range c.Children {
		if i := slices.IndexFunc(child.Seats, func(s school.Seat) bool { return own[s.Class] }); i > 0 {
			child.Seats[0], child.Seats[i] = child.Seats[i], child.Seats[0]
		}
	}
	gone, err := column[school.ChildID](tx, `SELECT id FROM children`)
	if err != nil {
		return false, err
	}
	gone = slices.DeleteFunc(gone, func(id school.ChildID) bool {
		return slices.ContainsFunc(c.Children, func(child school.Child) bool { return child.ID == id })
	})
	for _, step := range []func() error{
		func() error { return tx.exec(`DELETE FROM seats`) },
		replace(tx, classes, c.Classes, func(c school.Class) school.ClassID { return c.ID }),
		replace(tx, children, c.Children, func(c school.Child) school.ChildID { return c.ID }),
		replace(tx, walls, c.Walls, func(w school.Wall) school.WallID { return w.ID }),
		replace(tx, rules, c.Rules, func(r school.Rule) school.RuleID { return r.ID }),
		replace(tx, pictures, c.Pictures, func(p school.Picture) school.PictureID { return p.ID }),
		replace(tx, games, c.Games, func(g school.AddedGame) school.GameID { return g.ID }),
		replace(tx, voices, c.Voices, func(v school.Voice) string { return v.ID }),
		func() error { return tx.replaceBlobs(c.Blobs(), blobs) },
		tx.DropStrays,
	} {
		if err := step(); err != nil {
			return false, err
		}
	}
	// Those from before the pairing may name a child who has been erased.
	if len(gone) > 0 {
		if err := tx.DeleteHeldPacks(time.Time{}); err != nil {
			return false, err
		}
	}
	return len(gone) > 0, tx.EditSettings(func(s *school.Settings) error {
		*s = c.Settings.WithOwn(*s)
		s.Tablet.Name = c.Settings.Tablet.Name
		s.TabletClasses = slices.DeleteFunc(s.TabletClasses, func(id school.ClassID) bool { return !own[id] })
		return nil
	})
}

// replace returns a step that leaves a table holding just these records.
func replace[T any, ID ~string](tx *Tx, t table[T], records []T, id func(T) ID) func() error {
	return func() error {
		found, err := t.list(tx, "")
		old := map[ID]T{}
		for _, record := range found {
			old[id(record)] = record
		}
		for _, record := range records {
			if err == nil && !reflect.DeepEqual(old[id(record)], record) {
				err = t.put(tx, string(id(record)), record)
			} else if err == nil && t.link != nil {
				err = t.link(tx, record)
			}
			delete(old, id(record))
		}
		for stale := range old {
			if err == nil {
				err = t.delete(tx, string(stale))
			}
		}
		return err
	}
}

func (tx *Tx) replaceBlobs(wanted map[Blob]string, fetched map[Blob][]byte) error {
	for name, t := range blobTables {
		ids, err := t.ids(tx)
		for _, id := range ids {
			if err == nil && wanted[Blob{name, id}] == "" {
				err = t.delete(tx, id)
			}
		}
		if err != nil {
			return err
		}
	}
	for blob, data := range fetched {
		if wanted[blob] != "" && len(data) > 0 {
			if err := blobTables[blob.Table].put(tx, blob.ID, data); err != nil {
				return err
			}
		}
	}
	return nil
}

// DropStrays deletes what a paired tablet has of children who are no longer on
// it, apart from what it has yet to send.
func (tx *Tx) DropStrays() error {
	const stray = ` child_id <> '' AND child_id NOT IN (SELECT id FROM children)`
	if err := tx.exec(`DELETE FROM events WHERE unsent = 0 AND` + stray); err != nil {
		return err
	}
	return tx.exec(`DELETE FROM belongings WHERE id NOT IN (SELECT id FROM unsent_work) AND` + stray)
}
