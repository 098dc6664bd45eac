package classroom

import (
	"slices"

	"pawpass/app/internal/picture"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// Scenes returns the pictures that a child can choose to have their tiles on:
// those of their classes that suit their grid, then the catalogue's.
func (e *Editor) Scenes(child school.Child) ([]scheme.Scene, error) {
	grid := scheme.GridOf(child)
	own, err := e.Pictures(school.OwnScene)
	if err != nil {
		return nil, err
	}
	var scenes []scheme.Scene
	for _, p := range own {
		if !slices.ContainsFunc(child.Classes(), p.Serves) {
			continue
		}
		data, err := e.Image(p.ID)
		if err != nil {
			return nil, err
		}
		if picture.CheckScene(data, grid.Rows, grid.Columns) == nil {
			scenes = append(scenes, scheme.Scene{Backdrop: p.Ref()})
		}
	}
	for _, scene := range e.catalogue.Scenes {
		scenes = append(scenes, scheme.Scene{Backdrop: scene.Backdrop, Tiles: scene.Tiles(grid.Rows, grid.Columns)})
	}
	return scenes, nil
}
