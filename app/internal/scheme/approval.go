package scheme

import "pawpass/app/internal/school"

// Approval has no secret: a teacher vouches for each login.
const Approval school.SchemeID = "approval"

type approval struct{}

func (approval) Facts() Facts {
	return Facts{ID: Approval, Suits: []Need{CannotRead, CannotSee, CannotHear, UsesSwitch, UnsteadyHands, Forgets}}
}

// Board has nothing to show, and accepts no answer.
func (approval) Board(school.Secret, school.Wall) (Board, error) {
	return Board{Layout: Layout{Scheme: Approval}}, nil
}
