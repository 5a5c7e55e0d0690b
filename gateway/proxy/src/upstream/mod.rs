//! A service that calls are forwarded to.

mod proof;

use std::borrow::Cow;
use std::sync::Arc;

use nrd_clock::Clock;
use nrd_outbound::{Destination, NoAnswer};

pub(crate) use self::proof::{Pass, Platform, Proof};

use crate::capacity::Capacity;
use crate::fit::Offer;
use crate::identify::Authenticated;
use crate::observe::metrics::{Metrics, UpstreamMetrics};
use crate::platform::Application;
use crate::refusal::{Reason, Refusal};
use crate::service::Service;
use crate::settings::{StartError, UpstreamSettings};

pub(crate) struct Upstream {
    pub(crate) name: String,
    /// Its place among the gateway's upstreams, and so among a worker's pools.
    pub(crate) index: usize,
    /// The configured URL, without a final `/`, and the path part of that.
    pub(crate) url: String,
    pub(crate) prefix: String,
    host: String,
    port: u16,
    aliases: Vec<String>,
    pub(crate) destination: Arc<Destination>,
    pub(crate) proof: Proof,
    pub(crate) forward_headers: Vec<String>,
    pub(crate) allow_without_user: bool,
    is_test: bool,
    /// So that one slow upstream cannot take every place in the gateway.
    pub(crate) places: Capacity,
    pub(crate) metrics: UpstreamMetrics,
}

pub(crate) struct Terms {
    pub(crate) needs_uuid_request_id: bool,
}

impl Upstream {
    pub(crate) fn new(
        index: usize,
        settings: UpstreamSettings,
        applications: &mut Vec<Arc<Application>>,
        metrics: &Metrics,
        clock: &Clock,
    ) -> Result<Self, StartError> {
        let url = settings.url.url();
        let destination = Destination::new(settings.url.clone(), settings.link);
        Ok(Self {
            index,
            url: settings.url.base().to_owned(),
            prefix: url.path().trim_end_matches('/').to_owned(),
            host: url.host_str().unwrap_or_default().to_owned(),
            port: url.port_or_known_default().unwrap_or_default(),
            destination: Arc::new(destination.map_err(|error| StartError::Other(error.to_string()))?),
            aliases: settings.aliases,
            proof: Proof::new(settings.dialect, applications, clock, metrics)?,
            forward_headers: settings.forward_headers,
            allow_without_user: settings.allow_without_user,
            is_test: settings.is_test,
            places: Capacity::new(settings.concurrent_calls),
            metrics: metrics.for_upstream(&settings.name),
            name: settings.name,
        })
    }

    pub(crate) fn offer(&self) -> Offer<'_> {
        let unattended = self.platform().is_some_and(|platform| platform.unattended);
        let is_status_update =
            self.platform().is_some_and(|platform| platform.service == Some(Service::StatusUpdate));
        Offer { name: &self.name, allow_without_user: self.allow_without_user, unattended, is_status_update }
    }

    pub(crate) fn platform(&self) -> Option<&Platform> {
        if let Proof::Platform(platform) = &self.proof { Some(platform) } else { None }
    }

    /// The path and query that it is sent for a call's own.
    pub(crate) fn place<'t>(&self, target: &'t str) -> Cow<'t, str> {
        let service = self.platform().and_then(|platform| platform.service);
        service.map_or(Cow::Borrowed(target), |service| service.place(target))
    }

    /// Whether the configuration lets a system make this call with no user, if its body needs none.
    pub(crate) fn takes_unattended(&self, target: &str) -> bool {
        let service =
            self.platform().filter(|platform| platform.unattended).and_then(|platform| platform.service);
        service.is_some_and(|service| service.can_be_unattended(target))
    }

    /// Whether it can be called for this caller at all, and on what terms.
    pub(crate) fn accepts(&self, who: &Authenticated<'_>, path: &str) -> Result<Terms, Refusal> {
        if who.system().is_test && !self.is_test {
            return Err(Reason::CredentialNotAccepted.because(format!(
                "test credentials do not reach {}; use the site's production credentials",
                self.name
            )));
        }
        let Some(platform) = self.platform() else { return Ok(Terms { needs_uuid_request_id: false }) };
        let pass = platform.pass_for(who, path);
        if let (Pass::UserToken, Some(person)) = (pass, who.person()) {
            platform.application.accepts(person.user)?;
        }
        Ok(Terms { needs_uuid_request_id: pass != Pass::ApiKey })
    }

    /// Says whether the call was sent, which is what decides whether it is safe to repeat.
    pub(crate) fn refusal(&self, no_answer: NoAnswer) -> Refusal {
        const NOT_SENT: &str = "so the call was not sent; try again shortly";
        const SENT: &str = "it may still have acted on the call";
        let (name, seconds) = (&self.name, self.destination.timeout().as_secs_f32());
        let (unreachable, late) = (Reason::UpstreamUnreachable, Reason::UpstreamTimeout);
        match no_answer {
            NoAnswer::BreakerOpen => unreachable.because(format!("{name} has stopped answering, {NOT_SENT}")),
            NoAnswer::CannotConnect(why) => {
                unreachable.because(format!("{name} could not be reached ({why}), {NOT_SENT}"))
            }
            NoAnswer::ConnectTimeout => {
                late.because(format!("{name} could not be reached within {seconds} s, {NOT_SENT}"))
            }
            NoAnswer::Lost(why) => unreachable.because(format!("{name} did not answer ({why}); {SENT}")),
            NoAnswer::Timeout => late.because(format!("{name} did not answer within {seconds} s; {SENT}")),
        }
    }

    /// For a reply that began and did not end.
    pub(crate) fn cut_short(&self, why: &NoAnswer) -> Refusal {
        let (reason, how) = match why {
            NoAnswer::Timeout => (Reason::UpstreamTimeout, "stalled and was cut short"),
            _ => (Reason::UpstreamUnreachable, "was cut short"),
        };
        reason.because(format!("the reply from {} {how}; it may still have acted on the call", self.name))
    }

    /// The gateway's own path and query for a URL of this upstream's, or for a path on its host.
    pub(crate) fn own_target<'u>(&self, url: &'u str) -> Option<&'u str> {
        if url.starts_with('/') && !url.starts_with("//") {
            return below(url, &self.prefix);
        }
        let by_name = || [&self.url].into_iter().chain(&self.aliases).find_map(|own| below(url, own));
        by_name().or_else(|| {
            // A server behind a TLS terminator names the right host with the wrong scheme or port.
            let (authority, _) = split_authority(url)?;
            let is_ours = |port: u16| authority.eq_ignore_ascii_case(&format!("{}:{port}", self.host));
            let standard = matches!(self.port, 80 | 443)
                && (authority.eq_ignore_ascii_case(&self.host) || is_ours(80) || is_ours(443));
            (standard || is_ours(self.port)).then(|| self.target_on_any_host(url))?
        })
    }

    /// The same for a URL that is known to be the upstream's, by whatever name it calls itself.
    pub(crate) fn target_on_any_host<'u>(&self, url: &'u str) -> Option<&'u str> {
        below(split_authority(url)?.1, &self.prefix)
    }
}

fn split_authority(url: &str) -> Option<(&str, &str)> {
    let (_, rest) = url
        .split_once("://")
        .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("http") || scheme.eq_ignore_ascii_case("https"))?;
    Some(rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len())))
}

fn below<'u>(url: &'u str, start: &str) -> Option<&'u str> {
    url.strip_prefix(start).filter(|rest| rest.is_empty() || rest.starts_with(['/', '?']))
}
