package store

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"
)

// CopyLife is how long the copy from before an upgrade is kept. It still holds what has since been deleted.
const CopyLife = 30 * 24 * time.Hour

const copyPrefix = FileName + ".format-"

// keepCopy saves a SQLite database as it is in an earlier format, for the release that wrote it to open.
func (s *Store) keepCopy(ctx context.Context, format int64) error {
	if format == 0 || s.engine.url != "" {
		return nil
	}
	path := filepath.Join(s.keeper.Dir, fmt.Sprint(copyPrefix, format))
	draft := path + ".part"
	defer os.Remove(draft)
	// SQLite fills an empty file, and keeps its mode.
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	_, err = s.writer.ExecContext(ctx, `VACUUM INTO $1`, draft)
	if err := errors.Join(err, file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

// DropCopies deletes the copies that upgrades made before a time; with none, all.
func (s *Store) DropCopies(before time.Time) error {
	entries, err := os.ReadDir(s.keeper.Dir)
	for _, entry := range entries {
		info, gone := entry.Info()
		if gone == nil && strings.HasPrefix(entry.Name(), copyPrefix) && (before.IsZero() || info.ModTime().Before(before)) {
			err = errors.Join(err, os.Remove(filepath.Join(s.keeper.Dir, entry.Name())))
		}
	}
	return explain(err)
}
