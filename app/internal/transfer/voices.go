package transfer

import (
	"slices"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func voices(tx *store.Tx, wanted func(school.Language) bool) (found []school.VoiceFiles, err error) {
	all, err := tx.Voices()
	for _, v := range all {
		if wanted(v.Language) && err == nil {
			var files school.VoiceFiles
			files, err = tx.VoiceFiles(v)
			found = append(found, files)
		}
	}
	return found, err
}

// voicesOf returns the school's recordings that a class or one of its children hears.
func voicesOf(tx *store.Tx, class school.Class, children []school.Child) ([]school.VoiceFiles, error) {
	settings, err := tx.Settings()
	if err != nil {
		return nil, err
	}
	heard := []school.Language{settings.LanguageOf(class, school.Child{})}
	for _, child := range children {
		heard = append(heard, child.Language)
	}
	return voices(tx, func(language school.Language) bool { return slices.Contains(heard, language) })
}
