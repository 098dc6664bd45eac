package pack

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pawpass/app/internal/roster"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// entry is one child of a pack, beside what the tablet already knows of them.
type entry struct {
	key string
	row roster.Row
	// known is nil for a new child.
	known *school.Child
	items []*Item
	// unplaced is set if the pack put the child in no class.
	unplaced bool
}

// plan is a pack matched against the tablet. Making one changes nothing.
type plan struct {
	options  Options
	fallback string
	entries  []*entry
	// others are the tablet's children whom no row means.
	others   []*entry
	extras   []*Item
	problems []Problem

	classes  []school.Class
	names    map[school.ClassID]string
	children []school.Child
}

func (p *Pack) plan(tx *store.Tx, options Options) (*plan, error) {
	n := &plan{options: options, problems: slices.Clone(p.problems), names: map[school.ClassID]string{}}
	var err error
	if n.fallback, err = school.CleanName("class", cmp.Or(options.Class, p.Name)); err != nil {
		return nil, err
	}
	if n.classes, err = tx.Classes(); err != nil {
		return nil, err
	}
	for _, class := range n.classes {
		n.names[class.ID] = class.Name
	}
	if n.children, err = tx.Children(); err != nil {
		return nil, err
	}
	if options.Child == "" {
		n.matchRows(p.rows)
	} else if _, err := tx.Child(options.Child); err != nil {
		return nil, err
	}
	n.listOthers()
	n.matchPictures(p.items, len(p.rows) > 0)
	return n, nil
}

func (n *plan) note(file, format string, args ...any) {
	n.problems = append(n.problems, Problem{File: file, Message: fmt.Sprintf(format, args...)})
}

func (n *plan) classNames(child school.Child) []string {
	var names []string
	for _, class := range child.Classes() {
		names = append(names, n.names[class])
	}
	return names
}

func hasClass(names []string, name string) bool {
	return slices.ContainsFunc(names, func(other string) bool { return strings.EqualFold(other, name) })
}

// matchRows finds the child that each row means: by the school's id, or else
// by name within a class. The same name in another class is another child.
func (n *plan) matchRows(rows []roster.Row) {
	byID, byName := map[string][]*school.Child{}, map[string][]*school.Child{}
	for i := range n.children {
		child := &n.children[i]
		byName[roster.Key(child.Name)] = append(byName[roster.Key(child.Name)], child)
		// Our own export gives namesakes their Pawpass id.
		byID[string(child.ID)] = []*school.Child{child}
		if child.SchoolID != "" {
			byID[child.SchoolID] = append(byID[child.SchoolID], child)
		}
	}
	taken := map[*school.Child]bool{}
	for i, row := range rows {
		unplaced := len(row.Classes) == 0
		if unplaced {
			row.Classes = []string{n.fallback}
			// Several rosters with no class column are a file for each class.
			if n.options.Class == "" && (row.File != rows[0].File || row.File != rows[len(rows)-1].File) {
				row.Classes[0] = stem(row.File)
			}
		}
		classmate := func(c *school.Child) bool {
			return slices.ContainsFunc(n.classNames(*c), func(name string) bool { return hasClass(row.Classes, name) })
		}
		// Lists numbered 1, 2, 3 share ids, so an id must come with a like name.
		found := slices.DeleteFunc(slices.Clone(byID[row.SchoolID]), func(c *school.Child) bool {
			return taken[c] || (roster.Key(c.Name) != roster.Key(row.Name) && (!classmate(c) || !sameGivenName(c.Name, row.Name)))
		})
		if len(found) == 0 {
			found = slices.DeleteFunc(slices.Clone(byName[roster.Key(row.Name)]), func(c *school.Child) bool {
				return taken[c] || !classmate(c) || (c.SchoolID != "" && row.SchoolID != "")
			})
		}
		e := &entry{key: "row-" + strconv.Itoa(i), row: row, unplaced: unplaced && row.Classes[0] == n.fallback}
		switch {
		case len(found) > 1:
			n.note(row.File, "row %d: the class has %d children called %q, so this row was left out. Add an ID column.",
				row.Line, len(found), row.Name)
			continue
		case len(found) == 1:
			e.known, taken[found[0]] = found[0], true
			if row.SchoolID == string(e.known.ID) {
				e.row.SchoolID = ""
			}
			// Reading a roster takes the comma out of a name that a teacher typed.
			if strings.Contains(e.known.Name, ",") && roster.Key(e.known.Name) == roster.Key(row.Name) {
				e.row.Name = e.known.Name
			}
			if unplaced && n.options.Class == "" {
				e.row.Classes, e.unplaced = nil, false
			}
		case slices.ContainsFunc(byID[row.SchoolID], classmate):
			n.note(row.File, "row %d: %q has the id of another child in the class, and was taken to be a new child. "+
				"If it is a new name for the same child, rename them instead.", row.Line, row.Name)
		}
		n.entries = append(n.entries, e)
	}
}

func sameGivenName(a, b string) bool {
	first, _, _ := strings.Cut(a, " ")
	second, _, _ := strings.Cut(b, " ")
	return roster.Key(first) == roster.Key(second)
}

func (n *plan) listOthers() {
	listed := map[*school.Child]bool{}
	for _, e := range n.entries {
		listed[e.known] = true
	}
	for i := range n.children {
		if child := &n.children[i]; !listed[child] {
			n.others = append(n.others, &entry{key: string(child.ID), known: child, row: roster.Row{Name: child.Name, SchoolID: child.SchoolID}})
		}
	}
}

// describe says what the entry's details will be. Pictures are judged later.
func (n *plan) describe(e *entry) Child {
	child := Child{Key: e.key, Name: e.row.Name, Change: "new", Classes: []string{}, Files: []File{}, SchoolID: e.row.SchoolID}
	if e.known != nil {
		child.Change, child.Classes = "none", n.classNames(*e.known)
		if e.row.Name != e.known.Name || cmp.Or(e.row.Age, e.known.Age) != e.known.Age ||
			cmp.Or(e.row.SchoolID, e.known.SchoolID) != e.known.SchoolID || cmp.Or(e.row.Language, e.known.Language) != e.known.Language {
			child.Change = "updated"
		}
	}
	for _, name := range e.row.Classes {
		if !hasClass(child.Classes, name) {
			if child.Classes = append(child.Classes, name); e.known != nil {
				child.Change = "updated"
			}
		}
	}
	for _, item := range e.items {
		child.Files = append(child.Files, File{item.File, item.Purpose == school.SecretFace, len(item.Pictures)})
	}
	return child
}
