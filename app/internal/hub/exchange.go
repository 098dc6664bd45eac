package hub

import (
	"context"
	"maps"
	"slices"
	"time"

	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/school"
	"pawpass/app/internal/schoolwork"
	"pawpass/app/internal/store"
)

const (
	// seenEvery is how exact "last contact" is. Each note of it is a write.
	seenEvery    = 2 * time.Minute
	mostPrograms = 300
	parcelBytes  = 8 << 20
)

func served(m school.Member) bool {
	return m.Standing == school.Active || m.Standing == school.Retiring
}

// Exchange stores what a tablet sends, and then returns what it lacks.
func (h *Hub) Exchange(ctx context.Context, m school.Member, in wire.Exchange) (out wire.Reply, err error) {
	if err := check(in); err != nil {
		return out, err
	}
	if served(m) && m.Bringing {
		return out, school.Errorf(school.Conflict, "The tablet has yet to hand over its classes. Restart it.")
	}
	tells := len(in.Events)+len(in.Work) > 0 || in.Petitions != nil || in.Programs != nil || in.Done
	if served(m) && (tells || h.unseen(m) || m.Version != clip(in.Version)) {
		m, err = h.receive(ctx, m.ID, in)
	}
	if out.Standing = m.Standing; err != nil || !served(m) {
		return out, err
	}
	err = h.Store.View(ctx, func(tx *store.Tx) error { return answer(tx.Within(ReachOf(m)), in, &out) })
	return out, err
}

func check(in wire.Exchange) error {
	if len(in.Events) > wire.MostEvents || len(in.Work) > wire.MostWork || (in.Petitions != nil && len(*in.Petitions) > wire.MostPetitions) {
		return school.Errorf(school.Invalid, "The tablet sent too much at once. Give it the same version of Pawpass as the hub.")
	}
	return nil
}

func (h *Hub) unseen(m school.Member) bool { return h.Clock().Sub(m.Seen).Abs() > seenEvery }

func (h *Hub) receive(ctx context.Context, id school.TabletID, in wire.Exchange) (m school.Member, err error) {
	var notices []school.Event
	var asked []school.Petition
	err = h.Store.Together(ctx, func(tx *store.Tx) (err error) {
		notices, asked = nil, nil
		// It may have been revoked while the request was on its way.
		if m, err = tx.Member(id); err != nil || !served(m) {
			return err
		}
		own := tx.Within(ReachOf(m))
		for _, e := range in.Events {
			e.Tablet = id
			added, err := own.Receive(e)
			if err == nil && added {
				err = h.keepLaterMisses(tx, e, in.Now.Sub(e.At))
			}
			if err != nil {
				return err
			}
			// One that has waited offline is history by now.
			if added && e.Kind == school.Noticed && in.Now.Sub(e.At) < noticeLife {
				notices = append(notices, e)
			}
		}
		for _, b := range in.Work {
			if len(b.Data) <= schoolwork.LargestPainting {
				if err := own.ReceiveWork(b); err != nil {
					return err
				}
			}
		}
		if in.Petitions != nil {
			if asked, err = h.file(own, m, *in.Petitions, h.Clock().Sub(in.Now)); err != nil {
				return err
			}
		}
		return h.noteContact(tx, &m, in)
	})
	if err == nil {
		h.Metrics.GetOrCreateCounter("pawpass_events_received_total").Add(len(in.Events))
		h.announce(asked, notices)
	}
	return m, err
}

func (h *Hub) noteContact(tx *store.Tx, m *school.Member, in wire.Exchange) error {
	changed := h.unseen(*m) || m.Version != clip(in.Version)
	if in.Programs != nil && !slices.Equal(m.Programs, *in.Programs) {
		m.Programs, changed = (*in.Programs)[:min(len(*in.Programs), mostPrograms)], true
	}
	if in.Done && m.Standing == school.Retiring {
		m.Standing, changed = school.Retired, true
	}
	if !changed {
		return nil
	}
	m.Seen, m.Version = h.Clock(), clip(in.Version)
	return tx.PutMember(*m)
}

