package oidc

import (
	"context"
	"slices"
	"sync"

	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// work is one transaction, and the phones to ring if it commits. A login looks
// at the same few things at every step, so it remembers what it has read.
type work struct {
	*store.Tx
	asked   []school.Petition
	notices []school.Event

	// records are shared by all transactions that see the same revision of the store.
	records *sync.Map
	// recent holds what is read from the log and the sessions, until this transaction changes it.
	recent sync.Map
}

// edition is the records that have been read at one revision.
type edition struct {
	revision int64
	records  sync.Map
}

func (p *Provider) begun(tx *store.Tx) (*work, error) {
	revision, err := tx.Revision()
	e := p.edition.Load()
	if e == nil || e.revision != revision {
		e = &edition{revision: revision}
		p.edition.Store(e)
	}
	return &work{Tx: tx, records: &e.records}, err
}

// remember returns what read did, which nobody may change. Failures are not remembered.
func remember[T any](in *sync.Map, kind, id string, read func() (T, error)) (T, error) {
	name := [2]string{kind, id}
	if known, found := in.Load(name); found {
		return known.(T), nil
	}
	value, err := read()
	if err == nil {
		in.Store(name, value)
	}
	return value, err
}

func read[T any](ctx context.Context, p *Provider, do func(*work) (T, error)) (T, error) {
	return store.Read(ctx, p.hub.Store, func(tx *store.Tx) (result T, err error) {
		w, err := p.begun(tx)
		if err != nil {
			return result, err
		}
		return do(w)
	})
}

// peek is read for one remembered record, which needs no snapshot.
func peek[T any](ctx context.Context, p *Provider, do func(*work) (T, error)) (result T, err error) {
	err = p.hub.Store.Peek(ctx, func(tx *store.Tx) error {
		w, err := p.begun(tx)
		if err == nil {
			result, err = do(w)
		}
		return err
	})
	return result, err
}

// write leaves the store's revision alone, so it must change nothing but the log, tokens, requests and sessions.
// do may be run twice, and only the last run counts.
func (p *Provider) write(ctx context.Context, do func(*work) error) error {
	var w *work
	err := p.hub.Store.TidyTogether(ctx, func(tx *store.Tx) (err error) {
		if w, err = p.begun(tx); err != nil {
			return err
		}
		return do(w)
	})
	if err == nil {
		p.hub.Announce(w.asked, w.notices)
	}
	return err
}

func (w *work) Append(e school.Event) error {
	if slices.Contains(kindsOfTheDay, e.Kind) {
		w.recent.Delete([2]string{"today", string(e.Child)})
	}
	return w.Tx.Append(e)
}

func (w *work) PutSiteSession(s school.SiteSession) error {
	w.recent.Delete([2]string{"sessions", string(s.Login.Child)})
	return w.Tx.PutSiteSession(s)
}

func (w *work) DeleteSiteSession(id string) error {
	w.recent.Clear()
	return w.Tx.DeleteSiteSession(id)
}

func (w *work) Child(id school.ChildID) (school.Child, error) {
	return remember(w.records, "child", string(id), func() (school.Child, error) { return w.Tx.Child(id) })
}

func (w *work) Class(id school.ClassID) (school.Class, error) {
	return remember(w.records, "class", string(id), func() (school.Class, error) { return w.Tx.Class(id) })
}

func (w *work) Adult(id school.AdultID) (school.Adult, error) {
	return remember(w.records, "adult", string(id), func() (school.Adult, error) { return w.Tx.Adult(id) })
}

func (w *work) site(id string) (site, error) {
	return remember(w.records, "site", id, func() (site, error) { return siteOf(w.Tx, id) })
}

func (w *work) trial(child school.ChildID) (t trial, err error) {
	c, err := remember(w.records, "candidate", string(child), func() (login.Candidate, error) { return login.CandidateOf(w.Tx, child) })
	if err != nil {
		return t, err
	}
	if t.Trial, err = c.Trial(w.Tx); err != nil {
		return t, err
	}
	t.mark, err = remember(w.records, "mark", string(child), func() (string, error) { return markOf(t.Board), nil })
	return t, err
}

func (w *work) choices(child school.ChildID) (school.SiteChoices, error) {
	return remember(w.records, "choices", string(child), func() (school.SiteChoices, error) { return ChoicesFor(w.Tx, child) })
}

func (w *work) sessions(child school.ChildID) ([]school.SiteSession, error) {
	return remember(&w.recent, "sessions", string(child), func() ([]school.SiteSession, error) { return OpenSessions(w.Tx, child) })
}

func (w *work) dismissal(child school.ChildID) (int64, error) {
	return remember(&w.recent, "dismissal", string(child), func() (int64, error) { return w.LastSeq(school.Dismissed, child) })
}
