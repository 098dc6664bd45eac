package catalogue

import (
	"encoding/json"

	"pawpass/app/internal/school"
)

// sceneSide is how many rows and columns a scene is laid out in.
const sceneSide = 8

// Scene is a backdrop with an object for every tile.
type Scene struct {
	Backdrop school.Ref
	layout   [sceneSide][sceneSide]string
}

// UnmarshalJSON reads an entry of scenes.json.
func (s *Scene) UnmarshalJSON(data []byte) error {
	var entry struct {
		ID   string
		Rows [sceneSide][sceneSide]string
	}
	err := json.Unmarshal(data, &entry)
	*s = Scene{Backdrop: school.CatalogueScenes.Ref(entry.ID), layout: entry.Rows}
	return err
}

// Tiles returns a different object for each cell of a grid of up to 8 by 8,
// row by row. A cell takes the object under its middle, so that on any grid
// what flies is in the sky.
func (s Scene) Tiles(rows, columns int) []school.Ref {
	under := func(cell, cells int) int { return (2*cell + 1) * sceneSide / (2 * cells) }
	var tiles []school.Ref
	for row := range rows {
		for column := range columns {
			tiles = append(tiles, school.CatalogueObjects.Ref(s.layout[under(row, rows)][under(column, columns)]))
		}
	}
	return tiles
}
