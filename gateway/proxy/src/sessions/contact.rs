//! Whether the stored last use of sessions can be believed. During an outage no replica can share the
//! use that it sees, so for a while afterwards a busy session may look idle.

use std::time::Duration;

use tokio::time::Instant;

pub(super) struct Contact {
    started: Instant,
    last_heard: Instant,
    recovered: Option<Instant>,
}

/// The registry is read four times a second, so a longer silence is an outage.
const SILENCE: Duration = Duration::from_secs(3);
/// For every replica to come back and share what it has seen.
const CATCHING_UP: Duration = Duration::from_secs(10);

impl Contact {
    pub(super) fn new(now: Instant) -> Self {
        Self { started: now, last_heard: now, recovered: None }
    }

    pub(super) fn note_heard(&mut self, now: Instant) {
        if now - self.last_heard > SILENCE {
            self.recovered = Some(now);
        }
        self.last_heard = now;
    }

    /// A database that can be read and not written is an outage too.
    pub(super) fn note_failed_write(&mut self, now: Instant) {
        self.recovered = Some(now);
    }

    /// A gateway cannot start without the registry, so its start may have been the end of an outage.
    pub(super) fn settles_at(&self) -> Instant {
        self.started + SILENCE
    }

    pub(super) fn is_steady(&self, now: Instant) -> bool {
        now >= self.settles_at()
            && now - self.last_heard <= SILENCE
            && self.recovered.is_none_or(|at| now - at >= CATCHING_UP)
    }

    pub(super) fn has_long_been_steady(&self, now: Instant) -> bool {
        self.is_steady(now) && now - self.started >= CATCHING_UP
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn after_a_silence_it_takes_ten_seconds_to_be_steady_again() {
        let start = Instant::now();
        let (mut contact, at) = (Contact::new(start), |seconds| start + Duration::from_secs(seconds));
        assert!(!contact.is_steady(at(1)));
        assert!(contact.is_steady(at(3)) && !contact.has_long_been_steady(at(3)));
        assert!(!contact.is_steady(at(4)));
        for second in 60..=70 {
            contact.note_heard(at(second));
            assert_eq!(contact.has_long_been_steady(at(second)), second == 70);
        }
        contact.note_failed_write(at(70));
        assert!(!contact.is_steady(at(71)));
    }
}
