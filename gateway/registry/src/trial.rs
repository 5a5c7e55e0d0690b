//! Trying the database as a gateway would use it, but making and migrating nothing.

use nrd_clock::{Clock, Time};

use crate::database::{Database, Mode};
use crate::store::Memory;
use crate::{Error, Registry, Settings, schema};

#[derive(Default)]
pub struct Trial {
    /// What the first start will do to it.
    pub is_empty: bool,
    pub will_be_migrated: bool,
    /// By PostgreSQL's own clock.
    pub time: Option<Time>,
}

impl Trial {
    pub async fn of(settings: &Settings, clock: Clock) -> Result<Self, Error> {
        let mut trial = Self { is_empty: true, ..Self::default() };
        if settings.url.is_some() || settings.sqlite_file().exists() {
            let database = Database::connect(settings, clock.clone()).await?;
            let examined = Self::examine(&database).await;
            database.close().await;
            trial = examined?;
        }
        let memory = Memory::of(settings);
        if trial.is_empty && memory.recall()?.is_some() {
            return Err(memory.at_odds("the database is empty"));
        }
        if !trial.is_empty && !trial.will_be_migrated {
            // It is the one that was used before, and the master key is its own.
            Registry::open_existing(settings, clock).await?.close().await;
        }
        Ok(trial)
    }

    async fn examine(database: &Database) -> Result<Self, Error> {
        const STATE: &str = "SELECT CAST(extract(epoch FROM now()) AS BIGINT) AS now, \
            pg_is_in_recovery() OR current_setting('default_transaction_read_only') = 'on' AS is_read_only, \
            COALESCE(has_schema_privilege(current_schema(), 'CREATE'), FALSE) AS may_create";
        let mut tx = database.begin(Mode::Read).await?;
        let version = schema::version(&mut tx).await?;
        let mut trial = Self {
            is_empty: version == 0,
            will_be_migrated: (1..schema::VERSION).contains(&version),
            time: None,
        };
        let rows = if tx.is_postgres() { tx.run(STATE, &[]).await? } else { Vec::new() };
        if let Some(state) = rows.first() {
            if state.get("is_read_only")? {
                return Err(Error::storage("the database is a standby, or is read-only"));
            }
            if !state.get::<bool>("may_create")? {
                return Err(Error::storage("its user may not make tables; grant it CREATE on its schema"));
            }
            trial.time = Some(Time::from_seconds(state.get("now")?));
        }
        Ok(trial)
    }
}
