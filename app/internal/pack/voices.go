package pack

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/pack/container"
	"pawpass/app/internal/roster"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/voice"
)

const voiceFolder = "voice"

// Voice is what a pack has in one language.
type Voice struct {
	Language   school.Language `json:"language"`
	Recordings int             `json:"recordings"`
	Captions   int             `json:"captions"`
}

// voiceDraft is one folder voice/LANGUAGE. Its lines are not yet checked against the catalogue.
type voiceDraft struct {
	school.VoiceFiles
	// files says where each line, and "captions", came from.
	files map[string]string
}

// takeVoices reads the folders voice/LANGUAGE, and returns the pack without them.
func (p *Pack) takeVoices(c *container.Container, progress func()) *container.Container {
	rest, within := &container.Container{Name: c.Name}, voiceFoldersAbove(c)
	var size int64
	p.voices = map[school.Language]*voiceDraft{}
	for _, file := range c.Files {
		parts := strings.Split(within+strings.TrimPrefix(file.Name, within), "/")
		if len(parts) < 2 || !strings.EqualFold(parts[0], voiceFolder) {
			rest.Files = append(rest.Files, file)
			continue
		}
		progress()
		language, known := roster.LanguageNamed(parts[1])
		problem := Problem{File: file.Name}
		switch {
		case len(parts) < 3 || !known:
			problem = Problem{File: path.Dir(file.Name) + "/", Message: "left out: recordings go in a folder named with their language's code, such as voice/es or voice/ar."}
		case file.Size > voice.MaxSoundBytes:
			problem.Message = fmt.Sprintf("left out: it is larger than %d MB. Save it as MP3 or Opus, or shorten it.", voice.MaxSoundBytes>>20)
		case size+file.Size > voice.MaxPackBytes:
			problem = Problem{File: path.Dir(file.Name) + "/", Message: fmt.Sprintf(
				"the recordings come to more than %d MB, and the rest were left out. Save them as MP3 or Opus.", voice.MaxPackBytes>>20)}
		default:
			if err := p.readVoiceFile(language, file); err != nil {
				problem.Message = err.Error()
			}
			size += file.Size
		}
		if problem.Message != "" && !slices.ContainsFunc(p.problems, func(told Problem) bool { return told.File == problem.File }) {
			p.problems = append(p.problems, problem)
		}
	}
	return rest
}

// voiceFoldersAbove lets the voice folder, or one language's, be chosen by itself.
func voiceFoldersAbove(c *container.Container) string {
	if strings.EqualFold(c.Name, voiceFolder) {
		return voiceFolder + "/"
	}
	other := func(f container.File) bool {
		name := strings.ToLower(f.Name)
		return stem(name) != "captions" && !slices.Contains([]string{".wav", ".mp3", ".ogg", ".opus"}, path.Ext(name))
	}
	if _, known := roster.LanguageNamed(c.Name); known && !slices.ContainsFunc(c.Files, other) {
		return voiceFolder + "/" + c.Name + "/"
	}
	return ""
}

func (p *Pack) readVoiceFile(language school.Language, file container.File) error {
	data, err := file.Read()
	if err != nil {
		return err
	}
	draft, line := p.voices[language], strings.ToLower(stem(file.Name))
	if draft == nil {
		draft = &voiceDraft{
			VoiceFiles: school.VoiceFiles{Language: language, Captions: map[string]string{}, Sounds: map[string][]byte{}},
			files:      map[string]string{},
		}
	}
	if earlier, twice := draft.files[line]; twice {
		return school.Errorf(school.Invalid, "left out: %s is for the same line. Remove one of them.", earlier)
	}
	if line == "captions" {
		draft.Captions, err = voice.ReadCaptions(data)
	} else if err = voice.CheckSound(data); err == nil {
		draft.Sounds[line] = data
	}
	if err == nil {
		draft.files[line], p.voices[language] = file.Name, draft
	}
	return err
}

// addVoices stores the lines that Pawpass says, and returns the voices that are new or changed.
func (n *plan) addVoices(e *classroom.Editor, drafts map[school.Language]*voiceDraft) (changed []Voice, err error) {
	for _, language := range slices.Sorted(maps.Keys(drafts)) {
		lines, err := e.Lines(language)
		if err != nil {
			return nil, err
		}
		known := map[string]bool{}
		for _, line := range lines {
			known[line.ID] = true
		}
		files := n.usableLines(drafts[language], known)
		if isNew, err := e.AddVoice(files); err != nil {
			return nil, err
		} else if isNew {
			changed = append(changed, Voice{language, len(files.Sounds), len(files.Captions)})
		}
	}
	return changed, nil
}

func (n *plan) usableLines(draft *voiceDraft, known map[string]bool) school.VoiceFiles {
	const mostNotes = 20
	files := school.VoiceFiles{Language: draft.Language, Captions: maps.Clone(draft.Captions), Sounds: maps.Clone(draft.Sounds)}
	for _, line := range slices.Sorted(maps.Keys(files.Sounds)) {
		if !known[line] {
			delete(files.Sounds, line)
			n.note(draft.files[line], "left out: Pawpass has no line of this name. \"pawpass voice lines\" lists them.")
		}
	}
	for _, line := range slices.Sorted(maps.Keys(files.Captions)) {
		if known[line] && utf8.RuneCountInString(files.Captions[line]) <= voice.MaxCaption {
			continue
		}
		switch delete(files.Captions, line); {
		case len(draft.Captions)-len(files.Captions) > mostNotes:
		case known[line]:
			n.note(draft.files["captions"], "the caption of %q is over %d letters long, and was left out. Shorten it.", line, voice.MaxCaption)
		default:
			n.note(draft.files["captions"], "Pawpass has no line %q, so its caption was left out. \"pawpass voice lines\" lists them.", line)
		}
	}
	return files
}

// settleLanguages keeps a row's language only if the tablet has it, or its base.
func (n *plan) settleLanguages(tx *store.Tx) error {
	have, err := tx.Languages()
	told := map[school.Language]bool{"": true}
	for _, e := range n.entries {
		switch wanted := e.row.Language; {
		case slices.Contains(have, wanted):
		case slices.Contains(have, wanted.Base()):
			e.row.Language = wanted.Base()
		default:
			if e.row.Language = ""; !told[wanted] {
				n.note(e.row.File, "this tablet does not have the language %q, so those children keep the one they have. "+
					"Import recordings or captions in it, then the roster again.", wanted)
			}
			told[wanted] = true
		}
	}
	return err
}
