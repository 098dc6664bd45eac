package oidc

import (
	"slices"
	"time"

	spec "github.com/zitadel/oidc/v3/pkg/oidc"
	"github.com/zitadel/oidc/v3/pkg/op"
)

// These make a site an op.Client. Every site is the same kind: a server with a secret, using codes.

func (s site) GetID() string                      { return s.ID }
func (s site) RedirectURIs() []string             { return s.Redirects }
func (s site) PostLogoutRedirectURIs() []string   { return s.AfterLogout }
func (site) ApplicationType() op.ApplicationType  { return op.ApplicationTypeWeb }
func (site) AuthMethod() spec.AuthMethod          { return spec.AuthMethodBasic }
func (site) ResponseTypes() []spec.ResponseType   { return []spec.ResponseType{spec.ResponseTypeCode} }
func (site) LoginURL(string) string               { return pagePath }
func (site) AccessTokenType() op.AccessTokenType  { return op.AccessTokenTypeBearer }
func (site) IDTokenLifetime() time.Duration       { return lease }
func (site) DevMode() bool                        { return false }
func (site) IsScopeAllowed(scope string) bool     { return slices.Contains(scopes(), scope) }
func (site) IDTokenUserinfoClaimsAssertion() bool { return false }
func (site) ClockSkew() time.Duration             { return 0 }

func (site) RestrictAdditionalIdTokenScopes() func([]string) []string     { return slices.Clone } //nolint:revive,staticcheck // The library names it.
func (site) RestrictAdditionalAccessTokenScopes() func([]string) []string { return slices.Clone }

func (site) GrantTypes() []spec.GrantType {
	return []spec.GrantType{spec.GrantTypeCode, spec.GrantTypeRefreshToken}
}
