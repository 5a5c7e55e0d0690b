//! The database. Each thing is a JSON document beside the few keys by which it is found.
//!
//! Writes take turns, across all replicas. They are rare, and it makes "read it, check it, change
//! it" safe everywhere without a thought for isolation levels.

use std::os::unix::fs::OpenOptionsExt;
use std::sync::Arc;
use std::time::Duration;

use nrd_clock::{Clock, Time};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::Serialize;
use serde::de::DeserializeOwned;
use sqlx::any::{AnyPoolOptions, AnyRow};
use sqlx::{Any, AnyPool, AssertSqlSafe, Executor, Row, Transaction};
use tokio::sync::Semaphore;

use crate::{Error, Settings, schema};

pub(crate) trait Stored: Serialize + DeserializeOwned {
    const TABLE: &str;

    fn id(&self) -> String;

    /// Unique, where there is one.
    fn name(&self) -> String {
        String::new()
    }

    fn owner(&self) -> &str {
        ""
    }

    fn at(&self) -> Time {
        Time::default()
    }
}

/// A row of any table.
#[derive(Serialize, serde::Deserialize)]
pub(crate) struct Raw {
    pub(crate) id: String,
    pub(crate) name: String,
    pub(crate) owner: String,
    pub(crate) at: i64,
    pub(crate) body: String,
}

pub(crate) struct Store {
    pool: AnyPool,
    clock: Clock,
    /// Writers that wait for their turn must leave connections for the rest.
    waiting: Arc<Semaphore>,
    pub(crate) is_postgres: bool,
}

/// Dropping it undoes it.
pub(crate) struct Tx {
    inner: Transaction<'static, Any>,
    pub(crate) revision: i64,
    pub(crate) now: Time,
}

/// The value of a statement's parameter.
#[derive(Clone, Copy)]
pub(crate) enum Bind<'a> {
    Text(&'a str),
    Number(i64),
    Time(Time),
}

const PATH: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');

impl Store {
    pub(crate) async fn open(settings: &Settings, clock: Clock) -> Result<Self, Error> {
        sqlx::any::install_default_drivers();
        let url = match &settings.url {
            Some(url) => url.clone(),
            None => {
                let path = std::path::absolute(settings.data_dir.join("registry.sqlite"))?;
                nrd_audit::create_private_dir(&settings.data_dir)?;
                if !path.exists() {
                    std::fs::OpenOptions::new().create(true).append(true).mode(0o600).open(&path)?;
                }
                format!("sqlite://{}", utf8_percent_encode(&path.to_string_lossy(), PATH))
            }
        };
        let is_postgres = settings.url.is_some();
        let set_up = if is_postgres {
            // A replica that freezes must not keep the others' turn for ever.
            "SET idle_in_transaction_session_timeout = '20s'; SET lock_timeout = '60s'; \
             SET client_min_messages = warning"
        } else {
            "PRAGMA busy_timeout = 60000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL"
        };
        let options = AnyPoolOptions::new()
            .max_connections(8)
            .acquire_timeout(Duration::from_secs(if is_postgres { 5 } else { 60 }));
        let options = options.after_connect(move |connection, _| {
            Box::pin(async move { connection.execute(set_up).await.map(drop) })
        });
        let pool = options
            .connect(&url)
            .await
            .map_err(|error| Error::storage(format_args!("cannot reach it: {error}")))?;
        let store = Self { pool, clock, is_postgres, waiting: Arc::new(Semaphore::new(2)) };
        let mut turn = store.take_turn().await?;
        schema::migrate(&mut turn.inner).await?;
        turn.commit().await.map(|()| store)
    }

    /// Sees the registry as it was at one moment.
    pub(crate) async fn read(&self) -> Result<Tx, Error> {
        self.begin(if self.is_postgres { "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY" } else { "BEGIN" })
            .await
    }

    pub(crate) async fn write(&self) -> Result<Tx, Error> {
        let mut tx = self.take_turn().await?;
        tx.revision = tx
            .inner
            .fetch_one("UPDATE counters SET value = value + 1 WHERE name = 'revision' RETURNING value")
            .await?
            .try_get(0)?;
        Ok(tx)
    }

