package account

import (
	"slices"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Holder is an adult or a tablet that has been shown an invitation, and so could
// use it. The zero Holder is the command line, which is always trusted.
type Holder struct {
	Adult school.AdultID `json:"adult,omitempty"`
	// Recoveries is the adult's count at the time.
	Recoveries int             `json:"recoveries,omitempty"`
	Tablet     school.TabletID `json:"tablet,omitempty"`
}

// HeldBy returns an adult as a Holder.
func HeldBy(a school.Adult) Holder { return Holder{Adult: a.ID, Recoveries: a.Recoveries} }

// check fails with NotFound unless the holder could still make the invitation.
func (h Holder) check(tx *store.Tx, i Invitation) error {
	if h.Tablet != "" {
		m, err := tx.Member(h.Tablet)
		if err == nil && m.Standing == school.Revoked {
			return errInvitation
		}
		return err
	}
	if h.Adult == "" {
		return nil
	}
	a, err := tx.Adult(h.Adult)
	entitled := a.Admin || i.Adult == a.ID
	if err == nil && i.Child != "" {
		var child school.Child
		child, err = tx.Child(i.Child)
		entitled = a.Teaches(child) || slices.Contains(a.Children(), i.Child)
	}
	if err == nil && (!entitled || a.Recoveries != h.Recoveries) {
		return errInvitation
	}
	return err
}
