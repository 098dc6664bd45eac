package scheme

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"reflect"
	"slices"
	"time"

	"pawpass/app/internal/school"
)

const (
	wallPageSize = 6
	// strongOdds is what the odds against a guess must exceed to count as strong.
	strongOdds = 1000
)

// Layout is all that a challenge says about its board. Nothing in it may
// depend on which of the board's secrets is the child's.
type Layout struct {
	Scheme school.SchemeID
	Kind   school.WallKind
	// Pick is how many picks an answer has; with Most, the least that it has.
	Pick, Most int
	// Ordered picks are a sequence, in which Repeats allows one tile twice.
	Ordered, Repeats bool
	Rows, Columns    int
	// Asks has one entry for each thing to be typed: a question's words, or "".
	Asks []string
}

// Board is the fixed material of one child's challenges.
type Board struct {
	Layout
	Odds
	// Groups are shuffled each on its own, unless Fixed, then cut into pages.
	Groups   [][]school.Ref
	Fixed    bool
	PageSize int
	Backdrop school.Ref
	// Subjects names the tiles that are shown with their word or digit.
	Subjects map[school.Ref]string
	Secret   []school.Ref
	// Then is a second step, judged together with this one.
	Then *Board

	// spare is how many picks may be wrong.
	spare int
	// chosenWell is set where the odds cannot be said, but weak secrets are refused.
	chosenWell bool
	typed      typedSecret
}

// typedSecret judges what is typed.
type typedSecret interface {
	judge(typed []string, at Moment) Verdict
}

// Answer is what a child gave, with tile ids turned into pictures.
type Answer struct {
	Picks []school.Ref
	Typed []string
	Then  *Answer
}

// Moment is what a time-based code is judged by.
type Moment struct {
	Now time.Time
	// LastCode is the period of the latest code that the child has used.
	LastCode int64
}

// Verdict is the judgement of a whole answer. It does not say which part was wrong.
type Verdict struct {
	Right bool
	// Mark is equal for two wrong answers only if they are the same guess.
	Mark string
	// Code is the period of the code in a right answer, which is now used.
	Code int64
}

// Judge judges both steps whatever the first comes to, so that neither the
// result nor the time taken lets them be guessed one at a time.
func (b Board) Judge(a Answer, at Moment) Verdict {
	var v Verdict
	switch {
	case b.typed != nil:
		v = b.typed.judge(a.Typed, at)
	case b.Ordered:
		v = Verdict{Right: b.Accepts(a.Picks), Mark: fingerprint(a.Picks)}
	default:
		v = Verdict{Right: b.Accepts(a.Picks), Mark: fingerprint(slices.Sorted(slices.Values(a.Picks)))}
	}
	if b.Then != nil {
		then := b.Then.Judge(*cmp.Or(a.Then, &Answer{}), at)
		v = Verdict{v.Right && then.Right, fingerprint([]string{v.Mark, then.Mark}), max(v.Code, then.Code)}
	}
	if !v.Right {
		v.Code = 0
	}
	return v
}

// Accepts reports whether picks that a challenge has resolved are the secret.
func (b Board) Accepts(picks []school.Ref) bool {
	if len(b.Secret) == 0 || len(picks) != len(b.Secret) {
		return false
	}
	missing := 0
	for i, ref := range b.Secret {
		if (b.Ordered && picks[i] != ref) || !slices.Contains(picks, ref) {
			missing++
		}
	}
	return missing <= b.spare
}

func fingerprint[T ~string](parts []T) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%q", parts))
	return hex.EncodeToString(sum[:16])
}

// Exact returns the board with no wrong pick forgiven, so that all of a secret is learnt.
func (b Board) Exact() Board {
	b.spare = 0
	return b
}

// Strong reports whether a guesser has so little chance that a child can be
// allowed many slips.
func (b Board) Strong() bool { return b.chosenWell || b.Then != nil || b.OneIn() > strongOdds }

// Same reports whether a challenge dealt from one board can be judged by the other.
func (b Board) Same(other Board) bool { return reflect.DeepEqual(b, other) }

var errNoSecret = school.Errorf(school.Conflict, "No secret yet. Take the child through enrolment.")

// wallBoard is the board of every scheme whose secret hangs on a wall.
func wallBoard(id school.SchemeID, secret school.Secret, wall school.Wall) (Board, error) {
	if len(secret.Pictures) == 0 {
		return Board{}, errNoSecret
	}
	if len(wall.Slots) < school.SmallestWall {
		return Board{}, school.Errorf(school.Conflict,
			"The wall has only %d of the %d pictures needed to hide this photo among. "+
				"Add more families' photos or filler faces, or give the child an illustrated face.",
			len(wall.Slots), school.SmallestWall)
	}
	return Board{
		Layout: Layout{Scheme: id, Kind: wall.Kind, Pick: len(secret.Pictures)},
		Odds:   oneOf(choose(len(wall.Slots), len(secret.Pictures))),
		Groups: [][]school.Ref{wall.Refs()}, PageSize: wallPageSize, Secret: secret.Pictures,
	}, nil
}
