package api

import "strings"

// right is a set of roles, or of conditions on them.
type right uint

// Who can call a hub. The store then keeps each to their own classes or children; see store.Reach.
const (
	asAnyone right = 1 << iota
	// asScreen is a browser tablet.
	asScreen
	// asTablet is a paired tablet. It passes on those of its teacher's requests that it has this right to.
	asTablet
	// asFormerTablet is one that is retiring, retired or revoked, and has yet to learn so.
	asFormerTablet
	asParent
	asTeacher
	asAdmin

	// confirmed needs an adult to have shown, in the last few minutes, that it is them.
	confirmed
	// missesCount spares a school's many tablets the limit on strangers, as long as they succeed.
	missesCount

	nobody   right = 0
	asStaff        = asTeacher | asAdmin
	asAdult        = asParent | asStaff
	asEditor       = asStaff | asTablet
	roles          = asAnyone | asScreen | asTablet | asFormerTablet | asAdult
)

// permissions is who may do what on a hub. The first line that fits a route
// decides, and a route that none fits is for nobody. A method of * is any, and
// so is the rest of a path. An adult also needs the teacher's side to be open
// for /teacher and /admin.
var permissions = []struct {
	route string
	may   right
}{
	{"GET /openapi.json", asAnyone},

	{"GET /lobby", asScreen | asStaff},
	{"POST /lobby/user", asScreen},
	{"* /logins*", asScreen},
	{"POST /speech", asScreen | asStaff},
	{"GET /voices/*", asScreen | asStaff},
	{"GET /animals/*", asScreen | asAdult},
	{"GET /games/*", asScreen | asAdult},
	{"GET /privacy", asScreen | asAdult},

	{"POST /tablet/pair*", asAnyone | missesCount},
	{"POST /tablet/exchange", asTablet | asFormerTablet},
	{"POST /tablet/poll", asTablet | asFormerTablet},
	{"POST /tablet/*", asTablet},

	{"GET /account", asAnyone},
	{"POST /account/sign-in*", asAnyone},
	{"POST /account/invitation", asAnyone},
	{"POST /account/join*", asAnyone},
	{"POST /account/confirmation*", asAdult},
	{"DELETE /account/session", asAdult},
	{"PUT /account/language", asAdult},
	{"PUT /account/push", asAdult},
	{"POST /account/desk", asStaff | confirmed},
	{"* /account/*", asAdult | confirmed},

	{"* /requests*", asAdult},
	{"GET /family/children/{id}/albums", asParent | confirmed},
	{"GET /family/*", asParent},
	{"POST /family/children/{id}/logout", asParent},
	{"POST /family/questions/check", asParent},
	{"* /family/*", asParent | confirmed},
	{"* /albums/*", asAnyone},

	// A home device's key is looked at by package oidc.
	{"POST /home/strangers", asAnyone},
	{"* /home/*", asAnyone | missesCount},

	{"* /admin/*", asAdmin},

	// These are about one tablet's own PIN, files and waiting children.
	{"* /teacher/pin", nobody},
	{"* /teacher/recovery-code", nobody},
	{"* /teacher/files", nobody},
	{"* /teacher/inbox", nobody},
	{"* /teacher/hub", nobody},
	{"* /teacher/requests*", nobody},
	{"GET /teacher/programs/icon", nobody},

	{"PATCH /teacher/settings", asAdmin},
	{"PUT /teacher/language", asAdmin},
	{"DELETE /teacher/voices/*", asAdmin},
	{"POST /teacher/copies", asAdmin},
	{"GET /teacher/programs", asAdmin},
	{"POST /teacher/games", asAdmin},
	{"PATCH /teacher/games/{id}", asAdmin},
	{"DELETE /teacher/games/{id}", asAdmin},

	{"* /teacher/notes/*", asStaff},
	{"* /teacher/children/{id}/family*", asStaff},

	// A paired tablet does these by itself, so that they work offline.
	{"POST /teacher/activity", asStaff},
	{"DELETE /teacher/session", asStaff},
	{"POST /teacher/unlock", asStaff},
	{"POST /teacher/children/{id}/excuse", asStaff},
	{"DELETE /teacher/children/{id}/login", asStaff},
	{"POST /teacher/endpoints/{id}/test", asStaff},
	{"POST /teacher/questions/check", asStaff},
	{"* /teacher/enrolment*", asEditor},
	{"* /teacher/import*", asEditor},
	{"GET /teacher/*", asStaff},

	{"* /teacher/classes*", asEditor},
	{"* /teacher/children*", asEditor},
	{"* /teacher/rules*", asEditor},
	{"* /teacher/endpoints*", asEditor},
	{"* /teacher/games/{id}/logins/*", asEditor},
	{"PUT /teacher/ask", asEditor},
	{"POST /teacher/new-year", asEditor},
	{"POST /teacher/undo", asEditor},
	{"POST /teacher/uploads", asEditor},
	{"POST /teacher/downloads", asEditor},
}

func whoMay(route string) right {
	method, path, _ := strings.Cut(route, " ")
	for _, line := range permissions {
		wantedMethod, wantedPath, _ := strings.Cut(line.route, " ")
		start, open := strings.CutSuffix(wantedPath, "*")
		if (wantedMethod == "*" || wantedMethod == method) && (path == start || (open && strings.HasPrefix(path, start))) {
			return line.may
		}
	}
	return nobody
}
