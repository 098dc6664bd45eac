// Package enrol takes a child, with a teacher beside them, from having no
// secret to having used it.
//
//	animal ──> draw, scene or compose ──> show ──> watch ──> hint ──> practise ──> done
//	   │                                   ▲─────────── a miss ─────────┤
//	   └─────> write (typed secrets) <──────────────────────────────────┘
//
// Each scheme has only the steps that it needs: watch where pages are swiped,
// and hint where the secret was assigned.
// Practice has no lock-out, so an enrolment must only ever be reached through
// the teacher's session.
package enrol

import (
	"context"
	"slices"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Step is what the screen shows.
type Step string

// The steps.
const (
	Animal   Step = "animal"
	Draw     Step = "draw"
	Scene    Step = "scene"
	Compose  Step = "compose"
	Write    Step = "write"
	Show     Step = "show"
	Watch    Step = "watch"
	Hint     Step = "hint"
	Practise Step = "practise"
	Done     Step = "done"
)

// Mode is why the teacher began.
type Mode string

// The modes.
const (
	Enrol  Mode = "enrol"   // from choosing an animal
	Reshow Mode = "reshow"  // the secret they have
	Reset  Mode = "reset"   // a new secret, the same animal
	MoveUp Mode = "move-up" // a new secret in the next stronger scheme

	// These add a second step, or replace the one that there is.
	SecondPassword Mode = "second-password"
	SecondCode     Mode = "second-code"
)

// Enrolment is one child's way through the steps. It is not safe for
// concurrent use.
type Enrolment struct {
	Step  Step
	Child school.Child
	// Animals are on offer in Animal.
	Animals []school.AnimalID
	// Drawings are those made so far in Draw.
	Drawings []picture.Clean
	// Scenes are on offer in Scene.
	Scenes []scheme.Scene
	// Scheme is the one being learnt: the child's own, or their second step's.
	Scheme school.SchemeID
	// Challenge is set in Compose, and from Show on. In Show it holds the secret
	// alone, unless the secret is a matter of places.
	Challenge scheme.Challenge
	// Hints are the secret's tiles, in Show and Hint.
	Hints []string
	// CodeAddress gives the key to an authenticator app, in Write.
	CodeAddress string
	// Right counts right answers in a row, and Missed is set after a wrong one.
	Right  int
	Missed bool
	// Undo takes back everything that the enrolment has changed.
	Undo *store.Undo

	classes classroom.Service
	board   scheme.Board
	watched bool
	// draft is a typed secret, which is saved only once it has been practised.
	draft school.Secret
}

// Begin starts an enrolment. A reset ends the old secret at once.
func Begin(ctx context.Context, classes classroom.Service, child school.ChildID, mode Mode) (*Enrolment, error) {
	n := &Enrolment{classes: classes, Child: school.Child{ID: child}, Step: Animal, watched: mode != Enrol}
	return n, n.change(ctx, func(e *classroom.Editor, next *Enrolment) (err error) {
		switch next.Scheme = next.Child.Scheme; mode {
		case SecondPassword:
			return next.addSecond(scheme.Password)
		case SecondCode:
			return next.addSecond(scheme.Code)
		case Reshow:
			return next.show(e)
		case MoveUp:
			return next.moveUp(e)
		case Reset:
			if err := e.ClearSecret(&next.Child); err != nil {
				return err
			}
			return next.provideSecret(e)
		default:
			if next.Animals, err = e.FreeAnimals(next.Child); err == nil && len(next.Animals) == 0 {
				return classroom.ErrNoFreeAnimal
			}
			return err
		}
	})
}

func (n *Enrolment) moveUp(e *classroom.Editor) error {
	board, err := classroom.BoardOf(e.Tx, n.Child)
	if err != nil {
		return err
	}
	stronger := scheme.StrongerThan(board)
	if stronger == "" {
		return school.Errorf(school.Conflict, "This child has no next scheme to move up to. Choose one on their page.")
	}
	n.Child.Scheme, n.Scheme, n.watched = stronger, stronger, false
	if err := e.ClearSecret(&n.Child); err != nil {
		return err
	}
	return n.provideSecret(e)
}

// change moves on only if the edit is saved.
func (n *Enrolment) change(ctx context.Context, edit func(*classroom.Editor, *Enrolment) error) error {
	next := *n
	undo, err := n.classes.Change(ctx, func(e *classroom.Editor) (err error) {
		if next.Child, err = e.Child(n.Child.ID); err != nil {
			return err
		}
		if n.Scheme != "" && n.Child.Scheme != next.Child.Scheme {
			return school.Errorf(school.Conflict, "The child's way of logging in has been changed meanwhile. Start again.")
		}
		return edit(e, &next)
	})
	if err == nil {
		next.Undo = n.Undo.Then(undo)
		*n = next
	}
	return err
}

func (n *Enrolment) expect(steps ...Step) error {
	if !slices.Contains(steps, n.Step) {
		return school.Errorf(school.Conflict, "That cannot be done while the enrolment is at the step %q.", n.Step)
	}
	return nil
}
