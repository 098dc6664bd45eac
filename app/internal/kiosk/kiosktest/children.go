package kiosktest

import (
	"encoding/json"
	"sync"
	"testing"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/picture/picturetest"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Secret gives a child a secret.
type Secret func(*classroom.Editor, *school.Child) error

// The secrets that need no pictures of the child's own.
var (
	IllustratedFace Secret = (*classroom.Editor).AssignFace
	Objects         Secret = (*classroom.Editor).AssignObjects
)

// Photos is a secret of one painted portrait for each seed.
func Photos(t testing.TB, seeds ...uint64) Secret {
	var photos []picture.Clean
	for _, seed := range seeds {
		photos = append(photos, Photo(t, seed))
	}
	return func(e *classroom.Editor, child *school.Child) error { return e.SetFaces(child, photos) }
}

// Doodles is a secret of two finger drawings.
func Doodles(t testing.TB, first, second uint64) Secret {
	drawings := []picture.Clean{Doodle(t, first), Doodle(t, second)}
	return func(e *classroom.Editor, child *school.Child) error { return e.SetDoodles(child, drawings) }
}

var photos sync.Map

// Photo returns a clean face. Seeds 0 to 299 are all unlike each other.
func Photo(t testing.TB, seed uint64) picture.Clean {
	t.Helper()
	if known, ok := photos.Load(seed); ok {
		return known.(picture.Clean)
	}
	face, err := picture.Face(picturetest.Portrait(seed, 240, 240))
	Check(t, err)
	photos.Store(seed, face)
	return face
}

// Strokes returns a scribble as a finger would send it.
func Strokes(seed uint64) (strokes []picture.Stroke) {
	for _, stroke := range picturetest.Strokes(seed) {
		strokes = append(strokes, stroke)
	}
	return strokes
}

// Doodle returns a clean finger drawing.
func Doodle(t testing.TB, seed uint64) picture.Clean {
	t.Helper()
	drawing, err := picture.FingerDoodle(Strokes(seed))
	Check(t, err)
	return drawing
}

// AddClass adds an empty class.
func (k *Tablet) AddClass(name string) school.ClassID {
	k.t.Helper()
	var class school.Class
	k.Edit(func(e *classroom.Editor) (err error) {
		class, err = e.AddClass(name)
		return err
	})
	return class.ID
}

// AddChild adds a child with no secret.
func (k *Tablet) AddChild(class school.ClassID, name string, age school.AgeBand) school.ChildID {
	k.t.Helper()
	var child school.Child
	k.Edit(func(e *classroom.Editor) (err error) {
		child, err = e.AddChild(school.Child{Name: name, Age: age}, []school.ClassID{class})
		return err
	})
	return child.ID
}

// AddReady adds a child who has learnt their secret.
func (k *Tablet) AddReady(class school.ClassID, name string, secret Secret) school.ChildID {
	k.t.Helper()
	id := k.AddChild(class, name, school.AgeUnknown)
	k.EditChild(id, func(e *classroom.Editor, child *school.Child) error {
		if err := secret(e, child); err != nil {
			return err
		}
		child.Enrolled = true
		return e.SaveChild(child)
	})
	return id
}

// AddFiller gives every class these pictures as filler.
func (k *Tablet) AddFiller(purpose school.Purpose, pictures ...picture.Clean) {
	k.t.Helper()
	k.Edit(func(e *classroom.Editor) error {
		e.TouchAllWalls()
		for _, p := range pictures {
			if err := e.AddPicture(school.Picture{ID: school.NewID[school.PictureID](), Purpose: purpose, Print: p.Print}, p.Data); err != nil {
				return err
			}
		}
		return nil
	})
}

// EditChild makes a teacher's change to one child.
func (k *Tablet) EditChild(id school.ChildID, edit func(*classroom.Editor, *school.Child) error) *store.Undo {
	k.t.Helper()
	return k.Edit(func(e *classroom.Editor) error {
		child, err := e.Child(id)
		if err != nil {
			return err
		}
		return edit(e, &child)
	})
}

// Child returns a child as stored now.
func (k *Tablet) Child(id school.ChildID) school.Child {
	k.t.Helper()
	return Read(k, func(tx *store.Tx) (school.Child, error) { return tx.Child(id) })
}

// Board returns what a child is shown.
func (k *Tablet) Board(id school.ChildID) scheme.Board {
	k.t.Helper()
	child := k.Child(id)
	return Read(k, func(tx *store.Tx) (scheme.Board, error) { return classroom.BoardOf(tx, child) })
}

// WhyNotReady returns "" for a child who can log in.
func (k *Tablet) WhyNotReady(id school.ChildID) string {
	k.t.Helper()
	child := k.Child(id)
	return Read(k, func(tx *store.Tx) (string, error) { return classroom.WhyNotReady(tx, child) })
}

// Image returns the bytes of a picture.
func (k *Tablet) Image(ref school.Ref) []byte {
	k.t.Helper()
	data, err := k.Classes.Image(k.t.Context(), ref)
	Check(k.t, err)
	return data
}

// Snapshot is equal at two moments if classes, children, walls and pictures are.
func (k *Tablet) Snapshot() string {
	k.t.Helper()
	all := []any{Read(k, (*store.Tx).Classes), Read(k, (*store.Tx).Children), Read(k, (*store.Tx).Walls)}
	for _, purpose := range []school.Purpose{
		school.SecretFace, school.SecretDoodle, school.FillerFace, school.FillerDoodle, school.Sketch, school.OwnAnimal, school.OwnObject, school.OwnScene,
	} {
		all = append(all, Read(k, func(tx *store.Tx) ([]school.Picture, error) { return tx.Pictures(purpose) }))
	}
	text, err := json.Marshal(all)
	Check(k.t, err)
	return string(text)
}
