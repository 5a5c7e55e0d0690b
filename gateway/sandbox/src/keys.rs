//! RSA keys for the stand-in issuers.

use std::io;
use std::sync::{Arc, LazyLock};

use jsonwebtoken::jwk::Jwk;
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use rcgen::{CertificateParams, KeyPair, PKCS_RSA_SHA256};
use serde_json::Value;

pub struct SigningKey {
    pub id: String,
    pub certificate_pem: String,
    pub private_pem: String,
    pub public_pem: String,
    pub(crate) private_der: Vec<u8>,
    pub(crate) jwk: Jwk,
    encoding: EncodingKey,
}

impl SigningKey {
    pub fn generate() -> io::Result<Arc<Self>> {
        let pair = KeyPair::generate_for(&PKCS_RSA_SHA256).map_err(io::Error::other)?;
        let certificate = CertificateParams::default().self_signed(&pair).map_err(io::Error::other)?;
        let encoding =
            EncodingKey::from_rsa_pem(pair.serialize_pem().as_bytes()).map_err(io::Error::other)?;
        let mut jwk = Jwk::from_encoding_key(&encoding, Algorithm::RS256).map_err(io::Error::other)?;
        let id = crate::random_id();
        jwk.common.key_id = Some(id.clone());
        let private_pem = pair.serialize_pem();
        let public_pem = pair.public_key_pem();
        let private_der = pair.serialize_der();
        Ok(Arc::new(Self {
            id,
            certificate_pem: certificate.pem(),
            private_pem,
            public_pem,
            private_der,
            jwk,
            encoding,
        }))
    }

    /// The one that every sandbox of this process starts with.
    pub fn shared() -> io::Result<Arc<Self>> {
        static KEY: LazyLock<io::Result<Arc<SigningKey>>> = LazyLock::new(SigningKey::generate);
        KEY.as_ref().cloned().map_err(|error| io::Error::other(error.to_string()))
    }

    /// An RS256 token.
    pub fn sign(&self, claims: &Value) -> io::Result<String> {
        let header = Header { kid: Some(self.id.clone()), ..Header::new(Algorithm::RS256) };
        jsonwebtoken::encode(&header, claims, &self.encoding).map_err(io::Error::other)
    }

    pub fn jwk(&self) -> Value {
        serde_json::json!(self.jwk)
    }
}
