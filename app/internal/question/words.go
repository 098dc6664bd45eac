package question

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// word is one word of an answer or a guess, without case or accents.
type word struct {
	text, stem   string
	number, stop bool
}

var (
	// A point, comma, colon or slash between digits is part of the number.
	wordPattern = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?:\d[.,:/]\d|[\pL\pN\pM])+(?:[.,:/]\d+)*`) })
	thousands   = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\d{1,3}(?:,\d{3})+$`) })

	// These letters have no accent that Unicode can take off.
	plainLetters = strings.NewReplacer("ø", "o", "ł", "l", "đ", "d", "ı", "i", "æ", "ae", "œ", "oe")
	apostrophes  = strings.NewReplacer("'", "", "’", "", "‘", "", "`", "", "ʼ", "")
)

func plain(text string) string {
	bare := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Diacritic, r) && unicode.Is(unicode.Inherited, r) {
			return -1
		}
		return r
	}, norm.NFKD.String(strings.ReplaceAll(text, "´", "")))
	return apostrophes.Replace(plainLetters.Replace(norm.NFC.String(cases.Fold().String(bare))))
}

// readings returns the words of text with punctuation taken as a space, and
// again with it left out: "Spider-Man" is both "spider man" and "spiderman".
func (l language) readings(text string) [][]word {
	var apart, joined []word
	for chunk := range strings.FieldsSeq(plain(text)) {
		parts := wordPattern().FindAllString(chunk, -1)
		for _, part := range parts {
			apart = append(apart, l.word(part))
		}
		// Two numbers run together would be a third.
		if whole := strings.Join(parts, ""); len(parts) > 1 && numbersIn(apart[len(apart)-len(parts):]) < 2 {
			joined = append(joined, l.word(whole))
		} else {
			joined = append(joined, apart[len(apart)-len(parts):]...)
		}
	}
	return [][]word{apart, joined}
}

func (l language) word(text string) word {
	if digits, ok := l.number(text); ok {
		return word{text: digits, number: true}
	}
	if thousands().MatchString(text) {
		text = strings.ReplaceAll(text, ",", "")
	}
	if strings.ContainsFunc(text, unicode.IsNumber) {
		return word{text: text, number: true}
	}
	return word{text: text, stem: l.stem(text, true), stop: listed(l.stopWords, text)}
}

func listed(list, text string) bool { return slices.Contains(strings.Fields(list), text) }

func withoutStopWords(words []word) []word {
	return slices.DeleteFunc(slices.Clone(words), func(w word) bool { return w.stop })
}

func numbersIn(words []word) (count int) {
	for _, w := range words {
		if w.number {
			count++
		}
	}
	return count
}
