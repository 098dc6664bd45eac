package oidc

import (
	"crypto/subtle"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	codeLife = time.Minute
	// mostCodes stops a site that is stuck in a loop from filling the database.
	mostCodes = 1000
)

// grant is one code and the tokens that descend from it. Those are not stored:
// each is the grant's id, a kind, a number and a mark that only Key can make. So
// one that has been used is still known for ours, however long ago that was.
type grant struct {
	ID      string  `json:"id"`
	Key     string  `json:"key"`
	Session string  `json:"session"`
	Request request `json:"request"`
	// Turn is the number of the one code or refresh token that is good. The code's is 0.
	Turn     int64     `json:"turn"`
	AuthTime time.Time `json:"authTime"`
	ACR      string    `json:"acr"`
	AMR      []string  `json:"amr"`
}

const grants store.Tokens[grant] = "grant"

// The kinds of token. An access token's number is when it expires, and its kind ends with its turn and scopes.
const (
	codeKind    = "c"
	refreshKind = "r"
	accessKind  = "a"
)

func (g grant) token(kind string, number int64) string {
	text := g.ID + "." + kind + "." + strconv.FormatInt(number, 10)
	return text + "." + mark(g.Key, text)
}

func (g grant) accessToken(scopes []string, expires time.Time) string {
	kind := accessKind + strconv.FormatInt(g.Turn, 10)
	for i, scope := range g.Request.Scopes {
		if slices.Contains(scopes, scope) {
			kind += string(rune('A' + i))
		}
	}
	return g.token(kind, expires.Unix())
}

// token is one that this hub made, of a grant that has not been revoked.
type token struct {
	grant
	kind   string
	number int64
	scopes []string
}

// readToken fails with NotFound for any other.
func readToken(w *work, text string, now time.Time) (t token, err error) {
	parts := strings.Split(text, ".")
	if len(parts) != 4 {
		return t, errOver
	}
	if t.grant, err = grants.Get(w.Tx, parts[0], now); err != nil {
		return t, err
	}
	t.number, _ = strconv.ParseInt(parts[2], 10, 64) // The mark of a malformed one is wrong.
	if subtle.ConstantTimeCompare([]byte(text), []byte(t.token(parts[1], t.number))) != 1 {
		return t, errOver
	}
	t.kind = parts[1][:1]
	for i, scope := range t.Request.Scopes {
		if t.kind != accessKind || strings.ContainsRune(parts[1], rune('A'+i)) {
			t.scopes = append(t.scopes, scope)
		}
	}
	return t, nil
}

// sessionFor returns the terms of a grant's session. Its code is NotFound if that is over.
func (p *Provider) sessionFor(w *work, g grant) (terms, error) {
	s, err := w.SiteSession(g.Session)
	if err != nil {
		return terms{}, err
	}
	return p.checkSession(w, s)
}

// admit begins the session if it is new, and returns the redirect address with a code.
// yes is the parent's answer to this request, if they were asked.
func (p *Provider) admit(w *work, r request, t terms, yes *school.Ruling) (string, error) {
	s, l := &t.session, t.session.Login
	if s.Codes++; s.Codes > mostCodes {
		return p.refuse(r, &refusal{"temporarily_unavailable", "too many logins in one session"}), nil
	}
	var err error
	if s.ID != "" {
		err = w.PutSiteSession(*s)
	} else if err = p.notify(w, t); err == nil {
		err = p.begin(w, &t)
	}
	if err != nil {
		return "", err
	}
	g := grant{
		ID: school.NewID[string](), Key: school.NewID[string](), Session: s.ID, Request: r,
		AuthTime: l.At, ACR: Unproven, AMR: slices.Clone(l.Methods),
	}
	if g.Request.State = ""; len(l.Methods) > 0 {
		g.ACR = Proven
	}
	if l.Place.Home != "" {
		g.AMR = append(g.AMR, "device")
	}
	if yes != nil || (l.Only != "" && len(l.Methods) == 0) {
		g.AMR = append(g.AMR, "parent")
	}
	// A yes to an ordinary login was not shown to the parent as a sensitive step, so it is not passed off as one.
	if yes != nil && yes.Signed && r.Parent {
		g.ACR = Parent
	}
	return p.reply(r, url.Values{"code": {g.token(codeKind, 0)}}), grants.Put(w.Tx, g.ID, g, t.now.Add(codeLife))
}

func (p *Provider) notify(w *work, t terms) error {
	if t.at(t.now).Verdict != school.Notify {
		return nil
	}
	e := school.Event{
		ID: school.NewID[string](), At: t.now, Kind: school.Noticed, Child: t.Player.Child.ID, Tablet: school.OnTheWeb,
		Detail: school.Detail{Game: t.session.Game, Note: "A rule says to tell a grown-up."},
	}
	w.notices = append(w.notices, e)
	return w.Append(e)
}
