//! What a replica keeps of sessions.

use std::sync::{Arc, Weak};

use foldhash::HashMap;
use nrd_clock::{Clock, Time};
use nrd_identity::Identities;
use nrd_registry::sessions::Cause;
use nrd_registry::{Registry, SealingKey, Seen};
use parking_lot::{Mutex, RwLock};
use tokio::runtime::Handle;
use tokio::sync::Notify;
use tokio_util::task::TaskTracker;

use super::contact::Contact;
use super::family::Family;
use super::session::{Latest, Session};
use super::token::Id;
use crate::observe::metrics::SessionMetrics;
use crate::settings::SessionRules;

pub(crate) struct Sessions {
    pub(super) rules: SessionRules,
    pub(super) registry: Arc<Registry>,
    pub(super) identities: Arc<Identities>,
    pub(super) clock: Clock,
    pub(super) metrics: SessionMetrics,
    /// Only tokens that a gateway made get in, and each goes when it expires.
    pub(super) known: RwLock<HashMap<Id, Known>>,
    pub(super) families: Mutex<HashMap<String, Weak<Family>>>,
    /// Renewals run on the runtime that outlasts the workers, and a stop waits for them.
    pub(super) runtime: Handle,
    pub(super) renewals: TaskTracker,
    /// One is held while a row is read, so that a token costs one read however many calls wait for it.
    pub(super) reading: [tokio::sync::Mutex<()>; READERS],
    /// The registry's revision up to which endings have been heard, and when.
    pub(super) heard_through: tokio::sync::Mutex<Option<Seen>>,
    pub(super) heard_at: Latest,
    pub(super) contact: Mutex<Contact>,
    /// Those whose last use the other replicas cannot see yet.
    pub(super) to_share: Mutex<Vec<Arc<Session>>>,
    pub(super) share_now: Notify,
}

#[derive(Clone)]
pub(super) enum Known {
    /// It may since have ended.
    Read(Arc<Session>),
    Ended {
        cause: Cause,
        expires_at: Time,
    },
}

/// Half of the registry's connections.
const READERS: usize = 4;

impl Sessions {
    pub(crate) fn new(
        rules: SessionRules,
        registry: Arc<Registry>,
        identities: Arc<Identities>,
        metrics: SessionMetrics,
    ) -> Self {
        Self {
            clock: registry.clock.clone(),
            rules,
            registry,
            identities,
            metrics,
            known: RwLock::default(),
            families: Mutex::default(),
            runtime: Handle::current(),
            renewals: TaskTracker::new(),
            contact: Mutex::new(Contact::new(tokio::time::Instant::now())),
            reading: Default::default(),
            heard_through: tokio::sync::Mutex::default(),
            heard_at: Latest::at(Time::default()),
            to_share: Mutex::default(),
            share_now: Notify::new(),
        }
    }

    pub(super) fn family(&self, id: &str, key: SealingKey) -> Arc<Family> {
        let mut families = self.families.lock();
        families.get(id).and_then(Weak::upgrade).unwrap_or_else(|| {
            let family = Arc::new(Family::new(id.to_owned(), key));
            families.insert(id.to_owned(), Arc::downgrade(&family));
            family
        })
    }

    /// Whether or not it has been read here: a read that is under way may not have seen its end.
    pub(super) fn note_ending(&self, id: Id, cause: Cause, expires_at: Time) {
        if let Known::Read(session) =
            self.known.write().entry(id).or_insert(Known::Ended { cause, expires_at })
        {
            session.end(cause);
        }
    }

    /// What is already known of it stands.
    pub(super) fn note_live(&self, id: Id, session: Session) {
        self.known.write().entry(id).or_insert_with(|| Known::Read(Arc::new(session)));
    }
}
