//! Keeping sessions in step with the registry, away from the call path.

use std::collections::BTreeMap;
use std::sync::atomic::Ordering::SeqCst;
use std::time::Duration;

use nrd_audit::Trail;
use nrd_clock::Time;
use nrd_registry::Error;
use nrd_registry::sessions::Purpose;
use tokio::time::Instant;

use super::store::{Known, Sessions};

/// A session is tidied away as idle only this much later than a call would find it so, in case a use is on its way.
const IDLE_MARGIN_SECONDS: i64 = 120;

impl Sessions {
    pub(crate) async fn hear_of_endings(&self) -> Result<(), Error> {
        let (mut heard_through, asked_at) = (self.heard_through.lock().await, self.clock.now());
        let endings = self.registry.session_endings_after(*heard_through).await?;
        if endings.is_break {
            self.known
                .write()
                .retain(|_, known| !matches!(known, Known::Read(live) if live.ended.get().is_none()));
        }
        for ended in endings.ended {
            let mut id = [0; 16];
            if hex::decode_to_slice(&ended.id, &mut id).is_ok() {
                self.note_ending(id, ended.cause, ended.expires_at);
            }
        }
        *heard_through = endings.seen;
        self.heard_at.reach(asked_at);
        self.contact.lock().note_heard(Instant::now());
        Ok(())
    }

    pub(super) fn noting_failure<T>(&self, written: Result<T, Error>) -> Result<T, Error> {
        written.inspect_err(|_| self.contact.lock().note_failed_write(Instant::now()))
    }

    pub(crate) async fn record_endings(&self, trail: &Trail) -> Result<(), Error> {
        for cause in self.registry.record_session_endings(trail).await? {
            self.metrics.ended.with_label_values(&[cause.name()]).inc();
        }
        Ok(())
    }

    /// Waits a second, or until a session that had been quiet is used.
    pub(crate) async fn until_use_is_due(&self) {
        drop(tokio::time::timeout(Duration::from_secs(1), self.share_now.notified()).await);
    }

    /// A busy session's is stored only now and then, unless `all` are wanted.
    pub(crate) async fn share_use(&self, all: bool) -> Result<(), Error> {
        let (now, interval) = (self.clock.now(), self.sharing_interval());
        let mut due = self.to_share.lock().clone();
        due.retain(|session| all || now.since(session.shared_use.get()) >= interval);
        for some in due.chunks(100) {
            let used: BTreeMap<String, Time> =
                some.iter().map(|session| (session.id.clone(), session.last_used.get())).collect();
            self.noting_failure(self.registry.share_session_use(&used).await)?;
            for session in some {
                used.get(&session.id).into_iter().for_each(|at| session.shared_use.reach(*at));
            }
        }
        self.to_share.lock().retain(|session| {
            // Cleared first, so that a use which comes meanwhile either is seen here or queues it again.
            session.is_queued_to_share.store(false, SeqCst);
            session.last_used.get() > session.shared_use.get()
                && !session.is_queued_to_share.swap(true, SeqCst)
        });
        Ok(())
    }

    /// Ends what has expired or gone idle, forgets what can no longer be presented, and counts the rest.
    pub(crate) async fn tidy(&self) -> Result<(), Error> {
        let now = self.clock.now();
        self.known.write().retain(|_, known| match known {
            Known::Read(session) => now < session.expires_at,
            Known::Ended { expires_at, .. } => now < *expires_at,
        });
        self.families.lock().retain(|_, family| family.strong_count() > 0);
        let idle_seconds = i64::try_from(self.rules.idle.as_secs()).unwrap_or(i64::MAX);
        let can_tell_idle = self.contact.lock().has_long_been_steady(Instant::now());
        let idle_before = can_tell_idle.then(|| now.plus(-idle_seconds).plus(-IDLE_MARGIN_SECONDS));
        self.noting_failure(self.registry.tidy_sessions(idle_before.unwrap_or_default()).await)?;
        let counts = self.registry.count_sessions().await?;
        for purpose in Purpose::ALL.map(Purpose::name) {
            self.metrics
                .live
                .with_label_values(&[purpose])
                .set(counts.get(purpose).copied().unwrap_or_default());
        }
        Ok(())
    }
}
