// Package rule turns a school's rules into a verdict. It does no I/O.
package rule

import (
	"cmp"
	"slices"
	"time"

	"pawpass/app/internal/school"
)

// Book is a school's rules, and the zone that their times are in.
type Book struct {
	Rules []school.Rule
	Zone  *time.Location
}

// Player is a child, and what has happened to them today.
type Player struct {
	Child school.Child
	Used  Used
	Yeses []Yes
	// Ahead is set if the clock has been turned back: it is the latest time that it showed.
	Ahead time.Time
}

// Used is the time played in each game.
type Used map[school.GameID]time.Duration

// In returns the time used in one game, or with no game in all.
func (u Used) In(game school.GameID) (total time.Duration) {
	for id, used := range u {
		if game == "" || id == game {
			total += used
		}
	}
	return max(0, total)
}

// Yes is a grown-up's answer that still stands. With no game it was a yes to
// logging in, which does not open a game that a rule asks about or denies by name.
type Yes struct {
	Game  school.GameID
	Given time.Time
	// Until is zero for a yes that lasts as long as its holder keeps it.
	Until time.Time
}

// Decision is a verdict and where it came from.
type Decision struct {
	Verdict school.Verdict
	// Rule is nil if none applies.
	Rule *school.Rule
	// Yes is set if Rule asks and has been answered.
	Yes *Yes
}

// Decide returns what the rules say about playing game at the given moment.
// A pause beats an exception, and an exception beats the timetable. With no
// game, only the rules about all games count. The school's rules and the
// family's are weighed apart, and the stricter verdict wins.
func (b Book) Decide(p Player, game school.GameID, at time.Time) Decision {
	schools, familys := b.decide(p, game, at, false), b.decide(p, game, at, true)
	if familys.Verdict.Strictness() > schools.Verdict.Strictness() || schools.Rule == nil {
		return familys
	}
	return schools
}

func (b Book) decide(p Player, game school.GameID, at time.Time, family bool) Decision {
	now := momentOf(at.In(b.Zone))
	var winner *school.Rule
	guarded := false
	for i := range b.Rules {
		r := &b.Rules[i]
		if r.Family != family || !covers(r, p.Child, game) || !now.isUnder(r, &p) {
			continue
		}
		if winner == nil || compare(r, winner) > 0 {
			winner = r
		}
		guarded = guarded || (r.Game != "" && !r.Verdict.LetsIn())
	}
	if winner == nil {
		return Decision{Verdict: school.Allow}
	}
	// To ask for everything is to be stricter, so it lifts no limit.
	if winner.Kind == school.Exception && winner.Verdict == school.Ask {
		b.Rules = slices.DeleteFunc(slices.Clone(b.Rules), func(r school.Rule) bool { return r.Family != family })
		if limit := b.Tightest(p, game, at); limit != nil && now.isUnder(limit, &p) {
			winner = limit
		}
	}
	if i := slices.IndexFunc(p.Yeses, func(y Yes) bool {
		return (y.Game == game || (y.Game == "" && !guarded)) && y.answers(winner, at)
	}); i >= 0 {
		return Decision{Verdict: school.Allow, Rule: winner, Yes: &p.Yeses[i]}
	}
	return Decision{Verdict: winner.Verdict, Rule: winner}
}

// DecideLogin is Decide for reaching the shelf, which is no harder than the
// most open game on it.
func (b Book) DecideLogin(p Player, shelf []school.Game, at time.Time) Decision {
	best := b.Decide(p, "", at)
	for _, game := range shelf {
		if d := b.Decide(p, game.ID, at); d.Verdict.Strictness() < best.Verdict.Strictness() {
			best = d
		}
	}
	return best
}

// Tightest returns the day's limit that leaves the least time in game, or nil.
func (b Book) Tightest(p Player, game school.GameID, at time.Time) (tightest *school.Rule) {
	now := momentOf(at.In(b.Zone))
	for i := range b.Rules {
		r := &b.Rules[i]
		if r.Kind == school.Limit && covers(r, p.Child, game) && now.counts(r, &p) &&
			(tightest == nil || Left(r, p.Used) < Left(tightest, p.Used)) {
			tightest = r
		}
	}
	return tightest
}

// Left returns the time that a limit still allows. It is negative once overrun.
func Left(limit *school.Rule, used Used) time.Duration {
	return time.Duration(limit.DailySeconds)*time.Second - used.In(limit.Game)
}

// About returns the book without the rules that cannot concern this child.
func (b Book) About(child school.Child) Book {
	b.Rules = slices.DeleteFunc(slices.Clone(b.Rules), func(r school.Rule) bool { return !r.Scope().Includes(child) })
	return b
}

func covers(r *school.Rule, child school.Child, game school.GameID) bool {
	return !r.Off && (r.Game == "" || r.Game == game) && r.Scope().Includes(child)
}

// compare is positive if a beats b.
func compare(a, b *school.Rule) int {
	return cmp.Or(tier(a)-tier(b), narrowness(a)-narrowness(b), a.Verdict.Strictness()-b.Verdict.Strictness())
}

func tier(r *school.Rule) int {
	switch {
	case r.Kind == school.Pause:
		return 3
	case r.Kind == school.Exception:
		return 2
	case r.Verdict == school.Deny:
		return 1
	}
	return 0
}

func narrowness(r *school.Rule) (points int) {
	if r.Child != "" {
		points = 4
	} else if r.Class != "" {
		points = 1
	}
	if r.Game != "" {
		points += 2
	}
	return points
}

// answers lets a later "ask me for everything" take back an earlier yes.
func (y Yes) answers(r *school.Rule, at time.Time) bool {
	return r.Verdict == school.Ask && !y.Given.Before(r.Start) && (y.Until.IsZero() || at.Before(y.Until))
}
