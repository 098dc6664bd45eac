package api

import (
	"context"

	"pawpass/app/internal/account"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/family"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// NoteLine is something from a family that needs a teacher.
type NoteLine struct {
	ID    string          `json:"id"`
	Kind  school.NoteKind `json:"kind" enum:"photo,erasure"`
	Child school.ChildID  `json:"child"`
	Name  string          `json:"name"`
	From  string          `json:"from"`
}

func noteLines(tx *store.Tx) (lines []NoteLine, err error) {
	notes, err := tx.Notes("")
	for _, n := range notes {
		if child, err := tx.Child(n.Child); err == nil {
			lines = append(lines, NoteLine{n.ID, n.Kind, n.Child, child.Name, n.From})
		}
	}
	return lines, err
}

// noteRoutes are a teacher's dealings with families.
func noteRoutes(r routes) {
	teacher(r, "GET /teacher/notes/{id}/photo", "Get the photo of a note", func(ctx context.Context, d *desk, in *anyID) (image, error) {
		n, err := store.Read(ctx, d.Store, func(tx *store.Tx) (school.Note, error) { return tx.Note(in.ID) })
		return n.Photo, err
	})
	teacher(r, "POST /teacher/notes/{id}/photo", "Accept a photo", func(ctx context.Context, d *desk, in *anyID) (Changed, error) {
		return d.changeNote(ctx, in.ID, family.AcceptPhoto)
	})
	teacher(r, "DELETE /teacher/notes/{id}", "Turn a note down", func(ctx context.Context, d *desk, in *anyID) (none, error) {
		_, err := d.changeNote(ctx, in.ID, func(e *classroom.Editor, n school.Note) error { return e.DeleteNote(n.ID) })
		d.undo = nil
		return none{}, err
	})
	teacher(r, "GET /teacher/children/{id}/family", "List the family of a child", func(ctx context.Context, d *desk, in *childID) ([]Relative, error) {
		return store.Read(ctx, d.Store, func(tx *store.Tx) ([]Relative, error) {
			if _, err := tx.Child(in.ID); err != nil {
				return nil, err
			}
			return relativesOf(tx, in.ID, d.caller.Adult.ID)
		})
	})
	type familyInvitation struct {
		Question *school.Question `json:"question,omitempty"`
	}
	teacher(r, "POST /teacher/children/{id}/family", "Invite a parent", func(ctx context.Context, d *desk, in *childBody[familyInvitation]) (Link, error) {
		return r.invite(ctx, d.Store, account.Invitation{Child: in.ID, Question: in.Body.Question, Expires: d.Clock().Add(account.FamilyLife)})
	})
	teacher(r, "DELETE /teacher/children/{id}/family/{adult}", "Remove a parent", func(ctx context.Context, d *desk, in *relativeID) (none, error) {
		return none{}, d.Store.Update(ctx, func(tx *store.Tx) error { return family.Remove(tx, in.ID, in.Adult, d.Clock()) })
	})
}

func (d *desk) changeNote(ctx context.Context, id string, edit func(*classroom.Editor, school.Note) error) (Changed, error) {
	return d.change(ctx, func(e *classroom.Editor) error {
		n, err := e.Note(id)
		if err != nil {
			return err
		}
		return edit(e, n)
	})
}
