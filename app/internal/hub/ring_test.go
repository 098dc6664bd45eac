package hub_test

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"crypto/ecdh"
	"crypto/hkdf"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"

	"pawpass/app/internal/api"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/push"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// pushService is a browser maker's, on loopback, with the browsers' keys.
type pushService struct {
	*httptest.Server
	t    *testing.T
	key  *ecdh.PrivateKey
	auth []byte
	rung chan rung
}

type rung struct {
	phone string
	push.Message
}

func newPushService(t *testing.T) *pushService {
	key, err := ecdh.P256().GenerateKey(rand.Reader)
	kiosktest.Check(t, err)
	s := &pushService{t: t, key: key, auth: []byte("sixteen bytes ok"), rung: make(chan rung, 100)}
	s.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		m, err := s.decrypt(body)
		if err != nil || bytes.Contains(body, []byte("Ann")) || !strings.HasPrefix(r.Header.Get("Authorization"), "vapid t=") {
			t.Errorf("a push is unreadable, in the clear or unsigned: %v", err)
		}
		s.rung <- rung{r.URL.Path[1:], m}
		if r.URL.Path == "/gone" {
			w.WriteHeader(http.StatusGone)
		}
	}))
	t.Cleanup(s.Close)
	return s
}

// decrypt follows RFC 8291.
func (s *pushService) decrypt(body []byte) (m push.Message, _ error) {
	salt, theirs, sealed := body[:16], body[21:86], body[86:]
	sender, err := ecdh.P256().NewPublicKey(theirs)
	if err != nil {
		return m, err
	}
	shared, _ := s.key.ECDH(sender)
	secret, _ := hkdf.Key(sha256.New, shared, s.auth, "WebPush: info\x00"+string(s.key.PublicKey().Bytes())+string(theirs), 32)
	key, _ := hkdf.Key(sha256.New, secret, salt, "Content-Encoding: aes128gcm\x00", 16)
	nonce, _ := hkdf.Key(sha256.New, secret, salt, "Content-Encoding: nonce\x00", 12)
	block, _ := aes.NewCipher(key)
	gcm, _ := cipher.NewGCM(block)
	plain, err := gcm.Open(nil, nonce, sealed, nil)
	return m, errors.Join(err, json.Unmarshal(bytes.TrimRight(plain, "\x00\x02"), &m))
}

func (s *pushService) subscribe(a *hubtest.Adult, phone string) {
	encode := base64.RawURLEncoding.EncodeToString
	a.Must("PUT /account/push", school.Subscription{Endpoint: s.URL + "/" + phone, Auth: encode(s.auth), P256dh: encode(s.key.PublicKey().Bytes())}, nil)
}

func (s *pushService) next() rung {
	s.t.Helper()
	hubtest.Eventually(s.t, "a phone rings", func() bool { return len(s.rung) > 0 })
	return <-s.rung
}

func TestPhonesAreRungInTheFamilysOrderWithAMessageThatOnlyTheyCanRead(t *testing.T) {
	h := alone(t, hubtest.Options{AllowLoopback: true, RingEach: time.Millisecond})
	oak, ann := oakWithAnn(h)
	h.Ask(school.Rule{Child: ann, Game: "pairs"})
	service, k := newPushService(t), h.Pair(oak)
	mum, dad := h.Parent("mum", ann), h.Parent("dad", ann)
	laptop := mum.Elsewhere()
	laptop.SignIn("")
	service.subscribe(h.Parent("other", h.AddChild(oak, "Ben", school.Age8Up)), "other")
	service.subscribe(mum, "mum")
	service.subscribe(laptop, "laptop")
	service.subscribe(dad, "gone")
	dad.Must("PUT /account/language", object{"language": "es"}, nil)
	mum.Must(at("POST /family/children/{}/adults/{}/first", ann, dad.ID), nil, nil)
	mum.Must(at("POST /account/devices/{}/first", hubtest.Get[api.Me](mum.Browser, "GET /account", nil).Account.Devices[1].ID), nil, nil)

	visit, err := k.Logins.Open(t.Context(), k.LogIn(ann).ID, "pairs")
	kiosktest.Check(t, err)
	first, second, third := service.next(), service.next(), service.next()
	if order := first.phone + " " + second.phone + " " + third.phone; order != "gone laptop mum" {
		t.Errorf("they were rung in the order %s", order)
	}
	if !strings.HasPrefix(third.Title, "Ann asks to play") || !strings.Contains(third.Body, "Classroom tablet") || third.Request != mum.Asks(1)[0].ID {
		t.Errorf("the message is %+v", third)
	}
	if first.Title == third.Title || !strings.Contains(first.Title, "Ann") {
		t.Errorf("in Spanish it is %q", first.Title)
	}
	if hubtest.Get[api.Me](dad.Browser, "GET /account", nil).Account.Devices[0].Rings || len(service.rung) > 0 {
		t.Error("a phone that has gone is still subscribed, or another family was rung")
	}
	_, err = k.Logins.Send(t.Context(), visit.ID, "please")
	kiosktest.Check(t, err)
	if again := service.next(); !strings.Contains(again.Body, "Please") || again.Tag != third.Tag {
		t.Errorf("after a picture message, the push is %+v", again)
	}
}

