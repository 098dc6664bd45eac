package machine_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pawpass/app/internal/machine"
	"pawpass/app/internal/school"
)

// standIns makes these scripts the only programs there are, and returns how to read what they were asked.
func standIns(t *testing.T, scripts map[string]string) (calls func() string) {
	folder := t.TempDir()
	t.Setenv("PATH", folder)
	log := filepath.Join(folder, "calls")
	for name, script := range scripts {
		text := "#!/bin/sh\necho " + name + " \"$@\" >> " + log + "\n" + script
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o700); err != nil { //nolint:gosec // It is a program.
			t.Fatal(err)
		}
	}
	return func() string {
		text, _ := os.ReadFile(log)
		return string(text)
	}
}

func TestWithoutASoundServerTheCardIsTurnedAndNeverPastItsEnds(t *testing.T) {
	for _, c := range []struct {
		from string
		up   bool
		to   string
	}{{"95%", true, "100%"}, {"40%", false, "30%"}, {"4%", false, "0%"}} {
		calls := standIns(t, map[string]string{"pactl": "exit 1", "amixer": "echo 'Mono: Playback 60 [" + c.from + "] [on]'"})
		if err := machine.TurnVolume(t.Context(), c.up); err != nil || !strings.HasSuffix(calls(), "amixer -M sset Master "+c.to+"\n") {
			t.Errorf("from %s: %v\n%s", c.from, err, calls())
		}
	}
}

func TestWithNoMixerTheErrorNamesThePackages(t *testing.T) {
	standIns(t, nil)
	if _, err := machine.Volume(t.Context()); err == nil || !strings.Contains(err.Error(), "alsa-utils") {
		t.Error(err)
	}
}

func TestTheSystemsRefusalIsPassedOn(t *testing.T) {
	calls := standIns(t, map[string]string{"systemctl": "echo 'Access denied' >&2; exit 1"})
	err := (&machine.Machine{HasPower: true}).Do(t.Context(), machine.ShutDown)
	if err == nil || !strings.Contains(err.Error(), "Access denied") || !strings.HasSuffix(calls(), " poweroff\n") {
		t.Errorf("%v\n%s", err, calls())
	}
}

func TestADemoCannotShutTheComputerDown(t *testing.T) {
	calls := standIns(t, map[string]string{"systemctl": ""})
	if err := new(machine.Machine).Do(t.Context(), machine.ShutDown); school.CodeOf(err) != school.Conflict || calls() != "" {
		t.Errorf("%v\n%s", err, calls())
	}
}
