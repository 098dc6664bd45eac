package store

import (
	"cmp"
	"slices"

	"pawpass/app/internal/school"
)

// staff is the charge that every teacher and administrator has.
const staff = "staff"

var (
	adults = table[school.Adult]{
		name: "adults", noun: "account", lasting: true, link: linkCharges,
		tag: func(a school.Adult) string { return school.UserKey(a.UserName) },
	}
	notes = table[school.Note]{
		name: "notes", noun: "note", within: `child_id IN ({children})`,
		columns: []string{"child_id"}, values: func(n school.Note) []any { return []any{n.Child} },
	}
	albums = table[school.Album]{
		name: "albums", noun: "album", lasting: true, within: `child_id IN ({children})`,
		columns: []string{"child_id"}, values: func(a school.Album) []any { return []any{a.Child} },
	}
)

func linkCharges(tx *Tx, a school.Adult) error {
	var subjects []string
	for _, class := range a.Classes {
		subjects = append(subjects, string(class))
	}
	for _, ward := range a.Wards {
		subjects = append(subjects, string(ward.Child))
	}
	if a.Staff() {
		subjects = append(subjects, staff)
	}
	err := tx.exec(`DELETE FROM charges WHERE adult_id = $1`, a.ID)
	for _, subject := range subjects {
		if err == nil {
			err = tx.exec(`INSERT INTO charges (subject, adult_id) VALUES ($1, $2) ON CONFLICT DO NOTHING`, subject, a.ID)
		}
	}
	return err
}

// Adult returns one account.
func (tx *Tx) Adult(id school.AdultID) (school.Adult, error) { return adults.get(tx, string(id)) }

// AdultCalled returns the account that has a user name.
func (tx *Tx) AdultCalled(userName string) (school.Adult, error) {
	found, err := adults.tagged(tx, school.UserKey(userName))
	if len(found) == 0 {
		return school.Adult{}, cmp.Or(err, adults.missing())
	}
	return found[0], nil
}

func (tx *Tx) adultsOf(subject string) ([]school.Adult, error) {
	found, err := adults.list(tx, `id IN (SELECT adult_id FROM charges WHERE subject = $1)`, subject)
	slices.SortStableFunc(found, func(a, b school.Adult) int { return byName(a.Name, b.Name) })
	return found, err
}

// Staff returns the teachers and administrators, by name.
func (tx *Tx) Staff() ([]school.Adult, error) { return tx.adultsOf(staff) }

// TeachersOf returns a class's teachers, by name.
func (tx *Tx) TeachersOf(class school.ClassID) ([]school.Adult, error) {
	return tx.adultsOf(string(class))
}

// FamilyOf returns a child's adults, in the order in which they are asked.
func (tx *Tx) FamilyOf(child school.ChildID) ([]school.Adult, error) {
	family, err := tx.adultsOf(string(child))
	slices.SortStableFunc(family, func(a, b school.Adult) int {
		first, _ := a.RankFor(child)
		second, _ := b.RankFor(child)
		return first - second
	})
	return family, err
}

// PutAdult adds or replaces an account.
func (tx *Tx) PutAdult(a school.Adult) error { return adults.put(tx, string(a.ID), a) }

// EditAdult changes an account. One that is left with nobody to answer for is deleted.
func (tx *Tx) EditAdult(id school.AdultID, edit func(*school.Adult) error) error {
	a, err := tx.Adult(id)
	if err == nil {
		err = edit(&a)
	}
	if err != nil {
		return err
	}
	// Its open pages must look again at what they may show.
	if tx.Wake(string(id)); !a.Staff() && len(a.Wards) == 0 {
		return adults.delete(tx, string(id))
	}
	return tx.PutAdult(a)
}

// Notes returns what families have sent, oldest first: about one child, or with none all.
func (tx *Tx) Notes(child school.ChildID) ([]school.Note, error) {
	found, err := notes.list(tx, `$1 IN (child_id, '')`, child)
	slices.SortStableFunc(found, func(a, b school.Note) int { return a.At.Compare(b.At) })
	return found, err
}

// Note returns one note.
func (tx *Tx) Note(id string) (school.Note, error) { return notes.get(tx, id) }

// PutNote adds or replaces a note.
func (tx *Tx) PutNote(n school.Note) error { return notes.put(tx, n.ID, n) }

// DeleteNote deletes a note.
func (tx *Tx) DeleteNote(id string) error { return notes.delete(tx, id) }

// Album returns one album.
func (tx *Tx) Album(id string) (school.Album, error) { return albums.get(tx, id) }

// Albums returns a child's albums.
func (tx *Tx) Albums(child school.ChildID) ([]school.Album, error) {
	return albums.list(tx, `child_id = $1`, child)
}

// PutAlbum adds or replaces an album.
func (tx *Tx) PutAlbum(a school.Album) error { return albums.put(tx, a.ID, a) }

// DeleteAlbum deletes an album, and none of its paintings.
func (tx *Tx) DeleteAlbum(id string) error { return albums.delete(tx, id) }

// ForgetFamily deletes what ties any family to a child who has gone.
func (tx *Tx) ForgetFamily(child school.ChildID) error {
	family, err := tx.FamilyOf(child)
	for _, adult := range family {
		if err == nil {
			err = tx.EditAdult(adult.ID, func(a *school.Adult) error {
				a.Wards = slices.DeleteFunc(a.Wards, func(w school.Ward) bool { return w.Child == child })
				return nil
			})
		}
	}
	return cmp.Or(err, tx.exec(`DELETE FROM notes WHERE child_id = $1`, child), tx.exec(`DELETE FROM albums WHERE child_id = $1`, child))
}

// Departed lists the children who have been removed, and still have a family or a note.
func (tx *Tx) Departed() ([]school.ChildID, error) {
	return column[school.ChildID](tx, `SELECT subject FROM charges WHERE subject <> $1 UNION SELECT child_id FROM notes
		EXCEPT SELECT id FROM children EXCEPT SELECT id FROM classes`, staff)
}
