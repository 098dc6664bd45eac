package store

import (
	"cmp"
	"slices"

	"pawpass/app/internal/school"
)

var belongings = table[school.Belonging]{
	name: "belongings", noun: "saved item",
	check:   scoped(func(b school.Belonging) school.Scope { return school.Scope{Child: b.Child} }, (*Tx).touchWork),
	within:  `child_id IN ({children})`,
	columns: []string{"child_id", "kind", "edition"}, values: func(b school.Belonging) []any { return []any{b.Child, b.Kind, b.Edition} },
}

// Belonging returns one belonging.
func (tx *Tx) Belonging(id string) (school.Belonging, error) { return belongings.get(tx, id) }

// Belongings returns a child's belongings of one kind, oldest first.
func (tx *Tx) Belongings(child school.ChildID, kind school.BelongingKind) ([]school.Belonging, error) {
	found, err := belongings.list(tx, `child_id = $1 AND kind = $2`, child, kind)
	slices.SortStableFunc(found, func(a, b school.Belonging) int { return a.At.Compare(b.At) })
	return found, err
}

// AllBelongings returns all of a child's belongings; with no child, everyone's.
func (tx *Tx) AllBelongings(child school.ChildID) ([]school.Belonging, error) {
	if child == "" {
		return belongings.list(tx, "")
	}
	return belongings.list(tx, `child_id = $1`, child)
}

// PutBelonging adds or replaces a belonging.
func (tx *Tx) PutBelonging(b school.Belonging) error {
	b.Edition = school.NewID[string]()
	return cmp.Or(belongings.put(tx, b.ID, b), tx.owe(b))
}

// DeleteBelonging deletes a belonging.
func (tx *Tx) DeleteBelonging(id string) error {
	found, err := belongings.list(tx, `id = $1`, id)
	gone := school.Belonging{ID: id, At: append(found, school.Belonging{})[0].At}
	return cmp.Or(err, belongings.delete(tx, id), tx.owe(gone))
}

// CountBelongings counts a child's belongings of one kind without opening them.
func (tx *Tx) CountBelongings(child school.ChildID, kind school.BelongingKind) (count int, err error) {
	err = tx.sql.QueryRowContext(tx.ctx, `SELECT COUNT(*) FROM belongings WHERE child_id = $1 AND kind = $2`, child, kind).Scan(&count)
	return count, err
}
