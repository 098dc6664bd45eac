//go:build linux

package appliance

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"syscall"

	"github.com/gofrs/flock"

	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/school"
)

// Owner returns whose a file is.
func Owner(path string) (uid, gid int, err error) {
	var info syscall.Stat_t
	err = syscall.Stat(path, &info)
	return int(info.Uid), int(info.Gid), err
}

// makeFolder gives its owner every folder that it has to make.
func makeFolder(path string, uid, gid int) error {
	if exists(path) {
		return nil
	}
	if err := makeFolder(filepath.Dir(path), uid, gid); err != nil {
		return err
	}
	return errors.Join(os.Mkdir(path, 0o700), os.Lchown(path, uid, gid))
}

// move deletes nothing until a whole copy is on the disk, under its new name.
func move(ctx context.Context, from, to string, uid, gid int) error {
	from, err := filepath.EvalSymlinks(from)
	if err != nil {
		return err
	}
	lock := flock.New(filepath.Join(from, kiosk.LockName))
	defer lock.Close()
	if free, err := lock.TryLock(); err != nil || !free {
		return errors.Join(err, school.Errorf(school.Conflict, "Pawpass is running on %s. Leave the kiosk first.", from))
	}
	draft := to + ".moving"
	defer os.RemoveAll(draft)
	if err := errors.Join(makeFolder(filepath.Dir(to), uid, gid), os.RemoveAll(draft)); err != nil {
		return err
	}
	if err := run(ctx, "cp", "--archive", "--no-target-directory", from, draft); err != nil {
		return err
	}
	if err := run(ctx, "chown", "--recursive", "--no-dereference", fmt.Sprintf("+%d:+%d", uid, gid), draft); err != nil {
		return err
	}
	// Unlike os.Rename, this takes the place of an empty folder.
	if err := syscall.Rename(draft, to); err != nil {
		return &os.PathError{Op: "rename", Path: to, Err: err}
	}
	syscall.Sync()
	return os.RemoveAll(from)
}
