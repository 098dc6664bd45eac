package picture

import (
	"math"
	"slices"

	"pawpass/app/internal/school"
)

const (
	sceneSide     = 1280
	smallestScene = 480

	// A tile is judged as a patch of this many pixels a side, which hides grain and fine texture.
	patchSide = 8
	// A patch is blank if it strays less than this from its own mean, in levels out of 255.
	blankSpread = 12
	// Two patches are alike if they differ by less than this share of what each has to show.
	alikeShare = 0.8
	// A scene may have one poor tile in this many.
	poorOneIn = 4

	usualRows, usualColumns = 6, 8
)

// Scene cleans a picture for a child to find secret places in. It is refused
// if it does not suit the usual grid.
func Scene(file []byte) (Clean, error) {
	whole, err := load(file, sceneSide)
	if err != nil {
		return Clean{}, err
	}
	if min(whole.y.w, whole.y.h) < smallestScene {
		return Clean{}, school.Errorf(school.Invalid,
			"the picture is too small for a scene. Use one of at least %d pixels each way.", smallestScene)
	}
	whole = whole.fit(sceneSide)
	data, err := whole.jpeg()
	if err == nil {
		err = CheckScene(data, usualRows, usualColumns)
	}
	if err != nil {
		return Clean{}, err
	}
	return Clean{Data: data, Print: colourPrint(kindTile, whole, whole.y.bounds())}, nil
}

// CheckScene says why a child could not remember places on this picture, when
// a grid of square tiles covers as much of its middle as it can.
func CheckScene(data []byte, rows, columns int) error {
	if rows < 1 || columns < 1 {
		return school.Errorf(school.Invalid, "a grid needs at least one row and one column.")
	}
	whole, err := load(data, smallestScene)
	if err != nil {
		return err
	}
	patches := patchesOf(whole, rows, columns)
	shown := slices.DeleteFunc(slices.Clone(patches), func(p patch) bool { return p.spread() < blankSpread })
	blank, alike := len(patches)-len(shown), 0
	for i, p := range shown {
		if slices.ContainsFunc(shown[:i], p.like) || slices.ContainsFunc(shown[i+1:], p.like) {
			alike++
		}
	}
	if most := len(patches) / poorOneIn; blank+alike > most {
		return school.Errorf(school.Invalid,
			"of this scene's %d tiles, %d are blank and %d look like another, and only %d may be. "+
				"Use a busier picture, with something different in every part.", len(patches), blank, alike, most)
	}
	return nil
}

// patch is one tile, small, in red, green and blue.
type patch [3][]uint8

func patchesOf(whole raster, rows, columns int) []patch {
	w, h := float64(whole.y.w), float64(whole.y.h)
	side := min(w/float64(columns), h/float64(rows))
	var patches []patch
	for i := range rows * columns {
		x, y := float64(i%columns)-float64(columns-1)/2, float64(i/columns)-float64(rows-1)/2
		rgb := whole.cut(square(w/2+x*side, h/2+y*side, side), patchSide, patchSide).rgb()
		patches = append(patches, patch{rgb[0].pix, rgb[1].pix, rgb[2].pix})
	}
	return patches
}

// spread is the patch's distance from a flat one of its own mean colour.
func (p patch) spread() float64 {
	var flat patch
	for c, channel := range p {
		sum := 0.0
		for _, v := range channel {
			sum += float64(v)
		}
		flat[c] = slices.Repeat([]uint8{toByte(sum / float64(len(channel)))}, len(channel))
	}
	return p.distance(flat)
}

func (p patch) distance(other patch) float64 {
	sum := 0.0
	for c, channel := range p {
		for i, v := range channel {
			gap := float64(v) - float64(other[c][i])
			sum += gap * gap
		}
	}
	return math.Sqrt(sum / (3 * patchSide * patchSide))
}

func (p patch) like(other patch) bool {
	return p.distance(other) < alikeShare*min(p.spread(), other.spread())
}
