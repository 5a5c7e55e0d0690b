//! Migration 4: what the portal needs for its forms, lists and queues.

use crate::Error;
use crate::database::{Tx, values};

const TABLES: &str = include_str!("../../migrations/0004_portal_jobs.sql");

/// An upload was an act for every 500 sites, each with `CODE=ASID` for its own.
const SUM_UP_UPLOADS: &str = "\
    INSERT INTO acts (id, done_at, actor, actor_id, organisation_id, action, subject, detail, is_recorded, revision) \
    SELECT 'upload-' || MIN(id), done_at, actor, MIN(actor_id), MIN(organisation_id), action, \
        CAST(SUM(length(detail) - length(replace(detail, '=', ''))) AS TEXT) || ' sites' \
            || substr(MIN(subject), strpos(MIN(subject), ' from ')), \
        '', TRUE, MIN(revision) \
    FROM acts WHERE action = 'sites provisioned' GROUP BY done_at, actor, action \
    HAVING SUM(length(detail) - length(replace(detail, '=', ''))) > 20";
const MARK_THEIR_PARTS: &str = "\
    UPDATE acts SET part_of = whole.id \
    FROM (SELECT id, done_at, actor FROM acts WHERE id LIKE 'upload-%') AS whole \
    WHERE acts.action = 'sites provisioned' AND acts.done_at = whole.done_at AND acts.actor = whole.actor \
        AND acts.id <> whole.id";
/// Only a registry that has been used has a fingerprint.
const NOTE_THE_UPGRADE: &str = "\
    INSERT INTO milestones (name, reached_at) \
    SELECT 'refusals name their pharmacy', $1 FROM secrets WHERE name = 'fingerprint'";

pub(super) async fn migrate(tx: &mut Tx) -> Result<(), Error> {
    if tx.is_postgres() {
        // It will not index a table while checks of rows from earlier in the transaction are waiting.
        tx.script("SET CONSTRAINTS ALL IMMEDIATE").await?;
    }
    tx.script(TABLES).await?;
    let request = if tx.is_postgres() { "CAST(request AS json)" } else { "request" };
    let copy_positions = format!(
        "UPDATE accounts SET position = asked.position FROM ( \
             SELECT lower({request} ->> 'username') AS username, MAX({request} ->> 'position') AS position \
             FROM control_forms WHERE is_approved AND account_id IS NULL GROUP BY 1 \
         ) AS asked WHERE asked.username = username_key"
    );
    for statement in [&copy_positions, SUM_UP_UPLOADS, MARK_THEIR_PARTS] {
        tx.run(statement, &[]).await?;
    }
    tx.run(NOTE_THE_UPGRADE, &values![tx.now]).await.map(drop)
}
