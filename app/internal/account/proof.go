package account

import (
	"context"
	"encoding/json"
	"time"

	"github.com/go-webauthn/webauthn/webauthn"

	"pawpass/app/internal/passhash"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	ceremonyLife = 5 * time.Minute
	// After freeMisses, each try at a PIN or a password must wait for missDelay.
	freeMisses = 5
	missDelay  = 15 * time.Minute
	confirming = "confirm"
)

// Prompt is what a browser needs to make a Proof.
type Prompt struct {
	Ceremony string          `json:"ceremony"`
	Options  json.RawMessage `json:"options,omitempty" doc:"For WebAuthn. Without them, the PIN is the proof"`
}

// Proof answers a Prompt, once.
type Proof struct {
	Ceremony   string          `json:"ceremony" maxLength:"64"`
	Credential json.RawMessage `json:"credential,omitempty"`
	PIN        string          `json:"pin,omitempty" maxLength:"32" doc:"Needed unless the passkey verified its user"`
}

// ceremony is a challenge as it is stored: for one adult and one purpose.
type ceremony struct {
	// Adult is empty for a sign-in in which the passkey is to say who it is.
	Adult   school.AdultID        `json:"adult,omitempty"`
	Purpose string                `json:"purpose"`
	Session *webauthn.SessionData `json:"session,omitempty"`
}

const ceremonies store.Tokens[ceremony] = "ceremony"

var errProof = school.Errorf(school.Forbidden, "That could not be confirmed: it has expired, has been used, or is not yours. Try again.")

// Challenge begins a proof that is good for this adult and this purpose alone.
func (s *Service) Challenge(ctx context.Context, adult school.Adult, purpose string) (Prompt, error) {
	c := ceremony{Adult: adult.ID, Purpose: purpose}
	var options json.RawMessage
	if s.HasPasskeys() && len(adult.Passkeys) > 0 {
		var err error
		if options, c.Session, err = s.askToSign(adult); err != nil {
			return Prompt{}, err
		}
	}
	return s.keep(ctx, c, options)
}

func (s *Service) keep(ctx context.Context, c ceremony, options json.RawMessage) (Prompt, error) {
	challenge := Prompt{school.NewID[string](), options}
	return challenge, s.store.Update(ctx, func(tx *store.Tx) error {
		return ceremonies.Put(tx, challenge.Ceremony, c, s.clock().Add(ceremonyLife))
	})
}

// Verify uses up a proof, and fails unless it is this adult's, for this purpose.
func (s *Service) Verify(ctx context.Context, adult school.AdultID, purpose string, proof Proof) error {
	_, _, err := s.verify(ctx, proof, func(c ceremony) bool { return c.Adult == adult && c.Purpose == purpose })
	return err
}

func (s *Service) verify(ctx context.Context, proof Proof, meant func(ceremony) bool) (adult school.AdultID, key school.Passkey, err error) {
	var refusal error
	// The ceremony is used up even if the proof is refused, so the refusal must not undo the transaction.
	err = s.store.Update(ctx, func(tx *store.Tx) error {
		c, err := ceremonies.Take(tx, proof.Ceremony, s.clock())
		if refusal = errProof; err != nil || !meant(c) {
			return unlessMissing(err)
		}
		if adult, refusal = c.Adult, nil; c.Session != nil {
			adult, key, refusal = s.checkSignature(tx, c, proof.Credential)
		}
		return nil
	})
	if err == nil {
		err = refusal
	}
	if err == nil && !key.Verifies {
		err = s.guess(ctx, adult, pinMisses, func(a *school.Adult) bool { return passhash.Matches(proof.PIN, a.PINHash) },
			school.Errorf(school.Forbidden, "That is not your PIN. Try again."))
	}
	return adult, key, err
}

func unlessMissing(err error) error {
	if school.CodeOf(err) == school.NotFound {
		return nil
	}
	return err
}

func pinMisses(a *school.Adult) *school.Misses      { return &a.PINMisses }
func passwordMisses(a *school.Adult) *school.Misses { return &a.PasswordMisses }

// guess counts a miss before it judges, so that many at once get no more tries,
// and judges outside the transaction, which a slow hash would hold up.
func (s *Service) guess(ctx context.Context, id school.AdultID, misses func(*school.Adult) *school.Misses, right func(*school.Adult) bool, wrong error) error {
	var adult school.Adult
	err := s.Edit(ctx, id, func(a *school.Adult) error {
		m := misses(a)
		if m.Count >= freeMisses && s.clock().Sub(m.Last).Abs() < missDelay {
			return school.Errorf(school.TooSoon, "There have been too many wrong tries. Wait 15 minutes, or ask the school to recover your account.")
		}
		*m, adult = school.Misses{Count: m.Count + 1, Last: s.clock()}, *a
		return nil
	})
	if err != nil {
		return err
	}
	if !right(&adult) {
		return wrong
	}
	return s.Edit(ctx, id, func(a *school.Adult) error {
		*misses(a) = school.Misses{}
		return nil
	})
}

// AskToConfirm begins a proof for Confirm.
func (s *Service) AskToConfirm(ctx context.Context, at Sitting) (Prompt, error) {
	return s.Challenge(ctx, at.Adult, confirming+at.Device.ID)
}

// Confirm makes the sitting Confirmed.
func (s *Service) Confirm(ctx context.Context, at Sitting, proof Proof) error {
	if err := s.Verify(ctx, at.Adult.ID, confirming+at.Device.ID, proof); err != nil {
		return err
	}
	return s.EditDevice(ctx, at, func(d *school.Device) { d.Confirmed = s.clock() })
}
