package store

import (
	"bytes"
	"maps"
	"slices"
	"strings"

	"pawpass/app/internal/school"
)

var (
	voices     = table[school.Voice]{name: "voices", noun: "language", shared: true, check: schoolWide[school.Voice]}
	recordings = table[[]byte]{name: "recordings", noun: "recording", shared: true}
)

// Voices returns the school's own voices, by language.
func (tx *Tx) Voices() ([]school.Voice, error) {
	all, err := voices.list(tx, "")
	slices.SortFunc(all, func(a, b school.Voice) int { return strings.Compare(string(a.Language), string(b.Language)) })
	return all, err
}

// Voice returns the school's voice in a language. If it has none, the voice is empty and has no ID.
func (tx *Tx) Voice(language school.Language) (school.Voice, error) {
	all, err := voices.list(tx, "")
	if i := slices.IndexFunc(all, func(v school.Voice) bool { return v.Language == language }); i >= 0 {
		return all[i], err
	}
	return school.Voice{Language: language, Captions: map[string]string{}, Recordings: map[string]string{}}, err
}

// Languages returns those that can be chosen.
func (tx *Tx) Languages() ([]school.Language, error) {
	all, err := tx.Voices()
	languages := slices.Clone(school.BuiltInLanguages)
	for _, v := range all {
		if !slices.Contains(languages, v.Language) {
			languages = append(languages, v.Language)
		}
	}
	return languages, err
}

// Recording returns the sound of one line of a voice.
func (tx *Tx) Recording(v school.Voice, line string) ([]byte, error) {
	return recordings.get(tx, v.Recordings[line])
}

// VoiceFiles returns a voice with all its sounds.
func (tx *Tx) VoiceFiles(v school.Voice) (files school.VoiceFiles, err error) {
	files = school.VoiceFiles{Language: v.Language, Captions: v.Captions, Sounds: map[string][]byte{}}
	for line := range v.Recordings {
		if files.Sounds[line], err = tx.Recording(v, line); err != nil {
			break
		}
	}
	return files, err
}

// AddVoice lays files over what their language has, line by line, and reports whether that changed anything.
func (tx *Tx) AddVoice(files school.VoiceFiles) (changed bool, err error) {
	v, err := tx.Voice(files.Language)
	if err != nil {
		return false, err
	}
	before := maps.Clone(v.Captions)
	maps.Copy(v.Captions, files.Captions)
	changed = !maps.Equal(before, v.Captions)
	for line, sound := range files.Sounds {
		if v.Recordings[line] == "" {
			v.Recordings[line] = school.NewID[string]()
		} else if old, err := tx.Recording(v, line); err == nil && bytes.Equal(old, sound) {
			continue
		}
		if changed, err = true, recordings.put(tx, v.Recordings[line], sound); err != nil {
			return false, err
		}
	}
	if !changed {
		return false, nil
	}
	if v.Edition = school.NewID[string](); v.ID == "" {
		v.ID = school.NewID[string]()
	}
	return true, voices.put(tx, v.ID, v)
}

// DeleteVoice deletes a voice and its recordings.
func (tx *Tx) DeleteVoice(v school.Voice) error {
	for _, id := range v.Recordings {
		if err := recordings.delete(tx, id); err != nil {
			return err
		}
	}
	return voices.delete(tx, v.ID)
}
