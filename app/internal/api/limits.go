package api

import (
	"net/http"
	"net/netip"
	"strings"
	"sync"
	"time"

	"golang.org/x/time/rate"

	"pawpass/app/internal/school"
)

// A hub's limits, which docs/hub.md states.
const (
	strangersBody = 64 << 10
	largestUpload = 200 << 20

	// requestPatience covers reading a request and writing its reply, a long poll included.
	requestPatience = time.Minute
	uploadPatience  = 10 * time.Minute

	callerRate, callerBurst     = 100, 400
	strangerRate, strangerBurst = 1, 60
	callerAtOnce                = 100

	forgetAfter = 10 * time.Minute
)

var errTooMany = school.Errorf(school.TooSoon, "There have been too many requests from here. Wait a minute, then try again.")

type allowance struct {
	all, asStranger *rate.Limiter
	open            int
	used            time.Time
}

// limits counts what each caller asks of one replica.
type limits struct {
	mu     sync.Mutex
	all    map[string]*allowance
	tidied time.Time
}

func (l *limits) of(id string, now time.Time) *allowance {
	if now.Sub(l.tidied) > time.Minute {
		kept := map[string]*allowance{}
		for id, a := range l.all {
			if a.open > 0 || now.Sub(a.used) < forgetAfter {
				kept[id] = a
			}
		}
		l.all, l.tidied = kept, now
	}
	if l.all[id] == nil {
		l.all[id] = &allowance{all: rate.NewLimiter(callerRate, callerBurst), asStranger: rate.NewLimiter(strangerRate, strangerBurst)}
	}
	l.all[id].used = now
	return l.all[id]
}

// enter counts a request. What anyone may post is a guess or a write, so each address has few of those.
func (l *limits) enter(c *caller, may right, method string) (leave func(), err error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	now := time.Now()
	if may&asAnyone != 0 && method != http.MethodGet {
		stranger := l.of(c.address, now).asStranger
		if stranger.TokensAt(now) < 1 || (may&missesCount == 0 && !stranger.AllowN(now, 1)) {
			return nil, errTooMany
		}
	}
	a := l.of(c.id(), now)
	if a.open >= callerAtOnce || !a.all.AllowN(now, 1) {
		return nil, errTooMany
	}
	a.open++
	return func() {
		l.mu.Lock()
		defer l.mu.Unlock()
		a.open--
	}, nil
}

func (l *limits) charge(c *caller) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.of(c.address, time.Now()).asStranger.Reserve()
}

// addressOf returns the client's address, or for IPv6 its network, since a household has all of one.
func (s *Server) addressOf(r *http.Request) string {
	direct, _ := netip.ParseAddrPort(r.RemoteAddr) // The server wrote it.
	address := direct.Addr()
	// Only the last entry is the proxy's own word.
	if forwarded := strings.Split(strings.Join(r.Header.Values("X-Forwarded-For"), ","), ","); s.Proxied {
		if last, err := netip.ParseAddr(strings.TrimSpace(forwarded[len(forwarded)-1])); err == nil {
			address = last
		}
	}
	if address = address.Unmap(); address.Is6() {
		return netip.PrefixFrom(address, 64).Masked().String()
	}
	return address.String()
}

// allow gives the rest of a request so long.
func allow(w http.ResponseWriter, patience time.Duration) {
	control, deadline := http.NewResponseController(w), time.Now().Add(patience)
	_ = control.SetReadDeadline(deadline) // Only a test's writer has no deadlines.
	_ = control.SetWriteDeadline(deadline)
}
