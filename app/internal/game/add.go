package game

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"pawpass/app/internal/game/program"
	"pawpass/app/internal/game/web"
	"pawpass/app/internal/pack/container"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const longestID = 32

// Icons can stand for an added game that has no picture.
var Icons = []string{
	"puzzle-piece", "rocket", "teddy-bear", "soccer-ball", "books", "abacus",
	"crayon", "automobile", "sailboat", "balloon", "rainbow", "glowing-star",
}

// Corners are where the way home can sit.
var Corners = []school.Corner{school.TopLeft, school.TopRight, school.BottomLeft, school.BottomRight}

// Draft is a game that is not saved yet.
type Draft struct {
	school.AddedGame
	Files school.GameFiles
}

// FromProgram drafts a game from the application list's entry with this id or name.
func FromProgram(wanted string) (Draft, error) {
	p, err := program.Find(wanted)
	if err != nil {
		return Draft{}, err
	}
	g := school.AddedGame{Game: school.Game{Name: p.Name, Kind: school.ProgramGame}, Program: p.ID, Home: p.HomeCorner()}
	return Draft{g, school.GameFiles{Picture: p.Icon()}}, nil
}

// FromAddress drafts a web game, named after its host.
func FromAddress(typed string) (Draft, error) {
	u, err := web.Parse(typed)
	if err != nil {
		return Draft{}, err
	}
	name := strings.TrimPrefix(u.Hostname(), "www.")
	return Draft{AddedGame: school.AddedGame{Game: school.Game{Name: name, Kind: school.WebGame}, Address: u.String()}}, nil
}

// SetPicture gives the game a cleaned copy of a picture file.
func (d *Draft) SetPicture(file []byte) error {
	clean, err := picture.Tile(file)
	if err != nil {
		return school.Errorf(school.Invalid, "The game's picture cannot be used: %w", err)
	}
	d.Files.Picture, d.Icon = clean.Data, ""
	return nil
}

// SetPictureFrom is SetPicture for a file's path.
func (d *Draft) SetPictureFrom(path string) error {
	c, err := container.Open(path)
	if err != nil {
		return err
	}
	return d.SetPictureIn(c)
}

// SetPictureIn is SetPicture for a file that is open, which it closes.
func (d *Draft) SetPictureIn(c *container.Container) error {
	defer c.Close()
	if len(c.Files) != 1 {
		return school.Errorf(school.Invalid, "%s is not one picture. Choose a JPEG, PNG or WebP file.", c.Name)
	}
	file, err := c.Files[0].Read()
	if err != nil {
		return err
	}
	return d.SetPicture(file)
}

// Add saves a new game on the shelves of these classes; with none, of all.
func Add(tx *store.Tx, d Draft, classes ...school.ClassID) (school.AddedGame, error) {
	all, err := All(tx)
	if err != nil {
		return school.AddedGame{}, err
	}
	d.ID = freeID(all, d.Name)
	if len(d.Files.Picture) == 0 && d.Icon == "" {
		uses := map[string]int{}
		for _, g := range all {
			uses[g.Icon]++
		}
		d.Icon = slices.MinFunc(Icons, func(a, b string) int { return uses[a] - uses[b] })
	}
	added, err := Save(tx, d)
	if err != nil {
		return added, err
	}
	classes = slices.DeleteFunc(slices.Clone(classes), func(c school.ClassID) bool { return c == "" })
	for _, class := range classes {
		if _, err := tx.Class(class); err != nil {
			return added, err
		}
	}
	return added, showWhere(tx, d.ID, func(c school.ClassID) bool { return len(classes) == 0 || slices.Contains(classes, c) })
}

var notInID = regexp.MustCompile(`[^a-z0-9]+`)

// freeID comes from the name, so that it is easy to type, and so that a class
// copied to a tablet with the same games keeps its rules and saved logins.
func freeID(all []school.Game, name string) school.GameID {
	words := notInID.ReplaceAllString(strings.ToLower(name), "-")
	id := school.GameID(strings.Trim(words[:min(len(words), longestID)], "-"))
	if id == "" || slices.ContainsFunc(all, func(g school.Game) bool { return g.ID == id }) {
		id = cmp.Or(id, "game") + "-" + school.NewID[school.GameID]()[:8]
	}
	return id
}

// Save checks and stores a game. Files that the draft lacks stay as they are.
func Save(tx *store.Tx, d Draft) (school.AddedGame, error) {
	g := d.AddedGame
	all, err := All(tx)
	if err != nil {
		return g, err
	}
	if g.Name, err = school.CleanName("game", g.Name); err != nil {
		return g, err
	}
	if g.Hosts, err = web.CleanHosts(g.Hosts); err != nil {
		return g, err
	}
	g.Home = cmp.Or(g.Home, school.TopLeft)
	switch other, taken := Named(all, g.Name); {
	case taken && other.ID != g.ID:
		return g, school.Errorf(school.Conflict, "There is already a game called %q. Choose another name, or remove that one.", other.Name)
	case g.Icon != "" && !slices.Contains(Icons, g.Icon):
		return g, school.Errorf(school.Invalid, "There is no game picture %q. Choose one of: %s.", g.Icon, strings.Join(Icons, ", "))
	case !slices.Contains(Corners, g.Home):
		return g, school.Errorf(school.Invalid, "%q is not a corner. Choose top-left, top-right, bottom-left or bottom-right.", g.Home)
	case len(g.Hosts) > 0 && g.Address == "":
		return g, school.Errorf(school.Invalid, "Only a game with a web address can be allowed other sites.")
	}
	return g, tx.PutGame(g, d.Files)
}

// Named finds a game by name, whatever the letter case.
func Named(games []school.Game, name string) (school.Game, bool) {
	name = strings.Join(strings.Fields(name), " ")
	i := slices.IndexFunc(games, func(g school.Game) bool { return strings.EqualFold(g.Name, name) })
	if i < 0 {
		return school.Game{}, false
	}
	return games[i], true
}

// Added returns a game that can be changed, which a built-in one cannot.
func Added(tx *store.Tx, id school.GameID) (school.AddedGame, error) {
	g, err := Find(tx, id)
	if err != nil {
		return school.AddedGame{}, err
	}
	if g.Kind == school.BuiltInGame {
		return school.AddedGame{}, school.Errorf(school.Invalid, "%s is built in. It can only be taken off a class's shelf.", g.Name)
	}
	return tx.AddedGame(id)
}
