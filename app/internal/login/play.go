package login

import (
	"context"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Open starts a game from the shelf, or asks for it.
func (s *Service) Open(ctx context.Context, id string, chosen school.GameID) (State, error) {
	return s.with(ctx, id, func(v *visit) error {
		if v.Step != Play || v.Game != "" {
			return wrongStep(v)
		}
		return s.permit(ctx, v, chosen)
	})
}

// Back leaves a game, a request or a refusal: for the shelf if the child has
// been let in, and otherwise for the animals.
func (s *Service) Back(ctx context.Context, id string) (State, error) {
	return s.with(ctx, id, func(v *visit) error {
		if !v.Admitted {
			s.end(ctx, v)
			return nil
		}
		s.leaveGame(ctx, v)
		s.admit(ctx, v)
		return nil
	})
}

// End logs the child out.
func (s *Service) End(ctx context.Context, id string) (State, error) {
	return s.with(ctx, id, func(v *visit) error {
		s.end(ctx, v)
		return nil
	})
}

// EndFor logs one child out of every visit; with no child, everyone.
func (s *Service) EndFor(ctx context.Context, child school.ChildID) {
	for _, state := range s.Visits(ctx) {
		if child == "" || state.Child.ID == child {
			_, _ = s.End(ctx, state.ID) // It fails only if the visit is gone.
		}
	}
}

// EndRemoved logs out the children who are no longer on the tablet.
func (s *Service) EndRemoved(ctx context.Context) {
	for _, state := range s.Visits(ctx) {
		_, err := store.Read(ctx, s.Store, func(tx *store.Tx) (school.Child, error) { return tx.Child(state.Child.ID) })
		if school.CodeOf(err) == school.NotFound {
			_, _ = s.End(ctx, state.ID) // It fails only if the visit is gone.
		}
	}
}

// Touch notes that the child is still there.
func (s *Service) Touch(ctx context.Context, id string) (State, error) {
	return s.with(ctx, id, func(v *visit) error {
		if v.Step != Ended {
			v.touched = s.Clock()
		}
		return s.advance(ctx, v)
	})
}

func (s *Service) end(ctx context.Context, v *visit) {
	if v.Step == Ended {
		return
	}
	s.leaveGame(ctx, v)
	v.Admitted, v.Refusal, v.permission = false, "", permission{}
	v.Child = school.Child{ID: v.Child.ID, Animal: v.Child.Animal}
	v.move(Ended, s.Clock())
}

// leaveGame cannot fail: a child can always leave, even with the disk full.
func (s *Service) leaveGame(ctx context.Context, v *visit) {
	ctx = context.WithoutCancel(ctx)
	if v.running != nil {
		v.running.Stop()
		v.running = nil
	}
	if !v.playingSince.IsZero() {
		v.left, v.leftAt = v.Game, s.Clock()
	}
	s.withdraw(ctx, v, approval.ByChild)
	s.stopMeter(ctx, v)
	v.Game = ""
}

// advance applies whatever has happened without the child: a decision, an
// unlock, a new rule, or the passing of time.
func (s *Service) advance(ctx context.Context, v *visit) (err error) {
	// A game's own idle time stands still while the tablet sleeps, so sleep is looked for first.
	if now := s.Clock(); school.Slept(now, v.touched) || s.dismissed(ctx, v) {
		s.end(ctx, v)
	}
	s.followGame(ctx, v)
	left := v.idleLimit() - school.Since(s.Clock(), v.touched)
	switch {
	case v.Step == Ended:
	case v.Step == Wait:
		err = s.collect(ctx, v)
	case left <= 0:
		// Time after the child should have been logged out is not theirs to pay for.
		if !v.playingSince.IsZero() {
			v.playingSince = v.playingSince.Add(-left)
		}
		s.end(ctx, v)
	case v.Step == Play:
		if v.Drowsy != (left <= v.Child.Access.Stretch(drowsyFor)) {
			v.Drowsy = !v.Drowsy
			v.warn()
		}
		s.enforce(ctx, v)
	case v.Step == Help:
		var p position
		p, err = store.Read(ctx, s.Store, func(tx *store.Tx) (position, error) { return positionOf(tx, v.Child.ID) })
		if err == nil && p.mayAnswer() {
			err = s.present(ctx, v, p)
		}
	}
	// The child, or the game that they asked for, has been removed.
	if school.CodeOf(err) == school.NotFound {
		s.end(ctx, v)
		return nil
	}
	return err
}

func (v *visit) idleLimit() time.Duration { return v.Child.Access.Stretch(v.usualIdleLimit()) }

func (v *visit) usualIdleLimit() time.Duration {
	switch {
	case v.Step == Play:
		return v.playIdle
	case v.Step == Help:
		return helpIdle
	case v.Step == Refused && v.Refusal != TooSoon && !v.Admitted:
		return goodbye
	default:
		return proveIdle
	}
}
