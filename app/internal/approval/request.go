package approval

import (
	"time"

	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/school"
)

// Request is one question to a grown-up.
type Request struct {
	ID      school.RequestID
	Child   school.Child
	Animal  string
	Class   school.Class
	Tablet  school.Tablet
	Expires time.Time
	// Game is nil when the child is asking to log in.
	Game *school.Game
	// Doubt says why this may not be the child. Only a teacher can settle that,
	// and only for one login.
	Doubt   string
	Message Message

	// phrases are in the tablet's language.
	phrases catalogue.Phrases
}

// Unproven reports whether the request is about who the child is.
func (r Request) Unproven() bool { return r.Doubt != "" }

// Outcome is how a request ended.
type Outcome string

// The outcomes. Only Allowed lets a child in.
const (
	Pending   Outcome = ""
	Allowed   Outcome = "allowed"
	Denied    Outcome = "denied"
	Expired   Outcome = "expired"
	Cancelled Outcome = "cancelled"
)

// Who ended a request, if not an endpoint.
const (
	ByTeacher = "teacher"
	ByChild   = "child"
	ByRule    = "rule"
)

// Span is how long a yes lasts.
type Span string

// The spans. None means Once.
const (
	Once    Span = "once"
	Quarter Span = "15m"
	Hour    Span = "1h"
	Today   Span = "today"
)

// Message is a picture that a child sends with a request.
type Message string

var messages = map[Message]string{
	"please": "Please may I play?", "finished": "I have finished my work.",
	"short": "Just for a little while?", "help": "I need some help.",
}

// Reply is a picture that a grown-up sends back.
type Reply string

var replies = map[Reply]bool{"": true, "have-fun": true, "later": true, "work-first": true, "tidy-first": true, "come-here": true}

// Answer is the end of a request.
type Answer struct {
	Outcome Outcome
	For     Span
	Reply   Reply
	By      string
	// Until is filled in when a timed yes is accepted.
	Until time.Time
}

// dated checks an answer that is given now, and works out when it runs out:
// at midnight at the latest, since only the day's log is read.
func (a Answer) dated(r Request, now time.Time) (Answer, error) {
	ends := map[Span]time.Time{
		"": {}, Once: {}, Quarter: now.Add(15 * time.Minute), Hour: now.Add(time.Hour), Today: school.Midnight(now, 1),
	}
	until, known := ends[a.For]
	if !known {
		return a, school.Errorf(school.Invalid, "The answer was ignored: a yes can be for once, 15m, 1h or today.")
	}
	if !replies[a.Reply] {
		return a, school.Errorf(school.Invalid,
			"The answer was ignored: a reply can be have-fun, later, work-first, tidy-first or come-here.")
	}
	if until.After(ends[Today]) {
		until = ends[Today]
	}
	if a.Until = until; a.Outcome != Allowed || r.Unproven() {
		a.Until = time.Time{}
	}
	return a, nil
}
