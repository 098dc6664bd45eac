package approval

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"pawpass/app/internal/school"
)

// ntfy's priorities.
const (
	silent = 2
	normal = 3
	urgent = 4
)

// notification is what ntfy shows on a phone. It names the animal, never the child.
type notification struct {
	Topic    string   `json:"topic"`
	Title    string   `json:"title"`
	Message  string   `json:"message"`
	Priority int      `json:"priority"`
	Actions  []button `json:"actions,omitempty"`
}

type button struct {
	Action  string            `json:"action"`
	Label   string            `json:"label"`
	URL     string            `json:"url"`
	Headers map[string]string `json:"headers,omitempty"`
	Body    string            `json:"body"`
	Clear   bool              `json:"clear"`
}

// askingNotification also returns what each button's token means.
func askingNotification(e school.Endpoint, r Request) (notification, map[string]Answer) {
	note := notification{Topic: e.Topic, Title: r.title("%s asks to log in", "%s asks to play %s"), Priority: urgent}
	answers := map[string]Answer{}
	offer := func(label string, answer Answer) {
		b := button{Action: "http", Label: r.phrases.Say("button", label), URL: topicURL(e, e.ReplyTopic), Body: school.NewID[string](), Clear: true}
		if e.ButtonToken != "" {
			b.Headers = map[string]string{"Authorization": "Bearer " + e.ButtonToken}
		}
		note.Actions, answers[b.Body] = append(note.Actions, b), answer
	}
	lines := []string{r.say("On %s.", r.Tablet.Name)}
	offer("Yes", Answer{Outcome: Allowed})
	if r.Unproven() {
		note.Title = r.say("Is this really the %s of %s?", r.animal(), r.Class.Name)
		lines = append(lines, r.say("Identity is unproven. %s", r.say(r.Doubt)), r.say("Say yes only if you can see who it is."))
	} else {
		offer("Yes for an hour", Answer{Outcome: Allowed, For: Hour})
	}
	offer("No", Answer{Outcome: Denied})
	if r.Message != "" {
		lines = append(lines, "“"+r.say(messages[r.Message])+"”")
	}
	note.Message = strings.Join(lines, "\n")
	return note, answers
}

var endings = map[Outcome]string{
	Allowed: "Someone else said yes.", Denied: "Someone else said no.",
	Expired: "Nobody answered in time.", Cancelled: "The request was withdrawn.",
}

func newsNotification(e school.Endpoint, n news) notification {
	switch n.kind {
	case messageNews:
		return notification{e.Topic, n.phrases.Say("title", "%s says", n.who()), "“" + n.say(messages[n.Message]) + "”", normal, nil}
	case closedNews:
		return notification{e.Topic, n.phrases.Say("title", "%s is no longer waiting", n.who()), n.say(endings[n.outcome]), silent, nil}
	case startedNews:
		return notification{e.Topic, n.title("%s was allowed to log in", "%s was allowed to play %s"), n.say(n.note), normal, nil}
	}
	return notification{e.Topic, n.phrases.Say("title", "Pawpass can reach this phone"), n.say("This is a test from %s.", n.Tablet.Name), normal, nil}
}

func (r Request) say(format string, values ...string) string {
	return r.phrases.Say("message", format, values...)
}

func (r Request) animal() string { return r.phrases.Animal(r.Child.Animal, r.Animal) }

func (r Request) who() string {
	who := r.phrases.Say("title", "The %s of %s", r.animal(), r.Class.Name)
	first, size := utf8.DecodeRuneInString(who)
	return string(unicode.ToUpper(first)) + who[size:]
}

// title takes one format for a login, and one for a game.
func (r Request) title(login, game string) string {
	if r.Game == nil {
		return r.phrases.Say("title", login, r.who())
	}
	return r.phrases.Say("title", game, r.who(), r.phrases.Say("game", r.Game.Name))
}
