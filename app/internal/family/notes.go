package family

import (
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Send leaves a note for the teacher, in place of any other of its kind about that child.
func Send(tx *store.Tx, n school.Note) error {
	if _, err := tx.Child(n.Child); err != nil {
		return err
	}
	earlier, err := tx.Notes(n.Child)
	for _, old := range earlier {
		if err == nil && old.Kind == n.Kind {
			err = tx.DeleteNote(old.ID)
		}
	}
	if n.ID = school.NewID[string](); err != nil {
		return err
	}
	return tx.PutNote(n)
}

// AcceptPhoto makes a family's photo the child's secret, with the date on which they consented.
func AcceptPhoto(e *classroom.Editor, n school.Note) error {
	if n.Kind != school.PhotoNote {
		return school.Errorf(school.Invalid, "That note has no photo.")
	}
	child, err := e.Child(n.Child)
	if err == nil {
		err = e.SetFaces(&child, []picture.Clean{{Data: n.Photo, Print: n.Print}})
	}
	if err == nil {
		err = e.RecordConsent(child, n.At)
	}
	if err != nil {
		return err
	}
	return e.DeleteNote(n.ID)
}
