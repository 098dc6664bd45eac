package store

import (
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gofrs/flock"
	"github.com/pressly/goose/v3"

	"pawpass/app/internal/school"
	"pawpass/app/internal/vault"
)

// FileName is the database's name inside the data folder.
const FileName = "pawpass.db"

// glance is how often a hub looks for what a command has changed under it.
const glance = 200 * time.Millisecond

// Open opens the data folder that keeper names, making it if it is new. With a
// recovery code it unwraps the key and gives it to keeper to keep afresh.
func Open(ctx context.Context, keeper vault.Keeper, recoveryCode string) (*Store, error) {
	if err := os.MkdirAll(keeper.Dir, 0o700); err != nil {
		return nil, explain(err)
	}
	// Two first starts at once must not make two keys.
	opening := flock.New(filepath.Join(keeper.Dir, "opening.lock"))
	if err := opening.Lock(); err != nil {
		return nil, explain(err)
	}
	defer opening.Close()
	if exists(filepath.Join(keeper.Dir, postgresMark)) {
		return nil, school.Errorf(school.Conflict, "The data of %s is in PostgreSQL. Add --database, or set PAWPASS_DATABASE.", keeper.Dir)
	}
	s := newStore(keeper, engine{dialect: goose.DialectSQLite3})
	return s.start(ctx, s.connectFile(filepath.Join(keeper.Dir, FileName)), recoveryCode)
}

// exists is true too if that cannot be told.
func exists(path string) bool {
	_, err := os.Stat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

func (s *Store) connectFile(path string) error {
	// SQLite gives its side files the mode of this one.
	if !exists(path) {
		if err := os.WriteFile(path, nil, 0o600); err != nil {
			return err
		}
	}
	// FULL makes a commit survive a power cut; secure_delete zeroes what is deleted.
	source := "file:" + (&url.URL{Path: filepath.ToSlash(path)}).EscapedPath() +
		"?_journal_mode=WAL&_synchronous=FULL&_busy_timeout=15000&_foreign_keys=on&_secure_delete=on&_stmt_cache_size=64"
	var err error
	if s.writer, err = sql.Open("sqlite3", source+"&_txlock=immediate"); err != nil {
		return err
	}
	s.readers, err = sql.Open("sqlite3", source+"&_query_only=on")
	return err
}

// plannedOnce puts a unary plus before each parameter of a reading. Where several
// indexes might serve, SQLite otherwise plans the query again for every new value.
type plannedOnce struct{ querier }

func (q plannedOnce) QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error) {
	return q.querier.QueryContext(ctx, strings.ReplaceAll(query, "$", "+$"), args...)
}

func (q plannedOnce) QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row {
	return q.querier.QueryRowContext(ctx, strings.ReplaceAll(query, "$", "+$"), args...)
}

// watchFile has no topics to go by, so another process's change wakes everyone.
func (s *Store) watchFile(ctx context.Context) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(glance):
		}
		if revision, err := Read(ctx, s, (*Tx).Revision); err == nil {
			s.notice(revision)
		}
	}
}

// notice is told the revision that was found.
func (s *Store) notice(found int64) {
	s.seeing.Lock()
	defer s.seeing.Unlock()
	if found > s.seen && s.engine.url == "" {
		s.bell.ringAll()
	}
	s.seen = max(s.seen, found)
}
