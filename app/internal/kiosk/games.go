package kiosk

import (
	"cmp"
	"context"
	"log/slog"
	"time"

	"pawpass/app/internal/game"
	"pawpass/app/internal/game/program"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// UseScreen lets the tablet start programs and web games. Call it before Start.
func (k *Kiosk) UseScreen(screen game.Screen) {
	if screen != nil {
		k.Logins.Launcher = &game.Outside{Store: k.Store, Screen: screen, HandOff: k.Link.HandOff}
	}
}

func installed() (programs []school.Program) {
	for _, p := range program.List() {
		programs = append(programs, school.Program{ID: p.ID, Name: p.Name, Preset: p.Preset, Home: p.HomeCorner()})
	}
	return programs
}

// hubUndoTime outlasts any undo that a teacher has open on a hub.
const hubUndoTime = time.Hour

// HomeSweeper returns a function that deletes the home folders of removed
// children and games, once no teacher could undo the removal.
func (k *Kiosk) HomeSweeper(ctx context.Context) func() {
	swept, strays := int64(-1), map[string]time.Time{}
	return func() {
		revision, err := store.Read(ctx, k.Store, (*store.Tx).Revision)
		if err != nil || (revision == swept && len(strays) == 0) || k.Gate.Current() != nil {
			return
		}
		earlier, paired := strays, k.paired(ctx)
		strays = map[string]time.Time{}
		err = game.SweepSomeHomes(ctx, k.Store, func(name string) bool {
			strays[name] = cmp.Or(earlier[name], k.Clock())
			return !paired || k.Clock().Sub(strays[name]) >= hubUndoTime
		})
		if err != nil {
			slog.Error("a home folder was not deleted", "code", school.CodeOf(err))
			return
		}
		swept = revision
	}
}

// paired is true too if the store cannot say.
func (k *Kiosk) paired(ctx context.Context) bool {
	part, err := store.Read(ctx, k.Store, (*store.Tx).Part)
	return err != nil || part == store.Paired
}
