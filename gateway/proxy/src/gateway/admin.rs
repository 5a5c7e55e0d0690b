//! `/metrics`, `/healthz` and `/readyz`.

use std::sync::Arc;

use actix_web::web::{self, Data, ServiceConfig};
use actix_web::{HttpResponse, Responder};
use prometheus::{IntGaugeVec, TextEncoder};

use super::Gateway;

const TEXT: &str = "text/plain; charset=utf-8";

pub fn admin_routes(config: &mut ServiceConfig, gateway: &Arc<Gateway>) {
    let read =
        || web::route().guard(actix_web::guard::Any(actix_web::guard::Get()).or(actix_web::guard::Head()));
    config.app_data(Data::from(gateway.clone()));
    config.service(web::resource("/metrics").route(web::get().to(metrics)));
    config.service(
        web::resource("/healthz")
            .route(read().to(async || HttpResponse::Ok().content_type(TEXT).body("ok\n"))),
    );
    config.service(web::resource("/readyz").route(read().to(ready)));
}

async fn ready(gateway: Data<Gateway>) -> impl Responder {
    match gateway.unready() {
        None => HttpResponse::Ok().content_type(TEXT).body("ready\n"),
        Some(why) => HttpResponse::ServiceUnavailable().content_type(TEXT).body(format!("{why}\n")),
    }
}

async fn metrics(gateway: Data<Gateway>) -> impl Responder {
    read_gauges(&gateway).await;
    match TextEncoder::new().encode_to_string(&gateway.metrics.registry.gather()) {
        Ok(text) => HttpResponse::Ok().content_type("text/plain; version=0.0.4; charset=utf-8").body(text),
        Err(error) => HttpResponse::InternalServerError().content_type(TEXT).body(error.to_string()),
    }
}

/// Gauges are read when asked for, so that calls pay nothing for them.
async fn read_gauges(gateway: &Gateway) {
    let (metrics, now) = (&gateway.metrics, gateway.clock.now());
    let whole = |number: u64| i64::try_from(number).unwrap_or(i64::MAX);
    let (users, bytes) = gateway.identities.cache_size().await;
    metrics.cache_users.set(whole(users));
    metrics.cache_bytes.set(whole(bytes));
    metrics.calls_in_progress.set(whole(gateway.places.used() as u64));
    metrics.registry_age.set(whole(now.since(gateway.directory.refreshed_at()).as_secs()));
    metrics.audit_writable.set(gateway.trail.is_writable().into());
    for (issuer, fetched_at) in gateway.identities.keys_fetched_at() {
        metrics
            .key_age
            .with_label_values(&[issuer])
            .set(whole(now.since(fetched_at.unwrap_or(gateway.started)).as_secs()));
    }
    for upstream in &gateway.upstreams {
        metrics
            .upstream_breaker_open
            .with_label_values(&[&upstream.name])
            .set(upstream.destination.is_failing_fast().into());
    }
    let show = |info: &IntGaugeVec, version: Option<&str>| {
        info.reset();
        version.into_iter().for_each(|version| info.with_label_values(&[version]).set(1));
    };
    show(&metrics.policy_info, Some(gateway.policy().version()));
    show(&metrics.shadow_info, gateway.shadow().as_ref().map(|shadow| shadow.version()));
}
