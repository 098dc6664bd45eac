package store

import (
	"fmt"
	"time"

	"pawpass/app/internal/school"
)

// owe notes that a paired tablet has changed a belonging. With no edition, it has deleted it.
func (tx *Tx) owe(b school.Belonging) error {
	if tx.part != Paired {
		return nil
	}
	tx.Wake(Unsent)
	return tx.exec(`INSERT INTO unsent_work (id, edition, saved_ns) VALUES ($1, $2, $3)
		ON CONFLICT (id) DO UPDATE SET edition = excluded.edition, saved_ns = excluded.saved_ns`, b.ID, b.Edition, b.At.UnixNano())
}

// UnsentWork returns belongings that the hub has yet to get. A deleted one has only its id, and when it was last saved.
func (tx *Tx) UnsentWork(most int) (work []school.Belonging, err error) {
	var id string
	var saved int64
	err = tx.each(fmt.Sprint(`SELECT id, saved_ns FROM unsent_work ORDER BY id LIMIT `, most), nil, []any{&id, &saved}, func() error {
		work = append(work, school.Belonging{ID: id, At: time.Unix(0, saved)})
		return nil
	})
	for i, b := range work {
		var found []school.Belonging
		if err == nil {
			found, err = belongings.list(tx, `id = $1`, b.ID)
		}
		work[i] = append(found, b)[0]
	}
	return work, err
}

// MarkWorkSent notes that the hub has these, unless they have changed again meanwhile.
func (tx *Tx) MarkWorkSent(work []school.Belonging) error {
	for _, b := range work {
		if err := tx.exec(`DELETE FROM unsent_work WHERE id = $1 AND edition = $2`, b.ID, b.Edition); err != nil {
			return err
		}
	}
	return nil
}

// ReceiveWork takes a tablet's change to a painting or to progress. The later
// of two wins, and a deletion takes only what the tablet had seen. Anything else that it names is left alone.
func (tx *Tx) ReceiveWork(b school.Belonging) error {
	found, err := belongings.list(tx.Whole(), `id = $1`, b.ID)
	if err != nil {
		return err
	}
	old := append(found, b)[0]
	classes, reached, err := tx.concerned(school.Scope{Child: old.Child})
	had := reached
	if err == nil && !reached {
		had, err = tx.onceReached(old.Child)
	}
	switch {
	case err != nil || !had || (old.Kind != school.Progress && old.Kind != school.Painting):
		return err
	case old.At.After(b.At):
		// The tablet must be told to fetch the one that won.
		b = old
	case b.Edition == "" && reached:
		return belongings.delete(tx, b.ID)
	case b.Edition == "" || len(classes) == 0 || b.Child != old.Child || b.Kind != old.Kind:
		return nil
	}
	// A painting made offline is kept even if its child has changed class since.
	return belongings.put(tx.Whole(), b.ID, b)
}

// WorkEditions returns the edition of each belonging.
func (tx *Tx) WorkEditions() (map[string]string, error) {
	where, args := tx.where("", belongings.within, nil)
	editions := map[string]string{}
	var id, edition string
	return editions, tx.each(`SELECT id, edition FROM belongings`+where, args, []any{&id, &edition}, func() error {
		editions[id] = edition
		return nil
	})
}

// AdoptWork makes a paired tablet's belonging the hub's, or with no edition
// deletes it, unless the tablet has a change to it that is still unsent.
func (tx *Tx) AdoptWork(b school.Belonging) error {
	if unsent, err := column[string](tx, `SELECT id FROM unsent_work WHERE id = $1`, b.ID); err != nil || len(unsent) > 0 {
		return err
	}
	if b.Edition == "" {
		return belongings.delete(tx, b.ID)
	}
	return belongings.put(tx, b.ID, b)
}