    /// For rows that only this process ever writes, which need not wait their turn.
    pub(crate) async fn write_own(&self) -> Result<Tx, Error> {
        self.begin(if self.is_postgres { "BEGIN" } else { "BEGIN IMMEDIATE" }).await
    }

    pub(crate) async fn close(&self) {
        drop(tokio::time::timeout(Duration::from_secs(2), self.pool.close()).await);
    }

    async fn take_turn(&self) -> Result<Tx, Error> {
        let place = self.waiting.clone().acquire_owned().await.map_err(Error::storage)?;
        let mut tx = self.write_own().await?;
        if self.is_postgres {
            // In a task of its own, as a wait that is given up still holds its connection.
            let locking = tokio::spawn(async move {
                let lock = tx.inner.execute("SELECT 1 FROM pg_advisory_xact_lock(570572)");
                // Longer than `lock_timeout`, which a server that has vanished does not enforce.
                let locked = tokio::time::timeout(Duration::from_secs(65), lock).await;
                drop(place);
                locked.map_err(Error::storage)?.map(|_| tx).map_err(Error::from)
            });
            tx = locking.await.map_err(Error::storage)??;
        }
        Ok(Tx { now: self.clock.now(), ..tx })
    }

    async fn begin(&self, statement: &'static str) -> Result<Tx, Error> {
        Ok(Tx { inner: self.pool.begin_with(statement).await?, revision: 0, now: self.clock.now() })
    }
}

impl Tx {
    pub(crate) async fn commit(self) -> Result<(), Error> {
        Ok(self.inner.commit().await?)
    }

