package classroom

import (
	"errors"
	"maps"
	"slices"

	"pawpass/app/internal/picture"
	"pawpass/app/internal/school"
	"pawpass/app/internal/wall"
)

// gallery is every picture that could go on a wall, while walls are rearranged.
type gallery struct {
	walls    []school.Wall
	pictures map[school.Ref]school.Picture
	// looks groups the illustrated faces that could be mixed up.
	looks map[school.Ref]string
	// undrawn holds sketches that are on offer, and are drawn only if chosen.
	undrawn map[school.Ref]bool
}

// openGallery reads the whole school's, or on a large hub only what the stale classes need.
func (e *Editor) openGallery() (*gallery, error) {
	g := &gallery{pictures: map[school.Ref]school.Picture{}, looks: map[school.Ref]string{}, undrawn: map[school.Ref]bool{}}
	for _, face := range e.catalogue.Faces {
		g.looks[face.Ref()] = face.Look
	}
	large, err := e.IsLarge()
	if err == nil {
		err = e.admit(g, school.FillerFace, school.FillerDoodle)
	}
	if err != nil {
		return nil, err
	}
	if large && !e.allStale {
		return g, e.admitStale(g)
	}
	if g.walls, err = e.Walls(); err != nil {
		return nil, err
	}
	if err := e.admit(g, school.SecretFace, school.SecretDoodle, school.Sketch); err != nil {
		return nil, err
	}
	return g, errors.Join(e.markTwins(g, school.FillerFace, school.SecretFace), e.markTwins(g, school.FillerDoodle, school.SecretDoodle))
}

func (g *gallery) add(pictures []school.Picture, err error) error {
	for _, p := range pictures {
		g.pictures[p.Ref()] = p
	}
	return err
}

func (e *Editor) admit(g *gallery, purposes ...school.Purpose) (err error) {
	for _, purpose := range purposes {
		err = errors.Join(err, g.add(e.Pictures(purpose)))
	}
	return err
}

func (e *Editor) admitStale(g *gallery) error {
	var refs []school.Ref
	for class := range e.stale {
		walls, wallsErr := e.WallsOf(class)
		children, childrenErr := e.ChildrenOnWallsOf(class)
		if err := errors.Join(wallsErr, childrenErr); err != nil {
			return err
		}
		for _, w := range walls {
			g.walls, refs = append(g.walls, w), append(refs, w.Refs()...)
		}
		for _, child := range children {
			refs = append(refs, child.Secret.Pictures...)
		}
	}
	return g.add(e.PicturesAmong(refs))
}

// markTwins notes which filler is some child's secret, for a gallery that cannot see them all.
func (e *Editor) markTwins(g *gallery, filler, secret school.Purpose) error {
	var secrets [][]byte
	for _, p := range g.pictures {
		if p.Purpose == secret {
			secrets = append(secrets, p.Print)
		}
	}
	for ref, p := range g.pictures {
		if p.Purpose != filler || p.Twin == slices.ContainsFunc(secrets, func(fingerprint []byte) bool { return picture.Same(fingerprint, p.Print) }) {
			continue
		}
		p.Twin = !p.Twin
		g.pictures[ref] = p
		if err := e.PutPicture(p); err != nil {
			return err
		}
	}
	return nil
}

func (g *gallery) alike(a, b school.Ref) bool {
	if look, illustrated := g.looks[a]; illustrated {
		return look == g.looks[b]
	}
	first, second := g.pictures[a], g.pictures[b]
	if first.Purpose == school.Sketch || second.Purpose == school.Sketch {
		return first.Subject == second.Subject
	}
	return picture.Alike(first.Print, second.Print)
}

// filler lists what may fill the walls of a plan.
func (g *gallery) filler(plan wall.Plan) []school.Ref {
	switch plan.Kind {
	case school.IllustratedWall:
		return slices.DeleteFunc(slices.Sorted(maps.Keys(g.looks)), func(ref school.Ref) bool {
			return slices.ContainsFunc(plan.Members, func(m wall.Member) bool { return m.Pictures[0] == ref })
		})
	case school.DoodleWall:
		return append(g.stored(plan.Class, school.FillerDoodle), g.sketches(plan)...)
	default:
		return g.stored(plan.Class, school.FillerFace)
	}
}

// stored lists a class's filler, less any that is some child's secret.
func (g *gallery) stored(class school.ClassID, purpose school.Purpose) []school.Ref {
	var refs []school.Ref
	for ref, p := range g.pictures {
		if p.Purpose == purpose && p.Serves(class) && !p.Twin {
			refs = append(refs, ref)
		}
	}
	slices.Sort(refs)
	return refs
}

// sketches lists those that hang already, and offers enough new ones that no
// two walls need share a sketch.
func (g *gallery) sketches(plan wall.Plan) []school.Ref {
	var refs []school.Ref
	for _, w := range wallsOf(g.walls, plan.Class, plan.Kind) {
		refs = append(refs, slices.DeleteFunc(w.Refs(), func(ref school.Ref) bool {
			return g.pictures[ref].Purpose != school.Sketch
		})...)
	}
	for range plan.Members {
		for _, subject := range picture.Subjects() {
			p := school.Picture{ID: school.NewID[school.PictureID](), Purpose: school.Sketch, Subject: subject}
			g.pictures[p.Ref()], g.undrawn[p.Ref()] = p, true
			refs = append(refs, p.Ref())
		}
	}
	return refs
}

// useLast marks the filler to use last: what hangs in other classes, and new
// sketches, which come after a class's own doodles.
func (g *gallery) useLast(class school.ClassID) map[school.Ref]bool {
	last := maps.Clone(g.undrawn)
	for _, w := range g.walls {
		for _, slot := range w.Slots {
			if w.Class != class {
				last[slot.Ref] = true
			}
		}
	}
	return last
}
