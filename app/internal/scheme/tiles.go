package scheme

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strconv"

	"pawpass/app/internal/school"
)

const (
	shortestSide, longestSide = 4, 8
	fewestTiles, mostTiles    = 3, 8
)

// GridOf returns the grid of a child's next tiles secret.
func GridOf(child school.Child) school.Grid { return cmp.Or(child.Tiles, defaultGrid) }

var defaultGrid = school.Grid{Rows: 6, Columns: 8, Count: 5}

// GridOdds counts, for a forgiving grid, each way of swapping one right tile for a wrong one.
func GridOdds(g school.Grid) Odds {
	cells := g.Rows * g.Columns
	odds := oneOf(choose(cells, g.Count))
	if g.Forgiving {
		odds.Passing += int64(g.Count * (cells - g.Count))
	}
	return odds
}

// CheckGrid refuses a grid that would not fit a screen, or would be easier to guess than a wall.
func CheckGrid(g school.Grid) error {
	switch {
	case min(g.Rows, g.Columns) < shortestSide || max(g.Rows, g.Columns) > longestSide:
		return school.Errorf(school.Invalid, "A grid has %d to %d rows, and as many columns.", shortestSide, longestSide)
	case g.Count < fewestTiles || g.Count > mostTiles:
		return school.Errorf(school.Invalid, "A secret has %d to %d tiles.", fewestTiles, mostTiles)
	case GridOdds(g).OneIn() < school.WallSize:
		return school.Errorf(school.Invalid,
			"One guess in %d would pass on that grid. Make it larger, add a tile, or forgive no mistake.", GridOdds(g).OneIn())
	}
	return nil
}

func tilesBoard(id school.SchemeID, secret school.Secret) (Board, error) {
	if len(secret.Pages) == 0 {
		return Board{}, errNoSecret
	}
	g := secret.Grid
	b := Board{
		Layout: Layout{Scheme: id, Pick: g.Count, Rows: g.Rows, Columns: g.Columns}, Odds: GridOdds(g),
		Groups: secret.Pages, PageSize: g.Rows * g.Columns, Secret: secret.Pictures,
	}
	if g.Forgiving {
		b.spare = 1
	}
	return b, nil
}

// assignTiles draws the secret evenly from a grid that is already full.
func assignTiles(r *rand.Rand, g school.Grid, tiles []school.Ref) (school.Secret, error) {
	if len(tiles) != g.Rows*g.Columns {
		return school.Secret{}, errTooFewObjects
	}
	secret := school.Secret{Pages: [][]school.Ref{tiles}, Grid: g}
	for _, i := range r.Perm(len(tiles))[:g.Count] {
		secret.Pictures = append(secret.Pictures, tiles[i])
	}
	return secret, nil
}

// fillGrid takes near twins only when nothing else is left. A grid is too
// large to have one object of each group, as a page does.
func fillGrid(g school.Grid, objects []Object) []school.Ref {
	var apart, twins []Object
	for _, o := range objects {
		if slices.ContainsFunc(apart, func(in Object) bool { return in.Group == o.Group && in.Colour == o.Colour }) {
			twins = append(twins, o)
		} else {
			apart = append(apart, o)
		}
	}
	var tiles []school.Ref
	for _, o := range append(apart, twins...) {
		if len(tiles) < g.Rows*g.Columns {
			tiles = append(tiles, o.Ref)
		}
	}
	return tiles
}

// places returns this many bare cells.
func places(count int) []school.Ref {
	refs := make([]school.Ref, count)
	for i := range refs {
		refs[i] = school.Places.Ref(strconv.Itoa(i))
	}
	return refs
}
