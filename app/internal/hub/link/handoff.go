package link

import (
	"context"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// handOffPatience is how long a child looks at the shelf before being told that the hub is away.
const handOffPatience = 5 * time.Second

// HandOff returns an address that signs a child who has just logged in here in
// to a site, once. A tablet with no hub has none.
func (l *Link) HandOff(ctx context.Context, child school.ChildID, game school.GameID) (string, error) {
	state, err := l.state(ctx)
	if err != nil || state.URL == "" {
		return "", err
	}
	in := wire.HandOff{Child: child, Game: game, Now: l.Clock()}
	err = l.Store.View(ctx, func(tx *store.Tx) error {
		settings, err := tx.Settings()
		if err != nil {
			return err
		}
		events, err := tx.Events(store.Filter{
			Child: child, Tablet: settings.Tablet.ID, Kinds: []school.EventKind{school.Proved, school.Decided}, From: in.Now.Add(-24 * time.Hour),
		})
		for _, e := range events {
			if vouched := e.Detail.Unproven && e.Detail.Outcome == string(approval.Allowed); vouched || e.Kind == school.Proved {
				in.Known, in.Vouched = e.At, vouched
			}
		}
		return err
	})
	var ticket wire.Ticket
	if err == nil {
		err = l.clientFor(state).call(ctx, handOffPatience, "hand-off", in, &ticket)
	}
	return ticket.Address, err
}
