package api

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"pawpass/app/internal/demo"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/vault"
)

// Lobby is what the tablet shows before anyone has logged in. It holds no
// child's name.
type Lobby struct {
	State       string       `json:"state" enum:"setup,open,closed"`
	Problem     string       `json:"problem,omitempty" doc:"Why the data is closed"`
	Recoverable bool         `json:"recoverable,omitempty" doc:"Whether the recovery code would open it"`
	Classes     []LobbyClass `json:"classes"`
	UserNames   bool         `json:"userNames,omitempty" doc:"Some child has a user name to type"`
	DemoPIN     string       `json:"demoPin,omitempty"`
	Edition     string       `json:"edition,omitempty" doc:"Set on a hub's tablet, and new with each change that the hub makes"`

	Language school.Language            `json:"language,omitempty" doc:"The tablet's; English if not given"`
	Voices   map[school.Language]string `json:"voices,omitempty" doc:"The edition of each of the school's own voices"`
}

// LobbyClass is one class's screen of animals.
type LobbyClass struct {
	ID       school.ClassID  `json:"id"`
	Name     string          `json:"name"`
	Emblem   string          `json:"emblem"`
	Seats    []Seat          `json:"seats"`
	Own      bool            `json:"own,omitempty" doc:"The tablet is assigned to this class"`
	Language school.Language `json:"language,omitempty"`
}

// Seat is one animal in its place.
type Seat struct {
	Number   int             `json:"number"`
	Child    school.ChildID  `json:"child"`
	Animal   Animal          `json:"animal"`
	Language school.Language `json:"language,omitempty"`
	// Secret is set in the demo only.
	Secret []string `json:"demoSecret,omitempty"`
}

// Animal is a child's public name.
type Animal struct {
	ID   school.AnimalID `json:"id"`
	Name string          `json:"name"`
	URL  string          `json:"url"`
}

func animalOf(k *kiosk.Kiosk, tx *store.Tx, id school.AnimalID) (Animal, error) {
	if id == "" {
		return Animal{URL: "/art/icons/paw-prints.svg"}, nil
	}
	name, err := k.Classes.AnimalName(tx, id)
	if _, own := id.Picture(); own {
		return Animal{id, name, fmt.Sprintf("%s/animals/%s", prefix, id)}, err
	}
	return Animal{id, name, fmt.Sprintf("/art/animals/%s.png", id)}, err
}

func kioskRoutes(r routes) {
	open(r, "GET /lobby", "Get the classes and animals", func(ctx context.Context, in *struct {
		Class school.ClassID `query:"class" doc:"Leaves out the seats of the other classes"`
		After string         `query:"after" doc:"Wait up to 20 seconds for another edition than this"`
	}) (Lobby, error) {
		if k, err := r.kioskFor(ctx); err == nil && in.After != "" {
			r.awaitLobby(ctx, k, in.After)
		}
		return r.lobby(ctx, in.Class)
	})
	type reopen struct {
		RecoveryCode string `json:"recoveryCode,omitempty" maxLength:"100"`
	}
	open(r, "POST /lobby/reopen", "Try again to open the data", func(ctx context.Context, in *body[reopen]) (Lobby, error) {
		if err := r.Kiosk.Retry(in.Body.RecoveryCode); err != nil {
			return Lobby{}, err
		}
		return r.lobby(ctx, "")
	})
	public(r, "GET /animals/{id}", "Get the picture of an animal", func(ctx context.Context, k *kiosk.Kiosk, in *struct {
		ID school.AnimalID `path:"id" pattern:"^own-[a-z0-9]+$"`
	}) (image, error) {
		return k.Classes.AnimalImage(ctx, in.ID)
	})
	public(r, "GET /demo/secrets/{child}/{number}", "Show a secret in the demo", demoSecret)
}

func (s *Server) lobby(ctx context.Context, only school.ClassID) (Lobby, error) {
	k, err := s.kioskFor(ctx)
	if err != nil {
		return Lobby{
			State: "closed", Problem: err.Error(), Recoverable: errors.Is(err, vault.ErrKeyOutOfReach), Classes: []LobbyClass{},
		}, nil
	}
	return store.Read(ctx, k.Store, func(tx *store.Tx) (Lobby, error) {
		lobby := Lobby{State: "open", Classes: []LobbyClass{}}
		settings, err := tx.Settings()
		if err != nil {
			return lobby, err
		}
		classes, err := tx.Classes()
		if err != nil {
			return lobby, err
		}
		lobby.Language = settings.Language
		if lobby.Edition, _, err = lobbyEdition(tx); err != nil {
			return lobby, err
		}
		if lobby.Voices, err = voiceEditions(tx); err != nil {
			return lobby, err
		}
		if len(classes) == 0 && settings.PINHash == "" && s.Hub == nil {
			lobby.State = "setup"
		}
		if k.Demo {
			lobby.DemoPIN = demo.PIN
		}
		for _, class := range classes {
			if only != "" && class.ID != only {
				continue
			}
			children, err := tx.ChildrenIn(class.ID)
			if err != nil {
				return lobby, err
			}
			lobby.UserNames = lobby.UserNames || slices.ContainsFunc(children, func(c school.Child) bool { return c.UserName != "" })
			seats, err := seatsOf(k, tx, class.ID, children)
			if err != nil {
				return lobby, err
			}
			if len(seats) > 0 {
				lobby.Classes = append(lobby.Classes, LobbyClass{
					ID: class.ID, Name: class.Name, Emblem: class.Emblem, Seats: seats,
					Own: slices.Contains(settings.TabletClasses, class.ID), Language: class.Language,
				})
			}
		}
		return lobby, nil
	})
}

func seatsOf(k *kiosk.Kiosk, tx *store.Tx, class school.ClassID, children []school.Child) (seats []Seat, err error) {
	for _, child := range children {
		if child.Animal == "" {
			continue
		}
		seat := Seat{Child: child.ID, Language: child.Language}
		seat.Number, _ = child.SeatIn(class)
		if seat.Animal, err = animalOf(k, tx, child.Animal); err != nil {
			return nil, err
		}
		for i := range demoPictures(k, child) {
			seat.Secret = append(seat.Secret, fmt.Sprintf("%s/demo/secrets/%s/%d", prefix, child.ID, i))
		}
		seats = append(seats, seat)
	}
	// The store's order is by name, which is not for the lobby to give away.
	slices.SortFunc(seats, func(a, b Seat) int { return a.Number - b.Number })
	return seats, nil
}

// demoPictures returns the child's secret, if this is the demo and it can be shown as pictures.
func demoPictures(k *kiosk.Kiosk, child school.Child) []school.Ref {
	unseen := func(ref school.Ref) bool {
		source, _ := ref.Split()
		return source == school.Places || source == school.CatalogueSounds
	}
	if !k.Demo || slices.ContainsFunc(child.Secret.Pictures, unseen) {
		return nil
	}
	return child.Secret.Pictures
}

func demoSecret(ctx context.Context, k *kiosk.Kiosk, in *struct {
	Child  school.ChildID `path:"child"`
	Number int            `path:"number" minimum:"0"`
}) (image, error) {
	child, err := store.Read(ctx, k.Store, func(tx *store.Tx) (school.Child, error) { return tx.Child(in.Child) })
	if err != nil || in.Number >= len(demoPictures(k, child)) {
		return nil, school.Errorf(school.NotFound, "Secrets are shown only in the demo.")
	}
	return k.Classes.Image(ctx, child.Secret.Pictures[in.Number])
}
