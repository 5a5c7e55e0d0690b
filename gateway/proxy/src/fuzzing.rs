//! Ways in for the fuzz targets, to parsers that are otherwise private.

use std::net::IpAddr;

use nrd_clock::Time;
use nrd_policy::Policy;
use nrd_policy::target::Target;
use nrd_registry::Keys;

use crate::content::Content;
use crate::content::json::Document;
use crate::kinds::{self, Call, Findings, Subjects};
use crate::listen::{Balancers, ProxyHeader};
use crate::request::headers::Headers;
use crate::session_calls::Wish;
use crate::sessions::Token;
use crate::settings::Limits;

/// Inspects `body` as a POST to `path`, and says whether it was readable.
pub fn reads_as_body(policy: &Policy, limits: &Limits, path: &str, body: &[u8]) -> bool {
    reads_as_call(policy, limits, "POST", path, body)
}

pub fn reads_as_call(policy: &Policy, limits: &Limits, method: &str, path: &str, body: &[u8]) -> bool {
    let Limits { body_bytes: limit, nesting, batch_entries, .. } = *limits;
    let content = Content { bytes: body, headers: &Headers::default(), limit, nesting };
    let call = Call { policy, method, target: Target { path, query: "" }, content, batch_entries };
    kinds::read(&call, policy.shape(method, path).as_ref(), &mut Findings::default()).is_ok()
}

/// Looks through it for patients, and says whether it is JSON.
pub fn reads_as_reply(body: &[u8]) -> bool {
    Document::parse_leniently(body).map(|reply| Subjects::default().add_from_reply(reply.root())).is_some()
}

pub fn reads_as_session_request(body: &[u8]) -> bool {
    Wish::read(body).is_ok()
}

pub fn new_session_token(keys: &Keys) -> Option<String> {
    Token::mint(keys, Time::from_seconds(2_000_000_000)).ok()
}

/// The token in an `Authorization` header, if it is one that these keys made.
pub fn genuine_session_token<'h>(keys: &Keys, authorization: &'h str) -> Option<&'h str> {
    Token::in_header(authorization).filter(|token| token.expiry(keys).is_some()).map(|token| token.0)
}

/// Its length and the caller's address, once all of a good one has come.
pub fn proxy_header(bytes: &[u8]) -> Option<(usize, Option<IpAddr>)> {
    ProxyHeader::read(bytes).ok()?.map(|header| (header.length, header.source))
}

pub fn forwarded_for(balancers: &Balancers, line: &[u8]) -> Option<IpAddr> {
    balancers.caller_in(std::iter::once(line))
}
