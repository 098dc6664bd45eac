package login

import (
	"cmp"
	"context"
	"time"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Start begins a visit for the child whose animal was tapped. class is the one
// on whose screen that was; with none, it is the child's first.
func (s *Service) Start(ctx context.Context, child school.ChildID, class school.ClassID) (State, error) {
	v := &visit{State: State{ID: school.NewID[string](), Child: school.Child{ID: child}}, changed: make(chan struct{})}
	var p position
	err := s.Store.Update(ctx, func(tx *store.Tx) (err error) {
		if err := checkLink(tx, s.Clock()); err != nil {
			return err
		}
		if p, err = positionOf(tx, child); err != nil {
			return err
		}
		if v.dismissal, err = tx.LastID(school.Dismissed, child); err != nil {
			return err
		}
		return s.record(tx, school.Attempted, child, school.Detail{})
	})
	if err != nil {
		return State{}, err
	}
	v.class, v.started = class, s.Clock()
	if err := s.present(ctx, v, p); err != nil {
		return State{}, err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.visits[v.ID] = v
	return v.State, nil
}

// position is whether a child may answer now, and on which board.
type position struct {
	child    school.Child
	board    scheme.Board
	standing Standing
	notReady bool
}

func (p position) mayAnswer() bool { return !p.notReady && (p.vouched() || !p.standing.Locked()) }
func (p position) vouched() bool   { return p.board.Scheme == scheme.Approval }

func positionOf(tx *store.Tx, id school.ChildID) (position, error) {
	p, err := placeOf(tx, id)
	if err == nil && !p.notReady {
		p.standing, err = StandingOf(tx, id)
	}
	return p, err
}

// placeOf is the part of a position that does not come from the log.
func placeOf(tx *store.Tx, id school.ChildID) (position, error) {
	child, err := tx.Child(id)
	if err != nil {
		return position{}, err
	}
	board, err := classroom.ReadyBoard(tx, child)
	if school.CodeOf(err) == school.Conflict {
		return position{child: child, notReady: true}, nil
	}
	return position{child: child, board: board}, err
}

// present shows a fresh challenge, or sends the child to a grown-up.
func (s *Service) present(ctx context.Context, v *visit, p position) error {
	v.Child, v.NotReady = p.child, p.notReady
	if !p.mayAnswer() {
		v.move(Help, s.Clock())
		return nil
	}
	if p.vouched() {
		v.signs = signs{doubt: doubtNoSecret}
		return s.permit(ctx, v, "")
	}
	challenge := p.board.Deal(scheme.NewRand())
	v.board, v.Challenge = p.board, &challenge
	v.move(Prove, s.Clock())
	return nil
}

// Picture returns one picture of the visit's current challenge.
func (s *Service) Picture(ctx context.Context, id, tile string) ([]byte, error) {
	var ref school.Ref
	_, err := s.with(ctx, id, func(v *visit) (err error) {
		if v.Challenge == nil {
			return school.Errorf(school.NotFound, "This login has no challenge now.")
		}
		ref, err = v.Challenge.Picture(tile)
		return err
	})
	if err != nil {
		return nil, err
	}
	return s.Image(ctx, ref)
}

// Answer judges a whole answer. Right or wrong, it is in the log before
// anything is returned, so a full disk or a crash gives no free guess.
func (s *Service) Answer(ctx context.Context, id string, reply scheme.Reply) (State, error) {
	if s.CatchUp != nil {
		s.CatchUp(ctx)
	}
	return s.with(ctx, id, func(v *visit) error {
		if v.Step == Help {
			return nil
		}
		if v.Step != Prove {
			return wrongStep(v)
		}
		answer, err := v.Challenge.Resolve(reply)
		if err != nil {
			return err
		}
		var verdict school.EventKind
		var p position
		var found signs
		err = s.Store.Update(ctx, func(tx *store.Tx) (err error) {
			// Another visit may have used up the guesses, or a teacher changed the board.
			if p, err = positionOf(tx, v.Child.ID); err != nil || !p.mayAnswer() || !p.board.Same(v.board) {
				return err
			}
			moment, err := s.momentFor(tx, p.child)
			if err != nil {
				return err
			}
			judged := p.board.Judge(answer, moment)
			detail := school.Detail{Seconds: max(0, int(s.Clock().Sub(v.started).Seconds())), Code: judged.Code}
			if verdict = school.Proved; !judged.Right {
				verdict, detail.Answer = school.Missed, judged.Mark
			} else if found, err = s.signsOf(tx, p); err != nil {
				return err
			}
			if err := s.record(tx, verdict, v.Child.ID, detail); err != nil {
				return err
			}
			// This answer may itself put right the last miss of a sweep.
			if sweep, err := Swept(tx); err != nil {
				return err
			} else if sweep {
				found.doubt = cmp.Or(found.doubt, doubtSwept)
			}
			p, err = positionOf(tx, v.Child.ID)
			return err
		})
		if err != nil {
			return err
		}
		if verdict == school.Proved {
			v.signs = found
			return s.permit(ctx, v, "")
		}
		v.Missed = verdict == school.Missed
		return s.present(ctx, v, p)
	})
}

// momentFor finds the last code that the child used, in a login or a practice.
// It looks at all that is dated later too, in case the clock was turned back.
func (s *Service) momentFor(tx *store.Tx, child school.Child) (scheme.Moment, error) {
	const longerThanACodeLasts = 5 * time.Minute
	moment := scheme.Moment{Now: s.Clock()}
	if child.Scheme != scheme.Code && child.Second.Scheme != scheme.Code {
		return moment, nil
	}
	events, err := tx.Events(store.Filter{
		Child: child.ID, Kinds: []school.EventKind{school.Proved, school.Unlocked}, From: moment.Now.Add(-longerThanACodeLasts),
	})
	for _, e := range events {
		moment.LastCode = max(moment.LastCode, e.Detail.Code)
	}
	return moment, err
}

func wrongStep(v *visit) error {
	return school.Errorf(school.Conflict, "That cannot be done while the login is at the step %q.", v.Step)
}
