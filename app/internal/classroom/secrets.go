package classroom

import (
	"slices"
	"time"

	"pawpass/app/internal/picture"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/wall"
)

// ClearSecret forgets the child's secret and deletes its pictures.
func (e *Editor) ClearSecret(child *school.Child) error {
	for _, ref := range child.Secret.Pictures {
		// Objects belong to the class, and outlive any one secret.
		if id, stored := ref.StoredID(); stored && child.Secret.Kind != "" {
			if err := e.DeletePicture(id); err != nil {
				return err
			}
		}
	}
	if child.Secret.Home != "" {
		e.stale[child.Secret.Home] = true
	}
	child.Secret, child.Enrolled = school.Secret{}, false
	return e.SaveChild(child)
}

// SetFaces makes photos of familiar adults the child's secret. A child needs
// no practice to know those.
func (e *Editor) SetFaces(child *school.Child, photos []picture.Clean) error {
	if len(photos) == 0 || len(photos) > scheme.MostFaces {
		return school.Errorf(school.Invalid, "A child can have 1 to %d faces, not %d.", scheme.MostFaces, len(photos))
	}
	if err := e.setPictures(child, scheme.Faces, school.PhotoWall, school.SecretFace, photos); err != nil {
		return err
	}
	child.Enrolled = true
	return e.SaveChild(child)
}

// SetDoodles makes the child's own drawings their secret.
func (e *Editor) SetDoodles(child *school.Child, drawings []picture.Clean) error {
	if len(drawings) != scheme.DoodleCount {
		return school.Errorf(school.Invalid, "A child needs %d doodles, not %d.", scheme.DoodleCount, len(drawings))
	}
	return e.setPictures(child, scheme.Doodles, school.DoodleWall, school.SecretDoodle, drawings)
}

func (e *Editor) setPictures(
	child *school.Child, id school.SchemeID, kind school.WallKind, purpose school.Purpose, pictures []picture.Clean,
) error {
	if err := e.ClearSecret(child); err != nil {
		return err
	}
	var refs []school.Ref
	for _, clean := range pictures {
		p := school.Picture{ID: school.NewID[school.PictureID](), Purpose: purpose, Child: child.ID, Print: clean.Print}
		if err := e.AddPicture(p, clean.Data); err != nil {
			return err
		}
		refs = append(refs, p.Ref())
	}
	if err := e.noticeTwins(kind, pictures); err != nil {
		return err
	}
	return e.hang(child, id, kind, refs)
}

// noticeTwins has every wall looked at if a new secret may be hanging on one as filler.
func (e *Editor) noticeTwins(kind school.WallKind, secrets []picture.Clean) error {
	purpose := school.FillerFace
	if kind == school.DoodleWall {
		purpose = school.FillerDoodle
	}
	filler, err := e.Pictures(purpose)
	for _, p := range filler {
		if slices.ContainsFunc(secrets, func(secret picture.Clean) bool { return picture.Same(secret.Print, p.Print) }) {
			e.TouchAllWalls()
		}
	}
	return err
}

func (e *Editor) hang(child *school.Child, id school.SchemeID, kind school.WallKind, refs []school.Ref) error {
	child.Scheme = id
	child.Secret = school.Secret{Pictures: refs, Kind: kind, Home: child.Seats[0].Class}
	e.stale[child.Secret.Home] = true
	return e.SaveChild(child)
}

// AssignFace gives the child an illustrated face. Where a wall has room it
// takes one that hangs there already, so that no new face gives it away.
func (e *Editor) AssignFace(child *school.Child) error {
	if err := e.ClearSecret(child); err != nil {
		return err
	}
	if err := e.Rehang(); err != nil {
		return err
	}
	walls, err := e.Whole().WallsOf(child.Seats[0].Class)
	if err != nil {
		return err
	}
	class, err := e.Whole().Class(child.Seats[0].Class)
	if err != nil {
		return err
	}
	shown := map[school.Ref]int{}
	var spare, unseen, unowned []school.Ref
	owned, original := map[school.Ref]bool{}, map[school.Ref]bool{}
	for _, w := range wallsOf(walls, class.ID, school.IllustratedWall) {
		oldest := slices.MinFunc(w.Slots, func(a, b school.Slot) int { return a.Batch - b.Batch }).Batch
		for _, slot := range w.Slots {
			if shown[slot.Ref]++; slot.Batch == oldest {
				original[slot.Ref] = true
			}
			owned[slot.Ref] = owned[slot.Ref] || slot.Owner != ""
			if slot.Owner == "" && !class.OneChildPerWall && len(w.Owners()) < wall.RoomySecrets {
				spare = append(spare, slot.Ref)
			}
		}
	}
	spare = slices.DeleteFunc(spare, func(ref school.Ref) bool { return shown[ref] > 1 })
	for _, face := range e.catalogue.Faces {
		if shown[face.Ref()] == 0 {
			unseen = append(unseen, face.Ref())
		}
		if !owned[face.Ref()] {
			unowned = append(unowned, face.Ref())
		}
	}
	best := slices.DeleteFunc(slices.Clone(spare), func(ref school.Ref) bool { return !original[ref] })
	for _, choices := range [][]school.Ref{best, spare, unseen, unowned} {
		if len(choices) > 0 {
			return e.hang(child, scheme.Faces, school.IllustratedWall, []school.Ref{choices[e.rand.IntN(len(choices))]})
		}
	}
	return school.Errorf(school.Conflict, "Every illustrated face is taken in this class. Choose another scheme.")
}

// KeepApart records that the child knows another picture on their wall. Filler
// is swapped for another; for a classmate's secret, this child moves.
func (e *Editor) KeepApart(child *school.Child, known school.Ref) error {
	board, err := BoardOf(e.Tx, *child)
	if err != nil {
		return err
	}
	if board.Kind == "" || !slices.Contains(board.Groups[0], known) || slices.Contains(board.Secret, known) {
		return school.Errorf(school.Invalid, "Choose a picture on the child's wall that is not their own secret.")
	}
	child.Secret.Knows = append(child.Secret.Knows, known)
	e.stale[child.Secret.Home] = true
	return e.SaveChild(child)
}

// PhotosOf describes the family photos that are the child's secret, if any are.
func PhotosOf(tx *store.Tx, child school.Child) ([]school.Picture, error) {
	if child.Secret.Kind != school.PhotoWall {
		return nil, nil
	}
	var photos []school.Picture
	for _, ref := range child.Secret.Pictures {
		id, _ := ref.StoredID()
		photo, err := tx.Picture(id)
		if err != nil {
			return nil, err
		}
		photos = append(photos, photo)
	}
	return photos, nil
}

// RecordConsent notes the date on each of the child's photos that has none.
func (e *Editor) RecordConsent(child school.Child, given time.Time) error {
	photos, err := PhotosOf(e.Tx, child)
	for _, photo := range photos {
		if err == nil && photo.Consent.IsZero() {
			photo.Consent = given
			err = e.PutPicture(photo)
		}
	}
	return err
}
