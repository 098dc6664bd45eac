// Package outbound makes the requests whose addresses users supply. A tablet
// calls what it is told to; a hub is not to be made a way into its own network.
package outbound

import (
	"context"
	"errors"
	"net"
	"net/http"
	"net/netip"
	"slices"
	"syscall"
	"time"

	"code.dny.dev/ssrf"
)

// ErrPrivate is why a guarded request was not made.
var ErrPrivate = errors.New("it is on a private network, which the hub calls only if --allow-private lists it")

type transportKey struct{}

// Guard returns a transport that reaches only public addresses and the allowed
// networks. It judges the address that is dialled, so no name or redirect gets round it.
func Guard(allowed []netip.Prefix) http.RoundTripper {
	public := ssrf.New(ssrf.WithAnyPort())
	dialer := &net.Dialer{Timeout: 10 * time.Second, Control: func(network, address string, conn syscall.RawConn) error {
		to, _ := netip.ParseAddrPort(address) // A malformed one is in no network, and is refused below.
		if slices.ContainsFunc(allowed, func(p netip.Prefix) bool { return p.Contains(to.Addr().Unmap()) }) ||
			public.Safe(network, address, conn) == nil {
			return nil
		}
		return ErrPrivate
	}}
	// A proxy would do the dialling where the guard cannot see it, so none is used.
	return &http.Transport{
		DialContext: dialer.DialContext, ForceAttemptHTTP2: true, TLSHandshakeTimeout: 10 * time.Second,
		MaxConnsPerHost: 64, MaxIdleConnsPerHost: 16, IdleConnTimeout: time.Minute,
	}
}

// Through makes Transport use another for the requests of a context.
func Through(ctx context.Context, transport http.RoundTripper) context.Context {
	return context.WithValue(ctx, transportKey{}, transport)
}

// Transport is the one that a request's context names, or else the default.
type Transport struct{}

// RoundTrip makes one request.
func (Transport) RoundTrip(request *http.Request) (*http.Response, error) {
	if chosen, ok := request.Context().Value(transportKey{}).(http.RoundTripper); ok {
		return chosen.RoundTrip(request)
	}
	return http.DefaultTransport.RoundTrip(request)
}

// Client returns one that follows no redirect, which could lead to plain HTTP or to another host.
func Client(timeout time.Duration) *http.Client {
	return &http.Client{
		Transport: Transport{}, Timeout: timeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
}
