package scheme

import (
	"slices"
	"unicode/utf8"

	"pawpass/app/internal/passhash"
	"pawpass/app/internal/school"
)

// Password is typing a password that the child chose.
const Password school.SchemeID = "password"

const (
	shortestPassword, longestPassword = 8, 128
	fewestDifferentLetters            = 4
)

type password struct{}

func (password) Facts() Facts { return Facts{ID: Password, Suits: []Need{CannotSee, CannotHear}} }

func (password) Board(secret school.Secret, _ school.Wall) (Board, error) {
	if secret.PasswordHash == "" {
		return Board{}, errNoSecret
	}
	return Board{Layout: Layout{Scheme: Password, Asks: []string{""}}, chosenWell: true, typed: hashed(secret.PasswordHash)}, nil
}

// NewPassword makes a secret that holds only the password's hash.
func NewPassword(text string) (school.Secret, error) {
	if length := utf8.RuneCountInString(text); length < shortestPassword || length > longestPassword {
		return school.Secret{}, school.Errorf(school.Invalid,
			"A password has %d to %d characters. Three unrelated words make a good one.", shortestPassword, longestPassword)
	}
	if len(slices.Compact(slices.Sorted(slices.Values([]rune(text))))) < fewestDifferentLetters {
		return school.Secret{}, school.Errorf(school.Invalid, "That password only repeats itself. Three unrelated words make a good one.")
	}
	hash, err := passhash.Make(text)
	return school.Secret{PasswordHash: hash}, err
}

type hashed string

// judge marks each miss at random: a quick hash of a near miss would give the password away.
func (h hashed) judge(typed []string, _ Moment) Verdict {
	return Verdict{Right: len(typed) == 1 && passhash.Matches(typed[0], string(h)), Mark: school.NewID[string]()}
}
