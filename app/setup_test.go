//go:build linux

package app_test

import (
	"bufio"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pawpass/app/internal/api"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
)

func (m *machine) setupFile(text string) string {
	path := filepath.Join(m.home, "pawpass.toml")
	kiosktest.Check(m.t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

func TestATabletSetsItselfUpFromWhatTheCommandsPrint(t *testing.T) {
	t.Parallel()
	office, tablet := newMachine(t), newMachine(t)
	office.run(0, "", "import", office.roster("Name\nAnn\nBo\n"), "--class", "Owls")
	hub := office.pawpass("hub", "--listen", "127.0.0.1:0", "--self-made")
	out, err := hub.StdoutPipe()
	kiosktest.Check(t, err)
	kiosktest.Check(t, hub.Start())
	stopHub := func() { _, _ = hub.Process.Kill(), hub.Wait() }
	t.Cleanup(stopHub)
	_, err = bufio.NewReader(out).ReadString('\n')
	kiosktest.Check(t, err)
	pin, _ := office.run(0, kiosktest.PIN, "pin", "hash")
	token, _ := office.run(0, "", "hub", "pair", "--days", "30", "--class", "Owls")
	if !strings.Contains(token, "https://127.0.0.1:") {
		t.Fatal(token)
	}

	s := tablet.serve("--config", tablet.setupFile(pin+"classes = ['Owls']\n"+token))
	hubtest.Eventually(t, "the class is the tablet's own", func() bool {
		var lobby api.Lobby
		s.must(http.MethodGet, "/lobby", nil, &lobby)
		return len(lobby.Classes) == 1 && lobby.Classes[0].Own
	})
	s.signIn(kiosktest.PIN)
	tablet.expectDoctor(0, "hub", "ok", "answers")
	stopHub()
	tablet.expectDoctor(1, "hub", "failure", "cannot be reached")
}

func TestAWrongFileOffersNoChildTheFirstPINAndStopsNoWorkingTablet(t *testing.T) {
	t.Parallel()
	m := newMachine(t)
	file := m.setupFile("\npin = '402817'")
	if _, said := m.run(1, "", "serve", "--config", file); !strings.Contains(said, `line 2: There is no key "pin"`) {
		t.Error(said)
	}
	m.setPIN()
	m.serve("--config", file).signIn(kiosktest.PIN)
	m.expectDoctor(1, "set-up", "failure", "line 2", "--config", file)
}
