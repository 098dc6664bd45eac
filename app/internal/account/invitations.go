package account

import (
	"cmp"
	"context"
	"slices"
	"time"

	"pawpass/app/internal/question"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// How long each kind of invitation lasts. A letter may lie in a bag for weeks.
const (
	FamilyLife = 21 * 24 * time.Hour
	StaffLife  = 7 * 24 * time.Hour
	// OwnLife is for a link that adds a passkey to the account of whoever asked for it.
	OwnLife = 10 * time.Minute

	guessesAtAQuestion = 3
)

// Invitation is what a link gives to whoever uses it, once.
type Invitation struct {
	Admin   bool             `json:"admin,omitempty"`
	Teacher bool             `json:"teacher,omitempty"`
	Classes []school.ClassID `json:"classes,omitempty"`
	Child   school.ChildID   `json:"child,omitempty"`
	// Adult is set if it opens an account that exists.
	Adult school.AdultID `json:"adult,omitempty"`
	// First is set if it holds only while the hub has no administrator.
	First    bool             `json:"first,omitempty"`
	Question *school.Question `json:"question,omitempty"`
	Misses   int              `json:"misses,omitempty"`
	Expires  time.Time        `json:"expires"`
	// Holders end it by losing their post, their account or, for a tablet, the hub's trust.
	Holders []Holder `json:"holders,omitempty"`
}

const (
	invitations store.Tokens[Invitation] = "invitation"
	// latest holds the token of the one open invitation of each child and each account.
	latest store.Tokens[string] = "latest-invitation"
)

var errInvitation = school.Errorf(school.NotFound, "This invitation has been used, has expired or was replaced. Ask for a new one.")

// Invite returns a new invitation's token. It ends any earlier one for the same child or account.
func Invite(tx *store.Tx, i Invitation, now time.Time) (string, error) {
	if i.Question != nil {
		cleaned, err := question.Clean(*i.Question)
		if i.Question = &cleaned; err != nil {
			return "", err
		}
	}
	if err := i.checkSubjects(tx); err != nil {
		return "", err
	}
	token := school.NewID[string]()
	if subject := cmp.Or(string(i.Child), string(i.Adult)); subject != "" {
		if err := cmp.Or(Withdraw(tx, subject, now), latest.Put(tx, subject, token, i.Expires)); err != nil {
			return "", err
		}
	}
	return token, invitations.Put(tx, token, i, i.Expires)
}

func (i Invitation) checkSubjects(tx *store.Tx) (err error) {
	if i.Child != "" {
		_, err = tx.Child(i.Child)
	}
	for _, class := range i.Classes {
		if err == nil {
			_, err = tx.Class(class)
		}
	}
	return err
}

// Withdraw ends the open invitation of a child or an account, if there is one.
func Withdraw(tx *store.Tx, subject string, now time.Time) error {
	earlier, err := latest.Take(tx, subject, now)
	if err != nil {
		return unlessMissing(err)
	}
	return invitations.Delete(tx, earlier)
}

// ForLetter returns a child's open invitation, or makes one, so that printing a letter again ends no other.
func ForLetter(tx *store.Tx, child school.ChildID, by Holder, now time.Time) (token string, i Invitation, err error) {
	if token, err = latest.Get(tx, string(child), now); err == nil {
		i, err = Invited(tx.Whole(), token, now)
	}
	if school.CodeOf(err) != school.NotFound {
		if i.Expires = now.Add(FamilyLife); err != nil {
			return "", i, err
		}
		if !slices.Contains(i.Holders, by) {
			i.Holders = append(i.Holders, by)
		}
		return token, i, cmp.Or(invitations.Put(tx, token, i, i.Expires), latest.Put(tx, string(child), token, i.Expires))
	}
	i = Invitation{Child: child, Expires: now.Add(FamilyLife), Holders: []Holder{by}}
	token, err = Invite(tx, i, now)
	return token, i, err
}

// Recover shuts an account to all its passkeys, its password and its devices, and returns an invitation back into it.
func Recover(tx *store.Tx, id school.AdultID, by Holder, now time.Time) (string, error) {
	err := tx.EditAdult(id, func(a *school.Adult) error {
		*a = school.Adult{
			ID: a.ID, Name: a.Name, UserName: a.UserName, Language: a.Language,
			Admin: a.Admin, Teacher: a.Teacher, Classes: a.Classes, Wards: a.Wards, Recoveries: a.Recoveries + 1,
		}
		if by.Adult == id {
			by = HeldBy(*a)
		}
		return nil
	})
	if err != nil {
		return "", err
	}
	return Invite(tx, Invitation{Adult: id, Expires: now.Add(StaffLife), Holders: []Holder{by}}, now)
}

// HasAdmin reports whether anyone administers the hub.
func HasAdmin(tx *store.Tx) (bool, error) {
	staff, err := tx.Staff()
	return slices.ContainsFunc(staff, func(a school.Adult) bool { return a.Admin }), err
}

// Invited returns the invitation that a token stands for.
func Invited(tx *store.Tx, token string, now time.Time) (Invitation, error) {
	i, err := invitations.Get(tx, token, now)
	if err == nil && i.Child != "" {
		_, err = tx.Child(i.Child)
	}
	if err == nil && i.Adult != "" {
		_, err = tx.Adult(i.Adult)
	}
	for _, holder := range i.Holders {
		if err == nil {
			err = holder.check(tx, i)
		}
	}
	overtaken := false
	if err == nil && i.First {
		overtaken, err = HasAdmin(tx)
	}
	if overtaken || school.CodeOf(err) == school.NotFound {
		return i, errInvitation
	}
	return i, err
}

// answer fails unless guess answers the invitation's question, if it has one. The third miss ends it.
func (s *Service) answer(ctx context.Context, token, guess string) (i Invitation, err error) {
	var refusal error
	err = s.store.Update(ctx, func(tx *store.Tx) error {
		if i, err = Invited(tx, token, s.clock()); err != nil || i.Question == nil || question.Passes(*i.Question, guess) {
			return err
		}
		if i.Misses++; i.Misses >= guessesAtAQuestion {
			refusal = school.Errorf(school.NotFound, "That was the third wrong answer, so the invitation has ended. Ask for a new one.")
			return invitations.Delete(tx, token)
		}
		refusal = school.Errorf(school.Invalid, "That is not the answer. Tries left: %d.", guessesAtAQuestion-i.Misses)
		return invitations.Put(tx, token, i, i.Expires)
	})
	return i, cmp.Or(err, refusal)
}

// useUp gives an adult what the invitation holds.
func (s *Service) useUp(tx *store.Tx, token string, a *school.Adult) error {
	i, err := Invited(tx, token, s.clock())
	if err != nil {
		return err
	}
	if i.Adult != "" && i.Adult != a.ID {
		return school.Errorf(school.Conflict, "This link is for another account. Sign out, then open it again.")
	}
	a.Admin, a.Teacher = a.Admin || i.Admin, a.Teacher || i.Teacher
	a.Classes = slices.Compact(slices.Sorted(slices.Values(slices.Concat(a.Classes, i.Classes))))
	if _, already := a.RankFor(i.Child); i.Child != "" && !already {
		family, err := tx.FamilyOf(i.Child)
		if err != nil {
			return err
		}
		ward := school.Ward{Child: i.Child}
		if len(family) > 0 {
			last, _ := family[len(family)-1].RankFor(i.Child)
			ward.Rank = last + 1
		}
		a.Wards = append(a.Wards, ward)
	}
	return invitations.Delete(tx, token)
}

// Accept adds an invitation to the account of an adult who is signed in, as for a second child.
func (s *Service) Accept(ctx context.Context, adult school.AdultID, token, guess string) error {
	if _, err := s.answer(ctx, token, guess); err != nil {
		return err
	}
	return s.store.Update(ctx, func(tx *store.Tx) error {
		return tx.EditAdult(adult, func(a *school.Adult) error { return s.useUp(tx, token, a) })
	})
}
