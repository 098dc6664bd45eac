package school

import "time"

// Logins to sites outside a tablet's own screens are logged under these in place of a tablet.
const (
	// OnTheWeb is a browser that is known: a family's, or a site's view on a tablet.
	OnTheWeb TabletID = "web"
	// Stranger is any other. Nothing that is logged under it holds a child back anywhere else.
	Stranger TabletID = "stranger"
)

// Client is a site that logs children in through the hub. It lasts as long as its game does.
type Client struct {
	ID         string `json:"id"`
	Game       GameID `json:"game"`
	SecretHash string `json:"secretHash"`
	// Salt makes the site's subjects unlike any other's.
	Salt        string   `json:"salt"`
	Redirects   []string `json:"redirects"`
	AfterLogout []string `json:"afterLogout,omitempty"`
	Backchannel string   `json:"backchannel,omitempty"`
	Signing     Signing  `json:"signing"`
}

// Signing is the algorithm that a site's tokens are signed with.
type Signing string

// Every site can check RS256. ES256 costs the hub a small part of the work.
const (
	RS256 Signing = "RS256"
	ES256 Signing = "ES256"
)

// Home is a browser that an adult has paired for their children.
type Home struct {
	ID      string    `json:"id"`
	Name    string    `json:"name"`
	KeyHash string    `json:"keyHash"`
	Added   time.Time `json:"added"`
}

// Fact is something about a child that a site gets only with consent.
type Fact string

// The facts. Each is also the scope that asks for it.
const (
	FirstName   Fact = "profile"
	ClassName   Fact = "class"
	Age         Fact = "age_band"
	Preferences Fact = "access"
)

// Facts lists them all.
var Facts = []Fact{FirstName, ClassName, Age, Preferences}

// SiteChoices are a family's, for one child.
type SiteChoices struct {
	LoginMinutes int `json:"loginMinutes,omitempty"`
	// Consents are by client id.
	Consents map[string][]Fact `json:"consents,omitempty"`
}

// Away marks a request that comes from a site, which only the family answers.
type Away struct {
	// Unproven is set if nothing shows that it is the child.
	Unproven bool `json:"unproven,omitempty"`
	// Picture is a catalogue object that the asking screen shows too.
	Picture string `json:"picture,omitempty"`
	// Sensitive is set if the site wants a parent's approval of a step, such as a purchase.
	Sensitive bool `json:"sensitive,omitempty"`
}

// SiteLogin is how a child came to be known in one browser.
type SiteLogin struct {
	ID    string  `json:"id"`
	Child ChildID `json:"child"`
	Place Place   `json:"place"`
	// Methods is empty unless the child was proven, and says how.
	Methods []string  `json:"methods,omitempty"`
	At      time.Time `json:"at"`
	Until   time.Time `json:"until"`
	// Only, if set, is the one client that it is good for, and then only while that session lasts.
	Only string `json:"only,omitempty"`
	// Dismissal is the place in the log of the last remote logout from before it.
	Dismissal int64 `json:"dismissal,omitempty"`
}

// Place is a paired home device, a tablet, or with neither any other browser.
type Place struct {
	Adult  AdultID  `json:"adult,omitempty"`
	Home   string   `json:"home,omitempty"`
	Tablet TabletID `json:"tablet,omitempty"`
}

// SiteSession is one child's time on one site.
type SiteSession struct {
	ID      string    `json:"id"`
	Login   SiteLogin `json:"login"`
	Client  string    `json:"client"`
	Game    GameID    `json:"game"`
	Subject string    `json:"subject"`
	Started time.Time `json:"started"`
	// Approved is when a parent said yes to this session alone.
	Approved time.Time `json:"approved,omitzero"`
	// Booked is how far ahead time has been taken from the day's, and BookedAt when.
	Booked   time.Time `json:"booked"`
	BookedAt time.Time `json:"bookedAt"`
	// Behind is the hub's clock less that of the tablet that handed the child over.
	Behind time.Duration `json:"behind,omitempty"`
	Codes  int           `json:"codes,omitempty"`

	// These are the site's own, kept here so that it can be told of the end even once it is removed.
	Backchannel string  `json:"backchannel,omitempty"`
	Signing     Signing `json:"signing"`
	// Ended is set while the site has yet to be told, which is next tried at Retry.
	Ended time.Time `json:"ended,omitzero"`
	Retry time.Time `json:"retry,omitzero"`
}
