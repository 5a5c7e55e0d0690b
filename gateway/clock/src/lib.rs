//! The wall clock. Nothing else may read it, so that expiry can be tested without sleeping.

mod allowance;
mod zone;

use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

use jiff::civil::{Date, DateTime};
use jiff::tz::TimeZone;

pub use allowance::Allowance;
pub use zone::{Quarter, Zone};

/// A moment, in milliseconds since the Unix epoch.
#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize,
)]
pub struct Time(i64);

#[derive(Debug, Clone, Default)]
pub struct Clock {
    stopped: Option<Arc<AtomicI64>>,
}

impl Clock {
    pub fn system() -> Self {
        Self::default()
    }

    /// A clock that moves only when told to.
    pub fn stopped_at(time: Time) -> Self {
        Self { stopped: Some(Arc::new(AtomicI64::new(time.0))) }
    }

    #[expect(clippy::disallowed_methods, reason = "this is the clock")]
    pub fn now(&self) -> Time {
        Time(
            self.stopped
                .as_ref()
                .map_or_else(|| jiff::Timestamp::now().as_millisecond(), |at| at.load(Ordering::Relaxed)),
        )
    }

    /// Moves a stopped clock and all its clones.
    pub fn advance(&self, seconds: i64) {
        if let Some(at) = &self.stopped {
            at.fetch_add(seconds * 1000, Ordering::Relaxed);
        }
    }
}

impl Time {
    pub const fn from_millis(millis: i64) -> Self {
        Self(millis)
    }

    pub const fn from_seconds(seconds: i64) -> Self {
        Self(seconds.saturating_mul(1000))
    }

    pub const fn millis(self) -> i64 {
        self.0
    }

    pub const fn seconds(self) -> i64 {
        self.0.div_euclid(1000)
    }

    pub const fn plus(self, seconds: i64) -> Self {
        Self(self.0.saturating_add(seconds.saturating_mul(1000)))
    }

    pub const fn plus_days(self, days: i64) -> Self {
        self.plus(days.saturating_mul(86_400))
    }

    /// `2026-03-01`, in UTC.
    pub fn date(self) -> String {
        self.to_string().chars().take(10).collect()
    }

    /// Reads the end of a period: a time as it is, and a date alone as the end of that day.
    pub fn end_of(text: &str) -> Result<Self, String> {
        text.parse().map(|time: Self| if text.contains(':') { time } else { time.plus(86_400) })
    }

    /// How long after `earlier` this is; nothing if it is not after.
    pub fn since(self, earlier: Self) -> std::time::Duration {
        std::time::Duration::from_millis(u64::try_from(self.0.saturating_sub(earlier.0)).unwrap_or(0))
    }
}

/// RFC 3339. Without an offset it is UTC, as in SAML; a date alone is its first moment.
impl std::str::FromStr for Time {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.trim();
        let civil = || text.parse::<DateTime>().or_else(|_| text.parse::<Date>().map(DateTime::from));
        text.parse::<jiff::Timestamp>()
            .or_else(|_| TimeZone::UTC.to_timestamp(civil()?))
            .map(|at| Self(at.as_millisecond()))
            .map_err(|_| "not a time such as 2026-03-01T09:30:00Z, or a date such as 2026-03-01".to_owned())
    }
}

/// RFC 3339 in UTC, always with milliseconds, so that the texts sort as the times do.
impl std::fmt::Display for Time {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match jiff::Timestamp::from_millisecond(self.0) {
            Ok(at) => write!(f, "{at:.3}"),
            Err(_) => f.write_str("a time out of range"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn times_are_read_in_every_form_that_identity_providers_write() {
        for text in
            ["2026-03-01T00:00:00Z", "2026-03-01T01:00:00.0000000+01:00", "2026-03-01T00:00:00", "2026-03-01"]
        {
            assert_eq!(text.parse::<Time>().unwrap().to_string(), "2026-03-01T00:00:00.000Z");
        }
        assert!("01/03/2026".parse::<Time>().is_err());
    }
}
