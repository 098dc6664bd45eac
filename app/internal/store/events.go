package store

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"pawpass/app/internal/school"
)

const eventsWithin = `child_id IN ({children}) OR (child_id = '' AND tablet_id = {tablet})`

// Append adds an event to the log, giving it its id and its place in the order.
func (tx *Tx) Append(e school.Event) error {
	e.ID = school.NewID[string]()
	if tx.reach != nil && e.Child != "" {
		if _, reached, err := tx.concerned(school.Scope{Child: e.Child}); err != nil || !reached {
			return cmp.Or(err, children.missing())
		}
	}
	_, err := tx.appendAs(e, tx.part == Paired)
	return err
}

// appendAs keeps the event's id, and does nothing if the log has that already.
func (tx *Tx) appendAs(e school.Event, unsent bool) (added bool, err error) {
	e.Seq = tx.seq + 1
	if added, err = tx.insert(e, unsent); !added {
		return false, err
	}
	if unsent {
		tx.Wake(Unsent)
	}
	// These are what a child may be waiting on, or must not outlast. A tablet fetches the others when it needs them.
	if tx.part == Hub && (e.Kind == school.Unlocked || e.Kind == school.Excused || e.Kind == school.Dismissed) {
		classes, err := tx.classesOf(e.Child)
		if err != nil {
			return false, err
		}
		for _, class := range classes {
			tx.Wake(string(class))
			err := tx.exec(`INSERT INTO topics (name, urgent) VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET urgent = excluded.urgent`, class, e.Seq)
			if err != nil {
				return false, err
			}
		}
	}
	return true, nil
}

// Insert adds an event that already has its place, as from a backup.
func (tx *Tx) Insert(e school.Event) error {
	e.ID = cmp.Or(e.ID, school.NewID[string]())
	_, err := tx.insert(e, false)
	return err
}

func (tx *Tx) insert(e school.Event, unsent bool) (added bool, err error) {
	sealed, err := tx.seal(eventLabel(e), e.Detail)
	if err != nil {
		return false, err
	}
	flag := 0
	if unsent {
		flag = 1
	}
	result, err := tx.sql.ExecContext(tx.ctx, `INSERT INTO events (id, seq, at_ms, kind, child_id, tablet_id, unsent, sealed)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT (id) DO NOTHING`,
		e.ID, e.Seq, e.At.UnixMilli(), e.Kind, e.Child, e.Tablet, flag, sealed)
	if err != nil {
		return false, err
	}
	count, err := result.RowsAffected()
	tx.seq = max(tx.seq, e.Seq)
	return count > 0, err
}

// DeleteEvent is for expiry. Only that and erasure take anything out of the log.
func (tx *Tx) DeleteEvent(id string) error { return tx.exec(`DELETE FROM events WHERE id = $1`, id) }

// DeleteEventsOf is for erasing a child.
func (tx *Tx) DeleteEventsOf(child school.ChildID) error {
	return tx.exec(`DELETE FROM events WHERE child_id = $1`, child)
}

// eventLabel binds the clear columns too, so a miss cannot be relabelled or moved.
func eventLabel(e school.Event) string {
	return fmt.Sprintf("events/%s/%d/%s/%s/%s/%d", e.ID, e.Seq, e.Kind, e.Child, e.Tablet, e.At.UnixMilli())
}

// Filter chooses events. A zero field does not narrow the choice.
type Filter struct {
	Kinds    []school.EventKind
	Child    school.ChildID
	Tablet   school.TabletID
	AfterSeq int64
	// From is included and Until is not.
	From, Until time.Time
	// Sent leaves out what a paired tablet has yet to send.
	Sent bool
}

func (f Filter) condition() (string, []any) {
	terms := []string{"TRUE"}
	var args []any
	add := func(wanted bool, term string, value any) {
		if wanted {
			args = append(args, value)
			terms = append(terms, fmt.Sprintf("%s $%d", term, len(args)))
		}
	}
	add(f.AfterSeq > 0, "seq >", f.AfterSeq)
	add(f.Child != "", "child_id =", f.Child)
	add(f.Tablet != "", "tablet_id =", f.Tablet)
	add(!f.From.IsZero(), "at_ms >=", f.From.UnixMilli())
	add(!f.Until.IsZero(), "at_ms <", f.Until.UnixMilli())
	add(f.Sent, "unsent =", 0)
	if len(f.Kinds) > 0 {
		var kinds string
		kinds, args = placeholders(args, f.Kinds)
		terms = append(terms, "kind IN ("+kinds+")")
	}
	return strings.Join(terms, " AND "), args
}

// Events returns the chosen events, oldest first.
func (tx *Tx) Events(f Filter) ([]school.Event, error) {
	condition, args := f.condition()
	if f.Child != "" {
		// Otherwise SQLite saves itself the sorting, by going through the child's whole history.
		return tx.eventsWhere(condition, "seq + 0", args...)
	}
	return tx.eventsWhere(condition, "seq", args...)
}

func (tx *Tx) eventsWhere(condition, order string, args ...any) (events []school.Event, err error) {
	where, args := tx.where(condition, eventsWithin, args)
	var e school.Event
	var at int64
	var sealed []byte
	err = tx.each(`SELECT id, seq, at_ms, kind, child_id, tablet_id, sealed FROM events`+where+` ORDER BY `+order, args,
		[]any{&e.ID, &e.Seq, &at, &e.Kind, &e.Child, &e.Tablet, &sealed}, func() error {
			e.At = time.UnixMilli(at)
			events = append(events, e)
			return tx.open(eventLabel(e), sealed, &events[len(events)-1].Detail)
		})
	return events, err
}

// Last returns the place of the latest of the chosen events, or 0. With no
// child, it looks at events that are about no child.
func (tx *Tx) Last(f Filter) (seq int64, err error) {
	condition, args := f.condition()
	if f.Child == "" {
		condition += ` AND child_id = ''`
	}
	err = tx.sql.QueryRowContext(tx.ctx, `SELECT COALESCE(MAX(seq), 0) FROM events WHERE `+condition, args...).Scan(&seq)
	return seq, err
}

// LastID returns the id of a child's latest event of one kind, or none. Unlike its place, that never changes.
func (tx *Tx) LastID(kind school.EventKind, child school.ChildID) (string, error) {
	ids, err := column[string](tx, `SELECT id FROM events WHERE child_id = $1 AND kind = $2 ORDER BY seq DESC LIMIT 1`, child, kind)
	return strings.Join(ids, ""), err
}

// Latest returns a child's latest event of one kind, or none.
func (tx *Tx) Latest(kind school.EventKind, child school.ChildID) ([]school.Event, error) {
	return tx.eventsWhere(`child_id = $1 AND kind = $2`, "seq DESC LIMIT 1", child, kind)
}

// LastSeq is Last for one kind of event about one child.
func (tx *Tx) LastSeq(kind school.EventKind, child school.ChildID) (int64, error) {
	return tx.Last(Filter{Kinds: []school.EventKind{kind}, Child: child})
}