func TestANoticeReachesThePhoneFromEitherKindOfTablet(t *testing.T) {
	h := alone(t, hubtest.Options{AllowLoopback: true})
	oak := h.AddClass("Oak")
	ann, service := typist(h, oak, "Ann"), newPushService(t)
	h.AddRule(school.Rule{Verdict: school.Notify, Child: ann})
	service.subscribe(h.Parent("mum", ann), "mum")
	h.Pair(oak).LogIn(ann)
	logInAt(h.Screen(oak), ann)
	for range 2 {
		if m := service.next(); m.Title != "Ann was allowed to log in" || m.Request != "" {
			t.Errorf("the notice is %+v", m)
		}
	}
}

func TestTheHubCallsAPrivateNetworkOnlyIfTheAdministratorAllowsIt(t *testing.T) {
	for _, allowed := range []bool{false, true} {
		t.Run(fmt.Sprint(allowed), func(t *testing.T) {
			h := alone(t, hubtest.Options{AllowLoopback: allowed})
			var called sync.Map
			private := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				called.Store(strings.Split(r.URL.Path, "/")[1], true)
				w.WriteHeader(http.StatusBadRequest)
			}))
			t.Cleanup(private.Close)
			oak := h.AddClass("Oak")
			ann, admin, service := typist(h, oak, "Ann"), h.Admin("head"), newPushService(t)
			h.Ask(school.Rule{Child: ann})
			service.subscribe(h.Parent("mum", ann), "mum")

			tested := h.AddEndpoint(school.Endpoint{Kind: school.Webhook, Role: school.Teacher, Class: h.AddClass("Elm"), URL: private.URL + "/test"})
			if reply := admin.Call(at("POST /teacher/endpoints/{}/test", tested.ID), nil); strings.Contains(reply.String(), "--allow-private") == allowed {
				t.Errorf("a test of a webhook: %s", reply)
			}
			for reply := admin.Call("POST /teacher/import", object{"strangers": true, "mirror": private.URL + "/mirror"}); reply.Status == http.StatusOK; {
				reply = admin.Call("GET /teacher/import", nil)
			}
			asked := h.AddEndpoint(school.Endpoint{Kind: school.Webhook, Role: school.Teacher, Class: oak, URL: private.URL + "/ask"})
			logInAt(h.Screen(oak), ann)
			screen := h.Replicas[0].Screen(t.Context(), kiosktest.Read(h.Tablet, (*store.Tx).Members)[0])
			hubtest.Eventually(t, "the webhook and the push are tried", func() bool {
				return screen.Desk.LastTrouble(asked.ID) != nil && strings.Contains(metricsOf(h), "pawpass_pushes_total")
			})
			for _, path := range []string{"test", "mirror", "ask"} {
				if _, was := called.Load(path); was != allowed {
					t.Errorf("%s: called is %v", path, was)
				}
			}
			if pushed := len(service.rung) > 0; pushed != allowed {
				t.Errorf("pushed is %v", pushed)
			}
		})
	}
}
