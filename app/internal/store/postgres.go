package store

import (
	"context"
	"database/sql"
	"errors"
	"log/slog"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"

	"pawpass/app/internal/school"
	"pawpass/app/internal/vault"
)

const (
	channel = "pawpass"
	// postgresMark keeps a command that lacks --database from starting new data, with a new key, in a hub's folder.
	postgresMark = "uses-postgresql"
	// openingLock is any number that no other user of the database locks.
	openingLock = 0x706177
	// topicsInANotice keeps a notice under PostgreSQL's 8,000 bytes.
	topicsInANotice = 100
	reconnectAfter  = 250 * time.Millisecond
	// pingEvery finds a listening connection that has died without a word.
	pingEvery = 10 * time.Second
)

// OpenPostgres is Open for a PostgreSQL database. The data folder holds only
// the key, and every replica needs a copy of it.
func OpenPostgres(ctx context.Context, url string, keeper vault.Keeper, recoveryCode string) (*Store, error) {
	config, err := pgx.ParseConfig(url)
	if err != nil {
		// The library's message may quote the password.
		return nil, school.Errorf(school.Invalid, "That is not a PostgreSQL address. It should look like postgres://user@host/pawpass.")
	}
	if err := os.MkdirAll(keeper.Dir, 0o700); err != nil {
		return nil, explain(err)
	}
	// A replica that vanishes in the middle of a write must not hold the lock for ever.
	config.RuntimeParams["idle_in_transaction_session_timeout"] = "60s"
	// Nearly every query follows a few keys, so one plan serves, even before a large import has been analysed.
	maps.Copy(config.RuntimeParams, map[string]string{"plan_cache_mode": "force_generic_plan", "enable_seqscan": "off", "jit": "off"})
	opening, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return nil, explain(err)
	}
	defer opening.Close(context.WithoutCancel(ctx))
	if _, err := opening.Exec(ctx, `SELECT pg_advisory_lock($1)`, openingLock); err != nil {
		return nil, explain(err)
	}
	// Writers take turns, as SQLite's do, so the same code is right on both.
	s := newStore(keeper, engine{
		dialect: goose.DialectPostgres, url: url, lock: ` FOR UPDATE`,
		snapshot: &sql.TxOptions{Isolation: sql.LevelRepeatableRead, ReadOnly: true},
	})
	s.writer, s.readers = stdlib.OpenDB(*config), stdlib.OpenDB(*config)
	if s, err = s.start(ctx, nil, recoveryCode); err != nil {
		return nil, err
	}
	if mark := filepath.Join(keeper.Dir, postgresMark); !exists(mark) && !exists(filepath.Join(keeper.Dir, FileName)) {
		_ = os.WriteFile(mark, nil, 0o600) // A replica's folder may be read-only, and then no command can harm it.
	}
	return s, nil
}

func (s *Store) notifyReplicas(tx *Tx) error {
	for topics := tx.woken; len(topics) > 0 && s.engine.url != ""; {
		count := min(len(topics), topicsInANotice)
		if err := tx.exec(`SELECT pg_notify($1, $2)`, channel, s.replica+" "+strings.Join(topics[:count], " ")); err != nil {
			return err
		}
		topics = topics[count:]
	}
	return nil
}

func (s *Store) listen(ctx context.Context) {
	for quiet := false; ctx.Err() == nil; {
		if connected := s.listenOnce(ctx); ctx.Err() == nil && (connected || !quiet) {
			slog.Warn("lost the connection that hears from other replicas")
		}
		quiet = true
		select {
		case <-ctx.Done():
		case <-time.After(reconnectAfter):
		}
	}
}

func (s *Store) listenOnce(ctx context.Context) (connected bool) {
	conn, err := pgx.Connect(ctx, s.engine.url)
	if err != nil {
		return false
	}
	defer conn.Close(context.WithoutCancel(ctx))
	if _, err := conn.Exec(ctx, `LISTEN `+channel); err != nil {
		return false
	}
	for s.bell.ringAll(); err == nil; {
		err = s.hear(ctx, conn)
	}
	return true
}

func (s *Store) hear(ctx context.Context, conn *pgx.Conn) error {
	waiting, cancel := context.WithTimeout(ctx, pingEvery)
	defer cancel()
	notice, err := conn.WaitForNotification(waiting)
	if errors.Is(err, context.DeadlineExceeded) {
		pinging, cancel := context.WithTimeout(ctx, pingEvery)
		defer cancel()
		return conn.Ping(pinging)
	}
	if err != nil {
		return err
	}
	if words := strings.Split(notice.Payload, " "); words[0] != s.replica {
		s.bell.ring(words[1:])
	}
	return nil
}
