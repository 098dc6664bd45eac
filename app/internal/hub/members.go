package hub

import (
	"cmp"
	"context"
	"log/slog"
	"slices"
	"strings"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/transfer"
)

// CodeLife is how long a pairing code lasts.
const CodeLife = 10 * time.Minute

// Offer is what a pairing code gives a tablet.
type Offer struct {
	Name    string           `json:"name,omitempty" doc:"Without one, the tablet keeps its own"`
	Classes []school.ClassID `json:"classes" maxItems:"100"`
	Bring   bool             `json:"bring,omitempty" doc:"The tablet may add the classes that it has"`
	Days    int              `json:"days,omitempty" minimum:"0" maximum:"365" doc:"Makes an enrolment token, for any number of tablets"`
}

const offers store.Tokens[Offer] = "pairing"

// NewCode returns a code that pairs one tablet, or an enrolment token.
func NewCode(tx *store.Tx, offer Offer, now time.Time) (code string, err error) {
	site, err := account.SiteOf(tx)
	if err == nil && offer.Name != "" {
		offer.Name, err = school.CleanName("tablet", offer.Name)
	}
	if err := cmp.Or(err, checkClasses(tx, offer.Classes, nil)); err != nil {
		return "", err
	}
	code = school.NewCode(wire.SecretLength)
	if site.Pin != nil {
		code += "-" + wire.Vouch(code, site.Pin)
	}
	if offer.Days > 0 {
		return newEnrolmentToken(tx, code, offer, now)
	}
	return code, offers.Put(tx, school.TidyCode(code)[:wire.SecretLength], offer, now.Add(CodeLife))
}

// checkClasses lets a class that has been removed stay, since an undo may bring it back.
func checkClasses(tx *store.Tx, classes, had []school.ClassID) error {
	for _, id := range classes {
		if _, err := tx.Class(id); err != nil && !slices.Contains(had, id) {
			return err
		}
	}
	return nil
}

// Pair uses up a code, and gives the tablet its key.
func (h *Hub) Pair(ctx context.Context, p wire.Pairing, browser bool) (w wire.Welcome, err error) {
	code, secret := school.TidyCode(p.Code), school.NewID[string]()
	err = h.Store.Update(ctx, func(tx *store.Tx) error {
		offer, err := redeem(tx, code, h.Clock())
		switch {
		case school.CodeOf(err) == school.NotFound:
			return school.Errorf(school.Invalid, "That pairing code is wrong, used or over ten minutes old. Ask the administrator for a new one.")
		case err != nil:
			return err
		case p.Bringing && !offer.Bring:
			return school.Errorf(school.Conflict,
				"This tablet has classes, games or recordings of its own. Ask for a code that lets it bring them, or remove them first.")
		}
		m := school.Member{
			Tablet: p.Tablet, Browser: browser, Classes: offer.Classes, Standing: school.Active, Bringing: p.Bringing,
			KeyHash: school.HashToken(secret), Version: clip(p.Version), Seen: h.Clock(),
		}
		if m.Name, err = school.CleanName("tablet", cmp.Or(offer.Name, m.Name)); err != nil {
			return err
		}
		// Tablets that were made from one disk image have one id.
		if old, err := tx.Member(m.ID); !isID(string(m.ID)) || (err == nil && old.Standing != school.Retired) {
			m.ID = school.NewID[school.TabletID]()
		}
		w = wire.Welcome{Tablet: m.Tablet, Key: string(m.ID) + "." + secret}
		return tx.PutMember(m)
	})
	if err == nil {
		slog.Info("a tablet was paired", "tablet", w.Tablet.ID)
	}
	return w, err
}

func isID(text string) bool {
	return len(text) == len(school.NewID[string]()) && strings.Trim(text, "abcdefghijklmnopqrstuvwxyz234567") == ""
}

// clip bounds a text that a tablet sends for an adult to read.
func clip(text string) string {
	const longest = 200
	return strings.ToValidUTF8(text[:min(len(text), longest)], "")
}

// Identify returns the tablet that a key is for, whatever its standing. Its code is NotFound if there is none.
func Identify(tx *store.Tx, key string) (school.Member, error) {
	id, secret, _ := strings.Cut(key, ".")
	m, err := tx.Member(school.TabletID(id))
	if err == nil && !school.TokenMatches(secret, m.KeyHash) {
		return school.Member{}, school.Errorf(school.NotFound, "The hub does not know this tablet. Pair it again.")
	}
	return m, err
}

// ReachOf returns what a tablet logs children in with.
func ReachOf(m school.Member) store.Reach {
	return store.Reach{Classes: m.Classes, Former: m.Former, Tablet: m.Tablet, Logins: true}
}

// EditMember changes a tablet, and tells it so.
func EditMember(tx *store.Tx, id school.TabletID, edit func(*school.Member) error) error {
	m, err := tx.Member(id)
	if err != nil {
		return err
	}
	had := slices.Clone(m.Classes)
	if err := edit(&m); err != nil {
		return err
	}
	if m.Name, err = school.CleanName("tablet", m.Name); err != nil {
		return err
	}
	for _, class := range had {
		if !slices.Contains(m.Classes, class) && !slices.Contains(m.Former, class) {
			m.Former = append(m.Former, class)
		}
	}
	tx.Wake(string(id))
	return cmp.Or(checkClasses(tx, m.Classes, had), dropPetitions(tx, m), tx.PutMember(m))
}

// dropPetitions takes the requests of a tablet that is no longer served off adults' phones.
func dropPetitions(tx *store.Tx, m school.Member) error {
	if served(m) {
		return nil
	}
	petitions, err := tx.Petitions(m.ID, time.Time{})
	for _, p := range petitions {
		if err == nil {
			err = tx.DeletePetition(p)
		}
	}
	return err
}

// Retire has a tablet send what is unsent, and then wipe its copy.
func Retire(m *school.Member) error {
	switch {
	case m.Standing != school.Active:
		return school.Errorf(school.Conflict, "That tablet has already been retired or revoked.")
	case m.Browser:
		m.Standing = school.Retired
	default:
		m.Standing = school.Retiring
	}
	return nil
}

// Revoke shuts a tablet out at once. It wipes its copy if it ever reaches the hub again.
func Revoke(m *school.Member) error {
	m.Standing = school.Revoked
	return nil
}

// Bring adds the classes that a tablet had when it paired. It does so once.
func (h *Hub) Bring(ctx context.Context, id school.TabletID, luggage transfer.Contents) error {
	_, err := h.Classes.Change(ctx, func(e *classroom.Editor) error {
		return EditMember(e.Tx, id, func(m *school.Member) error {
			if !m.Bringing || m.Standing == school.Revoked {
				return nil
			}
			classes, err := transfer.Join(e, luggage)
			m.Bringing, m.Classes = false, slices.Compact(slices.Sorted(slices.Values(slices.Concat(m.Classes, classes))))
			return err
		})
	})
	return err
}

// Programs lists those that any of the school's tablets has.
func Programs(tx *store.Tx) (programs []school.Program, err error) {
	members, err := tx.Members()
	for _, m := range members {
		for _, p := range m.Programs {
			if m.Standing == school.Active && !slices.ContainsFunc(programs, func(known school.Program) bool { return known.ID == p.ID }) {
				programs = append(programs, p)
			}
		}
	}
	return programs, err
}