    /// For tables with columns of their own. Only the program's own text goes into the statement.
    pub(crate) async fn run(&mut self, statement: &str, values: &[Bind<'_>]) -> Result<Vec<AnyRow>, Error> {
        let query = values.iter().fold(sqlx::query(AssertSqlSafe(statement)), |query, value| match *value {
            // PostgreSQL takes no NUL in text.
            Bind::Text(text) => query.bind(text.replace('\0', "\u{fffd}")),
            Bind::Number(number) => query.bind(number),
            Bind::Time(time) => query.bind(time.millis()),
        });
        Ok(query.fetch_all(&mut *self.inner).await?)
    }

    pub(crate) async fn get<T: Stored>(&mut self, id: &str) -> Result<Option<T>, Error> {
        Ok(self.select("id = $1", id, 0).await?.pop())
    }

    /// Something that the caller has named, and may not exist.
    pub(crate) async fn find<T: Stored>(&mut self, id: &str) -> Result<T, Error> {
        self.get(id).await?.ok_or(Error::Forbidden)
    }

    pub(crate) async fn named<T: Stored>(&mut self, name: &str) -> Result<Option<T>, Error> {
        Ok(self.select("name = $1", name, 0).await?.pop())
    }

    /// Oldest first, as are the others. With no owner, everybody's.
    pub(crate) async fn owned_by<T: Stored>(&mut self, owner: Option<&str>) -> Result<Vec<T>, Error> {
        self.since(owner, Time::from_millis(i64::MIN)).await
    }

    pub(crate) async fn since<T: Stored>(
        &mut self,
        owner: Option<&str>,
        since: Time,
    ) -> Result<Vec<T>, Error> {
        self.select(
            if owner.is_some() { "owner = $1 AND at >= $2" } else { "at >= $2" },
            owner.unwrap_or_default(),
            since.millis(),
        )
        .await
    }

    pub(crate) async fn changed_after<T: Stored>(&mut self, revision: i64) -> Result<Vec<T>, Error> {
        self.select("revision > $2", "", revision).await
    }

    /// Of the last write that this transaction can see.
    pub(crate) async fn latest_revision(&mut self) -> Result<i64, Error> {
        Ok(self.inner.fetch_one("SELECT value FROM counters WHERE name = 'revision'").await?.try_get(0)?)
    }

    pub(crate) async fn put<T: Stored>(&mut self, thing: &T) -> Result<(), Error> {
        self.put_all(std::slice::from_ref(thing)).await
    }

    pub(crate) async fn put_all<T: Stored>(&mut self, things: &[T]) -> Result<(), Error> {
        let raw = |thing: &T| {
            Ok(Raw {
                id: thing.id(),
                name: thing.name(),
                owner: thing.owner().to_owned(),
                at: thing.at().millis(),
                body: serde_json::to_string(thing)?,
            })
        };
        self.put_raw(T::TABLE, &things.iter().map(raw).collect::<Result<Vec<_>, Error>>()?).await
    }

    pub(crate) async fn put_raw(&mut self, table: &'static str, rows: &[Raw]) -> Result<(), Error> {
        for rows in rows.chunks(100) {
            let values = (0..rows.len())
                .map(|row| 2 + row * 5)
                .map(|n| format!("(${n}, NULLIF(${}, ''), ${}, ${}, $1, ${})", n + 1, n + 2, n + 3, n + 4));
            let statement = format!(
                "INSERT INTO {table} (id, name, owner, at, revision, body) VALUES {} \
                 ON CONFLICT (id) DO UPDATE SET name = excluded.name, owner = excluded.owner, \
                 at = excluded.at, revision = excluded.revision, body = excluded.body",
                values.collect::<Vec<_>>().join(", ")
            );
            let query = sqlx::query(AssertSqlSafe(statement)).bind(self.revision);
            let query = rows.iter().fold(query, |query, row| {
                query.bind(&row.id).bind(&row.name).bind(&row.owner).bind(row.at).bind(&row.body)
            });
            query.execute(&mut *self.inner).await?;
        }
        Ok(())
    }

    /// Up to `limit` rows in order of `id`, after a given one and from a given time.
    pub(crate) async fn page(
        &mut self,
        table: &'static str,
        owner: Option<&str>,
        after: &str,
        since: i64,
        limit: u32,
    ) -> Result<Vec<Raw>, Error> {
        let of_owner = if owner.is_some() { "owner = $1" } else { "$1 = $1" };
        let statement = format!(
            "SELECT id, COALESCE(name, ''), owner, at, body FROM {table} \
             WHERE {of_owner} AND id > $2 AND at >= $3 ORDER BY id LIMIT {limit}"
        );
        let rows = sqlx::query(AssertSqlSafe(statement))
            .bind(owner.unwrap_or_default())
            .bind(after)
            .bind(since)
            .fetch_all(&mut *self.inner)
            .await?;
        let raw = |row: &AnyRow| {
            Ok(Raw {
                id: row.try_get(0)?,
                name: row.try_get(1)?,
                owner: row.try_get(2)?,
                at: row.try_get(3)?,
                body: row.try_get(4)?,
            })
        };
        rows.iter().map(raw).collect()
    }

    pub(crate) async fn remove<T: Stored>(&mut self, id: &str) -> Result<(), Error> {
        let statement = AssertSqlSafe(format!("DELETE FROM {} WHERE id = $1", T::TABLE));
        Ok(sqlx::query(statement).bind(id).execute(&mut *self.inner).await.map(drop)?)
    }

    pub(crate) async fn remove_before<T: Stored>(&mut self, time: Time) -> Result<(), Error> {
        let statement = AssertSqlSafe(format!("DELETE FROM {} WHERE at < $1", T::TABLE));
        Ok(sqlx::query(statement).bind(time.millis()).execute(&mut *self.inner).await.map(drop)?)
    }

    /// Only the program's own text goes into the statement. Both parameters are always bound.
    async fn select<T: Stored>(
        &mut self,
        condition: &'static str,
        text: &str,
        number: i64,
    ) -> Result<Vec<T>, Error> {
        // PostgreSQL takes no NUL in text, and no key has one.
        if text.contains('\0') {
            return Ok(Vec::new());
        }
        let statement = format!(
            "SELECT body FROM {} WHERE $1 = $1 AND $2 = $2 AND {condition} ORDER BY at, revision, id",
            T::TABLE
        );
        let rows =
            sqlx::query(AssertSqlSafe(statement)).bind(text).bind(number).fetch_all(&mut *self.inner).await?;
        rows.iter().map(|row| Ok(serde_json::from_str(&row.try_get::<String, _>(0)?)?)).collect()
    }
}
