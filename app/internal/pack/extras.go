package pack

import (
	"bytes"
	"slices"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/school"
)

// addExtras stores the pack's filler, animals, objects and scenes for its
// classes. A pack that names no class gives them to every class.
func (n *plan) addExtras(e *classroom.Editor) (added int, err error) {
	if len(n.extras) == 0 {
		return 0, nil
	}
	classes, err := n.ownClasses(e)
	if err != nil {
		return 0, err
	}
	stock := map[school.Purpose][]school.Picture{}
	for _, item := range n.extras {
		if _, listed := stock[item.Purpose]; !listed {
			if stock[item.Purpose], err = e.Pictures(item.Purpose); err != nil {
				return 0, err
			}
		}
		for _, clean := range item.Pictures {
			p := school.Picture{ID: school.NewID[school.PictureID](), Purpose: item.Purpose, Classes: classes, Print: clean.Print}
			if item.Purpose == school.OwnAnimal || item.Purpose == school.OwnObject || item.Purpose == school.OwnScene {
				p.Subject = nameFromFile(item)
			}
			if i := slices.IndexFunc(stock[item.Purpose], func(have school.Picture) bool { return sameExtra(have, p) }); i >= 0 {
				err = e.Share(&stock[item.Purpose][i], classes)
			} else {
				added, stock[item.Purpose] = added+1, append(stock[item.Purpose], p)
				err = e.AddPicture(p, clean.Data)
			}
			if err != nil {
				return 0, err
			}
		}
	}
	e.TouchAllWalls()
	return added, nil
}

// ownClasses returns the classes that the pack names.
func (n *plan) ownClasses(e *classroom.Editor) ([]school.ClassID, error) {
	var names []string
	for _, entry := range n.entries {
		names = append(names, n.describe(entry).Classes...)
	}
	if len(names) == 0 && n.options.Class != "" {
		names = []string{n.fallback}
	}
	// Only an administrator can give the whole of a hub's school a picture.
	if len(names) == 0 && e.Narrowed() {
		for _, class := range n.classes {
			names = append(names, class.Name)
		}
		if len(names) == 0 {
			return nil, school.Errorf(school.Conflict, "There is no class for these pictures yet. Add your class first.")
		}
	}
	classes, err := n.classIDs(e, names)
	return slices.Compact(slices.Sorted(slices.Values(classes))), err
}

func sameExtra(a, b school.Picture) bool {
	if a.Subject != "" {
		return a.Subject == b.Subject && bytes.Equal(a.Print, b.Print)
	}
	return picture.Same(a.Print, b.Print)
}
