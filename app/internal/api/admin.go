package api

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/version"
)

// Estate is a hub's tablets and staff.
type Estate struct {
	URL     string        `json:"url"`
	Version string        `json:"version"`
	Tablets []TabletLine  `json:"tablets"`
	Staff   []StaffMember `json:"staff"`
}

// TabletLine is one tablet as its administrator sees it.
type TabletLine struct {
	school.Tablet
	Browser  bool             `json:"browser"`
	Classes  []school.ClassID `json:"classes"`
	Standing school.Standing  `json:"standing" enum:"active,retiring,retired,revoked"`
	Version  string           `json:"version"`
	Seen     time.Time        `json:"seen" doc:"To within three minutes"`
}

// StaffMember is a teacher or an administrator.
type StaffMember struct {
	account.Post
	ID       school.AdultID `json:"id"`
	Name     string         `json:"name"`
	UserName string         `json:"userName"`
}

// PairingCode pairs one tablet.
type PairingCode struct {
	Code    string `json:"code"`
	Browser Link   `json:"browser" doc:"Pairs the browser that opens it"`
}

type tabletEdit struct {
	Name    *string           `json:"name,omitempty"`
	Classes *[]school.ClassID `json:"classes,omitempty" maxItems:"100"`
}

type idBody[T any] struct {
	ID   string `path:"id"`
	Body T
}

// EstateOf lists a hub's tablets and staff.
func EstateOf(tx *store.Tx) (Estate, error) {
	site, siteErr := account.SiteOf(tx)
	settings, settingsErr := tx.Settings()
	members, membersErr := tx.Members()
	staff, staffErr := tx.Staff()
	e := Estate{URL: site.URL, Version: version.Full(), Tablets: []TabletLine{}, Staff: []StaffMember{}}
	for _, m := range members {
		e.Tablets = append(e.Tablets, TabletLine{m.Tablet, m.Browser, list(m.Classes), m.Standing, m.Version, m.Seen.In(settings.Zone())})
	}
	for _, a := range staff {
		e.Staff = append(e.Staff, StaffMember{account.Post{Admin: a.Admin, Teacher: a.Teacher, Classes: list(a.Classes)}, a.ID, a.Name, a.UserName})
	}
	return e, errors.Join(siteErr, settingsErr, membersErr, staffErr)
}

// administer makes a change, and logs what kind it was and who made it, by id.
func (s *Server) administer(ctx context.Context, c *caller, write func(*store.Tx) error) (none, error) {
	err := s.Hub.Store.Update(ctx, write)
	if err == nil {
		slog.Info("an administrator made a change", "route", c.request.Pattern, "adult", c.Adult.ID)
	}
	return none{}, err
}

func adminRoutes(r routes) {
	onHub(r, "GET /admin/estate", "List the tablets and the staff", func(ctx context.Context, _ *caller, _ *none) (Estate, error) {
		return store.Read(ctx, r.Hub.Store, EstateOf)
	})
	onHub(r, "POST /admin/tablets", "Make a pairing code", func(ctx context.Context, c *caller, in *body[hub.Offer]) (made PairingCode, err error) {
		_, err = r.administer(ctx, c, func(tx *store.Tx) (err error) {
			made.Code, err = hub.NewCode(tx, in.Body, r.Hub.Clock())
			return err
		})
		made.Browser = *linkTo(r.Hub.Site.URL + "/tablet/#code=" + made.Code)
		return made, err
	})
	editTablet := func(ctx context.Context, c *caller, id string, edit func(*school.Member) error) (none, error) {
		return r.administer(ctx, c, func(tx *store.Tx) error { return hub.EditMember(tx, school.TabletID(id), edit) })
	}
	onHub(r, "PATCH /admin/tablets/{id}", "Change a tablet", func(ctx context.Context, c *caller, in *idBody[tabletEdit]) (none, error) {
		return editTablet(ctx, c, in.ID, func(m *school.Member) error {
			set(&m.Name, in.Body.Name)
			set(&m.Classes, in.Body.Classes)
			return nil
		})
	})
	onHub(r, "POST /admin/tablets/{id}/retire", "Retire a tablet", func(ctx context.Context, c *caller, in *anyID) (none, error) {
		return editTablet(ctx, c, in.ID, hub.Retire)
	})
	onHub(r, "POST /admin/tablets/{id}/revoke", "Revoke a tablet", func(ctx context.Context, c *caller, in *anyID) (none, error) {
		return editTablet(ctx, c, in.ID, hub.Revoke)
	})
	onHub(r, "POST /admin/staff", "Invite a teacher or an administrator", func(ctx context.Context, _ *caller, in *body[account.Post]) (Link, error) {
		return r.invite(ctx, r.Hub.Store, account.Invitation{
			Admin: in.Body.Admin, Teacher: in.Body.Teacher || !in.Body.Admin, Classes: in.Body.Classes, Expires: r.Hub.Clock().Add(account.StaffLife),
		})
	})
	onHub(r, "PUT /admin/adults/{id}", "Change the post of an adult", func(ctx context.Context, c *caller, in *idBody[account.Post]) (none, error) {
		return r.administer(ctx, c, func(tx *store.Tx) error { return account.Appoint(tx, school.AdultID(in.ID), in.Body) })
	})
	onHub(r, "POST /admin/adults/{id}/recovery", "Recover a lost account", func(ctx context.Context, c *caller, in *anyID) (link Link, err error) {
		_, err = r.administer(ctx, c, func(tx *store.Tx) error {
			token, err := account.Recover(tx, school.AdultID(in.ID), c.holder(), r.Hub.Clock())
			link = *linkTo(r.Hub.Site.Link(token))
			return err
		})
		return link, err
	})
}
