//! A credential as the caller sent it.

use sha2::{Digest, Sha256};

use crate::IdentityError;
use crate::error::{invalid, require};

/// It has no `Debug`, so that it cannot end up in a log.
#[derive(Clone, Copy)]
pub enum Credential<'a> {
    Spine { ticket: &'a str },
    Bearer { token: &'a str },
    Cis2 { access_token: &'a str, id_token: &'a str },
    Saml { base64: &'a str },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scheme {
    Spine,
    Bearer,
    Cis2,
    Saml,
}

pub(crate) type Fingerprint = [u8; 32];

impl<'a> Credential<'a> {
    /// From the values of `Authorization` and `X-Id-Token`.
    pub fn from_headers(authorization: &'a str, id_token: Option<&'a str>) -> Result<Self, IdentityError> {
        let (scheme, value) = authorization.split_once([' ', '\t']).unwrap_or((authorization, ""));
        let value = value.trim_ascii();
        let is = |name: &str| scheme.eq_ignore_ascii_case(name);
        let credential = match id_token {
            Some(id_token) if is("bearer") => {
                Self::Cis2 { access_token: value, id_token: id_token.trim_ascii() }
            }
            None if is("bearer") => Self::Bearer { token: value },
            _ if is("spine") => Self::Spine { ticket: value },
            _ if is("saml") => Self::Saml { base64: value },
            _ => return Err(invalid("the Authorization scheme must be Spine, Bearer or SAML")),
        };
        require(!value.is_empty(), "the Authorization header has a scheme and nothing after it")?;
        Ok(credential)
    }

    pub fn scheme(&self) -> Scheme {
        match self {
            Self::Spine { .. } => Scheme::Spine,
            Self::Bearer { .. } => Scheme::Bearer,
            Self::Cis2 { .. } => Scheme::Cis2,
            Self::Saml { .. } => Scheme::Saml,
        }
    }

    /// Covers all of the credential, so that the cache holds none of it.
    pub(crate) fn fingerprint(&self) -> Fingerprint {
        let (first, second) = match *self {
            Self::Spine { ticket: only } | Self::Bearer { token: only } | Self::Saml { base64: only } => {
                (only, "")
            }
            Self::Cis2 { access_token, id_token } => (access_token, id_token),
        };
        let hash = Sha256::new().chain_update([self.scheme() as u8]).chain_update(first.len().to_le_bytes());
        hash.chain_update(first).chain_update(second).finalize().into()
    }
}

impl Scheme {
    pub const ALL: [Self; 4] = [Self::Spine, Self::Bearer, Self::Cis2, Self::Saml];

    pub fn name(self) -> &'static str {
        match self {
            Self::Spine => "spine",
            Self::Bearer => "bearer",
            Self::Cis2 => "cis2",
            Self::Saml => "saml",
        }
    }
}
