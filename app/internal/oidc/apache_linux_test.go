package oidc_test

import (
	"fmt"
	"net"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/oidc"
)

const apacheConfig = `
ServerName 127.0.0.1
Listen %[1]s
User nobody
Group nogroup
PidFile pid
ErrorLog errors
DocumentRoot .
OIDCProviderMetadataURL %[2]s/.well-known/openid-configuration
OIDCClientID %[3]s
OIDCClientSecret %[4]s
OIDCRedirectURI http://%[1]s/private/callback
OIDCCryptoPassphrase only-for-this-test
OIDCPKCEMethod S256
OIDCSessionMaxDuration 3600
OIDCIDTokenIatSlack 3600
<Location /private>
  AuthType openid-connect
  Require valid-user
</Location>
`

// startApache protects a static page with Debian's mod_auth_openidc, and returns the site's address.
func startApache(t *testing.T, w *world) string {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp4", "127.0.0.1:0")
	kiosktest.Check(t, err)
	host := listener.Addr().String()
	site := "http://" + host
	made := w.register(oidc.Registration{
		Name: "Apache", Redirects: []string{site + "/private/callback"}, AfterLogout: []string{site + "/bye"},
		Backchannel: site + "/private/callback?logout=backchannel",
	})
	var config strings.Builder
	for _, module := range []string{"mpm_event", "authn_core", "authz_core", "authz_user", "auth_openidc"} {
		fmt.Fprintf(&config, "LoadModule %[1]s_module /usr/lib/apache2/modules/mod_%[1]s.so\n", module)
	}
	fmt.Fprintf(&config, apacheConfig, host, w.URL, made.ID, made.Secret)

	// Apache gives up being root, and could not then enter the test's own folder.
	dir, err := os.MkdirTemp("", "pawpass-apache-")
	kiosktest.Check(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	kiosktest.WriteFiles(t, dir, map[string]string{"conf": config.String(), "private/page": "for children only"})
	for _, name := range []string{"", "private", "private/page"} {
		kiosktest.Check(t, os.Chmod(filepath.Join(dir, name), 0o755)) //nolint:gosec // See above.
	}
	apache := exec.CommandContext(t.Context(), "/usr/sbin/apache2", "-d", dir, "-f", "conf", "-DFOREGROUND") //nolint:gosec // The folder is the test's.
	// It signals its whole group when it stops.
	apache.SysProcAttr, apache.Stderr = &syscall.SysProcAttr{Setpgid: true}, os.Stderr
	apache.Cancel = func() error { return apache.Process.Signal(syscall.SIGTERM) }
	kiosktest.Check(t, listener.Close())
	kiosktest.Check(t, apache.Start())
	t.Cleanup(func() {
		_ = apache.Wait()
		if log, _ := os.ReadFile(filepath.Join(dir, "errors")); t.Failed() {
			t.Logf("%s", log)
		}
	})
	hubtest.Eventually(t, "Apache starts", func() bool {
		_, err := os.Stat(filepath.Join(dir, "pid"))
		return err == nil
	})
	return site
}

func TestApacheLogsInIsRefusedAndLogsOut(t *testing.T) {
	t.Parallel()
	h := hubtest.New(t, hubtest.Options{NoDomain: true, AllowLoopback: true})
	// Apache goes by the real clock. The hub's stands still, so it is set ahead, for tokens that last on a slow machine.
	h.Advance(time.Until(h.Clock()).Abs().Truncate(time.Second) + 10*time.Minute)
	w := worldOn(t, h)
	site, b := startApache(t, w), w.laptop
	page := site + "/private/page"
	logIn := func() {
		turn := b.prove(b.visit(page), w.ann, login.Wait)
		w.sayYes()
		same(t, "where Apache sends the child", b.visit(b.wait(turn, login.Play).Address), page)
		same(t, "the page", string(b.get(page).Body), "for children only")
	}

	logIn()
	same(t, "the way back", b.visit(b.visit(site+"/private/callback?logout="+url.QueryEscape(site+"/bye"))), site+"/bye")
	logIn()
	w.mum.Must("POST /family/children/"+string(w.ann)+"/logout", nil, nil)
	hubtest.Eventually(t, "Apache takes the back-channel logout", func() bool { return b.get(page).Status == http.StatusFound })

	turn := b.prove(b.visit(page), w.ann, login.Wait)
	w.sayNo()
	refusal := b.wait(turn, login.Refused).Address
	same(t, "the error", strings.Contains(refusal, "error=access_denied"), true)
	// Version 2.4.12 takes an error that has "iss" for the start of a login, so its page names another cause.
	same(t, "Apache shows an error", strings.Contains(string(b.get(refusal).Body), "Error"), true)
	same(t, "the page's status", b.get(page).Status, http.StatusFound)
}
