//! Stand-ins for the exemption service, EPS and a token endpoint, which take any credential, and
//! bodies to send them. `platform` has the ones with rules.

use serde_json::{Value, json};

use crate::{Answer, Person, Received, random_id};

/// From the range of NHS numbers that is kept for testing.
pub const EXEMPT_PATIENT: &str = "9990000018";
const PRESCRIPTION: &str = "A1B2C3-Z99999-D4E5F6";

pub fn exemption_check(nhs_number: &str) -> Value {
    json!({
        "nhsNumber": nhs_number,
        "dob": "1960-01-01",
        "postcode": "ZZ99 3VZ",
        "forename": "Test",
        "surname": "Patient",
        "prescriptionId": PRESCRIPTION,
    })
}

/// A Claim with only what the gateway reads.
pub fn eps_claim(person: &Person, pharmacy: &str) -> Value {
    json!({
        "resourceType": "Claim",
        "contained": [practitioner_role(person), organisation(pharmacy)],
        "provider": { "reference": "#role" },
        "patient": { "identifier": identifier("nhs-number", EXEMPT_PATIENT) },
        "prescription": { "identifier": identifier("prescription-order-number", PRESCRIPTION) },
    })
}

/// A download of all that is nominated to the pharmacy.
pub fn eps_release(person: &Person, pharmacy: &str) -> Value {
    json!({
        "resourceType": "Parameters",
        "parameter": [
            { "name": "owner", "resource": organisation(pharmacy) },
            { "name": "agent", "resource": practitioner_role(person) },
        ],
    })
}

/// A dispense notification with only what the gateway reads.
pub fn eps_dispense(person: &Person, pharmacy: &str) -> Value {
    let header =
        json!({ "resourceType": "MessageHeader", "eventCoding": { "code": "dispense-notification" } });
    let dispense = json!({
        "resourceType": "MedicationDispense",
        "contained": [practitioner_role(person), organisation(pharmacy)],
        "performer": [{ "actor": { "reference": "#role" } }],
        "subject": { "identifier": identifier("nhs-number", EXEMPT_PATIENT) },
        "authorizingPrescription": [{ "identifier": identifier("prescription-order-number", PRESCRIPTION) }],
    });
    json!({ "resourceType": "Bundle", "type": "message", "entry": [{ "resource": header }, { "resource": dispense }] })
}

/// With a Task for each of these pharmacies.
pub fn status_update(pharmacies: &[&str]) -> Value {
    let entry = |pharmacy: &&str| {
        let task = json!({
            "resourceType": "Task",
            "status": "in-progress",
            "owner": { "identifier": identifier("ods-organization-code", pharmacy) },
            "for": { "identifier": identifier("nhs-number", EXEMPT_PATIENT) },
            "basedOn": [{ "identifier": identifier("prescription-order-number", PRESCRIPTION) }],
        });
        json!({ "resource": task, "request": { "method": "POST", "url": "Task" } })
    };
    json!({ "resourceType": "Bundle", "type": "transaction", "entry": pharmacies.iter().map(entry).collect::<Value>() })
}

pub(crate) fn answer(request: &Received) -> Answer {
    let body: Value = serde_json::from_slice(&request.body).unwrap_or_default();
    match request.path() {
        "/rtec-api-gateway/search" => match body.get("nhsNumber").and_then(Value::as_str) {
            Some(EXEMPT_PATIENT) => {
                Answer::json(200, &json!({ "message": "Exemption has been found", "type": "9006" }))
            }
            Some(_) => Answer::json(404, &json!({ "message": "No exemption has been found", "type": null })),
            None => Answer::json(400, &json!({ "message": "nhsNumber is missing", "type": null })),
        },
        "/platform/token" => Answer::json(
            200,
            &json!({
                "access_token": random_id(),
                "refresh_token": random_id(),
                "expires_in": "599",
                "token_type": "Bearer",
            }),
        ),
        path if path.contains("/Task/$release") => {
            let prescription = |nhs_number: &str, id: &str| {
                let patient = json!({
                    "resourceType": "Patient",
                    "identifier": [identifier("nhs-number", nhs_number)],
                });
                let item = json!({
                    "resourceType": "MedicationRequest",
                    "groupIdentifier": identifier("prescription-order-number", id),
                });
                json!({
                    "resource": {
                        "resourceType": "Bundle",
                        "type": "message",
                        "entry": [{ "resource": patient }, { "resource": item }],
                    },
                })
            };
            let entries = [
                prescription(EXEMPT_PATIENT, PRESCRIPTION),
                prescription("9990000026", "F6E5D4-Z99999-C3B2A1"),
            ];
            let passed = json!({ "resourceType": "Bundle", "type": "searchset", "entry": entries });
            Answer::json(
                200,
                &json!({
                    "resourceType": "Parameters",
                    "parameter": [{ "name": "passedPrescriptions", "resource": passed }],
                }),
            )
        }
        _ => Answer::json(
            200,
            &json!({
                "resourceType": "OperationOutcome",
                "issue": [{ "severity": "information", "code": "informational" }],
            }),
        ),
    }
}

pub(crate) fn identifier(kind: &str, value: &str) -> Value {
    json!({ "system": format!("https://fhir.nhs.uk/Id/{kind}"), "value": value })
}

fn organisation(code: &str) -> Value {
    json!({
        "resourceType": "Organization",
        "id": "pharmacy",
        "identifier": [identifier("ods-organization-code", code)],
    })
}

fn practitioner_role(person: &Person) -> Value {
    json!({
        "resourceType": "PractitionerRole",
        "id": "role",
        "identifier": [
            identifier("sds-role-profile-id", person.selected.as_deref().unwrap_or_default()),
        ],
        "practitioner": { "identifier": identifier("sds-user-id", &person.id) },
        "organization": { "reference": "#pharmacy" },
    })
}
