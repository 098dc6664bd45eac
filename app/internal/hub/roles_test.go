package hub_test

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"pawpass/app/internal/hub"
	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

var update = flag.Bool("update", false, "write testdata/roles.txt, to be checked by eye")

// everyRoute lists them as the OpenAPI document does, by path.
func everyRoute(b *hubtest.Browser) (routes []string) {
	document := hubtest.Get[struct{ Paths map[string]map[string]any }](b, "GET /openapi.json", nil)
	for _, path := range slices.Sorted(maps.Keys(document.Paths)) {
		for _, method := range slices.Sorted(maps.Keys(document.Paths[path])) {
			routes = append(routes, strings.ToUpper(method)+" "+strings.TrimPrefix(path, "/api/v1"))
		}
	}
	return routes
}

var placeholder = regexp.MustCompile(`\{\w+\}`)

// A role is admitted if it gets past the guard, whatever is then wrong with its empty request.
// "idle" ones are signed in, but have shown nothing for an hour, as when a child holds the phone.
func TestEveryRouteAdmitsJustTheRolesThatItShould(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	pair := func() (w wire.Welcome, b *hubtest.Browser) {
		b = h.Browser()
		b.Must("POST /tablet/pair", wire.Pairing{Code: h.Code(hub.Offer{Name: "Red", Classes: []school.ClassID{oak}})}, &w)
		b.Header.Set("Authorization", "Bearer "+w.Key)
		return w, b
	}
	idleParent, idleAdmin := h.Parent("gran", ann), h.Admin("deputy")
	h.Advance(time.Hour)
	_, tablet := pair()
	lost, revoked := pair()
	h.Write(func(tx *store.Tx) error { return hub.EditMember(tx, lost.Tablet.ID, hub.Revoke) })
	roles := []struct {
		name string
		*hubtest.Browser
	}{
		{"stranger", h.Browser()}, {"revoked", revoked}, {"tablet", tablet}, {"screen", h.Screen(oak)}, {"idle-parent", idleParent.Browser},
		{"parent", h.Parent("mum", ann).Browser}, {"idle-admin", idleAdmin.Browser}, {"teacher", h.Teacher("miss", oak).Browser}, {"admin", h.Admin("head").Browser},
	}
	// These two take the caller's rights away.
	last := []string{"DELETE /teacher/session", "DELETE /account/session"}
	routes := slices.DeleteFunc(everyRoute(h.Browser()), func(route string) bool { return slices.Contains(last, route) })

	var table strings.Builder
	for _, route := range append(routes, last...) {
		fmt.Fprintf(&table, "%-56s", route)
		for _, role := range roles {
			reply := role.Call(placeholder.ReplaceAllString(route, "0"), nil)
			switch reply.Code() {
			case school.Unauthorized, school.Forbidden, school.Unconfirmed:
			case school.Internal, school.TooSoon:
				t.Errorf("%s as %s: %s", route, role.name, reply)
			default:
				table.WriteString(" " + role.name)
			}
		}
		table.WriteString(";\n")
	}
	if *update {
		kiosktest.Check(t, os.WriteFile("testdata/roles.txt", []byte(table.String()), 0o600))
	}
	golden, err := os.ReadFile("testdata/roles.txt")
	kiosktest.Check(t, err)
	for line := range strings.Lines(table.String()) {
		if !slices.Contains(slices.Collect(strings.Lines(string(golden))), line) {
			t.Errorf("not in testdata/roles.txt; if it is right, run this test with -update:\n%s", line)
		}
	}
	if len(golden) != table.Len() {
		t.Error("testdata/roles.txt has other routes than the hub")
	}
}

func TestAPairedTabletLosesItsUndoWithItsClass(t *testing.T) {
	h := alone(t, hubtest.Options{})
	oak, ann := oakWithAnn(h)
	k, admin := h.Pair(oak), h.Admin("head")
	key := k.Caller()
	key.Must(at("PATCH /teacher/children/{}", ann), object{"name": "Anna"}, nil)
	admin.Must(at("PATCH /admin/tablets/{}", k.ID), object{"classes": []any{}}, nil)
	key.Refused(school.Conflict, "POST /teacher/undo", nil)
}
