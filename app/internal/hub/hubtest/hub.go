// Package hubtest sets up a whole school for a test: a hub on loopback, paired
// tablets, and adults with passkeys. Its helpers stop the test when they fail.
package hubtest

import (
	"cmp"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/api"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/store"
)

// MetricsToken opens /metrics.
const MetricsToken = "the-metrics-token"

// patience only keeps a broken test from hanging the suite.
const patience = time.Minute

// Options choose a hub. The zero value is SQLite with passkeys.
type Options struct {
	Database Database
	// NoDomain gives the hub a number for an address, and so no passkeys.
	NoDomain bool
	// AllowLoopback lets it call the servers that the test has started.
	AllowLoopback bool
	RingEach      time.Duration
}

// Hub is a running one, behind a proxy. On PostgreSQL it has two replicas.
type Hub struct {
	// Tablet is the first replica's data, to set up and look at.
	*kiosktest.Tablet
	// URL is the address that adults know, and Local the one to dial.
	URL, Local string
	Replicas   []*hub.Hub

	t        testing.TB
	servers  []*api.Server
	clocks   []*kiosktest.Tablet
	elapsed  time.Duration
	turn     atomic.Int64
	browsers int
}

// New returns a hub with no classes, tablets or adults.
func New(t testing.TB, o Options) *Hub {
	t.Helper()
	h := &Hub{t: t}
	front := httptest.NewUnstartedServer(h)
	h.Local = "http://" + front.Listener.Addr().String()
	if h.URL = h.Local; !o.NoDomain {
		h.URL = strings.Replace(h.Local, "127.0.0.1", "localhost", 1)
	}
	config := hub.Config{Site: account.Site{URL: h.URL}, RingEach: o.RingEach}
	if o.AllowLoopback {
		config.Private = []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}
	}
	dir, database := t.TempDir(), cmp.Or(o.Database, SQLite).New(t)
	if h.Tablet = h.addReplica(dir, database, config); database != "" {
		h.addReplica(dir, database, config)
	}
	front.Start()
	t.Cleanup(func() { shut(front) })
	return h
}

func shut(server *httptest.Server) {
	server.CloseClientConnections()
	server.Close()
}

func (h *Hub) addReplica(dir, database string, config hub.Config) *kiosktest.Tablet {
	h.t.Helper()
	k := kiosktest.OpenOn(h.t, dir, database)
	replica, err := hub.Start(h.t.Context(), k.Kiosk, config)
	kiosktest.Check(h.t, err)
	h.t.Cleanup(replica.Stop)
	h.clocks, h.Replicas = append(h.clocks, k), append(h.Replicas, replica)
	h.servers = append(h.servers, api.New(api.Config{
		Token: MetricsToken, Hub: replica, Proxied: true,
		Site: os.DirFS(filepath.Join(kiosktest.Root(), "frontend", "dist")), Content: os.DirFS(filepath.Join(kiosktest.Root(), "content")),
	}))
	return k
}

// ServeHTTP gives requests to the replicas in turn, apart from those that a real proxy must keep on one.
func (h *Hub) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	replica := int(h.turn.Add(1)) % len(h.servers)
	if strings.HasPrefix(r.URL.Path, "/api/v1/teacher/") || strings.HasPrefix(r.URL.Path, "/api/v1/lo") {
		replica = len(h.servers) - 1
	}
	h.servers[replica].ServeHTTP(w, r)
}

// Advance moves the clock of the hub and of every tablet.
func (h *Hub) Advance(d time.Duration) {
	h.elapsed += d
	for _, k := range h.clocks {
		k.Advance(d)
	}
}

// Write makes a change as a command would.
func (h *Hub) Write(write func(*store.Tx) error) {
	h.t.Helper()
	kiosktest.Check(h.t, h.Store.Update(h.t.Context(), write))
}

// Eventually waits for something that happens in the background.
func Eventually(t testing.TB, what string, happened func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !happened(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("this never happened: %s", what)
		}
	}
}
