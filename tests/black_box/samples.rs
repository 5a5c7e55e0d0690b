//! Files that others wrote, from the folder that `NRD_GATEWAY_SAMPLES` names.

use std::fs;

use crate::rig::*;

const SAMPLES: &str = "NRD_GATEWAY_SAMPLES";

#[test]
fn a_real_spine_reply_is_read() {
    let Some(samples) = folder_from(SAMPLES) else { return };
    let rig = Rig::new();
    rig.write("reply.xml", fs::read(samples.join("spine/role-assertion.xml")).unwrap());
    let inspect = |at: &str| {
        rig.run(&format!("identity inspect --config gateway.toml --scheme spine --at {at} --json reply.xml"))
    };
    let output = inspect("2018-06-28T14:30:51Z").ends(0);
    has(&output.json(), json!({ "subject": "555000000001", "selected_profile": "555000000101" }));
    let profile = &output.json()["profiles"][0];
    has(profile, json!({ "organisation": "X09", "job_role": "R8003" }));
    assert_eq!(profile["added_activities"].as_array().unwrap().len(), 9);
    assert!(!output.stdout.contains("AQIC5w"), "the ticket is shown");
    inspect("2018-06-28T14:33:00Z").ends(1);
}

#[test]
fn real_providers_assertions_verify() {
    let Some(samples) = folder_from(SAMPLES) else { return };
    for (name, at) in [("pingfederate", "2017-09-01T21:24:48Z"), ("pingone", "2023-11-18T16:20:33Z")] {
        let (rig, xml) = (Rig::new(), fs::read_to_string(samples.join(format!("saml/{name}.xml"))).unwrap());
        let text_of = |element: &str| {
            xml.split(&format!("</saml:{element}>")).next().unwrap().rsplit('>').next().unwrap().to_owned()
        };
        rig.replace("gateway.toml", SAML_ISSUER, &text_of("Issuer")).replace(
            "gateway.toml",
            SAML_AUDIENCE,
            &text_of("Audience"),
        );
        rig.write("idp.pem", fs::read(samples.join(format!("saml/{name}.cert.pem"))).unwrap());
        let inspect = |xml: &str| {
            rig.write("saved.xml", xml);
            rig.run(&format!(
                "identity inspect --config gateway.toml --scheme saml --at {at} --json saved.xml"
            ))
        };
        has(
            &inspect(&xml).ends(0).json(),
            json!({ "subject": text_of("NameID"), "profiles": [], "selected_profile": null }),
        );
        inspect(&xml.replace("</saml:NameID>", "x</saml:NameID>")).ends(1);
    }
}

#[test]
fn real_cis2_userinfo_is_read() {
    let Some(samples) = folder_from(SAMPLES) else { return };
    let (rig, userinfo) = (Rig::new(), fs::read(samples.join("cis2/userinfo.json")).unwrap());
    rig.sandbox
        .script("/oidc/userinfo", move |_| Some(Answer::new(200, "application/json", userinfo.clone())));
    let gateway = rig.replace("gateway.toml", "\"VNE51\"", "\"RBA\"").start();
    let request =
        check(&rig.cis2(&Person { id: "910000000001".to_owned(), selected: None, ..Person::pharmacist() }));
    gateway.send(request.clone()).refused(403, "no-role-selected");
    gateway
        .send(request.clone().header("NHSD-Session-URID", "555254240100"))
        .refused(403, "missing-activity");
    gateway.send(request.header("NHSD-Session-URID", "093895563513")).is(200);
    has(
        &rig.last_call(),
        json!({
            "job_role": "R8003",
            "user_name": "USERQ RANDOM Mr",
            "added_activities": ["B0570", "B0068", "B0572", "B0401"],
        }),
    );
}

#[test]
fn the_eps_examples_pass_byte_for_byte_for_those_entitled_and_for_no_others() {
    let Some(samples) = folder_from(SAMPLES) else { return };
    let rig = Rig::new();
    let gateway = rig.start();
    let user =
        |job_role: &str, pharmacy: &str| rig.spine(&Person::new(1, "Test User", job_role, pharmacy, ""));
    for (name, path) in [
        ("release", RELEASE),
        ("return", "/FHIR/R4/Task"),
        ("withdraw", "/FHIR/R4/Task"),
        ("dispense-notification", MESSAGE),
        ("claim", CLAIM),
    ] {
        let body = fs::read(samples.join(format!("eps/{name}.json"))).unwrap();
        let send = |credential: Credential| {
            gateway.send(
                Request::new("POST", path).body("application/fhir+json", body.clone()).signed_in(&credential),
            )
        };
        send(user("R8003", "FML84")).refused(403, "body-identity-mismatch");
        send(user("R8003", "VNE51")).is(200);
        assert_eq!(rig.sandbox.upstream_calls().pop().unwrap().body, body);
        let record = rig.last_call();
        assert!(record["patients"] != json!([]) && record["prescriptions"] != json!([]), "{record}");
        if name == "claim" {
            send(user("R8004", "VNE51")).refused(403, "missing-activity");
        }
    }
    assert_eq!(rig.sandbox.upstream_calls().len(), 5);
}

#[test]
fn the_job_role_code_system_imports_as_457_job_roles() {
    let Some(samples) = folder_from(SAMPLES) else { return };
    let (rig, folder) = (Rig::new(), samples.join("nrd"));
    let report = rig
        .run_with(&["policy", "import", folder.to_str().unwrap(), "--into", "fresh", "--json"])
        .ends(0)
        .json();
    assert_eq!((&report["job_roles"], rig.read("fresh/job_roles.csv").lines().count()), (&json!(457), 458));
}
