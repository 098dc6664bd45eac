package hub_test

import (
	"bytes"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/skip2/go-qrcode"

	"pawpass/app/internal/account"
	"pawpass/app/internal/api"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/school"
)

func signedIn(a *hubtest.Adult) bool {
	return hubtest.Get[api.Me](a.Browser, "GET /account", nil).Account != nil
}

func TestAnInvitationIsSingleUseExpiringAndGuardedByItsQuestion(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	teacher, b := h.Teacher("miss", oak), h.Browser()
	invite := func() string {
		return hubtest.TokenOf(hubtest.Get[api.Link](teacher.Browser, at("POST /teacher/children/{}/family", ann),
			object{"question": school.Question{Text: "What is our dog called?", Answers: []string{"Biscuit"}}}))
	}
	try := func(code school.Code, token, guess string) {
		t.Helper()
		b.Refused(code, "POST /account/join/challenge", account.Applicant{Token: token, Answer: guess, Name: "Eve", UserName: "eve"})
	}
	guessed := invite()
	if shown := b.Call("POST /account/invitation", object{"token": guessed}).String(); !strings.Contains(shown, "our dog") || strings.Contains(shown, "Ann") || strings.Contains(shown, "iscuit") {
		t.Errorf("a stranger is shown %s", shown)
	}
	try(school.Invalid, guessed, "Rex")
	try(school.Invalid, guessed, "")
	try(school.NotFound, guessed, "Spot")
	try(school.NotFound, guessed, "Biscuit")

	replaced, used := invite(), invite()
	try(school.NotFound, replaced, "Biscuit")
	slower := h.Newcomer("aunt")
	begun := slower.Apply(used, "biscuit")
	mum := h.Newcomer("mum").Join(used, "biscuit")
	slower.Refused(school.NotFound, "POST /account/join", begun)
	if wards := hubtest.Get[[]api.Ward](mum.Browser, "GET /family/children", nil); len(wards) != 1 || wards[0].ID != ann {
		t.Errorf("the parent has %+v", wards)
	}
	old := invite()
	h.Advance(account.FamilyLife)
	try(school.NotFound, old, "Biscuit")
}

func TestAPasskeySignsInOnAnotherDeviceWhichCanBeRemoved(t *testing.T) {
	h := alone(t, hubtest.Options{})
	_, ann := oakWithAnn(h)
	mum, dad := h.Parent("mum", ann), h.Parent("dad", ann)
	impostor := dad.Elsewhere()
	unverified := mum.Elsewhere()
	unverified.Key.Options.UserNotVerified = true
	for _, reply := range []hubtest.Reply{impostor.SignIn("mum"), impostor.SignIn("nobody"), unverified.SignIn(""), unverified.SignIn("mum")} {
		if reply.Code() != school.Forbidden {
			t.Errorf("a wrong or unverified key: %s", reply)
		}
	}
	laptop := mum.Elsewhere()
	if reply := laptop.SignIn(""); !signedIn(laptop) {
		t.Fatalf("signing in: %s", reply)
	}
	remove := at("DELETE /account/devices/{}", hubtest.Get[api.Me](mum.Browser, "GET /account", nil).Account.Devices[1].ID)
	if dad.Must(remove, nil, nil); !signedIn(laptop) {
		t.Fatal("one adult removed another's device")
	}
	h.Advance(time.Hour)
	mum.Refused(school.Unconfirmed, remove, nil)
	mum.Confirm()
	if mum.Must(remove, nil, nil); signedIn(laptop) || !signedIn(mum) {
		t.Error("the wrong device is signed out")
	}
}

func TestWithNoDomainAdultsSignInByPasswordAndAOneTimeCode(t *testing.T) {
	h := alone(t, hubtest.Options{NoDomain: true})
	_, ann := oakWithAnn(h)
	mum := h.Parent("mum", ann).Elsewhere()
	const signIn = "POST /account/sign-in/password"
	with := func(name, password, code string) object {
		return object{"userName": name, "password": password, "code": code}
	}
	usedToJoin := mum.Code()
	mum.Refused(school.Forbidden, signIn, with("mum", kiosktest.Password, usedToJoin))
	h.Advance(2 * time.Minute)
	mum.Refused(school.Forbidden, signIn, with("mum", kiosktest.Password, ""))
	mum.Refused(school.Forbidden, signIn, with("mum", "not the password", mum.Code()))
	mum.Refused(school.Forbidden, signIn, with("nobody", kiosktest.Password, mum.Code()))
	mum.Must(signIn, with("Mum", kiosktest.Password, mum.Code()), nil)
	mum.Must("GET /family/children", nil, nil)
	mum.Elsewhere().Refused(school.Forbidden, signIn, with("mum", kiosktest.Password, mum.Code()))
}

