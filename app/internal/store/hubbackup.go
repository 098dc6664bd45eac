package store

import (
	"errors"
	"strings"
	"time"

	"pawpass/app/internal/school"
)

// restoredKeptAs holds an id that is new at each restore.
const restoredKeptAs = "restored"

// HubRecords are what a hub's backup holds besides what a tablet's does. Tokens
// are left out, or one that has been used since would work again.
type HubRecords struct {
	Members []school.Member   `json:"members"`
	Adults  []school.Adult    `json:"adults"`
	Notes   []school.Note     `json:"notes"`
	Albums  []school.Album    `json:"albums"`
	Clients []school.Client   `json:"clients,omitempty"`
	Kept    map[string][]byte `json:"kept"`
}

// HubRecords returns nil unless this is a hub.
func (tx *Tx) HubRecords() (*HubRecords, error) {
	if part, err := tx.Part(); err != nil || part != Hub {
		return nil, err
	}
	h := &HubRecords{Kept: map[string][]byte{}}
	var errs [6]error
	var rows []string
	h.Members, errs[0] = members.list(tx, "")
	h.Adults, errs[1] = adults.list(tx, "")
	h.Notes, errs[2] = notes.list(tx, "")
	h.Albums, errs[3] = albums.list(tx, "")
	h.Clients, errs[5] = clients.list(tx, "")
	rows, errs[4] = kept.ids(tx)
	for _, row := range rows {
		if name, isKept := strings.CutPrefix(row, keptPrefix); isKept && errs[4] == nil {
			h.Kept[name], errs[4] = tx.Kept(name)
		}
	}
	return h, errors.Join(errs[:]...)
}

// RestoreHub makes this the hub that was backed up. Call it last.
func (tx *Tx) RestoreHub(h HubRecords, now time.Time) error {
	errs := []error{tx.BecomeHub()}
	for _, name := range []string{"members", "adults", "notes", "albums", "tokens", "clients"} {
		errs = append(errs, tx.exec(`DELETE FROM `+name))
	}
	errs = append(errs,
		replace(tx, members, h.Members, func(m school.Member) school.TabletID { return m.ID })(),
		replace(tx, adults, h.Adults, func(a school.Adult) school.AdultID { return a.ID })(),
		replace(tx, notes, h.Notes, func(n school.Note) string { return n.ID })(),
		replace(tx, albums, h.Albums, func(a school.Album) string { return a.ID })(),
		replace(tx, clients, h.Clients, func(c school.Client) string { return c.ID })(),
	)
	for name, data := range h.Kept {
		errs = append(errs, tx.Keep(name, data))
	}
	errs = append(errs, tx.Keep(restoredKeptAs, []byte(school.NewID[string]())))
	// Tablets have read further into the log than the backup goes, and must not miss what comes next.
	tx.touch(WholeSchool)
	tx.seq = max(tx.seq, now.UnixMicro())
	return errors.Join(errs...)
}
