package classroom

import (
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// SetScheme moves the child to another scheme, for which they must enrol.
func (e *Editor) SetScheme(child *school.Child, id school.SchemeID) error {
	if _, err := scheme.Find(id); err != nil || id == child.Scheme {
		return err
	}
	if child.Scheme = id; CheckSecond(*child, child.Second.Scheme) != nil {
		child.Second = school.SecondStep{}
	}
	return e.ClearSecret(child)
}

// CheckSecond refuses a second step that the child's own scheme cannot have.
func CheckSecond(child school.Child, id school.SchemeID) error {
	switch {
	case id != scheme.Password && id != scheme.Code:
		return school.Errorf(school.Invalid, "A second step is a password or a code. Choose one of those.")
	case child.Scheme == id || child.Scheme == scheme.Approval:
		return school.Errorf(school.Conflict, "That second step does not go with this child's way of logging in. Change that first.")
	}
	return nil
}

// SetGrid changes the child's grid. A tiles secret outlasts only a change in
// whether a mistake is forgiven.
func (e *Editor) SetGrid(child *school.Child, grid school.Grid) error {
	if err := scheme.CheckGrid(grid); err != nil {
		return err
	}
	if child.Tiles = grid; child.Secret.Grid == (school.Grid{}) {
		return e.SaveChild(child)
	}
	if child.Secret.Grid.Forgiving = grid.Forgiving; child.Secret.Grid != grid {
		return e.ClearSecret(child)
	}
	return e.SaveChild(child)
}

// SetSecret gives the child a secret that hangs on no wall. They have yet to practise it.
func (e *Editor) SetSecret(child *school.Child, secret school.Secret) error {
	if err := e.ClearSecret(child); err != nil {
		return err
	}
	child.Secret = secret
	return e.SaveChild(child)
}

// Assign draws a secret in the child's scheme. Only tiles-scene needs a scene.
func (e *Editor) Assign(child *school.Child, scene scheme.Scene) error {
	method, err := scheme.Find(child.Scheme)
	if err != nil {
		return err
	}
	assigner, ok := method.(scheme.Assigner)
	if !ok {
		return school.Errorf(school.Internal, "The scheme %q assigns no secret.", child.Scheme)
	}
	stock := scheme.Stock{
		Objects: e.catalogue.Objects, Words: e.catalogue.Words, Sounds: e.catalogue.Sounds, Keys: e.catalogue.Keys,
		Grid: scheme.GridOf(*child), Scene: scene,
	}
	pictures, err := e.Pictures(school.OwnObject)
	if err != nil {
		return err
	}
	for _, p := range pictures {
		if p.Serves(child.Seats[0].Class) {
			stock.Own = append(stock.Own, scheme.Object{Ref: p.Ref(), Group: p.Subject, Shape: p.Subject})
		}
	}
	secret, err := assigner.Assign(e.rand, stock)
	if err != nil {
		return err
	}
	return e.SetSecret(child, secret)
}

// AssignObjects moves the child to four objects.
func (e *Editor) AssignObjects(child *school.Child) error {
	child.Scheme = scheme.Objects
	return e.Assign(child, scheme.Scene{})
}
