package gate

import (
	"crypto/subtle"
	"sync"
	"time"

	"pawpass/app/internal/school"
)

const (
	idleLimit = time.Minute
	// lingerLimit is for when the teacher is rightly not touching the screen:
	// a child is enrolling, or the recovery code is being written down.
	lingerLimit = 10 * time.Minute
)

// Session is one visit to the teacher's side.
type Session struct {
	Token string
	clock school.Clock

	mu        sync.Mutex
	touched   time.Time
	lingering bool
}

// open replaces any earlier session: a tablet has one screen.
func (g *Gate) open() *Session {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.session = &Session{Token: school.NewID[string](), clock: g.clock, touched: g.clock()}
	return g.session
}

// Session returns the open session that has this token. Asking does not keep
// it open, so a screen that refreshes itself still closes.
func (g *Gate) Session(token string) (*Session, error) {
	s := g.Current()
	if s == nil || subtle.ConstantTimeCompare([]byte(token), []byte(s.Token)) != 1 {
		return nil, school.Errorf(school.Unauthorized, "The teacher's side is closed. Enter the PIN again.")
	}
	return s, nil
}

// Current returns the open session, or nil.
func (g *Gate) Current() *Session {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.session != nil && g.session.Left() <= 0 {
		g.session = nil
	}
	return g.session
}

// Close ends the session.
func (g *Gate) Close() {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.session = nil
}

// Left is how long the session stays open if nobody touches the screen.
func (s *Session) Left() time.Duration {
	s.mu.Lock()
	defer s.mu.Unlock()
	if school.Slept(s.clock(), s.touched) {
		return 0
	}
	limit := idleLimit
	if s.lingering {
		limit = lingerLimit
	}
	return limit - s.clock().Sub(s.touched)
}

// Touch notes that the teacher is still there.
func (s *Session) Touch() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.touched = s.clock()
}

// Linger switches between the long idle limit and the usual one.
func (s *Session) Linger(on bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.lingering, s.touched = on, s.clock()
}
