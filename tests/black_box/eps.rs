//! EPS dispensing: message events, body identity, and what is recorded.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::rig::*;

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// A message with a MedicationDispense by the pharmacist at each of these pharmacies.
pub fn message(event: &str, pharmacies: &[&str]) -> Value {
    let mut entries =
        vec![json!({ "resource": { "resourceType": "MessageHeader", "eventCoding": { "code": event } } })];
    for (number, pharmacy) in pharmacies.iter().enumerate() {
        let (claim, url) = (eps_claim(&Person::pharmacist(), pharmacy), format!("urn:uuid:{number}"));
        let role = with(&claim["contained"][0], json!({ "organization": { "reference": url } }));
        entries.push(json!({
            "resource": {
                "resourceType": "MedicationDispense",
                "contained": [role],
                "performer": [{ "actor": { "reference": "#role" } }],
                "subject": claim["patient"],
            },
        }));
        entries.push(json!({ "fullUrl": url, "resource": claim["contained"][1] }));
    }
    json!({ "resourceType": "Bundle", "type": "message", "entry": entries })
}

fn pushed(value: &Value, list: &str, item: Value) -> Value {
    let mut value = value.clone();
    value[list].as_array_mut().unwrap().push(item);
    value
}

#[test]
fn a_dispenser_can_dispense_but_not_prescribe_or_cancel() {
    let rig = Rig::new();
    let (gateway, pharmacist) = (rig.start(), rig.spine(&Person::pharmacist()));
    let send = |body: &Value| gateway.send(Request::post(MESSAGE, body).signed_in(&pharmacist));
    let dispense = message("dispense-notification", &["FML84"]);
    let header_last = with(
        &dispense,
        json!({ "entry": dispense["entry"].as_array().unwrap().iter().rev().collect::<Vec<_>>() }),
    );
    for body in [
        header_last,
        json!({}),
        message("Dispense-Notification", &["FML84"]),
        message("prescription-order-update", &[]),
        message("prescription-order", &[]),
    ] {
        send(&body).refused(403, "no-route");
    }
    has(&rig.last_call(), json!({ "user": "555000000001", "event": "prescription-order", "route": null }));
    send(&dispense).is(200);
    has(&rig.last_call(), json!({ "route": "dispense", "patients": [EXEMPT_PATIENT] }));
    assert_eq!(rig.sandbox.upstream_calls().len(), 1);
}

#[test]
fn what_could_be_read_in_two_ways_is_refused() {
    let rig = Rig::new();
    let (gateway, pharmacist) = (rig.start(), rig.spine(&Person::pharmacist()));
    let good = message("dispense-notification", &["FML84"]);
    let twice = |key: &str| {
        good.to_string().replace(
            "\"code\":\"dispense-notification\"",
            &format!("\"code\":\"dispense-notification\",\"{key}\":\"prescription-order\""),
        )
    };
    let send = |content_type: &str, body: Vec<u8>| {
        gateway.send(Request::new("POST", MESSAGE).body(content_type, body).signed_in(&pharmacist))
    };
    let second_header = pushed(&good, "entry", message("prescription-order", &[])["entry"][0].clone());
    let too_deep = with(&good, json!({ "x": (0..64).fold(json!(1), |inner, _| json!([inner])) }));
    for body in [
        twice("code"),
        twice("c\\u006fde"),
        twice("Code"),
        twice("ſystem"),
        second_header.to_string(),
        format!("{good}{good}"),
        too_deep.to_string(),
        "[".repeat(100_000),
    ] {
        send("application/fhir+json", body.into()).refused(400, "malformed-request");
    }
    send("application/fhir+json", b"{\"a\":\"\xff\"}".into()).refused(400, "malformed-request");
    for content_type in [
        "application/fhir+xml",
        "text/xml",
        "application/x-www-form-urlencoded",
        "application/json; charset=utf-16",
    ] {
        send(content_type, good.to_string().into()).refused(415, "unsupported-media-type");
    }
    assert!(rig.sandbox.upstream_calls().is_empty());
    send("Application/FHIR+JSON; fhirVersion=4.0; charset=UTF-8", format!("\u{feff}{good}").into()).is(200);
}

