package school

import "time"

// BelongingKind says what a Belonging holds.
type BelongingKind string

// The kinds of belonging.
const (
	Progress   BelongingKind = "progress"
	Painting   BelongingKind = "painting"
	SavedLogin BelongingKind = "saved-login"
)

// Belonging is something kept for one child. It goes wherever the child is
// copied or backed up, goes when they do, and does not expire with history.
type Belonging struct {
	ID    string        `json:"id"`
	Child ChildID       `json:"child"`
	Kind  BelongingKind `json:"kind"`
	Game  GameID        `json:"game,omitempty"`
	At    time.Time     `json:"at"`
	// Edition changes with each write, so that a hub and a tablet can tell whether they differ.
	Edition string `json:"edition,omitempty"`
	// Data is JSON or a picture, as the kind's own package wrote it.
	Data []byte `json:"data"`
}
