package api

import (
	"context"
	"errors"
	"net/url"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/family"
	"pawpass/app/internal/game"
	"pawpass/app/internal/history"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/login"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/rule"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	familyDays  = 7
	familyLines = 40
)

// Ward is a child at a glance, for their family.
type Ward struct {
	ID      school.ChildID `json:"id"`
	Name    string         `json:"name"`
	Animal  Animal         `json:"animal"`
	Playing bool           `json:"playing"`
	Seconds int            `json:"seconds" doc:"Played today"`
	Limit   int            `json:"limit,omitempty" doc:"How many seconds they could reach"`
}

// WardDetail is a child's page in the family app.
type WardDetail struct {
	Ward
	Days    []DayPlayed       `json:"days" doc:"The last week, oldest first"`
	History []history.Line    `json:"history"`
	Rules   []RuleLine        `json:"rules" doc:"The family's and the school's"`
	Games   []GameName        `json:"games"`
	Adults  []Relative        `json:"adults"`
	Sent    []school.NoteKind `json:"sent" enum:"photo,erasure" doc:"What the school has yet to deal with"`
	Albums  bool              `json:"albums" doc:"Whether the school allows sharing"`
}

// DayPlayed is one day's play.
type DayPlayed struct {
	Day     school.Day `json:"day" enum:"mon,tue,wed,thu,fri,sat,sun"`
	Seconds int        `json:"seconds"`
}

// Relative is one of a child's adults. Lists of them are in the order in which they are asked.
type Relative struct {
	ID    school.AdultID `json:"id"`
	Name  string         `json:"name"`
	Me    bool           `json:"me,omitempty"`
	Rings bool           `json:"rings" doc:"Whether any of their devices takes notifications"`
}

type relativeID struct {
	ID    school.ChildID `path:"id"`
	Adult school.AdultID `path:"adult"`
}

// forFamily adds a route that is given the services within the reach of the caller's own children.
func forFamily[In, Out any](r routes, route, summary string, handle func(context.Context, *desk, *In) (Out, error)) {
	onHub(r, route, summary, func(ctx context.Context, c *caller, in *In) (Out, error) {
		own := r.Hub.Within(func() store.Reach { return store.Reach{Children: c.Adult.Children()} })
		return handle(ctx, &desk{Kiosk: own, hub: r.Hub, caller: c}, in)
	})
}

func (d *desk) changeAsFamily(ctx context.Context, edit func(*classroom.Editor) error) (none, error) {
	_, err := d.Classes.Change(ctx, func(e *classroom.Editor) error {
		e.Family = true
		return edit(e)
	})
	return none{}, err
}

func familyRoutes(r routes) {
	forFamily(r, "GET /family/children", "List the children of a parent", func(ctx context.Context, d *desk, _ *none) ([]Ward, error) {
		return store.Read(ctx, d.Store, func(tx *store.Tx) ([]Ward, error) {
			children, err := tx.Children()
			wards := make([]Ward, len(children))
			for i, child := range children {
				if err == nil {
					wards[i], err = d.wardOf(tx, child)
				}
			}
			return wards, err
		})
	})
	forFamily(r, "GET /family/children/{id}", "Get the child of a parent", func(ctx context.Context, d *desk, in *childID) (WardDetail, error) {
		return store.Read(ctx, d.Store, func(tx *store.Tx) (WardDetail, error) { return d.wardDetail(tx, in.ID) })
	})
	forFamily(r, "POST /family/children/{id}/logout", "End the visit of a child", func(ctx context.Context, d *desk, in *childID) (none, error) {
		return none{}, d.Logins.Dismiss(ctx, in.ID, d.caller.Adult.Name)
	})
	forFamily(r, "POST /family/children/{id}/rules", "Add or change a rule of the family", func(ctx context.Context, d *desk, in *childBody[school.Rule]) (none, error) {
		return d.changeAsFamily(ctx, func(e *classroom.Editor) error {
			_, err := e.SaveRule(in.Body.For(school.Scope{Child: in.ID, Game: in.Body.Game}))
			return err
		})
	})
	forFamily(r, "POST /family/children/{id}/exceptions", "Make an exception or a pause of the family", func(ctx context.Context, d *desk, in *childBody[exception]) (none, error) {
		in.Body.Scope = school.Scope{Child: in.ID, Game: in.Body.Game}
		return d.changeAsFamily(ctx, in.Body.save)
	})
	forFamily(r, "DELETE /family/rules/{id}", "Remove a rule of the family", func(ctx context.Context, d *desk, in *anyID) (none, error) {
		return d.changeAsFamily(ctx, func(e *classroom.Editor) error { return e.RemoveRule(school.RuleID(in.ID)) })
	})
	forFamily(r, "POST /family/children/{id}/invitation", "Invite another adult", func(ctx context.Context, d *desk, in *childID) (Link, error) {
		return r.invite(ctx, d.Store, account.Invitation{Child: in.ID, Expires: d.Clock().Add(account.StaffLife)})
	})
	forFamily(r, "POST /family/children/{id}/adults/{adult}/first", "Ask an adult first", func(ctx context.Context, d *desk, in *relativeID) (none, error) {
		return none{}, d.Store.Update(ctx, func(tx *store.Tx) error { return family.AskFirst(tx, in.ID, in.Adult) })
	})
	// Only the school removes anyone else, so that two parents cannot shut each other out.
	forFamily(r, "DELETE /family/children/{id}", "Leave the family of a child", func(ctx context.Context, d *desk, in *childID) (none, error) {
		return none{}, d.Store.Update(ctx, func(tx *store.Tx) error { return family.Remove(tx, in.ID, d.caller.Adult.ID, d.Clock()) })
	})
	forFamily(r, "POST /family/children/{id}/photo", "Send the familiar photo", sendPhoto)
	forFamily(r, "POST /family/children/{id}/erasure", "Ask the school to erase a child", func(ctx context.Context, d *desk, in *childID) (none, error) {
		return d.sendNote(ctx, school.Note{Kind: school.ErasureNote, Child: in.ID})
	})
	forFamily(r, "POST /family/children/{id}/export", "Export the data of a child", func(ctx context.Context, d *desk, in *childID) (Download, error) {
		return d.document(ctx, kiosk.Order{Kind: "child", Child: in.ID})
	})
	forFamily(r, "GET /family/children/{id}/paintings", "List the paintings for a parent", func(ctx context.Context, d *desk, in *childID) (Paintings, error) {
		return listPaintings(ctx, d.Kiosk, in.ID, "/family/children/"+url.PathEscape(string(in.ID)))
	})
	forFamily(r, "GET /family/children/{id}/paintings/{painting}", "Get a painting for a parent", func(ctx context.Context, d *desk, in *paintingID) (image, error) {
		return readPainting(ctx, d.Kiosk, school.ChildID(in.ID), in.Painting)
	})
}

