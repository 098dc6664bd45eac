package api

import (
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// Challenge is what to choose from, or to type.
type Challenge struct {
	ID         string          `json:"id" doc:"New for each challenge"`
	Scheme     school.SchemeID `json:"scheme"`
	Look       school.WallKind `json:"look,omitempty" enum:"photo,illustrated,doodle"`
	Pick       int             `json:"pick" doc:"How many picks to send; with most, the fewest"`
	Most       int             `json:"most,omitempty"`
	Ordered    bool            `json:"ordered,omitempty" doc:"The picks are a sequence"`
	Repeats    bool            `json:"repeats,omitempty" doc:"A tile may be picked more than once"`
	OnePerPage bool            `json:"onePerPage,omitempty"`
	Rows       int             `json:"rows,omitempty" doc:"The one page is a grid, row by row"`
	Columns    int             `json:"columns,omitempty"`
	Backdrop   string          `json:"backdrop,omitempty" doc:"The address of the picture behind the grid"`
	Pages      [][]Tile        `json:"pages"`
	Asks       []string        `json:"asks,omitempty" doc:"One entry for each answer to type: a question, or empty for a password or code"`
	Second     school.SchemeID `json:"second,omitempty" enum:"password,code" doc:"A second step, whose answer is sent with the first"`
}

// Tile is one picture, sound or place of a challenge.
type Tile struct {
	ID      string `json:"id"`
	URL     string `json:"url" doc:"Empty for a bare place"`
	Subject string `json:"subject,omitempty" doc:"The digit on a key, or the catalogue id of a word"`
}

type picks struct {
	Picks  []string `json:"picks,omitempty" maxItems:"64"`
	Typed  []string `json:"typed,omitempty" maxItems:"8"`
	Second string   `json:"second,omitempty" maxLength:"200"`
}

func (p picks) reply() scheme.Reply {
	return scheme.Reply{Tiles: p.Picks, Typed: p.Typed, Second: p.Second}
}

func tileOf(c scheme.Challenge, base, id string) Tile {
	if c.Bare(id) {
		return Tile{ID: id}
	}
	return Tile{id, prefix + base + "/pictures/" + id, c.Subject(id)}
}

func challengeOf(c scheme.Challenge, base string) *Challenge {
	view := &Challenge{
		ID: c.ID, Scheme: c.Scheme, Look: c.Kind, Pick: c.Pick, Most: c.Most, Ordered: c.Ordered, Repeats: c.Repeats,
		OnePerPage: c.OnePerPage, Rows: c.Rows, Columns: c.Columns, Pages: [][]Tile{}, Asks: c.Asks,
	}
	for _, page := range c.Pages {
		tiles := make([]Tile, len(page))
		for i, id := range page {
			tiles[i] = tileOf(c, base, id)
		}
		view.Pages = append(view.Pages, tiles)
	}
	if c.Backdrop != "" {
		view.Backdrop = tileOf(c, base, c.Backdrop).URL
	}
	if c.Then != nil {
		view.Second = c.Then.Scheme
	}
	return view
}
