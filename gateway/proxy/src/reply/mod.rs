//! An upstream's reply on its way to the caller. It streams unless it is small or must be read.

pub(crate) mod links;

use std::pin::Pin;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use actix_web::HttpResponse;
use actix_web::body::{BodySize, BoxBody, MessageBody};
use actix_web::http::{StatusCode, header as actix_header};
use bytes::Bytes;
use http_body_util::BodyExt;
use hyper::body::{Body, Incoming};
use hyper::header::{CONNECTION, CONTENT_ENCODING, CONTENT_LENGTH, HeaderValue};
use hyper::http::response::Parts;
use tokio::time::{Instant, Sleep};

use crate::content::json::Document;
use crate::kinds::Subjects;
use crate::read::body::{self, Gathered, Taken};
use crate::refusal::{REFUSAL_REASON, Reason, Refusal};
use crate::reply::links::Links;
use crate::request::headers::is_hop_by_hop;
use crate::upstream::Lease;

pub(crate) struct Reply {
    head: Parts,
    content: Content,
    memory: Taken,
}

enum Content {
    /// To a HEAD, or with a status that has no body.
    Nothing,
    Whole(Bytes),
    Streaming(Box<Streaming>),
}

/// Waiting for the rest of a reply this small costs nothing, and a failure in it can still be a 502.
const SMALL: u64 = 16 << 10;
/// A stream may pause for the upstream's timeout, and last for this many of them in all.
const TIMEOUTS_PER_STREAM: u32 = 20;

impl Reply {
    /// With `read_whole`, the body is read now, up to that many bytes.
    pub(crate) async fn receive(
        response: hyper::Response<Incoming>,
        lease: Lease,
        (is_head, read_whole): (bool, Option<usize>),
        timeout: Duration,
        (mut memory, place): (Taken, Taken),
    ) -> Result<Self, Refusal> {
        let (head, mut body) = response.into_parts();
        let broken = |why: &'static str| Reason::UpstreamUnreachable.because(why);
        if head.status.is_informational() {
            return Err(broken("the upstream tried to switch protocols"));
        }
        let is_small = body.size_hint().exact().is_some_and(|length| length <= SMALL);
        let Some(limit) = read_whole.or(is_small.then_some(usize::MAX)) else {
            let stream = Streaming {
                body,
                lease: Some(lease),
                timeout,
                ends: Instant::now() + timeout * TIMEOUTS_PER_STREAM,
                pause: None,
                _place: place,
            };
            return Ok(Self { head, content: Content::Streaming(Box::new(stream)), memory });
        };
        let mut gathered = Gathered::new(&mut memory);
        while !body.is_end_stream()
            && let Some(frame) = body.frame().await
        {
            let chunk = frame
                .map_err(|_| broken("the upstream's reply was cut short"))?
                .into_data()
                .unwrap_or_default();
            if gathered.len() + chunk.len() > limit {
                return Err(broken(
                    "the upstream's reply is larger than the gateway can inspect; ask for fewer results",
                ));
            }
            gathered.push(chunk)?;
        }
        lease.release();
        let has_none = is_head || matches!(head.status.as_u16(), 204 | 304);
        let content = if has_none { Content::Nothing } else { Content::Whole(gathered.finish()) };
        Ok(Self { head, content, memory })
    }

    pub(crate) fn status(&self) -> u16 {
        self.head.status.as_u16()
    }

    /// Rewrites the reply's links, and finds whom it names. `None` where it is not JSON.
    pub(crate) fn inspect(&mut self, links: &Links<'_>, limit: usize) -> Option<Subjects> {
        let mut subjects = Subjects::default();
        let Content::Whole(sent) = &self.content else { return Some(subjects) };
        let encoding = self.head.headers.get(CONTENT_ENCODING).and_then(|value| value.to_str().ok());
        let plain = body::decoded(sent, encoding, limit).ok()?;
        if !plain.is_empty() {
            subjects.add_from_fhir(Document::parse_leniently(&plain)?.root());
        }
        if let Some(rewritten) = links.bundle(&plain) {
            for stale in ["content-encoding", "content-md5", "digest", "content-digest", "repr-digest"] {
                self.head.headers.remove(stale);
            }
            self.content = Content::Whole(rewritten.into());
        }
        Some(subjects)
    }

