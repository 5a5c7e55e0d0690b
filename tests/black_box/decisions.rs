//! Who may do what, and where.

use crate::rig::*;

#[test]
fn every_expectation_holds_for_each_of_the_four_credentials() {
    let rig = Rig::new();
    let gateway = rig.start();
    let mut permitted = Vec::new();
    for (number, row) in rig.read("policy/expectations.csv").lines().enumerate().skip(1) {
        let [job_role, added, route, decision] = row.split(',').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let person = Person::new(number as u32, "Test User", job_role, "FML84", added);
        for (kind, credential) in rig.every_credential(&person).iter().enumerate() {
            let request = if route == "claim" {
                Request::post(CLAIM, &eps_claim(&person, "FML84")).signed_in(credential)
            } else {
                check(credential)
            };
            let id = format!("{row} {kind}");
            let response = gateway.send(request.header("X-Request-ID", &id));
            if decision == "permit" {
                response.is(200);
                permitted.push(id);
            } else {
                response.refused(403, "missing-activity");
            }
        }
    }
    let reached: Vec<String> = rig
        .sandbox
        .upstream_calls()
        .iter()
        .map(|call| call.header("x-request-id").unwrap().to_owned())
        .collect();
    assert_eq!((reached, permitted.len(), rig.search("").len()), (permitted.clone(), 36, 60));
}

#[test]
fn a_refusal_is_an_operation_outcome_that_a_pharmacist_can_act_on() {
    let (rig, student) = (Rig::new(), Person::student());
    let request = Request::post(CLAIM, &eps_claim(&student, "FML84")).signed_in(&rig.spine(&student));
    let response = rig.start().send(request).refused(403, "missing-activity");
    assert_eq!(response.header("content-type"), Some("application/fhir+json"));
    let issue = &response.json()["issue"][0];
    assert_eq!(issue["details"]["coding"][0]["code"], "ACCESS_DENIED");
    assert_eq!(
        issue["diagnostics"],
        "needs B0572 Manage Pharmacy Activities; the selected profile, R8004 at FML84, does not \
         hold it; ask your Registration Authority"
    );
}

#[test]
fn only_the_selected_profile_counts() {
    let rig = Rig::new();
    let gateway = rig.start();
    let profiles = vec![
        Profile::new("001", "R8003", "FML84", "B0572"),
        Profile::new("01", "R1290", "FML84", ""),
        Profile::new("1", "R8003", "FQ123", ""),
    ];
    let person = |selected: Option<&str>| Person {
        profiles: profiles.clone(),
        selected: selected.map(str::to_owned),
        ..Person::pharmacist()
    };
    let naming =
        |credential: &Credential, id: &str| gateway.send(check(credential).header("NHSD-Session-URID", id));
    for credential in rig.every_credential(&person(Some("01"))) {
        gateway.send(check(&credential)).refused(403, "missing-activity");
        naming(&credential, "001").refused(403, "role-mismatch");
    }
    for credential in rig.every_credential(&person(None)) {
        gateway.send(check(&credential)).refused(403, "no-role-selected");
        naming(&credential, "1").is(200);
        assert_eq!(
            rig.sandbox.upstream_calls().pop().unwrap().audit_claims().unwrap()["requesting_organization"],
            "FQ123"
        );
        naming(&credential, "01").refused(403, "missing-activity");
        naming(&credential, "0001").refused(403, "role-mismatch");
    }
    let (missing, none) = (person(Some("2")), Person { profiles: Vec::new(), ..person(None) });
    for credential in [rig.every_credential(&missing), rig.every_credential(&none)].concat() {
        gateway.send(check(&credential)).refused(403, "no-role-selected");
    }
    for credential in rig.every_credential(&Person { selected: None, ..Person::pharmacist() }) {
        gateway.send(check(&credential)).is(200);
    }
}

#[test]
fn an_area_of_work_brings_its_baseline_rows() {
    let rig = Rig::new();
    let gateway = rig.append("policy/baseline.csv", "R1290,T0450,B0572,a test\n").start();
    for (area, status) in [("P0010:Q0190:T0450", 200), ("T0451", 403)] {
        let mut person = Person::with_nothing_added();
        person.profiles[0].areas_of_work = vec!["T0001".to_owned(), area.to_owned()];
        rig.every_credential(&person)
            .iter()
            .for_each(|credential| assert_eq!(gateway.send(check(credential)).status, status));
    }
}

#[test]
fn the_profiles_organisation_must_be_the_systems() {
    let rig = Rig::new();
    let gateway = rig.start();
    let at = |person: &Person, pharmacy: &str| {
        gateway.send(check(&rig.spine(person)).header("NHSD-End-User-Organisation-ODS", pharmacy))
    };
    let in_a_hospital = Person::new(9, "Test Doctor", "R8003", "RBA", "");
    gateway.send(check(&rig.spine(&in_a_hospital))).refused(403, "organisation-mismatch");
    at(&in_a_hospital, "FML84").refused(403, "organisation-mismatch");
    at(&Person::pharmacist(), "FQ123").refused(403, "organisation-mismatch");
    at(&Person::pharmacist(), "FML 84").refused(400, "malformed-request").saying("MISSING_OR_INVALID_HEADER");
    at(&Person::pharmacist(), "fml84").is(200);
}

