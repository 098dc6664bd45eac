package link

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/version"
)

// heardEvery keeps an exchange that changes nothing from writing to the disk.
const heardEvery = time.Minute

// exchange makes one round trip, and reports whether there is more to do. A hurried one leaves belongings for later.
func (l *Link) exchange(ctx context.Context, withWork bool) (more bool, err error) {
	state, in, err := l.gather(ctx, withWork)
	if err != nil || state.URL == "" {
		return false, err
	}
	hub := l.clientFor(state)
	if state.Bringing {
		return true, l.bring(ctx, hub)
	}
	// If the reply is lost, the hub may or may not have the list.
	l.told.noPetitions = l.told.noPetitions && in.Petitions == nil
	var out wire.Reply
	if err := hub.call(ctx, callPatience, "exchange", in, &out); err != nil {
		return false, err
	}
	l.told.noPetitions, l.told.programs = in.Petitions == nil || len(*in.Petitions) == 0, true
	switch out.Standing {
	case school.Retired, school.Revoked:
		return false, l.wipe(ctx)
	case school.Active, school.Retiring:
	default:
		return false, unreachable(errors.New("something else answered"))
	}
	if err := l.apply(ctx, hub, state, in, out); err != nil {
		return false, err
	}
	if out.WorkEdition != "" {
		if err := l.fetchWork(ctx, hub, out); err != nil {
			return false, err
		}
	}
	if out.Standing == school.Retiring {
		l.LogOut(ctx)
	}
	if !out.More {
		l.urgent.Store(out.Urgent)
	}
	return out.More || len(in.Events) == wire.MostEvents || len(in.Work) == wire.MostWork || out.Standing == school.Retiring, nil
}

func (l *Link) gather(ctx context.Context, withWork bool) (state school.Link, in wire.Exchange, err error) {
	open := l.Desk.Petitions(ctx)
	err = l.Store.View(ctx, func(tx *store.Tx) (err error) {
		if state, err = tx.Link(); err != nil || state.URL == "" {
			return err
		}
		in = wire.Exchange{Version: version.Full(), Now: l.Clock(), Edition: state.Edition, Cursors: state.Cursors}
		if in.Events, err = tx.UnsentEvents(wire.MostEvents); err != nil || !withWork {
			return err
		}
		in.WorkEdition = &state.Work
		in.Work, err = tx.UnsentWork(wire.MostWork)
		in.Done = state.Retiring && len(in.Events)+len(in.Work) == 0
		return err
	})
	if len(open) > 0 || !l.told.noPetitions {
		in.Petitions = new(append([]school.Petition{}, open[:min(len(open), wire.MostPetitions)]...))
	}
	if !l.told.programs && state.URL != "" {
		in.Programs = new(append([]school.Program{}, l.Programs()...))
	}
	return state, in, err
}

// apply takes a whole reply in one transaction, so that a crash leaves the tablet as it was before or after.
func (l *Link) apply(ctx context.Context, hub *client, state school.Link, in wire.Exchange, out wire.Reply) error {
	retiring := out.Standing == school.Retiring
	quiet := out.Copy == nil && len(in.Events)+len(in.Work)+len(out.Events) == 0 && retiring == state.Retiring
	if quiet && l.Clock().Sub(state.Heard).Abs() < heardEvery {
		return nil
	}
	var blobs map[store.Blob][]byte
	var err error
	if out.Copy != nil {
		if blobs, err = l.fetchBlobs(ctx, hub, *out.Copy); err != nil {
			return err
		}
	}
	lostAChild := false
	err = l.edit(ctx, state.Key, func(tx *store.Tx, link *school.Link) (err error) {
		if out.Copy != nil {
			link.Edition = out.Copy.Edition
			lostAChild, err = tx.Adopt(*out.Copy, blobs)
		}
		link.Heard, link.Cursors, link.Retiring = l.Clock(), out.Cursors, retiring
		err = errors.Join(err, tx.MarkSent(in.Events), tx.MarkWorkSent(in.Work), tx.Follow(out.Events))
		if err == nil && out.Copy != nil && out.Copy.Restored != link.Restored {
			link.Restored, err = out.Copy.Restored, tx.OweAgain()
		}
		return err
	})
	if err != nil || !lostAChild {
		return err
	}
	return l.Forget(context.WithoutCancel(ctx))
}

// edit changes the link, unless a command has ended that pairing meanwhile.
func (l *Link) edit(ctx context.Context, key string, change func(*store.Tx, *school.Link) error) error {
	return l.Store.Update(ctx, func(tx *store.Tx) error {
		link, err := tx.Link()
		if err != nil || link.Key != key {
			return err
		}
		return cmp.Or(change(tx, &link), tx.PutLink(link))
	})
}

func (l *Link) fetchBlobs(ctx context.Context, hub *client, c store.Copy) (map[store.Blob][]byte, error) {
	lacking, err := store.Read(ctx, l.Store, func(tx *store.Tx) ([]store.Blob, error) { return tx.Lacks(c) })
	blobs := map[store.Blob][]byte{}
	for err == nil && len(lacking) > 0 {
		var parcels []wire.Parcel
		if err = hub.call(ctx, bulkPatience, "parcels", lacking, &parcels); err == nil && (len(parcels) == 0 || len(parcels) > len(lacking)) {
			err = unreachable(errors.New("something else answered"))
		}
		for _, parcel := range parcels {
			blobs[parcel.Blob] = parcel.Data
		}
		lacking = lacking[min(len(parcels), len(lacking)):]
	}
	return blobs, err
}

func (l *Link) fetchWork(ctx context.Context, hub *client, out wire.Reply) error {
	have, err := store.Read(ctx, l.Store, (*store.Tx).WorkEditions)
	if err != nil {
		return err
	}
	differing := slices.DeleteFunc(slices.Sorted(maps.Keys(out.Work)), func(id string) bool { return have[id] == out.Work[id] })
	for ids := range slices.Chunk(differing, wire.MostWork) {
		var work []school.Belonging
		if err := hub.call(ctx, bulkPatience, "work", ids, &work); err != nil {
			return err
		}
		if err := l.edit(ctx, hub.key, func(tx *store.Tx, _ *school.Link) error { return adoptWork(tx, work) }); err != nil {
			return err
		}
	}
	var gone []school.Belonging
	for id := range have {
		if out.Work[id] == "" {
			gone = append(gone, school.Belonging{ID: id})
		}
	}
	return l.edit(ctx, hub.key, func(tx *store.Tx, link *school.Link) error {
		link.Work = out.WorkEdition
		return adoptWork(tx, gone)
	})
}

func adoptWork(tx *store.Tx, work []school.Belonging) (err error) {
	for _, b := range work {
		err = errors.Join(err, tx.AdoptWork(b))
	}
	return err
}
