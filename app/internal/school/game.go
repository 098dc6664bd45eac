package school

// The kinds of game.
const (
	BuiltInGame = "builtin"
	WebGame     = "web"
	ProgramGame = "program"
)

// Game is something on the shelf. It holds nothing that a child may not see.
type Game struct {
	ID   GameID `json:"id"`
	Name string `json:"name"`
	Kind string `json:"kind" enum:"builtin,web,program"`
	Icon string `json:"icon,omitempty" doc:"Stands for an added game that has no picture of its own"`
}

// Corner is a corner of the screen.
type Corner string

// The corners.
const (
	TopLeft     Corner = "top-left"
	TopRight    Corner = "top-right"
	BottomLeft  Corner = "bottom-left"
	BottomRight Corner = "bottom-right"
)

// AddedGame is a game that a school has added, with how to start it.
type AddedGame struct {
	Game
	// Program is an id in the system's application list. No command is ever
	// stored, so no file that Pawpass reads can supply one.
	Program string `json:"program,omitempty"`
	// Address is empty for a web game whose pages are kept on the tablet.
	Address string `json:"address,omitempty"`
	// Hosts are where the game may go, besides its address's own host.
	Hosts []string `json:"hosts,omitempty"`
	// Home is where the way home sits.
	Home Corner `json:"home" enum:"top-left,top-right,bottom-left,bottom-right"`
	// Client is set if the site logs children in through the hub.
	Client string `json:"client,omitempty"`
	// Edition changes whenever the game's files do.
	Edition string `json:"edition,omitempty"`
}

// Offline reports whether the game is made of pages kept on the tablet.
func (g AddedGame) Offline() bool { return g.Kind == WebGame && g.Address == "" }

// GameFiles are the bulky parts of an added game. Either may be empty.
type GameFiles struct {
	Picture []byte `json:"picture,omitempty"`
	// Pages is a zip with index.html at its top.
	Pages []byte `json:"pages,omitempty"`
}
