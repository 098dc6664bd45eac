package classroom

import (
	"context"
	"slices"
	"strings"

	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// AnimalName returns what a child calls the animal.
func (s Service) AnimalName(tx *store.Tx, id school.AnimalID) (string, error) {
	if pictureID, own := id.Picture(); own {
		picture, err := tx.Picture(pictureID)
		return picture.Subject, err
	}
	i := slices.IndexFunc(s.Catalogue.Animals, func(a catalogue.Animal) bool { return a.ID == id })
	if i < 0 {
		return "", errNoAnimal(id)
	}
	return s.Catalogue.Animals[i].Name, nil
}

// AnimalImage returns the PNG of an animal.
func (s Service) AnimalImage(ctx context.Context, id school.AnimalID) ([]byte, error) {
	pictureID, own := id.Picture()
	if !own {
		return s.Catalogue.AnimalPicture(id)
	}
	return store.Read(ctx, s.Store, func(tx *store.Tx) ([]byte, error) {
		picture, err := tx.Picture(pictureID)
		if err != nil {
			return nil, err
		}
		if picture.Purpose != school.OwnAnimal {
			return nil, errNoAnimal(id)
		}
		return tx.Image(pictureID)
	})
}

func errNoAnimal(id school.AnimalID) error {
	return school.Errorf(school.NotFound, "There is no animal %q.", id)
}

// FreeAnimals lists the animals that none of the child's classmates has, the
// class's own first. One of those hides the catalogue's animal of that name.
func (e *Editor) FreeAnimals(child school.Child) ([]school.AnimalID, error) {
	taken := map[school.AnimalID]bool{}
	for _, class := range child.Classes() {
		r, err := e.roll(class)
		if err != nil {
			return nil, err
		}
		for id, p := range r {
			taken[p.animal] = taken[p.animal] || id != child.ID
		}
	}
	own, err := e.Pictures(school.OwnAnimal)
	if err != nil {
		return nil, err
	}
	var free []school.AnimalID
	for _, picture := range own {
		id, namesake := picture.ID.Animal(), school.AnimalID(strings.ToLower(picture.Subject))
		if id != child.Animal && !slices.ContainsFunc(child.Classes(), picture.Serves) {
			continue
		}
		if !taken[id] && !taken[namesake] {
			free = append(free, id)
		}
		taken[namesake] = taken[namesake] || namesake != child.Animal
	}
	for _, animal := range e.catalogue.Animals {
		if !taken[animal.ID] {
			free = append(free, animal.ID)
		}
	}
	return free, nil
}

// SetAnimal gives the child an animal that no classmate has.
func (e *Editor) SetAnimal(child *school.Child, animal school.AnimalID) error {
	free, err := e.FreeAnimals(*child)
	if err != nil {
		return err
	}
	if !slices.Contains(free, animal) {
		return school.Errorf(school.Conflict, "That animal is not free in this class. Choose another.")
	}
	child.Animal = animal
	return e.SaveChild(child)
}

// AnimalCount is how many children one class can hold without its own animals.
func (e *Editor) AnimalCount() int { return len(e.catalogue.Animals) }
