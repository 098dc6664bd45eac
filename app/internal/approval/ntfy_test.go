package approval_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/approval/ntfytest"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// phone follows one endpoint's topic.
type phone struct {
	t        *testing.T
	server   *ntfytest.Server
	endpoint school.Endpoint
}

func withPhone(t *testing.T, server *ntfytest.Server, as school.Endpoint) (*kiosktest.Tablet, school.ChildID, phone) {
	listening := httptest.NewServer(server)
	t.Cleanup(listening.Close)
	k, child := asking(t, nil)
	as.Kind, as.Role, as.URL = school.Ntfy, school.Teacher, listening.URL+"/"
	return k, child, phone{t, server, k.AddEndpoint(as)}
}

// notification waits for the nth, counted from 0.
func (p phone) notification(n int) ntfytest.Message {
	p.t.Helper()
	await(p.t, "a notification", func() bool { return len(p.server.Messages(p.endpoint.Topic)) > n })
	return p.server.Messages(p.endpoint.Topic)[n]
}

func (p phone) press(button ntfytest.Action) {
	p.t.Helper()
	request, err := http.NewRequestWithContext(p.t.Context(), http.MethodPost, button.URL, strings.NewReader(button.Body))
	kiosktest.Check(p.t, err)
	for name, value := range button.Headers {
		request.Header.Set(name, value)
	}
	response, err := http.DefaultClient.Do(request)
	kiosktest.Check(p.t, err)
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		p.t.Fatalf("the button got %d", response.StatusCode)
	}
}

func TestAPhonesButtonsDecideOnceAndItSeesNoNameOrAccessToken(t *testing.T) {
	k, child, p := withPhone(t, &ntfytest.Server{Token: "tk_tablet", ReplyToken: "tk_buttons"}, school.Endpoint{Token: "tk_tablet", ButtonToken: "tk_buttons"})
	visit, first := k.LogIn(child), p.notification(0)
	if text := fmt.Sprint(first); strings.Contains(text, "Philippa") || strings.Contains(text, "tk_tablet") || !strings.Contains(text, "of Oak asks to log in") {
		t.Errorf("the phone got %s", text)
	}
	p.press(first.Actions[0])
	expect(t, k, visit, login.Play)

	// The old yes and a guess arrive before the real answer.
	visit, second := k.LogIn(child), p.notification(1)
	guess := second.Actions[0]
	guess.Body = "yes"
	for _, button := range []ntfytest.Action{first.Actions[0], guess, second.Actions[2], second.Actions[0]} {
		p.press(button)
	}
	expect(t, k, visit, login.Refused)
}

func TestATapMadeWhileTheTabletWasCutOffStillArrives(t *testing.T) {
	t.Parallel()
	k, child, p := withPhone(t, &ntfytest.Server{Skew: -time.Hour}, school.Endpoint{})
	visit, note := k.LogIn(child), p.notification(0)
	await(t, "the tablet to listen", func() bool { return p.server.Cut(false) > 0 })
	await(t, "the line to drop", func() bool { return p.server.Cut(true) == 0 })
	p.press(note.Actions[1])
	await(t, "the teacher to be told", func() bool { return k.WebhookError() != "" })
	expect(t, k, visit, login.Wait)
	p.server.Cut(false)
	expect(t, k, visit, login.Play)
	if again := k.LogIn(child); again.Step != login.Play || len(p.server.Messages(p.endpoint.Topic)) != 1 {
		t.Errorf("after a yes for an hour, the step is %q", again.Step)
	}
}

func TestAPhoneIsToldThatIdentityIsUnprovenAndWhenThePINAnswersFirst(t *testing.T) {
	k, child, p := withPhone(t, &ntfytest.Server{}, school.Endpoint{})
	k.EditChild(child, func(e *classroom.Editor, c *school.Child) error { return e.SetScheme(c, scheme.Approval) })
	k.Tap(child)
	if note := p.notification(0); !strings.Contains(note.Message, "unproven") || len(note.Actions) != 2 {
		t.Errorf("the phone got %+v", note)
	}
	k.Decide(k.Requests()[0].ID, false)
	if note := p.notification(1); note.Message != "Someone else said no." {
		t.Errorf("then it got %+v", note)
	}
}

func TestATestFindsAWrongTokenAndButtonsThatWouldNotWork(t *testing.T) {
	for want, as := range map[string]school.Endpoint{
		"access token": {Token: "tk_wrong"}, "buttons would not work": {Token: "tk_tablet"}, "": {Token: "tk_tablet", ButtonToken: "tk_buttons"},
	} {
		k, _, p := withPhone(t, &ntfytest.Server{Token: "tk_tablet", ReplyToken: "tk_buttons"}, as)
		if err := k.Desk.Test(t.Context(), p.endpoint.ID); (err == nil) != (want == "") || !strings.Contains(k.WebhookError(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func TestTopicsAreKeptUntilTheServerOrTheChildrenChange(t *testing.T) {
	old, err := approval.Prepare(school.Endpoint{Kind: school.Ntfy, Role: school.Parent, Child: "ann", URL: "https://ntfy.example"}, school.Endpoint{})
	kiosktest.Check(t, err)
	for name, edit := range map[string]func(*school.Endpoint){
		"name": func(e *school.Endpoint) { e.Name = "Home" }, "child": func(e *school.Endpoint) { e.Child = "ben" },
		"server": func(e *school.Endpoint) { e.URL = "https://other.example" },
	} {
		changed := old
		edit(&changed)
		if changed, err = approval.Prepare(changed, old); err != nil || (changed.Topic == old.Topic) != (name == "name") {
			t.Errorf("with another %s: %v, %s", name, err, changed.Topic)
		}
	}
}

func TestAPhoneIsAskedInTheTabletsLanguage(t *testing.T) {
	k, child, p := withPhone(t, &ntfytest.Server{}, school.Endpoint{})
	k.Configure(func(s *school.Settings) { s.Language = school.Spanish })
	visit, note := k.LogIn(child), p.notification(0)
	if text := fmt.Sprint(note); !strings.Contains(text, "El zorro de Oak pide entrar") || !strings.Contains(text, "Sí, una hora") {
		t.Errorf("the phone got %s", text)
	}
	p.press(note.Actions[0])
	expect(t, k, visit, login.Play)
}
