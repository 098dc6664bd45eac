package api

import (
	"context"

	"pawpass/app/internal/machine"
	"pawpass/app/internal/school"
)

// Controls are what a teacher can do to the tablet itself. A browser has none.
type Controls struct {
	Actions []machine.Action `json:"actions" enum:"restart,shut-down,leave"`
	Volume  *int             `json:"volume,omitempty" doc:"In per cent, where the system tells it"`
	Problem string           `json:"problem,omitempty" doc:"Why the volume cannot be changed"`
}

func (s *Server) controls(ctx context.Context) (c Controls) {
	if s.Machine == nil {
		return Controls{Actions: []machine.Action{}}
	}
	var err error
	if c.Volume, err = machine.Volume(ctx); err != nil {
		c.Problem = err.Error()
	}
	c.Actions = s.Machine.Actions()
	return c
}

var errNoMachine = school.Errorf(school.Conflict, "Pawpass is in a browser here. Use the system's own controls.")

func machineRoutes(r routes) {
	teacher(r, "GET /teacher/machine", "Get the controls of the tablet", func(ctx context.Context, _ *desk, _ *none) (Controls, error) {
		return r.controls(ctx), nil
	})
	type turn struct {
		Up bool `json:"up"`
	}
	teacher(r, "POST /teacher/machine/volume", "Turn the volume up or down", func(ctx context.Context, _ *desk, in *body[turn]) (none, error) {
		if r.Machine == nil {
			return none{}, errNoMachine
		}
		return none{}, machine.TurnVolume(ctx, in.Body.Up)
	})
	type stop struct {
		Action machine.Action `json:"action" enum:"restart,shut-down,leave"`
	}
	teacher(r, "POST /teacher/machine/stop", "Restart or shut down or leave", func(ctx context.Context, d *desk, in *body[stop]) (none, error) {
		if r.Machine == nil {
			return none{}, errNoMachine
		}
		d.Logins.EndFor(ctx, "")
		return none{}, r.Machine.Do(ctx, in.Body.Action)
	})
}
