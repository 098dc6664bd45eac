package school

import "time"

// Standing is whether a hub still serves a tablet.
type Standing string

// The standings.
const (
	Active   Standing = "active"
	Retiring Standing = "retiring" // it is to send what is unsent, then wipe its copy
	Retired  Standing = "retired"
	Revoked  Standing = "revoked" // its key opens nothing, and what it had not sent is lost
)

// Member is a tablet as its hub knows it.
type Member struct {
	Tablet
	// Browser is set if the tablet holds no copy, and the hub runs its logins.
	Browser  bool      `json:"browser,omitempty"`
	Classes  []ClassID `json:"classes"`
	Standing Standing  `json:"standing"`
	KeyHash  string    `json:"keyHash"`
	// Former are the classes that have been taken from it.
	Former []ClassID `json:"former,omitempty"`
	// Bringing is set until the tablet has handed over the classes that it had before.
	Bringing bool      `json:"bringing,omitempty"`
	Version  string    `json:"version,omitempty"`
	Seen     time.Time `json:"seen"`
	// Programs are those installed on it, from which an administrator can add a game.
	Programs []Program `json:"programs,omitempty"`
}

// Program is one entry of a tablet's application list.
type Program struct {
	ID     string `json:"id"`
	Name   string `json:"name"`
	Preset bool   `json:"preset,omitempty"`
	Home   Corner `json:"home"`
}

// Link is a tablet's side of a pairing.
type Link struct {
	URL string `json:"url"`
	// Pin is the SHA-256 of the hub's public key, if it made its own certificate.
	Pin      []byte `json:"pin,omitempty"`
	Key      string `json:"key"`
	Bringing bool   `json:"bringing,omitempty"`
	// Retiring is set once the hub has said to send what is unsent and wipe.
	Retiring bool `json:"retiring,omitempty"`
	// Heard is when the hub last answered.
	Heard time.Time `json:"heard"`
	// Edition and Work name what the tablet holds of the records and of the children's belongings.
	Edition string `json:"edition,omitempty"`
	Work    string `json:"work,omitempty"`
	// Restored is the last restore of the hub that the tablet has heard of.
	Restored string `json:"restored,omitempty"`
	// Cursors say how far into the hub's log the tablet has read about each child.
	Cursors map[ChildID]int64 `json:"cursors,omitempty"`
}

// Petition is a request for approval as the hub holds it, for any replica to show and decide.
type Petition struct {
	ID     RequestID `json:"id"`
	Child  ChildID   `json:"child"`
	Tablet Tablet    `json:"tablet"`
	// Game is nil when the child is asking to log in.
	Game *Game `json:"game,omitempty"`
	// Doubt says why this may not be the child. Only a teacher can settle that.
	Doubt   string    `json:"doubt,omitempty"`
	Message string    `json:"message,omitempty"`
	Made    time.Time `json:"made"`
	Expires time.Time `json:"expires"`
	// Away is set if it comes from a site.
	Away *Away `json:"away,omitempty"`
	// Ruling is nil until an adult has answered.
	Ruling *Ruling `json:"ruling,omitempty"`
}

// Ruling is an adult's answer to a petition.
type Ruling struct {
	Request RequestID `json:"request"`
	Allow   bool      `json:"allow"`
	For     string    `json:"for,omitempty"`
	Reply   string    `json:"reply,omitempty"`
	By      string    `json:"by"`
	// Teacher is set if whoever answered can vouch for a child.
	Teacher bool `json:"teacher,omitempty"`
	// Signed is set if a yes came with a passkey's signature, and not only a PIN.
	Signed bool `json:"signed,omitempty"`
}
