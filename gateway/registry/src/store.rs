//! A database that is known to be this registry.
//!
//! One that has been emptied, replaced or demoted is an outage, and not a registry in which nobody is
//! registered. So every transaction checks, and a gateway remembers which it has used.

use std::path::PathBuf;

use nrd_clock::Clock;

pub(crate) use crate::database::Tx;
use crate::database::{Database, Mode};
use crate::{Error, Settings, schema};

pub(crate) struct Store {
    pub(crate) database: Database,
    id: String,
    memory: Memory,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum IfEmpty {
    Create,
    Fail,
}

/// The file in which a `data_dir` has the ID of the registry that it has used.
pub(crate) struct Memory(PathBuf);

const EMPTY: &str = "the database is empty";
const FOREIGN: &str = "the database holds another registry";

impl Store {
    pub(crate) async fn open(settings: &Settings, clock: Clock, if_empty: IfEmpty) -> Result<Self, Error> {
        let (database, memory) = (Database::connect(settings, clock).await?, Memory::of(settings));
        let mut tx = database.begin(Mode::Read).await?;
        if schema::version(&mut tx).await? < schema::VERSION {
            drop(tx);
            tx = database.begin(Mode::WriteInTurn).await?;
            match schema::version(&mut tx).await? {
                0 if memory.recall()?.is_some() => return Err(memory.at_odds(EMPTY)),
                0 if if_empty == IfEmpty::Fail => return Err(Error::storage(EMPTY)),
                _ => schema::migrate(&mut tx, schema::VERSION).await?,
            }
            tx.make_revision().await?;
        }
        let id: String =
            tx.one("SELECT id FROM registry", &[]).await?.ok_or_else(|| memory.at_odds(EMPTY))?;
        if memory.recall()?.is_some_and(|remembered| remembered != id) {
            return Err(memory.at_odds(FOREIGN));
        }
        tx.commit().await.map(|()| Self { database, id, memory })
    }

    pub(crate) fn remember(&self) -> Result<(), Error> {
        if self.memory.recall()?.is_none() {
            nrd_audit::write_whole(&self.memory.0, format!("{}\n", self.id).as_bytes())?;
        }
        Ok(())
    }

    pub(crate) async fn read(&self) -> Result<Tx, Error> {
        self.begin(Mode::Read).await
    }

    pub(crate) async fn write(&self) -> Result<Tx, Error> {
        let mut tx = self.begin(Mode::WriteInTurn).await?;
        tx.make_revision().await.map(|()| tx)
    }

    pub(crate) async fn write_own(&self) -> Result<Tx, Error> {
        self.begin(Mode::WriteOwn).await
    }

    /// No week is dropped while it lasts. A snapshot from before a drop would lack the week and not know.
    pub(crate) async fn read_trail(&self) -> Result<Tx, Error> {
        let mut tx = self.database.begin(Mode::Read).await?;
        if tx.is_postgres() {
            // Before the first query, which takes the snapshot.
            tx.script("LOCK TABLE trail_streams IN ACCESS SHARE MODE").await?;
        }
        self.checked(tx).await
    }

    async fn begin(&self, mode: Mode) -> Result<Tx, Error> {
        self.checked(self.database.begin(mode).await?).await
    }

    async fn checked(&self, mut tx: Tx) -> Result<Tx, Error> {
        let is_standby = if tx.is_postgres() { "pg_is_in_recovery()" } else { "FALSE" };
        let statement = format!(
            "SELECT id, revision, {is_standby} AS is_standby, \
             (SELECT COUNT(*) FROM schema_version) AS schema FROM registry"
        );
        let rows = tx.run(&statement, &[]).await.or_else(|error| match error {
            Error::Storage(why) if why.contains("\"registry\" does not exist") => Ok(Vec::new()),
            error => Err(error),
        });
        let row = rows?.pop().ok_or_else(|| Error::storage(EMPTY))?;
        if row.get::<String>("id")? != self.id {
            return Err(Error::storage(FOREIGN));
        }
        if row.get("is_standby")? {
            return Err(Error::storage("the database is a standby, which may lack the latest changes"));
        }
        if row.get::<usize>("schema")? > schema::VERSION {
            return Err(schema::later_release(row.get("schema")?));
        }
        tx.revision = row.get("revision")?;
        Ok(tx)
    }
}

impl Memory {
    /// One for each kind of database, so that a gateway can leave an unused SQLite for a new PostgreSQL.
    pub(crate) fn of(settings: &Settings) -> Self {
        let name = if settings.url.is_some() { "postgresql.id" } else { "sqlite.id" };
        Self(nrd_audit::Layout::new(&settings.data_dir).key(name))
    }

    pub(crate) fn recall(&self) -> Result<Option<String>, Error> {
        // A command that is run by somebody who cannot see into data_dir has nothing to go by.
        if !self.0.exists() {
            return Ok(None);
        }
        let text = std::fs::read(&self.0)
            .map_err(|error| Error::storage(format_args!("{}: {error}", self.0.display())))?;
        Ok(Some(nrd_policy::text::decode(&text).trim().to_owned()).filter(|id| !id.is_empty()))
    }

    pub(crate) fn at_odds(&self, how: &str) -> Error {
        Error::storage(format_args!(
            "{how}: it is not the one that this data_dir has used. Check `registry.url`, or restore a backup with \
             --registry-only. To go on with it all the same, delete {}",
            self.0.display()
        ))
    }
}
