package scheme_test

import (
	"slices"
	"testing"

	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

func TestDoodlesCountInAnyOrder(t *testing.T) {
	board := must(onWall(scheme.Doodles, 24, 2))
	if !board.Accepts([]school.Ref{board.Secret[1], board.Secret[0]}) {
		t.Error("the other order was refused")
	}
}

func TestOnlyAFullSetOfDifferentCurrentPicksIsJudged(t *testing.T) {
	board := must(onWall(scheme.Doodles, 24, 2))
	old, c := board.Deal(seeded(1)), board.Deal(seeded(2))
	page := c.Pages[0]
	for name, picks := range map[string][]string{
		"none": nil, "too few": page[:1], "too many": page, "a repeat": {page[0], page[0]}, "stale": old.Pages[0][:2],
	} {
		if _, err := c.Resolve(scheme.Reply{Tiles: picks}); school.CodeOf(err) != school.Invalid {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestAWallOfFewerThanTwelveIsNeverShown(t *testing.T) {
	for size := 1; size <= 24; size++ {
		board, err := onWall(scheme.Faces, size, 1)
		if (err != nil) != (size < 12) {
			t.Errorf("a wall of %d: %v", size, err)
		}
		if err == nil && len(board.Deal(seeded(1)).Pages[0]) != 6 {
			t.Errorf("a wall of %d is not in pages of six", size)
		}
	}
}

func TestObjectsAreOneOnEachOfFourPagesOfNineUnlikeTheirNeighbours(t *testing.T) {
	const children = 1000
	pool, byRef, places := content().Objects, map[school.Ref]scheme.Object{}, map[int]int{}
	for _, o := range pool {
		byRef[o.Ref] = o
	}
	for seed := range uint64(children) {
		secret := assign(scheme.Objects, seeded(seed), school.Grid{})
		if all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(secret.Pages...)))); len(all) != 36 || len(secret.Pictures) != 4 {
			t.Fatalf("seed %d: %v", seed, secret)
		}
		for n, page := range secret.Pages {
			places[slices.Index(page, secret.Pictures[n])]++
			groups, looks := map[string]bool{}, map[string]bool{}
			for _, ref := range page {
				groups[byRef[ref].Group], looks[byRef[ref].Colour+" "+byRef[ref].Shape] = true, true
			}
			if len(groups) != 9 || len(looks) != 9 {
				t.Fatalf("seed %d: alike objects on %v", seed, page)
			}
		}
	}
	checkEven(t, places, 9, 4*children)
}

func TestAgePicksTheScheme(t *testing.T) {
	for age, want := range map[int]school.SchemeID{4: "faces", 5: "faces", 6: "doodles", 7: "doodles", 8: "objects", 11: "objects"} {
		if got := scheme.ForAge(school.BandFor(age)); got != want {
			t.Errorf("age %d gets %s, want %s", age, got, want)
		}
	}
}

func TestASetOfSoundsHasNoTwoAlike(t *testing.T) {
	groups := map[school.Ref]string{}
	for _, sound := range content().Sounds {
		groups[sound.Ref] = sound.Group
	}
	for seed := range uint64(500) {
		for _, set := range assign(scheme.Sounds, seeded(seed), school.Grid{}).Pages {
			seen := map[string]bool{}
			for _, sound := range set {
				seen[groups[sound]] = true
			}
			if len(seen) != 6 {
				t.Fatalf("seed %d: %v", seed, set)
			}
		}
	}
}

func TestEveryAllowedGridCanBeFilledWithDifferentTiles(t *testing.T) {
	allowed := 0
	for n := range 10 * 10 * 10 * 2 {
		grid := school.Grid{Rows: n % 10, Columns: n / 10 % 10, Count: n / 100 % 10, Forgiving: n >= 1000}
		if scheme.CheckGrid(grid) != nil {
			continue
		}
		allowed++
		for _, id := range []school.SchemeID{scheme.TilesObjects, scheme.TilesWords, scheme.TilesScene} {
			board := boardOf(id, assign(id, seeded(uint64(n)), grid))
			if len(distinct(board.Groups[0])) != grid.Rows*grid.Columns || len(distinct(board.Secret)) != grid.Count || board.OneIn() < 24 {
				t.Fatalf("%s on %+v: %+v", id, grid, board)
			}
		}
	}
	// All but three forgiven tiles on the smallest two grids, one of which can lie either way.
	if want := 5*5*6*2 - 3; allowed != want {
		t.Errorf("%d grids are allowed, want %d", allowed, want)
	}
}

func TestAPINAndAPatternCountOnlyInOrder(t *testing.T) {
	pin := boardOf(scheme.PicturePIN, assign(scheme.PicturePIN, seeded(1), school.Grid{}))
	for _, board := range []scheme.Board{pin, boardOf(scheme.Pattern, must(draw(9, 10, 18, 19, 35, 36)))} {
		backwards := slices.Clone(board.Secret)
		if slices.Reverse(backwards); board.Accepts(backwards) || board.Accepts(board.Secret[1:]) {
			t.Errorf("%s passes backwards or in part", board.Scheme)
		}
	}
}

func TestTrivialPatternsAreRefused(t *testing.T) {
	for name, points := range map[string][]int{
		"row": {17, 18, 19, 20, 21}, "diagonal": {0, 9, 18, 27, 36}, "gappy line": {16, 18, 17, 22, 23},
		"L": {9, 17, 25, 26, 27}, "V": {9, 18, 27, 20, 13}, "zigzag": {9, 18, 11, 20, 13, 22}, "stairs": {9, 10, 18, 19, 27},
		"edge": {0, 7, 63, 56, 8},
	} {
		if _, err := draw(points...); school.CodeOf(err) != school.Invalid {
			t.Errorf("%s: %v", name, err)
		}
	}
	c := scheme.BlankPattern().Deal(seeded(1))
	for length, ok := range map[int]bool{4: false, 5: true, 34: true, 35: false} {
		if _, err := c.Resolve(scheme.Reply{Tiles: c.Pages[0][:length]}); (err == nil) != ok {
			t.Errorf("%d points: %v", length, err)
		}
	}
}

func TestOnlyAWallIsOutgrown(t *testing.T) {
	want := map[string]school.SchemeID{"one face": "doodles", "small wall": "doodles", "three faces": "objects", "doodles": "objects"}
	for name, subject := range subjects() {
		if got := scheme.StrongerThan(subject(seeded(1)).board); got != want[name] {
			t.Errorf("%s moves up to %q", name, got)
		}
	}
}
