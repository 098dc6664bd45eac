package oidc

import (
	"context"
	"net/http"
	"slices"
	"strings"

	spec "github.com/zitadel/oidc/v3/pkg/oidc"
	"github.com/zitadel/oidc/v3/pkg/op"

	"pawpass/app/internal/school"
)

// goodToken returns an access or refresh token that works now. Its code is NotFound for anything else.
func (p *Provider) goodToken(w *work, text string) (token, terms, error) {
	now := p.hub.Clock()
	t, err := readToken(w, text, now)
	if err != nil {
		return t, terms{}, err
	}
	if (t.kind != accessKind || now.Unix() >= t.number) && (t.kind != refreshKind || t.number != t.Turn) {
		return t, terms{}, errOver
	}
	session, err := p.sessionFor(w, t.grant)
	return t, session, err
}

func (b back) Introspect(ctx context.Context, r *op.Request[op.IntrospectionRequest]) (*op.Response, error) {
	client, err := b.verify(ctx, r.Data.ClientCredentials)
	if err != nil {
		return nil, err
	}
	return respond(read(ctx, b.Provider, func(w *work) (map[string]any, error) {
		t, session, err := b.goodToken(w, r.Data.Token)
		if err != nil || t.Request.Client != client.GetID() {
			return map[string]any{"active": false}, unlessMissing(err)
		}
		about := map[string]any{
			"active": true, "iss": b.issuer, "client_id": t.Request.Client, "aud": t.Request.Client, "sub": session.session.Subject, "sid": t.Session,
			"scope": strings.Join(t.scopes, " "), "exp": session.until.Unix(), "auth_time": t.AuthTime.Unix(), "acr": t.ACR, "amr": t.AMR,
		}
		if t.kind == accessKind {
			about["token_type"], about["exp"] = spec.BearerToken, min(t.number, session.horizon().Unix())
		}
		return about, nil
	}))
}

// UserInfo is the only way to facts about a child, and reads the consent each time, so withdrawing it works at once.
func (b back) UserInfo(ctx context.Context, r *op.Request[spec.UserInfoRequest]) (*op.Response, error) {
	claims, err := read(ctx, b.Provider, func(w *work) (map[string]any, error) {
		t, session, err := b.goodToken(w, r.Data.AccessToken)
		if err != nil {
			return nil, err
		}
		if t.kind != accessKind {
			return nil, errOver
		}
		choices, err := w.choices(session.Player.Child.ID)
		claims := map[string]any{"sub": session.session.Subject}
		for _, fact := range choices.Consents[t.Request.Client] {
			if err == nil && slices.Contains(t.scopes, string(fact)) {
				err = release(w, claims, fact, session.Player.Child)
			}
		}
		return claims, err
	})
	if missing(err) {
		return nil, op.NewStatusError(&spec.Error{ErrorType: "invalid_token"}, http.StatusUnauthorized)
	}
	return respond(claims, err)
}

func release(w *work, claims map[string]any, fact school.Fact, child school.Child) error {
	switch fact {
	case school.FirstName:
		// A roster may have written "Surname, First".
		if words := strings.Fields(child.Name[strings.LastIndex(child.Name, ",")+1:]); len(words) > 0 {
			claims["given_name"] = words[0]
		}
	case school.ClassName:
		class, err := w.Class(child.Classes()[0])
		claims["class"] = class.Name
		return err
	case school.Age:
		if child.Age != school.AgeUnknown {
			claims["age_band"] = child.Age
		}
	case school.Preferences:
		a := child.Access
		claims["access"] = map[string]bool{"high_contrast": a.HighContrast, "large_targets": a.LargeTargets, "reduced_motion": a.ReducedMotion}
	}
	return nil
}
