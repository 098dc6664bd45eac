package school

// Secret is what a child must pick or type. Pictures hide on a shared wall, or
// among pages of the child's own.
type Secret struct {
	Pictures []Ref   `json:"pictures,omitempty"`
	Pages    [][]Ref `json:"pages,omitempty"`

	Kind WallKind `json:"kind,omitempty"`
	Wall WallID   `json:"wall,omitempty"`
	// Home is the class among whose walls the secret hangs. It outlasts a move
	// to another class, because the picture common to two walls is the secret.
	Home ClassID `json:"home,omitempty"`
	// Knows lists other pictures that are familiar to the child.
	Knows []Ref `json:"knows,omitempty"`

	Grid     Grid `json:"grid,omitzero"`
	Backdrop Ref  `json:"backdrop,omitempty"`

	Questions    []Question `json:"questions,omitempty"`
	PasswordHash string     `json:"passwordHash,omitempty"`
	// CodeKey is shared with an authenticator app, in base 32.
	CodeKey string `json:"codeKey,omitempty"`
}

// IsSet reports whether there is a secret at all.
func (s Secret) IsSet() bool {
	return len(s.Pictures) > 0 || len(s.Questions) > 0 || s.PasswordHash != "" || s.CodeKey != ""
}

// OwnRefs lists the pictures that only this secret keeps in use: all but a wall's.
func (s Secret) OwnRefs() []Ref {
	var refs []Ref
	for _, page := range s.Pages {
		refs = append(refs, page...)
	}
	if s.Backdrop != "" {
		refs = append(refs, s.Backdrop)
	}
	return refs
}

// Grid is the shape of a board of tiles.
type Grid struct {
	Rows    int `json:"rows"`
	Columns int `json:"columns"`
	// Count is how many tiles make the secret.
	Count int `json:"count"`
	// Forgiving lets one of the picks be wrong.
	Forgiving bool `json:"forgiving,omitempty"`
}

// SecondStep is a password or a code that is asked for after the child's own method.
type SecondStep struct {
	Scheme SchemeID `json:"scheme"`
	Secret Secret   `json:"secret"`
}

// Question is something that the right person can answer in their own words.
type Question struct {
	Text string `json:"text"`
	// Answers are alternatives: any one of them will do.
	Answers []string `json:"answers"`
	// Alone refuses a guess that has any other word in it.
	Alone bool `json:"alone,omitempty"`
	// Language chooses the stemmer and the stop words. Without one it is English.
	Language string `json:"language,omitempty"`
}
