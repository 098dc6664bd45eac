package store

import (
	"errors"
	"slices"

	"pawpass/app/internal/school"
)

var (
	games     = table[school.AddedGame]{name: "games", noun: "game", shared: true, check: schoolWide[school.AddedGame]}
	gameFiles = table[[]byte]{name: "game_files", noun: "file of a game", shared: true}
)

// The picture has a row of its own, so that drawing a shelf reads no pages.
func pictureRow(id school.GameID) string { return string(id) + "/picture" }
func pagesRow(id school.GameID) string   { return string(id) + "/pages" }

// AddedGame returns one game that a school has added.
func (tx *Tx) AddedGame(id school.GameID) (school.AddedGame, error) { return games.get(tx, string(id)) }

// AddedGames returns the games that a school has added, by name.
func (tx *Tx) AddedGames() ([]school.AddedGame, error) {
	all, err := games.list(tx, "")
	slices.SortStableFunc(all, func(a, b school.AddedGame) int { return byName(a.Name, b.Name) })
	return all, err
}

// GamePicture returns an added game's own picture.
func (tx *Tx) GamePicture(id school.GameID) ([]byte, error) { return gameFiles.get(tx, pictureRow(id)) }

// GameFiles returns the files that an added game has.
func (tx *Tx) GameFiles(id school.GameID) (school.GameFiles, error) {
	picture, pictureErr := gameFiles.list(tx, `id = $1`, pictureRow(id))
	pages, pagesErr := gameFiles.list(tx, `id = $1`, pagesRow(id))
	return school.GameFiles{Picture: slices.Concat(picture...), Pages: slices.Concat(pages...)}, errors.Join(pictureErr, pagesErr)
}

// PutGame adds or replaces a game, and those of its files that are given.
func (tx *Tx) PutGame(g school.AddedGame, files school.GameFiles) error {
	for row, data := range map[string][]byte{pictureRow(g.ID): files.Picture, pagesRow(g.ID): files.Pages} {
		if len(data) == 0 {
			continue
		}
		g.Edition = school.NewID[string]()
		if err := gameFiles.put(tx, row, data); err != nil {
			return err
		}
	}
	return games.put(tx, string(g.ID), g)
}

// DeleteGame deletes an added game and its files.
func (tx *Tx) DeleteGame(id school.GameID) error {
	return errors.Join(gameFiles.delete(tx, pictureRow(id)), gameFiles.delete(tx, pagesRow(id)), games.delete(tx, string(id)))
}

// Dir returns the data folder, where programs keep children's files outside the database.
func (tx *Tx) Dir() string { return tx.dir }
