//! A JSON Web Token taken apart. Claims are checked by the gateway, against its own clock, because
//! jsonwebtoken reads the wall clock and passes a missing issuer or audience.

use std::borrow::Cow;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use jsonwebtoken::Algorithm::{self, ES256, ES384, EdDSA, PS256, PS384, PS512, RS256, RS384, RS512};
use nrd_policy::text::joined;
use serde::Deserialize;
use serde_json::Value;
use sha2::{Digest, Sha256, Sha384, Sha512};

use super::json::{self, Member};
use crate::IdentityError;
use crate::error::{invalid, quoted, require, unsupported};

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
    enc: Value,
    zip: Value,
    cty: Value,
}

/// Public-key algorithms only. With HMAC, whoever can check a token can also make one.
const ACCEPTED: [Algorithm; 9] = [RS256, RS384, RS512, PS256, PS384, PS512, ES256, ES384, EdDSA];

impl<'a> Jwt<'a> {
    pub(crate) fn split(text: &'a str, nesting: usize) -> Result<Self, IdentityError> {
        let (header, rest) = text.split_once('.').ok_or_else(not_jwt)?;
        let (payload, signature) = rest.rsplit_once('.').ok_or_else(not_jwt)?;
        let signed = text.get(..header.len() + 1 + payload.len()).unwrap_or_default();
        let header = Header::read(&decode(header)?)?;
        header.check_constructs()?;
        let algorithm = header.algorithm()?;
        let key_id = Member("kid", &header.kid).string()?;
        let payload = decode(payload)?;
        require(!header.announces_nested(&payload), "it is a nested JWT (`cty`), which is not supported")?;
        require(depth(&payload) <= nesting, "its claims are nested more deeply than the limit")?;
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
}

impl Header {
    fn read(text: &[u8]) -> Result<Self, IdentityError> {
        // An opaque token can have dots in it too.
        if !json::without_byte_order_mark(text).trim_ascii_start().starts_with(b"{") {
            return Err(not_jwt());
        }
        json::object(text, "its header")
    }

    fn check_constructs(&self) -> Result<(), IdentityError> {
        if let Some(cipher) = Member("enc", &self.enc).text()? {
            let (alg, enc) = (quoted(&self.alg()?), quoted(&cipher));
            return Err(invalid(format!(
                "it is encrypted (a JWE, by {alg} and {enc}), which is not supported"
            )));
        }
        if !self.crit.is_null() {
            let names = Member("crit", &self.crit).texts()?;
            return Err(unsupported("its critical header (`crit`)", names.first().map_or("", AsRef::as_ref)));
        }
        if let Some(method) = Member("zip", &self.zip).text()? {
            return Err(unsupported("its compression (`zip`)", &method));
        }
        Ok(())
    }

    fn algorithm(&self) -> Result<Algorithm, IdentityError> {
        let name = self.alg()?;
        require(!name.eq_ignore_ascii_case("none"), "it is not signed (`alg` is `none`)")?;
        let accepted = name.parse().ok().filter(|algorithm| ACCEPTED.contains(algorithm));
        accepted.ok_or_else(|| {
            let accepted = joined(ACCEPTED.map(|algorithm| format!("{algorithm:?}")), ", ");
            invalid(format!("its `alg`, {}, is not supported; use one of {accepted}", quoted(&name)))
        })
    }

    fn alg(&self) -> Result<Cow<'_, str>, IdentityError> {
        Member("alg", &self.alg).text()?.ok_or_else(|| invalid("its header has no `alg`"))
    }

    /// Some issuers say `cty` is `JWT` of plain claims too, so the payload must bear it out.
    fn announces_nested(&self, payload: &[u8]) -> bool {
        let says_so = self.cty.as_str().is_some_and(|kind| kind.eq_ignore_ascii_case("JWT"));
        says_so && payload.first().is_some_and(u8::is_ascii_alphanumeric)
    }
}

fn decode(part: &str) -> Result<Vec<u8>, IdentityError> {
    URL_SAFE_NO_PAD.decode(part).map_err(|_| not_jwt())
}

fn not_jwt() -> IdentityError {
    invalid("it is not a JWT; an opaque CIS2 access token needs its ID token in X-Id-Token")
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

#[cfg(test)]
mod tests {
    use super::*;

    fn token(header: &str, payload: &str) -> String {
        format!("{}.{}.AAAA", URL_SAFE_NO_PAD.encode(header), URL_SAFE_NO_PAD.encode(payload))
    }

    #[test]
    fn a_header_gives_its_algorithm_and_key_id() {
        for (header, algorithm, key_id) in [
            (r#"{"alg":"RS256"}"#, RS256, None),
            (r#"{"alg":"EdDSA","kid":"a","cty":"JWT"}"#, EdDSA, Some("a")),
            ("\u{feff}{\"alg\":[\"PS512\"],\"kid\":7,\"crit\":null}", PS512, Some("7")),
        ] {
            let text = token(header, "{}");
            let jwt = Jwt::split(&text, 2).unwrap();
            assert_eq!((jwt.algorithm, jwt.key_id.as_deref()), (algorithm, key_id));
            assert_eq!(format!("{}.{}", jwt.signed, jwt.signature), text);
        }
    }

    #[test]
    fn what_is_not_taken_is_named() {
        let headed = |header: &str| token(header, "{}");
        for (text, words) in [
            (headed(r#"{"alg":"HS256"}"#), "`HS256`"),
            (headed(r#"{"alg":"ES512"}"#), "`ES512`"),
            (headed(r#"{"alg":"ES256K"}"#), "`ES256K`"),
            (headed(r#"{"alg":"nOnE"}"#), "not signed"),
            (headed(r#"{"alg":"none","alg":"RS256"}"#), "`alg` twice"),
            (headed(r#"{"kid":"a"}"#), "no `alg`"),
            (headed(r#"{"alg":"RS256","kid":{}}"#), "`kid`"),
            (headed(r#"{"alg":"RS256","crit":["b64"]}"#), "(`crit`) `b64`"),
            (headed(r#"{"alg":"RS256","crit":[]}"#), "`crit`"),
            (headed(r#"{"alg":"RS256","zip":"DEF"}"#), "(`zip`) `DEF`"),
            (headed(r#"{"alg":"dir","enc":"A256GCM"}"#) + ".AAAA.AAAA", "JWE, by `dir` and `A256GCM`"),
            (token(r#"{"alg":"RS256","cty":"JWT"}"#, &headed("{}")), "nested JWT"),
            (token(r#"{"alg":"RS256"}"#, r#"{"a":[[]]}"#), "nested more deeply"),
            (headed("opaque"), "not a JWT"),
            ("opaque".to_owned(), "not a JWT"),
        ] {
            let refusal = Jwt::split(&text, 2).err().unwrap().to_string();
            assert!(refusal.contains(words), "{refusal}");
        }
    }

    #[test]
    fn brackets_within_strings_are_not_depth() {
        for (json, expected) in [("1", 0), ("[[],[]]", 2), (r#"{"a":"[[\"[["}"#, 1), (r#"["\\",[]]"#, 2)] {
            assert_eq!(depth(json.as_bytes()), expected, "{json}");
        }
    }
}
