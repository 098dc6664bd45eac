package api

import (
	"context"
	"encoding/json"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/approval"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Asks is what is waiting for one adult.
type Asks struct {
	Edition  string    `json:"edition" doc:"Send it as after, to wait for a change"`
	Requests []AskLine `json:"requests"`
}

// AskLine is one request as a phone shows it.
type AskLine struct {
	ID        school.RequestID `json:"id"`
	Name      string           `json:"name"`
	Animal    Animal           `json:"animal"`
	Game      string           `json:"game,omitempty"`
	Tablet    string           `json:"tablet"`
	Message   approval.Message `json:"message,omitempty" enum:"please,finished,short,help"`
	Doubt     string           `json:"doubt,omitempty" doc:"Why this may not be the child"`
	AsTeacher bool             `json:"asTeacher,omitempty"`
	Expires   time.Time        `json:"expires"`
	Away      *school.Away     `json:"away,omitempty" doc:"Set if it comes from a site. With no tablet, the browser is not paired"`
}

func askRoutes(r routes) {
	onHub(r, "GET /requests", "Wait for requests", func(ctx context.Context, c *caller, in *struct {
		After string `query:"after" doc:"Wait up to 20 seconds for another edition than this"`
	}) (asks Asks, err error) {
		err = r.Hub.Watch(ctx, longPoll, func(tx *store.Tx) (bool, []string, error) {
			// The adult may have been signed out, or lost a child, while they waited.
			sitting, err := account.Identify(tx, r.cookie(c.request, adultCookie), r.Hub.Clock())
			if asks = (Asks{Requests: []AskLine{}}); school.CodeOf(err) == school.NotFound {
				return true, nil, nil
			}
			var topics []string
			if err == nil {
				asks, topics, err = r.asksOf(tx, sitting.Adult)
			}
			return asks.Edition != in.After, topics, err
		})
		return asks, err
	})
	onHub(r, "POST /requests/challenge", "Begin a yes", func(ctx context.Context, c *caller, in *body[hub.Decision]) (account.Prompt, error) {
		return r.Hub.AskToSign(ctx, c.Adult, in.Body)
	})
	type signedDecision struct {
		hub.Decision
		Proof account.Proof `json:"proof,omitzero" required:"false" doc:"Needed for a yes"`
	}
	type decided struct {
		Count int `json:"count"`
	}
	onHub(r, "POST /requests/answer", "Answer requests", func(ctx context.Context, c *caller, in *body[signedDecision]) (decided, error) {
		count, err := r.Hub.Decide(ctx, c.Adult.ID, in.Body.Decision, in.Body.Proof)
		return decided{count}, err
	})
}

func (s *Server) asksOf(tx *store.Tx, adult school.Adult) (Asks, []string, error) {
	view := Asks{Requests: []AskLine{}}
	asks, topics, err := s.Hub.AsksOf(tx, adult)
	if err != nil {
		return view, nil, err
	}
	for _, ask := range asks {
		line := AskLine{
			ID: ask.ID, Name: ask.About.Name, Tablet: ask.Tablet.Name, Message: approval.Message(ask.Message),
			Doubt: ask.Doubt, AsTeacher: ask.AsTeacher, Expires: ask.Expires, Away: ask.Away,
		}
		if ask.Game != nil {
			line.Game = ask.Game.Name
		}
		if line.Animal, err = animalOf(s.Hub.Kiosk, tx, ask.About.Animal); err != nil {
			return view, nil, err
		}
		view.Requests = append(view.Requests, line)
	}
	text, err := json.Marshal(view.Requests)
	view.Edition = school.HashToken(string(text))[:16]
	return view, topics, err
}
