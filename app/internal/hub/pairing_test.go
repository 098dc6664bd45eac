package hub_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"testing"

	"pawpass/app/internal/api"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/transfer"
)

func TestATabletGetsOnlyItsClassesAndFollowsTheAdministrator(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		elm := h.AddClass("Elm")
		zed := h.AddReady(elm, "Zed", kiosktest.Photos(t, 1))
		h.AddRule(school.Rule{Verdict: school.Ask, Child: zed})
		h.AddEndpoint(school.Endpoint{Kind: school.Webhook, Role: school.Teacher, Class: elm, URL: h.Local})
		h.Configure(func(s *school.Settings) { s.PINHash = "the hub's own" })
		h.Tap(zed)
		paint(t, h.Tablet, zed)

		k, admin := h.Pair(oak), h.Admin("head")
		held, err := json.Marshal(kiosktest.Read(k.Tablet, transfer.Backup))
		kiosktest.Check(t, err)
		photo, _ := h.Child(zed).Secret.Pictures[0].StoredID()
		for _, others := range []string{"Zed", string(zed), string(elm), string(photo), "the hub's own"} {
			if strings.Contains(string(held), others) {
				t.Errorf("the tablet holds %s", others)
			}
		}
		wantStep(t, k.LogIn(ann), login.Play)
		if _, err := k.Classes.Change(t.Context(), func(e *classroom.Editor) error { return e.RemoveClass(oak) }); !errors.Is(err, store.ErrKeptByHub) {
			t.Errorf("the tablet changed its own copy: %v", err)
		}

		admin.Must(at("PATCH /admin/tablets/{}", k.ID), object{"classes": []any{elm}, "name": "Blue"}, nil)
		awaitNames(t, k, "Zed")
		k.Sync()
		if !bytes.Equal(k.Image(k.Child(zed).Secret.Pictures[0]), kiosktest.Photo(t, 1).Data) || len(belongings(k.Tablet, zed)) != 1 {
			t.Error("the new class came without its photo or its painting")
		}
		if left, kept := events(k.Tablet, ann), events(h.Tablet, ann, school.Proved); len(left) != 0 || len(kept) != 1 {
			t.Errorf("the tablet has %d of Ann's events, and the hub %d of her logins", len(left), len(kept))
		}
		if line := hubtest.Get[api.Estate](admin.Browser, "GET /admin/estate", nil).Tablets[0]; line.Name != "Blue" || line.Version == "" || !line.Seen.Equal(h.Clock()) {
			t.Errorf("the administrator sees %+v", line)
		}
	})
}

func TestAPairingCodeWorksOnceAndForTenMinutes(t *testing.T) {
	h := alone(t, hubtest.Options{})
	b, used, old := h.Browser(), h.Code(hub.Offer{Name: "Red"}), h.Code(hub.Offer{Name: "Blue"})
	b.Refused(school.Conflict, "POST /tablet/pair", wire.Pairing{Code: used, Bringing: true})
	b.Must("POST /tablet/pair", wire.Pairing{Code: strings.ToLower(used)}, nil)
	b.Refused(school.Invalid, "POST /tablet/pair", wire.Pairing{Code: used})
	h.Advance(hub.CodeLife)
	b.Refused(school.Invalid, "POST /tablet/pair", wire.Pairing{Code: old})
}

func TestATabletBringsItsClassesWithSecretsAndHistoryWhole(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		hubs := h.AddClass("Oak")
		old := kiosktest.New(t)
		oak := old.AddClass("Oak")
		ann, ben := old.AddReady(oak, "Ann", kiosktest.Objects), old.AddReady(oak, "Ben", kiosktest.IllustratedFace)
		cai := old.AddReady(oak, "Cai", kiosktest.Photos(t, 1))
		old.AddRule(school.Rule{Kind: school.Limit, DailySeconds: 600})
		paint(t, old, ann)
		for n := range 3 {
			old.Miss(ann, n)
		}
		history, board := ids(events(old, "")), old.Board(ben)

		first := h.Adopt(old, hub.Offer{Bring: true})
		second := h.Pair(oak)
		for name, k := range map[string]*kiosktest.Tablet{"the hub": h.Tablet, "the first tablet": first.Tablet, "the second": second.Tablet} {
			if !slices.Equal(ids(events(k, "")), history) || !k.Board(ben).Same(board) || len(belongings(k, ann)) != 1 ||
				!bytes.Equal(k.Image(k.Child(cai).Secret.Pictures[0]), kiosktest.Photo(t, 1).Data) {
				t.Errorf("%s lacks some of the history, a wall, a painting or a photo", name)
			}
		}
		wantStep(t, second.Tap(ann), login.Help)
		wantStep(t, second.LogIn(ben), login.Play)
		rules, classes := kiosktest.Read(h.Tablet, (*store.Tx).Rules), kiosktest.Read(h.Tablet, (*store.Tx).ClassNames)
		if len(rules) != 1 || rules[0].Class != oak || classes[hubs] != "Oak" || classes[oak] != "Oak (2)" {
			t.Errorf("the hub has the rules %+v and the classes %v", rules, classes)
		}
	})
}

