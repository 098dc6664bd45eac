package hub_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"pawpass/app/internal/history"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/schoolwork"
	"pawpass/app/internal/store"
	"pawpass/app/internal/transfer"
)

func TestOutlastingTheOfflineLimitStopsLoginsAndDeletesNothing(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		h.Configure(func(s *school.Settings) { s.OfflineDays, s.HistoryDays = 3, 7 })
		k := h.Pair(oak)
		k.SetWeather(hubtest.Cut)
		h.Advance(3 * 24 * time.Hour)
		leave(t, k.Tablet, play(t, k.Tablet, ann, "pairs"))
		made := ids(events(k.Tablet, ann))

		h.Advance(30 * 24 * time.Hour)
		k.Reboot()
		kiosktest.Check(t, history.Expire(t.Context(), k.Store, k.Clock()))
		if _, err := k.Logins.Start(t.Context(), ann, ""); !strings.Contains(fmt.Sprint(err), "over 3 days") {
			t.Fatalf("a login after the limit: %v", err)
		}
		k.SetWeather(hubtest.Fine)
		k.Sync()
		if got := ids(events(h.Tablet, ann)); !slices.Equal(got, made) {
			t.Errorf("the hub has %d of %d events", len(got), len(made))
		}
		wantStep(t, k.LogIn(ann), login.Play)
	})
}

func TestEventsArriveExactlyOnceAndInOrderThoughRepliesAreLost(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		k := h.Pair(oak)
		k.SetWeather(hubtest.Deaf)
		kiosktest.Check(t, k.Store.Update(t.Context(), func(tx *store.Tx) (err error) {
			for range wire.MostEvents + 20 {
				err = errors.Join(err, tx.Append(school.Event{At: k.Clock(), Kind: school.Attempted, Child: ann, Tablet: k.ID}))
			}
			return err
		}))
		made := ids(events(k.Tablet, ann))
		hubtest.Eventually(t, "the hub takes events without being heard", func() bool {
			return k.Link.Sync(t.Context()) != nil && len(events(h.Tablet, ann)) > 0
		})
		k.Reboot()
		k.SetWeather(hubtest.Fine)
		k.Sync()
		for name, at := range map[string]*kiosktest.Tablet{"the hub": h.Tablet, "the tablet": k.Tablet, "a new tablet": h.Pair(oak).Tablet} {
			if got := ids(events(at, ann)); !slices.Equal(got, made) {
				t.Errorf("%s has %d events for %d, or in another order", name, len(got), len(made))
			}
		}
		if owed := kiosktest.Read(k.Tablet, (*store.Tx).Owed); owed != 0 {
			t.Errorf("%d are still unsent", owed)
		}
	})
}

func TestMissesCountAcrossTabletsAndAnUnlockReachesThemAll(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		a, b, teacher := h.Pair(oak), h.Pair(oak), h.Teacher("miss", oak)
		a.Miss(ann, 0)
		a.Miss(ann, 1)
		a.Sync()
		b.Sync()
		stuck := wantStep(t, b.Miss(ann, 2), login.Help)
		b.Sync()
		a.Sync()
		wantStep(t, a.Tap(ann), login.Help)
		teacher.Must("POST /teacher/unlock", object{"children": []any{ann}}, nil)
		b.Await(stuck, login.Prove)
	})
}

func TestTimeUsedCountsAcrossTablets(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		h.AddRule(school.Rule{Kind: school.Limit, DailySeconds: 100, Class: oak})
		a, b := h.Pair(oak), h.Pair(oak)
		visit := play(t, a.Tablet, ann, "pairs")
		h.Advance(70 * time.Second)
		leave(t, a.Tablet, visit)
		a.Sync()
		b.Sync()
		visit = play(t, b.Tablet, ann, "pairs")
		h.Advance(29 * time.Second)
		wantStep(t, b.Look(visit), login.Play)
		h.Advance(time.Second)
		wantStep(t, b.Look(visit), login.Refused)
	})
}

