//! An assertion's times.

use std::sync::Weak;

use nrd_clock::Time;

use crate::error::invalid;
use crate::jose::Key;
use crate::{IdentityError, User};

/// The time, and how far in seconds the issuer's clock may differ.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Moment {
    pub(crate) now: Time,
    pub(crate) skew: i64,
}

/// When an assertion holds, by its issuer's clock.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Window {
    pub(crate) start: Option<Time>,
    /// The first moment at which it no longer does.
    pub(crate) end: Option<Time>,
}

/// A user, and for how long their assertion holds.
pub(crate) struct Asserted {
    pub(crate) user: User,
    /// Why no call can rest on it, although its signature and conditions hold.
    pub(crate) flaw: Option<IdentityError>,
    /// The first moment at which it no longer does, skew included.
    pub(crate) until: Option<Time>,
    /// The published key that signed it. Its withdrawal ends the assertion.
    pub(crate) signed_by: Option<Weak<Key>>,
}

impl Moment {
    /// Checks a window, and returns its end with the skew added.
    pub(crate) fn within(self, window: Window) -> Result<Option<Time>, IdentityError> {
        if let Some(at) = window.end.filter(|at| self.now >= at.plus(self.skew)) {
            return Err(IdentityError::Expired { at, now: self.now });
        }
        if let Some(start) = window.start.filter(|start| self.now.plus(self.skew) < *start) {
            return Err(invalid(format!("it is not valid until {start}, and the time is {}", self.now)));
        }
        Ok(window.end.map(|at| at.plus(self.skew)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_window_is_wider_by_the_skew_at_each_end() {
        let moment = Moment { now: Time::from_seconds(1000), skew: 60 };
        for (start, end, expected) in [
            (None, None, Ok(None)),
            (Some(1060), Some(2000), Ok(Some(2060))),
            (None, Some(941), Ok(Some(1001))),
            (None, Some(940), Err("expired")),
            (Some(1061), None, Err("early")),
            (Some(2000), Some(0), Err("expired")),
        ] {
            let window = Window { start: start.map(Time::from_seconds), end: end.map(Time::from_seconds) };
            let found = match moment.within(window) {
                Ok(until) => Ok(until.map(Time::seconds)),
                Err(IdentityError::Expired { .. }) => Err("expired"),
                Err(_) => Err("early"),
            };
            assert_eq!(found, expected, "{window:?}");
        }
    }
}
