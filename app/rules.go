package app

import (
	"context"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/game"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/login"
	"pawpass/app/internal/rule"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

type ruleLine struct {
	school.Rule
	Text string `json:"text"`
}

func (e *env) rulesCommand() *cobra.Command {
	remove := &cobra.Command{
		Use: "remove ID", Short: "Remove a rule, limit, exception or pause", Args: cobra.ExactArgs(1),
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, args []string) error {
			_, err := k.Classes.Change(ctx, func(editor *classroom.Editor) error { return editor.RemoveRule(school.RuleID(args[0])) })
			return err
		}),
	}
	return group("rules", "Say who may play what, and when",
		e.rulesAdd(), e.rulesList(), remove, e.rulesExplain(), e.rulesPreset(), e.rulesCopy(),
		e.rulesPassing(school.Exception), e.rulesPassing(school.Pause), e.rulesZone())
}

// printRules prints a list, or with one set the only rule by itself.
func (e *env) printRules(ctx context.Context, k *kiosk.Kiosk, rules []school.Rule, one bool) error {
	words, err := store.Read(ctx, k.Store, classroom.WordsFor)
	if err != nil {
		return err
	}
	lines, rows := []ruleLine{}, [][]string{{"ID", "RULE"}}
	for _, r := range rules {
		text := words.Rule(r)
		if lines = append(lines, ruleLine{r, text}); r.Off {
			text += " (switched off)"
		}
		rows = append(rows, []string{string(r.ID), text})
	}
	if one {
		return e.print(lines[0], rows...)
	}
	return e.print(lines, rows...)
}

// saveRule saves and prints a rule about the flags' scope.
func (e *env) saveRule(ctx context.Context, k *kiosk.Kiosk, about *scopeFlags, r school.Rule) error {
	// What is wrong with the rule itself is a wrong use of the flags.
	if _, err := rule.Tidy(r, k.Clock()); err != nil {
		return usageError{err}
	}
	err := about.change(ctx, k, func(editor *classroom.Editor, scope school.Scope) (err error) {
		r, err = editor.SaveRule(r.For(scope))
		return err
	})
	if err != nil {
		return err
	}
	return e.printRules(ctx, k, []school.Rule{r}, true)
}

func (e *env) rulesAdd() *cobra.Command {
	var about scopeFlags
	var days, from, to, verdict string
	command := &cobra.Command{
		Use: "add", Short: "Add a rule to the timetable", Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) (err error) {
			r := school.Rule{Verdict: school.Verdict(verdict), From: school.TimeOfDay(from), To: school.TimeOfDay(to)}
			if r.Days, err = rule.ParseDays(days); err != nil {
				return usageError{err}
			}
			return e.saveRule(ctx, k, &about, r)
		}),
	}
	about.required(command)
	command.Flags().StringVar(&days, "days", "mon-sun", "`days` such as mon-fri or sat,sun")
	command.Flags().StringVar(&from, "from", "00:00", "the `time` at which it starts")
	command.Flags().StringVar(&to, "to", "24:00", "the `time` at which it ends, which may be on the next day")
	command.Flags().StringVar(&verdict, "verdict", "", "allow, notify, ask or deny")
	command.MarkFlagsOneRequired("verdict")
	return command
}

func (e *env) rulesList() *cobra.Command {
	var about scopeFlags
	command := &cobra.Command{
		Use: "list", Short: "List the rules, limits, exceptions and pauses", Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
			rules, err := store.Read(ctx, k.Store, func(tx *store.Tx) ([]school.Rule, error) {
				s, err := about.scope(tx)
				if err != nil {
					return nil, err
				}
				rules, err := tx.Rules()
				return slices.DeleteFunc(rules, func(r school.Rule) bool {
					return r.EndedBy(k.Clock()) ||
						(s.Class != "" && r.Class != s.Class) || (s.Child != "" && r.Child != s.Child) || (s.Game != "" && r.Game != s.Game)
				}), err
			})
			if err != nil {
				return err
			}
			return e.printRules(ctx, k, rules, false)
		}),
	}
	about.all(command, "")
	return command
}

func (e *env) rulesExplain() *cobra.Command {
	type explanation struct {
		Verdict school.Verdict `json:"verdict"`
		Because string         `json:"because"`
	}
	var childID, gameID, when string
	command := &cobra.Command{
		Use: "explain", Short: "Say what happens if a child asks at some time, and why", Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) (err error) {
			at := k.Clock()
			if when != "" {
				if at, err = time.Parse(time.RFC3339, when); err != nil {
					return usagef("--at %q is not a time. Write it like 2027-03-02T15:00:00Z or 2027-03-02T15:00:00+01:00.", when)
				}
			}
			return k.Store.View(ctx, func(tx *store.Tx) error {
				child, err := tx.Child(school.ChildID(childID))
				if err == nil && gameID != "" {
					_, err = game.Find(tx, school.GameID(gameID))
				}
				if err != nil {
					return err
				}
				words, err := classroom.WordsFor(tx)
				if err != nil {
					return err
				}
				decision, err := login.Explain(tx, child, school.GameID(gameID), at, k.Clock())
				if err != nil {
					return err
				}
				found := explanation{decision.Verdict, words.Because(decision)}
				return e.print(found, line("%s. %s", found.Verdict, found.Because))
			})
		}),
	}
	command.Flags().StringVar(&childID, "child", "", "the child's `id`")
	command.Flags().StringVar(&gameID, "game", "", "the game's `id` (default: a game with no rules of its own)")
	command.Flags().StringVar(&when, "at", "", "the `time`, in RFC 3339 (default: now)")
	command.MarkFlagsOneRequired("child")
	return command
}
