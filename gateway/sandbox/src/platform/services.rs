//! The platform's services, and the credential and headers that each takes.

use serde_json::json;

use super::{API_KEY, pds, tokens};
use crate::{Answer, Received, State, upstreams};

/// As whom a call comes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Holder {
    User,
    Application,
}

const TOKEN: &str = "/oauth2/token";
const EPS: &str = "/fhir-dispensing";
pub(super) const PDS: &str = "/personal-demographics/FHIR/R4";
const STATUS_UPDATE: &str = "/prescription-status-update";
const DIRECTORY: &str = "/service-search-api";

pub(crate) fn serves(path: &str) -> bool {
    [TOKEN, EPS, PDS, STATUS_UPDATE, DIRECTORY].iter().any(|start| path.starts_with(start))
}

pub(crate) fn answer(state: &State, request: &Received) -> Answer {
    let answer = match request.path().trim_end_matches('/') {
        TOKEN => Ok(tokens::answer(state, request)),
        DIRECTORY => directory(request),
        STATUS_UPDATE => status_update(state, request),
        "/fhir-dispensing/metadata" => require_key(request)
            .map(|()| Answer::json(200, &json!({ "resourceType": "CapabilityStatement" }))),
        path if path.starts_with(PDS) => demographics(state, request),
        path if path.starts_with("/fhir-dispensing/FHIR/R4/") => eps(state, request),
        _ => Err(outcome(404, "no such path")),
    };
    answer.unwrap_or_else(|refusal| refusal)
}

/// Like the real one, it hands any prescription to an application.
fn eps(state: &State, request: &Received) -> Result<Answer, Answer> {
    match holder(state, request)? {
        Holder::User => require_header(request, "nhsd-session-urid")?,
        Holder::Application if request.path().ends_with("/Task/$release") => {}
        Holder::Application => return Err(outcome(403, "this call needs a user's token")),
    }
    Ok(upstreams::answer(request))
}

fn demographics(state: &State, request: &Received) -> Result<Answer, Answer> {
    if holder(state, request)? != Holder::User {
        return Err(outcome(403, "this call needs a user's token"));
    }
    require_header(request, "nhsd-session-urid")?;
    require_header(request, "nhsd-end-user-organisation-ods")?;
    Ok(pds::answer(&mut state.platform.lock(), request))
}

fn status_update(state: &State, request: &Received) -> Result<Answer, Answer> {
    if holder(state, request)? != Holder::Application {
        return Err(outcome(403, "this call needs the application's token"));
    }
    let entry = json!({ "response": { "status": "201 Created" } });
    Ok(Answer::json(
        201,
        &json!({ "resourceType": "Bundle", "type": "transaction-response", "entry": [entry] }),
    ))
}

fn directory(request: &Received) -> Result<Answer, Answer> {
    require_key(request)?;
    request.parameter("api-version").ok_or_else(|| outcome(400, "api-version is missing"))?;
    Ok(Answer::json(200, &json!({ "value": [{ "ODSCode": "FML84", "OrganisationName": "Test Pharmacy" }] })))
}

fn holder(state: &State, request: &Received) -> Result<Holder, Answer> {
    let token = request.header("authorization").and_then(|value| value.strip_prefix("Bearer "));
    let issued = token.and_then(|token| state.platform.lock().access_tokens.get(token).cloned());
    let issued = issued.filter(|issued| state.now() < issued.until);
    let issued = issued.ok_or_else(|| outcome(401, "the access token is missing, invalid or expired"))?;
    let request_id = request.header("x-request-id").and_then(|id| uuid::Uuid::try_parse(id).ok());
    request_id.ok_or_else(|| outcome(400, "x-request-id must be a UUID"))?;
    Ok(if issued.is_for_user { Holder::User } else { Holder::Application })
}

fn require_key(request: &Received) -> Result<(), Answer> {
    (request.header("apikey") == Some(API_KEY))
        .then_some(())
        .ok_or_else(|| outcome(401, "the API key is wrong"))
}

fn require_header(request: &Received, name: &str) -> Result<(), Answer> {
    request.header(name).map(drop).ok_or_else(|| outcome(400, &format!("{name} is missing")))
}

pub(super) fn outcome(status: u16, diagnostics: &str) -> Answer {
    let issue = json!({ "severity": "error", "code": "processing", "diagnostics": diagnostics });
    Answer::json(status, &json!({ "resourceType": "OperationOutcome", "issue": [issue] }))
}
