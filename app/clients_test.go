//go:build linux

package app_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"pawpass/app/internal/kiosk/kiosktest"
)

func TestSitesAreRegisteredBeforeAHubHasRunAndWhileItRuns(t *testing.T) {
	t.Parallel()
	m := newMachine(t)
	var early, late map[string]string
	m.json(&early, "clients", "add", "--name", "Sums", "--redirect", "https://sums.example/back")
	h := m.hub()
	m.json(&late, "clients", "add", "--name", "Words", "--redirect", "https://words.example/back")
	status := func(client map[string]string) int {
		form := url.Values{"client_id": {client["client_id"]}, "client_secret": {client["client_secret"]}, "token": {"none"}}
		request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, h.url+"/openid/introspect", strings.NewReader(form.Encode()))
		kiosktest.Check(t, err)
		request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
		reply, err := http.DefaultClient.Do(request)
		kiosktest.Check(t, err)
		defer reply.Body.Close()
		return reply.StatusCode
	}
	if len(early) != 2 || status(early) != http.StatusOK || status(late) != http.StatusOK {
		t.Fatalf("the hub does not know both sites: %v", early)
	}
	if games, _ := m.run(0, "", "games"); !strings.Contains(games, "Words") {
		t.Errorf("the site is not a game:\n%s", games)
	}
	m.run(0, "", "clients", "remove", early["client_id"])
	if listed, _ := m.run(0, "", "clients"); status(early) != http.StatusUnauthorized || strings.Contains(listed, "Sums") || !strings.Contains(listed, "Words") {
		t.Errorf("the wrong site was removed:\n%s", listed)
	}
	m.run(1, "", "clients", "add", "--name", "Plain", "--redirect", "http://plain.example/back")
	m.run(2, "", "clients", "add", "--name", "Nowhere")
}
