//! The commands that work on the registry from the gateway's own machine.

pub mod admin;
pub mod backup;
mod provision;
pub mod sessions;
pub mod systems;

use std::path::Path;
use std::sync::Arc;

use nrd_audit::Trail;
use nrd_clock::Clock;
use nrd_registry::{Error, Registry};
use tokio::runtime::{Builder, Handle};

use crate::config::{Config, Stores};
use crate::output::{Answer, Ending, Failure, warn};

pub struct Opened {
    pub registry: Arc<Registry>,
    pub stores: Stores,
    runtime: Handle,
}

/// A runtime on a thread of its own, so that a command can wait on it from ordinary code.
fn runtime() -> std::io::Result<Handle> {
    let runtime = Builder::new_current_thread().enable_all().build()?;
    let handle = runtime.handle().clone();
    std::thread::spawn(move || runtime.block_on(std::future::pending::<()>()));
    Ok(handle)
}

impl Opened {
    pub fn new(stores: Stores) -> Result<Self, Failure> {
        let runtime = runtime()?;
        let registry = runtime.block_on(Registry::open(&stores.registry, Clock::system()))?;
        Ok(Self { registry, stores, runtime })
    }

    /// For a command that has no business with an empty database.
    pub fn existing(stores: Stores) -> Result<Self, Failure> {
        let runtime = runtime()?;
        let registry = runtime.block_on(Registry::open_existing(&stores.registry, Clock::system()))?;
        Ok(Self { registry, stores, runtime })
    }

    /// `None` where no trail has been shipped to it, and so its own files are all that there is.
    pub fn with_shipped_trails(stores: Stores) -> Result<Option<Self>, Failure> {
        let registry = &stores.registry;
        // A gateway's own trail can be read whatever has become of its SQLite.
        let has_any = registry.url.is_some()
            || runtime()?.block_on(Registry::has_shipped_trails(registry)).unwrap_or(false);
        has_any.then(|| Self::existing(stores)).transpose()
    }

    pub fn of(config: &Path) -> Result<Self, Failure> {
        Self::existing(Config::load(config)?.stores()?)
    }

    pub fn wait<T>(&self, work: impl Future<Output = T>) -> T {
        self.runtime.block_on(work)
    }

    /// Puts the command's acts into the trail, unless a running gateway is there to do so. Any that
    /// are left stay in the registry, and the next gateway to start records them.
    pub fn finish(self) {
        let settings = nrd_audit::Settings { waits_for_lock: false, ..self.stores.audit.clone() };
        if !self.registry.is_shared()
            && !settings.layout.would_lock_out_its_owner()
            && let Ok(trail) = Trail::open(settings, Clock::system())
        {
            drop(self.wait(self.registry.record_acts(&trail)));
            drop(self.wait(self.registry.record_session_endings(&trail)));
            trail.close();
        }
        self.wait(self.registry.close());
    }
}

/// The registry's saying no is exit status 1, and anything else is 2.
fn refusal(error: Error) -> Ending {
    let Error::Refused(why) = error else { return Err(error.into()) };
    warn(why);
    Ok(Answer::No)
}
