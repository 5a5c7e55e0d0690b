//! Making an upstream's links name the gateway. Every other byte of a reply stays as it was.

use nrd_clock::Clock;
use nrd_policy::Policy;
use nrd_policy::fhir::{Action, Need, STORED_RESULT_PARAMETERS};
use nrd_policy::routes::{Ask, Matched, Shape};
use nrd_policy::target::Target;
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::seals::{Bearer, Seals};
use crate::upstream::Upstream;

pub(super) struct Links<'a> {
    pub(super) public_url: &'a str,
    pub(super) upstream: &'a Upstream,
    pub(super) policy: &'a Policy,
    pub(super) matched: &'a Matched<'a>,
    pub(super) base: Option<&'a str>,
    /// Of the call, against which a relative link is read.
    pub(super) path: &'a str,
    pub(super) seals: &'a Seals,
    pub(super) bearer: Bearer<'a>,
    pub(super) clock: &'a Clock,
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
    fn location(&self, url: &str) -> Option<String> {
        Some(format!("{}{}", self.public_url, self.upstream.own_target(url)?))
    }

    /// A reply's header with its URLs rewritten; `None` where it has none to rewrite.
    pub(super) fn header(&self, name: &str, value: &[u8]) -> Option<String> {
        let rewrite = |url: &str| {
            self.upstream
                .own_target(url)
                .and_then(|_| if url.contains('?') { self.page(url) } else { self.location(url) })
        };
        match name {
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

    /// `None` where there is nothing to change.
    pub(super) fn body(&self, reply: &[u8]) -> Option<Vec<u8>> {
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
        let may_be_stored = !outermost && self.matched.needs.iter().any(|need| need.resource == "Bundle");
        let is_results = matches!(bundle.kind, Some("searchset" | "history") | None) && !may_be_stored;
        // Whatever a server calls itself in the links to its results, it calls itself in their entries.
        let origin = |url: &str| Some(url.strip_suffix(self.upstream.target_on_any_host(url)?)?.to_owned());
        let first_link = bundle
            .link
            .iter()
            .flatten()
            .find_map(|link| serde_json::from_str::<String>(link.url?.get()).ok());
        let own_name =
            first_link.filter(|link| is_results && self.page(link).is_some()).and_then(|link| origin(&link));
        let location = |url: &str| {
            let by_own_name = || {
                Some(format!(
                    "{}{}",
                    self.public_url,
                    url.strip_prefix(own_name.as_ref()?).filter(|rest| rest.starts_with('/'))?
                ))
            };
            self.location(url).or_else(by_own_name)
        };
        let page = |url: &str| if is_results { self.page(url) } else { self.location(url) };
        edits.extend(bundle.link.into_iter().flatten().filter_map(|link| edit(link.url, &page)));
        for entry in bundle.entry.into_iter().flatten() {
            let links = entry.link.into_iter().flatten().map(|link| link.url);
            let urls = links.chain([entry.full_url, entry.response.and_then(|response| response.location)]);
            edits.extend(urls.filter_map(|url| edit(url, &location)));
            if let Some(resource) = entry
                .resource
                .filter(|_| outermost && bundle.kind.is_some_and(|kind| kind.ends_with("-response")))
            {
                self.find_edits(resource.get(), false, edits);
            }
        }
    }

    /// A link to more results, sealed if it needs to be.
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
            None if url.starts_with('?') => format!("{}{url}", self.path.trim_end_matches("/_search")),
            None => format!("{base}/{url}"),
        };
        let target = self.policy.canonical("GET", &target).into_owned();
        let searches: Vec<String> =
            self.matched.needs.iter().filter_map(|need: &Need| need.as_paged_target(base)).collect();
        let to_seal = Target::parse(&target).ok().filter(|link| {
            is_below_base(&link.path) && !searches.is_empty() && self.continues_this_call(link)
        });
        let sealed =
            to_seal.map(|link| self.seals.seal(&link, self.bearer, base, &searches, self.clock.now()));
        Some(format!("{}{}", self.public_url, sealed.unwrap_or(target)))
    }

    /// Whether a link leans on this call for its meaning. One that says all that it does, or says
    /// that it does more, is decided on its own merits when it is followed.
    fn continues_this_call(&self, link: &Target<'_>) -> bool {
        let Some(Shape::Fhir { request, .. }) = self.policy.shape("GET", link.path) else { return true };
        let is_stored = |pair: &&str| Target { path: "", query: pair }.has_any(&STORED_RESULT_PARAMETERS);
        let (stored, said): (Vec<&str>, Vec<&str>) = link.query.split('&').partition(is_stored);
        match self.policy.route_all([Ask {
            method: "GET",
            target: &format!("{}?{}", link.path, said.join("&")),
            event: None,
        }]) {
            Ok(said) => {
                said.needs.is_subset(&self.matched.needs)
                    && (!stored.is_empty() || said.needs != self.matched.needs)
            }
            Err(_) => request.action == Action::SearchAcrossTypes,
        }
    }
}
