//go:build linux

package app_test

import (
	"cmp"
	"errors"
	"math/rand/v2"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"pawpass/app/internal/api"
	"pawpass/app/internal/approval"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// classTablet is a real process on which one child keeps missing, and another keeps asking to be let in.
type classTablet struct {
	*machine
	*server
	misser, asker school.ChildID
	// answered counts the misses that it acknowledged, and sent those that it may have stored.
	answered, sent int
}

func (k *classTablet) start() {
	k.server = k.serve()
	k.signIn(kiosktest.PIN)
}

// work goes on until it is told to stop, or the tablet is killed.
func (k *classTablet) work(stop *atomic.Bool) (err error) {
	for more := true; more && err == nil; more = !stop.Load() {
		var asking, visit api.Login
		err = cmp.Or(
			k.call(http.MethodPost, "/logins", map[string]any{"child": k.asker}, &asking),
			k.call(http.MethodPost, "/teacher/unlock", map[string]any{"children": []any{k.misser}}, nil),
			k.call(http.MethodPost, "/logins", map[string]any{"child": k.misser}, &visit))
		if err != nil {
			return err
		}
		// Four objects from one page are never the secret.
		page := visit.Challenge.Pages[0]
		k.sent++
		if err := k.call(http.MethodPost, "/logins/"+visit.ID+"/answer", map[string]any{"picks": []any{page[0].ID, page[1].ID, page[2].ID, page[3].ID}}, &visit); err != nil {
			return err
		}
		k.answered++
		if err = k.call(http.MethodGet, "/logins/"+asking.ID, nil, &asking); asking.Step == login.Play || visit.Step == login.Play {
			return refusal{errors.New("a child was let in")}
		}
	}
	return err
}

func TestKillsAndCutsAtRandomMomentsLoseNoEventDoubleNoneAndLetNobodyIn(t *testing.T) {
	t.Parallel()
	for database, replicas := range map[hubtest.Database]int{hubtest.SQLite: 1, hubtest.PostgreSQL: 2} {
		t.Run(string(database), func(t *testing.T) {
			t.Parallel()
			r := rand.New(rand.NewPCG(7, uint64(replicas)))
			m, data, children := newHubMachine(t, database)
			front, hubs := newProxy(t, replicas), make([]*hubProcess, replicas)
			for i := range hubs {
				hubs[i] = front.start(m, i)
			}
			var tablets []*classTablet
			for _, misser := range children[:2] {
				k := &classTablet{machine: newMachine(t), misser: misser, asker: children[2]}
				k.setPIN()
				k.run(0, "", "pair", front.URL, m.pairingCode())
				k.start()
				tablets = append(tablets, k)
			}

			for _, mishap := range r.Perm(9) {
				var stop atomic.Bool
				var working sync.WaitGroup
				for _, k := range tablets {
					working.Go(func() {
						if err, refused := errors.AsType[refusal](k.work(&stop)); refused {
							t.Error(err)
						}
					})
				}
				moment := func() { time.Sleep(time.Duration(r.IntN(120_000)) * time.Microsecond) }
				moment()
				mend := func() { front.cut.Store(false) }
				switch replica, k := r.IntN(replicas), tablets[r.IntN(len(tablets))]; mishap % 3 {
				case 0:
					_ = hubs[replica].stop(syscall.SIGKILL)
					mend = func() { hubs[replica] = front.start(m, replica) }
				case 1:
					_ = k.stop(syscall.SIGKILL)
					mend = k.start
				default:
					front.cut.Store(true)
					front.CloseClientConnections()
				}
				moment()
				stop.Store(true)
				working.Wait()
				mend()
				// A forwarded change ends with an exchange, so the next mishap does not find the tablets resting.
				for _, k := range tablets {
					_ = k.call(http.MethodPatch, "/teacher/children/"+string(k.misser), map[string]any{}, nil)
				}
			}

			for _, k := range tablets {
				k.checkAgainst(t, data)
			}
		})
	}
}

// checkAgainst waits for the tablet to send all by itself, and compares its own events with the hub's.
func (k *classTablet) checkAgainst(t *testing.T, hub *kiosktest.Tablet) {
	kiosktest.Check(t, k.stop(syscall.SIGTERM))
	k.start()
	own := kiosktest.Open(t, k.data)
	hubtest.Eventually(t, "the tablet has sent everything", func() bool { return kiosktest.Read(own, (*store.Tx).Owed) == 0 })
	tablet := kiosktest.Read(own, (*store.Tx).Settings).Tablet.ID
	var logs [2][]string
	misses := 0
	for i, at := range []*kiosktest.Tablet{own, hub} {
		for _, e := range kiosktest.Read(at, func(tx *store.Tx) ([]school.Event, error) { return tx.Events(store.Filter{Tablet: tablet}) }) {
			if logs[i] = append(logs[i], e.ID); at == hub && e.Kind == school.Missed {
				misses++
			}
			if e.Kind == school.Proved || e.Detail.Outcome == string(approval.Allowed) {
				t.Errorf("a child was let in: %+v", e)
			}
		}
		slices.Sort(logs[i])
	}
	if !slices.Equal(logs[0], logs[1]) || misses < k.answered || misses > k.sent || misses == 0 {
		t.Errorf("the tablet made %d events and the hub has %d; %d misses were sent, %d answered and %d stored", len(logs[0]), len(logs[1]), k.sent, k.answered, misses)
	}
}