func answer(tx *store.Tx, in wire.Exchange, out *wire.Reply) error {
	editions, err := tx.Editions()
	if err != nil {
		return err
	}
	if editions.Records != in.Edition {
		whole, err := tx.Copy()
		if out.Copy = &whole; err != nil {
			return err
		}
	}
	if in.WorkEdition != nil && *in.WorkEdition != editions.Work {
		out.WorkEdition = editions.Work
		if out.Work, err = tx.WorkEditions(); err != nil {
			return err
		}
	}
	out.Urgent = editions.Urgent
	return addEvents(tx, editions.Children, in.Cursors, out)
}

// addEvents reads on from each child's cursor. A child who is new to the tablet has none, and so gets their whole log.
func addEvents(tx *store.Tx, children []school.ChildID, cursors map[school.ChildID]int64, out *wire.Reply) (err error) {
	groups := map[int64][]school.ChildID{}
	out.Cursors = map[school.ChildID]int64{}
	for _, child := range children {
		groups[cursors[child]], out.Cursors[child] = append(groups[cursors[child]], child), cursors[child]
	}
	for _, cursor := range slices.Backward(slices.Sorted(maps.Keys(groups))) {
		if err != nil || out.More {
			break
		}
		var events []school.Event
		var upTo int64
		events, upTo, err = tx.Whole().EventsAbout(groups[cursor], cursor, wire.MostEvents-len(out.Events))
		out.Events = append(out.Events, events...)
		out.More = len(out.Events) == wire.MostEvents
		for _, child := range groups[cursor] {
			out.Cursors[child] = upTo
		}
	}
	return err
}

// Poll returns once there is something for a tablet to fetch or an answer for it, or after a while with neither.
func (h *Hub) Poll(ctx context.Context, m school.Member, in wire.Poll) (news wire.News, err error) {
	err = h.Watch(ctx, wire.PollFor, func(tx *store.Tx) (bool, []string, error) {
		m, err := tx.Member(m.ID)
		if news.Changed = m.Standing != school.Active || h.unseen(m); err != nil || news.Changed {
			return true, nil, err
		}
		// A child is waiting for these, so nothing else is looked at first.
		if news.Rulings, err = h.rulings(tx, m.ID); err != nil || len(news.Rulings) > 0 {
			return true, nil, err
		}
		editions, err := tx.Within(ReachOf(m)).Editions()
		news.Changed = editions.Records != in.Edition || editions.Urgent != in.Urgent
		return news.Changed, append(editions.Topics, string(m.ID)), err
	})
	return news, err
}

// Parcels returns the first few of the blobs that a tablet asks for, all of which must be its own.
func (h *Hub) Parcels(ctx context.Context, m school.Member, wanted []store.Blob) (parcels []wire.Parcel, err error) {
	err = h.Store.View(ctx, func(tx *store.Tx) error {
		whole, err := tx.Within(ReachOf(m)).Copy()
		own, size := whole.Blobs(), 0
		for _, blob := range wanted {
			if err != nil || size > parcelBytes {
				break
			}
			if own[blob] == "" {
				return school.Errorf(school.Conflict, "The tablet's classes have changed meanwhile. It will try again.")
			}
			parcel := wire.Parcel{Blob: blob}
			parcel.Data, err = tx.Blob(blob)
			parcels, size = append(parcels, parcel), size+len(parcel.Data)
		}
		return err
	})
	return parcels, err
}

// Work returns belongings of a tablet's children. One that is gone, or is not theirs, has only its id.
func (h *Hub) Work(ctx context.Context, m school.Member, ids []string) (work []school.Belonging, err error) {
	err = h.Store.View(ctx, func(tx *store.Tx) error {
		for _, id := range ids[:min(len(ids), wire.MostWork)] {
			b, err := tx.Within(ReachOf(m)).Belonging(id)
			if err != nil && school.CodeOf(err) != school.NotFound {
				return err
			}
			b.ID = id
			work = append(work, b)
		}
		return nil
	})
	return work, err
}
