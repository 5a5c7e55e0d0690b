-- Sessions, and the NHS API platform's tokens that they hold. Times are in milliseconds.
-- Neither table is in a backup: a restore would bring back sessions that had since been ended.

-- session_id: a hash of the token. family: shared by a user session and the batches that it opened.
-- sign_in, issued_at: what a logout names. system_proof: the client ID or certificate that opened it.
-- wrapped_key: the key to the family's grants, sealed under one that only the token yields.
-- ended_revision: by which replicas hear of its end. unrecorded: 1 until that end is in a trail.
CREATE TABLE sessions (
    session_id TEXT PRIMARY KEY,
    family TEXT NOT NULL,
    purpose TEXT NOT NULL CHECK (purpose IN ('user', 'batch')),
    issuer TEXT NOT NULL,
    user_id TEXT NOT NULL,
    sign_in TEXT NOT NULL,
    issued_at BIGINT NOT NULL,
    organisation TEXT NOT NULL,
    system TEXT NOT NULL,
    system_proof TEXT NOT NULL,
    opened_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    last_used_at BIGINT NOT NULL,
    wrapped_key TEXT NOT NULL,
    holder TEXT NOT NULL,
    ended_because TEXT NOT NULL DEFAULT '',
    ended_at BIGINT NOT NULL DEFAULT 0,
    ended_revision BIGINT NOT NULL DEFAULT 0,
    unrecorded BIGINT NOT NULL DEFAULT 0
);
CREATE INDEX sessions_by_family ON sessions (family);
CREATE INDEX sessions_by_user ON sessions (user_id);
CREATE INDEX sessions_by_sign_in ON sessions (sign_in);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
CREATE INDEX sessions_by_ending ON sessions (ended_revision);
CREATE INDEX sessions_unrecorded ON sessions (unrecorded);

-- version: rises with each renewal. leased_until: while one replica renews it, the others wait.
CREATE TABLE session_grants (
    family TEXT NOT NULL,
    application TEXT NOT NULL,
    sealed TEXT NOT NULL,
    version BIGINT NOT NULL DEFAULT 0,
    leased_until BIGINT NOT NULL DEFAULT 0,
    PRIMARY KEY (family, application)
);
