// Package scheme holds the ways in which a child proves who they are, one
// file each. It does no I/O.
package scheme

import (
	crand "crypto/rand"
	"math/rand/v2"
	"slices"

	"pawpass/app/internal/school"
)

// Scheme is one way to prove who you are.
type Scheme interface {
	Facts() Facts
	// Board returns what the owner of secret is shown, or says why they cannot
	// be shown anything yet. wall is the wall that secret names, if any.
	Board(secret school.Secret, wall school.Wall) (Board, error)
}

// Assigner is a scheme whose secret is drawn at random, and so must be learnt.
type Assigner interface {
	Assign(r *rand.Rand, from Stock) (school.Secret, error)
}

// Stock is what an assigned secret is made of.
type Stock struct {
	// Own are the class's objects, which are used before the catalogue's.
	Own, Objects, Words, Sounds []Object
	Keys                        []school.Ref
	Grid                        school.Grid
	Scene                       Scene
}

// Facts are what a teacher chooses a scheme by.
type Facts struct {
	ID school.SchemeID
	// Odds are those at the defaults.
	Odds
	Suits []Need
}

// Need is something about a child that rules some schemes out.
type Need string

// The needs.
const (
	CannotRead    Need = "cannot-read"
	CannotSee     Need = "cannot-see"
	CannotHear    Need = "cannot-hear"
	UsesSwitch    Need = "uses-switch"
	UnsteadyHands Need = "unsteady-hands"
	Forgets       Need = "forgets"
)

// All returns every scheme.
func All() []Scheme {
	return []Scheme{
		faces{}, doodles{}, objects{}, tilesObjects{}, tilesScene{}, tilesWords{}, picturePIN{}, sounds{},
		pattern{}, questions{}, password{}, code{}, approval{},
	}
}

// Find returns the scheme with this id.
func Find(id school.SchemeID) (Scheme, error) {
	all := All()
	i := slices.IndexFunc(all, func(s Scheme) bool { return s.Facts().ID == id })
	if i < 0 {
		return nil, school.Errorf(school.Invalid, "There is no scheme %q. \"pawpass schemes\" lists them.", id)
	}
	return all[i], nil
}

// IsAssigned reports whether a scheme's secret is drawn at random.
func IsAssigned(id school.SchemeID) bool {
	found, _ := Find(id)
	_, assigned := found.(Assigner)
	return assigned
}

// ForAge returns the scheme that suits an age. An unknown age gets the easiest.
func ForAge(age school.AgeBand) school.SchemeID {
	switch age {
	case school.Age8Up:
		return Objects
	case school.Age6to7:
		return Doodles
	default:
		return Faces
	}
}

// IsDefault reports whether a scheme is one that an age leads to, and so may not have been chosen.
func IsDefault(id school.SchemeID) bool { return id == Faces || id == Doodles || id == Objects }

// StrongerThan returns the next scheme for a child who has outgrown this
// board, or "". Only a wall is outgrown: any other scheme may have been chosen
// for a need, and children recall too little of tiles for those to be a default.
func StrongerThan(b Board) school.SchemeID {
	for _, s := range []Scheme{doodles{}, objects{}} {
		if b.Kind != "" && s.Facts().Secrets > b.Secrets {
			return s.Facts().ID
		}
	}
	return ""
}

// NewRand returns a generator whose output cannot be predicted.
func NewRand() *rand.Rand {
	var seed [32]byte
	_, _ = crand.Read(seed[:]) // It cannot fail: it stops the program instead.
	return rand.New(rand.NewChaCha8(seed))
}
