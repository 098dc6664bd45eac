package hub_test

import (
	"net/http"
	"slices"
	"testing"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/approval"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// waiting is two children of one class, each asking on a tablet.
type waiting struct {
	*hubtest.Hub
	tablet       *hubtest.Tablet
	oak          school.ClassID
	ann, ben     school.ChildID
	visit        login.State
	anns, bens   school.RequestID
	mum, teacher *hubtest.Adult
}

func twoWaiting(t *testing.T, o hubtest.Options) (w waiting) {
	w.Hub = alone(t, o)
	w.oak, w.ann = oakWithAnn(w.Hub)
	w.ben = w.AddReady(w.oak, "Ben", kiosktest.Objects)
	w.Ask(school.Rule{Class: w.oak})
	w.tablet, w.mum, w.teacher = w.Pair(w.oak), w.Parent("mum", w.ann), w.Teacher("miss", w.oak)
	w.visit = w.tablet.LogIn(w.ann)
	w.tablet.LogIn(w.ben)
	for _, ask := range w.teacher.Asks(2) {
		if ask.Name == "Ann" {
			w.anns = ask.ID
		} else {
			w.bens = ask.ID
		}
	}
	return w
}

const answer = "POST /requests/answer"

func TestASignatureIsGoodOnceForOneRequestOneDecisionAndOneAdult(t *testing.T) {
	w := twoWaiting(t, hubtest.Options{})
	for name, spoil := range map[string]func(*hubtest.Signed){
		"no proof":          func(s *hubtest.Signed) { s.Proof = account.Proof{} },
		"no signature":      func(s *hubtest.Signed) { s.Proof.Credential = nil },
		"another request":   func(s *hubtest.Signed) { s.IDs = []school.RequestID{w.bens} },
		"one more request":  func(s *hubtest.Signed) { s.IDs = append(s.IDs, w.bens) },
		"a longer yes":      func(s *hubtest.Signed) { s.For = approval.Today },
		"another challenge": func(s *hubtest.Signed) { s.Proof.Credential = w.teacher.Yes(w.anns).Proof.Credential },
		"another adult's":   func(s *hubtest.Signed) { *s = w.mum.Yes(w.anns) },
		"a confirmation's": func(s *hubtest.Signed) {
			s.Proof = w.teacher.Sign(hubtest.Get[account.Prompt](w.teacher.Browser, "POST /account/confirmation/challenge", nil))
		},
		"another adult's key": func(s *hubtest.Signed) {
			s.Proof = w.mum.Sign(hubtest.Get[account.Prompt](w.teacher.Browser, "POST /requests/challenge", s.Decision))
		},
		"no user verification": func(s *hubtest.Signed) {
			child := *w.teacher
			child.Key.Options.UserNotVerified = true
			*s = child.Yes(w.anns)
		},
	} {
		signed := w.teacher.Yes(w.anns)
		if spoil(&signed); w.teacher.Call(answer, signed).Code() != school.Forbidden {
			t.Errorf("with %s, a yes was not refused", name)
		}
	}
	w.teacher.Asks(2)
	wantStep(t, w.tablet.Look(w.visit), login.Wait)

	signed := w.mum.Yes(w.anns)
	w.mum.Must(answer, signed, nil)
	leave(t, w.tablet.Tablet, w.tablet.Await(w.visit, login.Play))
	w.mum.Refused(school.Forbidden, answer, signed)
	again := w.tablet.LogIn(w.ann)
	signed.IDs[0] = w.mum.Asks(1)[0].ID
	w.mum.Refused(school.Forbidden, answer, signed)
	wantStep(t, w.tablet.Look(again), login.Wait)
}

func TestAnotherFamilysParentNeitherSeesNorAnswersAndANoIsOneTap(t *testing.T) {
	w := twoWaiting(t, hubtest.Options{})
	stranger := w.Teacher("sir", w.AddClass("Elm"))
	stranger.Asks(0)
	if asks := w.mum.Asks(1); asks[0].ID != w.anns {
		t.Errorf("a parent sees %+v", asks)
	}
	for _, a := range []*hubtest.Adult{w.mum, stranger} {
		a.Refused(school.Forbidden, "POST /requests/challenge", hub.Decision{IDs: []school.RequestID{w.bens}, Allow: true})
		a.Refused(school.Forbidden, answer, hub.Decision{IDs: []school.RequestID{w.bens}})
	}
	signed := w.mum.Yes(w.anns)
	w.teacher.Must(at("DELETE /teacher/children/{}/family/{}", w.ann, w.mum.ID), nil, nil)
	w.mum.Refused(school.Unauthorized, answer, signed)

	w.teacher.Must(answer, hub.Decision{IDs: []school.RequestID{w.anns}, Reply: "later"}, nil)
	if visit := w.tablet.Await(w.visit, login.Refused); visit.Reply != "later" {
		t.Errorf("the child sees %q", visit.Reply)
	}
}

func TestATeachersOneSignatureCoversAListedBatchAndAParentsDoesNot(t *testing.T) {
	w := twoWaiting(t, hubtest.Options{})
	w.mum.Must("POST /account/acceptance", object{"token": w.Invite(account.Invitation{Child: w.ben})}, nil)
	w.mum.Asks(2)
	w.mum.Refused(school.Forbidden, "POST /requests/challenge", hub.Decision{IDs: []school.RequestID{w.anns, w.bens}, Allow: true})
	if done := hubtest.Get[struct{ Count int }](w.teacher.Browser, answer, w.teacher.Yes(w.anns, w.bens)); done.Count != 2 {
		t.Errorf("%d were answered", done.Count)
	}
	for _, visit := range w.tablet.Logins.Visits(t.Context()) {
		w.tablet.Await(visit, login.Play)
	}
}

func TestOnlyATeacherIsAskedWhoAChildIs(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak := h.AddClass("Oak")
	ann := h.AddEnrolled(oak, "Ann", scheme.Approval)
	k, mum, teacher := h.Pair(oak), h.Parent("mum", ann), h.Teacher("miss", oak)
	visit := wantStep(t, k.Tap(ann), login.Wait)
	ask := teacher.Asks(1)[0]
	if mum.Asks(0); ask.Doubt == "" {
		t.Error("the teacher is shown no warning")
	}
	mum.Refused(school.Forbidden, "POST /requests/challenge", hub.Decision{IDs: []school.RequestID{ask.ID}, Allow: true})
	teacher.Approve(ask.ID)
	k.Await(visit, login.Play)
}

func TestAYesThatComesLateOrAfterARestartLetsNobodyIn(t *testing.T) {
	w := twoWaiting(t, hubtest.Options{})
	w.tablet.SetWeather(hubtest.Cut)
	w.mum.Approve(w.anns)
	late := w.teacher.Yes(w.bens)
	w.tablet.Reboot()
	again := w.tablet.LogIn(w.ann)
	w.Advance(4 * time.Minute)
	w.teacher.Refused(school.Conflict, answer, late)
	w.tablet.SetWeather(hubtest.Fine)
	w.tablet.Sync()
	if w.tablet.Look(again).Admitted || slices.ContainsFunc(events(w.Tablet, "", school.Decided), func(e school.Event) bool { return e.Detail.Outcome == string(approval.Allowed) }) {
		t.Error("a child was let in")
	}
}

func TestAU2FKeyNeedsThePINToo(t *testing.T) {
	w := twoWaiting(t, hubtest.Options{})
	dad, token := w.Newcomer("dad"), w.Invite(account.Invitation{Child: w.ann})
	dad.Key.Options.UserNotVerified = true
	dad.Refused(school.Invalid, "POST /account/join", dad.Apply(token, ""))
	dad.PIN = kiosktest.PIN
	dad = dad.Join(token, "").Elsewhere()
	dad.Key.Options.UserHandle = nil
	if reply := dad.SignIn("Dad"); reply.Status != http.StatusOK {
		t.Fatalf("signing in by user name: %s", reply)
	}
	noPIN, noKey := dad.Yes(w.anns), dad.Yes(w.anns)
	noPIN.Proof.PIN, noKey.Proof.Credential = "", nil
	dad.Refused(school.Forbidden, answer, noPIN)
	dad.Refused(school.Forbidden, answer, noKey)
	dad.Approve(w.anns)
	w.tablet.Await(w.visit, login.Play)
}

func TestWithoutPasskeysAYesNeedsThePINAndGuessesRunOut(t *testing.T) {
	w := twoWaiting(t, hubtest.Options{NoDomain: true})
	w.mum.PIN = "135790"
	for range 5 {
		w.mum.Refused(school.Forbidden, answer, w.mum.Yes(w.anns))
	}
	w.mum.PIN = kiosktest.PIN
	w.mum.Refused(school.TooSoon, answer, w.mum.Yes(w.anns))
	signed := w.teacher.Yes(w.anns)
	w.teacher.Must(answer, signed, nil)
	w.tablet.Await(w.visit, login.Play)
	signed.IDs[0] = w.bens
	w.teacher.Refused(school.Forbidden, answer, signed)
	w.Advance(15 * time.Minute)
	w.mum.Confirm()
}
