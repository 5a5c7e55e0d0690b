//! A session's token: `<secret>.<expiry>.<tag>`.
//!
//! The tag is a keyed hash of the rest, so that a token which was changed or made up is refused
//! without asking the database. The session's ID, and the key to its grant, are hashes of the whole.

use nrd_clock::Time;
use nrd_registry::{Error, Keys, SealingKey, random_secret};
use sha2::{Digest, Sha256};

/// It has no `Debug`, so that it cannot end up in a log.
#[derive(Clone, Copy)]
pub(crate) struct Token<'a>(pub(crate) &'a str);

pub(super) type Id = [u8; 16];

const TAG_PURPOSE: &str = "session token";

impl<'a> Token<'a> {
    /// From the value of `Authorization`, where its scheme is `Session`.
    pub(crate) fn in_header(authorization: &'a str) -> Option<Self> {
        let (scheme, rest) = authorization.split_at_checked(7)?;
        let is_ours =
            scheme.eq_ignore_ascii_case("session") && (rest.is_empty() || rest.starts_with([' ', '\t']));
        is_ours.then(|| Self(rest.trim_ascii()))
    }

    pub(crate) fn mint(keys: &Keys, expires_at: Time) -> Result<String, Error> {
        let claims = format!("{}{}.{}", random_secret()?, random_secret()?, expires_at.millis());
        Ok(format!("{claims}.{}", keys.hash(TAG_PURPOSE, &claims)))
    }

    /// `None` unless a gateway with these keys made it.
    pub(crate) fn expiry(self, keys: &Keys) -> Option<Time> {
        let (claims, tag) = self.0.rsplit_once('.')?;
        let (_, expiry) = claims.split_once('.').filter(|_| keys.matches(TAG_PURPOSE, claims, tag))?;
        expiry.parse().ok().map(Time::from_millis)
    }

    pub(super) fn id(self) -> Id {
        self.hash("id").first_chunk().copied().unwrap_or_default()
    }

    pub(super) fn key(self) -> SealingKey {
        SealingKey(self.hash("key"))
    }

    fn hash(self, purpose: &str) -> [u8; 32] {
        Sha256::new().chain_update(purpose).chain_update(" ").chain_update(self.0).finalize().into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scheme_is_read_in_any_case_and_only_as_a_whole_word() {
        for (header, token) in [
            ("Session a.b", Some("a.b")),
            ("session\t a ", Some("a")),
            ("Session", Some("")),
            ("Sessions a", None),
            ("Spine a", None),
        ] {
            assert_eq!(Token::in_header(header).map(|token| token.0), token, "{header}");
        }
    }
}
