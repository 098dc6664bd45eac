package classroom_test

import (
	"testing"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func TestAUserNameNamesOneChildHoweverItIsTyped(t *testing.T) {
	k := kiosktest.New(t)
	zoe, ben := k.AddChild(k.AddClass("Oak"), "Zoë", school.Age8Up), k.AddChild(k.AddClass("Elm"), "Ben", school.Age8Up)
	set := func(id school.ChildID, name string) error {
		child := k.Child(id)
		_, err := k.Classes.Change(t.Context(), func(e *classroom.Editor) error { return e.SetUserName(&child, name) })
		return err
	}
	kiosktest.Check(t, set(zoe, "Zoë B"))
	kiosktest.Check(t, set(ben, ""))
	if taken, odd := set(ben, "zoeb"), set(ben, "ben\u202e"); school.CodeOf(taken) != school.Conflict || school.CodeOf(odd) != school.Invalid {
		t.Errorf("a taken name: %v; a hidden character: %v", taken, odd)
	}
	for typed, want := range map[string]school.ChildID{" ZOE b": zoe, "zoeb": zoe, "zoe": "", "Ben": "", "": "", " ": ""} {
		got, _ := store.Read(t.Context(), k.Store, func(tx *store.Tx) (school.Child, error) { return classroom.ChildNamed(tx, typed) })
		if got.ID != want {
			t.Errorf("%q finds %q", typed, got.Name)
		}
	}
}
