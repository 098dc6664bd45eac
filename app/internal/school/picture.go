package school

import (
	"slices"
	"strings"
	"time"
)

// Ref names a picture that can appear in a challenge, as "source/id". It never
// reaches the child's screen.
type Ref string

// Source says where a Ref's picture is kept.
type Source string

// The sources of pictures.
const (
	Stored           Source = "stored"
	CatalogueFaces   Source = "faces"
	CatalogueObjects Source = "objects"
	// Places are the bare cells of a grid, by number. They have no picture.
	Places          Source = "places"
	CatalogueScenes Source = "scenes"
	CatalogueSounds Source = "sounds"
)

// Ref returns the reference to the picture with this id.
func (s Source) Ref(id string) Ref { return Ref(string(s) + "/" + id) }

// Split undoes Source.Ref.
func (r Ref) Split() (Source, string) {
	source, id, _ := strings.Cut(string(r), "/")
	return Source(source), id
}

// StoredID returns the id of a picture that is in the database.
func (r Ref) StoredID() (PictureID, bool) {
	source, id := r.Split()
	return PictureID(id), source == Stored
}

// Purpose says what a stored picture is for.
type Purpose string

// The purposes of stored pictures.
const (
	SecretFace   Purpose = "face"
	SecretDoodle Purpose = "doodle"
	FillerFace   Purpose = "filler-face"
	FillerDoodle Purpose = "filler-doodle"
	// Sketch is a filler doodle that Pawpass drew for one wall.
	Sketch    Purpose = "sketch"
	OwnAnimal Purpose = "animal"
	OwnObject Purpose = "object"
	OwnScene  Purpose = "scene"
)

// Picture describes a stored picture. Its bytes are fetched separately.
type Picture struct {
	ID      PictureID `json:"id"`
	Purpose Purpose   `json:"purpose"`
	// Classes own a filler, animal or object. With none, it serves every class.
	Classes []ClassID `json:"classes,omitempty"`
	Child   ChildID   `json:"child,omitempty"`
	// Print is a perceptual fingerprint, for finding look-alikes.
	Print []byte `json:"print,omitempty"`
	// Twin marks filler that is also some child's secret, and so hangs nowhere.
	Twin bool `json:"twin,omitempty"`
	// Subject is what a sketch, animal or object shows.
	Subject string `json:"subject,omitempty"`
	// Consent is when a teacher recorded that the family agreed to a photo's use.
	Consent time.Time `json:"consent,omitzero"`
}

// Serves reports whether a class may use the picture.
func (p Picture) Serves(class ClassID) bool {
	return len(p.Classes) == 0 || slices.Contains(p.Classes, class)
}

// Ref returns the reference to the picture.
func (p Picture) Ref() Ref { return Stored.Ref(string(p.ID)) }

// WallKind is the look that all pictures on one wall share.
type WallKind string

// The kinds of wall.
const (
	PhotoWall       WallKind = "photo"
	IllustratedWall WallKind = "illustrated"
	DoodleWall      WallKind = "doodle"
)

// A wall holds WallSize pictures, and is not shown with fewer than SmallestWall.
const (
	WallSize     = 24
	SmallestWall = 12
)

// Wall is the set of pictures that several children are all shown.
type Wall struct {
	ID    WallID   `json:"id"`
	Class ClassID  `json:"class"`
	Kind  WallKind `json:"kind"`
	Slots []Slot   `json:"slots"`
}

// Slot is one picture on a wall.
type Slot struct {
	Ref Ref `json:"ref"`
	// Owner is the child whose secret this is; filler has none.
	Owner ChildID `json:"owner,omitempty"`
	// Batch is shared by the pictures that went up together.
	Batch int `json:"batch,omitempty"`
	// StandsOut marks a secret that arrived with too few others to hide among.
	StandsOut bool `json:"standsOut,omitempty"`
}

// Refs lists the wall's pictures.
func (w Wall) Refs() []Ref {
	refs := make([]Ref, len(w.Slots))
	for i, slot := range w.Slots {
		refs[i] = slot.Ref
	}
	return refs
}

// Owners lists the children on the wall, each once.
func (w Wall) Owners() []ChildID {
	var owners []ChildID
	for _, slot := range w.Slots {
		if slot.Owner != "" && !slices.Contains(owners, slot.Owner) {
			owners = append(owners, slot.Owner)
		}
	}
	return owners
}

// StandsOut reports whether someone who knew the wall before could tell which
// picture is the child's.
func (w Wall) StandsOut(child ChildID) bool {
	return slices.ContainsFunc(w.Slots, func(s Slot) bool { return s.Owner == child && s.StandsOut })
}

// ownPrefix marks the id of a class's own animal; the rest is its picture's id.
const ownPrefix = "own-"

// Picture returns the picture of an animal that is not in the catalogue.
func (id AnimalID) Picture() (PictureID, bool) {
	picture, own := strings.CutPrefix(string(id), ownPrefix)
	return PictureID(picture), own
}

// Animal undoes AnimalID.Picture.
func (id PictureID) Animal() AnimalID { return AnimalID(ownPrefix + id) }
