package account

import (
	"encoding/json"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const siteKeptAs = "site"

// Site is how the world reaches a hub.
type Site struct {
	URL string `json:"url"`
	// Pin is set if the hub made its own certificate, which no browser trusts.
	Pin []byte `json:"pin,omitempty"`
}

// SiteOf returns the site as it was when the hub last ran.
func SiteOf(tx *store.Tx) (site Site, err error) {
	kept, err := tx.Kept(siteKeptAs)
	if err != nil {
		return site, err
	}
	if kept == nil {
		return site, school.Errorf(school.Conflict, "No hub has run on this data yet. Start \"pawpass hub\" first, or check --data and --database.")
	}
	return site, json.Unmarshal(kept, &site)
}

// Keep stores the site, for the commands and letters that need it.
func (site Site) Keep(tx *store.Tx) error {
	kept, err := json.Marshal(site)
	if err != nil {
		return err
	}
	return tx.Keep(siteKeptAs, kept)
}

// Link returns the address that uses an invitation.
func (site Site) Link(token string) string { return site.URL + "/family/#join=" + token }
