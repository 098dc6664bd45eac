package game

import (
	"archive/zip"
	"bytes"
	"cmp"
	"path"
	"slices"
	"strings"

	"pawpass/app/internal/pack/container"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/school"
)

// MaxPagesBytes bounds an offline game, which is held in memory while it is played.
const MaxPagesBytes = 100 << 20

// StartPage is the file that makes a folder an offline game.
const StartPage = "index.html"

// coverNames are the names, without endings, of an offline game's picture, best first.
var coverNames = []string{"cover", "icon", "logo", "favicon"}

// FromPath drafts an offline game from a folder, a zip or one HTML file.
func FromPath(name string) (Draft, error) {
	c, err := container.Open(name)
	if err != nil {
		return Draft{}, err
	}
	return FromContainer(c)
}

// FromContainer is FromPath for files that are open, which it closes.
func FromContainer(c *container.Container) (Draft, error) {
	defer c.Close()
	if len(c.Problems) > 0 {
		return Draft{}, school.Errorf(school.Invalid, "%s", c.Problems[0].Message)
	}
	if len(c.Files) == 1 && slices.Contains([]string{".html", ".htm"}, strings.ToLower(path.Ext(c.Files[0].Name))) {
		c.Files[0].Name = StartPage
	}
	// A zip keeps any top folder that has a meaning in packs.
	folder := ""
	for _, file := range c.Files {
		if dir, base := path.Split(file.Name); base == StartPage && strings.HasPrefix(c.Files[0].Name, dir) && strings.HasPrefix(c.Files[len(c.Files)-1].Name, dir) {
			folder = dir
		}
	}
	return FromFiles(cmp.Or(strings.Trim(path.Base(folder), "."), c.Name), folder, c.Files)
}

// FromFiles drafts an offline game from files whose names all start with folder.
func FromFiles(name, folder string, files []container.File) (Draft, error) {
	d := Draft{AddedGame: school.AddedGame{Game: school.Game{Name: name, Kind: school.WebGame}}}
	var size int64
	for _, file := range files {
		size += file.Size
	}
	if !slices.ContainsFunc(files, func(f container.File) bool { return f.Name == folder+StartPage }) {
		return d, school.Errorf(school.Invalid, "%s is not a game: it has no %s. Use the folder or zip that has that file at its top.", name, StartPage)
	}
	if size > MaxPagesBytes {
		return d, school.Errorf(school.Invalid, "%s is larger than %d MB, the most for a game. Put it on a web server and add its address.", name, MaxPagesBytes>>20)
	}
	var pages bytes.Buffer
	archive, covers := zip.NewWriter(&pages), map[string][]byte{}
	for _, file := range files {
		inside := strings.TrimPrefix(file.Name, folder)
		data, err := file.Read()
		if err != nil {
			return d, err
		}
		entry, err := archive.Create(inside)
		if err == nil {
			_, err = entry.Write(data)
		}
		if err != nil {
			return d, err
		}
		if stem := strings.ToLower(strings.TrimSuffix(inside, path.Ext(inside))); slices.Contains(coverNames, stem) && picture.Recognised(data) {
			covers[stem] = data
		}
	}
	if err := archive.Close(); err != nil {
		return d, err
	}
	d.Files.Pages = pages.Bytes()
	for _, stem := range coverNames {
		if covers[stem] != nil && d.SetPicture(covers[stem]) == nil {
			break
		}
	}
	return d, nil
}
