package app

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/store"
	"pawpass/app/internal/vault"
)

func (e *env) clientsCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "clients", Short: "List the sites that can log in with Pawpass", Args: cobra.NoArgs, RunE: e.withHubData(e.listClients),
	}
	var dropOld bool
	rotate := &cobra.Command{
		Use: "rotate-keys", Short: "Sign tokens with a new key from now on", Args: cobra.NoArgs,
		RunE: e.withHubData(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
			return oidc.RotateKeys(ctx, k.Store, k.Clock(), dropOld)
		}),
	}
	rotate.Flags().BoolVar(&dropOld, "drop-old", false, "stop publishing the old keys at once, as after a theft")
	command.AddCommand(e.addClientCommand(), rotate,
		&cobra.Command{
			Use: "secret CLIENT-ID", Short: "Replace a site's secret", Args: cobra.ExactArgs(1),
			RunE: e.withHubData(func(ctx context.Context, k *kiosk.Kiosk, args []string) error {
				return e.printCredentials(ctx, k, func(tx *store.Tx) (oidc.Credentials, error) { return oidc.NewSecret(tx, args[0]) })
			}),
		},
		&cobra.Command{
			Use: "remove CLIENT-ID", Short: "Remove a site, and end its sessions", Args: cobra.ExactArgs(1),
			RunE: e.withHubData(func(ctx context.Context, k *kiosk.Kiosk, args []string) error {
				return k.Store.Update(ctx, func(tx *store.Tx) error { return oidc.Remove(tx, args[0]) })
			}),
		})
	return command
}

// withHubData is withKiosk for a command that may be the first on a hub's folder, whose key a keyring would not suit.
func (e *env) withHubData(run func(context.Context, *kiosk.Kiosk, []string) error) func(*cobra.Command, []string) error {
	return func(command *cobra.Command, args []string) error {
		if e.keystore == string(vault.Auto) {
			e.keystore = string(vault.File)
		}
		return e.withKiosk(run)(command, args)
	}
}

func (e *env) addClientCommand() *cobra.Command {
	var r oidc.Registration
	command := &cobra.Command{
		Use: "add", Short: "Register a site, and print its client id and secret", Args: cobra.NoArgs,
		RunE: e.withHubData(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
			return e.printCredentials(ctx, k, func(tx *store.Tx) (oidc.Credentials, error) { return oidc.Register(tx, r) })
		}),
	}
	flags := command.Flags()
	flags.StringVar(&r.Name, "name", "", "what children and parents see it called")
	flags.StringArrayVar(&r.Redirects, "redirect", nil, "its redirect `address`, exactly; repeat it for more")
	flags.StringVar(&r.Start, "start", "", "the `address` that a tablet opens (default the top of the redirect's site)")
	flags.StringArrayVar(&r.AfterLogout, "after-logout", nil, "an `address` that it may return to after a logout; repeat it for more")
	flags.StringVar(&r.Backchannel, "backchannel-logout", "", "the `address` that takes logout tokens")
	flags.StringVar((*string)(&r.Signing), "signing", "RS256", "the `algorithm` of its tokens: RS256, or ES256, which is less work for the hub")
	command.MarkFlagsOneRequired("name")
	command.MarkFlagsOneRequired("redirect")
	return command
}

func (e *env) printCredentials(ctx context.Context, k *kiosk.Kiosk, write func(*store.Tx) (oidc.Credentials, error)) error {
	var made oidc.Credentials
	err := k.Store.Update(ctx, func(tx *store.Tx) (err error) {
		made, err = write(tx)
		return err
	})
	if err != nil {
		return err
	}
	return e.print(made, []string{"client_id", made.ID}, []string{"client_secret", made.Secret})
}

func (e *env) listClients(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
	sites, err := store.Read(ctx, k.Store, oidc.List)
	if err != nil {
		return err
	}
	rows := [][]string{{"CLIENT ID", "GAME", "NAME", "REDIRECTS"}}
	for _, s := range sites {
		rows = append(rows, []string{s.ID, string(s.Game), s.Name, strings.Join(s.Redirects, " ")})
	}
	return e.print(sites, rows...)
}
