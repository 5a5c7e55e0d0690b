//! Calls with no user, and how the policy's tools show them and batches.

use crate::rig::*;

fn download(pharmacy: &str) -> Value {
    eps_release(&Person::pharmacist(), pharmacy)
}

fn unattended() -> Rig {
    let rig = Rig::on_platform();
    rig.set("[platform]", "unattended = true");
    rig
}

#[test]
fn a_system_downloads_what_is_nominated_and_nothing_by_its_id() {
    Rig::on_platform().start().send(Request::post(RELEASE, &download("FML84"))).refused(401, "no-credential");
    let rig = unattended();
    let gateway = rig.start();
    let send = |target: &str, body: &Value| gateway.send(Request::post(target, body));
    for parameter in [
        json!({ "name": "group-identifier", "valueIdentifier": { "value": "A1B2C3-Z99999-D4E5F6" } }),
        json!({ "name": "Group-Identifier" }),
        json!({ "name": "status", "part": [{ "name": "group-identifier" }] }),
        json!({}),
    ] {
        let mut named = download("FML84");
        named["parameter"].as_array_mut().unwrap().push(parameter);
        send(RELEASE, &named).refused(401, "no-credential");
    }
    send(&format!("{RELEASE}?group-identifier=A1B2C3"), &download("FML84")).refused(401, "no-credential");
    send(RELEASE, &download("FZZ99")).refused(403, "organisation-mismatch");
    send(STATUS, &status_update(&["FML84", "FQ123"])).refused(403, "body-identity-mismatch");
    send(CLAIM, &eps_claim(&Person::pharmacist(), "FML84")).refused(401, "no-credential");
    gateway.send(Request::get(&format!("{PATIENTS}/{EXEMPT_PATIENT}"))).refused(401, "no-credential");
    gateway.send(Request::get("/service-search-api?api-version=3")).refused(401, "no-credential");
    assert!(rig.sandbox.upstream_calls().is_empty());

    send(STATUS, &status_update(&["FQ123"])).is(201);
    send(&format!("/fhir-dispensing{RELEASE}"), &download("FQ123")).is(200);
    let patients = [EXEMPT_PATIENT, "9990000026"];
    has(
        &rig.last_call(),
        json!({ "user": null, "unattended": true, "organisation": "FQ123", "patients": patients }),
    );
    assert_eq!(rig.grants(), ["client_credentials"]);
}

#[test]
fn a_bad_credential_or_a_missing_activity_never_falls_back_to_the_application() {
    let rig = unattended();
    let gateway = rig.start();
    let send = |credential: Credential| {
        gateway.send(Request::post(RELEASE, &download("FML84")).signed_in(&credential))
    };
    send(bearer("nonsense")).refused(401, "invalid-credential");
    send(session("nonsense")).refused(401, "invalid-credential");
    send(vec![("Authorization", String::new())]).refused(401, "no-credential");
    send(rig.cis2(&Person::with_nothing_added())).refused(403, "missing-activity");
    send(rig.spine(&Person::pharmacist())).refused(403, "credential-not-accepted");
    assert!(rig.grants().is_empty());
}

#[test]
fn check_refuses_it_for_a_system_that_is_not_proven_and_warns_of_a_release_for_systems() {
    let rig = unattended();
    rig.replace("gateway.toml", "127.0.0.1:0", "0.0.0.0:0");
    rig.set("[server]", "allow_plain_http = true\npublic_url = 'https://gateway.example.test'");
    rig.run("check --config gateway.toml").ends(1).saying("platform.unattended");
    rig.registered().run("check --config gateway.toml").ends(0);

    rig.route(
        "name = 'any'\nmethod = 'POST'\npath = '/eps/Task/$release'\nupstream = 'eps'\nsystems_only = true",
    );
    rig.run("policy check policy").saying("any prescription be fetched");
}

