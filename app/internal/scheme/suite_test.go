package scheme_test

// Every scheme passes these tests, and those of login/methods_test.go.

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"

	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

var noon = scheme.Moment{Now: time.Date(2026, 3, 2, 12, 0, 0, 0, time.UTC)}

// subject is a board with the answer of the child who owns it.
type subject struct {
	board scheme.Board
	right scheme.Answer
}

func picked(b scheme.Board) subject { return subject{b, scheme.Answer{Picks: b.Secret}} }

func typed(id school.SchemeID, secret school.Secret, text string) subject {
	return subject{boardOf(id, secret), scheme.Answer{Typed: []string{text}}}
}

// subjects make a child of each scheme, whose secret depends on the generator.
func subjects() map[string]func(*rand.Rand) subject {
	wall := func(id school.SchemeID, size, picks int) func(*rand.Rand) subject {
		return func(r *rand.Rand) subject {
			b := must(onWall(id, size, picks))
			b.Secret = sample(r, b)
			return picked(b)
		}
	}
	assigned := func(id school.SchemeID, grid school.Grid) func(*rand.Rand) subject {
		return func(r *rand.Rand) subject { return picked(boardOf(id, assign(id, r, grid))) }
	}
	all := map[string]func(*rand.Rand) subject{
		"one face": wall(scheme.Faces, 24, 1), "three faces": wall(scheme.Faces, 24, 3), "small wall": wall(scheme.Faces, 13, 1),
		"doodles":      wall(scheme.Doodles, 24, 2),
		"four of five": assigned(scheme.TilesObjects, school.Grid{Rows: 6, Columns: 8, Count: 5, Forgiving: true}),
		"small scene":  assigned(scheme.TilesScene, school.Grid{Rows: 4, Columns: 5, Count: 3}),
		"small words":  assigned(scheme.TilesWords, school.Grid{Rows: 5, Columns: 4, Count: 4, Forgiving: true}),
		"pattern": func(r *rand.Rand) subject {
			return picked(boardOf(scheme.Pattern, must(draw(r.Perm(64)[:8+r.IntN(20)]...))))
		},
		"questions": func(r *rand.Rand) subject {
			answer := fmt.Sprint("flat ", r.Uint32())
			return typed(scheme.Questions, must(scheme.NewQuestions([]school.Question{{Text: "Where?", Answers: []string{answer}}})), answer)
		},
		"password": func(r *rand.Rand) subject {
			text := fmt.Sprint("otter ", r.Uint64())
			return typed(scheme.Password, must(scheme.NewPassword(text)), text)
		},
		"code": func(r *rand.Rand) subject {
			key := make([]byte, 32)
			for i := range key {
				key[i] = byte('A' + r.IntN(26))
			}
			return typed(scheme.Code, school.Secret{CodeKey: string(key)}, must(totp.GenerateCode(string(key), noon.Now)))
		},
	}
	for _, s := range scheme.All() {
		if id := s.Facts().ID; scheme.IsAssigned(id) {
			all[string(id)] = assigned(id, school.Grid{})
		}
	}
	return all
}

func eachSubject(t *testing.T, test func(*testing.T, func(*rand.Rand) subject)) {
	for name, child := range subjects() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, child)
		})
	}
}

// sample is a guess by someone who knows the scheme and sees the board.
func sample(r *rand.Rand, b scheme.Board) []school.Ref {
	picks := make([]school.Ref, 0, b.Pick)
	for len(picks) < b.Pick {
		group := b.Groups[min(len(picks), len(b.Groups)-1)]
		if pick := group[r.IntN(len(group))]; b.Repeats || !slices.Contains(picks, pick) {
			picks = append(picks, pick)
		}
	}
	return picks
}

func shown(b scheme.Board, c scheme.Challenge) []int {
	tiles := slices.Concat(c.Pages...)
	var places []int
	for _, tile := range c.TilesOf(slices.Concat(b.Groups...)) {
		places = append(places, slices.Index(tiles, tile))
	}
	return places
}

func TestTheSuiteHasEverySchemeWithASecret(t *testing.T) {
	tested := map[school.SchemeID]bool{scheme.Approval: true}
	for _, child := range subjects() {
		tested[child(seeded(1)).board.Scheme] = true
	}
	for _, s := range scheme.All() {
		_, err := s.Board(school.Secret{}, school.Wall{})
		if facts := s.Facts(); !tested[facts.ID] || len(facts.Suits) == 0 || (err == nil) != (facts.ID == scheme.Approval) {
			t.Errorf("%s: tested %v, suits %v; with no secret: %v", facts.ID, tested[facts.ID], facts.Suits, err)
		}
	}
}

func TestTheRightAnswerPassesAndNoOtherChildsDoes(t *testing.T) {
	eachSubject(t, func(t *testing.T, child func(*rand.Rand) subject) {
		own, other := child(seeded(1)), child(seeded(2))
		c := own.board.Deal(seeded(1))
		answer := must(c.Resolve(scheme.Reply{Tiles: c.TilesOf(own.right.Picks), Typed: own.right.Typed}))
		if !own.board.Judge(answer, noon).Right {
			t.Error("the right answer fails")
		}
		for _, wrong := range []scheme.Answer{other.right, {}, {Typed: []string{""}}, {Picks: slices.Concat(own.board.Groups...)}} {
			if own.board.Judge(wrong, noon).Right {
				t.Errorf("%v passes", wrong)
			}
		}
	})
}

func TestEveryChallengeShowsTheSamePicturesUnderFreshIDs(t *testing.T) {
	eachSubject(t, func(t *testing.T, child func(*rand.Rand) subject) {
		board, seen := child(seeded(1)).board, map[string]bool{}
		for range 100 {
			c := board.Deal(scheme.NewRand())
			tiles := slices.Concat(c.Pages...)
			if len(tiles) != len(slices.Concat(board.Groups...)) || len(shown(board, c)) != len(tiles) {
				t.Fatalf("shown %v of %v", shown(board, c), board.Groups)
			}
			for _, tile := range tiles {
				if seen[tile] {
					t.Fatalf("the id %s came twice", tile)
				}
				seen[tile] = true
			}
		}
	})
}

// Tiles that keep their places rely on the assigning being even; the others on the shuffle.
func TestTheSecretIsEquallyLikelyInEveryPosition(t *testing.T) {
	eachSubject(t, func(t *testing.T, child func(*rand.Rand) subject) {
		const deals = 2000
		r, counts := seeded(2), map[int]int{}
		board := child(r).board
		if board.Secrets == 0 || len(board.Groups) == 0 {
			t.Skip("its owner chooses the secret")
		}
		for range deals {
			if board.Fixed {
				board = child(r).board
			}
			c := board.Deal(r)
			counts[slices.Index(slices.Concat(c.Pages...), c.TilesOf(board.Secret)[0])]++
		}
		checkEven(t, counts, len(board.Groups[0]), deals)
	})
}

func TestAChallengeIsTheSameWhateverTheSecret(t *testing.T) {
	eachSubject(t, func(t *testing.T, child func(*rand.Rand) subject) {
		board, other := child(seeded(1)).board, child(seeded(2)).board
		// Children are shown different things, so give the other this one's.
		other.Groups, other.Subjects = board.Groups, board.Subjects
		for seed := range uint64(20) {
			if !reflect.DeepEqual(board.Deal(seeded(seed)), other.Deal(seeded(seed))) {
				t.Fatalf("seed %d: the deal depends on the secret", seed)
			}
		}
	})
}
