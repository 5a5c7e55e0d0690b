//! What ordinary FHIR clients send.

use crate::fhir::with_fhir_routes;
use crate::rig::*;

const BINARIES: &str = "name = 'binaries'\nbase = '/fhir'\nresources = ['Binary']\n\
                        interactions = ['read', 'create', 'update']\nupstream = 'eps'\nrequires = ['B0570']";
const EXPORT: &str = "name = 'export'\nbase = '/fhir'\nresources = ['Patient']\n\
                      operations = ['$export', '$stored']\nupstream = 'eps'\nrequires = ['B0572']";

#[test]
fn metadata_is_forwarded_for_anyone_who_has_some_route_on_the_base() {
    let rig = Rig::new();
    let gateway = with_fhir_routes(&rig).start();
    let get =
        |target: &str, person: Person| gateway.send(Request::get(target).signed_in(&rig.spine(&person)));
    get("/FHIR/R4/metadata", Person::student()).is(200);
    get("/fhir/metadata?_format=json", Person::student()).is(200);
    get("/fhir/metadata", Person::new(7, "Test Clerk", "R1290", "FML84", "B0820")).is(200);
    has(&rig.last_call(), json!({ "path": "/fhir/metadata", "route": "read-demographics" }));
    get("/fhir/metadata", Person::with_nothing_added()).refused(403, "missing-activity");
    get("/other/metadata", Person::pharmacist()).refused(403, "no-route");
    gateway.send(Request::get("/fhir/metadata")).refused(401, "no-credential");
    assert_eq!(rig.sandbox.upstream_calls().len(), 3);
    gateway.stop();
    rig.run("policy replay policy --config gateway.toml").ends(0).saying("No past call would be decided");
}

#[test]
fn caching_headers_and_the_user_agent_go_on_and_with_none_the_gateway_gives_its_own() {
    let rig = Rig::new();
    let (gateway, request) = (rig.start(), check(&rig.spine(&Person::pharmacist())));
    let sent = [("cache-control", "no-cache"), ("pragma", "no-cache"), ("user-agent", "Dispenser/1.0")];
    gateway
        .send(sent.iter().fold(request.clone(), |request, (name, value)| request.header(name, value)))
        .is(200);
    gateway.send(request).is(200);
    let calls = rig.sandbox.upstream_calls();
    sent.each(|(name, value)| assert_eq!(calls[0].header(name), Some(value)));
    assert_eq!(calls[1].header("user-agent"), Some("nrd-gateway"));
}

#[test]
fn a_caller_who_takes_only_xml_gets_406_whatever_the_interaction() {
    let (rig, me) = (Rig::new(), Person::pharmacist());
    let (gateway, credential) = (with_fhir_routes(&rig).route(BINARIES).start(), rig.spine(&me));
    let send = |request: Request, accept: &str| {
        gateway.send(request.header("Accept", accept).signed_in(&credential))
    };
    for request in [
        Request::get("/fhir/Patient"),
        Request::get("/fhir/Patient/1"),
        Request::get("/fhir/metadata"),
        Request::get("/fhir/Binary/1"),
        Request::post("/fhir/MedicationDispense", &json!({ "resourceType": "MedicationDispense" })),
        Request::post(CLAIM, &eps_claim(&me, "FML84")),
    ] {
        send(request.clone(), "application/fhir+xml").refused(406, "not-acceptable");
        send(request, "application/fhir+xml, application/fhir+json;q=0.9").is(200);
    }
    send(Request::get("/fhir/Patient/1?_format=xml"), "*/*").refused(406, "not-acceptable");
    ["application/pdf", "text/xml"].each(|own| send(Request::get("/fhir/Binary/1"), own).is(200));
}

