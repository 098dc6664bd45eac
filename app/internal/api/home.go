package api

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/login"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Door is the first screen of a login to a site. It holds no child's name.
type Door struct {
	Site     string          `json:"site"`
	Seats    []Seat          `json:"seats" doc:"With none, the browser is not paired and a user name is typed"`
	Known    school.ChildID  `json:"known,omitempty" doc:"This child is logged in, and need not tap"`
	Cancel   string          `json:"cancel" doc:"Where to go to give up"`
	Language school.Language `json:"language,omitempty"`
}

// SiteTurn is one step of a login to a site.
type SiteTurn struct {
	ID        string         `json:"id"`
	Step      login.Step     `json:"step" enum:"prove,wait,refused,play"`
	Address   string         `json:"address,omitempty" doc:"Where to go, at the steps refused and play"`
	Challenge *Challenge     `json:"challenge,omitempty"`
	Missed    bool           `json:"missed,omitempty"`
	Outcome   login.Refusal  `json:"outcome,omitempty" enum:"denied,expired,cancelled,closed,paused,used-up,too-soon"`
	Picture   string         `json:"picture,omitempty" doc:"A catalogue object that the parent is shown too"`
	Access    *school.Access `json:"access,omitempty"`
}

func siteTurnOf(t oidc.Turn, err error) (SiteTurn, error) {
	view := SiteTurn{ID: t.ID, Step: t.Step, Address: t.Address, Missed: t.Missed, Outcome: t.Refusal, Picture: t.Picture, Access: t.Access}
	if t.Challenge != nil {
		view.Challenge = challengeOf(*t.Challenge, "/home/logins/"+t.ID)
	}
	return view, err
}

// SiteRequest is the query that a site sent a browser to the hub with.
type SiteRequest struct {
	Request string `json:"request" maxLength:"8192"`
}

func homeRoutes(r routes) {
	wired(r, "hand-off", "Sign a child in to a site from a tablet", func(ctx context.Context, m school.Member, in wire.HandOff) (wire.Ticket, error) {
		return r.openID.HandOff(ctx, m, in)
	})
	type homePairing struct {
		Code string `json:"code" maxLength:"100"`
	}
	onHub(r, "POST /home/pairing", "Pair a home device", func(ctx context.Context, c *caller, in *body[homePairing]) (none, error) {
		return none{}, r.openID.PairHome(ctx, c.browser(), in.Body.Code)
	})
	onHub(r, "POST /home/door", "Get the first screen of a login to a site", r.siteDoor)
	onHub(r, "GET /home/animals/{id}", "Get the picture of an animal at home", func(ctx context.Context, c *caller, in *anyID) (image, error) {
		children, err := r.openID.Children(ctx, c.browser())
		if !slices.ContainsFunc(children, func(child school.Child) bool { return string(child.Animal) == in.ID }) {
			return nil, cmp.Or(err, school.Errorf(school.Forbidden, "This device is not paired for that child. Pair it in the family app."))
		}
		return r.Hub.Classes.AnimalImage(ctx, school.AnimalID(in.ID))
	})
	type tapped struct {
		SiteRequest
		Child school.ChildID `json:"child"`
	}
	onHub(r, "POST /home/logins", "Start a login to a site", func(ctx context.Context, c *caller, in *body[tapped]) (SiteTurn, error) {
		return siteTurnOf(r.openID.Tap(ctx, c.browser(), in.Body.Request, in.Body.Child))
	})
	type typedName struct {
		SiteRequest
		UserName string `json:"userName" maxLength:"200"`
	}
	onHub(r, "POST /home/strangers", "Start a login to a site by user name", func(ctx context.Context, c *caller, in *body[typedName]) (SiteTurn, error) {
		return siteTurnOf(r.openID.Name(ctx, c.browser(), in.Body.Request, in.Body.UserName))
	})
	onHub(r, "GET /home/logins/{id}/pictures/{tile}", "Get a picture of the challenge at home", func(ctx context.Context, c *caller, in *struct {
		ID   string `path:"id"`
		Tile string `path:"tile"`
	}) (image, error) {
		return r.openID.Picture(ctx, c.browser(), in.ID, in.Tile)
	})
	onHub(r, "POST /home/logins/{id}/answer", "Answer the challenge at home", func(ctx context.Context, c *caller, in *loginBody[picks]) (SiteTurn, error) {
		return siteTurnOf(r.openID.Answer(ctx, c.browser(), in.ID, in.Body.reply()))
	})
	onHub(r, "POST /home/logins/{id}/wait", "Wait for a parent", func(ctx context.Context, c *caller, in *loginID) (SiteTurn, error) {
		return siteTurnOf(r.openID.Wait(ctx, c.browser(), in.ID, longPoll))
	})
	onHub(r, "DELETE /home/logins/{id}", "Give up a login to a site", func(ctx context.Context, c *caller, in *loginID) (SiteTurn, error) {
		return siteTurnOf(r.openID.Cancel(ctx, c.browser(), in.ID))
	})
	type onward struct {
		Address string `json:"address"`
	}
	onHub(r, "POST /home/logout", "Log out of sites", func(ctx context.Context, c *caller, in *body[SiteRequest]) (onward, error) {
		address, err := r.openID.LogOut(ctx, c.browser(), in.Body.Request)
		return onward{address}, err
	})
}

func (s *Server) siteDoor(ctx context.Context, c *caller, in *body[SiteRequest]) (Door, error) {
	door, err := s.openID.Door(ctx, c.browser(), in.Body.Request)
	if err != nil {
		return Door{}, err
	}
	view := Door{Site: door.Site, Seats: []Seat{}, Known: door.Known, Cancel: door.Cancel, Language: door.Language}
	err = s.Hub.Store.Peek(ctx, func(tx *store.Tx) error {
		for i, child := range door.Children {
			animal, err := animalOf(s.Hub.Kiosk, tx, child.Animal)
			if err != nil {
				return err
			}
			animal.URL = strings.Replace(animal.URL, prefix, prefix+"/home", 1)
			view.Seats = append(view.Seats, Seat{Number: i, Child: child.ID, Animal: animal, Language: child.Language})
		}
		return nil
	})
	return view, err
}
