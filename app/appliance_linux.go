package app

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"pawpass/app/internal/appliance"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/store"
)

const encryptTheDisk = "Automatic login cannot unlock a keyring, so the key is kept in a file beside the data. " +
	"Encrypt the disk, or whoever takes the tablet can read the children's names and pictures."

const noData = "No data was found, so the first person at the screen will choose the PIN. " +
	"Before restarting, run this again with --data, or write a set-up file with pin_hash."

func (e *env) applianceCommand() *cobra.Command {
	return group("kiosk", "Make this tablet start straight into Pawpass",
		e.applianceChange("enable", "Log in a user of its own at boot, to a session with only Pawpass in it", e.planEnable),
		e.applianceChange("disable", "Undo enable", planDisable), e.keepKeyCommand())
}

// planner also returns what to say once the steps are made.
type planner func(appliance.System) (steps []appliance.Step, notes []string, err error)

func (e *env) applianceChange(use, short string, plan planner) *cobra.Command {
	var root string
	var dryRun bool
	command := &cobra.Command{
		Use: use, Short: short, Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) (err error) {
			if root == "" {
				return usagef("--root needs a folder")
			}
			if root, err = filepath.Abs(root); err != nil {
				return err
			}
			if !dryRun && os.Geteuid() != 0 {
				return fmt.Errorf("This changes the whole system. Run \"sudo pawpass kiosk %s\", or look first with --dry-run.", use)
			}
			steps, notes, err := plan(appliance.System{Root: root, KeepKey: keepKeyAsOwner(root)})
			if err != nil {
				return err
			}
			done, rows := []string{}, [][]string{}
			list := func(step appliance.Step) { done, rows = append(done, step.Does), append(rows, []string{step.Does}) }
			if dryRun {
				for _, step := range steps {
					list(step)
				}
				notes = append(notes, "This was a dry run: nothing was changed.")
			} else if err := appliance.Apply(command.Context(), steps, list); err != nil {
				return err
			}
			for _, note := range notes {
				rows = append(rows, nil, []string{note})
			}
			return e.print(map[string][]string{"steps": done, "notes": notes}, rows...)
		},
	}
	command.Flags().BoolVar(&dryRun, "dry-run", false, "list the steps, and change nothing")
	command.Flags().StringVar(&root, "root", "/", "change the system image in this `folder`, not the running system")
	return command
}

func (e *env) planEnable(system appliance.System) ([]appliance.Step, []string, error) {
	data, err := e.dataDir()
	if caller, unknown := user.Lookup(os.Getenv("SUDO_USER")); e.data == "" && unknown == nil && os.Geteuid() == 0 {
		data = filepath.Join(caller.HomeDir, ".local", "share", "pawpass")
	}
	// An image gets this machine's data only if that is asked for.
	if e.data == "" && system.Root != "/" {
		data = ""
	}
	if err != nil {
		return nil, nil, err
	}
	if _, err := os.Stat(filepath.Join(data, store.FileName)); e.data != "" && err != nil { //nolint:gosec // The caller chose it.
		return nil, nil, fmt.Errorf("There is no data to move in %s (%w). Check --data, or leave it out.", data, err)
	}
	steps, err := system.Enable(data)
	notes := []string{encryptTheDisk, "It takes effect at the next restart. " +
		"From then on, run commands as the kiosk's user: sudo -u " + appliance.User + " pawpass doctor"}
	if system.StartsEmpty(data) {
		notes = append(notes, noData)
	}
	return steps, notes, err
}

func planDisable(system appliance.System) ([]appliance.Step, []string, error) {
	steps, keepsUser, err := system.Disable()
	notes := []string{"It takes effect at the next restart."}
	if keepsUser {
		notes = append(notes, "The user "+appliance.User+" stays, because "+appliance.Home+" holds data or saved files.")
	}
	return steps, notes, err
}

type keptKey struct {
	WasInKeyring bool `json:"wasInKeyring"`
}

// keepKeyAsOwner runs keep-key, because a keyring answers only its own user.
func keepKeyAsOwner(root string) func(context.Context, string, string) (bool, error) {
	return func(ctx context.Context, data, keystore string) (bool, error) {
		uid, gid, err := appliance.Owner(data)
		if err != nil {
			return false, err
		}
		//nolint:gosec // This is the running program, wherever it is kept.
		command := exec.CommandContext(ctx, "/proc/self/exe", "kiosk", "keep-key", "--json", "--data", data, "--keystore", keystore)
		if uid != os.Geteuid() {
			command.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}}
			command.Env = append(os.Environ(), "DBUS_SESSION_BUS_ADDRESS=unix:path="+filepath.Join(root, fmt.Sprintf("run/user/%d/bus", uid)))
		}
		output, err := command.Output()
		if exit, refused := errors.AsType[*exec.ExitError](err); refused {
			return false, errors.New(strings.TrimPrefix(strings.TrimSpace(string(exit.Stderr)), "pawpass: "))
		}
		var kept keptKey
		if err == nil {
			err = json.Unmarshal(output, &kept)
		}
		return kept.WasInKeyring, err
	}
}

func (e *env) keepKeyCommand() *cobra.Command {
	return &cobra.Command{
		Use: "keep-key", Short: "Move the key to where --keystore says", Hidden: true, Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
			release, err := e.claimFolder()
			if err != nil {
				return err
			}
			defer release()
			if stuck, err := store.Read(ctx, k.Store, hasClassesButNoPIN); err != nil || stuck {
				return errors.Join(err, errors.New("There are classes but no PIN, so nobody could leave the kiosk. Run \"pawpass pin set\"."))
			}
			kept := keptKey{WasInKeyring: k.Store.KeyFile() == ""}
			if err := k.Store.MoveKey(ctx); err != nil {
				return err
			}
			return e.print(kept)
		}),
	}
}
