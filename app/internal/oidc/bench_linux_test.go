package oidc_test

import (
	"fmt"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// BenchmarkWholeLogins goes from a site's request to a verified ID token and the
// user info, with a secret proved on a paired device and a rule answering. The
// hub, the browsers and the site share the machine. No picture is fetched.
func BenchmarkWholeLogins(b *testing.B) {
	for _, signing := range []school.Signing{school.ES256, school.RS256} {
		b.Run(string(signing), func(b *testing.B) { wholeLogins(b, signing) })
	}
}

func wholeLogins(b *testing.B, signing school.Signing) {
	const goal, atOnce, families = 300, 80, 240
	hub.CollectLessOften()
	w := worldOn(b, hubtest.New(b, hubtest.Options{}))
	w.always(school.Allow)
	made := w.register(oidc.Registration{Name: "No back channel", Redirects: []string{w.site.RedirectURL}, Signing: signing})
	w.site.ClientID, w.site.ClientSecret, w.site.signing = made.ID, made.Secret, signing
	w.logIn()
	var children [families]school.ChildID
	var laptops [families]*browser
	for i := range families {
		if i%30 == 0 {
			w.oak = w.AddClass(fmt.Sprint("Class ", i))
		}
		children[i] = w.AddReady(w.oak, fmt.Sprint("Child ", i), kiosktest.Objects)
		parent := w.Newcomer(fmt.Sprint("Parent", i))
		parent.Header.Set("X-Forwarded-For", w.browser().from)
		laptops[i] = w.paired(parent.Join(w.Invite(account.Invitation{Child: children[i]}), ""))
		laptops[i].trial = login.Trial{Open: true, Board: w.Board(children[i])}
	}
	b.ResetTimer()
	before := cpuTime(b)
	var workers sync.WaitGroup
	var begun atomic.Int64
	for worker := range atOnce {
		workers.Go(func() {
			for i := worker; begun.Add(1) <= int64(b.N); i = (i + atOnce) % families {
				laptop := laptops[i]
				request := laptop.page(w.site.address("prompt=login"), "request")
				laptop.must("POST /home/door", object{"request": request}, nil)
				turn := laptop.turn("POST /home/logins", object{"request": request, "child": children[i]}, login.Prove)
				turn = laptop.answer(turn, scheme.Reply{Tiles: laptop.challenge(turn).TilesOf(laptop.trial.Board.Secret)}, login.Play)
				same(b, "the token works", w.site.works(w.site.finish(turn.Address)), true)
			}
		})
	}
	workers.Wait()
	each := (cpuTime(b) - before) / time.Duration(b.N)
	b.ReportMetric(each.Seconds()*1000, "cpu-ms/login")
	rate := float64(b.N) / b.Elapsed().Seconds()
	if b.ReportMetric(rate, "logins/s"); b.N >= families && rate < goal {
		b.Errorf("MISSED: %.0f logins a second (at least %d), with %s of processor time each", rate, goal, each)
	}
}

func cpuTime(b *testing.B) time.Duration {
	var used syscall.Rusage
	kiosktest.Check(b, syscall.Getrusage(syscall.RUSAGE_SELF, &used))
	return time.Duration(used.Utime.Nano() + used.Stime.Nano())
}
