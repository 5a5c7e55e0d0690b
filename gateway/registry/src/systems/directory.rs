//! The registered systems, in memory, for the call path.

use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

use arc_swap::ArcSwap;
use aws_lc_rs::hmac;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use foldhash::{HashMap, HashSet};
use nrd_clock::Time;
use nrd_identity::Logout;
use nrd_policy::{Asid, OdsCode};
use tokio::sync::Mutex;

use super::lost::Ended;
use super::uses::{Noted, Uses};
use super::{ClientCredential, Organisation, Site};
use crate::policies::State;
use crate::revisions::{Changes, Seen};
use crate::store::Tx;
use crate::{Error, Keys, Registry};

pub const TOKEN_SECONDS: i64 = 3600;

/// A dispensing system.
#[derive(Debug, Clone)]
pub struct System {
    pub asid: Asid,
    /// The pharmacies that it serves, sorted. A registered system has one.
    pub organisations: Vec<OdsCode>,
    pub is_registered: bool,
    /// The name of the supplier that acts for its organisation.
    pub supplier: Option<String>,
    /// It came with test credentials.
    pub is_test: bool,
    /// Of its login, where it came with a certificate.
    pub password_expires_at: Option<Time>,
}

/// What a caller shows of its system.
#[derive(Clone, Copy)]
pub enum Proof<'a> {
    Token(&'a str),
    /// The SHA-256 of a client certificate whose key it has proved that it holds.
    Certificate(&'a [u8; 32]),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum Unproven {
    #[error("the system's token or certificate is wrong, expired or revoked")]
    Unknown,
    #[error("the site's initial password must be changed before its first call")]
    InitialPassword,
    #[error("the site's password has expired, and must be changed")]
    ExpiredPassword,
}

pub struct Directory {
    keys: Arc<Keys>,
    token_key: hmac::Key,
    index: ArcSwap<Index>,
    /// Held while refreshing.
    known: Mutex<Known>,
    refreshed_at: AtomicI64,
    uses: Uses,
}

/// What else has changed in the registry.
#[derive(Default)]
pub struct News {
    pub logouts: Vec<Logout>,
    pub policy: Option<State>,
}

#[derive(Default)]
struct Known {
    seen: Option<Seen>,
    ended: Ended,
    /// Sites with a revocation that the registry has lost, and has yet to be given again.
    to_revoke_again: HashSet<OdsCode>,
    sites: HashMap<OdsCode, Site>,
    organisations: HashMap<String, Organisation>,
}

struct Changed {
    sites: Vec<Site>,
    organisations: Vec<Organisation>,
    released: Vec<OdsCode>,
}

#[derive(Default)]
struct Index {
    logins: HashSet<String>,
    by_client_id: HashMap<String, (ClientCredential, Holder)>,
    by_certificate: HashMap<[u8; 32], (Time, Holder)>,
}

/// The system that one proof stands for.
struct Holder {
    system: Arc<System>,
    noted: Noted,
}

impl Holder {
    fn of(system: System) -> Self {
        Self { system: Arc::new(system), noted: Noted::default() }
    }
}

impl Proof<'_> {
    /// The client ID, or the certificate's fingerprint. Neither is a secret.
    pub fn name(&self) -> String {
        match self {
            Self::Token(token) => token.split('.').next().unwrap_or_default().to_owned(),
            Self::Certificate(fingerprint) => hex::encode(fingerprint),
        }
    }
}

impl Directory {
    pub fn new(registry: &Registry) -> Self {
        let token_key = hmac::Key::new(hmac::HMAC_SHA256, &registry.keys.derive("system tokens"));
        Self {
            keys: registry.keys.clone(),
            token_key,
            index: ArcSwap::default(),
            known: Mutex::default(),
            refreshed_at: AtomicI64::new(0),
            uses: Uses::default(),
        }
    }

