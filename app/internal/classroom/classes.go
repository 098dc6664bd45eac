package classroom

import (
	"slices"
	"strings"

	"pawpass/app/internal/school"
)

// Emblems are the icons by which non-readers tell classes apart.
var Emblems = []string{
	"chestnut", "deciduous-tree", "evergreen-tree", "sunflower", "rainbow", "mushroom", "rocket", "maple-leaf",
	"tulip", "crescent-moon", "sailboat", "four-leaf-clover", "balloon", "cactus", "sun", "palm-tree",
}

// AddClass makes an empty class, with the least used emblem.
func (e *Editor) AddClass(name string) (school.Class, error) {
	classes, err := e.Whole().Classes()
	if err != nil {
		return school.Class{}, err
	}
	uses := map[string]int{}
	for _, class := range classes {
		uses[class.Emblem]++
	}
	class := school.Class{
		ID:     school.NewID[school.ClassID](),
		Emblem: slices.MinFunc(Emblems, func(a, b string) int { return uses[a] - uses[b] }),
	}
	if class.Name, err = freeName(classes, class.ID, name); err != nil {
		return class, err
	}
	return class, e.PutClass(class)
}

// UpdateClass replaces a class's name and choices.
func (e *Editor) UpdateClass(class school.Class) error {
	classes, err := e.Whole().Classes()
	if err != nil {
		return err
	}
	if class.Name, err = freeName(classes, class.ID, class.Name); err != nil {
		return err
	}
	if !slices.Contains(Emblems, class.Emblem) {
		return school.Errorf(school.Invalid, "There is no class picture %q. Choose one from the list.", class.Emblem)
	}
	e.stale[class.ID] = true
	return e.PutClass(class)
}

func freeName(classes []school.Class, id school.ClassID, name string) (string, error) {
	name, err := school.CleanName("class", name)
	others := slices.DeleteFunc(slices.Clone(classes), func(c school.Class) bool { return c.ID == id })
	if other, taken := ClassNamed(others, name); taken {
		return "", school.Errorf(school.Conflict, "There is already a class called %q. Choose another name.", other.Name)
	}
	return name, err
}

// ClassNamed finds a class by name, whatever the letter case.
func ClassNamed(classes []school.Class, name string) (school.Class, bool) {
	name = strings.Join(strings.Fields(name), " ")
	i := slices.IndexFunc(classes, func(c school.Class) bool { return strings.EqualFold(c.Name, name) })
	if i < 0 {
		return school.Class{}, false
	}
	return classes[i], true
}

// RemoveClass removes a class with its rules, and the children who are in no other.
func (e *Editor) RemoveClass(id school.ClassID) error {
	if _, err := e.Class(id); err != nil {
		return err
	}
	children, err := e.ChildrenIn(id)
	if err != nil {
		return err
	}
	for _, child := range children {
		others := slices.DeleteFunc(child.Classes(), func(c school.ClassID) bool { return c == id })
		if len(others) == 0 {
			err = e.RemoveChild(child)
		} else {
			err = e.SetClasses(&child, others)
		}
		if err != nil {
			return err
		}
	}
	if err := e.forget(school.Scope{Class: id}); err != nil {
		return err
	}
	e.stale[id] = true
	return e.DeleteClass(id)
}
