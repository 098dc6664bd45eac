// Package roster turns the class lists that schools have into one row for each
// child, and matches children to the names of their pictures.
//
//	files -> tables -> entries -> rows
//
// A file holds one table, or one for each sheet. The first of the formats to
// recognise a table makes an entry of each line, and the entries that mean the
// same child become a row. Only a name, classes, an age band, an id and a
// language leave the package. Messages quote only those, since any other cell
// may be a password or a birth date.
package roster

import (
	"path"
	"slices"
	"strings"
	"time"

	"pawpass/app/internal/school"
)

// The limits. A file or row past one is left out, with a Problem.
const (
	MaxFileBytes     = 32 << 20  // one file
	MaxUnpackedBytes = 64 << 20  // one workbook, unzipped
	MaxRows          = 100_000   // one file or sheet, not counting empty rows
	MaxCells         = 4_000_000 // all the files of one pack
	MaxNameLength    = 100       // characters in a name, a class or an id
	MaxClasses       = 50        // of one child
	MaxProblems      = 200       // listed; the rest are counted
)

// File is one file of a pack. Name is its slash path inside the pack.
type File struct {
	Name string
	Data []byte
}

// Row is one child.
type Row struct {
	Name     string   // "Given Surname", in NFC, trimmed, with no control characters
	SchoolID string   // empty, or different from every other row's
	Classes  []string // empty if the roster names none
	Age      school.AgeBand
	File     string // where the child first appears
	Line     int    // counted from 1
	Language school.Language
}

// Problem tells of rows that were left out, or of something to check. Message
// is complete: it names the file too.
type Problem struct{ File, Message string }

// Roster is what a pack's class lists say.
type Roster struct {
	Rows     []Row
	Problems []Problem
}

// Wants reports whether a file with this name could be a roster, or part of one.
// That includes spreadsheets that Read can only say how to convert.
func Wants(name string) bool {
	switch strings.ToLower(path.Ext(name)) {
	case ".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".numbers":
		return !isPaperwork(stemOf(name))
	}
	return false
}

// isPaperwork reports whether a file or sheet is about the pack, and not part of it.
func isPaperwork(title string) bool {
	title = squash(title)
	return slices.ContainsFunc([]string{"readme", "leeme", "license", "licence", "licencia", "copying", "changelog", "credits", "instruc"},
		func(start string) bool { return strings.HasPrefix(title, start) })
}

func stemOf(name string) string { return strings.TrimSuffix(path.Base(name), path.Ext(name)) }

// reader is the state of one Read.
type reader struct {
	report
	today   time.Time
	cells   int
	entries []entry
}

// Read reads all the rosters of one pack together, since an export may spread
// over several files. Ages are as of today.
//
// A bad file or row becomes a Problem. Read fails only when it was given files
// and found no child in them, and then the error says why.
func Read(files []File, today time.Time) (Roster, error) {
	if len(files) == 0 {
		return Roster{}, nil
	}
	r := &reader{today: today}
	var tables []*table
	for _, file := range files {
		if !isPaperwork(stemOf(file.Name)) {
			tables = append(tables, r.tablesOf(file)...)
		}
	}
	r.readTables(tables)
	rows := r.merge()
	problems := r.problems()
	if len(rows) > 0 {
		return Roster{rows, problems}, nil
	}
	return Roster{Problems: problems}, nothingRead(files[0].Name, problems)
}

func nothingRead(file string, problems []Problem) error {
	const shown = 3
	if len(problems) == 0 {
		return school.Errorf(school.Invalid, "%s: %s", clean(file), noChildren)
	}
	var reasons []string
	for _, problem := range problems[:min(shown, len(problems))] {
		reasons = append(reasons, problem.Message)
	}
	return school.Errorf(school.Invalid, "%s", strings.Join(reasons, "\n"))
}
