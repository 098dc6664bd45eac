package roster

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// maxNamesakes bounds the search among children of one name.
const maxNamesakes = 200

// child is the entries that mean one child, laid over the first of them.
type child struct {
	entry
	position int
}

// merge makes one row of all the entries with the same id, and of those with no
// id and the same name, unless something says that they differ.
func (r *reader) merge() []Row {
	r.unifyClasses()
	keys := make([]string, len(r.entries))
	for i, e := range r.entries {
		keys[i] = Key(e.name)
	}
	r.dropSharedIDs(keys)

	var children []*child
	byID, byName := map[string]*child{}, map[string][]*child{}
	// Entries with an id go first, so that the order of the rows changes nothing.
	for _, withID := range []bool{true, false} {
		for i, e := range r.entries {
			if withID != (e.id != "") {
				continue
			}
			same, keep := byID[e.id], true
			if !withID {
				same, keep = r.namesake(e, byName[keys[i]])
			}
			if !keep {
				continue
			}
			if same == nil {
				same = &child{e, i}
				same.classes = nil
				children = append(children, same)
				byID[e.id], byName[keys[i]] = same, append(byName[keys[i]], same)
			}
			r.absorb(same, e)
		}
	}
	slices.SortFunc(children, func(a, b *child) int { return cmp.Compare(a.position, b.position) })
	var rows []Row
	for _, c := range children {
		rows = append(rows, Row{c.name, c.id, c.classes, c.ages.band, c.file, c.line, c.language})
	}
	return rows
}

func (r *reader) absorb(c *child, e entry) {
	if differ(c.ages.band, e.ages.band) {
		r.noteRow(e.place, e.line, fmt.Sprintf(`"%s" has another age on an earlier row, and that one was used. Correct the one that is wrong.`, e.name))
	}
	c.ages, c.language = c.ages.or(e.ages), cmp.Or(c.language, e.language)
	for _, class := range e.classes {
		switch {
		case slices.Contains(c.classes, class):
		case len(c.classes) == MaxClasses:
			r.noteRow(e.place, e.line, fmt.Sprintf("a child is in more than %d classes, and the rest were left out. Export fewer classes.", MaxClasses))
		default:
			c.classes = append(c.classes, class)
		}
	}
}

// namesake returns the child that an entry with no id means, or nil for a new
// one. It returns false if there is no telling.
func (r *reader) namesake(e entry, namesakes []*child) (same *child, keep bool) {
	tell := func(format string, args ...any) { r.noteRow(e.place, e.line, fmt.Sprintf(format, args...)) }
	var classmates, others []*child
	for _, c := range namesakes[:min(len(namesakes), maxNamesakes)] {
		switch {
		case together(c.entry, e):
			classmates = append(classmates, c)
		case couldBe(c.entry, e):
			others = append(others, c)
		}
	}
	switch {
	case len(classmates) == 1 && classmates[0].place != e.place && !classmates[0].ages.contradicts(e.ages):
		tell("already listed in %s, and counted once.", classmates[0].place)
		return classmates[0], true
	case len(classmates) > 0, len(others) > 1, len(namesakes) > maxNamesakes:
		fix := "Add a surname or an ID column."
		if strings.Contains(e.name, " ") {
			fix = "Add an ID for each, or remove the row if it is a repeat."
		}
		tell(`two children are called "%s", so this one was left out. %s`, e.name, fix)
		return nil, false
	case len(others) == 0:
		return nil, true
	case len(e.classes) == 0 || len(others[0].classes) == 0:
		tell("also listed in %s, and counted once. If these are other children, add an ID column.", others[0].place)
	default:
		tell(`"%s" is in both %s and %s, and was taken to be one child. If they are two, add an ID column.`, e.name, others[0].classes[0], e.classes[0])
	}
	return others[0], true
}

// together reports whether two entries are in one class. A list that names no
// class is a class itself, in whichever format it was saved.
func together(a, b entry) bool {
	if len(a.classes)+len(b.classes) == 0 {
		return strings.TrimSuffix(a.file, path.Ext(a.file)) == strings.TrimSuffix(b.file, path.Ext(b.file))
	}
	return slices.ContainsFunc(a.classes, func(class string) bool { return slices.Contains(b.classes, class) })
}

// couldBe reports whether entries in different classes could be one child. Those
// of two lists with no classes stay apart, since a Row has only one File to name
// its class by.
func couldBe(a, b entry) bool {
	return len(a.classes)+len(b.classes) > 0 && !a.ages.contradicts(b.ages) && slices.Equal(words(a.name), words(b.name))
}

// dropSharedIDs keeps a mistyped id, or rows numbered from 1 in each class, from
// making two children into one.
func (r *reader) dropSharedIDs(keys []string) {
	owner, shared := map[string]string{}, map[string]bool{}
	for i, e := range r.entries {
		if key, seen := owner[e.id]; seen && key != keys[i] && e.id != "" {
			shared[e.id] = true
		}
		owner[e.id] = keys[i]
	}
	for i, e := range r.entries {
		if shared[e.id] {
			r.entries[i].id = ""
			r.noteRow(e.place, e.line, "the same ID is given to different names, so it was not used. Give each child an ID of their own.")
		}
	}
}

// unifyClasses gives "Acorns", "ACORNS" and "Acorns." the commonest spelling.
func (r *reader) unifyClasses() {
	uses := map[string]int{}
	var spellings []string
	for _, e := range r.entries {
		for _, class := range e.classes {
			if uses[class]++; uses[class] == 1 {
				spellings = append(spellings, class)
			}
		}
	}
	// Of two that are as common, the plainer wins.
	oddness := func(class string) (n int) {
		for _, odd := range []bool{class == strings.ToUpper(class), class == strings.ToLower(class), strings.HasSuffix(class, "."), !norm.NFKC.IsNormalString(class)} {
			if odd {
				n++
			}
		}
		return n
	}
	slices.SortStableFunc(spellings, func(a, b string) int { return oddness(a) - oddness(b) })
	keys, usual := map[string]string{}, map[string]string{}
	for _, class := range spellings {
		key := strings.TrimSuffix(strings.ToLower(strings.ToUpper(norm.NFKC.String(class))), ".")
		if keys[class] = key; uses[class] > uses[usual[key]] {
			usual[key] = class
		}
	}
	for _, e := range r.entries {
		for i, class := range e.classes {
			if e.classes[i] = usual[keys[class]]; e.classes[i] != class {
				r.noteRow(e.place, e.line, fmt.Sprintf(`the class "%s" was read as "%s". If it is another class, give it another name.`, class, e.classes[i]))
			}
		}
	}
}
