//! Sending a recorded call upstream, and recording how it ended.

mod audit_token;

use std::time::Instant;

use actix_web::HttpResponse;
use bytes::Bytes;
use http_body_util::Full;
use hyper::header::{
    ACCEPT, ACCEPT_ENCODING, AUTHORIZATION, CONTENT_LENGTH, HOST, HeaderMap, HeaderName, HeaderValue,
};
use hyper::{Method, Request, StatusCode};
use nrd_audit::Lane;
use nrd_outbound::root_cause;
use nrd_policy::routes::Matched;
use nrd_policy::target::Target;

use self::audit_token::AuditToken;
use crate::decide::Case;
use crate::identify::caller::Authenticated;
use crate::observe::trace::Trace;
use crate::read::body::Taken;
use crate::record::Recorded;
use crate::refusal::{Reason, Refusal, malformed};
use crate::reply::Reply;
use crate::reply::links::Links;
use crate::request::headers::{self, CORRELATION_ID, REQUEST_ID};
use crate::upstream::{Pool, Proof, Upstream};

/// The only way to an upstream.
pub(crate) async fn forward(
    (lane, pools): (&Lane, &[Pool]),
    case: &Case<'_>,
    recorded: Recorded<'_>,
    memory: Taken,
    trace: &Trace,
) -> Result<HttpResponse, Refusal> {
    let (permitted, outcome) = recorded.into_parts();
    let (who, matched, upstream, body) = permitted.into_parts();
    let outgoing = Outgoing { case, who: &who, matched: &matched, upstream, trace };
    let mut reply = match outgoing.exchange(pools.get(upstream.index), body, memory).await {
        Ok(reply) => reply,
        Err(refusal) => {
            upstream.metrics.count_failure(refusal.reason);
            outcome.failed(&refusal);
            return Err(refusal);
        }
    };
    let status = reply.status();
    upstream.metrics.count_reply(status);

    let gateway = case.gateway;
    let links = Links {
        public_url: &gateway.public_url,
        upstream,
        policy: &case.active.policy,
        matched: &matched,
        base: case.reading.links_under.as_deref(),
        path: Target::split(&case.target).path,
        seals: &gateway.seals,
        bearer: case.bearer(),
        now: gateway.clock.now(),
    };
    let subjects = if case.reads_reply() { reply.inspect(&links, gateway.limits.reply_bytes) } else { None };
    if case.reading.patients_in_reply {
        let detail =
            subjects.is_none().then_some("the reply is not JSON, so any patients in it are not recorded");
        outcome.answered_on_disk(lane, status, &subjects.unwrap_or_default(), detail).await?;
    } else {
        outcome.answered(status, &subjects.unwrap_or_default());
    }
    Ok(reply.into_response(&links))
}

struct Outgoing<'a> {
    case: &'a Case<'a>,
    who: &'a Authenticated<'a>,
    matched: &'a Matched<'a>,
    upstream: &'a Upstream,
    trace: &'a Trace,
}

