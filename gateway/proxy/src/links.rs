//! Making an upstream's links name the gateway. Every other byte of a reply stays as it was.

use nrd_clock::Time;
use nrd_policy::Policy;
use nrd_policy::fhir::Need;
use nrd_policy::routes::{Ask, Matched};
use nrd_policy::target::Target;
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::paging::{Bearer, Seals};
use crate::upstream::Upstream;

pub(crate) struct Links<'a> {
    pub(crate) public_url: &'a str,
    pub(crate) upstream: &'a Upstream,
    pub(crate) policy: &'a Policy,
    pub(crate) matched: &'a Matched<'a>,
    pub(crate) base: Option<&'a str>,
    pub(crate) seals: &'a Seals,
    pub(crate) bearer: Bearer<'a>,
    pub(crate) now: Time,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Bundle<'a> {
    resource_type: &'a str,
    #[serde(rename = "type")]
    kind: Option<&'a str>,
    #[serde(borrow)]
    link: Option<Vec<Link<'a>>>,
    #[serde(borrow)]
    entry: Option<Vec<Entry<'a>>>,
}

#[derive(Deserialize)]
struct Link<'a> {
    #[serde(borrow)]
    url: Option<&'a RawValue>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Entry<'a> {
    #[serde(borrow)]
    full_url: Option<&'a RawValue>,
    #[serde(borrow)]
    link: Option<Vec<Link<'a>>>,
    #[serde(borrow)]
    resource: Option<&'a RawValue>,
    #[serde(borrow)]
    response: Option<Response<'a>>,
}

#[derive(Deserialize)]
struct Response<'a> {
    #[serde(borrow)]
    location: Option<&'a RawValue>,
}

/// The JSON text of a string in the reply, and the URL to put in its place.
type Edit<'a> = (&'a str, String);

impl Links<'_> {
    /// `None` where the URL is not the upstream's.
    pub(crate) fn location(&self, url: &str) -> Option<String> {
        Some(format!("{}{}", self.public_url, self.upstream.own_target(url)?))
    }

    /// `None` where there is nothing to change.
    pub(crate) fn bundle(&self, reply: &[u8]) -> Option<Vec<u8>> {
        let text = str::from_utf8(reply).ok()?;
        let mut edits = Vec::new();
        self.find_edits(text.trim_start_matches('\u{feff}'), true, &mut edits);
        edits.sort_by_key(|(old, _)| old.as_ptr());
        let (mut out, mut done) = (Vec::with_capacity(reply.len() + 256), 0);
        for (old, new) in &edits {
            let start = old.as_ptr().addr() - text.as_ptr().addr();
            out.extend_from_slice(reply.get(done..start)?);
            serde_json::to_writer(&mut out, new).ok()?;
            done = start + old.len();
        }
        out.extend_from_slice(reply.get(done..)?);
        (!edits.is_empty()).then_some(out)
    }

    fn find_edits<'t>(&self, json: &'t str, outermost: bool, edits: &mut Vec<Edit<'t>>) {
        let Some(bundle) =
            serde_json::from_str::<Bundle<'t>>(json).ok().filter(|bundle| bundle.resource_type == "Bundle")
        else {
            return;
        };
        // Any other Bundle inside a reply is a stored resource, perhaps signed, and is left alone.
        if !outermost && !matches!(bundle.kind, Some("searchset" | "history")) {
            return;
        }
        let edit = |raw: Option<&'t RawValue>, rewrite: &dyn Fn(&str) -> Option<String>| {
            let raw = raw?.get();
            Some((raw, rewrite(&serde_json::from_str::<String>(raw).ok()?)?))
        };
        // Only the server's own links are sealed. Those of a stored Bundle were written by a client.
        let is_results = matches!(bundle.kind, Some("searchset" | "history") | None);
        let page = |url: &str| if is_results { self.page(url) } else { self.location(url) };
        edits.extend(bundle.link.into_iter().flatten().filter_map(|link| edit(link.url, &page)));
        for entry in bundle.entry.into_iter().flatten() {
            let links = entry.link.into_iter().flatten().map(|link| link.url);
            let urls = links.chain([entry.full_url, entry.response.and_then(|response| response.location)]);
            edits.extend(urls.filter_map(|url| edit(url, &|url| self.location(url))));
            if let Some(resource) = entry
                .resource
                .filter(|_| outermost && bundle.kind.is_some_and(|kind| kind.ends_with("-response")))
            {
                self.find_edits(resource.get(), false, edits);
            }
        }
    }

    /// A link of a Bundle, sealed unless it is a plain search that needs no more than this call did.
    fn page(&self, url: &str) -> Option<String> {
        let Some(base) = self.base else { return self.location(url) };
        let is_below_base = |target: &&str| {
            target.strip_prefix(base).is_some_and(|rest| rest.is_empty() || rest.starts_with(['/', '?']))
        };
        let target = match self
            .upstream
            .own_target(url)
            .or_else(|| self.upstream.target_on_any_host(url).filter(is_below_base))
        {
            Some(target) if target.starts_with('/') => target.to_owned(),
            Some(query) => format!("/{query}"),
            None if url.contains("://") || url.starts_with('/') => return None,
            None if url.starts_with('?') => format!("{base}{url}"),
            None => format!("{base}/{url}"),
        };
        let plain = self.policy.route_all([Ask { method: "GET", target: &target, event: None }]);
        let searches: Vec<String> =
            self.matched.needs.iter().filter_map(|need: &Need| need.as_paged_target(base)).collect();
        match Target::parse(&target) {
            Ok(parsed)
                if !plain.is_ok_and(|plain| plain.needs == self.matched.needs)
                    && is_below_base(&parsed.path)
                    && !searches.is_empty() =>
            {
                Some(format!(
                    "{}{}",
                    self.public_url,
                    self.seals.seal(&parsed, self.bearer, base, &searches, self.now)
                ))
            }
            _ => Some(format!("{}{target}", self.public_url)),
        }
    }
}
