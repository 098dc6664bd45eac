package api

import (
	"context"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/push"
	"pawpass/app/internal/school"
)

// Account is an adult's own view of theirs.
type Account struct {
	Name     string   `json:"name"`
	UserName string   `json:"userName"`
	Admin    bool     `json:"admin"`
	Staff    bool     `json:"staff"`
	Parent   bool     `json:"parent"`
	HasPIN   bool     `json:"hasPin"`
	Devices  []Gadget `json:"devices" doc:"In the order in which they are rung"`
	Passkeys []Gadget `json:"passkeys"`
	PushKey  string   `json:"pushKey" doc:"The application server key to subscribe with"`
}

// Gadget is a device or a passkey.
type Gadget struct {
	ID    string    `json:"id"`
	Label string    `json:"label"`
	Added time.Time `json:"added"`
	This  bool      `json:"this,omitempty"`
	Rings bool      `json:"rings,omitempty"`
}

type anyID struct {
	ID string `path:"id"`
}

func (s *Server) accountOf(c *caller, zone *time.Location) *Account {
	a := c.Adult
	view := &Account{
		Name: a.Name, UserName: a.UserName, Admin: a.Admin, Staff: a.Staff(), Parent: len(a.Wards) > 0, HasPIN: a.PINHash != "",
		Passkeys: []Gadget{}, PushKey: s.Hub.Push.Public,
	}
	for _, d := range a.Devices {
		if s.Hub.Clock().Before(d.Expires) {
			view.Devices = append(view.Devices, Gadget{d.ID, d.Name, d.Added.In(zone), d.ID == c.Device.ID, d.Push != nil})
		}
	}
	for _, key := range a.Passkeys {
		view.Passkeys = append(view.Passkeys, Gadget{ID: key.ID, Label: key.Name, Added: key.Added.In(zone), This: key.ID == c.Device.Passkey})
	}
	return view
}

func deviceRoutes(r routes) {
	onHub(r, "PUT /account/push", "Ring this device", func(ctx context.Context, c *caller, in *body[school.Subscription]) (none, error) {
		if err := push.Check(in.Body); err != nil {
			return none{}, err
		}
		return none{}, r.Hub.Accounts.EditDevice(ctx, c.Sitting, func(d *school.Device) { d.Push = &in.Body })
	})
	onHub(r, "DELETE /account/push", "Stop ringing this device", func(ctx context.Context, c *caller, _ *none) (none, error) {
		return none{}, r.Hub.Accounts.EditDevice(ctx, c.Sitting, func(d *school.Device) { d.Push = nil })
	})
	onHub(r, "DELETE /account/devices/{id}", "Sign a device out", func(ctx context.Context, c *caller, in *anyID) (none, error) {
		return none{}, r.Hub.Accounts.RemoveDevice(ctx, c.Adult.ID, in.ID)
	})
	onHub(r, "POST /account/devices/{id}/first", "Ring a device first", func(ctx context.Context, c *caller, in *anyID) (none, error) {
		return none{}, r.Hub.Accounts.RingFirst(ctx, c.Adult.ID, in.ID)
	})
	onHub(r, "POST /account/passkeys", "Make a link that adds a passkey", func(ctx context.Context, c *caller, _ *none) (Link, error) {
		return r.invite(ctx, r.Hub.Store, account.Invitation{Adult: c.Adult.ID, Expires: r.Hub.Clock().Add(account.OwnLife)})
	})
	onHub(r, "DELETE /account/passkeys/{id}", "Remove a passkey", func(ctx context.Context, c *caller, in *anyID) (none, error) {
		return none{}, r.Hub.Accounts.RemovePasskey(ctx, c.Sitting, in.ID)
	})
	onHub(r, "PUT /account/pin", "Change the PIN of an adult", func(ctx context.Context, c *caller, in *body[pin]) (none, error) {
		return none{}, r.Hub.Accounts.SetPIN(ctx, c.Adult.ID, in.Body.PIN)
	})
	type ownLanguage struct {
		Language school.Language `json:"language" enum:"en,es"`
	}
	onHub(r, "PUT /account/language", "Choose the language of an adult", func(ctx context.Context, c *caller, in *body[ownLanguage]) (none, error) {
		return none{}, r.Hub.Accounts.Edit(ctx, c.Adult.ID, func(a *school.Adult) error {
			a.Language = in.Body.Language
			return nil
		})
	})
}
