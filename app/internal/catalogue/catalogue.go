// Package catalogue reads the animals, objects, scenes, sounds and illustrated
// faces that ship in content/.
package catalogue

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// Animal is a child's public name.
type Animal struct {
	ID   school.AnimalID `json:"id"`
	Name string          `json:"name"`
}

// Face is an illustrated adult. Faces with the same Look could be mixed up.
type Face struct {
	ID   string `json:"id"`
	Look string `json:"look"`
}

// Ref returns the reference to the face's picture.
func (f Face) Ref() school.Ref { return school.CatalogueFaces.Ref(f.ID) }

// Catalogue is the content that ships with Pawpass.
type Catalogue struct {
	Animals []Animal
	Objects []scheme.Object
	// Words are the objects whose names are short and easy in every shipped language.
	Words []scheme.Object
	// Keys are the pictures on the keypad, for the digits 0 to 9.
	Keys []school.Ref
	// Sounds of one group could be mixed up.
	Sounds []scheme.Object
	Scenes []Scene
	Faces  []Face
	files  fs.FS
}

// Load reads the catalogues from the root of content/.
func Load(files fs.FS) (*Catalogue, error) {
	c := &Catalogue{files: files}
	var objects []struct{ ID, Group, Colour, Shape string }
	var sounds []struct{ ID, Group string }
	var words, keys []string
	err := errors.Join(
		read(files, "animals.json", &c.Animals),
		read(files, "faces.json", &c.Faces),
		read(files, "objects.json", &objects),
		read(files, "words.json", &words),
		read(files, "keys.json", &keys),
		read(files, "sounds.json", &sounds),
		read(files, "scenes.json", &c.Scenes),
	)
	for _, o := range objects {
		object := scheme.Object{Ref: school.CatalogueObjects.Ref(o.ID), Group: o.Group, Colour: o.Colour, Shape: o.Shape}
		c.Objects = append(c.Objects, object)
		if slices.Contains(words, o.ID) {
			c.Words = append(c.Words, object)
		}
	}
	for _, id := range keys {
		c.Keys = append(c.Keys, school.CatalogueObjects.Ref(id))
	}
	for _, s := range sounds {
		// With a shape of its own, a sound is like only those of its group.
		c.Sounds = append(c.Sounds, scheme.Object{Ref: school.CatalogueSounds.Ref(s.ID), Group: s.Group, Shape: s.ID})
	}
	return c, err
}

func read(files fs.FS, name string, into any) error {
	data, err := fs.ReadFile(files, name)
	if err == nil {
		err = json.Unmarshal(data, into)
	}
	if err != nil {
		return fmt.Errorf("catalogue %s: %w", name, err)
	}
	return nil
}

// Picture returns the PNG of an object, a backdrop or an illustrated face, or
// the Ogg Opus file of a sound.
func (c *Catalogue) Picture(ref school.Ref) ([]byte, error) {
	if source, _ := ref.Split(); source == school.CatalogueSounds {
		return fs.ReadFile(c.files, string(ref)+".opus")
	}
	return fs.ReadFile(c.files, "art/"+string(ref)+".png")
}

// AnimalPicture returns the PNG of an animal.
func (c *Catalogue) AnimalPicture(id school.AnimalID) ([]byte, error) {
	return fs.ReadFile(c.files, "art/animals/"+string(id)+".png")
}

// Files returns the root of content/.
func (c *Catalogue) Files() fs.FS { return c.files }
