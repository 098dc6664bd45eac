//go:build !linux

package app

import (
	"errors"

	"github.com/spf13/cobra"
)

func (e *env) applianceCommand() *cobra.Command {
	return &cobra.Command{
		Use: "kiosk", Short: "Make a Linux tablet start straight into Pawpass", Hidden: true,
		RunE: func(*cobra.Command, []string) error {
			return errors.New("This command is for Linux. On Windows, apply shell-launcher.xml from Pawpass's folder.")
		},
	}
}
