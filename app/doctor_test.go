//go:build linux

package app_test

import (
	"bytes"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

type finding struct{ Check, Status, Found, Fix string }

// doctor runs with no programs on its PATH, so it asks nothing of the real sound system.
func (m *machine) doctor(status int, env []string, args ...string) (findings []finding) {
	m.t.Helper()
	cmd := m.pawpass(append([]string{"doctor", "--json"}, args...)...)
	cmd.Env = append(append(cmd.Env, "PATH="+m.home), env...)
	out, _ := cmd.Output()
	if err := json.Unmarshal(out, &findings); err != nil || cmd.ProcessState.ExitCode() != status {
		m.t.Fatalf("status %d, want %d: %s", cmd.ProcessState.ExitCode(), status, out)
	}
	for _, f := range findings {
		if (f.Status == "ok") != (f.Fix == "") {
			m.t.Errorf("only what is wrong has a fix, and always: %+v", f)
		}
	}
	return findings
}

func expectFinding(t *testing.T, findings []finding, check, verdict, found string) {
	t.Helper()
	if !slices.ContainsFunc(findings, func(f finding) bool {
		return f.Check == check && f.Status == verdict && strings.Contains(f.Found, found)
	}) {
		t.Errorf("no %s of %s with %q in %+v", verdict, check, found, findings)
	}
}

func (m *machine) expectDoctor(status int, check, verdict, found string, args ...string) {
	m.t.Helper()
	expectFinding(m.t, m.doctor(status, nil, args...), check, verdict, found)
}

func TestDoctorOnANewMachineWarnsAndMakesNoData(t *testing.T) {
	t.Parallel()
	m := newMachine(t)
	findings := m.doctor(0, []string{"WAYLAND_DISPLAY=wayland-9"})
	for check, found := range map[string]string{"display": "Wayland", "sound": "No loudspeaker", "keyring": "No keyring", "database": "no data"} {
		expectFinding(t, findings, check, "warning", found)
	}
	if _, err := os.Stat(m.data); err == nil {
		t.Error("it made a data folder")
	}
}

func TestDoctorFindsADeadEndpointAWrongClockADamagedDatabaseAndALostKey(t *testing.T) {
	t.Parallel()
	m := newMachine(t)
	m.run(0, "", "import", m.roster(twoChildren))
	m.expectDoctor(0, "database", "warning", "no PIN")
	m.setPIN()
	endpoint := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodHead || r.URL.Path != "/" {
			t.Errorf("doctor sent %s %s", r.Method, r.URL)
		}
	}))
	m.run(0, "", "endpoint", "add", endpoint.URL+"/hook", "--name", "Office")
	findings := m.doctor(0, nil)
	for check, found := range map[string]string{"endpoints": "Office answers", "database": "Children: 2", "clock": "", "hub": "alone"} {
		expectFinding(t, findings, check, "ok", found)
	}

	endpoint.Close()
	k := kiosktest.Open(t, m.data)
	kiosktest.Check(t, k.Store.Update(t.Context(), func(tx *store.Tx) error {
		return tx.Append(school.Event{At: time.Now().AddDate(0, 1, 0), Kind: school.PINProved})
	}))
	k.Stop()
	path := filepath.Join(m.data, store.FileName)
	database, err := os.ReadFile(path)
	kiosktest.Check(t, err)
	findings = m.doctor(1, nil)
	expectFinding(t, findings, "endpoints", "failure", "Office does not answer")
	expectFinding(t, findings, "clock", "failure", "already been")

	const page = 4096
	kiosktest.Check(t, os.WriteFile(path, slices.Concat(database[:len(database)-page], bytes.Repeat([]byte{0xff}, page)), 0o600)) //nolint:gosec // The test made it.
	m.expectDoctor(1, "database", "failure", "damaged")
	kiosktest.Check(t, os.WriteFile(path, database, 0o600)) //nolint:gosec // The test made it.
	kiosktest.Check(t, os.Remove(filepath.Join(m.data, "pawpass.key")))
	m.expectDoctor(1, "keyring", "failure", "pawpass.key is missing")
}
