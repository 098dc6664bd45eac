package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/cookiejar"
	"slices"
	"strings"
	"sync"
	"time"

	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/school"
)

// caller has connections of its own, as each tablet and phone does.
type caller struct {
	url, key string
	client   *http.Client
}

func newCaller(url, key string) caller {
	jar, _ := cookiejar.New(nil) // It cannot fail.
	return caller{url, key, &http.Client{Jar: jar, Transport: &http.Transport{}, Timeout: time.Minute}}
}

func (c caller) call(ctx context.Context, route string, in, out any) error {
	body, err := json.Marshal(in)
	if err != nil {
		return err
	}
	method, path, _ := strings.Cut(route, " ")
	request, err := http.NewRequestWithContext(ctx, method, c.url+"/api/v1"+path, bytes.NewReader(body))
	if err != nil {
		return err
	}
	request.Header = http.Header{"Content-Type": {"application/json"}, "Authorization": {"Bearer " + c.key}}
	reply, err := c.client.Do(request)
	if err != nil {
		return err
	}
	defer reply.Body.Close()
	if body, err = io.ReadAll(reply.Body); err == nil && reply.StatusCode != http.StatusOK {
		err = fmt.Errorf("%s: %s %s", route, reply.Status, body)
	}
	if err != nil || out == nil {
		return err
	}
	return json.Unmarshal(body, out)
}

// tablet says what package link would, and keeps nothing on disk.
type tablet struct {
	caller
	children []school.ChildID
	// copied and ruled are sent to when a change, or an answer, has arrived.
	copied, ruled chan time.Time

	mu        sync.Mutex
	link      school.Link
	urgent    int64
	petitions []school.Petition
}

func newTablet(key string) *tablet {
	return &tablet{caller: newCaller("", key), copied: make(chan time.Time, 1), ruled: make(chan time.Time, 1)}
}

func (k *tablet) exchange(ctx context.Context, in wire.Exchange) (took time.Duration, err error) {
	started := time.Now()
	k.mu.Lock()
	defer k.mu.Unlock()
	if in.Version, in.Now, in.Edition, in.Cursors = "bench", time.Now(), k.link.Edition, k.link.Cursors; in.WorkEdition != nil {
		in.WorkEdition = &k.link.Work
	}
	if k.petitions != nil {
		in.Petitions = &k.petitions
	}
	var out wire.Reply
	if err := k.call(ctx, "POST /tablet/exchange", in, &out); err != nil {
		return 0, err
	}
	if out.Copy != nil && k.link.Edition != "" {
		signalNow(k.copied)
	}
	if k.link.Cursors, k.link.Work, k.urgent = out.Cursors, cmp.Or(out.WorkEdition, k.link.Work), out.Urgent; out.Copy != nil {
		k.link.Edition = out.Copy.Edition
	}
	if len(out.Events) < len(in.Events) {
		return 0, errors.New("the hub did not keep an event")
	}
	return time.Since(started), nil
}

func signalNow(to chan time.Time) {
	select {
	case to <- time.Now():
	default:
	}
}

// listen holds a poll open until it fails.
func (k *tablet) listen(ctx context.Context) error {
	for {
		k.mu.Lock()
		poll := wire.Poll{Edition: k.link.Edition, Urgent: k.urgent}
		k.mu.Unlock()
		var news wire.News
		if err := k.call(ctx, "POST /tablet/poll", poll, &news); err != nil {
			return err
		}
		for _, ruling := range news.Rulings {
			signalNow(k.ruled)
			k.mu.Lock()
			k.petitions = slices.DeleteFunc(k.petitions, func(p school.Petition) bool { return p.ID == ruling.Request })
			k.mu.Unlock()
		}
		k.mu.Lock()
		waiting := len(k.petitions) > 0
		k.mu.Unlock()
		if news.Changed || waiting {
			if _, err := k.exchange(ctx, wire.Exchange{WorkEdition: new("")}); err != nil {
				return err
			}
		}
	}
}

// since returns how long after a start something arrived.
func since(ctx context.Context, started time.Time, arrived chan time.Time) (time.Duration, error) {
	select {
	case at := <-arrived:
		return at.Sub(started), nil
	case <-time.After(time.Minute):
		return 0, errors.New("news never reached a tablet")
	case <-ctx.Done():
		return 0, ctx.Err()
	}
}
