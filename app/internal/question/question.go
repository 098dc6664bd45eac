// Package question decides whether a guess, in someone's own words, answers a
// question. It does no I/O.
package question

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"pawpass/app/internal/school"
)

const (
	extraWords = 2
	// A word of up to this many letters is forgiven one edit, and a longer one two.
	shortWord = 8

	longestText = 200
	mostAnswers = 10
)

// Clean tidies a question as it was written, and refuses one that nobody could answer.
func Clean(q school.Question) (school.Question, error) {
	tidy := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	written := q.Answers
	q.Text, q.Answers = tidy(q.Text), nil
	for _, answer := range written {
		if answer = tidy(answer); answer != "" {
			q.Answers = append(q.Answers, answer)
		}
	}
	tooLong := func(text string) bool { return utf8.RuneCountInString(text) > longestText }
	switch {
	case q.Text == "":
		return q, school.Errorf(school.Invalid, "A question is empty. Choose one, or write your own.")
	case len(q.Answers) == 0 || len(q.Answers) > mostAnswers:
		return q, school.Errorf(school.Invalid, "Give the question %q 1 to %d answers.", q.Text, mostAnswers)
	case tooLong(q.Text) || slices.ContainsFunc(q.Answers, tooLong):
		return q, school.Errorf(school.Invalid, "A question or an answer is over %d letters long. Shorten it.", longestText)
	}
	for _, answer := range q.Answers {
		if len(languageOf(q).readings(answer)[0]) == 0 {
			return q, school.Errorf(school.Invalid, "The answer %q has no word or number in it. Write it in words.", answer)
		}
	}
	return q, nil
}

// Passes reports whether guess is one of the question's answers, give or take
// the slips of someone who knows it.
func Passes(q school.Question, guess string) bool {
	if utf8.RuneCountInString(guess) > longestText {
		return false
	}
	extra := extraWords
	if q.Alone {
		extra = 0
	}
	language := languageOf(q)
	guesses := language.readings(guess)
	for _, answer := range q.Answers {
		for _, wanted := range language.readings(answer) {
			if slices.ContainsFunc(guesses, func(given []word) bool { return covers(given, wanted, extra) }) {
				return true
			}
		}
	}
	return false
}

// covers reports whether each wanted word has a given word of its own, with
// few words and no numbers left over.
func covers(given, wanted []word, extra int) bool {
	// An answer such as "The Who" has nothing but stop words, so there they count.
	if telling := withoutStopWords(wanted); len(telling) > 0 {
		given, wanted = withoutStopWords(given), telling
	}
	if len(wanted) == 0 || len(given) > len(wanted)+extra || numbersIn(given) != numbersIn(wanted) {
		return false
	}
	// pairedWith holds, for each given word, the wanted word that it stands for.
	pairedWith := make([]*word, len(given))
	var pair func(w *word, tried []bool) bool
	pair = func(w *word, tried []bool) bool {
		for i := range given {
			if tried[i] || !w.matches(given[i]) {
				continue
			}
			if tried[i] = true; pairedWith[i] == nil || pair(pairedWith[i], tried) {
				pairedWith[i] = w
				return true
			}
		}
		return false
	}
	for i := range wanted {
		if !pair(&wanted[i], make([]bool, len(given))) {
			return false
		}
	}
	return true
}

// matches compares the words as typed too, since a slip in an ending stops it being stemmed.
func (w word) matches(given word) bool {
	if w.number || given.number {
		return w.text == given.text
	}
	return near(w.stem, given.stem) || near(w.text, given.text)
}

func near(wanted, given string) bool {
	forgiven := 1
	if letters := utf8.RuneCountInString(wanted); letters < 2 {
		forgiven = 0
	} else if letters > shortWord {
		forgiven = 2
	}
	return levenshtein.ComputeDistance(wanted, given) <= forgiven
}
