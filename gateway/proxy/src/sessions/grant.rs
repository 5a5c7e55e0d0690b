//! A session's token for the NHS API platform.
//!
//! A session and its batches share one grant, on every replica, and its refresh token works once.
//! So whoever needs it renewed reads the stored grant again, takes a lease on it, and only then asks.

use std::sync::Arc;
use std::sync::atomic::Ordering::SeqCst;
use std::time::Duration;

use nrd_clock::Time;
use nrd_registry::sessions::{Cause, StoredGrant};
use nrd_registry::{Error, Registry};
use tokio::time::{Instant, sleep, timeout};
use tokio_util::task::TaskTracker;

use super::family::{Failure, Held};
use super::find::PATIENCE;
use super::session::{Session, ended, unavailable};
use super::store::Sessions;
use crate::platform::{Application, LONGEST_REFRESH, NoToken, Tokens};
use crate::refusal::{Reason, Refusal};

/// How long a call waits for a renewal while the old token still works, and how long after a failure
/// it is before such a call tries another.
const EARLY_PATIENCE: Duration = Duration::from_secs(1);
const BACK_OFF: Duration = Duration::from_secs(5);
/// A lease that has been watched for this long is abandoned.
const LEASE: Duration = LONGEST_REFRESH.saturating_add(Duration::from_secs(10));
/// A lease's stated end allows for the replicas' clocks differing by a minute.
const STATED_LEASE_SECONDS: i64 = 105;
/// A lease past its stated end may be of a replica that is only waiting for the database to come back.
const LAST_CHANCE: Duration = Duration::from_secs(6);
/// How often a replica that waits for another's lease looks again, at first and at last.
const SHORTEST_PAUSE: Duration = Duration::from_millis(25);
const LONGEST_PAUSE: Duration = Duration::from_millis(500);
/// How often a replica that could not store a renewed grant tries again, and for how long.
const STORING: Duration = Duration::from_millis(250);
const LONGEST_STORING: Duration = Duration::from_secs(12 * 3600);

#[derive(Clone)]
struct Renewal {
    registry: Arc<Registry>,
    session: Arc<Session>,
    application: Arc<Application>,
    held: Arc<Held>,
    rejected: Option<String>,
    tasks: TaskTracker,
}

enum Change {
    Return { leased: StoredGrant, sealed: String },
    Void { read: StoredGrant, until: Time },
    End,
}

impl Sessions {
    /// `rejected` is a token to which the platform has just answered 401.
    pub(crate) async fn platform_token(
        &self,
        session: &Arc<Session>,
        application: &Arc<Application>,
        rejected: Option<&str>,
    ) -> Result<String, Refusal> {
        let held = session.family.held_for(&application.id);
        if let Some(fresh) = held.access_token_if(|tokens| tokens.is_fresh(self.clock.now(), rejected)) {
            return Ok(fresh);
        }
        let working = || held.access_token_if(|tokens| tokens.still_works(self.clock.now(), rejected));
        if let Some(old) = working().filter(|_| held.failure_if(|at| at.elapsed() < BACK_OFF).is_some()) {
            return Ok(old);
        }
        let renewal = Renewal {
            registry: self.registry.clone(),
            session: session.clone(),
            application: application.clone(),
            held: held.clone(),
            rejected: rejected.map(str::to_owned),
            tasks: self.renewals.clone(),
        };
        // In a task of its own: a refresh token that has been spent must not be lost with a call that gave up.
        let mut renewing = self.renewals.spawn_on(renewal.in_turn(Instant::now()), &self.runtime);
        let finished = match (timeout(EARLY_PATIENCE, &mut renewing).await, working()) {
            (Ok(finished), _) => finished,
            (Err(_), Some(old)) => return Ok(old),
            (Err(_), None) => renewing.await,
        };
        match finished.map_err(unavailable)? {
            // While the database or the platform is down, a token serves for as long as it lasts.
            Err(refusal) if refusal.reason.status().is_server_error() => working().ok_or(refusal),
            renewed => renewed,
        }
    }

    /// For a stop.
    pub(crate) async fn finish_renewals(&self) {
        self.renewals.close();
        if timeout(LONGEST_REFRESH, self.renewals.wait()).await.is_err() {
            tracing::error!("a renewed grant may not have been stored; if so, its user must sign in again");
        }
    }
}