#[test]
fn a_locum_names_a_real_pharmacy_on_every_call() {
    let rig = Rig::new();
    let (gateway, locum) = (rig.start(), rig.spine(&Person::locum()));
    let at = |pharmacy: &str| gateway.send(check(&locum).header("NHSD-End-User-Organisation-ODS", pharmacy));
    for pharmacy in ["FQ123", "FML84"] {
        at(pharmacy).is(200);
        assert_eq!(
            rig.sandbox.upstream_calls().pop().unwrap().audit_claims().unwrap()["requesting_organization"],
            pharmacy
        );
        assert_eq!(rig.last_call()["organisation"], pharmacy);
    }
    gateway.send(check(&locum)).refused(403, "organisation-required");
    at("FFFFF").refused(403, "organisation-required");
    at("FZZ99").refused(403, "organisation-mismatch");
}

#[test]
fn an_issuer_can_be_limited_to_some_organisations() {
    let rig = Rig::new();
    let gateway = rig.set("[[identity.oidc]]", "organisations = ['FQ123']").start();
    gateway.send(check(&rig.jwt(&Person::pharmacist()))).refused(403, "organisation-mismatch");
    gateway.send(check(&rig.spine(&Person::pharmacist()))).is(200);
    let locum_at = |pharmacy: &str| {
        gateway.send(check(&rig.jwt(&Person::locum())).header("NHSD-End-User-Organisation-ODS", pharmacy))
    };
    locum_at("FQ123").is(200);
    locum_at("FML84").refused(403, "organisation-mismatch");
}

#[test]
fn a_route_can_be_limited_to_named_organisations() {
    let rig = Rig::new();
    let gateway = rig
        .replace(
            "policy/routes.toml",
            "upstream = \"rtec\"",
            "upstream = \"rtec\"\norganisations = ['FQ123']",
        )
        .start();
    gateway
        .send(check(&rig.spine(&Person::pharmacist())))
        .refused(403, "organisation-mismatch")
        .saying("not yet available to FML84");
    gateway.send(check(&rig.spine(&Person::new(5, "Test User", "R8003", "FQ123", "")))).is(200);
}

#[test]
fn a_training_session_is_refused_unless_configured() {
    let rig = Rig::new();
    let trainee = rig.spine(&Person { training: true, ..Person::pharmacist() });
    rig.start().send(check(&trainee)).refused(403, "training-mode");
    rig.set("[identity]", "allow_training_sessions = true").start().send(check(&trainee)).is(200);
}

#[test]
fn the_gateway_never_answers_404_but_passes_on_the_services() {
    let rig = Rig::new();
    let (gateway, pharmacist) = (rig.start(), rig.spine(&Person::pharmacist()));
    for (method, path) in [
        ("GET", "/"),
        ("GET", EXEMPTION),
        ("POST", "/rtec-api-gateway/search/"),
        ("GET", "/metrics"),
        ("GET", "/oidc/backchannel-logout"),
        ("BREW", CLAIM),
    ] {
        gateway.send(Request::new(method, path)).refused(403, "no-route");
        gateway.send(Request::new(method, path).signed_in(&pharmacist)).refused(403, "no-route");
    }
    has(&rig.last_call(), json!({ "user": "555000000001", "method": "BREW", "route": null }));
    gateway.send(Request::post(EXEMPTION, &exemption_check("9990000026")).signed_in(&pharmacist)).is(404);
}

#[test]
fn a_route_can_refuse_in_the_exemption_services_own_form() {
    let rig = Rig::new();
    let gateway = rig
        .replace("policy/routes.toml", "upstream = \"rtec\"", "upstream = \"rtec\"\nerrors = 'rtec'")
        .start();
    for (credential, status, reason) in [
        (Vec::new(), 401, "no-credential"),
        (rig.spine(&Person::with_nothing_added()), 403, "missing-activity"),
    ] {
        let body = gateway.send(check(&credential)).refused(status, reason).json();
        assert_eq!(body, json!({ "message": body["message"].as_str().unwrap(), "type": null }));
    }
}

#[test]
fn a_policy_edit_alone_cannot_open_an_upstream() {
    let rig = Rig::new();
    rig.route("name = 'metadata'\nmethod = 'GET'\npath = '/FHIR/R4/metadata'\nupstream = 'eps'\nopen = true");
    rig.run("serve --config gateway.toml").ends(2).saying("allow_without_user");
    let gateway = rig.set("[upstreams.eps]", "allow_without_user = true").start();
    gateway.send(Request::get("/FHIR/R4/metadata")).is(200);
    has(&rig.last_call(), json!({ "route": "metadata", "decision": "permit", "user": null }));
    gateway.send(check(&Vec::new())).refused(401, "no-credential");
}
