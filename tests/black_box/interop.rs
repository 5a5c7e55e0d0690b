//! The gateway against software that we did not write.

use std::collections::BTreeMap;
use std::process::Command;
use std::time::Duration;

use nrd_proxy::Reason;

use crate::fhir::with_fhir_routes;
use crate::rig::*;
use crate::saml::{in_response, unsigned};

#[test]
fn tokens_and_logouts_from_oidc_provider_work() {
    let Some(_) = python() else { return };
    for (algorithm, userinfo) in [("RS256", "json"), ("PS256", "signed"), ("ES256", "signed")] {
        let mut issuer =
            Process::start(Command::new("node").arg(interop("issuer.js")).args([algorithm, userinfo]));
        let tokens: Value = serde_json::from_str(&issuer.line_with("id_token")).unwrap();
        let [url, access_token, id_token] =
            ["issuer", "access_token", "id_token"].map(|key| tokens[key].as_str().unwrap());
        let rig = Rig::new();
        let gateway = rig.replace("gateway.toml", &rig.sandbox.issuer(), url).start();
        let requests =
            [check(&bearer(id_token)), check(&bearer(access_token)).header("X-Id-Token", id_token)];
        requests.clone().each(|request| gateway.send(request).is(200));
        has(
            &rig.last_call(),
            json!({ "scheme": "cis2", "issuer": url, "role_profile": "02", "job_role": "R8003" }),
        );

        let log_out =
            Request::new("POST", &format!("/test/logout?to={}/oidc/backchannel-logout", gateway.url()));
        Connection::to(url.trim_start_matches("http://")).unwrap().send(&log_out).unwrap().is(200);
        requests.each(|request| gateway.send(request).refused(401, "expired-credential"));
    }
}

#[test]
fn saml_signed_by_xmlsec1_works() {
    let Some(_) = python() else { return };
    let rig = Rig::new();
    let tool = |line: &str| {
        run_command(Command::new("sh").current_dir(rig.path("")).args(["-c", line])).ends(0).stdout
    };
    tool("openssl req -x509 -newkey rsa:3072 -nodes -subj /CN=idp -keyout rsa.key -out rsa.pem");
    tool(
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=idp -keyout ec.key -out ec.pem",
    );
    let gateway = rig.replace("gateway.toml", "\"idp.pem\"", "'rsa.pem', 'ec.pem'").start();
    let assertion = Person::pharmacist()
        .saml_template(now())
        .replace("<ds:SignatureValue/>", "<ds:SignatureValue/><ds:KeyInfo><ds:X509Data/></ds:KeyInfo>");
    for (key, template) in [
        ("rsa", in_response("", &assertion)),
        ("rsa", in_response(&SigningKey::signature_template("_response"), &unsigned(&assertion))),
        (
            "rsa",
            assertion
                .replace("sha256", "sha512")
                .replace("2001/10/xml-exc-c14n#", "TR/2001/REC-xml-c14n-20010315"),
        ),
        ("ec", assertion.replace("rsa-sha256", "ecdsa-sha256")),
    ] {
        rig.write("template.xml", template);
        let xml = tool(&format!(
            "xmlsec1 --sign --privkey-pem {key}.key,{key}.pem --id-attr:ID Assertion --id-attr:ID Response template.xml"
        ));
        gateway.send(check(&saml(&xml))).is(200);
        gateway.send(check(&saml(&xml.replace("FML84", "FQ123")))).refused(401, "invalid-credential");
    }
}

#[test]
fn fhirpy_works_through_the_gateway_against_medplum() {
    let Some(mut python) = python() else { return };
    let (rig, mut server) = (Rig::new(), Process::start(Command::new("node").arg(interop("fhir_server.js"))));
    let gateway = with_fhir_routes(&rig).upstream("eps", &server.line_with("http://")).start();
    let [pharmacist, student] =
        [Person::pharmacist(), Person::student()].map(|person| rig.spine(&person).remove(0).1);
    run_command(python.arg(interop("fhir_client.py")).args([gateway.url(), pharmacist, student])).ends(0);
    assert_eq!(
        rig.search("--decision permit")
            .iter()
            .filter(|call| call["query"].to_string().contains("_offset"))
            .count(),
        2
    );
}

#[test]
fn fhirclient_and_fhir_kit_client_work_through_the_gateway_against_medplum() {
    let Some(python) = python() else { return };
    for (mut runner, client) in [(python, "smart_client.py"), (Command::new("node"), "kit_client.js")] {
        let (rig, mut server) =
            (Rig::new(), Process::start(Command::new("node").arg(interop("fhir_server.js"))));
        let gateway = with_fhir_routes(&rig).upstream("eps", &server.line_with("http://")).start();
        let [pharmacist, student] =
            [Person::pharmacist(), Person::student()].map(|person| rig.spine(&person).remove(0).1);
        run_command(runner.arg(interop(client)).args([gateway.url(), pharmacist, student])).ends(0);
        has(&rig.search("")[0], json!({ "path": "/fhir/metadata", "decision": "permit" }));
    }
}

