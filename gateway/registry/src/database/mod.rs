//! Transactions on SQLite or PostgreSQL. Only the program's own text ever goes into a statement.
//!
//! Writes take turns, across all replicas. They are rare, and it makes "read it, check it, change
//! it" safe everywhere without a thought for isolation levels.

mod postgres;
mod sqlite;
mod value;

use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::time::Duration;

use nrd_clock::{Clock, Time};
use sqlx::{AssertSqlSafe, Column, PgPool, Postgres, Sqlite, SqlitePool, Transaction};
use tokio::sync::Semaphore;

pub(crate) use self::value::{Columns, FromValue, Row, Value, columns, values};
use crate::error::database_words;
use crate::{Error, Settings};

pub(crate) struct Database {
    pool: Pool,
    clock: Clock,
    /// Writers that wait for their turn must leave connections for the rest.
    waiting: Arc<Semaphore>,
    /// How many administrative acts this process has begun.
    pub(crate) acts: Arc<AtomicU64>,
}

enum Pool {
    Postgres(PgPool),
    Sqlite(SqlitePool),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Sees the database as it was at one moment.
    Read,
    /// For rows that need not wait their turn: only this process writes them, or the statement checks them.
    WriteOwn,
    WriteInTurn,
}

/// Dropping it undoes it.
pub(crate) struct Tx {
    inner: Inner,
    /// The one that it makes, if it writes in turn, and otherwise the latest that it sees.
    pub(crate) revision: i64,
    pub(crate) now: Time,
    pub(crate) acts: Arc<AtomicU64>,
}

