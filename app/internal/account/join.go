package account

import (
	"cmp"
	"context"
	"encoding/json"
	"time"

	"github.com/go-webauthn/webauthn/webauthn"

	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// joiningLife leaves time to install an authenticator app.
const joiningLife = 30 * time.Minute

// Applicant is someone who has opened an invitation.
type Applicant struct {
	Token    string          `json:"token" maxLength:"64"`
	Answer   string          `json:"answer,omitempty" maxLength:"200"`
	Name     string          `json:"name,omitempty" maxLength:"400"`
	UserName string          `json:"userName,omitempty" maxLength:"200"`
	Language school.Language `json:"language,omitempty" enum:"en,es"`
}

// Means are how a new account is to be opened from now on: a credential, or a password and a code.
type Means struct {
	Proof
	Password string `json:"password,omitempty" maxLength:"1000"`
	Code     string `json:"code,omitempty" maxLength:"20"`
}

// joining is an applicant who has answered the question.
type joining struct {
	Token   string                `json:"token"`
	Adult   school.Adult          `json:"adult"`
	Known   bool                  `json:"known,omitempty"`
	Session *webauthn.SessionData `json:"session,omitempty"`
	CodeKey string                `json:"codeKey,omitempty"`
}

const joinings store.Tokens[joining] = "joining"

// AskToJoin begins making a passkey, or else returns the address that gives an authenticator app its key.
func (s *Service) AskToJoin(ctx context.Context, who Applicant) (_ Prompt, codeAddress string, err error) {
	i, err := s.answer(ctx, who.Token, who.Answer)
	if err != nil {
		return Prompt{}, "", err
	}
	j, ceremony := joining{Token: who.Token, Known: i.Adult != ""}, school.NewID[string]()
	var options json.RawMessage
	err = s.store.Update(ctx, func(tx *store.Tx) (err error) {
		if j.Known {
			j.Adult, err = tx.Adult(i.Adult)
		} else {
			j.Adult, err = newAdult(tx, who)
		}
		if err == nil && s.HasPasskeys() {
			options, j.Session, err = s.askToCreate(j.Adult)
		} else if err == nil {
			var secret school.Secret
			secret, codeAddress, err = scheme.NewCode(j.Adult.UserName)
			j.CodeKey = secret.CodeKey
		}
		return cmp.Or(err, joinings.Put(tx, ceremony, j, s.clock().Add(joiningLife)))
	})
	return Prompt{ceremony, options}, codeAddress, err
}

func newAdult(tx *store.Tx, who Applicant) (a school.Adult, err error) {
	a = school.Adult{ID: school.NewID[school.AdultID](), Language: who.Language}
	if a.Name, err = school.CleanName("account", who.Name); err != nil {
		return a, err
	}
	if a.UserName, err = school.CleanUserName(who.UserName); err != nil {
		return a, err
	}
	return a, checkFree(tx, a.UserName)
}

func checkFree(tx *store.Tx, userName string) error {
	if school.UserKey(userName) == "" {
		return school.Errorf(school.Invalid, "Choose a user name to sign in with.")
	}
	_, err := tx.AdultCalled(userName)
	if err == nil {
		return school.Errorf(school.Conflict, "The user name %q is taken. If it is yours, sign in and open the link again.", userName)
	}
	return unlessMissing(err)
}

// Join finishes AskToJoin, and returns the session's key. After a mistake, the same ceremony can be finished again.
func (s *Service) Join(ctx context.Context, m Means, b Browser) (key string, err error) {
	var pinHash string
	var password school.Secret
	if m.PIN != "" || m.Credential == nil {
		pinHash, err = hashPIN(m.PIN)
	}
	if err == nil && m.Credential == nil {
		password, err = scheme.NewPassword(m.Password)
	}
	if err != nil {
		return "", err
	}
	err = s.store.Update(ctx, func(tx *store.Tx) error {
		j, err := joinings.Take(tx, m.Ceremony, s.clock())
		if err != nil {
			return cmp.Or(unlessMissing(err), errProof)
		}
		a := j.Adult
		if j.Known {
			a, err = tx.Adult(a.ID)
		}
		if err == nil {
			err = s.useUp(tx, j.Token, &a)
		}
		if err == nil && !j.Known {
			err = checkFree(tx, a.UserName)
		}
		if err != nil {
			return err
		}
		var passkey string
		if a.PINHash = cmp.Or(pinHash, a.PINHash); j.Session != nil {
			passkey, err = s.addPasskey(&a, *j.Session, m.Credential, b.Name)
		} else {
			err = s.setPassword(&a, password.PasswordHash, j.CodeKey, m.Code)
		}
		key = s.seat(&a, b, passkey)
		return cmp.Or(err, tx.PutAdult(a))
	})
	return key, err
}

func (s *Service) setPassword(a *school.Adult, hash, codeKey, code string) error {
	verdict := scheme.JudgeCode(codeKey, code, scheme.Moment{Now: s.clock()})
	if !verdict.Right || hash == "" {
		return school.Errorf(school.Invalid, "That is not the code that the app shows. Check the phone's clock, and try the next one.")
	}
	a.PasswordHash, a.CodeKey, a.LastCode, a.PasswordMisses = hash, codeKey, verdict.Code, school.Misses{}
	return nil
}