/// One real refusal for each reason.
fn every_refusal(rig: &Rig) -> BTreeMap<String, Response> {
    let hangs_up = RawServer::start(|_, _| false);
    rig.write("application.key", &SigningKey::shared().unwrap().private_pem);
    rig.append("gateway.toml", &format!(
        "[upstreams.dead]\nurl = '{0}'\naudit = 'rtec'\n[upstreams.live]\nurl = '{0}'\n\
         token_exchange = {{ token_url = '{0}', client_id = 'a', key_id = 'b', private_key = 'application.key' }}\n",
        hangs_up.url
    ));
    ["dead", "live"].each(|name| {
        rig.route(&format!(
            "name = '{name}'\nmethod = 'GET'\npath = '/{name}'\nupstream = '{name}'\nrequires = ['B0570']"
        ))
    });
    rig.set("[upstreams.rtec]", "timeout_seconds = 0.2")
        .set("[limits]", "body_seconds = 0.2\nper_user_per_second = 1\nbuffered_bytes = 5242880");
    rig.sandbox.script(EXEMPTION, |_| Some(Answer::empty(200).after(Duration::from_secs(5))));
    rig.sandbox.script("/oidc/userinfo", |_| Some(Answer::empty(500)));
    with_fhir_routes(rig)
        .sandbox
        .script("/fhir", |_| Some(Answer::new(200, "application/json", vec![b' '; 6 << 20])));
    let gateway = crate::faults::on_a_faulty_disk(rig);
    let number = std::cell::Cell::new(100);
    let new = |job_role: &str, pharmacy: &str| {
        Person::new(number.replace(number.get() + 1), "Test User", job_role, pharmacy, "")
    };
    let good = || rig.spine(&new("R8003", "FML84"));
    let token =
        |changes: Value| check(&rig.bearer(&with(&rig.sandbox.claims(&new("R8003", "FML84")), changes)));
    let hasty = check(&rig.spine(&new("R1290", "FML84")));
    let mut responses: Vec<Response> = [
        Request::get("/a/../b"),
        check(&Vec::new()),
        check(&bearer("x")),
        token(json!({ "exp": 1 })),
        Request::get("/"),
        token(json!({ "nhsid_nrbac_roles": null })),
        check(&good()).header("NHSD-Session-URID", "1"),
        check(&rig.spine(&new("R8003", "FFFFF"))),
        check(&rig.spine(&new("R8003", "RBA"))),
        check(&rig.spine(&Person { training: true, ..new("R8003", "FML84") })),
        token(json!({ "authentication_assurance_level": 1 })),
        Request::get("/live").signed_in(&good()),
        Request::post(CLAIM, &json!({})).signed_in(&good()),
        check(&good()).header("Content-Length", "999"),
        check(&good()).header("Content-Length", "999999999"),
        check(&good()).body("text/xml", "<a/>"),
        Request::post(CLAIM, &json!({})).header("Accept", "application/fhir+xml").signed_in(&good()),
        Request::get("/dead").signed_in(&good()),
        check(&good()),
        check(&rig.cis2(&new("R8003", "FML84"))),
        Request::get("/fhir/Patient").signed_in(&good()),
    ]
    .into_iter()
    .chain(std::iter::repeat_n(hasty.clone(), 10))
    .map(|request| gateway.send(request))
    .collect();
    rig.write("full", "");
    responses.push(gateway.send(hasty));
    responses
        .into_iter()
        .map(|response| (response.header("x-refusal-reason").unwrap().to_owned(), response))
        .collect()
}

#[test]
fn every_kind_of_refusal_and_its_audit_event_validate_in_fhir_resources() {
    let Some(mut python) = python() else { return };
    let rig = Rig::new();
    let refusals = every_refusal(&rig);
    let described = std::fs::read_to_string(repository().join("openapi/gateway.yaml")).unwrap();
    // These two need registered systems, and are met in `onboarding` and `fleet`.
    let is_met_here =
        |reason: &Reason| !matches!(reason, Reason::UnknownSystem | Reason::RegistryUnavailable);
    assert!(Reason::ALL.iter().all(|reason| described.contains(&format!("- {}\n", reason.name()))));
    for reason in Reason::ALL.into_iter().filter(is_met_here) {
        assert_eq!(
            refusals.get(reason.name()).map(|response| response.status),
            Some(reason.status().as_u16()),
            "{reason:?}"
        );
    }
    let events =
        rig.run("audit export --config gateway.toml --format fhir").ends(0).saying(EXEMPT_PATIENT).stdout;
    rig.write(
        "resources.ndjson",
        refusals.values().map(|response| response.text() + "\n").collect::<String>() + &events,
    );
    run_command(python.arg(interop("validate_fhir.py")).arg(rig.path("resources.ndjson")))
        .ends(0)
        .saying(&format!("{} valid", refusals.len() + 31));
}

#[test]
fn schemathesis_finds_no_500_and_no_departure_from_the_openapi_files() {
    let Some(venv) = folder_from("NRD_GATEWAY_VENV") else { return };
    let rig = Rig::new();
    let gateway = with_fhir_routes(&rig).start();
    let pharmacist = format!("Authorization: {}", rig.spine(&Person::pharmacist())[0].1);
    for (file, address) in [("gateway.yaml", &gateway.address), ("admin.yaml", &gateway.admin_address)] {
        let file = repository().join("openapi").join(file);
        run_command(Command::new(venv.join("bin/openapi-spec-validator")).arg(&file)).ends(0);
        let mut schemathesis = Command::new(venv.join("bin/schemathesis"));
        schemathesis.current_dir(rig.path("")).env("NO_PROXY", "*").arg("run").arg(&file).args([
            "--url",
            &format!("http://{address}"),
            "--header",
            &pharmacist,
        ]);
        // Its other checks expect a server that validates bodies itself, and answers 405 to an unknown method.
        let checks = "not_a_server_error,status_code_conformance,content_type_conformance,\
                      response_headers_conformance,response_schema_conformance";
        run_command(schemathesis.args([
            "--checks",
            checks,
            "--seed",
            "1",
            "--max-examples",
            "25",
            "--phases",
            "examples,coverage,fuzzing",
            "--suppress-health-check",
            "all",
        ]))
        .ends(0);
    }
    assert!(rig.sandbox.upstream_calls().len() > 20 && !gateway.stop().contains("panicked"));
}
