//! The request that an upstream gets.

use bytes::Bytes;
use http_body_util::Full;
use hyper::Method;
use hyper::header::{
    ACCEPT, ACCEPT_ENCODING, AUTHORIZATION, CONTENT_LENGTH, HeaderMap, HeaderName, HeaderValue, RANGE,
};
use nrd_policy::routes::Kind;

use super::credential::Credential;
use crate::decide::Permitted;
use crate::observe::trace::Trace;
use crate::refusal::{Refusal, malformed};
use crate::request::Request;
use crate::request::headers::{self, CORRELATION_ID, Headers, REQUEST_ID};

type Built<T> = Result<T, hyper::http::Error>;

pub(super) fn request(
    request: &Request<'_>,
    call: &Permitted<'_>,
    credential: Credential<'_>,
    span: &Trace,
) -> Result<hyper::Request<Full<Bytes>>, Refusal> {
    let build = || -> Built<_> {
        let message = call.message();
        let target = call.upstream().place(&message.target);
        let mut outgoing = call.upstream().destination.request(&target, call.body().clone())?;
        *outgoing.method_mut() = Method::from_bytes(message.method.as_bytes())?;
        let out = outgoing.headers_mut();
        pass_on(request, &call.upstream().forward_headers, out)?;
        if message.findings.reply.is_read() {
            ask_for_plain_json(out);
        }
        if call.body().is_empty() && !request.head.method.is_idempotent() {
            out.insert(CONTENT_LENGTH, HeaderValue::from_static("0"));
        }
        say_who_calls(call, credential, out)?;
        say_which_call(&request.headers, out)?;
        span.pass_on(out);
        Ok(outgoing)
    };
    build().map_err(|_| malformed("the call cannot be sent on as it is"))
}

fn pass_on(request: &Request<'_>, listed: &[String], out: &mut HeaderMap) -> Built<()> {
    let sent = &request.head.headers;
    for (name, value) in sent {
        let name = name.as_str();
        let goes_on = headers::is_passed_on(name) || listed.iter().any(|listed| listed == name);
        if goes_on && !headers::is_hop_by_hop(name, headers::connection_values(sent)) {
            out.append(HeaderName::from_bytes(name.as_bytes())?, HeaderValue::from_bytes(value.as_bytes())?);
        }
    }
    Ok(())
}

/// The gateway must be able to read all of what comes back.
fn ask_for_plain_json(out: &mut HeaderMap) {
    out.remove(ACCEPT_ENCODING);
    out.remove(RANGE);
    let mut offered = out.get_all(ACCEPT).iter().flat_map(|line| line.to_str().unwrap_or("?").split(','));
    if offered.any(|each| !each.contains("json") && !each.contains("/*")) {
        out.insert(ACCEPT, HeaderValue::from_static("application/fhir+json"));
    }
}

fn say_who_calls(call: &Permitted<'_>, credential: Credential<'_>, out: &mut HeaderMap) -> Built<()> {
    let who = call.who();
    out.insert(
        const { HeaderName::from_static("ssp-from") },
        HeaderValue::from_str(who.system().asid.as_str())?,
    );
    if let (Credential::UserToken(_), Some(person)) = (&credential, who.person()) {
        out.insert("nhsd-session-urid", HeaderValue::from_str(&person.profile.id)?);
        let is_pds = call.matched().routes.iter().any(|route| route.kind == Kind::Pds);
        if let Some(pharmacy) = who.organisation().filter(|_| is_pds) {
            out.insert("nhsd-end-user-organisation-ods", HeaderValue::from_str(pharmacy.as_str())?);
        }
    }
    match credential {
        Credential::Audit(value) => out.insert(AUTHORIZATION, value.try_into()?),
        Credential::UserToken(token) | Credential::ApplicationToken(token) => {
            out.insert(AUTHORIZATION, format!("Bearer {token}").try_into()?)
        }
        Credential::ApiKey(key) => out.insert("apikey", key.try_into()?),
        Credential::Nothing => None,
    };
    Ok(())
}

fn say_which_call(sent: &Headers<'_>, out: &mut HeaderMap) -> Built<()> {
    let request_id = HeaderValue::from_str(&sent.request_id)?;
    let trace_id =
        if sent.request_id_is_uuid() { request_id.clone() } else { headers::new_id().try_into()? };
    out.insert(const { HeaderName::from_static("ssp-traceid") }, trace_id);
    out.insert(const { HeaderName::from_static(REQUEST_ID) }, request_id);
    if let Some(id) = sent.correlation_id {
        out.insert(const { HeaderName::from_static(CORRELATION_ID) }, HeaderValue::from_str(id)?);
    }
    Ok(())
}
