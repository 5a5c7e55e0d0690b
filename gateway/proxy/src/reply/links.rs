//! Making an upstream's links name the gateway, with a seal on those that need one.

use nrd_clock::Clock;
use nrd_policy::Policy;
use nrd_policy::fhir::{Action, STORED_RESULT_PARAMETERS};
use nrd_policy::routes::{Ask, Matched, Shape};
use nrd_policy::target::Target;
use reqwest::Url;

use crate::seals::{self, Bearer, Grant, LeadsTo, Seals};
use crate::upstream::Upstream;

pub(super) struct Links<'a> {
    pub(super) public_url: &'a str,
    pub(super) upstream: &'a Upstream,
    pub(super) policy: &'a Policy,
    pub(super) matched: &'a Matched<'a>,
    pub(super) base: Option<&'a str>,
    pub(super) may_be_manifest: bool,
    /// Of the call, against which a relative link is read.
    pub(super) path: &'a str,
    pub(super) seals: &'a Seals,
    pub(super) bearer: Bearer<'a>,
    pub(super) clock: &'a Clock,
}

impl Links<'_> {
    /// `None` where the URL is not the upstream's.
    pub(super) fn location(&self, url: &str) -> Option<String> {
        Some(format!("{}{}", self.public_url, self.upstream.own_target(url)?))
    }

    /// The same, for an upstream that is known to call itself `origin`.
    pub(super) fn location_under(&self, origin: &str, url: &str) -> Option<String> {
        let target = url.strip_prefix(origin).filter(|rest| rest.starts_with('/'))?;
        Some(format!("{}{target}", self.public_url))
    }

    /// What the upstream calls itself in a link to its results.
    pub(super) fn origin_of_page<'u>(&self, url: &'u str) -> Option<&'u str> {
        self.page(url)?;
        url.strip_suffix(self.upstream.target_on_any_host(url)?)
    }

    /// A reply's header with its URLs rewritten; `None` where it has none to rewrite.
    pub(super) fn header(&self, status: u16, name: &str, value: &[u8]) -> Option<String> {
        let rewrite = |url: &str| {
            self.upstream.own_target(url)?;
            if url.contains('?') { self.page(url) } else { self.location(url) }
        };
        match name {
            "content-location" if status == 202 => self.of_job(str::from_utf8(value).ok()?, LeadsTo::Status),
            "location" | "content-location" => rewrite(str::from_utf8(value).ok()?),
            "link" => {
                // `<url>; rel=next, <url>; rel=last`: every second piece is a URL.
                let pieces = str::from_utf8(value).ok()?.split(['<', '>']).enumerate();
                let piece = |(place, text): (usize, &str)| {
                    if place % 2 == 0 {
                        text.to_owned()
                    } else {
                        format!("<{}>", rewrite(text).as_deref().unwrap_or(text))
                    }
                };
                Some(pieces.map(piece).collect())
            }
            _ => None,
        }
    }

    /// A link to more results, sealed if it needs to be.
    pub(super) fn page(&self, url: &str) -> Option<String> {
        let Some(base) = self.base else { return self.location(url) };
        let target = match self.target_of(url) {
            Some(target) if target.starts_with('/') => target.to_owned(),
            Some(query) => format!("/{query}"),
            None if url.contains("://") || url.starts_with('/') => return None,
            None if url.starts_with('?') => format!("{}{url}", self.path.trim_end_matches("/_search")),
            None => format!("{base}/{url}"),
        };
        let needs_seal = |link: &Target<'_>| self.is_below_base(link.path) && self.continues_this_call(link);
        Some(self.link_to(&target, LeadsTo::Page, needs_seal))
    }

    /// A link to a job's status or to one of its files. Servers put these where they like, so they are
    /// sealed unless a route already does what is needed.
    pub(super) fn of_job(&self, url: &str, leads_to: LeadsTo) -> Option<String> {
        let call = Url::parse(&format!("{}{}", self.upstream.url, self.path)).ok()?;
        let absolute = Url::parse(url).is_err().then(|| call.join(url).ok()).flatten();
        let url = absolute.as_ref().map_or(url, Url::as_str);
        let target = self.target_of(url).filter(|target| target.starts_with('/'))?;
        let target = &*seals::wrapped_if_odd(target);
        let needs_seal = |link: &Target<'_>| {
            let target = format!("{}?{}", link.path, link.query);
            let is_routed =
                self.policy.route_all([Ask { method: "GET", target: &target, event: None }]).is_ok();
            // Only then is its reply taken for a manifest.
            let is_export = link.path.rsplit('/').next().is_some_and(|last| last.starts_with("$export"));
            !(is_routed && (leads_to == LeadsTo::File || is_export))
        };
        Some(self.link_to(target, leads_to, needs_seal))
    }

    /// The gateway's own path and query for a link that the server made, whatever it calls itself there.
    fn target_of<'u>(&self, url: &'u str) -> Option<&'u str> {
        let on_any_host =
            || self.upstream.target_on_any_host(url).filter(|target| self.is_below_base(target));
        self.upstream.own_target(url).or_else(on_any_host)
    }

    fn is_below_base(&self, target: &str) -> bool {
        let rest = self.base.and_then(|base| target.strip_prefix(base));
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(['/', '?']))
    }

    fn link_to(&self, target: &str, leads_to: LeadsTo, needs_seal: impl Fn(&Target<'_>) -> bool) -> String {
        let canonical = self.policy.canonical("GET", target);
        let sealed = || {
            let base = self.base?;
            let link = Target::parse(&canonical).ok().filter(needs_seal)?;
            let searches: Vec<String> =
                self.matched.needs.iter().filter_map(|need| need.as_paged_target(base)).collect();
            let grant =
                (!searches.is_empty()).then(|| Grant { leads_to, base: base.to_owned(), searches })?;
            Some(self.seals.seal(&link, self.bearer, &grant, self.clock.now()))
        };
        format!("{}{}", self.public_url, sealed().as_deref().unwrap_or(target))
    }

    /// Whether a link leans on this call for its meaning. One that says all that it does, or says
    /// that it does more, is decided on its own merits when it is followed.
    fn continues_this_call(&self, link: &Target<'_>) -> bool {
        let Some(Shape::Fhir { request, .. }) = self.policy.shape("GET", link.path) else { return true };
        let is_stored = |pair: &&str| Target { path: "", query: pair }.has_any(&STORED_RESULT_PARAMETERS);
        let (stored, said): (Vec<&str>, Vec<&str>) = link.query.split('&').partition(is_stored);
        let target = format!("{}?{}", link.path, said.join("&"));
        match self.policy.route_all([Ask { method: "GET", target: &target, event: None }]) {
            Ok(said) => {
                said.needs.is_subset(&self.matched.needs)
                    && (!stored.is_empty() || said.needs != self.matched.needs)
            }
            Err(_) => request.action == Action::SearchAcrossTypes,
        }
    }
}
