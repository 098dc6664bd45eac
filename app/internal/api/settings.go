package api

import (
	"context"
	"path/filepath"
	"strings"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/game"
	"pawpass/app/internal/places"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Settings are the tablet's choices.
type Settings struct {
	TabletName     string           `json:"tabletName"`
	IdleSeconds    int              `json:"idleSeconds"`
	WaitSeconds    int              `json:"waitSeconds"`
	RetrySeconds   int              `json:"retrySeconds"`
	TimeZone       string           `json:"timeZone" doc:"Empty for the system's"`
	TabletClasses  []school.ClassID `json:"tabletClasses"`
	Games          []GameSetting    `json:"games"`
	KeyFile        string           `json:"keyFile,omitempty" doc:"Set when the key is not in a keyring"`
	Emblems        []string         `json:"emblems"`
	HistoryDays    int              `json:"historyDays"`
	Contact        string           `json:"contact"`
	InboxFolder    string           `json:"inboxFolder"`
	InboxAutomatic bool             `json:"inboxAutomatic"`
	FillerFaces    int              `json:"fillerFaces"`
	OfflineDays    int              `json:"offlineDays"`
	Albums         bool             `json:"albums"`
	Hub            *HubLink         `json:"hub,omitempty" doc:"Set on a paired tablet"`
}

// GameSetting says whether a game needs a yes.
type GameSetting struct {
	school.Game
	Ask bool `json:"ask"`
}

type settingsEdit struct {
	TabletName     *string           `json:"tabletName,omitempty"`
	IdleSeconds    *int              `json:"idleSeconds,omitempty" minimum:"20" maximum:"3600"`
	WaitSeconds    *int              `json:"waitSeconds,omitempty" minimum:"5" maximum:"3600"`
	RetrySeconds   *int              `json:"retrySeconds,omitempty" minimum:"0" maximum:"3600"`
	TimeZone       *string           `json:"timeZone,omitempty" maxLength:"100"`
	TabletClasses  *[]school.ClassID `json:"tabletClasses,omitempty" doc:"None means that the tablet is everyone's"`
	HistoryDays    *int              `json:"historyDays,omitempty" minimum:"7" maximum:"3650"`
	Contact        *string           `json:"contact,omitempty" maxLength:"300"`
	InboxIn        *string           `json:"inboxIn,omitempty" doc:"The folder in which to make the inbox"`
	InboxAutomatic *bool             `json:"inboxAutomatic,omitempty"`
	OfflineDays    *int              `json:"offlineDays,omitempty" minimum:"1" maximum:"365" doc:"How long a paired tablet works without its hub"`
	Albums         *bool             `json:"albums,omitempty" doc:"Whether a hub's families may share paintings"`
}

func (d *desk) changeSettings(ctx context.Context, edit func(*school.Settings) error) (Changed, error) {
	return d.change(ctx, func(e *classroom.Editor) error {
		return e.EditSettings(func(s *school.Settings) error {
			err := edit(s)
			for _, class := range s.TabletClasses {
				if err == nil {
					_, err = e.Class(class)
				}
			}
			return err
		})
	})
}

func settingsRoutes(r routes) {
	teacher(r, "GET /teacher/settings", "Get the settings", func(ctx context.Context, d *desk, _ *none) (Settings, error) {
		return store.Read(ctx, d.Store, func(tx *store.Tx) (Settings, error) {
			s, err := tx.Settings()
			if err != nil {
				return Settings{}, err
			}
			view := Settings{
				TabletName: s.Tablet.Name, IdleSeconds: s.IdleSeconds, WaitSeconds: s.WaitSeconds,
				RetrySeconds: s.RetrySeconds, TimeZone: s.TimeZone, TabletClasses: list(s.TabletClasses),
				KeyFile: d.Store.KeyFile(), Emblems: classroom.Emblems,
			}
			view.HistoryDays, view.Contact, view.OfflineDays, view.Albums = s.HistoryDays, s.Contact, s.OfflineDays, s.Albums
			if d.hub != nil {
				view.KeyFile = ""
			} else if view.InboxFolder, view.InboxAutomatic, err = d.Inbox.Settings(ctx); err != nil {
				return view, err
			}
			if view.Hub, err = d.hubLink(tx, s); err != nil {
				return view, err
			}
			filler, err := tx.Pictures(school.FillerFace)
			if view.FillerFaces = len(filler); err != nil {
				return view, err
			}
			games, err := game.All(tx)
			if err != nil {
				return view, err
			}
			rules, err := tx.Rules()
			for _, g := range games {
				view.Games = append(view.Games, GameSetting{g, asks(rules, school.Rule{Game: g.ID})})
			}
			return view, err
		})
	})
	teacher(r, "PATCH /teacher/settings", "Change the settings", func(ctx context.Context, d *desk, in *body[settingsEdit]) (Changed, error) {
		return d.changeSettings(ctx, func(s *school.Settings) (err error) {
			set(&s.Tablet.Name, in.Body.TabletName)
			set(&s.IdleSeconds, in.Body.IdleSeconds)
			set(&s.WaitSeconds, in.Body.WaitSeconds)
			set(&s.RetrySeconds, in.Body.RetrySeconds)
			set(&s.TabletClasses, in.Body.TabletClasses)
			if in.Body.TimeZone != nil {
				if err := s.SetZone(strings.TrimSpace(*in.Body.TimeZone)); err != nil {
					return err
				}
			}
			set(&s.HistoryDays, in.Body.HistoryDays)
			set(&s.Contact, in.Body.Contact)
			set(&s.OfflineDays, in.Body.OfflineDays)
			set(&s.Albums, in.Body.Albums)
			set(&s.InboxAutomatic, in.Body.InboxAutomatic)
			if s.Tablet.Name, err = school.CleanName("tablet", s.Tablet.Name); err != nil || in.Body.InboxIn == nil || d.hub != nil {
				return err
			}
			if err := places.Check(*in.Body.InboxIn); err != nil {
				return err
			}
			s.InboxFolder = filepath.Join(*in.Body.InboxIn, "Pawpass inbox")
			return d.Inbox.MakeFolder(s.InboxFolder)
		})
	})
}
