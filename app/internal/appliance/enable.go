//go:build linux

package appliance

import (
	"bytes"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"

	"pawpass/app/internal/school"
	"pawpass/app/internal/setup"
	"pawpass/app/internal/store"
)

// needs are files that the session cannot do without, each after its Debian package.
var needs = [][2]string{
	{"systemd", "/usr/bin/systemctl"}, {"xserver-xorg", "/usr/bin/Xorg"}, {"xinit", "/usr/bin/startx"}, {"openbox", "/usr/bin/openbox"},
	{"xserver-xorg-input-libinput", "/usr/lib/xorg/modules/input/libinput_drv.so"},
	{"libpam-systemd", "/usr/share/pam-configs/systemd"}, {"polkitd", "/usr/lib/polkit-1/polkitd"},
}

// Enable plans the appliance. data is the folder to move to its user, if that holds anything.
func (s System) Enable(data string) ([]Step, error) {
	program, err := s.check()
	if err != nil {
		return nil, err
	}
	before, err := s.load()
	if errors.Is(err, fs.ErrNotExist) {
		before, err = s.survey()
	}
	if err != nil {
		return nil, err
	}
	moving := data != "" && data != s.path(Data) && hasData(data)
	if moving && hasData(s.path(Data)) {
		return nil, errBoth(data, s.path(Data))
	}
	var steps []Step
	if moving {
		// This comes first because it is the likeliest to be refused.
		steps = append(steps, Step{"Put the key of " + data + " in a file", func(ctx context.Context) error {
			wasInKeyring, err := s.KeepKey(ctx, data, "file")
			if err == nil {
				before.Data, before.Keyring = data, before.Keyring || wasInKeyring
				before.UID, before.GID, err = Owner(data)
			}
			return err
		}})
	}
	steps = append(steps,
		Step{"Note how things are in " + recordFile, func(context.Context) error { return s.save(before) }},
		Step{"Add the user " + User + ", with no password or shell", s.addUser})
	if moving {
		steps = append(steps, Step{"Move " + data + " to " + Data, func(ctx context.Context) error {
			kiosk, _ := s.account()
			return move(ctx, data, s.path(Data), kiosk.uid, kiosk.gid)
		}})
	}
	for _, name := range fileNames() {
		steps = append(steps, Step{"Write " + name, func(context.Context) error {
			text, _ := files.ReadFile("files" + name) // It was just listed.
			mode := fs.FileMode(0o644)
			if bytes.HasPrefix(text, []byte("#!")) {
				mode = 0o755
			}
			return s.write(name, bytes.ReplaceAll(text, []byte("@PROGRAM@"), []byte(program)), mode)
		}})
	}
	return append(steps, Step{"Start " + kioskTarget + " at boot", func(context.Context) error {
		defer syscall.Sync()
		return s.link(defaultTarget, kioskTarget)
	}}), nil
}

// StartsEmpty reports whether the appliance would have neither data nor a set-up file.
func (s System) StartsEmpty(data string) bool {
	return (data == "" || !hasData(data)) && !hasData(s.path(Data)) && !exists(s.path(setup.Path()))
}

// check returns the path that the session will run.
func (s System) check() (program string, err error) {
	var missing []string
	for _, need := range needs {
		if !exists(s.path(need[1])) {
			missing = append(missing, need[0])
		}
	}
	if len(missing) > 0 {
		return "", school.Errorf(school.Unavailable, "The session needs more packages. Run \"apt install %s\" first.", strings.Join(missing, " "))
	}
	if kiosk, found := s.account(); found && kiosk.home != Home {
		return "", school.Errorf(school.Conflict, "There is already a user called %s, who is not the kiosk's. Rename that user first.", User)
	}
	places := []string{"/usr/bin/pawpass", "/usr/local/bin/pawpass"}
	if self, err := os.Executable(); err == nil && s.Root == "/" && isForAll(self) {
		places = slices.Insert(places, 0, self)
	}
	for _, place := range places {
		if exists(s.path(place)) {
			return place, nil
		}
	}
	return "", school.Errorf(school.Unavailable, "Pawpass is not installed for all users. Install its package, or run \"make install\".")
}

// A plain path needs no quoting in a unit or a shell.
var plainPath = regexp.MustCompile(`^[\w/.+-]+$`)

// isForAll reports whether any user can run the program, and only root can replace it.
func isForAll(program string) bool {
	for path := program; path != "/"; path = filepath.Dir(path) {
		info, err := os.Stat(path)
		if uid, _, _ := Owner(path); err != nil || uid != 0 || info.Mode()&0o001 == 0 {
			return false
		}
	}
	return plainPath.MatchString(program)
}

func (s System) survey() (before record, err error) {
	if before.DefaultTarget, err = os.Readlink(s.path(defaultTarget)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return before, err
	}
	for _, name := range fileNames() {
		for folder := filepath.Dir(name); !exists(s.path(folder)); folder = filepath.Dir(folder) {
			before.Folders = append(before.Folders, folder)
		}
	}
	slices.Sort(before.Folders)
	before.Folders = slices.Compact(before.Folders)
	return before, nil
}

func hasData(folder string) bool { return exists(filepath.Join(folder, store.FileName)) }

func errBoth(one, other string) error {
	return school.Errorf(school.Conflict, "Both %s and %s hold data. Move away the one that is not wanted.", one, other)
}
