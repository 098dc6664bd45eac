package approval

import (
	"context"
	"sync"
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	// newsPatience is how long news that needs no answer is worth retrying.
	newsPatience = 2 * time.Minute
	testPatience = 10 * time.Second
	// lastWords is how long closing waits for news that is on its way.
	lastWords = 300 * time.Millisecond
)

// The kinds of news. They are also the types of the webhook's messages.
const (
	messageNews = "approval.message"
	closedNews  = "approval.closed"
	startedNews = "play.started"
	testNews    = "endpoint.test"
)

// news is something that an endpoint is told and need not answer.
type news struct {
	kind string
	Request
	outcome Outcome
	note    string
}

// Trouble is what last went wrong with an endpoint.
type Trouble struct {
	At      time.Time `json:"at"`
	Message string    `json:"message"`
}

// post carries things to endpoints in the background, and remembers how that went.
type post struct {
	now     school.Clock
	running context.Context
	stop    context.CancelFunc
	sending sync.WaitGroup
	// troubles holds a Trouble for each school.EndpointID.
	troubles sync.Map
}

func newPost(ctx context.Context, clock school.Clock) *post {
	p := &post{now: clock}
	p.running, p.stop = context.WithCancel(context.WithoutCancel(ctx))
	return p
}

func (d *Desk) deliver(endpoint school.Endpoint, n news) {
	ctx, cancel := context.WithTimeout(d.running, newsPatience)
	defer cancel()
	// That news got through says nothing of whether answers do, so it clears no trouble.
	report := func(err error) {
		if err != nil && ctx.Err() == nil {
			d.report(endpoint.ID, err)
		}
	}
	report(retry(ctx, report, func() error {
		if !d.listed(endpoint) {
			return nil
		}
		return kinds[endpoint.Kind].tell(ctx, endpoint, n)
	}))
}

// Test sends a test to an endpoint, once, and waits to see whether it arrives.
func (d *Desk) Test(ctx context.Context, id school.EndpointID) error {
	settings, err := store.Read(ctx, d.store, (*store.Tx).Settings)
	if err != nil {
		return err
	}
	i, err := PlaceOf(settings.Endpoints, id)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, testPatience)
	defer cancel()
	test := news{kind: testNews, Request: Request{ID: school.NewID[school.RequestID](), Tablet: settings.Tablet, phrases: d.phrases(settings)}}
	err = kinds[settings.Endpoints[i].Kind].tell(ctx, settings.Endpoints[i], test)
	d.report(id, err)
	return err
}

func (p *post) report(id school.EndpointID, err error) {
	if err == nil {
		p.troubles.Delete(id)
	} else {
		p.troubles.Store(id, Trouble{p.now(), err.Error()})
	}
}

// LastTrouble says what last went wrong with an endpoint, or nil if it has
// worked since.
func (p *post) LastTrouble(id school.EndpointID) *Trouble {
	found, _ := p.troubles.Load(id)
	if trouble, ok := found.(Trouble); ok {
		return &trouble
	}
	return nil
}

func (p *post) shut() {
	giveUp := time.AfterFunc(lastWords, p.stop)
	p.sending.Wait()
	giveUp.Stop()
	p.stop()
}