    pub(crate) fn into_response(self, links: &Links<'_>) -> HttpResponse {
        let Self { head, content, memory } = self;
        // A 304 keeps the upstream's own header, as actix-web would wait for a body of that size.
        let length = head.headers.get(CONTENT_LENGTH).filter(|_| !matches!(head.status.as_u16(), 204 | 304));
        let declared = || length.and_then(|value| value.to_str().ok()?.parse().ok());
        let body = match content {
            Content::Nothing => BoxBody::new(Absent(declared().map_or(BodySize::None, BodySize::Sized))),
            Content::Whole(bytes) if bytes.len() as u64 <= SMALL => BoxBody::new(bytes),
            // The memory is counted until a slow caller has taken the last byte.
            Content::Whole(bytes) => BoxBody::new(Counted { rest: bytes, _memory: memory }),
            Content::Streaming(stream) => BoxBody::new(*stream),
        };
        let mut response = HttpResponse::with_body(
            StatusCode::from_u16(head.status.as_u16()).unwrap_or(StatusCode::BAD_GATEWAY),
            body,
        );
        let connection = head.headers.get_all(CONNECTION);
        for (name, value) in &head.headers {
            let name = name.as_str();
            let is_ours = name == REFUSAL_REASON || (name == "content-length" && head.status != 304);
            if is_ours || is_hop_by_hop(name, connection.iter().map(HeaderValue::as_bytes)) {
                continue;
            }
            let moved = links.header(name, value.as_bytes());
            let value = actix_header::HeaderValue::from_bytes(
                moved.as_ref().map_or(value.as_bytes(), String::as_bytes),
            );
            if let (Ok(name), Ok(value)) = (actix_header::HeaderName::from_bytes(name.as_bytes()), value) {
                response.headers_mut().append(name, value);
            }
        }
        response
    }
}

type Chunk<E> = Poll<Option<Result<Bytes, E>>>;

/// No body, though the headers may say how long it would have been.
struct Absent(BodySize);

impl MessageBody for Absent {
    type Error = std::convert::Infallible;

    fn size(&self) -> BodySize {
        self.0
    }

    fn poll_next(self: Pin<&mut Self>, _: &mut Context<'_>) -> Chunk<Self::Error> {
        Poll::Ready(None)
    }
}

struct Counted {
    rest: Bytes,
    _memory: Taken,
}

impl MessageBody for Counted {
    type Error = std::convert::Infallible;

    fn size(&self) -> BodySize {
        BodySize::Sized(self.rest.len() as u64)
    }

    fn poll_next(mut self: Pin<&mut Self>, _: &mut Context<'_>) -> Chunk<Self::Error> {
        let length = self.rest.len().min(64 << 10);
        Poll::Ready((length > 0).then(|| Ok(self.rest.split_to(length))))
    }
}

/// A failure part of the way through closes the caller's connection, so it cannot pass for a whole reply.
struct Streaming {
    body: Incoming,
    lease: Option<Lease>,
    timeout: Duration,
    ends: Instant,
    pause: Option<Pin<Box<Sleep>>>,
    /// It holds a connection to the upstream, so it counts against the upstream's calls.
    _place: Taken,
}

impl MessageBody for Streaming {
    type Error = Box<dyn std::error::Error>;

    fn size(&self) -> BodySize {
        self.body.size_hint().exact().map_or(BodySize::Stream, BodySize::Sized)
    }

    fn poll_next(self: Pin<&mut Self>, context: &mut Context<'_>) -> Chunk<Self::Error> {
        let this = self.get_mut();
        loop {
            let Poll::Ready(frame) = Pin::new(&mut this.body).poll_frame(context) else {
                let until = this.ends.min(Instant::now() + this.timeout);
                ready!(
                    this.pause
                        .get_or_insert_with(|| Box::pin(tokio::time::sleep_until(until)))
                        .as_mut()
                        .poll(context)
                );
                return Poll::Ready(Some(Err("the upstream's reply stalled".into())));
            };
            this.pause = None;
            if Instant::now() > this.ends {
                return Poll::Ready(Some(Err("the upstream's reply took too long".into())));
            }
            let Some(frame) = frame else {
                this.lease.take().into_iter().for_each(Lease::release);
                return Poll::Ready(None);
            };
            if let Some(chunk) = frame?.into_data().ok().filter(|chunk| !chunk.is_empty()) {
                return Poll::Ready(Some(Ok(chunk)));
            }
        }
    }
}
