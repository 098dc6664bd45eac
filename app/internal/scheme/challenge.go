package scheme

import (
	"encoding/binary"
	"encoding/hex"
	"math/rand/v2"
	"slices"
	"strings"

	"pawpass/app/internal/school"
)

// Challenge is one showing of a board. Its tile ids mean nothing outside it.
type Challenge struct {
	Layout
	// ID tells one showing from the next.
	ID string
	// OnePerPage is set when each page holds one part of the secret.
	OnePerPage bool
	Pages      [][]string
	// Backdrop is the id of the picture behind the tiles, if there is one.
	Backdrop string
	Then     *Challenge

	refs     map[string]school.Ref
	subjects map[school.Ref]string
}

// Reply is an answer as the screen sends it.
type Reply struct {
	Tiles, Typed []string
	// Second is what was typed for the second step.
	Second string
}

// Deal shuffles the board under fresh ids. It does not look at which pictures
// are the secret, so nothing in the result can depend on that.
func (b Board) Deal(r *rand.Rand) Challenge {
	c := Challenge{Layout: b.Layout, OnePerPage: len(b.Groups) > 1, refs: map[string]school.Ref{}, subjects: b.Subjects}
	newID := func() string {
		var id [16]byte
		binary.BigEndian.PutUint64(id[:8], r.Uint64())
		binary.BigEndian.PutUint64(id[8:], r.Uint64())
		return hex.EncodeToString(id[:])
	}
	c.ID = newID()
	name := func(ref school.Ref) string {
		id := newID()
		c.refs[id] = ref
		return id
	}
	for _, group := range b.Groups {
		ids := make([]string, len(group))
		for place, i := range r.Perm(len(group)) {
			if b.Fixed {
				i = place
			}
			ids[place] = name(group[i])
		}
		c.Pages = slices.AppendSeq(c.Pages, slices.Chunk(ids, b.PageSize))
	}
	if b.Backdrop != "" {
		c.Backdrop = name(b.Backdrop)
	}
	if b.Then != nil {
		c.Then = new(b.Then.Deal(r))
	}
	return c
}

// Picture returns what is behind a tile.
func (c Challenge) Picture(tile string) (school.Ref, error) {
	ref, ok := c.refs[tile]
	if !ok || c.Bare(tile) {
		return "", school.Errorf(school.NotFound, "That picture is not in the current challenge.")
	}
	return ref, nil
}

// Bare reports whether a tile is only a place, with no picture or sound.
func (c Challenge) Bare(tile string) bool {
	source, _ := c.refs[tile].Split()
	return source == school.Places
}

// Subject returns the word or digit that goes with a tile, if any does.
func (c Challenge) Subject(tile string) string { return c.subjects[c.refs[tile]] }

// TilesOf returns the tiles that show these pictures, in the same order.
func (c Challenge) TilesOf(refs []school.Ref) []string {
	var tiles []string
	all := slices.Concat(c.Pages...)
	for _, ref := range refs {
		if i := slices.IndexFunc(all, func(tile string) bool { return c.refs[tile] == ref }); i >= 0 {
			tiles = append(tiles, all[i])
		}
	}
	return tiles
}

// Resolve turns a reply into an answer. It refuses only what is malformed
// whatever the secret, so a refusal tells a guesser nothing.
func (c Challenge) Resolve(r Reply) (Answer, error) {
	picks, err := c.resolveTiles(r.Tiles)
	blank := func(text string) bool { return strings.TrimSpace(text) == "" }
	switch {
	case err != nil:
		return Answer{}, err
	case len(r.Typed) != len(c.Asks) || slices.ContainsFunc(r.Typed, blank):
		return Answer{}, school.Errorf(school.Invalid, "This challenge takes %d typed answers, none of them empty.", len(c.Asks))
	case c.Then == nil && r.Second != "":
		return Answer{}, school.Errorf(school.Invalid, "This challenge has no second step. Leave that answer out.")
	case c.Then == nil:
		return Answer{Picks: picks, Typed: r.Typed}, nil
	case blank(r.Second):
		return Answer{}, school.Errorf(school.Invalid, "This challenge has a second step. Send its answer with the first.")
	}
	return Answer{Picks: picks, Typed: r.Typed, Then: &Answer{Typed: []string{r.Second}}}, nil
}

func (c Challenge) resolveTiles(tiles []string) ([]school.Ref, error) {
	if c.Most == 0 && len(tiles) != c.Pick {
		return nil, school.Errorf(school.Invalid, "The answer has %d picks. Send exactly %d.", len(tiles), c.Pick)
	}
	if c.Most > 0 && (len(tiles) < c.Pick || len(tiles) > c.Most) {
		return nil, school.Errorf(school.Invalid, "The pattern has %d points. Join %d to %d.", len(tiles), c.Pick, c.Most)
	}
	picks := make([]school.Ref, 0, len(tiles))
	for _, tile := range tiles {
		ref, ok := c.refs[tile]
		if !ok || tile == c.Backdrop {
			return nil, school.Errorf(school.Invalid, "A pick is not in the current challenge. Use the ids of the latest one.")
		}
		if !c.Repeats && slices.Contains(picks, ref) {
			return nil, school.Errorf(school.Invalid, "One picture was picked twice. Pick %d different ones.", c.Pick)
		}
		picks = append(picks, ref)
	}
	return picks, nil
}
