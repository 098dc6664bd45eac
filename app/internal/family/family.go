// Package family is what a child's family can do on a hub besides answering:
// keep their own order, send notes to the teacher, and share paintings.
package family

import (
	"errors"
	"slices"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func member(tx *store.Tx, child school.ChildID, adult school.AdultID) (family []school.Adult, place int, err error) {
	if _, err := tx.Child(child); err != nil {
		return nil, 0, err
	}
	family, err = tx.FamilyOf(child)
	if place = slices.IndexFunc(family, func(a school.Adult) bool { return a.ID == adult }); place < 0 && err == nil {
		err = school.Errorf(school.NotFound, "That adult is not in this child's family.")
	}
	return family, place, err
}

// AskFirst moves an adult to the front of a child's order.
func AskFirst(tx *store.Tx, child school.ChildID, adult school.AdultID) error {
	family, _, err := member(tx, child, adult)
	if err != nil {
		return err
	}
	first, _ := family[0].RankFor(child)
	return tx.EditAdult(adult, func(a *school.Adult) error {
		a.Wards[slices.Index(a.Children(), child)].Rank = first - 1
		return nil
	})
}

// Remove takes an adult out of a child's family, with their albums and any
// invitation that they may hold. The family's rules go with the last of them,
// since nobody else could change those.
func Remove(tx *store.Tx, child school.ChildID, adult school.AdultID, now time.Time) error {
	family, _, err := member(tx, child, adult)
	if err != nil {
		return err
	}
	albums, err := tx.Albums(child)
	for _, album := range albums {
		if err == nil && album.Adult == adult {
			err = tx.DeleteAlbum(album.ID)
		}
	}
	if err == nil && len(family) == 1 {
		err = tx.DeleteRulesAbout(school.Scope{Child: child}, func(r school.Rule) bool { return r.Family })
	}
	return errors.Join(err, account.Withdraw(tx, string(child), now), tx.EditAdult(adult, func(a *school.Adult) error {
		a.Wards = slices.DeleteFunc(a.Wards, func(w school.Ward) bool { return w.Child == child })
		return nil
	}))
}
