// Package classroom makes a teacher's changes to classes, children and secrets,
// and keeps the walls in step with them.
package classroom

import (
	"context"
	"errors"
	"math/rand/v2"

	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Service opens editors on one store.
type Service struct {
	Store     *store.Store
	Catalogue *catalogue.Catalogue
	Clock     school.Clock
}

// Editor makes changes inside one transaction.
type Editor struct {
	*store.Tx
	Clock school.Clock
	// Family is set while a parent edits. Their rules and the school's never replace each other.
	Family    bool
	catalogue *catalogue.Catalogue
	rand      *rand.Rand
	// stale holds the classes whose walls may need rearranging.
	stale    map[school.ClassID]bool
	allStale bool
	rolls    map[school.ClassID]roll
}

// Change runs edit, then rearranges the walls that it touched, all in one
// transaction.
func (s Service) Change(ctx context.Context, edit func(*Editor) error) (*store.Undo, error) {
	return s.Store.Change(ctx, func(tx *store.Tx) error {
		e := &Editor{
			Tx: tx, Clock: s.Clock, catalogue: s.Catalogue, rand: scheme.NewRand(),
			stale: map[school.ClassID]bool{}, rolls: map[school.ClassID]roll{},
		}
		if err := edit(e); err != nil {
			return err
		}
		return e.Rehang()
	})
}

// widely runs work that must see the whole school, whatever the editor's reach.
func (e *Editor) widely(work func() error) error {
	narrow := e.Tx
	e.Tx = narrow.Whole()
	defer func() { e.Tx = narrow }()
	return work()
}

var errRehearsal = school.Errorf(school.Conflict, "only a rehearsal")

// Rehearse runs edit and keeps none of it.
func (s Service) Rehearse(ctx context.Context, edit func(*Editor) error) error {
	_, err := s.Change(ctx, func(e *Editor) error {
		if err := edit(e); err != nil {
			return err
		}
		return errRehearsal
	})
	if errors.Is(err, errRehearsal) {
		return nil
	}
	return err
}

// Image returns the bytes of any picture that a challenge can show.
func (s Service) Image(ctx context.Context, ref school.Ref) ([]byte, error) {
	id, stored := ref.StoredID()
	if !stored {
		return s.Catalogue.Picture(ref)
	}
	return store.Read(ctx, s.Store, func(tx *store.Tx) ([]byte, error) { return tx.Image(id) })
}

// BoardOf returns what the child is shown. An error with the code Conflict
// says why there is nothing to show yet.
func BoardOf(tx *store.Tx, child school.Child) (scheme.Board, error) {
	method, err := scheme.Find(child.Scheme)
	if err != nil {
		return scheme.Board{}, err
	}
	var wall school.Wall
	if child.Secret.Wall != "" {
		if wall, err = tx.Wall(child.Secret.Wall); err != nil {
			return scheme.Board{}, err
		}
	}
	return method.Board(child.Secret, wall)
}

// ErrNoFreeAnimal is why a child in an overfull class cannot log in.
var ErrNoFreeAnimal = school.Errorf(school.Conflict, "Every animal in the class is taken. Move the child to a smaller class.")

// ReadyBoard is BoardOf for a real login, which also needs the child to have
// learnt their secret, and has their second step.
func ReadyBoard(tx *store.Tx, child school.Child) (scheme.Board, error) {
	if child.Animal == "" {
		return scheme.Board{}, ErrNoFreeAnimal
	}
	board, err := BoardOf(tx, child)
	switch {
	case err != nil || child.Scheme == scheme.Approval:
	case !child.Enrolled:
		err = school.Errorf(school.Conflict, "Has not practised the secret yet. Finish enrolment.")
	case child.Second.Scheme != "":
		board.Then = new(scheme.Board)
		*board.Then, err = BoardOf(tx, school.Child{Scheme: child.Second.Scheme, Secret: child.Second.Secret})
	}
	return board, err
}

// WhyNotReady says what stands between the child and logging in, or "".
func WhyNotReady(tx *store.Tx, child school.Child) (string, error) {
	_, err := ReadyBoard(tx, child)
	if school.CodeOf(err) == school.Conflict {
		return err.Error(), nil
	}
	return "", err
}
