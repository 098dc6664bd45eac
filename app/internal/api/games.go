package api

import (
	"bytes"
	"cmp"
	"context"
	"net/http"
	"slices"
	"strings"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/game"
	"pawpass/app/internal/game/program"
	"pawpass/app/internal/game/web"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// ClassGames is every game, as one class's teacher sees it.
type ClassGames struct {
	Games  []GameRow `json:"games"`
	Icons  []string  `json:"icons" doc:"What can stand for a game that has no picture"`
	Window bool      `json:"window" doc:"Whether programs and web games can start here"`
}

// GameRow is one game with its settings.
type GameRow struct {
	school.Game
	Shown   bool              `json:"shown" doc:"Whether it is on the class's shelf"`
	Added   *school.AddedGame `json:"added,omitempty"`
	Missing bool              `json:"missing,omitempty" doc:"The program is no longer installed"`
	Refused []string          `json:"refused,omitempty" doc:"Hosts that it tried to go to, and may not"`
}

// GameEdit changes what it names.
type GameEdit struct {
	Name    *string        `json:"name,omitempty"`
	Address *string        `json:"address,omitempty"`
	Hosts   *[]string      `json:"hosts,omitempty" maxItems:"100"`
	Icon    *string        `json:"icon,omitempty" minLength:"1"`
	Picture string         `json:"picture,omitempty" doc:"The path of a picture file"`
	Home    *school.Corner `json:"home,omitempty" enum:"top-left,top-right,bottom-left,bottom-right"`
}

// NewGame needs one of a program, a folder and an address.
type NewGame struct {
	GameEdit
	Program string         `json:"program,omitempty" doc:"An id from the application list"`
	Folder  string         `json:"folder,omitempty" doc:"The path of an offline game's folder or zip"`
	Class   school.ClassID `json:"class,omitempty" doc:"The only class to be offered it"`
}

type gameID struct {
	ID school.GameID `path:"id"`
}

func gameRoutes(r routes) {
	public(r, "GET /games/{id}/picture", "Get the picture of a game", func(ctx context.Context, k *kiosk.Kiosk, in *gameID) (image, error) {
		return store.Read(ctx, k.Store, func(tx *store.Tx) ([]byte, error) { return tx.GamePicture(in.ID) })
	})
	teacher(r, "GET /teacher/classes/{id}/games", "List the games for a class", classGames)
	teacher(r, "PUT /teacher/classes/{id}/games/{game}", "Put a game on or off a shelf", func(ctx context.Context, d *desk, in *struct {
		ID   school.ClassID `path:"id"`
		Game school.GameID  `path:"game"`
		Body struct {
			Shown bool `json:"shown"`
		}
	}) (Changed, error) {
		return d.change(ctx, func(e *classroom.Editor) error { return game.SetShown(e.Tx, in.ID, in.Game, in.Body.Shown) })
	})
	teacher(r, "GET /teacher/programs", "List the installed programs", func(ctx context.Context, d *desk, _ *none) ([]program.Program, error) {
		return store.Read(ctx, d.Store, d.programs)
	})
	teacher(r, "GET /teacher/programs/icon", "Get the icon of a program", func(_ context.Context, _ *desk, in *struct {
		ID string `query:"id"`
	}) (image, error) {
		p, err := program.Find(in.ID)
		if icon := p.Icon(); err == nil && icon != nil {
			return icon, nil
		}
		return nil, school.Errorf(school.NotFound, "That program has no icon.")
	})
	teacher(r, "POST /teacher/games", "Add a game", addGame)
	teacher(r, "PATCH /teacher/games/{id}", "Change a game", func(ctx context.Context, d *desk, in *struct {
		ID   school.GameID `path:"id"`
		Body GameEdit
	}) (Changed, error) {
		return d.change(ctx, func(e *classroom.Editor) error {
			added, err := game.Added(e.Tx, in.ID)
			draft := game.Draft{AddedGame: added}
			if err == nil {
				err = in.Body.apply(ctx, d, &draft)
			}
			if err == nil {
				_, err = game.Save(e.Tx, draft)
			}
			return err
		})
	})
	teacher(r, "DELETE /teacher/games/{id}", "Remove a game", func(ctx context.Context, d *desk, in *gameID) (Changed, error) {
		return d.change(ctx, func(e *classroom.Editor) error { return game.Remove(e.Tx, in.ID) })
	})
}

func classGames(ctx context.Context, d *desk, in *classID) (ClassGames, error) {
	outside, hasWindow := d.Logins.Launcher.(*game.Outside)
	view := ClassGames{Icons: game.Icons, Window: hasWindow || d.hub != nil}
	err := d.Store.View(ctx, func(tx *store.Tx) error {
		programs, err := d.programs(tx)
		if err != nil {
			return err
		}
		class, err := tx.Class(in.ID)
		if err != nil {
			return err
		}
		games, err := game.All(tx)
		for _, g := range games {
			row := GameRow{Game: g, Shown: !slices.Contains(class.HiddenGames, g.ID)}
			if g.Kind != school.BuiltInGame {
				added, err := tx.AddedGame(g.ID)
				if err != nil {
					return err
				}
				row.Added = &added
				row.Missing = added.Program != "" && !slices.ContainsFunc(programs, func(p program.Program) bool { return p.ID == added.Program })
				if hasWindow {
					row.Refused = outside.Refused(added)
				}
			}
			view.Games = append(view.Games, row)
		}
		return err
	})
	return view, err
}

func addGame(ctx context.Context, d *desk, in *body[NewGame]) (created Created, err error) {
	draft, err := in.Body.draft(ctx, d)
	if err == nil {
		err = in.Body.apply(ctx, d, &draft)
	}
	if err != nil {
		return created, err
	}
	_, err = d.change(ctx, func(e *classroom.Editor) error {
		added, err := game.Add(e.Tx, draft, in.Body.Class)
		created.ID = string(added.ID)
		return err
	})
	return created, err
}

// programs lists this tablet's, or on a hub those of its tablets.
func (d *desk) programs(tx *store.Tx) ([]program.Program, error) {
	if d.hub == nil {
		return list(program.List()), nil
	}
	reported, err := hub.Programs(tx)
	programs := []program.Program{}
	for _, p := range reported {
		programs = append(programs, program.Program{ID: p.ID, Name: p.Name, Preset: p.Preset, ForChildren: p.Preset})
	}
	return programs, err
}

func draftOfReported(tx *store.Tx, id string) (draft game.Draft, err error) {
	reported, err := hub.Programs(tx)
	i := slices.IndexFunc(reported, func(p school.Program) bool { return p.ID == id })
	if i < 0 {
		return draft, cmp.Or(err, school.Errorf(school.NotFound, "No paired tablet has that program. Install it on one, and restart that tablet."))
	}
	draft.Name, draft.Kind, draft.Program, draft.Home = reported[i].Name, school.ProgramGame, id, reported[i].Home
	return draft, nil
}

func (n NewGame) draft(ctx context.Context, d *desk) (game.Draft, error) {
	switch {
	case n.Program != "" && n.Folder == "" && d.hub != nil:
		return store.Read(ctx, d.Store, func(tx *store.Tx) (game.Draft, error) { return draftOfReported(tx, n.Program) })
	case n.Program != "" && n.Folder == "":
		return game.FromProgram(n.Program)
	case n.Folder != "" && n.Program == "":
		files, err := d.openFiles(ctx, n.Folder)
		if err != nil {
			return game.Draft{}, err
		}
		return game.FromContainer(files)
	case n.Address != nil && n.Program == "":
		return game.FromAddress(*n.Address)
	}
	return game.Draft{}, school.Errorf(school.Invalid, "A game needs one of a program, a folder and a web address. Choose one.")
}

func (edit GameEdit) apply(ctx context.Context, at *desk, d *game.Draft) error {
	set(&d.Name, edit.Name)
	set(&d.Hosts, edit.Hosts)
	set(&d.Icon, edit.Icon)
	set(&d.Home, edit.Home)
	if edit.Address != nil {
		if d.Address == "" {
			return school.Errorf(school.Invalid, "%s is not a game on the web, so it takes no address.", d.Name)
		}
		u, err := web.Parse(*edit.Address)
		if err != nil {
			return err
		}
		d.Address = u.String()
	}
	if edit.Picture == "" {
		return nil
	}
	files, err := at.openFiles(ctx, edit.Picture)
	if err != nil {
		return err
	}
	return d.SetPictureIn(files)
}

// imageType also knows SVG, which only a program's own icon can be.
func imageType(data []byte) string {
	kind := http.DetectContentType(data)
	if strings.HasPrefix(kind, "text/") && bytes.Contains(data, []byte("<svg")) {
		return "image/svg+xml"
	}
	return kind
}
