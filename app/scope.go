package app

import (
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// scopeFlags are the flags that say whom and what something is about.
type scopeFlags struct{ class, child, game given }

// given is a flag that cannot be blank, since an unset variable in a script
// would otherwise mean the whole school.
type given string

func (g *given) String() string { return string(*g) }
func (g *given) Type() string   { return "string" }

func (g *given) Set(value string) error {
	if strings.TrimSpace(value) == "" {
		return errors.New("it is blank; give it a value or leave it out")
	}
	*g = given(value)
	return nil
}

// who adds --class and --child, with prefix before each name.
func (f *scopeFlags) who(command *cobra.Command, prefix string) {
	command.Flags().Var(&f.class, prefix+"class", "the class's `name`")
	command.Flags().Var(&f.child, prefix+"child", "the child's `id`")
}

// all adds --game too.
func (f *scopeFlags) all(command *cobra.Command, prefix string) {
	f.who(command, prefix)
	command.Flags().Var(&f.game, prefix+"game", "the game's `id` (default: all games)")
}

// required is all, and needs one of them or --everyone, so that a forgotten flag
// does not make a rule for the whole school.
func (f *scopeFlags) required(command *cobra.Command) {
	f.all(command, "")
	command.Flags().Bool("everyone", false, "every class")
	command.MarkFlagsOneRequired("class", "child", "game", "everyone")
	command.MarkFlagsMutuallyExclusive("class", "everyone")
	command.MarkFlagsMutuallyExclusive("child", "everyone")
}

func (f *scopeFlags) scope(tx *store.Tx) (school.Scope, error) {
	class, err := classID(tx, string(f.class))
	return school.Scope{Class: class, Child: school.ChildID(f.child), Game: school.GameID(f.game)}, err
}

// classID finds a class by name. No name gives no class.
func classID(tx *store.Tx, name string) (school.ClassID, error) {
	classes, err := tx.Classes()
	if err != nil || name == "" {
		return "", err
	}
	class, found := classroom.ClassNamed(classes, name)
	if !found {
		return "", school.Errorf(school.NotFound, "There is no class called %q. \"pawpass children\" shows their names.", name)
	}
	return class.ID, nil
}

// change makes one change about whatever the flags name.
func (f *scopeFlags) change(ctx context.Context, k *kiosk.Kiosk, edit func(*classroom.Editor, school.Scope) error) error {
	_, err := k.Classes.Change(ctx, func(editor *classroom.Editor) error {
		scope, err := f.scope(editor.Tx)
		if err != nil {
			return err
		}
		return edit(editor, scope)
	})
	return err
}
