package scheme

import (
	"math/rand/v2"

	"pawpass/app/internal/school"
)

// Sounds is recognising one assigned sound in each of four sets of six.
const Sounds school.SchemeID = "sounds"

var soundSets = paged{pages: 4, size: 6}

type sounds struct{}

func (sounds) Facts() Facts {
	return Facts{Sounds, soundSets.odds(), []Need{CannotRead, CannotSee, UsesSwitch, UnsteadyHands}}
}

func (sounds) Board(secret school.Secret, _ school.Wall) (Board, error) {
	return soundSets.board(Sounds, secret)
}

func (sounds) Assign(r *rand.Rand, from Stock) (school.Secret, error) {
	return soundSets.assign(r, from.Sounds)
}
