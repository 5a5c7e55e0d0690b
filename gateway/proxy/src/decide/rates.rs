//! Rate limits by user and by pharmacy. They are off unless configured.

use std::hash::Hash;
use std::sync::Arc;
use std::time::Duration;

use moka::sync::Cache;
use nrd_clock::{Allowance, Clock, Time};
use nrd_policy::OdsCode;

use crate::identify::Authenticated;
use crate::refusal::{Reason, Refusal};
use crate::settings::Limits;

pub(crate) struct Rates {
    by_user: Option<Keyed<String>>,
    by_organisation: Option<Keyed<OdsCode>>,
}

/// Each key may make one second's worth of calls at once.
struct Keyed<K> {
    per_second: u32,
    allowances: Cache<K, Arc<Allowance>>,
}

impl Rates {
    pub(crate) fn new(limits: &Limits) -> Self {
        Self {
            by_user: limits.per_user_per_second.map(Keyed::new),
            by_organisation: limits.per_organisation_per_second.map(Keyed::new),
        }
    }

    /// The user's comes first, so that one who is over it does not use up their colleagues' share.
    pub(super) fn admit(&self, who: &Authenticated<'_>, clock: &Clock) -> Result<(), Refusal> {
        if let Some((limit, person)) = self.by_user.as_ref().zip(who.person()) {
            limit.spend(&person.user.id, clock.now(), "this user")?;
        }
        if let Some((limit, pharmacy)) = self.by_organisation.as_ref().zip(who.organisation()) {
            limit.spend(&pharmacy, clock.now(), "this pharmacy")?;
        }
        Ok(())
    }
}

impl<K: Hash + Eq + Clone + Send + Sync + 'static> Keyed<K> {
    fn new(per_second: u32) -> Self {
        Self { per_second, allowances: Cache::builder().time_to_idle(Duration::from_secs(10)).build() }
    }

    fn spend(&self, key: &K, now: Time, whose: &str) -> Result<(), Refusal> {
        let fresh = || Arc::new(Allowance::new(self.per_second, self.per_second));
        if self.allowances.get_with_by_ref(key, fresh).spend(now) {
            return Ok(());
        }
        Err(Reason::RateLimited
            .because(format!("{whose} is limited to {} calls a second; try again shortly", self.per_second)))
    }
}
