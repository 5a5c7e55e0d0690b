-- The registry as relations. The same statements serve SQLite and PostgreSQL.
--
-- Times are milliseconds since 1970, UTC. A column that is said to be JSON is leaf detail.
-- `version` rises with each edit of its row. `revision` is the registry's when the row last changed, by
-- which replicas follow it. `search_text` and the `_key` columns are in lower case.
-- An index named `_listed` has all that its list is sorted and searched by, so that no row need be read.

-- Its one row. `id` tells this registry from any other, and goes with it into a backup.
CREATE TABLE registry (
    one BIGINT PRIMARY KEY CHECK (one = 1),
    id TEXT NOT NULL,
    revision BIGINT NOT NULL
);

-- The latest revisions. A number can come round again after a failover or a restore; its mark cannot.
CREATE TABLE revisions (
    revision BIGINT PRIMARY KEY,
    mark BIGINT NOT NULL
);

-- The master key where no other place has it, its fingerprint, and the built-in CA.
CREATE TABLE secrets (
    name TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

-- made_for: the one site that provisioning made it to own.
CREATE TABLE organisations (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL UNIQUE,
    address TEXT NOT NULL,
    is_connected BOOLEAN NOT NULL,
    is_supplier BOOLEAN NOT NULL,
    supplier_id TEXT REFERENCES organisations (id) DEFERRABLE INITIALLY DEFERRED,
    nda_reference TEXT,
    nda_recorded_at BIGINT,
    made_for TEXT,
    version BIGINT NOT NULL DEFAULT 1,
    revision BIGINT NOT NULL,
    CHECK (is_connected OR is_supplier),
    CHECK (supplier_id <> id),
    CHECK ((nda_reference IS NULL) = (nda_recorded_at IS NULL))
);
CREATE INDEX organisations_of_supplier ON organisations (supplier_id);
CREATE INDEX organisations_listed ON organisations (name_key, id);
CREATE INDEX organisations_changed ON organisations (revision);

-- supplier_id: its organisation's, kept here too so that a supplier's list needs no join.
CREATE TABLE sites (
    ods_code TEXT PRIMARY KEY CHECK (length(ods_code) BETWEEN 1 AND 12 AND ods_code = upper(ods_code)),
    name TEXT NOT NULL,
    asid TEXT NOT NULL UNIQUE CHECK (length(asid) BETWEEN 1 AND 12),
    organisation_id TEXT NOT NULL REFERENCES organisations (id),
    supplier_id TEXT REFERENCES organisations (id),
    search_text TEXT NOT NULL,
    version BIGINT NOT NULL DEFAULT 1,
    revision BIGINT NOT NULL
);
CREATE INDEX sites_of_organisation ON sites (organisation_id, ods_code, search_text);
CREATE INDEX sites_of_supplier ON sites (supplier_id);
CREATE INDEX sites_listed ON sites (ods_code, search_text, supplier_id, organisation_id);
CREATE INDEX sites_changed ON sites (revision);

-- So that replicas hear of a site that has gone.
CREATE TABLE released_sites (
    ods_code TEXT PRIMARY KEY,
    revision BIGINT NOT NULL
);

-- place: its order among its site's. held_by: the supplier that was shown a secret. secrets: JSON, of hashes.
CREATE TABLE client_credentials (
    client_id TEXT PRIMARY KEY,
    ods_code TEXT NOT NULL REFERENCES sites (ods_code) ON DELETE CASCADE,
    place BIGINT NOT NULL,
    is_test BOOLEAN NOT NULL,
    issued_at BIGINT NOT NULL,
    revoked_at BIGINT,
    held_by TEXT REFERENCES organisations (id),
    secrets TEXT NOT NULL,
    UNIQUE (ods_code, place)
);

-- password_hashes, initial_passwords, tans: JSON, of hashes.
CREATE TABLE site_logins (
    ods_code TEXT PRIMARY KEY REFERENCES sites (ods_code) ON DELETE CASCADE,
    client_id TEXT NOT NULL UNIQUE,
    user_id TEXT NOT NULL,
    is_enrolled BOOLEAN NOT NULL,
    terms_accepted_at BIGINT,
    held_by TEXT REFERENCES organisations (id),
    was_provisioned BOOLEAN NOT NULL,
    password_set_at BIGINT NOT NULL,
    password_is_initial BOOLEAN NOT NULL,
    password_told_at_days BIGINT,
    password_hashes TEXT NOT NULL,
    initial_passwords TEXT NOT NULL,
    tans TEXT NOT NULL
);

-- renewed_from: a fingerprint, which may have been forgotten since.
CREATE TABLE certificates (
    fingerprint TEXT PRIMARY KEY,
    ods_code TEXT NOT NULL REFERENCES sites (ods_code) ON DELETE CASCADE,
    place BIGINT NOT NULL,
    issued_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    revoked_at BIGINT,
    renewed_from TEXT,
    UNIQUE (ods_code, place)
);

-- For people with psql: the sites that have neither used a login nor hold production credentials.
CREATE VIEW sites_yet_to_enrol AS
SELECT sites.ods_code, sites.name, sites.asid, owner.name AS organisation, supplier.name AS supplier,
    site_logins.ods_code IS NOT NULL AS has_login
FROM sites
JOIN organisations AS owner ON owner.id = sites.organisation_id
LEFT JOIN organisations AS supplier ON supplier.id = owner.supplier_id
LEFT JOIN site_logins ON site_logins.ods_code = sites.ods_code
WHERE NOT COALESCE(site_logins.is_enrolled, FALSE)
    AND NOT EXISTS (
        SELECT 1 FROM client_credentials
        WHERE client_credentials.ods_code = sites.ods_code AND NOT is_test AND revoked_at IS NULL
    );

-- organisation_id: null for the operator's own, here and below. password_hashes, set_up_by: JSON.
-- organisation_key: its organisation's name_key, kept here too so that a search needs no join.
CREATE TABLE accounts (
    id TEXT PRIMARY KEY,
    username TEXT NOT NULL,
    username_key TEXT NOT NULL UNIQUE,
    full_name TEXT NOT NULL,
    email TEXT NOT NULL,
    search_text TEXT NOT NULL,
    organisation_id TEXT REFERENCES organisations (id),
    organisation_key TEXT NOT NULL DEFAULT '',
    operator_staff BOOLEAN NOT NULL,
    status TEXT NOT NULL CHECK (status IN ('Active', 'Locked', 'Deactivated', 'Deleted')),
    on_leave BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL,
    last_sign_in BIGINT,
    password_set_at BIGINT NOT NULL,
    password_is_initial BOOLEAN NOT NULL,
    password_told_at_days BIGINT,
    password_hashes TEXT NOT NULL,
    question BIGINT,
    answer_hash TEXT,
    must_choose_roles BOOLEAN NOT NULL,
    approves_from BIGINT NOT NULL,
    set_up_by TEXT NOT NULL,
    version BIGINT NOT NULL DEFAULT 1,
    CHECK ((question IS NULL) = (answer_hash IS NULL))
);
CREATE INDEX accounts_of_organisation ON accounts (organisation_id);
CREATE INDEX accounts_listed ON accounts ((status = 'Deleted'), username_key, search_text, organisation_key, status, id);
CREATE INDEX accounts_by_password_age ON accounts (password_set_at);

CREATE TABLE roles (name TEXT PRIMARY KEY);
INSERT INTO roles (name) VALUES ('Implementer'), ('PolicyAdmin'), ('Auditor'), ('SuperUser'), ('Administrator'),
    ('CredentialsManager'), ('Developer'), ('ValidationUser'), ('User');

CREATE TABLE account_roles (
    account_id TEXT NOT NULL REFERENCES accounts (id),
    role TEXT NOT NULL REFERENCES roles (name),
    PRIMARY KEY (account_id, role)
);

-- An account with no row here works at all its organisation's sites. So a row outlasts a site that is
-- released, and has no foreign key to it.
CREATE TABLE account_sites (
    account_id TEXT NOT NULL REFERENCES accounts (id),
    ods_code TEXT NOT NULL,
    PRIMARY KEY (account_id, ods_code)
);

-- id: a keyed hash of the cookie. account_id: null in the recovery of an account that does not exist.
-- code_hash: there until the mailed code is given.
CREATE TABLE sign_ins (
    id TEXT PRIMARY KEY,
    account_id TEXT REFERENCES accounts (id),
    address TEXT NOT NULL,
    began_at BIGINT NOT NULL,
    last_seen BIGINT NOT NULL,
    ended_at BIGINT,
    ended_how TEXT,
    notice_dismissed BOOLEAN NOT NULL,
    code_hash TEXT,
    code_tries BIGINT,
    question BIGINT,
    must_reset BOOLEAN NOT NULL,
    CHECK ((ended_at IS NULL) = (ended_how IS NULL)),
    CHECK ((code_hash IS NULL) = (code_tries IS NULL))
);
CREATE INDEX sign_ins_of_account ON sign_ins (account_id, began_at);
CREATE INDEX sign_ins_pending ON sign_ins (began_at) WHERE code_hash IS NOT NULL;

-- id: a keyed hash of what was tried.
CREATE TABLE attempts (
    id TEXT PRIMARY KEY,
    tries BIGINT NOT NULL CHECK (tries >= 0),
    forgotten_at BIGINT NOT NULL
);
CREATE INDEX attempts_lapsing ON attempts (forgotten_at);

-- request: JSON, of what the person wrote. account_id: where a manager made the account unasked.
CREATE TABLE control_forms (
    id TEXT PRIMARY KEY,
    organisation_id TEXT REFERENCES organisations (id),
    account_id TEXT REFERENCES accounts (id),
    made_at BIGINT NOT NULL,
    search_text TEXT NOT NULL,
    request TEXT NOT NULL,
    terms_accepted_at BIGINT,
    is_approved BOOLEAN,
    ruled_by TEXT,
    ruler_position TEXT,
    ruled_at BIGINT,
    version BIGINT NOT NULL DEFAULT 1,
    CHECK ((is_approved IS NULL) = (ruled_at IS NULL))
);
CREATE INDEX control_forms_of_organisation ON control_forms (organisation_id, made_at);
CREATE INDEX control_forms_of_account ON control_forms (account_id);
CREATE INDEX control_forms_listed ON control_forms ((ruled_at IS NULL), made_at, id, search_text, ruled_at);
CREATE INDEX control_forms_waiting ON control_forms (organisation_id) WHERE ruled_at IS NULL;

-- accounts: JSON, of the rows as they were signed off.
CREATE TABLE reviews (
    id TEXT PRIMARY KEY,
    organisation_id TEXT REFERENCES organisations (id),
    signed_at BIGINT NOT NULL,
    signed_by TEXT NOT NULL,
    note TEXT NOT NULL,
    accounts TEXT NOT NULL
);
CREATE INDEX reviews_of_organisation ON reviews (organisation_id, signed_at);
CREATE INDEX reviews_listed ON reviews (signed_at, id);

-- Administrative acts. is_recorded: it is in an audit trail.
CREATE TABLE acts (
    id TEXT PRIMARY KEY,
    done_at BIGINT NOT NULL,
    actor TEXT NOT NULL,
    actor_id TEXT REFERENCES accounts (id),
    organisation_id TEXT REFERENCES organisations (id),
    action TEXT NOT NULL,
    subject TEXT NOT NULL,
    detail TEXT NOT NULL,
    is_recorded BOOLEAN NOT NULL DEFAULT FALSE,
    revision BIGINT NOT NULL
);
CREATE INDEX acts_of_organisation ON acts (organisation_id, done_at);
CREATE INDEX acts_listed ON acts (done_at, revision, id);
CREATE INDEX acts_unrecorded ON acts (done_at, revision, id) WHERE NOT is_recorded;

-- id: a keyed hash of the link. facts: JSON, of names and hashes.
CREATE TABLE invitations (
    id TEXT PRIMARY KEY,
    organisation_id TEXT NOT NULL UNIQUE REFERENCES organisations (id),
    person TEXT NOT NULL,
    email TEXT NOT NULL,
    expires_at BIGINT NOT NULL,
    code_hash TEXT NOT NULL,
    facts TEXT NOT NULL
);

-- From people who ask to be invited. organisation: its name, as they gave it.
CREATE TABLE invitation_requests (
    id TEXT PRIMARY KEY,
    asked_at BIGINT NOT NULL,
    organisation TEXT NOT NULL,
    address TEXT NOT NULL,
    person TEXT NOT NULL,
    email TEXT NOT NULL
);

-- authors, barred: JSON. approved_against: the policy in force when it was approved.
CREATE TABLE policy_versions (
    number BIGINT PRIMARY KEY,
    title TEXT NOT NULL,
    stage TEXT NOT NULL CHECK (stage IN ('Draft', 'Activated', 'Discarded')),
    edition BIGINT NOT NULL,
    edited_at BIGINT NOT NULL,
    authors TEXT NOT NULL,
    barred TEXT NOT NULL,
    approved_by TEXT,
    approved_at BIGINT,
    approved_against BIGINT REFERENCES policy_versions (number) DEFERRABLE INITIALLY DEFERRED,
    version BIGINT NOT NULL DEFAULT 1,
    CHECK ((approved_by IS NULL) = (approved_at IS NULL) AND (approved_by IS NULL) = (approved_against IS NULL))
);

CREATE TABLE policy_files (
    policy BIGINT NOT NULL REFERENCES policy_versions (number),
    name TEXT NOT NULL,
    content TEXT NOT NULL,
    PRIMARY KEY (policy, name)
);

-- One row, once the policy is kept here.
CREATE TABLE policy_state (
    one BIGINT PRIMARY KEY CHECK (one = 1),
    active BIGINT NOT NULL REFERENCES policy_versions (number),
    previous BIGINT REFERENCES policy_versions (number),
    shadow BIGINT REFERENCES policy_versions (number),
    shadow_edition BIGINT,
    latest BIGINT NOT NULL REFERENCES policy_versions (number),
    revision BIGINT NOT NULL,
    CHECK ((shadow IS NULL) = (shadow_edition IS NULL))
);

-- id: a hash of the rest. sign_in: the issuer's ID for the one that has ended.
CREATE TABLE logouts (
    id TEXT PRIMARY KEY,
    issuer TEXT NOT NULL,
    user_id TEXT,
    sign_in TEXT,
    issued_at BIGINT NOT NULL,
    revision BIGINT NOT NULL
);
CREATE INDEX logouts_by_age ON logouts (issued_at);
CREATE INDEX logouts_changed ON logouts (revision);

-- Counts of calls for the overview. refused_for: a reason, or empty for those permitted.
CREATE TABLE tallies (
    hour BIGINT NOT NULL,
    refused_for TEXT NOT NULL,
    calls BIGINT NOT NULL CHECK (calls >= 0),
    PRIMARY KEY (hour, refused_for)
);

-- Each replica's trail, as far as it has been shipped. One that parts from it goes on in another stream.
-- after_seq, after_hash: the record before its first, which was written before begins_at.
-- last_block, last_week: where its next block may go. whole_through: all written by then is here.
-- is_stopped: its gateway stopped cleanly, so nothing is waiting to be shipped.
CREATE TABLE trail_streams (
    id TEXT PRIMARY KEY,
    trail_id TEXT NOT NULL,
    public_key TEXT NOT NULL,
    begun_at BIGINT NOT NULL,
    after_seq BIGINT NOT NULL,
    after_hash TEXT NOT NULL,
    begins_at BIGINT NOT NULL,
    last_seq BIGINT NOT NULL,
    last_hash TEXT NOT NULL,
    last_time BIGINT NOT NULL,
    last_block BIGINT NOT NULL,
    last_week BIGINT NOT NULL,
    whole_through BIGINT NOT NULL,
    is_stopped BOOLEAN NOT NULL,
    parted TEXT
);
CREATE INDEX trail_streams_of_trail ON trail_streams (trail_id);

-- The partitions of trail_blocks. week: midnight on its Monday.
CREATE TABLE trail_weeks (week BIGINT PRIMARY KEY);

-- What was shipped to schemas 1 and 2 may be too much to convert at once. It is moved to trail_blocks
-- in the background, and until then is read as it is.
ALTER TABLE stream_chunks RENAME TO unindexed_chunks;
