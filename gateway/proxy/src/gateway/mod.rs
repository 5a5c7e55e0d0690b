//! What all of a gateway's workers share.

pub(crate) mod admin;
mod follow;
pub(crate) mod logout;
mod session_chores;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use nrd_audit::Trail;
use nrd_clock::{Clock, Time};
use nrd_identity::Identities;
use nrd_policy::{Policy, Problem};
use nrd_registry::policies::State;
use nrd_registry::{Directory, Registry};

use self::follow::Followed;
use crate::active::{Activation, Active, InForce};
use crate::capacity::Capacity;
use crate::decide::{Rates, Shadow};
use crate::fit::misfits_among;
use crate::observe::metrics::Metrics;
use crate::record::Anonymous;
use crate::seals::Seals;
use crate::sessions::Sessions;
use crate::settings::{Limits, SessionRules, Settings, StartError, Systems};
use crate::upstream::Upstream;

pub struct Gateway {
    pub metrics: Metrics,
    pub identities: Arc<Identities>,
    pub trail: Trail,
    pub clock: Clock,
    pub registry: Arc<Registry>,
    pub directory: Directory,
    pub public_url: String,
    pub systems: Systems,
    pub(crate) started: Time,
    pub(crate) is_traced: bool,
    pub(crate) allow_training_sessions: bool,
    pub(crate) limits: Limits,
    pub(crate) upstreams: Vec<Arc<Upstream>>,
    pub(crate) active: InForce,
    pub(crate) shadow: Shadow,
    pub(crate) places: Capacity,
    pub(crate) memory: Capacity,
    pub(crate) rates: Rates,
    pub(crate) anonymous: Anonymous,
    pub(crate) seals: Seals,
    pub(crate) sessions: Option<Sessions>,
    pub(crate) followed: tokio::sync::Mutex<Followed>,
    stopping: AtomicBool,
}

/// What a gateway is made of, besides its settings.
pub struct Parts<'a> {
    pub policy: Arc<Policy>,
    /// Where the policy came from, for the trail.
    pub policy_source: &'a str,
    pub identities: Arc<Identities>,
    pub trail: Trail,
    pub registry: Arc<Registry>,
    /// Where the policy is the registry's.
    pub policy_state: Option<State>,
    pub clock: Clock,
}

impl Gateway {
    /// Records the first policy's activation, and starts the gateway's background tasks.
    pub async fn start(settings: Settings, parts: Parts<'_>) -> Result<Arc<Self>, StartError> {
        Self::start_with_sessions(settings, None, parts).await
    }

    /// With `sessions`, the chores in `session_chores.rs` must be run too.
    pub async fn start_with_sessions(
        settings: Settings,
        sessions: Option<SessionRules>,
        parts: Parts<'_>,
    ) -> Result<Arc<Self>, StartError> {
        let Parts { policy, policy_source, identities, trail, registry, policy_state, clock } = parts;
        let Settings { public_url, systems, is_traced, allow_training_sessions, limits, upstreams } =
            settings;
        let metrics = Metrics::new()?;
        let mut applications = Vec::new();
        let upstream =
            |(index, each)| Upstream::new(index, each, &mut applications, &metrics, &clock).map(Arc::new);
        let upstreams = upstreams.into_iter().enumerate().map(upstream);
        let upstreams: Vec<_> = upstreams.collect::<Result<_, _>>()?;
        let active = Active::bind(policy.clone(), &upstreams, &metrics).map_err(StartError::Policy)?;
        trail
            .commit(&Activation {
                policy_version: policy.version(),
                previous_version: None,
                source: policy_source,
                cause: "start",
            })
            .await?;

        identities.keep_keys_fresh();
        let gateway = Arc::new(Self {
            started: clock.now(),
            active: InForce::from_pointee(active),
            shadow: Shadow::default(),
            places: Capacity::new(limits.concurrent_calls),
            memory: Capacity::new(limits.buffered_bytes),
            rates: Rates::new(&limits),
            anonymous: Anonymous::new(limits.anonymous_records_per_second),
            seals: Seals::new(&registry.keys.derive("paging links")),
            sessions: sessions.map(|rules| {
                Sessions::new(rules, registry.clone(), identities.clone(), metrics.sessions.clone())
            }),
            directory: Directory::new(&registry),
            followed: Followed::starting_with(policy_state).into(),
            stopping: AtomicBool::new(false),
            metrics,
            identities,
            trail,
            clock,
            public_url,
            systems,
            is_traced,
            allow_training_sessions,
            limits,
            upstreams,
            registry,
        });
        let counting = gateway.clone();
        tokio::spawn(async move {
            loop {
                tokio::time::sleep(Duration::from_secs(1)).await;
                counting.record_counted_refusals();
            }
        });
        Ok(gateway)
    }

    pub fn policy(&self) -> Arc<Policy> {
        self.active.load().policy.clone()
    }

    /// Why a policy could not be brought into force here.
    pub fn misfits(&self, policy: &Policy) -> Vec<Problem> {
        misfits_among(policy, &self.upstreams.iter().map(|each| each.offer()).collect::<Vec<_>>())
    }

    /// Records the change, and then swaps the policy whole. Calls under way keep the one they have.
    pub async fn activate(&self, policy: Arc<Policy>, source: &str, cause: &str) -> Result<(), StartError> {
        let active =
            Active::bind(policy.clone(), &self.upstreams, &self.metrics).map_err(StartError::Policy)?;
        let previous = self.policy();
        self.trail
            .commit(&Activation {
                policy_version: policy.version(),
                previous_version: Some(previous.version()),
                source,
                cause,
            })
            .await?;
        self.active.store(Arc::new(active));
        self.metrics.policy_reloads.inc();
        Ok(())
    }

    pub fn shadow(&self) -> Option<Arc<Policy>> {
        self.shadow.policy.load_full()
    }

    pub fn set_shadow(&self, policy: Option<Arc<Policy>>) {
        self.shadow.policy.store(policy);
    }

    /// Makes `/readyz` fail, so that a load balancer sends calls elsewhere.
    pub fn begin_stopping(&self) {
        self.stopping.store(true, Ordering::Relaxed);
    }

    /// For once no call is under way: writes what is left and signs the trail.
    pub fn finish(&self) {
        self.record_counted_refusals();
        self.trail.close();
    }

    /// Why the gateway should be sent no calls, if it should not. Only what makes it refuse everyone
    /// counts: one issuer or upstream being down is the same on every replica.
    pub fn unready(&self) -> Option<&'static str> {
        if self.stopping.load(Ordering::Relaxed) {
            Some("stopping")
        } else if !self.trail.is_writable() {
            Some("the audit trail cannot be written")
        } else if self.systems.are_stale(&self.directory, self.clock.now()) {
            Some("the registry has not been read within registry.max_stale_seconds")
        } else if self.identities.lacks_all_keys() {
            Some("no issuer's keys could be fetched")
        } else {
            None
        }
    }

    /// Each upstream's name, whether calls to it are failing fast, and how its calls have ended here.
    pub fn upstream_health(&self) -> impl Iterator<Item = (&str, bool, [u64; 3])> {
        self.upstreams.iter().map(|each| {
            (each.name.as_str(), each.destination.is_failing_fast(), each.metrics.answered_erred_failed())
        })
    }

    fn record_counted_refusals(&self) {
        self.anonymous.record_counts(&self.trail, self.active.load().policy.version());
    }
}
