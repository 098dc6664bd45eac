package setup

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"os"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Apply does the part that needs no network: the first PIN, the language and the time-outs.
func (f *File) Apply(ctx context.Context, k *kiosk.Kiosk) error {
	part, err := store.Read(ctx, k.Store, (*store.Tx).Part)
	if err != nil {
		return err
	}
	if part != store.Hub {
		err = k.Store.Update(ctx, func(tx *store.Tx) error {
			return tx.EditSettings(func(s *school.Settings) error {
				s.PINHash = cmp.Or(s.PINHash, f.PINHash)
				return nil
			})
		})
	}
	// A hub keeps the rest for all its tablets.
	if err != nil || part == store.Paired || (part == store.Alone && f.Hub.URL != "") {
		return err
	}
	return once(ctx, k, "settings", []any{f.Language, f.TimeZone, f.Timeouts}, func() error { return edit(ctx, k, f.choose) })
}

func (f *File) choose(e *classroom.Editor, s *school.Settings) error {
	s.TimeZone = cmp.Or(f.TimeZone, s.TimeZone)
	s.IdleSeconds = *cmp.Or(f.Timeouts.Idle, &s.IdleSeconds)
	s.WaitSeconds = *cmp.Or(f.Timeouts.Wait, &s.WaitSeconds)
	s.RetrySeconds = *cmp.Or(f.Timeouts.Retry, &s.RetrySeconds)
	if language, given := school.ParseLanguage(f.Language); given {
		return f.at("language", e.ChooseLanguage(&s.Language, &language))
	}
	return nil
}

// Join pairs with the hub and takes up the classes. It can fail only because
// the network or a class is not there yet, so it is worth trying again unless
// its code is Invalid or Conflict.
func (f *File) Join(ctx context.Context, k *kiosk.Kiosk) error {
	part, err := store.Read(ctx, k.Store, (*store.Tx).Part)
	if err != nil || part == store.Hub {
		return err
	}
	// Once, or a tablet that the hub has retired would pair itself again.
	if f.Hub.URL != "" {
		if err := once(ctx, k, "hub", f.Hub, func() error { return f.pair(ctx, k, part) }); err != nil {
			return err
		}
	}
	if len(f.Classes) == 0 {
		return nil
	}
	return once(ctx, k, "classes", f.Classes, func() error { return edit(ctx, k, f.takeClasses) })
}

func (f *File) pair(ctx context.Context, k *kiosk.Kiosk, part store.Part) error {
	if part == store.Paired {
		return nil
	}
	// The hub's list would otherwise be a thousand tablets of one name.
	err := edit(ctx, k, func(_ *classroom.Editor, s *school.Settings) error {
		if host, err := os.Hostname(); err == nil && s.Tablet.Name == school.DefaultSettings().Tablet.Name {
			s.Tablet.Name = host
		}
		return nil
	})
	if err != nil {
		return err
	}
	return f.at("(url|token)", k.Link.Pair(ctx, f.Hub.URL, f.Hub.Token))
}

func (f *File) takeClasses(e *classroom.Editor, s *school.Settings) error {
	classes, err := e.Classes()
	if err != nil {
		return err
	}
	s.TabletClasses = nil
	for _, name := range f.Classes {
		class, found := classroom.ClassNamed(classes, name)
		if !found {
			return f.at("classes", school.Errorf(school.NotFound, "This tablet has no class called %q yet. Import it, or give it from the hub.", name))
		}
		s.TabletClasses = append(s.TabletClasses, class.ID)
	}
	return nil
}

func edit(ctx context.Context, k *kiosk.Kiosk, change func(*classroom.Editor, *school.Settings) error) error {
	_, err := k.Classes.Change(ctx, func(e *classroom.Editor) error {
		return e.EditSettings(func(s *school.Settings) error { return change(e, s) })
	})
	return err
}

// once does work again only when its values have changed, so a teacher's own choice outlasts a restart.
func once(ctx context.Context, k *kiosk.Kiosk, name string, values any, work func() error) error {
	text, err := json.Marshal(values)
	name, mark := "setup/"+name, school.HashToken(string(text))
	done, readErr := store.Read(ctx, k.Store, func(tx *store.Tx) ([]byte, error) { return tx.Kept(name) })
	if err := errors.Join(err, readErr); err != nil || string(done) == mark {
		return err
	}
	if err := work(); err != nil {
		return err
	}
	return k.Store.Tidy(ctx, func(tx *store.Tx) error { return tx.Keep(name, []byte(mark)) })
}
