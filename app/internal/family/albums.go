package family

import (
	"cmp"
	"context"
	"slices"
	"time"

	"pawpass/app/internal/question"
	"pawpass/app/internal/school"
	"pawpass/app/internal/schoolwork"
	"pawpass/app/internal/store"
)

// The guesses that an album allows, until its question is changed.
const (
	GuessesForAVisitor = 3
	GuessesForALink    = 15

	mostAlbums = 10
	passLife   = 24 * time.Hour
)

type pass struct {
	Album   string `json:"album"`
	Edition string `json:"edition"`
}

const passes store.Tokens[pass] = "album-pass"

var errNoAlbum = school.Errorf(school.NotFound, "This link has ended. Ask whoever sent it for a new one.")

// Share makes an album, or with an id changes one. A new question begins the guesses afresh.
func Share(tx *store.Tx, a school.Album) (school.Album, error) {
	settings, err := tx.Settings()
	if err != nil || !settings.Albums {
		return a, cmp.Or(err, school.Errorf(school.Conflict, "The school has not allowed sharing. Ask them to switch it on."))
	}
	if a.Question, err = question.Clean(a.Question); err != nil {
		return a, err
	}
	if len(a.Paintings) == 0 {
		return a, school.Errorf(school.Invalid, "Choose at least one painting.")
	}
	for _, id := range a.Paintings {
		if _, err := schoolwork.Painting(tx, a.Child, id); err != nil {
			return a, err
		}
	}
	albums, err := tx.Albums(a.Child)
	if err != nil {
		return a, err
	}
	i := slices.IndexFunc(albums, func(old school.Album) bool { return old.ID == a.ID })
	switch a.Edition, a.Wrong = school.NewID[string](), nil; {
	case a.ID == "" && len(albums) >= mostAlbums:
		return a, school.Errorf(school.Conflict, "A child can have %d links at a time. End one first.", mostAlbums)
	case a.ID == "":
		a.ID = school.NewID[string]()
	case i < 0:
		return a, errNoAlbum
	case albums[i].Question.Text == a.Question.Text && slices.Equal(albums[i].Question.Answers, a.Question.Answers):
		a.Edition, a.Wrong = albums[i].Edition, albums[i].Wrong
	}
	return a, tx.PutAlbum(a)
}

// Shared returns an album that visitors may try.
func Shared(tx *store.Tx, id string) (school.Album, error) {
	settings, err := tx.Settings()
	if err != nil {
		return school.Album{}, err
	}
	album, err := tx.Album(id)
	if err == nil {
		_, err = tx.Child(album.Child)
	}
	if !settings.Albums || school.CodeOf(err) == school.NotFound {
		return album, errNoAlbum
	}
	return album, err
}

// Visitor lists whatever tells one from another, such as a cookie and an address. Sharing any makes two the same.
type Visitor []string

func (v Visitor) marks(tx *store.Tx, album school.Album) (marks []string) {
	for _, sign := range v {
		marks = append(marks, tx.Tag("visitor/"+album.ID, sign))
	}
	return marks
}

// GuessesLeft returns how many more a visitor may make.
func GuessesLeft(tx *store.Tx, album school.Album, v Visitor) int {
	left, marks := GuessesForAVisitor, v.marks(tx, album)
	for _, guess := range album.Wrong {
		if slices.ContainsFunc(guess.Marks, func(mark string) bool { return slices.Contains(marks, mark) }) {
			left--
		}
	}
	return max(0, min(left, GuessesForALink-len(album.Wrong)))
}

// Guess returns a pass for the right answer. A wrong one is stored before it is answered.
func Guess(ctx context.Context, s *store.Store, id string, v Visitor, guess string, now time.Time) (token string, err error) {
	err = s.Update(ctx, func(tx *store.Tx) error {
		album, err := Shared(tx, id)
		switch {
		case err != nil:
			return err
		case GuessesLeft(tx, album, v) == 0:
			return school.Errorf(school.Forbidden, "There are no guesses left. Ask whoever sent the link to change the question.")
		case question.Passes(album.Question, guess):
			token = school.NewID[string]()
			return passes.Put(tx, token, pass{album.ID, album.Edition}, now.Add(passLife))
		}
		album.Wrong = append(album.Wrong, school.Guess{At: now, Text: guess, Marks: v.marks(tx, album)})
		return tx.PutAlbum(album)
	})
	return token, err
}

// Shown returns the paintings that a pass shows, less any that the child no longer has.
func Shown(tx *store.Tx, token string, now time.Time) ([]school.Belonging, error) {
	held, err := passes.Get(tx, token, now)
	if school.CodeOf(err) == school.NotFound {
		return nil, errNoAlbum
	}
	if err != nil {
		return nil, err
	}
	album, err := Shared(tx, held.Album)
	if err != nil || album.Edition != held.Edition {
		return nil, cmp.Or(err, errNoAlbum)
	}
	paintings, err := schoolwork.Paintings(tx, album.Child)
	return slices.DeleteFunc(paintings, func(p school.Belonging) bool { return !slices.Contains(album.Paintings, p.ID) }), err
}
