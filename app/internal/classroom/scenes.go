package classroom

import (
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// Scenes returns the pictures that a child can choose to have their tiles on.
func (e *Editor) Scenes(child school.Child) ([]scheme.Scene, error) {
	grid := scheme.GridOf(child)
	var scenes []scheme.Scene
	for _, scene := range e.catalogue.Scenes {
		scenes = append(scenes, scheme.Scene{Backdrop: scene.Backdrop, Tiles: scene.Tiles(grid.Rows, grid.Columns)})
	}
	return scenes, nil
}
