package pack

import (
	"strings"

	"pawpass/app/internal/school"
)

// Report is what an import did, or would do.
type Report struct {
	Children []Child   `json:"children"`
	Problems []Problem `json:"problems"`
	// Others are the tablet's other children, if a problem asks whose a picture is.
	Others []Child `json:"others,omitempty"`
	// Class is where children went whom the pack put in no class, if any did.
	Class string `json:"class,omitempty"`
	// Extras counts the filler, animals, objects and scenes that are new.
	Extras int `json:"extras"`
	// Games names the offline games that are new or changed.
	Games []string `json:"games,omitempty"`
	// Voices are the languages whose recordings or captions are new or changed.
	Voices []Voice `json:"voices,omitempty"`
}

// Child is one child that a pack names.
type Child struct {
	// Key tells apart the children of one pack, for Fix.
	Key      string   `json:"key"`
	Name     string   `json:"name"`
	SchoolID string   `json:"schoolId,omitempty"`
	Classes  []string `json:"classes"`
	Change   string   `json:"change" enum:"new,updated,none"`
	Ready    bool     `json:"ready"`
	// Files are the child's usable pictures.
	Files []File `json:"files"`
}

// File is one of a child's pictures.
type File struct {
	File string `json:"file"`
	Face bool   `json:"face"`
	// Pictures is two for a doodle sheet, and otherwise one.
	Pictures int `json:"pictures"`
}

// Problem is something that was left out, or that a teacher should know.
type Problem struct {
	File    string `json:"file"`
	Message string `json:"message"`
	// Fix names the answer that would settle it, if one would.
	Fix string `json:"fix,omitempty" enum:"crop,child,replace"`
	// Candidates are the keys of the children who could be meant.
	Candidates []string `json:"candidates,omitempty"`
}

// String names the file, unless the message does.
func (p Problem) String() string {
	if strings.Contains(p.Message, p.File) {
		return p.Message
	}
	return p.File + ": " + p.Message
}

// Options are the teacher's choices for a whole import.
type Options struct {
	// Class is for children whom the pack puts in none. Without it, they go in
	// a class named after the pack.
	Class string
	// Child gets every picture, whatever its name, in place of their secret.
	Child school.ChildID
	// Consent records that the families agreed to the use of these photos.
	Consent bool
}
