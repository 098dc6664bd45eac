package approval

import (
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	longestRetry = time.Hour
	// Each request rings a phone, so asking and cancelling cannot be free for ever.
	cancelsForANo = 3
)

// checkPatience refuses a request that comes too soon after a no. The wait
// doubles with each no, until a yes, a teacher's word or the next day.
// Unproven requests count apart, so that an impostor's no is not the child's.
func checkPatience(tx *store.Tx, settings school.Settings, r Request, now time.Time) error {
	unlocked, err := tx.LastSeq(school.Unlocked, r.Child.ID)
	if err != nil {
		return err
	}
	excused, err := tx.LastSeq(school.Excused, r.Child.ID)
	if err != nil {
		return err
	}
	events, err := tx.Events(store.Filter{
		Kinds: []school.EventKind{school.Decided}, Child: r.Child.ID, AfterSeq: max(unlocked, excused),
		From: school.Midnight(now.In(settings.Zone()), 0),
	})
	if err != nil {
		return err
	}
	var wait time.Duration
	var again time.Time
	cancels := 0
	for _, e := range events {
		if e.Detail.Unproven != r.Unproven() || e.Tablet == school.Stranger {
			continue
		}
		outcome := Outcome(e.Detail.Outcome)
		if outcome == Cancelled && e.Detail.By == ByChild {
			cancels++
		}
		if outcome == Allowed {
			wait, again, cancels = 0, time.Time{}, 0
		} else if outcome == Denied || cancels == cancelsForANo {
			wait = min(max(2*wait, seconds(settings.RetrySeconds)), longestRetry)
			again, cancels = e.At.Add(wait), 0
		}
	}
	if wait > 0 && now.Before(again) {
		return school.Errorf(school.TooSoon, "The last answer was no, so the child must wait before asking again.")
	}
	return nil
}
