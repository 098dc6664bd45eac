package hub_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"strings"
	"testing"
	"time"

	"pawpass/app/internal/api"
	"pawpass/app/internal/family"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
)

func TestAFamilysRulesAndTheSchoolsBothApplyAndNeitherCanChangeTheOthers(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	k, mum, teacher := h.Pair(oak), h.Parent("mum", ann), h.Teacher("miss", oak)
	mum.Must(at("POST /family/children/{}/rules", ann), school.Rule{Kind: school.Limit, Verdict: school.Deny, DailySeconds: 60}, nil)
	teacher.Must("POST /teacher/rules/exceptions", object{"kind": "exception", "verdict": "allow", "child": ann}, nil)
	k.Sync()
	visit := play(t, k.Tablet, ann, "pairs")
	h.Advance(time.Minute)
	leave(t, k.Tablet, wantStep(t, k.Look(visit), login.Refused))
	k.Sync()

	page := hubtest.Get[api.WardDetail](mum.Browser, at("GET /family/children/{}", ann), nil)
	if page.Seconds != 60 || page.Limit != 60 || len(page.History) == 0 || len(page.Rules) != 2 || !strings.Contains(page.Rules[1].Text, "set by the family") {
		t.Fatalf("the parent sees %+v", page)
	}
	schools, familys := page.Rules[0].Rule, page.Rules[1].Rule
	mum.Refused(school.Forbidden, at("DELETE /family/rules/{}", schools.ID), nil)
	mum.Refused(school.Forbidden, at("POST /family/children/{}/rules", ann), schools)
	teacher.Refused(school.Forbidden, at("DELETE /teacher/rules/{}", familys.ID), nil)
	teacher.Refused(school.Forbidden, "POST /teacher/rules", familys)

	mum.Must(at("POST /family/children/{}/exceptions", ann), object{"kind": "exception", "verdict": "allow"}, nil)
	k.Sync()
	visit = wantStep(t, k.LogIn(ann), login.Play)
	teacher.Must("POST /teacher/rules/exceptions", object{"kind": "pause", "class": oak}, nil)
	k.Await(visit, login.Refused)
}

func TestAFamiliarPhotoNeedsConsentAndTheTeachersAcceptance(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak := h.AddClass("Oak")
	ann := h.AddChild(oak, "Ann", school.Age4to5)
	mum, teacher, send := h.Parent("mum", ann), h.Teacher("miss", oak), at("POST /family/children/{}/photo", ann)
	mum.Refused(school.Invalid, send, object{"photo": []byte(kiosktest.Portrait(1)), "consent": false})
	mum.Refused(school.Invalid, send, object{"photo": []byte("not a photo"), "consent": true})
	mum.Must(send, object{"photo": []byte(kiosktest.Portrait(1)), "consent": true}, nil)
	consented := h.Clock()
	h.Advance(time.Minute)
	notes := hubtest.Get[api.Overview](teacher.Browser, "GET /teacher/overview", nil).Notes
	if len(notes) != 1 || notes[0].From != "mum" || h.Child(ann).Secret.IsSet() {
		t.Fatalf("before it is accepted: %+v", notes)
	}
	teacher.Must(at("POST /teacher/notes/{}/photo", notes[0].ID), nil, nil)
	photos := hubtest.Get[api.ChildDetail](teacher.Browser, at("GET /teacher/children/{}", ann), nil).Photos
	if len(photos) != 1 || !photos[0].Consent.Equal(consented) || !bytes.Equal(h.Image(h.Child(ann).Secret.Pictures[0]), kiosktest.Photo(t, 1).Data) {
		t.Errorf("after it is accepted: %+v", photos)
	}
}

