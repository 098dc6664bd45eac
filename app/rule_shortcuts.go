package app

import (
	"cmp"
	"context"
	"time"

	"github.com/spf13/cobra"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/rule"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// changeRules makes an edit about the flags' scope, and prints the rules that it returns.
func (e *env) changeRules(ctx context.Context, k *kiosk.Kiosk, about *scopeFlags, edit func(*classroom.Editor, school.Scope) ([]school.Rule, error)) error {
	var rules []school.Rule
	err := about.change(ctx, k, func(editor *classroom.Editor, scope school.Scope) (err error) {
		rules, err = edit(editor, scope)
		return err
	})
	if err != nil {
		return err
	}
	return e.printRules(ctx, k, rules, false)
}

func (e *env) askCommand() *cobra.Command {
	var about scopeFlags
	command := &cobra.Command{
		Use: "ask on|off", Short: "Make a class, child or game need a grown-up's yes at all hours",
		ValidArgs: []string{"on", "off"}, Args: cobra.MatchAll(cobra.ExactArgs(1), cobra.OnlyValidArgs),
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, args []string) error {
			return about.change(ctx, k, func(editor *classroom.Editor, scope school.Scope) error {
				return editor.SetAsk(school.Rule{}.For(scope), args[0] == "on")
			})
		}),
	}
	about.required(command)
	return command
}

func (e *env) rulesPreset() *cobra.Command {
	var about scopeFlags
	command := &cobra.Command{
		Use: "preset school-day|bedtime", Short: "Add a ready-made set of rules",
		ValidArgs: []string{"school-day", "bedtime"}, Args: cobra.MatchAll(cobra.ExactArgs(1), cobra.OnlyValidArgs),
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, args []string) error {
			return e.changeRules(ctx, k, &about, func(editor *classroom.Editor, scope school.Scope) ([]school.Rule, error) {
				return editor.AddPreset(args[0], scope)
			})
		}),
	}
	about.required(command)
	return command
}

func (e *env) rulesCopy() *cobra.Command {
	var from, to scopeFlags
	command := &cobra.Command{
		Use: "copy", Short: "Copy the rules of a class, child or game to another", Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
			return e.changeRules(ctx, k, &from, func(editor *classroom.Editor, source school.Scope) ([]school.Rule, error) {
				target, err := to.scope(editor.Tx)
				if err != nil {
					return nil, err
				}
				if target.Class == "" && target.Child == "" {
					target.Class, target.Child = source.Class, source.Child
				}
				return editor.CopyRules(source, target)
			})
		}),
	}
	from.required(command)
	to.all(command, "to-")
	command.MarkFlagsOneRequired("to-class", "to-child", "to-game")
	return command
}

func (e *env) rulesPassing(kind school.RuleKind) *cobra.Command {
	var about scopeFlags
	var verdict string
	var length time.Duration
	command := &cobra.Command{
		Use: string(kind), Short: "Stop all play for a while", Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
			return e.saveRule(ctx, k, &about, school.Rule{Kind: kind, Verdict: school.Verdict(verdict), Until: k.Clock().Add(length)})
		}),
	}
	about.required(command)
	command.Flags().DurationVar(&length, "for", time.Hour, "how long it lasts, such as 15m or 2h")
	if kind == school.Exception {
		command.Short = "Set the timetable aside for a while"
		command.Flags().StringVar(&verdict, "verdict", "", "allow, notify, ask or deny")
		command.MarkFlagsOneRequired("verdict")
	}
	return command
}

func (e *env) limitsCommand() *cobra.Command {
	var about scopeFlags
	var days string
	var daily time.Duration
	set := &cobra.Command{
		Use: "set", Short: "Limit the time that each child plays in a day", Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) (err error) {
			r := school.Rule{Kind: school.Limit, DailySeconds: int(daily / time.Second)}
			if r.Days, err = rule.ParseDays(days); err != nil {
				return usageError{err}
			}
			return e.saveRule(ctx, k, &about, r)
		}),
	}
	about.required(set)
	set.Flags().StringVar(&days, "days", "mon-sun", "`days` such as mon-fri or sat,sun")
	set.Flags().DurationVar(&daily, "daily", 0, "the time allowed, such as 30m")
	set.MarkFlagsOneRequired("daily")
	return group("limits", "Set daily time limits; \"rules\" lists and removes them", set)
}

func (e *env) rulesZone() *cobra.Command {
	return &cobra.Command{
		Use: "zone [NAME|system]", Short: "Show or set the school's time zone", Args: cobra.MaximumNArgs(1),
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, args []string) error {
			for _, name := range args {
				if name == "system" {
					name = ""
				}
				err := k.Store.Update(ctx, func(tx *store.Tx) error {
					return tx.EditSettings(func(s *school.Settings) error { return s.SetZone(name) })
				})
				if err != nil {
					return err
				}
			}
			settings, err := store.Read(ctx, k.Store, (*store.Tx).Settings)
			if err != nil {
				return err
			}
			name, now := cmp.Or(settings.TimeZone, "system"), k.Clock().In(settings.Zone())
			return e.print(map[string]any{"zone": name, "now": now}, line("%s, where it is %s", name, now.Format("15:04 on Monday")))
		}),
	}
}
