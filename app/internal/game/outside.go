package game

import (
	"context"
	"errors"
	"path/filepath"
	"sync"
	"time"

	"pawpass/app/internal/game/process"
	"pawpass/app/internal/game/program"
	"pawpass/app/internal/game/web"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Screen is what an outside game needs of the desktop. Its errors are fit to show a grown-up.
type Screen interface {
	// Overlay puts the way home over everything else.
	Overlay(school.Corner) (Overlay, error)
	// View returns the command that shows a web game. It may keep files in
	// scratch, and may print web.RefusedLine.
	View(site web.Site, scratch string) (process.Command, error)
}

// Overlay is what stays on top of a game.
type Overlay interface {
	// Follow keeps the windows of these processes in front of the kiosk.
	Follow(owns func(pid int) bool)
	// Home is closed when the child taps the way home.
	Home() <-chan struct{}
	Idle() time.Duration
	Warn(on bool)
	HomeBySwitch()
	Close()
}

// Outside is the Launcher of a tablet with a window. Every game is a process of
// its own, so none can hang or crash the kiosk. One runs at a time.
type Outside struct {
	Store  *store.Store
	Screen Screen
	// HandOff returns the address that signs a child in to a site and then opens it, or "" if there is no hub.
	HandOff func(context.Context, school.ChildID, school.GameID) (string, error)

	mu       sync.Mutex
	current  *run
	refusals refusals
}

// Launch implements Launcher.
func (o *Outside) Launch(ctx context.Context, child school.ChildID, chosen school.Game) (Running, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.current != nil {
		o.current.Stop()
	}
	r := &run{child: child, store: o.Store, done: make(chan struct{})}
	if err := o.start(ctx, r, chosen.ID); err != nil {
		r.release()
		if _, explained := errors.AsType[*school.Error](err); !explained {
			err = school.Errorf(school.Unavailable, "%s could not be started (%w). Restart the tablet and try again.", chosen.Name, err)
		}
		return nil, err
	}
	o.current = r
	go r.watch(ctx)
	return r, nil
}

func (o *Outside) start(ctx context.Context, r *run, id school.GameID) (err error) {
	if r.game, err = store.Read(ctx, o.Store, func(tx *store.Tx) (school.AddedGame, error) { return tx.AddedGame(id) }); err != nil {
		return err
	}
	prepare := o.webCommand
	if r.game.Kind == school.ProgramGame {
		prepare = o.programCommand
	}
	command, err := prepare(ctx, r)
	if err != nil {
		return err
	}
	// No game starts without a way home.
	if r.Overlay, err = o.Screen.Overlay(r.game.Home); err != nil {
		return err
	}
	r.releases = append(r.releases, r.Overlay.Close)
	if r.tree, err = process.Start(command); err != nil {
		return err
	}
	r.Follow(r.tree.Owns)
	return nil
}

func (o *Outside) programCommand(_ context.Context, r *run) (process.Command, error) {
	p, err := program.Find(r.game.Program)
	if err != nil {
		return process.Command{}, school.Errorf(school.NotFound,
			"%s is no longer installed on this tablet. Install it again, or remove it under Games.", r.game.Name)
	}
	home, err := Home(o.Store, r.child, r.game.ID)
	if err != nil {
		return process.Command{}, err
	}
	return p.Command(home)
}

func (o *Outside) webCommand(ctx context.Context, r *run) (process.Command, error) {
	site := siteOf(r.game)
	err := o.Store.View(ctx, func(tx *store.Tx) (err error) {
		if !r.game.Offline() {
			site.Login, err = SavedLogin(tx, r.child, r.game.ID)
			return err
		}
		files, err := tx.GameFiles(r.game.ID)
		if err != nil {
			return err
		}
		var stop func()
		if site.Address, stop, err = web.Serve(ctx, files.Pages); err == nil {
			r.releases = append(r.releases, stop)
		}
		return err
	})
	if err == nil && r.game.Client != "" && o.HandOff != nil {
		var address string
		if address, err = o.HandOff(ctx, r.child, r.game.ID); address != "" {
			site.Address, site.Hosts = address, site.AllHosts()
		}
	}
	// A power cut may have left the last child's.
	scratch := filepath.Join(o.Store.Dir(), "web-scratch")
	if err = errors.Join(err, removeAll(scratch)); err != nil {
		return process.Command{}, err
	}
	r.releases = append(r.releases, func() { _ = removeAll(scratch) }) // The next start insists.
	command, err := o.Screen.View(site, scratch)
	command.Output = o.refusals.writer(r.game.ID)
	return command, err
}

// Refused lists the hosts that a web game has been kept from since Pawpass started.
func (o *Outside) Refused(g school.AddedGame) []string { return o.refusals.of(g) }
