// Package setup reads the one file with which IT sets up many tablets, and applies it.
package setup

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/passhash"
	"pawpass/app/internal/school"
)

// Path is where a tablet looks for the file.
func Path() string {
	if runtime.GOOS == "windows" {
		// Unlike ProgramData, only an administrator can make a file here.
		return filepath.Join(os.Getenv("ProgramFiles"), "Pawpass", "pawpass.toml")
	}
	return "/etc/pawpass/pawpass.toml"
}

// File is a set-up file. Whatever it leaves out is left as it is.
type File struct {
	PINHash  string   `toml:"pin_hash"`
	Classes  []string `toml:"classes"`
	Language string   `toml:"language"`
	TimeZone string   `toml:"time_zone"`
	Timeouts struct {
		Idle  *int `toml:"idle_seconds"`
		Wait  *int `toml:"wait_seconds"`
		Retry *int `toml:"retry_seconds"`
	} `toml:"timeouts"`
	Hub struct {
		URL   string `toml:"url"`
		Token string `toml:"token"`
	} `toml:"hub"`

	path string
	text []byte
}

// Read returns a file that is well formed, or an error with the line at fault.
func Read(path string) (*File, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, school.Errorf(school.Unavailable, "The set-up file cannot be read (%w). Check that this user may read it.", err)
	}
	// Notepad may start the file with a byte order mark.
	f := &File{path: path, text: bytes.TrimPrefix(text, []byte("\ufeff"))}
	err = toml.NewDecoder(bytes.NewReader(f.text)).DisallowUnknownFields().Decode(f)
	if unknown, is := errors.AsType[*toml.StrictMissingError](err); is {
		line, _ := unknown.Errors[0].Position()
		return nil, f.onLine(line, school.Errorf(school.Invalid,
			"There is no key %q. Check its spelling, and which [section] it is under.", strings.Join(unknown.Errors[0].Key(), ".")))
	}
	if malformed, is := errors.AsType[*toml.DecodeError](err); is {
		line, _ := malformed.Position()
		cause, _, _ := strings.Cut(strings.TrimPrefix(malformed.Error(), "toml: "), " into struct field")
		return nil, f.onLine(line, school.Errorf(school.Invalid,
			"This is not understood (%s). Put text in quotes, lists in square brackets, and numbers in neither.", cause))
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return f, f.check()
}

func (f *File) onLine(line int, err error) error {
	return school.Errorf(school.CodeOf(err), "%s, line %d: %w", f.path, line, err)
}

// at finds a key's line by its name alone, which no two sections share.
func (f *File) at(key string, err error) error {
	if err == nil {
		return nil
	}
	before := f.text
	if found := regexp.MustCompile(`(?m)^[^#\n]*\b` + key + `["']?[ \t]*=`).FindIndex(f.text); found != nil {
		before = f.text[:found[0]]
	}
	return f.onLine(1+bytes.Count(before, []byte("\n")), err)
}

func (f *File) check() error {
	if f.PINHash != "" && !passhash.IsHash(f.PINHash) {
		return f.at("pin_hash", school.Errorf(school.Invalid, "That is not the hash of a PIN. Make one with \"pawpass pin hash\"."))
	}
	if _, known := school.ParseLanguage(f.Language); f.Language != "" && !known {
		return f.at("language", school.Errorf(school.Invalid, "There is no language %q. Write it like en, es or pt-BR.", f.Language))
	}
	if err := new(school.Settings).SetZone(f.TimeZone); err != nil {
		return f.at("time_zone", err)
	}
	const longest = 3600
	for _, timeout := range []struct {
		key      string
		seconds  *int
		shortest int
	}{{"idle_seconds", f.Timeouts.Idle, 20}, {"wait_seconds", f.Timeouts.Wait, 5}, {"retry_seconds", f.Timeouts.Retry, 0}} {
		if s := timeout.seconds; s != nil && (*s < timeout.shortest || *s > longest) {
			return f.at(timeout.key, school.Errorf(school.Invalid, "%s must be from %d to %d.", timeout.key, timeout.shortest, longest))
		}
	}
	return f.checkHub()
}

func (f *File) checkHub() error {
	switch {
	case f.Hub.URL == "" && f.Hub.Token == "":
		return nil
	case f.Hub.URL == "" || f.Hub.Token == "":
		return f.at("(url|token)", school.Errorf(school.Invalid, "A hub needs both url and token. \"pawpass hub pair --days 30\" prints them."))
	case f.PINHash == "":
		return f.at("url", school.Errorf(school.Invalid, "A tablet that gets classes needs a PIN. Add the line that \"pawpass pin hash\" prints."))
	}
	_, err := approval.CheckAddress(f.Hub.URL)
	return f.at("url", err)
}
