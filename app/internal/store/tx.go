package store

import (
	"context"
	"database/sql"
	"sync"

	"pawpass/app/internal/school"
	"pawpass/app/internal/vault"
)

// Tx is one transaction. It is valid only inside the function that is given it.
type Tx struct {
	*transaction
	// reach is nil if the whole school can be read and written.
	reach *Reach
}

type transaction struct {
	ctx context.Context
	sql querier
	key vault.Key
	dir string
	// editions is the store's.
	editions *sync.Map
	// part is known in a writing transaction only.
	part Part
	// seq is the place of the latest event, likewise.
	seq int64
	// changed is set by any write other than to the event log.
	changed bool
	// upkeep is set while a paired tablet tidies or renews its copy.
	upkeep bool
	// undo is nil unless the writes are being remembered.
	undo *Undo
	news
}

// querier is a transaction, or for Peek the readers themselves.
type querier interface {
	ExecContext(context.Context, string, ...any) (sql.Result, error)
	QueryContext(context.Context, string, ...any) (*sql.Rows, error)
	QueryRowContext(context.Context, string, ...any) *sql.Row
}

// Peek is View for a reading that needs no snapshot, and saves two round trips.
func (s *Store) Peek(ctx context.Context, read func(*Tx) error) error {
	return failed(ctx, read(s.txOn(ctx, s.readers)))
}

// View runs read on one consistent snapshot.
func (s *Store) View(ctx context.Context, read func(*Tx) error) error {
	tx, sqlTx, err := s.begin(ctx, s.readers, s.engine.snapshot)
	if err != nil {
		return explain(err)
	}
	defer sqlTx.Rollback()
	return failed(ctx, read(tx))
}

// Update runs write alone. When it returns nil, all of it is on disk;
// otherwise none of it is.
func (s *Store) Update(ctx context.Context, write func(*Tx) error) error {
	tx, sqlTx, err := s.begin(ctx, s.writer, nil)
	if err != nil {
		return explain(err)
	}
	defer sqlTx.Rollback()
	var revision, seq int64
	err = tx.sql.QueryRowContext(tx.ctx, `SELECT revision, seq, part FROM installation`+s.engine.lock).Scan(&revision, &seq, &tx.part)
	if tx.seq = seq; err == nil {
		s.notice(revision)
		err = write(tx)
	}
	if tx.changed {
		revision++
	}
	if err == nil && (tx.changed || tx.seq != seq) {
		err = tx.exec(`UPDATE installation SET revision = $1, seq = $2`, revision, tx.seq)
	}
	if err == nil {
		err = s.publish(tx)
	}
	if err == nil {
		err = s.commit(sqlTx, revision)
	}
	if err != nil {
		return failed(ctx, err)
	}
	s.bell.ring(tx.woken)
	return nil
}

// commit keeps watchFile from taking this change for another process's, which would wake every tablet.
func (s *Store) commit(sqlTx *sql.Tx, revision int64) error {
	s.seeing.Lock()
	defer s.seeing.Unlock()
	err := sqlTx.Commit()
	if err == nil {
		s.seen = max(s.seen, revision)
	}
	return err
}

// failed blames a caller who has gone for the transaction that ended with them.
func failed(ctx context.Context, err error) error {
	if ctx.Err() != nil && school.CodeOf(err) == school.Internal {
		return ctx.Err()
	}
	return explain(err)
}

// Read is View for a function with a result.
func Read[T any](ctx context.Context, s *Store, read func(*Tx) (T, error)) (result T, err error) {
	err = s.View(ctx, func(tx *Tx) error {
		result, err = read(tx)
		return err
	})
	return result, err
}

func (s *Store) begin(ctx context.Context, db *sql.DB, options *sql.TxOptions) (*Tx, *sql.Tx, error) {
	sqlTx, err := db.BeginTx(ctx, options)
	if err != nil {
		return nil, nil, err
	}
	return s.txOn(ctx, sqlTx), sqlTx, nil
}

func (s *Store) txOn(ctx context.Context, q querier) *Tx {
	if s.engine.url == "" {
		q = plannedOnce{q}
	}
	// The driver starts a goroutine for each row of a query that can be cancelled.
	tx := &Tx{transaction: &transaction{ctx: context.WithoutCancel(ctx), sql: q, key: s.key, dir: s.Dir(), editions: &s.editions}}
	if s.reach != nil {
		tx.reach = new(s.reach())
	}
	return tx
}

func (tx *Tx) exec(query string, args ...any) error {
	_, err := tx.sql.ExecContext(tx.ctx, query, args...)
	return err
}

// each scans each row of a query into the same places, and calls use.
func (tx *Tx) each(query string, args, into []any, use func() error) error {
	rows, err := tx.sql.QueryContext(tx.ctx, query, args...)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		if err := rows.Scan(into...); err != nil {
			return err
		}
		if err := use(); err != nil {
			return err
		}
	}
	return rows.Err()
}

func column[T any](tx *Tx, query string, args ...any) (values []T, err error) {
	var value T
	err = tx.each(query, args, []any{&value}, func() error {
		values = append(values, value)
		return nil
	})
	return values, err
}

// Revision rises whenever anything but the event log changes.
func (tx *Tx) Revision() (int64, error) {
	var revision int64
	err := tx.sql.QueryRowContext(tx.ctx, `SELECT revision FROM installation`).Scan(&revision)
	return revision, err
}
