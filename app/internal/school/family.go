package school

import "time"

// NoteKind says what a family is asking of the school.
type NoteKind string

// The kinds of note.
const (
	PhotoNote   NoteKind = "photo"
	ErasureNote NoteKind = "erasure"
)

// Note is something that a family has sent, until a teacher deals with it.
type Note struct {
	ID    string   `json:"id"`
	Kind  NoteKind `json:"kind"`
	Child ChildID  `json:"child"`
	From  string   `json:"from"`
	// At is also when the family consented to a photo.
	At    time.Time `json:"at"`
	Photo []byte    `json:"photo,omitempty"`
	Print []byte    `json:"print,omitempty"`
}

// Album is some of a child's paintings, shown to whoever has its id and can answer its question.
type Album struct {
	ID        string   `json:"id"`
	Child     ChildID  `json:"child"`
	Adult     AdultID  `json:"adult"`
	Paintings []string `json:"paintings"`
	Question  Question `json:"question"`
	// Edition changes with the question, which shuts out those who answered the old one.
	Edition string  `json:"edition"`
	Wrong   []Guess `json:"wrong,omitempty"`
}

// Guess is a wrong answer to an album's question.
type Guess struct {
	At   time.Time `json:"at"`
	Text string    `json:"text"`
	// Marks tell one visitor from another, and say nothing else about them.
	Marks []string `json:"marks"`
}
