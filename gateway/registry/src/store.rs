//! A database that is known to be this registry, and whose every change has a revision.

use nrd_clock::Clock;

pub(crate) use crate::database::Tx;
use crate::database::{Database, Mode};
use crate::{Error, Settings, schema};

pub(crate) struct Store {
    pub(crate) database: Database,
}

impl Store {
    pub(crate) async fn open(settings: &Settings, clock: Clock) -> Result<Self, Error> {
        let database = Database::connect(settings, clock).await?;
        let mut tx = database.begin(Mode::WriteInTurn).await?;
        schema::migrate(&mut tx, schema::VERSION).await?;
        tx.commit().await.map(|()| Self { database })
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

    async fn begin(&self, mode: Mode) -> Result<Tx, Error> {
        let mut tx = self.database.begin(mode).await?;
        tx.revision = tx.one("SELECT revision FROM registry", &[]).await?.unwrap_or_default();
        Ok(tx)
    }
}

impl Tx {
    pub(crate) async fn make_revision(&mut self) -> Result<(), Error> {
        const NEXT: &str = "UPDATE registry SET revision = revision + 1 RETURNING revision";
        self.revision = self.one(NEXT, &[]).await?.unwrap_or_default();
        Ok(())
    }
}