impl Outgoing<'_> {
    async fn exchange(&self, pool: Option<&Pool>, body: Bytes, memory: Taken) -> Result<Reply, Refusal> {
        let (upstream, name) = (self.upstream, &self.upstream.name);
        let place = upstream.places.take(1)?;
        let pool = pool.filter(|_| upstream.breaker.admits());
        let pool = pool.ok_or_else(|| {
            Reason::UpstreamUnreachable
                .because(format!("{name} has stopped answering, so the call was not sent; try again shortly"))
        })?;
        let request = self.request(self.authorization().await?, body)?;

        let started = Instant::now();
        let send = async {
            let sent = pool.send(upstream, request).await;
            let (response, lease) = sent.map_err(|error| {
                Reason::UpstreamUnreachable
                    .because(format!("{name} did not answer ({})", root_cause(&*error)))
            })?;
            let is_head = self.case.head.method == actix_web::http::Method::HEAD;
            let read_whole = self.case.reads_reply().then_some(self.case.gateway.limits.reply_bytes);
            Ok(Reply::receive(response, lease, (is_head, read_whole), upstream.link.timeout, (memory, place))
                .await)
        };
        let late = |_| {
            Err(Reason::UpstreamTimeout.because(format!(
                "{name} did not answer within {} s; it may still have acted on the call",
                upstream.link.timeout.as_secs_f32()
            )))
        };
        let answer: Result<Result<Reply, Refusal>, Refusal> =
            tokio::time::timeout(upstream.link.timeout, send).await.unwrap_or_else(late);
        upstream.metrics.duration.observe(started.elapsed().as_secs_f64());
        if answer.is_ok() {
            upstream.breaker.answered()
        } else {
            upstream.breaker.failed()
        }

        let reply = answer??;
        if let (Proof::Exchange(exchange), true) =
            (&upstream.proof, reply.status() == StatusCode::UNAUTHORIZED.as_u16())
        {
            Box::pin(exchange.distrust(self.who.person().map(|(user, _)| user))).await;
        }
        Ok(reply)
    }

    async fn authorization(&self) -> Result<Option<String>, Refusal> {
        let Self { case, who, upstream, .. } = *self;
        let path = Target::split(&case.target).path;
        let token = AuditToken { upstream, path, who, now: case.gateway.clock.now() };
        Ok(match &upstream.proof {
            Proof::Rtec => Some(token.rtec()),
            Proof::SpineCore => Some(token.spine_core(&case.gateway.public_url, self.scope())),
            // The application's token is never lent to an open route.
            Proof::Exchange(_) if who.organisation().is_none() => None,
            Proof::Exchange(exchange) => {
                let user = who.person().map(|(user, _)| (user, case.headers.id_token.unwrap_or_default()));
                let late = |_| {
                    Reason::IdentitySourceUnavailable.because("the NHS API platform gave no token in time")
                };
                Some(
                    Box::pin(tokio::time::timeout(upstream.link.timeout, exchange.authorization(user)))
                        .await
                        .map_err(late)??,
                )
            }
        })
    }

    fn scope(&self) -> &str {
        let (routes, needs) = (&self.matched.routes, &self.matched.needs);
        let only_reads = self.case.head.method.is_safe()
            || (routes.iter().all(|route| route.is_fhir())
                && needs.iter().all(|need| need.interaction.only_reads()));
        let own = routes.first().and_then(|route| route.scope.as_deref());
        own.unwrap_or(if only_reads { "patient/*.read" } else { "patient/*.write" })
    }

    fn request(&self, authorization: Option<String>, body: Bytes) -> Result<Request<Full<Bytes>>, Refusal> {
        let build = || -> Result<Request<Full<Bytes>>, hyper::http::Error> {
            let headers = self.headers(authorization, body.len())?;
            let mut request = Request::new(Full::new(body));
            *request.method_mut() = Method::from_bytes(self.case.head.method.as_str().as_bytes())?;
            *request.uri_mut() = [self.upstream.prefix.as_str(), &self.case.target].concat().try_into()?;
            *request.headers_mut() = headers;
            Ok(request)
        };
        build().map_err(|_| malformed("the call cannot be sent on as it is"))
    }

    fn headers(
        &self,
        authorization: Option<String>,
        body_length: usize,
    ) -> Result<HeaderMap, hyper::http::Error> {
        let Self { case, who, upstream, .. } = *self;
        let mut out = HeaderMap::with_capacity(12);
        out.insert(HOST, upstream.host_header.clone());
        for (name, value) in &case.head.headers {
            let name = name.as_str();
            let listed =
                headers::is_passed_on(name) || upstream.forward_headers.iter().any(|listed| listed == name);
            if listed && !headers::is_hop_by_hop(name, headers::connection_values(&case.head.headers)) {
                out.append(
                    HeaderName::from_bytes(name.as_bytes())?,
                    HeaderValue::from_bytes(value.as_bytes())?,
                );
            }
        }
        if case.reads_reply() {
            // The gateway must be able to read all of what comes back.
            out.remove(ACCEPT_ENCODING);
            out.remove(hyper::header::RANGE);
            let offers_other = |accept: &HeaderValue| {
                accept
                    .to_str()
                    .unwrap_or("?")
                    .split(',')
                    .any(|each| !each.contains("json") && !each.contains("/*"))
            };
            if out.get_all(ACCEPT).iter().any(offers_other) {
                out.insert(ACCEPT, HeaderValue::from_static("application/fhir+json"));
            }
        }
        if body_length == 0 && !case.head.method.is_idempotent() {
            out.insert(CONTENT_LENGTH, HeaderValue::from_static("0"));
        }
        if let Some(authorization) = authorization {
            out.insert(AUTHORIZATION, HeaderValue::try_from(authorization)?);
        }
        let request_id = HeaderValue::from_str(&case.headers.request_id)?;
        let trace_id = if case.headers.request_id_is_uuid() {
            request_id.clone()
        } else {
            HeaderValue::try_from(headers::new_id())?
        };
        out.insert(
            const { HeaderName::from_static("ssp-from") },
            HeaderValue::from_str(who.system().asid.as_str())?,
        );
        out.insert(const { HeaderName::from_static("ssp-traceid") }, trace_id);
        out.insert(const { HeaderName::from_static(REQUEST_ID) }, request_id);
        if let Some(correlation_id) = case.headers.correlation_id {
            out.insert(
                const { HeaderName::from_static(CORRELATION_ID) },
                HeaderValue::from_str(correlation_id)?,
            );
        }
        if let (Proof::Exchange(_), Some((_, profile))) = (&upstream.proof, who.person()) {
            out.insert("nhsd-session-urid", HeaderValue::from_str(&profile.id)?);
        }
        self.trace.pass_on(&mut out);
        Ok(out)
    }
}
