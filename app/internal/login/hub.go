package login

import (
	"context"
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const day = 24 * time.Hour

// checkLink refuses a login on a paired tablet whose copy is too old to trust.
func checkLink(tx *store.Tx, now time.Time) error {
	link, err := tx.Link()
	if err != nil || link.URL == "" {
		return err
	}
	if link.Retiring {
		return school.Errorf(school.Unavailable, "This tablet has been retired. Use another one.")
	}
	settings, err := tx.Settings()
	// A clock that has gone back could otherwise keep it open for ever.
	if silence := now.Sub(link.Heard); err == nil && (silence > time.Duration(settings.OfflineDays)*day || silence < -day) {
		return school.Errorf(school.Unavailable,
			"This tablet has not heard from its hub for over %d days, or its date is wrong. Nothing is lost. Connect it to the network.",
			settings.OfflineDays)
	}
	return err
}

// Dismiss logs a child out, here and on every other tablet of a hub.
func (s *Service) Dismiss(ctx context.Context, child school.ChildID, by string) error {
	s.EndFor(ctx, child)
	if part, err := store.Read(ctx, s.Store, (*store.Tx).Part); err != nil || part == store.Alone {
		return err
	}
	return s.Store.Update(ctx, func(tx *store.Tx) error {
		if _, err := tx.Child(child); err != nil {
			return err
		}
		return s.record(tx, school.Dismissed, child, school.Detail{By: by})
	})
}

// dismissed goes by the log's order, since two machines' clocks may differ.
func (s *Service) dismissed(ctx context.Context, v *visit) bool {
	if v.Step == Ended {
		return false
	}
	last, err := store.Read(ctx, s.Store, func(tx *store.Tx) (string, error) { return tx.LastID(school.Dismissed, v.Child.ID) })
	return err == nil && last != "" && last != v.dismissal
}
