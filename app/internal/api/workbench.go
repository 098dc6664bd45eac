package api

import (
	"context"
	"sync"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/enrol"
	"pawpass/app/internal/gate"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/pack"
	"pawpass/app/internal/store"
)

// desk is what a teacher has under way. It lasts as long as their session.
type desk struct {
	*kiosk.Kiosk
	session sitting
	// hub and caller are nil on a tablet, which may be paired.
	hub    *hub.Hub
	caller *caller
	paired bool
	// enrollingAtHub is set while a paired tablet passes an enrolment on.
	enrollingAtHub bool
	upload         *upload
	enrolment      *enrol.Enrolment
	job            *pack.Job
	// discard deletes the job's pack from the inbox, if that is where it is.
	discard func(context.Context) error
	undo    *store.Undo
}

// sitting is a teacher's session, which closes if it is left idle.
type sitting interface {
	Left() time.Duration
	Touch()
	Linger(on bool)
}

// teacherName is who the log says did something.
func (d *desk) teacherName() string {
	if d.caller != nil && d.caller.Adult.Name != "" {
		return d.caller.Adult.Name
	}
	return approval.ByTeacher
}

// Changed is the reply to a teacher's change.
type Changed struct {
	Undo bool `json:"undo" doc:"Whether POST /teacher/undo can take it back"`
}

func (d *desk) change(ctx context.Context, edit func(*classroom.Editor) error) (Changed, error) {
	undo, err := d.Classes.Change(ctx, edit)
	if undo != nil {
		d.Logins.EndRemoved(ctx)
	}
	return d.offer(undo), err
}

func (d *desk) offer(undo *store.Undo) Changed {
	// A paired tablet's undo goes to its hub, which knows nothing of the tablet's own settings.
	if undo == nil || d.paired {
		return Changed{}
	}
	d.undo = undo
	return Changed{Undo: true}
}

func (d *desk) dropJob() {
	if d.job != nil {
		d.job.Close()
		d.job, d.discard = nil, nil
	}
}

// workbench holds the desk of the open session.
type workbench struct {
	mu   sync.Mutex
	desk *desk
}

func (w *workbench) take(ctx context.Context, k *kiosk.Kiosk, session *gate.Session) (*desk, func()) {
	w.mu.Lock()
	if w.desk == nil || w.desk.session != session {
		w.drop()
		w.desk = &desk{Kiosk: k, session: session}
		go w.clearAfter(w.desk)
	}
	part, _ := store.Read(ctx, k.Store, (*store.Tx).Part) // The request's own reading will say what is wrong.
	w.desk.paired = part == store.Paired
	return w.desk, w.mu.Unlock
}

// clearAfter lets go of a pack's photos and of the undo once the session closes.
func (w *workbench) clearAfter(d *desk) {
	for current := true; current; {
		time.Sleep(time.Second)
		w.mu.Lock()
		if w.desk == d && d.Gate.Current() != d.session {
			w.drop()
		}
		current = w.desk == d
		w.mu.Unlock()
	}
}

func (w *workbench) clear() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.drop()
}

func (w *workbench) drop() {
	if w.desk != nil {
		w.desk.dropJob()
		w.desk = nil
	}
}
