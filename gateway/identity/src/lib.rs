//! Spine, OpenID Connect and SAML assertions, each read as one [`User`] with role profiles.

mod attributes;
mod credential;
mod error;
mod identities;
mod jose;
mod logout;
mod lookups;
mod oidc;
mod saml;
mod settings;
mod spine;
mod user;
mod validity;
mod xml;

pub use attributes::{AttributeNames, Attributes};
pub use credential::{Credential, Scheme};
pub use error::IdentityError;
pub use identities::{Identities, Inspection, Lookup};
pub use logout::Logout;
pub use lookups::Origin;
pub use saml::{IdpMetadata, check_certificate};
pub use settings::{OidcSettings, SamlSettings, Settings, SpineSettings};
pub use user::{Issuer, ProfileError, RoleProfile, User};

/// Entry points for fuzzing the parsers that face the network.
#[doc(hidden)]
pub fn reads_as_spine_reply(reply: &[u8], now: nrd_clock::Time) -> bool {
    let issuer = std::sync::Arc::new(Issuer { name: String::new(), organisations: Vec::new() });
    spine::read_reply(reply, &issuer, validity::Moment { now, skew: 60 }, 64).is_ok()
}
