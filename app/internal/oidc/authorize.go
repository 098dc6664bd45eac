package oidc

import (
	"cmp"
	"errors"
	"log/slog"
	"net/http"
	"net/url"

	"pawpass/app/internal/school"
)

// asGet is needed because a browser sends no Lax cookie with another site's POST.
func asGet(w http.ResponseWriter, r *http.Request) {
	if err := r.ParseForm(); err != nil {
		fail(w, errMalformed)
		return
	}
	redirect(w, r.URL.Path+"?"+r.PostForm.Encode())
}

func redirect(w http.ResponseWriter, address string) {
	w.Header().Set("Location", address)
	w.WriteHeader(http.StatusSeeOther)
}

// fail answers a browser that cannot safely be sent anywhere.
func fail(w http.ResponseWriter, err error) {
	if code := school.CodeOf(err); code != school.Invalid && code != school.NotFound {
		slog.Error("a login to a site failed", "code", code)
		http.Error(w, "The hub cannot log anyone in just now. Try again in a minute.", http.StatusServiceUnavailable)
		return
	}
	http.Error(w, err.Error(), http.StatusBadRequest)
}

// page is the hub's own, which is handed the request as it came. So nothing is stored for a browser that only knocks.
func (p *Provider) page(purpose, query string) string {
	return p.issuer + pagePath + "#" + url.Values{purpose: {query}}.Encode()
}

func (p *Provider) authorize(w http.ResponseWriter, r *http.Request) {
	asked, s, err := p.readRequest(r.Context(), r.URL.RawQuery)
	var address string
	if err == nil {
		address, err = p.resume(Browser{r, w}, asked, s)
	}
	why, refused := errors.AsType[*refusal](err)
	switch {
	case err == nil:
		redirect(w, address)
	case !refused:
		fail(w, err)
	case asked.prompts("none") || (why != errNeedLogin && why != errNeedParent && why != errDenied):
		redirect(w, p.refuse(asked, why))
	default:
		redirect(w, p.page("request", r.URL.RawQuery))
	}
}

// resume answers from the browser's login, if it has one and nobody need be asked.
func (p *Provider) resume(b Browser, r request, s site) (address string, err error) {
	if r.prompts("login") {
		return "", errNeedLogin
	}
	look := func(w *work) (terms, error) {
		v, err := p.visitorOf(w, b)
		if err != nil || !r.takes(v.login, s, p.hub.Clock()) {
			return terms{}, cmp.Or[error](err, errNeedLogin)
		}
		t, err := p.prospect(w, v.login, s)
		switch {
		case err != nil:
			return t, err
		case t.at(t.now).Verdict == school.Deny:
			return t, errDenied
		case t.over() || r.Parent || r.prompts("consent"):
			return t, errNeedParent
		}
		return t, nil
	}
	// Looking first keeps browsers with no login away from the one writer.
	if _, err := read(b.Request.Context(), p, look); err != nil {
		return "", err
	}
	err = p.write(b.Request.Context(), func(w *work) error {
		t, err := look(w)
		if err == nil {
			address, err = p.admit(w, r, t, nil)
		}
		return err
	})
	return address, err
}
