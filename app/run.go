package app

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"net/netip"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
	"github.com/spf13/cobra"

	"pawpass/app/internal/api"
	"pawpass/app/internal/demo"
	"pawpass/app/internal/desktop"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/machine"
	"pawpass/app/internal/school"
	"pawpass/app/internal/vault"
)

const demoHelp = "try Pawpass on a throw-away class whose secrets and PIN are shown"

func (e *env) windowCommand() *cobra.Command {
	var isDemo, windowed bool
	command := &cobra.Command{
		Use: "pawpass", Short: "A picture login for shared classroom tablets", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			if err := desktop.Available(); err != nil {
				return err
			}
			icon, err := fs.ReadFile(e.assets, "content/art/app-window.png")
			if err != nil {
				return err
			}
			e.screen = desktop.Screen{Content: e.sub("content")}
			return e.runKiosk(command.Context(), isDemo, func(server *api.Server) error {
				ctx, leave := context.WithCancel(command.Context())
				defer leave()
				server.Machine = &machine.Machine{Close: leave, HasPower: !isDemo && !windowed}
				return desktop.Run(ctx, desktop.Window{Handler: server, Token: server.Token, Icon: icon, Windowed: windowed})
			})
		},
	}
	command.Flags().BoolVar(&isDemo, "demo", false, demoHelp)
	command.Flags().BoolVar(&windowed, "windowed", false, "open an ordinary window, not the full screen")
	return command
}

func (e *env) serveCommand() *cobra.Command {
	var isDemo bool
	var listen string
	command := &cobra.Command{
		Use: "serve", Short: "Serve the kiosk to a browser on this machine", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			if !onLoopback(listen) {
				return usagef("--listen must be a loopback address and port, such as 127.0.0.1:8080, because serve has no HTTPS")
			}
			return e.runKiosk(command.Context(), isDemo, func(server *api.Server) error {
				return serve(command.Context(), listen, server)
			})
		},
	}
	command.Flags().BoolVar(&isDemo, "demo", false, demoHelp)
	command.Flags().StringVar(&listen, "listen", "127.0.0.1:0", "the loopback `address` to listen on")
	return command
}

func onLoopback(address string) bool {
	host, _, err := net.SplitHostPort(address)
	ip, _ := netip.ParseAddr(host) // A name gives the zero address.
	return err == nil && (host == "localhost" || ip.IsLoopback())
}

func serve(ctx context.Context, address string, server *api.Server) error {
	// The browser's page can mend a missing key, but nothing else.
	if _, err := server.Kiosk.Get(); err != nil && !errors.Is(err, vault.ErrKeyOutOfReach) {
		return err
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", address)
	if err != nil {
		return school.Errorf(school.Unavailable, "Cannot listen on %s (%w). Choose another port with --listen.", address, err)
	}
	web := &http.Server{Handler: server, ReadHeaderTimeout: 10 * time.Second}
	defer context.AfterFunc(ctx, func() { _ = web.Close() })()
	fmt.Printf("ready http://%s/#token=%s\n", listener.Addr(), server.Token)
	if err := web.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// runKiosk opens the data in the background while show puts up the screen.
func (e *env) runKiosk(ctx context.Context, isDemo bool, show func(*api.Server) error) error {
	if isDemo {
		remove, err := e.useThrowAwayData()
		if err != nil {
			return err
		}
		defer remove()
		notice("This is the demo: nothing is kept. The teacher's PIN is %s.", demo.PIN)
	}
	release, err := e.claimFolder()
	if err != nil {
		return err
	}
	defer release()
	opener := kiosk.NewOpener(func(recoveryCode string) (*kiosk.Kiosk, error) {
		k, err := e.open(ctx, recoveryCode)
		if err == nil && isDemo {
			k.Demo = true
			err = demo.Fill(ctx, k.Classes, k.Gate)
		}
		if errors.Is(err, vault.ErrKeyOutOfReach) {
			notice("%v", err)
		}
		if err != nil {
			return nil, err
		}
		k.UseScreen(e.screen)
		k.Start(ctx)
		if err := e.followSetup(ctx, k); err != nil {
			return nil, errors.Join(err, k.Close())
		}
		return k, nil
	})
	server := api.New(api.Config{Token: school.NewID[string](), Site: e.sub("frontend/dist"), Content: e.sub("content"), Kiosk: opener})
	err = show(server)
	server.Close()
	return errors.Join(err, opener.Close())
}

// claimFolder keeps a second kiosk off the data. Wails's own lock needs D-Bus.
func (e *env) claimFolder() (release func(), err error) {
	dir, err := e.dataDir()
	if err != nil {
		return nil, err
	}
	_ = os.MkdirAll(dir, 0o700) // Opening the data explains any failure, on the screen.
	lock := flock.New(filepath.Join(dir, kiosk.LockName))
	if free, err := lock.TryLock(); err == nil && !free {
		return nil, school.Errorf(school.Conflict, "Pawpass is already running on %s. Close it, or give another folder with --data.", dir)
	}
	return func() { _ = lock.Close() }, nil
}
