//! Tokens of the NHS API platform: a user's, by exchanging their CIS2 ID token (RFC 8693), and the
//! application's own, for calls with no user. They are kept in memory only.

use std::sync::Arc;
use std::time::Duration;

use jsonwebtoken::{Algorithm, Header};
use moka::sync::Cache;
use nrd_clock::{Clock, Time};
use nrd_identity::{Scheme, User};
use nrd_outbound::{FetchError, Fetcher};
use reqwest::header::CONTENT_TYPE;
use secrecy::{ExposeSecret, SecretString};
use serde::Deserialize;
use serde_json::{Value, json};
use tokio::sync::Mutex;

use crate::refusal::{Reason, Refusal};
use crate::request::headers::new_id;
use crate::settings::ExchangeSettings;

pub(crate) struct Exchange {
    settings: ExchangeSettings,
    fetcher: Fetcher,
    clock: Clock,
    /// Locked while a token is fetched, so that one user's concurrent calls share the fetch.
    held: Cache<Option<SignIn>, Arc<Mutex<Option<Held>>>>,
}

/// Issuer, user, session and selected profile. A token never outlives the sign-in that it came from.
type SignIn = [Option<String>; 4];

struct Held {
    access_token: SecretString,
    refresh_token: Option<SecretString>,
    renew_at: Time,
}

enum NoToken {
    /// The endpoint turned the grant down.
    Refused(Refusal),
    Unavailable(Refusal),
}

#[derive(Deserialize)]
struct TokenReply {
    access_token: String,
    refresh_token: Option<String>,
    /// The platform sends it as a string.
    expires_in: Option<Value>,
}

/// The platform refuses an assertion that lasts more than five minutes by its own clock.
const ASSERTION_SECONDS: i64 = 240;
const RENEW_EARLY_SECONDS: i64 = 30;

impl Exchange {
    pub(super) fn new(settings: ExchangeSettings, clock: Clock) -> Result<Self, FetchError> {
        let held =
            Cache::builder().max_capacity(200_000).time_to_idle(Duration::from_secs(12 * 3600)).build();
        Ok(Self {
            fetcher: Fetcher::through(settings.token_url.proxy(), &settings.link)?,
            settings,
            clock,
            held,
        })
    }

    pub(super) fn accepts(&self, user: &User) -> Result<(), Refusal> {
        if user.scheme == Scheme::Cis2
            && self.settings.issuer.as_ref().is_none_or(|issuer| *issuer == user.issuer.name)
        {
            return Ok(());
        }
        Err(Reason::CredentialNotAccepted
            .because("this service takes only users who signed in through CIS2; sign in that way"))
    }

    /// The value for `Authorization`: the user's token, or with no user the application's.
    pub(crate) async fn authorization(&self, user: Option<&User>, id_token: &str) -> Result<String, Refusal> {
        let slot = self.held.get_with(user.map(sign_in), Arc::default);
        let mut held = slot.lock().await;
        if let Some(current) = held.as_ref().filter(|held| self.clock.now() < held.renew_at) {
            return Ok(current.header());
        }
        if let Some(token) = held.as_ref().and_then(|held| held.refresh_token.clone()) {
            let grant = [("grant_type", "refresh_token"), ("refresh_token", token.expose_secret())];
            match self.request(&grant).await {
                Ok(fresh) => {
                    let refresh_token = fresh.refresh_token.or(Some(token));
                    return Ok(held.insert(Held { refresh_token, ..fresh }).header());
                }
                Err(NoToken::Unavailable(refusal)) => return Err(refusal),
                Err(NoToken::Refused(_)) => *held = None,
            }
        }
        let grant: &[(&str, &str)] = match user {
            Some(_) => &[
                ("grant_type", "urn:ietf:params:oauth:grant-type:token-exchange"),
                ("subject_token_type", "urn:ietf:params:oauth:token-type:id_token"),
                ("subject_token", id_token),
            ],
            None => &[("grant_type", "client_credentials")],
        };
        match self.request(grant).await {
            Ok(fresh) => Ok(held.insert(fresh).header()),
            Err(NoToken::Refused(refusal) | NoToken::Unavailable(refusal)) => Err(refusal),
        }
    }

