// Package hub joins a school's tablets: it pairs them, gives each its classes,
// takes in their events, and carries their requests to adults and back.
//
// All that matters is in the database, so any replica can serve any tablet. Only
// a browser tablet's logins live in one replica's memory.
package hub

import (
	"context"
	"log/slog"
	"net/http"
	"net/netip"
	"os"
	"runtime/debug"
	"slices"
	"sync"
	"time"

	"github.com/VictoriaMetrics/metrics"

	"pawpass/app/internal/account"
	"pawpass/app/internal/history"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/outbound"
	"pawpass/app/internal/push"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	tidyEvery   = time.Minute
	expireEvery = time.Hour
)

// Config is what a hub needs besides its data.
type Config struct {
	Site account.Site
	// Issuer is the address that sites know the hub by, if that is not Site's.
	Issuer string
	// Private lists the private networks that users' addresses may lead to.
	Private []netip.Prefix
	// RingEach is how long one phone has before the next is rung too. Zero is the usual.
	RingEach time.Duration
}

// Hub is one running replica.
type Hub struct {
	// Kiosk is the whole school's services.
	*kiosk.Kiosk
	Config
	Accounts *account.Service
	Push     *push.Sender
	Metrics  *metrics.Set

	guard   http.RoundTripper
	life    context.Context
	stop    context.CancelFunc
	running sync.WaitGroup
	// departed is for Expire alone.
	departed []school.ChildID

	mu      sync.Mutex
	screens map[school.TabletID]*screen
}

// Start makes the data a hub's, and begins its background work.
func Start(ctx context.Context, k *kiosk.Kiosk, config Config) (*Hub, error) {
	h := &Hub{Kiosk: k, Config: config, guard: outbound.Guard(config.Private), screens: map[school.TabletID]*screen{}}
	var err error
	if h.Accounts, err = account.New(k.Store, k.Clock, config.Site); err != nil {
		return nil, err
	}
	err = k.Store.Update(ctx, func(tx *store.Tx) (err error) {
		if err := tx.BecomeHub(); err != nil {
			return err
		}
		if h.Push, err = push.NewSender(tx, config.Site.URL); err != nil {
			return err
		}
		return config.Site.Keep(tx)
	})
	if err != nil {
		return nil, err
	}
	h.life, h.stop = context.WithCancel(h.Guarded(context.WithoutCancel(ctx)))
	h.Metrics = h.newMetrics()
	h.running.Go(func() { k.Store.Listen(h.life) })
	h.every(tidyEvery, h.tidy)
	h.every(expireEvery, h.Expire)
	return h, nil
}

// CollectLessOften trades memory for speed, unless GOGC is set. It is for a process that is only a hub.
func CollectLessOften() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(200)
	}
}

// Guarded keeps the requests that are made for ctx off private networks.
func (h *Hub) Guarded(ctx context.Context) context.Context { return outbound.Through(ctx, h.guard) }

// Life ends when long polls should.
func (h *Hub) Life() context.Context { return h.life }

// Stop ends the background work and the long polls. The data stays open.
func (h *Hub) Stop() {
	h.mu.Lock()
	h.stop()
	h.mu.Unlock()
	h.running.Wait()
}

// Go runs work in the background, unless the hub is stopping. Its context ends when the hub does.
func (h *Hub) Go(work func(context.Context)) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.life.Err() == nil {
		h.running.Go(func() { work(h.life) })
	}
}

// Within returns the services as they are for one reach.
func (h *Hub) Within(reach func() store.Reach) *kiosk.Kiosk {
	return kiosk.New(h.life, h.Store.Within(reach), h.Classes.Catalogue, h.Clock)
}

// Watch calls look until it is done, again whenever one of the topics that it returns is woken, for at most patience.
func (h *Hub) Watch(ctx context.Context, patience time.Duration, look func(*store.Tx) (done bool, topics []string, err error)) error {
	waiting, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	defer context.AfterFunc(h.life, cancel)()
	for {
		var done bool
		var topics []string
		mark := h.Store.Mark()
		err := h.Store.View(ctx, func(tx *store.Tx) (err error) {
			done, topics, err = look(tx)
			return err
		})
		if err != nil || done || !h.Store.Await(waiting, mark, topics...) {
			return err
		}
	}
}

func (h *Hub) every(interval time.Duration, work func(context.Context) error) {
	h.running.Go(func() {
		for pause(h.life, interval) {
			if err := work(h.life); err != nil && h.life.Err() == nil {
				slog.Error("housekeeping failed", "code", school.CodeOf(err))
			}
		}
	})
}

func pause(ctx context.Context, d time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}

func (h *Hub) tidy(ctx context.Context) error {
	if err := h.Store.Tidy(ctx, func(tx *store.Tx) error { return tx.DeleteExpired(h.Clock()) }); err != nil {
		return err
	}
	return h.Classes.DropEnded(ctx)
}

// Expire deletes old history, and the families of children who were already
// gone at the last call. Until then their removal may be undone.
func (h *Hub) Expire(ctx context.Context) error {
	if err := history.Expire(ctx, h.Store, h.Clock()); err != nil {
		return err
	}
	return h.Store.Tidy(ctx, func(tx *store.Tx) error {
		departed, err := tx.Departed()
		for _, child := range departed {
			if err == nil && slices.Contains(h.departed, child) {
				err = tx.ForgetFamily(child)
			}
		}
		h.departed = departed
		return err
	})
}
