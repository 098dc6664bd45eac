package container

import (
	"cmp"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"pawpass/app/internal/school"
)

// maxEntries leaves room for the folders and macOS clutter around MaxFiles files.
const maxEntries = 3 * MaxFiles

// Why an entry is left out. Each follows the entry's name.
const (
	isLink   = "is a link to another file, and links are not followed. Put the file itself in its place."
	notAFile = "is not an ordinary file. Choose a folder, a zip, a class list or a picture."
)

func tooBig() string {
	return fmt.Sprintf("is larger than %d MB, the most for one file. Save a smaller copy.", MaxFileBytes>>20)
}

func tooManyFiles(pack string) error {
	return school.Errorf(school.Invalid,
		"%s holds more than %d files. Choose only the class's own folder, or split the pack.", pack, MaxFiles)
}

func tooMuchData(pack string) error {
	return school.Errorf(school.Invalid,
		"%s holds more than %d GB of files. Split it into one pack for each class.", pack, MaxUnpackedBytes>>30)
}

// listing gathers the entries of a folder or zip, within the limits.
type listing struct {
	pack    string
	files   []File
	leftOut []Problem // each message still lacks its name
	bytes   int64
}

func (l *listing) add(file File) error {
	if file.Size > MaxFileBytes {
		return l.leaveOut(file.Name, tooBig())
	}
	l.files = append(l.files, file)
	l.bytes += file.Size
	return l.check()
}

func (l *listing) leaveOut(name, why string) error {
	l.leftOut = append(l.leftOut, Problem{name, why})
	return l.check()
}

func (l *listing) check() error {
	switch {
	case len(l.files)+len(l.leftOut) > MaxFiles:
		return tooManyFiles(l.pack)
	case l.bytes > MaxUnpackedBytes:
		return tooMuchData(l.pack)
	}
	return nil
}

func (l *listing) container(name string) *Container {
	c := &Container{Name: name}
	wrapper := l.wrapper()
	if strings.EqualFold(name, "voice") {
		wrapper = "" // Its one folder names a language.
	}
	slices.SortStableFunc(l.files, func(a, b File) int { return cmp.Compare(a.Name, b.Name) })
	for i, file := range l.files {
		if i > 0 && file.Name == l.files[i-1].Name {
			l.leftOut = append(l.leftOut, Problem{file.Name, "is in the pack twice, and only the first was used. Rename one."})
			continue
		}
		file.Name = strings.TrimPrefix(file.Name, wrapper)
		c.Files = append(c.Files, file)
	}
	for _, p := range l.leftOut {
		file := strings.TrimPrefix(p.File, wrapper)
		c.Problems = append(c.Problems, Problem{file, file + " " + p.Message})
	}
	slices.SortStableFunc(c.Problems, func(a, b Problem) int { return cmp.Compare(a.File, b.File) })
	return c
}

// wrapper returns the folders, with a final slash, that hold every file and
// say nothing about what the files are.
func (l *listing) wrapper() string {
	if len(l.files) == 0 {
		return ""
	}
	wrapper := ""
	for folder := range strings.SplitSeq(path.Dir(l.files[0].Name), "/") {
		deeper := wrapper + folder + "/"
		outside := func(f File) bool { return !strings.HasPrefix(f.Name, deeper) }
		if IsPictureFolder(folder) || slices.Contains([]string{"games", "voice"}, strings.ToLower(strings.TrimSpace(folder))) || slices.ContainsFunc(l.files, outside) {
			break
		}
		wrapper = deeper
	}
	return wrapper
}

var pictureFolder = regexp.MustCompile(`(?i)^(?:(?:faces?|doodles?|drawings|fillers?|animals|objects|scenes)[-_ ]*)+$`)

// IsPictureFolder reports whether a name says what pictures are, and nothing else.
func IsPictureFolder(name string) bool { return pictureFolder.MatchString(strings.TrimSpace(name)) }
