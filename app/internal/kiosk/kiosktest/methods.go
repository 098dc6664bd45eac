package kiosktest

import (
	"fmt"
	"net/url"
	"slices"

	"github.com/pquerna/otp/totp"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/enrol"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// Password is the one that Enrol gives every child.
const Password = "otter kettle moon" //nolint:gosec // It opens only tests.

var (
	written = enrol.Written{
		Password: Password, Questions: []school.Question{{Text: "What kind of dog do we have?", Answers: []string{"Terrier"}}},
	}
	patternPoints = []int{9, 10, 18, 19, 35, 36}
)

// AddEnrolled adds a child and takes them through the enrolment of a scheme.
func (k *Tablet) AddEnrolled(class school.ClassID, name string, id school.SchemeID) school.ChildID {
	k.t.Helper()
	child := k.AddChild(class, name, school.AgeUnknown)
	k.EditChild(child, func(e *classroom.Editor, child *school.Child) error { return e.SetScheme(child, id) })
	k.Enrol(child, enrol.Enrol)
	return child
}

// Enrol goes through an enrolment without a slip, and returns its steps.
func (k *Tablet) Enrol(child school.ChildID, mode enrol.Mode) (steps []enrol.Step) {
	k.t.Helper()
	ctx := k.t.Context()
	n, err := enrol.Begin(ctx, k.Classes, child, mode)
	var secret school.Secret
	for ; err == nil && n.Step != enrol.Done && len(steps) < 20; secret.Pictures = n.Child.Secret.Pictures {
		switch steps = append(steps, n.Step); n.Step {
		case enrol.Animal:
			err = n.ChooseAnimal(ctx, n.Child.Animal)
		case enrol.Draw:
			err = n.AddDrawing(ctx, Strokes(uint64(len(steps))))
		case enrol.Scene:
			err = n.ChooseScene(ctx, 0)
		case enrol.Compose:
			var tiles []string
			for _, point := range patternPoints {
				tiles = append(tiles, n.Challenge.Pages[0][point])
			}
			err = n.Answer(ctx, scheme.Reply{Tiles: tiles})
		case enrol.Write:
			address, _ := url.Parse(n.CodeAddress)
			secret.CodeKey, err = address.Query().Get("secret"), n.Write(written)
		case enrol.Show, enrol.Watch:
			err = n.Next()
		default:
			err = n.Answer(ctx, k.rightReply(secret, &n.Challenge))
		}
	}
	if Check(k.t, err); n.Step != enrol.Done {
		k.t.Fatalf("the enrolment goes round: %v", steps)
	}
	return steps
}

// RightReply answers any challenge, with its second step.
func (k *Tablet) RightReply(id school.ChildID, c *scheme.Challenge) scheme.Reply {
	k.t.Helper()
	child := k.Child(id)
	reply := k.rightReply(child.Secret, c)
	if c.Then != nil {
		reply.Second = k.rightReply(child.Second.Secret, c.Then).Typed[0]
	}
	return reply
}

func (k *Tablet) rightReply(secret school.Secret, c *scheme.Challenge) scheme.Reply {
	k.t.Helper()
	reply := scheme.Reply{Tiles: k.tiles(c, secret.Pictures)}
	switch c.Scheme {
	case scheme.Questions:
		reply.Typed = []string{"a terier"}
	case scheme.Password:
		reply.Typed = []string{Password}
	case scheme.Code:
		code, err := totp.GenerateCode(secret.CodeKey, k.Classes.Clock())
		Check(k.t, err)
		reply.Typed = []string{code}
	}
	return reply
}

// WrongReply is RightReply with a slip in the first step. Another n makes another slip.
func (k *Tablet) WrongReply(id school.ChildID, c *scheme.Challenge, n int) scheme.Reply {
	k.t.Helper()
	reply := k.RightReply(id, c)
	if len(c.Asks) > 0 {
		reply.Typed = slices.Repeat([]string{fmt.Sprint("poodle", n)}, len(c.Asks))
	} else {
		reply.Tiles = k.Wrong(id, c, n)
	}
	return reply
}
