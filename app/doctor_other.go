//go:build !linux && !windows

package app

import (
	"context"

	"golang.org/x/sys/unix"
)

func unchecked(check string) finding {
	return finding{check, warning, "This is checked only on Linux and Windows.", "Use a tablet with one of those."}
}

func checkDisplay() finding              { return unchecked("display") }
func checkTouch() finding                { return unchecked("touch") }
func checkSound(context.Context) finding { return unchecked("sound") }

func freeBytes(dir string) (uint64, error) {
	var disk unix.Statfs_t
	err := unix.Statfs(dir, &disk)
	return uint64(disk.Bavail) * uint64(disk.Bsize), err
}
