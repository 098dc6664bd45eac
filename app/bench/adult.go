package main

import (
	"context"
	"strings"
	"time"

	"github.com/descope/virtualwebauthn"

	"pawpass/app/internal/account"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/school"
)

// adult is the first administrator, with a passkey.
type adult struct {
	caller
	party virtualwebauthn.RelyingParty
	key   virtualwebauthn.Authenticator
	made  virtualwebauthn.Credential
}

func join(ctx context.Context, c *campus) (*adult, error) {
	a := &adult{
		caller: newCaller(c.url, ""), key: virtualwebauthn.NewAuthenticator(), made: hubtest.NewCredential(),
		party: virtualwebauthn.RelyingParty{ID: "localhost", Origin: strings.Replace(c.url, "127.0.0.1", "localhost", 1)},
	}
	var prompt account.Prompt
	if err := a.call(ctx, "POST /account/join/challenge", account.Applicant{Token: c.invitation, Name: "Head", UserName: "head"}, &prompt); err != nil {
		return nil, err
	}
	options, err := virtualwebauthn.ParseAttestationOptions(string(prompt.Options))
	if err != nil {
		return nil, err
	}
	credential := virtualwebauthn.CreateAttestationResponse(a.party, a.key, a.made, *options)
	return a, a.call(ctx, "POST /account/join", account.Proof{Ceremony: prompt.Ceremony, Credential: []byte(credential)}, nil)
}

// approve returns when the signed yes was sent.
func (a *adult) approve(ctx context.Context, request school.RequestID) (sent time.Time, err error) {
	yes := hubtest.Signed{Decision: hub.Decision{IDs: []school.RequestID{request}, Allow: true}}
	var prompt account.Prompt
	if err := a.call(ctx, "POST /requests/challenge", yes.Decision, &prompt); err != nil {
		return sent, err
	}
	options, err := virtualwebauthn.ParseAssertionOptions(string(prompt.Options))
	if err != nil {
		return sent, err
	}
	yes.Proof = account.Proof{Ceremony: prompt.Ceremony, Credential: []byte(virtualwebauthn.CreateAssertionResponse(a.party, a.key, a.made, *options))}
	sent = time.Now()
	return sent, a.call(ctx, "POST /requests/answer", yes, nil)
}
