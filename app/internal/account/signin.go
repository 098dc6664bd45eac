package account

import (
	"context"
	"encoding/json"
	"sync"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/go-webauthn/webauthn/webauthn"

	"pawpass/app/internal/passhash"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const signingIn = "sign-in"

// AskToSignIn begins a sign-in by passkey. A U2F key does not remember whose it is, and so needs the user name.
func (s *Service) AskToSignIn(ctx context.Context, userName string) (Prompt, error) {
	if !s.HasPasskeys() {
		return Prompt{}, school.Errorf(school.Conflict, "This hub has no trusted domain, so it cannot use passkeys. Sign in with your password.")
	}
	c := ceremony{Purpose: signingIn}
	var options json.RawMessage
	err := s.store.View(ctx, func(tx *store.Tx) (err error) {
		if school.UserKey(userName) == "" {
			options, c.Session, err = encoded(s.passkeys.BeginDiscoverableLogin(webauthn.WithUserVerification(protocol.VerificationRequired)))
			return err
		}
		adult, err := tx.AdultCalled(userName)
		if err := unlessMissing(err); err != nil {
			return err
		}
		if len(adult.Passkeys) == 0 {
			adult = nobody(tx, userName)
		}
		c.Adult = adult.ID
		options, c.Session, err = encoded(s.passkeys.BeginLogin(user{adult}, webauthn.WithUserVerification(protocol.VerificationPreferred)))
		return err
	})
	if err != nil {
		return Prompt{}, err
	}
	return s.keep(ctx, c, options)
}

// nobody has a key that is the same each time, so that an unknown name looks like a known one.
func nobody(tx *store.Tx, userName string) school.Adult {
	credential, _ := json.Marshal(webauthn.Credential{ID: []byte(tx.Tag("nobody", school.UserKey(userName)))}) // It holds only bytes.
	return school.Adult{ID: "nobody", Passkeys: []school.Passkey{{Credential: credential}}}
}

// SignIn finishes AskToSignIn, and returns the session's key.
func (s *Service) SignIn(ctx context.Context, proof Proof, b Browser) (key string, err error) {
	id, passkey, err := s.verify(ctx, proof, func(c ceremony) bool { return c.Purpose == signingIn && c.Session != nil })
	if err != nil {
		return "", err
	}
	err = s.Edit(ctx, id, func(a *school.Adult) error {
		key = s.seat(a, b, passkey.ID)
		return nil
	})
	return key, err
}

// decoy is compared with the password of an unknown name, which then takes as long as a known one.
var decoy = sync.OnceValues(func() (string, error) { return passhash.Make(school.NewID[string]()) })

var errSignIn = school.Errorf(school.Forbidden, "The user name, password or code is wrong. Each code works once, so wait for the next.")

// SignInByPassword is for an account that has no passkey.
func (s *Service) SignInByPassword(ctx context.Context, userName, password, code string, b Browser) (key string, err error) {
	adult, err := store.Read(ctx, s.store, func(tx *store.Tx) (school.Adult, error) { return tx.AdultCalled(userName) })
	if err := unlessMissing(err); err != nil {
		return "", err
	}
	if adult.PasswordHash == "" {
		hash, _ := decoy()
		passhash.Matches(password, hash)
		return "", errSignIn
	}
	judge := func(a *school.Adult) scheme.Verdict {
		return scheme.JudgeCode(a.CodeKey, code, scheme.Moment{Now: s.clock(), LastCode: a.LastCode})
	}
	err = s.guess(ctx, adult.ID, passwordMisses, func(a *school.Adult) bool {
		return passhash.Matches(password, a.PasswordHash) && judge(a).Right
	}, errSignIn)
	if err != nil {
		return "", err
	}
	err = s.Edit(ctx, adult.ID, func(a *school.Adult) error {
		// Judged again where it is used up, in case of two at once.
		verdict := judge(a)
		if !verdict.Right || a.PasswordHash != adult.PasswordHash {
			return errSignIn
		}
		a.LastCode, key = verdict.Code, s.seat(a, b, "")
		return nil
	})
	return key, err
}
