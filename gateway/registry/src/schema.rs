//! The registry's tables, and the migrations that make them.

use crate::Error;
use crate::database::{Tx, values};

/// A released migration is never edited. The schema's version is how many have been applied.
const MIGRATIONS: [&str; 2] =
    [include_str!("../migrations/0001_first_tables.sql"), include_str!("../migrations/0002_sessions.sql")];

pub(crate) const VERSION: usize = MIGRATIONS.len();

/// Every table of the common shape, for copying the registry whole.
pub(crate) fn tables() -> impl Iterator<Item = &'static str> {
    let created =
        MIGRATIONS.into_iter().flat_map(str::lines).filter_map(|line| line.strip_prefix("CREATE TABLE "));
    created.filter_map(|rest| rest.split_once(" (id ")).map(|(name, _)| name)
}

/// The caller holds the write lock, so that replicas which start together migrate once.
pub(crate) async fn migrate(tx: &mut Tx) -> Result<(), Error> {
    tx.script("CREATE TABLE IF NOT EXISTS schema_version (version BIGINT PRIMARY KEY)").await?;
    let applied: usize = tx.one("SELECT COUNT(*) FROM schema_version", &[]).await?.unwrap_or_default();
    if applied > VERSION {
        return Err(Error::storage(format_args!("it has schema {applied}, which needs a later release")));
    }
    for (version, migration) in (1_i64..).zip(MIGRATIONS).skip(applied) {
        tx.script(migration).await?;
        tx.run("INSERT INTO schema_version (version) VALUES ($1)", &values![version]).await?;
    }
    Ok(())
}
