package classroom

import (
	"context"
	"errors"
	"slices"

	"pawpass/app/internal/game"
	"pawpass/app/internal/rule"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// SaveRule adds a rule, or with an id changes it. It takes the place of any
// other about the same scope that it would repeat or fight with.
func (e *Editor) SaveRule(r school.Rule) (school.Rule, error) {
	r, err := rule.Tidy(r, e.Clock())
	if err != nil {
		return r, err
	}
	scope, err := e.CheckScope(r.Scope())
	if err != nil {
		return r, err
	}
	if r = r.For(scope); r.ID == "" {
		r.ID = school.NewID[school.RuleID]()
	} else if err := e.checkOwn(r.ID); err != nil {
		return r, err
	}
	r.Family = e.Family
	err = e.DeleteRulesAbout(scope, func(old school.Rule) bool {
		return old.Scope() == scope && old.Family == r.Family && old.Kind == r.Kind && (r.Passing() ||
			(slices.Equal(old.Days, r.Days) && old.From == r.From && old.To == r.To && old.Verdict == r.Verdict))
	})
	if err != nil {
		return r, err
	}
	return r, e.PutRule(r)
}

// AddPreset adds a ready-made set of rules.
func (e *Editor) AddPreset(name string, scope school.Scope) ([]school.Rule, error) {
	rules, err := rule.Preset(name)
	for i := range rules {
		if err == nil {
			rules[i], err = e.SaveRule(rules[i].For(scope))
		}
	}
	return rules, err
}

// RemoveRule removes one rule.
func (e *Editor) RemoveRule(id school.RuleID) error {
	if err := e.checkOwn(id); err != nil {
		return err
	}
	return e.DeleteRule(id)
}

func (e *Editor) checkOwn(id school.RuleID) error {
	r, err := e.Rule(id)
	switch {
	case err != nil || r.Family == e.Family:
		return err
	case r.Family:
		return school.Errorf(school.Forbidden, "The child's family made this rule. Ask them to change it.")
	}
	return school.Errorf(school.Forbidden, "The school made this rule. Ask the teacher to change it.")
}

// CopyRules copies the timetable and limits of one class or child to another.
// If from names a game only its rules are copied; if to does, they become its.
func (e *Editor) CopyRules(from, to school.Scope) (copies []school.Rule, err error) {
	if from, err = e.CheckScope(from); err != nil {
		return nil, err
	}
	rules, err := e.RulesAbout(from)
	if err != nil {
		return nil, err
	}
	for _, r := range rules {
		anyGame := from.Game == "" && to.Game == ""
		if r.Passing() || r.Family || (!anyGame && r.Game != from.Game) {
			continue
		}
		scope := to
		if scope.Game == "" {
			scope.Game = r.Game
		}
		r.ID = ""
		if r, err = e.SaveRule(r.For(scope)); err != nil {
			return nil, err
		}
		copies = append(copies, r)
	}
	if len(copies) == 0 {
		return nil, school.Errorf(school.Invalid, "There are no rules of their own to copy. Choose the class, child or game that has them.")
	}
	return copies, nil
}

// SetAsk switches asking at all hours on or off for the class, child or game that scope names.
func (e *Editor) SetAsk(scope school.Rule, on bool) error {
	checked, err := e.CheckScope(scope.Scope())
	if err != nil {
		return err
	}
	if on {
		_, err = e.SaveRule(school.Rule{Verdict: school.Ask}.For(checked))
		return err
	}
	return e.DeleteRulesAbout(checked, func(r school.Rule) bool { return r.Scope() == checked && r.Family == e.Family && r.AlwaysAsks() })
}

// CheckScope refuses a scope that names something missing. A child's scope
// follows them from class to class, so it names none.
func (e *Editor) CheckScope(s school.Scope) (_ school.Scope, err error) {
	if s.Child != "" {
		s.Class = ""
		_, err = e.Child(s.Child)
	} else if s.Class != "" {
		_, err = e.Class(s.Class)
	}
	if err == nil && s.Game != "" {
		_, err = game.Find(e.Tx, s.Game)
	}
	return s, err
}

// DropEnded deletes the exceptions and pauses that are over, so that turning
// the clock back cannot bring one back.
func (s Service) DropEnded(ctx context.Context) error {
	now := s.Clock()
	ended := func(r school.Rule) bool { return r.EndedBy(now) }
	rules, err := store.Read(ctx, s.Store, (*store.Tx).Rules)
	if err != nil || !slices.ContainsFunc(rules, ended) {
		return err
	}
	return s.Store.Tidy(ctx, func(tx *store.Tx) error { return tx.DeleteRules(ended) })
}

// WordsFor returns what is needed to describe the school's rules.
func WordsFor(tx *store.Tx) (rule.Words, error) {
	settings, errSettings := tx.Settings()
	// A rule that holds for a child may be that of a class beyond the reach.
	classes, errClasses := tx.Whole().ClassNames()
	children, errChildren := tx.Children()
	games, errGames := game.All(tx)
	w := rule.Words{Classes: classes, Children: map[school.ChildID]string{}, Games: map[school.GameID]string{}, Zone: settings.Zone()}
	for _, child := range children {
		w.Children[child.ID] = child.Name
	}
	for _, g := range games {
		w.Games[g.ID] = g.Name
	}
	return w, errors.Join(errSettings, errClasses, errChildren, errGames)
}
