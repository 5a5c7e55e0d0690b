//! `[platform]`: its four services, its faults, and its configuration.

use std::os::unix::fs::PermissionsExt;
use std::time::Duration;

use jsonwebtoken::{Algorithm, DecodingKey, Validation};

use crate::rig::*;

const DIRECTORY: &str = "/service-search-api?api-version=3&search=FML84";
const CHECK: &str = "check --config gateway.toml";

fn patient(credential: &Credential) -> Request {
    Request::get(&format!("{PATIENTS}/{EXEMPT_PATIENT}")).signed_in(credential)
}

fn nominate(credential: &Credential, version: &str) -> Request {
    let request = Request::new("PATCH", &format!("{PATIENTS}/{EXEMPT_PATIENT}")).header("If-Match", version);
    request.body("application/json-patch+json", nomination("FQ123").to_string()).signed_in(credential)
}

#[test]
fn one_user_token_serves_eps_and_pds_and_the_other_services_get_their_own_credential() {
    let (rig, me) = (Rig::on_platform(), Person::pharmacist());
    let (gateway, credential) = (rig.start(), rig.cis2(&me));
    let send =
        |request: Request| gateway.send(request.header("apikey", "the caller's").signed_in(&credential));
    send(Request::post(CLAIM, &eps_claim(&me, "FML84"))).is(200);
    send(Request::post(&format!("/fhir-dispensing{CLAIM}"), &eps_claim(&me, "FML84"))).is(200);
    send(patient(&vec![])).is(200);
    send(Request::post(STATUS, &status_update(&["FML84"]))).is(201);
    send(Request::get(DIRECTORY)).is(200);
    send(Request::get("/FHIR/R4/metadata")).is(200);
    assert_eq!(rig.grants(), ["token-exchange", "client_credentials"]);

    let [old_path, eps, pds, status, directory, metadata] = &rig.sandbox.upstream_calls()[..] else {
        panic!()
    };
    assert_eq!([old_path.path(), eps.path()], ["/fhir-dispensing/FHIR/R4/Claim"; 2]);
    assert_eq!(pds.header("authorization"), eps.header("authorization"));
    assert_ne!(status.header("authorization"), eps.header("authorization"));
    assert_eq!(pds.header("nhsd-end-user-organisation-ods"), Some("FML84"));
    [eps, pds, status].each(|call| assert_eq!(call.header("apikey"), None));
    [directory, metadata].each(|call| {
        assert_eq!([call.header("apikey"), call.header("authorization")], [Some(API_KEY), None])
    });

    // Only the services that take the user's token need a CIS2 user.
    let smartcard = rig.spine(&me);
    gateway.send(patient(&smartcard)).refused(403, "credential-not-accepted");
    gateway.send(Request::post(STATUS, &status_update(&["FML84"])).signed_in(&smartcard)).is(201);
    gateway.send(Request::get(DIRECTORY).signed_in(&smartcard)).is(200);
}

#[test]
fn a_pharmacist_sees_and_changes_a_nomination_and_the_trail_names_the_patient() {
    let rig = Rig::on_platform();
    let (gateway, locum) = (rig.start(), rig.cis2(&Person::locum()));
    let send = |request: Request| {
        let response = gateway.send(request.header("NHSD-End-User-Organisation-ODS", "fq123")).is(200);
        has(&rig.last_call(), json!({ "patients": [EXEMPT_PATIENT], "organisation": "FQ123" }));
        response
    };
    send(Request::get(&format!("{PATIENTS}?family=Patient&birthdate=eq1960-01-01")).signed_in(&locum));
    send(Request::get(&format!("{PATIENTS}/{EXEMPT_PATIENT}/RelatedPerson")).signed_in(&locum));
    let read = send(patient(&locum));
    assert!(send(nominate(&locum, read.header("etag").unwrap())).text().contains("FQ123"));
    assert_eq!(rig.search(&format!("--patient {EXEMPT_PATIENT}")).len(), 4);
    let update = rig.sandbox.upstream_calls().pop().unwrap();
    assert_eq!(update.header("nhsd-end-user-organisation-ods"), Some("FQ123"));

    let student = |added: &str| rig.cis2(&Person::new(2, "Test Student", "R8004", "FML84", added));
    gateway.send(patient(&student(""))).refused(403, "missing-activity").saying("B0820");
    gateway.send(patient(&student("B0820"))).is(200);
    gateway.send(nominate(&student("B0820"), "W/\"2\"")).refused(403, "missing-activity").saying("B0825");
}

