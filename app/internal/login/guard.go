package login

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"time"

	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	missesInARow = 3

	// A child's budget of different wrong answers, which only a teacher refills.
	weakBudget   = 6
	strongBudget = 30

	// One picture tried on every animal must open one on a shared wall.
	sweepAnimals = 4
	sweepWindow  = 10 * time.Minute
)

// Standing is what the log says about one child since a teacher last looked.
type Standing struct {
	// Streak counts the misses since the last success.
	Streak int
	// Wrong lists the different wrong answers, whatever came between them.
	Wrong []string
}

// Locked reports whether the child needs a grown-up before trying again.
func (s Standing) Locked() bool { return s.Streak >= missesInARow }

// Spent reports whether someone may be guessing a little each day at this board.
func (s Standing) Spent(board scheme.Board) bool {
	if board.Strong() {
		return len(s.Wrong) >= strongBudget
	}
	return len(s.Wrong) >= weakBudget
}

// StandingOf reads a child's standing from the log.
func StandingOf(tx *store.Tx, child school.ChildID) (Standing, error) {
	misses, err := sinceLook(tx, store.Filter{Child: child}, school.Missed, school.Carried)
	if err != nil {
		return Standing{}, err
	}
	// Of a term's good logins, only the last matters.
	last, err := tx.Latest(school.Proved, child)
	events := slices.Concat(misses, last)
	slices.SortFunc(events, func(a, b school.Event) int { return cmp.Compare(a.Seq, b.Seq) })
	return Replay(events), err
}

// Replay works out one child's standing from their events, oldest first.
func Replay(events []school.Event) Standing {
	var s Standing
	for _, e := range events {
		switch e.Kind {
		case school.Unlocked:
			s = Standing{}
		case school.Carried:
			s.Streak, s.Wrong = e.Detail.Streak, slices.Concat(s.Wrong, e.Detail.Answers)
		case school.Proved:
			s.Streak = 0
		case school.Missed:
			s.Streak, s.Wrong = s.Streak+1, append(s.Wrong, e.Detail.Answer)
		}
	}
	slices.Sort(s.Wrong)
	s.Wrong = slices.Compact(s.Wrong)
	return s
}

func sinceLook(tx *store.Tx, f store.Filter, kinds ...school.EventKind) (_ []school.Event, err error) {
	f.Kinds = []school.EventKind{school.Unlocked}
	if f.AfterSeq, err = tx.Last(f); err != nil {
		return nil, err
	}
	f.Kinds = kinds
	return tx.Events(f)
}

// Swept reports whether someone seems to have gone from animal to animal on
// this tablet since a teacher last looked at it.
func Swept(tx *store.Tx) (bool, error) {
	settings, err := tx.Settings()
	if err != nil {
		return false, err
	}
	events, err := sinceLook(tx, store.Filter{Tablet: settings.Tablet.ID}, school.Missed, school.Proved, school.Carried)
	return swept(events), err
}

// swept replays misses and proofs. The child who missed last may still put it
// right by succeeding next; after that, the owners' logins clear nothing.
func swept(events []school.Event) bool {
	unanswered := map[school.ChildID][]time.Time{}
	for i, e := range events {
		if e.Kind == school.Proved {
			delete(unanswered, e.Child)
			continue
		}
		unanswered[e.Child] = append(unanswered[e.Child], e.At)
		if i+1 < len(events) && events[i+1].Child == e.Child {
			continue
		}
		animals := 0
		for times := range maps.Values(unanswered) {
			if slices.ContainsFunc(times, func(at time.Time) bool { return e.At.Sub(at).Abs() <= sweepWindow }) {
				animals++
			}
		}
		if animals >= sweepAnimals {
			return true
		}
	}
	return false
}

// Unlock records that a teacher has looked, which lets these children try
// again with a full budget. An empty id stands for the tablet itself.
func (s *Service) Unlock(ctx context.Context, children ...school.ChildID) error {
	return s.Store.Update(ctx, func(tx *store.Tx) error {
		for _, child := range children {
			if child != "" {
				if _, err := tx.Child(child); err != nil {
					return err
				}
			}
			if err := s.record(tx, school.Unlocked, child, school.Detail{}); err != nil {
				return err
			}
		}
		return nil
	})
}
