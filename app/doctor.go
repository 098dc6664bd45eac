package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/setup"
	"pawpass/app/internal/store"
	"pawpass/app/internal/vault"
)

// The verdicts. Only a failure stops children logging in or being let in.
const (
	well    = "ok"
	warning = "warning"
	failure = "failure"
)

type finding struct {
	Check  string `json:"check"`
	Status string `json:"status"`
	Found  string `json:"found"`
	Fix    string `json:"fix,omitempty"`
}

func (e *env) doctorCommand() *cobra.Command {
	return &cobra.Command{
		Use: "doctor", Short: "Say what is wrong on this machine, and the fix", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			findings, err := e.examine(command.Context())
			if err != nil {
				return err
			}
			var rows [][]string
			for _, f := range findings {
				if rows = append(rows, []string{f.Status, f.Check, f.Found}); f.Fix != "" {
					rows = append(rows, []string{"", "", "Fix: " + f.Fix})
				}
			}
			if err := e.print(findings, rows...); err != nil {
				return err
			}
			if slices.ContainsFunc(findings, func(f finding) bool { return f.Status == failure }) {
				return errors.New("Something needs fixing.")
			}
			return nil
		},
	}
}

// examine makes no data folder where there is none.
func (e *env) examine(ctx context.Context) (findings []finding, err error) {
	dir, err := e.dataDir()
	if err != nil {
		return nil, err
	}
	var k *kiosk.Kiosk
	var closed error
	if _, err := os.Stat(filepath.Join(dir, store.FileName)); !os.IsNotExist(err) || cmp.Or(e.database, os.Getenv("PAWPASS_DATABASE")) != "" {
		k, closed = e.open(ctx, "")
	}
	part := store.Alone
	if k != nil {
		defer k.Close()
		part, _ = store.Read(ctx, k.Store, (*store.Tx).Part) // The database's own check says why not.
	}
	if part != store.Hub {
		findings = append(findings, checkDisplay(), checkTouch(), checkSound(ctx))
	}
	findings = append(findings, checkKey(k, closed), checkClock(ctx, k), checkDisk(dir), checkDatabase(ctx, k, dir, closed))
	file, findings := e.checkSetup(findings)
	if k != nil {
		findings = append(findings, checkEndpoints(ctx, k, part)...)
	}
	if k != nil && part != store.Hub {
		findings = append(findings, checkHub(ctx, k, file))
	}
	return findings, nil
}

func (e *env) checkSetup(findings []finding) (*setup.File, []finding) {
	path := e.setupPath()
	if path == "" {
		return nil, findings
	}
	file, err := setup.Read(path)
	if err != nil {
		return nil, append(findings, finding{"set-up", failure, err.Error(), "Correct the file, and try it with \"pawpass setup --check\"."})
	}
	return file, append(findings, finding{Check: "set-up", Status: well, Found: path + " is well formed."})
}

func checkKey(k *kiosk.Kiosk, closed error) finding {
	switch {
	case errors.Is(closed, vault.ErrKeyOutOfReach):
		return finding{"keyring", failure, closed.Error(), "If the tablet logs in by itself, unlock the keyring once and run \"sudo pawpass kiosk enable\"."}
	case k != nil && k.Store.KeyFile() != "":
		return finding{"keyring", warning, "The key is in " + k.Store.KeyFile() + ", beside the data.", "Encrypt the disk, if it is not already."}
	case k != nil:
		return finding{Check: "keyring", Status: well, Found: "The key is in the keyring."}
	}
	if err := vault.TryKeyring(); err != nil {
		return finding{"keyring", warning, fmt.Sprintf("No keyring answers (%v), so a new key would go in a file.", err),
			"Install gnome-keyring and log in with a password, or encrypt the disk."}
	}
	return finding{Check: "keyring", Status: well, Found: "A keyring answers."}
}
