package login

import (
	"time"

	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	missesForRefresher = 3
	refresherDays      = 14
)

// NeedsRefresher reports whether a child has missed often of late, whatever came
// between the misses, and has a secret that they can be shown again.
func NeedsRefresher(tx *store.Tx, child school.ChildID, board scheme.Board, now time.Time) (bool, error) {
	if len(board.Secret) == 0 {
		return false, nil
	}
	events, err := tx.Events(store.Filter{
		Child: child, Kinds: []school.EventKind{school.Missed, school.Unlocked}, From: now.AddDate(0, 0, -refresherDays),
	})
	misses := 0
	for _, e := range events {
		if e.Kind == school.Missed {
			misses++
		} else if e.Detail.Practised {
			misses = 0
		}
	}
	return misses >= missesForRefresher, err
}
