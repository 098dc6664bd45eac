// Package game lists what a child can play, and starts, watches and stops it.
package game

import (
	"context"
	"slices"
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Launcher starts the games that run outside the kiosk's own page.
type Launcher interface {
	// Launch returns at once. Its errors are fit to show a grown-up.
	Launch(ctx context.Context, child school.ChildID, game school.Game) (Running, error)
}

// Running is a game that is in front of the kiosk.
type Running interface {
	// Done is closed when the child has gone home, or the game has ended by itself.
	Done() <-chan struct{}
	// Err says, after Done, why the game failed; nil if it did not.
	Err() error
	// Idle is how long it is since the child last touched the game.
	Idle() time.Duration
	// Warn shows or hides, over the game, the picture that says it will soon close.
	Warn(on bool)
	// HomeBySwitch lets a long press of a switch go home. It is not for every child, because games use those keys.
	HomeBySwitch()
	// Stop ends all of the game and waits until it has gone. It may be called twice.
	Stop()
}

// All returns every game, in shelf order.
func All(tx *store.Tx) ([]school.Game, error) {
	added, err := tx.AddedGames()
	games := slices.Clone(builtIn)
	for _, g := range added {
		games = append(games, g.Game)
	}
	return games, err
}

// Shelf returns the games that a class is offered.
func Shelf(tx *store.Tx, class school.Class) ([]school.Game, error) {
	games, err := All(tx)
	return slices.DeleteFunc(games, func(g school.Game) bool { return slices.Contains(class.HiddenGames, g.ID) }), err
}

// Find returns the game with this id.
func Find(tx *store.Tx, id school.GameID) (school.Game, error) {
	games, err := All(tx)
	if err != nil {
		return school.Game{}, err
	}
	i := slices.IndexFunc(games, func(g school.Game) bool { return g.ID == id })
	if i < 0 {
		return school.Game{}, school.Errorf(school.NotFound, "There is no game %q. \"pawpass games\" lists them.", id)
	}
	return games[i], nil
}