    /// Reads what has changed since the last time. `hear` is told of the rest before this counts as done.
    pub async fn refresh(&self, registry: &Registry, hear: impl FnOnce(News)) -> Result<(), Error> {
        let mut known = self.known.lock().await;
        let mut tx = registry.store.read().await?;
        let (mut seen, now) = (known.seen, tx.now);
        let changes = tx.changes_since(&mut seen).await?;
        if changes == Changes::Unknown && known.seen.is_some() {
            tracing::warn!(
                "the registry is not as it was left, as after a failover or a restore; reading all of it again"
            );
        }
        if changes != Changes::None {
            let changed = Changed::read(&mut tx, changes).await?;
            hear(News {
                logouts: tx.select(changes.rows()).await?,
                policy: tx.select(changes.rows()).await?.pop(),
            });
            if known.take_in(changed, changes == Changes::Unknown, now) {
                self.index.store(Arc::new(known.index(now)));
            }
            known.seen = seen;
        }
        drop(tx);
        self.refreshed_at.store(now.millis(), Ordering::Relaxed);
        if !known.to_revoke_again.is_empty() {
            registry.revoke_again(&known.ended, &known.to_revoke_again).await?;
            known.to_revoke_again.clear();
        }
        Ok(())
    }

    pub fn refreshed_at(&self) -> Time {
        Time::from_millis(self.refreshed_at.load(Ordering::Relaxed))
    }

    /// Whether it is a client ID, of OAuth credentials or of a login.
    pub fn knows(&self, client_id: &str) -> bool {
        let index = self.index.load();
        index.by_client_id.contains_key(client_id) || index.logins.contains(client_id)
    }

    /// Whether what [`Proof::name`] gave has not been revoked.
    pub fn stands(&self, proof: &str) -> bool {
        let (index, mut fingerprint) = (self.index.load(), [0; 32]);
        index.by_client_id.contains_key(proof)
            || (hex::decode_to_slice(proof, &mut fingerprint).is_ok()
                && index.by_certificate.contains_key(&fingerprint))
    }

    /// The client credentials grant. A token is signed, not stored, so it works on every replica.
    pub fn grant(&self, client_id: &str, secret: &str, now: Time) -> Option<String> {
        let index = self.index.load();
        let (credential, holder) = index.by_client_id.get(client_id)?;
        let (hash, _) = credential.secrets.iter().find(|(hash, ends)| {
            self.keys.matches(client_id, secret, hash) && ends.is_none_or(|ends| now < ends)
        })?;
        self.uses.note(&holder.noted, || client_id.to_owned(), now);
        let claims = format!("{client_id}.{}.{}", hash.get(..8)?, now.plus(TOKEN_SECONDS).seconds());
        Some(format!("{claims}.{}", URL_SAFE_NO_PAD.encode(hmac::sign(&self.token_key, claims.as_bytes()))))
    }

    /// Checked on every call, so that a revocation bites on a connection that is kept open.
    pub fn identify(&self, proof: Proof<'_>, now: Time) -> Result<Arc<System>, Unproven> {
        let index = self.index.load();
        let holder = match proof {
            Proof::Token(token) => self.holder_of(&index, token, now).ok_or(Unproven::Unknown)?,
            Proof::Certificate(fingerprint) => {
                let (_, holder) = index
                    .by_certificate
                    .get(fingerprint)
                    .filter(|(expiry, _)| now < *expiry)
                    .ok_or(Unproven::Unknown)?;
                if now >= holder.system.password_expires_at.ok_or(Unproven::InitialPassword)? {
                    return Err(Unproven::ExpiredPassword);
                }
                holder
            }
        };
        self.uses.note(&holder.noted, || proof.name(), now);
        Ok(holder.system.clone())
    }

    /// Tells the registry which credentials and certificates have been used here.
    pub async fn store_uses(&self, registry: &Registry) -> Result<(), Error> {
        self.uses.store(registry).await
    }

    fn holder_of<'i>(&self, index: &'i Index, token: &str, now: Time) -> Option<&'i Holder> {
        let (claims, tag) = token.rsplit_once('.')?;
        let mut signature = [0; 33];
        let length = URL_SAFE_NO_PAD.decode_slice(tag, &mut signature).ok()?;
        hmac::verify(&self.token_key, claims.as_bytes(), signature.get(..length)?).ok()?;
        let mut parts = claims.split('.');
        let (credential, holder) = index.by_client_id.get(parts.next()?)?;
        let secret = parts.next()?;
        let secret_stands = credential
            .secrets
            .iter()
            .any(|(hash, ends)| hash.starts_with(secret) && ends.is_none_or(|ends| now < ends));
        (secret_stands && now.seconds() < parts.next()?.parse().ok()?).then_some(holder)
    }
}

