package school

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// Language is a BCP 47 tag, such as "es" or "pt-BR".
type Language string

// The languages whose text ships with Pawpass.
const (
	English Language = "en"
	Spanish Language = "es"
)

// BuiltInLanguages can be chosen on any tablet. A Voice adds another.
var BuiltInLanguages = []Language{English, Spanish}

var languageTag = regexp.MustCompile(`^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?$`)

// ParseLanguage reads a language with an optional script and region, in any letter case.
func ParseLanguage(tag string) (Language, bool) {
	parts := languageTag.FindStringSubmatch(strings.ToLower(strings.ReplaceAll(tag, "_", "-")))
	if parts == nil {
		return "", false
	}
	if script := parts[2]; script != "" {
		parts[2] = strings.ToUpper(script[:1]) + script[1:]
	}
	parts[3] = strings.ToUpper(parts[3])
	return Language(strings.Join(slices.DeleteFunc(parts[1:], func(part string) bool { return part == "" }), "-")), true
}

// Base drops the script and the region.
func (l Language) Base() Language {
	base, _, _ := strings.Cut(string(l), "-")
	return Language(base)
}

// LanguageOf returns the nearest choice: the child's, the class's or the tablet's.
func (s Settings) LanguageOf(class Class, child Child) Language {
	return cmp.Or(child.Language, class.Language, s.Language, English)
}

// Voice is what a school has recorded and captioned in one language.
type Voice struct {
	// ID and the recordings' ids are random, so the database does not show the language.
	ID       string   `json:"id"`
	Language Language `json:"language"`
	// Edition changes with every change, so that a screen knows to fetch it again.
	Edition string `json:"edition"`
	// Captions and Recordings are keyed by line.
	Captions   map[string]string `json:"captions"`
	Recordings map[string]string `json:"recordings"`
}

// VoiceFiles is a Voice as it travels: in a pack, a backup or a class copy.
type VoiceFiles struct {
	Language Language          `json:"language"`
	Captions map[string]string `json:"captions"`
	Sounds   map[string][]byte `json:"sounds"`
}
