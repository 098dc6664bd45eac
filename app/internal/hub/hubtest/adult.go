package hubtest

import (
	"encoding/base64"
	"encoding/json"
	"net/url"
	"strings"

	"github.com/descope/virtualwebauthn"
	"github.com/pquerna/otp/totp"

	"pawpass/app/internal/account"
	"pawpass/app/internal/api"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Adult is someone at their phone.
type Adult struct {
	*Browser
	ID   school.AdultID
	Name string
	// Key can be made not to verify its user.
	Key virtualwebauthn.Authenticator
	// PIN, if set, goes with each proof.
	PIN string
	// CodeKey is set on a hub with no passkeys. The password is kiosktest's.
	CodeKey string
}

// Invite returns an invitation's token.
func (h *Hub) Invite(i account.Invitation) (token string) {
	h.t.Helper()
	i.Expires = h.Clock().Add(account.StaffLife)
	h.Write(func(tx *store.Tx) (err error) {
		token, err = account.Invite(tx, i, h.Clock())
		return err
	})
	return token
}

// TokenOf returns the token in an invitation's link.
func TokenOf(link api.Link) string {
	_, token, _ := strings.Cut(link.URL, "#join=")
	return token
}

// Newcomer returns an adult who has no account yet. Their name is their user name too.
func (h *Hub) Newcomer(name string) *Adult {
	return &Adult{Browser: h.Browser(), Name: name, Key: virtualwebauthn.NewAuthenticator()}
}

// Parent returns one who has just joined.
func (h *Hub) Parent(name string, child school.ChildID) *Adult {
	h.t.Helper()
	return h.Newcomer(name).Join(h.Invite(account.Invitation{Child: child}), "")
}

// Teacher returns one who has just joined and opened the teacher's side.
func (h *Hub) Teacher(name string, classes ...school.ClassID) *Adult {
	h.t.Helper()
	a := h.Newcomer(name).Join(h.Invite(account.Invitation{Teacher: true, Classes: classes}), "")
	a.Must("POST /account/desk", nil, nil)
	return a
}

// Admin is Teacher for an administrator.
func (h *Hub) Admin(name string) *Adult {
	h.t.Helper()
	a := h.Newcomer(name).Join(h.Invite(account.Invitation{Admin: true}), "")
	a.Must("POST /account/desk", nil, nil)
	return a
}

func (h *Hub) party() virtualwebauthn.RelyingParty {
	site, _ := url.Parse(h.URL) // New made it.
	return virtualwebauthn.RelyingParty{ID: site.Hostname(), Origin: h.URL}
}

// Join uses an invitation, with the answer to its question if it has one.
func (a *Adult) Join(token, answer string) *Adult {
	a.hub.t.Helper()
	a.Must("POST /account/join", a.Apply(token, answer), nil)
	a.ID = kiosktest.Read(a.hub.Tablet, func(tx *store.Tx) (school.Adult, error) { return tx.AdultCalled(a.Name) }).ID
	return a
}

// Apply is the first half of Join, and returns what finishes it.
func (a *Adult) Apply(token, answer string) account.Means {
	t := a.hub.t
	t.Helper()
	joining := Get[api.Joining](a.Browser, "POST /account/join/challenge", account.Applicant{Token: token, Answer: answer, Name: a.Name, UserName: a.Name})
	means := account.Means{Proof: account.Proof{Ceremony: joining.Ceremony, PIN: a.PIN}}
	if joining.CodeKey != nil {
		a.CodeKey, a.PIN = joining.CodeKey.Key, kiosktest.PIN
		means.PIN, means.Password, means.Code = a.PIN, kiosktest.Password, a.Code()
		return means
	}
	options, err := virtualwebauthn.ParseAttestationOptions(string(joining.Options))
	kiosktest.Check(t, err)
	var named struct{ User struct{ ID string } }
	kiosktest.Check(t, json.Unmarshal(joining.Options, &named))
	a.Key.Options.UserHandle, err = base64.RawURLEncoding.DecodeString(named.User.ID)
	kiosktest.Check(t, err)
	a.Key.Credentials = []virtualwebauthn.Credential{newCredential()}
	means.Credential = []byte(virtualwebauthn.CreateAttestationResponse(a.hub.party(), a.Key, a.Key.Credentials[0], *options))
	return means
}

// newCredential passes over the one key in 128 whose leading zero the library would drop.
func newCredential() virtualwebauthn.Credential {
	const wholeKey = 77
	for {
		if c := virtualwebauthn.NewCredential(virtualwebauthn.KeyTypeEC2); len(c.Key.AttestationData()) == wholeKey {
			return c
		}
	}
}

// Code returns what the adult's authenticator app shows.
func (a *Adult) Code() string {
	code, err := totp.GenerateCode(a.CodeKey, a.hub.Clock())
	kiosktest.Check(a.hub.t, err)
	return code
}

// Sign answers a challenge.
func (a *Adult) Sign(c account.Prompt) account.Proof {
	a.hub.t.Helper()
	proof := account.Proof{Ceremony: c.Ceremony, PIN: a.PIN}
	if c.Options != nil {
		options, err := virtualwebauthn.ParseAssertionOptions(string(c.Options))
		kiosktest.Check(a.hub.t, err)
		proof.Credential = []byte(virtualwebauthn.CreateAssertionResponse(a.hub.party(), a.Key, a.Key.Credentials[0], *options))
	}
	return proof
}

// Elsewhere returns the same adult at another browser, not yet signed in.
func (a *Adult) Elsewhere() *Adult {
	other := *a
	other.Browser = a.hub.Browser()
	return &other
}

// SignIn signs in by passkey. With no user name, the key says who it is.
func (a *Adult) SignIn(userName string) Reply {
	a.hub.t.Helper()
	return a.Call("POST /account/sign-in", a.Sign(Get[account.Prompt](a.Browser, "POST /account/sign-in/challenge", Object{"userName": userName})))
}

// Confirm shows again that it is the adult.
func (a *Adult) Confirm() {
	a.hub.t.Helper()
	a.Must("POST /account/confirmation", a.Sign(Get[account.Prompt](a.Browser, "POST /account/confirmation/challenge", nil)), nil)
}

// Asks waits, as the open page does, until it shows so many requests.
func (a *Adult) Asks(count int) []api.AskLine {
	a.hub.t.Helper()
	var asks api.Asks
	Eventually(a.hub.t, "the page shows the requests", func() bool {
		asks = Get[api.Asks](a.Browser, "GET /requests?after="+asks.Edition, nil)
		return len(asks.Requests) == count
	})
	return asks.Requests
}

// Signed is the body of an answer.
type Signed struct {
	hub.Decision
	Proof account.Proof `json:"proof,omitzero"`
}

// Yes returns a signed yes, not yet sent.
func (a *Adult) Yes(ids ...school.RequestID) Signed {
	a.hub.t.Helper()
	d := hub.Decision{IDs: ids, Allow: true}
	return Signed{d, a.Sign(Get[account.Prompt](a.Browser, "POST /requests/challenge", d))}
}

// Approve sends a signed yes.
func (a *Adult) Approve(ids ...school.RequestID) {
	a.hub.t.Helper()
	a.Must("POST /requests/answer", a.Yes(ids...), nil)
}
