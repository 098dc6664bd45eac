package api

import (
	"context"
	"net/http"
	"slices"
	"strings"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humago"

	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	teacherHeader = "Pawpass-Teacher"
	largestBody   = 4 << 20
)

// bulky are the routes that carry whole classes or packs.
var bulky = []string{"POST /teacher/uploads", "POST /teacher/downloads", "POST /tablet/classes", "POST /tablet/parcels"}

type routes struct {
	api huma.API
	*Server
}

type (
	none struct{}
	// body is a request that has nothing but a JSON body.
	body[T any]  struct{ Body T }
	reply[T any] struct{ Body T }
	// image is a picture's bytes. As a handler's result it is sent as they are.
	image []byte
)

type imageReply struct {
	ContentType string `header:"Content-Type"`
	Body        []byte
}

type teacherTokenKey struct{}

func (r routes) operation(route, summary string) huma.Operation {
	method, path, _ := strings.Cut(route, " ")
	op := huma.Operation{
		Method: method, Path: prefix + path, Summary: summary, MaxBodyBytes: largestBody,
		OperationID: strings.ReplaceAll(strings.ToLower(summary), " ", "-"),
		// Wails gives no way to set a deadline, and a hub sets its own.
		BodyReadTimeout: -1,
	}
	if strings.HasPrefix(path, "/teacher/") {
		op.Security = []map[string][]string{{"token": {}, "teacher": {}}}
		op.Middlewares = huma.Middlewares{r.needSession, r.forward(route)}
	}
	if may := whoMay(route); may&asAnyone != 0 && !strings.HasSuffix(path, ".json") {
		op.Security, op.MaxBodyBytes = []map[string][]string{{}}, strangersBody
	} else if may&asParent != 0 || strings.HasPrefix(path, "/admin/") || strings.HasPrefix(path, "/account") {
		op.Security = append(op.Security, map[string][]string{"adult": {}})
	}
	patience := requestPatience
	if slices.Contains(bulky, route) {
		op.MaxBodyBytes, patience = largestUpload, uploadPatience
	}
	if r.Hub != nil {
		op.Middlewares = huma.Middlewares{r.guard(route, patience)}
	}
	return op
}

// needSession refuses a request without the PIN's session before its body is read.
func (r routes) needSession(ctx huma.Context, next func(huma.Context)) {
	token := ctx.Header(teacherHeader)
	k, err := r.Kiosk.Get()
	if err == nil {
		_, err = k.Gate.Session(token)
	}
	if err != nil {
		_, w := humago.Unwrap(ctx)
		writeProblem(w, err)
		return
	}
	next(huma.WithValue(ctx, teacherTokenKey{}, token))
}

// open adds a route that works even while the data cannot be opened.
func open[In, Out any](r routes, route, summary string, handle func(context.Context, *In) (Out, error)) {
	op := r.operation(route, summary)
	if handle, isImage := any(handle).(func(context.Context, *In) (image, error)); isImage {
		op.Responses = map[string]*huma.Response{"200": {Description: "A picture", Content: map[string]*huma.MediaType{"image/*": {}}}}
		huma.Register(r.api, op, func(ctx context.Context, in *In) (*imageReply, error) {
			data, err := handle(ctx, in)
			if err != nil {
				return nil, failure(err)
			}
			return &imageReply{imageType(data), data}, nil
		})
		return
	}
	huma.Register(r.api, op, func(ctx context.Context, in *In) (*reply[Out], error) {
		out, err := handle(ctx, in)
		if err != nil {
			return nil, failure(err)
		}
		return &reply[Out]{out}, nil
	})
}

// public adds a route that whoever holds the tablet may call.
func public[In, Out any](r routes, route, summary string, handle func(context.Context, *kiosk.Kiosk, *In) (Out, error)) {
	open(r, route, summary, func(ctx context.Context, in *In) (out Out, err error) {
		k, err := r.kioskFor(ctx)
		if err != nil {
			return out, err
		}
		return handle(ctx, k, in)
	})
}

// kioskFor returns the tablet's services, or a hub's as they are for the caller.
func (s *Server) kioskFor(ctx context.Context) (*kiosk.Kiosk, error) {
	switch c := callerOf(ctx); {
	case s.Hub == nil:
		return s.Kiosk.Get()
	case c.is(asScreen):
		return s.Hub.Screen(ctx, c.member), nil
	case c.is(asAdmin):
		return s.Hub.Kiosk, nil
	default:
		return s.Hub.Within(func() store.Reach { return store.Reach{Classes: c.Adult.Classes} }), nil
	}
}

// teacher adds a route that needs the PIN's session. They run one at a time,
// and all but GET count as the teacher still being there.
func teacher[In, Out any](r routes, route, summary string, handle func(context.Context, *desk, *In) (Out, error)) {
	if r.Hub != nil {
		onHub(r, route, summary, func(ctx context.Context, c *caller, in *In) (Out, error) {
			d, release := r.desks.take(r.Hub, c)
			defer release()
			return handle(ctx, d, in)
		})
		return
	}
	public(r, route, summary, func(ctx context.Context, k *kiosk.Kiosk, in *In) (out Out, err error) {
		token, _ := ctx.Value(teacherTokenKey{}).(string)
		session, err := k.Gate.Session(token)
		if err != nil {
			return out, err
		}
		if !strings.HasPrefix(route, http.MethodGet) {
			session.Touch()
			defer session.Touch()
		}
		d, release := r.bench.take(ctx, k, session)
		defer release()
		return handle(ctx, d, in)
	})
}

// list makes an empty slice encode as [] and not null.
func list[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}

func errNothingOpen(what string) error {
	return school.Errorf(school.NotFound, "No %s is under way. Start one again.", what)
}
