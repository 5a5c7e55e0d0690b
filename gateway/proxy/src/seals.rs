//! Links that say nothing of what they return: a page such as `?_getpages=`, or an export's status and files.
//!
//! The gateway adds a seal to such a link: the rights that the original call needed and an expiry,
//! under a MAC that also covers the link and its user. Following it is then decided like that call,
//! by the policy of the moment. Nothing is stored, so any replica with the key can do it.

use std::borrow::Cow;

use aws_lc_rs::hmac;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use nrd_clock::Time;
use nrd_policy::routes::Unrouted;
use nrd_policy::target::Target;

use crate::refusal::{Reason, Refusal};

const PARAMETER: &str = "_gateway_page=";
/// What follows it is an upstream's own path and query, in base64url.
const WRAPPED: &str = "/_gateway_link/";

pub(crate) struct Seals(hmac::Key);

/// Whose link it is: an issuer and a user's ID, or nothing and a system's ASID.
#[derive(Clone, Copy)]
pub(crate) struct Bearer<'a> {
    pub(crate) issuer: &'a str,
    pub(crate) id: &'a str,
}

/// What a seal vouches for.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Grant {
    pub(crate) leads_to: LeadsTo,
    pub(crate) base: String,
    /// Plain `GET`s that need the same rights as the original call.
    pub(crate) searches: Vec<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum LeadsTo {
    Page,
    /// That of a job which the server is doing. A `DELETE` cancels it.
    Status,
    File,
}

pub(crate) struct Unsealed {
    /// The link as the upstream gave it.
    pub(crate) target: String,
    pub(crate) grant: Grant,
}

pub(crate) fn is_sealed(target: &Target<'_>) -> bool {
    target.query.split('&').any(|pair| pair.starts_with(PARAMETER))
}

/// A job's link can have characters, such as `=` or `%20`, that the gateway takes in no caller's path.
pub(crate) fn wrapped_if_odd(target: &str) -> Cow<'_, str> {
    if Target::parse(target).is_ok() && !target.starts_with(WRAPPED) {
        return Cow::Borrowed(target);
    }
    Cow::Owned(format!("{WRAPPED}{}", URL_SAFE_NO_PAD.encode(target)))
}

fn unwrapped(path: &str) -> Option<String> {
    String::from_utf8(URL_SAFE_NO_PAD.decode(path.strip_prefix(WRAPPED)?).ok()?).ok()
}

impl Seals {
    pub(crate) fn new(key: &[u8]) -> Self {
        Self(hmac::Key::new(hmac::HMAC_SHA256, key))
    }

    pub(crate) fn seal(&self, target: &Target<'_>, bearer: Bearer<'_>, grant: &Grant, now: Time) -> String {
        let written = grant.write(now);
        let tag = hmac::sign(&self.0, &covered(target, bearer, written.as_bytes()));
        let joiner = if target.query.is_empty() { "" } else { "&" };
        let (written, tag) = (URL_SAFE_NO_PAD.encode(written), URL_SAFE_NO_PAD.encode(tag));
        format!("{}?{}{joiner}{PARAMETER}{written}.{tag}", target.path, target.query)
    }

    pub(crate) fn unseal(
        &self,
        target: &Target<'_>,
        bearer: Bearer<'_>,
        now: Time,
    ) -> Result<Unsealed, Refusal> {
        let (seals, rest): (Vec<&str>, Vec<&str>) =
            target.query.split('&').partition(|pair| pair.starts_with(PARAMETER));
        let (path, query) = (target.path, rest.join("&"));
        let open = || {
            let &[seal] = seals.as_slice() else { return None };
            let (written, tag) = seal.strip_prefix(PARAMETER)?.split_once('.')?;
            let (written, tag) = (URL_SAFE_NO_PAD.decode(written).ok()?, URL_SAFE_NO_PAD.decode(tag).ok()?);
            hmac::verify(&self.0, &covered(&Target { path, query: &query }, bearer, &written), &tag).ok()?;
            String::from_utf8(written).ok()
        };
        let written = open().ok_or(Unrouted::StoredResult)?;
        let expired = || Reason::NoRoute.because("this link has expired; run the search or export again");
        let grant = Grant::read(&written, now).ok_or_else(expired)?;
        let plain = || if query.is_empty() { path.to_owned() } else { format!("{path}?{query}") };
        let target = unwrapped(path).filter(|_| grant.leads_to != LeadsTo::Page).unwrap_or_else(plain);
        Ok(Unsealed { target, grant })
    }
}

