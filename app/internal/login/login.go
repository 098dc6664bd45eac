// Package login is the state machine of one child's visit.
//
//	Start ──> prove ──> play <──> wait ──> refused ──> play, or ended
//	           │ ▲ └──> wait ──> play, or refused
//	           ▼ │       ▲
//	           help ─────┘ (until a teacher unlocks, or is asked to vouch)
//
// The rules can refuse wherever a child would play or wait, and are looked at
// again for as long as they do. A child with no secret starts at wait.
// Any step ends on "bye" or after idling. Visits live in memory only; all that
// must outlast a restart is in the event log before it is answered.
package login

import (
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/game"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	// proveIdle frees the tablet when a child wanders off before logging in.
	proveIdle = time.Minute
	// helpIdle leaves time to fetch a grown-up.
	helpIdle = 3 * time.Minute
	// goodbye is how long a child who cannot come in is shown why.
	goodbye = 20 * time.Second
	// drowsyFor is how long before an idle logout the child is asked if they are there.
	drowsyFor = 15 * time.Second
	// linger keeps an ended visit long enough for its screen to learn so.
	linger = time.Minute
	tick   = 500 * time.Millisecond
)

// Step is what the child's screen shows.
type Step string

// The steps.
const (
	Prove   Step = "prove"
	Help    Step = "help"
	Wait    Step = "wait"
	Refused Step = "refused"
	Play    Step = "play"
	Ended   Step = "ended"
)

// State is a visit at one moment.
type State struct {
	ID string
	// Revision rises with each change.
	Revision int
	Step     Step
	Child    school.Child
	// Challenge is set in Prove, and Missed if it follows a wrong answer.
	Challenge *scheme.Challenge
	Missed    bool
	// Admitted is set once the child may use the shelf.
	Admitted bool
	Shelf    []school.Game
	// GameTrouble says, on the shelf, why the last game failed.
	GameTrouble string
	// Game is what is being played or asked for; none means the shelf.
	Game school.GameID
	// Refusal is set in Refused.
	Refusal Refusal
	// Unproven is set, in Wait, when a teacher is asked who the child is.
	Unproven bool
	// Message went with the request, and Reply came back. In Wait, a Reply means yes.
	Message approval.Message
	Reply   approval.Reply
	Outlook
	// NotReady is set in Help when the cause is not a lock-out.
	NotReady bool
	// Drowsy is set shortly before an idle logout.
	Drowsy bool
}

type visit struct {
	mu sync.Mutex
	State
	// changed is closed and replaced at each revision.
	changed  chan struct{}
	class    school.ClassID
	board    scheme.Board
	ticket   *approval.Ticket
	started  time.Time
	touched  time.Time
	playIdle time.Duration
	permission
	// offered is the class's shelf now. Shelf follows it whenever no game is open.
	offered []school.Game
	// dismissal is the id of the last one from before this visit.
	dismissal string
	// lockedOut is set when the child has asked for help.
	lockedOut bool
	meter
	// playingSince is zero unless a game is open. The meter moves it on.
	playingSince time.Time
	// running is nil unless that game is outside the kiosk's page.
	running game.Running
	// left is the game that was open last, until leftAt.
	left   school.GameID
	leftAt time.Time
}

func (v *visit) move(step Step, now time.Time) {
	if step != Prove {
		v.Challenge, v.Missed, v.board = nil, false, scheme.Board{}
	}
	v.Step, v.touched, v.Drowsy = step, now, false
	v.announce()
}

func (v *visit) announce() {
	v.Revision++
	close(v.changed)
	v.changed = make(chan struct{})
}

// Service runs the visits of one tablet.
type Service struct {
	classroom.Service
	// Launcher is set before the first visit. Without one, only built-in games start.
	Launcher game.Launcher

	// BuiltInOnly leaves the games that it cannot start off the shelf.
	BuiltInOnly bool
	// CatchUp, if set, briefly waits for news of what other tablets have seen.
	CatchUp func(context.Context)

	desk *approval.Desk

	mu     sync.Mutex
	visits map[string]*visit
}

// NewService returns a service with nobody logged in.
func NewService(classes classroom.Service, desk *approval.Desk) *Service {
	return &Service{Service: classes, desk: desk, visits: map[string]*visit{}}
}

// with runs act on a visit that has been brought up to date.
func (s *Service) with(ctx context.Context, id string, act func(*visit) error) (State, error) {
	s.mu.Lock()
	v, ok := s.visits[id]
	s.mu.Unlock()
	if !ok {
		return State{}, school.Errorf(school.NotFound, "That login has ended. Start again from the animals.")
	}
	v.mu.Lock()
	defer v.mu.Unlock()
	err := s.advance(ctx, v)
	if err == nil {
		err = act(v)
	}
	return v.State, err
}

func (s *Service) record(tx *store.Tx, kind school.EventKind, child school.ChildID, detail school.Detail) error {
	return recordAt(tx, s.Clock(), kind, child, detail)
}

func recordAt(tx *store.Tx, at time.Time, kind school.EventKind, child school.ChildID, detail school.Detail) error {
	settings, err := tx.Settings()
	if err != nil {
		return err
	}
	return tx.Append(school.Event{At: at, Kind: kind, Child: child, Tablet: settings.Tablet.ID, Detail: detail})
}

// Watch returns the visit once its revision is past after, or as it is when
// patience runs out.
func (s *Service) Watch(ctx context.Context, id string, after int, patience time.Duration) (State, error) {
	deadline := time.After(patience)
	for {
		var changed, decided, over <-chan struct{}
		state, err := s.with(ctx, id, func(v *visit) error {
			if changed = v.changed; v.ticket != nil {
				decided = v.ticket.Done()
			}
			if v.running != nil {
				over = v.running.Done()
			}
			return nil
		})
		if err != nil || state.Revision > after {
			return state, err
		}
		select {
		case <-changed:
		case <-decided:
		case <-over:
		case <-time.After(tick):
		case <-deadline:
			return state, nil
		case <-ctx.Done():
			return state, nil
		}
	}
}

// Visits returns the visits that have not ended, and forgets old ones that have.
func (s *Service) Visits(ctx context.Context) []State {
	s.mu.Lock()
	ids := slices.Sorted(maps.Keys(s.visits))
	s.mu.Unlock()
	var states []State
	for _, id := range ids {
		stale := false
		state, err := s.with(ctx, id, func(v *visit) error {
			stale = v.Step == Ended && s.Clock().Sub(v.touched) > linger
			return nil
		})
		if stale {
			s.mu.Lock()
			delete(s.visits, id)
			s.mu.Unlock()
		} else if err == nil && state.Step != Ended {
			states = append(states, state)
		}
	}
	return states
}
