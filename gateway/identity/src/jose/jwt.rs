//! A JSON Web Token taken apart. Claims are checked by the gateway, against its own clock, because
//! jsonwebtoken reads the wall clock and passes a missing issuer or audience.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use jsonwebtoken::Algorithm::{self, ES256, ES384, EdDSA, PS256, PS384, PS512, RS256, RS384, RS512};
use serde::Deserialize;
use serde_json::Value;
use sha2::{Digest, Sha256, Sha384, Sha512};

use super::json::{self, Member};
use crate::attributes::Attribute;
use crate::error::{invalid, require};
use crate::{Attributes, IdentityError};

pub(crate) struct Jwt<'a> {
    pub(crate) algorithm: Algorithm,
    pub(crate) key_id: Option<String>,
    pub(crate) signed: &'a str,
    pub(crate) signature: &'a str,
    pub(crate) payload: Vec<u8>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Header {
    alg: Value,
    kid: Value,
    crit: Value,
}

/// Public-key algorithms only. With HMAC, whoever can check a token can also make one.
const ACCEPTED: [Algorithm; 9] = [RS256, RS384, RS512, PS256, PS384, PS512, ES256, ES384, EdDSA];

impl<'a> Jwt<'a> {
    pub(crate) fn split(text: &'a str, nesting: usize) -> Result<Self, IdentityError> {
        let not_jwt =
            || invalid("it is not a JWT; an opaque CIS2 access token needs its ID token in X-Id-Token");
        let (signed, signature) = text.rsplit_once('.').ok_or_else(not_jwt)?;
        let (header, payload) = signed.split_once('.').ok_or_else(not_jwt)?;
        let decode = |part: &str| URL_SAFE_NO_PAD.decode(part).map_err(|_| not_jwt());
        let header = decode(header)?;
        if !json::without_byte_order_mark(&header).trim_ascii_start().starts_with(b"{") {
            return Err(not_jwt());
        }
        let header: Header = json::object(&header, "its header")?;
        let alg = Member("alg", &header.alg).text()?.ok_or_else(|| invalid("its header has no `alg`"))?;
        require(!alg.eq_ignore_ascii_case("none"), "it is not signed (`alg` is `none`)")?;
        let algorithm = alg.parse().ok().filter(|algorithm| ACCEPTED.contains(algorithm));
        let algorithm =
            algorithm.ok_or_else(|| invalid("its `alg` is not an RSA, ECDSA or EdDSA signature"))?;
        require(header.crit.is_null(), "it has a critical header that the gateway does not understand")?;
        let payload = decode(payload)?;
        require(depth(&payload) <= nesting, "its claims are nested more deeply than the limit")?;
        let key_id = Member("kid", &header.kid).string()?;
        Ok(Self { algorithm, key_id, signed, signature, payload })
    }

    /// Whether `claimed` is the left half of the hash that goes with this token's algorithm.
    pub(crate) fn is_half_hash_of(&self, claimed: &str, value: &str) -> bool {
        let hash = match self.algorithm {
            RS256 | PS256 | ES256 => Sha256::digest(value).to_vec(),
            RS384 | PS384 | ES384 => Sha384::digest(value).to_vec(),
            _ => Sha512::digest(value).to_vec(),
        };
        URL_SAFE_NO_PAD.encode(hash.split_at(hash.len() / 2).0) == claimed.trim_end_matches('=')
    }

    /// Each claim as a list of texts, for people to read.
    pub(crate) fn attributes(&self) -> Attributes {
        let claims: serde_json::Map<String, Value> =
            serde_json::from_slice(json::without_byte_order_mark(&self.payload)).unwrap_or_default();
        let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        let texts = |value: &Value| {
            value.as_array().map_or_else(|| vec![text(value)], |items| items.iter().map(text).collect())
        };
        let attribute = |(name, value)| Attribute { name, values: texts(&value) };
        Attributes(claims.into_iter().map(attribute).collect())
    }
}

fn depth(json: &[u8]) -> usize {
    let (mut depth, mut deepest, mut in_string, mut escaped) = (0_usize, 0, false, false);
    for byte in json {
        match (in_string, std::mem::take(&mut escaped), byte) {
            (true, false, b'\\') => escaped = true,
            (_, false, b'"') => in_string = !in_string,
            (false, _, b'[' | b'{') => (depth, deepest) = (depth + 1, deepest.max(depth + 1)),
            (false, _, b']' | b'}') => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    deepest
}