#[test]
fn every_task_of_a_status_update_must_be_the_callers_pharmacys() {
    let rig = Rig::on_platform();
    let (gateway, student) = (rig.start(), rig.cis2(&Person::student()));
    let send = |path: &str, body: &Value| gateway.send(Request::post(path, body).signed_in(&student));
    let mut ownerless = status_update(&["FML84", "FML84"]);
    ownerless["entry"][1]["resource"]["owner"] = json!({ "reference": "Organization/1" });
    for path in [STATUS, "/prescription-status-update/"] {
        for wrong in [status_update(&["FML84", "FQ123"]), status_update(&[]), ownerless.clone()] {
            send(path, &wrong).refused(403, "body-identity-mismatch");
        }
        send(path, &status_update(&["FML84", "FML84"])).is(201);
        has(
            &rig.last_call(),
            json!({ "patients": [EXEMPT_PATIENT], "prescriptions": ["A1B2C3-Z99999-D4E5F6"] }),
        );
    }
    assert_eq!(rig.sandbox.upstream_calls().len(), 2);
}

#[test]
fn a_download_that_takes_11_seconds_is_waited_for_also_by_a_stop() {
    let (rig, me) = (Rig::on_platform(), Person::pharmacist());
    let slow = Answer::json(200, &json!({ "resourceType": "Parameters" })).after(Duration::from_secs(11));
    rig.sandbox.script("/fhir-dispensing", move |_| Some(slow.clone()));
    let mut gateway = rig.start();
    let mut waiting =
        gateway.begin(&Request::post(RELEASE, &eps_release(&me, "FML84")).signed_in(&rig.cis2(&me)));
    until("EPS has it", || rig.sandbox.upstream_calls().len() == 1);
    gateway.process.signal("TERM");
    waiting.receive(false).unwrap().is(200);
    assert_eq!(gateway.process.wait(), Some(0));
}

#[test]
fn a_token_that_the_platform_no_longer_knows_is_renewed_and_the_call_sent_once_more() {
    let rig = Rig::on_platform();
    let (gateway, credential) = (rig.start(), rig.cis2(&Person::pharmacist()));
    let in_session = gateway.open("user", &credential);
    let update = Request::post(STATUS, &status_update(&["FML84"])).signed_in(&credential);
    for call in [claim(&credential), claim(&in_session), update] {
        let sent_for = |status: u16| {
            let before = rig.sandbox.upstream_calls().len();
            assert_eq!(gateway.send(call.clone()).status / 100, status / 100);
            rig.sandbox.upstream_calls().split_off(before)
        };
        sent_for(200);
        rig.sandbox.withdraw_access_tokens();
        let [first, second] = &sent_for(200)[..] else { panic!() };
        assert_eq!(
            (&first.body, first.header("x-request-id")),
            (&second.body, second.header("x-request-id"))
        );

        ["/fhir-dispensing", STATUS].each(|path| rig.sandbox.script(path, |_| Some(Answer::empty(401))));
        assert_eq!(sent_for(401).len(), 2);
        ["/fhir-dispensing", STATUS].each(|path| rig.sandbox.script(path, |_| Some(Answer::empty(503))));
        assert_eq!(sent_for(503).len(), 1);
        rig.sandbox.clear_scripts();
    }
    rig.sandbox.script("/service-search-api", |_| Some(Answer::empty(401)));
    gateway.send(Request::get(DIRECTORY).signed_in(&credential)).is(401);
    assert_eq!(rig.sandbox.received("/service-search-api").len(), 1);
}

