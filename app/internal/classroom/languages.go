package classroom

import (
	"errors"
	"slices"

	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/school"
)

// Lines returns what the voice can say in a language.
func (e *Editor) Lines(language school.Language) ([]catalogue.Line, error) {
	return e.catalogue.Lines(language)
}

// ChooseLanguage sets the language of a child, a class or the tablet, if one is
// given. An empty one undoes the choice.
func (e *Editor) ChooseLanguage(field, chosen *school.Language) error {
	if chosen == nil {
		return nil
	}
	languages, err := e.Languages()
	if err == nil && *chosen != "" && !slices.Contains(languages, *chosen) {
		return school.Errorf(school.Invalid,
			"This tablet does not have the language %q. Import a pack with recordings or captions in it first.", *chosen)
	}
	*field = *chosen
	return err
}

// RemoveVoice deletes the school's recordings and captions in a language. If
// they were all that it had, whoever had chosen it goes back to having no choice.
func (e *Editor) RemoveVoice(language school.Language) error {
	voice, err := e.Voice(language)
	if err != nil {
		return err
	}
	if voice.ID == "" {
		return school.Errorf(school.NotFound, "This tablet has no recordings or captions in the language %q.", language)
	}
	if err := e.DeleteVoice(voice); err != nil || slices.Contains(school.BuiltInLanguages, language) {
		return err
	}
	classes, classesErr := e.Classes()
	children, childrenErr := e.Children()
	errs := []error{classesErr, childrenErr, e.EditSettings(func(s *school.Settings) error {
		if s.Language == language {
			s.Language = ""
		}
		return nil
	})}
	for _, class := range classes {
		if class.Language == language {
			class.Language = ""
			errs = append(errs, e.PutClass(class))
		}
	}
	for _, child := range children {
		if child.Language == language {
			child.Language = ""
			errs = append(errs, e.PutChild(child))
		}
	}
	return errors.Join(errs...)
}
