// Package kiosktest sets up a whole tablet for a test: a real database in a
// temporary folder, the real catalogue, and a clock that the test moves.
// Its helpers stop the test when they fail.
package kiosktest

import (
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"pawpass/app/internal/api"
	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/store"
	"pawpass/app/internal/vault"
)

// Root returns the top folder of the repository.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..", "..", "..")
}

var loadCatalogue = sync.OnceValues(func() (*catalogue.Catalogue, error) {
	return catalogue.Load(os.DirFS(filepath.Join(Root(), "content")))
})

// Catalogue returns the content that ships.
func Catalogue(t testing.TB) *catalogue.Catalogue {
	t.Helper()
	content, err := loadCatalogue()
	Check(t, err)
	return content
}

// Check stops the test if err is set.
func Check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Tablet is an open kiosk.
type Tablet struct {
	*kiosk.Kiosk
	Dir string

	t testing.TB
	// database is the address of a PostgreSQL one, or empty.
	database string
	moved    atomic.Int64
	server   *api.Server
	// session is sent with each call once SignIn has set it.
	session string
}

// New returns a tablet with no classes and no PIN.
func New(t testing.TB) *Tablet {
	t.Helper()
	return Open(t, t.TempDir())
}

// Open returns a tablet on a data folder whose key is, or will be, in a file.
func Open(t testing.TB, dir string) *Tablet {
	t.Helper()
	return OpenOn(t, dir, "")
}

// OpenOn is Open with the address of a PostgreSQL database, or none for SQLite.
func OpenOn(t testing.TB, dir, database string) *Tablet {
	t.Helper()
	k := &Tablet{t: t, Dir: dir, database: database}
	k.start()
	t.Cleanup(k.Stop)
	return k
}

func (k *Tablet) start() {
	k.t.Helper()
	var s *store.Store
	var err error
	if keeper := (vault.Keeper{Dir: k.Dir, Wish: vault.File}); k.database == "" {
		s, err = store.Open(k.t.Context(), keeper, "")
	} else {
		s, err = store.OpenPostgres(k.t.Context(), k.database, keeper, "")
	}
	Check(k.t, err)
	k.Kiosk = kiosk.New(k.t.Context(), s, Catalogue(k.t), k.now)
}

// Stop shuts the tablet down, if it is running.
func (k *Tablet) Stop() {
	k.t.Helper()
	if k.server != nil {
		k.server.Close()
	}
	if k.Kiosk != nil {
		Check(k.t, k.Close())
	}
	k.Kiosk, k.server = nil, nil
}

// Restart keeps only the data folder and the time.
func (k *Tablet) Restart() {
	k.t.Helper()
	k.Stop()
	k.start()
}

func (k *Tablet) now() time.Time {
	return time.Date(2026, time.March, 2, 9, 0, 0, 0, time.UTC).Add(time.Duration(k.moved.Load()))
}

// Advance moves the clock, which otherwise stands still.
func (k *Tablet) Advance(d time.Duration) { k.moved.Add(int64(d)) }

// Edit makes a teacher's change.
func (k *Tablet) Edit(edit func(*classroom.Editor) error) *store.Undo {
	k.t.Helper()
	undo, err := k.Classes.Change(k.t.Context(), edit)
	Check(k.t, err)
	return undo
}

// Read returns something from the tablet's database.
func Read[T any](k *Tablet, read func(*store.Tx) (T, error)) T {
	k.t.Helper()
	result, err := store.Read(k.t.Context(), k.Store, read)
	Check(k.t, err)
	return result
}
