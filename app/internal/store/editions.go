package store

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"

	"pawpass/app/internal/school"
)

// Editions tell whether a tablet's records, or its children's belongings, have changed.
type Editions struct {
	Records, Work string
	// Urgent is the place of the latest event that it is woken for.
	Urgent int64
	// Topics are woken when Records or Urgent may have changed.
	Topics   []string
	Children []school.ChildID
}

// Editions reads those of the transaction's reach. They follow its children to
// their other classes, whose rules hold for them, and to the homes of their walls.
func (tx *Tx) Editions() (Editions, error) {
	// Any change to a child gives their classes a new edition. While there is none, the topics and the children are as they were.
	if kept, found := tx.editions.Load(tx.reach.Tablet.ID); found {
		last := kept.(Editions)
		if e, err := tx.editionsOf(last.Topics, last.Children); err != nil || e.Records == last.Records {
			return e, err
		}
	}
	topics := []string{WholeSchool}
	// A class that has been removed comes back with an undo.
	for _, class := range tx.reach.Classes {
		topics = append(topics, string(class))
	}
	var ids []school.ChildID
	var id school.ChildID
	var home, class string
	query, args := tx.reach.expand(`SELECT id, home_id, seats.class_id FROM seats AS own
		JOIN children ON id = own.child_id JOIN seats ON seats.child_id = id WHERE own.class_id IN ({classes})`, nil)
	err := tx.each(query, args, []any{&id, &home, &class}, func() error {
		ids, topics = append(ids, id), append(topics, home, class)
		return nil
	})
	if err != nil {
		return Editions{}, err
	}
	e, err := tx.editionsOf(distinct(topics), distinct(ids))
	if err == nil {
		tx.editions.Store(tx.reach.Tablet.ID, e)
	}
	return e, err
}

// distinct leaves no room to append to, since its result is shared.
func distinct[T cmp.Ordered](items []T) []T {
	slices.Sort(items)
	return slices.Clip(slices.Clone(slices.Compact(items)))
}

func (tx *Tx) editionsOf(topics []string, ids []school.ChildID) (Editions, error) {
	e := Editions{Topics: topics, Children: ids}
	records, work := fmt.Appendf(nil, "%q%q", tx.reach.Classes, tx.reach.Tablet.Name), []byte{}
	marks, args := placeholders(nil, topics)
	var name, edition, worked string
	var urgent int64
	err := tx.each(`SELECT name, edition, work, urgent FROM topics WHERE name IN (`+marks+`) ORDER BY name`, args,
		[]any{&name, &edition, &worked, &urgent}, func() error {
			records, work, e.Urgent = append(records, edition...), append(work, worked...), max(e.Urgent, urgent)
			return nil
		})
	e.Records, e.Work = digest(records), digest(append(work, records...))
	return e, err
}

func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:12])
}
