//! Migration 3: from JSON documents to relations, within the caller's one transaction.

use sha2::{Digest, Sha256};

use super::documents::{CONVERSIONS, Conversion, Document, Rows};
use crate::Error;
use crate::database::{Tx, columns, values};
use crate::keys::random_id;

const RELATIONS: &str = include_str!("../../migrations/0003_relational.sql");
const BLOCKS_ON_POSTGRES: &str = include_str!("../../migrations/0003_trail_blocks.postgres.sql");
const BLOCKS_ON_SQLITE: &str = include_str!("../../migrations/0003_trail_blocks.sqlite.sql");

/// What one document could not say by itself.
const FINISH: &str = "\
    UPDATE acts SET is_recorded = FALSE WHERE id IN (SELECT id FROM old_outbox); \
    UPDATE accounts SET organisation_key = name_key FROM organisations WHERE organisations.id = organisation_id; \
    UPDATE sites SET supplier_id = organisations.supplier_id FROM organisations \
        WHERE organisations.id = sites.organisation_id AND organisations.supplier_id IS NOT NULL";

pub(super) async fn migrate(tx: &mut Tx) -> Result<(), Error> {
    // First, because a running replica of the earlier release starts with it, and so waits holding nothing.
    tx.script("ALTER TABLE counters RENAME TO old_counters").await?;
    let old_tables: Vec<&str> = CONVERSIONS.iter().map(|(table, _)| *table).chain(["outbox"]).collect();
    for table in &old_tables {
        tx.script(&format!("ALTER TABLE {table} RENAME TO old_{table}")).await?;
        if tx.is_postgres() {
            tx.script(&format!("ALTER INDEX IF EXISTS {table}_pkey RENAME TO old_{table}_pkey")).await?;
        }
    }
    tx.script(RELATIONS).await?;
    tx.script(if tx.is_postgres() { BLOCKS_ON_POSTGRES } else { BLOCKS_ON_SQLITE }).await?;
    for (table, conversion) in CONVERSIONS {
        convert(tx, table, conversion).await.map_err(|error| {
            let why = if let Error::Storage(why) = &error { why.clone() } else { error.to_string() };
            Error::storage(format_args!("`{table}` cannot be migrated, so nothing has been changed: {why}"))
        })?;
    }
    tx.script(FINISH).await?;
    finish_streams(tx).await?;
    let revision: i64 = tx.one("SELECT MAX(value) FROM old_counters", &[]).await?.unwrap_or_default();
    let id = identity(tx).await?;
    tx.insert("registry", vec![columns![one: 1_i64, id: id, revision: revision]], "").await?;
    for table in old_tables.iter().chain(&["counters"]) {
        tx.script(&format!("DROP TABLE old_{table}")).await?;
    }
    Ok(())
}

async fn convert(tx: &mut Tx, table: &str, conversion: Conversion) -> Result<(), Error> {
    let page = format!("SELECT id, revision, body FROM old_{table} WHERE id > $1 ORDER BY id LIMIT 500");
    let mut after = String::new();
    loop {
        let mut rows = Rows::default();
        let old = tx.run(&page, &values![&after]).await?;
        let Some(last) = old.last() else { return Ok(()) };
        after = last.get("id")?;
        for row in &old {
            let (id, body) = (row.get::<String>("id")?, row.json("body")?);
            conversion(Document { id: &id, revision: row.get("revision")?, body: &body }, &mut rows);
        }
        for (table, rows) in rows.by_table {
            tx.insert(table, rows, "").await?;
        }
    }
}

async fn finish_streams(tx: &mut Tx) -> Result<(), Error> {
    const LATEST: &str = "SELECT MAX(at) FROM unindexed_chunks WHERE owner = $1";
    const LAST: &str =
        "SELECT body FROM unindexed_chunks WHERE owner = $1 AND at = $2 ORDER BY id DESC LIMIT 1";
    const SET: &str = "UPDATE trail_streams SET last_week = $2, is_stopped = $3 WHERE id = $1";
    for stream in tx.column::<String>("SELECT id FROM trail_streams", &[]).await? {
        let latest = tx.one(LATEST, &values![&stream]).await?.unwrap_or_default();
        let last: String = tx.one(LAST, &values![&stream, latest]).await?.unwrap_or_default();
        tx.run(SET, &values![stream, nrd_audit::week_of(latest), nrd_audit::ends_with_stop(last.as_bytes())])
            .await?;
    }
    Ok(())
}

/// From the master key's fingerprint, which never changes, so that a database and an old backup of it agree.
async fn identity(tx: &mut Tx) -> Result<String, Error> {
    let fingerprint: Option<String> =
        tx.one("SELECT value FROM secrets WHERE name = 'fingerprint'", &[]).await?;
    let Some(fingerprint) = fingerprint else { return random_id() };
    Ok(hex::encode(Sha256::digest(fingerprint).get(..10).unwrap_or_default()))
}
