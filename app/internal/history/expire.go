package history

import (
	"context"
	"errors"
	"time"

	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Expire deletes the events and held packs that are older than the school keeps
// them. Misses that still count against an animal are carried forward as one
// undated sum, so that waiting does not refill a guesser's budget.
func Expire(ctx context.Context, s *store.Store, now time.Time) error {
	return s.Tidy(ctx, func(tx *store.Tx) error {
		settings, err := tx.Settings()
		if err != nil {
			return err
		}
		cutoff := now.AddDate(0, 0, -settings.HistoryDays)
		old, err := tx.Events(store.Filter{Until: cutoff, Sent: true})
		if err != nil {
			return err
		}
		byChild := map[school.ChildID][]school.Event{}
		for _, e := range old {
			byChild[e.Child] = append(byChild[e.Child], e)
		}
		for child, events := range byChild {
			if err := expireChild(tx, child, events); err != nil {
				return err
			}
		}
		return errors.Join(tx.DeleteHeldPacks(cutoff), s.DropCopies(now.Add(-store.CopyLife)))
	})
}

func expireChild(tx *store.Tx, child school.ChildID, events []school.Event) error {
	_, err := tx.Child(child)
	present := err == nil
	if !present && school.CodeOf(err) != school.NotFound {
		return err
	}
	for _, e := range events {
		if err := tx.DeleteEvent(e.ID); err != nil {
			return err
		}
	}
	standing := login.Replay(events)
	if !present || len(standing.Wrong) == 0 {
		return nil
	}
	return tx.Insert(school.Event{
		Seq: events[len(events)-1].Seq, At: time.UnixMilli(0), Kind: school.Carried, Child: child,
		Detail: school.Detail{Streak: standing.Streak, Answers: standing.Wrong},
	})
}
