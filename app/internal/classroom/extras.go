package classroom

import (
	"slices"

	"pawpass/app/internal/school"
)

// Share lets more classes use a picture that is already stored.
func (e *Editor) Share(p *school.Picture, classes []school.ClassID) error {
	widened := slices.Compact(slices.Sorted(slices.Values(slices.Concat(p.Classes, classes))))
	if len(classes) == 0 || len(p.Classes) == 0 {
		widened = nil
	}
	if slices.Equal(widened, p.Classes) {
		return nil
	}
	p.Classes = widened
	return e.PutPicture(*p)
}

// dropUnusedExtras deletes the filler, animals and objects of classes that are
// gone, once nobody is shown them. A class's own filler may be real people.
func (e *Editor) dropUnusedExtras() error {
	walls, err := e.Walls()
	if err != nil {
		return err
	}
	classes, err := e.Classes()
	if err != nil {
		return err
	}
	children, err := e.Children()
	if err != nil {
		return err
	}
	alive, used := map[school.ClassID]bool{}, map[school.Ref]bool{}
	for _, class := range classes {
		alive[class.ID] = true
	}
	for _, w := range walls {
		alive[w.Class] = true
	}
	for _, child := range children {
		for _, ref := range child.Secret.OwnRefs() {
			used[ref] = true
		}
		if id, own := child.Animal.Picture(); own {
			used[school.Stored.Ref(string(id))] = true
		}
	}
	pictures, err := e.AllPictures()
	for _, p := range pictures {
		wanted := len(p.Classes) == 0 || used[p.Ref()] || slices.ContainsFunc(p.Classes, func(id school.ClassID) bool { return alive[id] })
		if err == nil && !wanted {
			err = e.DeletePicture(p.ID)
		}
	}
	return err
}
