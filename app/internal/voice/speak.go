package voice

import (
	"context"
	"encoding/binary"
	"errors"
	"os/exec"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"pawpass/app/internal/school"
)

const (
	// MaxSpoken is the most letters that are said at once.
	MaxSpoken = 400

	speaker        = "espeak-ng"
	wordsPerMinute = "140"
	patience       = 10 * time.Second
)

// Speak returns words as a WAV file, from the system's synthesiser. The Linux
// web view has no speech of its own.
func Speak(ctx context.Context, language school.Language, words string) ([]byte, error) {
	language, known := school.ParseLanguage(string(language))
	if words = tidy(words); !known || words == "" || utf8.RuneCountInString(words) > MaxSpoken {
		return nil, school.Errorf(school.Invalid, "Speech needs a language's code, and from 1 to %d letters to say.", MaxSpoken)
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	for _, tag := range slices.Compact([]school.Language{language, language.Base()}) {
		//nolint:gosec // The tag is only letters, digits and hyphens, and starts with a letter.
		command := exec.CommandContext(ctx, speaker, "-v", strings.ToLower(string(tag)), "-s", wordsPerMinute, "-b", "1", "--stdin", "--stdout")
		// Not an argument, where any user of the machine could read a secret's story.
		command.Stdin = strings.NewReader(words + "\n")
		wav, err := command.Output()
		if errors.Is(err, exec.ErrNotFound) {
			return nil, school.Errorf(school.Unavailable, "This tablet cannot speak words that have no recording. Install espeak-ng.")
		}
		if err == nil && SoundType(wav) == "audio/wav" {
			return withSizes(wav), nil
		}
	}
	return nil, school.Errorf(school.Unavailable, "This tablet has no speech for the language %q. Import recordings in it.", language)
}

// withSizes fills in the two sizes that a WAV file written to a pipe lacks.
func withSizes(wav []byte) []byte {
	binary.LittleEndian.PutUint32(wav[4:], uint32(len(wav)-8))
	binary.LittleEndian.PutUint32(wav[40:], uint32(len(wav)-44))
	return wav
}
