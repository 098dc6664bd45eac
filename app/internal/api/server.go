// Package api is the one HTTP API behind every screen, and its OpenAPI document.
// Handlers translate; the packages that they call decide.
package api

import (
	"context"
	"crypto/subtle"
	"encoding/json"
	"io/fs"
	"net/http"
	"strings"
	"sync"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humago"

	"pawpass/app/internal/hub"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/machine"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/school"
)

const prefix = "/api/v1"

// Pictures arrive as blobs, because an img element cannot send a token.
const contentPolicy = "default-src 'self'; img-src 'self' blob: data:; " +
	"object-src 'none'; frame-src 'none'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'"

// Config is what a Server needs.
type Config struct {
	// Token must come with every request to a tablet's API. On a hub it opens the metrics.
	Token string
	// Site is the built front end, and Content the root of content/.
	Site, Content fs.FS
	// A server has either a Kiosk or a Hub.
	Kiosk *kiosk.Opener
	Hub   *hub.Hub
	// Proxied is set if a reverse proxy tells the hub its clients' addresses.
	Proxied bool
	// Machine is nil unless the kiosk has a window of its own.
	Machine *machine.Machine
}

// Server serves the front end and the API.
type Server struct {
	Config
	site  http.Handler
	api   func() http.Handler
	bench workbench

	// The rest are a hub's.
	hubSite http.Handler
	desks   desks
	limits  limits
	openID  *oidc.Provider
}

// New returns a server. Its routes are built in the background, while the
// window is still opening.
func New(config Config) *Server {
	s := &Server{Config: config, site: siteHandler(config.Site, config.Content)}
	s.api = sync.OnceValue(func() http.Handler {
		mux := http.NewServeMux()
		s.register(mux, s.Hub != nil)
		return mux
	})
	if s.Hub != nil {
		s.openID = oidc.New(s.Hub)
		s.hubSite = s.withOpenID(s.hubHandler())
		s.Hub.Go(s.desks.tidy)
	}
	go s.api()
	return s
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Security-Policy", contentPolicy)
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Referrer-Policy", "no-referrer")
	if s.Hub != nil {
		s.hubSite.ServeHTTP(w, r)
		return
	}
	if !strings.HasPrefix(r.URL.Path, "/api/") {
		s.site.ServeHTTP(w, r)
		return
	}
	w.Header().Set("Cache-Control", "no-store")
	if s.Token == "" || subtle.ConstantTimeCompare([]byte(r.Header.Get("Authorization")), []byte("Bearer "+s.Token)) != 1 {
		w.Header().Set("WWW-Authenticate", "Bearer")
		writeProblem(w, school.Errorf(school.Unauthorized,
			"The token is missing or out of date. Open the whole address that \"pawpass serve\" printed."))
		return
	}
	s.api().ServeHTTP(w, r)
}

// Close forgets whatever a teacher left unfinished.
func (s *Server) Close() { s.bench.clear() }

func (s *Server) register(mux *http.ServeMux, withHub bool) huma.API {
	config := huma.DefaultConfig("Pawpass", "1")
	config.OpenAPIPath, config.DocsPath, config.SchemasPath, config.CreateHooks = "", "", "", nil
	config.Components.SecuritySchemes = map[string]*huma.SecurityScheme{
		"token":   {Type: "http", Scheme: "bearer"},
		"teacher": {Type: "apiKey", In: "header", Name: teacherHeader},
		"adult":   {Type: "apiKey", In: "cookie", Name: adultCookie},
	}
	config.Security = []map[string][]string{{"token": {}}}
	r := routes{humago.New(mux, config), s}
	// Anyone can ask a hub for it, and it is slow to write.
	document := sync.OnceValues(func() ([]byte, error) { return json.Marshal(r.api.OpenAPI()) })
	open(r, "GET /openapi.json", "Describe every route", func(context.Context, *none) (json.RawMessage, error) {
		return document()
	})
	for _, add := range []func(routes){
		kioskRoutes, loginRoutes, gateRoutes, overviewRoutes, classRoutes, childRoutes, enrolmentRoutes,
		settingsRoutes, importRoutes, recordRoutes, gameRoutes, savedLoginRoutes,
		requestRoutes, ruleRoutes, endpointRoutes, levelRoutes, paintingRoutes,
		needRoutes, schemeRoutes, typedRoutes, languageRoutes, pairingRoutes,
		machineRoutes,
	} {
		add(r)
	}
	for _, add := range []func(routes){
		tabletRoutes, accountRoutes, deviceRoutes, askRoutes, familyRoutes, albumRoutes, adminRoutes, noteRoutes, transferRoutes,
		homeRoutes, siteRoutes,
	} {
		if withHub {
			add(r)
		}
	}
	return r.api
}

// Document returns the OpenAPI document without opening any data.
func Document() ([]byte, error) {
	return json.MarshalIndent((&Server{}).register(http.NewServeMux(), true).OpenAPI(), "", "  ")
}

// siteHandler serves what is the same on every tablet, and so needs no token.
func siteHandler(site, content fs.FS) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /", http.FileServerFS(site))
	for _, folder := range []string{"/art/animals/", "/art/icons/", "/art/objects/", "/art/app.png", "/voice/"} {
		mux.Handle("GET "+folder, http.FileServerFS(content))
	}
	return mux
}
