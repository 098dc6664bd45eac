package roster

import (
	"fmt"
	"strings"
	"sync"
)

// headerSearch is how many rows from the top may hold the headings.
const headerSearch = 40

// field is what a column means.
type field int

const (
	fullName field = iota
	givenName
	surname
	secondSurname
	userName
	class
	classList
	section
	schoolID
	age
	birthDate
	birthYear
	grade     // a bare number is a US grade
	yearGroup // a bare number is an English year
	role
	status
	language
	password
	fieldCount
)

// synonyms lists each field's headings as headingKey gives them. Where a table
// has several, the earliest wins.
var synonyms = [fieldCount]string{
	fullName: `fullname nombrecompleto nombreyapellidos nombresyapellidos nombreyapellido apellidosynombre
		apellidosynombres apellidosnombre apellidoynombre lastfirst lastnamefirstname surnameforename surnamegiven
		surnamefirstname firstandlastname name names displayname legalname preferredname nombre nombres nom nome naam adsoyad
		adisoyadi student pupil child learner students pupils children learners alumno alumna alumnoa alumnos alumnado estudiante estudiantes eleve`,
	givenName: `firstname givenname given forename first preferredfirstname preferredforename legalfirstname legalforename
		firstnames givennames forenames fname christianname primernombre nombredepila prenom vorname voornaam`,
	surname: `lastname surname familyname last family preferredlastname preferredsurname legallastname legalsurname lname
		apellidos apellido primerapellido apellido1 1erapellido apellidopaterno nomdefamille nachname familienname achternaam sobrenome cognome`,
	secondSurname: `segundoapellido apellido2 2oapellido apellidomaterno`,
	userName:      `username login usuario nombredeusuario`,
	class: `class classname classroom homeroom homeroomname registrationgroup reggroup regform reg form formgroup tutorgroup
		sectionname clase aula salon curso classe klasse klas turma sinif room`,
	classList: `classes groups clases grupos`,
	section:   `section group grupo seccion division`,
	schoolID: `sisid sourcedid studentid pupilid childid learnerid studentnumber pupilnumber studentno upn admissionnumber
		admissionno adno id idnumber identifier localid matricula nia numerodematricula expediente identificador schoolid`,
	age:       `age ageband agegroup ageinyears ageyears edad anos alter idade leeftijd`,
	birthDate: `dateofbirth birthdate dob birthday born fechadenacimiento fechanacimiento fechanac fnacimiento fnac nacimiento cumpleanos datedenaissance geburtsdatum geboortedatum datadenascimento`,
	birthYear: `birthyear yearofbirth anodenacimiento`,
	grade:     `gradelevel grade grades currentgrade grado`,
	yearGroup: `yeargroup ncyear yearlevel year yr`,
	role:      `role usertype rol`,
	status:    `status enrollmentstatus enrolmentstatus estado`,
	language:  `language preferredlanguage pawpasslanguage idioma lengua`,
	password:  `password pin contrasena clave`,
}

type meaning struct {
	field field
	rank  int
}

var meanings = sync.OnceValue(func() map[string]meaning {
	all := map[string]meaning{}
	for f := range fieldCount {
		for rank, key := range strings.Fields(synonyms[f]) {
			all[key] = meaning{f, rank}
		}
	}
	return all
})

// meaningOf also knows "Pupil's first name" and "Nombre del alumno", and ranks
// them above a plain heading, which beside them is likely to be an adult's.
func meaningOf(heading string) (meaning, bool) {
	const longest, aboutThePupil = 200, 1000
	if len(heading) > longest {
		return meaning{}, false
	}
	if m, ok := meanings()[headingKey(heading)]; ok {
		return m, true
	}
	// Kolibri translates a heading, and adds a code: "Jina kamili (FULL_NAME)".
	if _, code, _ := strings.Cut(heading, "("); strings.Contains(code, "_") {
		m, ok := meanings()[squash(code)]
		return m, ok
	}
	var rest string
	for _, word := range words(splitCapitals(withoutBrackets(heading))) {
		if !isOneOf(word, pupilWords+" childs of the del de la a") {
			rest += word
		}
	}
	m, ok := meanings()[rest]
	if m.field != schoolID {
		m.rank -= aboutThePupil
	}
	return m, ok
}

// headingKey reduces "First Name [Required]" and "first_name" to "firstname".
func headingKey(heading string) string { return squash(withoutBrackets(heading)) }

func withoutBrackets(text string) string {
	if i := strings.IndexAny(text, "(["); i > 0 {
		return text[:i]
	}
	return text
}

func squash(text string) string { return strings.ReplaceAll(fold(text), " ", "") }

// columns gives each field's position, or -1.
type columns [fieldCount]int

func (c columns) has(f field) bool { return c[f] >= 0 }

func (c columns) hasName() bool { return c.has(fullName) || c.has(givenName) || c.has(userName) }

func (c columns) count() int {
	n := 0
	for f := range fieldCount {
		if c.has(f) {
			n++
		}
	}
	return n
}

// match finds the fields among headings, and the headings that two columns share.
func match(headings []string) (found columns, repeated []string) {
	var ranks [fieldCount]int
	for f := range found {
		found[f] = -1
	}
	for i, heading := range headings {
		switch m, ok := meaningOf(heading); {
		case !ok:
		case !found.has(m.field) || m.rank < ranks[m.field]:
			found[m.field], ranks[m.field] = i, m.rank
		case m.rank == ranks[m.field]:
			repeated = append(repeated, clean(heading))
		}
	}
	return found, repeated
}

func (r *reader) columnsOf(t *table) columns {
	found, repeated := match(t.headings())
	for _, heading := range repeated {
		r.note(t.place, fmt.Sprintf(
			`two columns are headed "%s", and only the first was read. If the second lists children, move it below the first.`, heading))
	}
	return found
}

// findHeader returns the line that names the most fields, a name among them,
// and its score; or -1. Titles and export details above it name fewer.
func findHeader(lines []line) (at, best int) {
	const perField, mostTitles = 100, 2
	at = -1
	// In an export's linking table, the role "Student" would pass for a heading.
	if len(lines) > 0 && idHeadings(lines[0].cells) > 1 {
		lines = lines[:1]
	}
	for i, l := range lines[:min(len(lines), headerSearch)] {
		found, _ := match(l.cells)
		if !found.hasName() {
			continue
		}
		// Below a full first line, "Student" is more likely a role than a heading.
		if i > 0 && found.count() == 1 && mentions(l.cell(found[fullName]), pupilWords) && filled(lines[0].cells) > 2 {
			continue
		}
		// Far down a plain list, "Given" is a child.
		if i > mostTitles && filled(l.cells) == 1 {
			continue
		}
		if score := found.count()*perField + min(len(l.cells), perField-1); score > best {
			at, best = i, score
		}
	}
	return at, best
}

// idHeadings counts the cells such as "Section_id", by which the linking tables
// of an export are known.
func idHeadings(cells []string) int {
	n := 0
	for _, cell := range cells {
		parts := words(splitCapitals(cell))
		if len(parts) > 1 && parts[len(parts)-1] == "id" && !strings.Contains(cell, ":") {
			n++
		}
	}
	return n
}