#[test]
fn a_binarys_own_content_is_forwarded_as_it_is() {
    let rig = Rig::new();
    let (gateway, student) = (with_fhir_routes(&rig).route(BINARIES).start(), rig.spine(&Person::student()));
    let pdf = b"%PDF-1.7\n\xff\xfe\x00".as_slice();
    let send = |method: &str, target: &str, content_type: &str, body: &[u8]| {
        gateway.send(Request::new(method, target).body(content_type, body).signed_in(&student))
    };
    send("POST", "/fhir/Binary", "application/pdf", pdf).is(200);
    send("PUT", "/fhir/Binary/1", "image/png", pdf).is(200);
    send("POST", "/fhir/MedicationDispense", "application/pdf", pdf).refused(415, "unsupported-media-type");
    send("POST", "/fhir/Binary", "application/json", br#"{"resourceType": "Patient"}"#)
        .refused(400, "malformed-request");
    let searching =
        Request::new("POST", "/fhir/Binary").body("application/pdf", pdf).header("If-None-Exist", "a=1");
    gateway.send(searching.signed_in(&student)).refused(403, "no-route");
    let bodies: Vec<Vec<u8>> = rig.sandbox.upstream_calls().into_iter().map(|call| call.body).collect();
    assert_eq!(bodies, [pdf, pdf]);
}

#[test]
fn an_export_can_be_followed_to_its_files_by_its_own_user_alone() {
    let rig = Rig::new();
    let (url, elsewhere) = (rig.sandbox.url().to_owned(), "https://store.example.test/2.ndjson");
    let manifest = json!({
        "request": format!("{url}/fhir/Patient/$export"),
        "output": [{ "type": "Patient", "url": format!("{url}/files/1.ndjson") }, { "url": elsewhere }],
        "error": [{ "type": "OperationOutcome", "url": format!("{url}/fhir/Binary/9") }],
    });
    for prefix in ["/jobs", "/fhir/Patient/$stored"] {
        let manifest = manifest.clone();
        rig.sandbox.script(prefix, move |_| Some(Answer::json(200, &manifest)));
    }
    let accepted = Answer::empty(202).with_header("content-location", &format!("{url}/jobs/7"));
    rig.sandbox.script("/fhir/Patient/$export", move |_| Some(accepted.clone()));
    rig.sandbox
        .script("/files", |_| Some(Answer::new(200, "application/fhir+ndjson", "{}\n".repeat(500_000))));
    let gateway = rig.route(EXPORT).set("[limits]", "reply_bytes = 100_000").start();
    let send = |method: &str, url: &str, person: &Person| {
        let target = url.strip_prefix(&gateway.url()).unwrap_or_else(|| panic!("{url} is not the gateway's"));
        gateway.send(Request::new(method, target).signed_in(&rig.spine(person)))
    };
    let me = Person::pharmacist();

    let kicked_off = send("GET", &format!("{}/fhir/Patient/$export", gateway.url()), &me).is(202);
    let status = kicked_off.header("content-location").unwrap();
    let listed = send("GET", status, &me).is(200).json();
    assert_eq!(listed["request"], format!("{}/fhir/Patient/$export", gateway.url()));
    assert_eq!(listed["output"][1]["url"], elsewhere);
    let file = listed["output"][0]["url"].as_str().unwrap();
    assert_eq!(send("GET", file, &me).is(200).body.len(), 1_500_000);
    send("GET", listed["error"][0]["url"].as_str().unwrap(), &me).is(200);

    for link in [status, file] {
        send("GET", link, &Person::new(6, "Test Colleague", "R8003", "FML84", "")).refused(403, "no-route");
        send("GET", link, &Person::new(1, "Test Pharmacist", "R8004", "FML84", ""))
            .refused(403, "missing-activity");
        send("GET", link.split('?').next().unwrap(), &me).refused(403, "no-route");
    }
    send("DELETE", file, &me).refused(403, "no-route");
    send("DELETE", status, &me).is(200);
    let targets: Vec<String> = rig.sandbox.upstream_calls().into_iter().map(|call| call.target).collect();
    assert_eq!(targets, ["/fhir/Patient/$export", "/jobs/7", "/files/1.ndjson", "/fhir/Binary/9", "/jobs/7"]);

    // What another operation returns may have been stored by a client, so it earns no seal.
    let stored = send("GET", &format!("{}/fhir/Patient/$stored", gateway.url()), &me).is(200);
    assert!(!stored.text().contains("_gateway_page"));
}

#[test]
fn an_exports_links_can_be_relative_or_have_characters_that_no_route_takes() {
    let rig = Rig::new();
    let files = ["/files/a%20b.ndjson", "/files/dGVzdA==/p.ndjson?sig=a%2Bb", "/_gateway_link/L2E"];
    let manifest =
        json!({ "output": files.map(|file| json!({ "url": format!("{}{file}", rig.sandbox.url()) })) });
    rig.sandbox.script("/fhir/jobs", move |_| Some(Answer::json(200, &manifest)));
    let accepted = Answer::empty(202).with_header("content-location", "../jobs/a=b");
    rig.sandbox.script("/fhir/Patient/$export", move |_| Some(accepted.clone()));
    let (gateway, me) =
        (rig.route(EXPORT).start(), saml(&signed(&Person::pharmacist().saml_template(now()))));
    let get = |url: &str| gateway.send(Request::get(url.trim_start_matches(&gateway.url())).signed_in(&me));

    let listed = get(get("/fhir/Patient/$export").is(202).header("content-location").unwrap()).is(200).json();
    for file in listed["output"].as_array().unwrap() {
        let url = file["url"].as_str().unwrap();
        get(url).is(200);
        get(url.split('?').next().unwrap()).refused(403, "no-route");
    }
    let targets: Vec<String> = rig.sandbox.upstream_calls().into_iter().map(|call| call.target).collect();
    assert_eq!(targets[1], "/fhir/jobs/a=b");
    assert_eq!(targets[2..], files);
}
