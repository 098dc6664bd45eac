package hubtest

import (
	"context"
	"runtime"
	"sync"
	"testing"

	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/store/pgtest"
)

// Database is what a hub keeps its data in.
type Database string

// The databases.
const (
	SQLite     Database = "SQLite"
	PostgreSQL Database = "PostgreSQL"
)

var postgres struct {
	once   sync.Once
	server *pgtest.Server
	err    error
}

// Run is m.Run for a package whose tests use PostgreSQL, which it stops afterwards.
func Run(m *testing.M) int {
	defer func() {
		if postgres.server != nil {
			postgres.server.Stop()
		}
	}()
	return m.Run()
}

// New returns the address of an empty database, which for SQLite is empty.
func (d Database) New(t testing.TB) string {
	t.Helper()
	if d == SQLite {
		return ""
	}
	if runtime.GOOS != "linux" {
		t.Skip("PostgreSQL comes from Debian's package")
	}
	postgres.once.Do(func() { postgres.server, postgres.err = pgtest.Start(context.Background(), false) })
	kiosktest.Check(t, postgres.err)
	url, err := postgres.server.NewDatabase(t.Context())
	kiosktest.Check(t, err)
	return url
}

// OnBoth runs a test on a hub of each kind.
func OnBoth(t *testing.T, test func(*testing.T, *Hub)) {
	t.Parallel()
	for _, d := range []Database{SQLite, PostgreSQL} {
		t.Run(string(d), func(t *testing.T) {
			t.Parallel()
			test(t, New(t, Options{Database: d}))
		})
	}
}
