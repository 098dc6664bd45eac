// Package kiosk puts the services of one tablet together.
package kiosk

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/gate"
	"pawpass/app/internal/history"
	"pawpass/app/internal/hub/link"
	"pawpass/app/internal/inbox"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	// sweepEvery is how often visits that no screen is watching are looked at.
	sweepEvery  = 5 * time.Second
	expireEvery = time.Hour
	// firstRound keeps housekeeping out of the way of the first screen.
	firstRound = 2 * time.Second
)

// Kiosk is one open data folder and everything that works on it.
type Kiosk struct {
	Store   *store.Store
	Clock   school.Clock
	Classes classroom.Service
	Desk    *approval.Desk
	Logins  *login.Service
	Gate    *gate.Gate
	Inbox   *inbox.Inbox
	Link    *link.Link
	// Demo is set when the secrets may be shown to anyone.
	Demo bool

	stop    context.CancelFunc
	running sync.WaitGroup
}

// New builds a kiosk on an open store. It calls endpoints as ctx says; see package outbound.
func New(ctx context.Context, s *store.Store, content *catalogue.Catalogue, clock school.Clock) *Kiosk {
	k := &Kiosk{
		Store: s, Clock: clock, Classes: classroom.Service{Store: s, Catalogue: content, Clock: clock},
		Desk: approval.NewDesk(ctx, s, content.Files(), clock), Gate: gate.New(s, clock), stop: func() {},
	}
	k.Logins = login.NewService(k.Classes, k.Desk)
	k.Inbox = inbox.New(k.Classes)
	k.Link = link.New(link.Tablet{
		Store: s, Clock: clock, Desk: k.Desk, Programs: installed, Forget: k.forgetDeparted,
		LogOut: func(ctx context.Context) { k.Logins.EndFor(ctx, "") },
	})
	return k
}

// Start begins the background work of a running tablet. A command that only
// reads or changes the data does without.
func (k *Kiosk) Start(ctx context.Context) {
	ctx, k.stop = context.WithCancel(ctx)
	k.every(ctx, sweepEvery, func() {
		k.Logins.Visits(ctx)
		_ = k.Classes.DropEnded(ctx) // It is tried again at the next sweep.
	})
	k.every(ctx, expireEvery, func() {
		if err := history.Expire(ctx, k.Store, k.Clock()); err != nil && ctx.Err() == nil {
			slog.Error("old history was not deleted", "code", school.CodeOf(err))
		}
	})
	k.every(ctx, sweepEvery, k.HomeSweeper(ctx))
	k.running.Go(func() { k.Inbox.Watch(ctx) })
	k.StartLink(ctx)
}

// StartLink is the part of Start that keeps a paired tablet in step with its hub.
func (k *Kiosk) StartLink(ctx context.Context) {
	ctx, stopLink := context.WithCancel(ctx)
	stopRest := k.stop
	k.stop = func() {
		stopLink()
		stopRest()
	}
	k.Logins.CatchUp = k.Link.CatchUp
	k.running.Go(func() { k.Link.Run(ctx) })
}

func (k *Kiosk) every(ctx context.Context, interval time.Duration, work func()) {
	k.running.Go(func() {
		for wait := firstRound; ; wait = interval {
			select {
			case <-ctx.Done():
				return
			case <-time.After(wait):
				work()
			}
		}
	})
}

// Close logs everyone out and closes the data.
func (k *Kiosk) Close() error {
	k.stop()
	k.running.Wait()
	k.Logins.EndFor(context.Background(), "")
	k.Desk.Close(context.Background())
	return k.Store.Close()
}
