//! One master key, from which every other is derived, and the random secrets that are hashed with them.

use aws_lc_rs::aead::{AES_256_GCM, Aad, Nonce, RandomizedNonceKey};
use aws_lc_rs::{constant_time, hmac};

use crate::database::{Columns, Row, columns};
use crate::store::Store;
use crate::stored::Stored;
use crate::{Error, Settings};

pub struct Keys {
    master: hmac::Key,
}

pub(crate) struct Secret {
    pub(crate) name: String,
    pub(crate) value: String,
}

pub(crate) const MASTER: &str = "master";
const FINGERPRINT: &str = "fingerprint";
const ALPHABET: &[u8] = b"ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnpqrstuvwxyz23456789";

impl Stored for Secret {
    const TABLE: &str = "secrets";
    const KEY: &str = "name";

    fn columns(&self) -> Result<Columns, Error> {
        Ok(columns![name: &self.name, value: &self.value])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self { name: row.get("name")?, value: row.get("value")? })
    }
}

impl Keys {
    /// The configured secret; else for SQLite a file beside it; else, since replicas share nothing but
    /// PostgreSQL, a row in it.
    pub(crate) async fn load(settings: &Settings, store: &Store) -> Result<Self, Error> {
        let is_set_up = store.read().await?.get::<Secret>(FINGERPRINT).await?.is_some();
        let mut tx = if is_set_up { store.read().await? } else { store.write().await? };
        let stored = tx.get::<Secret>(MASTER).await?;
        let fingerprint = tx.get::<Secret>(FINGERPRINT).await?;
        let file = nrd_audit::Layout::new(&settings.data_dir).key("registry.key");
        let master = match (&settings.secret, stored) {
            (Some(secret), _) => secret.clone(),
            (None, Some(stored)) => stored.value,
            (None, None) if !store.database.is_postgres() && (fingerprint.is_none() || file.exists()) => {
                hex::encode(nrd_audit::load_or_create_secret(&file)?)
            }
            (None, None) if fingerprint.is_some() => String::new(),
            (None, None) => {
                let value = hex::encode(random::<32>()?);
                tx.put(&Secret { name: MASTER.to_owned(), value: value.clone() }).await.map(|()| value)?
            }
        };
        let keys = Self { master: hmac::Key::new(hmac::HMAC_SHA256, master.as_bytes()) };
        let own = keys.hash(FINGERPRINT, "");
        match fingerprint {
            Some(known) if known.value != own => Err(Error::storage(
                "its master key is missing or different: check registry.secret, or keys/registry.key",
            )),
            Some(_) => Ok(keys),
            None => tx
                .put(&Secret { name: FINGERPRINT.to_owned(), value: own })
                .await
                .and(tx.commit().await)
                .map(|()| keys),
        }
    }

    pub fn derive(&self, purpose: &str) -> [u8; 32] {
        self.tag("key", purpose).as_ref().try_into().unwrap_or_default()
    }

    /// A keyed hash, in hex: enough for what the gateway itself made at random.
    pub fn hash(&self, purpose: &str, text: &str) -> String {
        hex::encode(self.tag(purpose, text))
    }

    pub fn matches(&self, purpose: &str, text: &str, hash: &str) -> bool {
        constant_time::verify_slices_are_equal(self.hash(purpose, text).as_bytes(), hash.as_bytes()).is_ok()
    }

    pub(crate) fn seal(&self, text: &str) -> Result<String, Error> {
        SealingKey(self.derive("sealing")).seal(text)
    }

    pub(crate) fn unseal(&self, sealed: &str) -> Result<String, Error> {
        SealingKey(self.derive("sealing")).unseal(sealed)
    }

    fn tag(&self, purpose: &str, text: &str) -> hmac::Tag {
        let mut context = hmac::Context::with_key(&self.master);
        [purpose, "\0", text].iter().for_each(|piece| context.update(piece.as_bytes()));
        context.sign()
    }
}

/// For AES-256-GCM.
#[derive(Clone)]
pub struct SealingKey(pub [u8; 32]);

impl SealingKey {
    pub fn random() -> Result<Self, Error> {
        random().map(Self)
    }

    pub fn seal(&self, text: &str) -> Result<String, Error> {
        self.seal_bytes(text.into()).map(hex::encode)
    }

    pub fn unseal(&self, sealed: &str) -> Result<String, Error> {
        let plain = self.unseal_bytes(hex::decode(sealed).map_err(Error::storage)?)?;
        Ok(String::from_utf8_lossy(&plain).into_owned())
    }

    pub fn seal_bytes(&self, mut bytes: Vec<u8>) -> Result<Vec<u8>, Error> {
        let nonce =
            self.cipher()?.seal_in_place_append_tag(Aad::empty(), &mut bytes).map_err(Error::storage)?;
        Ok([nonce.as_ref().as_slice(), &bytes].concat())
    }

    pub fn unseal_bytes(&self, mut sealed: Vec<u8>) -> Result<Vec<u8>, Error> {
        let parts = sealed.split_first_chunk_mut::<12>();
        let (nonce, rest) = parts.ok_or_else(|| Error::storage("a sealed value is cut short"))?;
        let plain = self.cipher()?.open_in_place(Nonce::assume_unique_for_key(*nonce), Aad::empty(), rest);
        Ok(plain.map_err(Error::storage)?.to_vec())
    }

    /// Seals another key.
    pub fn wrap(&self, key: &Self) -> Result<String, Error> {
        self.seal(&hex::encode(key.0))
    }

    pub fn unwrap_key(&self, wrapped: &str) -> Result<Self, Error> {
        let mut key = [0; 32];
        hex::decode_to_slice(self.unseal(wrapped)?, &mut key).map_err(Error::storage)?;
        Ok(Self(key))
    }

    fn cipher(&self) -> Result<RandomizedNonceKey, Error> {
        RandomizedNonceKey::new(&AES_256_GCM, &self.0).map_err(Error::storage)
    }
}

/// 23 letters and digits, none of them easy to misread: 133 bits.
pub fn random_secret() -> Result<String, Error> {
    random_text(ALPHABET, 23)
}

pub(crate) fn random_digits(length: usize) -> Result<String, Error> {
    // Never a zero first, which a spreadsheet would drop.
    Ok(random_text(b"123456789", 1)? + &random_text(b"0123456789", length - 1)?)
}

pub(crate) fn random_id() -> Result<String, Error> {
    Ok(hex::encode(random::<10>()?))
}

pub(crate) fn random_text(alphabet: &[u8], length: usize) -> Result<String, Error> {
    let mut text = String::new();
    while text.len() < length {
        // Bytes past the last whole round of the alphabet would favour its start.
        let fair =
            random::<32>()?.into_iter().map(usize::from).filter(|byte| *byte < 256 - 256 % alphabet.len());
        text.extend(
            fair.filter_map(|byte| alphabet.get(byte % alphabet.len()))
                .map(|letter| char::from(*letter))
                .take(length - text.len()),
        );
    }
    Ok(text)
}

pub(crate) fn random<const N: usize>() -> Result<[u8; N], Error> {
    let mut bytes = [0; N];
    aws_lc_rs::rand::fill(&mut bytes)
        .map(|()| bytes)
        .map_err(|_| Error::storage("there is no source of randomness"))
}
