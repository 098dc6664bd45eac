package approval

import (
	"context"

	"pawpass/app/internal/school"
)

// Changed is sent to after the open requests change. It is for one receiver, who shows them to a hub.
func (d *Desk) Changed() <-chan struct{} { return d.changed }

func (d *Desk) announce() {
	select {
	case d.changed <- struct{}{}:
	default:
	}
}

// Petitions returns the open requests as a hub holds them.
func (d *Desk) Petitions(ctx context.Context) (petitions []school.Petition) {
	for _, r := range d.Waiting(ctx) {
		petitions = append(petitions, school.Petition{
			ID: r.ID, Child: r.Child.ID, Game: r.Game, Doubt: r.Doubt, Message: string(r.Message), Expires: r.Expires,
		})
	}
	return petitions
}

// Follow ends the requests that adults have answered through a hub. Any that have ended already are passed over.
func (d *Desk) Follow(ctx context.Context, rulings []school.Ruling) error {
	for _, ruling := range rulings {
		answer := Answer{Outcome: Denied, For: Span(ruling.For), Reply: Reply(ruling.Reply), By: ruling.By}
		if ruling.Allow && (ruling.Teacher || !d.doubts(ruling.Request)) {
			answer.Outcome = Allowed
		}
		if err := d.Settle(ctx, ruling.Request, answer); err != nil && school.CodeOf(err) != school.Conflict {
			return err
		}
	}
	return nil
}

func (d *Desk) doubts(id school.RequestID) bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	t, open := d.open[id]
	return open && t.request.Unproven()
}

// Words returns what a picture message says, in English.
func (m Message) Words() string { return messages[m] }
