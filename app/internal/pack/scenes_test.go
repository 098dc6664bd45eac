package pack_test

import (
	"testing"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/picture/picturetest"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/transfer"
)

func TestABusySceneIsKeptOnceAndTravelsWithItsClass(t *testing.T) {
	p := files{
		"roster.csv":        "Name,Class\nAnn,Oak\n",
		"scenes/Market.jpg": string(picturetest.Collage(1)), "scenes/Hills.jpg": string(picturetest.Scenery(1)),
	}.read(t)
	k, other := kiosktest.New(t), kiosktest.New(t)
	report, _ := apply(t, k, p)
	problem(t, report, "scenes/Hills.jpg", "are blank")
	apply(t, k, p)
	class := named(t, k, "Ann").Classes()[0]
	copied := kiosktest.Read(k, func(tx *store.Tx) (transfer.Contents, error) { return transfer.CopyClass(tx, class) })
	other.Edit(func(e *classroom.Editor) error { return transfer.Receive(e, copied) })

	for _, tablet := range []*kiosktest.Tablet{k, other} {
		scenes := kiosktest.Read(tablet, func(tx *store.Tx) ([]school.Picture, error) { return tx.Pictures(school.OwnScene) })
		if len(scenes) != 1 || scenes[0].Subject != "Market" || !scenes[0].Serves(class) || scenes[0].Serves("another") {
			t.Fatalf("the scenes are %+v", scenes)
		}
		kiosktest.Check(t, picture.CheckScene(tablet.Image(scenes[0].Ref()), 6, 8))
	}
}
