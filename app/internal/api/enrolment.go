package api

import (
	"context"

	"pawpass/app/internal/enrol"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Enrolment is the step that a child has reached. It holds no name: doodles
// are drawn in private.
type Enrolment struct {
	Step      enrol.Step    `json:"step" enum:"animal,draw,show,watch,practise,done"`
	Animal    Animal        `json:"animal"`
	Animals   []Animal      `json:"animals,omitempty" doc:"Those on offer"`
	Drawn     int           `json:"drawn"`
	Right     int           `json:"right"`
	Missed    bool          `json:"missed"`
	Challenge *Challenge    `json:"challenge,omitempty" doc:"At the step show, the secret alone"`
	Access    school.Access `json:"access"`
}

func enrolmentRoutes(r routes) {
	type begin struct {
		Child school.ChildID `json:"child"`
		Mode  enrol.Mode     `json:"mode" enum:"enrol,reshow,reset,move-up"`
	}
	teacher(r, "POST /teacher/enrolment", "Begin an enrolment", func(ctx context.Context, d *desk, in *body[begin]) (Enrolment, error) {
		begun, err := enrol.Begin(ctx, d.Classes, in.Body.Child, in.Body.Mode)
		if err != nil {
			return Enrolment{}, err
		}
		d.Logins.EndFor(ctx, in.Body.Child)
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
	teacher(r, "POST /teacher/enrolment/next", "Move on from looking", func(ctx context.Context, d *desk, _ *none) (Enrolment, error) {
		return d.enrol(ctx, (*enrol.Enrolment).Next)
	})
	teacher(r, "POST /teacher/enrolment/answer", "Answer a practice", func(ctx context.Context, d *desk, in *body[picks]) (Enrolment, error) {
		return d.enrol(ctx, func(n *enrol.Enrolment) error { return n.Answer(ctx, in.Body.Picks) })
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
	view := Enrolment{Step: n.Step, Drawn: len(n.Drawings), Right: n.Right, Missed: n.Missed, Access: n.Child.Access}
	if len(n.Challenge.Pages) > 0 {
		view.Challenge = challengeOf(n.Challenge, "/teacher/enrolment")
	}
	err := d.Store.View(ctx, func(tx *store.Tx) (err error) {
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
