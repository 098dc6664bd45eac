package hub_test

import (
	"encoding/json"
	"net/http"
	"strings"
	"testing"
	"time"

	"pawpass/app/internal/api"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/game"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/transfer"
	"pawpass/app/internal/version"
)

// elm is a class with one of everything, none of which Oak's people may read or change.
type elm struct {
	class                      school.ClassID
	zed                        school.ChildID
	parent                     school.AdultID
	rule                       school.RuleID
	endpoint                   school.EndpointID
	game                       school.GameID
	photo                      school.PictureID
	painting, note, album, key string
}

func addElm(t *testing.T, h *hubtest.Hub) (e elm) {
	e.class = h.AddClass("Elm")
	e.zed = h.AddReady(e.class, "Zebedee", kiosktest.Photos(t, 1))
	e.photo, _ = h.Child(e.zed).Secret.Pictures[0].StoredID()
	e.rule = h.AddRule(school.Rule{Verdict: school.Ask, Child: e.zed}).ID
	endpoint := h.AddEndpoint(school.Endpoint{Kind: school.Webhook, Role: school.Teacher, Class: e.class, URL: h.Local})
	e.endpoint, e.key, e.painting = endpoint.ID, endpoint.Secret, paint(t, h.Tablet, e.zed)
	h.Tap(e.zed)
	h.Configure(func(s *school.Settings) { s.Albums = true })
	admin, parent := h.Admin("head"), h.Parent("Zebedees-dad", e.zed)
	e.game = school.GameID(hubtest.Get[api.Created](admin.Browser, "POST /teacher/games", object{"name": "Web", "address": h.Local, "icon": game.Icons[0]}).ID)
	admin.Must(at("PUT /teacher/games/{}/logins/{}", e.game, e.zed), api.LoginEdit{User: "Zebedee", Password: "secret"}, nil)
	parent.Must(at("POST /family/children/{}/photo", e.zed), object{"photo": []byte(kiosktest.Portrait(2)), "consent": true}, nil)
	e.parent, e.note = parent.ID, kiosktest.Read(h.Tablet, func(tx *store.Tx) ([]school.Note, error) { return tx.Notes("") })[0].ID
	e.album = hubtest.Get[api.Created](parent.Browser, at("POST /family/children/{}/albums", e.zed),
		api.AlbumDraft{Paintings: []string{e.painting}, Question: school.Question{Text: "Who is Zebedee's dog?", Answers: []string{"Biscuit"}}}).ID
	return e
}

type try struct {
	route string
	body  any
}

// tries names Elm's things in every path that takes an id, and in every body and query that does.
func (e elm) tries(routes []string, oak school.ClassID, ann school.ChildID) []try {
	zeds, anns := school.Scope{Child: e.zed}, school.Scope{Child: ann}
	ask := school.Rule{Kind: school.Timetable, Verdict: school.Deny}
	stolen := ask.For(anns)
	stolen.ID = e.rule
	question := school.Question{Text: "What is our dog called?", Answers: []string{"Rex"}}
	bodies := map[string]any{
		"PATCH /teacher/children/{id}": object{"name": "Changed"}, "PATCH /teacher/classes/{id}": object{"name": "Changed"},
		"PUT /teacher/children/{id}/access": school.Access{}, "POST /teacher/children/{id}/knows": object{"number": 0},
		"POST /teacher/children/{id}/family": object{}, "PUT /teacher/classes/{id}/games/{game}": object{"shown": false},
		"PUT /teacher/endpoints/{id}/place": object{"place": 0}, "PATCH /teacher/games/{id}": object{"name": "Changed"},
		"PUT /teacher/games/{id}/logins/{child}": api.LoginEdit{User: "a", Password: "b"},
		"POST /family/children/{id}/rules":       ask, "POST /family/children/{id}/exceptions": object{"kind": "pause"},
		"POST /family/children/{id}/albums": api.AlbumDraft{Paintings: []string{e.painting}, Question: question},
		"POST /family/children/{id}/photo":  object{"photo": []byte(kiosktest.Portrait(3)), "consent": true},
	}
	ids := strings.NewReplacer(
		"children/{id}", at("children/{}", e.zed), "classes/{id}", at("classes/{}", e.class), "rules/{id}", at("rules/{}", e.rule),
		"endpoints/{id}", at("endpoints/{}", e.endpoint), "notes/{id}", "notes/"+e.note, "albums/{id}", "albums/"+e.album,
		"games/{id}", at("games/{}", e.game), "{game}", "pairs", "{child}", string(e.zed), "{adult}", string(e.parent), "{painting}", e.painting, "{number}", "0")
	var tries []try
	for _, route := range routes {
		if !strings.Contains(route, " /teacher/") && !strings.Contains(route, " /family/") {
			continue
		}
		if strings.HasPrefix(route, "GET") {
			tries = append(tries, try{ids.Replace(route), nil}, try{ids.Replace(route) + at("?class={}", e.class), nil}, try{ids.Replace(route) + at("?child={}", e.zed), nil})
		} else if strings.Contains(route, "{") {
			tries = append(tries, try{ids.Replace(route), bodies[route]})
		}
	}
	for _, kind := range []string{"poster", "letter", "roster", "history", "child", "class", "backup"} {
		tries = append(tries, try{"POST /teacher/downloads", kiosk.Order{Kind: kind, Class: e.class, Child: e.zed, Passphrase: kiosktest.Password}})
	}
	return append(tries, []try{
		{"POST /teacher/downloads", kiosk.Order{Kind: "backup", Passphrase: kiosktest.Password}},
		{"POST /teacher/children", object{"name": "New", "age": "8+", "class": e.class}},
		{at("PATCH /teacher/children/{}", ann), object{"classes": []any{oak, e.class}}},
		{"POST /teacher/new-year", object{"classes": []classroom.Fate{{Class: e.class}}}},
		{"POST /teacher/enrolment", object{"child": e.zed, "mode": "reshow"}},
		{"POST /teacher/unlock", object{"children": []any{e.zed}}},
		{"PUT /teacher/ask", object{"child": e.zed, "on": false}}, {"PUT /teacher/ask", object{"game": "pairs", "on": true}},
		{"POST /teacher/rules", ask.For(zeds)}, {"POST /teacher/rules", ask}, {"POST /teacher/rules", stolen},
		{"POST /teacher/rules/exceptions", object{"kind": "pause", "class": e.class}},
		{"POST /teacher/rules/presets", object{"name": "bedtime", "class": e.class}},
		{"POST /teacher/rules/copies", object{"from": zeds, "to": anns}},
		{"POST /teacher/endpoints", school.Endpoint{Kind: school.Webhook, Role: school.Teacher, URL: "http://localhost:1"}},
		{"POST /teacher/endpoints", school.Endpoint{ID: e.endpoint, Kind: school.Webhook, Role: school.Teacher, Class: oak, URL: "http://localhost:1"}},
		{at("DELETE /teacher/children/{}/paintings/{}", ann, e.painting), nil}, {at("GET /family/children/{}/paintings/{}", ann, e.painting), nil},
		{at("DELETE /teacher/children/{}/family/{}", ann, e.parent), nil}, {at("POST /family/children/{}/adults/{}/first", ann, e.parent), nil},
		{at("POST /family/children/{}/rules", ann), stolen},
		{at("POST /family/children/{}/albums", ann), api.AlbumDraft{ID: e.album, Paintings: []string{e.painting}, Question: question}},
		{at("GET /animals/own-{}", e.photo), nil}, {"POST /logins", object{"child": e.zed}},
		{"POST /tablet/parcels", []store.Blob{{Table: "images", ID: string(e.photo)}}},
	}...)
}

