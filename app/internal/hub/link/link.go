// Package link is a tablet's side of a pairing: it sends events up, and brings
// the tablet's classes down. Logins never depend on it working.
package link

import (
	"bytes"
	"cmp"
	"context"
	"crypto/x509"
	"math/rand/v2"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	callPatience = 15 * time.Second
	// bulkPatience is for pictures and games on poor Wi-Fi.
	bulkPatience = 10 * time.Minute
	// catchUpPatience is the longest that a child waits for news from other tablets.
	catchUpPatience = 700 * time.Millisecond
	firstBackoff    = 200 * time.Millisecond
	longestBackoff  = 10 * time.Second
	// lookEvery finds a pairing that the command line has made.
	lookEvery = 2 * time.Second
)

// Tablet is what a link needs of its kiosk.
type Tablet struct {
	Store *store.Store
	Clock school.Clock
	Desk  *approval.Desk
	// Programs lists what is installed.
	Programs func() []school.Program
	// LogOut ends every visit. Forget clears away whatever children who have gone left behind.
	LogOut func(context.Context)
	Forget func(context.Context) error
}

// Link is idle until the tablet is paired.
type Link struct {
	Tablet
	// turn is held for the whole of an exchange, and guards told.
	turn chan struct{}
	told struct{ noPetitions, programs bool }
	// urgent is how far the last whole exchange had got.
	urgent atomic.Int64

	mu      sync.Mutex
	client  *client
	trouble error
}

// New returns a link that is not yet running.
func New(t Tablet) *Link { return &Link{Tablet: t, turn: make(chan struct{}, 1)} }

// clientFor keeps one client for as long as the pairing is the same.
func (l *Link) clientFor(state school.Link) *client {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.client == nil || l.client.key != state.Key {
		var accept func(*x509.Certificate) bool
		if state.Pin != nil {
			accept = func(c *x509.Certificate) bool { return bytes.Equal(wire.PinOf(c), state.Pin) }
		}
		l.client = newClient(state.URL, state.Key, accept)
	}
	return l.client
}

// Trouble says why the hub could not be reached at the last try, or nil.
func (l *Link) Trouble() error {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.trouble
}

func (l *Link) report(err error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.trouble = err
}

func (l *Link) state(ctx context.Context) (school.Link, error) {
	return store.Read(ctx, l.Store, (*store.Tx).Link)
}

// Run keeps the tablet and the hub in step until ctx ends.
func (l *Link) Run(ctx context.Context) {
	var running sync.WaitGroup
	defer running.Wait()
	wanted := make(chan struct{}, 1)
	running.Go(func() {
		for mark := l.Store.Mark(); l.Store.Await(ctx, mark, store.Unsent); {
			mark = l.Store.Mark()
			select {
			case wanted <- struct{}{}:
			default:
			}
		}
	})
	running.Go(func() { l.listen(ctx) })
	for {
		select {
		case <-ctx.Done():
			return
		case <-wanted:
		case <-l.Desk.Changed():
		}
		for backoff := firstBackoff; l.Sync(ctx) != nil && rest(ctx, backoff); {
			backoff = min(2*backoff, longestBackoff)
		}
	}
}

// listen holds a poll open, and fetches whatever it hears of.
func (l *Link) listen(ctx context.Context) {
	backoff, stale := firstBackoff, true
	for ctx.Err() == nil {
		mark := l.Store.Mark()
		state, err := l.state(ctx)
		if err == nil && state.URL == "" {
			waiting, cancel := context.WithTimeout(ctx, lookEvery)
			l.Store.Await(waiting, mark, store.Unsent)
			cancel()
			continue
		}
		if err == nil && stale {
			stale, err = false, l.Sync(ctx)
		} else if err == nil {
			stale, err = l.poll(ctx, state)
		}
		if err == nil {
			backoff = firstBackoff
		} else if rest(ctx, backoff) {
			backoff, stale = min(2*backoff, longestBackoff), true
		}
	}
}

func (l *Link) poll(ctx context.Context, state school.Link) (stale bool, err error) {
	var news wire.News
	err = l.clientFor(state).call(ctx, wire.PollFor+callPatience, "poll", wire.Poll{Edition: state.Edition, Urgent: l.urgent.Load()}, &news)
	if err != nil {
		return true, err
	}
	if len(news.Rulings) > 0 {
		return true, cmp.Or(l.Desk.Follow(ctx, news.Rulings), l.retellPetitions(ctx))
	}
	// While a child waits, the list is sent again now and then, in case an older one overtook it.
	return news.Changed || len(l.Desk.Waiting(ctx)) > 0, nil
}

func (l *Link) retellPetitions(ctx context.Context) error {
	return l.inTurn(ctx, func() error {
		l.told.noPetitions = false
		return nil
	})
}

// rest is of uneven length, so that a school's tablets do not all come back at once.
func rest(ctx context.Context, about time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(about/2 + rand.N(about)):
		return true
	}
}

func (l *Link) inTurn(ctx context.Context, work func() error) error {
	select {
	case l.turn <- struct{}{}:
		defer func() { <-l.turn }()
		return work()
	case <-ctx.Done():
		return ctx.Err()
	}
}

// Sync returns once the hub has all that the tablet has, and the tablet all that is its own. Unpaired, it does nothing.
func (l *Link) Sync(ctx context.Context) (err error) {
	for more := true; more && err == nil; {
		err = l.inTurn(ctx, func() (err error) {
			more, err = l.exchange(ctx, true)
			return err
		})
	}
	if ctx.Err() == nil {
		l.report(err)
	}
	return err
}

// CatchUp briefly waits for other tablets' events, unless the hub is known to be out of reach.
func (l *Link) CatchUp(ctx context.Context) {
	ctx, cancel := context.WithTimeout(ctx, catchUpPatience)
	defer cancel()
	if l.Trouble() == nil {
		_ = l.inTurn(ctx, func() error { // The login goes by what the tablet knows.
			_, err := l.exchange(ctx, false)
			return err
		})
	}
}

// Forward makes a teacher's request of the hub, with the tablet's key.
func (l *Link) Forward(ctx context.Context, method, path string, header http.Header, body []byte) (Answer, error) {
	state, err := l.state(ctx)
	if err != nil {
		return Answer{}, err
	}
	ctx, cancel := context.WithTimeout(ctx, bulkPatience)
	defer cancel()
	return l.clientFor(state).send(ctx, method, path, header, body)
}
