package scheme

import (
	"math/rand/v2"

	"pawpass/app/internal/school"
)

// TilesScene is finding assigned places, in any order, on a picture that the child chose.
const TilesScene school.SchemeID = "tiles-scene"

// Scene is a picture under a grid.
type Scene struct {
	Backdrop school.Ref
	// Tiles are the things laid on it, row by row. A class's own picture has none.
	Tiles []school.Ref
}

type tilesScene struct{}

func (tilesScene) Facts() Facts {
	return Facts{TilesScene, GridOdds(defaultGrid), []Need{CannotRead, CannotHear}}
}

func (tilesScene) Board(secret school.Secret, _ school.Wall) (Board, error) {
	b, err := tilesBoard(TilesScene, secret)
	b.Fixed, b.Backdrop = true, secret.Backdrop
	return b, err
}

func (tilesScene) Assign(r *rand.Rand, from Stock) (school.Secret, error) {
	tiles := from.Scene.Tiles
	if tiles == nil {
		tiles = places(from.Grid.Rows * from.Grid.Columns)
	}
	secret, err := assignTiles(r, from.Grid, tiles)
	secret.Backdrop = from.Scene.Backdrop
	return secret, err
}
