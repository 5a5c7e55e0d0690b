//! An allowance for each of many callers, in bounded memory.

use std::hash::Hash;
use std::sync::Arc;
use std::time::Duration;

use moka::sync::Cache;
use nrd_clock::Allowance;

pub(crate) struct Throttle<K> {
    allowances: Cache<K, Arc<Allowance>>,
    per_second: u32,
    burst: u32,
}

impl<K: Hash + Eq + Send + Sync + 'static> Throttle<K> {
    pub(crate) fn new(per_second: u32, burst: u32) -> Self {
        Self {
            allowances: Cache::builder().max_capacity(50_000).time_to_idle(Duration::from_secs(600)).build(),
            per_second,
            burst,
        }
    }

    pub(crate) fn of(&self, caller: K) -> Arc<Allowance> {
        self.allowances.get_with(caller, || Arc::new(Allowance::new(self.per_second, self.burst)))
    }
}
