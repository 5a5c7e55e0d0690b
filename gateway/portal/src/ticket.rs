//! What every form carries, sealed: which form it is, whose, where it was, and what it showed.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use nrd_clock::Time;
use nrd_registry::{Error, Keys, SealingKey};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::standing::Standing;

/// The name of its field. A program that posts without one is not asked to confirm, and acts each time.
pub(crate) const TICKET: &str = "ticket";

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Ticket {
    pub(crate) made_at: Time,
    /// The ID of whoever was signed in.
    pub(crate) account: Option<String>,
    /// The path and query of the page that the form is on.
    pub(crate) page: String,
    pub(crate) action: String,
    /// For an edit: how the thing stood.
    pub(crate) seen: Option<Standing>,
    /// For an edit: each field's name and value before anything was typed.
    pub(crate) unedited: Vec<(String, String)>,
}

/// Text for a field, a cookie or a URL, which shows nothing and cannot be altered. No two are the same.
pub(crate) fn seal(keys: &Keys, purpose: &str, thing: &impl Serialize) -> Result<String, Error> {
    let sealed = SealingKey(keys.derive(purpose)).seal_bytes(serde_json::to_vec(thing)?)?;
    Ok(URL_SAFE_NO_PAD.encode(sealed))
}

pub(crate) fn unseal<T: DeserializeOwned>(keys: &Keys, purpose: &str, text: &str) -> Option<T> {
    let plain = SealingKey(keys.derive(purpose)).unseal_bytes(URL_SAFE_NO_PAD.decode(text).ok()?).ok()?;
    serde_json::from_slice(&plain).ok()
}
