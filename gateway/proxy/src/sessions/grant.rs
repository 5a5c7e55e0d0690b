//! A session's token for the NHS API platform.
//!
//! A session and its batches share one grant, on every replica, and its refresh token works once.
//! So whoever needs it renewed reads the stored grant again, takes a lease on it, and only then asks.

use std::sync::Arc;
use std::time::Duration;

use nrd_registry::sessions::{Cause, StoredGrant};
use nrd_registry::{Error, Registry};
use tokio::time::{Instant, sleep, timeout};

use super::find::PATIENCE;
use super::session::{Session, ended, unavailable};
use super::store::Sessions;
use crate::platform::{Application, NoToken, Tokens};
use crate::refusal::{Reason, Refusal};

/// Longer than a request for a token can take.
const LEASE_SECONDS: i64 = 30;
/// How often a replica that waits for another's lease looks again.
const WAITING: Duration = Duration::from_millis(50);
/// How often a replica that could not store a renewed grant tries again, and for how long.
const STORING: Duration = Duration::from_millis(250);
const LONGEST_STORING: Duration = Duration::from_secs(12 * 3600);
/// A lease that has run out may be of a replica that is only waiting for the database to come back.
const LAST_CHANCE: Duration = Duration::from_secs(6);

#[derive(Clone)]
struct Renewal {
    registry: Arc<Registry>,
    session: Arc<Session>,
    application: Arc<Application>,
}

enum Change {
    Return { leased: StoredGrant, sealed: String },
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
        let mut held = session.tokens.lock().await;
        let mut old = held.get(&application.id).cloned();
        if let Some(tokens) = old.take_if(|tokens| tokens.is_fresh(self.clock.now(), rejected)) {
            return Ok(tokens.access);
        }
        // A call that waited for the lock may be behind one that found the grant refused.
        if let Some(cause) = session.ended.get().filter(|cause| **cause == Cause::RefreshRefused) {
            return Err(ended(*cause));
        }
        let renewal = Renewal {
            registry: self.registry.clone(),
            session: session.clone(),
            application: application.clone(),
        };
        match renewal.current(rejected, &mut old).await {
            Ok(tokens) => Ok(held.entry(application.id.clone()).insert_entry(tokens).get().access.clone()),
            // While the database or the platform is down, a token serves for as long as it lasts.
            Err(refusal) if refusal.reason.status().is_server_error() => old
                .filter(|old| old.still_works(self.clock.now(), rejected))
                .map(|old| old.access)
                .ok_or(refusal),
            Err(refusal) => Err(refusal),
        }
    }
}

impl Renewal {
    /// Fresh tokens: those that are stored, or that another replica is storing, or that this one gets.
    /// `latest` is left with the last that were read.
    async fn current(self, rejected: Option<&str>, latest: &mut Option<Tokens>) -> Result<Tokens, Refusal> {
        let mut seen_abandoned = None;
        loop {
            let stored = self.read().await?;
            let (tokens, now) = (self.session.unseal(&stored.sealed)?, self.registry.clock.now());
            let is_fresh = tokens.is_fresh(now, rejected);
            // Another replica is renewing it early, and there is no need to wait for that.
            if is_fresh || (stored.leased_until.is_some() && tokens.still_works(now, rejected)) {
                return Ok(tokens);
            }
            *latest = Some(tokens.clone());
            let is_free = stored.leased_until.is_none_or(|until| {
                until <= now && seen_abandoned.get_or_insert_with(Instant::now).elapsed() >= LAST_CHANCE
            });
            if is_free {
                // In a task of its own: a refresh token that has been spent must not be lost with a call that gave up.
                let turn = tokio::spawn(self.clone().take_turn(stored, tokens));
                if let Some(renewed) = turn.await.map_err(unavailable)?? {
                    return Ok(renewed);
                }
            }
            sleep(WAITING).await;
        }
    }

    async fn read(&self) -> Result<StoredGrant, Refusal> {
        const NO_GRANT: &str = "the session has ended, or holds no token for this service; sign in again";
        let stored = timeout(PATIENCE, self.registry.grant(&self.session.family, &self.application.id)).await;
        stored
            .map_err(unavailable)?
            .map_err(unavailable)?
            .ok_or_else(|| Reason::ExpiredCredential.because(NO_GRANT))
    }

    /// `None` where another replica took the lease first.
    async fn take_turn(self, stored: StoredGrant, old: Tokens) -> Result<Option<Tokens>, Refusal> {
        let until = self.registry.clock.now().plus(LEASE_SECONDS);
        let leasing = timeout(PATIENCE, self.registry.lease_grant(&stored, until)).await;
        let Some(leased) = leasing.map_err(unavailable)?.map_err(unavailable)? else { return Ok(None) };
        let refreshed = match &old.refresh {
            Some(token) => self.application.refresh(token).await,
            None => Err(NoToken::RefreshRefused(ended(Cause::RefreshRefused))),
        };
        let (sealed, result) = match refreshed {
            Ok(tokens) => (self.session.seal(&tokens)?, Ok(Some(tokens))),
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
    async fn insist(self, change: Change) {
        let storing = tokio::spawn(timeout(LONGEST_STORING, async move {
            while !matches!(timeout(PATIENCE, self.store(&change)).await, Ok(Ok(()))) {
                sleep(STORING).await;
            }
        }));
        drop(timeout(PATIENCE, storing).await);
    }

    async fn store(&self, change: &Change) -> Result<(), Error> {
        match change {
            Change::Return { leased, sealed } => self.registry.return_grant(leased, sealed).await,
            Change::End => {
                self.registry.end_session_family(&self.session.family, Cause::RefreshRefused).await
            }
        }
    }
}
