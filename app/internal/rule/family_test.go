package rule_test

import (
	"testing"
	"time"

	"pawpass/app/internal/rule"
	"pawpass/app/internal/school"
)

func TestOfTheSchoolsVerdictAndTheFamilysTheStricterWins(t *testing.T) {
	verdicts := []school.Verdict{school.Allow, school.Notify, school.Ask, school.Deny}
	for _, kind := range []school.RuleKind{school.Timetable, school.Exception} {
		for i, schools := range verdicts {
			for j, familys := range verdicts {
				book := bookOf(t, school.Rule{Verdict: schools, Class: "oak"},
					school.Rule{Kind: kind, Verdict: familys, Child: "ann", Family: true, Until: tuesday.Add(time.Hour)})
				if got := book.Decide(rule.Player{Child: ann}, "pairs", tuesday).Verdict; got != verdicts[max(i, j)] {
					t.Errorf("the school's %s and the family's %s %s: %s", schools, kind, familys, got)
				}
			}
		}
	}
}

func TestAnExceptionLiftsOnlyTheLimitOfWhoeverMadeIt(t *testing.T) {
	exception := func(v school.Verdict, family bool) school.Rule {
		return school.Rule{Kind: school.Exception, Verdict: v, Child: "ann", Family: family, Until: tuesday.Add(time.Hour)}
	}
	for _, family := range []bool{false, true} {
		limit := school.Rule{Kind: school.Limit, DailySeconds: 600, Child: "ann", Family: family}
		for want, rules := range map[school.Verdict][]school.Rule{
			school.Allow: {limit, exception(school.Allow, family)},
			school.Deny:  {limit, exception(school.Allow, !family)},
			school.Ask:   {limit, exception(school.Allow, family), exception(school.Ask, !family)},
		} {
			if got := bookOf(t, rules...).Decide(rule.Player{Child: ann, Used: rule.Used{"pairs": time.Hour}}, "pairs", tuesday).Verdict; got != want {
				t.Errorf("with the limit the family's (%v): %s, want %s", family, got, want)
			}
		}
	}
}
