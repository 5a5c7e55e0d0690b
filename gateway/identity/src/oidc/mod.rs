//! OpenID Connect: signed tokens, CIS2's opaque access token with its ID token, and logout tokens.

mod claims;
mod provider;
mod published;
mod roles;

pub(crate) use provider::{Provider, Token, provider_of};
