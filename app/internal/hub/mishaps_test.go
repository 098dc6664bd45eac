package hub_test

import (
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"testing"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/api"
	"pawpass/app/internal/game"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
	"pawpass/app/internal/schoolwork"
	"pawpass/app/internal/store"
)

func TestAnInvitationEndsWithTheTrustInWhoeverHeldIt(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	head, deputy, miss, k := h.Admin("head"), h.Admin("deputy"), h.Teacher("miss", oak), h.Pair(oak)
	endsAt := func(token string, mishap string, body any) {
		t.Helper()
		h.Browser().Must("POST /account/invitation", object{"token": token}, nil)
		head.Must(mishap, body, nil)
		h.Browser().Refused(school.NotFound, "POST /account/invitation", object{"token": token})
	}
	letter := func() (token string) {
		h.Write(func(tx *store.Tx) (err error) {
			token, _, err = account.ForLetter(tx, ann, account.Holder{}, h.Clock())
			return err
		})
		return token
	}
	order := kiosk.Order{Kind: "letter", Class: oak}
	k.Caller().Must("POST /teacher/downloads", order, nil)
	endsAt(letter(), at("POST /admin/tablets/{}/revoke", k.ID), nil)
	miss.Must("POST /teacher/downloads", order, nil)
	endsAt(letter(), at("POST /admin/adults/{}/recovery", miss.ID), nil)
	link := hubtest.Get[api.Link](deputy.Browser, "POST /admin/staff", account.Post{Admin: true, Classes: []school.ClassID{}})
	endsAt(hubtest.TokenOf(link), at("PUT /admin/adults/{}", deputy.ID), account.Post{Teacher: true, Classes: []school.ClassID{oak}})
}

func TestALateProofOrUnlockForgivesNoMissThatCameAfterIt(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	offline, online := h.Pair(oak), h.Pair(oak)
	offline.SetWeather(hubtest.Cut)
	kiosktest.Check(t, offline.Logins.Unlock(t.Context(), ann))
	leave(t, offline.Tablet, wantStep(t, offline.LogIn(ann), login.Play))
	h.Advance(2 * time.Hour)
	for n := range 3 {
		online.Miss(ann, n)
	}
	online.Sync()
	offline.SetWeather(hubtest.Fine)
	for _, k := range []*hubtest.Tablet{offline, online} {
		k.Sync()
		standing := kiosktest.Read(k.Tablet, func(tx *store.Tx) (login.Standing, error) { return login.StandingOf(tx, ann) })
		if !standing.Locked() || len(standing.Wrong) != 3 {
			t.Errorf("the standing is %+v", standing)
		}
	}
}

func TestATabletKeepsTheClassesThatItsHubNeverTook(t *testing.T) {
	t.Parallel()
	k := kiosktest.New(t)
	ann := k.AddReady(k.AddClass("Oak"), "Ann", kiosktest.Objects)
	k.Miss(ann, 0)
	broken := httptest.NewServer(http.NotFoundHandler())
	defer broken.Close()
	kiosktest.Check(t, k.Store.Update(t.Context(), func(tx *store.Tx) error {
		return tx.Pair(school.Link{URL: broken.URL, Key: "a.b", Bringing: true})
	}))
	kiosktest.Check(t, k.Link.Unpair(t.Context(), false))
	k.AddClass("Elm")
	if wantStep(t, k.LogIn(ann), login.Play); len(events(k, ann, school.Missed)) != 1 {
		t.Error("the history is gone")
	}
}

func TestBroughtClassesKeepTheirLanguage(t *testing.T) {
	h, old := alone(t, hubtest.Options{}), kiosktest.New(t)
	oak := old.AddClass("Oak")
	old.Configure(func(s *school.Settings) { s.Language = "es" })
	k := h.Adopt(old, hub.Offer{Bring: true})
	if class := kiosktest.Read(k.Tablet, func(tx *store.Tx) (school.Class, error) { return tx.Class(oak) }); class.Language != "es" {
		t.Errorf("the class speaks %q", class.Language)
	}
}

