//! What is done for every page: the cookie, who may, forgery, errors, and the headers.

mod cookies;
mod once;
mod returning;
mod trouble;

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use actix_web::http::header::{self, HeaderName, HeaderValue};
use actix_web::http::{Method, StatusCode};
use actix_web::web::Payload;
use actix_web::{HttpRequest, HttpResponse};
use nrd_proxy::{Peer, to_its_end};
use nrd_registry::accounts::Visitor;
use nrd_registry::{Error, FORM_SECONDS, random_secret};
use tokio::time::Instant;

pub(crate) use self::once::{RESULT_MINUTES, show_result};

use self::cookies::Jar;
use self::trouble::status_of;
use crate::Portal;
use crate::access::{self, Who};
use crate::pages::{self, Page};
use crate::reply::{Answer, Fault, Reply};
use crate::sent::{Sent, header, read_body};
use crate::ticket::{TICKET, unseal};
use crate::ui;
use crate::visit::Visit;

/// A reply with its status, or the status alone of something that went wrong.
type Answered = Result<(StatusCode, Reply), StatusCode>;

const HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; style-src 'self'; img-src 'self'; \
         form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
    ),
    ("x-content-type-options", "nosniff"),
    ("x-frame-options", "DENY"),
    ("referrer-policy", "same-origin"),
    ("cross-origin-opener-policy", "same-origin"),
];
const STYLE: &str = include_str!("../ui/style.css");
const FORM_BYTES: usize = 64 << 10;
const UPLOAD_BYTES: usize = 16 << 20;
/// Of a form that is only to be kept until its sender has signed in again.
const KEPT_BYTES: usize = 2 << 20;

pub(crate) async fn serve(portal: Arc<Portal>, request: HttpRequest, body: Payload) -> HttpResponse {
    let mut response = match request.path() {
        "/style.css" => HttpResponse::Ok().content_type("text/css; charset=utf-8").body(STYLE),
        "/favicon.ico" => HttpResponse::NoContent().finish(),
        // A form may make a call upstream, or send mail after it has changed the registry.
        _ if request.method() == Method::POST => {
            let (portal, posted) = (portal.clone(), request.clone());
            to_its_end(&request, async move { respond(&portal, &posted, body).await }).await
        }
        _ => respond(&portal, &request, body).await,
    };
    let strict = portal.is_https().then_some(("strict-transport-security", "max-age=31536000"));
    let unstored =
        (!response.headers().contains_key(header::CACHE_CONTROL)).then_some(("cache-control", "no-store"));
    for (name, value) in HEADERS.into_iter().chain(strict).chain(unstored) {
        response.headers_mut().insert(HeaderName::from_static(name), HeaderValue::from_static(value));
    }
    response
}

async fn respond(portal: &Arc<Portal>, request: &HttpRequest, body: Payload) -> HttpResponse {
    let mut jar = Jar::of(portal, request);
    let Ok(token) = jar.session().map_or_else(|| random_secret().inspect(|new| jar.set_session(new)), Ok)
    else {
        return HttpResponse::ServiceUnavailable().finish();
    };
    let mut visit = Visit {
        portal: portal.clone(),
        gateway: portal.gateway.clone(),
        registry: portal.gateway.registry.clone(),
        path: request.path().to_owned(),
        parameters: Vec::new(),
        peer: Peer::of(request).map(Cow::into_owned),
        token,
        visitor: Rc::new(Visitor::Stranger),
        sent: Sent::default(),
        is_post: request.method() == Method::POST,
        is_browser: header(request, "accept").is_some_and(|types| types.contains("text/html")),
        began: Instant::now(),
        ticket: None,
        restored: None,
        faults: Vec::new(),
        changes: None,
    };
    let acts = visit.registry.acts_begun();
    let answered = answer(&mut visit, &mut jar, request, body).await;
    if visit.registry.acts_begun() != acts {
        // So that what was done is in force here, and in the trail, before it is said to be.
        visit.gateway.catch_up().await;
    }
    let (status, reply) = answered.unwrap_or_else(|status| (status, trouble::page(status)));
    let mut response = written(&visit, &mut jar, status, reply);
    jar.add_to(&mut response);
    response
}

