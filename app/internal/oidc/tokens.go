package oidc

import (
	"context"
	"regexp"
	"slices"
	"time"

	spec "github.com/zitadel/oidc/v3/pkg/oidc"
	"github.com/zitadel/oidc/v3/pkg/op"
)

const idTokenType = "JWT"

var verifier = regexp.MustCompile(`^[A-Za-z0-9._~-]{43,128}$`)

func badGrant(description string) error {
	return spec.ErrInvalidGrant().WithDescription("%s", description)
}

func (b back) CodeExchange(ctx context.Context, r *op.ClientRequest[spec.AccessTokenRequest]) (*op.Response, error) {
	return respond(b.exchange(ctx, r.Client, codeKind, r.Data.Code, nil, func(g grant) error {
		challenge := &spec.CodeChallenge{Challenge: g.Request.Challenge, Method: spec.CodeChallengeMethodS256}
		switch {
		case r.Data.RedirectURI != g.Request.Redirect:
			return badGrant("redirect_uri is not that of the authorization request")
		case !verifier.MatchString(r.Data.CodeVerifier) || !spec.VerifyCodeChallenge(challenge, r.Data.CodeVerifier):
			return badGrant("code_verifier does not match code_challenge")
		}
		return nil
	}))
}

func (b back) RefreshToken(ctx context.Context, r *op.ClientRequest[spec.RefreshTokenRequest]) (*op.Response, error) {
	// A scope that the hub does not know was ignored at first, and is again.
	wanted := slices.DeleteFunc(r.Data.Scopes, func(scope string) bool { return !r.Client.IsScopeAllowed(scope) })
	return respond(b.exchange(ctx, r.Client, refreshKind, r.Data.RefreshToken, wanted, func(g grant) error {
		if slices.ContainsFunc(wanted, func(scope string) bool { return !slices.Contains(g.Request.Scopes, scope) }) {
			return spec.ErrInvalidScope().WithDescription("scope is wider than the one that was granted")
		}
		return nil
	}))
}

// exchange uses up a code or a refresh token. Writers take turns across replicas, so only one caller can.
func (p *Provider) exchange(ctx context.Context, client op.Client, kind, text string, scopes []string, check func(grant) error) (*spec.AccessTokenResponse, error) {
	ring, err := p.keys(ctx)
	if err != nil {
		return nil, err
	}
	var g grant
	var t terms
	var refused error
	err = p.write(ctx, func(w *work) error {
		given, err := readToken(w, text, p.hub.Clock())
		if g, refused = given.grant, nil; err != nil {
			return err
		}
		if given.kind != kind || g.Request.Client != client.GetID() {
			return errOver
		}
		// One of the two who have had it is a thief. The revocation must commit, so it is not an error yet.
		if given.number != g.Turn {
			refused = badGrant("this was used before, so all tokens from the same login are now revoked")
			return grants.Delete(w.Tx, g.ID)
		}
		if err := check(g); err != nil {
			return err
		}
		if t, err = p.sessionFor(w, g); err != nil {
			return err
		}
		// A site that asks every few seconds would otherwise fill the log with bookings.
		if t.session.Booked.Sub(t.now) < lease-time.Minute {
			if err := p.renew(w, &t); err != nil {
				return err
			}
		}
		g.Turn++
		return grants.Put(w.Tx, g.ID, g, t.now.Add(longestLogin))
	})
	switch {
	case missing(err):
		return nil, badGrant("it is unknown, expired or revoked, or the child's session has ended")
	case err != nil:
		return nil, err
	case refused != nil:
		return nil, refused
	case len(scopes) == 0:
		scopes = g.Request.Scopes
	}
	expires := t.horizon()
	if t.session.Login.Place.Tablet == "" {
		expires = earliest(expires, t.session.Booked)
	}
	claims := map[string]any{
		"iss": p.issuer, "sub": t.session.Subject, "aud": g.Request.Client, "sid": g.Session,
		"iat": t.now.Unix(), "exp": expires.Unix(), "auth_time": g.AuthTime.Unix(), "acr": g.ACR, "amr": g.AMR,
	}
	if g.Request.Nonce != "" && kind == codeKind {
		claims["nonce"] = g.Request.Nonce
	}
	signed, err := p.sign(ring, t.session.Signing, idTokenType, claims)
	return &spec.AccessTokenResponse{
		AccessToken: g.accessToken(scopes, expires), TokenType: spec.BearerToken, ExpiresIn: uint64(expires.Sub(t.now).Seconds()),
		RefreshToken: g.token(refreshKind, g.Turn), IDToken: signed, Scope: scopes,
	}, err
}

// Revocation ends every token of the grant. As RFC 7009 asks, one that is not known is no error.
func (b back) Revocation(ctx context.Context, r *op.ClientRequest[spec.RevocationRequest]) (*op.Response, error) {
	return respond(struct{}{}, b.write(ctx, func(w *work) error {
		t, err := readToken(w, r.Data.Token, b.hub.Clock())
		if err != nil {
			return unlessMissing(err)
		}
		if t.Request.Client != r.Client.GetID() {
			return badGrant("the token was issued to another client")
		}
		return grants.Delete(w.Tx, t.ID)
	}))
}
