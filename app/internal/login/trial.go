package login

import (
	"time"

	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Trial is the step "prove" for a login that is kept in the database and not
// in a visit. It shares the child's lock-out and budget with every tablet.
type Trial struct {
	Child school.Child
	Board scheme.Board
	// NoSecret is set for a child who is meant to have none.
	NoSecret bool
	// Open is set if there is a secret, and a right answer would be believed.
	Open bool
}

// Candidate is a child and their board. It holds for as long as the store's revision does.
type Candidate struct{ place position }

// CandidateOf reads no events.
func CandidateOf(tx *store.Tx, child school.ChildID) (Candidate, error) {
	p, err := placeOf(tx, child)
	return Candidate{p}, err
}

// Trial reads where the child stands now.
func (c Candidate) Trial(tx *store.Tx) (_ Trial, err error) {
	p := c.place
	p.standing, err = StandingOf(tx, p.child.ID)
	return Trial{p.child, p.board, p.vouched(), err == nil && p.mayAnswer() && !p.vouched() && !p.standing.Spent(p.board)}, err
}

// Judge logs an answer to an open trial that began at started, and reports whether it was right.
func (s *Service) Judge(tx *store.Tx, t Trial, answer scheme.Answer, started time.Time) (bool, error) {
	moment, err := s.momentFor(tx, t.Child)
	if err != nil {
		return false, err
	}
	judged := t.Board.Judge(answer, moment)
	e := school.Event{At: moment.Now, Kind: school.Proved, Child: t.Child.ID, Tablet: school.OnTheWeb}
	e.Detail = school.Detail{Seconds: max(0, int(moment.Now.Sub(started).Seconds())), Code: judged.Code}
	if !judged.Right {
		e.Kind, e.Detail.Answer = school.Missed, judged.Mark
	}
	return judged.Right, tx.Append(e)
}