async fn answer(visit: &mut Visit, jar: &mut Jar<'_>, request: &HttpRequest, body: Payload) -> Answered {
    visit.visitor = Rc::new(visit.registry.visitor(&visit.token).await.map_err(status_of)?);
    let is_read = matches!(*request.method(), Method::GET | Method::HEAD);
    let found = pages::find(visit.is_post, request.path()).filter(|_| is_read || visit.is_post);
    let (page, parameters) = found.ok_or(StatusCode::NOT_FOUND)?;
    visit.parameters = parameters;
    let detour = access::detour(visit, page.who, page.path).map_err(status_of)?;
    if is_read {
        visit.sent = Sent::from_pairs(request.query_string().as_bytes());
        let instead = match detour {
            Some(to) => Some(returning::after_detour(visit, jar, to).await),
            None => returning::resume(visit, jar).await.transpose(),
        };
        let answer = match instead {
            Some(answer) => answer,
            None => (page.handler)(visit).await,
        };
        return shown(visit, page, answer).await;
    }

    let read = read_form(visit, page, detour.is_some(), request, body).await;
    if let Some(to) = detour {
        let answer = returning::after_detour(visit, jar, to).await;
        return shown(visit, page, answer).await;
    }
    read?;
    let is_recent =
        visit.ticket.as_ref().is_none_or(|ticket| visit.now() < ticket.made_at.plus(FORM_SECONDS));
    if !is_recent || !visit.registry.keys.matches("csrf", &visit.token, visit.get("csrf")) {
        let (status, reply) = returning::from_an_old_page(visit, jar).await.map_err(status_of)?;
        return shown(visit, page, Ok(reply)).await.map(|(_, reply)| (status, reply));
    }
    once::carry_out(visit, jar, page).await
}

/// Where the handler has found fault, that is its page again.
async fn shown(visit: &mut Visit, page: &Page, answer: Answer) -> Answered {
    let (status, faults) = match answer {
        Ok(Reply::Faults(faults)) => (StatusCode::BAD_REQUEST, faults),
        Ok(reply) => return Ok((StatusCode::OK, reply)),
        Err(error @ (Error::Forbidden | Error::Storage(_))) => return Err(status_of(error)),
        Err(error) => {
            let faults = Fault::all_of(&error);
            (status_of(error), faults)
        }
    };
    visit.faults = faults;
    (page.again)(visit).await.map(|reply| (status, reply)).map_err(status_of)
}

async fn read_form(
    visit: &mut Visit,
    page: &Page,
    is_turned_away: bool,
    request: &HttpRequest,
    body: Payload,
) -> Result<(), StatusCode> {
    let is_own = |origin: &str| {
        origin == visit.portal.settings.public_url
            || origin.split_once("://").map(|(_, host)| host) == header(request, "host")
    };
    if !header(request, "origin").is_none_or(is_own) {
        return Err(StatusCode::FORBIDDEN);
    }
    let is_from_anyone = is_turned_away || matches!(page.who, Who::Anyone);
    if is_from_anyone && !visit.portal.throttle.of(visit.address().to_owned()).spend(visit.now()) {
        return Err(StatusCode::TOO_MANY_REQUESTS);
    }
    let limit = match (page.takes_much(), is_turned_away) {
        (false, _) => FORM_BYTES,
        (true, true) => KEPT_BYTES,
        (true, false) => UPLOAD_BYTES,
    };
    let body = read_body(request, body, limit).await?;
    visit.sent = Sent::from_body(request, body).await.map_err(|_| StatusCode::BAD_REQUEST)?;
    if visit.sent.has(TICKET) {
        let ticket = unseal(&visit.registry.keys, TICKET, visit.get(TICKET));
        visit.ticket = Some(ticket.ok_or(StatusCode::FORBIDDEN)?);
    }
    Ok(())
}

fn written(visit: &Visit, jar: &mut Jar<'_>, status: StatusCode, reply: Reply) -> HttpResponse {
    let mut response = HttpResponse::build(status);
    if status == StatusCode::TOO_MANY_REQUESTS {
        response.insert_header((header::RETRY_AFTER, "10"));
    }
    match reply {
        Reply::Page(screen) | Reply::Result(screen) => {
            if screen.refreshes {
                response.insert_header(("refresh", "1"));
            }
            // A browser goes Back to the answer to a form only if it has kept it. This one is a question
            // or a fault, as a result has a page of its own.
            let is_private = access::names_patients(&visit.path) || visit.sent.has_secret_that_is_shown();
            if visit.ticket.is_some() && !is_private {
                response.insert_header((header::CACHE_CONTROL, "private, no-cache"));
            }
            let whole = ui::frame(visit, &screen, jar.take::<String>("note").as_deref());
            response.content_type("text/html; charset=utf-8").body(whole.into_string())
        }
        Reply::Go { to, note, token } => {
            token.iter().for_each(|token| jar.set_session(token));
            note.iter().for_each(|note| jar.put("note", note));
            if visit.path == "/sign-out" {
                response.insert_header(("clear-site-data", "\"cache\""));
            }
            response.status(StatusCode::SEE_OTHER).insert_header((header::LOCATION, to)).finish()
        }
        Reply::File { name, content_type, bytes } => response
            .content_type(content_type)
            .insert_header(header::ContentDisposition::attachment(name))
            .body(bytes),
        Reply::Faults(_) => response.finish(),
    }
}
