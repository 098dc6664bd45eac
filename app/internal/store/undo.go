package store

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"

	"pawpass/app/internal/school"
)

// Undo takes back one change. It lives in memory only, and never takes back
// events.
type Undo struct {
	// before and after say how the change found and left what it concerns: on a
	// hub the editions of its topics, so that another class's teacher does not
	// stand in its way, and elsewhere the revision of the whole store.
	before, after map[string]string
	steps         []func(*Tx) error
}

// Change is Update that can be taken back. The Undo is nil if nothing changed.
func (s *Store) Change(ctx context.Context, write func(*Tx) error) (*Undo, error) {
	undo := &Undo{}
	err := s.Update(ctx, func(tx *Tx) (err error) {
		tx.undo = undo
		if err := write(tx); err != nil {
			return err
		}
		// A change to belongings alone depends on their class too, or it could be undone after an erasure.
		concerned := map[string]string{}
		maps.Copy(concerned, tx.worked)
		maps.Copy(concerned, tx.touched)
		if undo.before, err = tx.marks(concerned, 0); err != nil {
			return err
		}
		undo.after = maps.Clone(undo.before)
		if maps.Copy(undo.after, tx.touched); tx.part != Hub {
			undo.after, err = tx.marks(nil, 1)
		}
		return err
	})
	if err != nil || len(undo.steps) == 0 {
		return nil, err
	}
	return undo, nil
}

// Then returns an Undo for u and the change that followed it. If something
// else came between them, only the later one can be taken back.
func (u *Undo) Then(next *Undo) *Undo {
	if u == nil || next == nil {
		return cmp.Or(next, u)
	}
	both := &Undo{before: u.before, after: map[string]string{}, steps: slices.Concat(u.steps, next.steps)}
	for topic, left := range u.after {
		if found, concerned := next.before[topic]; concerned && found != left {
			return next
		}
		both.after[topic] = left
	}
	maps.Copy(both.after, next.after)
	return both
}

// Revert takes a change back, unless something else has changed since.
func (s *Store) Revert(ctx context.Context, undo *Undo) error {
	overtaken := school.Errorf(school.Conflict, "Something else has changed since, so this can no longer be undone.")
	if undo == nil {
		return overtaken
	}
	return s.Update(ctx, func(tx *Tx) error {
		now, err := tx.marks(undo.after, 0)
		if err != nil {
			return err
		}
		if !maps.Equal(now, undo.after) {
			return overtaken
		}
		for _, step := range slices.Backward(undo.steps) {
			if err := step(tx.Whole()); err != nil {
				return err
			}
		}
		return nil
	})
}

// marks reads the editions of a hub's topics, or any other store's revision plus ahead.
func (tx *Tx) marks(topics map[string]string, ahead int64) (map[string]string, error) {
	if tx.part != Hub {
		revision, err := tx.Revision()
		return map[string]string{WholeSchool: strconv.FormatInt(revision+ahead, 10)}, err
	}
	marks := map[string]string{}
	for topic := range topics {
		editions, err := column[string](tx, `SELECT edition FROM topics WHERE name = $1`, topic)
		if err != nil {
			return nil, err
		}
		marks[topic] = strings.Join(editions, "")
	}
	return marks, nil
}
