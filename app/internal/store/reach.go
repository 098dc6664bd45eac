package store

import (
	"slices"
	"strconv"
	"strings"

	"pawpass/app/internal/school"
)

// Reach is the part of a school that one teacher, parent or tablet has to do
// with. A store within a reach finds nothing else and changes nothing else, so
// no service or route can forget to ask whose a child is.
type Reach struct {
	// Classes are a teacher's or a tablet's, with all their children.
	Classes []school.ClassID
	// Former are the classes that a tablet has had, of which it can send what is unsent.
	Former []school.ClassID
	// Children are a parent's.
	Children []school.ChildID
	// Tablet, if it has an id, stands in for the store's own.
	Tablet school.Tablet
	// Logins is set if it is to log children in, for which it needs the whole school's endpoints.
	Logins bool
	// Adopt makes a new class part of the reach for good. Without it, none can be made.
	Adopt func(*Tx, school.ClassID) error
}

var errBeyondReach = school.Errorf(school.Forbidden,
	"That would change more than your own classes. Ask an administrator of the hub.")

// Within returns the same store, narrowed to whatever reach returns at the
// start of each transaction. Closing it does nothing.
func (s *Store) Within(reach func() Reach) *Store { return &Store{database: s.database, reach: reach} }

// Within narrows a transaction.
func (tx *Tx) Within(reach Reach) *Tx { return &Tx{tx.transaction, &reach} }

// Whole lifts the narrowing, for work such as keeping class names apart. What
// it reads must not be shown.
func (tx *Tx) Whole() *Tx { return &Tx{transaction: tx.transaction} }

// Narrowed reports whether the transaction is within a reach.
func (tx *Tx) Narrowed() bool { return tx.reach != nil }

// where joins a condition to a table's within clause, in which {classes} stands
// for the reach's classes and {children} for all of its children.
func (tx *Tx) where(condition, within string, args []any) (string, []any) {
	var terms []string
	if condition != "" {
		terms = append(terms, "("+condition+")")
	}
	if tx.reach != nil && within != "" {
		within, args = tx.reach.expand(within, args)
		terms = append(terms, "("+within+")")
	}
	if len(terms) == 0 {
		return "", args
	}
	return " WHERE " + strings.Join(terms, " AND "), args
}

// expand numbers the placeholders in the order in which they are written, which is how SQLite binds them.
func (r Reach) expand(clause string, args []any) (string, []any) {
	children := `SELECT child_id FROM seats WHERE class_id IN ({classes})`
	if len(r.Children) > 0 {
		children += ` OR child_id IN ({own})`
	}
	clause = strings.ReplaceAll(clause, "{children}", children)
	for {
		_, rest, found := strings.Cut(clause, "{")
		if !found {
			return clause, args
		}
		name, _, _ := strings.Cut(rest, "}")
		var marks string
		switch name {
		case "classes":
			marks, args = placeholders(args, r.Classes)
		case "own":
			marks, args = placeholders(args, r.Children)
		default:
			marks, args = placeholders(args, []school.TabletID{r.Tablet.ID})
		}
		clause = strings.ReplaceAll(clause, "{"+name+"}", marks)
	}
}

// placeholders adds values to a query's arguments, and returns a list for IN.
func placeholders[T any](args []any, values []T) (string, []any) {
	if len(values) == 0 {
		return "NULL", args
	}
	marks := make([]string, len(values))
	for i, value := range values {
		args = append(args, value)
		marks[i] = "$" + strconv.Itoa(len(args))
	}
	return strings.Join(marks, ", "), args
}

func (tx *Tx) reachesClass(id school.ClassID) bool {
	return tx.reach == nil || slices.Contains(tx.reach.Classes, id)
}

func (tx *Tx) classesOf(child school.ChildID) ([]school.ClassID, error) {
	return column[school.ClassID](tx, `SELECT class_id FROM seats WHERE child_id = $1`, child)
}

// concerned returns the classes of a class or a child, and whether that one is within reach.
func (tx *Tx) concerned(s school.Scope) (classes []school.ClassID, reached bool, err error) {
	if s.Child == "" {
		return []school.ClassID{s.Class}, tx.reachesClass(s.Class), nil
	}
	classes, err = tx.classesOf(s.Child)
	return classes, tx.reach == nil || slices.Contains(tx.reach.Children, s.Child) || slices.ContainsFunc(classes, tx.reachesClass), err
}

// scoped makes the check of a table whose records are about a class, a child or everyone.
func scoped[T any](scope func(T) school.Scope, touch func(*Tx, school.ClassID)) func(*Tx, *T, *T) error {
	return func(tx *Tx, before, after *T) error {
		for _, record := range []*T{before, after} {
			if record == nil {
				continue
			}
			classes, reached, err := tx.concerned(scope(*record))
			if err != nil {
				return err
			}
			if !reached {
				return errBeyondReach
			}
			for _, class := range classes {
				touch(tx, class)
			}
		}
		return nil
	}
}

// schoolWide is the check of a table whose records concern every class.
func schoolWide[T any](tx *Tx, _, _ *T) error {
	if tx.touch(WholeSchool); tx.reach != nil {
		return errBeyondReach
	}
	return nil
}

func checkClass(tx *Tx, before, after *school.Class) error {
	if before == nil && after != nil && !tx.reachesClass(after.ID) && tx.reach.Adopt != nil {
		if err := tx.reach.Adopt(tx.Whole(), after.ID); err != nil {
			return err
		}
		tx.reach.Classes = append(slices.Clone(tx.reach.Classes), after.ID)
	}
	return scoped(func(c school.Class) school.Scope { return school.Scope{Class: c.ID} }, (*Tx).touch)(tx, before, after)
}

// checkChild lets a child be changed through any of their classes, but join or leave only those within reach.
func checkChild(tx *Tx, before, after *school.Child) error {
	var were, are []school.ClassID
	if before != nil {
		were = before.Classes()
	}
	if after != nil {
		are = after.Classes()
	}
	for _, class := range slices.Concat(were, are) {
		if tx.touch(class); slices.Contains(were, class) != slices.Contains(are, class) && !tx.reachesClass(class) {
			return errBeyondReach
		}
	}
	if before != nil && !slices.ContainsFunc(were, tx.reachesClass) {
		return errBeyondReach
	}
	for _, class := range were {
		if after == nil || slices.Contains(are, class) {
			continue
		}
		if err := tx.exec(`INSERT INTO former_seats (child_id, class_id) VALUES ($1, $2) ON CONFLICT DO NOTHING`, after.ID, class); err != nil {
			return err
		}
	}
	return nil
}

// onceReached reports whether a child may have been on the reach's tablet before they, or it, changed class.
func (tx *Tx) onceReached(child school.ChildID) (bool, error) {
	classes, err := column[school.ClassID](tx,
		`SELECT class_id FROM seats WHERE child_id = $1 UNION SELECT class_id FROM former_seats WHERE child_id = $1`, child)
	return slices.ContainsFunc(classes, func(class school.ClassID) bool {
		return tx.reachesClass(class) || slices.Contains(tx.reach.Former, class)
	}), err
}
