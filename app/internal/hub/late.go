package hub

import (
	"slices"
	"time"

	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// lateAfter is how long an event may wait on its tablet and still count as news.
const lateAfter = time.Minute

// keepLaterMisses follows a proof or an unlock that has waited offline. The log
// is in order of arrival, so it would otherwise forgive misses that came after it.
func (h *Hub) keepLaterMisses(tx *store.Tx, e school.Event, waited time.Duration) error {
	if waited < lateAfter || e.Child == "" || (e.Kind != school.Proved && e.Kind != school.Unlocked) {
		return nil
	}
	later, err := tx.Events(store.Filter{
		Child: e.Child, Kinds: []school.EventKind{school.Missed, school.Proved, school.Unlocked}, From: h.Clock().Add(-waited),
	})
	standing := login.Replay(slices.DeleteFunc(later, func(other school.Event) bool { return other.Tablet == e.Tablet }))
	if err != nil || len(standing.Wrong) == 0 || (e.Kind == school.Proved && standing.Streak == 0) {
		return err
	}
	return tx.Append(school.Event{
		At: h.Clock(), Kind: school.Carried, Child: e.Child, Detail: school.Detail{Streak: standing.Streak, Answers: standing.Wrong},
	})
}
