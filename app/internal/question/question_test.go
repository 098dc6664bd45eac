package question_test

import (
	"strings"
	"testing"

	"pawpass/app/internal/question"
	"pawpass/app/internal/school"
)

func check(t *testing.T, q school.Question, pass, fail []string) {
	t.Helper()
	for want, guesses := range map[bool][]string{true: pass, false: fail} {
		for _, guess := range guesses {
			if question.Passes(q, guess) != want {
				t.Errorf("%q for %q: want passing to be %v", guess, q.Answers, want)
			}
		}
	}
}

func TestSlipsAreForgivenAndOtherAnswersAreNot(t *testing.T) {
	for answer, guesses := range map[string][2][]string{
		"Terrier":             {{"Teriers", "TERRIER!", "it is a terrier", "terrir"}, {"", "the", "tarier", "poodle"}},
		"seattle":             {{"seattle downtown", "rainy old Seattle"}, {"portland tacoma boise seattle", "seattle 5"}},
		"gabe's grandparents": {{"Gabe’s grandparent", "grandparents of gabe", "gabes granparants"}, {"grandparents", "gabe"}},
		"2005 and 2007":       {{"2007, 2005", "in 2005 & 2007", "2005-2007"}, {"2003 2004 2005 2006 2007", "2005 2006 2007", "2005 2008", "2005"}},
		"Café Zoë":            {{"cafe zoe", "CAFE\u0301 ZOE"}, {"cafe"}},
		"Spider-Man":          {{"spiderman", "spider man"}, {"spider"}},
		"chocolate":           {{"choclat", "chokolate"}, {"choklat"}},
		"elephant":            {{"elephent"}, {"elefant"}},
		"vitamin C":           {{"c vitamins"}, {"vitamin d"}},
		"seven":               {{"7", "seven years"}, {"even", "six seven", "8"}},
		"1,000":               {{"1000"}, {"1 000", "100"}},
		"3.5":                 {{"3.5 metres"}, {"35", "5.3", "3 5"}},
		"12":                  {{"twelve"}, {"1-2", "13"}},
		"3rd":                 {{"the 3rd"}, {"2nd", "3rd 4th"}},
		"cat hat":             {{"hat cat", "bat cat"}, {"bat", "cat dog"}},
		"The It":              {{"it, the"}, {"the", "a an"}},
		"Will Smith":          {{"will smith"}, {"smith"}},
		"Łódź":                {{"lodz"}, {"lund"}},
		"Москва":              {{"москва"}, {"минск"}},
	} {
		check(t, school.Question{Answers: []string{answer}}, append(guesses[0], answer), guesses[1])
	}
}

func TestTheAuthorCanDemandTheAnswerAloneAndListAlternatives(t *testing.T) {
	q := school.Question{Answers: []string{"Seattle", "the Emerald City"}, Alone: true}
	check(t, q, []string{"in seatle", "emerald city"}, []string{"seattle downtown", "emerald", "seattle emerald city"})
}

func TestSpanishHasItsOwnStemsStopWordsAndNumbers(t *testing.T) {
	q := school.Question{Answers: []string{"los ratones de la abuela", "once"}, Alone: true, Language: "es"}
	check(t, q, []string{"el ratón de mi abuela", "11"}, []string{"la abuela", "doce"})
}

func TestAnAnswerFromAShortListIsWarnedOf(t *testing.T) {
	for answer, want := range map[string]question.Weakness{
		"Blue": "colour", "light blue": "colour", "azul": "colour", "on Mondays": "weekday", "in May": "month", "7": "small-number",
		"twelve": "small-number", "No.": "yes-no", "Sí": "yes-no", "Rex": "given-away", "blue whale": "", "2005": "", "Biscuit": "",
	} {
		if got := question.WeaknessOf(school.Question{Text: "Rex or who?", Answers: []string{"Marmalade", answer}}); got != want {
			t.Errorf("%q is %q, want %q", answer, got, want)
		}
	}
}

func TestAQuestionThatNobodyCouldAnswerIsRefused(t *testing.T) {
	for _, q := range []school.Question{
		{Answers: []string{"a"}}, {Text: "Who?"}, {Text: "Who?", Answers: []string{" "}}, {Text: "Who?", Answers: []string{"🐶!"}},
		{Text: "Who?", Answers: []string{strings.Repeat("a", 201)}},
	} {
		if _, err := question.Clean(q); school.CodeOf(err) != school.Invalid {
			t.Errorf("%+v: %v", q, err)
		}
	}
}

func FuzzAnAcceptedAnswerPassesAsItself(f *testing.F) {
	f.Add("gabe's 1,000 Spider-Men", "1.2.3")
	f.Fuzz(func(t *testing.T, answer, guess string) {
		q, err := question.Clean(school.Question{Text: "Who?", Answers: []string{answer}, Alone: true})
		question.Passes(q, guess)
		if err == nil && !question.Passes(q, q.Answers[0]) {
			t.Errorf("%q fails as itself", answer)
		}
	})
}
