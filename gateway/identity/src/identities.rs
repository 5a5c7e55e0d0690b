//! From a credential to a user, through the cache.

use std::net::IpAddr;
use std::pin::Pin;
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use moka::Expiry;
use moka::future::Cache;
use moka::policy::EvictionPolicy;
use nrd_clock::{Clock, Time};
use nrd_outbound::FetchError;
use tokio::sync::Semaphore;

use crate::attributes::Reading;
use crate::credential::Fingerprint;
use crate::error::{invalid, unavailable};
use crate::jose::Key;
use crate::logout::Logouts;
use crate::lookups::{Lookups, Origin};
use crate::oidc::{Provider, Token, provider_of};
use crate::spine::{self, Broker};
use crate::validity::{Asserted, Moment};
use crate::{Attributes, Credential, IdentityError, Issuer, Logout, Scheme, Settings, User, saml};

pub struct Identities {
    settings: Settings,
    clock: Clock,
    cache: Cache<Fingerprint, Cached, foldhash::quality::RandomState>,
    spine: Option<Broker>,
    spine_lookups: Lookups,
    oidc: Vec<Provider>,
    userinfo_lookups: Lookups,
    saml: Arc<saml::Verifier>,
    saml_slots: Arc<Semaphore>,
    logouts: Logouts,
}

/// Whether the cache had the user.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Lookup {
    Hit,
    Miss,
}

/// What `identity inspect` shows.
pub struct Inspection {
    pub user: User,
    /// Why a call with it would be refused all the same.
    pub flaw: Option<IdentityError>,
    pub attributes: Attributes,
    pub valid_until: Option<Time>,
}

#[derive(Clone)]
struct Cached {
    user: Arc<User>,
    until: Time,
    signed_by: Option<Weak<Key>>,
}

struct AtItsEnd(Clock);

/// Even a signed assertion is checked again this often, in case its issuer's keys have gone stale.
const RECHECK_SECONDS: i64 = 900;
/// The cache's own nodes for one entry.
const ENTRY_OVERHEAD: usize = 400;

impl Identities {
    pub fn new(settings: Settings, clock: Clock) -> Result<Self, FetchError> {
        let lookups = || Lookups::new(settings.failed_lookups_per_second, clock.clone());
        let cache = Cache::builder()
            .max_capacity(settings.cache_bytes)
            .weigher(|_, cached: &Cached| {
                u32::try_from(cached.user.bytes() + ENTRY_OVERHEAD).unwrap_or(u32::MAX)
            })
            // The default policy can turn a newcomer away, who would then cost a fetch on every call.
            .eviction_policy(EvictionPolicy::lru())
            .expire_after(AtItsEnd(clock.clone()))
            .build_with_hasher(foldhash::quality::RandomState::default());
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        Ok(Self {
            cache,
            spine: settings.spine.clone().map(Broker::new).transpose()?,
            spine_lookups: lookups(),
            oidc: settings
                .oidc
                .iter()
                .map(|each| Provider::new(each.clone(), clock.clone()))
                .collect::<Result<_, _>>()?,
            userinfo_lookups: lookups(),
            saml: Arc::new(saml::Verifier::new(settings.saml.clone(), settings.nesting)),
            saml_slots: Arc::new(Semaphore::new(cores.div_ceil(2))),
            logouts: Logouts::default(),
            settings,
            clock,
        })
    }

    /// For a caller who is known only by their address.
    pub async fn identify(
        &self,
        credential: Credential<'_>,
        address: IpAddr,
    ) -> (Result<Arc<User>, IdentityError>, Lookup) {
        self.identify_from(Origin::Address(address), credential).await
    }

    /// Concurrent misses for one credential make one fetch. Refusals are never in this cache, so
    /// they cannot push users out of it.
    pub async fn identify_from(
        &self,
        origin: Origin,
        credential: Credential<'_>,
    ) -> (Result<Arc<User>, IdentityError>, Lookup) {
        let fingerprint = credential.fingerprint();
        match self.cache.get(&fingerprint).await {
            Some(cached) if cached.holds_at(self.clock.now()) => {
                return (self.unless_logged_out(cached.user), Lookup::Hit);
            }
            Some(_) => self.cache.invalidate(&fingerprint).await,
            None => {}
        }
        let loaded = self.load(credential, fingerprint, origin).await;
        (loaded.and_then(|cached| self.unless_logged_out(cached.user)), Lookup::Miss)
    }

