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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scheme_and_the_id_token_say_what_a_credential_is() {
        for (authorization, id_token, expected) in [
            ("Spine a", None, Some(Scheme::Spine)),
            ("spine\t a", Some("b"), Some(Scheme::Spine)),
            ("BEARER a", None, Some(Scheme::Bearer)),
            ("Bearer a", Some("b"), Some(Scheme::Cis2)),
            ("Saml a", None, Some(Scheme::Saml)),
            ("Bearer", None, None),
            ("Bearer  ", Some("b"), None),
            ("Basic a", None, None),
            ("", None, None),
        ] {
            let read = Credential::from_headers(authorization, id_token);
            assert_eq!(read.ok().map(|credential| credential.scheme()), expected, "{authorization}");
        }
    }

    #[test]
    fn a_refusal_does_not_quote_what_may_be_a_credential_without_its_scheme() {
        let refusal = Credential::from_headers("s3cret", None).err().unwrap();
        assert!(!refusal.to_string().contains("s3cret"));
    }

    #[test]
    fn the_fingerprint_covers_the_scheme_and_where_each_part_ends() {
        let credentials = [
            Credential::Spine { ticket: "ab" },
            Credential::Bearer { token: "ab" },
            Credential::Saml { base64: "ab" },
            Credential::Cis2 { access_token: "ab", id_token: "" },
            Credential::Cis2 { access_token: "a", id_token: "b" },
            Credential::Cis2 { access_token: "a", id_token: "c" },
        ];
        let distinct = std::collections::BTreeSet::from(credentials.map(|each| each.fingerprint()));
        assert_eq!(distinct.len(), credentials.len());
    }
}
