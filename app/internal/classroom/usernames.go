package classroom

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const longestUserName = 40

// userKey is equal for user names that a child would take for the same.
func userKey(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Inherited, r) {
			return -1
		}
		return r
	}, norm.NFKD.String(cases.Fold().String(name)))
}

func withUserName(tx *store.Tx, name string) ([]school.Child, error) {
	key := userKey(name)
	children, err := tx.Children()
	return slices.DeleteFunc(children, func(c school.Child) bool { return key == "" || userKey(c.UserName) != key }), err
}

// SetUserName gives the child a name to type, or with "" takes it away.
func (e *Editor) SetUserName(child *school.Child, name string) error {
	name = strings.Join(strings.Fields(name), " ")
	if utf8.RuneCountInString(name) > longestUserName || strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsGraphic(r) }) {
		return school.Errorf(school.Invalid, "A user name has up to %d letters, digits and signs. Type it again.", longestUserName)
	}
	holders, err := withUserName(e.Tx, name)
	if err != nil {
		return err
	}
	for _, holder := range holders {
		if holder.ID != child.ID {
			return school.Errorf(school.Conflict, "%s already has the user name %q. Add a letter or a number.", holder.Name, holder.UserName)
		}
	}
	child.UserName = name
	return e.SaveChild(child)
}

// ChildNamed returns the child who has a user name. Copied classes can bring
// two together, and then it names neither.
func ChildNamed(tx *store.Tx, name string) (school.Child, error) {
	holders, err := withUserName(tx, name)
	if err != nil {
		return school.Child{}, err
	}
	if len(holders) != 1 {
		return school.Child{}, school.Errorf(school.NotFound, "Nobody has that user name. Check the spelling, or tap your animal.")
	}
	return holders[0], nil
}
