//! An application on the NHS API platform, which gets tokens: a user's, by exchanging their CIS2 ID
//! token (RFC 8693), and its own. Those of calls with no session are kept here, in memory only.

use std::sync::Arc;
use std::time::Duration;

use jsonwebtoken::{Algorithm, Header};
use moka::sync::Cache;
use nrd_clock::Clock;
use nrd_identity::{Scheme, User};
use nrd_outbound::{FetchError, Fetcher, Link};
use reqwest::header::CONTENT_TYPE;
use secrecy::ExposeSecret;
use serde_json::json;
use sha2::{Digest, Sha256};
use tokio::sync::Mutex;

use super::fault::{Fault, NoToken};
use super::tokens::Tokens;
use crate::observe::metrics::TokenMetrics;
use crate::refusal::{Reason, Refusal};
use crate::request::headers::new_id;
use crate::settings::ExchangeSettings;

pub(crate) struct Application {
    /// The same on every replica and after a restart, so that a stored grant finds it. It hides the API key.
    pub(crate) id: String,
    pub(crate) settings: Arc<ExchangeSettings>,
    fetcher: Fetcher,
    patient_fetcher: Fetcher,
    clock: Clock,
    metrics: TokenMetrics,
    /// Locked while a token is fetched, so that concurrent calls share the fetch. The application's own has no key.
    held: Cache<Option<SignIn>, Arc<Mutex<Option<Tokens>>>>,
}

/// A token never outlives the sign-in that it came from.
#[derive(PartialEq, Eq, Hash)]
struct SignIn {
    issuer: String,
    user: String,
    /// The issuer's ID for it, or else when its token was made.
    id: Option<String>,
    profile: Option<String>,
}

