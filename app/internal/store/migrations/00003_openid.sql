-- +goose Up

CREATE TABLE clients (id TEXT PRIMARY KEY, sealed BYTEA NOT NULL);

-- A session outlasts an erased child until its site has been told.
CREATE TABLE site_sessions (id TEXT PRIMARY KEY, child_id TEXT NOT NULL, sealed BYTEA NOT NULL);
CREATE INDEX site_sessions_by_child ON site_sessions (child_id);