impl Renewal {
    /// Those who waited for the turn share the result of whoever had it.
    async fn in_turn(self, asked_at: Instant) -> Result<String, Refusal> {
        let _turn = self.held.turn.lock().await;
        let (now, rejected) = (self.registry.clock.now(), self.rejected.as_deref());
        if let Some(fresh) = self.held.access_token_if(|tokens| tokens.is_fresh(now, rejected)) {
            return Ok(fresh);
        }
        if let Some(refusal) = self.held.failure_if(|at| at >= asked_at) {
            return Err(refusal);
        }
        if self.session.ended.get() == Some(&Cause::RefreshRefused) {
            return Err(ended(Cause::RefreshRefused));
        }
        if self.held.is_unstored.load(SeqCst) {
            return Err(unavailable("the last change to the grant has yet to be stored"));
        }
        self.current().await.map(|tokens| tokens.access).inspect_err(|refusal| {
            *self.held.last_failure.lock() = Some(Failure { at: Instant::now(), refusal: refusal.clone() });
        })
    }

    /// Fresh tokens: those that are stored, or that another replica is storing, or that this one gets.
    async fn current(&self) -> Result<Tokens, Refusal> {
        let (mut watched, mut watched_since, mut pause) = (None, Instant::now(), SHORTEST_PAUSE);
        loop {
            let stored = self.read().await?;
            let (tokens, now) = (self.session.family.unseal(&stored.sealed)?, self.registry.clock.now());
            *self.held.tokens.lock() = Some(tokens.clone());
            let rejected = self.rejected.as_deref();
            // Another replica is renewing it early, and there is no need to wait for that.
            let is_early =
                stored.leased_until.is_some() && rejected.is_none() && tokens.still_works(now, None);
            if is_early || tokens.is_fresh(now, rejected) {
                return Ok(tokens);
            }
            if std::mem::replace(&mut watched, stored.leased_until) != stored.leased_until {
                watched_since = Instant::now();
            }
            let is_free = stored.leased_until.is_none_or(|until| {
                watched_since.elapsed() >= if until <= now { LAST_CHANCE } else { LEASE }
            });
            if is_free && let Some(renewed) = self.renew(stored, tokens).await? {
                return Ok(renewed);
            }
            sleep(pause).await;
            pause = LONGEST_PAUSE.min(pause * 2);
        }
    }

    async fn read(&self) -> Result<StoredGrant, Refusal> {
        const NO_GRANT: &str = "the session has ended, or holds no token for this service; sign in again";
        let stored =
            timeout(PATIENCE, self.registry.grant(&self.session.family.id, &self.application.id)).await;
        stored
            .map_err(unavailable)?
            .map_err(unavailable)?
            .ok_or_else(|| Reason::ExpiredCredential.because(NO_GRANT))
    }

    /// `None` where another replica took the lease first.
    async fn renew(&self, stored: StoredGrant, old: Tokens) -> Result<Option<Tokens>, Refusal> {
        let until = self.registry.clock.now().plus(STATED_LEASE_SECONDS);
        if self.tasks.is_closed() {
            return Err(unavailable("the gateway is stopping"));
        }
        let Ok(Ok(leasing)) = timeout(PATIENCE, self.registry.lease_grant(&stored, until)).await else {
            self.insist(Change::Void { read: stored, until }).await;
            return Err(unavailable("a lease got no answer"));
        };
        let Some(leased) = leasing else { return Ok(None) };
        let refreshed = match &old.refresh {
            Some(token) => self.application.refresh_patiently(token).await,
            None => Err(NoToken::RefreshRefused(ended(Cause::RefreshRefused))),
        };
        let (sealed, result) = match refreshed {
            Ok(tokens) => {
                *self.held.tokens.lock() = Some(tokens.clone());
                (self.session.family.seal(&tokens)?, Ok(Some(tokens)))
            }
            Err(NoToken::RefreshRefused(refusal)) => {
                self.session.end(Cause::RefreshRefused);
                self.insist(Change::End).await;
                return Err(refusal);
            }
            Err(no_token) => (stored.sealed, Err(no_token.into())),
        };
        self.insist(Change::Return { leased, sealed }).await;
        result
    }

    /// Waits a while for the change to be stored, and then leaves it to go on trying: until it is,
    /// the grant's only good refresh token is in this process's memory.
    async fn insist(&self, change: Change) {
        let renewal = self.clone();
        self.held.is_unstored.store(true, SeqCst);
        let storing = self.tasks.spawn(timeout(LONGEST_STORING, async move {
            while !matches!(timeout(PATIENCE, renewal.store(&change)).await, Ok(Ok(()))) {
                sleep(STORING).await;
            }
            renewal.held.is_unstored.store(false, SeqCst);
        }));
        drop(timeout(PATIENCE, storing).await);
    }

    async fn store(&self, change: &Change) -> Result<(), Error> {
        match change {
            Change::Return { leased, sealed } => self.registry.return_grant(leased, sealed).await,
            Change::Void { read, until } => self.registry.void_lease(read, *until).await,
            Change::End => {
                self.registry.end_session_family(&self.session.family.id, Cause::RefreshRefused).await
            }
        }
    }
}
