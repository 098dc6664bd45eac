package school

import "time"

// EventKind says what happened.
type EventKind string

// The kinds of event.
const (
	Attempted EventKind = "attempt"  // an animal was tapped
	Missed    EventKind = "miss"     // a wrong answer
	Proved    EventKind = "proof"    // the right answer
	Unlocked  EventKind = "unlock"   // a teacher looked at a child; with no child, at the tablet
	Requested EventKind = "request"  // a grown-up was asked
	Decided   EventKind = "decision" // the request ended, however it did
	Played    EventKind = "play"     // time spent in a game
	Metered   EventKind = "meter"    // play time booked ahead, or the unused part given back
	Excused   EventKind = "excuse"   // a teacher let a child ask again without waiting
	Dismissed EventKind = "logout"   // a grown-up ended the child's visit, on whichever tablet
	Noticed   EventKind = "notice"   // a child was let in, and a grown-up told
	Carried   EventKind = "carried"  // the sum of misses that still count, though expired or followed by late news
	PINMissed EventKind = "pin-miss"
	PINProved EventKind = "pin-proof"
)

// Event is one line of the append-only log from which lock-outs, time used
// and history are derived.
type Event struct {
	ID string `json:"id"`
	// Seq orders events even when the clock has been changed.
	Seq    int64     `json:"seq"`
	At     time.Time `json:"at"`
	Kind   EventKind `json:"kind"`
	Child  ChildID   `json:"child,omitempty"`
	Tablet TabletID  `json:"tablet,omitempty"`
	Detail Detail    `json:"detail"`
}

// Detail is the part of an event that is stored encrypted.
type Detail struct {
	// Answer is the same for two misses only if the same pictures were picked.
	Answer  string    `json:"answer,omitempty"`
	Game    GameID    `json:"game,omitempty"`
	Request RequestID `json:"request,omitempty"`
	Outcome string    `json:"outcome,omitempty"`
	By      string    `json:"by,omitempty"`
	Seconds int       `json:"seconds,omitempty"`
	// Until is the end of a timed yes.
	Until time.Time `json:"until,omitzero"`
	// Unproven marks a request that was about who the child is.
	Unproven bool `json:"unproven,omitempty"`
	// Note says why a grown-up was told.
	Note string `json:"note,omitempty"`
	// Code is the period of a time-based code that has now been used.
	Code int64 `json:"code,omitempty"`
	// Practised marks the unlock at the end of an enrolment or a refresher.
	Practised bool `json:"practised,omitempty"`
	// Streak and Answers are what a Carried event carries.
	Streak  int      `json:"streak,omitempty"`
	Answers []string `json:"answers,omitempty"`
}
