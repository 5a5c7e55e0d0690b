//! What a session and its batches share on one replica: the platform's tokens.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use foldhash::HashMap;
use nrd_registry::SealingKey;
use parking_lot::Mutex;
use tokio::time::Instant;

use super::session::unavailable;
use crate::platform::Tokens;
use crate::refusal::Refusal;

pub(super) struct Family {
    pub(super) id: String,
    pub(super) key: SealingKey,
    /// By application.
    held: Mutex<HashMap<String, Arc<Held>>>,
}

/// One application's grant.
#[derive(Default)]
pub(super) struct Held {
    /// As they were last read or renewed.
    pub(super) tokens: Mutex<Option<Tokens>>,
    /// Locked while they are renewed.
    pub(super) turn: tokio::sync::Mutex<()>,
    /// What is stored is out of date, and its refresh token may be spent.
    pub(super) is_unstored: AtomicBool,
    pub(super) last_failure: Mutex<Option<Failure>>,
}

pub(super) struct Failure {
    pub(super) at: Instant,
    pub(super) refusal: Refusal,
}

impl Family {
    pub(super) fn new(id: String, key: SealingKey) -> Self {
        Self { id, key, held: Mutex::default() }
    }

    pub(super) fn held_for(&self, application: &str) -> Arc<Held> {
        let mut held = self.held.lock();
        held.get(application)
            .cloned()
            .unwrap_or_else(|| held.entry(application.to_owned()).or_default().clone())
    }

    /// Any that are already held may be newer, and stand.
    pub(super) fn offer(&self, application: &str, tokens: Tokens) {
        self.held_for(application).tokens.lock().get_or_insert(tokens);
    }

    pub(super) fn seal(&self, tokens: &Tokens) -> Result<String, Refusal> {
        self.key.seal(&serde_json::to_string(tokens).map_err(unavailable)?).map_err(unavailable)
    }

    pub(super) fn unseal(&self, sealed: &str) -> Result<Tokens, Refusal> {
        let text = self.key.unseal(sealed).map_err(unavailable)?;
        // Not the parser's own error, which could quote a token.
        serde_json::from_str(&text).map_err(|_| unavailable("a grant cannot be read"))
    }
}

impl Held {
    pub(super) fn access_token_if(&self, will_do: impl Fn(&Tokens) -> bool) -> Option<String> {
        self.tokens.lock().as_ref().filter(|tokens| will_do(tokens)).map(|tokens| tokens.access.clone())
    }

    pub(super) fn failure_if(&self, is_recent: impl Fn(Instant) -> bool) -> Option<Refusal> {
        self.last_failure
            .lock()
            .as_ref()
            .filter(|failure| is_recent(failure.at))
            .map(|failure| failure.refusal.clone())
    }
}
