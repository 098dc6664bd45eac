package oidc_test

import (
	"fmt"
	"sync"
	"sync/atomic"
	"testing"

	"pawpass/app/internal/account"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/school"
)

// BenchmarkWholeLogins goes from a site's request to a verified ID token and the
// user info, with a secret proved on a paired device and a rule answering. The
// hub, the browsers and the site share the machine. No picture is fetched.
func BenchmarkWholeLogins(b *testing.B) {
	const goal, atOnce, families = 300, 8, 600
	w := worldOn(b, hubtest.New(b, hubtest.Options{}))
	w.always(school.Allow)
	made := w.register(oidc.Registration{Name: "No back channel", Redirects: []string{w.site.RedirectURL}})
	w.site.ClientID, w.site.ClientSecret = made.ID, made.Secret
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
	}
	b.ResetTimer()
	var workers sync.WaitGroup
	var begun atomic.Int64
	for worker := range atOnce {
		workers.Go(func() {
			for i := worker; begun.Add(1) <= int64(b.N); i = (i + atOnce) % families {
				laptop := laptops[i]
				request := laptop.page(w.site.address("prompt=login"), "request")
				laptop.must("POST /home/door", object{"request": request}, nil)
				turn := laptop.turn("POST /home/logins", object{"request": request, "child": children[i]}, login.Prove)
				turn = laptop.answer(turn, w.RightReply(children[i], laptop.challenge(turn)), login.Play)
				same(b, "the token works", w.site.works(w.site.finish(turn.Address)), true)
			}
		})
	}
	workers.Wait()
	rate := float64(b.N) / b.Elapsed().Seconds()
	if b.ReportMetric(rate, "logins/s"); b.N >= families && rate < goal {
		b.Errorf("MISSED: %.0f logins a second (at least %d)", rate, goal)
	}
}