enum Inner {
    Postgres(Transaction<'static, Postgres>),
    Sqlite(Transaction<'static, Sqlite>),
}

const CONNECTIONS: u32 = 8;
const ROWS_AT_ONCE: usize = 100;

impl Database {
    pub(crate) async fn connect(settings: &Settings, clock: Clock) -> Result<Self, Error> {
        let pool = match &settings.url {
            Some(url) => postgres::connect(url).await.map(Pool::Postgres),
            None => {
                sqlite::create(&settings.sqlite_file())?;
                sqlite::connect(&settings.sqlite_file()).await.map(Pool::Sqlite)
            }
        };
        let pool = pool.map_err(|error| {
            let cause =
                database_words(&error).map_or_else(|| nrd_outbound::root_cause(&error), str::to_owned);
            Error::storage(format_args!("cannot reach it: {cause}"))
        })?;
        Ok(Self { pool, clock, waiting: Arc::new(Semaphore::new(2)), acts: Arc::default() })
    }

    pub(crate) fn is_postgres(&self) -> bool {
        matches!(self.pool, Pool::Postgres(_))
    }

    pub(crate) async fn begin(&self, mode: Mode) -> Result<Tx, Error> {
        let place = match mode {
            Mode::WriteInTurn => Some(self.waiting.clone().acquire_owned().await.map_err(Error::storage)?),
            _ => None,
        };
        let inner = match &self.pool {
            Pool::Postgres(pool) => {
                Inner::Postgres(pool.begin_with(AssertSqlSafe(postgres::begin(mode))).await?)
            }
            Pool::Sqlite(pool) => Inner::Sqlite(pool.begin_with(sqlite::begin(mode)).await?),
        };
        let mut tx = Tx { inner, revision: 0, now: Time::default(), acts: self.acts.clone() };
        if let Some(place) = place.filter(|_| self.is_postgres()) {
            // In a task of its own, as a wait that is given up still holds its connection.
            let locking = tokio::spawn(async move {
                let lock = tx.script("SELECT 1 FROM pg_advisory_xact_lock(570572)");
                // Longer than `lock_timeout`, which a server that has vanished does not enforce.
                let locked = tokio::time::timeout(Duration::from_secs(65), lock).await;
                drop(place);
                locked.map_err(Error::storage)?.map(|()| tx)
            });
            tx = locking.await.map_err(Error::storage)??;
        }
        Ok(Tx { now: self.clock.now(), ..tx })
    }

    pub(crate) async fn close(&self) {
        let closing = async {
            match &self.pool {
                Pool::Postgres(pool) => pool.close().await,
                Pool::Sqlite(pool) => pool.close().await,
            }
        };
        drop(tokio::time::timeout(Duration::from_secs(2), closing).await);
    }
}

impl Tx {
    pub(crate) fn is_postgres(&self) -> bool {
        matches!(self.inner, Inner::Postgres(_))
    }

    pub(crate) async fn commit(self) -> Result<(), Error> {
        Ok(match self.inner {
            Inner::Postgres(inner) => inner.commit().await,
            Inner::Sqlite(inner) => inner.commit().await,
        }?)
    }

    pub(crate) async fn run(&mut self, statement: &str, values: &[Value]) -> Result<Vec<Row>, Error> {
        Ok(match &mut self.inner {
            Inner::Postgres(inner) => postgres::run(inner, statement, values).await,
            Inner::Sqlite(inner) => sqlite::run(inner, statement, values).await,
        }?)
    }

    /// Several statements, with no parameters.
    pub(crate) async fn script(&mut self, statements: &str) -> Result<(), Error> {
        let script = sqlx::raw_sql(AssertSqlSafe(statements));
        Ok(match &mut self.inner {
            Inner::Postgres(inner) => script.execute(&mut **inner).await.map(drop),
            Inner::Sqlite(inner) => script.execute(&mut **inner).await.map(drop),
        }?)
    }

    /// The first column of every row.
    pub(crate) async fn column<T: FromValue>(
        &mut self,
        statement: &str,
        values: &[Value],
    ) -> Result<Vec<T>, Error> {
        self.run(statement, values).await?.iter().map(Row::first).collect()
    }

    /// The first column of the first row, unless there is none or it is null.
    pub(crate) async fn one<T: FromValue>(
        &mut self,
        statement: &str,
        values: &[Value],
    ) -> Result<Option<T>, Error> {
        self.run(statement, values).await?.first().map_or(Ok(None), Row::first)
    }

    pub(crate) async fn any(&mut self, statement: &str, values: &[Value]) -> Result<bool, Error> {
        Ok(!self.run(statement, values).await?.is_empty())
    }

    /// The rows all have the same columns. `ending` follows the values, as `ON CONFLICT` does.
    pub(crate) async fn insert<N: AsRef<str>>(
        &mut self,
        table: &str,
        rows: Vec<Vec<(N, Value)>>,
        ending: &str,
    ) -> Result<(), Error> {
        let Some(first) = rows.first() else { return Ok(()) };
        let names = first.iter().map(|(name, _)| name.as_ref()).collect::<Vec<_>>().join(", ");
        let (width, mut rows) = (first.len(), rows.into_iter());
        while rows.len() > 0 {
            let values: Vec<Value> =
                rows.by_ref().take(ROWS_AT_ONCE).flatten().map(|(_, value)| value).collect();
            // SQLite takes time that goes as the square of the number of numbered parameters.
            let place =
                |number: usize| if self.is_postgres() { format!("${number}") } else { "?".to_owned() };
            let places: Vec<String> = (1..=values.len()).map(place).collect();
            let tuples: Vec<String> =
                places.chunks(width.max(1)).map(|row| format!("({})", row.join(", "))).collect();
            self.run(
                &format!("INSERT INTO {table} ({names}) VALUES {} {ending}", tuples.join(", ")),
                &values,
            )
            .await?;
        }
        Ok(())
    }
}

fn rows_of<R: sqlx::Row>(
    rows: &[R],
    value_at: fn(&R, usize) -> sqlx::Result<Value>,
) -> sqlx::Result<Vec<Row>> {
    let columns = rows.first().map(R::columns).unwrap_or_default();
    let names: Arc<[String]> = columns.iter().map(|column| column.name().to_owned()).collect();
    let read = |row: &R| {
        let values = (0..names.len()).map(|place| value_at(row, place)).collect::<sqlx::Result<_>>()?;
        Ok(Row { names: names.clone(), values })
    };
    rows.iter().map(read).collect()
}

/// PostgreSQL takes no NUL in text, and a registry must be able to move there.
fn without_nul(text: &str) -> String {
    text.replace('\0', "\u{fffd}")
}
