// Package approval asks a grown-up whether a child may go on.
//
// Requests live in memory only, so a restart grants nothing. Each ends exactly
// once, and a yes counts only after it is in the event log.
package approval

import (
	"context"
	"io/fs"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Ticket follows one request.
type Ticket struct {
	ID school.RequestID

	// request and answer are guarded by the desk's lock.
	request  Request
	answer   Answer
	zone     *time.Location
	messaged chan struct{}
	done     chan struct{}
}

// Done is closed when the request has ended.
func (t *Ticket) Done() <-chan struct{} { return t.done }

// Desk holds the open requests.
type Desk struct {
	*post
	store *store.Store
	clock school.Clock
	// content is the root of content/.
	content fs.FS
	// Noticed, if it is set before the first visit, is given each notice.
	Noticed func(school.Event)
	changed chan struct{}

	mu   sync.Mutex
	open map[school.RequestID]*Ticket
}

// NewDesk returns a desk with no requests. It calls endpoints as ctx says; see package outbound.
func NewDesk(ctx context.Context, s *store.Store, content fs.FS, clock school.Clock) *Desk {
	return &Desk{
		post: newPost(ctx, clock), store: s, content: content, clock: clock,
		changed: make(chan struct{}, 1), open: map[school.RequestID]*Ticket{},
	}
}

func (d *Desk) phrases(settings school.Settings) catalogue.Phrases {
	return catalogue.PhrasesIn(d.content, settings.Language)
}

// Open records a request and starts asking the child's endpoints. It takes the
// place of any other by that child, so one yes never opens two screens. The
// error has the code TooSoon if the child must wait before asking again.
func (d *Desk) Open(ctx context.Context, r Request) (*Ticket, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	for _, t := range d.open {
		if t.request.Child.ID == r.Child.ID {
			_ = d.settle(ctx, t, Answer{Outcome: Cancelled, By: ByChild}) // Only a yes can fail.
		}
	}
	var settings school.Settings
	r.ID = school.NewID[school.RequestID]()
	err := d.store.Update(ctx, func(tx *store.Tx) (err error) {
		if settings, err = tx.Settings(); err != nil {
			return err
		}
		if err := checkPatience(tx, settings, r, d.clock()); err != nil {
			return err
		}
		r.Tablet, r.phrases = settings.Tablet, d.phrases(settings)
		return tx.Append(d.event(r, school.Requested, Answer{}))
	})
	if err != nil {
		return nil, err
	}
	endpoints := endpointsFor(settings, r)
	// The last in the order gets as long to answer as a lone endpoint would.
	r.Expires = d.clock().Add(seconds(settings.WaitSeconds))
	for _, earlier := range endpoints[:max(0, len(endpoints)-1)] {
		r.Expires = r.Expires.Add(seconds(earlier.WaitSeconds))
	}
	t := &Ticket{ID: r.ID, request: r, zone: settings.Zone(), messaged: make(chan struct{}), done: make(chan struct{})}
	d.open[r.ID] = t
	d.announce()
	d.sending.Go(func() { d.relay(t, endpoints) })
	return t, nil
}

// Notify records that a child was let in, and tells all of their endpoints why
// that is worth knowing. With a Doubt, only teachers are told.
func (d *Desk) Notify(ctx context.Context, r Request, note string) error {
	var settings school.Settings
	var event school.Event
	r.ID = school.NewID[school.RequestID]()
	err := d.store.Update(ctx, func(tx *store.Tx) (err error) {
		if settings, err = tx.Settings(); err != nil {
			return err
		}
		r.Tablet, r.phrases = settings.Tablet, d.phrases(settings)
		event = d.event(r, school.Noticed, Answer{})
		event.Detail.Note = note
		return tx.Append(event)
	})
	if err != nil {
		return err
	}
	if d.Noticed != nil {
		d.Noticed(event)
	}
	for _, endpoint := range endpointsFor(settings, r) {
		d.sending.Go(func() { d.deliver(endpoint, news{kind: startedNews, Request: r, note: note}) })
	}
	return nil
}

// Send adds the child's picture message. Each request carries at most one, so
// that tapping cannot flood a phone.
func (d *Desk) Send(t *Ticket, message Message) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	if _, known := messages[message]; !known {
		return school.Errorf(school.Invalid, "There is no message %q. Use please, finished, short or help.", message)
	}
	if t.request.Message != "" {
		return school.Errorf(school.Conflict, "A message has already been sent with this request.")
	}
	t.request.Message = message
	close(t.messaged)
	d.announce()
	return nil
}

// Settle ends a request. It fails if the request has already ended.
func (d *Desk) Settle(ctx context.Context, id school.RequestID, answer Answer) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.expire(ctx)
	t, ok := d.open[id]
	if !ok {
		return school.Errorf(school.Conflict, "That request has already been answered, cancelled or has run out.")
	}
	answer, err := answer.dated(t.request, d.clock().In(t.zone))
	if err != nil {
		return err
	}
	return d.settle(ctx, t, answer)
}

func (d *Desk) settle(ctx context.Context, t *Ticket, answer Answer) error {
	err := d.store.Update(context.WithoutCancel(ctx), func(tx *store.Tx) error {
		return tx.Append(d.event(t.request, school.Decided, answer))
	})
	if err != nil && answer.Outcome == Allowed {
		return err
	}
	if err != nil {
		slog.Error("the end of a request was not recorded", "code", school.CodeOf(err))
	}
	t.answer = answer
	delete(d.open, t.ID)
	close(t.done)
	d.announce()
	return nil
}

func (d *Desk) expire(ctx context.Context) {
	for _, t := range d.open {
		if school.Since(d.clock(), t.request.Expires) >= 0 {
			_ = d.settle(ctx, t, Answer{Outcome: Expired}) // Only a yes can fail.
		}
	}
}

// Look returns a request as it now is, and its answer, whose Outcome may be Pending.
func (d *Desk) Look(ctx context.Context, t *Ticket) (Request, Answer) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.expire(ctx)
	return t.request, t.answer
}

// Waiting returns the open requests, the first to run out first.
func (d *Desk) Waiting(ctx context.Context) []Request {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.expire(ctx)
	var requests []Request
	for _, id := range slices.Sorted(maps.Keys(d.open)) {
		requests = append(requests, d.open[id].request)
	}
	slices.SortStableFunc(requests, func(a, b Request) int { return a.Expires.Compare(b.Expires) })
	return requests
}

// Close cancels every request and waits until nothing is being sent.
func (d *Desk) Close(ctx context.Context) {
	for _, r := range d.Waiting(ctx) {
		_ = d.Settle(ctx, r.ID, Answer{Outcome: Cancelled}) // It may just have ended by itself.
	}
	d.shut()
}

func (d *Desk) event(r Request, kind school.EventKind, a Answer) school.Event {
	detail := school.Detail{Request: r.ID, Outcome: string(a.Outcome), By: a.By, Until: a.Until, Unproven: r.Unproven()}
	if r.Game != nil {
		detail.Game = r.Game.ID
	}
	return school.Event{At: d.clock(), Kind: kind, Child: r.Child.ID, Tablet: r.Tablet.ID, Detail: detail}
}

func seconds(n int) time.Duration { return time.Duration(n) * time.Second }
