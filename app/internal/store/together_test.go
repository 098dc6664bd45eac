package store_test

import (
	"errors"
	"sync"
	"testing"

	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func TestWritesMadeTogetherSucceedOrFailEachByItself(t *testing.T) {
	k, refusal := kiosktest.New(t), errors.New("refused")
	var writing sync.WaitGroup
	for i := range 200 {
		writing.Go(func() {
			err := k.Store.Together(t.Context(), func(tx *store.Tx) error {
				err := tx.Append(school.Event{Kind: school.Attempted, Detail: school.Detail{Seconds: i}})
				if i%10 == 0 {
					return refusal
				}
				return err
			})
			if (err != nil) != (i%10 == 0) {
				t.Errorf("write %d: %v", i, err)
			}
		})
	}
	writing.Wait()
	events, kept := kiosktest.Read(k, func(tx *store.Tx) ([]school.Event, error) { return tx.Events(store.Filter{}) }), map[int]bool{}
	for _, e := range events {
		kept[e.Detail.Seconds] = true
	}
	for i := range 200 {
		if kept[i] == (i%10 == 0) || len(events) != len(kept) {
			t.Fatalf("write %d: kept is %v, of %d events", i, kept[i], len(events))
		}
	}
}
