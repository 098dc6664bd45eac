package api_test

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"io"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"pawpass/app/internal/api"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/transfer"
)

var everyNeed = school.Access{
	HighContrast: true, LargeTargets: true, ReducedMotion: true, Captions: true, SelfVoicing: true,
	HoldMs: 800, RestMs: 1500, TimeFactor: 3, Switches: 1, ScanMs: 2500,
}

func accessPath(child school.ChildID) string { return "/teacher/children/" + string(child) + "/access" }

func withAnn(t *testing.T) (k *kiosktest.Tablet, oak school.ClassID, ann school.ChildID) {
	k = kiosktest.New(t)
	k.SignIn()
	oak = k.AddClass("Oak")
	return k, oak, k.AddReady(oak, "Ann", kiosktest.IllustratedFace)
}

func TestAccessSettingsAreSavedUndoneAndErasedWithTheChild(t *testing.T) {
	k, _, ann := withAnn(t)
	var saved school.Access
	k.Must(http.MethodPut, accessPath(ann), everyNeed, nil)
	if k.Must(http.MethodGet, accessPath(ann), nil, &saved); saved != everyNeed {
		t.Errorf("saved %+v", saved)
	}
	k.Must(http.MethodPut, accessPath(ann), school.Access{}, nil)
	cleared := k.Child(ann).Access
	if k.Must(http.MethodPost, "/teacher/undo", nil, nil); cleared != (school.Access{}) || k.Child(ann).Access != everyNeed {
		t.Errorf("cleared to %+v, and undone to %+v", cleared, k.Child(ann).Access)
	}
	before := k.Snapshot()
	k.Must(http.MethodDelete, "/teacher/children/"+string(ann), nil, nil)
	if !strings.Contains(before, "selfVoicing") || strings.Contains(k.Snapshot(), "selfVoicing") {
		t.Error("the settings outlived the child")
	}
}

func TestUnusableAccessSettingsAreRefusedByName(t *testing.T) {
	k, _, ann := withAnn(t)
	for name, value := range map[string]int{"holdMs": 4001, "restMs": -1, "timeFactor": 11, "switches": 3, "scanMs": 299} {
		reply := k.Call(http.MethodPut, accessPath(ann), map[string]int{name: value})
		if reply.Code < 400 || reply.Code > 499 || !strings.Contains(reply.Body.String(), name) || k.Child(ann).Access != (school.Access{}) {
			t.Errorf("%s: %d %s", name, reply.Code, reply.Body)
		}
	}
}

func TestAccessSettingsComeWithTheChildsOwnLoginAndEnrolmentOnly(t *testing.T) {
	k, oak, ann := withAnn(t)
	k.Must(http.MethodPut, accessPath(ann), everyNeed, nil)
	var hers, ended, his api.Login
	var enrolment api.Enrolment
	k.Must(http.MethodPost, "/logins", map[string]any{"child": ann}, &hers)
	k.Must(http.MethodDelete, "/logins/"+hers.ID, nil, &ended)
	k.Must(http.MethodPost, "/logins", map[string]any{"child": k.AddReady(oak, "Ben", kiosktest.Objects)}, &his)
	k.Must(http.MethodPost, "/teacher/enrolment", map[string]any{"child": ann, "mode": "reset"}, &enrolment)
	if *hers.Access != everyNeed || enrolment.Access != everyNeed || ended.Access != nil || *his.Access != (school.Access{}) {
		t.Errorf("hers %+v, enrolling %+v, ended %+v, his %+v", hers.Access, enrolment.Access, ended.Access, his.Access)
	}
}

func TestNothingThatOthersSeeChangesWithAChildsNeeds(t *testing.T) {
	k, oak, ann := withAnn(t)
	k.LogIn(ann)
	seen := func() map[string]string {
		all := map[string]string{}
		for _, path := range []string{"/lobby", "/teacher/overview", "/teacher/children/" + string(ann)} {
			var reply json.RawMessage
			k.Must(http.MethodGet, path, nil, &reply)
			all[path] = string(reply)
		}
		for _, kind := range []string{"roster", "history"} {
			_, file, err := k.Document(t.Context(), kiosk.Order{Kind: kind, Class: oak})
			kiosktest.Check(t, err)
			all[kind] = string(file)
		}
		return all
	}
	before := seen()
	k.Must(http.MethodPut, accessPath(ann), everyNeed, nil)
	for what, now := range seen() {
		if now != before[what] {
			t.Errorf("%s changed from %s to %s", what, before[what], now)
		}
	}
}

func TestNoWebhookOrFileOnTheTabletTellsOfAChildsNeeds(t *testing.T) {
	k, oak, ann := withAnn(t)
	k.Must(http.MethodPut, accessPath(ann), everyNeed, nil)
	bodies := make(chan []byte, 1)
	endpoint := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		select {
		case bodies <- body:
		default:
		}
	}))
	defer endpoint.Close()
	k.SetWebhook(endpoint.URL, "whsec_"+strings.Repeat("abcd", 8), true)
	k.Ask(school.Rule{Class: oak})
	k.LogIn(ann)
	select {
	case body := <-bodies:
		if !bytes.Contains(body, []byte("Ann")) || bytes.Contains(body, []byte("selfVoicing")) {
			t.Errorf("the webhook got %s", body)
		}
	case <-time.After(30 * time.Second):
		t.Fatal("the webhook was not called")
	}
	files, err := os.ReadDir(k.Dir)
	kiosktest.Check(t, err)
	for _, file := range files {
		if data, _ := os.ReadFile(filepath.Join(k.Dir, file.Name())); bytes.Contains(data, []byte("selfVoicing")) {
			t.Errorf("%s holds the settings in the clear", file.Name())
		}
	}
}

func TestAccessSettingsAreInTheChildsExportAndInBackupsAndClassCopies(t *testing.T) {
	k, oak, ann := withAnn(t)
	k.Must(http.MethodPut, accessPath(ann), everyNeed, nil)
	_, file, err := k.Document(t.Context(), kiosk.Order{Kind: "child", Child: ann})
	kiosktest.Check(t, err)
	export, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	kiosktest.Check(t, err)
	text, err := fs.ReadFile(export, "child.json")
	kiosktest.Check(t, err)
	var dossier struct{ Child school.Child }
	kiosktest.Check(t, json.Unmarshal(text, &dossier))
	class := kiosktest.Read(k, func(tx *store.Tx) (transfer.Contents, error) { return transfer.CopyClass(tx, oak) })
	for what, child := range map[string]school.Child{
		"export": dossier.Child, "class copy": class.Children[0], "backup": kiosktest.Read(k, transfer.Backup).Children[0],
	} {
		if child.Access != everyNeed {
			t.Errorf("the %s has %+v", what, child.Access)
		}
	}
}
