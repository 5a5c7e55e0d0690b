//! The links in a reply's body: a Bundle's, and an export manifest's. Every other byte stays as it was.

use jiter::Jiter;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::links::Links;
use crate::seals::LeadsTo;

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

/// What a finished export's status gives, by the Bulk Data Access guide. It is not a resource.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Manifest<'a> {
    resource_type: Option<&'a str>,
    #[serde(borrow)]
    request: Option<&'a RawValue>,
    #[serde(borrow)]
    output: Option<Vec<Link<'a>>>,
    #[serde(borrow)]
    deleted: Option<Vec<Link<'a>>>,
    #[serde(borrow)]
    error: Option<Vec<Link<'a>>>,
    #[serde(borrow)]
    link: Option<Vec<Link<'a>>>,
}

struct Edit<'a> {
    /// The JSON text of a string in the reply.
    old: &'a str,
    url: String,
}

/// `None` where there is nothing to change.
pub(super) fn body(reply: &[u8], links: &Links<'_>) -> Option<Vec<u8>> {
    if opens_as_another_resource(reply) {
        return None;
    }
    let text = str::from_utf8(reply).ok()?;
    let json = text.trim_start_matches('\u{feff}');
    let mut edits = in_bundle(json, true, links).or_else(|| in_manifest(json, links))?;
    if edits.is_empty() {
        return None;
    }
    edits.sort_by_key(|edit| edit.old.as_ptr());
    let (mut out, mut done) = (Vec::with_capacity(reply.len() + 256), 0);
    for Edit { old, url } in &edits {
        let start = old.as_ptr().addr() - text.as_ptr().addr();
        out.extend_from_slice(reply.get(done..start)?);
        serde_json::to_writer(&mut out, url).ok()?;
        done = start + old.len();
    }
    out.extend_from_slice(reply.get(done..)?);
    Some(out)
}

/// Servers put the type first, so a reply with no links, such as a release's, need not be read again.
fn opens_as_another_resource(reply: &[u8]) -> bool {
    let mut tokens = Jiter::new(reply);
    tokens.next_object().is_ok_and(|key| key == Some("resourceType"))
        && tokens.next_str().is_ok_and(|kind| kind != "Bundle")
}

fn in_bundle<'t>(json: &'t str, is_outermost: bool, links: &Links<'_>) -> Option<Vec<Edit<'t>>> {
    let bundle: Bundle<'t> = serde_json::from_str(json).ok()?;
    let lists_results = matches!(bundle.kind, Some("searchset" | "history"));
    // Any other Bundle inside a reply is a stored resource, perhaps signed, and is left alone.
    if bundle.resource_type != "Bundle" || !(is_outermost || lists_results) {
        return None;
    }
    // Only the server's own links are sealed. Those of a stored Bundle were written by a client.
    let may_be_stored = !is_outermost && links.matched.needs.iter().any(|need| need.resource == "Bundle");
    let is_results = (lists_results || bundle.kind.is_none()) && !may_be_stored;
    let holds_replies = is_outermost && bundle.kind.is_some_and(|kind| kind.ends_with("-response"));

    // Whatever a server calls itself in the links to its results, it calls itself in their entries.
    let first_link = urls(&bundle.link).find_map(text_of).filter(|_| is_results);
    let own_name = first_link.as_deref().and_then(|link| links.origin_of_page(link));
    let location = |url: &str| links.location(url).or_else(|| links.location_under(own_name?, url));
    let page = |url: &str| if is_results { links.page(url) } else { links.location(url) };

    let mut edits: Vec<Edit<'t>> = urls(&bundle.link).filter_map(|url| edit(url, page)).collect();
    for entry in bundle.entry.into_iter().flatten() {
        let created = entry.response.and_then(|response| response.location);
        let all = urls(&entry.link).chain(entry.full_url).chain(created);
        edits.extend(all.filter_map(|url| edit(url, location)));
        if let Some(resource) = entry.resource.filter(|_| holds_replies) {
            edits.extend(in_bundle(resource.get(), false, links).into_iter().flatten());
        }
    }
    Some(edits)
}

fn in_manifest<'t>(json: &'t str, links: &Links<'_>) -> Option<Vec<Edit<'t>>> {
    let manifest = links.may_be_manifest.then(|| serde_json::from_str::<Manifest<'t>>(json))?.ok()?;
    if manifest.resource_type.is_some() {
        return None;
    }
    let files = urls(&manifest.output).chain(urls(&manifest.deleted)).chain(urls(&manifest.error));
    let files = files.filter_map(|url| edit(url, |url| links.of_job(url, LeadsTo::File)));
    let more = urls(&manifest.link).filter_map(|url| edit(url, |url| links.of_job(url, LeadsTo::Status)));
    let request = manifest.request.and_then(|url| edit(url, |url| links.location(url)));
    Some(files.chain(more).chain(request).collect())
}

fn urls<'t>(links: &Option<Vec<Link<'t>>>) -> impl Iterator<Item = &'t RawValue> {
    links.iter().flatten().filter_map(|link| link.url)
}

fn text_of(raw: &RawValue) -> Option<String> {
    serde_json::from_str(raw.get()).ok()
}

fn edit(raw: &RawValue, rewrite: impl Fn(&str) -> Option<String>) -> Option<Edit<'_>> {
    Some(Edit { old: raw.get(), url: rewrite(&text_of(raw)?)? })
}
