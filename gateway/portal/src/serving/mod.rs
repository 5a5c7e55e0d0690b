//! What is done for every page: the cookie, who may, forgery, errors, and the headers.

use std::borrow::Cow;
use std::sync::Arc;

use actix_web::http::header::{self, HeaderName, HeaderValue};
use actix_web::http::{Method, StatusCode};
use actix_web::web::Payload;
use actix_web::{HttpRequest, HttpResponse};
use maud::html;
use nrd_proxy::{Peer, to_its_end};
use nrd_registry::accounts::Visitor;
use nrd_registry::{Error, random_secret};

use crate::Portal;
use crate::pages::{self, Page, Who};
use crate::sent::{Sent, header, read_body};
use crate::ui::frame;
use crate::visit::{Reply, Visit};

const HEADERS: [(&str, &str); 6] = [
    (
        "content-security-policy",
        "default-src 'none'; style-src 'self'; img-src 'self'; \
         form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
    ),
    ("x-content-type-options", "nosniff"),
    ("x-frame-options", "DENY"),
    ("referrer-policy", "same-origin"),
    ("cross-origin-opener-policy", "same-origin"),
    ("cache-control", "no-store"),
];
const FORM_BYTES: usize = 64 << 10;
const UPLOAD_BYTES: usize = 16 << 20;

pub(crate) async fn serve(portal: Arc<Portal>, request: HttpRequest, body: Payload) -> HttpResponse {
    let mut response = match request.path() {
        "/style.css" => {
            HttpResponse::Ok().content_type("text/css; charset=utf-8").body(include_str!("../ui/style.css"))
        }
        "/favicon.ico" => HttpResponse::NoContent().finish(),
        // A form may make a call upstream, or send mail after it has changed the registry.
        _ if request.method() == Method::POST => {
            let (portal, posted) = (portal.clone(), request.clone());
            to_its_end(&request, async move { respond(&portal, &posted, body).await }).await
        }
        _ => respond(&portal, &request, body).await,
    };
    let strict = is_https(&portal).then_some(("strict-transport-security", "max-age=31536000"));
    for (name, value) in HEADERS.into_iter().chain(strict) {
        response.headers_mut().insert(HeaderName::from_static(name), HeaderValue::from_static(value));
    }
    response
}

async fn respond(portal: &Arc<Portal>, request: &HttpRequest, body: Payload) -> HttpResponse {
    let jar = Jar { portal, request };
    let known = jar
        .get("session")
        .filter(|token| token.len() == 23 && token.bytes().all(|byte| byte.is_ascii_alphanumeric()));
    let Ok(token) = known.map_or_else(random_secret, |token| Ok(token.to_owned())) else {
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
        visitor: Visitor::Stranger,
        sent: Sent::default(),
        is_post: request.method() == Method::POST,
        faults: Vec::new(),
    };
    let (status, reply) =
        answer(&mut visit, request, body).await.unwrap_or_else(|status| (status, trouble(status)));
    let mut response = HttpResponse::build(status);
    if status == StatusCode::TOO_MANY_REQUESTS {
        response.insert_header((header::RETRY_AFTER, "10"));
    }
    let new_token = if let Reply::Go { token: Some(token), .. } = &reply {
        Some(token)
    } else {
        known.is_none().then_some(&visit.token)
    };
    if let Some(token) = new_token {
        response.append_header(jar.set("session", token));
    }
    match reply {
        Reply::Page { title, body } => {
            let note = jar.note();
            if note.is_some() {
                response.append_header(jar.set("note", ""));
            }
            response
                .content_type("text/html; charset=utf-8")
                .body(frame::whole(&visit, &title, note.as_deref(), &body).into_string())
        }
        Reply::Go { to, note, .. } => {
            if let Some(note) = note {
                response.append_header(jar.set(
                    "note",
                    &format!("{}.{}", hex::encode(&note), visit.registry.keys.hash("note", &note)),
                ));
            }
            response.status(StatusCode::SEE_OTHER).insert_header((header::LOCATION, to)).finish()
        }
        Reply::File { name, content_type, bytes } => response
            .content_type(content_type)
            .insert_header(header::ContentDisposition::attachment(name))
            .body(bytes),
    }
}

async fn answer(
    visit: &mut Visit,
    request: &HttpRequest,
    body: Payload,
) -> Result<(StatusCode, Reply), StatusCode> {
    visit.visitor = visit.registry.visitor(&visit.token).await.map_err(|error| status_of(&error))?;
    let is_read = matches!(*request.method(), Method::GET | Method::HEAD);
    let (page, parameters) = pages::find(visit.is_post, request.path())
        .filter(|_| is_read || visit.is_post)
        .ok_or(StatusCode::NOT_FOUND)?;
    visit.parameters = parameters;
    if let Some(to) = admit(visit, page)? {
        return Ok((
            StatusCode::SEE_OTHER,
            Reply::Go {
                to: to.to_owned(),
                note: (to == "/").then(|| "You are not signed in, or were away too long.".to_owned()),
                token: None,
            },
        ));
    }
    visit.sent = if visit.is_post {
        read_form(visit, page, request, body).await?
    } else {
        Sent::from_pairs(request.query_string().as_bytes())
    };

    let answered = (page.handler)(visit).await;
    if visit.is_post {
        // So that what was done is in force here, and in the trail, before it is said to be.
        visit.gateway.catch_up().await;
    }
    let error = match answered {
        Ok(reply) => return Ok((StatusCode::OK, reply)),
        Err(error) => error,
    };
    let status = status_of(&error);
    visit.faults = match error {
        Error::Forbidden | Error::Storage(_) => return Err(status),
        Error::Fields(faults) => faults,
        other => other.to_string().lines().take(100).map(|line| ("", line.to_owned())).collect(),
    };
    (page.again)(visit).await.map(|reply| (status, reply)).map_err(|error| status_of(&error))
}

