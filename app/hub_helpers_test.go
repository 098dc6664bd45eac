//go:build linux

package app_test

import (
	"bufio"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"

	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// hubProcess is a running "pawpass hub".
type hubProcess struct {
	*server
	printed *bufio.Reader
	// log can be read once it has stopped.
	log strings.Builder
}

// hub starts one on any free port, unless args name another.
func (m *machine) hub(args ...string) *hubProcess {
	m.t.Helper()
	h := &hubProcess{server: &server{t: m.t, cmd: m.pawpass(append([]string{"hub", "--listen", "127.0.0.1:0"}, args...)...)}}
	out, err := h.cmd.StdoutPipe()
	kiosktest.Check(m.t, err)
	h.cmd.Stderr, h.printed = &h.log, bufio.NewReader(out)
	kiosktest.Check(m.t, h.cmd.Start())
	m.t.Cleanup(func() { _ = h.stop(syscall.SIGKILL) })
	line, _ := h.printed.ReadString('\n')
	var ready bool
	if h.url, ready = strings.CutPrefix(strings.TrimSpace(line), "ready "); !ready {
		m.t.Fatalf("hub printed %q: %v\n%s", line, h.stop(syscall.SIGKILL), &h.log)
	}
	return h
}

// newHubMachine has a class called Oak, in which Ann and Ben are ready and Cai needs a teacher's word.
func newHubMachine(t *testing.T, d hubtest.Database) (m *machine, data *kiosktest.Tablet, children []school.ChildID) {
	m = newMachine(t)
	database := d.New(t)
	m.env = []string{"PAWPASS_DATABASE=" + database}
	data = kiosktest.OpenOn(t, m.data, database)
	oak := data.AddClass("Oak")
	return m, data, []school.ChildID{
		data.AddReady(oak, "Annabel", kiosktest.Objects), data.AddReady(oak, "Benedict", kiosktest.Objects), data.AddEnrolled(oak, "Caitlin", scheme.Approval),
	}
}

func (m *machine) pairingCode() string {
	m.t.Helper()
	var made struct{ Code string }
	m.json(&made, "hub", "pair", "--class", "Oak")
	return made.Code
}

func (m *machine) countChildren() int {
	m.t.Helper()
	var children []any
	m.json(&children, "children")
	return len(children)
}

// proxy is a school's reverse proxy, which gives requests to its replicas in turn.
type proxy struct {
	*httptest.Server
	replicas []atomic.Pointer[url.URL]
	turn     atomic.Int64
	cut      atomic.Bool
}

func newProxy(t *testing.T, replicas int) *proxy {
	p := &proxy{replicas: make([]atomic.Pointer[url.URL], replicas)}
	passOn := &httputil.ReverseProxy{
		Rewrite: func(r *httputil.ProxyRequest) {
			r.SetXForwarded()
			r.SetURL(p.replicas[int(p.turn.Add(1))%replicas].Load())
		},
		ErrorLog: slog.NewLogLogger(slog.DiscardHandler, slog.LevelDebug),
	}
	p.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if p.cut.Load() {
			panic(http.ErrAbortHandler)
		}
		passOn.ServeHTTP(w, r)
	}))
	t.Cleanup(p.Close)
	return p
}

// start runs one replica behind the proxy.
func (p *proxy) start(m *machine, replica int) *hubProcess {
	m.t.Helper()
	h := m.hub("--url", p.URL)
	address, err := url.Parse(h.url)
	kiosktest.Check(m.t, err)
	p.replicas[replica].Store(address)
	return h
}

func get(t *testing.T, client *http.Client, address string) (status int, header http.Header) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, address, nil)
	kiosktest.Check(t, err)
	reply, err := client.Do(request)
	kiosktest.Check(t, err)
	defer reply.Body.Close()
	return reply.StatusCode, reply.Header
}
