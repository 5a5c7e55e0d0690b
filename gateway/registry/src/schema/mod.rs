//! The registry's tables, and the migrations that make them. A released migration is never edited.

mod documents;
mod for_the_portal;
#[cfg(test)]
mod tests;
mod to_relations;

use crate::Error;
use crate::database::{Tx, values};

/// How many migrations there are.
pub(crate) const VERSION: usize = 5;

/// What a backup has, each after those that it refers to, with its primary key. Sessions are left out,
/// as a restore would bring back those that had since been ended.
pub(crate) const COPIED: [(&str, &str); 27] = [
    ("secrets", "name"),
    ("organisations", "id"),
    ("sites", "ods_code"),
    ("released_sites", "ods_code"),
    ("client_credentials", "client_id"),
    ("site_logins", "ods_code"),
    ("certificates", "fingerprint"),
    ("proof_uses", "proof"),
    ("accounts", "id"),
    ("account_roles", "account_id, role"),
    ("account_sites", "account_id, ods_code"),
    ("sign_ins", "id"),
    ("attempts", "id"),
    ("control_forms", "id"),
    ("reviews", "id"),
    ("acts", "id"),
    ("invitations", "id"),
    ("invitation_requests", "id"),
    ("policy_versions", "number"),
    ("policy_files", "policy, name"),
    ("policy_state", "one"),
    ("logouts", "id"),
    ("tallies", "hour, refused_for"),
    ("milestones", "name"),
    ("trail_streams", "id"),
    ("unindexed_chunks", "id"),
    ("trail_blocks", "stream_id, position"),
];

/// The rest, of any schema.
const NOT_COPIED: [&str; 10] = [
    "schema_version",
    "counters",
    "registry",
    "revisions",
    "roles",
    "sessions",
    "session_grants",
    "submissions",
    "held",
    "trail_weeks",
];
const FIRST_TABLES: &str = include_str!("../../migrations/0001_first_tables.sql");
const SESSIONS: &str = include_str!("../../migrations/0002_sessions.sql");
const DRAFT_BASES: &str = include_str!("../../migrations/0005_draft_bases.sql");

/// Those that a backup of this schema has.
pub(crate) fn copied_tables(version: usize) -> Vec<&'static str> {
    if version >= 3 {
        return COPIED.map(|(table, _)| table).into();
    }
    let created = FIRST_TABLES.lines().filter_map(|line| line.strip_prefix("CREATE TABLE "));
    created.filter_map(|rest| rest.split_once(" (id ")).map(|(name, _)| name).collect()
}

/// 0 for an empty database.
pub(crate) async fn version(tx: &mut Tx) -> Result<usize, Error> {
    if !has_table(tx, "schema_version").await? {
        return Ok(0);
    }
    let applied = tx.one("SELECT COUNT(*) FROM schema_version", &[]).await?.unwrap_or_default();
    if applied > VERSION {
        return Err(later_release(applied));
    }
    Ok(applied)
}

pub(crate) fn later_release(version: usize) -> Error {
    Error::storage(format_args!("it has schema {version}, which needs a later release"))
}

/// The caller has the turn to write, so that replicas which start together migrate once.
pub(crate) async fn migrate(tx: &mut Tx, to: usize) -> Result<(), Error> {
    for next in version(tx).await? + 1..=to {
        match next {
            1 => {
                tx.script("CREATE TABLE IF NOT EXISTS schema_version (version BIGINT PRIMARY KEY)").await?;
                tx.script(FIRST_TABLES).await
            }
            2 => tx.script(SESSIONS).await,
            3 => to_relations::migrate(tx).await,
            4 => for_the_portal::migrate(tx).await,
            _ => tx.script(DRAFT_BASES).await,
        }?;
        tx.run("INSERT INTO schema_version (version) VALUES ($1)", &values![next]).await?;
    }
    Ok(())
}

/// Says whether no registry is stored here. The empty tables of one are dropped, and no others.
pub(crate) async fn clear_if_unused(tx: &mut Tx) -> Result<bool, Error> {
    // Another program may have tables named as some of ours are, but not as these.
    if !has_table(tx, "invitation_requests").await? || !has_table(tx, "policy_state").await? {
        return Ok(true);
    }
    let holding = [copied_tables(1), copied_tables(VERSION)].concat();
    for table in &holding {
        if has_table(tx, table).await? && tx.any(&format!("SELECT 1 FROM {table} LIMIT 1"), &[]).await? {
            return Ok(false);
        }
    }
    tx.script("DROP VIEW IF EXISTS sites_yet_to_enrol").await?;
    for table in holding.iter().rev().chain(&NOT_COPIED) {
        tx.script(&format!("DROP TABLE IF EXISTS {table}")).await?;
    }
    Ok(true)
}

pub(crate) async fn has_table(tx: &mut Tx, table: &str) -> Result<bool, Error> {
    // Not `to_regclass`, whose cache need not have seen what was committed while this waited for its turn.
    let statement = if tx.is_postgres() {
        "SELECT 1 FROM pg_tables WHERE tablename = $1 AND schemaname = ANY(current_schemas(FALSE))"
    } else {
        "SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = $1"
    };
    tx.any(statement, &values![table]).await
}
