package school

import (
	"encoding/json"
	"slices"
	"time"
)

// Adult is someone with an account on a hub. One person may be both staff and a parent.
type Adult struct {
	ID       AdultID  `json:"id"`
	Name     string   `json:"name"`
	UserName string   `json:"userName"`
	Language Language `json:"language,omitempty"`

	Admin   bool      `json:"admin,omitempty"`
	Teacher bool      `json:"teacher,omitempty"`
	Classes []ClassID `json:"classes,omitempty"`
	Wards   []Ward    `json:"wards,omitempty"`

	Passkeys []Passkey `json:"passkeys,omitempty"`
	// PasswordHash and CodeKey stand in for a passkey where a hub can have none.
	PasswordHash string `json:"passwordHash,omitempty"`
	CodeKey      string `json:"codeKey,omitempty"`
	LastCode     int64  `json:"lastCode,omitempty"`
	// PINHash shows that it is the adult, where no passkey can.
	PINHash string `json:"pinHash,omitempty"`
	// The two counts are apart, so that a stranger's guesses at the password block no approval.
	PasswordMisses Misses `json:"passwordMisses,omitzero"`
	PINMisses      Misses `json:"pinMisses,omitzero"`

	// Recoveries counts the times that the account was lost.
	Recoveries int `json:"recoveries,omitempty"`

	// Devices are in the order in which they are rung.
	Devices []Device `json:"devices,omitempty"`
	// Homes are where their children can log in to sites.
	Homes []Home `json:"homes,omitempty"`
}

// Ward is a child whom an adult answers for as family. The lowest Rank is asked first.
type Ward struct {
	Child ChildID `json:"child"`
	Rank  int     `json:"rank"`
	// Sites is held by whichever of the family changed it last, so a consent leaves with the adult who gave it.
	Sites *SiteChoices `json:"sites,omitempty"`
}

// Passkey is a WebAuthn credential.
type Passkey struct {
	ID    string    `json:"id"`
	Name  string    `json:"name"`
	Added time.Time `json:"added"`
	// Verifies is set if it checks a fingerprint, face or PIN by itself. A U2F key does not.
	Verifies   bool            `json:"verifies,omitempty"`
	Credential json.RawMessage `json:"credential"`
}

// Misses are wrong tries in a row.
type Misses struct {
	Count int       `json:"count"`
	Last  time.Time `json:"last"`
}

// Device is one browser in which an adult is signed in.
type Device struct {
	ID      string    `json:"id"`
	Name    string    `json:"name"`
	KeyHash string    `json:"keyHash"`
	Added   time.Time `json:"added"`
	Expires time.Time `json:"expires"`
	// Passkey is the one that it signed in with.
	Passkey string `json:"passkey,omitempty"`
	// Confirmed is when the adult last showed on it that it was them.
	Confirmed time.Time `json:"confirmed"`
	// DeskUntil is when the teacher's side closes on it.
	DeskUntil time.Time     `json:"deskUntil,omitzero"`
	Push      *Subscription `json:"push,omitempty"`
}

// Subscription is where a browser takes Web Push messages.
type Subscription struct {
	Endpoint string `json:"endpoint" maxLength:"2000"`
	Auth     string `json:"auth" maxLength:"100"`
	P256dh   string `json:"p256dh" maxLength:"200"`
}

// Children lists the adult's wards.
func (a Adult) Children() []ChildID {
	children := make([]ChildID, len(a.Wards))
	for i, ward := range a.Wards {
		children[i] = ward.Child
	}
	return children
}

// RankFor returns the adult's place among a child's family, if they have one.
func (a Adult) RankFor(child ChildID) (int, bool) {
	i := slices.IndexFunc(a.Wards, func(w Ward) bool { return w.Child == child })
	if i < 0 {
		return 0, false
	}
	return a.Wards[i].Rank, true
}

// Staff reports whether the adult has a teacher's side.
func (a Adult) Staff() bool { return a.Admin || a.Teacher }

// Teaches reports whether the adult acts for the school towards a child.
func (a Adult) Teaches(child Child) bool {
	return a.Admin || (a.Teacher && slices.ContainsFunc(child.Classes(), func(c ClassID) bool { return slices.Contains(a.Classes, c) }))
}

// Device returns one of the adult's devices, to change in place, or nil.
func (a Adult) Device(id string) *Device {
	if i := slices.IndexFunc(a.Devices, func(d Device) bool { return d.ID == id }); i >= 0 {
		return &a.Devices[i]
	}
	return nil
}
