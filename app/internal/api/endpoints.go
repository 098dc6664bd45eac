package api

import (
	"context"
	"encoding/base64"
	"slices"

	"github.com/skip2/go-qrcode"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// qrModule is the width of one square of a QR code, in pixels.
const qrModule = 6

// EndpointLine is an endpoint as its teacher sees it.
type EndpointLine struct {
	Endpoint school.Endpoint   `json:"endpoint"`
	Who      string            `json:"who" doc:"Whose requests it gets"`
	Trouble  *approval.Trouble `json:"trouble,omitempty" doc:"What last went wrong, unless it has worked since"`
	Web      *Link             `json:"web,omitempty" doc:"Where any phone subscribes to an ntfy endpoint"`
	Android  *Link             `json:"android,omitempty"`
}

// Link is an address, and a QR code of it.
type Link struct {
	URL string `json:"url"`
	QR  string `json:"qr" doc:"A PNG, as a data: address"`
}

func linkTo(url string) *Link {
	png, err := qrcode.Encode(url, qrcode.Medium, -qrModule)
	if err != nil {
		return &Link{URL: url} // It is too long for a code, but can still be typed.
	}
	return &Link{url, "data:image/png;base64," + base64.StdEncoding.EncodeToString(png)}
}

type endpointID struct {
	ID school.EndpointID `path:"id"`
}

func endpointRoutes(r routes) {
	teacher(r, "GET /teacher/endpoints", "List the endpoints in order", func(ctx context.Context, d *desk, _ *none) ([]EndpointLine, error) {
		return store.Read(ctx, d.Store, d.endpointLines)
	})
	type savedEndpoint struct {
		Changed
		ID      school.EndpointID `json:"id"`
		Renewed bool              `json:"renewed" doc:"Its topic or secret is new, so the other end must be set up again"`
	}
	teacher(r, "POST /teacher/endpoints", "Add or change an endpoint", func(ctx context.Context, d *desk, in *body[school.Endpoint]) (saved savedEndpoint, err error) {
		saved.Changed, err = d.change(ctx, func(e *classroom.Editor) error {
			before, err := e.Settings()
			if err != nil {
				return err
			}
			endpoint, err := e.SaveEndpoint(in.Body)
			saved.ID, saved.Renewed = endpoint.ID, !slices.ContainsFunc(before.Endpoints, func(old school.Endpoint) bool {
				return old.ID == endpoint.ID && old.Topic == endpoint.Topic && old.Secret == endpoint.Secret
			})
			return err
		})
		return saved, err
	})
	teacher(r, "DELETE /teacher/endpoints/{id}", "Remove an endpoint", func(ctx context.Context, d *desk, in *endpointID) (Changed, error) {
		return d.change(ctx, func(e *classroom.Editor) error { return e.RemoveEndpoint(in.ID) })
	})
	type endpointPlace struct {
		Place int `json:"place" minimum:"0"`
	}
	teacher(r, "PUT /teacher/endpoints/{id}/place", "Move an endpoint in the order", func(ctx context.Context, d *desk, in *struct {
		ID   school.EndpointID `path:"id"`
		Body endpointPlace
	}) (Changed, error) {
		return d.change(ctx, func(e *classroom.Editor) error { return e.MoveEndpoint(in.ID, in.Body.Place) })
	})
	teacher(r, "POST /teacher/endpoints/{id}/test", "Send a test", func(ctx context.Context, d *desk, in *endpointID) (none, error) {
		return none{}, d.Desk.Test(ctx, in.ID)
	})
}

func (d *desk) endpointLines(tx *store.Tx) ([]EndpointLine, error) {
	settings, err := tx.Settings()
	if err != nil {
		return nil, err
	}
	words, err := classroom.WordsFor(tx)
	lines := []EndpointLine{}
	for _, e := range settings.Endpoints {
		line := EndpointLine{Endpoint: e, Who: words.Who(e.Scope()), Trouble: d.Desk.LastTrouble(e.ID)}
		// A paired tablet calls the whole school's endpoints, but its teacher may not answer through them.
		schools := d.paired && e.Scope() == school.Scope{}
		if schools {
			line.Endpoint = e.Public()
		}
		if line.Trouble != nil {
			line.Trouble.At = line.Trouble.At.In(words.Zone)
		}
		if e.Kind == school.Ntfy && !schools {
			web, android := approval.SubscribeLinks(e)
			line.Web, line.Android = linkTo(web), linkTo(android)
		}
		lines = append(lines, line)
	}
	return lines, err
}
