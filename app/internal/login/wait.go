package login

import (
	"context"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/rule"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// replyPause lets a child see and hear a reply before a game covers the screen.
const replyPause = 4 * time.Second

func (s *Service) ask(ctx context.Context, v *visit, id school.GameID, request approval.Request) error {
	ticket, err := s.desk.Open(ctx, request)
	if err != nil && school.CodeOf(err) != school.TooSoon {
		return err
	}
	v.ticket, v.Game, v.Unproven, v.Message, v.Reply = ticket, id, request.Unproven(), "", ""
	if err != nil {
		s.refuse(v, TooSoon)
	} else {
		v.Refusal = ""
		v.move(Wait, s.Clock())
	}
	return nil
}

// AskForHelp asks a teacher to vouch for a child who is locked out. A yes covers
// this login only; the lock stays until a teacher lifts it.
func (s *Service) AskForHelp(ctx context.Context, id string) (State, error) {
	return s.with(ctx, id, func(v *visit) error {
		if v.Step != Help || v.NotReady {
			return wrongStep(v)
		}
		v.lockedOut, v.signs = true, signs{doubt: doubtLocked}
		return s.permit(ctx, v, "")
	})
}

// Excuse lets a child who was told no ask again now. Unlike an unlock, it says
// nothing about who they are, so a doubted request is made again with its doubt.
func (s *Service) Excuse(ctx context.Context, child school.ChildID) error {
	err := s.Store.Update(ctx, func(tx *store.Tx) error {
		if _, err := tx.Child(child); err != nil {
			return err
		}
		return s.record(tx, school.Excused, child, school.Detail{})
	})
	for _, state := range s.Visits(ctx) {
		if err != nil || state.Child.ID != child {
			continue
		}
		_, err = s.with(ctx, state.ID, func(v *visit) error {
			if v.Refusal != TooSoon {
				return nil
			}
			return s.permit(ctx, v, v.Game)
		})
	}
	return err
}

// Send adds a picture message to the request that the child is waiting on.
func (s *Service) Send(ctx context.Context, id string, message approval.Message) (State, error) {
	return s.with(ctx, id, func(v *visit) error {
		if v.ticket == nil {
			return wrongStep(v)
		}
		if err := s.desk.Send(v.ticket, message); err != nil {
			return err
		}
		v.Message = message
		v.announce()
		return nil
	})
}

// collect moves a waiting child on, if a grown-up or a change of rules has decided.
func (s *Service) collect(ctx context.Context, v *visit) error {
	if v.ticket != nil {
		_, answer := s.desk.Look(ctx, v.ticket)
		if answer.Outcome == approval.Pending {
			return s.reconsider(ctx, v)
		}
		if v.ticket, v.Reply = nil, answer.Reply; answer.Outcome != approval.Allowed {
			s.refuse(v, Refusal(answer.Outcome))
			return nil
		}
		// A vouch is also the yes to logging in, if that needed one.
		if answer.Until.IsZero() && v.decide(v.Game, s.Clock()).Verdict == school.Ask {
			v.once = append(v.once, rule.Yes{Game: v.Game, Given: s.Clock()})
		}
		if v.granted, v.doubt = true, ""; v.Reply != "" {
			v.move(Wait, s.Clock())
		}
	}
	if !v.granted {
		s.refuse(v, Refusal(approval.Cancelled))
		return nil
	}
	if v.Reply != "" && s.Clock().Sub(v.touched).Abs() < v.Child.Access.Stretch(replyPause) {
		return nil
	}
	// The rules may have closed while the yes was on its way.
	return s.permit(ctx, v, v.Game)
}

// reconsider withdraws a request that no longer needs a grown-up.
func (s *Service) reconsider(ctx context.Context, v *visit) error {
	if err := s.refresh(ctx, v); err != nil {
		return err
	}
	decision := v.decide(v.Game, s.Clock())
	switch {
	case decision.Verdict == school.Deny:
		s.withdraw(ctx, v, approval.ByRule)
		s.refuse(v, refusalFor(decision))
	case decision.Verdict.LetsIn() && v.doubt == "":
		s.withdraw(ctx, v, approval.ByRule)
		return s.permit(ctx, v, v.Game)
	case v.lockedOut && !v.Admitted:
		p, err := store.Read(ctx, s.Store, func(tx *store.Tx) (position, error) { return positionOf(tx, v.Child.ID) })
		if err != nil || p.standing.Locked() {
			return err
		}
		s.withdraw(ctx, v, approval.ByTeacher)
		v.lockedOut, v.signs = false, signs{}
		return s.present(ctx, v, p)
	}
	return nil
}

func (s *Service) withdraw(ctx context.Context, v *visit, by string) {
	if v.ticket != nil {
		_ = s.desk.Settle(ctx, v.ticket.ID, approval.Answer{Outcome: approval.Cancelled, By: by}) // It may just have ended.
	}
	v.ticket = nil
}
