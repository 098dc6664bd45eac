package scheme_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"

	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// answers lists every answer that a guesser who knows the scheme would try.
func answers(board scheme.Board, picks []school.Ref, from int, try func([]school.Ref)) {
	if len(picks) == board.Pick {
		try(picks)
		return
	}
	group := board.Groups[min(len(picks), len(board.Groups)-1)]
	if len(board.Groups) > 1 || board.Repeats {
		from = 0
	}
	for i := from; i < len(group); i++ {
		answers(board, append(picks, group[i]), i+1, try)
	}
}

func eachWithOdds(t *testing.T, test func(*testing.T, func(*rand.Rand) subject)) {
	eachSubject(t, func(t *testing.T, child func(*rand.Rand) subject) {
		if board := child(seeded(1)).board; board.Secrets == 0 || len(board.Groups) == 0 {
			t.Skip("it has no odds, or is typed")
		}
		test(t, child)
	})
}

func TestExactlyTheStatedNumberOfAllAnswersPass(t *testing.T) {
	eachWithOdds(t, func(t *testing.T, child func(*rand.Rand) subject) {
		board := child(seeded(1)).board
		var counted scheme.Odds
		answers(board, make([]school.Ref, 0, board.Pick), 0, func(picks []school.Ref) {
			if counted.Secrets++; board.Accepts(picks) {
				counted.Passing++
			}
		})
		if counted != board.Odds {
			t.Errorf("counted %+v, but the odds say %+v", counted, board.Odds)
		}
	})
	if odds := scheme.GridOdds(school.Grid{Rows: 6, Columns: 8, Count: 5, Forgiving: true}); odds != (scheme.Odds{Secrets: 1712304, Passing: 216}) {
		t.Errorf("four of five: %+v", odds)
	}
}

func TestAGuesserGetsInAsOftenAsTheOddsSay(t *testing.T) {
	eachWithOdds(t, func(t *testing.T, child func(*rand.Rand) subject) {
		const children, wantedHits, mostGuesses = 100, 200, 8_000_000
		r, hits := seeded(3), 0
		odds := child(r).board.Odds
		each := min(wantedHits*odds.OneIn(), mostGuesses) / children
		for range children {
			board := child(r).board
			for range each {
				if board.Accepts(sample(r, board)) {
					hits++
				}
			}
		}
		expected := float64(each*children*odds.Passing) / float64(odds.Secrets)
		t.Logf("%d of %d guesses passed; the odds say %.1f", hits, each*children, expected)
		if hits == 0 || math.Abs(float64(hits)-expected) > 3.5*math.Sqrt(expected) {
			t.Error("those do not agree")
		}
	})
}

func TestAGuesserOfEveryCodeGetsInAsOftenAsTheOddsSay(t *testing.T) {
	t.Parallel()
	board := subjects()["code"](seeded(1)).board
	var passing int64
	for code := range board.Secrets {
		if board.Judge(scheme.Answer{Typed: []string{fmt.Sprintf("%06d", code)}}, noon).Right {
			passing++
		}
	}
	if passing != board.Passing {
		t.Errorf("%d codes pass, but the odds say %d", passing, board.Passing)
	}
}

// The key and the code are from appendix B of RFC 6238.
func TestACodeIsTheStandardOneAndLastsAPeriodEitherSide(t *testing.T) {
	const key = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ"
	board, at := boardOf(scheme.Code, school.Secret{CodeKey: key}), time.Unix(1234567890, 0)
	if !board.Judge(scheme.Answer{Typed: []string{" 005 924"}}, scheme.Moment{Now: at}).Right {
		t.Error("the standard's code fails")
	}
	for periods := -3; periods <= 3; periods++ {
		code := must(totp.GenerateCode(key, at.Add(time.Duration(periods)*30*time.Second)))
		if got := board.Judge(scheme.Answer{Typed: []string{code}}, scheme.Moment{Now: at}).Right; got != (periods*periods <= 1) {
			t.Errorf("%d periods out: passes %v", periods, got)
		}
	}
}

func TestTheManualGivesEachSchemesOdds(t *testing.T) {
	manual := strings.ReplaceAll(string(must(os.ReadFile("../../../docs/security.md"))), ",", "")
	want := map[school.SchemeID]int64{
		"faces": 24, "doodles": 276, "objects": 6561, "picture-pin": 10_000, "sounds": 1296, "code": 1_000_000,
		"tiles-objects": 1_712_304, "tiles-words": 1_712_304, "tiles-scene": 1_712_304,
	}
	for _, s := range scheme.All() {
		facts := s.Facts()
		row := regexp.MustCompile("(?m)^\\| `" + string(facts.ID) + "` .*").FindString(manual)
		if facts.Secrets != want[facts.ID] || row == "" || strings.Contains(row, fmt.Sprintf("| 1 in %d ", facts.OneIn())) != (facts.Secrets > 0) {
			t.Errorf("%s has the odds %+v, and the manual says %q", facts.ID, facts.Odds, row)
		}
	}
}
