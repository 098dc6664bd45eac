package scheme

import "pawpass/app/internal/school"

// Doodles is finding one's own drawings on a wall, in any order.
const Doodles school.SchemeID = "doodles"

// DoodleCount is how many drawings make a secret.
const DoodleCount = 2

type doodles struct{}

func (doodles) Facts() Facts {
	return Facts{Doodles, oneOf(choose(school.WallSize, DoodleCount)), []Need{CannotRead, CannotHear, Forgets}}
}

func (doodles) Board(secret school.Secret, wall school.Wall) (Board, error) {
	return wallBoard(Doodles, secret, wall)
}
