//! Keeping a flood of bad credentials away from the identity sources.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use moka::sync::Cache;
use nrd_clock::{Allowance, Clock};
use tokio::sync::Semaphore;

use crate::IdentityError;
use crate::credential::Fingerprint;

const AT_ONCE: usize = 64;
const BURST_SECONDS: u32 = 20;
/// All addresses together may fail this many times as often as one.
const ADDRESSES: u32 = 10;

/// Stands before one identity source. Only failures are rationed, so a morning rush is not.
pub(crate) struct Lookups {
    clock: Clock,
    per_second: u32,
    slots: Semaphore,
    overall: Allowance,
    by_address: Cache<IpAddr, Arc<Allowance>>,
    /// Just refused: the same again gets the same answer without asking.
    refused: Cache<Fingerprint, IdentityError>,
    /// Has worked before, so is renewed even during a flood from its own address.
    proven: Cache<Fingerprint, ()>,
}

impl Lookups {
    pub(crate) fn new(per_second: u32, clock: Clock) -> Self {
        let overall = per_second.saturating_mul(ADDRESSES);
        Self {
            clock,
            per_second,
            slots: Semaphore::new(AT_ONCE),
            overall: Allowance::new(overall, overall.saturating_mul(BURST_SECONDS)),
            by_address: Cache::builder().max_capacity(10_000).time_to_idle(Duration::from_secs(60)).build(),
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
        address: IpAddr,
        lookup: impl Future<Output = Result<T, IdentityError>>,
    ) -> Result<T, IdentityError> {
        if let Some(refusal) = self.refused.get(&credential) {
            return Err(refusal);
        }
        let _slot = self.slots.acquire().await;
        let now = self.clock.now();
        let spent =
            self.overall.is_spent(now) || self.by_address.get(&address).is_some_and(|own| own.is_spent(now));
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
                self.by_address.get_with(address, fresh).spend(now);
                self.overall.spend(now);
                self.proven.invalidate(&credential);
                self.refused.insert(credential, refusal.clone());
            }
            Err(_) => {}
        }
        answer
    }
}
