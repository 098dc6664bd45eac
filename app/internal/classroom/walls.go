package classroom

import (
	"maps"
	"slices"

	"pawpass/app/internal/picture"
	"pawpass/app/internal/school"
	"pawpass/app/internal/wall"
)

// TouchAllWalls has every wall looked at again, as after new filler arrives.
func (e *Editor) TouchAllWalls() { e.allStale = true }

// TouchWalls has one class's walls looked at again.
func (e *Editor) TouchWalls(class school.ClassID) { e.stale[class] = true }

// Rehang brings the walls of the classes changed so far up to date. It writes
// to children's records, so read those again afterwards.
func (e *Editor) Rehang() error {
	if len(e.stale) == 0 && !e.allStale {
		return nil
	}
	// A wall is shared with children who have moved on, and filler with other classes.
	return e.widely(e.rehang)
}

func (e *Editor) rehang() error {
	g, err := e.openGallery()
	if err != nil {
		return err
	}
	for _, w := range g.walls {
		e.stale[w.Class] = e.stale[w.Class] || e.allStale
	}
	for _, id := range slices.Sorted(maps.Keys(e.stale)) {
		if !e.stale[id] {
			continue
		}
		if err := e.rehangClass(g, id); err != nil {
			return err
		}
	}
	gone := slices.ContainsFunc(slices.Collect(maps.Keys(e.stale)), func(id school.ClassID) bool {
		_, err := e.Class(id)
		return school.CodeOf(err) == school.NotFound
	})
	clear(e.stale)
	if e.allStale = false; gone {
		return e.dropUnusedExtras()
	}
	return nil
}

func (e *Editor) rehangClass(g *gallery, id school.ClassID) error {
	// A class that is gone keeps its walls for the children who moved on.
	class, err := e.Class(id)
	if err != nil && school.CodeOf(err) != school.NotFound {
		return err
	}
	children, err := e.ChildrenOnWallsOf(id)
	if err != nil {
		return err
	}
	for _, kind := range []school.WallKind{school.PhotoWall, school.IllustratedWall, school.DoodleWall} {
		plan := wall.Plan{Class: id, Kind: kind, Alone: class.OneChildPerWall, Alike: g.alike, Rand: e.rand}
		for _, child := range children {
			if child.Secret.Kind == kind {
				plan.Members = append(plan.Members,
					wall.Member{Child: child.ID, Pictures: child.Secret.Pictures, Knows: child.Secret.Knows})
			}
		}
		if len(plan.Members) > 0 {
			plan.Filler, plan.Last = g.filler(plan), g.useLast(id)
		}
		before := wallsOf(g.walls, id, kind)
		if err := e.replaceWalls(g, before, wall.Arrange(before, plan)); err != nil {
			return err
		}
	}
	for _, child := range children {
		i := slices.IndexFunc(g.walls, func(w school.Wall) bool {
			return w.Class == id && slices.Contains(w.Owners(), child.ID)
		})
		if i >= 0 && child.Secret.Wall != g.walls[i].ID {
			child.Secret.Wall = g.walls[i].ID
			if err := e.PutChild(child); err != nil {
				return err
			}
		}
	}
	return nil
}

func (e *Editor) replaceWalls(g *gallery, before, after []school.Wall) error {
	hanging := map[school.Ref]bool{}
	for _, w := range after {
		for _, ref := range w.Refs() {
			hanging[ref] = true
			if err := e.drawIfNew(g, ref); err != nil {
				return err
			}
		}
		if slices.ContainsFunc(before, func(old school.Wall) bool { return old.ID == w.ID && slices.Equal(old.Slots, w.Slots) }) {
			continue
		}
		if err := e.PutWall(w); err != nil {
			return err
		}
	}
	for _, old := range before {
		isOld := func(w school.Wall) bool { return w.ID == old.ID }
		g.walls = slices.DeleteFunc(g.walls, isOld)
		if !slices.ContainsFunc(after, isOld) {
			if err := e.DeleteWall(old.ID); err != nil {
				return err
			}
		}
		for _, ref := range old.Refs() {
			if p := g.pictures[ref]; p.Purpose == school.Sketch && !hanging[ref] {
				if err := e.DeletePicture(p.ID); err != nil {
					return err
				}
			}
		}
	}
	g.walls = append(g.walls, after...)
	return nil
}

// drawIfNew draws a sketch that has been chosen for a wall. It is stored like a
// child's own drawing, so it is served like one and no upgrade changes it.
func (e *Editor) drawIfNew(g *gallery, ref school.Ref) error {
	if !g.undrawn[ref] {
		return nil
	}
	p := g.pictures[ref]
	drawn, err := picture.FillerDoodle(p.Subject, e.rand.Uint64())
	if err != nil {
		return err
	}
	delete(g.undrawn, ref)
	return e.AddPicture(p, drawn.Data)
}

func wallsOf(walls []school.Wall, class school.ClassID, kind school.WallKind) []school.Wall {
	return slices.DeleteFunc(slices.Clone(walls), func(w school.Wall) bool { return w.Class != class || w.Kind != kind })
}

// TakeDown deletes a wall and the sketches that were drawn for it.
func (e *Editor) TakeDown(w school.Wall) error {
	sketches, err := e.Pictures(school.Sketch)
	for _, p := range sketches {
		if err == nil && slices.Contains(w.Refs(), p.Ref()) {
			err = e.DeletePicture(p.ID)
		}
	}
	if err != nil {
		return err
	}
	return e.DeleteWall(w.ID)
}
