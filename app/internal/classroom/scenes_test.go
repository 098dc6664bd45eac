package classroom_test

import (
	"testing"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/picture/picturetest"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

func TestAChildIsOfferedOnlyTheirOwnClassesScenesThatSuitTheGrid(t *testing.T) {
	k := kiosktest.New(t)
	oak, elm := k.AddClass("Oak"), k.AddClass("Elm")
	child := k.Child(k.AddEnrolled(oak, "Ann", scheme.TilesScene))
	k.Edit(func(e *classroom.Editor) error {
		add := func(id school.PictureID, class school.ClassID, data []byte) {
			kiosktest.Check(t, e.AddPicture(school.Picture{ID: id, Purpose: school.OwnScene, Classes: []school.ClassID{class}}, data))
		}
		add("busy", oak, picturetest.Collage(1))
		add("bare", oak, picturetest.Scenery(1))
		add("theirs", elm, picturetest.Collage(2))
		scenes, err := e.Scenes(child)
		if len(scenes) != 1+len(k.Classes.Catalogue.Scenes) || scenes[0].Backdrop != school.Stored.Ref("busy") {
			t.Errorf("the scenes are %v", scenes)
		}
		return err
	})
}
