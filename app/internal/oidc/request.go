package oidc

import (
	"context"
	"errors"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"pawpass/app/internal/school"
)

const longestRequest = 8 << 10

// request is an authorization request whose client and redirect address are known to belong together.
type request struct {
	Client    string   `json:"client"`
	Redirect  string   `json:"redirect"`
	State     string   `json:"state,omitempty"`
	Nonce     string   `json:"nonce,omitempty"`
	Challenge string   `json:"challenge"`
	Scopes    []string `json:"scopes"`
	Prompt    []string `json:"prompt,omitempty"`
	// MaxAge is negative if the site set none.
	MaxAge time.Duration `json:"maxAge"`
	// Parent is set if the site wants a parent's signature.
	Parent bool `json:"parent,omitempty"`
	// Subject, if set, is the only child whom the site will take.
	Subject string `json:"subject,omitempty"`
}

// refusal is an error that goes back to the site.
type refusal struct{ code, description string }

func (r *refusal) Error() string { return r.code + ": " + r.description }

func invalid(description string) *refusal { return &refusal{"invalid_request", description} }

var (
	errDenied      = &refusal{"access_denied", "the login was not allowed"}
	errNeedLogin   = &refusal{"login_required", "the child must log in"}
	errNeedParent  = &refusal{"interaction_required", "a parent must be asked"}
	errNoSignature = &refusal{"unmet_authentication_requirements", "no parent's passkey signed this request"}

	errMalformed = school.Errorf(school.Invalid, "The site's request is too long, cannot be read or says something twice. Tell the site's makers.")
	errRedirect  = school.Errorf(school.Invalid, "The site asked to go back to an address that is not registered for it. Ask an administrator to check it.")

	s256 = regexp.MustCompile(`^[A-Za-z0-9_-]{43}$`)
)

func readQuery(query string) (url.Values, error) {
	values, err := url.ParseQuery(query)
	if err != nil || len(query) > longestRequest || repeats(values) {
		return nil, errMalformed
	}
	return values, nil
}

// repeats lets "resource" by, which RFC 8707 allows more than once, and which is ignored.
func repeats(values url.Values) bool {
	for name, given := range values {
		if len(given) > 1 && name != "resource" {
			return true
		}
	}
	return false
}

// readRequest returns a refusal only once the redirect address can be trusted with it.
func (p *Provider) readRequest(ctx context.Context, query string) (r request, s site, err error) {
	q, err := readQuery(query)
	if err != nil {
		return r, s, err
	}
	if s, err = peek(ctx, p, func(w *work) (site, error) { return w.site(q.Get("client_id")) }); err != nil {
		return r, s, err
	}
	if !slices.Contains(s.Redirects, q.Get("redirect_uri")) {
		return r, s, errRedirect
	}
	r = request{
		Client: s.ID, Redirect: q.Get("redirect_uri"), State: q.Get("state"), Nonce: q.Get("nonce"), Challenge: q.Get("code_challenge"),
		Prompt: strings.Fields(q.Get("prompt")), MaxAge: -1, Parent: slices.Contains(strings.Fields(q.Get("acr_values")), Parent),
	}
	asked := strings.Fields(q.Get("scope"))
	r.Scopes = slices.DeleteFunc(scopes(), func(scope string) bool { return !slices.Contains(asked, scope) })
	if refused := r.check(q); refused != nil {
		return r, s, refused
	}
	if r.Parent && !p.hub.Accounts.HasPasskeys() {
		return r, s, errNoSignature
	}
	h, err := p.readHint(ctx, q.Get("id_token_hint"))
	if r.Subject = h.Subject; errors.Is(err, errHint) || (h.Subject != "" && h.Client != s.ID) {
		return r, s, invalid("id_token_hint was not issued to this client")
	}
	return r, s, err
}

func (r *request) check(q url.Values) *refusal {
	for _, name := range []string{"request", "request_uri", "registration"} {
		if q.Get(name) != "" {
			return &refusal{name + "_not_supported", "send the parameters in the request itself"}
		}
	}
	if text := q.Get("max_age"); text != "" {
		seconds, err := strconv.ParseUint(text, 10, 32)
		if err != nil {
			return invalid("max_age must be a number of seconds")
		}
		r.MaxAge = time.Duration(seconds) * time.Second
	}
	unknown := func(prompt string) bool {
		return !slices.Contains([]string{"none", "login", "consent", "select_account"}, prompt)
	}
	switch mode := q.Get("response_mode"); {
	case q.Get("response_type") == "":
		return invalid("response_type is missing")
	case q.Get("response_type") != "code":
		return &refusal{"unsupported_response_type", "use response_type=code"}
	case mode != "" && mode != "query":
		return invalid("use response_mode=query")
	case !slices.Contains(r.Scopes, "openid"):
		return &refusal{"invalid_scope", "scope must include openid"}
	case q.Get("code_challenge_method") != "S256" || !s256.MatchString(r.Challenge):
		return invalid("send a code_challenge with code_challenge_method=S256")
	case slices.ContainsFunc(r.Prompt, unknown) || (r.prompts("none") && len(r.Prompt) > 1):
		return invalid("prompt must be none alone, or any of login, consent and select_account")
	}
	return nil
}

func scopes() []string {
	all := []string{"openid"}
	for _, fact := range school.Facts {
		all = append(all, string(fact))
	}
	return all
}

func (r request) prompts(what string) bool { return slices.Contains(r.Prompt, what) }

// wantsProof reports whether the site cares how lately the child was proven.
func (r request) wantsProof() bool { return r.prompts("login") || r.MaxAge >= 0 }

// takes reports whether a login will do for this request, with no new proof.
func (r request) takes(l school.SiteLogin, s site, now time.Time) bool {
	recent := r.MaxAge < 0 || (r.MaxAge > 0 && now.Sub(l.At) <= r.MaxAge)
	return l.ID != "" && (l.Only == "" || l.Only == s.ID) && recent && !r.prompts("login") && !r.prompts("select_account") &&
		(r.Subject == "" || r.Subject == s.subject(l.Child))
}

// reply returns the redirect address with an answer. "iss" lets a site with several providers tell them apart.
func (p *Provider) reply(r request, answer url.Values) string {
	answer.Set("iss", p.issuer)
	return withQuery(r.Redirect, r.State, answer)
}

func (p *Provider) refuse(r request, why *refusal) string {
	return p.reply(r, url.Values{"error": {why.code}, "error_description": {why.description}})
}

// withQuery leaves any query that the address has as it was registered.
func withQuery(address, state string, values url.Values) string {
	if state != "" {
		values.Set("state", state)
	}
	switch {
	case len(values) == 0:
		return address
	case strings.Contains(address, "?"):
		return address + "&" + values.Encode()
	}
	return address + "?" + values.Encode()
}
