package store

import (
	"context"

	"github.com/mattn/go-sqlite3"
)

// CheckFile reads every page of a SQLite database, and fails if one is damaged.
func (s *Store) CheckFile(ctx context.Context) error {
	if s.engine.url != "" {
		return nil
	}
	var verdict string
	err := s.readers.QueryRowContext(ctx, `PRAGMA quick_check(1)`).Scan(&verdict)
	if err == nil && verdict != "ok" {
		err = sqlite3.Error{Code: sqlite3.ErrCorrupt}
	}
	return explain(err)
}
