//! A site's secrets, as JSON encrypted with age. `age -d -i KEY STORE` opens it too.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use age::secrecy::ExposeSecret;
use age::x25519::Identity;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use nrd_outbound::tls::{self, KeyPair};
use nrd_policy::OdsCode;
use p12_keystore::{KeyStore, Pkcs12ImportPolicy};
use rustls::pki_types::PrivateKeyDer;
use serde::{Deserialize, Serialize};

use crate::output::{Failure, about, failure};

pub const FORMAT: u32 = 1;

pub struct Store {
    path: PathBuf,
    key: Identity,
    /// Two renewals at once could each change the password under the other.
    _lock: File,
}

#[derive(Serialize, Deserialize)]
pub struct Site {
    pub format: u32,
    pub ods_code: OdsCode,
    pub client_id: String,
    pub user_id: String,
    pub password: String,
    /// Stored before it is sent, so that after a crash one of the two is the right one.
    pub next_password: Option<String>,
    pub tan: Option<String>,
    pub certificate: Option<Certificate>,
    pub gateways: Vec<String>,
    pub authorities: Vec<Bytes>,
    pub exports: Vec<PathBuf>,
}

#[derive(Serialize, Deserialize)]
pub struct Certificate {
    pub name: String,
    pub pkcs12: Bytes,
    pub passphrase: String,
}

/// Stored as base64.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Bytes(pub Vec<u8>);

impl TryFrom<String> for Bytes {
    type Error = base64::DecodeError;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        STANDARD.decode(text).map(Self)
    }
}

impl From<Bytes> for String {
    fn from(bytes: Bytes) -> Self {
        STANDARD.encode(bytes.0)
    }
}

fn identity(path: &Path) -> Result<Identity, Failure> {
    let key = tls::pem_text(path)?.lines().find_map(|line| line.parse().ok());
    key.ok_or_else(|| failure(format_args!("{} holds no age secret key", path.display())))
}

impl Store {
    #[expect(deprecated, reason = "the `age` that a site has installed can open only classic keys' files")]
    pub fn open(path: &Path, key: Option<&Path>) -> Result<Self, Failure> {
        let path = std::path::absolute(path)?;

        path.parent().map_or(Ok(()), nrd_audit::create_private_dir)?;
        let lock = File::create(path.with_added_extension("lock")).map_err(about(path.display()))?;
        lock.lock()?;
        let key = key.map_or_else(|| Ok(path.with_added_extension("key")), std::path::absolute)?;
        if !key.exists() && !path.exists() {
            nrd_audit::write_whole(
                &key,
                format!("{}\n", Identity::generate().to_string().expose_secret()).as_bytes(),
            )?;
        }
        Ok(Self { key: identity(&key)?, path, _lock: lock })
    }

    pub fn load(&self) -> Result<Option<Site>, Failure> {
        if !self.path.exists() {
            return Ok(None);
        }
        let plain = age::decrypt(&self.key, &fs::read(&self.path)?)
            .map_err(about(format!("cannot open {} with that key", self.path.display())))?;
        let json: serde_json::Value = serde_json::from_slice(&plain).map_err(about(self.path.display()))?;
        if json.get("format").and_then(serde_json::Value::as_u64).is_some_and(|format| format > FORMAT.into())
        {
            return Err(failure(format_args!(
                "{} has a format that needs a later release",
                self.path.display()
            )));
        }
        serde_json::from_value(json).map(Some).map_err(about(self.path.display()))
    }

    pub fn save(&self, site: &Site) -> Result<(), Failure> {
        Ok(nrd_audit::write_whole(
            &self.path,
            &age::encrypt(&self.key.to_public(), &serde_json::to_vec(site)?)?,
        )?)
    }
}

impl Site {
    pub fn key_pair(&self) -> Result<Option<KeyPair>, Failure> {
        let Some(Certificate { pkcs12, passphrase, .. }) = &self.certificate else { return Ok(None) };
        let opened = KeyStore::from_pkcs12(&pkcs12.0, passphrase, Pkcs12ImportPolicy::Strict)?;
        let (_, own) =
            opened.private_key_chain().ok_or_else(|| failure("the site's PKCS#12 file has no key"))?;
        let chain = own.certs().iter().map(|certificate| certificate.as_der().to_vec().into()).collect();
        Ok(Some(KeyPair { chain, key: PrivateKeyDer::Pkcs8(own.key().as_der().to_vec().into()) }))
    }

    /// Tries them all, so that one that cannot be written does not leave the rest behind.
    pub fn export(&self) -> Result<(), Failure> {
        let Some(KeyPair { chain, key }) = self.key_pair()? else { return Ok(()) };
        let blocks = [pem::Pem::new("PRIVATE KEY", key.secret_der())]
            .into_iter()
            .chain(chain.iter().map(|der| pem::Pem::new("CERTIFICATE", der.to_vec())));
        let text = pem::encode_many(&blocks.collect::<Vec<_>>());
        let stale = self
            .exports
            .iter()
            .filter(|path| fs::read(path).ok().is_none_or(|bytes| bytes != text.as_bytes()));
        let written: Vec<_> = stale.map(|path| nrd_audit::write_whole(path, text.as_bytes())).collect();
        Ok(written.into_iter().collect::<Result<(), _>>()?)
    }
}
