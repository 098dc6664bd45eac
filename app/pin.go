package app

import (
	"context"

	"github.com/spf13/cobra"

	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/store"
)

func (e *env) pinCommand() *cobra.Command {
	return group("pin", "Look after the teacher's PIN", e.pinHashCommand(), &cobra.Command{
		Use: "set", Short: "Set the six-digit PIN, read from the terminal or standard input", Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
			pin, err := readSecret("PIN", true)
			if err != nil {
				return err
			}
			code, err := k.Gate.SetPIN(ctx, pin)
			if err != nil {
				return err
			}
			return e.printCode(code, "The PIN is set.")
		}),
	})
}

func (e *env) recoverCommand() *cobra.Command {
	return &cobra.Command{
		Use: "recover", Short: "Get a lost key back with the recovery code, and keep it where --keystore says", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			code, err := readSecret("recovery code", false)
			if err != nil {
				return err
			}
			k, err := e.open(command.Context(), code)
			if err != nil {
				return err
			}
			defer k.Close()
			place := "keyring"
			if k.Store.KeyFile() != "" {
				place = "file"
			}
			return e.print(map[string]string{"keystore": place}, line("The data is open again. Its key is in the %s.", place))
		},
	}
}

// printCode says what was done, and shows a recovery code if that made one.
func (e *env) printCode(code, done string) error {
	rows := [][]string{{done}}
	if code != "" {
		rows = append(rows, line("Recovery code: %s", code),
			line("Keep it away from the tablet. It replaces a forgotten PIN or a lost key, and is not shown again."))
	}
	return e.print(struct {
		RecoveryCode string `json:"recoveryCode,omitempty"`
	}{code}, rows...)
}

// hasClassesButNoPIN is the one state in which the screen offers no way to the teacher's side.
func hasClassesButNoPIN(tx *store.Tx) (bool, error) {
	settings, err := tx.Settings()
	if err != nil {
		return false, err
	}
	classes, err := tx.Classes()
	return settings.PINHash == "" && len(classes) > 0, err
}
