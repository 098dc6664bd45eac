package oidc

import (
	"sync"
	"time"

	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/store"
)

// Likenesses are the pictures that a parent compares.
var Likenesses = likenesses

// ChallengeOf lets a test see what is behind the tiles, as the child does by looking.
// It reads the board unless it is given one.
func ChallengeOf(tx *store.Tx, id string, now time.Time, given login.Trial) (*scheme.Challenge, error) {
	f, err := flows.Get(tx, id, now)
	t := trial{given, f.Board}
	if err == nil && !given.Open {
		t, err = (&work{Tx: tx, records: new(sync.Map)}).trial(f.Login.Child)
	}
	return f.deal(t), err
}
