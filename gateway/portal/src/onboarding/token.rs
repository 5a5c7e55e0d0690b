//! `POST /oauth2/token`: the client credentials grant of RFC 6749, section 4.4.

use std::sync::Arc;

use actix_web::http::StatusCode;
use actix_web::http::header::{CACHE_CONTROL, PRAGMA, RETRY_AFTER, WWW_AUTHENTICATE};
use actix_web::web::Payload;
use actix_web::{HttpRequest, HttpResponse};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use nrd_proxy::Peer;
use nrd_registry::systems::TOKEN_SECONDS;
use percent_encoding::percent_decode_str;
use serde::Serialize;
use serde_json::json;

use super::{BODY_BYTES, Onboarding, address_of};
use crate::sent::{Sent, header, read_body};

/// A status, and the error's code and description.
type Refusal = (StatusCode, &'static str, &'static str);

const THROTTLED: Refusal = (StatusCode::TOO_MANY_REQUESTS, "temporarily_unavailable", "too many wrong tries");
const NOT_ACCEPTED: Refusal =
    (StatusCode::UNAUTHORIZED, "invalid_client", "those credentials were not accepted");

#[derive(Serialize)]
#[serde(tag = "kind", rename = "token-refused")]
struct TokenRefused<'a> {
    source_address: &'a str,
    /// Only one that exists, as any other may be a secret in the wrong field.
    client_id: Option<&'a str>,
}

pub(super) async fn grant(own: Arc<Onboarding>, request: HttpRequest, body: Payload) -> HttpResponse {
    let (status, json) = match token(&own, &request, body).await {
        Ok(token) => (
            StatusCode::OK,
            json!({ "access_token": token, "token_type": "Bearer", "expires_in": TOKEN_SECONDS }),
        ),
        Err((status, error, description)) => {
            (status, json!({ "error": error, "error_description": description }))
        }
    };
    let mut response = HttpResponse::build(status);
    match status {
        StatusCode::UNAUTHORIZED => {
            response.insert_header((WWW_AUTHENTICATE, r#"Basic realm="nrd-gateway""#))
        }
        StatusCode::TOO_MANY_REQUESTS => response.insert_header((RETRY_AFTER, "5")),
        _ => &mut response,
    };
    response.insert_header((CACHE_CONTROL, "no-store")).insert_header((PRAGMA, "no-cache")).json(json)
}

async fn token(own: &Onboarding, request: &HttpRequest, body: Payload) -> Result<String, Refusal> {
    let form = Sent::from_pairs(
        &read_body(request, body, BODY_BYTES)
            .await
            .map_err(|_| invalid("the request is too large, or did not arrive"))?,
    );
    let (client_id, secret) = credentials(request, &form)?;
    let peer = Peer::of(request);
    let (gateway, address) = (&own.gateway, address_of(peer.as_deref()));
    let now = gateway.clock.now();
    // A secret is too long to guess, so the right one need not wait: the limits are there to spare the
    // registry and the trail. Otherwise one till with an old secret would shut out its whole site.
    if let Some(token) = gateway.directory.grant(&client_id, &secret, now) {
        return Ok(token);
    }
    let guesses = own.guesses.of((address.to_owned(), client_id.chars().take(80).collect()));
    if guesses.is_spent(now) || !own.failures.of(own.counted_as(peer.as_deref(), &client_id)).spend(now) {
        return Err(THROTTLED);
    }
    // They may have been issued a moment ago, by another replica.
    gateway.catch_up().await;
    gateway.directory.grant(&client_id, &secret, now).ok_or_else(|| {
        guesses.spend(now);
        gateway.trail.note(&TokenRefused {
            source_address: address,
            client_id: gateway.directory.knows(&client_id).then_some(&client_id),
        });
        NOT_ACCEPTED
    })
}

/// By HTTP Basic or in the form, and not both.
fn credentials(request: &HttpRequest, form: &Sent) -> Result<(String, String), Refusal> {
    if ["grant_type", "client_id", "client_secret"].iter().any(|name| form.all(name).count() > 1) {
        return Err(invalid("a parameter is repeated"));
    }
    match form.get("grant_type") {
        "client_credentials" => {}
        "" => return Err(invalid("send grant_type=client_credentials as a form")),
        _ => {
            return Err((
                StatusCode::BAD_REQUEST,
                "unsupported_grant_type",
                "only client_credentials is granted",
            ));
        }
    }
    let Some(authorization) = header(request, "authorization") else {
        return Ok((form.get("client_id").to_owned(), form.get("client_secret").to_owned()));
    };
    if form.has("client_secret") {
        return Err(invalid("send the secret either by HTTP Basic or in the form"));
    }
    let encoded = authorization
        .split_once(' ')
        .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("basic"))
        .map(|(_, encoded)| encoded.trim());
    let pair = encoded
        .and_then(|encoded| String::from_utf8(STANDARD.decode(encoded).ok()?).ok())
        .unwrap_or_default();
    let decode = |part: &str| percent_decode_str(part).decode_utf8_lossy().into_owned();
    Ok(pair
        .split_once(':')
        .map(|(client_id, secret)| (decode(client_id), decode(secret)))
        .unwrap_or_default())
}

fn invalid(why: &'static str) -> Refusal {
    (StatusCode::BAD_REQUEST, "invalid_request", why)
}
