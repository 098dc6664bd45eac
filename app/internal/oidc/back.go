package oidc

import (
	"context"
	"errors"
	"log/slog"
	"net/http"

	spec "github.com/zitadel/oidc/v3/pkg/oidc"
	"github.com/zitadel/oidc/v3/pkg/op"

	"pawpass/app/internal/school"
)

// back answers sites' servers. The library reads their requests and writes the
// replies. Browsers are served without it: its refusals lack "iss" and log the state.
type back struct {
	op.UnimplementedServer
	*Provider
}

func (p *Provider) backChannel() http.Handler {
	return op.RegisterServer(back{Provider: p}, op.Endpoints{
		Token: op.NewEndpoint(tokenPath), Userinfo: op.NewEndpoint(userInfoPath), JwksURI: op.NewEndpoint(keysPath),
		Revocation: op.NewEndpoint(revokePath), Introspection: op.NewEndpoint(inspectPath),
	}, op.WithServerCORSOptions(nil))
}

// serveBack refuses what the library would take: a secret in an address, where it gets logged, or a parameter twice.
func (p *Provider) serveBack(w http.ResponseWriter, r *http.Request) {
	challenge := `Basic realm="Pawpass"`
	if r.URL.Path == userInfoPath {
		challenge = `Bearer error="invalid_token"`
	}
	public := r.URL.Path == DiscoveryPath || r.URL.Path == keysPath
	if err := r.ParseForm(); !public && (err != nil || r.URL.RawQuery != "" || repeats(r.Form)) {
		op.WriteError(w, r, spec.ErrInvalidRequest().WithDescription("send each parameter once, in the body"), nil)
		return
	}
	p.back().ServeHTTP(challenging{w, challenge}, r)
}

// challenging adds the header that a 401 must have.
type challenging struct {
	http.ResponseWriter
	challenge string
}

func (c challenging) WriteHeader(status int) {
	if status == http.StatusUnauthorized {
		c.Header().Set("WWW-Authenticate", c.challenge)
	}
	c.ResponseWriter.WriteHeader(status)
}

// respond keeps the text of our own errors from the site and from the library's log.
func respond(data any, err error) (*op.Response, error) {
	if err == nil {
		return op.NewResponse(data), nil
	}
	if _, meant := errors.AsType[*spec.Error](err); meant {
		return nil, err
	}
	slog.Error("a site's request failed", "code", school.CodeOf(err))
	return nil, spec.ErrServerError().WithDescription("try again")
}

func (b back) Discovery(context.Context, *op.Request[struct{}]) (*op.Response, error) {
	levels, secrets := []string{Unproven, Proven}, []string{"client_secret_basic", "client_secret_post"}
	if b.hub.Accounts.HasPasskeys() {
		levels = append(levels, Parent)
	}
	return respond(map[string]any{
		"issuer":                 b.issuer,
		"authorization_endpoint": b.issuer + authorizePath,
		"token_endpoint":         b.issuer + tokenPath,
		"userinfo_endpoint":      b.issuer + userInfoPath,
		"jwks_uri":               b.issuer + keysPath,
		"revocation_endpoint":    b.issuer + revokePath,
		"introspection_endpoint": b.issuer + inspectPath,
		"end_session_endpoint":   b.issuer + logoutPath,

		"scopes_supported":                      scopes(),
		"response_types_supported":              []string{"code"},
		"response_modes_supported":              []string{"query"},
		"grant_types_supported":                 []string{"authorization_code", "refresh_token"},
		"code_challenge_methods_supported":      []string{"S256"},
		"subject_types_supported":               []string{"pairwise"},
		"id_token_signing_alg_values_supported": algorithms,
		"acr_values_supported":                  levels,
		"claims_supported": []string{
			"iss", "sub", "aud", "iat", "exp", "nonce", "sid", "auth_time", "acr", "amr", "given_name", "class", "age_band", "access",
		},

		"token_endpoint_auth_methods_supported":          secrets,
		"revocation_endpoint_auth_methods_supported":     secrets,
		"introspection_endpoint_auth_methods_supported":  secrets,
		"authorization_response_iss_parameter_supported": true,
		"backchannel_logout_supported":                   true,
		"backchannel_logout_session_supported":           true,
		"request_uri_parameter_supported":                false,
	}, nil)
}

func (b back) Keys(ctx context.Context, _ *op.Request[struct{}]) (*op.Response, error) {
	return respond(b.publicKeys(ctx))
}

func (b back) VerifyClient(ctx context.Context, r *op.Request[op.ClientCredentials]) (op.Client, error) {
	return b.verify(ctx, r.Data)
}

func (b back) verify(ctx context.Context, given *op.ClientCredentials) (op.Client, error) {
	s, err := peek(ctx, b.Provider, func(w *work) (site, error) { return w.site(given.ClientID) })
	if unlessMissing(err) != nil {
		_, err = respond(nil, err)
		return nil, err
	}
	if err != nil || !school.TokenMatches(given.ClientSecret, s.SecretHash) {
		return nil, op.NewStatusError(spec.ErrInvalidClient().WithDescription("the client id or secret is wrong"), http.StatusUnauthorized)
	}
	return s, nil
}
