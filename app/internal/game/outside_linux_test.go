package game_test

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/game"
	"pawpass/app/internal/game/process"
	"pawpass/app/internal/game/web"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
)

func TestMain(m *testing.M) {
	if len(os.Args) > 1 && os.Args[1] == process.Helper {
		os.Exit(process.Supervise(os.Args[2:]))
	}
	os.Exit(m.Run())
}

// screen stands in for the desktop, which the tests of the real window cover.
type screen struct {
	broken   error
	idle     atomic.Int64
	warned   atomic.Bool
	shown    atomic.Bool
	bySwitch atomic.Bool
}

func (s *screen) Overlay(school.Corner) (game.Overlay, error) {
	s.shown.Store(s.broken == nil)
	return s, s.broken
}

func (*screen) View(web.Site, string) (process.Command, error) {
	return process.Command{Path: "/bin/sh", Args: []string{"-c", "echo refused https://other.example; exit 13"}}, nil
}
func (*screen) Follow(func(int) bool) {}
func (*screen) Home() <-chan struct{} { return nil }
func (s *screen) Idle() time.Duration { return time.Duration(s.idle.Load()) }
func (s *screen) HomeBySwitch()       { s.bySwitch.Store(true) }
func (s *screen) Warn(on bool)        { s.warned.Store(on) }
func (s *screen) Close()              { s.shown.Store(false) }

type playroom struct {
	*kiosktest.Tablet
	t      *testing.T
	screen *screen
	child  school.ChildID
	script string
	home   string
}

// newPlayroom installs a script as the program "Sums", and adds it as a game.
func newPlayroom(t *testing.T, script string) *playroom {
	dir := t.TempDir()
	t.Setenv("XDG_DATA_HOME", dir)
	p := &playroom{Tablet: kiosktest.New(t), t: t, screen: &screen{}, script: filepath.Join(dir, "sums")}
	kiosktest.Check(t, cmp.Or(
		os.WriteFile(p.script, []byte("#!/bin/sh\n"+script), 0o700), //nolint:gosec // It is a program.
		os.Mkdir(filepath.Join(dir, "applications"), 0o700),
		os.WriteFile(filepath.Join(dir, "applications/sums.desktop"), []byte("[Desktop Entry]\nType=Application\nName=Sums\nExec="+p.script), 0o600),
	))
	p.UseScreen(p.screen)
	p.child = p.AddReady(p.AddClass("Oak"), "Ann", kiosktest.Doodles(t, 1, 2))
	draft, err := game.FromProgram("sums")
	kiosktest.Check(t, err)
	add(p.Tablet, draft)
	p.home, _ = game.Home(p.Store, p.child, "sums")
	return p
}

func (p *playroom) open(id school.GameID) login.State {
	visit, err := p.Logins.Open(p.t.Context(), p.LogIn(p.child).ID, id)
	kiosktest.Check(p.t, err)
	return visit
}

func (p *playroom) until(what string, happened func() bool) {
	p.t.Helper()
	for deadline := time.Now().Add(time.Minute); !happened(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.t.Fatal("gave up waiting for", what)
		}
	}
}

func (p *playroom) atShelf(visit login.State) login.State {
	p.until("the shelf", func() bool { return p.Look(visit).Game == "" })
	return p.Look(visit)
}

func (p *playroom) has(file string) bool {
	_, err := os.Stat(filepath.Join(p.home, file))
	return err == nil
}

const playsOn = `trap 'mkdir -p "$HOME"; touch "$HOME/saved"; exit' TERM; touch "$HOME/started"; sleep 300 & wait`

func TestACrashOrAMissingProgramBringsBackTheShelfWithAMessage(t *testing.T) {
	p := newPlayroom(t, "exit 3")
	if visit := p.atShelf(p.open("sums")); visit.Step != login.Play || !strings.Contains(visit.GameTrouble, "Sums stopped unexpectedly (status 3)") {
		t.Errorf("after a crash: %s, %q", visit.Step, visit.GameTrouble)
	}
	kiosktest.Check(t, os.Remove(p.script))
	if visit := p.open("sums"); visit.Game != "" || !strings.Contains(visit.GameTrouble, "Sums is no longer installed") || p.screen.shown.Load() {
		t.Errorf("with no program: %q", visit.GameTrouble)
	}
}

func TestNoGameStartsWithoutAWayHome(t *testing.T) {
	p := newPlayroom(t, playsOn)
	p.screen.broken = school.Errorf(school.Unavailable, "No overlay.")
	if visit := p.open("sums"); visit.Game != "" || visit.GameTrouble != "No overlay." || p.has("started") {
		t.Errorf("the visit is %+v", visit)
	}
}

