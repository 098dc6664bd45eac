package scheme

import (
	"pawpass/app/internal/question"
	"pawpass/app/internal/school"
)

// Questions is answering, in one's own words, each of up to MostQuestions. All
// are asked every time, or a guesser would start again until the easiest came.
const Questions school.SchemeID = "questions"

// MostQuestions is how many questions one child can have.
const MostQuestions = 3

type questions struct{}

func (questions) Facts() Facts {
	return Facts{ID: Questions, Suits: []Need{CannotSee, CannotHear, Forgets}}
}

func (questions) Board(secret school.Secret, _ school.Wall) (Board, error) {
	if len(secret.Questions) == 0 {
		return Board{}, errNoSecret
	}
	b := Board{Layout: Layout{Scheme: Questions}, typed: asked(secret.Questions)}
	for _, q := range secret.Questions {
		b.Asks = append(b.Asks, q.Text)
	}
	return b, nil
}

// NewQuestions makes a secret of questions that can be answered.
func NewQuestions(written []school.Question) (secret school.Secret, err error) {
	if len(written) == 0 || len(written) > MostQuestions {
		return secret, school.Errorf(school.Invalid, "Write 1 to %d questions.", MostQuestions)
	}
	for _, q := range written {
		if q, err = question.Clean(q); err != nil {
			return school.Secret{}, err
		}
		secret.Questions = append(secret.Questions, q)
	}
	return secret, nil
}

type asked []school.Question

func (a asked) judge(typed []string, _ Moment) Verdict {
	if len(typed) != len(a) {
		return Verdict{}
	}
	right := true
	for i, q := range a {
		right = question.Passes(q, typed[i]) && right
	}
	return Verdict{Right: right, Mark: fingerprint(typed)}
}
