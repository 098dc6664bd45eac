package login

import (
	"maps"
	"slices"
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	// An hour is unusual if, of at least loginsForAHabit logins, none was within usualSpread of it.
	loginsForAHabit = 20
	usualSpread     = time.Hour
)

// Why a teacher is asked to vouch, or is told.
const (
	doubtSpent     = "There have been many different wrong answers for this animal."
	doubtSwept     = "Someone has missed on several animals on this tablet."
	doubtElsewhere = "This child is already playing on another tablet."
	doubtTablet    = "This tablet is not one of their class's."
	doubtNoSecret  = "This child has no secret: a teacher vouches for each login."
	doubtLocked    = "This child missed three times and is asking for help."
	remarkMiss     = "The right answer came straight after a miss."
	remarkHour     = "This is an unusual hour for this child."
)

// signs are the reasons to think that a right answer came from someone else.
type signs struct {
	// doubt needs a teacher's word; remark is only passed on.
	doubt, remark string
}

// signsOf reads the signs around a right answer that is not yet in the log.
func (s *Service) signsOf(tx *store.Tx, p position) (signs, error) {
	settings, err := tx.Settings()
	if err != nil {
		return signs{}, err
	}
	events, err := tx.Events(store.Filter{Child: p.child.ID, Kinds: []school.EventKind{school.Proved}})
	if err != nil {
		return signs{}, err
	}
	playing, err := PlayingOn(tx, p.child.ID, s.Clock())
	var found signs
	switch {
	case p.standing.Spent(p.board):
		found.doubt = doubtSpent
	case slices.ContainsFunc(playing, func(id school.TabletID) bool { return id != settings.Tablet.ID }):
		found.doubt = doubtElsewhere
	case !belongs(settings.TabletClasses, p.child):
		found.doubt = doubtTablet
	case p.standing.Streak > 0 && !p.board.Strong() && !p.child.Access.SlipsEasily():
		found.remark = remarkMiss
	case unusual(events, s.Clock().In(settings.Zone())):
		found.remark = remarkHour
	}
	return found, err
}

func belongs(tabletClasses []school.ClassID, child school.Child) bool {
	return len(tabletClasses) == 0 ||
		slices.ContainsFunc(child.Classes(), func(class school.ClassID) bool { return slices.Contains(tabletClasses, class) })
}

// PlayingOn lists the tablets that have a booking for the child which has not run out or been closed.
func PlayingOn(tx *store.Tx, child school.ChildID, now time.Time) ([]school.TabletID, error) {
	events, err := tx.Events(store.Filter{
		Child: child, Kinds: []school.EventKind{school.Metered, school.Played}, From: now.Add(-2 * booking),
	})
	playing := map[school.TabletID]bool{}
	for _, e := range events {
		if playing[e.Tablet] = true; e.Kind == school.Played || e.Tablet == school.OnTheWeb {
			delete(playing, e.Tablet)
		}
	}
	return slices.Collect(maps.Keys(playing)), err
}

func unusual(logins []school.Event, now time.Time) bool {
	shown := func(at time.Time) time.Duration {
		hour, minute, _ := at.In(now.Location()).Clock()
		return time.Duration(hour)*time.Hour + time.Duration(minute)*time.Minute
	}
	return len(logins) >= loginsForAHabit && !slices.ContainsFunc(logins, func(e school.Event) bool {
		apart := (shown(e.At) - shown(now)).Abs()
		return min(apart, day-apart) <= usualSpread
	})
}
