// Package voice checks a school's own recordings and captions, and speaks
// through the system where there are none.
package voice

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"strings"
	"unicode"
	"unicode/utf8"

	"pawpass/app/internal/school"
)

// The limits. A sound of MaxSoundBytes is about eleven seconds of CD-quality WAV.
const (
	MaxSoundBytes = 2 << 20
	MaxPackBytes  = 128 << 20
	MaxCaption    = 160
)

// SoundType returns the media type of a sound, or "" if it is not one that every tablet plays.
func SoundType(data []byte) string {
	const wavHeader = 44
	head := string(data[:min(len(data), 64)])
	switch {
	case len(data) <= wavHeader:
		return ""
	case strings.HasPrefix(head, "RIFF") && head[8:12] == "WAVE":
		return "audio/wav"
	case strings.HasPrefix(head, "OggS") && (strings.Contains(head, "OpusHead") || strings.Contains(head, "\x01vorbis")):
		return "audio/ogg"
	case strings.HasPrefix(head, "ID3") || (data[0] == 0xff && data[1]&0xe6 == 0xe2):
		return "audio/mpeg"
	}
	return ""
}

// CheckSound refuses what is not a recording, whatever its name says.
func CheckSound(data []byte) error {
	if SoundType(data) == "" {
		return school.Errorf(school.Invalid, "left out: it is not a WAV, MP3, Ogg or Opus recording. Save it as one of those.")
	}
	return nil
}

// ReadCaptions reads a JSON object, or a CSV file with the line in its first
// column and the words in its last. Lines with no words are dropped.
func ReadCaptions(data []byte) (map[string]string, error) {
	data = bytes.TrimSpace(bytes.TrimPrefix(data, []byte("\uFEFF")))
	if !utf8.Valid(data) {
		return nil, school.Errorf(school.Invalid, "left out: it is not UTF-8. Save it again as \"CSV UTF-8\".")
	}
	captions := map[string]string{}
	var err error
	if bytes.HasPrefix(data, []byte("{")) {
		err = json.Unmarshal(data, &captions)
	} else {
		err = readColumns(data, captions)
	}
	if err != nil {
		return nil, school.Errorf(school.Invalid, "left out: it cannot be read (%w). Give each line's name, and then its words.", err)
	}
	for line, words := range captions {
		if captions[line] = tidy(words); captions[line] == "" {
			delete(captions, line)
		}
	}
	return captions, nil
}

func readColumns(data []byte, captions map[string]string) error {
	reader := csv.NewReader(bytes.NewReader(data))
	// A line's name has no punctuation but hyphens, so the first mark is the separator.
	if i := bytes.IndexAny(data, ",;\t"); i >= 0 {
		reader.Comma = rune(data[i])
	}
	rows, err := reader.ReadAll()
	for _, row := range rows {
		if line := strings.TrimSpace(row[0]); len(row) > 1 && !strings.EqualFold(line, "line") {
			captions[line] = row[len(row)-1]
		}
	}
	return err
}

// tidy leaves one line of text, with no control characters.
func tidy(words string) string {
	return strings.Join(strings.FieldsFunc(words, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
}

// Check refuses a voice that no pack could have made, for one that arrives in a class copy.
func Check(files school.VoiceFiles) error {
	language, good := school.ParseLanguage(string(files.Language))
	for _, sound := range files.Sounds {
		good = good && len(sound) <= MaxSoundBytes && SoundType(sound) != ""
	}
	for _, words := range files.Captions {
		good = good && utf8.RuneCountInString(words) <= MaxCaption
	}
	if !good || language != files.Language {
		return school.Errorf(school.Invalid, "The recordings in this file are damaged. Copy the class again.")
	}
	return nil
}
