//go:build linux

package appliance

import (
	"context"
	"os"
	"slices"
	"strings"

	"pawpass/app/internal/school"
)

// Disable plans the way back. keepsUser is set if the kiosk's home holds
// something that has nowhere else to go.
func (s System) Disable() (steps []Step, keepsUser bool, err error) {
	if !s.Enabled() {
		return nil, false, school.Errorf(school.Conflict, "This tablet is not an appliance, so there is nothing to undo.")
	}
	before, err := s.load()
	if err != nil {
		return nil, false, err
	}
	data := s.path(Data)
	moving := before.Data != "" && hasData(data)
	if moving && hasData(before.Data) {
		return nil, false, errBoth(before.Data, data)
	}
	if moving {
		steps = append(steps, Step{"Move " + Data + " back to " + before.Data, func(ctx context.Context) error {
			return move(ctx, data, before.Data, before.UID, before.GID)
		}})
	}
	if before.Keyring && (moving || hasData(before.Data)) {
		steps = append(steps, Step{"Put the key back in the keyring, if one answers", func(ctx context.Context) error {
			_, err := s.KeepKey(ctx, before.Data, "auto")
			return err
		}})
	}
	steps = append(steps, Step{"Start the system as before", func(context.Context) error { return s.link(defaultTarget, before.DefaultTarget) }})
	for _, name := range fileNames() {
		steps = append(steps, Step{"Remove " + name, func(context.Context) error { return remove(s.path(name)) }})
	}
	if keepsUser = (hasData(data) && !moving) || hasSavedFiles(s.path(Home)); !keepsUser {
		steps = append(steps, Step{"Remove the user " + User + " and " + Home, s.removeUser})
	}
	return append(steps, Step{"Remove " + recordFile, func(context.Context) error {
		err := remove(s.path(recordFile))
		for _, folder := range slices.Backward(before.Folders) {
			_ = os.Remove(s.path(folder)) // It stays if someone else has put a file there.
		}
		return err
	}}), keepsUser, nil
}

// hasSavedFiles looks for what a teacher may have saved, which is never hidden.
func hasSavedFiles(home string) bool {
	entries, _ := os.ReadDir(home) // A home that has gone holds nothing.
	return slices.ContainsFunc(entries, func(entry os.DirEntry) bool { return !strings.HasPrefix(entry.Name(), ".") })
}