/// It is written as words: the expiry, the base, the searches, and then what it leads to unless that is a page.
impl Grant {
    fn write(&self, now: Time) -> String {
        let (seconds, last_word) = match self.leads_to {
            LeadsTo::Page => (3600, ""),
            LeadsTo::Status => (86_400, " status"),
            LeadsTo::File => (86_400, " file"),
        };
        format!("{} {} {}{last_word}", now.plus(seconds).seconds(), self.base, self.searches.join(" "))
    }

    /// `None` once it has expired.
    fn read(written: &str, now: Time) -> Option<Self> {
        let (rest, leads_to) = match written.rsplit_once(' ') {
            Some((rest, "status")) => (rest, LeadsTo::Status),
            Some((rest, "file")) => (rest, LeadsTo::File),
            _ => (written, LeadsTo::Page),
        };
        let mut words = rest.split(' ').map(str::to_owned);
        let expiry: i64 = words.next()?.parse().ok()?;
        let grant = Self { leads_to, base: words.next()?, searches: words.collect() };
        (now.seconds() < expiry).then_some(grant)
    }
}

/// The link by its meaning, because client libraries take links apart and encode them again.
fn covered(target: &Target<'_>, Bearer { issuer, id }: Bearer<'_>, grant: &[u8]) -> Vec<u8> {
    let mut parameters: Vec<_> =
        target.parameters().filter(|(name, _)| name != "_format" && name != "_pretty").collect();
    parameters.sort_by(|(a, _), (b, _)| a.cmp(b));
    let fixed = [grant, issuer.as_bytes(), id.as_bytes(), target.path.trim_end_matches('/').as_bytes()];
    let pieces = fixed
        .into_iter()
        .chain(parameters.iter().flat_map(|(name, value)| [name.as_bytes(), value.as_bytes()]));
    pieces
        .flat_map(|piece| (piece.len() as u64).to_le_bytes().into_iter().chain(piece.iter().copied()))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const OWNER: Bearer = Bearer { issuer: "issuer", id: "1" };
    const NOW: Time = Time::from_seconds(1_000_000);

    #[test]
    fn a_seal_opens_for_its_link_its_user_and_its_time_alone() {
        let seals = Seals::new(b"key");
        for (leads_to, lasts) in [(LeadsTo::Page, 3600), (LeadsTo::Status, 86_400), (LeadsTo::File, 86_400)] {
            let grant =
                Grant { leads_to, base: String::new(), searches: vec!["/Task".into(), "/$export".into()] };
            let link = seals.seal(&Target::split("/x?a=1%2B2&b=3"), OWNER, &grant, NOW);
            let open =
                |link: &str, bearer, after| seals.unseal(&Target::split(link), bearer, NOW.plus(after)).ok();
            let opened = open(&link, OWNER, lasts - 1).unwrap();
            assert_eq!((opened.target.as_str(), opened.grant), ("/x?a=1%2B2&b=3", grant));
            assert!(open(&link.replace("a=1%2B2&b=3", "b=%33&_format=json&a=1%2b2"), OWNER, 0).is_some());

            assert!(open(&link, OWNER, lasts).is_none());
            assert!(open(&link, Bearer { id: "2", ..OWNER }, 0).is_none());
            for altered in [link.replace("/x?", "/y?"), link.replace("b=3", "b=4"), format!("{link}&c=5")] {
                assert!(open(&altered, OWNER, 0).is_none(), "{altered}");
            }
        }
    }
}
