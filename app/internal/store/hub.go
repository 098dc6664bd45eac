package store

import (
	"slices"
	"time"

	"pawpass/app/internal/school"
)

var (
	members   = table[school.Member]{name: "members", noun: "tablet", lasting: true}
	petitions = table[school.Petition]{
		name: "petitions", noun: "request", lasting: true, within: `child_id IN ({children})`,
		columns: []string{"child_id", "tablet_id", "expires_ms"},
		values:  func(p school.Petition) []any { return []any{p.Child, p.Tablet.ID, p.Expires.UnixMilli()} },
	}
)

// Member returns one of a hub's tablets.
func (tx *Tx) Member(id school.TabletID) (school.Member, error) { return members.get(tx, string(id)) }

// Members returns a hub's tablets, by name.
func (tx *Tx) Members() ([]school.Member, error) {
	all, err := members.list(tx, "")
	slices.SortStableFunc(all, func(a, b school.Member) int { return byName(a.Name, b.Name) })
	return all, err
}

// PutMember adds or replaces a tablet. Its id is a topic, which this does not wake.
func (tx *Tx) PutMember(m school.Member) error { return members.put(tx, string(m.ID), m) }

// DeleteMember forgets a tablet.
func (tx *Tx) DeleteMember(id school.TabletID) error { return members.delete(tx, string(id)) }

// CountWaiting counts the requests that have not run out.
func (tx *Tx) CountWaiting(now time.Time) (count int, err error) {
	err = tx.sql.QueryRowContext(tx.ctx, `SELECT COUNT(*) FROM petitions WHERE expires_ms > $1`, now.UnixMilli()).Scan(&count)
	return count, err
}

// Petition returns one request, which may have run out.
func (tx *Tx) Petition(id school.RequestID) (school.Petition, error) {
	return petitions.get(tx, string(id))
}

// Petitions returns the requests that have not run out, oldest first: those of one tablet, or with none all.
func (tx *Tx) Petitions(tablet school.TabletID, now time.Time) ([]school.Petition, error) {
	condition, args := `expires_ms > $1`, []any{now.UnixMilli()}
	if tablet != "" {
		condition, args = condition+` AND tablet_id = $2`, append(args, tablet)
	}
	found, err := petitions.list(tx, condition, args...)
	slices.SortStableFunc(found, func(a, b school.Petition) int { return a.Made.Compare(b.Made) })
	return found, err
}

// PetitionTopic is woken when a request of a child in that class is made, changed or ended.
func PetitionTopic(class school.ClassID) string { return "asks/" + string(class) }

// PutPetition adds or replaces a request, and wakes its tablet if it has been answered.
func (tx *Tx) PutPetition(p school.Petition) error {
	if p.Ruling != nil {
		tx.Wake(string(p.Tablet.ID))
	}
	if err := tx.wakeAdults(p.Child); err != nil {
		return err
	}
	return petitions.put(tx, string(p.ID), p)
}

// DeletePetition deletes a request that has ended.
func (tx *Tx) DeletePetition(p school.Petition) error {
	if err := tx.wakeAdults(p.Child); err != nil {
		return err
	}
	return petitions.delete(tx, string(p.ID))
}

func (tx *Tx) wakeAdults(child school.ChildID) error {
	classes, err := tx.classesOf(child)
	for _, class := range classes {
		tx.Wake(PetitionTopic(class))
	}
	return err
}
