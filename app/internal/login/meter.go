package login

import (
	"context"
	"log/slog"
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// booking is how much play is written to the log ahead of being played. What is
// not used is given back, so pulling the plug loses time and never gains it.
const booking = 30 * time.Second

// meter counts one sitting at one game.
type meter struct {
	played, booked time.Duration
	bookedAt       time.Time
}

// count adds the time since it last looked. A clock that went back adds none.
func (v *visit) count(now time.Time) {
	v.played += max(0, now.Sub(v.playingSince))
	v.playingSince = now
}

// runMeter keeps the log ahead of the child.
func (s *Service) runMeter(ctx context.Context, v *visit) {
	if v.playingSince.IsZero() {
		return
	}
	if v.count(s.Clock()); v.played < v.booked {
		return
	}
	due := (v.played - v.booked).Truncate(time.Second) + booking
	err := s.Store.Update(ctx, func(tx *store.Tx) error { return book(tx, v, due, v.playingSince) })
	// With the disk full the visit goes on counting, and nobody can log in afresh.
	if err == nil {
		v.booked, v.bookedAt, v.revision = v.booked+due, v.playingSince, unread
	}
}

// stopMeter cannot fail: a child can always leave.
func (s *Service) stopMeter(ctx context.Context, v *visit) {
	if v.playingSince.IsZero() {
		return
	}
	v.count(s.Clock())
	played := (v.played + time.Second - 1).Truncate(time.Second)
	if played >= v.booked {
		v.bookedAt = v.playingSince
	}
	err := s.Store.Update(ctx, func(tx *store.Tx) error {
		if err := book(tx, v, played-v.booked, v.bookedAt); err != nil {
			return err
		}
		return s.record(tx, school.Played, v.Child.ID, school.Detail{Game: v.Game, Seconds: int(played / time.Second)})
	})
	if err != nil {
		slog.Error("play time was not recorded", "code", school.CodeOf(err))
	}
	v.meter, v.playingSince, v.revision = meter{}, time.Time{}, unread
}

func book(tx *store.Tx, v *visit, amount time.Duration, at time.Time) error {
	return recordAt(tx, at, school.Metered, v.Child.ID, school.Detail{Game: v.Game, Seconds: int(amount / time.Second)})
}
