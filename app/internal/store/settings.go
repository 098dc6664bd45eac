package store

import (
	"reflect"
	"slices"

	"pawpass/app/internal/school"
)

const settingsID, keptPrefix = "installation", "kept/"

var (
	settings = table[school.Settings]{name: "settings", noun: "setting", check: schoolWide[school.Settings]}
	// kept shares the table, under other ids.
	kept = table[[]byte]{name: "settings", noun: "setting", lasting: true}
)

// Settings returns the installation's settings. Within a reach they hold only
// the endpoints of that reach, and for logins the whole school's too.
func (tx *Tx) Settings() (school.Settings, error) {
	s, err := settings.get(tx, settingsID)
	if err != nil || tx.reach == nil {
		return s, err
	}
	own := school.Settings{Tablet: s.Tablet}
	if tx.reach.Tablet.ID != "" {
		own.Tablet = tx.reach.Tablet
	}
	s.Endpoints = slices.DeleteFunc(s.Endpoints, func(e school.Endpoint) bool {
		return !tx.reachesEndpoint(e) && (!tx.reach.Logins || e.Scope() != school.Scope{})
	})
	return s.WithOwn(own), nil
}

func (tx *Tx) reachesEndpoint(e school.Endpoint) bool {
	_, reached, err := tx.concerned(e.Scope())
	return reached && err == nil
}

// PutSettings replaces the installation's settings.
func (tx *Tx) PutSettings(s school.Settings) error {
	return tx.EditSettings(func(old *school.Settings) error {
		*old = s
		return nil
	})
}

// EditSettings changes the installation's settings. A paired tablet can change
// only its own, and a reach only its endpoints.
func (tx *Tx) EditSettings(edit func(*school.Settings) error) error {
	before, err := tx.Settings()
	if err != nil {
		return err
	}
	s := before
	s.Endpoints, s.TabletClasses = slices.Clone(s.Endpoints), slices.Clone(s.TabletClasses)
	switch err := edit(&s); {
	case err != nil || reflect.DeepEqual(s, before):
		return err
	case tx.part == Paired && !tx.upkeep && !reflect.DeepEqual(s.WithOwn(before), before):
		return ErrKeptByHub
	case tx.reach == nil:
		return settings.put(tx, settingsID, s)
	}
	edited := s.Endpoints
	if s.Endpoints = before.Endpoints; !reflect.DeepEqual(s, before) ||
		slices.ContainsFunc(edited, func(e school.Endpoint) bool { return !tx.reachesEndpoint(e) }) {
		return errBeyondReach
	}
	return tx.Whole().EditSettings(func(whole *school.Settings) error {
		whole.Endpoints = tx.refill(whole.Endpoints, edited)
		return nil
	})
}

// refill puts a reach's endpoints, as edited, in the places that they had in the school's order.
func (tx *Tx) refill(all, edited []school.Endpoint) (merged []school.Endpoint) {
	for _, e := range all {
		if !tx.reachesEndpoint(e) {
			merged = append(merged, e)
		} else if len(edited) > 0 {
			merged, edited = append(merged, edited[0]), edited[1:]
		}
	}
	return append(merged, edited...)
}

// Kept returns what Keep was given, such as a certificate, or nil.
func (tx *Tx) Kept(name string) ([]byte, error) {
	found, err := kept.list(tx, `id = $1`, keptPrefix+name)
	return slices.Concat(found...), err
}

// Keep stores something of the installation's own, or with nil deletes it.
func (tx *Tx) Keep(name string, data []byte) error {
	if data == nil {
		return kept.delete(tx, keptPrefix+name)
	}
	return kept.put(tx, keptPrefix+name, data)
}
