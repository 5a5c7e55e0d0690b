//! From a token to its live session.

use std::sync::Arc;
use std::sync::atomic::Ordering::SeqCst;
use std::time::Duration;

use nrd_clock::Time;
use nrd_registry::sessions::{Cause, Purpose};
use nrd_registry::{Directory, Error, System};
use tokio::time::Instant;

use super::session::{Session, ended, unavailable};
use super::store::{Known, Sessions};
use super::token::{Id, Token};
use crate::refusal::{LoggedOut, Reason, Refusal};

/// For the registry, when a call is waiting.
pub(super) const PATIENCE: Duration = Duration::from_secs(3);

impl Sessions {
    /// It counts as a use.
    pub(crate) async fn find(
        &self,
        token: Token<'_>,
        system: &System,
        directory: &Directory,
    ) -> Result<Arc<Session>, Refusal> {
        let (id, now) = (token.id(), self.clock.now());
        let known = match self.settled(&id, now) {
            Some(known) => known,
            // Boxed, so that other calls do not carry room for a query.
            None => Box::pin(self.read(token, id, now)).await?,
        };
        let session = match known {
            Known::Read(session) => session,
            Known::Ended { cause, .. } => {
                return Err(
                    ended(cause).of(LoggedOut { session: Some(hex::encode(id)), ..LoggedOut::default() })
                );
            }
        };
        if (session.system, session.is_test) != (system.asid, system.is_test) {
            return Err(Reason::InvalidCredential.because("the session belongs to another dispensing system"));
        }
        let is_revoked = || system.is_registered && !directory.stands(&session.system_proof);
        if let Some(cause) =
            self.end_of(&session, now).or_else(|| is_revoked().then_some(Cause::SystemRevoked))
        {
            return Err(session.refusal(cause));
        }
        self.note_use(&session, now);
        Ok(session)
    }

    fn end_of(&self, session: &Session, now: Time) -> Option<Cause> {
        let has_logged_out =
            || session.purpose == Purpose::User && self.identities.has_logged_out(&session.user);
        let noted = session.ended.get().copied();
        noted
            .or((now >= session.expires_at).then_some(Cause::Expired))
            .or_else(|| has_logged_out().then_some(Cause::LoggedOut))
    }

    /// What is known, unless only the registry can say: a session that looks idle may be in use on
    /// another replica, and an ending may have been missed while the registry could not be read.
    fn settled(&self, id: &Id, now: Time) -> Option<Known> {
        let known = self.known.read().get(id).cloned()?;
        let Known::Read(session) = &known else { return Some(known) };
        let heard_at = self.heard_at.get().max(session.confirmed.get());
        let is_in_doubt =
            self.is_idle(session.last_used.get(), now) || now > heard_at.plus(self.rules.max_stale_seconds);
        (!is_in_doubt || self.end_of(session, now).is_some()).then_some(known)
    }

    fn is_idle(&self, last_used: Time, now: Time) -> bool {
        now.since(last_used) > self.rules.idle
    }

    async fn read(&self, token: Token<'_>, id: Id, now: Time) -> Result<Known, Refusal> {
        let unknown =
            || Reason::InvalidCredential.because("that is not a session token that this gateway gave out");
        let expires_at = token.expiry(&self.registry.keys).ok_or_else(unknown)?;
        if now >= expires_at {
            return Ok(Known::Ended { cause: Cause::Expired, expires_at });
        }
        let [first, ..] = id;
        let in_turn = || async move {
            let _turn = match self.reading.get(usize::from(first) % self.reading.len()) {
                Some(turn) => Some(turn.lock().await),
                None => None,
            };
            if self.settled(&id, now).is_none() {
                self.read_row(token, id, expires_at, now).await.map_err(unavailable)?;
            }
            self.settled(&id, now).ok_or_else(|| unavailable("it changed as it was read"))
        };
        let settles_at = Some(self.contact.lock().settles_at()).filter(|at| Instant::now() < *at);
        match (tokio::time::timeout(PATIENCE, in_turn()).await.map_err(unavailable)?, settles_at) {
            // It may look idle only because this replica has just started.
            (Err(_), Some(at)) => {
                tokio::time::sleep_until(at).await;
                tokio::time::timeout(PATIENCE, in_turn()).await.map_err(unavailable)?
            }
            (read, _) => read,
        }
    }

    async fn read_row(&self, token: Token<'_>, id: Id, expires_at: Time, now: Time) -> Result<(), Error> {
        self.metrics.lookups.inc();
        let Some(row) = self.registry.session(&hex::encode(id)).await? else {
            self.note_ending(id, Cause::Closed, expires_at);
            return Ok(());
        };
        let here = match self.known.read().get(&id) {
            Some(Known::Read(session)) => Some(session.clone()),
            _ => None,
        };
        let last_used =
            here.as_ref().map_or(row.last_used_at, |session| session.last_used.get().max(row.last_used_at));
        if let Some(cause) = row.ended {
            self.note_ending(id, cause, expires_at);
        } else if self.is_idle(last_used, now) {
            let can_tell = self.contact.lock().is_steady(Instant::now());
            if !can_tell || !self.noting_failure(self.registry.end_idle_session(&row).await)? {
                return Err(Error::storage("it looks idle, but may be in use on another replica"));
            }
            self.note_ending(id, Cause::Idle, expires_at);
        } else if let Some(session) = here {
            session.last_used.reach(last_used);
            session.shared_use.reach(row.last_used_at);
            session.confirmed.reach(now);
        } else {
            let family = self.family(&row.family, token.key().unwrap_key(&row.wrapped_key)?);
            // Now, so that they serve if the database goes down before they are needed.
            for grant in self.registry.grants_of(&row.family).await? {
                family
                    .unseal(&grant.sealed)
                    .into_iter()
                    .for_each(|tokens| family.offer(&grant.application, tokens));
            }
            match Session::restore(row, family, &self.identities, now) {
                Some(session) => self.note_live(id, session),
                None => self.note_ending(id, Cause::Operator, expires_at),
            }
        }
        Ok(())
    }

    fn note_use(&self, session: &Arc<Session>, now: Time) {
        session.last_used.reach(now);
        if !session.is_queued_to_share.swap(true, SeqCst) {
            self.to_share.lock().push(session.clone());
        }
        if now.since(session.shared_use.get()) >= self.sharing_interval() * 2 {
            self.share_now.notify_one();
        }
    }

    /// How far behind a busy session's stored use may be.
    pub(super) fn sharing_interval(&self) -> Duration {
        (self.rules.idle / 60).min(Duration::from_secs(30))
    }
}