/// Where the visitor must go instead, if anywhere.
fn admit(visit: &Visit, page: &Page) -> Result<Option<&'static str>, StatusCode> {
    let Ok((account, sign_in)) = visit.signed_in() else {
        return Ok((!matches!(page.who, Who::Anyone)).then_some("/"));
    };
    match visit.registry.duty(account, sign_in).map(pages::own::page_of) {
        Some(duty)
            if ![duty, "/sign-out"].contains(&page.path)
                && (page.path == "/" || !matches!(page.who, Who::Anyone)) =>
        {
            Ok(Some(duty))
        }
        _ if page.who.admits(account) => Ok(None),
        _ => Err(StatusCode::FORBIDDEN),
    }
}

async fn read_form(
    visit: &Visit,
    page: &Page,
    request: &HttpRequest,
    body: Payload,
) -> Result<Sent, StatusCode> {
    let is_own = |origin: &str| {
        origin == visit.portal.settings.public_url
            || origin.split_once("://").map(|(_, host)| host) == header(request, "host")
    };
    if !header(request, "origin").is_none_or(is_own) {
        return Err(StatusCode::FORBIDDEN);
    }
    if matches!(page.who, Who::Anyone)
        && !visit.portal.throttle.of(visit.address().to_owned()).spend(visit.now())
    {
        return Err(StatusCode::TOO_MANY_REQUESTS);
    }
    let limit = if matches!(page.who, Who::Operator(_)) { UPLOAD_BYTES } else { FORM_BYTES };
    let sent = Sent::from_body(request, read_body(request, body, limit).await?)
        .await
        .map_err(|_| StatusCode::BAD_REQUEST)?;
    if visit.registry.keys.matches("csrf", &visit.token, sent.get("csrf")) {
        Ok(sent)
    } else {
        Err(StatusCode::FORBIDDEN)
    }
}

fn status_of(error: &Error) -> StatusCode {
    match error {
        Error::Fields(_) | Error::Refused(_) | Error::NotAccepted => StatusCode::BAD_REQUEST,
        Error::Forbidden => StatusCode::FORBIDDEN,
        Error::Throttled => StatusCode::TOO_MANY_REQUESTS,
        Error::Storage(error) => {
            tracing::error!(error, "a portal page failed");
            StatusCode::SERVICE_UNAVAILABLE
        }
    }
}

fn trouble(status: StatusCode) -> Reply {
    let (title, advice) = match status.as_u16() {
        403 => (
            "You cannot do that",
            "Your account may not use this page, or it was left open too long. Go back and load it again.",
        ),
        404 => ("Page not found", "Check the address that you typed or pasted."),
        413 => ("That is too large", "An upload can be up to 16 MB, and any other form up to 64 KB."),
        429 => ("Too many tries", "Wait a few seconds, and try again."),
        503 => (
            "The portal is not available",
            "Try again in a few minutes. Pharmacies' calls do not depend on it.",
        ),
        _ => ("That could not be read", "Go back and try again."),
    };
    Reply::Page {
        title: title.to_owned(),
        body: html! { p { (advice) } p { a href="/" { "Go to the start" } } },
    }
}

fn is_https(portal: &Portal) -> bool {
    portal.settings.public_url.starts_with("https:")
}

struct Jar<'a> {
    portal: &'a Portal,
    request: &'a HttpRequest,
}

impl<'a> Jar<'a> {
    /// The prefix stops a neighbouring host from setting it.
    fn name(&self, name: &str) -> String {
        format!("{}nrd_{name}", if is_https(self.portal) { "__Host-" } else { "" })
    }

    fn get(&self, name: &str) -> Option<&'a str> {
        let all = self
            .request
            .headers()
            .get_all(header::COOKIE)
            .filter_map(|line| str::from_utf8(line.as_bytes()).ok())
            .flat_map(|line| line.split(';'));
        all.filter_map(|cookie| cookie.trim().split_once('='))
            .find(|(known, _)| *known == self.name(name))
            .map(|(_, value)| value)
    }

    fn set(&self, name: &str, value: &str) -> (HeaderName, String) {
        let (secure, age) = (
            if is_https(self.portal) { "; Secure" } else { "" },
            if value.is_empty() { "; Max-Age=0" } else { "" },
        );
        (
            header::SET_COOKIE,
            format!("{}={value}; Path=/; HttpOnly; SameSite=Lax{secure}{age}", self.name(name)),
        )
    }

    /// Signed, so that nobody else can put words on a page.
    fn note(&self) -> Option<String> {
        let (text, hash) = self.get("note")?.split_once('.')?;
        String::from_utf8(hex::decode(text).ok()?)
            .ok()
            .filter(|text| self.portal.gateway.registry.keys.matches("note", text, hash))
    }
}