#[test]
fn explain_diff_replay_and_the_portal_show_who_can_call_by_batch_and_with_no_user() {
    let rig = unattended();
    let explain = |rest: &str| rig.run(format!("policy explain policy {rest}").trim());
    explain("")
        .saying("A batch can use these, if its user can: dispense, claim")
        .saying("With no user, release is");
    assert_eq!(explain("--json").json()["by_batch"], json!(["dispense", "claim"]));
    explain("--route claim").saying("a batch can use claim");
    explain("--job-role R8003 --batch --route claim").ends(0);
    explain("--job-role R8004 --batch --route claim").ends(1);
    explain("--job-role R8003 --batch --route release").ends(1).saying("a batch cannot use release");
    explain("--no-user --route release").ends(0).saying("names no prescription");
    explain("--no-user --route claim").ends(1).saying("claim needs a user");

    let gateway = rig.with_portal().start();
    let mut admin = rig.implementer(&gateway).add("own", "admin", &["Policy Admin"]).1;
    admin.get("/policy").is(200).saying("By batch").saying("names no prescription");
    gateway.send(Request::post(RELEASE, &download("FML84"))).is(200);
    let credential = rig.cis2(&Person::pharmacist());
    [&gateway.open("batch", &credential), &credential].each(|caller| gateway.send(claim(caller)).is(200));
    gateway.stop();
    rig.run("policy replay policy --config gateway.toml").ends(0);

    rig.copy_policy("next");
    rig.replace("next/routes.toml", "name = \"release\"", "name = \"release\"\nunattended = false");
    rig.replace("next/routes.toml", "[\"B0572\"]\nbatch = true", "[\"B0572\"]");
    rig.run("policy diff policy next")
        .ends(1)
        .saying("batch is no longer allowed")
        .saying("unattended is no longer open");
    let replayed = rig.run("policy replay next --config gateway.toml --json").ends(1).json();
    let routes: Vec<&Value> =
        replayed["changes"].as_array().unwrap().iter().map(|change| &change["route"]).collect();
    assert_eq!(routes, ["release", "claim"]);
    let gateway = rig.replace("gateway.toml", "dir = \"policy\"", "dir = \"next\"").start();
    gateway.send(Request::post(RELEASE, &download("FML84"))).refused(401, "no-credential");
}

#[test]
fn loopback_does_not_prove_a_web_page_or_a_caller_whom_a_balancer_relays() {
    let rig = unattended();
    rig.set("[server]", "trusted_proxies = ['127.0.0.1/32']");
    rig.run("check --config gateway.toml").ends(0).saying("relays from another machine");
    let gateway = rig.start();
    let release = || Request::post(RELEASE, &download("FML84"));
    for (name, value) in [
        ("Origin", "https://site.example.test"),
        ("Sec-Fetch-Site", "cross-site"),
        ("X-Forwarded-For", "203.0.113.9"),
    ] {
        gateway.send(release().header(name, value)).refused(401, "no-credential");
    }
    gateway.send(release()).is(200);
}

#[test]
fn a_release_for_systems_alone_gives_a_user_nothing_and_needs_no_body_check() {
    let rig = unattended();
    std::fs::remove_file(rig.path("policy/expectations.csv")).unwrap();
    let routes = rig.read("policy/routes.toml");
    let (before, release) = routes.split_once("name = \"release\"").unwrap();
    let release = release.replacen("requires = [\"B0570\"]", "systems_only = true\nbody_identity = 'off'", 1);
    rig.write("policy/routes.toml", format!("{before}name = \"release\"{release}"));
    let gateway = rig.start();
    let send = |body: &Value, credential: Credential| {
        gateway.send(Request::post(RELEASE, body).signed_in(&credential))
    };
    let mut by_id = download("FML84");
    let id = json!({ "system": "https://fhir.nhs.uk/Id/prescription-order-number", "value": "A1B2C3" });
    by_id["parameter"].as_array_mut().unwrap().push(json!({ "name": "status", "valueIdentifier": id }));
    send(&by_id, vec![]).refused(401, "no-credential");
    send(&by_id, rig.cis2(&Person::with_nothing_added())).refused(403, "credential-not-accepted");
    send(&download("FML84"), bearer("nonsense")).refused(401, "invalid-credential");
    send(&download("FML84"), vec![]).is(200);
}
