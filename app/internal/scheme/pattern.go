package scheme

import (
	"slices"

	"pawpass/app/internal/school"
)

// Pattern is joining points of a grid in an order that the child chose.
const Pattern school.SchemeID = "pattern"

const (
	patternSide              = 8
	fewestPoints, mostPoints = 5, 34
	// fewestTurns rules out a line, and a corner such as L or V.
	fewestTurns = 2
)

type pattern struct{}

func (pattern) Facts() Facts { return Facts{ID: Pattern, Suits: []Need{CannotRead, CannotHear}} }

func (pattern) Board(secret school.Secret, _ school.Wall) (Board, error) {
	if len(secret.Pictures) == 0 {
		return Board{}, errNoSecret
	}
	b := BlankPattern()
	b.Secret = secret.Pictures
	return b, nil
}

// BlankPattern is the board on which a pattern is first drawn. It accepts nothing.
func BlankPattern() Board {
	return Board{
		Layout: Layout{Scheme: Pattern, Pick: fewestPoints, Most: mostPoints, Ordered: true, Rows: patternSide, Columns: patternSide},
		Groups: [][]school.Ref{places(patternSide * patternSide)}, Fixed: true, PageSize: patternSide * patternSide,
		chosenWell: true,
	}
}

type point struct{ x, y int }

func (p point) to(next point) point { return point{next.x - p.x, next.y - p.y} }
func (p point) onEdge() bool        { return min(p.x, p.y) == 0 || max(p.x, p.y) == patternSide-1 }

// NewPattern makes a secret of the picks from a blank board, unless they are
// among the first things that a guesser would draw.
func NewPattern(picks []school.Ref) (school.Secret, error) {
	var points, steps []point
	cells := BlankPattern().Groups[0]
	for i, pick := range picks {
		cell := slices.Index(cells, pick)
		if points = append(points, point{cell % patternSide, cell / patternSide}); i > 0 {
			steps = append(steps, points[i-1].to(points[i]))
		}
	}
	turns, zigzag := 0, true
	for i := 1; i < len(steps); i++ {
		if steps[i].x*steps[i-1].y != steps[i].y*steps[i-1].x {
			turns++
		}
		zigzag = zigzag && steps[i] == steps[i%2]
	}
	switch {
	case turns < fewestTurns:
		return school.Secret{}, school.Errorf(school.Invalid, "A line or a single corner is too easy to guess. Turn at least twice.")
	case zigzag:
		return school.Secret{}, school.Errorf(school.Invalid, "An even zigzag is too easy to guess. Make one part different.")
	case !slices.ContainsFunc(points, func(p point) bool { return !p.onEdge() }):
		return school.Secret{}, school.Errorf(school.Invalid, "Going round the edge is too easy to guess. Use the middle too.")
	}
	return school.Secret{Pictures: picks}, nil
}
