package school

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

const longestUserName = 40

// UserKey is equal for user names that a child would take for the same.
func UserKey(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Inherited, r) {
			return -1
		}
		return r
	}, norm.NFKD.String(cases.Fold().String(name)))
}

// CleanUserName tidies the spaces in a user name, which may be empty, and refuses an unusable one.
func CleanUserName(name string) (string, error) {
	name = strings.Join(strings.Fields(name), " ")
	if utf8.RuneCountInString(name) > longestUserName || strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsGraphic(r) }) {
		return "", Errorf(Invalid, "A user name has up to %d letters, digits and signs. Type it again.", longestUserName)
	}
	return name, nil
}
