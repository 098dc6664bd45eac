-- Only random ids, kinds and times are in the clear. Each "sealed" column is
-- JSON, encrypted and bound to its table and id. The SQL suits PostgreSQL too.

-- +goose Up
CREATE TABLE installation (
    id       INTEGER PRIMARY KEY CHECK (id = 1),
    vault    TEXT NOT NULL,
    revision BIGINT NOT NULL,
    -- The place of the latest event. Erasing that event does not free its place.
    seq      BIGINT NOT NULL DEFAULT 0,
    part     TEXT NOT NULL DEFAULT ''
);

CREATE TABLE settings (id TEXT PRIMARY KEY, sealed BYTEA NOT NULL);

CREATE TABLE classes (id TEXT PRIMARY KEY, sealed BYTEA NOT NULL);

-- "tag" is a keyed hash of the user name.
CREATE TABLE children (id TEXT PRIMARY KEY, home_id TEXT NOT NULL, tag TEXT NOT NULL, sealed BYTEA NOT NULL);
CREATE INDEX children_by_tag ON children (tag);
CREATE INDEX children_by_home ON children (home_id);

CREATE TABLE seats (
    class_id TEXT NOT NULL REFERENCES classes (id),
    child_id TEXT NOT NULL REFERENCES children (id) ON DELETE CASCADE,
    PRIMARY KEY (class_id, child_id)
);
CREATE INDEX seats_by_child ON seats (child_id);

CREATE TABLE pictures (id TEXT PRIMARY KEY, purpose TEXT NOT NULL, sealed BYTEA NOT NULL);
CREATE INDEX pictures_by_purpose ON pictures (purpose);

CREATE TABLE images (id TEXT PRIMARY KEY, sealed BYTEA NOT NULL);

CREATE TABLE walls (id TEXT PRIMARY KEY, class_id TEXT NOT NULL, sealed BYTEA NOT NULL);
CREATE INDEX walls_by_class ON walls (class_id);

-- "subject" is the id of a class or a child, or empty for everyone.
CREATE TABLE rules (id TEXT PRIMARY KEY, subject TEXT NOT NULL, sealed BYTEA NOT NULL);
CREATE INDEX rules_by_subject ON rules (subject);

CREATE TABLE games (id TEXT PRIMARY KEY, sealed BYTEA NOT NULL);
CREATE TABLE game_files (id TEXT PRIMARY KEY, sealed BYTEA NOT NULL);

CREATE TABLE belongings (
    id       TEXT PRIMARY KEY,
    child_id TEXT NOT NULL,
    kind     TEXT NOT NULL,
    edition  TEXT NOT NULL,
    sealed   BYTEA NOT NULL
);
CREATE INDEX belongings_by_child ON belongings (child_id, kind, id, edition);

CREATE TABLE voices (id TEXT PRIMARY KEY, sealed BYTEA NOT NULL);
CREATE TABLE recordings (id TEXT PRIMARY KEY, sealed BYTEA NOT NULL);

CREATE TABLE held_packs (id TEXT PRIMARY KEY, sealed BYTEA NOT NULL);
CREATE TABLE held_files (id TEXT PRIMARY KEY, sealed BYTEA NOT NULL);

CREATE TABLE events (
    id        TEXT PRIMARY KEY,
    seq       BIGINT NOT NULL UNIQUE,
    at_ms     BIGINT NOT NULL,
    kind      TEXT NOT NULL,
    child_id  TEXT NOT NULL,
    tablet_id TEXT NOT NULL,
    unsent    INTEGER NOT NULL DEFAULT 0,
    sealed    BYTEA NOT NULL
);
CREATE INDEX events_by_child ON events (child_id, kind, seq);
CREATE INDEX events_by_kind ON events (kind, seq);
CREATE INDEX events_of_child ON events (child_id, seq);
CREATE INDEX events_by_time ON events (child_id, at_ms);
CREATE INDEX events_by_tablet ON events (tablet_id, kind, seq);
CREATE INDEX events_unsent ON events (seq) WHERE unsent = 1;
