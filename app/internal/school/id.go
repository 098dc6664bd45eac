package school

import (
	"crypto/rand"
	"strings"
	"time"
)

// Ids are random, so that two tablets never make the same one.
//
//nolint:revive // One comment serves the group.
type (
	ClassID    string
	ChildID    string
	PictureID  string
	WallID     string
	TabletID   string
	AdultID    string
	RuleID     string
	RequestID  string
	EndpointID string
)

// Ids that come from a catalogue or from the code.
//
//nolint:revive // One comment serves the group.
type (
	AnimalID string
	GameID   string
	SchemeID string
)

// NewID returns 130 random bits as text. It is also fit for use as a token.
func NewID[T ~string]() T {
	return T(strings.ToLower(rand.Text()))
}

// Clock tells the time. Services take one so that tests can move it.
type Clock func() time.Time
