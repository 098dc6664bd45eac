package hubtest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/cookiejar"
	"strings"

	"pawpass/app/internal/api"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/school"
)

// Object is a JSON body.
type Object = map[string]any

// Browser keeps cookies, and has an address of its own as the proxy tells it.
type Browser struct {
	// Header is sent with each request.
	Header http.Header

	hub    *Hub
	client *http.Client
}

// Reply is a whole one.
type Reply struct {
	Status int
	Header http.Header
	Body   []byte
}

func (r Reply) String() string { return fmt.Sprintf("%d %.300s", r.Status, r.Body) }

// Code returns the code of a failure, or none.
func (r Reply) Code() school.Code {
	var failure api.Failure
	if r.Status == http.StatusOK || json.Unmarshal(r.Body, &failure) != nil {
		return ""
	}
	return failure.Code
}

// Browser returns a stranger's.
func (h *Hub) Browser() *Browser {
	h.browsers++
	jar, _ := cookiejar.New(nil) // It cannot fail.
	return &Browser{hub: h, client: &http.Client{Jar: jar}, Header: http.Header{
		"Content-Type": {"application/json"}, "Origin": {h.URL}, "X-Forwarded-For": {fmt.Sprint("192.0.2.", h.browsers)},
	}}
}

// Screen returns a browser tablet that gets these classes.
func (h *Hub) Screen(classes ...school.ClassID) *Browser {
	h.t.Helper()
	b := h.Browser()
	b.Must("POST /tablet/pair-browser", Object{"code": h.Code(hub.Offer{Classes: classes})}, nil)
	return b
}

// Send requests any path of the hub.
func (b *Browser) Send(method, path string, body []byte) Reply {
	t := b.hub.t
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), method, b.hub.Local+path, bytes.NewReader(body))
	kiosktest.Check(t, err)
	request.Header = b.Header.Clone()
	reply, err := b.client.Do(request)
	kiosktest.Check(t, err)
	defer reply.Body.Close()
	data, err := io.ReadAll(reply.Body)
	kiosktest.Check(t, err)
	return Reply{reply.StatusCode, reply.Header, data}
}

// Call requests a route such as "GET /account". A nil body sends none.
func (b *Browser) Call(route string, body any) Reply {
	b.hub.t.Helper()
	var text []byte
	if body != nil {
		var err error
		text, err = json.Marshal(body)
		kiosktest.Check(b.hub.t, err)
	}
	method, path, _ := strings.Cut(route, " ")
	return b.Send(method, "/api/v1"+strings.TrimPrefix(path, "/api/v1"), text)
}

// Must is Call for a request that has to succeed. into may be nil.
func (b *Browser) Must(route string, body, into any) {
	b.hub.t.Helper()
	reply := b.Call(route, body)
	if reply.Status != http.StatusOK {
		b.hub.t.Fatalf("%s: %s", route, reply)
	}
	if into != nil {
		kiosktest.Check(b.hub.t, json.Unmarshal(reply.Body, into))
	}
}

// Refused is Call for a request that has to fail with this code.
func (b *Browser) Refused(code school.Code, route string, body any) {
	b.hub.t.Helper()
	if reply := b.Call(route, body); reply.Code() != code {
		b.hub.t.Fatalf("%s: %s, want %s", route, reply, code)
	}
}

// Get returns the reply to a request that has to succeed.
func Get[T any](b *Browser, route string, body any) (result T) {
	b.hub.t.Helper()
	b.Must(route, body, &result)
	return result
}