func TestARemovedChildsFamilyAndFilesWaitForAnUndo(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	k, miss, mum := h.Pair(oak), h.Teacher("miss", oak), h.Parent("mum", ann)
	home, err := game.Home(k.Store, ann, "sums")
	kiosktest.Check(t, err)
	kiosktest.Check(t, os.MkdirAll(home, 0o700))
	sweep := k.HomeSweeper(t.Context())
	homeOutlastsHousekeeping := func() bool {
		k.Sync()
		sweep()
		kiosktest.Check(t, h.Replicas[0].Expire(t.Context()))
		_, err := os.Stat(home)
		return err == nil
	}
	miss.Must(at("DELETE /teacher/children/{}", ann), nil, nil)
	if !homeOutlastsHousekeeping() {
		t.Fatal("the child's files went at once")
	}
	miss.Must("POST /teacher/undo", nil, nil)
	mum.Must(at("GET /family/children/{}", ann), nil, nil)

	miss.Must(at("DELETE /teacher/children/{}", ann), nil, nil)
	if h.Advance(time.Hour); homeOutlastsHousekeeping() {
		t.Error("the child's files are still there")
	}
	mum.Refused(school.Unauthorized, "GET /family/children", nil)
}

func TestAnUndoBringsBackAPaintingButNotAnErasedChilds(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	miss, remove := h.Teacher("miss", oak), at("DELETE /teacher/children/{}/paintings/{}", ann, paint(t, h.Tablet, ann))
	miss.Must(remove, nil, nil)
	miss.Must("POST /teacher/undo", nil, nil)
	miss.Must(remove, nil, nil)
	h.Admin("head").Must(at("POST /teacher/children/{}/erase", ann), nil, nil)
	miss.Refused(school.Conflict, "POST /teacher/undo", nil)
}

func TestAPaintingThatWasReworkedOutlivesAnEarlierDeletion(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	k := h.Pair(oak)
	reworked, untouched := paint(t, k.Tablet, ann), paint(t, k.Tablet, ann)
	k.Sync()
	k.SetWeather(hubtest.Cut)
	for _, id := range []string{reworked, untouched} {
		kiosktest.Check(t, k.Store.Tidy(t.Context(), func(tx *store.Tx) error { return tx.DeleteBelonging(id) }))
	}
	h.Advance(time.Minute)
	h.Write(func(tx *store.Tx) error {
		black, _ := sheet()
		_, err := schoolwork.Keep(tx, ann, reworked, black, h.Clock())
		return err
	})
	k.SetWeather(hubtest.Fine)
	k.Sync()
	for _, at := range []*kiosktest.Tablet{h.Tablet, k.Tablet} {
		if left := belongings(at, ann); len(left) != 1 || left[0].ID != reworked {
			t.Errorf("%d paintings are left", len(left))
		}
	}
}

func TestTabletsGiveARestoredHubWhatItsBackupLacks(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	k := h.Pair(oak)
	k.Miss(ann, 0)
	painting, made := paint(t, k.Tablet, ann), ids(events(k.Tablet, ann))
	k.Sync()
	k.SetWeather(hubtest.Cut)
	records := kiosktest.Read(h.Tablet, (*store.Tx).HubRecords)
	h.Write(func(tx *store.Tx) error {
		kiosktest.Check(t, tx.DeleteEventsOf(ann))
		kiosktest.Check(t, tx.DeleteBelonging(painting))
		return tx.RestoreHub(*records, h.Clock())
	})
	k.SetWeather(hubtest.Fine)
	k.Sync()
	hubtest.Eventually(t, "the hub has them again", func() bool {
		return slices.Equal(ids(events(h.Tablet, ann)), made) && len(belongings(h.Tablet, ann)) == 1
	})
}