    /// Boxed and out of line, so that the many calls which hit the cache carry no room for a fetch,
    /// in their futures or on the stack.
    #[inline(never)]
    fn load<'a>(
        &'a self,
        credential: Credential<'a>,
        fingerprint: Fingerprint,
        origin: Origin,
    ) -> Pin<Box<dyn Future<Output = Result<Cached, IdentityError>> + 'a>> {
        Box::pin(async move {
            let load =
                self.cache.try_get_with(fingerprint, Box::pin(self.resolve(credential, fingerprint, origin)));
            // A little longer than a fetch's own deadline, which says more.
            match tokio::time::timeout(self.settings.timeout + Duration::from_millis(250), load).await {
                Ok(loaded) => loaded.map_err(Arc::unwrap_or_clone),
                Err(_) => Err(unavailable("the identity source", "it did not answer in time")),
            }
        })
    }

    /// Reads a saved assertion: for Spine the broker's reply, and for SAML either XML or base64.
    pub async fn inspect(&self, scheme: Scheme, saved: &[u8]) -> Result<Inspection, IdentityError> {
        let text = nrd_policy::text::decode(saved);
        let value = without_header(&text);
        let Reading { asserted, attributes } = match scheme {
            Scheme::Spine => {
                let unconfigured =
                    || Arc::new(Issuer { name: "Spine".to_owned(), organisations: Vec::new() });
                let issuer = self.spine.as_ref().map_or_else(unconfigured, |broker| broker.issuer.clone());
                spine::read_reply(saved, &issuer, self.moment(), self.settings.nesting).map_err(|error| {
                    match error {
                        IdentityError::Unavailable { cause, .. } => invalid(cause),
                        other => other,
                    }
                })?
            }
            Scheme::Saml if value.starts_with('<') => self.saml.verify(saved, self.moment())?,
            Scheme::Saml => self.saml.verify(&saml::from_base64(&value)?, self.moment())?,
            Scheme::Bearer | Scheme::Cis2 => {
                let compact: String = value.split_whitespace().collect();
                let token = Token::read(&compact, self.settings.nesting)?;
                let attributes = Attributes::of_token(&token.jwt);
                Reading { asserted: self.verify_token(token).await?, attributes }
            }
        };
        let valid_until = asserted.until.map(|until| until.plus(-self.moment().skew));
        Ok(Inspection { user: asserted.user, flaw: asserted.flaw, attributes, valid_until })
    }

    pub async fn verify_logout(&self, logout_token: &str) -> Result<Logout, IdentityError> {
        let token = Token::read(logout_token, self.settings.nesting)?;
        provider_of(&self.oidc, &token)?.verify_logout(token, self.moment()).await
    }

    /// Takes effect on the very next call, cached or not.
    pub fn log_out(&self, logout: &Logout) {
        self.logouts.add(logout, self.clock.now());
    }

    /// For a user who is known by some other way than a credential.
    pub fn has_logged_out(&self, user: &User) -> bool {
        self.logouts.check(user).is_err()
    }

    /// The OpenID or SAML issuer of this name as it is configured now, if it still is.
    pub fn issuer(&self, scheme: Scheme, name: &str) -> Option<Arc<Issuer>> {
        let is_it = |issuer: &&Arc<Issuer>| issuer.name == name;
        match scheme {
            Scheme::Bearer | Scheme::Cis2 => {
                self.oidc.iter().map(|provider| &provider.issuer).find(is_it).cloned()
            }
            Scheme::Saml => self.saml.issuers().find(is_it).cloned(),
            Scheme::Spine => None,
        }
    }

    /// Starts a task for each issuer that keeps its keys fresh.
    pub fn keep_keys_fresh(self: &Arc<Self>) {
        for place in 0..self.oidc.len() {
            let this = self.clone();
            tokio::spawn(async move {
                while let Some(provider) = this.oidc.get(place) {
                    let period = provider.settings.key_refresh_seconds;
                    let wait = match (provider.published.refresh().await, provider.published.has_keys()) {
                        (true, _) => period,
                        (false, true) => period.min(10),
                        // The gateway may be unready for want of them, and so get no call to prompt a fetch.
                        (false, false) => period.min(2),
                    };
                    tokio::time::sleep(Duration::from_secs(wait.into())).await;
                }
            });
        }
    }

    /// Whether its only sources are OpenID issuers, and it holds the keys of none.
    pub fn lacks_all_keys(&self) -> bool {
        let Settings { spine, saml, .. } = &self.settings;
        spine.is_none() && saml.is_empty() && !self.oidc.iter().any(|provider| provider.published.has_keys())
    }

    /// Each OpenID issuer, with when its keys were last fetched.
    pub fn keys_fetched_at(&self) -> impl Iterator<Item = (&str, Option<Time>)> {
        self.oidc.iter().map(|provider| (provider.settings.issuer.as_str(), provider.published.fetched_at()))
    }

    /// How many users the cache holds, and in how many bytes.
    pub async fn cache_size(&self) -> (u64, u64) {
        self.cache.run_pending_tasks().await;
        (self.cache.entry_count(), self.cache.weighted_size())
    }

    async fn resolve(
        &self,
        credential: Credential<'_>,
        fingerprint: Fingerprint,
        origin: Origin,
    ) -> Result<Cached, IdentityError> {
        let (started, nesting) = (self.clock.now(), self.settings.nesting);
        let asserted = match credential {
            Credential::Spine { ticket } => {
                let broker =
                    self.spine.as_ref().ok_or_else(|| invalid("this gateway takes no Spine tickets"))?;
                Broker::check_shape(ticket)?;
                let lookup = async {
                    let reply = broker.fetch(ticket).await?;
                    spine::read_reply(&reply, &broker.issuer, self.moment(), nesting)
                };
                self.spine_lookups.ask(fingerprint, origin, lookup).await?.asserted
            }
            Credential::Bearer { token } => self.verify_token(Token::read(token, nesting)?).await?,
            Credential::Cis2 { access_token, id_token } => {
                let token = Token::read(id_token, nesting)?;
                let provider = provider_of(&self.oidc, &token)?;
                token.check_issued_with(access_token)?;
                let signed_in = provider.verify(token, self.moment()).await?;
                self.logouts.check(&signed_in.user)?;
                let lookup = provider.add_userinfo(signed_in.user, access_token, self.moment(), nesting);
                let user = self.userinfo_lookups.ask(fingerprint, origin, lookup).await?;
                // Userinfo's roles replace the ID token's, and with them any flaw in those.
                Asserted { user, flaw: None, ..signed_in }
            }
            Credential::Saml { base64 } => self.verify_saml(saml::from_base64(base64)?).await?,
        };
        let seconds = match credential.scheme() {
            Scheme::Spine | Scheme::Cis2 => i64::from(self.settings.cache_seconds),
            Scheme::Bearer | Scheme::Saml => RECHECK_SECONDS,
        };
        asserted.flaw.map_or(Ok(()), Err)?;
        let until = asserted.until.map_or(started.plus(seconds), |until| until.min(started.plus(seconds)));
        Ok(Cached { user: Arc::new(asserted.user), until, signed_by: asserted.signed_by })
    }

    async fn verify_token(&self, token: Token<'_>) -> Result<Asserted, IdentityError> {
        provider_of(&self.oidc, &token)?.verify(token, self.moment()).await
    }

    async fn verify_saml(&self, document: Vec<u8>) -> Result<Asserted, IdentityError> {
        let slot = self.saml_slots.clone().acquire_owned().await;
        let (verifier, moment) = (self.saml.clone(), self.moment());
        let verified = tokio::task::spawn_blocking(move || {
            let _slot = slot;
            verifier.verify(&document, moment)
        });
        let reading = verified.await.unwrap_or_else(|_| Err(invalid("it could not be checked")))?;
        Ok(reading.asserted)
    }

    fn unless_logged_out(&self, user: Arc<User>) -> Result<Arc<User>, IdentityError> {
        self.logouts.check(&user).map(|()| user)
    }

    fn moment(&self) -> Moment {
        Moment { now: self.clock.now(), skew: self.settings.clock_skew_seconds.into() }
    }
}

