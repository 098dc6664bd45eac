package kiosktest

import (
	"slices"

	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// Tap starts a login.
func (k *Tablet) Tap(child school.ChildID) login.State {
	k.t.Helper()
	state, err := k.Logins.Start(k.t.Context(), child, "")
	Check(k.t, err)
	return state
}

// Answer sends picks.
func (k *Tablet) Answer(visit login.State, picks []string) login.State {
	k.t.Helper()
	return k.Reply(visit, scheme.Reply{Tiles: picks})
}

// Reply sends any answer.
func (k *Tablet) Reply(visit login.State, reply scheme.Reply) login.State {
	k.t.Helper()
	state, err := k.Logins.Answer(k.t.Context(), visit.ID, reply)
	Check(k.t, err)
	return state
}

// Look returns a visit as it is now, without counting as a touch.
func (k *Tablet) Look(visit login.State) login.State {
	k.t.Helper()
	state, err := k.Logins.Watch(k.t.Context(), visit.ID, -1, 0)
	Check(k.t, err)
	return state
}

// LogIn taps the child's animal and answers rightly.
func (k *Tablet) LogIn(child school.ChildID) login.State {
	k.t.Helper()
	visit := k.Tap(child)
	return k.Reply(visit, k.RightReply(child, visit.Challenge))
}

// Miss taps the child's animal and gives wrong answer number n.
func (k *Tablet) Miss(child school.ChildID, n int) login.State {
	k.t.Helper()
	visit := k.Tap(child)
	return k.Reply(visit, k.WrongReply(child, visit.Challenge, n))
}

// Right returns the tiles that show the child's secret.
func (k *Tablet) Right(child school.ChildID, c *scheme.Challenge) []string {
	k.t.Helper()
	return k.tiles(c, k.Child(child).Secret.Pictures)
}

// Wrong returns the secret with one picture changed. The same n always picks
// the same pictures, and another n picks others.
func (k *Tablet) Wrong(child school.ChildID, c *scheme.Challenge, n int) []string {
	k.t.Helper()
	board := k.Board(child)
	for page, group := range board.Groups {
		decoys := slices.DeleteFunc(slices.Clone(group), func(ref school.Ref) bool { return slices.Contains(board.Secret, ref) })
		if n < len(decoys) {
			picks := slices.Clone(board.Secret)
			picks[page] = decoys[n]
			return k.tiles(c, picks)
		}
		n -= len(decoys)
	}
	k.t.Fatal("the board has too few wrong answers")
	return nil
}

func (k *Tablet) tiles(c *scheme.Challenge, refs []school.Ref) []string {
	k.t.Helper()
	if c == nil {
		k.t.Fatal("there is no challenge to answer")
		return nil
	}
	return c.TilesOf(refs)
}
