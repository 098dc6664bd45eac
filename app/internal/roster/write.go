package roster

import (
	"encoding/csv"
	"io"
	"slices"
	"strings"
	"unicode"

	"pawpass/app/internal/school"
)

// Cell makes text safe to put in a CSV file that a spreadsheet will open: what
// could start a formula gets an apostrophe in front. Read takes it off again.
func Cell(text string) string {
	return eachPiece(text, func(piece string) string {
		if startsFormula(piece) {
			return "'" + piece
		}
		return piece
	})
}

func uncell(text string) string {
	if !strings.Contains(text, "'") {
		return text
	}
	return eachPiece(text, func(piece string) string {
		if rest, quoted := strings.CutPrefix(piece, "'"); quoted && startsFormula(rest) {
			return rest
		}
		return piece
	})
}

// eachPiece changes every piece of text that could end up as a cell: a
// spreadsheet that expects semicolons or tabs splits there, quoted or not.
func eachPiece(text string, change func(string) string) string {
	var out strings.Builder
	for text != "" {
		end := strings.IndexAny(text, ";\t\r\n") + 1
		if end == 0 {
			end = len(text)
		}
		out.WriteString(change(text[:end]))
		text = text[end:]
	}
	return out.String()
}

// startsFormula looks past apostrophes, so that Cell can be undone, and past the
// spaces and quotation marks that a spreadsheet may drop.
func startsFormula(text string) bool {
	for _, r := range text {
		switch {
		case strings.ContainsRune("=+-@\t\r＝＋－＠", r):
			return true
		case r != '\'' && r != '"' && !unicode.IsSpace(r):
			return false
		}
	}
	return false
}

// Write exports rows as a CSV file that Read imports again, with one line for
// each child and class.
func Write(w io.Writer, rows []Row) error {
	// Excel reads a file with no byte-order mark in the local code page.
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	lines := [][]string{{"Name", "Class", "Age", "ID", "Language"}}
	for _, row := range rows {
		classes := row.Classes
		if len(classes) == 0 {
			classes = []string{""}
		}
		for _, class := range classes {
			lines = append(lines, []string{Cell(row.Name), Cell(class), spellBand(row.Age), Cell(row.SchoolID), string(row.Language)})
		}
	}
	if !slices.ContainsFunc(rows, func(row Row) bool { return row.Language != "" }) {
		for i, line := range lines {
			lines[i] = line[:len(line)-1]
		}
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	return out.WriteAll(lines)
}

// spellBand avoids "4-5", which a spreadsheet turns into a date.
func spellBand(band school.AgeBand) string { return strings.Replace(string(band), "-", " to ", 1) }
