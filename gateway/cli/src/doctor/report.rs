//! What `doctor` has found of one service.

use nrd_clock::{Clock, Time, Zone};
use nrd_outbound::probe::{self, Answered, Step, Stopped};
use nrd_outbound::{Endpoint, Link};
use nrd_policy::Severity;
use nrd_registry::systems::EXPIRY_NOTICE_DAYS;
use serde::Serialize;

#[derive(Serialize)]
pub struct Report {
    /// Its table in the configuration.
    pub service: String,
    pub address: String,
    /// The checks that it has passed.
    pub good: Vec<&'static str>,
    pub findings: Vec<Finding>,
}

#[derive(Serialize)]
pub struct Finding {
    pub severity: Severity,
    pub check: &'static str,
    pub message: String,
    pub advice: String,
}

/// A clock that is further out than this is worth a warning.
const NOTICEABLE_SECONDS: i64 = 15;

impl Report {
    pub fn new(service: impl Into<String>, address: impl ToString) -> Self {
        Self { service: service.into(), address: address.to_string(), good: Vec::new(), findings: Vec::new() }
    }

    pub fn has_failed(&self) -> bool {
        self.findings.iter().any(|finding| finding.severity == Severity::Error)
    }

    pub fn pass(&mut self, check: &'static str) {
        if !self.good.contains(&check) && self.findings.iter().all(|finding| finding.check != check) {
            self.good.push(check);
        }
    }

    pub fn fail(&mut self, check: &'static str, message: impl ToString, advice: impl Into<String>) {
        self.note(Severity::Error, check, message.to_string(), advice.into());
    }

    pub fn warn(&mut self, check: &'static str, message: impl ToString, advice: impl Into<String>) {
        self.note(Severity::Warning, check, message.to_string(), advice.into());
    }

    /// Its name, a connection, its certificate and its clock. `key` is the one that gives its address,
    /// and its clock may be `skew` seconds from ours before calls fail.
    pub async fn get(&mut self, key: &str, endpoint: &Endpoint, link: &Link, skew: i64) -> Option<Answered> {
        let answered = probe::get(endpoint, link).await.map_err(|stopped| self.stopped(key, stopped)).ok()?;
        ["name", "connection"].into_iter().for_each(|check| self.pass(check));
        match answered.certificate_expires.map(Time::from_seconds) {
            Some(end) if end < Clock::system().now().plus_days(EXPIRY_NOTICE_DAYS) => {
                self.warn(
                    "certificate",
                    format!("its certificate expires on {}", Zone::uk().date(end)),
                    "tell its operator",
                );
            }
            Some(_) => self.pass("certificate"),
            None => {}
        }
        answered.time.into_iter().for_each(|time| self.compare_clocks(Time::from_seconds(time), skew));
        // nginx takes the connection, and only then asks where the certificate is.
        if matches!(answered.status, 400 | 495 | 496) && answered.body.contains("SSL certificate") {
            let why = "it wants a client certificate, and does not accept any that it was shown".to_owned();
            self.stopped(key, Stopped { step: Step::ClientCertificate, why });
            return None;
        }
        Some(answered)
    }

    pub fn stopped(&mut self, key: &str, Stopped { step, why }: Stopped) {
        let table = &self.service;
        let (check, advice) = match step {
            Step::Name | Step::Connection if why.contains("its proxy") => (
                "connection",
                format!("check `{table}.proxy_url`, and that the proxy lets this machine reach `{key}`"),
            ),
            Step::Connection if why.contains("handshake eof") => (
                "connection",
                format!("it hung up before TLS was set up; check the scheme and port of `{key}`"),
            ),
            Step::Name => ("name", format!("check the spelling of `{key}`, and this machine's DNS")),
            Step::Connection => (
                "connection",
                format!("check `{key}`, that the service is running, and any firewall or proxy on the way"),
            ),
            Step::Certificate if why.contains("another name") => {
                ("certificate", format!("in `{key}`, use a name that is on its certificate"))
            }
            Step::Certificate if why.contains("trusted") => (
                "certificate",
                format!(
                    "name its authority's certificate as `{table}.ca_file`; if that is done, tell its operator"
                ),
            ),
            Step::Certificate => {
                ("certificate", "check this machine's clock, and tell the service's operator".to_owned())
            }
            Step::ClientCertificate => (
                "credentials",
                format!(
                    "set `{table}.client_certificate` and `client_key` to those that its operator issued"
                ),
            ),
            Step::Answer => (
                "answer",
                format!("check `{key}` and its scheme, any client certificate, and that the service is well"),
            ),
        };
        self.fail(check, why, advice);
    }

    pub fn compare_clocks(&mut self, its: Time, skew: i64) {
        let ahead = its.seconds() - Clock::system().now().seconds();
        let message = format!(
            "its clock is {} s {} this machine's",
            ahead.abs(),
            if ahead > 0 { "ahead of" } else { "behind" }
        );
        let advice = "set whichever clock is wrong by NTP";
        match ahead.abs() {
            apart if apart > skew.max(2) => self.fail("clock", message, advice),
            apart if apart > NOTICEABLE_SECONDS => self.warn("clock", message, advice),
            _ => self.pass("clock"),
        }
    }

    fn note(&mut self, severity: Severity, check: &'static str, message: String, advice: String) {
        self.good.retain(|good| *good != check);
        // An issuer is asked at two addresses, which have one clock.
        if check != "clock" || self.findings.iter().all(|earlier| earlier.check != check) {
            self.findings.push(Finding { severity, check, message, advice });
        }
    }
}
