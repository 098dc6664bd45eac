package pack

import (
	"slices"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// saveSecret makes the entry's pictures the child's secret, if there are enough
// and the child has none. It reports whether it did.
func (n *plan) saveSecret(e *classroom.Editor, entry *entry, child *school.Child) (bool, error) {
	purpose, pictures := n.chooseSecret(entry, *child)
	if len(pictures) == 0 {
		return false, nil
	}
	same, err := isSecret(e, *child, pictures)
	if err != nil {
		return false, err
	}
	if same {
		return false, n.recordConsent(e, *child)
	}
	settled := child.Secret.IsSet() || !scheme.IsDefault(child.Scheme)
	replace := n.options.Child != "" || slices.ContainsFunc(entry.items, func(i *Item) bool { return i.fix.Replace })
	if settled && !replace {
		n.problems = append(n.problems, Problem{
			File: entry.items[0].File, Fix: "replace",
			Message: child.Name + " already has a secret, which was kept. Choose to replace it, or reset the child first.",
		})
		return false, nil
	}
	if purpose == school.SecretFace {
		if err := e.SetFaces(child, pictures); err != nil {
			return false, err
		}
		return true, n.recordConsent(e, *child)
	}
	if err := e.SetDoodles(child, pictures); err != nil {
		return false, err
	}
	child.Enrolled = true
	return true, e.SaveChild(child)
}

func (n *plan) recordConsent(e *classroom.Editor, child school.Child) error {
	if !n.options.Consent {
		return nil
	}
	return e.RecordConsent(child, e.Clock())
}

// chooseSecret picks between a child's faces and doodles, and trims either to
// what the scheme takes.
func (n *plan) chooseSecret(entry *entry, child school.Child) (school.Purpose, []picture.Clean) {
	faces, doodles := n.distinct(entry, school.SecretFace), n.distinct(entry, school.SecretDoodle)
	if len(faces) == 0 && len(doodles) == 0 {
		return "", nil
	}
	file := entry.items[0].File
	purpose, pictures, most := school.SecretFace, faces, scheme.MostFaces
	if len(faces) == 0 || (len(doodles) >= scheme.DoodleCount && child.Scheme != scheme.Faces) {
		purpose, pictures, most = school.SecretDoodle, doodles, scheme.DoodleCount
	}
	if len(faces) > 0 && len(doodles) > 0 {
		n.note(file, "%s has both faces and doodles. Only the %ss were used.", child.Name, purpose)
	}
	if len(pictures) > most {
		n.note(file, "%s has %d %ss. Only the first %d were used.", child.Name, len(pictures), purpose, most)
	}
	if purpose == school.SecretDoodle && len(pictures) < most {
		n.note(file, "%s has one doodle and needs %d. Add another, or let them draw both on the tablet.", child.Name, most)
		return "", nil
	}
	return purpose, pictures[:min(most, len(pictures))]
}

func (n *plan) distinct(entry *entry, purpose school.Purpose) []picture.Clean {
	var kept []picture.Clean
	for _, item := range entry.items {
		for _, p := range item.Pictures {
			switch {
			case item.Purpose != purpose:
			case slices.ContainsFunc(kept, func(other picture.Clean) bool { return picture.Same(other.Print, p.Print) }):
				n.note(item.File, "this is a duplicate of another of %s's pictures, so it was left out.", entry.row.Name)
			default:
				kept = append(kept, p)
			}
		}
	}
	return kept
}

func isSecret(e *classroom.Editor, child school.Child, pictures []picture.Clean) (bool, error) {
	if child.Secret.Kind == "" || len(pictures) != len(child.Secret.Pictures) {
		return false, nil
	}
	for _, ref := range child.Secret.Pictures {
		id, stored := ref.StoredID()
		if !stored {
			return false, nil
		}
		have, err := e.Picture(id)
		if err != nil || !slices.ContainsFunc(pictures, func(p picture.Clean) bool { return picture.Same(p.Print, have.Print) }) {
			return false, err
		}
	}
	return true, nil
}

// noteShared warns of a picture that two children have.
func (n *plan) noteShared() {
	var earlier []*Item
	for _, entry := range n.entries {
		for _, item := range entry.items {
			i := slices.IndexFunc(earlier, func(other *Item) bool {
				return other.Purpose == item.Purpose && picture.Same(other.Pictures[0].Print, item.Pictures[0].Print)
			})
			if i >= 0 {
				n.note(item.File, "this is a duplicate of %s. If both are meant, as for twins, they go on different walls.", earlier[i].File)
			}
		}
		earlier = append(earlier, entry.items...)
	}
}
