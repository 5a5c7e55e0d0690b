//! The endpoint to which an issuer posts a back-channel logout.

use std::sync::Arc;
use std::time::Duration;

use actix_web::HttpResponse;
use actix_web::dev::Payload;
use actix_web::http::StatusCode;
use actix_web::http::header::CACHE_CONTROL;
use nrd_identity::Logout;
use serde::Serialize;
use serde_json::json;

use super::Gateway;
use crate::read::body;
use crate::refusal::{Reason, Refusal, malformed};
use crate::settings::Limits;

pub const LOGOUT_PATH: &str = "/oidc/backchannel-logout";
/// For the registry. An issuer waits only a few seconds for its answer.
const PATIENCE: Duration = Duration::from_secs(2);

#[derive(Serialize)]
#[serde(tag = "kind", rename = "logout")]
struct LogoutRecord<'a> {
    issuer: &'a str,
    user: Option<&'a str>,
}

pub(crate) async fn receive(gateway: Arc<Gateway>, payload: Payload) -> HttpResponse {
    let Err(refusal) = log_out(&gateway, payload).await else {
        return HttpResponse::Ok().insert_header((CACHE_CONTROL, "no-store")).finish();
    };
    let (status, error) = if refusal.reason.status().is_server_error() {
        (StatusCode::SERVICE_UNAVAILABLE, "temporarily_unavailable")
    } else {
        (StatusCode::BAD_REQUEST, "invalid_request")
    };
    HttpResponse::build(status)
        .insert_header((CACHE_CONTROL, "no-store"))
        .json(json!({ "error": error, "error_description": refusal.sentence }))
}

async fn log_out(gateway: &Arc<Gateway>, payload: Payload) -> Result<(), Refusal> {
    let _place = gateway.places.take(1)?;
    let Limits { credential_bytes, body_timeout, .. } = gateway.limits;
    let form =
        body::read(payload, None, credential_bytes, body_timeout, &mut gateway.memory.nothing()).await?;
    let token = form_urlencoded::parse(&form).find(|(name, _)| name == "logout_token");
    let (_, token) = token.ok_or_else(|| malformed("the form has no logout_token"))?;
    let logout = gateway.identities.verify_logout(token.trim()).await?;

    // In force here at once, whatever becomes of storing it.
    gateway.identities.log_out(&logout);
    // In a task of its own, so that it is kept though its sender leaves.
    let keeping = actix_web::rt::spawn(keep(gateway.clone(), logout));
    keeping.await.unwrap_or_else(|_| Err(not_kept()))
}

/// With the database down it waits on this machine's disk, and the other replicas hear of it later.
async fn keep(gateway: Arc<Gateway>, logout: Logout) -> Result<(), Refusal> {
    let is_new = match tokio::time::timeout(PATIENCE, gateway.registry.keep_logout(&logout)).await {
        Ok(Ok(is_new)) => is_new,
        _ => gateway.registry.hold_logout(&logout).await.map_err(|error| {
            tracing::error!(%error, "cannot store a logout; it holds only until the gateway restarts");
            not_kept()
        })?,
    };
    if is_new {
        gateway.metrics.logouts.inc();
        // Noted rather than awaited, so that it outlasts a failing disk: a second try would not be new.
        gateway.trail.note(&LogoutRecord { issuer: &logout.issuer, user: logout.user.as_deref() });
    }
    Ok(())
}

fn not_kept() -> Refusal {
    Reason::Overloaded.because("the logout is in force, but could not be stored")
}
