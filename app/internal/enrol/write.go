package enrol

import (
	"cmp"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

func (n *Enrolment) addSecond(id school.SchemeID) error {
	if err := classroom.CheckSecond(n.Child, id); err != nil {
		return err
	}
	n.Scheme = id
	return n.write()
}

// write asks for a typed secret. A code keeps its key, which an app may have by now.
func (n *Enrolment) write() (err error) {
	n.Step, n.Challenge = Write, scheme.Challenge{}
	if n.Scheme == scheme.Code && !n.draft.IsSet() {
		n.draft, n.CodeAddress, err = scheme.NewCode(cmp.Or(n.Child.UserName, n.Child.Name))
	}
	return err
}

// Written is a typed secret as its owner wrote it. A code needs neither part.
type Written struct {
	Password  string
	Questions []school.Question
}

// Write takes a typed secret, and moves on to practising it.
func (n *Enrolment) Write(w Written) error {
	err := n.expect(Write)
	draft := n.draft
	if err == nil && n.Scheme == scheme.Password {
		draft, err = scheme.NewPassword(w.Password)
	} else if err == nil && n.Scheme == scheme.Questions {
		draft, err = scheme.NewQuestions(w.Questions)
	}
	if err != nil {
		return err
	}
	method, err := scheme.Find(n.Scheme)
	if err != nil {
		return err
	}
	if n.board, err = method.Board(draft, school.Wall{}); err != nil {
		return err
	}
	n.draft, n.Missed = draft, false
	n.deal(Practise)
	return nil
}

// keepDraft saves a typed secret that has been practised.
func (n *Enrolment) keepDraft(e *classroom.Editor) error {
	draft := n.draft
	n.draft, n.CodeAddress = school.Secret{}, ""
	if n.Scheme == n.Child.Scheme {
		return e.SetSecret(&n.Child, draft)
	}
	n.Child.Second = school.SecondStep{Scheme: n.Scheme, Secret: draft}
	return e.SaveChild(&n.Child)
}
