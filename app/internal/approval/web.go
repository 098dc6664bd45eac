package approval

import (
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// CheckPatience is for a request that no desk holds. Its code is TooSoon if the child must wait before asking again.
func CheckPatience(tx *store.Tx, settings school.Settings, child school.Child, now time.Time) error {
	return checkPatience(tx, settings, Request{Child: child}, now)
}

// End returns when a yes that is given now runs out, or zero if it is for once. now is in the school's zone.
func (s Span) End(now time.Time) time.Time {
	dated, _ := Answer{Outcome: Allowed, For: s}.dated(Request{}, now) // An unknown span has no end, so it is for once.
	return dated.Until
}
