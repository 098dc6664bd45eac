package scheme

import (
	"math/rand/v2"

	"pawpass/app/internal/school"
)

// TilesWords is finding assigned words, each with its picture, on a shuffled grid.
const TilesWords school.SchemeID = "tiles-words"

type tilesWords struct{}

func (tilesWords) Facts() Facts { return Facts{TilesWords, GridOdds(defaultGrid), []Need{CannotHear}} }

func (tilesWords) Board(secret school.Secret, _ school.Wall) (Board, error) {
	b, err := tilesBoard(TilesWords, secret)
	b.Subjects = map[school.Ref]string{}
	for _, ref := range secret.OwnRefs() {
		b.Subjects[ref] = string(ref)
	}
	return b, err
}

func (tilesWords) Assign(r *rand.Rand, from Stock) (school.Secret, error) {
	return assignTiles(r, from.Grid, fillGrid(from.Grid, shuffled(r, from.Words)))
}