#[test]
fn the_platforms_words_are_shown_logged_and_recorded_and_only_an_expiry_says_to_sign_in_again() {
    let rig = Rig::on_platform();
    let gateway = rig.start();
    for (description, status, reason) in [
        ("subject_token has expired", 401, "expired-credential"),
        ("wrong 'iss' in subject_token", 503, "identity-source-unavailable"),
    ] {
        let fault =
            json!({ "error": "invalid_request", "error_description": description, "message_id": "rrt-7" });
        rig.sandbox.script(TOKENS, move |_| Some(Answer::json(400, &fault)));
        let credential = rig.cis2(&Person::pharmacist());
        for call in [claim(&credential), opening("user", &credential)] {
            let refusal = gateway.send(call).refused(status, reason).saying(description).saying("rrt-7");
            assert_eq!(refusal.text().contains("sign in again"), status == 401);
            let detail = rig.last_call()["detail"].to_string();
            assert!(detail.contains(description) && detail.contains("rrt-7"), "{detail}");
        }
    }
    assert_eq!(gateway.metric("platform_token_requests_total", "refused"), 4.0);
    assert_eq!(gateway.stop().matches(r#""message_id":"rrt-7""#).count(), 4);
}

#[test]
fn a_service_that_is_not_configured_is_off_and_check_says_what_is_amiss() {
    let rig = Rig::on_platform();
    assert!(!rig.run(CHECK).ends(0).stdout.contains("warning"));
    rig.set("[platform]", "services = ['eps']").run(CHECK).ends(0).saying("route pds-patient is off");
    rig.start().send(patient(&rig.cis2(&Person::pharmacist()))).refused(403, "no-route").saying("is off");
    rig.replace("gateway.toml", "client_secret_file", "#").run(CHECK).ends(0).saying("no client secret");
    rig.replace("gateway.toml", "'eps'", "'eps', 'psd'").run(CHECK).ends(1).saying("`psd` is not one of");
    rig.append("gateway.toml", "\n[upstreams.eps]\nurl = 'https://eps.example.test'\naudit = 'rtec'\n");
    rig.run(CHECK).ends(1).saying("[platform] has this service too");
}

#[test]
fn the_key_that_is_made_signs_what_its_key_set_verifies_and_is_never_replaced() {
    let rig = Rig::on_platform();
    let make = || rig.run("platform key own.key --key-id test-1").ends(0).json();
    let (key_set, pem) = (make(), rig.read("own.key"));
    assert_eq!((make(), rig.read("own.key")), (key_set.clone(), pem));
    assert_eq!(rig.path("own.key").metadata().unwrap().permissions().mode() & 0o777, 0o600);
    let jwk = &key_set["keys"][0];
    has(jwk, json!({ "kty": "RSA", "alg": "RS512", "use": "sig", "kid": "test-1" }));
    assert!(jwk.get("d").is_none());
    assert_eq!(jwk["n"].as_str().unwrap().len(), 4096_usize.div_ceil(6));

    let gateway = rig.replace("gateway.toml", "application.key", "own.key").start();
    gateway
        .send(claim(&rig.cis2(&Person::pharmacist())))
        .refused(503, "identity-source-unavailable")
        .saying("registered key");
    let assertion = rig.sandbox.received(TOKENS)[0].parameter("client_assertion").unwrap();
    let mut validation = Validation::new(Algorithm::RS512);
    validation.set_audience(&[format!("{}{TOKENS}", rig.sandbox.url())]);
    let key = DecodingKey::from_jwk(&serde_json::from_value(jwk.clone()).unwrap()).unwrap();
    jsonwebtoken::decode::<Value>(assertion, &key, &validation).unwrap();
    rig.run("platform key gateway.toml --key-id test-1").ends(2).saying("gateway.toml");
}

#[test]
fn no_policy_lends_the_applications_token_to_a_status_update_that_is_not_checked() {
    for route in [
        "method = 'POST'\npath = '/'",
        "method = 'GET'\npath = '/checkprescriptionstatusupdates'",
        "method = 'POST'\npath = '/other'\nkind = 'status-update'\nbody_identity = 'record'",
    ] {
        let rig = Rig::on_platform();
        rig.route(&format!("name = 'own'\nupstream = 'status-update'\nrequires = ['B0570']\n{route}"));
        rig.run(CHECK).ends(1).saying("for any pharmacy");
    }
}

#[test]
fn check_names_the_settings_that_cannot_work() {
    let api_key = format!("client_id = \"{API_KEY}\"");
    for (old, new, code, words) in [
        (api_key.as_str(), "client_id = ''", 1, "platform.client_id"),
        (&api_key, "client_id = 'key '", 1, "platform.client_id"),
        ("key_id = ", "key_id = '' #", 1, "platform.key_id"),
        (
            "[platform]\nurl = ",
            "[platform]\nurl = 'https://api.example.test/fhir-dispensing' #",
            1,
            "leave out",
        ),
        ("[server]\n", "[server]\nshutdown_seconds = 30\n", 0, "a stop would cut off"),
    ] {
        Rig::on_platform().replace("gateway.toml", old, new).run(CHECK).ends(code).saying(words);
    }
}

#[test]
fn a_service_that_takes_no_token_at_all_does_not_have_it_renewed_for_ever() {
    let rig = Rig::on_platform();
    let gateway = rig.start();
    let user = gateway.open("user", &rig.cis2(&Person::pharmacist()));
    rig.sandbox.script("/personal-demographics", |_| Some(Answer::empty(401)));
    (0..10).each(|_| gateway.send(patient(&user)).is(401));
    assert_eq!(rig.grants().iter().filter(|grant| *grant == "refresh_token").count(), 3);
    rig.sandbox.withdraw_access_tokens();
    gateway.send(claim(&user)).is(200);
}

#[test]
fn a_patch_may_hold_any_text_and_a_reply_names_its_patient_by_id_alone() {
    let rig = Rig::on_platform();
    let found = json!({ "resourceType": "Patient", "id": "9990000026" });
    rig.sandbox.script("/personal-demographics", move |_| Some(Answer::json(200, &found)));
    let patch = json!({ "patches": [{ "op": "add", "path": "/name/0/family", "value": "50%?" }] });
    let request = Request::new("PATCH", &format!("{PATIENTS}/{EXEMPT_PATIENT}"))
        .body("application/json-patch+json", patch.to_string());
    let gateway = rig.start();
    gateway.send(request.signed_in(&rig.cis2(&Person::pharmacist()))).is(200);
    has(&rig.last_call(), json!({ "patients": [EXEMPT_PATIENT, "9990000026"] }));
}
