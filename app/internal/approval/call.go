package approval

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/url"
	"time"

	"pawpass/app/internal/outbound"
	"pawpass/app/internal/school"
)

const (
	// callTimeout leaves an endpoint time to hold a poll open.
	callTimeout  = 45 * time.Second
	firstBackoff = 500 * time.Millisecond
	longestPause = 15 * time.Second
	pollInterval = time.Second
	largestReply = 64 << 10
)

var client = outbound.Client(callTimeout)

type response struct {
	status int
	header http.Header
	body   []byte
}

func fetch(request *http.Request) (response, error) {
	got, err := client.Do(request)
	if err != nil {
		return response{}, unreachable(err)
	}
	defer got.Body.Close()
	body, err := io.ReadAll(io.LimitReader(got.Body, largestReply))
	if err != nil {
		return response{}, unreachable(err)
	}
	return response{got.StatusCode, got.Header, body}, nil
}

// retry calls try until it works, fails for good or ctx ends, pausing longer each time.
func retry(ctx context.Context, report func(error), try func() error) error {
	for backoff := firstBackoff; ; backoff = min(2*backoff, longestPause) {
		err := try()
		if school.CodeOf(err) != school.Unavailable {
			return err
		}
		if report(err); !pause(ctx, backoff) {
			return ctx.Err()
		}
	}
}

// poll calls look, at most once in each pollInterval, until it has an answer.
func poll(ctx context.Context, report func(error), look func() (Answer, error)) (answer Answer, err error) {
	for {
		started := time.Now()
		err = retry(ctx, report, func() (err error) {
			answer, err = look()
			return err
		})
		if err != nil || answer.Outcome != Pending {
			return answer, err
		}
		if report(nil); !pause(ctx, pollInterval-time.Since(started)) {
			return answer, ctx.Err()
		}
	}
}

// pause waits, and reports false if ctx ended first.
func pause(ctx context.Context, d time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}

// unreachable words a network failure without the address, which may hold a token.
func unreachable(err error) error {
	if withAddress, ok := errors.AsType[*url.Error](err); ok {
		err = withAddress.Err
	}
	return school.Errorf(school.Unavailable, "The endpoint could not be reached (%w). Check the address and the network.", err)
}

// refusal words a status that was not hoped for. advice is for one that a retry will not cure.
func refusal(status int, advice string) error {
	if status >= 500 || status == http.StatusTooManyRequests || status == http.StatusRequestTimeout {
		return school.Errorf(school.Unavailable, "The endpoint answered %d: it is busy or broken. Try again later.", status)
	}
	return school.Errorf(school.Invalid, "The endpoint answered %d. %s", status, advice)
}
