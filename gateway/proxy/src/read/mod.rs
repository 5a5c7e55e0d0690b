//! Reading a call: its body within limits, its target in one form, and what the two say.

pub(crate) mod body;

use std::borrow::Cow;

use actix_web::dev::Payload;
use actix_web::http::header::{ACCEPT, HeaderValue};
use bytes::Bytes;
use nrd_clock::Clock;
use nrd_policy::Policy;
use nrd_policy::routes::{Ask, Route, Shape, Unrouted};
use nrd_policy::target::Target;

use crate::active::InForce;
use crate::capacity::{Capacity, Taken};
use crate::content::{Content, accept};
use crate::identify::Caller;
use crate::kinds::{self, Findings};
use crate::refusal::{Refusal, malformed};
use crate::request::Request;
use crate::seals::{self, LeadsTo, Seals, Unsealed};
use crate::settings::Limits;

pub(crate) struct Stage<'g> {
    pub(crate) limits: &'g Limits,
    pub(crate) memory: &'g Capacity,
    pub(crate) policy: &'g InForce,
    pub(crate) seals: &'g Seals,
    pub(crate) clock: &'g Clock,
}

/// A body exactly as it was sent, which is what is forwarded.
pub(crate) struct Body {
    bytes: Result<Bytes, Refusal>,
    /// How large it may be, also once it is decompressed.
    limit: usize,
    memory: Taken,
}

/// As much of a call as could be read. A refused call is recorded with it too.
pub(crate) struct Message<'a> {
    pub(crate) method: &'a str,
    /// The path and query that are routed, recorded and sent.
    pub(crate) target: Cow<'a, str>,
    /// The first route that has this very method and path.
    pub(crate) route: Option<&'a Route>,
    /// Some route might take it, going by its method and path.
    pub(crate) is_on_a_route: bool,
    pub(crate) findings: Findings,
    pub(crate) body: Result<Bytes, Unread>,
    _memory: Taken,
}

/// Why a call could not be read to its end.
pub(crate) enum Unread {
    /// Its target or headers are at fault, whoever sent them.
    Head(Refusal),
    Body(Refusal),
}

/// Of a caller with no valid credential, only this much body is read, to say what they were after.
const UNKNOWN_CALLERS_BODY: usize = 64 << 10;

impl Stage<'_> {
    pub(crate) async fn body(&self, request: &Request<'_>, caller: &Caller, payload: Payload) -> Body {
        let Limits { body_bytes, body_timeout, .. } = *self.limits;
        let is_expected = caller.user().is_some()
            || (caller.system().is_some() && self.policy.load().has_routes_without_user);
        let limit = if is_expected { body_bytes } else { body_bytes.min(UNKNOWN_CALLERS_BODY) };
        let (declared, mut memory) = (request.headers.content_length, self.memory.nothing());
        let bytes = match request.require_place() {
            Ok(()) => body::read(payload, declared, limit, body_timeout, &mut memory).await,
            Err(overloaded) => Err(overloaded),
        };
        Body { bytes, limit, memory }
    }

    pub(crate) fn message<'a>(
        &self,
        request: &Request<'a>,
        caller: &Caller,
        body: Body,
        policy: &'a Policy,
    ) -> Message<'a> {
        let method = request.method();
        let sent = request.head.uri.path_and_query().map_or("", |target| target.as_str());
        let canonical = policy.canonical(method, sent);
        let parsed = Target::parse(&canonical).map_err(|error| malformed(error.to_string()));
        let shape = parsed.as_ref().ok().and_then(|target| policy.shape(method, target.path));
        let route = match shape {
            Some(Shape::Path { route, .. }) => Some(route),
            _ => None,
        };

        let is_sealed =
            matches!(method, "GET" | "HEAD" | "DELETE") && parsed.as_ref().is_ok_and(seals::is_sealed);
        let is_on_a_route = is_sealed || shape.is_some();

        let (mut findings, mut unsealed) = (Findings::default(), None);
        let head = parsed.and_then(|target| request.headers.fault.clone().map_or(Ok(target), Err));
        if head.is_err() {
            findings.subjects.add_from_target(&Target::split(&canonical));
        }
        let bytes = head.map_err(Unread::Head).and_then(|target| {
            let read = body.bytes.and_then(|bytes| {
                if is_sealed {
                    let link = self.unseal(method, &target, caller, &bytes)?;
                    findings = Findings::of_link(&link.grant);
                    unsealed = Some(Cow::Owned(link.target));
                } else {
                    let Limits { nesting, batch_entries, .. } = *self.limits;
                    let content =
                        Content { bytes: &bytes, headers: &request.headers, limit: body.limit, nesting };
                    let call = kinds::Call { policy, method, target, content, batch_entries };
                    kinds::read(&call, shape.as_ref(), &mut findings)?;
                }
                let accepted = request.head.headers.get_all(ACCEPT).map(HeaderValue::as_bytes);
                accept::check(findings.reply.format(), &target, accepted).map(|()| bytes)
            });
            read.map_err(Unread::Body)
        });
        let target = unsealed.unwrap_or(canonical);
        Message { method, target, route, is_on_a_route, findings, body: bytes, _memory: body.memory }
    }

    fn unseal(
        &self,
        method: &str,
        target: &Target<'_>,
        caller: &Caller,
        body: &[u8],
    ) -> Result<Unsealed, Refusal> {
        if !body.is_empty() {
            return Err(malformed("a paging link takes no body"));
        }
        let link = self.seals.unseal(target, caller.bearer(), self.clock.now())?;
        if method == "DELETE" && link.grant.leads_to != LeadsTo::Status {
            return Err(Unrouted::Path.into());
        }
        Ok(link)
    }
}

impl<'a> Message<'a> {
    /// Of a call that the gateway answers itself, and so has no route.
    pub(crate) fn own(request: &Request<'a>, body: Body) -> Self {
        let head = request.headers.fault.clone().map_or(Ok(()), |fault| Err(Unread::Head(fault)));
        Self {
            method: request.method(),
            target: Cow::Borrowed(request.head.uri.path()),
            route: None,
            is_on_a_route: false,
            findings: Findings::default(),
            body: head.and(body.bytes.map_err(Unread::Body)),
            _memory: body.memory,
        }
    }

    pub(crate) fn path(&self) -> &str {
        Target::split(&self.target).path
    }

    /// All that the policy must permit.
    pub(crate) fn asks(&self) -> impl Iterator<Item = Ask<'_>> {
        let whole = Ask { method: self.method, target: &self.target, event: self.findings.event.as_deref() };
        whole.all_of(&self.findings.parts)
    }
}
