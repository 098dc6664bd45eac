package scheme

import (
	"math/rand/v2"

	"pawpass/app/internal/school"
)

// TilesObjects is finding assigned objects, in any order, on a shuffled grid.
const TilesObjects school.SchemeID = "tiles-objects"

type tilesObjects struct{}

func (tilesObjects) Facts() Facts {
	return Facts{TilesObjects, GridOdds(defaultGrid), []Need{CannotRead, CannotHear}}
}

func (tilesObjects) Board(secret school.Secret, _ school.Wall) (Board, error) {
	return tilesBoard(TilesObjects, secret)
}

func (tilesObjects) Assign(r *rand.Rand, from Stock) (school.Secret, error) {
	return assignTiles(r, from.Grid, fillGrid(from.Grid, shuffled(r, from.Own, from.Objects)))
}
