-- What the portal needs for its forms, lists and queues. The conventions are those of 0003_relational.sql.

INSERT INTO roles (name) VALUES ('HelpDesk');

-- Forms that have been sent, so that each acts once. id: a keyed hash of the form and what was in it.
-- subject: what it is changing, until it has finished, so that two forms take turns with one thing.
CREATE TABLE submissions (
    id TEXT PRIMARY KEY,
    subject TEXT UNIQUE,
    begun_at BIGINT NOT NULL,
    is_finished BOOLEAN NOT NULL
);
CREATE INDEX submissions_by_age ON submissions (begun_at);

-- What a browser will come back for, sealed under a key that only it can give.
CREATE TABLE held (
    id TEXT PRIMARY KEY,
    forgotten_at BIGINT NOT NULL,
    sealed BYTEA NOT NULL
);
CREATE INDEX held_lapsing ON held (forgotten_at);

-- proof: a client ID, or a certificate's fingerprint.
CREATE TABLE proof_uses (
    proof TEXT PRIMARY KEY,
    used_at BIGINT NOT NULL
);

-- When something first held. A registry that began with it has no row.
CREATE TABLE milestones (
    name TEXT PRIMARY KEY,
    reached_at BIGINT NOT NULL
);

ALTER TABLE client_credentials ADD COLUMN label TEXT NOT NULL DEFAULT '';
CREATE INDEX certificates_expiring ON certificates (expires_at) WHERE revoked_at IS NULL;
CREATE INDEX organisations_supplying ON organisations (name_key, id) WHERE is_supplier;
CREATE INDEX organisations_described ON organisations (name_key) WHERE made_for IS NULL;

-- owner_key: its organisation's name_key, or empty while that is only the site's own name and code.
-- is_enrolled: it is not among sites_yet_to_enrol.
DROP INDEX sites_listed;
ALTER TABLE sites ADD COLUMN name_key TEXT NOT NULL DEFAULT '';
ALTER TABLE sites ADD COLUMN owner_key TEXT NOT NULL DEFAULT '';
ALTER TABLE sites ADD COLUMN is_enrolled BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE sites SET
    name_key = substr(search_text, length(ods_code) + 2, length(search_text) - length(ods_code) - length(asid) - 2),
    owner_key = (
        SELECT CASE WHEN made_for = sites.ods_code THEN '' ELSE organisations.name_key END
        FROM organisations WHERE id = sites.organisation_id
    ),
    is_enrolled = NOT EXISTS (SELECT 1 FROM sites_yet_to_enrol AS waiting WHERE waiting.ods_code = sites.ods_code);
CREATE INDEX sites_listed ON sites (ods_code, search_text, owner_key, supplier_id, organisation_id, is_enrolled);
CREATE INDEX sites_listed_by_name
    ON sites (name_key, ods_code, search_text, owner_key, supplier_id, organisation_id, is_enrolled);

ALTER TABLE accounts ADD COLUMN position TEXT NOT NULL DEFAULT '';
UPDATE accounts SET search_text = search_text || ' ' || lower(email);
CREATE INDEX account_roles_held ON account_roles (role, account_id);

-- decisions: JSON, with an item for each of `accounts`.
ALTER TABLE reviews ADD COLUMN decisions TEXT NOT NULL DEFAULT '[]';

-- sender: a keyed hash of the network that it came from. is_set_aside: it is kept, but is in no queue.
ALTER TABLE invitation_requests ADD COLUMN sender TEXT NOT NULL DEFAULT '';
ALTER TABLE invitation_requests ADD COLUMN is_set_aside BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE control_forms ADD COLUMN sender TEXT NOT NULL DEFAULT '';
ALTER TABLE control_forms ADD COLUMN is_set_aside BOOLEAN NOT NULL DEFAULT FALSE;
DROP INDEX control_forms_listed;
CREATE INDEX control_forms_listed
    ON control_forms ((ruled_at IS NULL), (NOT is_set_aside), made_at, id, search_text, ruled_at, is_set_aside);

-- remarks: JSON, of the times that it was sent back. shadowed_at: when it was first put in shadow.
ALTER TABLE policy_versions ADD COLUMN remarks TEXT NOT NULL DEFAULT '[]';
ALTER TABLE policy_versions ADD COLUMN shadowed_at BIGINT;

-- part_of: the act that stands for a whole upload in the log. Its parts, and not it, go into the trail.
ALTER TABLE acts ADD COLUMN part_of TEXT;
DROP INDEX acts_listed;
CREATE INDEX acts_listed ON acts (done_at, revision, id) WHERE part_of IS NULL;
CREATE INDEX acts_of_upload ON acts (part_of) WHERE part_of IS NOT NULL;
