package catalogue

import (
	"fmt"
	"io/fs"
	"strconv"
	"strings"

	"pawpass/app/internal/school"
)

// Phrases puts into one language what Go sends to a phone, where no screen of
// ours can translate it. Its zero value is English.
type Phrases struct {
	groups  map[string]map[string]string
	animals map[string]string
}

// PhrasesIn reads a language's phrases. One that has none is English.
func PhrasesIn(files fs.FS, language school.Language) (p Phrases) {
	if folder := "text/" + string(language.Base()); read(files, folder+"/messages.json", &p.groups) == nil {
		_ = read(files, folder+"/names/animals.json", &p.animals) // Then the animals keep their English names.
	}
	return p
}

// Say fills in an English format, or its translation in a group of messages.json.
func (p Phrases) Say(group, format string, values ...string) string {
	var english []any
	var places []string
	for i, value := range values {
		english, places = append(english, value), append(places, "{"+strconv.Itoa(i+1)+"}", value)
	}
	if translation, known := p.groups[group][format]; known {
		return strings.NewReplacer(places...).Replace(translation)
	}
	if len(values) == 0 {
		return format
	}
	return fmt.Sprintf(format, english...)
}

// Animal returns an animal's name. A translated one has its article, which depends on the name.
func (p Phrases) Animal(id school.AnimalID, english string) string {
	if name, known := p.animals["animals/"+string(id)]; known {
		return strings.NewReplacer("(", "", ")", "").Replace(name)
	}
	return english
}
