package vault

import (
	"os"

	"github.com/zalando/go-keyring"
)

// Forget deletes the key from where an earlier record said it was, once it is kept elsewhere.
func (k Keeper) Forget(earlier Record) error {
	if earlier.Place == File {
		return os.Remove(k.Path())
	}
	_, err := askKeyring(func() (string, error) { return "", keyring.Delete(keyringService, earlier.ID) })
	return err
}
