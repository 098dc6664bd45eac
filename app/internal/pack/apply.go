package pack

import (
	"cmp"
	"context"
	"slices"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/wall"
)

// Preview reports what Import would do now.
func (p *Pack) Preview(ctx context.Context, classes classroom.Service, options Options) (report Report, err error) {
	// Only a real run can tell how the walls come out; a roster alone needs none.
	if len(p.items)+len(p.games)+len(p.voices) > 0 {
		err = classes.Rehearse(ctx, func(e *classroom.Editor) error {
			report, err = p.apply(e, options)
			return err
		})
		return report, err
	}
	return store.Read(ctx, classes.Store, func(tx *store.Tx) (Report, error) {
		n, err := p.plan(tx, options)
		if err == nil {
			err = n.settleLanguages(tx)
		}
		if err != nil {
			return Report{}, err
		}
		var ids []school.ChildID
		for _, e := range n.entries {
			report.Children = append(report.Children, n.describe(e))
			if ids = append(ids, ""); e.known != nil {
				ids[len(ids)-1] = e.known.ID
			}
		}
		return n.finish(tx, report, ids, len(classes.Catalogue.Animals))
	})
}

// Import adds and updates children in one transaction. It removes nothing, and
// replaces a secret only where a Fix asks it to.
func (p *Pack) Import(ctx context.Context, classes classroom.Service, options Options) (report Report, undo *store.Undo, err error) {
	undo, err = classes.Change(ctx, func(e *classroom.Editor) error {
		report, err = p.apply(e, options)
		return err
	})
	return report, undo, err
}

func (p *Pack) apply(e *classroom.Editor, options Options) (report Report, err error) {
	n, err := p.plan(e.Tx, options)
	if err != nil {
		return report, err
	}
	// Extras go first, so that new children get the class's own animals.
	if report.Extras, err = n.addExtras(e); err != nil {
		return report, err
	}
	if report.Voices, err = n.addVoices(e, p.voices); err != nil {
		return report, err
	}
	if err := n.settleLanguages(e.Tx); err != nil {
		return report, err
	}
	n.noteShared()
	var ids []school.ChildID
	for _, entry := range n.entries {
		described := n.describe(entry)
		child, err := n.saveDetails(e, entry, described)
		if err != nil {
			return report, err
		}
		changed, err := n.saveSecret(e, entry, &child)
		if err != nil {
			return report, err
		}
		if changed && entry.known != nil {
			described.Change = "updated"
		}
		report.Children, ids = append(report.Children, described), append(ids, child.ID)
	}
	if report.Games, err = n.addGames(e, p.games); err != nil {
		return report, err
	}
	if err := e.Rehang(); err != nil {
		return report, err
	}
	return n.finish(e.Tx, report, ids, e.AnimalCount())
}

func (n *plan) classIDs(e *classroom.Editor, names []string) ([]school.ClassID, error) {
	var ids []school.ClassID
	for _, name := range names {
		class, exists := classroom.ClassNamed(n.classes, name)
		if !exists {
			var err error
			if class, err = e.AddClass(name); err != nil {
				return nil, err
			}
			n.classes = append(n.classes, class)
		}
		ids = append(ids, class.ID)
	}
	return ids, nil
}

func (n *plan) saveDetails(e *classroom.Editor, entry *entry, described Child) (school.Child, error) {
	if described.Change == "none" {
		return *entry.known, nil
	}
	classes, err := n.classIDs(e, described.Classes)
	if err != nil {
		return school.Child{}, err
	}
	row := entry.row
	if entry.known == nil {
		return e.AddChild(school.Child{Name: row.Name, SchoolID: row.SchoolID, Age: row.Age, Language: row.Language}, classes)
	}
	child := *entry.known
	child.Name, child.SchoolID = row.Name, cmp.Or(row.SchoolID, child.SchoolID)
	child.Language = cmp.Or(row.Language, child.Language)
	if err := e.SetAge(&child, cmp.Or(row.Age, child.Age)); err != nil {
		return child, err
	}
	if err = e.SetClasses(&child, classes); child.Animal != entry.known.Animal {
		n.note(row.File, "%s has a new animal, because a new classmate has their old one. Show it to them.", child.Name)
	}
	return child, err
}

// finish adds who is ready, and what can only be seen once all are in place.
// ids runs beside report.Children, and is empty for a child not yet stored.
func (n *plan) finish(tx *store.Tx, report Report, ids []school.ChildID, animals int) (Report, error) {
	walls, err := tx.Walls()
	if err != nil {
		return report, err
	}
	sizes := map[string]int{}
	for i, id := range ids {
		if n.entries[i].unplaced {
			report.Class = n.entries[i].row.Classes[0]
		}
		for _, class := range report.Children[i].Classes {
			if sizes[class]++; sizes[class] == animals+1 {
				n.note(n.entries[i].row.File, "%s has more children than there are animals (%d). "+
					"The rest cannot log in until it is split into smaller classes.", class, animals)
			}
		}
		if id != "" {
			if err := n.judge(tx, walls, n.entries[i], id, &report.Children[i]); err != nil {
				return report, err
			}
		}
	}
	if slices.ContainsFunc(n.problems, func(p Problem) bool { return p.Fix == "child" }) {
		for _, e := range n.others {
			if len(e.items) == 0 {
				report.Others = append(report.Others, n.describe(e))
			}
		}
	}
	report.Children = append([]Child{}, report.Children...)
	report.Problems = append([]Problem{}, n.problems...)
	slices.SortStableFunc(report.Problems, func(a, b Problem) int { return cmp.Compare(min(len(b.Fix), 1), min(len(a.Fix), 1)) })
	return report, nil
}

func (n *plan) judge(tx *store.Tx, walls []school.Wall, entry *entry, id school.ChildID, described *Child) error {
	child, err := tx.Child(id)
	if err != nil {
		return err
	}
	why, err := classroom.WhyNotReady(tx, child)
	described.Ready = why == ""
	if err != nil || child.Secret.Wall == "" || len(entry.items) == 0 || described.Change == "none" {
		return err
	}
	if !described.Ready {
		n.note(entry.items[0].File, "%s cannot log in yet. %s", child.Name, why)
	} else if wall.SuspectsFor(walls, id).StandsOut {
		n.note(entry.items[0].File, "%s's picture will stand out to classmates who remember or compare walls. "+
			"It needs more filler faces to hide among.", child.Name)
	}
	return nil
}
