package link

import (
	"bytes"
	"context"
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/url"
	"time"

	"pawpass/app/internal/school"
)

const largestReply = 512 << 20

// client reaches one hub.
type client struct {
	url, key string
	http     *http.Client
}

var errCertificate = errors.New("its certificate is not the one that the pairing code vouches for")

// newClient trusts what the system does, or with accept only the certificates that accept does.
func newClient(address, key string, accept func(*x509.Certificate) bool) *client {
	transport := http.DefaultTransport.(*http.Transport).Clone()
	// A connection that has died without a word must not take every later request with it.
	transport.HTTP2 = &http.HTTP2Config{SendPingTimeout: 30 * time.Second, PingTimeout: 10 * time.Second}
	transport.MaxIdleConnsPerHost = 4
	if accept != nil {
		transport.TLSClientConfig = &tls.Config{
			InsecureSkipVerify: true, //nolint:gosec // The pinned key takes the place of an authority.
			VerifyConnection: func(state tls.ConnectionState) error {
				if !accept(state.PeerCertificates[0]) {
					return errCertificate
				}
				return nil
			},
		}
	}
	return &client{address, key, &http.Client{
		Transport: transport, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}
}

// Answer is a hub's reply of 200.
type Answer struct {
	Type string
	Body []byte
}

// send turns any other reply into the error that it holds.
func (c *client) send(ctx context.Context, method, path string, header http.Header, body []byte) (Answer, error) {
	request, err := http.NewRequestWithContext(ctx, method, c.url+path, bytes.NewReader(body))
	if err != nil {
		return Answer{}, unreachable(err)
	}
	request.Header = header
	request.Header.Set("Authorization", "Bearer "+c.key)
	reply, err := c.http.Do(request)
	if err != nil {
		return Answer{}, unreachable(err)
	}
	defer reply.Body.Close()
	answer := Answer{Type: reply.Header.Get("Content-Type")}
	if answer.Body, err = io.ReadAll(io.LimitReader(reply.Body, largestReply)); err != nil {
		return answer, unreachable(err)
	}
	var failure struct {
		Code    school.Code
		Message string
	}
	switch {
	case reply.StatusCode == http.StatusOK:
		return answer, nil
	case json.Unmarshal(answer.Body, &failure) != nil || failure.Code == "":
		return answer, unreachable(errors.New(reply.Status))
	case failure.Code == school.Unauthorized:
		return answer, school.Errorf(school.Unavailable, "The hub does not know this tablet. Pair it again.")
	}
	return answer, school.Errorf(failure.Code, "%s", failure.Message)
}

func (c *client) call(ctx context.Context, patience time.Duration, route string, in, out any) error {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	body, err := json.Marshal(in)
	if err != nil {
		return err
	}
	answer, err := c.send(ctx, http.MethodPost, "/api/v1/tablet/"+route, http.Header{"Content-Type": {"application/json"}}, body)
	if err == nil && json.Unmarshal(answer.Body, out) != nil {
		err = unreachable(errors.New("something else answered"))
	}
	return err
}

func unreachable(err error) error {
	if withAddress, ok := errors.AsType[*url.Error](err); ok {
		err = withAddress.Err
	}
	return school.Errorf(school.Unavailable, "The hub cannot be reached (%w). Check its address and the network.", err)
}
