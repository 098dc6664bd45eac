package enrol

import (
	"context"
	"slices"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// rightInARow is how often a secret is practised. Nothing is learnt by giving
// the same answers twice, or by waiting for another code.
func (n *Enrolment) rightInARow() int {
	if n.Scheme == scheme.Questions || n.Scheme == scheme.Code {
		return 1
	}
	return 2
}

func (n *Enrolment) show(e *classroom.Editor) (err error) {
	if n.Scheme == scheme.Approval {
		return school.Errorf(school.Conflict, "This child has no secret to show: a teacher vouches for each login.")
	}
	if err := e.Rehang(); err != nil {
		return err
	}
	if n.Child, err = e.Child(n.Child.ID); err != nil {
		return err
	}
	if n.board, err = classroom.BoardOf(e.Tx, n.Child); err != nil {
		return err
	}
	// The demonstration is of swiping through pages of pictures.
	n.watched = n.watched || !scheme.IsDefault(n.Scheme)
	return n.reveal()
}

// reveal shows the secret. A typed one is never shown again: it is written
// anew while it is a draft, and after that only practised.
func (n *Enrolment) reveal() error {
	switch {
	case n.draft.IsSet():
		return n.write()
	case len(n.board.Secret) == 0:
		n.deal(Practise)
	case n.board.Fixed && n.board.Rows > 0:
		n.deal(Show)
	default:
		alone := n.board
		alone.Groups = slices.Collect(slices.Chunk(n.board.Secret, 1))
		n.Step, n.Challenge = Show, alone.Deal(scheme.NewRand())
		n.Hints = slices.Concat(n.Challenge.Pages...)
	}
	return nil
}

func (n *Enrolment) deal(step Step) {
	n.Step, n.Challenge, n.Hints = step, n.board.Deal(scheme.NewRand()), nil
	if step == Show || step == Hint {
		n.Hints = n.Challenge.TilesOf(n.board.Secret)
	}
}

// Next moves on from looking at the secret or watching the demonstration.
func (n *Enrolment) Next() error {
	if err := n.expect(Show, Watch); err != nil {
		return err
	}
	switch n.Missed = false; {
	case !n.watched:
		n.watched = true
		n.deal(Watch)
	case scheme.IsAssigned(n.Scheme):
		n.deal(Hint)
	default:
		n.deal(Practise)
	}
	return nil
}

// Answer takes a new pattern, or judges one practice. After enough right ones
// with no hint the child is enrolled, and starts with no misses against them.
func (n *Enrolment) Answer(ctx context.Context, reply scheme.Reply) error {
	if err := n.expect(Compose, Hint, Practise); err != nil {
		return err
	}
	answer, err := n.Challenge.Resolve(reply)
	if err != nil {
		return err
	}
	if n.Step == Compose {
		return n.compose(ctx, answer.Picks)
	}
	verdict := n.board.Exact().Judge(answer, scheme.Moment{Now: n.classes.Clock()})
	switch n.Missed = !verdict.Right; {
	case n.Step == Hint && n.Missed:
		n.deal(Hint)
	case n.Step == Hint:
		n.deal(Practise)
	case n.Missed:
		n.Right = 0
		return n.reveal()
	case n.Right+1 < n.rightInARow():
		n.Right++
		n.deal(Practise)
	default:
		return n.change(ctx, func(e *classroom.Editor, next *Enrolment) error { return next.finish(e, verdict) })
	}
	return nil
}

func (n *Enrolment) finish(e *classroom.Editor, last scheme.Verdict) error {
	n.Step, n.Right, n.Challenge = Done, n.Right+1, scheme.Challenge{}
	if n.draft.IsSet() {
		if err := n.keepDraft(e); err != nil {
			return err
		}
	}
	if n.Scheme == n.Child.Scheme && !n.Child.Enrolled {
		n.Child.Enrolled = true
		if err := e.SaveChild(&n.Child); err != nil {
			return err
		}
	}
	settings, err := e.Settings()
	if err != nil {
		return err
	}
	return e.Append(school.Event{
		At: e.Clock(), Kind: school.Unlocked, Child: n.Child.ID, Tablet: settings.Tablet.ID,
		Detail: school.Detail{Practised: true, Code: last.Code},
	})
}
