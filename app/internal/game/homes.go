package game

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Ids can come from a copied class, so only plain ones may name a folder.
var homeName = regexp.MustCompile(`^([a-z0-9]+)\.([a-z0-9-]+)$`)

func homesDir(data string) string { return filepath.Join(data, "homes") }

// Home returns the folder in which a program keeps one child's files.
func Home(s *store.Store, child school.ChildID, id school.GameID) (string, error) {
	name := string(child) + "." + string(id)
	if !homeName.MatchString(name) {
		return "", school.Errorf(school.Invalid, "This child's or game's id cannot name a folder. Remove it and add it again.")
	}
	return filepath.Join(homesDir(s.Dir()), name), nil
}

// SweepHomes deletes the home folders whose child or game has gone.
func SweepHomes(ctx context.Context, s *store.Store) error {
	return SweepSomeHomes(ctx, s, func(string) bool { return true })
}

// SweepSomeHomes is SweepHomes for the folders that due agrees to, by name.
func SweepSomeHomes(ctx context.Context, s *store.Store, due func(name string) bool) error {
	entries, _ := os.ReadDir(homesDir(s.Dir())) // There may be none yet.
	var errs []error
	for _, entry := range entries {
		ids := homeName.FindStringSubmatch(entry.Name())
		if ids != nil && gone(ctx, s, school.ChildID(ids[1]), school.GameID(ids[2])) && due(entry.Name()) {
			errs = append(errs, removeAll(filepath.Join(homesDir(s.Dir()), entry.Name())))
		}
	}
	if err := errors.Join(errs...); err != nil {
		return school.Errorf(school.Unavailable, "A program's files were not all deleted (%w). Pawpass tries again while it runs.", err)
	}
	return nil
}

// gone is false when the store cannot say, so that nothing is lost to a bad moment.
func gone(ctx context.Context, s *store.Store, child school.ChildID, id school.GameID) bool {
	return school.NotFound == school.CodeOf(s.View(ctx, func(tx *store.Tx) error {
		_, err := tx.Child(child)
		if err == nil {
			_, err = tx.AddedGame(id)
		}
		return err
	}))
}

// removeAll also removes what a program has made read-only.
func removeAll(dir string) error {
	if os.RemoveAll(dir) == nil {
		return nil
	}
	if root, err := os.OpenRoot(dir); err == nil {
		// Whatever fails here, the second try reports.
		_ = fs.WalkDir(root.FS(), ".", func(path string, _ fs.DirEntry, _ error) error {
			_ = root.Chmod(path, 0o700)
			return nil
		})
		_ = root.Close()
	}
	return os.RemoveAll(dir)
}

// HomeFiles returns what programs have saved for a child, by path, without
// caches. Links are not followed.
func HomeFiles(data string, child school.ChildID) (map[string][]byte, error) {
	files := map[string][]byte{}
	homes := os.DirFS(homesDir(data))
	err := fs.WalkDir(homes, ".", func(path string, entry fs.DirEntry, err error) error {
		inside, own := strings.CutPrefix(path, string(child)+".")
		switch {
		case path == ".":
			return nil
		case err != nil:
			return err
		case entry.IsDir() && (!own || entry.Name() == ".cache"):
			return fs.SkipDir
		case own && entry.Type().IsRegular():
			files["programs/"+inside], err = fs.ReadFile(homes, path)
		}
		return err
	})
	return files, err
}