    /// The upstream has turned the token down, so the next call renews it.
    pub(crate) async fn distrust(&self, user: Option<&User>) {
        if let Some(slot) = self.held.get(&user.map(sign_in)) {
            slot.lock().await.iter_mut().for_each(|held| held.renew_at = Time::from_millis(0));
        }
    }

    async fn request(&self, grant: &[(&str, &str)]) -> Result<Held, NoToken> {
        let no_token = |cause: String| {
            Reason::IdentitySourceUnavailable.because(format!("the NHS API platform gave no token: {cause}"))
        };
        let unavailable = |cause: String| NoToken::Unavailable(no_token(cause));
        let asked_at = self.clock.now();
        let form = self.form(grant).map_err(|error| unavailable(error.to_string()))?;
        let post = |client: &reqwest::Client| {
            client
                .post(self.settings.token_url.url().clone())
                .header(CONTENT_TYPE, "application/x-www-form-urlencoded")
                .body(form)
        };
        let reply = self.fetcher.fetch(post).await.map_err(|error| unavailable(error.to_string()))?;
        let said = nrd_policy::text::decode(&reply.body);
        if matches!(reply.status.as_u16(), 400 | 401 | 403) {
            return Err(NoToken::Refused(
                if said.contains("subject_token") || said.contains("invalid_grant") {
                    Reason::InvalidCredential
                        .because("the NHS API platform does not accept this CIS2 sign-in; sign in again")
                } else {
                    no_token(format!(
                        "it answered {}, so check the gateway's client ID and key",
                        reply.status
                    ))
                },
            ));
        }
        let token = serde_json::from_str::<TokenReply>(&said).ok().filter(|_| reply.status.is_success());
        let token =
            token.ok_or_else(|| unavailable(format!("it answered {} with no token", reply.status)))?;
        let lasts = token
            .expires_in
            .and_then(|value| value.as_i64().or_else(|| value.as_str()?.parse().ok()))
            .unwrap_or(60);
        Ok(Held {
            access_token: token.access_token.into(),
            refresh_token: token.refresh_token.map(Into::into),
            renew_at: asked_at.plus(lasts - RENEW_EARLY_SECONDS.min(lasts / 2)),
        })
    }

    fn form(&self, grant: &[(&str, &str)]) -> jsonwebtoken::errors::Result<String> {
        let ExchangeSettings { token_url, client_id, key_id, private_key, client_secret, .. } =
            &self.settings;
        let mut form = form_urlencoded::Serializer::new(String::new());
        form.extend_pairs(grant);
        if let Some(secret) =
            client_secret.as_ref().filter(|_| grant.contains(&("grant_type", "refresh_token")))
        {
            return Ok(form
                .append_pair("client_id", client_id)
                .append_pair("client_secret", secret.expose_secret())
                .finish());
        }
        let header = Header { kid: Some(key_id.clone()), ..Header::new(Algorithm::RS512) };
        let expiry = self.clock.now().plus(ASSERTION_SECONDS).seconds();
        let claims = json!({
            "iss": client_id,
            "sub": client_id,
            "aud": token_url.to_string(),
            "jti": new_id(),
            "exp": expiry,
        });
        form.append_pair("client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer");
        Ok(form
            .append_pair("client_assertion", &jsonwebtoken::encode(&header, &claims, private_key)?)
            .finish())
    }
}

impl Held {
    fn header(&self) -> String {
        format!("Bearer {}", self.access_token.expose_secret())
    }
}

fn sign_in(user: &User) -> SignIn {
    // A token with no `sid` is told from its user's others by when it was made.
    let session = user.session.clone().or_else(|| user.issued_at.map(|at| at.to_string()));
    [Some(user.issuer.name.clone()), Some(user.id.clone()), session, user.selected.clone()]
}
