//! What the caller gets: the upstream's reply with its links made to name the gateway, or a refusal.

mod delivery;
mod links;
mod rewrite;

use std::convert::Infallible;
use std::pin::Pin;
use std::task::{Context, Poll};
use std::time::Duration;

use actix_web::HttpResponse;
use actix_web::body::{BodySize, BoxBody, MessageBody};
use actix_web::http::header::{HeaderName, HeaderValue};
use actix_web::http::{ConnectionType, StatusCode, Version};
use bytes::Bytes;
use hyper::header::{CONNECTION, CONTENT_LENGTH};
use hyper::http::response::Parts;
use nrd_clock::Clock;
use nrd_policy::routes::Route;
use nrd_registry::systems::NOTICE;

use self::delivery::Delivery;
use self::links::Links;
use crate::forward::{Answer, AnswerBody};
use crate::identify::Caller;
use crate::outcome::Settled;
use crate::refusal::{REFUSAL_REASON, Refusal};
use crate::request::Request;
use crate::request::headers::{CORRELATION_ID, REQUEST_ID, is_hop_by_hop};
use crate::seals::Seals;

pub(crate) struct Stage<'g> {
    pub(crate) public_url: &'g str,
    pub(crate) seals: &'g Seals,
    /// The least that a caller may pause for while taking a reply.
    pub(crate) patience: Duration,
    pub(crate) clock: &'g Clock,
}

impl Stage<'_> {
    pub(crate) fn to(
        &self,
        request: &Request<'_>,
        caller: &Caller,
        route: Option<&Route>,
        carried_out: Result<Settled<'_>, Refusal>,
    ) -> HttpResponse {
        self.finish(request, caller, route, carried_out.map(|settled| self.pass_on(request, caller, settled)))
    }

    /// Adds what every reply has.
    pub(crate) fn finish(
        &self,
        request: &Request<'_>,
        caller: &Caller,
        route: Option<&Route>,
        answer: Result<HttpResponse, Refusal>,
    ) -> HttpResponse {
        let dialect = route.map(|route| route.errors).unwrap_or_default();
        let mut response = answer.unwrap_or_else(|refusal| refusal.response(dialect));
        mirror_ids(request, &mut response);
        let has_password = caller.system().filter(|system| system.password_expires_at.is_some());
        if has_password.is_some_and(|system| system.has_notice(self.clock.now())) {
            let name = HeaderName::from_static("x-notification-code");
            response.headers_mut().insert(name, HeaderValue::from_static(NOTICE));
        }
        request.trace.end(route, &response);
        response
    }

    fn pass_on(&self, request: &Request<'_>, caller: &Caller, settled: Settled<'_>) -> HttpResponse {
        let Settled { call, mut answer, unfinished } = settled;
        let expected = &call.message().findings.reply;
        let links = Links {
            public_url: self.public_url,
            upstream: call.upstream(),
            policy: call.policy(),
            matched: call.matched(),
            base: expected.links_under.as_deref(),
            may_be_manifest: expected.may_be_manifest,
            path: call.message().path(),
            seals: self.seals,
            bearer: caller.bearer(),
            clock: self.clock,
        };
        if expected.is_read() {
            rewrite_links(&mut answer, &links);
        }
        let Answer { head, body, .. } = answer;
        let timeout = call.upstream().destination.timeout();
        let delivery = || Delivery::new(request, timeout, self.patience);
        let body = match body {
            AnswerBody::Nothing => BoxBody::new(Absent::of(&head)),
            AnswerBody::Whole { bytes, .. } if unfinished.is_none() => BoxBody::new(bytes),
            AnswerBody::Whole { bytes, memory } => delivery().of_whole(bytes, memory, unfinished),
            AnswerBody::Streaming { rest, place } => delivery().of_stream(rest, place, unfinished),
        };
        let status = StatusCode::from_u16(head.status.as_u16()).unwrap_or(StatusCode::BAD_GATEWAY);
        let mut response = HttpResponse::with_body(status, body);
        copy_headers(&head, &links, &mut response);
        if request.head.version < Version::HTTP_11 && response.body().size() == BodySize::Stream {
            // HTTP/1.0 has no chunks, so the connection's end is the body's.
            response.head_mut().no_chunking(true);
            response.head_mut().set_connection_type(ConnectionType::Close);
        }
        response
    }
}

fn rewrite_links(answer: &mut Answer, links: &Links<'_>) {
    let rewritten = answer.plain().and_then(|plain| rewrite::body(&plain, links));
    if let (Some(rewritten), AnswerBody::Whole { bytes, .. }) = (rewritten, &mut answer.body) {
        *bytes = rewritten.into();
        for stale in ["content-encoding", "content-md5", "digest", "content-digest", "repr-digest"] {
            answer.head.headers.remove(stale);
        }
    }
}

fn copy_headers(head: &Parts, links: &Links<'_>, response: &mut HttpResponse) {
    let connection = head.headers.get_all(CONNECTION);
    for (name, value) in &head.headers {
        let name = name.as_str();
        let is_ours = name == REFUSAL_REASON || (name == "content-length" && head.status != 304);
        if is_ours || is_hop_by_hop(name, connection.iter().map(|value| value.as_bytes())) {
            continue;
        }
        let moved = links.header(head.status.as_u16(), name, value.as_bytes());
        let value = HeaderValue::from_bytes(moved.as_ref().map_or(value.as_bytes(), String::as_bytes));
        if let (Ok(name), Ok(value)) = (HeaderName::from_bytes(name.as_bytes()), value) {
            response.headers_mut().append(name, value);
        }
    }
}

fn mirror_ids(request: &Request<'_>, response: &mut HttpResponse) {
    let ids = [
        (const { HeaderName::from_static(REQUEST_ID) }, Some(&*request.headers.request_id)),
        (const { HeaderName::from_static(CORRELATION_ID) }, request.headers.correlation_id),
    ];
    for (name, id) in ids {
        if let Some(id) = id.and_then(|id| HeaderValue::from_str(id).ok()) {
            response.headers_mut().insert(name, id);
        }
    }
}

/// No body, though the headers may say how long it would have been.
struct Absent(BodySize);

impl Absent {
    fn of(head: &Parts) -> Self {
        // A 304 keeps the upstream's own header, as actix-web would wait for a body of that size.
        let header = head.headers.get(CONTENT_LENGTH).filter(|_| !matches!(head.status.as_u16(), 204 | 304));
        let length = header.and_then(|value| value.to_str().ok()?.parse().ok());
        Self(length.map_or(BodySize::None, BodySize::Sized))
    }
}

impl MessageBody for Absent {
    type Error = Infallible;

    fn size(&self) -> BodySize {
        self.0
    }

    fn poll_next(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<Option<Result<Bytes, Infallible>>> {
        Poll::Ready(None)
    }
}
