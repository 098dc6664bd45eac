package vault

import (
	"errors"

	"github.com/zalando/go-keyring"

	"pawpass/app/internal/school"
)

// TryKeyring reports whether a keyring answers. It stores nothing.
func TryKeyring() error {
	_, err := askKeyring(func() (string, error) { return keyring.Get(keyringService, school.NewID[string]()) })
	if errors.Is(err, keyring.ErrNotFound) {
		return nil
	}
	return err
}
