//! The database. Each thing is a JSON document beside the few keys by which it is found.

use nrd_clock::{Clock, Time};
use serde::Serialize;
use serde::de::DeserializeOwned;

pub(crate) use crate::database::Tx;
use crate::database::{Columns, Database, Mode, Row, Value, columns, values};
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
    pub(crate) database: Database,
}

impl Store {
    pub(crate) async fn open(settings: &Settings, clock: Clock) -> Result<Self, Error> {
        let database = Database::connect(settings, clock).await?;
        let mut turn = database.begin(Mode::WriteInTurn).await?;
        schema::migrate(&mut turn).await?;
        turn.commit().await.map(|()| Self { database })
    }

    pub(crate) async fn read(&self) -> Result<Tx, Error> {
        self.database.begin(Mode::Read).await
    }

    pub(crate) async fn write(&self) -> Result<Tx, Error> {
        const NEXT: &str = "UPDATE counters SET value = value + 1 WHERE name = 'revision' RETURNING value";
        let mut tx = self.database.begin(Mode::WriteInTurn).await?;
        tx.revision = tx.one(NEXT, &[]).await?.unwrap_or_default();
        Ok(tx)
    }

    pub(crate) async fn write_own(&self) -> Result<Tx, Error> {
        self.database.begin(Mode::WriteOwn).await
    }
}

impl Tx {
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
        Ok(self.one("SELECT value FROM counters WHERE name = 'revision'", &[]).await?.unwrap_or_default())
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
        const REPLACE: &str = "ON CONFLICT (id) DO UPDATE SET name = excluded.name, owner = excluded.owner, \
             at = excluded.at, revision = excluded.revision, body = excluded.body";
        let row = |Raw { id, name, owner, at, body }: &Raw| -> Columns {
            columns![id: id, name: Value::unless_empty(name), owner: owner, at: *at, revision: self.revision, body: body]
        };
        self.insert(table, rows.iter().map(row).collect(), REPLACE).await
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
            "SELECT id, name, owner, at, body FROM {table} \
             WHERE {of_owner} AND id > $2 AND at >= $3 ORDER BY id LIMIT {limit}"
        );
        let rows = self.run(&statement, &values![owner.unwrap_or_default(), after, since]).await?;
        let raw = |row: &Row| {
            Ok(Raw {
                id: row.get("id")?,
                name: row.or_empty("name")?,
                owner: row.get("owner")?,
                at: row.get("at")?,
                body: row.get("body")?,
            })
        };
        rows.iter().map(raw).collect()
    }

    pub(crate) async fn remove<T: Stored>(&mut self, id: &str) -> Result<(), Error> {
        self.run(&format!("DELETE FROM {} WHERE id = $1", T::TABLE), &values![id]).await.map(drop)
    }

    pub(crate) async fn remove_before<T: Stored>(&mut self, time: Time) -> Result<(), Error> {
        self.run(&format!("DELETE FROM {} WHERE at < $1", T::TABLE), &values![time]).await.map(drop)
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
        self.run(&statement, &values![text, number]).await?.iter().map(|row| row.json("body")).collect()
    }
}
