//! Accounts, organisations, system credentials and policy versions, in SQLite or PostgreSQL.
//!
//! Every rule about who may do what is kept here, so that the portal and the commands cannot
//! disagree about it. Calls never come here: they read a [`Directory`] in memory.

pub mod accounts;
mod acts;
mod attempts;
mod database;
mod dump;
mod error;
mod fleet;
mod hasher;
mod held;
mod keys;
mod listing;
mod log;
mod logouts;
pub mod policies;
mod queue;
mod reminders;
mod revisions;
mod schema;
pub mod sessions;
mod store;
mod stored;
mod submissions;
pub mod systems;
mod tallies;
mod trial;

use std::path::PathBuf;
use std::sync::Arc;

use nrd_clock::Clock;

pub use accounts::{Account, Actor, Role};
pub use acts::Act;
pub use error::{Error, Faults};
pub use fleet::{Indexer, OldStream, OldWeeks, Shipper};
pub use keys::{Keys, SealingKey, random_secret};
pub use listing::{Listing, Page};
pub use queue::Queued;
pub use reminders::{Beginnings, Reminder};
pub use revisions::Seen;
pub use submissions::{FORM_SECONDS, Submission};
pub use systems::{Directory, System};
pub use tallies::Tally;
pub use trial::Trial;

#[derive(Debug, Clone)]
pub struct Settings {
    /// A PostgreSQL URL. Without one, the registry is SQLite in `data_dir`.
    pub url: Option<String>,
    /// What every other key is derived from, where the operator keeps it themselves.
    pub secret: Option<String>,
    pub data_dir: PathBuf,
    /// The operator's own intermediate CA: its chain and its key, as PEM.
    pub authority: Option<(String, String)>,
    pub rules: Rules,
}

#[derive(Debug, Clone, Copy)]
pub struct Rules {
    pub password_days: i64,
    pub implementer_password_days: i64,
    pub approval_wait_hours: i64,
    pub idle_minutes: i64,
    pub session_hours: i64,
    pub invitation_days: i64,
    pub certificate_days: i64,
}

pub struct Registry {
    pub rules: Rules,
    pub clock: Clock,
    pub keys: Arc<Keys>,
    store: store::Store,
    data_dir: PathBuf,
    hasher: hasher::Hasher,
    own_authority: Option<(String, String)>,
}

/// A message to send, in plain text.
#[derive(Debug, Clone)]
pub struct Mail {
    pub to: String,
    pub subject: &'static str,
    pub text: String,
}

impl Settings {
    /// Where the registry is, unless there is a `url`.
    pub fn sqlite_file(&self) -> PathBuf {
        self.data_dir.join("registry.sqlite")
    }
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            password_days: 90,
            implementer_password_days: 180,
            approval_wait_hours: 24,
            idle_minutes: 15,
            session_hours: 10,
            invitation_days: 14,
            certificate_days: 730,
        }
    }
}

impl Registry {
    /// Creates the registry, or brings its schema up to date.
    pub async fn open(settings: &Settings, clock: Clock) -> Result<Arc<Self>, Error> {
        Self::open_or(store::IfEmpty::Create, settings, clock).await
    }

    /// For what only reads, to which an empty database must not look like a registry with nothing in it.
    pub async fn open_existing(settings: &Settings, clock: Clock) -> Result<Arc<Self>, Error> {
        Self::open_or(store::IfEmpty::Fail, settings, clock).await
    }

    /// From now on, nothing with this `data_dir` takes an empty database, or another registry, for this one.
    pub fn remember(&self) -> Result<(), Error> {
        self.store.remember()
    }

    async fn open_or(
        if_empty: store::IfEmpty,
        settings: &Settings,
        clock: Clock,
    ) -> Result<Arc<Self>, Error> {
        let store = store::Store::open(settings, clock.clone(), if_empty).await?;
        Ok(Arc::new(Self {
            keys: Arc::new(Keys::load(settings, &store).await?),
            rules: settings.rules,
            hasher: hasher::Hasher::default(),
            own_authority: settings.authority.clone(),
            store,
            data_dir: settings.data_dir.clone(),
            clock,
        }))
    }

    /// Whether other gateways may be using it too.
    pub fn is_shared(&self) -> bool {
        self.store.database.is_postgres()
    }

    pub async fn close(&self) {
        self.store.database.close().await;
    }
}