type familiarPhoto struct {
	Photo   []byte `json:"photo"`
	Consent bool   `json:"consent" doc:"The family agrees to its use, and so does the adult in it"`
}

func sendPhoto(ctx context.Context, d *desk, in *childBody[familiarPhoto]) (none, error) {
	if !in.Body.Consent {
		return none{}, school.Errorf(school.Invalid, "A photo can be used only with your consent. Tick the box, or send none.")
	}
	face, err := picture.Face(in.Body.Photo)
	if err != nil {
		return none{}, school.Errorf(school.Invalid, "%w", err)
	}
	return d.sendNote(ctx, school.Note{Kind: school.PhotoNote, Child: in.ID, Photo: face.Data, Print: face.Print})
}

func (d *desk) sendNote(ctx context.Context, n school.Note) (none, error) {
	n.From, n.At = d.caller.Adult.Name, d.Clock()
	return none{}, d.Store.Update(ctx, func(tx *store.Tx) error { return family.Send(tx, n) })
}

func (d *desk) wardOf(tx *store.Tx, child school.Child) (Ward, error) {
	animal, errAnimal := animalOf(d.Kiosk, tx, child.Animal)
	playing, errPlaying := login.PlayingOn(tx, child.ID, d.Clock())
	terms, errTerms := login.TermsOf(tx, child, d.Clock())
	sites, errSites := oidc.OpenSessions(tx, child.ID)
	if err := errors.Join(errAnimal, errPlaying, errTerms, errSites); err != nil {
		return Ward{}, err
	}
	w := Ward{ID: child.ID, Name: child.Name, Animal: animal, Playing: len(playing)+len(sites) > 0, Seconds: int(terms.Player.Used.In("").Seconds())}
	if limit := terms.Book.Tightest(terms.Player, "", d.Clock()); limit != nil {
		w.Limit = w.Seconds + int(rule.Left(limit, terms.Player.Used).Seconds())
	}
	return w, nil
}

func (d *desk) wardDetail(tx *store.Tx, id school.ChildID) (w WardDetail, err error) {
	child, err := tx.Child(id)
	if err != nil {
		return w, err
	}
	settings, err := tx.Settings()
	if err != nil {
		return w, err
	}
	var errs [6]error
	var games []school.Game
	var notes []school.Note
	now := d.Clock().In(settings.Zone())
	w.Ward, errs[0] = d.wardOf(tx, child)
	w.History, errs[1] = history.Read(tx, history.Query{Child: id, From: school.Midnight(now, 1-familyDays), Zone: now.Location()})
	w.Rules, errs[2] = d.ruleLines(tx, func(r school.Rule) bool { return r.Scope().Includes(child) })
	w.Adults, errs[3] = relativesOf(tx, id, d.caller.Adult.ID)
	games, errs[4] = game.All(tx)
	notes, errs[5] = tx.Notes(id)
	for _, g := range games {
		w.Games = append(w.Games, GameName{g.ID, g.Name})
	}
	for _, n := range notes {
		w.Sent = append(w.Sent, n.Kind)
	}
	w.Days = daysPlayed(w.History, now, w.Seconds)
	w.History, w.Sent, w.Albums = w.History[:min(len(w.History), familyLines)], list(w.Sent), settings.Albums
	return w, errors.Join(errs[:]...)
}

// daysPlayed takes today from the meter, which counts a game that is still open.
func daysPlayed(lines []history.Line, now time.Time, today int) (days []DayPlayed) {
	for ago := familyDays - 1; ago > 0; ago-- {
		midnight := school.Midnight(now, -ago)
		day := DayPlayed{Day: school.DayOf(midnight.Weekday())}
		for _, line := range lines {
			if line.Kind == school.Played && school.Midnight(line.At, 0).Equal(midnight) {
				day.Seconds += line.Seconds
			}
		}
		days = append(days, day)
	}
	return append(days, DayPlayed{school.DayOf(now.Weekday()), today})
}

func relativesOf(tx *store.Tx, child school.ChildID, me school.AdultID) ([]Relative, error) {
	adults, err := tx.FamilyOf(child)
	relatives := []Relative{}
	for _, a := range adults {
		relative := Relative{ID: a.ID, Name: a.Name, Me: a.ID == me}
		for _, device := range a.Devices {
			relative.Rings = relative.Rings || device.Push != nil
		}
		relatives = append(relatives, relative)
	}
	return relatives, err
}
