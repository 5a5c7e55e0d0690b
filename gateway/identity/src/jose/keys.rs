//! An issuer's signing keys.

use std::ops::RangeInclusive;
use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use jsonwebtoken::{Algorithm, DecodingKey};
use serde_json::Value;

use super::json::Member;
use super::jwt::Jwt;
use crate::IdentityError;
use crate::error::{invalid, quoted};

pub(crate) struct Key {
    jwk: Jwk,
    decoding: DecodingKey,
}

#[derive(PartialEq, Eq)]
struct Jwk {
    kty: String,
    kid: Option<String>,
    alg: Option<String>,
    purpose: Option<String>,
    key_ops: Option<Vec<String>>,
    crv: Option<String>,
    n: Option<String>,
    e: Option<String>,
    x: Option<String>,
    y: Option<String>,
}

pub(crate) struct KeySet {
    usable: Vec<Arc<Key>>,
    passed_over: Vec<PassedOver>,
}

/// A key that checks no signature, remembered so that a token which names it can be told why.
struct PassedOver {
    id: Option<String>,
    why: Unusable,
}

#[derive(Debug, thiserror::Error)]
enum Unusable {
    #[error("it is an RSA key of {0} bits, and only 2048 to 8192 are supported")]
    Size(usize),
    #[error("its curve {} is not supported", quoted(.0))]
    Curve(String),
    #[error("its type {} is not supported", quoted(.0))]
    Type(String),
    #[error("its `use` or `key_ops` is not for checking signatures")]
    Purpose,
    #[error("its {0} are missing or not base64url (`x5c` alone is not read)")]
    Numbers(&'static str),
    #[error("{0}")]
    Misshapen(IdentityError),
}

/// What aws-lc will verify with.
const RSA_BITS: RangeInclusive<usize> = 2048..=8192;

impl KeySet {
    /// Keeps the keys that can check a signature and passes over the rest. One that `previous` had
    /// stays the same `Arc`, by which cached identities know that it has not been withdrawn.
    pub(crate) fn read(json: &str, previous: Option<&Self>) -> Result<Self, String> {
        let document: Value = serde_json::from_str(json).map_err(|_| "its key set is not JSON")?;
        let listed = Member("keys", document.get("keys").ok_or("its key set has no `keys`")?);
        let known = previous.map_or(&[][..], |previous| &previous.usable);
        let mut set = Self { usable: Vec::new(), passed_over: Vec::new() };
        for entry in listed.items() {
            match Key::read(entry, known) {
                Ok(key) => set.usable.push(key),
                Err(why) => {
                    let id = member(entry, "kid").string().ok().flatten();
                    set.passed_over.push(PassedOver { id, why });
                }
            }
        }
        // An issuer that has moved to such a key has withdrawn its old ones, which must not serve on.
        let is_signing_key = |key: &PassedOver| matches!(key.why, Unusable::Size(_) | Unusable::Curve(_));
        if set.usable.is_empty() && !set.passed_over.iter().any(is_signing_key) {
            let first = set.passed_over.first().map(|key| format!(" (of the first: {})", key.why));
            return Err(format!("its key set holds no usable signing key{}", first.unwrap_or_default()));
        }
        Ok(set)
    }

    pub(crate) fn signer_of(&self, jwt: &Jwt<'_>) -> Option<Arc<Key>> {
        let verifies = |key: &&Arc<Key>| {
            jsonwebtoken::crypto::verify(jwt.signature, jwt.signed.as_bytes(), &key.decoding, jwt.algorithm)
                .unwrap_or(false)
        };
        self.named_by(jwt).filter(|key| key.jwk.suits(jwt.algorithm)).find(verifies).cloned()
    }

    /// Why a token has no signer here. `None` where the set does not have the key that it names.
    pub(crate) fn refusal_of(&self, jwt: &Jwt<'_>) -> Option<IdentityError> {
        let is_named = |key: &&PassedOver| jwt.key_id.is_none() || key.id == jwt.key_id;
        let passed_over = self.passed_over.iter().find(is_named);
        if self.named_by(jwt).any(|key| key.jwk.suits(jwt.algorithm)) {
            // With no `kid` to go by, the signer may as well be a key that was passed over.
            let aside =
                passed_over.map(|key| format!("; one of its issuer's keys is not used, as {}", key.why));
            return Some(invalid(format!("its signature does not hold{}", aside.unwrap_or_default())));
        }
        if let Some(key) = passed_over {
            return Some(invalid(format!("its issuer's key cannot be used: {}", key.why)));
        }
        let Jwk { alg, crv, kty, .. } = &self.named_by(jwt).next()?.jwk;
        let kind = quoted(alg.as_ref().or(crv.as_ref()).unwrap_or(kty));
        Some(invalid(format!("its `alg` is `{:?}`, but its issuer's key is for {kind}", jwt.algorithm)))
    }

