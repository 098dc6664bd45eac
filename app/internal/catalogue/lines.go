package catalogue

import (
	"cmp"
	"errors"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"pawpass/app/internal/school"
)

// Line is something that the voice says, and that a school can record.
type Line struct {
	ID    string `json:"line"`
	Words string `json:"words"`
}

// Text reads one file of content/text/ in a language, or in English if the language has no such file.
func Text(files fs.FS, language school.Language, name string) (text map[string]string, err error) {
	if err = read(files, path.Join("text", string(language.Base()), name), &text); errors.Is(err, fs.ErrNotExist) {
		err = read(files, path.Join("text", string(school.English), name), &text)
	}
	return text, err
}

// Lines returns every line in a language: those of spoken/, two for each animal and one for each object.
func (c *Catalogue) Lines(language school.Language) ([]Line, error) {
	spoken, err := fs.ReadDir(c.files, "text/en/spoken")
	if err != nil {
		return nil, err
	}
	var lines []Line
	for _, file := range spoken {
		text, err := Text(c.files, language, "spoken/"+file.Name())
		if err != nil {
			return nil, err
		}
		for _, id := range slices.Sorted(maps.Keys(text)) {
			lines = append(lines, Line{id, text[id]})
		}
	}
	shown, shownErr := Text(c.files, language, "shown/languages.json")
	names, namesErr := Text(c.files, language, "names/animals.json")
	for _, animal := range c.Animals {
		article, name, _ := strings.Cut(cmp.Or(names["animals/"+string(animal.ID)], "(the) "+animal.Name), ") ")
		lines = append(lines,
			Line{"animal-" + string(animal.ID), strings.ReplaceAll(shown["you-are"], "{animal}", article[1:]+" "+name)},
			Line{"name-" + string(animal.ID), name})
	}
	things, thingsErr := Text(c.files, language, "names/objects.json")
	for _, object := range c.Objects {
		_, id := object.Ref.Split()
		name := cmp.Or(things[string(object.Ref)], "(the) "+strings.ReplaceAll(id, "-", " "))
		lines = append(lines, Line{"thing-" + id, strings.NewReplacer("(", "", ")", "").Replace(name)})
	}
	return lines, errors.Join(shownErr, namesErr, thingsErr)
}