impl Changed {
    async fn read(tx: &mut Tx, changes: Changes) -> Result<Self, Error> {
        let released = tx.rows("released_sites", &changes.rows()).await?;
        Ok(Self {
            sites: tx.select(changes.rows()).await?,
            organisations: tx.select(changes.rows()).await?,
            released: released.iter().map(|row| row.get("ods_code")).collect::<Result<_, _>>()?,
        })
    }
}

impl Known {
    /// Says whether anything is different. With `is_all`, what is not among them has gone.
    fn take_in(
        &mut self,
        Changed { mut sites, organisations, released }: Changed,
        is_all: bool,
        now: Time,
    ) -> bool {
        let is_different = is_all || !(sites.is_empty() && organisations.is_empty() && released.is_empty());
        if is_all {
            self.sites.clear();
            self.organisations.clear();
        }
        for site in &mut sites {
            if let Some(before) = self.sites.remove(&site.ods_code) {
                self.ended.note_change(&before, Some(site));
            }
            if self.ended.end_again(site, now) {
                self.to_revoke_again.insert(site.ods_code);
            }
            self.ended.note_revoked(site);
        }
        for before in released.iter().filter_map(|code| self.sites.remove(code)) {
            self.ended.note_change(&before, None);
        }
        self.sites.extend(sites.into_iter().map(|site| (site.ods_code, site)));
        self.organisations.extend(organisations.into_iter().map(|each| (each.id.clone(), each)));
        is_different
    }

    fn index(&self, now: Time) -> Index {
        let mut index = Index::default();
        for site in self.sites.values() {
            index.logins.extend(site.login.as_ref().map(|login| login.client_id.clone()));
            let supplier = self
                .organisations
                .get(&site.organisation)
                .and_then(|owner| self.organisations.get(owner.supplier.as_ref()?));
            let system =
                System { supplier: supplier.map(|supplier| supplier.name.clone()), ..System::of(site) };
            for credential in site.credentials.iter().filter(|credential| credential.revoked_at.is_none()) {
                let holder = Holder::of(System { is_test: credential.is_test, ..system.clone() });
                index.by_client_id.insert(credential.client_id.clone(), (credential.clone(), holder));
            }
            // An expired one proves nothing, but the sessions that it opened stand.
            for certificate in site.certificates.iter().filter(|certificate| certificate.revoked_at.is_none())
            {
                let password_expires_at =
                    site.login.as_ref().and_then(|login| login.standing(now).password_expires_at);
                let fingerprint =
                    hex::decode(&certificate.fingerprint).ok().and_then(|bytes| bytes.try_into().ok());
                let holder = Holder::of(System { password_expires_at, ..system.clone() });
                index.by_certificate.extend(fingerprint.map(|key| (key, (certificate.expires_at, holder))));
            }
        }
        index
    }
}

impl System {
    /// The one that a gateway runs beside.
    pub fn beside(asid: Asid, organisations: Vec<OdsCode>) -> Self {
        Self {
            asid,
            organisations,
            is_registered: false,
            supplier: None,
            is_test: false,
            password_expires_at: None,
        }
    }

    pub fn of(site: &Site) -> Self {
        Self { is_registered: true, ..Self::beside(site.asid, vec![site.ods_code]) }
    }

    pub fn serves(&self, organisation: OdsCode) -> bool {
        self.organisations.binary_search(&organisation).is_ok()
    }

    pub fn only_organisation(&self) -> Option<OdsCode> {
        if let [only] = self.organisations.as_slice() { Some(*only) } else { None }
    }

    pub fn has_notice(&self, now: Time) -> bool {
        super::logins::has_notice(self.password_expires_at, now)
    }
}
