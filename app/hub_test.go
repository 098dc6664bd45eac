//go:build linux

package app_test

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"pawpass/app/internal/api"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func TestAHubStartsByItselfLogsNoNamesAndStopsGracefully(t *testing.T) {
	t.Parallel()
	m, data, children := newHubMachine(t, hubtest.SQLite)
	h := m.hub()
	line, _ := h.printed.ReadString('\n')
	_, invitation, _ := strings.Cut(strings.TrimSpace(line), "/family/#join=")
	var welcome api.Welcome
	if h.must(http.MethodPost, "/account/invitation", map[string]any{"token": invitation}, &welcome); welcome.Role != "admin" {
		t.Errorf("the first link is for %q", welcome.Role)
	}
	for _, path := range []string{"/healthz", "/metrics"} {
		if status, _ := get(t, http.DefaultClient, h.url+path); status != http.StatusOK {
			t.Errorf("%s: %d", path, status)
		}
	}
	code := m.pairingCode()
	var paired wire.Welcome
	var reply wire.Reply
	h.must(http.MethodPost, "/tablet/pair", wire.Pairing{Code: code, Tablet: school.Tablet{Name: "Turquoise"}}, &paired)
	h.token = paired.Key
	h.must(http.MethodPatch, "/teacher/children/"+string(children[0]), map[string]any{"name": "Annabella"}, nil)
	if h.call(http.MethodGet, "/teacher/children/Benedict", nil, nil) == nil {
		t.Error("a tablet read a child's page")
	}

	h.must(http.MethodPost, "/tablet/exchange", wire.Exchange{}, &reply)
	var news wire.News
	woken := make(chan error)
	go func() {
		woken <- h.call(http.MethodPost, "/tablet/poll", wire.Poll{Edition: reply.Copy.Edition}, &news)
	}()
	data.AddChild(reply.Copy.Classes[0].ID, "Dorothy", school.Age8Up)
	if err := <-woken; err != nil || !news.Changed {
		t.Errorf("another process's change did not wake a tablet: %v", err)
	}

	// This request is half sent when the hub is told to stop.
	conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", strings.TrimPrefix(h.url, "http://"))
	kiosktest.Check(t, err)
	defer conn.Close()
	_, err = fmt.Fprintf(conn, "POST /api/v1/tablet/poll HTTP/1.1\r\nHost: hub\r\nAuthorization: Bearer %s\r\nExpect: 100-continue\r\nContent-Length: 2\r\n\r\n", h.token)
	kiosktest.Check(t, err)
	replies := bufio.NewReader(conn)
	_, _ = replies.ReadString('\n') // It says to go on.
	kiosktest.Check(t, h.cmd.Process.Signal(syscall.SIGTERM))
	hubtest.Eventually(t, "the port closes", func() bool { return h.call(http.MethodGet, "/account", nil, nil) != nil })
	_, _ = io.WriteString(conn, "{}") // The reply tells.
	if rest, _ := io.ReadAll(replies); !strings.Contains(string(rest), "200 OK") {
		t.Errorf("a request that was under way got %q", rest)
	}
	kiosktest.Check(t, h.cmd.Wait())

	log := h.log.String()
	for line := range strings.Lines(log) {
		if !json.Valid([]byte(line)) || strings.Contains(line, `"ERROR"`) {
			t.Errorf("the log has %s", line)
		}
	}
	for _, private := range []string{"Annabel", "Benedict", "Oak", "Turquoise", code, invitation, paired.Key} {
		if strings.Contains(log, private) || !strings.Contains(log, "the hub has stopped") {
			t.Fatalf("the log has %s, or no end:\n%s", private, log)
		}
	}
}

func TestAHubsBackupRestoresOnTheOtherDatabaseAndItsTabletsGoOn(t *testing.T) {
	t.Parallel()
	from, data, children := newHubMachine(t, hubtest.SQLite)
	front := newProxy(t, 1)
	h, k := front.start(from, 0), kiosktest.New(t)
	kiosktest.Check(t, k.Link.Pair(t.Context(), front.URL, from.pairingCode()))
	if status, _ := get(t, front.Client(), front.URL+"/metrics"); status != http.StatusUnauthorized {
		t.Errorf("through the proxy, metrics get %d", status)
	}
	mum := school.Adult{ID: "mum", Name: "Mum", UserName: "mum", Wards: []school.Ward{{Child: children[0]}}}
	kiosktest.Check(t, data.Store.Update(t.Context(), func(tx *store.Tx) error { return tx.PutAdult(mum) }))
	k.Miss(children[0], 0)
	kiosktest.Check(t, k.Link.Sync(t.Context()))
	file := filepath.Join(from.home, "hub.pawpass")
	from.env = []string{"PAWPASS_PASSPHRASE=" + kiosktest.Password}
	from.run(0, "", "backup", file)
	// The tablet reads further into the log than the backup goes.
	k.Tap(children[1])
	k.Tap(children[1])
	kiosktest.Check(t, k.Link.Sync(t.Context()))
	_ = h.stop(syscall.SIGKILL)

	to, database := newMachine(t), hubtest.PostgreSQL.New(t)
	to.env = []string{from.env[0], "PAWPASS_DATABASE=" + database}
	to.run(0, "", "restore", file)
	front.start(to, 0)
	restored := kiosktest.OpenOn(t, to.data, database)
	restored.Miss(children[0], 1)
	kiosktest.Check(t, k.Link.Sync(t.Context()))
	if step := k.Miss(children[0], 2).Step; step != login.Help {
		t.Errorf("after a miss before the backup, one after it and one more, the step is %s", step)
	}
	family := kiosktest.Read(restored, func(tx *store.Tx) ([]school.Adult, error) { return tx.FamilyOf(children[0]) })
	pushKeys := func(tx *store.Tx) ([]byte, error) { return tx.Kept("vapid") }
	if len(family) != 1 || restored.Snapshot() != data.Snapshot() || !bytes.Equal(kiosktest.Read(restored, pushKeys), kiosktest.Read(data, pushKeys)) {
		t.Error("the family, the classes or the push keys were not restored")
	}
}

func TestAWrongOrMissingDatabaseNeverReplacesAHubsKey(t *testing.T) {
	t.Parallel()
	m, _, children := newHubMachine(t, hubtest.PostgreSQL)
	right := m.env
	for database, advice := range map[string]string{"": "Add --database", hubtest.PostgreSQL.New(t): "Check the address"} {
		m.env = []string{"PAWPASS_DATABASE=" + database}
		if _, said := m.run(1, "", "children"); !strings.Contains(said, advice) {
			t.Errorf("it said: %s", said)
		}
	}
	if m.env = right; m.countChildren() != len(children) {
		t.Error("the data no longer opens")
	}
}
