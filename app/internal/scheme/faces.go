package scheme

import "pawpass/app/internal/school"

// Faces is finding a familiar adult, or up to MostFaces of them, on a wall.
const Faces school.SchemeID = "faces"

// MostFaces is how many faces one child's secret can have.
const MostFaces = 3

type faces struct{}

func (faces) Facts() Facts {
	return Facts{Faces, oneOf(school.WallSize), []Need{CannotRead, CannotHear, UsesSwitch, UnsteadyHands, Forgets}}
}

func (faces) Board(secret school.Secret, wall school.Wall) (Board, error) {
	return wallBoard(Faces, secret, wall)
}
