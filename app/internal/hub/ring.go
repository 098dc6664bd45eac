package hub

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"slices"
	"strings"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/game"
	"pawpass/app/internal/push"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	ringEach   = 30 * time.Second
	noticeLife = 10 * time.Minute
)

// phone is a device that can be rung.
type phone struct {
	adult    school.AdultID
	language school.Language
	school.Device
}

// phonesFor returns lists that are each rung in turn: one for each of a child's teachers, and one for the whole family.
func (h *Hub) phonesFor(tx *store.Tx, child school.Child, teachersOnly bool) (lists [][]phone, err error) {
	seen := map[school.AdultID]bool{}
	add := func(adults ...school.Adult) {
		var list []phone
		for _, a := range adults {
			for _, device := range a.Devices {
				if !seen[a.ID] && device.Push != nil && h.Clock().Before(device.Expires) {
					list = append(list, phone{a.ID, a.Language, device})
				}
			}
			seen[a.ID] = true
		}
		if list != nil {
			lists = append(lists, list)
		}
	}
	for _, class := range child.Classes() {
		teachers, err := tx.TeachersOf(class)
		if err != nil {
			return nil, err
		}
		for _, teacher := range teachers {
			add(teacher)
		}
	}
	if teachersOnly {
		return lists, nil
	}
	family, err := tx.FamilyOf(child.ID)
	add(family...)
	return lists, err
}

// announce rings adults' phones in the background.
func (h *Hub) announce(asked []school.Petition, notices []school.Event) {
	if len(asked)+len(notices) == 0 {
		return
	}
	h.Go(func(ctx context.Context) {
		err := h.Store.View(ctx, func(tx *store.Tx) (err error) {
			for _, p := range asked {
				err = cmp.Or(err, h.announceAsk(tx, p))
			}
			for _, e := range notices {
				err = cmp.Or(err, h.announceNotice(tx, e))
			}
			return err
		})
		if err != nil && ctx.Err() == nil {
			slog.Warn("phones were not rung", "code", school.CodeOf(err))
		}
	})
}

func (h *Hub) announceAsk(tx *store.Tx, p school.Petition) error {
	child, err := tx.Child(p.Child)
	if err != nil {
		return err
	}
	lists, err := h.phonesAsked(tx, child, p)
	for _, list := range lists {
		h.Go(func(ctx context.Context) { h.ringInTurn(ctx, p, child, list) })
	}
	return err
}

// ringInTurn goes on to the next phone when one has had its time, or cannot be reached.
func (h *Hub) ringInTurn(ctx context.Context, p school.Petition, child school.Child, list []phone) {
	each := min(cmp.Or(h.RingEach, ringEach), p.Expires.Sub(p.Made)/time.Duration(len(list)+1))
	for i, to := range list {
		waiting, err := store.Read(ctx, h.Store, func(tx *store.Tx) (bool, error) {
			var err error
			if p, err = tx.Petition(p.ID); err != nil {
				return false, err
			}
			// They may have been taken out of the family while earlier phones rang.
			lists, err := h.phonesAsked(tx, child, p)
			if !slices.ContainsFunc(slices.Concat(lists...), func(now phone) bool { return now.ID == to.ID }) {
				to.Push = nil
			}
			return p.Ruling == nil, err
		})
		if err != nil || !waiting {
			return
		}
		if to.Push != nil && h.ring(ctx, to, askMessage(h.phrases(to), p, child), p.Expires.Sub(h.Clock())) && i < len(list)-1 {
			pause(ctx, each)
		}
	}
}

func (h *Hub) phrases(to phone) catalogue.Phrases {
	return catalogue.PhrasesIn(h.Classes.Catalogue.Files(), to.language)
}

func askMessage(in catalogue.Phrases, p school.Petition, child school.Child) push.Message {
	m := push.Message{Title: in.Say("title", "%s asks to log in", child.Name), Tag: string(child.ID), Request: p.ID, No: in.Say("button", "No")}
	if p.Game != nil {
		m.Title = in.Say("title", "%s asks to play %s", child.Name, in.Say("game", p.Game.Name))
	}
	lines := []string{in.Say("message", "On %s.", p.Tablet.Name)}
	if p.Tablet.Name == "" {
		lines[0] = in.Say("message", "In a browser that is not paired.")
	}
	if p.Doubt != "" {
		lines = append(lines, in.Say("message", "Identity is unproven. %s", in.Say("message", p.Doubt)))
	}
	if p.Away != nil && p.Away.Unproven {
		lines = append(lines, in.Say("message", "Identity is unproven. %s", in.Say("message", "Compare the picture on both screens.")))
	}
	if words := approval.Message(p.Message).Words(); words != "" {
		lines = append(lines, "“"+in.Say("message", words)+"”")
	}
	m.Body = strings.Join(lines, "\n")
	return m
}

func (h *Hub) announceNotice(tx *store.Tx, e school.Event) error {
	child, err := tx.Child(e.Child)
	if err != nil {
		return err
	}
	played, _ := game.Find(tx, e.Detail.Game) // Without one, it was a login.
	lists, err := h.phonesFor(tx, child, e.Detail.Unproven)
	for _, to := range slices.Concat(lists...) {
		in := h.phrases(to)
		m := push.Message{Title: in.Say("title", "%s was allowed to log in", child.Name), Body: in.Say("message", clip(e.Detail.Note)), Tag: e.ID + string(child.ID)}
		if played.Name != "" {
			m.Title = in.Say("title", "%s was allowed to play %s", child.Name, in.Say("game", played.Name))
		}
		h.Go(func(ctx context.Context) { h.ring(ctx, to, m, noticeLife) })
	}
	return err
}

// ring reports whether the push service took the message.
func (h *Hub) ring(ctx context.Context, to phone, m push.Message, life time.Duration) bool {
	gone, err := h.Push.Send(ctx, *to.Push, m, life)
	h.Metrics.GetOrCreateCounter(fmt.Sprintf(`pawpass_pushes_total{sent="%t"}`, err == nil)).Inc()
	if gone {
		_ = h.Accounts.Edit(ctx, to.adult, func(a *school.Adult) error { // It is found gone again next time.
			if device := a.Device(to.ID); device != nil && device.Push != nil && *device.Push == *to.Push {
				device.Push = nil
			}
			return nil
		})
	}
	return err == nil
}
