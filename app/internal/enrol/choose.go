package enrol

import (
	"context"
	"slices"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// ChooseAnimal gives the child their animal.
func (n *Enrolment) ChooseAnimal(ctx context.Context, animal school.AnimalID) error {
	if err := n.expect(Animal); err != nil {
		return err
	}
	return n.change(ctx, func(e *classroom.Editor, next *Enrolment) error {
		if err := e.SetAnimal(&next.Child, animal); err != nil {
			return err
		}
		next.Animals = nil
		return next.provideSecret(e)
	})
}

func (n *Enrolment) provideSecret(e *classroom.Editor) (err error) {
	if n.Child.Secret.IsSet() {
		return n.show(e)
	}
	switch n.Scheme {
	case scheme.Approval:
		n.Step = Done
		return nil
	case scheme.Doodles:
		n.Step = Draw
		return nil
	case scheme.TilesScene:
		n.Step = Scene
		n.Scenes, err = e.Scenes(n.Child)
		return err
	case scheme.Pattern:
		n.Step, n.Challenge = Compose, scheme.BlankPattern().Deal(scheme.NewRand())
		return nil
	case scheme.Questions, scheme.Password, scheme.Code:
		return n.write()
	case scheme.Faces:
		err = e.AssignFace(&n.Child)
	default:
		err = e.Assign(&n.Child, scheme.Scene{})
	}
	if err != nil {
		return err
	}
	return n.show(e)
}

// AddDrawing takes one finger drawing. The last one makes the secret.
func (n *Enrolment) AddDrawing(ctx context.Context, strokes []picture.Stroke) error {
	if err := n.expect(Draw); err != nil {
		return err
	}
	drawing, err := picture.FingerDoodle(strokes)
	if err != nil {
		return err
	}
	return n.change(ctx, func(e *classroom.Editor, next *Enrolment) error {
		next.Drawings = append(slices.Clone(n.Drawings), drawing)
		if len(next.Drawings) < scheme.DoodleCount {
			return nil
		}
		if err := e.SetDoodles(&next.Child, next.Drawings); err != nil {
			return err
		}
		next.Drawings = nil
		return next.show(e)
	})
}

// SceneAt returns one of the scenes on offer.
func (n *Enrolment) SceneAt(number int) (scheme.Scene, error) {
	if number < 0 || number >= len(n.Scenes) {
		return scheme.Scene{}, school.Errorf(school.NotFound, "That scene is not on offer. Choose one from the list.")
	}
	return n.Scenes[number], nil
}

// ChooseScene assigns places on the picture that the child likes.
func (n *Enrolment) ChooseScene(ctx context.Context, number int) error {
	if err := n.expect(Scene); err != nil {
		return err
	}
	scene, err := n.SceneAt(number)
	if err != nil {
		return err
	}
	return n.change(ctx, func(e *classroom.Editor, next *Enrolment) error {
		if err := e.Assign(&next.Child, scene); err != nil {
			return err
		}
		next.Scenes = nil
		return next.show(e)
	})
}

// compose makes the child's own pattern their secret.
func (n *Enrolment) compose(ctx context.Context, points []school.Ref) error {
	secret, err := scheme.NewPattern(points)
	if err != nil {
		return err
	}
	return n.change(ctx, func(e *classroom.Editor, next *Enrolment) error {
		if err := e.SetSecret(&next.Child, secret); err != nil {
			return err
		}
		return next.show(e)
	})
}
