//! A rate limit on the injected clock.

use std::sync::atomic::{AtomicI64, Ordering};

use crate::Time;

/// A token bucket that starts full. Unlike most, it can be looked at without spending and can be
/// refunded, which limits on failures need: whether a try failed is known only afterwards.
#[derive(Debug)]
pub struct Allowance {
    /// Microseconds for one token to come back.
    interval: i64,
    burst: i64,
    /// When the bucket will be full again, in microseconds.
    full_at: AtomicI64,
}

impl Allowance {
    pub fn new(per_second: u32, burst: u32) -> Self {
        let interval = (1_000_000 / i64::from(per_second.max(1))).max(1);
        Self { interval, burst: i64::from(burst), full_at: AtomicI64::new(0) }
    }

    pub fn is_spent(&self, now: Time) -> bool {
        self.after_spending(self.full_at.load(Ordering::Relaxed), now).is_none()
    }

    /// Takes a token if there is one.
    pub fn spend(&self, now: Time) -> bool {
        self.full_at
            .fetch_update(Ordering::Relaxed, Ordering::Relaxed, |full_at| self.after_spending(full_at, now))
            .is_ok()
    }

    pub fn refund(&self) {
        self.full_at.fetch_sub(self.interval, Ordering::Relaxed);
    }

    fn after_spending(&self, full_at: i64, now: Time) -> Option<i64> {
        let (now, capacity) = (now.millis().saturating_mul(1000), self.burst * self.interval);
        // A clock that is set back must not leave the bucket empty until it catches up.
        let owed = if full_at - now > capacity + 1_000_000 { 0 } else { (full_at - now).max(0) };
        (owed + self.interval <= capacity).then_some(now + owed + self.interval)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_allows_a_burst_and_then_the_rate() {
        let (allowance, start) = (Allowance::new(2, 5), Time::from_seconds(1_000_000));
        let spend_all = |now| (0..100).filter(|_| allowance.spend(now)).count();
        assert_eq!([spend_all(start), spend_all(start.plus(1)), spend_all(start.plus(60))], [5, 2, 5]);
        allowance.refund();
        assert_eq!(spend_all(start.plus(60)), 1);
        assert!(allowance.is_spent(start.plus(60)) && !allowance.is_spent(start.plus(-3600)));
    }
}