    fn named_by(&self, jwt: &Jwt<'_>) -> impl Iterator<Item = &Arc<Key>> {
        let may_be_named = |kid: &Option<String>| jwt.key_id.is_none() || kid.is_none() || *kid == jwt.key_id;
        self.usable.iter().filter(move |key| may_be_named(&key.jwk.kid))
    }
}

fn member<'a>(entry: &'a Value, name: &'static str) -> Member<'a> {
    Member(name, entry.get(name).unwrap_or(&Value::Null))
}

impl Key {
    fn read(entry: &Value, known: &[Arc<Self>]) -> Result<Arc<Self>, Unusable> {
        let jwk = Jwk::read(entry).map_err(Unusable::Misshapen)?;
        match known.iter().find(|key| key.jwk == jwk) {
            Some(key) => Ok(key.clone()),
            None => Ok(Arc::new(Self { decoding: jwk.for_verifying()?, jwk })),
        }
    }
}

impl Jwk {
    fn read(entry: &Value) -> Result<Self, IdentityError> {
        let member = |name| member(entry, name);
        let operations = member("key_ops");
        let key_ops = operations.texts()?.into_iter().map(String::from).collect();
        Ok(Self {
            kty: member("kty").string()?.unwrap_or_default(),
            kid: member("kid").string()?,
            alg: member("alg").id()?,
            purpose: member("use").id()?,
            key_ops: (!operations.1.is_null()).then_some(key_ops),
            crv: member("crv").id()?,
            n: member("n").id()?,
            e: member("e").id()?,
            x: member("x").id()?,
            y: member("y").id()?,
        })
    }

    fn for_verifying(&self) -> Result<DecodingKey, Unusable> {
        let signs = self.purpose.as_deref().is_none_or(|purpose| purpose == "sig")
            && self.key_ops.as_ref().is_none_or(|operations| operations.iter().any(|each| each == "verify"));
        if !signs {
            return Err(Unusable::Purpose);
        }
        let [n, e, x, y] = [&self.n, &self.e, &self.x, &self.y]
            .map(|part| part.as_deref().map(|part| part.trim_end_matches('=')));
        let curve = self.crv.as_deref().unwrap_or_default();
        let point = match (self.kty.as_str(), curve) {
            ("RSA", _) => return rsa_key(n, e),
            ("EC", "P-256" | "P-384") => x.zip(y).map(|(x, y)| DecodingKey::from_ec_components(x, y)),
            ("OKP", "Ed25519") => x.map(DecodingKey::from_ed_components),
            ("EC" | "OKP", _) => return Err(Unusable::Curve(curve.to_owned())),
            _ => return Err(Unusable::Type(self.kty.clone())),
        };
        point.and_then(Result::ok).ok_or(Unusable::Numbers("coordinates"))
    }

