package hub_test

import (
	"net/http"
	"strings"
	"testing"

	"pawpass/app/internal/api"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/school"
)

func metricsOf(h *hubtest.Hub) string {
	b := h.Browser()
	b.Header.Set("Authorization", "Bearer "+hubtest.MetricsToken)
	return string(b.Send(http.MethodGet, "/metrics", nil).Body)
}

func TestARequestFromAnotherSiteIsRefusedAndPagesHaveAStrictPolicy(t *testing.T) {
	h := alone(t, hubtest.Options{NoDomain: true})
	oak, ann := oakWithAnn(h)
	mum := h.Parent("mum", ann)
	for _, from := range []http.Header{{"Origin": {"https://other.test"}}, {"Sec-Fetch-Site": {"cross-site"}}, {"Sec-Fetch-Site": {"same-site"}}, {"Origin": {"null"}}} {
		mum.Header = from
		mum.Refused(school.Forbidden, at("POST /family/children/{}/logout", ann), nil)
	}
	if len(events(h.Tablet, ann)) > 0 {
		t.Error("another site logged a child out")
	}
	for _, path := range []string{"/family/", "/tablet/", "/api/v1/account"} {
		reply := mum.Send(http.MethodGet, path, nil)
		policy := reply.Header.Get("Content-Security-Policy")
		if reply.Status != http.StatusOK || !strings.HasPrefix(policy, "default-src 'self';") || !strings.Contains(policy, "frame-ancestors 'none'") ||
			strings.Contains(policy, "unsafe") || reply.Header.Get("X-Content-Type-Options") != "nosniff" {
			t.Errorf("%s: %d %v", path, reply.Status, reply.Header)
		}
	}
	cookie := h.Browser().Call("POST /tablet/pair-browser", object{"code": h.Code(hub.Offer{Classes: []school.ClassID{oak}})}).Header.Get("Set-Cookie")
	if !strings.Contains(cookie, "HttpOnly") || !strings.Contains(cookie, "SameSite=Strict") {
		t.Errorf("the cookie is %s", cookie)
	}
}

func TestBodiesAndStrangersRatesHaveLimits(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, _ := oakWithAnn(h)
	padded := func(size int) []byte { return []byte("{" + strings.Repeat(" ", size) + "}") }
	key := h.Pair(oak).Caller()
	for route, most := range map[string]int{"/tablet/pair": 64 << 10, "/account/sign-in/challenge": 64 << 10, "/tablet/exchange": 4 << 20} {
		under, over := key.Send(http.MethodPost, "/api/v1"+route, padded(most-10)), key.Send(http.MethodPost, "/api/v1"+route, padded(most))
		if under.Status == http.StatusRequestEntityTooLarge || over.Status != http.StatusRequestEntityTooLarge {
			t.Errorf("%s: %s under the limit, %s over it", route, under, over)
		}
	}
	key.Refused(school.Invalid, "POST /tablet/exchange", wire.Exchange{Events: make([]school.Event, wire.MostEvents+1)})

	for route, body := range map[string]object{"POST /tablet/pair": {"code": "WRONG"}, "POST /account/invitation": {"token": "wrong"}} {
		guesser, guesses := h.Browser(), 0
		for ; guesser.Call(route, body).Code() != school.TooSoon; guesses++ {
			if guesses > 1000 {
				t.Fatalf("%s can be guessed at for ever", route)
			}
		}
		if guesses < 60 || h.Browser().Call(route, body).Code() == school.TooSoon {
			t.Errorf("%s stopped after %d guesses, or stopped someone else", route, guesses)
		}
	}
}

func TestOneCallerCanHoldOnlySoManyRequestsOpen(t *testing.T) {
	h := alone(t, hubtest.Options{})
	_, ann := oakWithAnn(h)
	mum := h.Parent("mum", ann)
	route := "GET /requests?after=" + hubtest.Get[api.Asks](mum.Browser, "GET /requests", nil).Edition
	const most = 100
	replies := make(chan hubtest.Reply)
	for range most + 1 {
		go func() { replies <- mum.Call(route, nil) }()
	}
	if first := <-replies; first.Code() != school.TooSoon {
		t.Errorf("the first reply is %s", first)
	}
	h.Replicas[0].Stop()
	for range most {
		if reply := <-replies; reply.Status != http.StatusOK {
			t.Errorf("a poll that the hub's stopping ended: %s", reply)
		}
	}
}

func TestHealthFollowsTheDatabaseAndMetricsNeedTheirTokenAndNameNobody(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	h.Ask(school.Rule{Child: ann})
	h.Pair(oak).LogIn(ann)
	mum := h.Parent("mum", ann)
	mum.Asks(1)
	mum.Must(at("GET /family/children/{}", ann), nil, nil)
	text := metricsOf(h)
	for _, line := range []string{`pawpass_tablets{state="active"} 1`, "pawpass_requests_waiting 1", `route="POST /tablet/pair",status="200"} 1`} {
		if !strings.Contains(text, line) {
			t.Errorf("the metrics lack %s", line)
		}
	}
	if strings.Contains(text, string(ann)) || mum.Send(http.MethodGet, "/metrics", nil).Status != http.StatusUnauthorized {
		t.Error("the metrics name a child, or are open to anyone")
	}
	well := mum.Send(http.MethodGet, "/healthz", nil)
	kiosktest.Check(t, h.Store.Close())
	if ill := mum.Send(http.MethodGet, "/healthz", nil); well.Status != http.StatusOK || ill.Status != http.StatusServiceUnavailable {
		t.Errorf("with the database %s, and without it %s", well, ill)
	}
}
