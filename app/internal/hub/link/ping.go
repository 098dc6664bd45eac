package link

import (
	"context"

	"pawpass/app/internal/hub/wire"
)

// Ping reports whether the hub answers and knows this tablet. Unlike Sync it
// tells the hub nothing, so a command can use it beside the running kiosk.
func (l *Link) Ping(ctx context.Context) error {
	state, err := l.state(ctx)
	if err != nil {
		return err
	}
	// No copy has the empty edition, so the poll is answered at once.
	return l.clientFor(state).call(ctx, callPatience, "poll", wire.Poll{}, new(wire.News))
}
