package hub

import (
	"fmt"
	"io"

	"github.com/VictoriaMetrics/metrics"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func (h *Hub) newMetrics() *metrics.Set {
	set := metrics.NewSet()
	set.RegisterMetricsWriter(func(w io.Writer) {
		// With the database down these are left out, and /healthz says why.
		_ = h.Store.View(h.life, func(tx *store.Tx) error { return h.writeGauges(tx, w) })
	})
	return set
}

func (h *Hub) writeGauges(tx *store.Tx, w io.Writer) error {
	members, err := tx.Members()
	if err != nil {
		return err
	}
	counts := map[string]uint64{}
	for _, m := range members {
		if m.Standing == school.Active && h.Clock().Sub(m.Seen) > 3*seenEvery {
			counts["silent"]++
		} else {
			counts[string(m.Standing)]++
		}
	}
	for _, state := range []string{"active", "silent", "retiring", "retired", "revoked"} {
		metrics.WriteGaugeUint64(w, fmt.Sprintf(`pawpass_tablets{state=%q}`, state), counts[state])
	}
	waiting, err := tx.CountWaiting(h.Clock())
	metrics.WriteGaugeUint64(w, "pawpass_requests_waiting", uint64(waiting))
	return err
}
