package account

import (
	"encoding/base64"
	"encoding/json"
	"slices"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/go-webauthn/webauthn/webauthn"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const mostPasskeys = 10

// user is an adult as the WebAuthn library wants one.
type user struct{ school.Adult }

func (u user) WebAuthnID() []byte          { return []byte(u.ID) }
func (u user) WebAuthnName() string        { return u.UserName }
func (u user) WebAuthnDisplayName() string { return u.Name }

func (u user) WebAuthnCredentials() (credentials []webauthn.Credential) {
	for _, key := range u.Passkeys {
		var credential webauthn.Credential
		if json.Unmarshal(key.Credential, &credential) == nil {
			credentials = append(credentials, credential)
		}
	}
	return credentials
}

func idOf(c *webauthn.Credential) string { return base64.RawURLEncoding.EncodeToString(c.ID) }

// askToSign insists on user verification, unless a key that cannot do it would then be passed over.
func (s *Service) askToSign(adult school.Adult) (json.RawMessage, *webauthn.SessionData, error) {
	verification := protocol.VerificationRequired
	if slices.ContainsFunc(adult.Passkeys, func(p school.Passkey) bool { return !p.Verifies }) {
		verification = protocol.VerificationPreferred
	}
	return encoded(s.passkeys.BeginLogin(user{adult}, webauthn.WithUserVerification(verification)))
}

func encoded(assertion *protocol.CredentialAssertion, session *webauthn.SessionData, err error) (json.RawMessage, *webauthn.SessionData, error) {
	if err != nil {
		return nil, nil, err
	}
	options, err := json.Marshal(assertion.Response)
	return options, session, err
}

// checkSignature returns who signed and with which key. The key Verifies only if it did so this time.
func (s *Service) checkSignature(tx *store.Tx, c ceremony, credential []byte) (school.AdultID, school.Passkey, error) {
	signed, err := protocol.ParseCredentialRequestResponseBytes(credential)
	if err != nil || !s.HasPasskeys() {
		return "", school.Passkey{}, errProof
	}
	if c.Adult == "" {
		c.Adult, c.Session.UserID = school.AdultID(signed.Response.UserHandle), signed.Response.UserHandle
	}
	var key school.Passkey
	err = tx.EditAdult(c.Adult, func(a *school.Adult) error {
		used, err := s.passkeys.ValidateLogin(user{*a}, *c.Session, signed)
		// A counter that has gone back means that the key has been copied.
		if err != nil || used.Authenticator.CloneWarning {
			return errProof
		}
		stored := &a.Passkeys[slices.IndexFunc(a.Passkeys, func(p school.Passkey) bool { return p.ID == idOf(used) })]
		stored.Credential, err = json.Marshal(used)
		key = *stored
		key.Verifies = signed.Response.AuthenticatorData.Flags.HasUserVerified()
		return err
	})
	if school.CodeOf(err) == school.NotFound {
		err = errProof
	}
	return c.Adult, key, err
}

func (s *Service) askToCreate(adult school.Adult) (json.RawMessage, *webauthn.SessionData, error) {
	creation, session, err := s.passkeys.BeginRegistration(user{adult},
		webauthn.WithAuthenticatorSelection(protocol.AuthenticatorSelection{
			ResidentKey: protocol.ResidentKeyRequirementPreferred, UserVerification: protocol.VerificationPreferred,
		}),
		webauthn.WithExclusions(webauthn.Credentials(user{adult}.WebAuthnCredentials()).CredentialDescriptors()))
	if err != nil {
		return nil, nil, err
	}
	options, err := json.Marshal(creation.Response)
	return options, session, err
}

// addPasskey puts a new key in the place of any password.
func (s *Service) addPasskey(a *school.Adult, session webauthn.SessionData, credential []byte, name string) (string, error) {
	created, err := protocol.ParseCredentialCreationResponseBytes(credential)
	if err != nil || !s.HasPasskeys() {
		return "", errProof
	}
	made, err := s.passkeys.CreateCredential(user{*a}, session, created)
	if err != nil {
		return "", errProof
	}
	key := school.Passkey{ID: idOf(made), Name: name, Added: s.clock(), Verifies: made.Flags.UserVerified}
	switch {
	case !key.Verifies && a.PINHash == "":
		return "", school.Errorf(school.Invalid, "This key does not check who is holding it. Choose a PIN to go with it.")
	case len(a.Passkeys) >= mostPasskeys:
		return "", school.Errorf(school.Conflict, "An account can have %d passkeys. Remove one first.", mostPasskeys)
	}
	key.Credential, err = json.Marshal(made)
	a.Passkeys, a.PasswordHash, a.CodeKey = append(a.Passkeys, key), "", ""
	return key.ID, err
}
