//! A stand-in for the NHS API platform, which keeps its published rules: who may call each service,
//! with which headers, and for how long a token lasts.

mod pds;
mod services;
mod tokens;

use std::collections::{HashMap, HashSet};
use std::io;
use std::path::Path;

use jsonwebtoken::DecodingKey;
use jsonwebtoken::jwk::JwkSet;

pub use self::pds::nomination;
pub(crate) use self::services::{answer, serves};

use self::tokens::Issued;
use crate::{Sandbox, SigningKey};

pub const API_KEY: &str = "sandbox-api-key";
const KEY_ID: &str = "test-1";

pub(crate) struct Platform {
    client_secret: String,
    /// By their IDs. Until there are any, the sandbox's own key is the application's.
    registered_keys: HashMap<String, DecodingKey>,
    access_tokens: HashMap<String, Issued>,
    refresh_tokens: HashMap<String, Issued>,
    /// The `jti` of each client assertion, which works once.
    assertions: HashSet<String>,
    /// Every token so far, whether or not it still works.
    given_out: Vec<String>,
    nominations: HashMap<String, pds::Nominated>,
}

impl Platform {
    pub(crate) fn new() -> Self {
        Self {
            client_secret: crate::random_id(),
            registered_keys: HashMap::new(),
            access_tokens: HashMap::new(),
            refresh_tokens: HashMap::new(),
            assertions: HashSet::new(),
            given_out: Vec::new(),
            nominations: HashMap::new(),
        }
    }
}

impl Sandbox {
    /// As [`Self::configuration`], but with EPS and the other services on the platform. The
    /// application's key and secret are written to `dir`.
    pub fn platform_configuration(&self, dir: &Path) -> io::Result<String> {
        std::fs::write(dir.join("application.key"), &SigningKey::shared()?.private_pem)?;
        std::fs::write(dir.join("application.secret"), &self.state.platform.lock().client_secret)?;
        let (sources, url) = (self.sources_and_exemptions(dir)?, self.url());
        Ok(format!(
            r#"{sources}
[platform]
url = "{url}"
client_id = "{API_KEY}"
key_id = "{KEY_ID}"
private_key = "application.key"
client_secret_file = "application.secret"
"#
        ))
    }

    pub fn set_client_secret(&self, secret: &str) {
        secret.clone_into(&mut self.state.platform.lock().client_secret);
    }

    pub fn register_key_set(&self, json: &str) -> Result<(), &'static str> {
        const UNREADABLE: &str = "this is not a key set, such as application.jwks.json";
        for jwk in serde_json::from_str::<JwkSet>(json).map_err(|_| UNREADABLE)?.keys {
            let key = DecodingKey::from_jwk(&jwk).map_err(|_| UNREADABLE)?;
            self.state.platform.lock().registered_keys.insert(jwk.common.key_id.unwrap_or_default(), key);
        }
        Ok(())
    }

    /// Every access and refresh token that the platform has given out.
    pub fn platform_tokens(&self) -> Vec<String> {
        self.state.platform.lock().given_out.clone()
    }

    pub fn withdraw_access_tokens(&self) {
        self.state.platform.lock().access_tokens.clear();
    }

    pub fn withdraw_refresh_tokens(&self) {
        self.state.platform.lock().refresh_tokens.clear();
    }
}