#[derive(Clone, Copy)]
enum Grant<'a> {
    Exchange { id_token: &'a str },
    Refresh { token: &'a str },
    Own,
}

/// The platform allows a call 30 s.
pub(crate) const LONGEST_REFRESH: Duration = Duration::from_secs(35);
/// The platform refuses an assertion that lasts more than five minutes by its own clock.
const ASSERTION_SECONDS: i64 = 240;

impl Application {
    pub(crate) fn new(
        settings: Arc<ExchangeSettings>,
        clock: Clock,
        metrics: TokenMetrics,
    ) -> Result<Self, FetchError> {
        Ok(Self {
            id: hex::encode(Sha256::digest(format!("{} {}", settings.token_url, settings.client_id))),
            fetcher: Fetcher::through(settings.token_url.proxy(), &settings.link)?,
            patient_fetcher: Fetcher::through(
                settings.token_url.proxy(),
                &Link { timeout: LONGEST_REFRESH, ..settings.link.clone() },
            )?,
            held: Cache::builder().max_capacity(200_000).time_to_idle(Duration::from_secs(12 * 3600)).build(),
            settings,
            clock,
            metrics,
        })
    }

    /// Whether it can get a token for this user.
    pub(crate) fn accepts(&self, user: &User) -> Result<(), Refusal> {
        let is_its_issuer = self.settings.issuer.as_ref().is_none_or(|issuer| *issuer == user.issuer.name);
        if user.scheme == Scheme::Cis2 && is_its_issuer {
            return Ok(());
        }
        Err(Reason::CredentialNotAccepted
            .because("this service takes only users who signed in through CIS2; sign in that way"))
    }

    /// `rejected` is a token to which the platform has just answered 401.
    pub(crate) async fn own_token(&self, rejected: Option<&str>) -> Result<String, Refusal> {
        self.token(None, Grant::Own, rejected).await
    }

    pub(crate) async fn token_of(
        &self,
        user: &User,
        id_token: &str,
        rejected: Option<&str>,
    ) -> Result<String, Refusal> {
        let sign_in = SignIn {
            issuer: user.issuer.name.clone(),
            user: user.id.clone(),
            id: user.session.clone().or_else(|| user.issued_at.map(|at| at.to_string())),
            profile: user.selected.clone(),
        };
        self.token(Some(sign_in), Grant::Exchange { id_token }, rejected).await
    }

    /// New tokens, which are the caller's to keep.
    pub(crate) async fn exchange(&self, id_token: &str) -> Result<Tokens, NoToken> {
        self.request(&self.fetcher, Grant::Exchange { id_token }).await
    }

    pub(super) async fn new_own_token(&self) -> Result<Tokens, NoToken> {
        self.request(&self.fetcher, Grant::Own).await
    }

    /// For a session, which has no ID token to fall back on if it gives up on a token that is then spent.
    pub(crate) async fn refresh_patiently(&self, token: &str) -> Result<Tokens, NoToken> {
        self.refresh(&self.patient_fetcher, token).await
    }

    async fn refresh(&self, fetcher: &Fetcher, token: &str) -> Result<Tokens, NoToken> {
        let mut renewed = self.request(fetcher, Grant::Refresh { token }).await?;
        renewed.refresh.get_or_insert_with(|| token.to_owned());
        Ok(renewed)
    }

    /// The one that is held, or else one from its refresh token, or else one from `first`.
    async fn token(
        &self,
        key: Option<SignIn>,
        first: Grant<'_>,
        rejected: Option<&str>,
    ) -> Result<String, Refusal> {
        let slot = self.held.get_with(key, Arc::default);
        let mut held = slot.lock().await;
        if let Some(tokens) = held.as_ref().filter(|tokens| tokens.is_fresh(self.clock.now(), rejected)) {
            return Ok(tokens.access.clone());
        }
        let renewed = match held.as_ref().and_then(|tokens| tokens.refresh.clone()) {
            Some(token) => match self.refresh(&self.fetcher, &token).await {
                Err(NoToken::RefreshRefused(_) | NoToken::Refused(_)) => {
                    held.iter_mut().for_each(|tokens| tokens.refresh = None);
                    self.request(&self.fetcher, first).await
                }
                refreshed => refreshed,
            },
            None => self.request(&self.fetcher, first).await,
        };
        let old = held.as_ref().filter(|tokens| tokens.still_works(self.clock.now(), rejected));
        match (renewed, old) {
            (Ok(tokens), _) => Ok(held.insert(tokens).access.clone()),
            (Err(_), Some(old)) => Ok(old.access.clone()),
            (Err(no_token), _) => Err(no_token.into()),
        }
    }

    async fn request(&self, fetcher: &Fetcher, grant: Grant<'_>) -> Result<Tokens, NoToken> {
        let granted = self.ask(fetcher, grant).await;
        let result = match &granted {
            Ok(_) => "granted",
            Err(NoToken::RefreshRefused(_) | NoToken::Refused(_)) => "refused",
            Err(NoToken::Unavailable(_)) => "failed",
        };
        self.metrics.count(grant.name(), result);
        granted
    }

    async fn ask(&self, fetcher: &Fetcher, grant: Grant<'_>) -> Result<Tokens, NoToken> {
        let asked_at = self.clock.now();
        let fields = self.fields(grant).map_err(NoToken::unavailable)?;
        let form = form_urlencoded::Serializer::new(String::new()).extend_pairs(&fields).finish();
        let post = |client: &reqwest::Client| {
            let request = client.post(self.settings.token_url.url().clone());
            request.header(CONTENT_TYPE, "application/x-www-form-urlencoded").body(form)
        };
        let reply = fetcher.fetch(post).await.map_err(NoToken::unavailable)?;
        let text = nrd_policy::text::decode(&reply.body);
        if let Some(tokens) = Tokens::read(&text, asked_at).filter(|_| reply.status.is_success()) {
            return Ok(tokens);
        }
        let secret = fields.iter().filter(|(name, _)| !name.ends_with("_type"));
        let secrets: Vec<&str> = secret.map(|(_, value)| value.as_str()).collect();
        let fault = Fault::read(reply.status.as_u16(), &text, &secrets);
        tracing::warn!(
            grant = grant.name(),
            status = fault.status,
            error = fault.error,
            error_description = fault.description,
            message_id = fault.message_id,
            "the NHS API platform gave no token",
        );
        Err(fault.judge(matches!(grant, Grant::Refresh { .. })))
    }

    fn fields(&self, grant: Grant<'_>) -> jsonwebtoken::errors::Result<Vec<(&'static str, String)>> {
        let mut fields = match grant {
            Grant::Exchange { id_token } => vec![
                ("grant_type", "urn:ietf:params:oauth:grant-type:token-exchange"),
                ("subject_token_type", "urn:ietf:params:oauth:token-type:id_token"),
                ("subject_token", id_token),
            ],
            Grant::Refresh { token } => vec![("grant_type", "refresh_token"), ("refresh_token", token)],
            Grant::Own => vec![("grant_type", "client_credentials")],
        };
        let assertion;
        match (grant, &self.settings.client_secret) {
            (Grant::Refresh { .. }, Some(secret)) => {
                fields.extend([
                    ("client_id", self.settings.client_id.as_str()),
                    ("client_secret", secret.expose_secret()),
                ]);
            }
            _ => {
                assertion = self.assertion()?;
                fields.push((
                    "client_assertion_type",
                    "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                ));
                fields.push(("client_assertion", &assertion));
            }
        }
        Ok(fields.into_iter().map(|(name, value)| (name, value.to_owned())).collect())
    }

    fn assertion(&self) -> jsonwebtoken::errors::Result<String> {
        let ExchangeSettings { token_url, client_id, key_id, private_key, .. } = &*self.settings;
        let header = Header { kid: Some(key_id.clone()), ..Header::new(Algorithm::RS512) };
        let claims = json!({
            "iss": client_id,
            "sub": client_id,
            "aud": token_url.to_string(),
            "jti": new_id(),
            "exp": self.clock.now().plus(ASSERTION_SECONDS).seconds(),
        });
        jsonwebtoken::encode(&header, &claims, private_key)
    }
}

impl Grant<'_> {
    fn name(self) -> &'static str {
        match self {
            Self::Exchange { .. } => "exchange",
            Self::Refresh { .. } => "refresh",
            Self::Own => "application",
        }
    }
}
