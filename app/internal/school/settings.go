package school

import "time"

// Tablet is one kiosk.
type Tablet struct {
	ID   TabletID `json:"id"`
	Name string   `json:"name"`
}

// Settings are the choices that hold for the whole installation.
type Settings struct {
	Tablet  Tablet `json:"tablet"`
	PINHash string `json:"pinHash,omitempty"`
	// TabletClasses are the classes whose tablet this is. With none, it is everyone's.
	TabletClasses []ClassID `json:"tabletClasses,omitempty"`
	// Endpoints are in the order in which they are asked.
	Endpoints []Endpoint `json:"endpoints,omitempty"`
	// RetrySeconds is how long a child waits to ask again after a first no.
	RetrySeconds int `json:"retrySeconds"`
	// IdleSeconds is how long a child may do nothing before being logged out.
	IdleSeconds int `json:"idleSeconds"`
	// WaitSeconds is how long a request for approval stays open.
	WaitSeconds int `json:"waitSeconds"`
	// HistoryDays is how long events are kept.
	HistoryDays int `json:"historyDays"`
	// OfflineDays is how long a paired tablet goes on without hearing from its hub.
	OfflineDays int `json:"offlineDays,omitempty"`
	// Albums lets the families of a hub share paintings by link.
	Albums bool `json:"albums,omitempty"`
	// Contact is whom families ask about their child's data.
	Contact string `json:"contact,omitempty"`
	// TimeZone is an IANA name. Without one, the system's zone is used.
	TimeZone string `json:"timeZone,omitempty"`
	// Language is that of the adults' screens, and of classes that have none.
	Language Language `json:"language,omitempty"`
	// InboxFolder replaces the inbox inside the data folder.
	InboxFolder    string `json:"inboxFolder,omitempty"`
	InboxAutomatic bool   `json:"inboxAutomatic,omitempty"`
}

// WithOwn returns a school's settings with those that each tablet chooses for itself taken from own.
func (s Settings) WithOwn(own Settings) Settings {
	s.Tablet, s.PINHash, s.TabletClasses = own.Tablet, own.PINHash, own.TabletClasses
	s.InboxFolder, s.InboxAutomatic = own.InboxFolder, own.InboxAutomatic
	return s
}

// HeldPack is what an unattended import could not use.
type HeldPack struct {
	ID       string    `json:"id"`
	Name     string    `json:"name"`
	At       time.Time `json:"at"`
	Problems []string  `json:"problems"`
	HasFiles bool      `json:"hasFiles"`
}

// DefaultSettings returns the settings of a new installation.
func DefaultSettings() Settings {
	return Settings{
		Tablet: Tablet{Name: "Classroom tablet"}, IdleSeconds: 120, WaitSeconds: 180, RetrySeconds: 60, HistoryDays: 90,
		OfflineDays: 14,
	}
}
