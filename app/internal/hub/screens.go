package hub

import (
	"context"
	"log/slog"
	"sync/atomic"
	"time"

	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/version"
)

const (
	sweepEvery = 5 * time.Second
	// screenIdle is how long a browser tablet's kiosk is kept with no request and no child.
	screenIdle = 10 * time.Minute
)

// screen is the kiosk that the hub runs for one browser tablet.
type screen struct {
	*kiosk.Kiosk
	member atomic.Pointer[school.Member]
	// used is guarded by the hub's lock.
	used time.Time
}

// Screen returns a browser tablet's kiosk.
func (h *Hub) Screen(ctx context.Context, m school.Member) *kiosk.Kiosk {
	if h.unseen(m) {
		_, _ = h.receive(ctx, m.ID, wire.Exchange{Version: version.Full()}) // It is noted at the next request instead.
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	s := h.screens[m.ID]
	if s == nil {
		s = &screen{}
		s.member.Store(&m)
		s.Kiosk = h.Within(func() store.Reach { return ReachOf(*s.member.Load()) })
		s.Logins.BuiltInOnly = true
		s.Desk.Noticed = func(e school.Event) { h.announce(nil, []school.Event{e}) }
		if h.screens[m.ID] = s; h.life.Err() == nil {
			h.running.Go(func() { h.serve(s) })
		}
	}
	s.member.Store(&m)
	s.used = h.Clock()
	return s.Kiosk
}

// serve does for a browser tablet what a paired one does for itself.
func (h *Hub) serve(s *screen) {
	ctx, stop := context.WithCancel(h.life)
	followed := make(chan struct{})
	go func() {
		defer close(followed)
		h.followRulings(ctx, s)
	}()
	defer func() {
		stop()
		<-followed
		_ = s.Close()                                      // The data is the hub's, and stays open.
		_ = h.showPetitions(context.WithoutCancel(ctx), s) // Otherwise they run out by themselves.
	}()
	sweep := time.NewTicker(sweepEvery)
	defer sweep.Stop()
	for unshown := false; ; {
		select {
		case <-ctx.Done():
			return
		case <-s.Desk.Changed():
			unshown = true
		case <-sweep.C:
			if len(s.Logins.Visits(ctx)) == 0 && h.dropIfIdle(s) {
				return
			}
		}
		unshown = unshown && h.showPetitions(ctx, s) != nil
	}
}

func (h *Hub) dropIfIdle(s *screen) bool {
	h.mu.Lock()
	defer h.mu.Unlock()
	idle := h.Clock().Sub(s.used) > screenIdle
	if idle {
		delete(h.screens, s.member.Load().ID)
	}
	return idle
}

func (h *Hub) showPetitions(ctx context.Context, s *screen) error {
	open := s.Desk.Petitions(ctx)
	_, err := h.receive(ctx, s.member.Load().ID, wire.Exchange{Version: version.Full(), Now: h.Clock(), Petitions: &open})
	return err
}

func (h *Hub) followRulings(ctx context.Context, s *screen) {
	for id := s.member.Load().ID; ctx.Err() == nil; {
		mark := h.Store.Mark()
		rulings, err := store.Read(ctx, h.Store, func(tx *store.Tx) ([]school.Ruling, error) { return h.rulings(tx, id) })
		if err == nil {
			err = s.Desk.Follow(ctx, rulings)
		}
		if err == nil {
			h.Store.Await(ctx, mark, string(id))
		} else if pause(ctx, time.Second) {
			slog.Warn("an answer did not reach a browser tablet", "code", school.CodeOf(err))
		}
	}
}
