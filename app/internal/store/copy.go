package store

import (
	"cmp"
	"errors"
	"slices"

	"pawpass/app/internal/school"
)

// Copy is all the records that one tablet needs. A tablet is sent the whole of
// it after any change, so there is nothing to merge and no deletion to miss,
// and the cost is that of its classes whatever the size of the school.
type Copy struct {
	Edition  string             `json:"edition"`
	Settings school.Settings    `json:"settings"`
	Classes  []school.Class     `json:"classes"`
	Children []school.Child     `json:"children"`
	Walls    []school.Wall      `json:"walls"`
	Rules    []school.Rule      `json:"rules"`
	Pictures []school.Picture   `json:"pictures"`
	Games    []school.AddedGame `json:"games"`
	Voices   []school.Voice     `json:"voices"`
	// Restored changes when the hub goes back to a backup.
	Restored string `json:"restored,omitempty"`
}

// Copy reads what is within the transaction's reach.
func (tx *Tx) Copy() (c Copy, err error) {
	var errs [9]error
	var restored []byte
	var editions Editions
	editions, errs[0] = tx.Editions()
	c.Settings, errs[1] = tx.Settings()
	c.Classes, errs[2] = tx.Classes()
	c.Children, errs[3] = tx.Children()
	c.Walls, errs[4] = tx.Walls()
	c.Rules, errs[5] = tx.Rules()
	c.Games, errs[6] = tx.AddedGames()
	c.Voices, errs[7] = tx.Voices()
	restored, errs[8] = tx.Whole().Kept(restoredKeptAs)
	if err := errors.Join(errs[:]...); err != nil {
		return c, err
	}
	c.Edition, c.Restored = editions.Records, string(restored)
	c.Pictures, err = tx.describe(c.keepToOwn())
	return c, err
}

// keepToOwn takes out what would tell of other children, and returns the pictures that are left.
func (c *Copy) keepToOwn() (shown []school.Ref) {
	own, hung := map[school.ChildID]bool{}, map[school.WallID]bool{}
	for i, child := range c.Children {
		own[child.ID], hung[child.Secret.Wall], c.Children[i].Secret.Knows = true, true, nil
		shown = slices.Concat(shown, child.Secret.Pictures, child.Secret.OwnRefs())
		if picture, isOwn := child.Animal.Picture(); isOwn {
			shown = append(shown, school.Stored.Ref(string(picture)))
		}
	}
	c.Walls = slices.DeleteFunc(c.Walls, func(w school.Wall) bool { return !hung[w.ID] })
	for _, w := range c.Walls {
		for i, slot := range w.Slots {
			if shown = append(shown, slot.Ref); !own[slot.Owner] {
				w.Slots[i].Owner, w.Slots[i].StandsOut = "", false
			}
		}
	}
	return shown
}

func (tx *Tx) describe(refs []school.Ref) ([]school.Picture, error) {
	all, err := tx.PicturesAmong(refs)
	if err != nil {
		return nil, err
	}
	for i, p := range all {
		if p.Child == "" {
			continue
		}
		if _, reached, err := tx.concerned(school.Scope{Child: p.Child}); err != nil {
			return nil, err
		} else if !reached {
			all[i] = school.Picture{ID: p.ID, Purpose: school.Sketch}
		}
	}
	return all, nil
}

const mostPlaceholders = 500

// Blob names the bytes of a picture, of a game's file or of a recording.
type Blob struct {
	Table string `json:"table"`
	ID    string `json:"id"`
}

var blobTables = map[string]table[[]byte]{images.name: images, gameFiles.name: gameFiles, recordings.name: recordings}

// Blobs returns those that go with the copy, each with its edition.
func (c Copy) Blobs() map[Blob]string {
	blobs := map[Blob]string{}
	for _, p := range c.Pictures {
		blobs[Blob{images.name, string(p.ID)}] = string(p.ID)
	}
	for _, g := range c.Games {
		blobs[Blob{gameFiles.name, pictureRow(g.ID)}] = cmp.Or(g.Edition, string(g.ID))
		blobs[Blob{gameFiles.name, pagesRow(g.ID)}] = cmp.Or(g.Edition, string(g.ID))
	}
	for _, v := range c.Voices {
		for _, id := range v.Recordings {
			blobs[Blob{recordings.name, id}] = v.Edition
		}
	}
	return blobs
}

// Blob returns the bytes of one of a copy's blobs. A game may have none.
func (tx *Tx) Blob(b Blob) ([]byte, error) {
	found, err := blobTables[b.Table].list(tx, `id = $1`, b.ID)
	return slices.Concat(found...), err
}
