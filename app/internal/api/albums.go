package api

import (
	"context"
	"fmt"
	"time"

	"pawpass/app/internal/family"
	"pawpass/app/internal/question"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// AlbumDraft is what a parent chooses.
type AlbumDraft struct {
	ID        string          `json:"id,omitempty" doc:"Changes this album"`
	Paintings []string        `json:"paintings" maxItems:"24"`
	Question  school.Question `json:"question"`
}

// AlbumLine is an album as its family sees it.
type AlbumLine struct {
	AlbumDraft
	Link        Link         `json:"link"`
	Wrong       []WrongGuess `json:"wrong"`
	GuessesLeft int          `json:"guessesLeft" doc:"For the whole link"`
}

// WrongGuess is what a visitor typed.
type WrongGuess struct {
	At   time.Time `json:"at"`
	Text string    `json:"text"`
}

// AlbumDoor is what a visitor sees of an album. It names no child.
type AlbumDoor struct {
	Question    string   `json:"question"`
	GuessesLeft int      `json:"guessesLeft"`
	Paintings   []string `json:"paintings,omitempty" doc:"Their addresses, after the right answer, for a day"`
}

func albumRoutes(r routes) {
	forFamily(r, "GET /family/children/{id}/albums", "List the albums of a child", listAlbums)
	forFamily(r, "POST /family/children/{id}/albums", "Share or change an album", func(ctx context.Context, d *desk, in *childBody[AlbumDraft]) (created Created, err error) {
		err = d.Store.Update(ctx, func(tx *store.Tx) error {
			draft := in.Body
			album, err := family.Share(tx, school.Album{ID: draft.ID, Child: in.ID, Adult: d.caller.Adult.ID, Paintings: draft.Paintings, Question: draft.Question})
			created.ID = album.ID
			return err
		})
		return created, err
	})
	forFamily(r, "DELETE /family/albums/{id}", "End the link of an album", func(ctx context.Context, d *desk, in *anyID) (none, error) {
		return none{}, d.Store.Update(ctx, func(tx *store.Tx) error {
			if _, err := tx.Album(in.ID); err != nil {
				return err
			}
			return tx.DeleteAlbum(in.ID)
		})
	})
	onHub(r, "POST /family/questions/check", "Check the question of an album", func(_ context.Context, _ *caller, in *body[school.Question]) (warning, error) {
		return warning{question.WeaknessOf(in.Body)}, nil
	})
	onHub(r, "GET /albums/{id}", "Get the question of an album", func(ctx context.Context, c *caller, in *anyID) (AlbumDoor, error) {
		return r.door(ctx, in.ID, r.visitor(c), "")
	})
	type albumGuess struct {
		Guess string `json:"guess" minLength:"1" maxLength:"200"`
	}
	onHub(r, "POST /albums/{id}", "Answer the question of an album", func(ctx context.Context, c *caller, in *struct {
		ID   string `path:"id"`
		Body albumGuess
	}) (AlbumDoor, error) {
		visitor := r.visitor(c)
		pass, err := family.Guess(ctx, r.Hub.Store, in.ID, visitor, in.Body.Guess, r.Hub.Clock())
		if err != nil {
			return AlbumDoor{}, err
		}
		return r.door(ctx, in.ID, visitor, pass)
	})
	onHub(r, "GET /albums/passes/{pass}/{number}", "Get a painting of an album", func(ctx context.Context, _ *caller, in *struct {
		Pass   string `path:"pass"`
		Number int    `path:"number" minimum:"0"`
	}) (image, error) {
		shown, err := store.Read(ctx, r.Hub.Store, func(tx *store.Tx) ([]school.Belonging, error) { return family.Shown(tx, in.Pass, r.Hub.Clock()) })
		if err != nil {
			return nil, err
		}
		if in.Number >= len(shown) {
			return nil, school.Errorf(school.NotFound, "This child has no such painting. It may have been removed.")
		}
		return shown[in.Number].Data, nil
	})
}

// visitor is known by a cookie and by an address, so that changing one of them earns no more guesses.
func (s *Server) visitor(c *caller) family.Visitor {
	mark := s.cookie(c.request, visitorCookie)
	if mark == "" {
		mark = school.NewID[string]()
		s.setCookie(c, visitorCookie, mark, screenLife)
	}
	return family.Visitor{"cookie " + mark, "address " + c.address}
}

func (s *Server) door(ctx context.Context, id string, v family.Visitor, pass string) (AlbumDoor, error) {
	return store.Read(ctx, s.Hub.Store, func(tx *store.Tx) (AlbumDoor, error) {
		album, err := family.Shared(tx, id)
		door := AlbumDoor{Question: album.Question.Text, GuessesLeft: family.GuessesLeft(tx, album, v)}
		if err != nil || pass == "" {
			return door, err
		}
		shown, err := family.Shown(tx, pass, s.Hub.Clock())
		if len(shown) == 0 && err == nil {
			err = school.Errorf(school.NotFound, "That is right, but the paintings of this album have been removed since.")
		}
		for i := range shown {
			door.Paintings = append(door.Paintings, fmt.Sprintf("%s/albums/passes/%s/%d", prefix, pass, i))
		}
		return door, err
	})
}

func listAlbums(ctx context.Context, d *desk, in *childID) ([]AlbumLine, error) {
	return store.Read(ctx, d.Store, func(tx *store.Tx) ([]AlbumLine, error) {
		settings, err := tx.Settings()
		if err != nil {
			return nil, err
		}
		albums, err := tx.Albums(in.ID)
		lines := []AlbumLine{}
		for _, a := range albums {
			line := AlbumLine{
				AlbumDraft: AlbumDraft{a.ID, a.Paintings, a.Question}, Link: *linkTo(d.hub.Site.URL + "/family/#album=" + a.ID),
				Wrong: []WrongGuess{}, GuessesLeft: family.GuessesForALink - len(a.Wrong),
			}
			for _, guess := range a.Wrong {
				line.Wrong = append(line.Wrong, WrongGuess{guess.At.In(settings.Zone()), guess.Text})
			}
			lines = append(lines, line)
		}
		return lines, err
	})
}
