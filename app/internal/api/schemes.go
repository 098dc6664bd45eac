package api

import (
	"context"

	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// Method is one way to log in, as a teacher chooses it.
type Method struct {
	ID    school.SchemeID `json:"id"`
	OneIn int64           `json:"oneIn" doc:"One guess in this many passes at the defaults; 0 where that cannot be said"`
	Suits []scheme.Need   `json:"suits" enum:"cannot-read,cannot-see,cannot-hear,uses-switch,unsteady-hands,forgets"`
}

func schemeRoutes(r routes) {
	teacher(r, "GET /teacher/schemes", "List the ways to log in", func(context.Context, *desk, *none) (methods []Method, _ error) {
		for _, s := range scheme.All() {
			facts := s.Facts()
			methods = append(methods, Method{facts.ID, facts.OneIn(), facts.Suits})
		}
		return methods, nil
	})
}
