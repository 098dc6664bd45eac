package classroom

import (
	"slices"

	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// place is what one child occupies in one class.
type place struct {
	seat   int
	animal school.AnimalID
}

// roll is who occupies what in one class. The editor keeps rolls so that a
// large import does not read a class again for each child.
type roll map[school.ChildID]place

func (e *Editor) roll(class school.ClassID) (roll, error) {
	if known, ok := e.rolls[class]; ok {
		return known, nil
	}
	// A child's animal must be free in their other classes too, whoever teaches those.
	if _, err := e.Whole().Class(class); err != nil {
		return nil, err
	}
	children, err := e.Whole().ChildrenIn(class)
	r := roll{}
	for _, child := range children {
		seat, _ := child.SeatIn(class)
		r[child.ID] = place{seat, child.Animal}
	}
	e.rolls[class] = r
	return r, err
}

func (r roll) freeSeat() int {
	taken := make([]bool, len(r)+1)
	for _, p := range r {
		if p.seat < len(taken) {
			taken[p.seat] = true
		}
	}
	return slices.Index(taken, false)
}

// SaveChild stores a child whose plain details have changed.
func (e *Editor) SaveChild(child *school.Child) (err error) {
	if child.Name, err = school.CleanName("child", child.Name); err != nil {
		return err
	}
	for _, seat := range child.Seats {
		if r, ok := e.rolls[seat.Class]; ok {
			r[child.ID] = place{seat.Number, child.Animal}
		}
	}
	return e.PutChild(*child)
}

// AddChild gives a new child an id, seats, an animal and the scheme for their age.
func (e *Editor) AddChild(child school.Child, classes []school.ClassID) (school.Child, error) {
	child.ID, child.Scheme, child.Seats = school.NewID[school.ChildID](), scheme.ForAge(child.Age), nil
	return child, e.SetClasses(&child, classes)
}

// SetAge changes the age band, and with it the scheme of a child with no secret yet.
func (e *Editor) SetAge(child *school.Child, age school.AgeBand) error {
	if age != child.Age && !child.Secret.IsSet() && scheme.IsDefault(child.Scheme) {
		child.Scheme = scheme.ForAge(age)
	}
	child.Age = age
	return e.SaveChild(child)
}

// SetClasses puts the child in exactly these classes. They keep their secret,
// and their animal unless a new classmate has it. In a class with more children
// than there are animals, they get none.
func (e *Editor) SetClasses(child *school.Child, classes []school.ClassID) error {
	if len(classes) == 0 {
		return school.Errorf(school.Invalid, "A child must be in a class. Choose one, or remove the child.")
	}
	moved := *child
	moved.Seats = nil
	for _, class := range classes {
		r, err := e.roll(class)
		if err != nil {
			return err
		}
		seat, seated := child.SeatIn(class)
		if !seated {
			seat = r.freeSeat()
		}
		if _, twice := moved.SeatIn(class); !twice {
			moved.Seats = append(moved.Seats, school.Seat{Class: class, Number: seat})
		}
	}
	free, err := e.FreeAnimals(moved)
	if err != nil {
		return err
	}
	if len(free) == 0 {
		moved.Animal = ""
	} else if !slices.Contains(free, moved.Animal) {
		moved.Animal = free[0]
	}
	e.vacate(*child)
	*child = moved
	return e.SaveChild(child)
}

func (e *Editor) vacate(child school.Child) {
	for _, seat := range child.Seats {
		delete(e.rolls[seat.Class], child.ID)
	}
}

// RemoveChild removes a child with their pictures, rules and endpoints.
func (e *Editor) RemoveChild(child school.Child) error {
	if err := e.ClearSecret(&child); err != nil {
		return err
	}
	if err := e.forget(school.Scope{Child: child.ID}); err != nil {
		return err
	}
	belongings, err := e.AllBelongings(child.ID)
	for _, b := range belongings {
		if err == nil {
			err = e.DeleteBelonging(b.ID)
		}
	}
	if err != nil {
		return err
	}
	e.vacate(child)
	return e.DeleteChild(child.ID)
}
