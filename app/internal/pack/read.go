// Package pack turns a class pack into an import that can be previewed, put
// right, and then applied in one transaction.
package pack

import (
	"context"
	"errors"
	"path"
	"runtime"
	"slices"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"pawpass/app/internal/game"
	"pawpass/app/internal/pack/container"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/roster"
	"pawpass/app/internal/school"
)

// mostWorkers bounds how many photos are in memory at once.
const mostWorkers = 4

// folders maps the names of a pack's folders to what their pictures are for.
var folders = map[string]school.Purpose{
	"faces": school.SecretFace, "face": school.SecretFace, "photos": school.SecretFace,
	"doodles": school.SecretDoodle, "doodle": school.SecretDoodle, "drawings": school.SecretDoodle,
	"animals": school.OwnAnimal, "objects": school.OwnObject, "scenes": school.OwnScene,
}

var pictureEndings = []string{".jpg", ".jpeg", ".png", ".webp", ".heic", ".heif", ".avif", ".gif", ".bmp", ".tif", ".tiff"}

// Item is one picture file, cleaned.
type Item struct {
	File    string
	Purpose school.Purpose
	// Pictures holds two for a doodle sheet, and none if Err is set.
	Pictures []picture.Clean
	Err      error

	fix    Fix
	source container.File
}

func stem(file string) string { return strings.TrimSuffix(path.Base(file), path.Ext(file)) }

func (i *Item) isSecret() bool {
	return i.Purpose == school.SecretFace || i.Purpose == school.SecretDoodle
}

// Pack is a class pack that has been read. It needs its container to stay open
// only for Fix and Original.
type Pack struct {
	Name     string
	rows     []roster.Row
	items    []*Item
	games    []game.Draft
	voices   map[school.Language]*voiceDraft
	problems []Problem
}

// Read reads the roster and cleans the pictures. A bad file becomes a problem;
// Read fails only if there is nothing else. progress is called after each file,
// from any goroutine.
func Read(ctx context.Context, c *container.Container, today time.Time, progress func()) (*Pack, error) {
	p := &Pack{Name: c.Name}
	for _, problem := range c.Problems {
		p.problems = append(p.problems, Problem{File: problem.File, Message: problem.Message})
	}
	c = p.takeVoices(p.takeGames(c, progress), progress)
	// A folder of doodles may be chosen by itself. A class may be called Animals.
	within := ""
	if container.IsPictureFolder(c.Name) && !slices.ContainsFunc(c.Files, func(f container.File) bool { return roster.Wants(f.Name) }) {
		within = c.Name
	}
	items := make([]*Item, len(c.Files))
	texts := make([][]byte, len(c.Files))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(min(runtime.NumCPU(), mostWorkers))
	for i, file := range c.Files {
		group.Go(func() error {
			if ctx.Err() != nil {
				return ctx.Err()
			}
			items[i], texts[i] = readFile(file, purposeOf(path.Join(within, file.Name)))
			progress()
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	var rosters []roster.File
	for i, file := range c.Files {
		if items[i] != nil {
			p.items = append(p.items, items[i])
		} else if texts[i] != nil {
			rosters = append(rosters, roster.File{Name: file.Name, Data: texts[i]})
		}
	}
	return p, p.readRosters(rosters, today)
}

func (p *Pack) readRosters(files []roster.File, today time.Time) error {
	var failure error
	if len(files) > 0 {
		read, err := roster.Read(files, today)
		p.rows, failure = read.Rows, err
		for _, problem := range read.Problems {
			p.problems = append(p.problems, Problem{File: problem.File, Message: problem.Message})
		}
	}
	hasMore := len(p.games)+len(p.voices) > 0 || slices.ContainsFunc(p.items, func(i *Item) bool { return !errors.Is(i.Err, errUnknownFile) && !errors.Is(i.Err, errSealed) })
	switch {
	case len(p.rows) > 0:
		return nil
	case hasMore && failure != nil:
		p.problems = append(p.problems, Problem{File: files[0].Name, Message: failure.Error()})
		return nil
	case hasMore || failure != nil:
		return failure
	case len(p.problems) > 0:
		return school.Errorf(school.Invalid, "%s", p.problems[0])
	case len(p.items) > 0 && errors.Is(p.items[0].Err, errSealed):
		return school.Errorf(school.Invalid, "%s was %w", p.items[0].File, errSealed)
	}
	return school.Errorf(school.Invalid,
		"%s holds no roster and no pictures. A pack needs a list of names, pictures named after the children, or both.", p.Name)
}

// readFile returns a picture as an item, or a roster as its bytes.
func readFile(file container.File, purpose school.Purpose) (*Item, []byte) {
	item := &Item{File: file.Name, Purpose: purpose, source: file}
	data, err := file.Read()
	switch {
	case err != nil:
		item.Err = err
	case picture.Recognised(data) || slices.Contains(pictureEndings, strings.ToLower(path.Ext(file.Name))):
		item.clean(data)
	case strings.EqualFold(path.Ext(file.Name), ".pawpass"):
		item.Err = errSealed
	case roster.Wants(file.Name):
		return nil, append([]byte{}, data...)
	default:
		item.Err = errUnknownFile
	}
	return item, nil
}

var errUnknownFile = school.Errorf(school.Invalid,
	"left out: it is not a roster (CSV, TSV, XLSX or a list of names) or a picture (JPEG, PNG, WebP, HEIC or AVIF).")

var errSealed = school.Errorf(school.Invalid,
	"left out: a copied class or a backup needs its passphrase. Import that file by itself, and not through the inbox.")

// purposeOf reads a picture's purpose from its folders, or returns "".
func purposeOf(name string) school.Purpose {
	var purpose school.Purpose
	filler := false
	for _, word := range strings.FieldsFunc(strings.ToLower(path.Dir(name)), func(r rune) bool { return strings.ContainsRune("/-_ ", r) }) {
		filler = filler || word == "filler" || word == "fillers"
		if known, ok := folders[word]; ok {
			purpose = known
		}
	}
	switch {
	case filler && purpose == school.SecretDoodle:
		return school.FillerDoodle
	case filler && (purpose == school.SecretFace || purpose == ""):
		return school.FillerFace
	}
	return purpose
}

func (i *Item) clean(data []byte) {
	var one picture.Clean
	switch i.Purpose {
	case school.OwnAnimal, school.OwnObject:
		one, i.Err = picture.Tile(data)
	case school.OwnScene:
		one, i.Err = picture.Scene(data)
	case school.SecretDoodle, school.FillerDoodle:
		if i.Pictures, i.Err = picture.SheetDoodles(data); !errors.Is(i.Err, picture.ErrNoSheet) {
			return
		}
		one, i.Err = picture.PaperDoodle(data)
	case "":
		// A loose picture is a face, unless it is our own doodle sheet.
		i.Purpose = school.SecretFace
		if one, i.Err = picture.Face(data); errors.Is(i.Err, picture.ErrNoFace) {
			if sheet, err := picture.SheetDoodles(data); err == nil {
				i.Purpose, i.Pictures, i.Err = school.SecretDoodle, sheet, nil
				return
			}
		}
	default:
		one, i.Err = picture.Face(data)
	}
	if i.Pictures = nil; i.Err == nil {
		i.Pictures = []picture.Clean{one}
	}
}
