//! PostgreSQL, also behind PgBouncer in transaction mode. So nothing outlasts a transaction: no setting,
//! lock or named statement.

use std::time::Duration;

use sqlx::encode::IsNull;
use sqlx::error::BoxDynError;
use sqlx::postgres::types::Oid;
use sqlx::postgres::{PgArgumentBuffer, PgConnectOptions, PgPoolOptions, PgRow, PgTypeInfo};
use sqlx::{
    AssertSqlSafe, ConnectOptions, Encode, PgConnection, PgPool, Postgres, Row as _, Type, TypeInfo, ValueRef,
};

use super::{CONNECTIONS, Mode, Row, Value, rows_of, without_nul};

/// A null of whatever type its place in the statement has.
struct Untyped;

pub(super) async fn connect(url: &str) -> sqlx::Result<PgPool> {
    // PgBouncer refuses this start-up parameter, and no column is a float.
    let mut options = url.parse::<PgConnectOptions>()?.extra_float_digits(None).disable_statement_logging();
    if let Some(pem) = authority_within(url) {
        options = options.ssl_root_cert_from_pem(pem.into_bytes());
    }
    PgPoolOptions::new()
        .max_connections(CONNECTIONS)
        .acquire_timeout(Duration::from_secs(5))
        // So that a name which has moved to a new primary is followed, though the old one still answers.
        .max_lifetime(Duration::from_secs(60))
        .connect_with(options)
        .await
}

/// Where `sslrootcert` is the certificates themselves, which sqlx would take for a file's name.
fn authority_within(url: &str) -> Option<String> {
    let url = url::Url::parse(url).ok()?;
    let found =
        url.query_pairs().find(|(name, value)| name == "sslrootcert" && value.starts_with("-----BEGIN"));
    found.map(|(_, pem)| pem.into_owned())
}

pub(super) fn begin(mode: Mode) -> String {
    let isolation = if mode == Mode::Read { "REPEATABLE READ READ ONLY" } else { "READ COMMITTED" };
    // A replica that freezes must not keep the others' turn for ever. To compile a query costs more than it saves.
    format!(
        "BEGIN ISOLATION LEVEL {isolation}; SET LOCAL idle_in_transaction_session_timeout = '20s'; \
         SET LOCAL lock_timeout = '60s'; SET LOCAL client_min_messages = warning; SET LOCAL jit = off"
    )
}

pub(super) async fn run(
    connection: &mut PgConnection,
    statement: &str,
    values: &[Value],
) -> sqlx::Result<Vec<Row>> {
    let query = sqlx::query(AssertSqlSafe(statement)).persistent(false);
    let query = values.iter().fold(query, |query, value| match value {
        Value::Null => query.bind(Untyped),
        Value::Flag(flag) => query.bind(flag),
        Value::Number(number) => query.bind(number),
        Value::Text(text) => query.bind(without_nul(text)),
        Value::Bytes(bytes) => query.bind(bytes),
        Value::Texts(texts) => query.bind(texts.iter().map(|text| without_nul(text)).collect::<Vec<_>>()),
        Value::Keys(keys) => query.bind(keys),
    });
    rows_of(&query.fetch_all(connection).await?, value_at)
}

fn value_at(row: &PgRow, place: usize) -> sqlx::Result<Value> {
    let raw = row.try_get_raw(place)?;
    Ok(match raw.type_info().name() {
        _ if raw.is_null() => Value::Null,
        "BOOL" => Value::Flag(row.try_get(place)?),
        "INT8" => Value::Number(row.try_get(place)?),
        "INT4" => Value::Number(row.try_get::<i32, _>(place)?.into()),
        "BYTEA" => Value::Bytes(row.try_get(place)?),
        "INT4[]" => Value::Keys(row.try_get(place)?),
        _ => Value::Text(row.try_get(place)?),
    })
}

impl Type<Postgres> for Untyped {
    fn type_info() -> PgTypeInfo {
        PgTypeInfo::with_oid(Oid(0))
    }
}

impl Encode<'_, Postgres> for Untyped {
    fn encode_by_ref(&self, _: &mut PgArgumentBuffer) -> Result<IsNull, BoxDynError> {
        Ok(IsNull::Yes)
    }
}
