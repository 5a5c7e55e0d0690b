//! SQLite, in a file that only its owner can read.

use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;
use std::time::Duration;

use sqlx::sqlite::{
    SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions, SqliteRow, SqliteSynchronous,
};
use sqlx::{
    AssertSqlSafe, Column, ConnectOptions, Row as _, SqliteConnection, SqlitePool, TypeInfo, ValueRef,
};

use super::{CONNECTIONS, Mode, Row, Value, rows_of, without_nul};
use crate::Error;

const PATIENCE: Duration = Duration::from_secs(60);

pub(super) fn create(path: &Path) -> Result<(), Error> {
    path.parent().map_or(Ok(()), nrd_audit::create_private_dir)?;
    if !path.exists() {
        std::fs::OpenOptions::new().create(true).append(true).mode(0o600).open(path)?;
    }
    Ok(())
}

pub(super) async fn connect(path: &Path) -> sqlx::Result<SqlitePool> {
    let options = SqliteConnectOptions::new()
        .filename(std::path::absolute(path)?)
        .busy_timeout(PATIENCE)
        .journal_mode(SqliteJournalMode::Wal)
        .synchronous(SqliteSynchronous::Full)
        .foreign_keys(true)
        .disable_statement_logging();
    SqlitePoolOptions::new()
        .max_connections(CONNECTIONS)
        .acquire_timeout(PATIENCE)
        .connect_with(options)
        .await
}

pub(super) fn begin(mode: Mode) -> &'static str {
    if mode == Mode::Read { "BEGIN" } else { "BEGIN IMMEDIATE" }
}

pub(super) async fn run(
    connection: &mut SqliteConnection,
    statement: &str,
    values: &[Value],
) -> sqlx::Result<Vec<Row>> {
    let query = sqlx::query(AssertSqlSafe(translated(statement))).persistent(false);
    let query = values.iter().fold(query, |query, value| match value {
        Value::Null => query.bind(None::<i64>),
        Value::Flag(flag) => query.bind(flag),
        Value::Number(number) => query.bind(number),
        Value::Text(text) => query.bind(without_nul(text)),
        Value::Bytes(bytes) => query.bind(bytes),
        Value::Texts(texts) => query.bind(serde_json::json!(texts).to_string()),
        Value::Keys(keys) => query.bind(serde_json::json!(keys).to_string()),
    });
    rows_of(&query.fetch_all(connection).await?, value_at)
}

/// Statements are written for PostgreSQL. These are the two things that SQLite spells otherwise.
fn translated(statement: &str) -> String {
    let mut pieces = statement.split("= ANY(");
    let start = pieces.next().unwrap_or_default().to_owned();
    let lists = pieces.map(|rest| format!("IN (SELECT value FROM json_each({}", rest.replacen(')', "))", 1)));
    lists.fold(start, |all, piece| all + &piece).replace("strpos(", "instr(")
}

fn value_at(row: &SqliteRow, place: usize) -> sqlx::Result<Value> {
    let raw = row.try_get_raw(place)?;
    Ok(match (row.column(place).type_info().name(), raw.type_info().name()) {
        _ if raw.is_null() => Value::Null,
        ("BOOLEAN", _) => Value::Flag(row.try_get(place)?),
        (_, "INTEGER") => Value::Number(row.try_get(place)?),
        (_, "BLOB") => Value::Bytes(row.try_get(place)?),
        _ => Value::Text(row.try_get(place)?),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_and_a_search_are_spelt_as_sqlite_has_them() {
        assert_eq!(
            translated("WHERE (a = ANY($1) OR b = ANY($12)) AND strpos(c, $2) > 0"),
            "WHERE (a IN (SELECT value FROM json_each($1)) OR b IN (SELECT value FROM json_each($12))) \
             AND instr(c, $2) > 0"
        );
    }
}
