package api

import (
	"context"
	"fmt"
	"time"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/history"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/wall"
)

const (
	recentMisses = 5
	// cleanRunToMoveUp is about a month of daily logins.
	cleanRunToMoveUp = 20
)

// ChildDetail is one child's page. It shows no secret.
type ChildDetail struct {
	ChildRow
	Age        school.AgeBand   `json:"age" enum:",4-5,6-7,8+"`
	Classes    []school.ClassID `json:"classes"`
	Ask        bool             `json:"ask"`
	HasSecret  bool             `json:"hasSecret"`
	Look       school.WallKind  `json:"look,omitempty" enum:"photo,illustrated,doodle"`
	Secrets    int64            `json:"secrets" doc:"One guess in this many is right; 0 if there is no board yet, or the child chose the secret"`
	Watched    int64            `json:"watched" doc:"The same for a classmate who compares and remembers walls; 0 off a wall"`
	StandsOut  bool             `json:"standsOut"`
	Wall       []string         `json:"wall" doc:"The pictures on the wall, in an order that marks none"`
	Misses     []time.Time      `json:"misses" doc:"The latest, newest first"`
	CleanRun   int              `json:"cleanRun" doc:"Logins since the last miss"`
	Stronger   school.SchemeID  `json:"stronger,omitempty" doc:"A scheme that the child seems ready for"`
	Photos     []Photo          `json:"photos"`
	Tiles      school.Grid      `json:"tiles"`
	TilesOneIn int64            `json:"tilesOneIn" doc:"One guess in this many passes on that grid"`
	Second     school.SchemeID  `json:"second,omitempty" enum:"password,code"`
	UserName   string           `json:"userName"`
}

// Photo is one family photo's record.
type Photo struct {
	Consent time.Time `json:"consent,omitzero"`
}

type childID struct {
	ID school.ChildID `path:"id"`
}

type childBody[T any] struct {
	ID   school.ChildID `path:"id"`
	Body T
}

type childEdit struct {
	Name     *string          `json:"name,omitempty"`
	Age      *school.AgeBand  `json:"age,omitempty" enum:"4-5,6-7,8+"`
	Scheme   *school.SchemeID `json:"scheme,omitempty"`
	Classes  []school.ClassID `json:"classes,omitempty"`
	Tiles    *school.Grid     `json:"tiles,omitempty" doc:"Any change but to forgiving ends a tiles secret"`
	UserName *string          `json:"userName,omitempty" doc:"Empty takes it away"`
	NoSecond bool             `json:"noSecond,omitempty" doc:"Takes the second step away. An enrolment adds one"`
	Language *school.Language `json:"language,omitempty" doc:"Empty for the class's"`
}

func (d *desk) changeChild(ctx context.Context, id school.ChildID, edit func(*classroom.Editor, *school.Child) error) (Changed, error) {
	return d.change(ctx, func(e *classroom.Editor) error {
		child, err := e.Child(id)
		if err != nil {
			return err
		}
		return edit(e, &child)
	})
}

func childRoutes(r routes) {
	type newChild struct {
		Name  string         `json:"name"`
		Age   school.AgeBand `json:"age" enum:"4-5,6-7,8+"`
		Class school.ClassID `json:"class"`
	}
	teacher(r, "POST /teacher/children", "Add a child", func(ctx context.Context, d *desk, in *body[newChild]) (created Created, err error) {
		_, err = d.change(ctx, func(e *classroom.Editor) error {
			child, err := e.AddChild(school.Child{Name: in.Body.Name, Age: in.Body.Age}, []school.ClassID{in.Body.Class})
			created.ID = string(child.ID)
			return err
		})
		return created, err
	})
	teacher(r, "GET /teacher/children/{id}", "Get a child", childDetail)
	teacher(r, "PATCH /teacher/children/{id}", "Change a child", func(ctx context.Context, d *desk, in *childBody[childEdit]) (Changed, error) {
		return d.changeChild(ctx, in.ID, in.Body.apply)
	})
	teacher(r, "DELETE /teacher/children/{id}", "Remove a child", func(ctx context.Context, d *desk, in *childID) (Changed, error) {
		d.Logins.EndFor(ctx, in.ID)
		return d.changeChild(ctx, in.ID, func(e *classroom.Editor, child *school.Child) error { return e.RemoveChild(*child) })
	})
	teacher(r, "GET /teacher/children/{id}/wall/{number}", "Get a picture on a wall", func(ctx context.Context, d *desk, in *struct {
		ID     school.ChildID `path:"id"`
		Number int            `path:"number" minimum:"0"`
	}) (image, error) {
		ref, err := store.Read(ctx, d.Store, func(tx *store.Tx) (school.Ref, error) { return wallPicture(tx, in.ID, in.Number) })
		if err != nil {
			return nil, err
		}
		return d.Classes.Image(ctx, ref)
	})
	type known struct {
		Number int `json:"number" minimum:"0" doc:"Its place in the list of the wall"`
	}
	teacher(r, "POST /teacher/children/{id}/knows", "Keep a child from a familiar picture", func(ctx context.Context, d *desk, in *childBody[known]) (Changed, error) {
		return d.changeChild(ctx, in.ID, func(e *classroom.Editor, child *school.Child) error {
			ref, err := wallPicture(e.Tx, in.ID, in.Body.Number)
			if err != nil {
				return err
			}
			return e.KeepApart(child, ref)
		})
	})
}

