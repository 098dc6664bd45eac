package kiosk

import (
	"context"
	"time"
)

const (
	firstRetry   = time.Second
	longestRetry = time.Minute
)

// Persist runs try in the background, less and less often, until it is done or the kiosk
// closes. Call it after Start.
func (k *Kiosk) Persist(ctx context.Context, try func(context.Context) (done bool)) {
	ctx, cancel := context.WithCancel(ctx)
	stopRest := k.stop
	k.stop = func() {
		cancel()
		stopRest()
	}
	k.running.Go(func() {
		for wait := firstRetry; !try(ctx); wait = min(2*wait, longestRetry) {
			select {
			case <-ctx.Done():
				return
			case <-time.After(wait):
			}
		}
	})
}
