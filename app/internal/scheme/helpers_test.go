package scheme_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"sync"
	"testing"

	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 1)) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var content = sync.OnceValue(func() *catalogue.Catalogue { return must(catalogue.Load(os.DirFS("../../../content"))) })

func distinct(refs []school.Ref) []school.Ref {
	return slices.Compact(slices.Sorted(slices.Values(refs)))
}

func onWall(id school.SchemeID, size, picks int) (scheme.Board, error) {
	var w school.Wall
	for i := range size {
		w.Kind, w.Slots = school.PhotoWall, append(w.Slots, school.Slot{Ref: school.Stored.Ref(fmt.Sprint(i))})
	}
	return must(scheme.Find(id)).Board(school.Secret{Pictures: w.Refs()[:picks]}, w)
}

func boardOf(id school.SchemeID, secret school.Secret) scheme.Board {
	return must(must(scheme.Find(id)).Board(secret, school.Wall{}))
}

func assign(id school.SchemeID, r *rand.Rand, grid school.Grid) school.Secret {
	c := content()
	grid = scheme.GridOf(school.Child{Tiles: grid})
	return must(must(scheme.Find(id)).(scheme.Assigner).Assign(r, scheme.Stock{
		Objects: c.Objects, Words: c.Words, Sounds: c.Sounds, Keys: c.Keys, Grid: grid,
		Scene: scheme.Scene{Backdrop: c.Scenes[0].Backdrop, Tiles: c.Scenes[0].Tiles(grid.Rows, grid.Columns)},
	}))
}

func draw(points ...int) (school.Secret, error) {
	var picks []school.Ref
	for _, point := range points {
		picks = append(picks, scheme.BlankPattern().Groups[0][point])
	}
	return scheme.NewPattern(picks)
}

// checkEven fails on a chi-squared far beyond what fair counts give.
func checkEven(t *testing.T, counts map[int]int, places, draws int) {
	t.Helper()
	expected, chi := float64(draws)/float64(places), 0.0
	for _, count := range counts {
		chi += (float64(count) - expected) * (float64(count) - expected) / expected
	}
	if len(counts) != places || chi > float64(places)*1.5+25 {
		t.Errorf("uneven over %d places (chi-squared %.0f): %v", places, chi, counts)
	}
}
