//! Signed tokens and the keys that check them, whatever the tokens claim.

pub(crate) mod json;
mod jwt;
mod keys;

pub(crate) use jwt::Jwt;
pub(crate) use keys::{Key, KeySet};
