package hub_test

import (
	"fmt"
	"testing"

	"pawpass/app/internal/api"
	"pawpass/app/internal/game"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// typist adds a child whose secret can be sent without looking at the tiles.
func typist(h *hubtest.Hub, class school.ClassID, name string) school.ChildID {
	return h.AddEnrolled(class, name, scheme.Password)
}

func logInAt(screen *hubtest.Browser, child school.ChildID) api.Login {
	visit := hubtest.Get[api.Login](screen, "POST /logins", object{"child": child})
	return hubtest.Get[api.Login](screen, at("POST /logins/{}/answer", visit.ID), object{"typed": []any{kiosktest.Password}})
}

func awaitAt(t *testing.T, screen *hubtest.Browser, visit api.Login, step login.Step) api.Login {
	t.Helper()
	hubtest.Eventually(t, "the visit reaches "+string(step), func() bool {
		if visit.Step != step {
			visit = hubtest.Get[api.Login](screen, fmt.Sprintf("GET /logins/%s?after=%d", visit.ID, visit.Revision), nil)
		}
		return visit.Step == step
	})
	return visit
}

func TestABrowserTabletGetsTheChildrensScreensWithBuiltInGames(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, elm := h.AddClass("Oak"), h.AddClass("Elm")
		ann, zed := typist(h, oak, "Ann"), h.AddReady(elm, "Zed", kiosktest.Objects)
		h.Ask(school.Rule{Class: oak})
		screen, other, mum, admin := h.Screen(oak), h.Screen(oak), h.Parent("mum", ann), h.Admin("head")
		admin.Must("POST /teacher/games", object{"name": "Web", "address": h.Local, "icon": game.Icons[0]}, nil)
		if lobby := hubtest.Get[api.Lobby](screen, "GET /lobby", nil); lobby.State != "open" || len(lobby.Classes) != 1 || lobby.Classes[0].ID != oak {
			t.Errorf("the lobby is %+v", lobby)
		}
		screen.Refused(school.NotFound, "POST /logins", object{"child": zed})

		visit := logInAt(screen, ann)
		mum.Approve(mum.Asks(1)[0].ID)
		if visit = awaitAt(t, screen, visit, login.Play); len(visit.Games) != len(game.BuiltIns) {
			t.Errorf("the shelf is %+v", visit.Games)
		}
		other.Refused(school.NotFound, at("GET /logins/{}", visit.ID), nil)
		mum.Must(at("POST /family/children/{}/logout", ann), nil, nil)
		awaitAt(t, screen, visit, login.Ended)

		tablet := events(h.Tablet, ann, school.Proved)[0].Tablet
		admin.Must(at("POST /admin/tablets/{}/revoke", tablet), nil, nil)
		screen.Refused(school.Unauthorized, "GET /lobby", nil)
		other.Must("GET /lobby", nil, nil)
	})
}