func TestProgressAndPaintingsFollowTheChildAndOutlastHistory(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		a, b := h.Pair(oak), h.Pair(oak)
		visit := play(t, a.Tablet, ann, "pairs")
		a.Must(http.MethodPost, "/logins/"+visit.ID+"/progress/pairs", schoolwork.Earned{Stars: 5}, nil)
		leave(t, a.Tablet, visit)
		kept, removed := paint(t, a.Tablet, ann), paint(t, a.Tablet, ann)
		a.Sync()
		b.Sync()
		b.SignIn()
		b.Must(http.MethodDelete, at("/teacher/children/{}/paintings/{}", ann, removed), nil, nil)

		h.Advance(100 * 24 * time.Hour)
		kiosktest.Check(t, history.Expire(t.Context(), h.Store, h.Clock()))
		if left := events(h.Tablet, ann); len(left) != 0 {
			t.Errorf("%d events have not expired", len(left))
		}
		for _, k := range []*hubtest.Tablet{a, b} {
			k.Sync()
			child := k.Child(ann)
			progress := kiosktest.Read(k.Tablet, func(tx *store.Tx) (schoolwork.Progress, error) { return schoolwork.ProgressOf(tx, child, "pairs") })
			paintings := kiosktest.Read(k.Tablet, func(tx *store.Tx) ([]school.Belonging, error) { return schoolwork.Paintings(tx, ann) })
			if progress.Level != 2 || len(paintings) != 1 || paintings[0].ID != kept {
				t.Errorf("a tablet has level %d and %d paintings", progress.Level, len(paintings))
			}
		}
	})
}

func TestErasingAChildReachesEveryTabletEvenOneThatWasOffline(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		h.AddReady(oak, "Ben", kiosktest.Objects)
		online, offline, teacher, mum := h.Pair(oak), h.Pair(oak), h.Teacher("miss", oak), h.Parent("mum", ann)
		offline.SetWeather(hubtest.Cut)
		offline.Miss(ann, 0)
		paint(t, offline.Tablet, ann)
		visit := play(t, online.Tablet, ann, "pairs")

		teacher.Must(at("POST /teacher/children/{}/erase", ann), nil, nil)
		online.Await(visit, login.Ended)
		offline.SetWeather(hubtest.Fine)
		awaitNames(t, offline, "Ben")
		online.Sync()
		offline.Sync()
		for name, k := range map[string]*kiosktest.Tablet{"the hub": h.Tablet, "online": online.Tablet, "offline": offline.Tablet} {
			if held, err := json.Marshal(kiosktest.Read(k, transfer.Backup)); err != nil || strings.Contains(string(held), string(ann)) {
				t.Errorf("%s still has something of Ann's: %v %s", name, err, held)
			}
		}
		mum.Refused(school.Unauthorized, "GET /family/children", nil)
	})
}

func TestWhatAChildDidOfflineCountsAfterTheyOrTheTabletChangeClass(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		elm, ash := h.AddClass("Elm"), h.AddClass("Ash")
		zed := h.AddReady(elm, "Zed", kiosktest.Objects)
		k, admin := h.Pair(oak, elm), h.Admin("head")
		k.SetWeather(hubtest.Cut)
		for _, child := range []school.ChildID{ann, zed} {
			k.Miss(child, 0)
			kiosktest.Check(t, k.Logins.Unlock(t.Context(), child))
			paint(t, k.Tablet, child)
		}
		admin.Must(at("PATCH /teacher/children/{}", ann), object{"classes": []any{ash}}, nil)
		admin.Must(at("PATCH /admin/tablets/{}", k.ID), object{"classes": []any{oak}}, nil)
		k.SetWeather(hubtest.Fine)
		k.Sync()
		for _, child := range []school.ChildID{ann, zed} {
			if got := events(h.Tablet, child, school.Missed, school.Unlocked); len(got) != 1 || got[0].Kind != school.Missed || len(belongings(h.Tablet, child)) != 1 {
				t.Errorf("want the miss and the painting, and no unlock: %+v", got)
			}
			if len(events(k.Tablet, child))+len(belongings(k.Tablet, child)) > 0 {
				t.Error("the tablet keeps something of a child who has left it")
			}
		}
	})
}

func TestALogoutEndsAVisitOnAnotherTabletAndNoLaterVisit(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		a, b := h.Pair(oak), h.Pair(oak)
		visit := wantStep(t, a.LogIn(ann), login.Play)
		b.SignIn()
		b.Must(http.MethodDelete, at("/teacher/children/{}/login", ann), nil, nil)
		a.Await(visit, login.Ended)

		// News from the other tablet moves this one's unsent logout to a later place in its log.
		b.SetWeather(hubtest.Cut)
		a.Tap(ann)
		a.Sync()
		b.Must(http.MethodDelete, at("/teacher/children/{}/login", ann), nil, nil)
		visit = wantStep(t, b.LogIn(ann), login.Play)
		b.SetWeather(hubtest.Fine)
		b.Sync()
		wantStep(t, b.Look(visit), login.Play)
	})
}