    fn suits(&self, algorithm: Algorithm) -> bool {
        let kind = match algorithm {
            Algorithm::ES256 => ("EC", Some("P-256")),
            Algorithm::ES384 => ("EC", Some("P-384")),
            Algorithm::EdDSA => ("OKP", Some("Ed25519")),
            _ => ("RSA", None),
        };
        (self.kty.as_str(), self.crv.as_deref()) == kind
            && self.alg.as_ref().is_none_or(|alg| alg.parse().ok() == Some(algorithm))
    }
}

fn rsa_key(modulus: Option<&str>, exponent: Option<&str>) -> Result<DecodingKey, Unusable> {
    let number = |text: Option<&str>| {
        let bytes = URL_SAFE_NO_PAD.decode(text?).ok()?;
        // RFC 7518 (6.3.1.1) warns that some libraries put a zero byte before the modulus.
        Some(bytes.into_iter().skip_while(|byte| *byte == 0).collect::<Vec<u8>>())
    };
    let (Some(modulus), Some(exponent)) = (number(modulus), number(exponent)) else {
        return Err(Unusable::Numbers("`n` and `e`"));
    };
    let unused_bits = modulus.first().map_or(0, |byte| byte.leading_zeros() as usize);
    let bits = modulus.len() * 8 - unused_bits;
    if !RSA_BITS.contains(&bits) {
        return Err(Unusable::Size(bits));
    }
    Ok(DecodingKey::from_rsa_raw_components(&modulus, &exponent))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn rsa(bits: usize, more: Value) -> Value {
        let mut key = json!({ "kty": "RSA", "n": URL_SAFE_NO_PAD.encode(vec![0xff; bits / 8]), "e": "AQAB" });
        key.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        key
    }

    fn read(keys: Value, previous: Option<&KeySet>) -> Result<KeySet, String> {
        KeySet::read(&json!({ "keys": keys }).to_string(), previous)
    }

    fn refusal(set: &KeySet, key_id: Option<&str>) -> Option<String> {
        let key_id = key_id.map(str::to_owned);
        let jwt = Jwt { algorithm: Algorithm::RS256, key_id, signed: "", signature: "", payload: Vec::new() };
        set.refusal_of(&jwt).map(|refusal| refusal.to_string())
    }

    #[test]
    fn a_token_is_told_why_the_key_that_it_names_did_not_check_it() {
        for (key, words) in [
            (rsa(2048, json!({ "kid": 7, "use": null, "key_ops": "verify" })), "signature does not hold"),
            (rsa(1024, json!({ "kid": "7" })), "1024 bits"),
            (rsa(16384, json!({ "kid": "7" })), "16384 bits"),
            (rsa(2048, json!({ "kid": "7", "use": "enc" })), "`use`"),
            (rsa(2048, json!({ "kid": "7", "key_ops": [] })), "`key_ops`"),
            (rsa(2048, json!({ "kid": "7", "use": ["enc", "sig"] })), "`use` has several"),
            (
                rsa(2048, json!({ "kid": "7", "alg": "PS256" })),
                "`RS256`, but its issuer's key is for `PS256`",
            ),
            (json!({ "kid": "7", "kty": "RSA", "x5c": ["AAAA"] }), "`x5c`"),
            (json!({ "kid": "7", "kty": "EC", "crv": "P-256", "x": "AAAA", "y": "AAAA" }), "`P-256`"),
            (json!({ "kid": "7", "kty": "EC", "crv": "P-521" }), "`P-521`"),
            (json!({ "kid": "7", "kty": "OKP", "crv": "Ed448" }), "`Ed448`"),
            (json!({ "kid": "7", "kty": "oct", "k": "c2VjcmV0" }), "`oct`"),
        ] {
            let set = read(json!([key, rsa(2048, json!({ "kid": "other" }))]), None).unwrap();
            let said = refusal(&set, Some("7")).unwrap();
            assert!(said.contains(words) && !said.contains("c2VjcmV0"), "{said}");
            assert_eq!(refusal(&set, Some("unknown")), None);
        }
    }

    #[test]
    fn an_entry_that_is_no_key_explains_nothing_about_a_named_one() {
        let set = read(json!([7, { "kty": "oct" }, rsa(2048, json!({ "kid": "a" }))]), None).unwrap();
        assert_eq!(refusal(&set, Some("a")).unwrap(), "its signature does not hold");
        assert_eq!(refusal(&set, Some("unknown")), None);
    }

    #[test]
    fn a_set_with_no_signing_key_is_an_error_but_one_with_a_weak_key_replaces_the_last() {
        assert!(read(json!([]), None).is_err());
        assert!(read(json!([{ "kty": "AKP" }]), None).err().unwrap().contains("`AKP`"));
        let weak = read(rsa(1024, json!({})), None).unwrap();
        assert!(refusal(&weak, None).unwrap().contains("1024 bits"));
    }

    #[test]
    fn a_key_that_is_still_published_stays_the_same_key() {
        let [kept, withdrawn] = ["a", "b"].map(|id| rsa(2048, json!({ "kid": id })));
        let before = read(json!([withdrawn, kept]), None).unwrap();
        let after = read(json!([kept]), Some(&before)).unwrap();
        assert!(Arc::ptr_eq(&before.usable[1], &after.usable[0]));
    }
}
