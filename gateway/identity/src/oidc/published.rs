//! What an issuer publishes, kept up to date: its discovery document and its keys.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use arc_swap::ArcSwapOption;
use nrd_clock::{Allowance, Clock, Time};
use nrd_outbound::{Endpoint, FetchError, Fetcher};
use serde::Deserialize;
use serde_json::Value;
use tokio::sync::Mutex;

use crate::error::{invalid, quoted, unavailable, unreachable};
use crate::jose::json::{self, Member};
use crate::jose::{Jwt, Key, KeySet};
use crate::{IdentityError, OidcSettings};

const SERVICE: &str = "the token's issuer";

/// A key ID that a fresh key set did not explain is not looked for again within this.
const REPEAT_SECONDS: i64 = 5;

pub(crate) struct Published {
    settings: OidcSettings,
    clock: Clock,
    fetcher: Fetcher,
    current: ArcSwapOption<Snapshot>,
    /// Held for the length of a fetch, so that there is one for all who wait.
    fetching: Mutex<Fetching>,
    fetches: AtomicU64,
    /// Bounds the fetches that made-up key IDs can cause. One that finds its key costs nothing.
    fruitless: Allowance,
}

struct Snapshot {
    keys: KeySet,
    endpoints: Endpoints,
    fetched_at: Time,
}

#[derive(Clone)]
struct Endpoints {
    keys: Endpoint,
    userinfo: Option<Endpoint>,
}

#[derive(Default)]
struct Fetching {
    last_error: Option<IdentityError>,
    sought: VecDeque<Sought>,
}

/// A key that a fresh key set did not have.
struct Sought {
    key_id: Option<String>,
    at: Time,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Discovery {
    issuer: Value,
    jwks_uri: Value,
    userinfo_endpoint: Value,
}

impl OidcSettings {
    /// Fetches its discovery document and its keys, as a gateway would. Gives any userinfo endpoint.
    pub async fn try_out(&self, clock: Clock) -> Result<Option<Endpoint>, IdentityError> {
        let published = Published::new(self.clone(), clock).map_err(unreachable(SERVICE))?;
        let userinfo = published.fetch(true).await?.endpoints.userinfo;
        Ok(userinfo.map(|url| url.through(self.proxy().cloned())))
    }
}

impl Published {
    pub(super) fn new(settings: OidcSettings, clock: Clock) -> Result<Self, FetchError> {
        Ok(Self {
            fetcher: Fetcher::through(settings.proxy(), &settings.link)?,
            settings,
            clock,
            current: ArcSwapOption::empty(),
            fetching: Mutex::default(),
            fetches: AtomicU64::new(0),
            fruitless: Allowance::new(1, 4),
        })
    }

    /// The key that signed the token. If none that we hold did, it may have just been rotated in.
    pub(super) async fn verify(&self, jwt: &Jwt<'_>) -> Result<Arc<Key>, IdentityError> {
        let fetches_before = self.fetches.load(Ordering::Acquire);
        let signer = || self.usable().and_then(|snapshot| snapshot.keys.signer_of(jwt));
        if let Some(key) = signer() {
            return Ok(key);
        }
        let mut fetching = self.fetching.lock().await;
        let waited_for_another = self.fetches.load(Ordering::Acquire) != fetches_before;
        if waited_for_another && let Some(key) = signer() {
            return Ok(key);
        }
        let now = self.clock.now();
        fetching.sought.retain(|sought| now < sought.at.plus(REPEAT_SECONDS));
        let pointless = match fetching.last_error {
            Some(_) => waited_for_another,
            None => {
                self.usable().is_some() && fetching.sought.iter().any(|sought| sought.key_id == jwt.key_id)
            }
        };
        if !pointless && self.fruitless.spend(now) {
            self.fetch_into(&mut fetching, false).await;
            if let Some(key) = signer() {
                self.fruitless.refund();
                return Ok(key);
            }
            fetching.sought.push_back(Sought { key_id: jwt.key_id.clone(), at: now });
        }
        let explained = self.usable().and_then(|snapshot| snapshot.keys.refusal_of(jwt));
        let refusal = explained.or_else(|| fetching.last_error.clone());
        Err(refusal.unwrap_or_else(|| invalid("it is signed with a key that its issuer does not publish")))
    }

    /// Fetches everything again, and says whether that worked.
    pub(crate) async fn refresh(&self) -> bool {
        let mut fetching = self.fetching.lock().await;
        self.fetch_into(&mut fetching, true).await;
        fetching.last_error.is_none()
    }

