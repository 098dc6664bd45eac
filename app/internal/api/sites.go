package api

import (
	"context"
	"errors"
	"slices"

	"pawpass/app/internal/oidc"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Sites are those that can log in with this hub.
type Sites struct {
	Issuer string         `json:"issuer"`
	Sites  []oidc.Listing `json:"sites"`
}

// WardSites is what a family has chosen about sites, for one child.
type WardSites struct {
	UserName     string     `json:"userName,omitempty" doc:"What the child types in a browser that is not paired"`
	LoginMinutes int        `json:"loginMinutes"`
	Sites        []WardSite `json:"sites"`
	Homes        []WardHome `json:"homes"`
}

// WardSite is one site, and what it may be told.
type WardSite struct {
	ID    string        `json:"id"`
	Name  string        `json:"name"`
	Facts []school.Fact `json:"facts" enum:"profile,class,age_band,access"`
	Open  bool          `json:"open,omitempty" doc:"The child is logged in to it now"`
}

// WardHome is a paired home device.
type WardHome struct {
	ID    string `json:"id"`
	Label string `json:"label"`
	By    string `json:"by,omitempty" doc:"Who paired it, if not the caller. Only they can remove it"`
}

// HomeCode pairs one home device, for ten minutes.
type HomeCode struct {
	Code string `json:"code"`
	Page string `json:"page" doc:"Where to type it"`
	Link Link   `json:"link"`
}

func siteRoutes(r routes) {
	update := func(ctx context.Context, write func(*store.Tx) error) (none, error) {
		return none{}, r.Hub.Store.Update(ctx, write)
	}
	onHub(r, "GET /admin/sites", "List the sites", func(ctx context.Context, _ *caller, _ *none) (Sites, error) {
		sites, err := store.Read(ctx, r.Hub.Store, oidc.List)
		return Sites{r.openID.Issuer(), sites}, err
	})
	onHub(r, "POST /admin/sites", "Register a site", func(ctx context.Context, _ *caller, in *body[oidc.Registration]) (made oidc.Credentials, err error) {
		_, err = update(ctx, func(tx *store.Tx) (err error) {
			made, err = oidc.Register(tx, in.Body)
			return err
		})
		return made, err
	})
	onHub(r, "POST /admin/sites/{id}/secret", "Replace the secret of a site", func(ctx context.Context, _ *caller, in *anyID) (made oidc.Credentials, err error) {
		_, err = update(ctx, func(tx *store.Tx) (err error) {
			made, err = oidc.NewSecret(tx, in.ID)
			return err
		})
		return made, err
	})
	onHub(r, "DELETE /admin/sites/{id}", "Remove a site", func(ctx context.Context, _ *caller, in *anyID) (none, error) {
		return update(ctx, func(tx *store.Tx) error { return oidc.Remove(tx, in.ID) })
	})

	forFamily(r, "GET /family/children/{id}/sites", "Get the choices about sites", func(ctx context.Context, d *desk, in *childID) (WardSites, error) {
		return store.Read(ctx, d.Store, func(tx *store.Tx) (WardSites, error) { return wardSites(tx, in.ID, d.caller.Adult.ID) })
	})
	type consent struct {
		Site  string      `json:"site"`
		Fact  school.Fact `json:"fact" enum:"profile,class,age_band,access"`
		Given bool        `json:"given"`
	}
	onHub(r, "PUT /family/children/{id}/consent", "Give or withdraw consent for a site", func(ctx context.Context, c *caller, in *childBody[consent]) (none, error) {
		return update(ctx, func(tx *store.Tx) error {
			return oidc.Consent(tx, c.Adult.ID, in.ID, in.Body.Site, in.Body.Fact, in.Body.Given)
		})
	})
	type loginLength struct {
		Minutes int `json:"minutes"`
	}
	onHub(r, "PUT /family/children/{id}/login-length", "Set how long a login lasts", func(ctx context.Context, c *caller, in *childBody[loginLength]) (none, error) {
		return update(ctx, func(tx *store.Tx) error { return oidc.SetLoginLength(tx, c.Adult.ID, in.ID, in.Body.Minutes) })
	})
	type newHome struct {
		Label string `json:"label" maxLength:"400"`
	}
	onHub(r, "POST /family/homes", "Make a code that pairs a home device", func(ctx context.Context, c *caller, in *body[newHome]) (HomeCode, error) {
		made, err := r.openID.OfferHome(ctx, c.Adult.ID, c.Device.ID, in.Body.Label)
		return HomeCode{made.Code, made.Page, *linkTo(made.Link)}, err
	})
	onHub(r, "DELETE /family/homes/{id}", "Unpair a home device", func(ctx context.Context, c *caller, in *anyID) (none, error) {
		return update(ctx, func(tx *store.Tx) error { return oidc.RemoveHome(tx, c.Adult.ID, in.ID) })
	})
}

func wardSites(tx *store.Tx, id school.ChildID, me school.AdultID) (WardSites, error) {
	child, err := tx.Child(id)
	if err != nil {
		return WardSites{}, err
	}
	choices, errChoices := oidc.ChoicesFor(tx, id)
	sites, errSites := oidc.List(tx)
	open, errOpen := oidc.OpenSessions(tx, id)
	family, errFamily := tx.FamilyOf(id)
	view := WardSites{UserName: child.UserName, LoginMinutes: choices.LoginMinutes, Sites: []WardSite{}, Homes: []WardHome{}}
	for _, site := range sites {
		isOpen := slices.ContainsFunc(open, func(s school.SiteSession) bool { return s.Client == site.ID })
		view.Sites = append(view.Sites, WardSite{site.ID, site.Name, list(choices.Consents[site.ID]), isOpen})
	}
	for _, adult := range family {
		if adult.ID == me {
			adult.Name = ""
		}
		for _, home := range adult.Homes {
			view.Homes = append(view.Homes, WardHome{home.ID, home.Name, adult.Name})
		}
	}
	return view, errors.Join(errChoices, errSites, errOpen, errFamily)
}