func TestASwitchIsAWayHomeOnlyForAChildWhoUsesOne(t *testing.T) {
	for switches, want := range []bool{false, true, true} {
		p := newPlayroom(t, "exit")
		p.EditChild(p.child, func(e *classroom.Editor, child *school.Child) error {
			child.Access.Switches = switches
			return e.SaveChild(child)
		})
		if p.atShelf(p.open("sums")); p.screen.bySwitch.Load() != want {
			t.Errorf("with %d switches, want %v", switches, want)
		}
	}
}

func TestAProgramWaitsForApprovalLikeAnyGame(t *testing.T) {
	p := newPlayroom(t, playsOn)
	p.Edit(func(e *classroom.Editor) error { return e.SetAsk(school.Rule{Game: "sums"}, true) })
	if visit := p.open("sums"); visit.Step != login.Wait || p.screen.shown.Load() || p.has("") {
		t.Errorf("before any yes, the step is %s", visit.Step)
	}
}

func TestAChildBusyInAProgramIsNotIdleAndOneWhoLeftIsLoggedOut(t *testing.T) {
	p := newPlayroom(t, playsOn)
	visit := p.open("sums")
	p.until("the program", func() bool { return p.has("started") })
	if p.Advance(20 * time.Minute); p.Look(visit).Game != "sums" || p.screen.warned.Load() {
		t.Fatal("a busy child was taken for idle")
	}
	p.screen.idle.Store(int64(time.Hour))
	if p.Advance(time.Hour); p.Look(visit).Step != login.Ended || !p.has("saved") || p.screen.shown.Load() {
		t.Error("the program outlasted the visit")
	}
}

func TestRemovingAGameThatIsBeingPlayedEndsItAndLeavesNoFolder(t *testing.T) {
	p := newPlayroom(t, playsOn)
	visit := p.open("sums")
	p.until("the program", func() bool { return p.has("started") })
	p.Edit(func(e *classroom.Editor) error { return game.Remove(e.Tx, "sums") })
	kiosktest.Check(t, game.SweepHomes(t.Context(), p.Store))
	if p.atShelf(visit); p.has("") {
		t.Error("the program's last save left a folder")
	}
}

func TestAChildsProgramFilesAreExportedAndErasedWithThem(t *testing.T) {
	p := newPlayroom(t, `mkdir art; echo mine >art/cat.txt; ln -s "$0" link; chmod 500 art`)
	p.atShelf(p.open("sums"))
	classmate, _ := game.Home(p.Store, p.AddChild(p.AddClass("Elm"), "Bo", school.Age6to7), "sums")
	kiosktest.Check(t, cmp.Or(os.Mkdir(classmate, 0o700), os.WriteFile(filepath.Join(classmate, "dog.txt"), nil, 0o600)))

	_, data, err := p.Document(t.Context(), kiosk.Order{Kind: "child", Child: p.child})
	kiosktest.Check(t, err)
	export, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	kiosktest.Check(t, err)
	top, _ := fs.Glob(export, "programs/*/*")
	if cat, _ := fs.ReadFile(export, "programs/sums/art/cat.txt"); string(cat) != "mine\n" || len(top) != 1 {
		t.Errorf("the export has %q and %v", cat, top)
	}
	kiosktest.Check(t, p.Erase(t.Context(), p.child))
	if _, err := os.Stat(classmate); p.has("") || err != nil {
		t.Error("erasing did not delete exactly that child's folder")
	}
}

func TestARemovedChildsFolderGoesByItself(t *testing.T) {
	p := newPlayroom(t, "")
	p.atShelf(p.open("sums"))
	p.Edit(func(e *classroom.Editor) error { return e.RemoveChild(p.Child(p.child)) })
	if !p.has("") {
		t.Fatal("the folder went while the removal could be undone")
	}
	p.Start(t.Context())
	p.until("the folder to go", func() bool { return !p.has("") })
}

func TestATeacherIsToldWhichHostAGameWasKeptFrom(t *testing.T) {
	p := newPlayroom(t, "")
	g := add(p.Tablet, address(t, "example.org"))
	outside := p.Logins.Launcher.(*game.Outside)
	if visit := p.atShelf(p.open(g.ID)); !strings.Contains(visit.GameTrouble, "not on its list") || strings.Join(outside.Refused(g), " ") != "other.example" {
		t.Errorf("%q, %v", visit.GameTrouble, outside.Refused(g))
	}
	if g.Hosts = []string{"other.example"}; len(outside.Refused(g)) > 0 {
		t.Error("an allowed host is still reported")
	}
}
