package store_test

import (
	"database/sql"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/pressly/goose/v3"

	"pawpass/app/internal/history"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/store"
)

func migrator(t *testing.T, path string) *goose.Provider {
	db, err := sql.Open("sqlite3", path)
	kiosktest.Check(t, err)
	provider, err := goose.NewProvider(goose.DialectSQLite3, db, os.DirFS("migrations"))
	kiosktest.Check(t, err)
	t.Cleanup(func() { _ = provider.Close() })
	return provider
}

// upgraded opens a database of the first format, and returns where its copy should be.
func upgraded(t *testing.T) (k *kiosktest.Tablet, copied string) {
	dir := t.TempDir()
	_, err := migrator(t, filepath.Join(dir, store.FileName)).UpTo(t.Context(), 1)
	kiosktest.Check(t, err)
	return kiosktest.Open(t, dir), filepath.Join(dir, "pawpass.db.format-1")
}

func TestAnUpgradeFirstKeepsAPrivateCopyInTheOldFormat(t *testing.T) {
	_, copied := upgraded(t)
	if info, err := os.Stat(copied); err != nil || info.Mode().Perm()&0o077 != 0 {
		t.Fatal(info, err)
	}
	if format, err := migrator(t, copied).GetDBVersion(t.Context()); format != 1 {
		t.Errorf("the copy has format %d: %v", format, err)
	}
	if copies, _ := filepath.Glob(filepath.Join(kiosktest.New(t).Dir, "*.format-*")); len(copies) > 0 {
		t.Errorf("new data has %v", copies)
	}
}

func TestTheCopyGoesAfterAMonthOrWhenAChildIsErased(t *testing.T) {
	k, copied := upgraded(t)
	for _, days := range []int{29, 31} {
		kiosktest.Check(t, history.Expire(t.Context(), k.Store, time.Now().AddDate(0, 0, days)))
		if _, err := os.Stat(copied); (err == nil) != (days < 30) {
			t.Errorf("after %d days: %v", days, err)
		}
	}
	k, copied = upgraded(t)
	kiosktest.Check(t, k.Erase(t.Context(), k.AddReady(k.AddClass("Oak"), "Ann", kiosktest.Objects)))
	if _, err := os.Stat(copied); err == nil {
		t.Error("the copy outlasted an erasure")
	}
}
