package app

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/netip"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"pawpass/app/internal/account"
	"pawpass/app/internal/api"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/hub/listen"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/store"
	"pawpass/app/internal/vault"
	"pawpass/app/internal/version"
)

func (e *env) hubCommand() *cobra.Command {
	var options listen.Options
	var private []string
	var isDemo bool
	command := &cobra.Command{
		Use: "hub", Short: "Join a school's tablets, with the family app", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, args []string) error {
			networks, err := parseNetworks(private)
			if err != nil {
				return err
			}
			if isDemo {
				if options.Address != "" && !onLoopback(options.Address) {
					return usagef("--demo has known secrets, so --listen must be a loopback address and port, such as 127.0.0.1:8470")
				}
				remove, err := e.useThrowAwayData()
				if err != nil {
					return err
				}
				defer remove()
				// A site that is being written takes its logouts on this machine.
				networks = append(networks, netip.MustParsePrefix("127.0.0.0/8"), netip.MustParsePrefix("::1/128"))
			}
			// A server has nobody to unlock a keyring.
			if e.keystore == string(vault.Auto) {
				e.keystore = string(vault.File)
			}
			slog.SetDefault(slog.New(slog.NewJSONHandler(os.Stderr, nil)))
			return e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
				return e.runHub(ctx, k, options, networks, isDemo)
			})(command, args)
		},
	}
	flags := command.Flags()
	flags.StringVar(&options.Address, "listen", "", "the `address` to listen on (default 127.0.0.1:8470, or :443 with --domain)")
	flags.StringVar(&options.Domain, "domain", "", "get a certificate for this `name`, agreeing to the authority's terms")
	flags.StringVar(&options.Directory, "acme-directory", "", "the `address` of another authority than Let's Encrypt")
	flags.StringVar(&options.Cert, "cert", "", "the school's own certificate `file`")
	flags.StringVar(&options.Key, "key", "", "its key `file`")
	flags.BoolVar(&options.SelfMade, "self-made", false, "make a certificate for tablets to pin (the default off loopback)")
	flags.StringVar(&options.URL, "url", "", "the hub's `address` for others; with no certificate, that of a reverse proxy")
	flags.StringSliceVar(&private, "allow-private", nil, "private `networks` that webhooks and pushes may go to, such as 10.0.0.0/8")
	flags.BoolVar(&isDemo, "demo", false, "run on loopback with a throw-away class and family, to try a site's login")
	command.MarkFlagsMutuallyExclusive("domain", "cert", "self-made", "demo")
	command.MarkFlagsMutuallyExclusive("url", "demo")
	command.MarkFlagsRequiredTogether("cert", "key")
	command.AddCommand(e.hubAdminCommands()...)
	return command
}

func parseNetworks(given []string) (networks []netip.Prefix, err error) {
	for _, text := range given {
		network, err := netip.ParsePrefix(text)
		if one, notOne := netip.ParseAddr(text); notOne == nil {
			network, err = one.Prefix(one.BitLen())
		}
		if err != nil {
			return nil, usagef("--allow-private takes addresses or networks such as 10.0.0.0/8, not %q", text)
		}
		networks = append(networks, network)
	}
	return networks, nil
}

func (e *env) runHub(ctx context.Context, k *kiosk.Kiosk, options listen.Options, private []netip.Prefix, isDemo bool) error {
	port, err := listen.Open(ctx, k.Store, options)
	if err != nil {
		return err
	}
	config := hub.Config{Site: port.Site, Private: private}
	// Only passkeys need the name "localhost". A site's developer will try the address that is printed.
	if options.URL == "" && strings.HasPrefix(port.Local, "http:") {
		config.Issuer = port.Local
	}
	hub.CollectLessOften()
	h, err := hub.Start(ctx, k, config)
	if err != nil {
		return errors.Join(err, port.Close())
	}
	defer h.Stop()
	var guide string
	first, err := firstInvitation(ctx, k)
	if err == nil && isDemo {
		guide, err = e.fillHubDemo(ctx, k, config)
	}
	if err != nil {
		return errors.Join(err, port.Close())
	}
	server := api.New(api.Config{
		Token: os.Getenv("PAWPASS_METRICS_TOKEN"), Site: e.sub("frontend/dist"), Content: e.sub("content"), Hub: h, Proxied: port.Proxied,
	})
	fmt.Println("ready", port.Local)
	if first != "" {
		fmt.Println("Open this link, once, to become the first administrator:", port.Site.Link(first))
	}
	fmt.Print(guide)
	slog.Info("the hub has started", "version", version.Full(), "url", port.Site.URL, "passkeys", h.Accounts.HasPasskeys())
	defer slog.Info("the hub has stopped")
	return port.Serve(ctx, server, h.Stop)
}

// firstInvitation is empty once there is an administrator.
func firstInvitation(ctx context.Context, k *kiosk.Kiosk) (token string, err error) {
	err = k.Store.Update(ctx, func(tx *store.Tx) error {
		has, err := account.HasAdmin(tx)
		if err == nil && !has {
			token, err = account.Invite(tx, account.Invitation{Admin: true, First: true, Expires: k.Clock().Add(account.StaffLife)}, k.Clock())
		}
		return err
	})
	return token, err
}
