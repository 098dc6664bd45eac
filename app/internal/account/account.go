// Package account is how adults join a hub, sign in, and show that it is them.
//
// Being signed in lets a phone be rung, look, and say no. Whatever a child who
// is holding it must not do needs a Proof: a passkey's signature with user
// verification, or else the adult's PIN.
package account

import (
	"context"
	"net/netip"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/go-webauthn/webauthn/webauthn"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	// DeviceLife is how long a sign-in lasts.
	DeviceLife = 180 * 24 * time.Hour
	// borrowedLife is for a sign-in on one of the children's tablets.
	borrowedLife = time.Hour
	confirmedFor = 5 * time.Minute
	deskIdle     = 15 * time.Minute
	mostDevices  = 10
)

// Service keeps the accounts of one hub.
type Service struct {
	store *store.Store
	clock school.Clock
	// passkeys is nil where browsers would refuse them.
	passkeys *webauthn.WebAuthn
}

// New returns the service for a site. Passkeys need a name, and a certificate that browsers trust.
func New(s *store.Store, clock school.Clock, site Site) (*Service, error) {
	service := &Service{store: s, clock: clock}
	address, err := url.Parse(site.URL)
	if err != nil {
		return nil, err
	}
	if _, notIP := netip.ParseAddr(address.Hostname()); notIP == nil || site.Pin != nil {
		return service, nil
	}
	limit := webauthn.TimeoutConfig{Enforce: true, Timeout: ceremonyLife, TimeoutUVD: ceremonyLife}
	service.passkeys, err = webauthn.New(&webauthn.Config{
		RPID: address.Hostname(), RPDisplayName: "Pawpass", RPOrigins: []string{site.URL},
		Timeouts: webauthn.TimeoutsConfig{Login: limit, Registration: limit},
	})
	return service, err
}

// HasPasskeys reports whether this hub can use them.
func (s *Service) HasPasskeys() bool { return s.passkeys != nil }

// Sitting is an adult at one of their devices.
type Sitting struct {
	Adult  school.Adult
	Device school.Device
}

// Browser is where someone is signing in.
type Browser struct {
	Name string
	// Replaces is the device that it was signed in as before, if any.
	Replaces string
	// Borrowed is set on a tablet that children use.
	Borrowed bool
}

// Identify returns whom a session's key belongs to. Its code is NotFound if that is nobody.
func Identify(tx *store.Tx, key string, now time.Time) (Sitting, error) {
	id, rest, _ := strings.Cut(key, ".")
	deviceID, secret, _ := strings.Cut(rest, ".")
	adult, err := tx.Adult(school.AdultID(id))
	if err != nil {
		return Sitting{}, err
	}
	device := adult.Device(deviceID)
	if device == nil || !school.TokenMatches(secret, device.KeyHash) || !now.Before(device.Expires) {
		return Sitting{}, errNoDevice
	}
	return Sitting{adult, *device}, nil
}

var errNoDevice = school.Errorf(school.NotFound, "That device is not signed in.")

// seat adds a device, on which the adult has just shown that it is them, and returns its key.
func (s *Service) seat(a *school.Adult, b Browser, passkey string) string {
	now, secret := s.clock(), school.NewID[string]()
	device := school.Device{
		ID: school.NewID[string](), Name: b.Name, KeyHash: school.HashToken(secret), Passkey: passkey,
		Added: now, Confirmed: now, Expires: now.Add(DeviceLife),
	}
	if b.Borrowed {
		device.Expires = now.Add(borrowedLife)
	}
	if old := a.Device(b.Replaces); old != nil {
		device.Push = old.Push
		*old = device
	} else {
		a.Devices = slices.DeleteFunc(a.Devices, func(d school.Device) bool { return !now.Before(d.Expires) })
		a.Devices = append(a.Devices[:min(len(a.Devices), mostDevices-1)], device)
	}
	return string(a.ID) + "." + device.ID + "." + secret
}

// Confirmed reports whether the adult has shown, in the last few minutes, that it is them.
func (s Sitting) Confirmed(now time.Time) bool {
	return now.Sub(s.Device.Confirmed).Abs() < confirmedFor
}

// DeskLeft is how long the teacher's side stays open if it is left idle.
func (s Sitting) DeskLeft(now time.Time) time.Duration { return s.Device.DeskUntil.Sub(now) }

// Edit changes an account.
func (s *Service) Edit(ctx context.Context, id school.AdultID, edit func(*school.Adult) error) error {
	return s.store.Update(ctx, func(tx *store.Tx) error { return tx.EditAdult(id, edit) })
}

// EditDevice changes the device at which an adult is sitting.
func (s *Service) EditDevice(ctx context.Context, at Sitting, edit func(*school.Device)) error {
	return s.Edit(ctx, at.Adult.ID, func(a *school.Adult) error {
		device := a.Device(at.Device.ID)
		if device == nil {
			return errNoDevice
		}
		edit(device)
		return nil
	})
}

// KeepDeskOpen opens the teacher's side, or notes that the teacher is still at it.
func (s *Service) KeepDeskOpen(ctx context.Context, at Sitting) error {
	if at.DeskLeft(s.clock()) > deskIdle-time.Minute {
		return nil
	}
	return s.EditDevice(ctx, at, func(d *school.Device) { d.DeskUntil = s.clock().Add(deskIdle) })
}

// CloseDesk shuts the teacher's side until the adult shows again that it is them.
func (s *Service) CloseDesk(ctx context.Context, at Sitting) error {
	return s.EditDevice(ctx, at, func(d *school.Device) { d.DeskUntil, d.Confirmed = time.Time{}, time.Time{} })
}
