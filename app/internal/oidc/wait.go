package oidc

import (
	"cmp"
	"context"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// likenesses are catalogue objects that a child can name over the phone, and that nobody would take for each other.
var likenesses = []string{
	"apple", "balloon", "banana", "bed", "bell", "bike", "boat", "bus", "cactus", "carrot", "castle", "chair", "cheese", "clock",
	"crown", "drum", "football", "guitar", "hammer", "heart", "house", "ice-cream", "key", "kite", "ladder", "moon", "mushroom",
	"pencil", "pizza", "plane", "present", "rainbow", "robot", "rocket", "scissors", "snowman", "socks", "tree", "train", "umbrella",
}

// logged returns what a place's requests are logged under.
func logged(place school.Place) school.TabletID {
	if place == (school.Place{}) {
		return school.Stranger
	}
	return school.OnTheWeb
}

// queue stands for a tablet in a flow's petition. So each child's are listed and woken apart, and strangers' apart from those.
func (f flow) queue() school.TabletID {
	return logged(f.Login.Place) + "/" + school.TabletID(f.Login.Child)
}

// ask asks the family about a child in a known place. It takes the place of the child's last request, so one yes never opens two screens.
func (p *Provider) ask(w *work, f flow, t terms) (Turn, error) {
	earlier, err := w.Petitions(f.queue(), t.now)
	for _, old := range earlier {
		err = cmp.Or(err, p.settle(w, old, school.OnTheWeb, abandoned(old)))
	}
	if err != nil {
		return Turn{}, err
	}
	settings, err := w.Settings()
	if err == nil {
		err = approval.CheckPatience(w.Tx, settings, t.Player.Child, t.now)
	}
	if school.CodeOf(err) == school.TooSoon {
		return p.turnAway(w, f, login.TooSoon, errDenied)
	}
	if err != nil {
		return Turn{}, err
	}
	f.beginWait(settings, t.now)
	if err := p.petition(w, &f, t); err != nil {
		return Turn{}, err
	}
	return f.waiting(), flows.Put(w.Tx, f.ID, f, f.Deadline.Add(flowLife))
}

func (f *flow) beginWait(settings school.Settings, now time.Time) {
	if f.Deadline = now.Add(time.Duration(settings.WaitSeconds) * time.Second); f.Away.Unproven {
		f.Away.Picture = likenesses[scheme.NewRand().IntN(len(likenesses))]
	}
}

func (f flow) waiting() Turn { return Turn{ID: f.ID, Step: login.Wait, Picture: f.Away.Picture} }

func (p *Provider) petition(w *work, f *flow, t terms) error {
	name, err := placeName(w, f.Login.Place, t.Player.Child)
	if err != nil {
		return err
	}
	game, err := w.AddedGame(t.session.Game)
	if err != nil {
		return err
	}
	f.Petition = school.NewID[school.RequestID]()
	asked := school.Petition{
		ID: f.Petition, Child: f.Login.Child, Tablet: school.Tablet{ID: f.queue(), Name: name}, Game: &game.Game,
		Away: new(f.Away), Made: t.now, Expires: f.Deadline,
	}
	w.asked = append(w.asked, asked)
	return cmp.Or(w.PutPetition(asked), p.log(w, asked, school.Requested, logged(f.Login.Place), approval.Answer{}))
}

// log marks only a stranger's as unproven. That mark is otherwise for what a teacher is asked, whose noes count apart.
func (p *Provider) log(w *work, asked school.Petition, kind school.EventKind, under school.TabletID, a approval.Answer) error {
	return w.Append(school.Event{At: p.hub.Clock(), Kind: kind, Child: asked.Child, Tablet: under, Detail: school.Detail{
		Request: asked.ID, Game: asked.Game.ID, Outcome: string(a.Outcome), By: a.By, Until: a.Until, Unproven: under == school.Stranger,
	}})
}

func (p *Provider) settle(w *work, asked school.Petition, under school.TabletID, a approval.Answer) error {
	return cmp.Or(p.log(w, asked, school.Decided, under, a), w.DeletePetition(asked))
}

// abandoned is the end of a request that nobody stayed for. Walking away does not wipe out a no.
func abandoned(asked school.Petition) approval.Answer {
	if r := asked.Ruling; r != nil && !r.Allow {
		return approval.Answer{Outcome: approval.Denied, By: r.By}
	}
	return approval.Answer{Outcome: approval.Cancelled, By: approval.ByChild}
}

func (p *Provider) withdraw(w *work, f flow) error {
	asked, err := w.Petition(f.Petition)
	if err != nil {
		return unlessMissing(err)
	}
	return p.settle(w, asked, logged(f.Login.Place), abandoned(asked))
}

// Wait returns a waiting flow once it has been decided, or as it is when patience runs out.
func (p *Provider) Wait(ctx context.Context, b Browser, id string, patience time.Duration) (Turn, error) {
	f, err := read(ctx, p, func(w *work) (flow, error) { return p.flowOf(w, id) })
	if err != nil || f.Deadline.IsZero() {
		return Turn{}, cmp.Or(err, errOver)
	}
	answered := false
	err = p.hub.Watch(ctx, min(patience, f.Deadline.Sub(p.hub.Clock())), func(tx *store.Tx) (bool, []string, error) {
		asked, err := tx.Petition(f.Petition)
		// A stranger must not learn from an early end that the name was real.
		answered = asked.Ruling != nil || (missing(err) && logged(f.Login.Place) != school.Stranger)
		return answered, []string{string(f.queue())}, unlessMissing(err)
	})
	if err != nil || (!answered && p.hub.Clock().Before(f.Deadline)) {
		return f.waiting(), err
	}
	return p.step(ctx, b, func(w *work, v visitor) (Turn, error) {
		f, err := p.flowOf(w, id)
		if err != nil {
			return Turn{}, err
		}
		return p.collect(w, v, f)
	})
}

// collect ends a wait. Only a yes that was given in time, and is still wanted, lets anyone in.
func (p *Provider) collect(w *work, v visitor, f flow) (Turn, error) {
	asked, err := w.Petition(f.Petition)
	if missing(err) {
		return p.turnAway(w, f, login.Refusal(approval.Expired), errDenied)
	}
	settings, errSettings := w.Settings()
	if err := cmp.Or(err, errSettings); err != nil {
		return Turn{}, err
	}
	yes, answer := asked.Ruling, approval.Answer{Outcome: approval.Expired}
	if yes != nil {
		answer = approval.Answer{Outcome: approval.Denied, By: yes.By}
	}
	if yes != nil && yes.Allow {
		// A yes to a stranger, or to one sensitive step, opens nothing else.
		if answer.Outcome = approval.Allowed; !f.Away.Unproven && !f.Away.Sensitive {
			answer.Until = approval.Span(yes.For).End(p.hub.Clock().In(settings.Zone()))
		}
		if answer.Until.IsZero() {
			yes.For = ""
		}
	}
	if err := p.settle(w, asked, logged(f.Login.Place), answer); err != nil {
		return Turn{}, err
	}
	_, err = p.termsFor(w, f)
	switch {
	case unlessMissing(err) != nil:
		return Turn{}, err
	case answer.Outcome != approval.Allowed:
		return p.turnAway(w, f, login.Refusal(answer.Outcome), errDenied)
	case err != nil:
		return p.turnAway(w, f, login.Closed, errDenied)
	case f.Request.Parent && !yes.Signed:
		return p.turnAway(w, f, login.Closed, errNoSignature)
	}
	return p.letIn(w, v, f, yes)
}
