package store_test

import (
	"bytes"
	"errors"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/vault"
)

func TestADatabaseFromANewerVersionIsExplainedAndLeftAlone(t *testing.T) {
	k := kiosktest.New(t)
	kiosktest.Check(t, k.Store.Exec(t.Context(), `INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, 1)`))
	k.Stop()
	before, err := os.ReadFile(filepath.Join(k.Dir, store.FileName))
	kiosktest.Check(t, err)
	_, err = store.Open(t.Context(), vault.Keeper{Dir: k.Dir, Wish: vault.File}, "")
	if err == nil || !strings.Contains(err.Error(), "newer Pawpass") {
		t.Errorf("got %v", err)
	}
	if after, _ := os.ReadFile(filepath.Join(k.Dir, store.FileName)); !bytes.Equal(before, after) {
		t.Error("the database was changed")
	}
}

func TestAFullDiskIsExplainedAndLosesNothing(t *testing.T) {
	k := kiosktest.New(t)
	k.AddReady(k.AddClass("Oak"), "Ann", kiosktest.Objects)
	before := k.Snapshot()
	kiosktest.Check(t, k.Store.Exec(t.Context(), `PRAGMA max_page_count = 1`))
	add := func(tx *store.Tx) error {
		if err := tx.PutClass(school.Class{ID: "elm", Name: "Elm"}); err != nil {
			return err
		}
		return tx.AddPicture(school.Picture{ID: "large", Purpose: school.FillerFace}, make([]byte, 1<<20))
	}
	if err := k.Store.Update(t.Context(), add); school.CodeOf(err) != school.Unavailable || !strings.Contains(err.Error(), "disk is full") {
		t.Errorf("got %v", err)
	}
	if k.Snapshot() != before {
		t.Error("half of the change was kept")
	}
	kiosktest.Check(t, k.Store.Exec(t.Context(), `PRAGMA max_page_count = 100000`))
	kiosktest.Check(t, k.Store.Update(t.Context(), add))
}

func TestWhatCannotBeLoggedGivesNoVerdictAndGrantsNothing(t *testing.T) {
	k := kiosktest.New(t)
	child := k.AddReady(k.AddClass("Oak"), "Ann", kiosktest.Objects)
	k.Ask(school.Rule{Child: child})
	waiting, visit := k.LogIn(child), k.Tap(child)
	request := k.Requests()[0].ID
	kiosktest.Check(t, k.Store.Exec(t.Context(), `CREATE TRIGGER broken BEFORE INSERT ON events BEGIN SELECT RAISE(ABORT, 'no room'); END`))

	_, wrong := k.Logins.Answer(t.Context(), visit.ID, scheme.Reply{Tiles: k.Wrong(child, visit.Challenge, 0)})
	_, right := k.Logins.Answer(t.Context(), visit.ID, scheme.Reply{Tiles: k.Right(child, visit.Challenge)})
	if wrong == nil || right == nil || wrong.Error() != right.Error() || k.Look(visit).Revision != visit.Revision {
		t.Errorf("a wrong answer gives %v, and the right one %v", wrong, right)
	}
	_, wrong = k.Gate.Enter(t.Context(), "918273")
	_, right = k.Gate.Enter(t.Context(), kiosktest.PIN)
	if wrong == nil || right == nil || wrong.Error() != right.Error() {
		t.Errorf("a wrong PIN gives %v, and the right one %v", wrong, right)
	}
	if k.Decide(request, true) == http.StatusOK || k.Look(waiting).Step != login.Wait {
		t.Error("a yes counted without being logged")
	}
}

func TestTheRecoveryCodeBringsBackALostKey(t *testing.T) {
	k := kiosktest.New(t)
	child := k.AddReady(k.AddClass("Oak"), "Ann", kiosktest.Objects)
	code, err := k.Gate.SetPIN(t.Context(), kiosktest.PIN)
	kiosktest.Check(t, err)
	k.Stop()
	keeper := vault.Keeper{Dir: k.Dir, Wish: vault.File}
	kiosktest.Check(t, os.Remove(keeper.Path()))
	if _, err := store.Open(t.Context(), keeper, "AAAA-AAAA"); school.CodeOf(err) != school.Unauthorized {
		t.Fatalf("with a wrong code: %v", err)
	}
	if _, err := store.Open(t.Context(), keeper, ""); !errors.Is(err, vault.ErrKeyOutOfReach) {
		t.Fatalf("with no code: %v", err)
	}
	s, err := store.Open(t.Context(), keeper, code)
	kiosktest.Check(t, err)
	kiosktest.Check(t, s.Close())
	if k.Restart(); k.LogIn(child).Step != login.Play {
		t.Error("the child cannot log in")
	}
}
