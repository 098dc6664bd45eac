package school

import (
	"slices"
	"time"
)

// Verdict is what a rule says about playing.
type Verdict string

// The verdicts.
const (
	Allow  Verdict = "allow"
	Notify Verdict = "notify" // let in, and tell a grown-up
	Ask    Verdict = "ask"
	Deny   Verdict = "deny"
)

// Strictness orders verdicts. One that is not known counts as a deny.
func (v Verdict) Strictness() int {
	if i := slices.Index([]Verdict{Allow, Notify, Ask}, v); i >= 0 {
		return i
	}
	return 3
}

// LetsIn reports whether the child may go on without waiting.
func (v Verdict) LetsIn() bool { return v == Allow || v == Notify }

// RuleKind says which of a rule's fields count.
type RuleKind string

// The kinds of rule.
const (
	Timetable RuleKind = "timetable" // Verdict, on Days, between From and To
	Limit     RuleKind = "limit"     // deny once DailySeconds are used, on Days
	Exception RuleKind = "exception" // Verdict, between Start and Until
	Pause     RuleKind = "pause"     // deny, until Until
)

// Day is a day of the week.
type Day string

// Week lists the days, Monday first.
var Week = []Day{"mon", "tue", "wed", "thu", "fri", "sat", "sun"}

// DayOf returns the day that a weekday is.
func DayOf(weekday time.Weekday) Day { return Week[(weekday+6)%7] }

// TimeOfDay is what the school's clock shows, from "00:00" to "24:00". Such
// texts sort as the times do.
type TimeOfDay string

// The ends of a day.
const (
	DayStart TimeOfDay = "00:00"
	DayEnd   TimeOfDay = "24:00"
)

// Rule is for a class, a child or everyone, in one game or all.
type Rule struct {
	ID      RuleID   `json:"id,omitempty"`
	Kind    RuleKind `json:"kind" enum:"timetable,limit,exception,pause"`
	Class   ClassID  `json:"class,omitempty"`
	Child   ChildID  `json:"child,omitempty"`
	Game    GameID   `json:"game,omitempty"`
	Verdict Verdict  `json:"verdict" enum:"allow,notify,ask,deny"`
	Off     bool     `json:"off,omitempty"`
	// Family marks a rule that the child's family made, and that only they can change.
	Family bool `json:"family,omitempty"`

	Days []Day `json:"days,omitempty" enum:"mon,tue,wed,thu,fri,sat,sun"`
	// From is included and To is not. A To before From is on the next day.
	From TimeOfDay `json:"from,omitempty"`
	To   TimeOfDay `json:"to,omitempty"`

	DailySeconds int `json:"dailySeconds,omitempty"`

	Start time.Time `json:"start,omitzero"`
	Until time.Time `json:"until,omitzero"`
}

// Scope is whom and what a rule is about. An empty field means all.
type Scope struct {
	Class ClassID `json:"class,omitempty"`
	Child ChildID `json:"child,omitempty"`
	Game  GameID  `json:"game,omitempty"`
}

// Scope returns whom and what the rule is about.
func (r Rule) Scope() Scope { return Scope{r.Class, r.Child, r.Game} }

// For returns the same rule about another scope.
func (r Rule) For(s Scope) Rule {
	r.Class, r.Child, r.Game = s.Class, s.Child, s.Game
	return r
}

// Passing reports whether the rule ends by itself.
func (r Rule) Passing() bool { return r.Kind == Exception || r.Kind == Pause }

// EndedBy reports whether the rule is a pause or an exception that is over.
func (r Rule) EndedBy(now time.Time) bool { return r.Passing() && !now.Before(r.Until) }

// AlwaysAsks reports whether this is the rule behind an "ask first" switch.
func (r Rule) AlwaysAsks() bool {
	return r.Kind == Timetable && r.Verdict == Ask && !r.Off && len(r.Days) == len(Week) && r.From == DayStart && r.To == DayEnd
}

// Includes reports whether the child is among those whom the scope names.
func (s Scope) Includes(child Child) bool {
	_, in := child.SeatIn(s.Class)
	return (s.Child == "" || s.Child == child.ID) && (s.Class == "" || in)
}