func TestAParentExportsTheirChildAloneAndAsksForErasure(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	ben := h.AddReady(oak, "Benedict", kiosktest.Photos(t, 1))
	h.LogIn(ann)
	h.Tap(ben)
	paint(t, h.Tablet, ann)
	mum := h.Parent("mum", ann)
	file := hubtest.Get[api.Download](mum.Browser, at("POST /family/children/{}/export", ann), nil).Data
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	kiosktest.Check(t, err)
	dossier, err := fs.ReadFile(archive, "child.json")
	if text := string(dossier); err != nil || len(archive.File) != 3 || !strings.Contains(text, `"proof"`) || strings.Contains(text, string(ben)) {
		t.Errorf("the export has %d files, and %s: %v", len(archive.File), text, err)
	}
	mum.Must(at("POST /family/children/{}/erasure", ann), nil, nil)
	if notes := hubtest.Get[api.Overview](h.Teacher("miss", oak).Browser, "GET /teacher/overview", nil).Notes; len(notes) != 1 || notes[0].Kind != school.ErasureNote {
		t.Errorf("the teacher sees %+v", notes)
	}
}

func TestAnAlbumOpensToTheAnswerAndGuessesRunOut(t *testing.T) {
	h := alone(t, hubtest.Options{})
	_, ann := oakWithAnn(h)
	mum, albums := h.Parent("mum", ann), at("/family/children/{}/albums", ann)
	paint(t, h.Tablet, ann)
	draft := api.AlbumDraft{Paintings: []string{paint(t, h.Tablet, ann)}, Question: school.Question{Text: "What is our dog called?", Answers: []string{"Biscuit"}}}
	mum.Refused(school.Conflict, "POST "+albums, draft)
	h.Configure(func(s *school.Settings) { s.Albums = true })
	draft.ID = hubtest.Get[api.Created](mum.Browser, "POST "+albums, draft).ID
	door, right := at("POST /albums/{}", draft.ID), object{"guess": "biscuit"}

	gran := h.Browser()
	shown := hubtest.Get[api.AlbumDoor](gran, door, right).Paintings
	if len(shown) != 1 || gran.Call("GET "+shown[0], nil).Header.Get("Content-Type") != "image/png" {
		t.Fatalf("the answer shows %v", shown)
	}
	gran.Refused(school.NotFound, "GET "+strings.TrimSuffix(shown[0], "0")+"1", nil)

	for visitor := range family.GuessesForALink / family.GuessesForAVisitor {
		b := h.Browser()
		for range family.GuessesForAVisitor {
			if opened := hubtest.Get[api.AlbumDoor](b, door, object{"guess": "<b>Rex</b>"}); opened.Paintings != nil {
				t.Fatal("a wrong answer opened the album")
			}
		}
		sameHouse := h.Browser()
		sameHouse.Header = b.Header.Clone()
		sameHouse.Refused(school.Forbidden, door, right)
		b.Header.Set("X-Forwarded-For", fmt.Sprint("198.51.100.", visitor))
		b.Refused(school.Forbidden, door, right)
	}
	h.Browser().Refused(school.Forbidden, door, right)
	if line := hubtest.Get[[]api.AlbumLine](mum.Browser, "GET "+albums, nil)[0]; len(line.Wrong) != family.GuessesForALink || line.Wrong[0].Text != "<b>Rex</b>" {
		t.Errorf("the parent sees %+v", line.Wrong)
	}

	draft.Question.Answers, right["guess"] = []string{"Pudding"}, "pudding"
	mum.Must("POST "+albums, draft, nil)
	gran.Refused(school.NotFound, "GET "+shown[0], nil)
	shown = hubtest.Get[api.AlbumDoor](gran, door, right).Paintings
	h.Configure(func(s *school.Settings) { s.Albums = false })
	gran.Refused(school.NotFound, "GET "+shown[0], nil)
	h.Configure(func(s *school.Settings) { s.Albums = true })
	mum.Must(at("DELETE /family/albums/{}", draft.ID), nil, nil)
	gran.Refused(school.NotFound, "GET "+shown[0], nil)
	gran.Refused(school.NotFound, door, right)
}
