package kiosk

import (
	"context"
	"log/slog"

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

// homeSweeper deletes the home folders of removed children and games, once no
// teacher is there who could undo the removal.
func (k *Kiosk) homeSweeper(ctx context.Context) func() {
	swept := int64(-1)
	return func() {
		revision, err := store.Read(ctx, k.Store, (*store.Tx).Revision)
		if err != nil || revision == swept || k.Gate.Current() != nil {
			return
		}
		if err := game.SweepHomes(ctx, k.Store); err != nil {
			slog.Error("a home folder was not deleted", "code", school.CodeOf(err))
			return
		}
		swept = revision
	}
}
