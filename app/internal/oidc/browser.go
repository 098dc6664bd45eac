package oidc

import (
	"net/http"
	"slices"
	"strings"
	"time"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	homeCookie  = "pawpass-home"
	loginCookie = "pawpass-child"
	// homeLife is the longest that browsers keep a cookie.
	homeLife = 400 * 24 * time.Hour
)

// A login is kept under the hash of its cookie, which is its id. So a session can end it, but not present it.
const logins store.Tokens[school.SiteLogin] = "site-login"

// Browser is one request from a browser, and the way to set its cookies.
type Browser struct {
	Request *http.Request
	Reply   http.ResponseWriter
}

func (p *Provider) cookieName(name string) (_ string, secure bool) {
	if strings.HasPrefix(p.issuer, "https:") {
		return "__Host-" + name, true
	}
	return name, false
}

func (p *Provider) cookie(b Browser, name string) string {
	name, _ = p.cookieName(name)
	if found, err := b.Request.Cookie(name); err == nil {
		return found.Value
	}
	return ""
}

// setCookie makes it Lax, because a browser comes here from another site. With no life it goes when the browser closes.
func (p *Provider) setCookie(b Browser, name, value string, life time.Duration) {
	name, secure := p.cookieName(name)
	http.SetCookie(b.Reply, &http.Cookie{ //nolint:gosec // It is Secure unless the hub is on loopback.
		Name: name, Value: value, Path: "/", MaxAge: int(life.Seconds()), HttpOnly: true, Secure: secure, SameSite: http.SameSiteLaxMode,
	})
}

// visitor is what a browser's cookies show.
type visitor struct {
	place school.Place
	// children are those who may be tapped here.
	children []school.ChildID
	// login has no id unless there is one that still holds.
	login school.SiteLogin
}

func (p *Provider) visitorOf(w *work, b Browser) (v visitor, err error) {
	if v.place, v.children, err = homeOf(w, p.cookie(b, homeCookie)); err != nil {
		return v, err
	}
	secret := p.cookie(b, loginCookie)
	if secret == "" {
		return v, nil
	}
	l, err := logins.Get(w.Tx, school.HashToken(secret), p.hub.Clock())
	if err == nil {
		_, err = p.checkLogin(w, l)
	}
	if err == nil && l.Only != "" {
		_, err = p.sessionOf(w, l, l.Only)
	}
	if err != nil {
		return v, unlessMissing(err)
	}
	if v.login = l; l.Place.Tablet != "" {
		v.place, v.children = l.Place, []school.ChildID{l.Child}
	}
	return v, nil
}

var errOver = school.Errorf(school.NotFound, "That login has ended. Go back to the site and start again.")

// checkLogin returns the login's child. Its code is NotFound if the login no longer holds.
func (p *Provider) checkLogin(w *work, l school.SiteLogin) (school.Child, error) {
	child, err := w.Child(l.Child)
	if err != nil {
		return child, err
	}
	dismissal, err := w.dismissal(l.Child)
	if err != nil {
		return child, err
	}
	until, err := loginEnd(w, l)
	if err != nil {
		return child, err
	}
	if dismissal > l.Dismissal || !p.hub.Clock().Before(until) {
		return child, errOver
	}
	_, err = placeName(w, l.Place, child)
	return child, err
}

// loginEnd follows a family that shortens logins, but not one that lengthens them.
func loginEnd(w *work, l school.SiteLogin) (time.Time, error) {
	if l.Place.Tablet != "" {
		return l.Until, nil
	}
	choices, err := w.choices(l.Child)
	return earliest(l.Until, l.At.Add(time.Duration(choices.LoginMinutes)*time.Minute)), err
}

// placeName is empty for a browser that is not paired. Its code is NotFound if the place is no longer the child's.
func placeName(w *work, place school.Place, child school.Child) (string, error) {
	switch {
	case place.Tablet != "":
		m, err := w.Member(place.Tablet)
		if err == nil && (m.Standing != school.Active || !slices.ContainsFunc(child.Classes(), func(c school.ClassID) bool { return slices.Contains(m.Classes, c) })) {
			err = errOver
		}
		return m.Name, err
	case place.Home != "":
		adult, err := w.Adult(place.Adult)
		if err != nil {
			return "", err
		}
		i := slices.IndexFunc(adult.Homes, func(h school.Home) bool { return h.ID == place.Home })
		if _, ward := adult.RankFor(child.ID); i < 0 || !ward {
			return "", errOver
		}
		return adult.Homes[i].Name, nil
	}
	return "", nil
}

func earliest(times ...time.Time) time.Time { return slices.MinFunc(times, time.Time.Compare) }