#[test]
fn one_pharmacy_cannot_act_as_another() {
    let rig = Rig::new();
    let (gateway, me) = (rig.start(), Person::pharmacist());
    let send = |path: &str, body: &Value| gateway.send(Request::post(path, body).signed_in(&rig.spine(&me)));
    let (claim, theirs) = (eps_claim(&me, "FML84"), eps_claim(&me, "FQ123"));
    let task = |claim: &Value| {
        with(claim, json!({ "resourceType": "Task", "provider": null, "requester": claim["provider"] }))
    };
    let mut two_codes = claim.clone();
    two_codes["contained"][1] =
        pushed(&claim["contained"][1], "identifier", theirs["contained"][1]["identifier"][0].clone());
    for (path, body) in [
        (RELEASE, eps_release(&me, "FQ123")),
        (
            RELEASE,
            pushed(
                &eps_release(&me, "FML84"),
                "parameter",
                eps_release(&me, "FQ123")["parameter"][0].clone(),
            ),
        ),
        (RELEASE, json!({ "resourceType": "Parameters" })),
        ("/FHIR/R4/Task", task(&theirs)),
        (MESSAGE, message("dispense-notification", &["FML84", "FQ123"])),
        (MESSAGE, message("dispense-notification", &[])),
        (CLAIM, theirs.clone()),
        (CLAIM, two_codes),
        (
            CLAIM,
            serde_json::from_str(
                &pushed(&claim, "contained", with(&theirs["contained"][1], json!({ "id": "ab" })))
                    .to_string()
                    .replace("#pharmacy", "a#b")
                    .replace("\"pharmacy\"", "\"a#b\""),
            )
            .unwrap(),
        ),
        (CLAIM, pushed(&claim, "contained", theirs["contained"][1].clone())),
        (CLAIM, with(&claim, json!({ "provider": { "reference": "#nobody" } }))),
    ] {
        send(path, &body).refused(403, "body-identity-mismatch");
    }
    assert!(rig.sandbox.upstream_calls().is_empty());
    send("/FHIR/R4/Task", &task(&claim)).is(200);
    // Another organisation may be named, so long as it is not the one acting.
    send(CLAIM, &pushed(&claim, "contained", with(&theirs["contained"][1], json!({ "id": "payer" }))))
        .is(200);
    let as_locum = Request::post(CLAIM, &theirs).signed_in(&rig.spine(&Person::locum()));
    gateway.send(as_locum.header("NHSD-End-User-Organisation-ODS", "FQ123")).is(200);
}

#[test]
fn body_identity_has_four_settings() {
    for (setting, other_pharmacy, other_person) in
        [("off", 200, 200), ("record", 200, 200), ("organisation", 403, 200), ("enforce", 403, 403)]
    {
        let rig = Rig::new();
        let gateway = rig
            .replace(
                "policy/routes.toml",
                "name = \"claim\"",
                &format!("name = \"claim\"\nbody_identity = '{setting}'"),
            )
            .start();
        for (named, pharmacy, status, recorded) in [
            (Person::pharmacist(), "FML84", 200, json!(null)),
            (Person::pharmacist(), "FQ123", other_pharmacy, json!(["organisation FQ123"])),
            (
                Person::student(),
                "FML84",
                other_person,
                json!(["user 555000000002", "role_profile 055500000002"]),
            ),
        ] {
            let response = gateway.send(
                Request::post(CLAIM, &eps_claim(&named, pharmacy))
                    .signed_in(&rig.spine(&Person::pharmacist())),
            );
            assert_eq!(
                (response.status, &rig.last_call()["body_mismatches"]),
                (status, if setting == "off" { &Value::Null } else { &recorded }),
                "{setting}"
            );
        }
    }
}

#[test]
fn a_releases_patients_are_recorded_from_its_reply_before_the_caller_has_it() {
    let rig = Rig::new();
    let (mut gateway, me) = (rig.start(), Person::pharmacist());
    let request = Request::post(RELEASE, &eps_release(&me, "FML84"))
        .signed_in(&rig.spine(&me))
        .header("Accept-Encoding", "br");
    let reply = gateway.send(request.clone()).is(200).body;
    assert_eq!(rig.sandbox.upstream_calls()[0].header("accept-encoding"), None);
    gateway.send(request.clone().header("Accept", "application/fhir+xml")).refused(406, "not-acceptable");
    rig.sandbox.script(RELEASE, move |_| {
        Some(Answer::new(200, "application/fhir+json", gzip(&reply)).with_header("content-encoding", "gzip"))
    });
    gateway.send(request).is(200);
    gateway.process.kill();
    let found = rig.search("--patient 9990000026");
    assert_eq!(found.len(), 2);
    has(
        &found[1],
        json!({
            "patients": [EXEMPT_PATIENT, "9990000026"],
            "prescriptions": ["A1B2C3-Z99999-D4E5F6", "F6E5D4-Z99999-C3B2A1"],
            "status": 200,
        }),
    );
}

#[test]
fn a_gzipped_body_is_inspected_and_the_original_forwarded() {
    let rig = Rig::new();
    let (gateway, me) = (rig.start(), Person::pharmacist());
    let send = |encoding: &str, body: Vec<u8>| {
        gateway.send(
            Request::new("POST", CLAIM)
                .body("application/fhir+json", body)
                .header("Content-Encoding", encoding)
                .signed_in(&rig.spine(&me)),
        )
    };
    let [own, others] =
        ["FML84", "FQ123"].map(|pharmacy| gzip(eps_claim(&me, pharmacy).to_string().as_bytes()));
    send("gzip", others.clone()).refused(403, "body-identity-mismatch");
    send("gzip", [own.clone(), others].concat()).refused(400, "malformed-request");
    send("gzip", b"{}".into()).refused(400, "malformed-request");
    send("br", own.clone()).refused(415, "unsupported-media-type");
    send("gzip", own.clone()).is(200);
    let [received] = &rig.sandbox.upstream_calls()[..] else { panic!() };
    assert_eq!((&received.body, received.header("content-encoding")), (&own, Some("gzip")));
}
