//! Signed SAML 2.0 Responses and Assertions. Only bytes that a signature covered are ever read for
//! their meaning: the document as sent is looked at just to refuse it, and to pick the issuer's keys.

mod encoding;
mod metadata;
mod namespace;
mod shape;
mod signature;
mod verifier;

pub(crate) use encoding::from_base64;
pub use metadata::IdpMetadata;
pub use signature::check_certificate;
pub(crate) use verifier::Verifier;
