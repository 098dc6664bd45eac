package printout_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"math"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/pack"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/picture/picturetest"
	"pawpass/app/internal/school"
)

const dotsPerInch = 127 // five to a millimetre

// through passes a printout through one of Poppler's tools.
func through(t *testing.T, k *kiosktest.Tablet, order kiosk.Order, tool string, args ...string) []byte {
	t.Helper()
	_, pdf, err := k.Document(t.Context(), order)
	kiosktest.Check(t, err)
	cmd := exec.CommandContext(t.Context(), tool, args...) //nolint:gosec // The tests name every program.
	cmd.Stdin = bytes.NewReader(pdf)
	output, err := cmd.Output()
	kiosktest.Check(t, err)
	return output
}

func TestThePosterShowsEveryChildAndNoPictureButTheirAnimals(t *testing.T) {
	k := kiosktest.New(t)
	order := kiosk.Order{Kind: "poster", Class: k.AddClass("Oak (1) 🌳")}
	names := []string{"Zoë Işıl Łucja", `A\B (C)`}
	for i := len(names); i < 40; i++ {
		names = append(names, fmt.Sprintf("Child %02d", i))
	}
	for _, name := range names {
		k.AddReady(order.Class, name, kiosktest.Objects)
	}
	text := string(through(t, k, order, "pdftotext", "-", "-"))
	for _, name := range append(names, "Oak (1)") {
		if !strings.Contains(text, name) {
			t.Errorf("%s is missing", name)
		}
	}
	listing := through(t, k, order, "pdfimages", "-list", "-")
	if images := len(regexp.MustCompile(`(?m)^ +\d+ +\d+ image`).FindAll(listing, -1)); images != 40 || strings.Count(text, "\f") != 2 {
		t.Errorf("%d pictures on %d pages", images, strings.Count(text, "\f"))
	}
}

func TestTheLetterAsksForAPhotoAndConsentOnOnePage(t *testing.T) {
	k := kiosktest.New(t)
	k.SignIn()
	k.Must("PATCH", "/teacher/settings", map[string]string{"contact": strings.Repeat("the school office, ", 15)}, nil)
	text := string(through(t, k, kiosk.Order{Kind: "letter", Class: k.AddClass("Oak")}, "pdftotext", "-", "-"))
	for _, words := range []string{"children in Oak", "does not do the school run", "Who will see it", "I agree", "the school office"} {
		if !strings.Contains(strings.Join(strings.Fields(text), " "), words) {
			t.Errorf("it does not say %q", words)
		}
	}
	if strings.Count(text, "\f") != 1 || strings.Contains(text, "{") {
		t.Errorf("it runs over, or has a gap:\n%s", text)
	}
}

// photographed draws in both boxes of a rendered sheet, and lays it askew on a table.
func photographed(t *testing.T, sheet image.Image, angle float64) []byte {
	page := image.NewRGBA(sheet.Bounds())
	draw.Draw(page, page.Rect, sheet, image.Point{}, draw.Src)
	for i, box := range picture.SheetBoxes {
		for _, stroke := range picturetest.Strokes(uint64(i)) {
			for j := 1; j < len(stroke); j++ {
				for along := 0.0; along < 1; along += 0.002 {
					at := func(axis int, corner float64) int {
						return int(5 * (corner + box.Side*(0.1+0.8*(stroke[j-1][axis]*(1-along)+stroke[j][axis]*along))))
					}
					dot := image.Rect(0, 0, 6, 6).Add(image.Pt(at(0, box.X), at(1, box.Y)))
					draw.Draw(page, dot, image.NewUniform(color.RGBA{30, 50, 140, 255}), image.Point{}, draw.Src)
				}
			}
		}
	}
	photo := image.NewRGBA(image.Rect(0, 0, 1600, 1600))
	draw.Draw(photo, photo.Rect, image.NewUniform(color.RGBA{150, 105, 65, 255}), image.Point{}, draw.Src)
	sin, cos := 0.85*math.Sin(angle), 0.85*math.Cos(angle)
	x, y := float64(page.Rect.Dx())/2, float64(page.Rect.Dy())/2
	draw.ApproxBiLinear.Transform(photo, f64.Aff3{cos, -sin, 800 - cos*x + sin*y, sin, cos, 800 - sin*x - cos*y}, page, page.Rect, draw.Over, nil)
	var file bytes.Buffer
	kiosktest.Check(t, jpeg.Encode(&file, photo, nil))
	return file.Bytes()
}

func TestAPhotoOfThePrintedDoodleSheetMakesAChildReady(t *testing.T) {
	rendered := through(t, kiosktest.New(t), kiosk.Order{Kind: "doodle-sheet"}, "pdftoppm", "-png", "-r", fmt.Sprint(dotsPerInch), "-")
	sheet, err := png.Decode(bytes.NewReader(rendered))
	kiosktest.Check(t, err)
	for _, angle := range []float64{0.1, 1.5, 3.3} {
		k := kiosktest.New(t)
		ann := k.AddChild(k.AddClass("Oak"), "Ann Lee", "6-7")
		job := pack.StartJob(t.Context(), pack.InMemory("ann.jpg", photographed(t, sheet, angle)), k.Clock())
		p, err := job.Wait()
		kiosktest.Check(t, err)
		report, _, err := p.Import(t.Context(), k.Classes, pack.Options{})
		if job.Close(); err != nil || len(report.Problems) > 0 || k.LogIn(ann).Step != login.Play {
			t.Fatalf("at %.1f radians: %+v, %v", angle, report, err)
		}
		item, err := p.Item("ann.jpg")
		kiosktest.Check(t, err)
		for i, lifted := range item.Pictures {
			if !picture.Alike(lifted.Print, kiosktest.Doodle(t, uint64(i)).Print) {
				t.Errorf("at %.1f radians, doodle %d is not what was drawn", angle, i+1)
			}
		}
	}
}

func TestAPrintoutHasOnePageForEachLanguageInTheClass(t *testing.T) {
	k := kiosktest.New(t)
	class := k.AddClass("Oak")
	for _, language := range []school.Language{"", school.Spanish, "es-MX", "cy"} {
		k.EditChild(k.AddChild(class, "Ann", "4-5"), func(e *classroom.Editor, child *school.Child) error {
			child.Language = language
			return e.SaveChild(child)
		})
	}
	for kind, words := range map[string][2]string{
		"letter": {"Dear family", "Los niños de Oak"}, "doodle-sheet": {"Draw a different", "Fotografíe la hoja"},
	} {
		pages := strings.Split(string(through(t, k, kiosk.Order{Kind: kind, Class: class}, "pdftotext", "-", "-")), "\f")
		if len(pages) != 3 || !strings.Contains(pages[0], words[0]) || !strings.Contains(pages[1], words[1]) {
			t.Errorf("the %s has the pages %q", kind, pages)
		}
	}
}
