package api

import (
	"context"
	"encoding/json"
	"time"

	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/transfer"
	"pawpass/app/internal/version"
)

// screenLife is the longest that browsers keep a cookie.
const screenLife = 400 * 24 * time.Hour

// wired adds a route of package wire. Those pass between Pawpass programs
// only, and ignore fields that they do not know, so their bodies have no schema.
func wired[In, Out any](r routes, name, summary string, handle func(context.Context, school.Member, In) (Out, error)) {
	onHub(r, "POST /tablet/"+name, summary, func(ctx context.Context, c *caller, raw *struct{ RawBody []byte }) (json.RawMessage, error) {
		var in In
		if json.Unmarshal(raw.RawBody, &in) != nil {
			return nil, school.Errorf(school.Invalid, "The hub could not read what the tablet sent. Give both the same version of Pawpass.")
		}
		out, err := handle(ctx, c.member, in)
		if err != nil {
			return nil, err
		}
		return json.Marshal(out)
	})
}

func tabletRoutes(r routes) {
	wired(r, "pair", "Pair a tablet", func(ctx context.Context, _ school.Member, in wire.Pairing) (wire.Welcome, error) {
		return r.Hub.Pair(ctx, in, false)
	})
	wired(r, "classes", "Hand over the classes of a tablet", func(ctx context.Context, m school.Member, in transfer.Contents) (none, error) {
		return none{}, r.Hub.Bring(ctx, m.ID, in)
	})
	wired(r, "exchange", "Exchange events and records", func(ctx context.Context, m school.Member, in wire.Exchange) (wire.Reply, error) {
		return r.Hub.Exchange(ctx, m, in)
	})
	wired(r, "poll", "Wait for news for a tablet", func(ctx context.Context, m school.Member, in wire.Poll) (wire.News, error) {
		return r.Hub.Poll(ctx, m, in)
	})
	wired(r, "parcels", "Get pictures and files for a tablet", func(ctx context.Context, m school.Member, in []store.Blob) ([]wire.Parcel, error) {
		return r.Hub.Parcels(ctx, m, in)
	})
	wired(r, "work", "Get belongings for a tablet", func(ctx context.Context, m school.Member, in []string) ([]school.Belonging, error) {
		return r.Hub.Work(ctx, m, in)
	})
	type typedCode struct {
		Code string `json:"code" maxLength:"100"`
	}
	onHub(r, "POST /tablet/pair-browser", "Pair a browser tablet", func(ctx context.Context, c *caller, in *body[typedCode]) (none, error) {
		welcome, err := r.Hub.Pair(ctx, wire.Pairing{Code: in.Body.Code, Tablet: school.Tablet{Name: browserName(c)}, Version: version.Full()}, true)
		if err == nil {
			r.setCookie(c, screenCookie, welcome.Key, screenLife)
		}
		return none{}, err
	})
}
