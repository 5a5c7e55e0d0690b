//! Paging links that say nothing of what they return, such as `?_getpages=`.
//!
//! The gateway adds a seal to such a link: the rights that the original search needed and an expiry,
//! under a MAC that also covers the link and its user. Following it is then decided like that search,
//! by the policy of the moment. Nothing is stored, so any replica with the key can do it.

use aws_lc_rs::hmac;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use nrd_clock::Time;
use nrd_policy::routes::Unrouted;
use nrd_policy::target::Target;

use crate::refusal::{Reason, Refusal};

const PARAMETER: &str = "_gateway_page=";
const LIFETIME_SECONDS: i64 = 3600;

pub(crate) struct Seals(hmac::Key);

/// Whose link it is: an issuer and a user's ID, or nothing and a system's ASID.
#[derive(Clone, Copy)]
pub(crate) struct Bearer<'a> {
    pub(crate) issuer: &'a str,
    pub(crate) id: &'a str,
}

pub(crate) struct Unsealed {
    /// The link as the upstream gave it.
    pub(crate) target: String,
    pub(crate) base: String,
    /// Plain `GET`s that need the same rights as the original search.
    pub(crate) searches: Vec<String>,
}

pub(crate) fn is_sealed(target: &Target<'_>) -> bool {
    target.query.split('&').any(|pair| pair.starts_with(PARAMETER))
}

impl Seals {
    pub(crate) fn new(key: &[u8]) -> Self {
        Self(hmac::Key::new(hmac::HMAC_SHA256, key))
    }

    pub(crate) fn seal(
        &self,
        target: &Target<'_>,
        bearer: Bearer<'_>,
        base: &str,
        searches: &[String],
        now: Time,
    ) -> String {
        let grant = format!("{} {base} {}", now.plus(LIFETIME_SECONDS).seconds(), searches.join(" "));
        let tag = hmac::sign(&self.0, &covered(target, bearer, grant.as_bytes()));
        let joiner = if target.query.is_empty() { "" } else { "&" };
        let (grant, tag) = (URL_SAFE_NO_PAD.encode(grant), URL_SAFE_NO_PAD.encode(tag));
        format!("{}?{}{joiner}{PARAMETER}{grant}.{tag}", target.path, target.query)
    }

    pub(crate) fn unseal(
        &self,
        target: &Target<'_>,
        bearer: Bearer<'_>,
        now: Time,
    ) -> Result<Unsealed, Refusal> {
        let (seals, rest): (Vec<&str>, Vec<&str>) =
            target.query.split('&').partition(|pair| pair.starts_with(PARAMETER));
        let query = rest.join("&");
        let open = || {
            let &[seal] = seals.as_slice() else { return None };
            let (grant, tag) = seal.strip_prefix(PARAMETER)?.split_once('.')?;
            let (grant, tag) = (URL_SAFE_NO_PAD.decode(grant).ok()?, URL_SAFE_NO_PAD.decode(tag).ok()?);
            hmac::verify(&self.0, &covered(&Target { query: &query, ..*target }, bearer, &grant), &tag)
                .ok()?;
            String::from_utf8(grant).ok()
        };
        let grant = open().ok_or(Unrouted::StoredResult)?;
        let mut words = grant.split(' ');
        if words
            .next()
            .and_then(|expiry| expiry.parse::<i64>().ok())
            .is_none_or(|expiry| now.seconds() >= expiry)
        {
            return Err(Reason::NoRoute.because("this paging link has expired; run the search again"));
        }
        Ok(Unsealed {
            target: if query.is_empty() {
                target.path.to_owned()
            } else {
                format!("{}?{query}", target.path)
            },
            base: words.next().unwrap_or_default().to_owned(),
            searches: words.filter(|search| !search.is_empty()).map(str::to_owned).collect(),
        })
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
