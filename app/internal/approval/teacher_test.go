package approval_test

import (
	"net/http"
	"testing"
	"time"

	"pawpass/app/internal/api"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
)

func TestTheTeacherCanDecideWhileTheEndpointIsDownAndOnlyOnce(t *testing.T) {
	k, child := asking(t, listen(t, func(c call) { c.WriteHeader(http.StatusBadGateway) }))
	for yes, want := range map[bool]login.Step{true: login.Play, false: login.Refused} {
		visit := k.LogIn(child)
		id := k.Requests()[0].ID
		if first, second := k.Decide(id, yes), k.Decide(id, !yes); first != http.StatusOK || second != http.StatusConflict {
			t.Errorf("the first decision got %d, and the second %d", first, second)
		}
		expect(t, k, visit, want)
		k.Advance(time.Hour)
	}
}

func TestARequestThatHasEndedCannotBeGranted(t *testing.T) {
	k, child := asking(t, nil)
	for name, end := range map[string]func(login.State){
		"cancelled": func(visit login.State) { _, _ = k.Logins.Back(t.Context(), visit.ID) },
		"expired":   func(login.State) { k.Advance(time.Hour) },
		"restarted": func(login.State) { k.Restart() },
	} {
		visit := k.LogIn(child)
		id := k.Requests()[0].ID
		end(visit)
		status := k.Decide(id, true)
		if after, _ := k.Logins.Watch(t.Context(), visit.ID, -1, 0); status == http.StatusOK || after.Admitted {
			t.Errorf("%s: status %d, step %q", name, status, after.Step)
		}
	}
}

func TestARefusedGameLeadsBackToTheShelfAndNotIntoTheGame(t *testing.T) {
	k := kiosktest.New(t)
	k.Ask(school.Rule{Game: "pairs"})
	visit := k.LogIn(k.AddReady(k.AddClass("Oak"), "Ann", kiosktest.Objects))
	_, err := k.Logins.Open(t.Context(), visit.ID, "pairs")
	kiosktest.Check(t, err)
	k.Decide(k.Requests()[0].ID, false)
	expect(t, k, visit, login.Refused)
	if back, _ := k.Logins.Back(t.Context(), visit.ID); back.Step != login.Play || back.Game != "" {
		t.Errorf("back at %q in %q", back.Step, back.Game)
	}
}

func TestTheTeacherCanChangeWhoIsAskedFirstAndUndoIt(t *testing.T) {
	k := kiosktest.New(t)
	paths := map[string]string{"nobody": "/teacher/endpoints/gone/place"}
	for _, name := range []string{"A", "B", "C"} {
		added := k.AddEndpoint(school.Endpoint{Name: name, Kind: school.Webhook, Role: school.Teacher, URL: "http://127.0.0.1/" + name})
		paths[name] = "/teacher/endpoints/" + string(added.ID) + "/place"
	}
	k.SignIn()
	order := func() (names string) {
		var lines []api.EndpointLine
		k.Must(http.MethodGet, "/teacher/endpoints", nil, &lines)
		for _, line := range lines {
			names += line.Endpoint.Name
		}
		return names
	}
	for _, move := range []struct {
		name          string
		place, status int
		want          string
	}{
		{"C", 1, http.StatusOK, "ACB"}, {"B", 0, http.StatusOK, "BAC"},
		{"nobody", 0, http.StatusNotFound, "BAC"}, {"B", 9, http.StatusOK, "ACB"},
	} {
		if reply := k.Call(http.MethodPut, paths[move.name], map[string]int{"place": move.place}); reply.Code != move.status || order() != move.want {
			t.Errorf("%s to place %d: status %d and %s, not %s", move.name, move.place, reply.Code, order(), move.want)
		}
	}
	if k.Must(http.MethodPost, "/teacher/undo", nil, nil); order() != "BAC" {
		t.Errorf("undo left %s", order())
	}
}
