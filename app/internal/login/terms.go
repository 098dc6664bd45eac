package login

import (
	"slices"
	"time"

	"pawpass/app/internal/rule"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// clockSlack is the step back that a time server's correction may make.
const clockSlack = 5 * time.Second

// Terms is all that the rules need to know to judge one child.
type Terms struct {
	Book   rule.Book
	Player rule.Player
}

// BookOf reads the school's rules.
func BookOf(tx *store.Tx) (rule.Book, error) {
	settings, err := tx.Settings()
	if err != nil {
		return rule.Book{}, err
	}
	rules, err := tx.Rules()
	return rule.Book{Rules: rules, Zone: settings.Zone()}, err
}

// PlayerOf reads from the log what a child has used and been granted today.
// now is in the school's zone.
func PlayerOf(tx *store.Tx, child school.Child, now time.Time) (rule.Player, error) {
	own, others, err := todays(tx, child.ID, now)
	p := rule.Player{Child: child, Used: rule.Used{}}
	add := func(e school.Event) {
		if e.Kind == school.Metered {
			p.Used[e.Detail.Game] += time.Duration(e.Detail.Seconds) * time.Second
		}
		if e.Kind == school.Decided && now.Before(e.Detail.Until) {
			p.Yeses = append(p.Yeses, rule.Yes{Game: e.Detail.Game, Given: e.At, Until: e.Detail.Until})
		}
	}
	for _, e := range others {
		add(e)
	}
	// Only this tablet's own dates can show that its clock has been turned back.
	var latest time.Time
	for _, e := range own {
		if wentBack(e.At, now) && e.At.After(p.Ahead) {
			p.Ahead = e.At
		}
		// A refund carries the date of the booking that it corrects.
		if e.Detail.Seconds >= 0 {
			if wentBack(latest, e.At) {
				p.Yeses = nil
			}
			latest = e.At
		}
		add(e)
	}
	if wentBack(latest, now) {
		p.Yeses = nil
	}
	return p, err
}

func wentBack(earlier, later time.Time) bool { return earlier.Sub(later) > clockSlack }

// todays returns a child's events since their day began, on this tablet and on
// others. This tablet's day is found by the log's order as well as its dates, so
// that what was played before the clock was turned back, or while it was, still counts.
func todays(tx *store.Tx, child school.ChildID, now time.Time) (own, others []school.Event, err error) {
	settings, err := tx.Settings()
	if err != nil {
		return nil, nil, err
	}
	here, midnight := settings.Tablet.ID, school.Midnight(now, 0)
	after, err := tx.Last(store.Filter{Child: child, Tablet: here, Until: midnight})
	if err != nil {
		return nil, nil, err
	}
	dated, err := tx.Events(store.Filter{Child: child, From: midnight, Until: school.Midnight(now, 1)})
	if err != nil {
		return nil, nil, err
	}
	for _, e := range dated {
		if e.Tablet == here {
			after = min(after, e.Seq-1)
		} else {
			others = append(others, e)
		}
	}
	own, err = tx.Events(store.Filter{Child: child, Tablet: here, AfterSeq: after})
	return own, others, err
}

// TermsOf reads one child's terms as they are now.
func TermsOf(tx *store.Tx, child school.Child, now time.Time) (Terms, error) {
	book, err := BookOf(tx)
	if err != nil {
		return Terms{}, err
	}
	player, err := PlayerOf(tx, child, now.In(book.Zone))
	return Terms{book.About(child), player}, err
}

// Explain returns what the rules would say at some time, leaving out the signs
// of an impostor. Time used and timed yeses count only if that time is today.
func Explain(tx *store.Tx, child school.Child, game school.GameID, at, now time.Time) (rule.Decision, error) {
	terms, err := TermsOf(tx, child, now)
	if err != nil {
		return rule.Decision{}, err
	}
	if zone := terms.Book.Zone; !school.Midnight(at.In(zone), 0).Equal(school.Midnight(now.In(zone), 0)) {
		terms.Player = rule.Player{Child: child}
	}
	terms.Player.Yeses = slices.DeleteFunc(terms.Player.Yeses, func(y rule.Yes) bool { return wentBack(y.Given, at) })
	return terms.Book.Decide(terms.Player, game, at), nil
}
