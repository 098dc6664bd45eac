// Package printout makes the A4 PDFs that a teacher prints.
package printout

import (
	"bytes"
	"cmp"
	"fmt"
	"io/fs"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"codeberg.org/go-pdf/fpdf"
	"github.com/skip2/go-qrcode"

	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/school"
)

// In millimetres.
const (
	pageWidth, pageHeight = 210.0, 297.0
	margin                = 15.0
)

const posterSeats = 35

type document struct {
	*fpdf.Fpdf
}

func newDocument(content fs.FS) (*document, error) {
	font, err := fs.ReadFile(content, "art/andika.ttf")
	if err != nil {
		return nil, err
	}
	d := &document{Fpdf: fpdf.New("P", "mm", "A4", "")}
	d.AddUTF8FontFromBytes("andika", "", font)
	d.SetFont("andika", "", 12)
	d.SetMargins(margin, margin, margin)
	d.SetAutoPageBreak(false, 0)
	d.SetTextColor(0x43, 0x34, 0x2a)
	return d, nil
}

// printable drops what fpdf cannot index, such as emoji.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= 0xffff {
			return -1
		}
		return r
	}, text)
}

// centred writes one line, smaller than size if it would not fit.
func (d *document) centred(x, y, width, size float64, text string) {
	text = printable(text)
	d.SetFontSize(size)
	d.SetFontSize(size * min(1, (width-3)/d.GetStringWidth(text)))
	d.SetXY(x, y)
	d.CellFormat(width, 0, text, "", 0, "C", false, 0, "")
}

func (d *document) bytes() ([]byte, error) {
	var file bytes.Buffer
	err := d.Output(&file)
	return file.Bytes(), err
}

// Seat is one child on the poster.
type Seat struct {
	Name string
	// Animal is a PNG.
	Animal []byte
}

// Poster shows each child's animal and name, and no secret.
func Poster(content fs.FS, class string, seats []Seat) ([]byte, error) {
	d, err := newDocument(content)
	if err != nil {
		return nil, err
	}
	const top = 36.0
	count := max(min(len(seats), posterSeats), 1)
	columns := max(3, int(math.Ceil(math.Sqrt(float64(count)*5/7))))
	width := (pageWidth - 2*margin) / float64(columns)
	height := min(width*1.1, (pageHeight-top-margin)/math.Ceil(float64(count)/float64(columns)))
	newPage := func() {
		d.AddPage()
		d.centred(margin, 22, pageWidth-2*margin, 34, class)
	}
	newPage()
	d.SetDrawColor(0xec, 0xdf, 0xc4)
	d.SetLineWidth(0.7)
	for i, seat := range seats {
		place := i % posterSeats
		if i > 0 && place == 0 {
			newPage()
		}
		x, y, side := margin+float64(place%columns)*width, top+float64(place/columns)*height, height*0.6
		d.RoundedRect(x+1.5, y+1.5, width-3, height-3, 5, "1234", "D")
		options := fpdf.ImageOptions{ImageType: "PNG"}
		d.RegisterImageOptionsReader(strconv.Itoa(i), options, bytes.NewReader(seat.Animal))
		d.ImageOptions(strconv.Itoa(i), x+(width-side)/2, y+height*0.11, side, side, false, options, 0, "")
		d.centred(x+1.5, y+height*0.82, width-3, width*0.32, seat.Name)
	}
	return d.bytes()
}

// DoodleSheet has the two frames that picture.SheetDoodles looks for. It has no
// place for a name, since classmates can tell who drew a picture.
func DoodleSheet(content fs.FS, languages []school.Language) ([]byte, error) {
	return inEach(content, languages, (*document).sheet)
}

// inEach makes a document with a page for each language that has its own words.
func inEach(content fs.FS, languages []school.Language, page func(d *document, text map[string]string)) ([]byte, error) {
	d, err := newDocument(content)
	if err != nil {
		return nil, err
	}
	var done []map[string]string
	for _, language := range languages {
		text, err := catalogue.Text(content, language, "printed.json")
		if err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(done, func(other map[string]string) bool { return maps.Equal(other, text) }) {
			done = append(done, text)
			page(d, text)
		}
	}
	return d.bytes()
}

func (d *document) sheet(text map[string]string) {
	d.AddPage()
	d.centred(margin, 17, pageWidth-2*margin, 20, text["sheet-title"])
	d.SetLineWidth(picture.SheetLine)
	for _, box := range picture.SheetBoxes {
		d.Rect(box.X, box.Y, box.Side, box.Side, "D")
	}
	d.SetFontSize(9)
	d.SetXY(margin, 277)
	d.MultiCell(0, 4.5, text["sheet-note"], "", "C", false)
}

// Letter asks a family for a photo and for their consent.
func Letter(content fs.FS, languages []school.Language, class, contact string) ([]byte, error) {
	return inEach(content, languages, func(d *document, text map[string]string) { d.letter(text, class, contact) })
}

// Invitation is one family's way into a hub's app.
type Invitation struct {
	Child    string
	Language school.Language
	URL      string
	Guarded  bool
}

// Letters is Letter for each family of a hub's class, with their invitation on the back.
func Letters(content fs.FS, invitations []Invitation, class, contact string) ([]byte, error) {
	d, err := newDocument(content)
	if err != nil {
		return nil, err
	}
	for _, invitation := range invitations {
		text, err := catalogue.Text(content, invitation.Language, "printed.json")
		if err != nil {
			return nil, err
		}
		text["letter-6"] = text["letter-6-hub"]
		d.letter(text, class, contact)
		if err := d.invitation(text, invitation); err != nil {
			return nil, err
		}
	}
	return d.bytes()
}

func (d *document) invitation(text map[string]string, i Invitation) error {
	const side, pixels = 70.0, 512
	code, err := qrcode.Encode(i.URL, qrcode.Medium, pixels)
	if err != nil {
		return err
	}
	d.AddPage()
	d.centred(margin, 30, pageWidth-2*margin, 22, strings.ReplaceAll(text["invitation-title"], "{name}", i.Child))
	options := fpdf.ImageOptions{ImageType: "PNG"}
	d.RegisterImageOptionsReader(i.URL, options, bytes.NewReader(code))
	d.ImageOptions(i.URL, (pageWidth-side)/2, 42, side, side, false, options, 0, "")
	d.centred(margin, 116, pageWidth-2*margin, 11, i.URL)
	d.SetFontSize(12)
	d.SetY(128)
	paragraphs := []string{text["invitation-1"], text["invitation-2"]}
	if i.Guarded {
		paragraphs = append(paragraphs, text["invitation-question"])
	}
	d.MultiCell(0, 6.5, strings.Join(paragraphs, "\n\n"), "", "L", false)
	return nil
}

func (d *document) letter(text map[string]string, class, contact string) {
	d.SetMargins(22, 22, 22)
	d.SetAutoPageBreak(true, margin)
	d.AddPage()
	blank := strings.Repeat("_", 40)
	fill := strings.NewReplacer("{class}", printable(class), "{contact}", cmp.Or(printable(contact), blank), "{blank}", blank)
	for i := 1; text[fmt.Sprint("letter-", i)] != ""; i++ {
		paragraph, heading := strings.CutPrefix(text[fmt.Sprint("letter-", i)], "# ")
		if d.SetFontSize(11); heading {
			d.Ln(2)
			d.SetFontSize(15)
		}
		d.MultiCell(0, 5.8, fill.Replace(paragraph), "", "L", false)
		d.Ln(2.2)
	}
}