func TestRecoveryShutsTheLostAccountAndKeepsItsChildren(t *testing.T) {
	h := alone(t, hubtest.Options{})
	_, ann := oakWithAnn(h)
	lost, admin := h.Parent("mum", ann), h.Admin("head")
	thiefs := hubtest.TokenOf(hubtest.Get[api.Link](lost.Browser, "POST /account/passkeys", nil))
	link := hubtest.Get[api.Link](admin.Browser, at("POST /admin/adults/{}/recovery", lost.ID), nil)
	lost.Refused(school.NotFound, "POST /account/join/challenge", account.Applicant{Token: thiefs})
	found := h.Newcomer("mum").Join(hubtest.TokenOf(link), "")
	if lost.SignIn(""); signedIn(lost) || found.ID != lost.ID {
		t.Error("the lost phone still opens the account, or there is a new one")
	}
	found.Must(at("GET /family/children/{}", ann), nil, nil)
	admin.Refused(school.Conflict, at("PUT /admin/adults/{}", admin.ID), account.Post{Teacher: true, Classes: []school.ClassID{}})
}

func TestTheTeachersSideClosesWhenIdleAndNeedsAProofToOpen(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, _ := oakWithAnn(h)
	admin := h.Admin("head")
	h.Advance(16 * time.Minute)
	admin.Refused(school.Unauthorized, "GET /teacher/overview", nil)
	admin.Refused(school.Unconfirmed, "POST /account/desk", nil)

	elm := h.AddClass("Elm")
	admin.Header.Set("Authorization", h.Pair(oak).Caller().Header.Get("Authorization"))
	admin.Refused(school.NotFound, at("DELETE /teacher/classes/{}", elm), nil)
	admin.Header.Del("Authorization")

	admin.Confirm()
	admin.Must("POST /account/desk", nil, nil)
	admin.Must(at("DELETE /teacher/classes/{}", elm), nil, nil)
}

func TestEachFamilysLetterHasTheQRCodeOfItsOwnInvitation(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	h.AddChild(oak, "Ben", school.Age4to5)
	teacher := h.Teacher("miss", oak)
	through := func(tool string, args ...string) []byte {
		cmd := exec.CommandContext(t.Context(), tool, args...) //nolint:gosec // The test names every program.
		cmd.Stdin = bytes.NewReader(hubtest.Get[api.Download](teacher.Browser, "POST /teacher/downloads", kiosk.Order{Kind: "letter", Class: oak}).Data)
		output, err := cmd.Output()
		kiosktest.Check(t, err)
		return output
	}
	links := regexp.MustCompile(`http\S+#join=\w+`).FindAllString(string(through("pdftotext", "-", "-")), -1)
	if len(links) != 2 || links[0] == links[1] {
		t.Fatalf("the letters have %v", links)
	}
	// This prints them again, which must keep the first invitations.
	folder := t.TempDir()
	through("pdfimages", "-png", "-f", "2", "-l", "2", "-", filepath.Join(folder, "qr"))
	file, err := os.ReadFile(filepath.Join(folder, "qr-000.png"))
	kiosktest.Check(t, err)
	printed, err := png.Decode(bytes.NewReader(file))
	kiosktest.Check(t, err)
	code, err := qrcode.New(links[0], qrcode.Medium)
	kiosktest.Check(t, err)
	squares := code.Bitmap()
	middle := func(n int) int { return (2*n + 1) * printed.Bounds().Dx() / (2 * len(squares)) }
	for y, row := range squares {
		for x, dark := range row {
			if red, _, _, _ := printed.At(middle(x), middle(y)).RGBA(); dark != (red == 0) {
				t.Fatal("the QR code is not that of the link")
			}
		}
	}
	h.Newcomer("mum").Join(hubtest.TokenOf(api.Link{URL: links[0]}), "").Must(at("GET /family/children/{}", ann), nil, nil)
}
