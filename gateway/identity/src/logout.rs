//! Sign-ins that their issuer has ended.

use std::sync::atomic::{AtomicBool, Ordering};

use foldhash::HashMap;
use nrd_clock::Time;
use parking_lot::RwLock;
use serde::{Deserialize, Serialize};

use crate::{IdentityError, User};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Logout {
    pub issuer: String,
    pub user: Option<String>,
    pub session: Option<String>,
    /// Seconds since the epoch, by the issuer's clock.
    pub at: i64,
}

#[derive(Default)]
pub(crate) struct Logouts {
    any: AtomicBool,
    by_issuer: RwLock<HashMap<String, Ended>>,
}

#[derive(Default)]
struct Ended {
    sessions: HashMap<String, i64>,
    /// A logout with no session ends all that the user had by then.
    users: HashMap<String, i64>,
    /// A token that names no session may belong to any of its user's that was ended.
    users_of_sessions: HashMap<String, i64>,
    added_since_pruning: usize,
}

impl Logout {
    /// Far longer than CIS2's tokens last. A token that outlives this would work again.
    pub const KEPT_SECONDS: i64 = 7 * 24 * 3600;

    pub fn is_stale(&self, now: Time) -> bool {
        self.at + Self::KEPT_SECONDS < now.seconds()
    }
}

impl Logouts {
    pub(crate) fn add(&self, logout: &Logout, now: Time) {
        let mut by_issuer = self.by_issuer.write();
        let ended = by_issuer.entry(logout.issuer.clone()).or_default();
        let users = if logout.session.is_some() { &mut ended.users_of_sessions } else { &mut ended.users };
        for (map, name) in [(users, &logout.user), (&mut ended.sessions, &logout.session)] {
            if let Some(name) = name {
                let at = map.entry(name.clone()).or_insert(logout.at);
                *at = logout.at.max(*at);
            }
        }
        ended.added_since_pruning += 1;
        if ended.added_since_pruning >= 10_000 {
            ended.added_since_pruning = 0;
            for map in [&mut ended.sessions, &mut ended.users, &mut ended.users_of_sessions] {
                map.retain(|_, at| *at + Logout::KEPT_SECONDS >= now.seconds());
            }
        }
        self.any.store(true, Ordering::Release);
    }

    pub(crate) fn check(&self, user: &User) -> Result<(), IdentityError> {
        if self.ended(user) {
            Err(IdentityError::LoggedOut { issuer: user.issuer.name.clone(), user: user.id.clone() })
        } else {
            Ok(())
        }
    }

    fn ended(&self, user: &User) -> bool {
        if !self.any.load(Ordering::Acquire) {
            return false;
        }
        let by_issuer = self.by_issuer.read();
        let Some(ended) = by_issuer.get(&user.issuer.name) else { return false };
        let since_issue = |users: &HashMap<String, i64>| {
            users.get(&user.id).is_some_and(|at| user.issued_at.is_none_or(|issued| issued.seconds() <= *at))
        };
        since_issue(&ended.users)
            || user.session.as_ref().map_or_else(
                || since_issue(&ended.users_of_sessions),
                |session| ended.sessions.contains_key(session),
            )
    }
}
