package store

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"pawpass/app/internal/school"
)

// table keeps one kind of record as sealed JSON under its id.
type table[T any] struct {
	name string
	// noun is what to call a record in a message.
	noun string
	// columns are clear ones to search by; values fills them.
	columns []string
	values  func(T) []any
	// tag, if set, gives text that a record can be found by, without the text being stored.
	tag func(T) string
	// link, if set, keeps other tables in step after a write.
	link func(*Tx, T) error

	// shared is set on the tables that a hub alone writes, and copies to its tablets.
	shared bool
	// lasting is set on the tables that no undo reaches, lest it bring back a revoked key.
	lasting bool
	// within narrows a reading to a Reach; see Reach.expand. Without it, any reach reads all.
	within string
	// check, if set, is asked before each write by a hub or within a reach. It
	// refuses one that is beyond the reach, and touches the topics concerned.
	// before is nil for a new record, and after for a deletion.
	check func(tx *Tx, before, after *T) error
}

func (t table[T]) get(tx *Tx, id string) (T, error) {
	found, err := t.list(tx, `id = $1`, id)
	if err == nil && len(found) == 0 {
		err = t.missing()
	}
	if err != nil {
		var none T
		return none, err
	}
	return found[0], nil
}

func (t table[T]) missing() error {
	return school.Errorf(school.NotFound, "There is no such %s. It may have been removed.", t.noun)
}

func (t table[T]) list(tx *Tx, condition string, args ...any) ([]T, error) {
	where, args := tx.where(condition, t.within, args)
	var found []T
	var id string
	var sealed []byte
	err := tx.each(`SELECT id, sealed FROM `+t.name+where+` ORDER BY id`, args, []any{&id, &sealed}, func() error {
		found = append(found, *new(T))
		return tx.open(t.name+"/"+id, sealed, &found[len(found)-1])
	})
	if err != nil {
		return nil, err
	}
	return found, nil
}

func (t table[T]) tagged(tx *Tx, text string) ([]T, error) {
	if text == "" {
		return nil, nil
	}
	return t.list(tx, `tag = $1`, tx.Tag(t.name, text))
}

// Tag returns a mark that is the same for the same text, and means nothing elsewhere. No text has no mark.
func (tx *Tx) Tag(label, text string) string {
	if text == "" {
		return ""
	}
	return tx.key.Tag(label, text)
}

func (t table[T]) ids(tx *Tx) ([]string, error) { return column[string](tx, `SELECT id FROM `+t.name) }

func (t table[T]) put(tx *Tx, id string, record T) error {
	sealed, err := tx.seal(t.name+"/"+id, record)
	if err == nil {
		err = t.prepare(tx, id, &record)
	}
	if err != nil {
		return err
	}
	names, marks, updates, args := "id, sealed", "$1, $2", "sealed = excluded.sealed", []any{id, sealed}
	columns := t.columns
	if t.values != nil {
		args = append(args, t.values(record)...)
	}
	if t.tag != nil {
		columns, args = append(slices.Clone(columns), "tag"), append(args, tx.Tag(t.name, t.tag(record)))
	}
	for i, name := range columns {
		names, marks, updates = names+", "+name, fmt.Sprintf("%s, $%d", marks, i+3), fmt.Sprintf("%s, %s = excluded.%[2]s", updates, name)
	}
	err = tx.exec(strings.Join([]string{`INSERT INTO`, t.name, `(`, names, `) VALUES (`, marks, `) ON CONFLICT (id) DO UPDATE SET`, updates}, " "), args...)
	if err != nil || t.link == nil {
		return err
	}
	return t.link(tx, record)
}

func (t table[T]) delete(tx *Tx, id string) error {
	if err := t.prepare(tx, id, nil); err != nil {
		return err
	}
	return tx.exec(`DELETE FROM `+t.name+` WHERE id = $1`, id)
}

// prepare checks that a write is allowed, and notes how to put the record back as it is now.
func (t table[T]) prepare(tx *Tx, id string, after *T) error {
	if t.shared && tx.part == Paired && !tx.upkeep {
		return ErrKeptByHub
	}
	tx.changed = true
	checked := t.check != nil && (tx.part == Hub || tx.reach != nil)
	remembered := tx.undo != nil && !t.lasting
	if !remembered && !checked {
		return nil
	}
	found, err := t.list(tx.Whole(), `id = $1`, id)
	if err != nil {
		return err
	}
	var before *T
	if len(found) > 0 {
		before = &found[0]
	}
	if checked {
		if err := t.check(tx, before, after); err != nil {
			return err
		}
	}
	if remembered {
		tx.undo.steps = append(tx.undo.steps, func(tx *Tx) error {
			if before == nil {
				return t.delete(tx, id)
			}
			return t.put(tx, id, *before)
		})
	}
	return nil
}

// seal encrypts bytes as they are, and anything else as JSON.
func (tx *Tx) seal(label string, record any) ([]byte, error) {
	if raw, ok := record.([]byte); ok {
		return tx.key.Seal(label, raw), nil
	}
	plain, err := json.Marshal(record)
	return tx.key.Seal(label, plain), err
}

func (tx *Tx) open(label string, sealed []byte, into any) error {
	plain, err := tx.key.Open(label, sealed)
	if err != nil {
		return fmt.Errorf("%s: %w", label, err)
	}
	if raw, ok := into.(*[]byte); ok {
		*raw = plain
		return nil
	}
	return json.Unmarshal(plain, into)
}
