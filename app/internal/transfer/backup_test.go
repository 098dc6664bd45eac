package transfer_test

import (
	"bytes"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/transfer"
)

const passphrase = "red fox in a hat" //nolint:gosec // It locks only what the test made.

func addFiller(t *testing.T, k *kiosktest.Tablet, count uint64) {
	for seed := range count {
		k.AddFiller(school.FillerFace, kiosktest.Photo(t, 100+seed))
	}
}

// oakAndElm returns a tablet on which Oak has a child in each scheme, and Elm has Zed.
func oakAndElm(t *testing.T) (k *kiosktest.Tablet, oak school.ClassID, children []school.ChildID) {
	k = kiosktest.New(t)
	addFiller(t, k, 14)
	oak = k.AddClass("Oak")
	for i, secret := range []kiosktest.Secret{kiosktest.Photos(t, 1), kiosktest.Doodles(t, 1, 2), kiosktest.IllustratedFace, kiosktest.Objects} {
		children = append(children, k.AddReady(oak, fmt.Sprint("Wilhelmina ", i), secret))
	}
	zed := k.AddReady(k.AddClass("Elm"), "Zed", kiosktest.Doodles(t, 3, 4))
	k.Edit(func(e *classroom.Editor) error {
		if err := e.PutBelonging(school.Belonging{ID: "zeds", Child: zed, Kind: school.Progress, Data: []byte(`"Zed's"`)}); err != nil {
			return err
		}
		return e.PutBelonging(school.Belonging{ID: "hers", Child: children[0], Kind: school.Progress, Data: []byte(`{"level":3}`)})
	})
	k.Miss(zed, 0)
	return k, oak, children
}

func TestABackupRestoresUnderAnotherKey(t *testing.T) {
	from, _, children := oakAndElm(t)
	from.SignIn()
	for n := range 3 {
		from.Miss(children[3], n)
	}
	_, file, err := from.Document(t.Context(), kiosk.Order{Kind: "backup", Passphrase: passphrase})
	kiosktest.Check(t, err)

	for words, open := range map[string]func() (transfer.Contents, error){
		"not this file's passphrase": func() (transfer.Contents, error) { return transfer.Open(bytes.NewReader(file), "red fox in a cap") },
		"damaged": func() (transfer.Contents, error) {
			return transfer.Open(bytes.NewReader(file[:len(file)-1]), passphrase)
		},
		"not a Pawpass": func() (transfer.Contents, error) { return transfer.Open(strings.NewReader("Name\nAnn"), passphrase) },
	} {
		if _, err := open(); !strings.Contains(fmt.Sprint(err), words) {
			t.Errorf("want %q, got %v", words, err)
		}
	}

	contents, err := transfer.Open(bytes.NewReader(file), passphrase)
	kiosktest.Check(t, err)
	to := kiosktest.New(t)
	code, err := transfer.Restore(t.Context(), to.Store, contents, false)
	kiosktest.Check(t, err)
	to.Restart()
	kiosktest.Check(t, to.Store.View(t.Context(), func(tx *store.Tx) error { return tx.CheckRecoveryCode(code) }))
	again := kiosktest.Read(to, transfer.Backup)
	if again.Settings.Tablet.ID == contents.Settings.Tablet.ID || again.Settings.PINHash != contents.Settings.PINHash {
		t.Error("the tablet took the other's id, or not its PIN")
	}
	for i := range again.Belongings {
		again.Belongings[i].Edition = contents.Belongings[i].Edition // Each write makes a new one.
	}
	if to.Snapshot() != from.Snapshot() || len(again.Events) != len(contents.Events) || !reflect.DeepEqual(again.Belongings, contents.Belongings) {
		t.Error("something was not restored")
	}
	for i, child := range children[:3] {
		if got := to.LogIn(child).Step; got != login.Play {
			t.Errorf("child %d got to %s", i, got)
		}
	}
	if to.Tap(children[3]).Step != login.Help {
		t.Error("restoring forgave three misses")
	}
}

func TestRestoringLosesNothingUnlessToldTo(t *testing.T) {
	from, to := kiosktest.New(t), kiosktest.New(t)
	oak := from.AddClass("Oak")
	from.AddChild(oak, "Ann", "")
	to.AddChild(to.AddClass("Ash"), "Ben", "")
	backup, before := kiosktest.Read(from, transfer.Backup), to.Snapshot()
	broken := backup
	broken.Classes = nil
	_, unasked := transfer.Restore(t.Context(), to.Store, backup, false)
	_, halfway := transfer.Restore(t.Context(), to.Store, broken, true)
	_, oneClass := transfer.Restore(t.Context(), to.Store, copyOf(from, oak), true)
	if unasked == nil || halfway == nil || oneClass == nil || to.Snapshot() != before {
		t.Errorf("got %v; %v; %v", unasked, halfway, oneClass)
	}
	if _, err := transfer.Restore(t.Context(), to.Store, backup, true); err != nil || to.Snapshot() != from.Snapshot() {
		t.Errorf("replacing: %v", err)
	}
}

func TestAShortPassphraseIsRefused(t *testing.T) {
	if _, err := (transfer.Contents{}).Seal("123456789"); school.CodeOf(err) != school.Invalid {
		t.Error(err)
	}
}
