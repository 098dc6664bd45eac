package login

import (
	"context"
	"slices"
	"time"

	"pawpass/app/internal/school"
)

// lastSave is how long a game that has been stopped has to hand in its work.
const lastSave = 10 * time.Second

func (v *visit) shelved(id school.GameID) *school.Game {
	if i := slices.IndexFunc(v.Shelf, func(g school.Game) bool { return g.ID == id }); i >= 0 {
		return &v.Shelf[i]
	}
	return nil
}

// launch starts the visit's game, or leaves the child at the shelf with the reason.
func (s *Service) launch(ctx context.Context, v *visit) {
	if chosen := v.shelved(v.Game); chosen.Kind != "builtin" {
		err := school.Errorf(school.Unavailable, "%s can be played only in the tablet's own window.", chosen.Name)
		if s.Launcher != nil {
			v.running, err = s.Launcher.Launch(context.WithoutCancel(ctx), v.Child.ID, *chosen)
		}
		if err != nil {
			v.Game, v.GameTrouble, v.running = "", err.Error(), nil
			return
		}
		if v.Child.Access.Switches > 0 {
			v.running.HomeBySwitch()
		}
	}
	v.playingSince = s.Clock()
}

// followGame learns what has happened in a game that the kiosk's page cannot see.
func (s *Service) followGame(ctx context.Context, v *visit) {
	if v.running == nil {
		return
	}
	select {
	case <-v.running.Done():
		err := v.running.Err()
		s.leaveGame(ctx, v)
		if s.admit(ctx, v); err != nil {
			v.GameTrouble = err.Error()
		}
	default:
		if touched := s.Clock().Add(-v.running.Idle()); touched.After(v.touched) {
			v.touched = touched
		}
	}
}

// Playing returns the visit if the child is in, and what is open is this game.
func (s *Service) Playing(ctx context.Context, id string, game school.GameID) (State, error) {
	return s.with(ctx, id, func(v *visit) error {
		if v.Step != Play || v.Game != game {
			return wrongStep(v)
		}
		return nil
	})
}

// Saving is Playing for work that a game hands in, which it may do for a moment
// after it has been stopped.
func (s *Service) Saving(ctx context.Context, id string, game school.GameID) (State, error) {
	return s.with(ctx, id, func(v *visit) error {
		justLeft := v.left == game && school.Since(s.Clock(), v.leftAt) < lastSave
		if !justLeft && (v.Step != Play || v.Game != game) {
			return wrongStep(v)
		}
		return nil
	})
}
