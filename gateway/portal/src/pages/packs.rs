//! The emergency form: a pack is verified or decommissioned by a call like any other, with no user.

use std::sync::Arc;

use actix_web::dev::{Payload, RequestHead};
use actix_web::http::header::{CONTENT_TYPE, HeaderName, HeaderValue};
use actix_web::web::Bytes;
use maud::{Markup, html};
use nrd_policy::routes::{Access, Matcher};
use nrd_proxy::Worker;
use nrd_registry::Listing;
use nrd_registry::systems::Sites;
use nrd_registry::{Error, System};
use serde_json::{Value, json};

use crate::gs1::Pack;
use crate::reply::{Answer, page, result};
use crate::ui::{Tone, facts, site_finder, site_options, tag};
use crate::visit::Visit;

const ACTIONS: [(&str, &str); 3] = [
    ("verify", "Verify it"),
    ("supplied", "Decommission it as supplied"),
    ("destroyed", "Decommission it as destroyed"),
];
const REPLY_BYTES: usize = 64 << 10;

pub(super) async fn form(visit: &Visit) -> Answer {
    // A form that comes back with a fault must still offer the site that was chosen.
    let search = if visit.is_post { visit.get("site") } else { visit.listing().search };
    let found =
        visit.registry.sites_page(visit.me()?, Sites::Own, &Listing { search, ..visit.listing() }).await?;
    let none_yet = (found.rows.len() > 1).then(|| (String::new(), "Choose one".to_owned()));
    page(
        "Verify or decommission a pack",
        html! {
            p { "Use this only while your own software is down." }
            (site_finder(visit, &found))
            (visit.form("/packs", "Send", |form| html! {
                (form.select("site", "Pharmacy").options(none_yet.into_iter().chain(site_options(&found))))
                (form.radios("action", "What to do").options(ACTIONS).value("verify"))
                (form.text("scan", "Scan the DataMatrix code"))
                h2 { "Or type what is on the pack" }
                (form.text("product_code", "Product code (PC)"))
                (form.text("serial", "Serial number (SN)"))
                (form.text("batch", "Batch"))
                (form.text("expiry", "Expiry").hint("As YYMMDD, such as 290600 for June 2029."))
            }))
        },
    )
}

pub(super) async fn send(visit: &Visit) -> Answer {
    let (me, action) = (visit.me()?, visit.get("action"));
    let site = match visit.get("site").parse() {
        Ok(code) => visit.registry.own_site(me, code).await?,
        Err(_) => None,
    };
    let site = site.ok_or_else(|| Error::field("site", "Choose one of your pharmacies."))?;
    ACTIONS
        .iter()
        .find(|(known, _)| *known == action)
        .ok_or_else(|| Error::field("action", "Choose what to do."))?;
    let pack = if visit.sent.has("scan") {
        Pack::scanned(visit.get("scan"))
    } else {
        Pack::typed(visit.each(["product_code", "serial", "batch", "expiry"]))
    }?;
    let mut body = json!({
        "productCode": pack.product_code,
        "serialNumber": pack.serial,
        "batch": pack.batch,
        "expiry": pack.expiry,
    });
    let [verify, decommission] = &visit.portal.settings.pack_routes;
    if let Some(fields) = body.as_object_mut().filter(|_| action != "verify") {
        fields.insert("state".to_owned(), action.into());
    }
    let route = if action == "verify" { verify } else { decommission };
    let head = head_for(visit, route, &format!("portal:{}", me.username))?;
    let worker = Worker::new(visit.gateway.clone());
    let system = Arc::new(System::of(&site));
    let payload = Payload::from(Bytes::from(body.to_string()));
    let response = worker.call(&head, visit.peer.as_ref(), payload, Some(system)).await;

    let status = response.status();
    let request_id =
        response.headers().get("x-request-id").and_then(|id| id.to_str().ok()).unwrap_or_default().to_owned();
    let reply = actix_web::body::to_bytes_limited(response.into_body(), REPLY_BYTES)
        .await
        .ok()
        .and_then(Result::ok)
        .unwrap_or_default();
    let identifier =
        format!("PC {}, SN {}, batch {}, expiry {}", pack.product_code, pack.serial, pack.batch, pack.expiry);
    let outcome = if status.is_success() {
        tag("Answered", Tone::Plain)
    } else {
        tag(&format!("Failed: {status}"), Tone::Bad)
    };
    result(
        &[("/packs".to_owned(), "Packs".to_owned())],
        "The pack service's answer",
        html! {
            (facts([
                ("Pack", html! { (identifier) }),
                ("Request", outcome),
                ("Answer", words_of(&reply)),
                ("Request ID", html! { code { (request_id) } }),
            ]))
            a.button href="/packs" { "Do another" }
        },
    )
}

/// The call has no `Authorization`, so whatever it is routed to, it cannot pass where a user is needed.
fn head_for(visit: &Visit, route: &str, requestor: &str) -> Result<RequestHead, Error> {
    let (policy, mut head) = (visit.gateway.policy(), RequestHead::default());
    let found = policy.route_named(route).filter(|route| route.access == Access::SystemsOnly);
    let Some(Matcher::Path { method, path, .. }) = found.map(|route| &route.matcher) else {
        return Err(Error::Refused(format!(
            "This gateway has no systems-only route named {route}. Tell its operator."
        )));
    };
    head.method = method.parse().map_err(Error::storage)?;
    head.uri = path.parse().map_err(Error::storage)?;
    head.headers.insert(CONTENT_TYPE, HeaderValue::from_static("application/json"));
    head.headers.insert(
        HeaderName::from_static("x-requestor-id"),
        HeaderValue::from_str(requestor).map_err(Error::storage)?,
    );
    Ok(head)
}

fn words_of(reply: &[u8]) -> Markup {
    let json: Value = serde_json::from_slice(reply).unwrap_or_default();
    match (json.pointer("/issue/0/diagnostics").and_then(Value::as_str), json.as_object()) {
        (Some(sentence), _) => html! { (sentence) },
        (None, Some(fields)) => {
            html! {
                @for (name, value) in fields {
                    div {
                        (name) ": "
                        strong { (value.as_str().map_or_else(|| value.to_string(), str::to_owned)) }
                    }
                }
            }
        }
        (None, None) => html! { (String::from_utf8_lossy(reply)) },
    }
}
