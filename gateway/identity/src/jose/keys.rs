//! An issuer's signing keys.

use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use jsonwebtoken::{Algorithm, DecodingKey};
use serde_json::Value;

use super::json::Member;
use super::jwt::Jwt;
use crate::IdentityError;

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

pub(crate) struct KeySet(Vec<Arc<Key>>);

impl KeySet {
    /// Keeps the keys that can check a signature and passes over the rest. One that `previous` had
    /// stays the same `Arc`, by which cached identities know that it has not been withdrawn.
    pub(crate) fn read(json: &str, previous: Option<&Self>) -> Result<Self, &'static str> {
        let set: Value = serde_json::from_str(json).map_err(|_| "its key set is not JSON")?;
        let listed = Member("keys", set.get("keys").ok_or("its key set has no `keys`")?);
        let usable = |entry: &Value| {
            let jwk = Jwk::read(entry).ok()?;
            let known = previous.and_then(|previous| previous.0.iter().find(|key| key.jwk == jwk));
            known.cloned().or_else(|| Some(Arc::new(Key { decoding: jwk.for_verifying()?, jwk })))
        };
        let keys: Vec<Arc<Key>> = listed.items().filter_map(usable).collect();
        if keys.is_empty() { Err("its key set holds no usable signing key") } else { Ok(Self(keys)) }
    }

    pub(crate) fn signer_of(&self, jwt: &Jwt<'_>) -> Option<Arc<Key>> {
        let verifies = |key: &&Arc<Key>| {
            jsonwebtoken::crypto::verify(jwt.signature, jwt.signed.as_bytes(), &key.decoding, jwt.algorithm)
                .unwrap_or(false)
        };
        self.named_by(jwt).filter(|key| key.jwk.suits(jwt.algorithm)).find(verifies).cloned()
    }

    pub(crate) fn named_by(&self, jwt: &Jwt<'_>) -> impl Iterator<Item = &Arc<Key>> {
        self.0.iter().filter(|key| jwt.key_id.is_none() || key.jwk.kid.is_none() || key.jwk.kid == jwt.key_id)
    }
}

impl Jwk {
    fn read(entry: &Value) -> Result<Self, IdentityError> {
        let member = |name: &'static str| Member(name, entry.get(name).unwrap_or(&Value::Null));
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

    fn for_verifying(&self) -> Option<DecodingKey> {
        let signs = self.purpose.as_deref().is_none_or(|purpose| purpose == "sig")
            && self.key_ops.as_ref().is_none_or(|operations| operations.iter().any(|each| each == "verify"));
        let [n, e, x, y] = [&self.n, &self.e, &self.x, &self.y]
            .map(|part| part.as_deref().map(|part| part.trim_end_matches('=')));
        match self.kty.as_str() {
            "RSA" if signs => {
                let [n, e] = [n?, e?].map(|part| URL_SAFE_NO_PAD.decode(part).ok());
                // RFC 7518 (6.3.1.1) warns that some libraries put a zero byte before the modulus.
                let unsigned =
                    |number: Vec<u8>| number.into_iter().skip_while(|byte| *byte == 0).collect::<Vec<u8>>();
                Some(DecodingKey::from_rsa_raw_components(&unsigned(n?), &unsigned(e?)))
            }
            "EC" if signs => DecodingKey::from_ec_components(x?, y?).ok(),
            "OKP" if signs => DecodingKey::from_ed_components(x?).ok(),
            _ => None,
        }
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
