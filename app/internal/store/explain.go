package store

import (
	"database/sql/driver"
	"errors"
	"io/fs"
	"net"
	"syscall"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/mattn/go-sqlite3"

	"pawpass/app/internal/school"
	"pawpass/app/internal/vault"
)

// PostgreSQL's codes.
const notText, diskFull = "22021", "53100"

// explain puts into plain words the failures that someone can do something about.
func explain(err error) error {
	if school.CodeOf(err) != school.Internal {
		return err
	}
	sqlite, _ := errors.AsType[sqlite3.Error](err)
	_, isPath := errors.AsType[*fs.PathError](err)
	postgres, isPostgres := errors.AsType[*pgconn.PgError](err)
	_, isConnect := errors.AsType[*pgconn.ConnectError](err)
	_, isNetwork := errors.AsType[*net.OpError](err)
	var advice string
	switch {
	case isPostgres && postgres.Code == notText:
		return school.Errorf(school.NotFound, "That id has characters that no id has. Check the address.")
	// Class 08 is a lost connection, and 57 a server that is stopping.
	case isConnect, isNetwork, errors.Is(err, driver.ErrBadConn), isPostgres && (postgres.Code[:2] == "08" || postgres.Code[:2] == "57"):
		advice = "PostgreSQL cannot be reached. Check that it is running, and the address, user and password."
	case sqlite.Code == sqlite3.ErrFull, isPostgres && postgres.Code == diskFull, sqlite.SystemErrno == syscall.ENOSPC, errors.Is(err, syscall.ENOSPC):
		advice = "The disk is full, so this was not saved. Everything from before is safe. Free some space and try again."
	case sqlite.Code == sqlite3.ErrBusy:
		advice = "Another Pawpass command is busy with the data. Try again when it has finished."
	case sqlite.Code == sqlite3.ErrCorrupt, sqlite.Code == sqlite3.ErrNotADB, errors.Is(err, vault.ErrUnreadable):
		advice = "The database is damaged or has been tampered with. Restore it from a backup."
	case sqlite.Code == sqlite3.ErrReadonly, sqlite.Code == sqlite3.ErrCantOpen, sqlite.Code == sqlite3.ErrIoErr, isPath:
		advice = "The data folder cannot be used. Check that it is a folder, is this user's, and has free space."
	default:
		return err
	}
	return school.Errorf(school.Unavailable, "%s (%w)", advice, err)
}
