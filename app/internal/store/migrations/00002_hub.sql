-- +goose Up

-- A paired tablet's belongings that its hub has yet to get. An empty edition is a deletion.
CREATE TABLE unsent_work (id TEXT PRIMARY KEY, edition TEXT NOT NULL, saved_ns BIGINT NOT NULL DEFAULT 0);

-- The rest are a hub's.

-- "name" is the id of a class, or empty for the whole school. The next two
-- change whenever its records do, and its children's belongings. "urgent" is
-- the place of the latest event that its tablets were woken for.
CREATE TABLE topics (
    name    TEXT PRIMARY KEY,
    edition TEXT NOT NULL DEFAULT '',
    work    TEXT NOT NULL DEFAULT '',
    urgent  BIGINT NOT NULL DEFAULT 0
);

-- The classes that a child has left, whose tablets may still have events of theirs to send.
CREATE TABLE former_seats (
    child_id TEXT NOT NULL REFERENCES children (id) ON DELETE CASCADE,
    class_id TEXT NOT NULL,
    PRIMARY KEY (child_id, class_id)
);

CREATE TABLE members (id TEXT PRIMARY KEY, sealed BYTEA NOT NULL);

-- "id" is a hash, so the table holds nothing that could be presented.
CREATE TABLE tokens (id TEXT PRIMARY KEY, expires_ms BIGINT NOT NULL, sealed BYTEA NOT NULL);
CREATE INDEX tokens_by_expiry ON tokens (expires_ms);

CREATE TABLE petitions (
    id         TEXT PRIMARY KEY,
    child_id   TEXT NOT NULL REFERENCES children (id) ON DELETE CASCADE,
    tablet_id  TEXT NOT NULL,
    expires_ms BIGINT NOT NULL,
    sealed     BYTEA NOT NULL
);
CREATE INDEX petitions_by_child ON petitions (child_id);
CREATE INDEX petitions_by_tablet ON petitions (tablet_id);

CREATE TABLE adults (id TEXT PRIMARY KEY, tag TEXT NOT NULL UNIQUE, sealed BYTEA NOT NULL);

-- "subject" is the id of a class or a child, or "staff".
CREATE TABLE charges (
    subject  TEXT NOT NULL,
    adult_id TEXT NOT NULL REFERENCES adults (id) ON DELETE CASCADE,
    PRIMARY KEY (subject, adult_id)
);
CREATE INDEX charges_by_adult ON charges (adult_id);

CREATE TABLE notes (id TEXT PRIMARY KEY, child_id TEXT NOT NULL, sealed BYTEA NOT NULL);
CREATE INDEX notes_by_child ON notes (child_id);

CREATE TABLE albums (id TEXT PRIMARY KEY, child_id TEXT NOT NULL, sealed BYTEA NOT NULL);
CREATE INDEX albums_by_child ON albums (child_id);
