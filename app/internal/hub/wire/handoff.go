package wire

import (
	"time"

	"pawpass/app/internal/school"
)

// HandOff says that a child who is logged in on a tablet is opening a site. Its times are the tablet's.
type HandOff struct {
	Child school.ChildID `json:"child"`
	Game  school.GameID  `json:"game"`
	Now   time.Time      `json:"now"`
	// Known is when the child proved their secret, or with Vouched when a teacher said who they were.
	Known   time.Time `json:"known"`
	Vouched bool      `json:"vouched,omitempty"`
}

// Ticket is an address that works once.
type Ticket struct {
	Address string `json:"address"`
}
