//! The platform's token endpoint.

use jsonwebtoken::{Algorithm, DecodingKey, Validation};
use nrd_clock::Time;
use serde_json::{Value, json};

use super::{API_KEY, KEY_ID, Platform};
use crate::{Answer, Received, SigningKey, State, random_id};

#[derive(Clone)]
pub(super) struct Issued {
    pub(super) is_for_user: bool,
    pub(super) until: Time,
    /// Of a refresh token: the access token that came with it, which it replaces.
    replaces: Option<String>,
}

struct Fault {
    status: u16,
    error: &'static str,
    description: &'static str,
}

const ACCESS_SECONDS: i64 = 600;
/// From the exchange. Renewing does not extend it.
const REFRESH_SECONDS: i64 = 12 * 3600;
const LONGEST_ASSERTION_SECONDS: i64 = 300;

pub(super) fn answer(state: &State, request: &Received) -> Answer {
    let granted = match request.parameter("grant_type").as_deref() {
        Some("urn:ietf:params:oauth:grant-type:token-exchange") => exchange(state, request),
        Some("refresh_token") => refresh(state, request),
        Some("client_credentials") => {
            check_assertion(state, request).map(|()| state.platform.lock().issue(state.now(), None))
        }
        _ => {
            Err(Fault { status: 400, error: "unsupported_grant_type", description: "grant_type is invalid" })
        }
    };
    match granted {
        Ok(tokens) => Answer::json(200, &tokens),
        Err(Fault { status, error, description }) => Answer::json(
            status,
            &json!({ "error": error, "error_description": description, "message_id": random_id() }),
        ),
    }
}

fn exchange(state: &State, request: &Received) -> Result<Value, Fault> {
    check_assertion(state, request)?;
    let (token, keys) =
        (request.parameter("subject_token").unwrap_or_default(), state.published_keys.lock().clone());
    let claims = keys.iter().find_map(|key| claims_of(&token, &public(key)?, Algorithm::RS256));
    let claims = claims.ok_or(bad_request("subject_token is invalid"))?;
    if expiry_of(&claims) <= state.now() {
        return Err(bad_request("the subject_token has expired"));
    }
    Ok(state.platform.lock().issue(state.now(), Some(state.now().plus(REFRESH_SECONDS))))
}

fn refresh(state: &State, request: &Received) -> Result<Value, Fault> {
    let unauthorised = |error, description| Fault { status: 401, error, description };
    let (mut platform, sent) =
        (state.platform.lock(), |name: &str| request.parameter(name).unwrap_or_default());
    if sent("client_id") != API_KEY || sent("client_secret") != platform.client_secret {
        return Err(unauthorised("invalid_client", "client_id or client_secret is invalid"));
    }
    let spent = platform.refresh_tokens.remove(&sent("refresh_token"));
    let spent = spent.ok_or(unauthorised("invalid_grant", "refresh_token is invalid"))?;
    if spent.until <= state.now() {
        return Err(unauthorised("invalid_grant", "refresh token refresh period has expired"));
    }
    platform.access_tokens.remove(&spent.replaces.unwrap_or_default());
    Ok(platform.issue(state.now(), Some(spent.until)))
}

fn check_assertion(state: &State, request: &Received) -> Result<(), Fault> {
    let assertion = request.parameter("client_assertion").unwrap_or_default();
    let key_id =
        jsonwebtoken::decode_header(&assertion).ok().and_then(|header| header.kid).unwrap_or_default();
    let own = || SigningKey::shared().ok().filter(|_| key_id == KEY_ID).and_then(|key| public(&key));
    let key = state.platform.lock().registered_keys.get(&key_id).cloned().or_else(own);
    let claims = key.and_then(|key| claims_of(&assertion, &key, Algorithm::RS512));
    let claims = claims.ok_or(bad_request("client_assertion is not signed with a registered key"))?;
    let text = |name: &str| claims.get(name).and_then(Value::as_str).unwrap_or_default();
    let (expiry, now) = (expiry_of(&claims), state.now());
    if [text("iss"), text("sub")] != [API_KEY; 2] || !text("aud").ends_with("/oauth2/token") {
        Err(bad_request("client_assertion has the wrong iss, sub or aud"))
    } else if expiry <= now || expiry > now.plus(LONGEST_ASSERTION_SECONDS) {
        Err(bad_request("client_assertion must expire within five minutes"))
    } else if !state.platform.lock().assertions.insert(text("jti").to_owned()) {
        Err(bad_request("client_assertion has been used before"))
    } else {
        Ok(())
    }
}

impl Platform {
    /// A user's tokens can be renewed until some time, and an application's cannot.
    fn issue(&mut self, now: Time, renewable_until: Option<Time>) -> Value {
        let (access, is_for_user) = (random_id(), renewable_until.is_some());
        self.access_tokens
            .insert(access.clone(), Issued { is_for_user, until: now.plus(ACCESS_SECONDS), replaces: None });
        let refresh = renewable_until.map(|until| {
            let token = random_id();
            self.refresh_tokens
                .insert(token.clone(), Issued { is_for_user, until, replaces: Some(access.clone()) });
            token
        });
        self.given_out.extend(refresh.iter().chain([&access]).cloned());
        json!({
            "access_token": access,
            "refresh_token": refresh,
            "expires_in": (ACCESS_SECONDS - 1).to_string(),
            "token_type": "Bearer",
        })
    }
}

/// Only the signature is checked here, since the sandbox has a clock of its own.
fn claims_of(token: &str, key: &DecodingKey, algorithm: Algorithm) -> Option<Value> {
    let mut validation = Validation::new(algorithm);
    (validation.validate_exp, validation.validate_aud) = (false, false);
    jsonwebtoken::decode(token, key, &validation).ok().map(|token| token.claims)
}

fn public(key: &SigningKey) -> Option<DecodingKey> {
    DecodingKey::from_rsa_pem(key.public_pem.as_bytes()).ok()
}

fn expiry_of(claims: &Value) -> Time {
    Time::from_seconds(claims.get("exp").and_then(Value::as_i64).unwrap_or_default())
}

fn bad_request(description: &'static str) -> Fault {
    Fault { status: 400, error: "invalid_request", description }
}
