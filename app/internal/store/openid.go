package store

import "pawpass/app/internal/school"

var (
	clients      = table[school.Client]{name: "clients", noun: "site", lasting: true}
	siteSessions = table[school.SiteSession]{
		name: "site_sessions", noun: "session", lasting: true,
		columns: []string{"child_id"}, values: func(s school.SiteSession) []any { return []any{s.Login.Child} },
	}
)

// Client returns a site's registration, even if its game has been removed.
func (tx *Tx) Client(id string) (school.Client, error) { return clients.get(tx, id) }

// PutClient adds or replaces a site's registration.
func (tx *Tx) PutClient(c school.Client) error { return clients.put(tx, c.ID, c) }

// DeleteClient deletes a site's registration.
func (tx *Tx) DeleteClient(id string) error { return clients.delete(tx, id) }

// SiteSession returns one session, which may have ended.
func (tx *Tx) SiteSession(id string) (school.SiteSession, error) { return siteSessions.get(tx, id) }

// SiteSessions returns a child's sessions, some of which may have ended.
func (tx *Tx) SiteSessions(child school.ChildID) ([]school.SiteSession, error) {
	return siteSessions.list(tx, `child_id = $1`, child)
}

// SiteSessionIDs lists every session.
func (tx *Tx) SiteSessionIDs() ([]string, error) { return siteSessions.ids(tx) }

// PutSiteSession adds or replaces a session.
func (tx *Tx) PutSiteSession(s school.SiteSession) error { return siteSessions.put(tx, s.ID, s) }

// DeleteSiteSession deletes a session.
func (tx *Tx) DeleteSiteSession(id string) error { return siteSessions.delete(tx, id) }
