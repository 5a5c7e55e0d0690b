//! Keeping a flood of bad credentials away from the identity sources.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use moka::sync::Cache;
use nrd_clock::{Allowance, Clock};
use nrd_policy::Asid;
use tokio::sync::Semaphore;

use crate::IdentityError;
use crate::credential::Fingerprint;

const AT_ONCE: usize = 64;
const BURST_SECONDS: u32 = 20;
/// All origins together may fail this many times as often as one.
const ORIGINS: u32 = 10;

/// Whose allowance a bad credential is counted against.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Origin {
    /// One that has proved itself. Many may share an address.
    System(Asid),
    Address(IpAddr),
}

/// Stands before one identity source. Only failures are rationed, so a morning rush is not.
pub(crate) struct Lookups {
    clock: Clock,
    per_second: u32,
    slots: Semaphore,
    overall: Allowance,
    by_origin: Cache<Origin, Arc<Allowance>>,
    /// Just refused: the same again gets the same answer without asking.
    refused: Cache<Fingerprint, IdentityError>,
    /// Has worked before, so is renewed even during a flood from its own origin.
    proven: Cache<Fingerprint, ()>,
}

impl Lookups {
    pub(crate) fn new(per_second: u32, clock: Clock) -> Self {
        let overall = per_second.saturating_mul(ORIGINS);
        Self {
            clock,
            per_second,
            slots: Semaphore::new(AT_ONCE),
            overall: Allowance::new(overall, overall.saturating_mul(BURST_SECONDS)),
            by_origin: Cache::builder().max_capacity(10_000).time_to_idle(Duration::from_secs(60)).build(),
            refused: Cache::builder().max_capacity(10_000).time_to_live(Duration::from_secs(2)).build(),
            proven: Cache::builder()
                .max_capacity(200_000)
                .time_to_idle(Duration::from_secs(12 * 3600))
                .build(),
        }
    }

    pub(crate) async fn ask<T>(
        &self,
        credential: Fingerprint,
        origin: Origin,
        lookup: impl Future<Output = Result<T, IdentityError>>,
    ) -> Result<T, IdentityError> {
        if let Some(refusal) = self.refused.get(&credential) {
            return Err(refusal);
        }
        let _slot = self.slots.acquire().await;
        let now = self.clock.now();
        let spent =
            self.overall.is_spent(now) || self.by_origin.get(&origin).is_some_and(|own| own.is_spent(now));
        if spent && self.proven.get(&credential).is_none() {
            return Err(IdentityError::Overloaded(
                "too many bad credentials have been tried, so new ones must wait a moment",
            ));
        }
        let answer = lookup.await;
        match &answer {
            Ok(_) => self.proven.insert(credential, ()),
            Err(refusal @ (IdentityError::Invalid(_) | IdentityError::Expired { .. })) => {
                let fresh = || {
                    Arc::new(Allowance::new(self.per_second, self.per_second.saturating_mul(BURST_SECONDS)))
                };
                self.by_origin.get_with(origin, fresh).spend(now);
                self.overall.spend(now);
                self.proven.invalidate(&credential);
                self.refused.insert(credential, refusal.clone());
            }
            Err(_) => {}
        }
        answer
    }
}

#[cfg(test)]
mod tests {
    use nrd_clock::Time;

    use super::*;
    use crate::error::{invalid, unavailable};

    type Answer = Result<(), IdentityError>;

    async fn ask(lookups: &Lookups, credential: u8, address: u8, answer: Answer) -> Answer {
        lookups.ask([credential; 32], Origin::Address([192, 0, 2, address].into()), async { answer }).await
    }

    #[tokio::test]
    async fn a_refusal_is_remembered_and_an_outage_is_not() {
        for (first, is_remembered) in [(invalid("bad"), true), (unavailable("Spine", "busy"), false)] {
            let lookups = Lookups::new(1, Clock::stopped_at(Time::default()));
            ask(&lookups, 0, 1, Err(first)).await.unwrap_err();
            assert_eq!(ask(&lookups, 0, 1, Ok(())).await.is_err(), is_remembered);
        }
    }

    #[tokio::test]
    async fn only_refusals_use_up_an_allowance_and_only_new_credentials_from_there_wait() {
        for (answer, must_wait) in
            [(Err(invalid("bad")), true), (Err(unavailable("Spine", "busy")), false), (Ok(()), false)]
        {
            let clock = Clock::stopped_at(Time::default());
            let lookups = Lookups::new(1, clock.clone());
            ask(&lookups, 100, 1, Ok(())).await.unwrap();
            for credential in 0..BURST_SECONDS as u8 {
                assert_eq!(ask(&lookups, credential, 1, answer.clone()).await, answer);
            }
            let newcomer = ask(&lookups, 101, 1, Ok(())).await;
            assert_eq!(matches!(newcomer, Err(IdentityError::Overloaded(_))), must_wait);
            assert_eq!(ask(&lookups, 100, 1, Ok(())).await, Ok(()), "one that has worked before");
            assert_eq!(ask(&lookups, 102, 2, Ok(())).await, Ok(()), "another address");
            clock.advance(1);
            assert_eq!(ask(&lookups, 103, 1, Ok(())).await, Ok(()), "a second later");
        }
    }
}
