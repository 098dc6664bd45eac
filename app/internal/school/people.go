package school

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// MaxNameLength is the longest name of a child, class or tablet, in letters.
const MaxNameLength = 200

// Class is a group of children who share one screen of animals.
type Class struct {
	ID   ClassID `json:"id"`
	Name string  `json:"name"`
	// Emblem is the icon by which a non-reader knows the class.
	Emblem string `json:"emblem"`
	// OneChildPerWall gives each child a wall with no other child's secret on it.
	OneChildPerWall bool `json:"oneChildPerWall,omitempty"`
	// HiddenGames are left off this class's shelf.
	HiddenGames []GameID `json:"hiddenGames,omitempty"`
	// Language, if set, takes the place of the tablet's.
	Language Language `json:"language,omitempty"`
}

// Seat is a child's fixed place among one class's animals.
type Seat struct {
	Class  ClassID `json:"class"`
	Number int     `json:"number"`
}

// Child is everything kept about a child, apart from pictures and events.
type Child struct {
	ID       ChildID  `json:"id"`
	Name     string   `json:"name"`
	SchoolID string   `json:"schoolId,omitempty"`
	Age      AgeBand  `json:"age,omitempty"`
	Seats    []Seat   `json:"seats"`
	Animal   AnimalID `json:"animal"`
	Scheme   SchemeID `json:"scheme"`
	Secret   Secret   `json:"secret"`
	// Enrolled is set once the child can be expected to know the secret.
	Enrolled bool   `json:"enrolled,omitempty"`
	Access   Access `json:"access,omitzero"`
	// Tiles is the grid that a new tiles secret gets. The zero grid is the default.
	Tiles  Grid       `json:"tiles,omitzero"`
	Second SecondStep `json:"second,omitzero"`
	// UserName is what a reader can type in place of tapping their animal.
	UserName string `json:"userName,omitempty"`
	// Language, if set, takes the place of the class's.
	Language Language `json:"language,omitempty"`
}

// Classes lists the child's classes, first joined first.
func (c Child) Classes() []ClassID {
	classes := make([]ClassID, len(c.Seats))
	for i, seat := range c.Seats {
		classes[i] = seat.Class
	}
	return classes
}

// SeatIn returns the child's place in class, if they are in it.
func (c Child) SeatIn(class ClassID) (int, bool) {
	i := slices.IndexFunc(c.Seats, func(s Seat) bool { return s.Class == class })
	if i < 0 {
		return 0, false
	}
	return c.Seats[i].Number, true
}

// CleanName tidies the spaces in a typed name and refuses an unusable one.
// what is the thing being named, such as "class".
func CleanName(what, name string) (string, error) {
	name = strings.Join(strings.Fields(name), " ")
	switch {
	case name == "":
		return "", Errorf(Invalid, "The %s has no name. Type one.", what)
	case utf8.RuneCountInString(name) > MaxNameLength:
		return "", Errorf(Invalid, "The %s's name is over %d letters long. Shorten it.", what, MaxNameLength)
	case !utf8.ValidString(name) || strings.ContainsFunc(name, unicode.IsControl):
		return "", Errorf(Invalid, "The %s's name has characters that cannot be shown. Type it again.", what)
	}
	return name, nil
}
