package api

import (
	"context"
	"net/url"
	"time"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/game"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/school"
	"pawpass/app/internal/schoolwork"
	"pawpass/app/internal/store"
)

// Paintings is one child's gallery.
type Paintings struct {
	Paintings []Painting `json:"paintings" doc:"Newest first"`
	Most      int        `json:"most" doc:"Beyond this many, the oldest makes way"`
}

// Painting is one picture of a gallery.
type Painting struct {
	ID  string    `json:"id"`
	URL string    `json:"url"`
	At  time.Time `json:"at"`
}

// KeptPainting names a painting that has been saved.
type KeptPainting struct {
	ID string `json:"id" doc:"Empty if the paper was blank, and so is not in the gallery"`
}

type paintedSheet struct {
	Replaces string `json:"replaces,omitempty" maxLength:"64" doc:"The painting that this is a later state of"`
	PNG      []byte `json:"png" doc:"960 by 720 pixels"`
}

// paintingID names a painting under a login or under a child.
type paintingID struct {
	ID       string `path:"id"`
	Painting string `path:"painting"`
}

func paintingRoutes(r routes) {
	public(r, "GET /logins/{id}/paintings", "List the paintings of the child who is painting", func(ctx context.Context, k *kiosk.Kiosk, in *loginID) (Paintings, error) {
		visit, err := k.Logins.Playing(ctx, in.ID, game.Painting)
		if err != nil {
			return Paintings{}, err
		}
		return listPaintings(ctx, k, visit.Child.ID, "/logins/"+in.ID)
	})
	public(r, "GET /logins/{id}/paintings/{painting}", "Get a painting of the child who is painting", func(ctx context.Context, k *kiosk.Kiosk, in *paintingID) (image, error) {
		visit, err := k.Logins.Playing(ctx, in.ID, game.Painting)
		if err != nil {
			return nil, err
		}
		return readPainting(ctx, k, visit.Child.ID, in.Painting)
	})
	public(r, "POST /logins/{id}/paintings", "Keep a painting", keepPainting)
	teacher(r, "GET /teacher/children/{id}/paintings", "List the paintings of a child", func(ctx context.Context, d *desk, in *childID) (Paintings, error) {
		return listPaintings(ctx, d.Kiosk, in.ID, "/teacher/children/"+url.PathEscape(string(in.ID)))
	})
	teacher(r, "GET /teacher/children/{id}/paintings/{painting}", "Get a painting of a child", func(ctx context.Context, d *desk, in *paintingID) (image, error) {
		return readPainting(ctx, d.Kiosk, school.ChildID(in.ID), in.Painting)
	})
	teacher(r, "DELETE /teacher/children/{id}/paintings/{painting}", "Remove a painting", func(ctx context.Context, d *desk, in *paintingID) (Changed, error) {
		return d.change(ctx, func(e *classroom.Editor) error {
			if _, err := schoolwork.Painting(e.Tx, school.ChildID(in.ID), in.Painting); err != nil {
				return err
			}
			return e.DeleteBelonging(in.Painting)
		})
	})
}

func keepPainting(ctx context.Context, k *kiosk.Kiosk, in *loginBody[paintedSheet]) (kept KeptPainting, err error) {
	visit, err := k.Logins.Saving(ctx, in.ID, game.Painting)
	if err != nil {
		return kept, err
	}
	sheet, err := schoolwork.ReadSheet(in.Body.PNG)
	if err != nil {
		return kept, err
	}
	err = k.Store.Tidy(ctx, func(tx *store.Tx) error {
		kept.ID, err = schoolwork.Keep(tx, visit.Child.ID, in.Body.Replaces, sheet, k.Clock())
		return err
	})
	return kept, err
}

func listPaintings(ctx context.Context, k *kiosk.Kiosk, child school.ChildID, base string) (Paintings, error) {
	return store.Read(ctx, k.Store, func(tx *store.Tx) (Paintings, error) {
		gallery := Paintings{Paintings: []Painting{}, Most: schoolwork.MostPaintings}
		settings, err := tx.Settings()
		if err != nil {
			return gallery, err
		}
		paintings, err := schoolwork.Paintings(tx, child)
		for _, p := range paintings {
			gallery.Paintings = append(gallery.Paintings, Painting{p.ID, prefix + base + "/paintings/" + url.PathEscape(p.ID), p.At.In(settings.Zone())})
		}
		return gallery, err
	})
}

func readPainting(ctx context.Context, k *kiosk.Kiosk, child school.ChildID, id string) (image, error) {
	return store.Read(ctx, k.Store, func(tx *store.Tx) (image, error) {
		painting, err := schoolwork.Painting(tx, child, id)
		return painting.Data, err
	})
}
