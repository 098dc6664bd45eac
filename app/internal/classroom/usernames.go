package classroom

import (
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// SetUserName gives the child a name to type, or with "" takes it away.
func (e *Editor) SetUserName(child *school.Child, name string) error {
	name, err := school.CleanUserName(name)
	if err != nil {
		return err
	}
	holders, err := e.Whole().ChildrenCalled(name)
	if err != nil {
		return err
	}
	for _, holder := range holders {
		if holder.ID == child.ID {
			continue
		}
		if _, err := e.Child(holder.ID); err != nil {
			return school.Errorf(school.Conflict, "A child in another class has the user name %q. Add a letter or a number.", name)
		}
		return school.Errorf(school.Conflict, "%s already has the user name %q. Add a letter or a number.", holder.Name, holder.UserName)
	}
	child.UserName = name
	return e.SaveChild(child)
}

// ChildNamed returns the child who has a user name. Copied classes can bring
// two together, and then it names neither.
func ChildNamed(tx *store.Tx, name string) (school.Child, error) {
	holders, err := tx.ChildrenCalled(name)
	if err != nil {
		return school.Child{}, err
	}
	if len(holders) != 1 {
		return school.Child{}, school.Errorf(school.NotFound, "Nobody has that user name. Check the spelling, or tap your animal.")
	}
	return holders[0], nil
}
