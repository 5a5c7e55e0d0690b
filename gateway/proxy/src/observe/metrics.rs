//! Prometheus metrics. No label takes its value from a caller.

use std::collections::BTreeMap;

use nrd_registry::sessions::{Cause, Purpose};
use prometheus::core::Collector;
use prometheus::{
    GaugeVec, Histogram, HistogramOpts, HistogramVec, IntCounter, IntCounterVec, IntGauge, IntGaugeVec, Opts,
    Registry,
};

use crate::refusal::Reason;

pub struct Metrics {
    pub registry: Registry,
    calls: IntCounterVec,
    pub(crate) calls_in_progress: IntGauge,
    pub(crate) check_duration: Histogram,
    pub(crate) audit_duration: Histogram,
    pub(crate) audit_writable: IntGauge,
    pub audit_unshipped: IntGauge,
    pub(crate) registry_age: IntGauge,
    certificate_expiry: GaugeVec,
    upstream_duration: HistogramVec,
    upstream_calls: IntCounterVec,
    pub(crate) upstream_breaker_open: IntGaugeVec,
    pub(crate) tokens: TokenMetrics,
    pub(crate) sessions: SessionMetrics,
    pub(crate) cache_hits: IntCounter,
    pub(crate) cache_misses: IntCounter,
    pub(crate) cache_users: IntGauge,
    pub(crate) cache_bytes: IntGauge,
    pub(crate) key_age: IntGaugeVec,
    pub(crate) logouts: IntCounter,
    pub(crate) policy_info: IntGaugeVec,
    pub(crate) policy_reloads: IntCounter,
    pub(crate) policy_reload_failures: IntCounter,
    pub(crate) policy_stale: IntGauge,
    pub(crate) shadow_info: IntGaugeVec,
    pub(crate) shadow_decisions: IntCounter,
    pub(crate) shadow_would_permit: IntCounter,
    pub(crate) shadow_would_deny: IntCounter,
}

pub(crate) struct UpstreamMetrics {
    pub(crate) duration: Histogram,
    /// In the order of `RESULTS`.
    results: [IntCounter; RESULTS.len()],
}

#[derive(Clone)]
pub(crate) struct TokenMetrics(IntCounterVec);

#[derive(Clone)]
pub(crate) struct SessionMetrics {
    pub(crate) opened: IntCounterVec,
    pub(crate) ended: IntCounterVec,
    pub(crate) live: IntGaugeVec,
    pub(crate) lookups: IntCounter,
}

const RESULTS: [&str; 7] = ["2xx", "3xx", "4xx", "5xx", "unreachable", "timeout", "not-sent"];
const BUCKETS: [f64; 14] =
    [0.000_05, 0.000_25, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.5, 10.0];

impl Metrics {
    pub(crate) fn new() -> prometheus::Result<Self> {
        let registry = Registry::new_custom(Some("nrd_gateway".to_owned()), None)?;
        let counter = |name: &str, help: &str| registered(&registry, IntCounter::new(name, help));
        let gauge = |name: &str, help: &str| registered(&registry, IntGauge::new(name, help));
        let counters = |name: &str, help: &str, labels: &[&str]| {
            registered(&registry, IntCounterVec::new(Opts::new(name, help), labels))
        };
        let gauges = |name: &str, help: &str, labels: &[&str]| {
            registered(&registry, IntGaugeVec::new(Opts::new(name, help), labels))
        };
        let timing = |name: &str, help: &str| HistogramOpts::new(name, help).buckets(BUCKETS.into());
        let histogram =
            |name: &str, help: &str| registered(&registry, Histogram::with_opts(timing(name, help)));

        gauges("build_info", "The release that is running.", &["release"])?
            .with_label_values(&[env!("CARGO_PKG_VERSION")])
            .set(1);
        let disagreements = counters(
            "shadow_disagreements_total",
            "Calls that the shadow policy decides otherwise, by its decision.",
            &["shadow_decision"],
        )?;
        let upstream_duration = HistogramVec::new(
            timing("upstream_duration_seconds", "Time for an upstream to answer."),
            &["upstream"],
        );
        let expiry = Opts::new(
            "certificate_expiry_timestamp_seconds",
            "When the first certificate of a use expires; +Inf where there is none.",
        );
        let sessions = SessionMetrics {
            opened: counters("sessions_opened_total", "Sessions opened here.", &["purpose"])?,
            ended: counters(
                "sessions_ended_total",
                "Endings of sessions that were recorded here.",
                &["cause"],
            )?,
            live: gauges(
                "sessions_live",
                "Live sessions in the registry, which replicas share.",
                &["purpose"],
            )?,
            lookups: counter(
                "session_lookups_total",
                "Times that a call had to read its session from the registry.",
            )?,
        };
        for purpose in Purpose::ALL.map(Purpose::name) {
            sessions.opened.with_label_values(&[purpose]);
            sessions.live.with_label_values(&[purpose]);
        }
        for cause in Cause::ALL {
            sessions.ended.with_label_values(&[cause.name()]);
        }
        Ok(Self {
            sessions,
            calls: counters(
                "calls_total",
                "Calls, by the gateway's decision.",
                &["route", "decision", "reason"],
            )?,
            calls_in_progress: gauge("calls_in_progress", "Calls that have begun and have no answer yet.")?,
            check_duration: histogram(
                "check_duration_seconds",
                "Time from a call's arrival to its decision.",
            )?,
            audit_duration: histogram(
                "audit_duration_seconds",
                "Time that a call waits for its record to reach the disk.",
            )?,
            audit_writable: gauge("audit_writable", "1 while the audit trail can be written.")?,
            audit_unshipped: gauge(
                "audit_unshipped_records",
                "Records that are on disk here, and not yet in the shared registry.",
            )?,
            registry_age: gauge("registry_age_seconds", "Time since the registry was last read.")?,
            certificate_expiry: registered(&registry, GaugeVec::new(expiry, &["use"]))?,
            upstream_duration: registered(&registry, upstream_duration)?,
            upstream_calls: counters(
                "upstream_calls_total",
                "Permitted calls, by how they ended.",
                &["upstream", "result"],
            )?,
            upstream_breaker_open: gauges(
                "upstream_breaker_open",
                "1 while calls to an upstream fail fast.",
                &["upstream"],
            )?,
            tokens: TokenMetrics::starting_at_zero(counters(
                "platform_token_requests_total",
                "Requests to the NHS API platform's token endpoint, by how they ended.",
                &["grant", "result"],
            )?),
            cache_hits: counter("identity_cache_hits_total", "Credentials whose user was in the cache.")?,
            cache_misses: counter(
                "identity_cache_misses_total",
                "Credentials that had to be checked or fetched.",
            )?,
            cache_users: gauge("identity_cache_entries", "Identities in the cache.")?,
            cache_bytes: gauge("identity_cache_bytes", "Estimated size of the identity cache.")?,
            key_age: gauges(
                "identity_keys_age_seconds",
                "Time since an issuer's keys were fetched, or since the start if they never were.",
                &["issuer"],
            )?,
            logouts: counter("identity_logouts_total", "Back-channel logouts accepted.")?,
            policy_info: gauges("policy_info", "The policy in force.", &["version"])?,
            policy_reloads: counter("policy_reloads_total", "Policies brought into force since the start.")?,
            policy_reload_failures: counter(
                "policy_reload_failures_total",
                "Changes to the policy that were turned down.",
            )?,
            policy_stale: gauge(
                "policy_reload_failing",
                "1 while the latest change is turned down and the last good policy is in force.",
            )?,
            shadow_info: gauges(
                "shadow_policy_info",
                "The policy that is decided beside the live one.",
                &["version"],
            )?,
            shadow_decisions: counter("shadow_decisions_total", "Calls that the shadow policy has decided.")?,
            shadow_would_permit: disagreements.with_label_values(&["permit"]),
            shadow_would_deny: disagreements.with_label_values(&["deny"]),
            registry,
        })
    }

