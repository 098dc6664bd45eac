package api

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humago"

	"pawpass/app/internal/hub/link"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// forward has a paired tablet pass a teacher's change to its hub, and fetch the result before it answers.
func (r routes) forward(route string) func(huma.Context, func(huma.Context)) {
	forwarded := whoMay(route)&asTablet != 0
	return func(ctx huma.Context, next func(huma.Context)) {
		request, w := humago.Unwrap(ctx)
		k, err := r.Kiosk.Get()
		if !forwarded || err != nil {
			next(ctx)
			return
		}
		session, err := k.Gate.Session(ctx.Header(teacherHeader))
		if err != nil {
			writeProblem(w, err)
			return
		}
		d, release := r.bench.take(request.Context(), k, session)
		if !d.paired {
			release()
			next(ctx)
			return
		}
		defer release()
		answer, err := d.relay(route, request)
		if err != nil {
			writeProblem(w, err)
			return
		}
		w.Header().Set("Content-Type", answer.Type)
		_, _ = w.Write(answer.Body) // The screen has gone.
	}
}

func (d *desk) relay(route string, request *http.Request) (answer link.Answer, err error) {
	ctx := request.Context()
	var body []byte
	if request.Body != nil {
		body, err = io.ReadAll(io.LimitReader(request.Body, largestBody))
	}
	// A teacher who is waiting for an upload has not walked away.
	if route == "POST /teacher/import" && err == nil {
		d.session.Linger(true)
		body, err = d.sendPack(ctx, body)
	}
	if err == nil {
		answer, err = d.askHub(ctx, request.Method, request.URL.RequestURI(), "application/json", body)
	}
	if route == "POST /teacher/enrolment" || route == "DELETE /teacher/enrolment" {
		d.enrollingAtHub = err == nil && request.Method == http.MethodPost
	}
	if request.Method != http.MethodGet || route == "GET /teacher/import" {
		d.session.Linger(d.enrollingAtHub)
	}
	if request.Method != http.MethodGet && err == nil {
		_ = d.Link.Sync(ctx) // The change is made, and the screen shows it when it arrives.
	}
	return answer, err
}

// askHub names the teacher's session, so that the hub keeps the next teacher from this one's undo.
func (d *desk) askHub(ctx context.Context, method, path, contentType string, body []byte) (link.Answer, error) {
	header := http.Header{"Content-Type": {contentType}}
	if current := d.Gate.Current(); current != nil {
		header.Set(teacherHeader, school.HashToken(current.Token))
	}
	return d.Link.Forward(ctx, method, path, header, body)
}

func (d *desk) postToHub(ctx context.Context, path, contentType string, body []byte, into any) error {
	answer, err := d.askHub(ctx, http.MethodPost, prefix+path, contentType, body)
	if err != nil {
		return err
	}
	return json.Unmarshal(answer.Body, into)
}

// sendPack uploads the files that an import names, and returns the same import of the upload.
func (d *desk) sendPack(ctx context.Context, body []byte) ([]byte, error) {
	var source importSource
	if json.Unmarshal(body, &source) != nil || source.Path == "" {
		return body, nil
	}
	var form bytes.Buffer
	contentType, err := writeForm(&form, source.Path)
	if err != nil {
		return nil, err
	}
	var uploaded Uploaded
	if err := d.postToHub(ctx, "/teacher/uploads", contentType, form.Bytes(), &uploaded); err != nil {
		return nil, err
	}
	source.Path = uploaded.Path
	return json.Marshal(source)
}

// HubLink is how a paired tablet stands with its hub.
type HubLink struct {
	URL         string    `json:"url"`
	Heard       time.Time `json:"heard"`
	Unsent      int       `json:"unsent"`
	OfflineDays int       `json:"offlineDays"`
	Problem     string    `json:"problem,omitempty" doc:"Why the hub could not be reached at the last try"`
}

func (d *desk) hubLink(tx *store.Tx, s school.Settings) (*HubLink, error) {
	state, err := tx.Link()
	if err != nil || state.URL == "" {
		return nil, err
	}
	view := &HubLink{URL: state.URL, Heard: state.Heard.In(s.Zone()), OfflineDays: s.OfflineDays}
	if trouble := d.Link.Trouble(); trouble != nil {
		view.Problem = trouble.Error()
	}
	view.Unsent, err = tx.Owed()
	return view, err
}

func pairingRoutes(r routes) {
	type pairing struct {
		URL  string `json:"url" maxLength:"300"`
		Code string `json:"code" maxLength:"100"`
	}
	teacher(r, "POST /teacher/hub", "Pair with a hub", func(ctx context.Context, d *desk, in *body[pairing]) (none, error) {
		d.undo = nil
		d.session.Linger(true)
		defer d.session.Linger(false)
		return none{}, d.Link.Pair(ctx, in.Body.URL, in.Body.Code)
	})
}
