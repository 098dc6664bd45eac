// Package listen opens a hub's port, with whichever kind of HTTPS the school has.
package listen

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"os"
	"strings"
	"time"

	"golang.org/x/net/netutil"

	"pawpass/app/internal/account"
	"pawpass/app/internal/approval"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	mostConnections = 20_000
	largestHeader   = 16 << 10
	lastRequests    = 10 * time.Second
)

// Options choose among a domain with automatic HTTPS, the school's own
// certificate, a reverse proxy, a self-made certificate and plain loopback.
type Options struct {
	Address string
	Domain  string
	// Directory is the ACME authority for Domain. Without one it is Let's Encrypt.
	Directory string
	Cert, Key string
	SelfMade  bool
	// URL is how others reach the hub. With no certificate of any kind, that is through a proxy.
	URL string
}

// Port is an open one.
type Port struct {
	Site    account.Site
	Proxied bool
	// Local is the port's own address, as a URL.
	Local string

	listener net.Listener
	tls      *tls.Config
}

// Open starts listening. Plain HTTP is only ever for loopback or a proxy.
func Open(ctx context.Context, s *store.Store, o Options) (*Port, error) {
	if o.Address == "" {
		if o.Address = "127.0.0.1:8470"; o.Domain != "" {
			o.Address = ":443"
		}
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", o.Address)
	if err != nil {
		return nil, school.Errorf(school.Unavailable, "Cannot listen on %s (%w). Choose another port with --listen.", o.Address, err)
	}
	p := &Port{listener: netutil.LimitListener(listener, mostConnections)}
	if err := p.secure(ctx, s, o, listener.Addr().(*net.TCPAddr).AddrPort()); err != nil {
		return nil, errors.Join(err, listener.Close())
	}
	return p, nil
}

func (p *Port) secure(ctx context.Context, s *store.Store, o Options, at netip.AddrPort) (err error) {
	ip := at.Addr().Unmap()
	scheme, host := "https", ip.String()
	if ip.IsUnspecified() {
		host, _ = os.Hostname() // Without one, the address is refused below.
	}
	switch {
	case o.Domain != "":
		host, p.tls = o.Domain, automatic(s, o)
	case o.Cert != "":
		p.tls, host, err = fromFiles(o.Cert, o.Key)
	case o.SelfMade || (o.URL == "" && !ip.IsLoopback()):
		p.tls, p.Site.Pin, err = selfMade(ctx, s)
	default:
		scheme, host, p.Proxied = "http", "localhost", o.URL != ""
	}
	if err != nil {
		return err
	}
	_, port, _ := net.SplitHostPort(at.String())
	site, err := approval.CheckAddress(cmp.Or(o.URL, scheme+"://"+net.JoinHostPort(host, port)))
	if err != nil || strings.Trim(site.Path, "/") != "" || strings.Contains(site.Host, "*") {
		return school.Errorf(school.Invalid, "The hub's address must be https:// and a host, with no path. Give it with --url.")
	}
	p.Site.URL = strings.TrimSuffix((&url.URL{Scheme: site.Scheme, Host: strings.ToLower(site.Host)}).String(), ":443")
	if p.Local = scheme + "://" + netip.AddrPortFrom(ip, at.Port()).String(); p.tls != nil && (!ip.IsLoopback() || p.Site.Pin == nil) {
		p.Local = p.Site.URL
	}
	return nil
}

// Serve answers until ctx ends. It then calls stopping, which should end the
// long polls, and gives the other requests a while to finish.
func (p *Port) Serve(ctx context.Context, handler http.Handler, stopping func()) error {
	server := &http.Server{
		Handler: handler, TLSConfig: p.tls, ReadHeaderTimeout: 10 * time.Second, IdleTimeout: 2 * time.Minute, MaxHeaderBytes: largestHeader,
		// The server's own complaints name clients' addresses.
		ErrorLog: slog.NewLogLogger(slog.Default().Handler(), slog.LevelDebug),
	}
	served := make(chan error, 1)
	go func() {
		if p.tls != nil {
			served <- server.ServeTLS(p.listener, "", "")
		} else {
			served <- server.Serve(p.listener)
		}
	}()
	select {
	case err := <-served:
		stopping()
		return err
	case <-ctx.Done():
	}
	server.RegisterOnShutdown(stopping)
	last, cancel := context.WithTimeout(context.WithoutCancel(ctx), lastRequests)
	defer cancel()
	if server.Shutdown(last) != nil {
		return server.Close()
	}
	return nil
}

// Close is for a port that will not be served.
func (p *Port) Close() error { return p.listener.Close() }
