package api

import (
	"context"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// needRoutes are apart from the child's other details, so that no list of children carries their needs.
func needRoutes(r routes) {
	teacher(r, "GET /teacher/children/{id}/access", "Get access settings", func(ctx context.Context, d *desk, in *childID) (school.Access, error) {
		child, err := store.Read(ctx, d.Store, func(tx *store.Tx) (school.Child, error) { return tx.Child(in.ID) })
		return child.Access, err
	})
	teacher(r, "PUT /teacher/children/{id}/access", "Replace access settings", func(ctx context.Context, d *desk, in *childBody[school.Access]) (Changed, error) {
		if err := in.Body.Check(); err != nil {
			return Changed{}, err
		}
		return d.changeChild(ctx, in.ID, func(e *classroom.Editor, child *school.Child) error {
			child.Access = in.Body
			return e.SaveChild(child)
		})
	})
}
