package store

import (
	"context"
	"maps"
	"slices"
	"sync"

	"pawpass/app/internal/school"
)

// Topics are what can be waited for. Besides these, the id of a class is one.
const (
	// WholeSchool is woken by a change that concerns every class.
	WholeSchool = ""
	// Unsent is woken when a paired tablet has something for its hub.
	Unsent = "unsent"
	// Adopted is woken when a paired tablet's copy is renewed or wiped.
	Adopted = "adopted"
)

// news is what a transaction will make known if it commits.
type news struct {
	// touched and worked hold the new editions of a hub's topics.
	touched, worked map[string]string
	woken           []string
}

func (tx *Tx) touch(class school.ClassID) {
	if _, already := tx.touched[string(class)]; !already && tx.part == Hub {
		tx.touched = withEdition(tx.touched, class)
		tx.Wake(string(class))
	}
}

// touchWork wakes nobody: a class at its easels saves a painting every few seconds.
func (tx *Tx) touchWork(class school.ClassID) {
	if tx.part == Hub {
		tx.worked = withEdition(tx.worked, class)
	}
}

func withEdition(editions map[string]string, class school.ClassID) map[string]string {
	if editions == nil {
		editions = map[string]string{}
	}
	editions[string(class)] = school.NewID[string]()
	return editions
}

// Wake wakes whoever awaits a topic, on any replica, once the transaction commits.
func (tx *Tx) Wake(topic string) {
	if !slices.Contains(tx.woken, topic) {
		tx.woken = append(tx.woken, topic)
	}
}

func (s *Store) publish(tx *Tx) error {
	for upsert, editions := range map[string]map[string]string{
		`VALUES ($1, $2, '') ON CONFLICT (name) DO UPDATE SET edition = excluded.edition`: tx.touched,
		`VALUES ($1, '', $2) ON CONFLICT (name) DO UPDATE SET work = excluded.work`:       tx.worked,
	} {
		for name, edition := range editions {
			if err := tx.exec(`INSERT INTO topics (name, edition, work) `+upsert, name, edition); err != nil {
				return err
			}
		}
	}
	return s.notifyReplicas(tx)
}

// Mark is a moment in a store's news. Take it before reading, and nothing that
// happens between the reading and the waiting is missed.
type Mark uint64

// Mark returns the present moment.
func (s *Store) Mark() Mark {
	s.bell.mu.Lock()
	defer s.bell.mu.Unlock()
	return s.bell.now
}

// Await returns once any of the topics has been woken since a mark, or with
// false when ctx ends. It may return for no reason, so look before acting.
func (s *Store) Await(ctx context.Context, since Mark, topics ...string) bool {
	woken := make(chan struct{}, 1)
	defer s.bell.listen(woken, since, topics)()
	select {
	case <-woken:
		return true
	case <-ctx.Done():
		return false
	}
}

// bell wakes this process's waiters.
type bell struct {
	mu  sync.Mutex
	now Mark
	// rung holds when each topic was last woken, and allRung when everything was.
	rung    map[string]Mark
	allRung Mark
	waiting map[string]map[chan struct{}]bool
}

func newBell() *bell {
	return &bell{rung: map[string]Mark{}, waiting: map[string]map[chan struct{}]bool{}}
}

func (b *bell) listen(woken chan struct{}, since Mark, topics []string) (stop func()) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, topic := range topics {
		if max(b.rung[topic], b.allRung) > since {
			nudge(woken)
		}
		if b.waiting[topic] == nil {
			b.waiting[topic] = map[chan struct{}]bool{}
		}
		b.waiting[topic][woken] = true
	}
	return func() {
		b.mu.Lock()
		defer b.mu.Unlock()
		for _, topic := range topics {
			if delete(b.waiting[topic], woken); len(b.waiting[topic]) == 0 {
				delete(b.waiting, topic)
			}
		}
	}
}

func (b *bell) ring(topics []string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.now++
	for _, topic := range topics {
		b.rung[topic] = b.now
		for woken := range b.waiting[topic] {
			nudge(woken)
		}
	}
}

// ringAll is for when news may have been missed.
func (b *bell) ringAll() {
	b.mu.Lock()
	b.now++
	b.allRung = b.now
	topics := slices.Collect(maps.Keys(b.waiting))
	b.mu.Unlock()
	b.ring(topics)
}

func nudge(woken chan struct{}) {
	select {
	case woken <- struct{}{}:
	default:
	}
}
