// Package wire is what a tablet and its hub say to each other. Each message can
// be sent twice with no harm, so whatever goes unanswered is simply sent again.
package wire

import (
	"crypto/hmac"
	"crypto/sha256"
	"crypto/x509"
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// The most that one message holds.
const (
	MostEvents    = 500
	MostWork      = 8
	MostPetitions = 100
)

// PollFor is short of the time after which proxies give up.
const PollFor = 25 * time.Second

// Pairing asks to join a hub.
type Pairing struct {
	Code    string        `json:"code"`
	Tablet  school.Tablet `json:"tablet"`
	Version string        `json:"version"`
	// Bringing is set if the tablet has classes of its own.
	Bringing bool `json:"bringing"`
}

// Welcome answers a Pairing.
type Welcome struct {
	Tablet school.Tablet `json:"tablet"`
	Key    string        `json:"key"`
}

// Exchange is what a tablet has to tell, and how much it has heard.
type Exchange struct {
	Version string             `json:"version"`
	Now     time.Time          `json:"now"`
	Events  []school.Event     `json:"events,omitempty"`
	Work    []school.Belonging `json:"work,omitempty"`
	// Petitions and Programs are whole lists, or nil if the hub has them as they are.
	Petitions *[]school.Petition `json:"petitions,omitempty"`
	Programs  *[]school.Program  `json:"programs,omitempty"`
	// Done says that a retiring tablet has nothing left to send.
	Done bool `json:"done,omitempty"`

	Edition string                   `json:"edition"`
	Cursors map[school.ChildID]int64 `json:"cursors"`
	// WorkEdition is nil if the tablet is in too much of a hurry for belongings.
	WorkEdition *string `json:"workEdition,omitempty"`
}

// Reply says that all of an Exchange is on the hub's disk, and gives what the tablet lacks.
type Reply struct {
	Standing school.Standing          `json:"standing"`
	Copy     *store.Copy              `json:"copy,omitempty"`
	Events   []school.Event           `json:"events,omitempty"`
	Cursors  map[school.ChildID]int64 `json:"cursors,omitempty"`
	// More is set if there are further events.
	More   bool  `json:"more,omitempty"`
	Urgent int64 `json:"urgent"`
	// WorkEdition is set if it is not the tablet's. Work then has the edition of each belonging.
	WorkEdition string            `json:"workEdition,omitempty"`
	Work        map[string]string `json:"work,omitempty"`
}

// Poll waits for the hub to have something newer than this.
type Poll struct {
	Edition string `json:"edition"`
	Urgent  int64  `json:"urgent"`
}

// News answers a Poll.
type News struct {
	Changed bool            `json:"changed"`
	Rulings []school.Ruling `json:"rulings,omitempty"`
}

// Parcel is the bytes of a blob.
type Parcel struct {
	store.Blob
	Data []byte `json:"data"`
}

// SecretLength is the part of a pairing code that the hub checks. A hub that
// made its own certificate adds as much again, for the tablet to check.
const SecretLength = 8

// TokenMark parts a code from the longer secret that makes it an enrolment token.
const TokenMark = "."

// PinOf identifies a certificate's key.
func PinOf(c *x509.Certificate) []byte {
	sum := sha256.Sum256(c.RawSubjectPublicKeyInfo)
	return sum[:]
}

// Vouch returns the second half of a code. It depends on the first, so that
// nobody who lacks the code can search for another key that fits it.
func Vouch(secret string, pin []byte) string {
	mac := hmac.New(sha256.New, []byte(school.TidyCode(secret)))
	mac.Write(pin)
	return school.SpellCode(mac.Sum(nil)[:SecretLength])
}
