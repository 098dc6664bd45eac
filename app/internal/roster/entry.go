package roster

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"pawpass/app/internal/school"
)

// The words for those who are, and are not, to be imported.
const (
	pupilWords = "student students pupil pupils child children kids learner learners " +
		"alumno alumna alumnos alumnas alumnado estudiante estudiantes"
	adultWords = "teacher teachers staff faculty aide assistant admin admins administrator administrators principal " +
		"professor lecturer coach parent parents guardian guardians relative contacts governors " +
		"profesor profesora profesores profesorado maestro maestra maestros docente docentes padre madre padres"
	goneWords = "inactive left leaver withdrawn transferred graduated suspended archived deleted tobedeleted inactivo inactiva baja"
)

const (
	notAPupil = "left out as staff or family. If one is a child, correct their role."
	hasLeft   = "left out as no longer at the school. If one still is, correct their status."
)

// entry is what one line says about a child.
type entry struct {
	place
	line     int
	name, id string
	classes  []string
	ages     ages
	language school.Language
}

// layout says how to read a table with one person to a line.
type layout struct {
	columns
	order dateOrder // of dates that the table itself leaves in doubt
	// adjust lets a format change the values of a line, or return false to drop it.
	adjust func(l line, p *person) bool
}

// person is the values of one line.
type person struct {
	values  [fieldCount]string
	classes []string
}

func (p *person) get(f field) string { return p.values[f] }

// readPeople makes an entry of each child in t.
func (r *reader) readPeople(t *table, how layout) {
	t.taken = true
	if len(t.body()) == 0 {
		r.note(t.place, noChildren)
	}
	first := len(r.entries)
	calendar := calendar{today: r.today, from1904: t.from1904, order: orderIn(t.body(), how.columns[birthDate], how.order)}
	sheetClass := t.className()
	for _, l := range r.dataLines(t, how.columns) {
		p := personOn(l, how.columns)
		if how.adjust != nil && !how.adjust(l, &p) {
			continue
		}
		if len(p.classes) == 0 && how.adjust == nil && sheetClass != "" && !how.has(class) {
			p.classes = []string{sheetClass}
		}
		r.addPerson(t, l.number, &p, calendar)
	}
	r.noteMissingClasses(r.entries[first:])
	r.noteCodePage(t, r.entries[first:])
}

func personOn(l line, found columns) person {
	var p person
	for f := range password {
		// Nan and Null are names, and an age of #REF! deserves a message.
		value := l.cell(found[f])
		if value != "" && (f <= userName || !isPlaceholder(value) || f >= age && isSpreadsheetError(value)) {
			p.values[f] = value
		}
	}
	own, part := p.get(class), p.get(section)
	if utf8.RuneCountInString(part) == 1 {
		// Section A of the first grade is not section A of the second.
		own = joinWords(cmp.Or(own, p.get(grade), p.get(yearGroup)), part)
	}
	listed := strings.FieldsFunc(p.get(classList), func(r rune) bool { return r == ',' || r == ';' || r == '|' })
	for _, name := range append([]string{cmp.Or(own, part)}, listed...) {
		if name = strings.TrimSpace(name); name != "" {
			p.classes = append(p.classes, name)
		}
	}
	return p
}

func (r *reader) addPerson(t *table, row int, p *person, calendar calendar) {
	tell := func(text string) { r.noteRow(t.place, row, text) }
	written := nameOf(p.get)
	if written == "" && p.get(userName) != "" {
		written, _, _ = strings.Cut(p.get(userName), "@")
		tell("there is no name, so the user name is used. Rename the children afterwards, or export again with their names.")
	}
	name, fault := tidyName(written)
	switch {
	case mentions(p.get(role), adultWords) && !mentions(p.get(role), pupilWords):
		fault = notAPupil
	case mentions(p.get(status), goneWords):
		fault = hasLeft
	case isSummary(name):
		fault = "this looks like a total, so it was left out."
	case slices.ContainsFunc(p.classes, tooLong) || tooLong(p.get(schoolID)):
		fault = fmt.Sprintf("the class or the ID is longer than %d characters, so the row was left out. Shorten it.", MaxNameLength)
	}
	if fault != "" {
		tell(fault)
		return
	}
	if p.get(fullName)+p.get(givenName) == "" && p.get(surname) != "" {
		tell("there is only a surname. Add the first name, or rename the child afterwards.")
	}
	if garbled().MatchString(name) {
		tell(`the name looks garbled. Correct it, or save the file again as XLSX or "CSV UTF-8".`)
	}
	id, whole := restoreID(p.get(schoolID))
	if !whole {
		tell("a spreadsheet has rounded the ID (as in 1.23E+11), so it was not used. Export again, and keep the ID column as text.")
	}
	ages, doubt := agesOf(p.get, calendar)
	if doubt != "" {
		tell(doubt)
	}
	spoken, known := LanguageNamed(p.get(language))
	if !known && p.get(language) != "" {
		tell("the language cannot be read, so it was left blank. Write its code, such as es.")
	}
	classes := p.classes[:min(len(p.classes), MaxClasses+1)] // one more, for merge to report
	r.entries = append(r.entries, entry{t.place, row, name, id, classes, ages, spoken})
}

// noteMissingClasses catches a class that is written once for a block of rows.
func (r *reader) noteMissingClasses(entries []entry) {
	if !slices.ContainsFunc(entries, func(e entry) bool { return len(e.classes) > 0 }) {
		return
	}
	for _, e := range entries {
		if len(e.classes) == 0 {
			r.noteRow(e.place, e.line, "no class is given, though other rows have one. Give every child's class, with no merged cells.")
		}
	}
}

// noteCodePage shows a name that depends on the guess, if any does.
func (r *reader) noteCodePage(t *table, entries []entry) {
	if t.codePage == "" {
		return
	}
	for _, e := range entries {
		for _, text := range append([]string{e.name}, e.classes...) {
			if strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
				r.noteRow(t.place, e.line, fmt.Sprintf(
					`the file does not say what its encoding is, and was read as %s. If "%s" or another name looks wrong, save it as XLSX or "CSV UTF-8".`,
					t.codePage, text))
				return
			}
		}
	}
}
