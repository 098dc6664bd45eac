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
	return tx.appendAs(e, tx.part == Paired)
}

// appendAs keeps the event's id.
func (tx *Tx) appendAs(e school.Event, unsent bool) error {
	if err := tx.sql.QueryRowContext(tx.ctx, `UPDATE installation SET seq = seq + 1 RETURNING seq`).Scan(&e.Seq); err != nil {
		return err
	}
	if unsent {
		tx.Wake(Unsent)
	}
	// These are what a child may be waiting on, or must not outlast. A tablet fetches the others when it needs them.
	if tx.part == Hub && (e.Kind == school.Unlocked || e.Kind == school.Excused || e.Kind == school.Dismissed) {
		classes, err := tx.classesOf(e.Child)
		if err != nil {
			return err
		}
		for _, class := range classes {
			tx.Wake(string(class))
		}
	}
	return tx.insert(e, unsent)
}

// Insert adds an event that already has its place, as from a backup.
func (tx *Tx) Insert(e school.Event) error {
	e.ID = cmp.Or(e.ID, school.NewID[string]())
	return cmp.Or(tx.exec(`UPDATE installation SET seq = $1 WHERE seq < $1`, e.Seq), tx.insert(e, false))
}

func (tx *Tx) insert(e school.Event, unsent bool) error {
	sealed, err := tx.seal(eventLabel(e), e.Detail)
	if err != nil {
		return err
	}
	flag := 0
	if unsent {
		flag = 1
	}
	return tx.exec(`INSERT INTO events (id, seq, at_ms, kind, child_id, tablet_id, unsent, sealed)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8)`,
		e.ID, e.Seq, e.At.UnixMilli(), e.Kind, e.Child, e.Tablet, flag, sealed)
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
	var terms []string
	var args []any
	add := func(wanted bool, term string, value any) {
		if wanted {
			args = append(args, value)
			terms = append(terms, fmt.Sprintf("%s $%d", term, len(args)))
		}
	}
	add(true, "seq >", f.AfterSeq)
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
	return tx.eventsWhere(condition, "", args...)
}

func (tx *Tx) eventsWhere(condition, limit string, args ...any) (events []school.Event, err error) {
	where, args := tx.where(condition, eventsWithin, args)
	var e school.Event
	var at int64
	var sealed []byte
	err = tx.each(`SELECT id, seq, at_ms, kind, child_id, tablet_id, sealed FROM events`+where+` ORDER BY seq `+limit, args,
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
	//nolint:gosec // The condition holds only constants and placeholders.
	err = tx.sql.QueryRowContext(tx.ctx, `SELECT COALESCE(MAX(seq), 0) FROM events WHERE `+condition, args...).Scan(&seq)
	return seq, err
}

// LastID returns the id of a child's latest event of one kind, or none. Unlike its place, that never changes.
func (tx *Tx) LastID(kind school.EventKind, child school.ChildID) (string, error) {
	ids, err := column[string](tx, `SELECT id FROM events WHERE child_id = $1 AND kind = $2 ORDER BY seq DESC LIMIT 1`, child, kind)
	return strings.Join(ids, ""), err
}

// LastSeq is Last for one kind of event about one child.
func (tx *Tx) LastSeq(kind school.EventKind, child school.ChildID) (int64, error) {
	return tx.Last(Filter{Kinds: []school.EventKind{kind}, Child: child})
}
