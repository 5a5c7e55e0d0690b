//! What the token endpoint grants.

use nrd_clock::Time;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// It has no `Debug`, so that it cannot end up in a log. It is stored only sealed.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Tokens {
    pub(crate) access: String,
    /// It works once.
    pub(crate) refresh: Option<String>,
    renew_at: Time,
    expires_at: Time,
}

#[derive(Deserialize)]
struct Reply {
    access_token: String,
    refresh_token: Option<String>,
    /// The platform sends it as a string.
    expires_in: Option<Value>,
}

const RENEW_EARLY_SECONDS: i64 = 30;

impl Tokens {
    pub(super) fn read(reply: &str, asked_at: Time) -> Option<Self> {
        let reply: Reply = serde_json::from_str(reply).ok()?;
        let stated =
            reply.expires_in.and_then(|value| value.as_i64().or_else(|| value.as_str()?.parse().ok()));
        let lasts = stated.unwrap_or(60).max(0);
        Some(Self {
            access: reply.access_token,
            refresh: reply.refresh_token,
            renew_at: asked_at.plus(lasts - RENEW_EARLY_SECONDS.min(lasts / 2)),
            expires_at: asked_at.plus(lasts),
        })
    }

    /// It needs no renewing. `rejected` is a token to which the platform has just answered 401.
    pub(crate) fn is_fresh(&self, now: Time, rejected: Option<&str>) -> bool {
        now < self.renew_at && rejected != Some(&self.access)
    }

    /// It will do, if it cannot be renewed.
    pub(crate) fn still_works(&self, now: Time, rejected: Option<&str>) -> bool {
        now < self.expires_at && rejected != Some(&self.access)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_token_is_renewed_a_little_before_it_expires() {
        for (expires_in, fresh_for, works_for) in [(r#""599""#, 569, 599), ("20", 10, 20), ("null", 30, 60)] {
            let start = Time::from_seconds(1000);
            let reply = format!(r#"{{"access_token": "a", "expires_in": {expires_in}}}"#);
            let tokens = Tokens::read(&reply, start).unwrap();
            assert!(
                tokens.is_fresh(start.plus(fresh_for - 1), Some("b"))
                    && !tokens.is_fresh(start.plus(fresh_for), None)
            );
            assert!(
                tokens.still_works(start.plus(works_for - 1), None)
                    && !tokens.still_works(start.plus(works_for), None)
            );
            assert!(!tokens.is_fresh(start, Some("a")) && !tokens.still_works(start, Some("a")));
        }
    }
}
