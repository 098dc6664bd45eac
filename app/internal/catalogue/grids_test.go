package catalogue_test

import (
	"slices"
	"testing"

	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

func distinctObjects(t *testing.T, objects []scheme.Object, refs []school.Ref, want int) {
	t.Helper()
	for _, ref := range refs {
		if !slices.ContainsFunc(objects, func(o scheme.Object) bool { return o.Ref == ref }) {
			t.Errorf("%s is not an object", ref)
		}
	}
	if got := len(slices.Compact(slices.Sorted(slices.Values(refs)))); got != want || len(refs) != want {
		t.Errorf("%d different objects among %v, want %d", got, refs, want)
	}
}

func TestEverySceneHasADifferentObjectInEachCellOfEveryGrid(t *testing.T) {
	c := load(t)
	if len(c.Scenes) < 8 {
		t.Errorf("%d scenes", len(c.Scenes))
	}
	for _, scene := range c.Scenes {
		for rows := 4; rows <= 8; rows++ {
			for columns := 4; columns <= 8; columns++ {
				distinctObjects(t, c.Objects, scene.Tiles(rows, columns), rows*columns)
			}
		}
	}
}

func TestThereIsAPictureForEachKeyAndAWordForEachTile(t *testing.T) {
	c := load(t)
	distinctObjects(t, c.Objects, c.Keys, 10)
	if len(c.Words) < 64 {
		t.Errorf("%d words", len(c.Words))
	}
}
