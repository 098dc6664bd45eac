//go:build !windows

package machine

import (
	"context"
	"regexp"
	"strconv"

	"pawpass/app/internal/school"
)

const volumeStep = 10

// Nobody can answer a password dialog on a kiosk. The user at the screen needs none.
var powerCommands = map[Action][]string{
	Restart:  {"systemctl", "--no-ask-password", "reboot"},
	ShutDown: {"systemctl", "--no-ask-password", "poweroff"},
}

// mixer is a program that knows the volume. The level is added to the last of set.
type mixer struct{ get, unmute, set []string }

// pactl speaks to PulseAudio and PipeWire, and amixer to a bare sound card.
var mixers = []mixer{{
	get:    []string{"pactl", "get-sink-volume", "@DEFAULT_SINK@"},
	unmute: []string{"pactl", "set-sink-mute", "@DEFAULT_SINK@", "0"},
	set:    []string{"pactl", "set-sink-volume", "@DEFAULT_SINK@"},
}, {
	get:    []string{"amixer", "-M", "sget", "Master"},
	unmute: []string{"amixer", "sset", "Master", "unmute"},
	set:    []string{"amixer", "-M", "sset", "Master"},
}}

var percentage = regexp.MustCompile(`(\d{1,3})%`)

func findMixer(ctx context.Context) (mixer, int, error) {
	for _, m := range mixers {
		output, err := ask(ctx, m.get...)
		if found := percentage.FindStringSubmatch(output); err == nil && found != nil {
			level, _ := strconv.Atoi(found[1]) // It is all digits.
			return m, level, nil
		}
	}
	return mixer{}, 0, school.Errorf(school.Unavailable,
		"No loudspeaker answers. Check that the tablet has pipewire-pulse and pulseaudio-utils, or alsa-utils.")
}

// Volume returns the level in per cent, or nil where the system does not tell it.
func Volume(ctx context.Context) (*int, error) {
	_, level, err := findMixer(ctx)
	if err != nil {
		return nil, err
	}
	return &level, nil
}

// TurnVolume makes the sound a step louder or quieter, and never over 100%.
func TurnVolume(ctx context.Context, up bool) error {
	m, level, err := findMixer(ctx)
	if err != nil {
		return err
	}
	step := -volumeStep
	if up {
		step = volumeStep
	}
	_, _ = ask(ctx, m.unmute...) // Some cards have no switch.
	if _, err := ask(ctx, append(m.set, strconv.Itoa(min(100, max(0, level+step)))+"%")...); err != nil {
		return school.Errorf(school.Unavailable, "The volume did not change (%w). Try again.", err)
	}
	return nil
}
