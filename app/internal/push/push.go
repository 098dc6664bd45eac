// Package push sends Web Push messages, which only the adult's own browser can read.
package push

import (
	"context"
	"crypto/ecdh"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"

	webpush "github.com/SherClockHolmes/webpush-go"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/outbound"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	keptAs   = "vapid"
	patience = 10 * time.Second
	authSize = 16
)

// Message is what the family app's service worker shows.
type Message struct {
	Title string `json:"title"`
	Body  string `json:"body"`
	// Tag makes a message replace the last about the same child.
	Tag string `json:"tag"`
	// Request and No, the words on its button, are set if there is something to answer.
	Request school.RequestID `json:"request,omitempty"`
	No      string           `json:"no,omitempty"`
}

// Sender speaks for one hub.
type Sender struct {
	Public  string `json:"public"`
	Private string `json:"private"`
	contact string
}

// NewSender reads the hub's keys, making them the first time. Push services are given site as its contact.
func NewSender(tx *store.Tx, site string) (*Sender, error) {
	// The library takes anything else for a mail address.
	s := &Sender{contact: "https://" + site[strings.Index(site, "://")+3:]}
	kept, err := tx.Kept(keptAs)
	if err != nil {
		return nil, err
	}
	if kept != nil {
		return s, json.Unmarshal(kept, s)
	}
	if s.Private, s.Public, err = webpush.GenerateVAPIDKeys(); err != nil {
		return nil, err
	}
	if kept, err = json.Marshal(s); err != nil {
		return nil, err
	}
	return s, tx.Keep(keptAs, kept)
}

// Check refuses a subscription that could never be sent to.
func Check(to school.Subscription) error {
	decode := func(text string) []byte {
		data, _ := base64.RawURLEncoding.DecodeString(strings.TrimRight(text, "=")) // What is malformed has the wrong length.
		return data
	}
	_, badAddress := approval.CheckAddress(to.Endpoint)
	if _, badKey := ecdh.P256().NewPublicKey(decode(to.P256dh)); badAddress != nil || badKey != nil || len(decode(to.Auth)) != authSize {
		return school.Errorf(school.Invalid, "This browser gave a push subscription that cannot be used. Switch notifications off and on again.")
	}
	return nil
}

// Send gives a message to the browser's push service, to deliver within life. gone is set if the browser has unsubscribed.
func (s *Sender) Send(ctx context.Context, to school.Subscription, m Message, life time.Duration) (gone bool, err error) {
	text, err := json.Marshal(m)
	if err != nil {
		return false, err
	}
	reply, err := webpush.SendNotificationWithContext(ctx, text,
		&webpush.Subscription{Endpoint: to.Endpoint, Keys: webpush.Keys{Auth: to.Auth, P256dh: to.P256dh}},
		&webpush.Options{
			HTTPClient: outbound.Client(patience), Subscriber: s.contact, VAPIDPublicKey: s.Public, VAPIDPrivateKey: s.Private,
			TTL: max(1, int(life.Seconds())), Urgency: webpush.UrgencyHigh,
		})
	if err != nil {
		return false, err
	}
	defer reply.Body.Close()
	_, _ = io.CopyN(io.Discard, reply.Body, 4<<10) // Only so that the connection can be used again.
	if reply.StatusCode/100 != 2 {
		err = fmt.Errorf("the push service answered %d", reply.StatusCode)
	}
	return reply.StatusCode == http.StatusNotFound || reply.StatusCode == http.StatusGone, err
}
