package hub

import (
	"context"
	"encoding/json"
	"slices"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/approval"
	"pawpass/app/internal/game"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const longestWait = 6 * time.Hour

// file makes the hub's list of a tablet's requests that of the tablet, and
// returns those to ring about. Only a message can be added to one that is filed, so
// what an adult signs for stays what they saw. ahead is the hub's clock less the tablet's.
func (h *Hub) file(tx *store.Tx, m school.Member, open []school.Petition, ahead time.Duration) (asked []school.Petition, err error) {
	filed, err := tx.Whole().Petitions(m.ID, h.Clock())
	if err != nil {
		return nil, err
	}
	for _, old := range filed {
		i := slices.IndexFunc(open, func(p school.Petition) bool { return p.ID == old.ID })
		if i < 0 {
			err = tx.DeletePetition(old)
		} else if message := open[i].Message; old.Message == "" && approval.Message(message).Words() != "" {
			old.Message = message
			asked, err = append(asked, old), tx.PutPetition(old)
		}
		if err != nil {
			return nil, err
		}
	}
	for _, sent := range open {
		if slices.ContainsFunc(filed, func(old school.Petition) bool { return old.ID == sent.ID }) {
			continue
		}
		p, isNew, err := h.vet(tx, m, sent, ahead)
		if err == nil && isNew {
			asked, err = append(asked, p), tx.PutPetition(p)
		}
		if err != nil && school.CodeOf(err) != school.NotFound {
			return nil, err
		}
	}
	return asked, nil
}

func (h *Hub) vet(tx *store.Tx, m school.Member, sent school.Petition, ahead time.Duration) (p school.Petition, isNew bool, err error) {
	now := h.Clock()
	p = school.Petition{ID: sent.ID, Child: sent.Child, Tablet: m.Tablet, Doubt: clip(sent.Doubt), Made: now}
	p.Expires = now.Add(min(sent.Expires.Add(ahead).Sub(now), longestWait))
	if approval.Message(sent.Message).Words() != "" {
		p.Message = sent.Message
	}
	if _, err := tx.Whole().Petition(p.ID); school.CodeOf(err) != school.NotFound || !isID(string(p.ID)) || !p.Expires.After(now) {
		return p, false, err
	}
	if sent.Game != nil {
		found, err := game.Find(tx, sent.Game.ID)
		if p.Game = &found; err != nil {
			return p, false, err
		}
	}
	_, err = tx.Child(p.Child)
	return p, true, err
}

func (h *Hub) rulings(tx *store.Tx, tablet school.TabletID) (rulings []school.Ruling, err error) {
	petitions, err := tx.Petitions(tablet, h.Clock())
	for _, p := range petitions {
		if p.Ruling != nil {
			rulings = append(rulings, *p.Ruling)
		}
	}
	return rulings, err
}

// Unanswered returns the requests within the transaction's reach that are waiting for an adult.
func (h *Hub) Unanswered(tx *store.Tx) ([]school.Petition, error) {
	petitions, err := tx.Petitions("", h.Clock())
	return slices.DeleteFunc(petitions, func(p school.Petition) bool { return p.Ruling != nil }), err
}

// Ask is a request as one adult sees it.
type Ask struct {
	school.Petition
	About school.Child
	// AsTeacher is set if they answer for the school.
	AsTeacher bool
}

// mayAnswer keeps the question of who a child is from anyone but a teacher.
func mayAnswer(adult school.Adult, p school.Petition, child school.Child) (ask Ask, may bool) {
	_, family := adult.RankFor(child.ID)
	ask = Ask{p, child, adult.Teaches(child) && p.Away == nil}
	return ask, ask.AsTeacher || (family && p.Doubt == "")
}

// AsksOf returns what is waiting from an adult's own classes and children, and the topics of any change to that.
func (h *Hub) AsksOf(tx *store.Tx, adult school.Adult) (asks []Ask, topics []string, err error) {
	classes := slices.Clone(adult.Classes)
	for _, id := range adult.Children() {
		if child, err := tx.Child(id); err == nil {
			classes = append(classes, child.Classes()...)
		}
	}
	topics = []string{string(adult.ID)}
	for _, class := range classes {
		topics = append(topics, store.PetitionTopic(class))
	}
	petitions, err := h.Unanswered(tx.Within(store.Reach{Classes: adult.Classes, Children: adult.Children()}))
	for _, p := range petitions {
		child, err := tx.Child(p.Child)
		if err != nil {
			return nil, nil, err
		}
		if ask, may := mayAnswer(adult, p, child); may {
			asks = append(asks, ask)
		}
	}
	return asks, topics, err
}

// Decision is an adult's answer to the requests that they have been shown.
type Decision struct {
	IDs   []school.RequestID `json:"ids" minItems:"1" maxItems:"200" doc:"More than one needs a teacher"`
	Allow bool               `json:"allow"`
	For   approval.Span      `json:"for,omitempty" enum:"once,15m,1h,today"`
	Reply approval.Reply     `json:"reply,omitempty" enum:"have-fun,later,work-first,tidy-first,come-here"`
}

// purpose is all that a signature agrees to.
func (d Decision) purpose() string {
	d.IDs = slices.Sorted(slices.Values(d.IDs))
	text, _ := json.Marshal(d) // It holds only strings.
	return "decide " + string(text)
}

// open returns those of a decision's requests that are still waiting, and fails if any is not the adult's to answer.
func (h *Hub) open(tx *store.Tx, adult school.Adult, d Decision) (asks []Ask, err error) {
	for _, id := range slices.Compact(slices.Sorted(slices.Values(d.IDs))) {
		p, err := tx.Petition(id)
		if school.CodeOf(err) == school.NotFound {
			continue
		}
		var child school.Child
		if err == nil {
			child, err = tx.Child(p.Child)
		}
		if err != nil {
			return nil, err
		}
		switch ask, may := mayAnswer(adult, p, child); {
		case !may:
			return nil, school.Errorf(school.Forbidden, "That request is not yours to answer.")
		case d.Allow && len(d.IDs) > 1 && (!ask.AsTeacher || p.Doubt != ""):
			return nil, school.Errorf(school.Forbidden, "Only a teacher can say yes to several at once, and not to who a child is. Answer them one by one.")
		case p.Ruling == nil && h.Clock().Before(p.Expires):
			asks = append(asks, ask)
		}
	}
	if len(asks) == 0 {
		return nil, school.Errorf(school.Conflict, "That request has already been answered, cancelled or has run out.")
	}
	return asks, nil
}

// AskToSign returns a fresh challenge for this adult, these requests and this answer.
func (h *Hub) AskToSign(ctx context.Context, adult school.Adult, d Decision) (account.Prompt, error) {
	if _, err := store.Read(ctx, h.Store, func(tx *store.Tx) ([]Ask, error) { return h.open(tx, adult, d) }); err != nil {
		return account.Prompt{}, err
	}
	return h.Accounts.Challenge(ctx, adult, d.purpose())
}

// Decide answers requests, and returns how many were still waiting. A yes needs the proof of AskToSign; a no needs none.
func (h *Hub) Decide(ctx context.Context, id school.AdultID, d Decision, proof account.Proof) (count int, err error) {
	if d.Allow {
		if err := h.Accounts.Verify(ctx, id, d.purpose(), proof); err != nil {
			return 0, err
		}
	}
	err = h.Store.Update(ctx, func(tx *store.Tx) error {
		adult, err := tx.Adult(id)
		if err != nil {
			return err
		}
		asks, err := h.open(tx, adult, d)
		for _, ask := range asks {
			ask.Ruling = &school.Ruling{
				Request: ask.ID, Allow: d.Allow, For: string(d.For), Reply: string(d.Reply), By: adult.Name, Teacher: ask.AsTeacher,
				Signed: d.Allow && h.Accounts.HasPasskeys() && len(adult.Passkeys) > 0 && len(proof.Credential) > 0,
			}
			if count++; err == nil {
				err = tx.PutPetition(ask.Petition)
			}
		}
		return err
	})
	return count, err
}
