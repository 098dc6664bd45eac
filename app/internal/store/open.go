// Package store keeps a school in SQLite or PostgreSQL, encrypting each record
// with the data key. Several processes may use one database at once.
package store

import (
	"context"
	"database/sql"
	"embed"
	"encoding/json"
	"errors"
	"io/fs"
	"sync"

	"github.com/pressly/goose/v3"

	"pawpass/app/internal/school"
	"pawpass/app/internal/vault"
)

// mostReaders bounds what a thousand tablets at once can cost.
const mostReaders = 12

//go:embed migrations/*.sql
var migrations embed.FS

// Store is an open database, or the part of one that is within a reach.
type Store struct {
	*database
	reach func() Reach
}

type database struct {
	engine          engine
	writer, readers *sql.DB
	key             vault.Key
	keeper          vault.Keeper
	place           vault.Place

	bell              *bell
	updates, tidyings queue
	// editions holds the last Editions of each of a hub's tablets.
	editions sync.Map
	// replica tells this process's notices from those of others.
	replica string
	seeing  sync.Mutex
	// seen is the latest revision that this process knows of.
	seen int64
}

// engine is all that differs between the two databases.
type engine struct {
	dialect goose.Dialect
	// url is empty for SQLite.
	url string
	// lock ends the query with which a write begins.
	lock     string
	snapshot *sql.TxOptions
}

func newStore(keeper vault.Keeper, e engine) *Store {
	return &Store{database: &database{engine: e, keeper: keeper, bell: newBell(), replica: school.NewID[string]()}}
}

func (s *Store) start(ctx context.Context, err error, recoveryCode string) (*Store, error) {
	if err == nil {
		s.writer.SetMaxOpenConns(1)
		s.readers.SetMaxOpenConns(mostReaders)
		s.readers.SetMaxIdleConns(mostReaders)
		err = s.migrate(ctx)
	}
	if err == nil {
		err = s.unlock(ctx, recoveryCode)
	}
	if err != nil {
		_ = s.Close()
		return nil, explain(err)
	}
	return s, nil
}

// Listen brings news of other processes' changes to Await, until ctx ends.
func (s *Store) Listen(ctx context.Context) {
	if s.engine.url == "" {
		s.watchFile(ctx)
	} else {
		s.listen(ctx)
	}
}

func (s *Store) migrate(ctx context.Context) error {
	files, err := fs.Sub(migrations, "migrations")
	if err != nil {
		return err
	}
	provider, err := goose.NewProvider(s.engine.dialect, s.writer, files)
	if err != nil {
		return err
	}
	found, known, err := provider.GetVersions(ctx)
	switch {
	case err != nil:
		return err
	case found > known:
		return school.Errorf(school.Unavailable,
			"The data in %s was saved by a newer Pawpass (format %d; this one reads up to %d). "+
				"It has not been changed. Install the newer Pawpass.", s.keeper.Dir, found, known)
	case found < known:
		if err = s.keepCopy(ctx, found); err == nil {
			_, err = provider.Up(ctx)
		}
	}
	return err
}

func (s *Store) unlock(ctx context.Context, recoveryCode string) error {
	var record vault.Record
	err := s.View(ctx, func(tx *Tx) (err error) {
		record, err = tx.vault()
		return err
	})
	switch {
	case errors.Is(err, sql.ErrNoRows) && recoveryCode != "":
		return school.Errorf(school.NotFound, "There is no data to recover in %s. Check --data.", s.keeper.Dir)
	case errors.Is(err, sql.ErrNoRows) && s.engine.url != "" && exists(s.keeper.Path()):
		return school.Errorf(school.Conflict,
			"That database is empty, but %s has the key of other data. Check the address, or give a new folder with --data.", s.keeper.Dir)
	case errors.Is(err, sql.ErrNoRows):
		return s.install(ctx)
	case err != nil:
		return err
	case recoveryCode == "":
		s.place = record.Place
		s.key, err = s.keeper.Fetch(record)
		return err
	}
	if s.key, err = record.Recover(recoveryCode); err != nil {
		return err
	}
	if record, err = s.keeper.Keep(s.key, record); err != nil {
		return err
	}
	s.place = record.Place
	return s.Update(ctx, func(tx *Tx) error { return tx.putVault(record) })
}

func (s *Store) install(ctx context.Context) error {
	key, record, err := s.keeper.Create()
	if err != nil {
		return err
	}
	s.key, s.place = key, record.Place
	// Update needs the row that this makes.
	tx, sqlTx, err := s.begin(ctx, s.writer, nil)
	if err != nil {
		return err
	}
	defer sqlTx.Rollback()
	first := school.DefaultSettings()
	first.Tablet.ID = school.NewID[school.TabletID]()
	if err := errors.Join(tx.putVault(record), settings.put(tx, settingsID, first)); err != nil {
		return err
	}
	return sqlTx.Commit()
}

// KeyFile returns the path of the key, or "" if the key is in the keyring.
func (s *Store) KeyFile() string {
	if s.place == vault.File {
		return s.keeper.Path()
	}
	return ""
}

// Dir returns the data folder.
func (s *Store) Dir() string { return s.keeper.Dir }

// Close closes the database.
func (s *Store) Close() error {
	if s.reach != nil {
		return nil
	}
	var errs []error
	for _, db := range []*sql.DB{s.readers, s.writer} {
		if db != nil {
			errs = append(errs, db.Close())
		}
	}
	return errors.Join(errs...)
}

func (tx *Tx) vault() (vault.Record, error) {
	var text []byte
	var record vault.Record
	if err := tx.sql.QueryRowContext(tx.ctx, `SELECT vault FROM installation`).Scan(&text); err != nil {
		return record, err
	}
	return record, json.Unmarshal(text, &record)
}

func (tx *Tx) putVault(record vault.Record) error {
	text, err := json.Marshal(record)
	if err != nil {
		return err
	}
	return tx.exec(`INSERT INTO installation (id, vault, revision) VALUES (1, $1, 0)
		ON CONFLICT (id) DO UPDATE SET vault = excluded.vault`, string(text))
}

// NewRecoveryCode returns a code that unwraps the data key from now on, in
// place of any earlier one.
func (tx *Tx) NewRecoveryCode() (string, error) {
	record, err := tx.vault()
	if err != nil {
		return "", err
	}
	code, record := record.NewRecoveryCode(tx.key)
	return code, tx.putVault(record)
}

// CheckRecoveryCode fails unless code is the current recovery code.
func (tx *Tx) CheckRecoveryCode(code string) error {
	record, err := tx.vault()
	if err == nil {
		_, err = record.Recover(code)
	}
	return err
}
