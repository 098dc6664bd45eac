package rule

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"pawpass/app/internal/school"
)

// Words puts rules and decisions as a teacher would say them.
type Words struct {
	Classes  map[school.ClassID]string
	Children map[school.ChildID]string
	Games    map[school.GameID]string
	Zone     *time.Location
}

var verdictWords = map[school.Verdict]string{
	school.Allow: "allow", school.Notify: "allow and tell a grown-up", school.Ask: "ask a grown-up", school.Deny: "no playing",
}

// Who names the class or child that a scope is about.
func (w Words) Who(s school.Scope) string {
	switch {
	case s.Child != "":
		return w.Children[s.Child]
	case s.Class != "":
		return w.Classes[s.Class]
	}
	return "Everyone"
}

// Rule describes a rule, such as "Oaks, Counting: allow, Monday to Friday, 15:00 to 16:00".
func (w Words) Rule(r school.Rule) string {
	who := w.Who(r.Scope())
	if r.Family {
		who += " (set by the family)"
	}
	if name, known := w.Games[r.Game]; known {
		who += ", " + name
	} else if r.Game != "" {
		who += ", a game that has been removed"
	}
	switch r.Kind {
	case school.Pause:
		return fmt.Sprintf("%s: paused until %s", who, w.time(r.Until))
	case school.Exception:
		return fmt.Sprintf("%s: %s until %s", who, verdictWords[r.Verdict], w.time(r.Until))
	case school.Limit:
		return fmt.Sprintf("%s: %s a day, %s", who, Duration(time.Duration(r.DailySeconds)*time.Second), days(r.Days))
	default:
		return fmt.Sprintf("%s: %s, %s, %s", who, verdictWords[r.Verdict], days(r.Days), hours(r))
	}
}

// Because says why a decision is what it is.
func (w Words) Because(d Decision) string {
	if d.Rule == nil {
		return "No rule covers this, so a child who has logged in is allowed."
	}
	rule := "“" + w.Rule(*d.Rule) + "”"
	switch {
	case d.Yes != nil:
		return fmt.Sprintf("A grown-up has said yes until %s to the rule %s.", w.time(d.Yes.Until), rule)
	case d.Rule.Kind == school.Pause:
		return fmt.Sprintf("A pause beats everything: %s.", rule)
	case d.Rule.Kind == school.Exception:
		return fmt.Sprintf("An exception beats the timetable: %s.", rule)
	case d.Rule.Kind == school.Limit:
		return fmt.Sprintf("The day's time is used up: %s.", rule)
	case d.Verdict == school.Deny:
		return fmt.Sprintf("A rule that says no beats all others in the timetable: %s.", rule)
	}
	return fmt.Sprintf("The narrowest rule decides, and among equals the stricter: %s.", rule)
}

func (w Words) time(at time.Time) string { return at.In(w.Zone).Format("15:04 on Mon 2 Jan") }

// Duration writes a length of time, such as "1 h 30 min".
func Duration(d time.Duration) string {
	var parts []string
	for _, unit := range []struct {
		size time.Duration
		name string
	}{{time.Hour, "h"}, {time.Minute, "min"}, {time.Second, "s"}} {
		if d >= unit.size {
			parts, d = append(parts, fmt.Sprintf("%d %s", int64(d/unit.size), unit.name)), d%unit.size
		}
	}
	if len(parts) == 0 {
		return "0 min"
	}
	return strings.Join(parts, " ")
}

func hours(r school.Rule) string {
	switch {
	case r.From == school.DayStart && r.To == school.DayEnd:
		return "all day"
	case r.To < r.From:
		return fmt.Sprintf("%s to %s the next day", r.From, r.To)
	}
	return fmt.Sprintf("%s to %s", r.From, r.To)
}

func days(list []school.Day) string {
	names := make([]string, len(list))
	for i, day := range list {
		names[i] = dayName(day)
	}
	switch last := len(list) - 1; {
	case len(list) == len(school.Week):
		return "every day"
	case last < 1:
		return strings.Join(names, "")
	case last > 1 && slices.Index(school.Week, list[last])-slices.Index(school.Week, list[0]) == last:
		return names[0] + " to " + names[last]
	default:
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
}

func dayName(day school.Day) string {
	return time.Weekday((slices.Index(school.Week, day) + 1) % 7).String()
}
