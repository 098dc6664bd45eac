//go:build linux

package app_test

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"pawpass/app"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
)

// patience only keeps a hung command from hanging the suite.
const patience = 2 * time.Minute

// The test binary stands in for pawpass when it is started again with this set.
func TestMain(m *testing.M) {
	if root := os.Getenv("PAWPASS_TEST_ASSETS"); root != "" {
		os.Exit(app.Main(os.DirFS(root)))
	}
	os.Exit(hubtest.Run(m))
}

// machine is a scratch user. Nothing of the real environment reaches its
// commands, and its session bus does not exist until a test starts one.
type machine struct {
	t               *testing.T
	home, data, bus string
	// env is added to that of its commands.
	env []string
}

func newMachine(t *testing.T) *machine {
	home := t.TempDir()
	return &machine{t: t, home: home, data: filepath.Join(home, "data"), bus: "unix:path=" + filepath.Join(home, "no-bus")}
}

func (m *machine) program(name string, args ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	m.t.Cleanup(cancel)
	cmd := exec.CommandContext(ctx, name, args...) //nolint:gosec // The tests name every program.
	cmd.Dir, cmd.Env = m.home, []string{
		"PATH=" + os.Getenv("PATH"), "HOME=" + m.home, "TMPDIR=" + m.home, "XDG_RUNTIME_DIR=" + m.home,
		"XDG_DATA_HOME=" + filepath.Join(m.home, "share"), "DBUS_SESSION_BUS_ADDRESS=" + m.bus,
		"DBUS_SYSTEM_BUS_ADDRESS=unix:path=" + filepath.Join(m.home, "no-bus"), "PAWPASS_TEST_ASSETS=" + kiosktest.Root(),
	}
	cmd.Env = append(cmd.Env, m.env...)
	return cmd
}

func (m *machine) pawpass(args ...string) *exec.Cmd {
	self, err := os.Executable()
	kiosktest.Check(m.t, err)
	return m.program(self, append([]string{"--data", m.data}, args...)...)
}

// run fails the test unless the command ends with this status.
func (m *machine) run(status int, stdin string, args ...string) (stdout, stderr string) {
	m.t.Helper()
	var out, errs strings.Builder
	cmd := m.pawpass(args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(stdin), &out, &errs
	if err := cmd.Run(); cmd.ProcessState.ExitCode() != status {
		m.t.Fatalf("pawpass %v: %v, want status %d\n%s%s", args, err, status, &out, &errs)
	}
	return out.String(), errs.String()
}

func (m *machine) json(into any, args ...string) {
	m.t.Helper()
	out, _ := m.run(0, "", append(args, "--json")...)
	kiosktest.Check(m.t, json.Unmarshal([]byte(out), into))
}

func (m *machine) roster(text string) string {
	path := filepath.Join(m.home, "roster.csv")
	kiosktest.Check(m.t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

func (m *machine) setPIN() (recoveryCode string) {
	m.t.Helper()
	var set struct{ RecoveryCode string }
	out, _ := m.run(0, kiosktest.PIN+"\n", "pin", "set", "--json")
	kiosktest.Check(m.t, json.Unmarshal([]byte(out), &set))
	return set.RecoveryCode
}

// server is a running "pawpass serve".
type server struct {
	t                   *testing.T
	cmd                 *exec.Cmd
	url, token, session string
}

func (m *machine) serve(args ...string) *server {
	m.t.Helper()
	s := &server{t: m.t, cmd: m.pawpass(append([]string{"serve", "--listen", "127.0.0.1:0"}, args...)...)}
	out, err := s.cmd.StdoutPipe()
	kiosktest.Check(m.t, err)
	kiosktest.Check(m.t, s.cmd.Start())
	m.t.Cleanup(func() { _ = s.stop(syscall.SIGKILL) })
	line, _ := bufio.NewReader(out).ReadString('\n')
	ready := regexp.MustCompile(`^ready (http://127\.0\.0\.1:\d+)/#token=(\w+)\n$`).FindStringSubmatch(line)
	if ready == nil {
		m.t.Fatalf("serve printed %q", line)
	}
	s.url, s.token = ready[1], ready[2]
	return s
}

func (s *server) stop(signal os.Signal) error {
	_ = s.cmd.Process.Signal(signal) // It may have ended already.
	return s.cmd.Wait()
}

// refusal is a reply other than 200, as opposed to none.
type refusal struct{ error }

// call decodes the reply as JSON, unless into is nil or a *[]byte.
func (s *server) call(method, path string, body, into any) error {
	text, _ := json.Marshal(body)
	request, err := http.NewRequestWithContext(s.t.Context(), method, s.url+"/api/v1"+strings.TrimPrefix(path, "/api/v1"), bytes.NewReader(text))
	kiosktest.Check(s.t, err)
	request.Header = http.Header{"Authorization": {"Bearer " + s.token}, "Pawpass-Teacher": {s.session}, "Content-Type": {"application/json"}}
	reply, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer reply.Body.Close()
	data, err := io.ReadAll(reply.Body)
	if reply.StatusCode != http.StatusOK {
		return refusal{fmt.Errorf("%s %s: %d %s", method, path, reply.StatusCode, data)}
	}
	if raw, ok := into.(*[]byte); ok {
		*raw = data
	} else if err == nil && into != nil {
		err = json.Unmarshal(data, into)
	}
	return err
}

func (s *server) must(method, path string, body, into any) {
	s.t.Helper()
	kiosktest.Check(s.t, s.call(method, path, body, into))
}

func (s *server) signIn(pin string) {
	s.t.Helper()
	var session struct{ Token string }
	s.must(http.MethodPost, "/gate/enter", map[string]string{"pin": pin}, &session)
	s.session = session.Token
}
