package api

import (
	"context"
	"time"

	"pawpass/app/internal/pack"
	"pawpass/app/internal/picture"
	"pawpass/app/internal/places"
	"pawpass/app/internal/school"
)

// progressPatience is how long a reply waits for the reading to finish.
const progressPatience = 200 * time.Millisecond

// Import is a pack on its way in.
type Import struct {
	Done    int          `json:"done"`
	Total   int          `json:"total"`
	Consent bool         `json:"consent"`
	Report  *pack.Report `json:"report,omitempty" doc:"Set once every file has been read"`
}

type importSource struct {
	Path      string         `json:"path,omitempty" doc:"A file or folder, as GET /teacher/files lists it"`
	Text      string         `json:"text,omitempty" doc:"A typed or pasted list, in place of a path"`
	Inbox     string         `json:"inbox,omitempty" doc:"The id of a pack that is waiting, in place of a path"`
	Strangers bool           `json:"strangers,omitempty" doc:"Download the filler faces, in place of a path"`
	Mirror    string         `json:"mirror,omitempty" doc:"Where to download them from"`
	Class     string         `json:"class,omitempty"`
	Child     school.ChildID `json:"child,omitempty" doc:"Make the pictures this child's secret, whatever they are called"`
}

type importFix struct {
	File    string     `json:"file"`
	Child   string     `json:"child,omitempty"`
	Crop    *cropFrame `json:"crop,omitempty"`
	Doodle  bool       `json:"doodle,omitempty"`
	Replace bool       `json:"replace,omitempty"`
	Skip    bool       `json:"skip,omitempty"`
}

type cropFrame struct {
	X    float64 `json:"x" doc:"The left edge, as a fraction of the width"`
	Y    float64 `json:"y" doc:"The top edge, as a fraction of the height"`
	Side float64 `json:"side" doc:"As a fraction of the shorter side"`
}

func importRoutes(r routes) {
	teacher(r, "GET /teacher/files", "List drives or a folder", func(_ context.Context, _ *desk, in *struct {
		Path string `query:"path"`
	}) ([]places.Entry, error) {
		if in.Path == "" {
			return list(places.Roots()), nil
		}
		entries, err := places.List(in.Path)
		return list(entries), err
	})
	teacher(r, "POST /teacher/import", "Start reading a pack", startImport)
	teacher(r, "GET /teacher/import", "Preview the import", func(ctx context.Context, d *desk, _ *none) (Import, error) {
		return d.preview(ctx)
	})
	type importOptions struct {
		Class   *string `json:"class,omitempty"`
		Consent *bool   `json:"consent,omitempty"`
	}
	teacher(r, "PATCH /teacher/import", "Change the options of the import", func(ctx context.Context, d *desk, in *body[importOptions]) (Import, error) {
		if d.job != nil {
			set(&d.job.Options.Class, in.Body.Class)
			set(&d.job.Options.Consent, in.Body.Consent)
		}
		return d.preview(ctx)
	})
	teacher(r, "POST /teacher/import/fixes", "Settle a problem with a picture", func(ctx context.Context, d *desk, in *body[importFix]) (Import, error) {
		fix := in.Body
		item, err := d.item(fix.File)
		if err == nil {
			err = item.Apply(pack.Fix{Child: fix.Child, Crop: (*picture.Crop)(fix.Crop), Doodle: fix.Doodle, Replace: fix.Replace, Skip: fix.Skip})
		}
		if err != nil {
			return Import{}, err
		}
		return d.preview(ctx)
	})
	teacher(r, "GET /teacher/import/picture", "Get a picture of the pack", func(_ context.Context, d *desk, in *struct {
		File   string `query:"file"`
		Whole  bool   `query:"whole" doc:"Before cropping"`
		Number int    `query:"number" minimum:"0" doc:"Which doodle of a sheet"`
	}) (image, error) {
		item, err := d.item(in.File)
		if err != nil {
			return nil, err
		}
		if in.Whole || in.Number >= len(item.Pictures) {
			return item.Original()
		}
		return item.Pictures[in.Number].Data, nil
	})
	teacher(r, "DELETE /teacher/inbox", "Delete a waiting pack", func(ctx context.Context, d *desk, in *struct {
		ID string `query:"id"`
	}) (none, error) {
		_, discard, err := d.Inbox.Take(ctx, in.ID)
		if err != nil {
			return none{}, err
		}
		return none{}, discard(ctx)
	})
	teacher(r, "POST /teacher/import/apply", "Apply the import", applyImport)
	teacher(r, "DELETE /teacher/import", "Abandon the import", func(_ context.Context, d *desk, _ *none) (none, error) {
		d.dropJob()
		return none{}, nil
	})
}

func startImport(ctx context.Context, d *desk, in *body[importSource]) (_ Import, err error) {
	d.dropJob()
	source := pack.InMemory("list.txt", []byte(in.Body.Text))
	switch {
	case in.Body.Strangers:
		source = pack.Strangers(in.Body.Mirror).Open
	case in.Body.Inbox != "" && d.hub == nil:
		source, d.discard, err = d.Inbox.Take(ctx, in.Body.Inbox)
	case in.Body.Path != "":
		source, err = d.source(in.Body.Path)
	}
	if err != nil {
		d.discard = nil
		return Import{}, err
	}
	d.job = pack.StartJob(context.WithoutCancel(ctx), source, d.Clock())
	d.job.Options = pack.Options{Class: in.Body.Class, Child: in.Body.Child}
	return d.preview(ctx)
}

func applyImport(ctx context.Context, d *desk, _ *none) (Changed, error) {
	p, err := d.readPack()
	if err != nil {
		return Changed{}, err
	}
	_, undo, err := p.Import(ctx, d.Classes, d.job.Options)
	if err != nil {
		return Changed{}, err
	}
	discard := d.discard
	d.dropJob()
	if discard != nil {
		err = discard(ctx)
	}
	return d.offer(undo), err
}

func (d *desk) preview(ctx context.Context) (Import, error) {
	if d.job == nil {
		return Import{}, errNothingOpen("import")
	}
	p, err := d.job.Pack(progressPatience)
	view := Import{Consent: d.job.Options.Consent}
	if view.Done, view.Total = d.job.Counts(); p == nil || err != nil {
		// A teacher who is watching the progress bar has not walked away.
		d.session.Touch()
		return view, err
	}
	report, err := p.Preview(ctx, d.Classes, d.job.Options)
	view.Report = &report
	return view, err
}

func (d *desk) readPack() (*pack.Pack, error) {
	if d.job == nil {
		return nil, errNothingOpen("import")
	}
	p, err := d.job.Pack(progressPatience)
	if p == nil && err == nil {
		err = school.Errorf(school.Conflict, "The pack is still being read. Wait for the preview.")
	}
	return p, err
}

func (d *desk) item(file string) (*pack.Item, error) {
	p, err := d.readPack()
	if err != nil {
		return nil, err
	}
	return p.Item(file)
}
