package store

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"pawpass/app/internal/school"
)

// mostTogether bounds how long other writers wait for a batch.
const mostTogether = 64

type queued struct {
	write func(*Tx) error
	done  chan error
}

// queue holds the writes that are waiting for Together, oldest first.
type queue struct {
	mu      sync.Mutex
	waiting []queued
	busy    bool
}

// Together is Update for small writes that come in crowds. Those that arrive
// while one commit waits for the disk share the next. write is given the whole
// school, and is run again by itself if another of its batch fails.
func (s *Store) Together(ctx context.Context, write func(*Tx) error) error {
	return s.join(ctx, &s.updates, write)
}

// TidyTogether is to Tidy as Together is to Update. Nothing in its batch changes the revision.
func (s *Store) TidyTogether(ctx context.Context, write func(*Tx) error) error {
	return s.join(ctx, &s.tidyings, tidily(write))
}

func (s *Store) join(ctx context.Context, q *queue, write func(*Tx) error) error {
	done := make(chan error, 1)
	q.mu.Lock()
	if q.waiting = append(q.waiting, queued{write, done}); !q.busy {
		q.busy = true
		go (&Store{database: s.database}).drain(context.WithoutCancel(ctx), q)
	}
	q.mu.Unlock()
	return <-done
}

func (q *queue) take() (batch []queued) {
	q.mu.Lock()
	defer q.mu.Unlock()
	count := min(len(q.waiting), mostTogether)
	batch, q.waiting, q.busy = slices.Clone(q.waiting[:count]), slices.Delete(q.waiting, 0, count), count > 0
	return batch
}

func (s *Store) drain(ctx context.Context, q *queue) {
	for batch := q.take(); len(batch) > 0; batch = q.take() {
		err := s.updateAll(ctx, batch)
		for i, one := range batch {
			// A database that is out of reach would keep each of them waiting in turn.
			if err == nil || len(batch) == 1 || school.CodeOf(err) == school.Unavailable {
				one.done <- err
			} else {
				one.done <- s.updateAll(ctx, batch[i:i+1])
			}
		}
	}
}

// updateAll turns a panic into an error, as the server would have done for one request.
func (s *Store) updateAll(ctx context.Context, batch []queued) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("a write panicked: %v", cause)
		}
	}()
	return s.Update(ctx, func(tx *Tx) error {
		for _, one := range batch {
			if err := one.write(tx); err != nil {
				return err
			}
		}
		return nil
	})
}
