//! Failing fast while a service is down.

use std::sync::atomic::{AtomicU32, Ordering};
use std::time::{Duration, Instant};

use parking_lot::Mutex;

#[derive(Debug, Clone, Copy)]
pub struct BreakerSettings {
    /// How many failures in a row open the breaker.
    pub failures: u32,
    /// While it is open, one call is let through as a trial each time this passes.
    pub pause: Duration,
}

/// Counts only calls that got no answer. Any answer, even a 500, shows that waiting is not wasted.
pub struct Breaker {
    settings: BreakerSettings,
    failures: AtomicU32,
    last_try: Mutex<Instant>,
}

impl Breaker {
    pub fn new(settings: BreakerSettings) -> Self {
        Self { settings, failures: AtomicU32::new(0), last_try: Mutex::new(Instant::now()) }
    }

    pub fn is_open(&self) -> bool {
        self.failures.load(Ordering::Relaxed) >= self.settings.failures
    }

    pub fn admits(&self) -> bool {
        if !self.is_open() {
            return true;
        }
        let mut last_try = self.last_try.lock();
        let due = last_try.elapsed() >= self.settings.pause;
        if due {
            *last_try = Instant::now();
        }
        due
    }

    pub fn answered(&self) {
        // Reading first keeps the workers from sharing a written cache line on every call.
        if self.failures.load(Ordering::Relaxed) != 0 {
            self.failures.store(0, Ordering::Relaxed);
        }
    }

    pub fn failed(&self) {
        *self.last_try.lock() = Instant::now();
        if !self.is_open() {
            self.failures.fetch_add(1, Ordering::Relaxed);
        }
    }
}
