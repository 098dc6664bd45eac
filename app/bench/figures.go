package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"time"

	"golang.org/x/sync/errgroup"

	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/school"
)

// thinking is how long a child takes between their animal and their answer. It is short, to fit the window.
const thinking = 500 * time.Millisecond

// logIn makes the exchanges of a real login: the tap, the look for other tablets' misses, and the proof.
func (k *tablet) logIn(ctx context.Context) (times [3]time.Duration, err error) {
	telling := func(kind school.EventKind) wire.Exchange {
		return wire.Exchange{WorkEdition: new(""), Events: []school.Event{{ID: school.NewID[string](), At: time.Now(), Kind: kind, Child: k.children[0]}}}
	}
	var errs [3]error
	times[0], errs[0] = k.exchange(ctx, telling(school.Attempted))
	time.Sleep(thinking)
	times[1], errs[1] = k.exchange(ctx, wire.Exchange{})
	times[2], errs[2] = k.exchange(ctx, telling(school.Proved))
	return times, errors.Join(errs[:]...)
}

func logins(ctx context.Context, r *report, c *campus) error {
	var group errgroup.Group
	times := make([]time.Duration, 3*len(c.tablets))
	random, started := rand.New(rand.NewPCG(1, 1)), time.Now()
	for i, k := range c.tablets {
		tap := time.Duration(random.Int64N(int64(loginWindow - 2*thinking)))
		group.Go(func() error {
			time.Sleep(tap)
			took, err := k.logIn(ctx)
			copy(times[3*i:], took[:])
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	all := time.Since(started).Round(10 * time.Millisecond)
	r.figure(fmt.Sprint(len(c.tablets), " tablets log a child in"), all <= loginWindow && percentile(times, 99) < exchangeGoal,
		"all in %v; an exchange takes %v, and %v at the 99th percentile (goal %v)", all, percentile(times, 50), percentile(times, 99), exchangeGoal)
	return nil
}

// changes times each from the teacher's request until the tablet has it, in the two schools by turns.
func changes(ctx context.Context, r *report, small, large *campus) error {
	const rounds = 40
	for _, change := range []struct {
		what, method string
		body         any
	}{{"renaming a child", http.MethodPatch, map[string]string{"name": "Renamed"}}, {"removing a child from their wall", http.MethodDelete, nil}} {
		var times [2][]time.Duration
		for round := range 2 * rounds {
			c := []*campus{small, large}[round%2]
			k, started := c.tablets[round/2%len(small.tablets)], time.Now()
			child := k.children[classSize-1-round/2/len(small.tablets)]
			if err := k.call(ctx, change.method+" /teacher/children/"+string(child), change.body, nil); err != nil {
				return err
			}
			took, err := since(ctx, started, k.copied)
			if times[round%2] = append(times[round%2], took); err != nil {
				return err
			}
		}
		inSmall, inLarge := percentile(times[0], 50), percentile(times[1], 50)
		r.figure(change.what, float64(inLarge) <= sameCost*float64(inSmall) && percentile(times[1], 99) < time.Second,
			"reaches the tablet in %v among %d children, and %v among %d (goal: at most %v times)", inSmall, smallSchool, inLarge, largeSchool, sameCost)
	}
	return nil
}

// requests fills the hub with waiting ones, and has an adult sign for some of them.
func requests(ctx context.Context, r *report, c *campus) error {
	err := c.each(func(k *tablet) error {
		k.mu.Lock()
		for _, child := range k.children[:requestsOnATablet] {
			k.petitions = append(k.petitions, school.Petition{ID: school.NewID[school.RequestID](), Child: child, Expires: time.Now().Add(time.Hour)})
		}
		k.mu.Unlock()
		_, err := k.exchange(ctx, wire.Exchange{})
		return err
	})
	if err != nil {
		return err
	}
	head, err := join(ctx, c)
	if err != nil {
		return err
	}
	const decisions = 100
	var times []time.Duration
	for i := range decisions {
		k := c.tablets[i*len(c.tablets)/decisions]
		k.mu.Lock()
		request := k.petitions[0].ID
		k.mu.Unlock()
		sent, err := head.approve(ctx, request)
		if err != nil {
			return err
		}
		took, err := since(ctx, sent, k.ruled)
		if times = append(times, took); err != nil {
			return err
		}
	}
	peak, err := c.peakMB()
	r.figure(fmt.Sprint(requestsOnATablet*len(c.tablets), " waiting requests"), peak < memoryGoalMB, "%d MB at most, over the whole run (goal %d MB)", peak, memoryGoalMB)
	r.figure("a signed yes", percentile(times, 99) < decisionGoal,
		"reaches the tablet in %v, and %v at the 99th percentile (goal %v)", percentile(times, 50), percentile(times, 99), decisionGoal)
	return err
}
