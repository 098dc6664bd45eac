// Package app is the pawpass command: its subcommands and their wiring.
package app

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"pawpass/app/internal/setup"
	"pawpass/app/internal/version"
)

const (
	exitFailed = 1
	exitUsage  = 2
)

// usageError is a command line that is wrong, rather than a job that failed.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// Main runs the command line and returns its exit status. assets holds
// frontend/dist and content.
func Main(assets fs.FS) int {
	if status, isHelper := runHelper(os.Args[1:]); isHelper {
		return status
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// Cobra would refuse to start from the Windows Start menu.
	cobra.MousetrapHelpText = ""
	e := &env{assets: assets}
	command, err := e.root().ExecuteContextC(ctx)
	if err == nil {
		return 0
	}
	fmt.Fprintln(os.Stderr, "pawpass:", printable(err.Error()))
	if _, wrong := errors.AsType[usageError](err); wrong || !e.started {
		fmt.Fprintf(os.Stderr, "See \"%s --help\".\n", command.CommandPath())
		return exitUsage
	}
	return exitFailed
}

func (e *env) root() *cobra.Command {
	root := e.windowCommand()
	root.Version = version.Full()
	root.SetVersionTemplate("pawpass {{.Version}}\n")
	root.SilenceErrors, root.SilenceUsage = true, true
	flags := root.PersistentFlags()
	flags.StringVar(&e.data, "data", "", "the data `folder` (default: pawpass in this user's data folder)")
	flags.StringVar(&e.keystore, "keystore", "auto", "where a new key is kept: auto, keyring or file")
	flags.StringVar(&e.database, "database", "", "a hub's postgres:// `address`, in place of SQLite (default: PAWPASS_DATABASE)")
	flags.StringVar(&e.config, "config", "", "the set-up `file` (default, without --data: "+setup.Path()+")")
	flags.BoolVar(&e.json, "json", false, "print JSON")
	root.PersistentPreRunE = func(command *cobra.Command, _ []string) error {
		err := errors.Join(e.checkKeystore(), command.ValidateRequiredFlags(), command.ValidateFlagGroups())
		e.started = err == nil
		return err
	}
	root.AddCommand(
		e.serveCommand(), e.importCommand(), e.childrenCommand(), e.schemesCommand(), e.gamesCommand(),
		e.pinCommand(), e.recoverCommand(), e.askCommand(), e.endpointCommand(), e.packsCommand(), e.inboxCommand(),
	)
	root.AddCommand(e.rulesCommand(), e.limitsCommand(), e.voiceCommand(), e.hubCommand(), e.clientsCommand(), e.pairCommand(), e.unpairCommand())
	root.AddCommand(e.fileCommands()...)
	root.AddCommand(e.applianceCommand(), e.setupCommand(), e.doctorCommand())
	return root
}

// group returns a command that only holds others.
func group(use, short string, commands ...*cobra.Command) *cobra.Command {
	parent := &cobra.Command{
		Use: use, Short: short, Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error { return usagef("%s needs a subcommand", use) },
	}
	parent.AddCommand(commands...)
	return parent
}
