package rule_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"pawpass/app/internal/rule"
	"pawpass/app/internal/school"
)

var tuesday = time.Date(2026, time.March, 3, 15, 0, 0, 0, time.UTC)

func bookOf(t *testing.T, rules ...school.Rule) rule.Book {
	t.Helper()
	book := rule.Book{Zone: time.UTC}
	for _, r := range rules {
		tidy, err := rule.Tidy(r, tuesday)
		if err != nil {
			t.Fatal(err)
		}
		tidy.Family = r.Family
		book.Rules = append(book.Rules, tidy)
	}
	return book
}

func TestAWindowHasItsStartNotItsEndAndBelongsToTheDayItStarts(t *testing.T) {
	book := bookOf(t, school.Rule{Verdict: school.Deny, Days: []school.Day{"sat"}, From: "22:00", To: "7:00"})
	book.Zone = zone(t, "Europe/London")
	// London's clocks go forward in the night of Saturday 28 March 2026.
	for at, want := range map[string]school.Verdict{
		"2026-03-28T03:00:00Z": school.Allow, "2026-03-28T21:59:59Z": school.Allow, "2026-03-28T22:00:00Z": school.Deny,
		"2026-03-29T05:59:59Z": school.Deny, "2026-03-29T06:00:00Z": school.Allow, "2026-03-29T22:00:00Z": school.Allow,
	} {
		when, _ := time.Parse(time.RFC3339, at)
		if got := book.Decide(rule.Player{Child: ann}, "", when).Verdict; got != want {
			t.Errorf("%s: %s, want %s", at, got, want)
		}
	}
}

func TestAYesAnswersOnlyWhatItWasAskedAndOnlyAnAsk(t *testing.T) {
	later := tuesday.Add(time.Hour)
	for name, c := range map[string]struct {
		rule school.Rule
		yes  rule.Yes
		want school.Verdict
	}{
		"the login's, for a class's rule": {school.Rule{Verdict: school.Ask}, rule.Yes{Until: later}, school.Allow},
		"the login's, for a game's rule":  {school.Rule{Verdict: school.Ask, Game: "pairs"}, rule.Yes{Until: later}, school.Ask},
		"this game's":                     {school.Rule{Verdict: school.Ask}, rule.Yes{Game: "pairs"}, school.Allow},
		"another game's":                  {school.Rule{Verdict: school.Ask}, rule.Yes{Game: "counting"}, school.Ask},
		"run out":                         {school.Rule{Verdict: school.Ask}, rule.Yes{Until: tuesday}, school.Ask},
		"for a deny":                      {school.Rule{Verdict: school.Deny}, rule.Yes{Until: later}, school.Deny},
		"from before an exception": {
			school.Rule{Kind: school.Exception, Verdict: school.Ask, Until: later}, rule.Yes{Given: tuesday.Add(-time.Minute)}, school.Ask,
		},
	} {
		if got := bookOf(t, c.rule).Decide(rule.Player{Child: ann, Yeses: []rule.Yes{c.yes}}, "pairs", tuesday).Verdict; got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}

func TestAnAllowInsideAnAskOfTheSameWidthIsFlagged(t *testing.T) {
	book := bookOf(t, school.Rule{Verdict: school.Ask, Class: "oak", From: "09:00", To: "15:00"},
		school.Rule{Verdict: school.Allow, Class: "oak", From: "10:00", To: "11:00"},
		school.Rule{Verdict: school.Allow, Child: "ann", From: "12:00", To: "13:00"})
	for i, want := range []bool{false, true, false} {
		if book.Beaten(book.Rules[i], ann) != want {
			t.Errorf("rule %d: beaten should be %v", i, want)
		}
	}
}

func TestDaysAreReadAsPeopleWriteThem(t *testing.T) {
	for text, want := range map[string]string{
		"mon-fri": "[mon tue wed thu fri]", "Sun-Tue": "[mon tue sun]", "saturday, mon": "[mon sat]", "weekends": "[sat sun]",
		"thurs": "[thu]", "": "[]", "m": "[]", "mon-": "[]", "funday": "[]", "mon,,tue": "[]",
	} {
		if days, err := rule.ParseDays(text); fmt.Sprint(days) != want || (err != nil) != (want == "[]") {
			t.Errorf("%q: %v, %v", text, days, err)
		}
	}
}

func TestABadRuleIsRefusedWithItsCause(t *testing.T) {
	for cause, r := range map[string]school.Rule{
		`verdict "maybe"`: {Verdict: "maybe"},
		`"25:00"`:         {Verdict: school.Ask, From: "25:00"},
		`"3pm"`:           {Verdict: school.Ask, To: "3pm"},
		"no time at all":  {Verdict: school.Ask, From: "9:00", To: "09:00"},
		`"noday"`:         {Verdict: school.Ask, Days: []school.Day{"noday"}},
		"daily limit":     {Kind: school.Limit},
		"in the future":   {Kind: school.Pause, Until: tuesday},
	} {
		if _, err := rule.Tidy(r, tuesday); school.CodeOf(err) != school.Invalid || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: %v", cause, err)
		}
	}
}
