package app

import (
	"context"
	"errors"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"pawpass/app/internal/gate"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/passhash"
	"pawpass/app/internal/school"
	"pawpass/app/internal/setup"
	"pawpass/app/internal/store"
)

// setupPath is "" if there is no file to follow. The system's is only for the usual data folder.
func (e *env) setupPath() string {
	if _, err := os.Stat(setup.Path()); e.config != "" || e.data != "" || errors.Is(err, fs.ErrNotExist) {
		return e.config
	}
	return setup.Path()
}

// followSetup applies the set-up file to a kiosk that is starting.
func (e *env) followSetup(ctx context.Context, k *kiosk.Kiosk) error {
	if e.setupPath() == "" || k.Demo {
		return nil
	}
	file, err := setup.Read(e.setupPath())
	if err == nil {
		err = file.Apply(ctx, k)
	}
	if err != nil {
		notice("%v", err)
		// A slip must not stop a class that was working, nor offer a child the first PIN.
		if settings, _ := store.Read(ctx, k.Store, (*store.Tx).Settings); settings.PINHash != "" {
			return nil
		}
		return err
	}
	var said string
	k.Persist(ctx, func(ctx context.Context) bool {
		err := file.Join(ctx, k)
		if err != nil && ctx.Err() == nil && err.Error() != said {
			said = err.Error()
			notice("%s", said)
		}
		return err == nil || school.CodeOf(err) == school.Invalid || school.CodeOf(err) == school.Conflict
	})
	return nil
}

func (e *env) setupCommand() *cobra.Command {
	var check bool
	command := &cobra.Command{
		Use: "setup [FILE]", Short: "Apply a set-up file now, as the kiosk does when it starts", Args: cobra.MaximumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			path := append(args, e.setupPath())[0]
			if path == "" {
				return usagef("name the set-up file")
			}
			file, err := setup.Read(path)
			if err != nil {
				return err
			}
			if check {
				return e.print(map[string]bool{"applied": false}, line("%s is well formed.", path))
			}
			return e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
				if err := file.Apply(ctx, k); err != nil {
					return err
				}
				if err := file.Join(ctx, k); err != nil {
					return err
				}
				return e.print(map[string]bool{"applied": true}, line("%s has been applied.", path))
			})(command, args)
		},
	}
	command.Flags().BoolVar(&check, "check", false, "only look for mistakes in the file")
	return command
}

func (e *env) pinHashCommand() *cobra.Command {
	return &cobra.Command{
		Use: "hash", Short: "Print a PIN's line for the set-up file", Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			pin, err := readSecret("PIN", true)
			if err == nil {
				err = gate.CheckPIN(pin)
			}
			if err != nil {
				return err
			}
			hash, err := passhash.Make(pin)
			if err != nil {
				return err
			}
			return e.print(map[string]string{"hash": hash}, line("pin_hash = %q", hash))
		},
	}
}
