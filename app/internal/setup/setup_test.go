package setup_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"pawpass/app/internal/hub"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/passhash"
	"pawpass/app/internal/school"
	"pawpass/app/internal/setup"
	"pawpass/app/internal/store"
)

func read(t *testing.T, text string) (*setup.File, error) {
	path := filepath.Join(t.TempDir(), "pawpass.toml")
	kiosktest.Check(t, os.WriteFile(path, []byte(text), 0o600)) //nolint:gosec // The test made it.
	return setup.Read(path)
}

func follow(t *testing.T, k *kiosktest.Tablet, text string) error {
	f, err := read(t, text)
	kiosktest.Check(t, err)
	kiosktest.Check(t, f.Apply(t.Context(), k.Kiosk))
	return f.Join(t.Context(), k.Kiosk)
}

func pinLine(t *testing.T, pin string) string {
	hash, err := passhash.Make(pin)
	kiosktest.Check(t, err)
	return fmt.Sprintf("pin_hash = %q\n", hash)
}

func TestAMistakeIsNamedWithItsLine(t *testing.T) {
	for text, want := range map[string]string{ //nolint:gosec // They open nothing.
		"language = 'es'\nlangauge = 'en'":                        `line 2: There is no key "langauge"`,
		"[timeouts]\n\nidle = 30":                                 `line 3: There is no key "timeouts.idle"`,
		"[hub]\nlanguage = 'es'":                                  `line 2: There is no key "hub.language"`,
		"\ufeff# idle_seconds = 60\n[timeouts]\nidle_seconds = 2": "line 3: idle_seconds must be from 20 to 3600",
		"[timeouts]\nwait_seconds = '1m'":                         "line 2: This is not understood",
		"\nclasses = Owls":                                        "line 2: This is not understood",
		"\npin_hash = '402817'":                                   "line 2: That is not the hash of a PIN",
		"\n\ntime_zone = 'London'":                                `line 3: There is no time zone "London"`,
		"language = 'Spanish'":                                    `line 1: There is no language "Spanish"`,
		"[hub]\nurl = 'https://hub.example'":                      "line 2: A hub needs both url and token",
		"[hub]\nurl = 'https://hub.example'\ntoken = 'x'":         "line 2: A tablet that gets classes needs a PIN",
	} {
		if _, err := read(t, text); err == nil || !strings.Contains(err.Error(), "pawpass.toml, "+want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestTheExampleInTheManualIsWellFormed(t *testing.T) {
	page, err := os.ReadFile(filepath.Join(kiosktest.Root(), "docs", "deployment.md"))
	kiosktest.Check(t, err)
	if f, err := read(t, regexp.MustCompile("(?s)```toml\n(.*?)```").FindStringSubmatch(string(page))[1]); err != nil || f.Hub.Token == "" {
		t.Error(f, err)
	}
}

func TestATeachersChoiceStandsUntilTheFileChanges(t *testing.T) {
	k := kiosktest.New(t)
	file := pinLine(t, kiosktest.PIN) + "language = 'es'\nclasses = ['owls']\n[timeouts]\nretry_seconds = 0\nidle_seconds = "
	if err := follow(t, k, file+"300"); school.CodeOf(err) != school.NotFound {
		t.Fatalf("before the class is there: %v", err)
	}
	if s := kiosktest.Read(k, (*store.Tx).Settings); s.Language != "es" || s.IdleSeconds != 300 || s.RetrySeconds != 0 || s.WaitSeconds != 180 {
		t.Fatalf("%+v", s)
	}
	_, err := k.Gate.Enter(t.Context(), kiosktest.PIN)
	kiosktest.Check(t, err)

	owls := k.AddClass("Owls")
	k.Configure(func(s *school.Settings) { s.IdleSeconds = 60 })
	_, err = k.Gate.SetPIN(t.Context(), "590417")
	kiosktest.Check(t, err)
	kiosktest.Check(t, follow(t, k, file+"300"))
	if s := kiosktest.Read(k, (*store.Tx).Settings); s.IdleSeconds != 60 || !slices.Equal(s.TabletClasses, []school.ClassID{owls}) {
		t.Errorf("with the same file: %+v", s)
	}
	kiosktest.Check(t, follow(t, k, file+"600"))
	if s := kiosktest.Read(k, (*store.Tx).Settings); s.IdleSeconds != 600 || !passhash.Matches("590417", s.PINHash) {
		t.Errorf("with a changed file: %+v", s)
	}
}

func TestOneTokenEnrolsManyTabletsUntilItEndsButNoneTwice(t *testing.T) {
	h := hubtest.New(t, hubtest.Options{})
	owls := h.AddClass("Owls")
	child := h.AddReady(owls, "Ann", kiosktest.Objects)
	newToken := func() (token, file string) {
		token = h.Code(hub.Offer{Classes: []school.ClassID{owls}, Days: 2})
		return token, pinLine(t, kiosktest.PIN) + fmt.Sprintf("language = 'cy'\nclasses = ['Owls']\n[hub]\nurl = %q\ntoken = %q", h.Local, token)
	}
	token, file := newToken()
	var k *kiosktest.Tablet
	for range 2 {
		k = kiosktest.New(t)
		kiosktest.Check(t, follow(t, k, file))
		if step := k.LogIn(child).Step; step != login.Play {
			t.Fatal(step)
		}
	}

	id := kiosktest.Read(k, (*store.Tx).Settings).Tablet.ID
	h.Write(func(tx *store.Tx) error { return hub.EditMember(tx, id, hub.Revoke) })
	kiosktest.Check(t, k.Link.Sync(t.Context()))
	k.Restart()
	if kiosktest.Check(t, follow(t, k, file)); kiosktest.Read(k, (*store.Tx).Part) != store.Alone {
		t.Error("a revoked tablet paired itself again")
	}

	short, _, _ := strings.Cut(token, ".")
	if err := kiosktest.New(t).Link.Pair(t.Context(), h.Local, short); school.CodeOf(err) != school.Invalid {
		t.Errorf("with the start of the token: %v", err)
	}
	h.Write(func(tx *store.Tx) error { return hub.Withdraw(tx, token, h.Clock()) })
	if err := follow(t, kiosktest.New(t), file); school.CodeOf(err) != school.Invalid {
		t.Errorf("withdrawn: %v", err)
	}
	_, file = newToken()
	h.Advance(48 * time.Hour)
	if err := follow(t, kiosktest.New(t), file); school.CodeOf(err) != school.Invalid {
		t.Errorf("out of date: %v", err)
	}
}