func (edit childEdit) apply(e *classroom.Editor, child *school.Child) error {
	if err := e.ChooseLanguage(&child.Language, edit.Language); err != nil {
		return err
	}
	age := child.Age
	set(&child.Name, edit.Name)
	set(&age, edit.Age)
	if edit.NoSecond {
		child.Second = school.SecondStep{}
	}
	err := e.SetAge(child, age)
	if err == nil && edit.Tiles != nil {
		err = e.SetGrid(child, *edit.Tiles)
	}
	if err == nil && edit.UserName != nil {
		err = e.SetUserName(child, *edit.UserName)
	}
	if err == nil && edit.Scheme != nil {
		err = e.SetScheme(child, *edit.Scheme)
	}
	if err == nil && edit.Classes != nil {
		err = e.SetClasses(child, edit.Classes)
	}
	return err
}

func wallPicture(tx *store.Tx, id school.ChildID, number int) (school.Ref, error) {
	child, err := tx.Child(id)
	if err != nil {
		return "", err
	}
	own, err := tx.Wall(child.Secret.Wall)
	if err != nil || number >= len(own.Slots) {
		return "", school.Errorf(school.NotFound, "The child's wall has no such picture.")
	}
	return own.Slots[number].Ref, nil
}

func childDetail(ctx context.Context, d *desk, in *childID) (ChildDetail, error) {
	visits := d.Logins.Visits(ctx)
	return store.Read(ctx, d.Store, func(tx *store.Tx) (ChildDetail, error) {
		child, err := tx.Child(in.ID)
		if err != nil {
			return ChildDetail{}, err
		}
		detail := ChildDetail{
			Age: child.Age, Classes: child.Classes(), HasSecret: child.Secret.IsSet(),
			Look: child.Secret.Kind, Wall: []string{},
			Tiles: scheme.GridOf(child), TilesOneIn: scheme.GridOdds(scheme.GridOf(child)).OneIn(),
			Second: child.Second.Scheme, UserName: child.UserName,
		}
		if detail.ChildRow, err = d.rowOf(tx, child, visits); err != nil {
			return detail, err
		}
		rules, err := tx.RulesAbout(school.Scope{Child: child.ID})
		if err != nil {
			return detail, err
		}
		detail.Ask = asks(rules, school.Rule{Child: child.ID})
		if err := detail.addRecord(tx, child); err != nil {
			return detail, err
		}
		if board, err := classroom.BoardOf(tx, child); err == nil {
			if detail.Secrets = board.OneIn(); detail.CleanRun >= cleanRunToMoveUp {
				detail.Stronger = scheme.StrongerThan(board)
			}
		}
		if child.Secret.Wall == "" {
			return detail, nil
		}
		walls, err := tx.Whole().WallsAround(child.Secret.Home)
		if err != nil {
			return detail, err
		}
		suspects := wall.SuspectsFor(walls, child.ID)
		detail.Watched, detail.StandsOut = suspects.Secrets(), suspects.StandsOut
		own, err := tx.Wall(child.Secret.Wall)
		for i := range own.Slots {
			detail.Wall = append(detail.Wall, fmt.Sprintf("%s/teacher/children/%s/wall/%d", prefix, child.ID, i))
		}
		return detail, err
	})
}

func (detail *ChildDetail) addRecord(tx *store.Tx, child school.Child) error {
	detail.Misses, detail.Photos = []time.Time{}, []Photo{}
	settings, err := tx.Settings()
	if err != nil {
		return err
	}
	lines, err := history.Read(tx, history.Query{Child: child.ID, Zone: settings.Zone()})
	if err != nil {
		return err
	}
	for _, line := range lines {
		if line.Kind == school.Missed && len(detail.Misses) < recentMisses {
			detail.Misses = append(detail.Misses, line.At)
		}
	}
	detail.CleanRun = history.CleanRun(lines)
	photos, err := classroom.PhotosOf(tx, child)
	for _, photo := range photos {
		detail.Photos = append(detail.Photos, Photo{photo.Consent.In(settings.Zone())})
	}
	return err
}
