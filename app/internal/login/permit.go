package login

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/game"
	"pawpass/app/internal/rule"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Refusal is why a child may not go on.
type Refusal string

// The refusals, besides the outcomes of a request.
const (
	Closed  Refusal = "closed"   // by the timetable or an exception
	Paused  Refusal = "paused"   // by a teacher
	UsedUp  Refusal = "used-up"  // the day's time
	TimeUp  Refusal = "time-up"  // any of those but a pause, in the middle of a visit
	TooSoon Refusal = "too-soon" // after a no
)

// unread is a revision that the store never has.
const unread = -1

// permission is what a visit knows of the rules.
type permission struct {
	terms Terms
	// revision and readOn are the store's revision and the day when terms were read.
	revision int64
	readOn   time.Time
	// about describes the child to a grown-up.
	about approval.Request
	// once holds the yeses that end with this visit or this game.
	once []rule.Yes
	// signs are kept until a teacher has settled the doubt, or been told the remark.
	signs
	// granted is set between a yes and acting on it.
	granted bool
	// told holds the rules that a grown-up has had a notice about.
	told []school.RuleID
}

// refresh reads the child's terms again if they may have changed. If it fails,
// the visit keeps those it had.
func (s *Service) refresh(ctx context.Context, v *visit) error {
	return s.Store.View(context.WithoutCancel(ctx), func(tx *store.Tx) error {
		revision, err := tx.Revision()
		if err != nil || (revision == v.revision && school.Midnight(s.Clock().In(v.readOn.Location()), 0).Equal(v.readOn)) {
			return err
		}
		about, err := s.describe(tx, v)
		if err != nil {
			return err
		}
		settings, errSettings := tx.Settings()
		offered, errShelf := game.Shelf(tx, about.Class)
		terms, errTerms := TermsOf(tx, about.Child, s.Clock())
		if err := errors.Join(errSettings, errShelf, errTerms); err != nil {
			return err
		}
		offered = slices.DeleteFunc(offered, func(g school.Game) bool { return s.BuiltInOnly && g.Kind != school.BuiltInGame })
		v.about, v.offered, v.terms, v.playIdle = about, offered, terms, time.Duration(settings.IdleSeconds)*time.Second
		if v.Child.Access != about.Child.Access {
			v.Child.Access = about.Child.Access
			v.announce()
		}
		v.revision, v.readOn = revision, school.Midnight(s.Clock().In(settings.Zone()), 0)
		return nil
	})
}

func (s *Service) describe(tx *store.Tx, v *visit) (about approval.Request, err error) {
	if about.Child, err = tx.Child(v.Child.ID); err != nil {
		return about, err
	}
	// The class on whose screen they tapped, or else the first of theirs that this tablet has.
	classes := about.Child.Classes()
	if slices.Contains(classes, v.class) {
		classes = slices.Insert(classes, 0, v.class)
	}
	for _, class := range classes {
		if about.Class, err = tx.Class(class); school.CodeOf(err) != school.NotFound {
			break
		}
	}
	if err != nil {
		return about, err
	}
	about.Animal, err = s.AnimalName(tx, about.Child.Animal)
	return about, err
}

// player adds to the log's account what only this visit knows.
func (v *visit) player() rule.Player {
	p := v.terms.Player
	p.Used, p.Yeses = maps.Clone(p.Used), slices.Concat(p.Yeses, v.once)
	p.Used[v.Game] += v.played - v.booked
	return p
}

// decide judges a game, or with none being logged in at all.
func (v *visit) decide(id school.GameID, now time.Time) rule.Decision {
	if id == "" {
		return v.terms.Book.DecideLogin(v.player(), v.offered, now)
	}
	return v.terms.Book.Decide(v.player(), id, now)
}

// permit lets a child on to the shelf or into a game, asks first, or refuses.
func (s *Service) permit(ctx context.Context, v *visit, id school.GameID) error {
	v.revision = unread
	if err := s.refresh(ctx, v); err != nil {
		return err
	}
	v.Shelf = v.offered
	request := v.about
	if request.Game = v.shelved(id); id != "" && request.Game == nil {
		return school.Errorf(school.NotFound, "There is no game %q on this class's shelf.", id)
	}
	decision := v.decide(id, s.Clock())
	switch {
	case v.granted && decision.Verdict == school.Ask:
	case decision.Verdict == school.Ask || (decision.Verdict.LetsIn() && v.doubt != ""):
		request.Doubt = v.doubt
		return s.ask(ctx, v, id, request)
	case !decision.Verdict.LetsIn():
		v.Game, v.Reply = id, ""
		s.refuse(v, refusalFor(decision))
		return nil
	}
	if err := s.notify(ctx, v, request, decision); err != nil {
		return err
	}
	v.Game, v.remark = id, ""
	s.admit(ctx, v)
	return nil
}

// notify tells a grown-up once a visit for each rule that says to. A remark is
// for teachers, so where there are both, parents hear only of the rule.
func (s *Service) notify(ctx context.Context, v *visit, request approval.Request, decision rule.Decision) error {
	if decision.Verdict == school.Notify && !slices.Contains(v.told, decision.Rule.ID) {
		if err := s.desk.Notify(ctx, request, "A rule says to tell a grown-up."); err != nil {
			return err
		}
		v.told = append(v.told, decision.Rule.ID)
	}
	if request.Doubt = v.remark; v.remark == "" {
		return nil
	}
	return s.desk.Notify(ctx, request, v.remark)
}

func refusalFor(d rule.Decision) Refusal {
	return cmp.Or(map[school.RuleKind]Refusal{school.Pause: Paused, school.Limit: UsedUp}[d.Rule.Kind], Closed)
}

func (s *Service) refuse(v *visit, why Refusal) {
	v.Refusal, v.granted = why, false
	v.move(Refused, s.Clock())
}

func (s *Service) admit(ctx context.Context, v *visit) {
	if v.GameTrouble = ""; v.Game != "" {
		s.launch(ctx, v)
	}
	if v.Game == "" {
		v.once = slices.DeleteFunc(v.once, func(y rule.Yes) bool { return y.Game != "" })
	}
	v.Admitted, v.granted, v.Refusal, v.Reply, v.Outlook = true, false, "", "", Outlook{}
	v.move(Play, s.Clock())
	s.enforce(ctx, v)
}
