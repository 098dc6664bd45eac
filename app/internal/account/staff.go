package account

import (
	"slices"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Post is what an adult does for the school. With neither role, it is nothing.
type Post struct {
	Admin   bool             `json:"admin"`
	Teacher bool             `json:"teacher"`
	Classes []school.ClassID `json:"classes" maxItems:"200"`
}

// Appoint changes an adult's post. An account with no post and no child is deleted.
func Appoint(tx *store.Tx, id school.AdultID, post Post) error {
	if !post.Admin && !post.Teacher {
		post.Classes = nil
	}
	err := tx.EditAdult(id, func(a *school.Adult) error {
		for _, class := range post.Classes {
			if _, err := tx.Class(class); err != nil && !slices.Contains(a.Classes, class) {
				return err
			}
		}
		a.Admin, a.Teacher, a.Classes = post.Admin, post.Teacher, post.Classes
		return nil
	})
	if err != nil {
		return err
	}
	if has, err := HasAdmin(tx); has || err != nil {
		return err
	}
	return school.Errorf(school.Conflict, "The hub needs an administrator. Make someone else one first.")
}