    pub fn set_expiry(&self, certificate_use: &str, seconds: Option<i64>) {
        self.certificate_expiry
            .with_label_values(&[certificate_use])
            .set(seconds.map_or(f64::INFINITY, |seconds| seconds as f64));
    }

    /// Permitted calls have the reason `none`.
    pub(crate) fn calls_by_reason(&self) -> BTreeMap<String, u64> {
        let mut totals = BTreeMap::new();
        for series in self.calls.collect().iter().flat_map(|family| family.get_metric()) {
            for label in series.get_label().iter().filter(|label| label.name() == "reason") {
                *totals.entry(label.value().to_owned()).or_default() +=
                    series.get_counter().get_value() as u64;
            }
        }
        totals
    }

    pub(crate) fn calls_of(&self, route: &str, refused: Option<Reason>) -> IntCounter {
        let (decision, reason) = refused.map_or(("permit", "none"), |reason| ("deny", reason.name()));
        self.calls.with_label_values(&[route, decision, reason])
    }

    pub(crate) fn for_upstream(&self, name: &str) -> UpstreamMetrics {
        UpstreamMetrics {
            duration: self.upstream_duration.with_label_values(&[name]),
            results: RESULTS.map(|result| self.upstream_calls.with_label_values(&[name, result])),
        }
    }
}

impl TokenMetrics {
    fn starting_at_zero(requests: IntCounterVec) -> Self {
        for grant in ["exchange", "refresh", "application"] {
            for result in ["granted", "refused", "failed"] {
                requests.with_label_values(&[grant, result]);
            }
        }
        Self(requests)
    }

    pub(crate) fn count(&self, grant: &str, result: &str) {
        self.0.with_label_values(&[grant, result]).inc();
    }
}

impl UpstreamMetrics {
    pub(crate) fn count_reply(&self, status: u16) {
        self.results.get(usize::from(status / 100).clamp(2, 5) - 2).into_iter().for_each(IntCounter::inc);
    }

    pub(crate) fn answered_erred_failed(&self) -> [u64; 3] {
        let [ok, moved, refused, erred, unreachable, timeout, not_sent] =
            self.results.each_ref().map(IntCounter::get);
        [ok + moved + refused, erred, unreachable + timeout + not_sent]
    }

    pub(crate) fn count_failure(&self, reason: Reason) {
        let [.., unreachable, timeout, not_sent] = &self.results;
        match reason {
            Reason::UpstreamUnreachable => unreachable.inc(),
            Reason::UpstreamTimeout => timeout.inc(),
            _ => not_sent.inc(),
        }
    }
}

fn registered<C: Collector + Clone + 'static>(
    registry: &Registry,
    metric: prometheus::Result<C>,
) -> prometheus::Result<C> {
    let metric = metric?;
    registry.register(Box::new(metric.clone())).map(|()| metric)
}
