//! A span for a call, and one for each stage. They carry names that the operator chose, and nothing
//! that the caller sent.

use std::collections::HashMap;

use actix_web::HttpResponse;
use actix_web::dev::RequestHead;
use hyper::header::{HeaderMap, HeaderName, HeaderValue};
use nrd_policy::routes::Route;
use opentelemetry::propagation::TextMapPropagator;
use opentelemetry_sdk::propagation::TraceContextPropagator;
use tracing::field::Empty;
use tracing::{Span, info_span};
use tracing_opentelemetry::OpenTelemetrySpanExt;

use crate::refusal::REFUSAL_REASON;

/// The target of these spans, which no log takes.
pub const TRACE_TARGET: &str = "call_trace";
const W3C: [&str; 2] = ["traceparent", "tracestate"];

/// It ends when it is dropped. With traces off it is empty, and costs a branch.
pub(crate) struct Trace(Option<Span>);

impl Trace {
    pub(crate) fn of_call(is_on: bool, head: &RequestHead) -> Self {
        Self(is_on.then(|| call_span(head)))
    }

    pub(crate) fn stage(&self, name: &'static str) -> Self {
        let Some(call) = &self.0 else { return Self(None) };
        let kind = if name == "forward" { "client" } else { "internal" };
        Self(Some(
            info_span!(target: TRACE_TARGET, parent: call, "stage", otel.name = name, otel.kind = kind),
        ))
    }

    /// Makes this span the upstream's parent, in place of the caller's.
    pub(crate) fn pass_on(&self, headers: &mut HeaderMap) {
        let Some(span) = &self.0 else { return };
        let mut own = HashMap::new();
        TraceContextPropagator::new().inject_context(&span.context(), &mut own);
        for name in W3C {
            if let Some(value) = own
                .get(name)
                .filter(|value| !value.is_empty())
                .and_then(|value| HeaderValue::from_str(value).ok())
            {
                headers.insert(HeaderName::from_static(name), value);
            }
        }
    }

    pub(crate) fn end(&self, route: Option<&Route>, response: &HttpResponse) {
        let Some(span) = &self.0 else { return };
        span.set_attribute("http.response.status_code", i64::from(response.status().as_u16()));
        if let Some(route) = route {
            span.set_attribute("nrd.route", route.name.clone());
        }
        if let Some(reason) = response.headers().get(REFUSAL_REASON).and_then(|reason| reason.to_str().ok()) {
            span.set_attribute("nrd.refusal_reason", reason.to_owned());
        }
        if response.status().is_server_error() {
            span.record("otel.status_code", "ERROR");
        }
    }
}

fn call_span(head: &RequestHead) -> Span {
    let known = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];
    let method = known.into_iter().find(|known| head.method == *known).unwrap_or("_OTHER");
    let span = info_span!(
        target: TRACE_TARGET,
        parent: None,
        "call",
        otel.kind = "server",
        http.request.method = method,
        otel.status_code = Empty,
    );
    let sent = |name: &str| Some((name.to_owned(), head.headers.get(name)?.to_str().ok()?.to_owned()));
    let context: HashMap<String, String> = W3C.into_iter().filter_map(sent).collect();
    // It fails only for a span that has started, which this one has not.
    drop(span.set_parent(TraceContextPropagator::new().extract(&context)));
    span
}
