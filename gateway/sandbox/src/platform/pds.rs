//! The Personal Demographics Service, with patients who have only a name and a nominated pharmacy.

use serde_json::{Value, json};

use super::Platform;
use super::services::{PDS, outcome};
use crate::upstreams::identifier;
use crate::{Answer, EXEMPT_PATIENT, Received};

#[derive(Default)]
pub(super) struct Nominated {
    extension: Option<Value>,
    changes: u32,
}

/// The body of an update that nominates a pharmacy.
pub fn nomination(pharmacy: &str) -> Value {
    let extension = json!({
        "url": "https://fhir.hl7.org.uk/StructureDefinition/Extension-UKCore-NominatedPharmacy",
        "valueReference": { "identifier": identifier("ods-organization-code", pharmacy) },
    });
    json!({ "patches": [{ "op": "add", "path": "/extension/-", "value": extension }] })
}

pub(super) fn answer(platform: &mut Platform, request: &Received) -> Answer {
    let path = request.path().strip_prefix(PDS).unwrap_or_default();
    let segments: Vec<&str> = path.split('/').skip(1).collect();
    let results = |entries: Value| {
        Answer::json(200, &json!({ "resourceType": "Bundle", "type": "searchset", "entry": entries }))
    };
    match (request.method.as_str(), segments.as_slice()) {
        ("GET", ["Patient"]) => {
            let found = platform.nominations.entry(EXEMPT_PATIENT.to_owned()).or_default();
            results(json!([{ "resource": found.patient(EXEMPT_PATIENT) }]))
        }
        ("GET", ["Patient", _, "RelatedPerson"]) => results(json!([])),
        ("GET", ["Patient", number]) => {
            platform.nominations.entry((*number).to_owned()).or_default().read(number)
        }
        ("PATCH", ["Patient", number]) => {
            platform.nominations.entry((*number).to_owned()).or_default().update(number, request)
        }
        _ => outcome(404, "no such path"),
    }
}

impl Nominated {
    fn read(&self, number: &str) -> Answer {
        Answer::json(200, &self.patient(number)).with_header("etag", &self.etag())
    }

    fn update(&mut self, number: &str, request: &Received) -> Answer {
        let body: Value = serde_json::from_slice(&request.body).unwrap_or_default();
        let is_patch = request
            .header("content-type")
            .is_some_and(|sent| sent.starts_with("application/json-patch+json"));
        match (request.header("if-match"), body.pointer("/patches/0/value").filter(|_| is_patch)) {
            (None, _) => outcome(412, "If-Match is missing"),
            (Some(version), _) if version != self.etag() => {
                outcome(409, "the patient has changed since that version")
            }
            (_, None) => outcome(400, "the body must be application/json-patch+json, with `patches`"),
            (_, Some(extension)) => {
                *self = Self { extension: Some(extension.clone()), changes: self.changes + 1 };
                self.read(number)
            }
        }
    }

    fn etag(&self) -> String {
        format!("W/\"{}\"", self.changes + 1)
    }

    fn patient(&self, number: &str) -> Value {
        json!({
            "resourceType": "Patient",
            "id": number,
            "identifier": [identifier("nhs-number", number)],
            "name": [{ "family": "Patient", "given": ["Test"] }],
            "extension": self.extension.as_slice(),
        })
    }
}
