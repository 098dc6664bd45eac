//go:build linux

package app_test

import (
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
)

// freePort is for a program that cannot be told to choose one.
func freePort(t *testing.T) string {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	kiosktest.Check(t, err)
	defer listener.Close()
	return strconv.Itoa(listener.Addr().(*net.TCPAddr).Port)
}

// ownCertificate writes Go's test certificate for 127.0.0.1, and returns a client that trusts it.
func ownCertificate(m *machine) (cert, key string, client *http.Client) {
	lender := httptest.NewTLSServer(nil)
	lender.Close()
	private, err := x509.MarshalPKCS8PrivateKey(lender.TLS.Certificates[0].PrivateKey)
	kiosktest.Check(m.t, err)
	kiosktest.WriteFiles(m.t, m.home, map[string]string{
		"cert.pem": string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: lender.Certificate().Raw})),
		"key.pem":  string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: private})),
	})
	return filepath.Join(m.home, "cert.pem"), filepath.Join(m.home, "key.pem"), lender.Client()
}

func TestATabletPinsASelfMadeCertificateAndRefusesAnother(t *testing.T) {
	t.Parallel()
	m, _, _ := newHubMachine(t, hubtest.SQLite)
	other, _, _ := newHubMachine(t, hubtest.SQLite)
	h, impostor, k := m.hub("--self-made"), other.hub("--self-made"), kiosktest.New(t)
	code := m.pairingCode()
	if err := k.Link.Pair(t.Context(), impostor.url, code); !strings.Contains(fmt.Sprint(err), "does not fit") {
		t.Errorf("pairing with another hub: %v", err)
	}
	if err := k.Link.Pair(t.Context(), h.url, code[:len(code)/2]); !strings.Contains(fmt.Sprint(err), "certificate") {
		t.Errorf("pairing with half a code: %v", err)
	}
	kiosktest.Check(t, k.Link.Pair(t.Context(), h.url, code))

	same := []string{"--self-made", "--listen", strings.TrimPrefix(h.url, "https://")}
	_ = h.stop(syscall.SIGKILL)
	impostor = other.hub(same...)
	hubtest.Eventually(t, "the tablet refuses another certificate", func() bool {
		return strings.Contains(fmt.Sprint(k.Link.Sync(t.Context())), "its certificate is not the one")
	})
	_ = impostor.stop(syscall.SIGKILL)
	m.hub(same...)
	kiosktest.Check(t, k.Link.Sync(t.Context()))
}

func TestAHubServesTheSchoolsOwnCertificate(t *testing.T) {
	t.Parallel()
	m, _, _ := newHubMachine(t, hubtest.SQLite)
	cert, key, client := ownCertificate(m)
	if _, said := m.run(1, "", "hub", "--listen", "127.0.0.1:0", "--cert", key, "--key", key); !strings.Contains(said, "Give PEM files") {
		t.Errorf("with a wrong file: %s", said)
	}
	address := "127.0.0.1:" + freePort(t)
	h := m.hub("--listen", address, "--url", "https://"+address, "--cert", cert, "--key", key)
	if status, header := get(t, client, h.url+"/healthz"); status != http.StatusOK || header.Get("Strict-Transport-Security") == "" {
		t.Errorf("%d %v", status, header)
	}
	tablet, code := newMachine(t), m.pairingCode()
	tablet.run(1, "", "pair", h.url, code)
	tablet.env = []string{"SSL_CERT_FILE=" + cert}
	if tablet.run(0, "", "pair", h.url, code); tablet.countChildren() != 3 {
		t.Error("the tablet lacks its class")
	}
	if tablet.run(0, "", "unpair"); tablet.countChildren() != 0 {
		t.Error("the tablet kept its copy")
	}
}

func TestAHubWithADomainGetsItsCertificateFromAnAuthority(t *testing.T) {
	t.Parallel()
	const domain = "hub.pawpass.test"
	m := newMachine(t)
	cert, key, client := ownCertificate(m)
	hubPort, dns, authority, management := freePort(t), "127.0.0.1:"+freePort(t), "127.0.0.1:"+freePort(t), "127.0.0.1:"+freePort(t)
	kiosktest.WriteFiles(t, m.home, map[string]string{"pebble.json": fmt.Sprintf(
		`{"pebble": {"listenAddress": %q, "managementListenAddress": %q, "certificate": %q, "privateKey": %q, "tlsPort": %s, "httpPort": %[5]s}}`,
		authority, management, cert, key, hubPort)})
	m.env = []string{"SSL_CERT_FILE=" + cert, "PEBBLE_VA_NOSLEEP=1", "PEBBLE_WFE_NONCEREJECT=0"}
	// The name server answers 127.0.0.1 for every name, so the authority calls only this hub.
	for _, cmd := range []*exec.Cmd{
		m.program("pebble-challtestsrv", "-dns01", dns, "-defaultIPv4", "127.0.0.1", "-defaultIPv6", "", "-management", "127.0.0.1:0", "-http01", "", "-https01", "", "-tlsalpn01", ""),
		m.program("pebble", "-config", "pebble.json", "-dnsserver", dns),
	} {
		kiosktest.Check(t, cmd.Start())
		t.Cleanup(func() { _ = (&server{cmd: cmd}).stop(syscall.SIGKILL) })
	}
	for _, address := range []string{dns, authority, management} {
		hubtest.Eventually(t, "pebble listens", func() bool {
			conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", address)
			return err == nil && conn.Close() == nil
		})
	}
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, "https://"+management+"/roots/0", nil)
	kiosktest.Check(t, err)
	reply, err := client.Do(request)
	kiosktest.Check(t, err)
	defer reply.Body.Close()
	root, _ := io.ReadAll(reply.Body) // Without it, no handshake succeeds.
	trusting := &tls.Dialer{Config: &tls.Config{ServerName: domain, RootCAs: x509.NewCertPool(), MinVersion: tls.VersionTLS12}}
	trusting.Config.RootCAs.AppendCertsFromPEM(root)

	var serials []string
	for range 2 {
		h := m.hub("--listen", "127.0.0.1:"+hubPort, "--domain", domain, "--acme-directory", "https://"+authority+"/dir")
		var conn net.Conn
		// On a busy machine the first handshake may run out before the certificate comes.
		for range 3 {
			if conn, err = trusting.DialContext(t.Context(), "tcp", "127.0.0.1:"+hubPort); err == nil {
				break
			}
		}
		if _ = h.stop(syscall.SIGKILL); err != nil || h.url != "https://"+domain+":"+hubPort {
			t.Fatalf("%s: %v\n%s", h.url, err, &h.log)
		}
		serials = append(serials, conn.(*tls.Conn).ConnectionState().PeerCertificates[0].SerialNumber.String())
		_ = conn.Close() // The hub has gone.
	}
	if serials[0] != serials[1] {
		t.Error("a restart got another certificate")
	}
}
