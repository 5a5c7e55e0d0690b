-- The same statements serve SQLite and PostgreSQL. Every table has one shape: a JSON `body`, the
-- keys by which it is found, and the `revision` at which it last changed.

CREATE TABLE counters (name TEXT PRIMARY KEY, value BIGINT NOT NULL);
INSERT INTO counters (name, value) VALUES ('revision', 0);

-- The master key where no other place has it, its fingerprint, and the built-in CA.
CREATE TABLE secrets (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);

-- name: the username in lower case. owner: the organisation.
CREATE TABLE accounts (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);
CREATE INDEX accounts_by_owner ON accounts (owner, at);

-- id: a keyed hash of the cookie. owner: the account. at: when it began.
CREATE TABLE sign_ins (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);
CREATE INDEX sign_ins_by_owner ON sign_ins (owner, at);
CREATE INDEX sign_ins_by_time ON sign_ins (at);

-- id: a keyed hash of what was tried. at: when the count is forgotten.
CREATE TABLE attempts (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);
CREATE INDEX attempts_by_time ON attempts (at);

-- owner: the organisation.
CREATE TABLE control_forms (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);
CREATE INDEX control_forms_by_owner ON control_forms (owner, at);

-- owner: the organisation.
CREATE TABLE reviews (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);

-- Administrative acts. owner: the organisation concerned.
CREATE TABLE acts (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);
CREATE INDEX acts_by_owner ON acts (owner, at);
CREATE INDEX acts_by_time ON acts (at);

-- Acts that are not yet in an audit trail.
CREATE TABLE outbox (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);

-- name: its name in lower case. owner: its supplier.
CREATE TABLE organisations (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);
CREATE INDEX organisations_by_owner ON organisations (owner, at);
CREATE INDEX organisations_by_revision ON organisations (revision);

-- id: a keyed hash of the link. owner: the organisation.
CREATE TABLE invitations (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);
CREATE INDEX invitations_by_owner ON invitations (owner, at);

-- From people who ask to be invited.
CREATE TABLE invitation_requests (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);

-- id: the ODS code. name: the ASID. owner: the organisation.
CREATE TABLE sites (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);
CREATE INDEX sites_by_owner ON sites (owner, at);
CREATE INDEX sites_by_revision ON sites (revision);

-- id: its number.
CREATE TABLE policy_versions (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);

-- One row: which versions are in force and in shadow.
CREATE TABLE policy_state (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);

-- at: when it was issued.
CREATE TABLE logouts (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);
CREATE INDEX logouts_by_time ON logouts (at);
CREATE INDEX logouts_by_revision ON logouts (revision);

-- Counts of calls for the overview. at: the start of the hour.
CREATE TABLE tallies (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);
CREATE INDEX tallies_by_time ON tallies (at);

-- Each replica's trail, and how far it has been shipped.
CREATE TABLE streams (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);

-- owner: the stream. at: the time of its last record. body: the records as they were written.
CREATE TABLE stream_chunks (id TEXT PRIMARY KEY, name TEXT UNIQUE, owner TEXT NOT NULL, at BIGINT NOT NULL, revision BIGINT NOT NULL, body TEXT NOT NULL);
CREATE INDEX stream_chunks_by_owner ON stream_chunks (owner, at);
