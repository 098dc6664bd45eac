package app

import (
	"context"
	"fmt"
	"os"

	"pawpass/app/internal/demo"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/vault"
)

// useThrowAwayData points every later step at a new folder, whatever the flags and the environment said.
func (e *env) useThrowAwayData() (remove func(), err error) {
	dir, err := os.MkdirTemp("", "pawpass-demo-")
	if err != nil {
		return nil, err
	}
	e.data, e.keystore, e.database = dir, string(vault.File), ""
	return func() { _ = os.RemoveAll(dir) }, os.Unsetenv(databaseVariable)
}

// fillHubDemo returns what to tell the developer of a site.
func (e *env) fillHubDemo(ctx context.Context, k *kiosk.Kiosk, config hub.Config) (string, error) {
	if err := demo.Fill(ctx, k.Classes, k.Gate); err != nil {
		return "", err
	}
	family, err := demo.AddFamily(ctx, k.Classes, k.Clock())
	return fmt.Sprintf(`This is the demo: nothing is kept. Give other commands --data %s
Open this link within ten minutes, to make your browser %[2]s's: %[4]s
%[2]s's picture PIN is %[3]s. Open this link to become her parent: %[5]s
`, e.data, demo.HomeChild, demo.HomePIN, oidc.HomeLink(config.Issuer, family.HomeCode), config.Site.Link(family.Invitation)), err
}
