package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/game"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/vault"
)

const databaseVariable = "PAWPASS_DATABASE"

// env is what every command shares.
type env struct {
	assets         fs.FS
	data, keystore string
	database       string
	config         string
	json           bool
	// screen is nil unless there is a window.
	screen game.Screen
	// started is set once the command line has been found well formed.
	started bool
}

func (e *env) checkKeystore() error {
	if !slices.Contains([]vault.Place{vault.Auto, vault.Keyring, vault.File}, vault.Place(e.keystore)) {
		return fmt.Errorf("--keystore must be auto, keyring or file, not %q", e.keystore)
	}
	return nil
}

func (e *env) sub(dir string) fs.FS {
	files, _ := fs.Sub(e.assets, dir) // It fails only on a malformed name.
	return files
}

func (e *env) dataDir() (string, error) {
	if e.data != "" {
		return filepath.Abs(e.data)
	}
	base := os.Getenv("XDG_DATA_HOME")
	if runtime.GOOS == "windows" {
		base = os.Getenv("LOCALAPPDATA")
	}
	if base == "" {
		home, err := os.UserHomeDir()
		if err != nil {
			return "", school.Errorf(school.Invalid, "This user has no home folder to keep data in. Give one with --data.")
		}
		base = filepath.Join(home, ".local", "share")
	}
	return filepath.Join(base, "pawpass"), nil
}

// open opens the data folder, and says so when its key ends up in a file
// although a keyring was wanted.
func (e *env) open(ctx context.Context, recoveryCode string) (*kiosk.Kiosk, error) {
	dir, err := e.dataDir()
	if err != nil {
		return nil, err
	}
	content, err := catalogue.Load(e.sub("content"))
	if err != nil {
		return nil, err
	}
	keeper := vault.Keeper{Dir: dir, Wish: vault.Place(e.keystore)}
	_, err = os.Stat(keeper.Path())
	newFile := errors.Is(err, fs.ErrNotExist)
	s, err := e.openStore(ctx, &keeper, recoveryCode)
	if err != nil {
		return nil, err
	}
	switch {
	case s.KeyFile() != "" && keeper.Wish == vault.Keyring:
		notice("This data's key is in %s; --keystore chooses only where a new key goes.", s.KeyFile())
	case s.KeyFile() != "" && keeper.Wish == vault.Auto && newFile:
		notice("No keyring answered, so the key is in %s, which only this user can read. "+
			"Encrypt the disk to protect the data if the tablet is stolen.", s.KeyFile())
	}
	return kiosk.New(ctx, s, content, time.Now), nil
}

func (e *env) openStore(ctx context.Context, keeper *vault.Keeper, recoveryCode string) (*store.Store, error) {
	database := cmp.Or(e.database, os.Getenv(databaseVariable))
	if database == "" {
		return store.Open(ctx, *keeper, recoveryCode)
	}
	// Each replica needs a copy of the key, which a keyring would not give.
	if keeper.Wish == vault.Auto {
		keeper.Wish = vault.File
	}
	return store.OpenPostgres(ctx, database, *keeper, recoveryCode)
}

// withKiosk adapts a command's work to run on the open data.
func (e *env) withKiosk(run func(context.Context, *kiosk.Kiosk, []string) error) func(*cobra.Command, []string) error {
	return func(command *cobra.Command, args []string) error {
		k, err := e.open(command.Context(), "")
		if err != nil {
			return err
		}
		return errors.Join(run(command.Context(), k, args), k.Close())
	}
}
