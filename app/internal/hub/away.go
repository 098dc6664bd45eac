package hub

import (
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Announce rings phones about requests and notices that are already stored.
func (h *Hub) Announce(asked []school.Petition, notices []school.Event) { h.announce(asked, notices) }

// phonesAsked is phonesFor for a request. One from a site rings only the family.
func (h *Hub) phonesAsked(tx *store.Tx, child school.Child, p school.Petition) ([][]phone, error) {
	if p.Away != nil {
		child.Seats = nil
	}
	return h.phonesFor(tx, child, p.Doubt != "")
}