func TestNobodyReadsOrChangesAnotherClassOrFamilyByID(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		e := addElm(t, h)
		everything := func() string {
			all := kiosktest.Read(h.Tablet, transfer.Backup)
			text, err := json.Marshal(all)
			kiosktest.Check(t, err)
			return string(text)
		}
		k := h.Pair(oak)
		callers := map[string]*hubtest.Browser{
			"teacher": h.Teacher("miss", oak).Browser, "parent": h.Parent("mum", ann).Browser, "tablet": k.Caller(), "screen": h.Screen(oak),
		}
		k.Stop()
		before := everything()
		for _, try := range e.tries(everyRoute(h.Browser()), oak, ann) {
			for name, b := range callers {
				reply := b.Call(try.route, try.body)
				var file api.Download
				if try.route == "POST /teacher/downloads" && json.Unmarshal(reply.Body, &file) == nil && file.Data != nil {
					t.Errorf("%s downloaded %+v", name, try.body)
				}
				if text := string(reply.Body); strings.Contains(text, "Zebedee") || strings.Contains(text, e.key) || strings.Contains(text, string(e.rule)) ||
					strings.HasPrefix(reply.Header.Get("Content-Type"), "image/") || reply.Code() == school.Internal ||
					(reply.Status == http.StatusOK && !strings.HasPrefix(try.route, "GET") && !strings.Contains(try.route, "/logins/")) ||
					strings.Contains(text, "validation failed; body") {
					t.Errorf("%s, %s: %s", name, try.route, reply)
				}
			}
		}

		key, now := callers["tablet"], h.Clock()
		sent := wire.Exchange{
			Version: version.Full(), Now: now, Cursors: map[school.ChildID]int64{e.zed: 0}, WorkEdition: new(""),
			Petitions: &[]school.Petition{{ID: school.NewID[school.RequestID](), Child: e.zed, Expires: now.Add(time.Minute)}},
			Work: []school.Belonging{
				{ID: e.painting}, {ID: e.painting, Child: ann, Kind: school.Painting, Edition: "new", At: now},
				{ID: e.painting, Child: e.zed, Kind: school.Painting, Edition: "new", At: now}, {ID: "new", Child: e.zed, Kind: school.Progress, Edition: "new"},
			},
		}
		for _, kind := range []school.EventKind{school.Missed, school.Proved, school.Unlocked, school.Decided, school.Dismissed, school.Metered} {
			sent.Events = append(sent.Events, school.Event{ID: school.NewID[string](), At: now, Kind: kind, Child: e.zed})
		}
		if reply := key.Call("POST /tablet/exchange", sent); reply.Status != http.StatusOK || strings.Contains(string(reply.Body), string(e.zed)) {
			t.Errorf("an exchange: %s", reply)
		}
		if work := hubtest.Get[[]school.Belonging](key, "POST /tablet/work", []string{e.painting}); work[0].Data != nil {
			t.Error("a tablet fetched another class's painting")
		}
		if asks := kiosktest.Read(h.Tablet, h.Replicas[0].Unanswered); everything() != before || len(asks) > 0 {
			t.Error("something has changed")
		}
	})
}