func TestTwoTabletsWithCopiesOfOneClassBringOneClass(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		a, b := kiosktest.New(t), kiosktest.New(t)
		oak := a.AddClass("Oak")
		ann := a.AddReady(oak, "Ann", kiosktest.IllustratedFace)
		copied := kiosktest.Read(a, func(tx *store.Tx) (transfer.Contents, error) { return transfer.CopyClass(tx, oak) })
		b.Edit(func(e *classroom.Editor) error { return transfer.Receive(e, copied) })
		ben, cai := a.AddReady(oak, "Ben", kiosktest.IllustratedFace), b.AddReady(oak, "Cai", kiosktest.IllustratedFace)
		a.Miss(ann, 0)
		b.Miss(ann, 1)

		first, second := h.Adopt(a, hub.Offer{Bring: true}), h.Adopt(b, hub.Offer{Bring: true})
		awaitNames(t, first, "Ann", "Ben", "Cai")
		if classes, misses := kiosktest.Read(h.Tablet, (*store.Tx).Classes), events(h.Tablet, ann, school.Missed); len(classes) != 1 || len(misses) != 2 {
			t.Errorf("the hub has %d classes and %d misses", len(classes), len(misses))
		}
		if x, y := h.Child(ben), h.Child(cai); x.Animal == y.Animal || x.Seats[0] == y.Seats[0] {
			t.Error("two children have one animal or one seat")
		}
		for _, child := range []school.ChildID{ann, ben, cai} {
			wantStep(t, second.LogIn(child), login.Play)
		}
	})
}

func awaitWiped(t *testing.T, k *hubtest.Tablet) {
	t.Helper()
	hubtest.Eventually(t, "the tablet is wiped", func() bool { return kiosktest.Read(k.Tablet, (*store.Tx).Part) == store.Alone })
	if left := kiosktest.Read(k.Tablet, transfer.Backup); len(left.Children)+len(left.Classes)+len(left.Events)+len(left.Belongings) > 0 {
		t.Errorf("the tablet still has %+v", left)
	}
}

func TestARetiredTabletSendsWhatIsUnsentThenWipesItsCopy(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		k, admin := h.Pair(oak), h.Admin("head")
		k.SetWeather(hubtest.Cut)
		k.Miss(ann, 0)
		paint(t, k.Tablet, ann)
		play(t, k.Tablet, ann, "pairs")
		admin.Must(at("POST /admin/tablets/{}/retire", k.ID), nil, nil)
		k.SetWeather(hubtest.Fine)
		awaitWiped(t, k)
		if got := events(h.Tablet, ann, school.Missed, school.Played); len(got) != 2 || len(belongings(h.Tablet, ann)) != 1 {
			t.Errorf("the hub lacks the painting, or some of a miss and a game: %+v", got)
		}
		if standing := hubtest.Get[api.Estate](admin.Browser, "GET /admin/estate", nil).Tablets[0].Standing; standing != school.Retired {
			t.Errorf("the tablet is %s", standing)
		}
	})
}

func TestARevokedTabletIsShutOutAtOnce(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		h.Ask(school.Rule{Child: ann})
		k, admin, mum := h.Pair(oak), h.Admin("head"), h.Parent("mum", ann)
		key := k.Caller()
		wantStep(t, k.LogIn(ann), login.Wait)
		mum.Asks(1)
		k.SetWeather(hubtest.Cut)
		k.Miss(ann, 0)
		admin.Must(at("POST /admin/tablets/{}/revoke", k.ID), nil, nil)

		if asks := hubtest.Get[api.Asks](mum.Browser, "GET /requests", nil); len(asks.Requests) != 0 {
			t.Error("the lost tablet's request is still on the phone")
		}
		if reply := hubtest.Get[wire.Reply](key, "POST /tablet/exchange", wire.Exchange{}); reply.Copy != nil || reply.Standing != school.Revoked {
			t.Errorf("its key gets %+v", reply)
		}
		key.Refused(school.Unauthorized, at("DELETE /teacher/children/{}", ann), nil)
		k.SetWeather(hubtest.Fine)
		awaitWiped(t, k)
		if len(events(h.Tablet, ann, school.Missed)) != 0 {
			t.Error("the hub took a revoked tablet's event")
		}
	})
}
