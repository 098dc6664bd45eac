package api

import (
	"context"
	"fmt"

	"pawpass/app/internal/enrol"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Enrolment is the step that a child has reached. It holds no name: doodles
// are drawn in private.
type Enrolment struct {
	Step      enrol.Step      `json:"step" enum:"animal,draw,scene,compose,write,show,watch,hint,practise,done"`
	Scheme    school.SchemeID `json:"scheme" doc:"The one being learnt"`
	Animal    Animal          `json:"animal"`
	Animals   []Animal        `json:"animals,omitempty" doc:"Those on offer"`
	Drawn     int             `json:"drawn"`
	Right     int             `json:"right"`
	Missed    bool            `json:"missed"`
	Challenge *Challenge      `json:"challenge,omitempty" doc:"At the step show, the secret alone, unless it is places on a grid"`
	Secret    []SecretTile    `json:"secret,omitempty" doc:"At the steps show and hint, the challenge's tiles that make the secret, in order"`
	Scenes    []SceneChoice   `json:"scenes,omitempty" doc:"Those on offer"`
	CodeKey   *CodeKey        `json:"codeKey,omitempty" doc:"At the step write, for a code"`
	Access    school.Access   `json:"access"`
}

// SecretTile is a tile with what it shows, for a story to be made of.
type SecretTile struct {
	Tile
	Thing string `json:"thing,omitempty" doc:"Its catalogue id, such as objects/apple"`
	Name  string `json:"name,omitempty" doc:"The name of a class's own object"`
}

// SceneChoice is a picture on which a child can have their tiles.
type SceneChoice struct {
	Backdrop string       `json:"backdrop" doc:"The address of the picture"`
	Thing    string       `json:"thing,omitempty" doc:"Its catalogue id, such as scenes/farm"`
	Things   []school.Ref `json:"things" doc:"The catalogue id of what is in each cell; none on a class's own picture"`
	Columns  int          `json:"columns"`
}

const enrolmentPath = "/teacher/enrolment"

func enrolmentRoutes(r routes) {
	type begin struct {
		Child school.ChildID `json:"child"`
		Mode  enrol.Mode     `json:"mode" enum:"enrol,reshow,reset,move-up,second-password,second-code"`
	}
	teacher(r, "POST /teacher/enrolment", "Begin an enrolment", func(ctx context.Context, d *desk, in *body[begin]) (Enrolment, error) {
		begun, err := enrol.Begin(ctx, d.Classes, in.Body.Child, in.Body.Mode)
		if err != nil {
			return Enrolment{}, err
		}
		if err := d.Logins.Dismiss(ctx, in.Body.Child, d.teacherName()); err != nil {
			return Enrolment{}, err
		}
		d.enrolment = begun
		d.session.Linger(true)
		return d.enrol(ctx, func(*enrol.Enrolment) error { return nil })
	})
	type animalChoice struct {
		Animal school.AnimalID `json:"animal"`
	}
	teacher(r, "POST /teacher/enrolment/animal", "Choose the animal", func(ctx context.Context, d *desk, in *body[animalChoice]) (Enrolment, error) {
		return d.enrol(ctx, func(n *enrol.Enrolment) error { return n.ChooseAnimal(ctx, in.Body.Animal) })
	})
	type drawing struct {
		Strokes []picture.Stroke `json:"strokes" doc:"Each stroke is a list of [x, y], in any units"`
	}
	teacher(r, "POST /teacher/enrolment/drawing", "Add a drawing", func(ctx context.Context, d *desk, in *body[drawing]) (Enrolment, error) {
		return d.enrol(ctx, func(n *enrol.Enrolment) error { return n.AddDrawing(ctx, in.Body.Strokes) })
	})
	type sceneNumber struct {
		Number int `json:"number" minimum:"0" doc:"Its place in the list of scenes"`
	}
	teacher(r, "POST /teacher/enrolment/scene", "Choose the scene", func(ctx context.Context, d *desk, in *body[sceneNumber]) (Enrolment, error) {
		return d.enrol(ctx, func(n *enrol.Enrolment) error { return n.ChooseScene(ctx, in.Body.Number) })
	})
	teacher(r, "GET /teacher/enrolment/scenes/{number}", "Get a scene on offer", func(ctx context.Context, d *desk, in *struct {
		Number int `path:"number"`
	}) (image, error) {
		if d.enrolment == nil {
			return nil, errNothingOpen("enrolment")
		}
		scene, err := d.enrolment.SceneAt(in.Number)
		if err != nil {
			return nil, err
		}
		return d.Classes.Image(ctx, scene.Backdrop)
	})
	teacher(r, "POST /teacher/enrolment/next", "Move on from looking", func(ctx context.Context, d *desk, _ *none) (Enrolment, error) {
		return d.enrol(ctx, (*enrol.Enrolment).Next)
	})
	teacher(r, "POST /teacher/enrolment/answer", "Answer a practice", func(ctx context.Context, d *desk, in *body[picks]) (Enrolment, error) {
		return d.enrol(ctx, func(n *enrol.Enrolment) error { return n.Answer(ctx, in.Body.reply()) })
	})
	teacher(r, "GET /teacher/enrolment/pictures/{tile}", "Get a picture of the practice", func(ctx context.Context, d *desk, in *struct {
		Tile string `path:"tile"`
	}) (image, error) {
		if d.enrolment == nil {
			return nil, errNothingOpen("enrolment")
		}
		ref, err := d.enrolment.Challenge.Picture(in.Tile)
		if err != nil {
			return nil, err
		}
		return d.Classes.Image(ctx, ref)
	})
	teacher(r, "DELETE /teacher/enrolment", "Leave the enrolment", func(_ context.Context, d *desk, _ *none) (changed Changed, _ error) {
		if d.enrolment != nil {
			changed = d.offer(d.enrolment.Undo)
		}
		d.enrolment = nil
		d.session.Linger(false)
		return changed, nil
	})
}

func (d *desk) enrol(ctx context.Context, act func(*enrol.Enrolment) error) (Enrolment, error) {
	n := d.enrolment
	if n == nil {
		return Enrolment{}, errNothingOpen("enrolment")
	}
	if err := act(n); err != nil {
		return Enrolment{}, err
	}
	view := Enrolment{Step: n.Step, Scheme: n.Scheme, Drawn: len(n.Drawings), Right: n.Right, Missed: n.Missed, Access: n.Child.Access}
	if n.Challenge.Scheme != "" {
		view.Challenge = challengeOf(n.Challenge, enrolmentPath)
	}
	for i, scene := range n.Scenes {
		view.Scenes = append(view.Scenes, SceneChoice{
			fmt.Sprintf("%s%s/scenes/%d", prefix, enrolmentPath, i), thingOf(scene.Backdrop), list(scene.Tiles), scheme.GridOf(n.Child).Columns,
		})
	}
	err := d.Store.View(ctx, func(tx *store.Tx) (err error) {
		if view.CodeKey, err = codeKeyOf(n); err != nil {
			return err
		}
		if view.Secret, err = secretOf(tx, n); err != nil {
			return err
		}
		for _, id := range n.Animals {
			animal, err := animalOf(d.Kiosk, tx, id)
			if err != nil {
				return err
			}
			view.Animals = append(view.Animals, animal)
		}
		view.Animal, err = animalOf(d.Kiosk, tx, n.Child.Animal)
		return err
	})
	return view, err
}

func thingOf(ref school.Ref) string {
	if _, stored := ref.StoredID(); stored {
		return ""
	}
	return string(ref)
}

func secretOf(tx *store.Tx, n *enrol.Enrolment) ([]SecretTile, error) {
	var tiles []SecretTile
	for _, id := range n.Hints {
		tile := SecretTile{Tile: tileOf(n.Challenge, enrolmentPath, id)}
		if ref, err := n.Challenge.Picture(id); err == nil {
			tile.Thing = thingOf(ref)
			if id, stored := ref.StoredID(); stored {
				own, err := tx.Picture(id)
				if err != nil {
					return nil, err
				}
				tile.Name = own.Subject
			}
		}
		tiles = append(tiles, tile)
	}
	return tiles, nil
}
