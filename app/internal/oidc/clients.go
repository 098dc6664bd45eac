package oidc

import (
	"cmp"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"net/url"
	"slices"
	"strings"

	"github.com/go-jose/go-jose/v4"

	"pawpass/app/internal/game"
	"pawpass/app/internal/game/web"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Registration is what an administrator says about a site.
type Registration struct {
	Name        string         `json:"name" maxLength:"400"`
	Redirects   []string       `json:"redirects" maxItems:"20"`
	Start       string         `json:"start,omitempty" doc:"What a tablet opens; by default the top of the first redirect's site"`
	AfterLogout []string       `json:"afterLogout,omitempty" maxItems:"20"`
	Backchannel string         `json:"backchannel,omitempty" doc:"Where logout tokens are posted"`
	Signing     school.Signing `json:"signing,omitempty" enum:"RS256,ES256" doc:"What its tokens are signed with; by default RS256"`
}

// Credentials are shown once.
type Credentials struct {
	ID     string `json:"client_id"`
	Secret string `json:"client_secret"`
}

// Listing is a registered site.
type Listing struct {
	ID   string        `json:"client_id"`
	Game school.GameID `json:"game"`
	Registration
}

// Register adds a site, and puts it on every class's shelf as a web game.
func Register(tx *store.Tx, r Registration) (Credentials, error) {
	if len(r.Redirects) == 0 {
		return Credentials{}, school.Errorf(school.Invalid, "The site has no redirect address. Ask its makers for one.")
	}
	for _, address := range slices.Concat(r.Redirects, r.AfterLogout, []string{cmp.Or(r.Backchannel, r.Redirects[0])}) {
		if err := checkAddress(address); err != nil {
			return Credentials{}, err
		}
	}
	if r.Signing = cmp.Or(r.Signing, school.RS256); !slices.Contains(algorithms, jose.SignatureAlgorithm(r.Signing)) {
		return Credentials{}, school.Errorf(school.Invalid, "The hub cannot sign with %.20q. Choose RS256 or ES256.", r.Signing)
	}
	draft, err := game.FromAddress(cmp.Or(r.Start, web.Origin(r.Redirects[0])+"/"))
	if err != nil {
		return Credentials{}, err
	}
	draft.Name, draft.Client = r.Name, school.NewID[string]()
	for _, address := range r.Redirects {
		if web.Host(address) != web.Host(draft.Address) {
			draft.Hosts = append(draft.Hosts, web.Origin(address))
		}
	}
	added, err := game.Add(tx, draft)
	if err != nil {
		return Credentials{}, err
	}
	return giveSecret(tx, school.Client{
		ID: added.Client, Game: added.ID, Salt: school.NewID[string](),
		Redirects: r.Redirects, AfterLogout: r.AfterLogout, Backchannel: r.Backchannel, Signing: r.Signing,
	})
}

// checkAddress allows only what a code can safely be sent to.
func checkAddress(address string) error {
	const longest = 2000
	u, err := url.Parse(address)
	if err != nil || len(address) > longest || web.Origin(address) == "" || !web.Confidential(u) || u.User != nil ||
		strings.ContainsAny(address, "#* \\") {
		return school.Errorf(school.Invalid,
			"%.80q cannot be a site's address. Type the whole of it, with https:// (or http:// on this machine) and no # or *.", address)
	}
	return nil
}

func giveSecret(tx *store.Tx, c school.Client) (Credentials, error) {
	secret := school.NewID[string]() + school.NewID[string]()
	c.SecretHash = school.HashToken(secret)
	return Credentials{c.ID, secret}, tx.PutClient(c)
}

// NewSecret replaces a site's secret. The old one stops working at once.
func NewSecret(tx *store.Tx, id string) (Credentials, error) {
	s, err := siteOf(tx, id)
	if err != nil {
		return Credentials{}, err
	}
	return giveSecret(tx, s.Client)
}

// Remove deletes a site and its game, which ends its sessions.
func Remove(tx *store.Tx, id string) error {
	s, err := siteOf(tx, id)
	if err != nil {
		return err
	}
	return cmp.Or(game.Remove(tx, s.Game), tx.DeleteClient(id))
}

// List returns the sites, by name.
func List(tx *store.Tx) ([]Listing, error) {
	games, err := tx.AddedGames()
	listings := []Listing{}
	for _, g := range games {
		s, err := siteOf(tx, g.Client)
		if err == nil && s.Game == g.ID {
			listings = append(listings, Listing{s.ID, g.ID, Registration{g.Name, s.Redirects, g.Address, s.AfterLogout, s.Backchannel, s.Signing}})
		} else if unlessMissing(err) != nil {
			return nil, err
		}
	}
	return listings, err
}

// site is a client whose game is still there.
type site struct {
	school.Client
	game school.AddedGame
}

var errNoSite = school.Errorf(school.NotFound, "That site is not registered with this hub. Ask an administrator to add it.")

func siteOf(tx *store.Tx, id string) (s site, err error) {
	if !plain(id) {
		return s, errNoSite
	}
	if s.Client, err = tx.Client(id); err == nil {
		s.game, err = tx.AddedGame(s.Game)
	}
	if missing(err) || (err == nil && s.game.Client != id) {
		return s, errNoSite
	}
	return s, err
}

// plain reports whether text could be one of our ids. PostgreSQL fails on some that could not.
func plain(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '2' || r > '7') })
}

// subject is all that a site knows a child by. No two sites can match theirs up.
func (s site) subject(child school.ChildID) string { return mark(s.Salt, string(child)) }

func mark(key, text string) string {
	mac := hmac.New(sha256.New, []byte(key))
	mac.Write([]byte(text))
	return base64.RawURLEncoding.EncodeToString(mac.Sum(nil))
}
