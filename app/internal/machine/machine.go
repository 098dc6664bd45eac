// Package machine is what a teacher can do to the tablet itself, which has no
// other controls while Pawpass fills its screen.
package machine

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"

	"pawpass/app/internal/school"
)

// LeftVariable names a file to make on leaving. The appliance's session starts
// Pawpass again after every exit, until that file is there.
const LeftVariable = "PAWPASS_LEFT"

const patience = 10 * time.Second

// Action ends the kiosk's run.
type Action string

// The actions.
const (
	Restart  Action = "restart"
	ShutDown Action = "shut-down"
	Leave    Action = "leave"
)

// Machine is the tablet under a kiosk's window.
type Machine struct {
	// Close closes the window.
	Close func()
	// HasPower is unset for a demo or an ordinary window, where the computer is in other use.
	HasPower bool
}

// Actions lists what Do accepts.
func (m *Machine) Actions() []Action {
	if m.HasPower {
		return []Action{Restart, ShutDown, Leave}
	}
	return []Action{Leave}
}

// Do returns once the action has begun.
func (m *Machine) Do(ctx context.Context, action Action) error {
	if action == Leave {
		if left := os.Getenv(LeftVariable); left != "" {
			if err := os.WriteFile(left, nil, 0o600); err != nil { //nolint:gosec // The session chose the path.
				return refused(err)
			}
		}
		m.Close()
		return nil
	}
	command, known := powerCommands[action]
	if !known || !m.HasPower {
		return school.Errorf(school.Conflict, "Only a full-screen kiosk can restart or shut down the tablet. Use the system's own menu.")
	}
	if _, err := ask(ctx, command...); err != nil {
		return refused(err)
	}
	return nil
}

func refused(err error) error {
	return school.Errorf(school.Unavailable, "The system refused (%w). Hold the tablet's power button, or ask whoever looks after it.", err)
}

// ask runs one of the system's programs, and returns what it printed, in English.
func ask(ctx context.Context, words ...string) (string, error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	command := exec.CommandContext(ctx, words[0], words[1:]...) //nolint:gosec // This package names every program.
	command.Env, command.WaitDelay = append(os.Environ(), "LC_ALL=C"), time.Second
	output, err := command.CombinedOutput()
	if said, _, _ := strings.Cut(strings.TrimSpace(string(output)), "\n"); err != nil && said != "" {
		err = fmt.Errorf("%s: %s", words[0], said)
	}
	return string(output), err
}
