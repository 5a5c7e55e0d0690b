//! However a path is spelt, it is either refused or treated exactly as its one canonical form is.

use std::cell::RefCell;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::eps::message;
use crate::fhir::with_fhir_routes;
use crate::rig::*;

const TASKS: &str = "name = 'tasks'\nbase = '/fhir'\nresources = ['Task', 'Claim']\ninteractions = ['create']\n\
                     operations = ['$release']\nupstream = 'eps'\nrequires = ['B0570']";

/// What is recorded from reading a call.
const FINDINGS: [&str; 8] =
    ["path", "query", "route", "event", "patients", "prescriptions", "body_mismatches", "reason"];

/// The body that a path takes, acting for `pharmacy`.
fn body_for(path: &str, pharmacy: &str) -> Value {
    let claim = eps_claim(&Person::pharmacist(), pharmacy);
    match path.rsplit('/').next().unwrap() {
        "$release" => eps_release(&Person::pharmacist(), pharmacy),
        "Task" => {
            with(&claim, json!({ "resourceType": "Task", "provider": null, "requester": claim["provider"] }))
        }
        "$process-message" => message("dispense-notification", &[pharmacy]),
        "Claim" => claim,
        _ => exemption_check(EXEMPT_PATIENT),
    }
}

/// Each character but `/` as it is (0), or escaped in upper (1) or lower (2) case.
fn spelt(path: &str, escapes: &[u8]) -> String {
    let spell = |(byte, escape): (u8, &u8)| match (byte, escape) {
        (b'/', _) | (_, 0) => char::from(byte).to_string(),
        (_, 1) => format!("%{byte:02X}"),
        _ => format!("%{byte:02x}"),
    };
    path.bytes().zip(escapes).map(spell).collect()
}

#[test]
fn every_accepted_spelling_of_a_path_gets_the_same_inspection_of_its_body() {
    let rig = Rig::new();
    let (gateway, pharmacist) =
        (with_fhir_routes(&rig).route(TASKS).start(), rig.spine(&Person::pharmacist()));
    let paths = [
        RELEASE,
        "/FHIR/R4/Task",
        MESSAGE,
        CLAIM,
        "/fhir/Task/$release",
        "/fhir/Task",
        "/fhir/Claim",
        EXEMPTION,
    ];
    let endings = ["", "", "", "/", "/", "/", "//", "/.", "/%2e", "%2F", ";x", "%20", "%", "/x/.."];
    let spellings = (
        prop::sample::select(paths.to_vec()),
        prop::collection::vec(prop_oneof![8 => Just(0_u8), 1 => Just(1), 1 => Just(2)], 32),
        prop::sample::select(endings.to_vec()),
        prop::sample::select(vec!["", "?a=%24/"]),
    );
    let config =
        Config { cases: 300, rng_seed: RngSeed::Fixed(11), failure_persistence: None, ..Config::default() };
    let (accepted, sent_on) = (RefCell::new(0), RefCell::new(Vec::new()));
    let property = |(path, escapes, ending, query): (&str, Vec<u8>, &str, &str)| {
        let (canonical, spelling) =
            (format!("{path}{query}"), format!("{}{ending}{query}", spelt(path, &escapes)));
        let is_accepted = ending.is_empty() || (ending == "/" && path != EXEMPTION);
        for pharmacy in ["FML84", "FQ123"] {
            let send = |target: &str| Request::post(target, &body_for(path, pharmacy)).signed_in(&pharmacist);
            if !is_accepted {
                let refusal = gateway.send(send(&spelling).header("X-Request-ID", "refused"));
                let reason = refusal.header("x-refusal-reason");
                prop_assert!(matches!(reason, Some("malformed-request" | "no-route")), "{}", spelling);
                continue;
            }
            *accepted.borrow_mut() += 1;
            for target in [&canonical, &spelling] {
                let response = gateway.send(send(target));
                if pharmacy == "FML84" || path == EXEMPTION {
                    prop_assert_eq!(response.status, 200, "{}", target);
                    sent_on.borrow_mut().push(canonical.clone());
                } else {
                    prop_assert_eq!(
                        response.header("x-refusal-reason"),
                        Some("body-identity-mismatch"),
                        "{}",
                        target
                    );
                }
            }
        }
        Ok(())
    };
    TestRunner::new(config).run(&spellings, property).unwrap();
    gateway.stop();

    let received: Vec<String> = rig.sandbox.upstream_calls().into_iter().map(|call| call.target).collect();
    assert_eq!(received, sent_on.into_inner());
    let mut calls = rig.search("");
    calls.retain(|call| call["request_id"] != "refused");
    assert!(calls.len() == accepted.into_inner() * 2 && calls.len() > 400, "{}", calls.len());
    for pair in calls.chunks(2) {
        FINDINGS.each(|field| assert_eq!(pair[0][field], pair[1][field], "{field} of {}", pair[1]));
    }
}

#[test]
fn a_batchs_entries_can_be_spelt_in_the_same_ways() {
    let rig = Rig::new();
    let gateway = with_fhir_routes(&rig).route(TASKS).start();
    let send = |request: Value, resource: Value, person: Person| {
        let entry = with(&json!({ "request": request }), json!({ "resource": resource }));
        let batch = json!({ "resourceType": "Bundle", "type": "batch", "entry": [entry] });
        gateway.send(Request::post("/fhir/", &batch).signed_in(&rig.spine(&person)))
    };
    let search = json!({ "method": "GET", "url": "Patient/?name=x" });
    send(search.clone(), Value::Null, Person::student()).refused(403, "missing-activity");
    send(search, Value::Null, Person::pharmacist()).is(200);
    let release = json!({ "method": "POST", "url": "Task/%24release/" });
    send(release.clone(), body_for(RELEASE, "FQ123"), Person::pharmacist())
        .refused(403, "body-identity-mismatch");
    send(release, body_for(RELEASE, "FML84"), Person::pharmacist()).is(200);
}

#[test]
fn a_route_at_any_path_can_say_what_it_carries() {
    let rig = Rig::new();
    let route = |name: &str, path: &str, kind: &str| {
        rig.route(&format!(
            "name = '{name}'\nmethod = 'POST'\npath = '{path}'\n{kind}\nupstream = 'eps'\nrequires = ['B0570']"
        ))
    };
    route("named", "/claims", "kind = 'eps-claim'");
    route("checks", "/checks", "kind = 'exemption-check'");
    let gateway = route("with-slash", "/old/Claim/", "").start();
    let send = |path: &str, body: Value| {
        gateway.send(Request::post(path, &body).signed_in(&rig.spine(&Person::pharmacist())))
    };
    for path in ["/claims", "/old/Claim/"] {
        send(path, body_for(CLAIM, "FQ123")).refused(403, "body-identity-mismatch");
        send(path, body_for(CLAIM, "FML84")).is(200);
    }
    send("/checks", exemption_check(EXEMPT_PATIENT)).is(200);
    has(&rig.last_call(), json!({ "patients": [EXEMPT_PATIENT] }));

    rig.copy_policy("before");
    rig.replace("policy/routes.toml", "kind = 'eps-claim'", "");
    rig.run("policy diff before policy").ends(1).saying("eps-claim");
    route("unchecked", "/new/Claim", "kind = 'exemption-check'")
        .run("policy check policy")
        .ends(1)
        .saying("eps-claim");
}
