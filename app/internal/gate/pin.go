// Package gate stands between children and the teacher's side: the PIN, the
// slowing of wrong guesses, and the session that a right one opens.
package gate

import (
	"context"
	"strings"
	"sync"
	"time"

	"pawpass/app/internal/passhash"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// PINLength is fixed, so that the pad needs no Enter key.
const PINLength = 6

// delays are the waits after the first wrong PIN, the second, and so on. The
// last repeats: it allows 96 guesses a day, and a toddler cannot do worse.
var delays = []time.Duration{0, 0, 5 * time.Second, 15 * time.Second, time.Minute, 5 * time.Minute, 15 * time.Minute}

// Gate guards one tablet.
type Gate struct {
	store   *store.Store
	clock   school.Clock
	started time.Time

	mu      sync.Mutex
	session *Session
}

// New returns a closed gate.
func New(s *store.Store, clock school.Clock) *Gate {
	return &Gate{store: s, clock: clock, started: clock()}
}

// CheckPIN refuses a PIN that is malformed or that a child would try first.
func CheckPIN(pin string) error {
	if len(pin) != PINLength || strings.Trim(pin, "0123456789") != "" {
		return school.Errorf(school.Invalid, "The PIN must be %d digits.", PINLength)
	}
	const runs = "01234567890 09876543210"
	if pin[:4] == pin[2:] || strings.Contains(runs, pin) {
		return school.Errorf(school.Invalid, "A child would guess that PIN. Avoid runs and repeats such as 123456 or 111111.")
	}
	return nil
}

// SetPIN sets the PIN for someone who has already shown their right to. The
// first PIN comes with a recovery code; later ones keep that code and return "".
func (g *Gate) SetPIN(ctx context.Context, pin string) (recoveryCode string, err error) {
	return g.setPIN(ctx, pin, func(*store.Tx, school.Settings) error { return nil })
}

// Claim sets the first PIN from the tablet's own screen. That is allowed only
// while there are no classes, since afterwards a child may be holding it.
func (g *Gate) Claim(ctx context.Context, pin string) (*Session, string, error) {
	code, err := g.setPIN(ctx, pin, func(tx *store.Tx, settings school.Settings) error {
		if settings.PINHash != "" {
			return school.Errorf(school.Conflict, "This tablet already has a PIN.")
		}
		classes, err := tx.Classes()
		if len(classes) > 0 {
			return errNoPIN
		}
		return err
	})
	if err != nil {
		return nil, "", err
	}
	session := g.open()
	session.Linger(true)
	return session, code, nil
}

var errNoPIN = school.Errorf(school.Conflict,
	"This tablet has classes but no PIN yet. So that no child can choose it, set it with the command \"pawpass pin set\".")

// Recover sets a new PIN for someone who has the recovery code.
func (g *Gate) Recover(ctx context.Context, code, pin string) (*Session, error) {
	_, err := g.setPIN(ctx, pin, func(tx *store.Tx, _ school.Settings) error { return tx.CheckRecoveryCode(code) })
	if err != nil {
		return nil, err
	}
	return g.open(), nil
}

func (g *Gate) setPIN(ctx context.Context, pin string, may func(*store.Tx, school.Settings) error) (code string, err error) {
	if err := CheckPIN(pin); err != nil {
		return "", err
	}
	err = g.store.Update(ctx, func(tx *store.Tx) error {
		settings, err := tx.Settings()
		if err != nil {
			return err
		}
		if err := may(tx, settings); err != nil {
			return err
		}
		if settings.PINHash == "" {
			if code, err = tx.NewRecoveryCode(); err != nil {
				return err
			}
		}
		if settings.PINHash, err = passhash.Make(pin); err != nil {
			return err
		}
		if err := tx.PutSettings(settings); err != nil {
			return err
		}
		return tx.Append(school.Event{At: g.clock(), Kind: school.PINProved, Tablet: settings.Tablet.ID})
	})
	return code, err
}

// Enter opens a session for the right PIN. Each try is in the log before it is
// answered, so restarting forgives none.
func (g *Gate) Enter(ctx context.Context, pin string) (*Session, error) {
	right := false
	err := g.store.Update(ctx, func(tx *store.Tx) error {
		settings, err := tx.Settings()
		if err != nil {
			return err
		}
		if settings.PINHash == "" {
			return errNoPIN
		}
		wait, err := g.Delay(tx)
		if err != nil {
			return err
		}
		if wait > 0 {
			return school.Errorf(school.TooSoon,
				"Too many wrong PINs. Wait %v, or use the recovery code.", (wait + time.Second - 1).Truncate(time.Second))
		}
		kind := school.PINMissed
		if right = passhash.Matches(pin, settings.PINHash); right {
			kind = school.PINProved
		}
		return tx.Append(school.Event{At: g.clock(), Kind: kind, Tablet: settings.Tablet.ID})
	})
	if err != nil {
		return nil, err
	}
	if !right {
		return nil, school.Errorf(school.Unauthorized, "That is not the PIN. Try again.")
	}
	return g.open(), nil
}

// Delay returns how long it is until a PIN may be tried.
func (g *Gate) Delay(tx *store.Tx) (time.Duration, error) {
	since, err := tx.LastSeq(school.PINProved, "")
	if err != nil {
		return 0, err
	}
	misses, err := tx.Events(store.Filter{Kinds: []school.EventKind{school.PINMissed}, AfterSeq: since})
	if len(misses) == 0 {
		return 0, err
	}
	now, last := g.clock(), misses[len(misses)-1].At
	// A flat clock battery must not shut the teacher out for years.
	if last.After(now) {
		last = g.started
	}
	delay := delays[min(len(misses), len(delays))-1]
	return min(delay, max(0, delay-now.Sub(last))), nil
}
