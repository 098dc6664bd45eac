package api

import (
	"context"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/school"
)

// Created is the reply to adding something.
type Created struct {
	ID string `json:"id"`
}

type classID struct {
	ID school.ClassID `path:"id"`
}

type classEdit struct {
	Name            *string          `json:"name,omitempty"`
	Emblem          *string          `json:"emblem,omitempty"`
	OneChildPerWall *bool            `json:"oneChildPerWall,omitempty"`
	Language        *school.Language `json:"language,omitempty" doc:"Empty for the tablet's"`
}

// set overwrites a field if the request gave a value for it.
func set[T any](field, value *T) {
	if value != nil {
		*field = *value
	}
}

func classRoutes(r routes) {
	type newClass struct {
		Name string `json:"name"`
	}
	teacher(r, "POST /teacher/classes", "Add a class", func(ctx context.Context, d *desk, in *body[newClass]) (created Created, err error) {
		_, err = d.change(ctx, func(e *classroom.Editor) error {
			class, err := e.AddClass(in.Body.Name)
			created.ID = string(class.ID)
			return err
		})
		return created, err
	})
	teacher(r, "PATCH /teacher/classes/{id}", "Change a class", func(ctx context.Context, d *desk, in *struct {
		ID   school.ClassID `path:"id"`
		Body classEdit
	}) (Changed, error) {
		return d.change(ctx, func(e *classroom.Editor) error {
			class, err := e.Class(in.ID)
			if err != nil {
				return err
			}
			set(&class.Name, in.Body.Name)
			set(&class.Emblem, in.Body.Emblem)
			set(&class.OneChildPerWall, in.Body.OneChildPerWall)
			if err := e.ChooseLanguage(&class.Language, in.Body.Language); err != nil {
				return err
			}
			return e.UpdateClass(class)
		})
	})
	teacher(r, "DELETE /teacher/classes/{id}", "Remove a class", func(ctx context.Context, d *desk, in *classID) (Changed, error) {
		return d.change(ctx, func(e *classroom.Editor) error { return e.RemoveClass(in.ID) })
	})
	type ask struct {
		Class school.ClassID `json:"class,omitempty"`
		Child school.ChildID `json:"child,omitempty"`
		Game  school.GameID  `json:"game,omitempty"`
		On    bool           `json:"on"`
	}
	teacher(r, "PUT /teacher/ask", "Switch asking on or off", func(ctx context.Context, d *desk, in *body[ask]) (Changed, error) {
		scope := school.Rule{Class: in.Body.Class, Child: in.Body.Child, Game: in.Body.Game}
		return d.change(ctx, func(e *classroom.Editor) error { return e.SetAsk(scope, in.Body.On) })
	})
}