impl Cached {
    fn holds_at(&self, now: Time) -> bool {
        now < self.until && self.signed_by.as_ref().is_none_or(|key| key.strong_count() > 0)
    }
}

impl Expiry<Fingerprint, Cached> for AtItsEnd {
    fn expire_after_create(&self, _: &Fingerprint, cached: &Cached, _: Instant) -> Option<Duration> {
        Some(cached.until.since(self.0.now()))
    }

    fn expire_after_update(
        &self,
        key: &Fingerprint,
        cached: &Cached,
        at: Instant,
        _: Option<Duration>,
    ) -> Option<Duration> {
        self.expire_after_create(key, cached, at)
    }
}

/// A credential as people copy it: with its header and scheme, or as a posted form's field.
fn without_header(text: &str) -> String {
    let mut rest = text.trim();
    for prefix in ["authorization:", "x-id-token:", "bearer ", "saml "] {
        if let Some((_, after)) =
            rest.split_at_checked(prefix.len()).filter(|(start, _)| start.eq_ignore_ascii_case(prefix))
        {
            rest = after.trim_start();
        }
    }
    match rest.split('&').find_map(|field| field.strip_prefix("SAMLResponse=")) {
        Some(field) => percent_encoding::percent_decode_str(field).decode_utf8_lossy().into_owned(),
        None => rest.to_owned(),
    }
}
