package question

import (
	"slices"
	"strconv"

	"pawpass/app/internal/school"
)

// smallNumber covers ages, days of the month and the sizes of families.
const smallNumber = 100

// Weakness is why a stranger could guess an answer.
type Weakness string

// The weaknesses.
const (
	Colour      Weakness = "colour"
	Weekday     Weakness = "weekday"
	Month       Weakness = "month"
	SmallNumber Weakness = "small-number"
	YesOrNo     Weakness = "yes-no"
	GivenAway   Weakness = "given-away" // by the question's own words
)

// WeaknessOf returns the weakness of the first answer that has one, or "".
func WeaknessOf(q school.Question) Weakness {
	own := languageOf(q)
	asked := own.readings(q.Text)[0]
	for _, answer := range q.Answers {
		// A family may answer in another language than the tablet's.
		for _, l := range []language{own, inEnglish, inSpanish} {
			if found := l.weakness(withoutStopWords(l.readings(answer)[0])); found != "" {
				return found
			}
		}
		words := withoutStopWords(own.readings(answer)[0])
		if all(words, func(w word) bool { return slices.Contains(asked, w) }) {
			return GivenAway
		}
	}
	return ""
}

func (l language) weakness(words []word) Weakness {
	for weakness, list := range l.few {
		if all(words, func(w word) bool { return listed(list, w.text) || listed(list, w.stem) }) {
			return weakness
		}
	}
	if len(words) == 1 {
		if number, err := strconv.Atoi(words[0].text); err == nil && number <= smallNumber {
			return SmallNumber
		}
	}
	return ""
}

func all(words []word, test func(word) bool) bool {
	return len(words) > 0 && !slices.ContainsFunc(words, func(w word) bool { return !test(w) })
}
