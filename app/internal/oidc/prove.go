package oidc

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"math/rand/v2"

	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// methods are the schemes that RFC 8176 has a name for, and the sounds. The rest are "pic".
var methods = map[school.SchemeID]string{
	scheme.Password: "pwd", scheme.Code: "otp", scheme.Questions: "kba", scheme.PicturePIN: "pin", scheme.Sounds: "sound",
}

func methodsOf(child school.Child) (used []string) {
	for _, id := range []school.SchemeID{child.Scheme, child.Second.Scheme} {
		if name, named := methods[id]; named {
			used = append(used, name)
		} else if id != "" {
			used = append(used, "pic")
		}
	}
	return used
}

// present deals a challenge. A child who cannot be given one goes on unproven, and never gets in by that.
func (p *Provider) present(w *work, v visitor, f flow, t trial, missed bool) (turn Turn, err error) {
	if !t.Open {
		// For a child who has no secret, a tap on the family's own device is all that there is.
		turn, err = p.permit(w, v, f, !t.NoSecret || f.Request.wantsProof() || f.Login.Place.Tablet != "")
	} else {
		f.Seed, f.Board = school.NewID[string]()+school.NewID[string](), t.mark
		turn, err = Turn{ID: f.ID, Step: login.Prove, Challenge: f.deal(t)}, flows.Put(w.Tx, f.ID, f, f.Started.Add(flowLife))
	}
	turn.Missed, turn.Access = missed, &t.Child.Access
	return turn, err
}

// trial has its board's mark, by which a flow can tell that the board has changed.
type trial struct {
	login.Trial
	mark string
}

func markOf(board scheme.Board) string {
	text, _ := json.Marshal([]any{board.Layout, board.Groups, board.Backdrop, board.Then != nil}) // It holds only text and small numbers.
	return school.HashToken(string(text))
}

// deal returns the same challenge each time, or nil if the board has changed or closed.
func (f flow) deal(t trial) *scheme.Challenge {
	if f.Seed == "" || !t.Open || f.Board != t.mark {
		return nil
	}
	return new(t.Board.Deal(rand.New(rand.NewChaCha8(sha256.Sum256([]byte(f.Seed))))))
}

// proving returns a flow that is at its challenge, in a place that is still the child's.
func (p *Provider) proving(w *work, v visitor, id string) (f flow, t trial, err error) {
	if f, err = p.flowOf(w, id); err != nil {
		return f, t, err
	}
	if f.Seed == "" || f.Login.Place != v.place {
		return f, t, school.Errorf(school.NotFound, "This login has no challenge now.")
	}
	// Otherwise a failure after the verdict would undo the logging of the guess.
	if _, err := p.termsFor(w, f); err != nil {
		return f, t, err
	}
	t, err = w.trial(f.Login.Child)
	return f, t, err
}

// Picture returns one picture of a flow's challenge.
func (p *Provider) Picture(ctx context.Context, b Browser, id, tile string) ([]byte, error) {
	ref, err := read(ctx, p, func(w *work) (school.Ref, error) {
		v, err := p.visitorOf(w, b)
		if err != nil {
			return "", err
		}
		f, t, err := p.proving(w, v, id)
		if err != nil {
			return "", err
		}
		if challenge := f.deal(t); challenge != nil {
			return challenge.Picture(tile)
		}
		return "", school.Errorf(school.NotFound, "This login has no challenge now.")
	})
	if err != nil {
		return nil, err
	}
	return p.hub.Classes.Image(ctx, ref)
}

// Answer judges a whole answer. Right or wrong, it is in the log before anything is returned.
func (p *Provider) Answer(ctx context.Context, b Browser, id string, reply scheme.Reply) (Turn, error) {
	return p.step(ctx, b, func(w *work, v visitor) (Turn, error) {
		f, t, err := p.proving(w, v, id)
		if err != nil {
			return Turn{}, err
		}
		challenge := f.deal(t)
		if f.Seed = ""; challenge == nil {
			return p.present(w, v, f, t, false)
		}
		answer, err := challenge.Resolve(reply)
		if err != nil {
			return Turn{}, err
		}
		right, err := p.hub.Logins.Judge(w.Tx, t.Trial, answer, f.Started)
		if err != nil {
			return Turn{}, err
		}
		if right {
			f.Login.At, f.Login.Methods = p.hub.Clock(), methodsOf(t.Child)
			turn, err := p.permit(w, v, f, false)
			turn.Access = &t.Child.Access
			return turn, err
		}
		if t, err = w.trial(f.Login.Child); err != nil {
			return Turn{}, err
		}
		return p.present(w, v, f, t, true)
	})
}
