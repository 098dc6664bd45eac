//go:build linux

// Package appliance makes a Linux tablet start straight into Pawpass and nothing
// else, and undoes that. It only plans; whoever asked runs the steps or shows them.
package appliance

import (
	"context"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"

	"pawpass/app/internal/school"
)

// The kiosk's account. Its data is where "pawpass" looks when run as that user.
const (
	User = "pawpass"
	Home = "/var/lib/pawpass"
	Data = Home + "/.local/share/pawpass"
)

const (
	recordFile    = "/etc/pawpass/kiosk/before.json"
	defaultTarget = "/etc/systemd/system/default.target"
	kioskTarget   = "pawpass-kiosk.target"
)

//go:embed files
var files embed.FS

// Step is one change. Each can be made twice, so a run that was cut short can be repeated.
type Step struct {
	Does string
	Run  func(context.Context) error
}

// System is the tablet's file system.
type System struct {
	// Root is "/", or the top of an image that is not running.
	Root string
	// KeepKey moves the key of a data folder to a keystore, as the folder's
	// owner, and reports whether it was in a keyring.
	KeepKey func(ctx context.Context, data, keystore string) (wasInKeyring bool, err error)
}

// record is what Disable needs to put things back.
type record struct {
	// DefaultTarget is empty if the system had no link of its own.
	DefaultTarget string `json:"defaultTarget,omitempty"`
	// Folders did not exist before. Each comes after its parent.
	Folders []string `json:"folders,omitempty"`
	// Data is where the data came from, and UID and GID are whose it was.
	Data    string `json:"data,omitempty"`
	UID     int    `json:"uid"`
	GID     int    `json:"gid"`
	Keyring bool   `json:"keyring,omitempty"`
}

func (s System) path(name string) string { return filepath.Join(s.Root, name) }

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// Enabled reports whether there is anything for Disable to undo.
func (s System) Enabled() bool { return exists(s.path(recordFile)) }

func (s System) load() (r record, err error) {
	text, err := os.ReadFile(s.path(recordFile))
	if err == nil {
		err = json.Unmarshal(text, &r)
	}
	return r, err
}

func (s System) save(r record) error {
	text, err := json.MarshalIndent(r, "", "  ")
	if err != nil {
		return err
	}
	return s.write(recordFile, text, 0o644)
}

// write leaves the old file or the new one, whenever the power goes.
func (s System) write(name string, text []byte, mode fs.FileMode) error {
	// The kiosk's user has to read these, whatever the caller's umask.
	defer syscall.Umask(syscall.Umask(0o022))
	path := s.path(name)
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil { //nolint:gosec // As above.
		return err
	}
	file, err := os.OpenFile(path+".new", os.O_WRONLY|os.O_CREATE|os.O_TRUNC, mode)
	if err != nil {
		return err
	}
	_, err = file.Write(text)
	if err := errors.Join(err, file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(path+".new", path)
}

func (s System) link(name, target string) error {
	path := s.path(name)
	if err := remove(path); err != nil || target == "" {
		return err
	}
	return os.Symlink(target, path)
}

func remove(path string) error {
	if err := os.Remove(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// fileNames lists where the embedded files go.
func fileNames() (names []string) {
	_ = fs.WalkDir(files, "files", func(path string, entry fs.DirEntry, _ error) error { // They are built in.
		if !entry.IsDir() {
			names = append(names, strings.TrimPrefix(path, "files"))
		}
		return nil
	})
	return names
}

func run(ctx context.Context, program string, args ...string) error {
	output, err := exec.CommandContext(ctx, program, args...).CombinedOutput() //nolint:gosec // This package names every program.
	if err != nil {
		return fmt.Errorf("%s: %w: %s", program, err, strings.TrimSpace(string(output)))
	}
	return nil
}

// Apply runs the steps, and tells done of each.
func Apply(ctx context.Context, steps []Step, done func(Step)) error {
	for _, step := range steps {
		if err := step.Run(ctx); err != nil {
			return school.Errorf(school.Unavailable, "Stopped at \"%s\" (%w). Put that right, and run the command again.", step.Does, err)
		}
		done(step)
	}
	return nil
}
