package machine

import (
	"context"

	"golang.org/x/sys/windows"
)

const (
	volumeDownKey = 0xAE
	volumeUpKey   = 0xAF
	keyUp         = 2
	// pressesInStep make a tenth, at Windows's 2% a press.
	pressesInStep = 5
)

var powerCommands = map[Action][]string{
	Restart:  {"shutdown", "/r", "/t", "0"},
	ShutDown: {"shutdown", "/s", "/t", "0"},
}

var pressKey = windows.NewLazySystemDLL("user32.dll").NewProc("keybd_event")

// Volume returns the level in per cent, or nil where the system does not tell it.
func Volume(context.Context) (*int, error) { return nil, nil }

// TurnVolume makes the sound a step louder or quieter, by pressing the volume keys.
func TurnVolume(_ context.Context, up bool) error {
	key := uintptr(volumeDownKey)
	if up {
		key = volumeUpKey
	}
	for range pressesInStep {
		for _, flags := range []uintptr{0, keyUp} {
			_, _, _ = pressKey.Call(key, 0, flags, 0) // It returns nothing.
		}
	}
	return nil
}