    pub(crate) fn fetched_at(&self) -> Option<Time> {
        self.current.load().as_ref().map(|snapshot| snapshot.fetched_at)
    }

    pub(super) fn userinfo_url(&self) -> Option<Endpoint> {
        self.current.load().as_ref()?.endpoints.userinfo.clone()
    }

    pub(crate) fn has_keys(&self) -> bool {
        self.usable().is_some()
    }

    fn usable(&self) -> Option<Arc<Snapshot>> {
        let max_age = i64::from(self.settings.key_max_age_seconds);
        self.current.load_full().filter(|snapshot| self.clock.now() < snapshot.fetched_at.plus(max_age))
    }

    async fn fetch_into(&self, fetching: &mut Fetching, rediscover: bool) {
        match self.fetch(rediscover).await {
            Ok(snapshot) => {
                self.current.store(Some(Arc::new(snapshot)));
                fetching.last_error = None;
            }
            Err(error) => {
                if fetching.last_error.as_ref() != Some(&error) {
                    tracing::warn!(issuer = self.settings.issuer, %error, "cannot fetch an issuer's keys");
                }
                fetching.last_error = Some(error);
            }
        }
        self.fetches.fetch_add(1, Ordering::Release);
    }

    async fn fetch(&self, rediscover: bool) -> Result<Snapshot, IdentityError> {
        let previous = self.current.load_full();
        let known = previous.as_ref().map(|previous| previous.endpoints.clone());
        let endpoints = match known {
            Some(known) if !rediscover => known,
            Some(known) => self.discover().await.unwrap_or(known),
            None => self.discover().await?,
        };
        let json = self.get(&endpoints.keys).await?;
        let keys = KeySet::read(&json, previous.as_ref().map(|previous| &previous.keys));
        Ok(Snapshot {
            keys: keys.map_err(|why| unavailable(SERVICE, why))?,
            endpoints,
            fetched_at: self.clock.now(),
        })
    }

    async fn discover(&self) -> Result<Endpoints, IdentityError> {
        let OidcSettings { discovery_url, jwks_url, userinfo_url, .. } = &self.settings;
        let Some(discovery_url) = discovery_url else {
            let jwks_url = jwks_url.clone().ok_or_else(|| unavailable(SERVICE, "it has no key endpoint"))?;
            return Ok(Endpoints { keys: jwks_url, userinfo: userinfo_url.clone() });
        };
        let text = self.get(discovery_url).await?;
        let endpoints = json::object(text.as_bytes(), "it").and_then(|document| self.endpoints_in(&document));
        endpoints
            .map_err(|why| unavailable(SERVICE, format_args!("its discovery document cannot be used: {why}")))
    }

    /// An endpoint that is configured is not looked for.
    fn endpoints_in(&self, document: &Discovery) -> Result<Endpoints, IdentityError> {
        let OidcSettings { issuer, jwks_url, userinfo_url, allow_plain_http, .. } = &self.settings;
        let named =
            Member("issuer", &document.issuer).text()?.ok_or_else(|| invalid("it has no `issuer`"))?;
        if named != *issuer {
            return Err(invalid(format!("it is for the issuer {}", quoted(&named))));
        }
        let endpoint = |configured: &Option<Endpoint>, member: Member<'_>| {
            if configured.is_some() {
                return Ok(configured.clone());
            }
            let endpoint = member.id()?.map(|url| Endpoint::new(&url, *allow_plain_http)).transpose();
            endpoint.map_err(|error| invalid(format!("in its `{}`: {error}", member.0)))
        };
        let keys = endpoint(jwks_url, Member("jwks_uri", &document.jwks_uri))?;
        Ok(Endpoints {
            keys: keys.ok_or_else(|| invalid("it has no `jwks_uri`"))?,
            userinfo: endpoint(userinfo_url, Member("userinfo_endpoint", &document.userinfo_endpoint))?,
        })
    }

    /// As text, without the byte-order mark that a file saved on Windows may start with.
    async fn get(&self, url: &Endpoint) -> Result<String, IdentityError> {
        let reply =
            self.fetcher.fetch(|client| client.get(url.url().clone())).await.map_err(unreachable(SERVICE))?;
        if reply.status.is_success() {
            Ok(nrd_policy::text::decode(&reply.body).into_owned())
        } else {
            Err(unavailable(SERVICE, format_args!("it answered {}", reply.status)))
        }
    }
}
