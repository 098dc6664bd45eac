package picture_test

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
	"strings"
	"testing"

	"pawpass/app/internal/picture"
	"pawpass/app/internal/picture/picturetest"
	"pawpass/app/internal/school"
)

// repainted takes each pixel of a collage from where from says, or makes it white if that is outside.
func repainted(t *testing.T, w, h int, from func(x, y int) image.Point) []byte {
	t.Helper()
	collage, err := jpeg.Decode(bytes.NewReader(picturetest.Collage(1)))
	if err != nil {
		t.Fatal(err)
	}
	img := image.NewRGBA(image.Rect(0, 0, w, h))
	draw.Draw(img, img.Rect, image.NewUniform(color.White), image.Point{}, draw.Src)
	for i := range w * h {
		if at := from(i%w, i/w); at.In(collage.Bounds()) {
			img.Set(i%w, i/w, collage.At(at.X, at.Y))
		}
	}
	var file bytes.Buffer
	if err := png.Encode(&file, img); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestABusySceneSuitsEveryGrid(t *testing.T) {
	scene, err := picture.Scene(picturetest.Collage(1))
	if err != nil {
		t.Fatal(err)
	}
	for _, grid := range [][2]int{{4, 4}, {4, 8}, {8, 4}, {8, 8}} {
		if err := picture.CheckScene(scene.Data, grid[0], grid[1]); err != nil {
			t.Errorf("%v: %v", grid, err)
		}
	}
}

func TestAPoorSceneIsRefusedWithTheReason(t *testing.T) {
	for reason, file := range map[string][]byte{
		"24 are blank and 0 look like": repainted(t, 800, 600, func(x, y int) image.Point { return image.Pt(x, y-300) }),
		"0 are blank and 48 look like": repainted(t, 800, 600, func(x, y int) image.Point { return image.Pt(x%200, y%200) }),
		"Use a busier picture":         picturetest.Scenery(1),
		"too small":                    repainted(t, 400, 300, image.Pt),
	} {
		if _, err := picture.Scene(file); school.CodeOf(err) != school.Invalid || !strings.Contains(err.Error(), reason) {
			t.Errorf("want %q, got %v", reason, err)
		}
	}
}

func TestASceneIsJudgedByThePartThatTheGridCovers(t *testing.T) {
	blankSides := repainted(t, 1200, 600, func(x, y int) image.Point {
		if x < 300 || x >= 900 {
			return image.Pt(-1, -1)
		}
		return image.Pt(x-300, y)
	})
	if err := picture.CheckScene(blankSides, 6, 6); err != nil {
		t.Error(err)
	}
	if picture.CheckScene(blankSides, 4, 8) == nil {
		t.Error("a wide grid was allowed over the blank sides")
	}
}
