package hubtest

import (
	"net/http"
	"net/http/httptest"
	"sync/atomic"

	"pawpass/app/internal/hub"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Weather is how a tablet's network behaves.
type Weather int32

// The kinds of weather.
const (
	Fine Weather = iota
	// Cut lets nothing through.
	Cut
	// Deaf lets requests through, and loses their replies.
	Deaf
)

// Tablet is a paired one, with its link running.
type Tablet struct {
	*kiosktest.Tablet
	ID school.TabletID

	hub     *Hub
	network *httptest.Server
	weather atomic.Int32
}

// Code returns a pairing code.
func (h *Hub) Code(offer hub.Offer) (code string) {
	h.t.Helper()
	h.Write(func(tx *store.Tx) (err error) {
		code, err = hub.NewCode(tx, offer, h.Clock())
		return err
	})
	return code
}

// Pair pairs a new tablet, which gets these classes.
func (h *Hub) Pair(classes ...school.ClassID) *Tablet {
	h.t.Helper()
	return h.Adopt(kiosktest.New(h.t), hub.Offer{Classes: classes})
}

// Adopt pairs a tablet that the test has made, and whose clock it has not moved.
func (h *Hub) Adopt(alone *kiosktest.Tablet, offer hub.Offer) *Tablet {
	h.t.Helper()
	k := &Tablet{Tablet: alone, hub: h}
	k.Advance(h.elapsed)
	h.clocks = append(h.clocks, alone)
	k.network = httptest.NewServer(http.HandlerFunc(k.carry))
	h.t.Cleanup(func() {
		k.Stop()
		shut(k.network)
	})
	kiosktest.Check(h.t, k.Link.Pair(h.t.Context(), k.network.URL, h.Code(offer)))
	k.ID = kiosktest.Read(alone, (*store.Tx).Settings).Tablet.ID
	k.StartLink(h.t.Context())
	return k
}

func (k *Tablet) carry(w http.ResponseWriter, r *http.Request) {
	switch Weather(k.weather.Load()) {
	case Fine:
		k.hub.ServeHTTP(w, r)
		return
	case Deaf:
		k.hub.ServeHTTP(httptest.NewRecorder(), r)
	}
	panic(http.ErrAbortHandler)
}

// SetWeather changes the network. Bad weather also breaks the connections that are open.
func (k *Tablet) SetWeather(w Weather) {
	if k.weather.Store(int32(w)); w != Fine {
		k.network.CloseClientConnections()
	}
}

// Sync returns once the tablet and the hub are in step.
func (k *Tablet) Sync() {
	k.hub.t.Helper()
	Eventually(k.hub.t, "an exchange succeeds", func() bool {
		err := k.Link.Sync(k.hub.t.Context())
		if school.CodeOf(err) != school.Unavailable {
			kiosktest.Check(k.hub.t, err)
		}
		return err == nil
	})
}

// Reboot restarts the tablet and its link.
func (k *Tablet) Reboot() {
	k.hub.t.Helper()
	k.Restart()
	k.StartLink(k.hub.t.Context())
}

// Await returns a visit once it has reached a step.
func (k *Tablet) Await(visit login.State, step login.Step) login.State {
	k.hub.t.Helper()
	Eventually(k.hub.t, "the visit reaches "+string(step), func() bool {
		visit = k.Look(visit)
		return visit.Step == step
	})
	return visit
}

// Caller makes requests of the hub with the tablet's key.
func (k *Tablet) Caller() *Browser {
	b := k.hub.Browser()
	b.Header.Set("Authorization", "Bearer "+kiosktest.Read(k.Tablet, (*store.Tx).Link).Key)
	return b
}
