package link

import (
	"context"
	"crypto/x509"
	"errors"
	"strings"
	"sync/atomic"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/transfer"
	"pawpass/app/internal/version"
)

// Pair joins the hub at an address, and fetches the tablet's classes. Once the
// hub has taken the code the tablet stays paired, and goes on by itself after any failure.
func (l *Link) Pair(ctx context.Context, address, code string) error {
	if address = strings.TrimSpace(address); !strings.Contains(address, "://") {
		address = "https://" + address
	}
	site, err := approval.CheckAddress(address)
	if err != nil {
		return err
	}
	state, request := school.Link{URL: site.Scheme + "://" + site.Host}, wire.Pairing{Code: school.TidyCode(code), Version: version.Full()}
	if err := l.Store.View(ctx, func(tx *store.Tx) error { return describe(tx, &request) }); err != nil {
		return err
	}
	var accept func(*x509.Certificate) bool
	var pin atomic.Pointer[[]byte]
	if short, _, _ := strings.Cut(request.Code, wire.TokenMark); len(short) > wire.SecretLength {
		secret, vouch := short[:wire.SecretLength], short[wire.SecretLength:]
		accept = func(c *x509.Certificate) bool {
			pin.Store(new(wire.PinOf(c)))
			return school.TidyCode(wire.Vouch(secret, wire.PinOf(c))) == vouch
		}
	}
	var welcome wire.Welcome
	hub := newClient(state.URL, "", accept)
	defer hub.http.CloseIdleConnections()
	if err := hub.call(ctx, callPatience, "pair", request, &welcome); errors.Is(err, errCertificate) {
		return school.Errorf(school.Invalid, "The code does not fit the hub at that address. Check both, letter by letter.")
	} else if err != nil {
		return err
	}
	if welcome.Key == "" {
		return unreachable(errors.New("something else answered"))
	}
	if state.Key, state.Bringing, state.Heard = welcome.Key, request.Bringing, l.Clock(); pin.Load() != nil {
		state.Pin = *pin.Load()
	}
	err = l.Store.Update(ctx, func(tx *store.Tx) error {
		return errors.Join(tx.EditSettings(func(s *school.Settings) error {
			s.Tablet = welcome.Tablet
			return nil
		}), tx.Pair(state))
	})
	if err != nil {
		return err
	}
	return l.Sync(ctx)
}

func describe(tx *store.Tx, request *wire.Pairing) error {
	part, partErr := tx.Part()
	settings, settingsErr := tx.Settings()
	classes, classesErr := tx.Classes()
	games, gamesErr := tx.AddedGames()
	voices, voicesErr := tx.Voices()
	if part != store.Alone {
		return store.ErrNotAlone
	}
	request.Tablet, request.Bringing = settings.Tablet, len(classes)+len(games)+len(voices) > 0
	return errors.Join(partErr, settingsErr, classesErr, gamesErr, voicesErr)
}

func (l *Link) bring(ctx context.Context, hub *client) error {
	luggage, err := store.Read(ctx, l.Store, transfer.Luggage)
	if err != nil {
		return err
	}
	luggage.Settings.PINHash = ""
	if err := hub.call(ctx, bulkPatience, "classes", luggage, &struct{}{}); err != nil {
		return err
	}
	return l.edit(ctx, hub.key, func(_ *store.Tx, link *school.Link) error {
		link.Bringing = false
		return nil
	})
}

// Unpair wipes the tablet's copy without the hub's word, for when the hub is gone. It first tries to send what is unsent.
// Classes that the hub has yet to take are the only copy, so the tablet keeps them.
func (l *Link) Unpair(ctx context.Context, loseUnsent bool) error {
	_ = l.Sync(ctx) // What is left is counted next.
	var bringing bool
	err := l.Store.View(ctx, func(tx *store.Tx) error {
		state, err := tx.Link()
		if err == nil && state.URL == "" {
			return school.Errorf(school.Conflict, "This tablet is not paired with a hub.")
		}
		owed, owedErr := tx.Owed()
		if bringing = state.Bringing; owed > 0 && !bringing && !loseUnsent {
			return school.Errorf(school.Conflict, "The hub has yet to get %d of this tablet's records. Connect it, or use --lose-unsent.", owed)
		}
		return errors.Join(err, owedErr)
	})
	if err != nil {
		return err
	}
	return l.inTurn(ctx, func() error {
		if bringing {
			return l.Store.Update(ctx, (*store.Tx).StandAlone)
		}
		return l.wipe(ctx)
	})
}

func (l *Link) wipe(ctx context.Context) error {
	ctx = context.WithoutCancel(ctx)
	l.LogOut(ctx)
	if err := l.Store.Update(ctx, (*store.Tx).Unpair); err != nil {
		return err
	}
	l.told.noPetitions, l.told.programs = false, false
	return l.Forget(ctx)
}
