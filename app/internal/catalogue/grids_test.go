package catalogue_test

import (
	"bytes"
	"image/png"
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
		data, _ := c.Picture(scene.Backdrop)
		if _, err := png.DecodeConfig(bytes.NewReader(data)); err != nil {
			t.Errorf("%s: %v", scene.Backdrop, err)
		}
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

func TestOnlyTheAudioTellsOneSoundsFileFromAnother(t *testing.T) {
	c := load(t)
	files, sizes, headers := map[string]bool{}, map[int]bool{}, map[string]bool{}
	for _, sound := range c.Sounds {
		data, err := c.Picture(sound.Ref)
		pages := bytes.SplitN(data, []byte("OggS"), 4)
		if err != nil || len(pages) < 4 {
			t.Fatalf("%s is not Ogg: %v", sound.Ref, err)
		}
		files[string(data)], sizes[len(data)], headers[string(pages[1])+string(pages[2])] = true, true, true
	}
	if len(files) < 30 || len(files) != len(c.Sounds) || len(sizes) != 1 || len(headers) != 1 {
		t.Errorf("%d sounds have %d files, %d sizes and %d headers", len(c.Sounds), len(files), len(sizes), len(headers))
	}
}
