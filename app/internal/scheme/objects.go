package scheme

import (
	"math/rand/v2"

	"pawpass/app/internal/school"
)

// Objects is finding one assigned object on each of four pages of nine.
const Objects school.SchemeID = "objects"

var objectPages = paged{pages: 4, size: 9}

type objects struct{}

func (objects) Facts() Facts {
	return Facts{Objects, objectPages.odds(), []Need{CannotRead, CannotHear, UsesSwitch, UnsteadyHands}}
}

func (objects) Board(secret school.Secret, _ school.Wall) (Board, error) {
	return objectPages.board(Objects, secret)
}

func (objects) Assign(r *rand.Rand, from Stock) (school.Secret, error) {
	return objectPages.assign(r, from.Own, from.Objects)
}
