package oidc

import (
	"context"
	"slices"
	"strings"
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	usualLoginMinutes = 60
	longestLogin      = 12 * time.Hour
	mostHomes         = 20
	homeCodeLength    = 12
	homeCodeLife      = 10 * time.Minute
)

// ChoicesFor returns what a child's family has chosen, with the defaults.
func ChoicesFor(tx *store.Tx, child school.ChildID) (school.SiteChoices, error) {
	family, err := tx.FamilyOf(child)
	choices := school.SiteChoices{LoginMinutes: usualLoginMinutes}
	for _, adult := range family {
		if held := adult.Wards[slices.Index(adult.Children(), child)].Sites; held != nil {
			choices = *held
		}
	}
	if choices.Consents == nil {
		choices.Consents = map[string][]school.Fact{}
	}
	return choices, err
}

func choose(tx *store.Tx, by school.AdultID, child school.ChildID, edit func(*school.SiteChoices)) error {
	choices, err := ChoicesFor(tx, child)
	if err != nil {
		return err
	}
	family, err := tx.FamilyOf(child)
	if err == nil && !slices.ContainsFunc(family, func(a school.Adult) bool { return a.ID == by }) {
		err = school.Errorf(school.NotFound, "That adult is not in this child's family.")
	}
	edit(&choices)
	for _, adult := range family {
		ward := &adult.Wards[slices.Index(adult.Children(), child)]
		if ward.Sites = nil; adult.ID == by {
			ward.Sites = &choices
		}
		if err == nil {
			err = tx.PutAdult(adult)
		}
	}
	return err
}

// Consent gives or withdraws leave to tell one site one fact about a child.
func Consent(tx *store.Tx, by school.AdultID, child school.ChildID, client string, fact school.Fact, given bool) error {
	if _, err := siteOf(tx, client); err != nil {
		return err
	}
	return choose(tx, by, child, func(c *school.SiteChoices) {
		facts := slices.DeleteFunc(c.Consents[client], func(f school.Fact) bool { return f == fact })
		if given {
			facts = append(facts, fact)
		}
		if c.Consents[client] = facts; len(facts) == 0 {
			delete(c.Consents, client)
		}
	})
}

// SetLoginLength sets how long a child's login away from school stays good.
func SetLoginLength(tx *store.Tx, by school.AdultID, child school.ChildID, minutes int) error {
	if minutes < 5 || minutes > int(longestLogin.Minutes()) {
		return school.Errorf(school.Invalid, "A login can last from 5 minutes to 12 hours. Choose a time between those.")
	}
	return choose(tx, by, child, func(c *school.SiteChoices) { c.LoginMinutes = minutes })
}

type homeOffer struct {
	Adult school.AdultID `json:"adult"`
	// Device is where the adult was signed in. Signing it out takes the offer back.
	Device string `json:"device"`
	Name   string `json:"name"`
}

const homeOffers store.Tokens[homeOffer] = "home"

// HomeCode pairs one browser, for ten minutes.
type HomeCode struct {
	Code string
	// Page is where to type it, and Link the same with the code filled in.
	Page, Link string
}

// OfferHome returns a code that pairs a browser for an adult's children.
func (p *Provider) OfferHome(ctx context.Context, adult school.AdultID, device, name string) (HomeCode, error) {
	var code string
	err := p.write(ctx, func(w *work) (err error) {
		code, err = NewHomeCode(w.Tx, adult, device, name, p.hub.Clock())
		return err
	})
	return HomeCode{code, p.issuer + pagePath, HomeLink(p.issuer, code)}, err
}

// NewHomeCode is OfferHome within a transaction.
func NewHomeCode(tx *store.Tx, adult school.AdultID, device, name string, now time.Time) (string, error) {
	name, err := school.CleanName("device", name)
	if err != nil {
		return "", err
	}
	code := school.NewCode(homeCodeLength)
	return code, homeOffers.Put(tx, school.TidyCode(code), homeOffer{adult, device, name}, now.Add(homeCodeLife))
}

// HomeLink returns the page that takes a code, with the code filled in.
func HomeLink(issuer, code string) string { return issuer + pagePath + "#pair=" + code }

// PairHome uses up a code, and gives the browser its key.
func (p *Provider) PairHome(ctx context.Context, b Browser, code string) error {
	var key string
	errCode := school.Errorf(school.Invalid, "That code is wrong, used or over ten minutes old. Make a new one in the family app.")
	err := p.hub.Store.Update(ctx, func(tx *store.Tx) error {
		offer, err := homeOffers.Take(tx, school.TidyCode(code), p.hub.Clock())
		if err != nil {
			return err
		}
		return tx.EditAdult(offer.Adult, func(a *school.Adult) error {
			if a.Device(offer.Device) == nil {
				return errCode
			}
			if len(a.Homes) >= mostHomes {
				return school.Errorf(school.Conflict, "Too many devices are paired. Remove one in the family app first.")
			}
			secret := school.NewID[string]()
			a.Homes = append(a.Homes, school.Home{ID: school.NewID[string](), Name: offer.Name, KeyHash: school.HashToken(secret), Added: p.hub.Clock()})
			key = string(a.ID) + "." + secret
			return nil
		})
	})
	if missing(err) {
		return errCode
	}
	if err == nil {
		p.setCookie(b, homeCookie, key, homeLife)
	}
	return err
}

// RemoveHome unpairs one of an adult's devices, which ends the logins made on it.
func RemoveHome(tx *store.Tx, adult school.AdultID, id string) error {
	return tx.EditAdult(adult, func(a *school.Adult) error {
		i := slices.IndexFunc(a.Homes, func(h school.Home) bool { return h.ID == id })
		if i < 0 {
			return school.Errorf(school.NotFound, "That device is not one that you paired, or it has been removed.")
		}
		a.Homes = slices.Delete(a.Homes, i, i+1)
		return nil
	})
}

// homeOf returns no place for a key that opens none.
func homeOf(w *work, key string) (school.Place, []school.ChildID, error) {
	id, secret, _ := strings.Cut(key, ".")
	if !plain(id) {
		return school.Place{}, nil, nil
	}
	adult, err := w.Adult(school.AdultID(id))
	for _, home := range adult.Homes {
		if school.TokenMatches(secret, home.KeyHash) {
			return school.Place{Adult: adult.ID, Home: home.ID}, adult.Children(), nil
		}
	}
	return school.Place{}, nil, unlessMissing(err)
}
