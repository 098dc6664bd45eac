package account

import (
	"context"
	"slices"

	"pawpass/app/internal/gate"
	"pawpass/app/internal/passhash"
	"pawpass/app/internal/school"
)

// RemoveDevice signs a device out, and stops ringing it.
func (s *Service) RemoveDevice(ctx context.Context, id school.AdultID, device string) error {
	return s.Edit(ctx, id, func(a *school.Adult) error {
		a.Devices = slices.DeleteFunc(a.Devices, func(d school.Device) bool { return d.ID == device })
		return nil
	})
}

// RingFirst moves a device to the front of the order.
func (s *Service) RingFirst(ctx context.Context, id school.AdultID, device string) error {
	return s.Edit(ctx, id, func(a *school.Adult) error {
		i := slices.IndexFunc(a.Devices, func(d school.Device) bool { return d.ID == device })
		if i < 0 {
			return errNoDevice
		}
		first := a.Devices[i]
		a.Devices = slices.Insert(slices.Delete(a.Devices, i, i+1), 0, first)
		return nil
	})
}

// RemovePasskey also signs out the other devices that signed in with it.
func (s *Service) RemovePasskey(ctx context.Context, at Sitting, passkey string) error {
	return s.Edit(ctx, at.Adult.ID, func(a *school.Adult) error {
		a.Passkeys = slices.DeleteFunc(a.Passkeys, func(p school.Passkey) bool { return p.ID == passkey })
		a.Devices = slices.DeleteFunc(a.Devices, func(d school.Device) bool { return d.Passkey == passkey && d.ID != at.Device.ID })
		if len(a.Passkeys) == 0 {
			return school.Errorf(school.Conflict, "That is your only passkey. Add another first.")
		}
		return nil
	})
}

// SetPIN changes the PIN of an adult who has shown that it is them.
func (s *Service) SetPIN(ctx context.Context, id school.AdultID, pin string) error {
	hash, err := hashPIN(pin)
	if err != nil {
		return err
	}
	return s.Edit(ctx, id, func(a *school.Adult) error {
		a.PINHash, a.PINMisses = hash, school.Misses{}
		return nil
	})
}

func hashPIN(pin string) (string, error) {
	if err := gate.CheckPIN(pin); err != nil {
		return "", err
	}
	return passhash.Make(pin)
}
