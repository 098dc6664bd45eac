package classroom

import (
	"context"
	"errors"
	"slices"
	"time"

	"pawpass/app/internal/school"
)

// Erase removes a child, their history, and the held packs that may name them.
func (s Service) Erase(ctx context.Context, id school.ChildID) error {
	_, err := s.Change(ctx, func(e *Editor) error {
		child, err := e.Child(id)
		if err == nil {
			err = e.widely(func() error { return e.unlistPictures(child.Secret) })
		}
		if err == nil {
			err = e.RemoveChild(child)
		}
		if err == nil {
			err = errors.Join(e.DeleteEventsOf(id), e.ForgetFamily(id))
		}
		if err != nil {
			return err
		}
		return e.Whole().DeleteHeldPacks(time.Time{})
	})
	return err
}

// unlistPictures takes a child's own pictures off the lists of what other children know.
func (e *Editor) unlistPictures(secret school.Secret) error {
	isTheirs := func(ref school.Ref) bool {
		_, stored := ref.StoredID()
		return stored && slices.Contains(secret.Pictures, ref)
	}
	if secret.Home == "" {
		return nil
	}
	children, err := e.ChildrenOnWallsOf(secret.Home)
	for _, child := range children {
		if err == nil && slices.ContainsFunc(child.Secret.Knows, isTheirs) {
			child.Secret.Knows = slices.DeleteFunc(child.Secret.Knows, isTheirs)
			err = e.PutChild(child)
		}
	}
	return err
}
