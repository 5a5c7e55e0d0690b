//! A general FHIR server behind the gateway.

use crate::rig::*;

/// The student may read medication and record a dispense. The pharmacist may also read patients.
pub fn with_fhir_routes(rig: &Rig) -> &Rig {
    for (name, resources, interactions, activity) in [
        (
            "read-medication",
            "'MedicationRequest', 'MedicationDispense'",
            "'read', 'vread', 'search'",
            "B0401",
        ),
        ("record-dispense", "'MedicationDispense'", "'create', 'update'", "B0570"),
        ("read-demographics", "'Patient'", "'read', 'search'", "B0820"),
    ] {
        rig.route(&format!(
            "name = '{name}'\nbase = '/fhir'\nresources = [{resources}]\n\
            interactions = [{interactions}]\nupstream = 'eps'\nrequires = ['{activity}']"
        ));
    }
    rig
}

fn batch(requests: &[(&str, &str, Value)]) -> Request {
    let entry = |(method, url, resource): &(&str, &str, Value)| {
        with(&json!({ "request": { "method": method, "url": url } }), json!({ "resource": resource }))
    };
    Request::post(
        "/fhir",
        &json!({
            "resourceType": "Bundle",
            "type": "transaction",
            "entry": requests.iter().map(entry).collect::<Value>(),
        }),
    )
}

#[test]
fn whatever_reaches_patients_needs_the_right_to_search_them() {
    let rig = Rig::new();
    let (gateway, student, pharmacist) =
        (with_fhir_routes(&rig).start(), rig.spine(&Person::student()), rig.spine(&Person::pharmacist()));
    let dispense = json!({ "resourceType": "MedicationDispense" });
    let form = |query: &str, form: &str| {
        Request::new("POST", &format!("/fhir/MedicationRequest/_search{query}"))
            .body("application/x-www-form-urlencoded", form)
    };
    let reaching = [
        Request::get("/fhir/Patient/1"),
        Request::get("/fhir/MedicationRequest?_include=MedicationRequest:patient"),
        Request::get("/fhir/MedicationRequest?subject:Patient.name=Test"),
        Request::get("/fhir?_type=MedicationRequest,Patient"),
        form("?status=active", "_include=MedicationRequest%3Apatient"),
        form("?_include=MedicationRequest:patient", "status=active"),
        batch(&[("GET", "MedicationRequest/1", Value::Null), ("GET", "Patient/1", Value::Null)]),
        Request::post("/fhir/MedicationDispense", &dispense).header("If-None-Exist", "patient.name=Test"),
        Request::post(
            "/fhir/MedicationDispense",
            &with(&dispense, json!({ "subject": { "reference": "Patient?name=Test" } })),
        ),
        Request::post(
            "/fhir/MedicationDispense",
            &with(&dispense, json!({ "subject": { "reference": ["Patient/?name=Test"] } })),
        ),
        Request::new("PUT", "/fhir/MedicationDispense?patient.name=Test")
            .body("application/json", dispense.to_string()),
    ];
    reaching.iter().for_each(|request| {
        drop(
            gateway
                .send(request.clone().signed_in(&student))
                .refused(403, "missing-activity")
                .saying("B0820"),
        )
    });
    assert!(rig.sandbox.upstream_calls().is_empty());
    reaching.each(|request| gateway.send(request.signed_in(&pharmacist)).is(200));
    for request in [
        Request::get("/fhir/Patient/1/MedicationRequest"),
        form("", "status=active"),
        batch(&[("POST", "MedicationDispense", dispense)]),
    ] {
        gateway.send(request.signed_in(&student)).is(200);
    }
    let scopes: Vec<Value> = rig
        .sandbox
        .upstream_calls()
        .iter()
        .rev()
        .take(3)
        .map(|call| call.audit_claims().unwrap()["scope"].clone())
        .collect();
    assert_eq!(scopes, ["patient/*.write", "patient/*.read", "patient/*.read"]);
}

#[test]
fn what_has_no_route_or_two_meanings_is_refused() {
    let rig = Rig::new();
    let (gateway, pharmacist) = (with_fhir_routes(&rig).start(), rig.spine(&Person::pharmacist()));
    let patient = json!({ "resourceType": "Patient" });
    let inner = json!({ "resourceType": "Bundle", "type": "batch" });
    for request in [
        Request::new("DELETE", "/fhir/Patient/1"),
        Request::get("/fhir/Patient/1/_history"),
        Request::get("/fhir/Patient/1/$everything"),
        Request::get("/fhir/Patient?_revinclude=*"),
        Request::get("/fhir/MedicationRequest?_include=MedicationRequest:subject"),
        Request::get("/fhir?_getpages=1"),
        Request::post("/fhir", &json!({ "resourceType": "Bundle", "type": "message" })),
        batch(&[("GET", "Patient/1", Value::Null), ("DELETE", "Patient/1", Value::Null)]),
        batch(&[("POST", "", inner)]),
    ] {
        gateway.send(request.signed_in(&pharmacist)).refused(403, "no-route");
    }
    for request in [
        Request::get("/fhir/Patient/1").header("X-HTTP-Method-Override", "DELETE"),
        Request::get("/fhir/Patient/1?_method=DELETE"),
        Request::get("/fhir/Patient").body("application/json", "{}"),
        Request::post("/fhir/MedicationDispense", &patient),
        batch(&[("POST", "MedicationDispense", patient.clone())]),
        batch(&[("GET", "Patient/../Observation", Value::Null)]),
        batch(&[("GET", "http://other.example.test/fhir/Patient/1", Value::Null)]),
        batch(&[("get", "Patient/1", Value::Null)]),
        batch(&[]),
        batch(&[("GET", &format!("Patient?{}", "a&".repeat(1000)), Value::Null)]),
        Request::post(
            "/fhir/MedicationDispense",
            &json!({ "resourceType": "MedicationDispense", "subject": { "reference": "%50atient?name=x" } }),
        ),
    ] {
        gateway.send(request.signed_in(&pharmacist)).refused(400, "malformed-request");
    }
    let in_xml = Request::new("POST", "/fhir/MedicationDispense").body("application/fhir+xml", "<a/>");
    gateway.send(in_xml.signed_in(&pharmacist)).refused(415, "unsupported-media-type");
    gateway
        .send(Request::get("/fhir/Patient?_format=xml").signed_in(&pharmacist))
        .refused(406, "not-acceptable");
    assert!(rig.sandbox.upstream_calls().is_empty());
}

#[test]
fn a_batch_entry_on_a_path_route_gets_that_routes_checks() {
    let rig = Rig::new();
    let gateway = rig
        .route(
            "name = 'tasks'\nbase = '/FHIR/R4'\nresources = ['Task']\n\
        interactions = ['read']\nupstream = 'eps'\nrequires = ['B0570']",
        )
        .start();
    let send = |person: Person, pharmacy: &str| {
        let entry = json!({
            "request": { "method": "POST", "url": "Claim" },
            "resource": eps_claim(&person, pharmacy),
        });
        gateway.send(
            Request::post(
                "/FHIR/R4",
                &json!({ "resourceType": "Bundle", "type": "batch", "entry": [entry] }),
            )
            .signed_in(&rig.spine(&person)),
        )
    };
    send(Person::student(), "FML84").refused(403, "missing-activity");
    send(Person::pharmacist(), "FQ123").refused(403, "body-identity-mismatch");
    send(Person::pharmacist(), "FML84").is(200);
}

#[test]
fn links_name_the_gateway_and_nothing_else_in_a_reply_changes() {
    let rig = Rig::new();
    let upstream = format!("{}/behind", rig.sandbox.url());
    let page = |base: &str| {
        format!(
            r#"{{ "resourceType": "Bundle", "type": "searchset",
           "link": [{{"relation": "next", "url": "{base}/fhir/Patient?_offset=1&a=%7C"}}],
           "entry": [{{"fullUrl": "{base}/fhir/Patient/1",
                      "resource": {{"resourceType": "Patient", "x": 1.50, "note": "{upstream}/fhir"}}}},
                     {{"fullUrl": "urn:uuid:1"}}] }}"#
        )
    };
    let (sent, location) = (
        page(&upstream).replace("&a", "\\u0026a"),
        format!("{upstream}/fhir/MedicationDispense/1/_history/1"),
    );
    rig.sandbox.script("/behind/fhir/Patient", move |_| {
        Some(Answer::new(200, "application/fhir+json", sent.clone()))
    });
    rig.sandbox.script("/behind/fhir/MedicationDispense", move |_| {
        Some(Answer::empty(201).with_header("location", &location))
    });
    with_fhir_routes(&rig)
        .upstream("eps", &upstream)
        .set("[server]", "public_url = 'https://gateway.example.test/'");
    let (gateway, pharmacist) = (rig.start(), rig.spine(&Person::pharmacist()));
    assert_eq!(
        gateway.send(Request::get("/fhir/Patient").signed_in(&pharmacist)).is(200).text(),
        page("https://gateway.example.test")
    );
    let created = gateway
        .send(
            Request::post("/fhir/MedicationDispense", &json!({ "resourceType": "MedicationDispense" }))
                .signed_in(&pharmacist),
        )
        .is(201);
    assert_eq!(
        created.header("location"),
        Some("https://gateway.example.test/fhir/MedicationDispense/1/_history/1")
    );
}

#[test]
fn a_paging_link_with_no_type_works_only_for_its_user_and_while_they_may_search() {
    let rig = Rig::new();
    let next = format!("{}/fhir?_getpages=abc&_getpagesoffset=10", rig.sandbox.url());
    rig.sandbox.script("/fhir", move |_| {
        Some(Answer::json(
            200,
            &json!({
                "resourceType": "Bundle",
                "type": "searchset",
                "link": [{ "relation": "next", "url": next }],
            }),
        ))
    });
    let gateway = with_fhir_routes(&rig).start();
    let get =
        |target: &str, person: &Person| gateway.send(Request::get(target).signed_in(&rig.spine(person)));
    let next_of = |response: Response| {
        response.is(200).json()["link"][0]["url"]
            .as_str()
            .unwrap()
            .strip_prefix(&gateway.url())
            .unwrap()
            .to_owned()
    };
    let me = Person::pharmacist();
    let link = next_of(get("/fhir/Patient", &me));
    let following = next_of(get(&link, &me));
    assert_eq!(rig.sandbox.upstream_calls()[1].target, "/fhir?_getpages=abc&_getpagesoffset=10");
    get(&following, &me).is(200);

    get(&link, &Person::new(6, "Test Colleague", "R8003", "FML84", "")).refused(403, "no-route");
    for altered in [
        link.replace("abc", "abd"),
        format!("{link}&_include=*"),
        link.replace("/fhir?", "/fhir/Patient?"),
        "/fhir/Patient?_getpages=abc".to_owned(),
    ] {
        get(&altered, &me).refused(403, "no-route");
    }
    get(&link, &Person::new(1, "Test Pharmacist", "R8004", "FML84", "")).refused(403, "missing-activity");
    gateway.send(Request::get(&link)).refused(401, "no-credential");
    assert_eq!(rig.sandbox.upstream_calls().len(), 3);
}

#[test]
fn an_operations_body_and_a_patch_in_a_batch_reach_no_further_than_a_query_could() {
    use base64::Engine;
    let rig = Rig::new();
    let route = "name = 'more'\nbase = '/fhir'\nresources = ['MedicationDispense']\n\
        interactions = ['patch']\noperations = ['$export']\nupstream = 'eps'\nrequires = ['B0570']";
    let (gateway, student) = (with_fhir_routes(&rig).route(route).start(), rig.spine(&Person::student()));
    for (reached, status) in [("MedicationRequest", 200), ("Patient", 403)] {
        let parameters =
            json!({ "resourceType": "Parameters", "parameter": [{ "name": "_type", "valueCode": reached }] });
        let patch = json!([
            { "op": "add", "path": "/subject/reference", "value": format!("{reached}?identifier=1") },
        ])
        .to_string();
        let binary = json!({
            "resourceType": "Binary",
            "data": base64::engine::general_purpose::STANDARD.encode(patch),
        });
        for request in [
            Request::post("/fhir/MedicationDispense/$export", &parameters),
            batch(&[("PATCH", "MedicationDispense/1", binary)]),
        ] {
            assert_eq!(gateway.send(request.signed_in(&student)).status, status);
        }
    }
}

#[test]
fn a_link_is_sealed_only_where_it_continues_the_search() {
    let rig = Rig::new();
    let links = ["/Patient?ct=opaque", "/Observation?patient=1"]
        .map(|link| json!({ "url": format!("http://inside.example.test/fhir{link}") }));
    let page = json!({
        "resourceType": "Bundle",
        "type": "searchset",
        "link": links,
        "entry": [{ "fullUrl": "http://inside.example.test/fhir/Patient/1" }],
    });
    let header = format!("<{}/fhir/Patient?_offset=2>; rel=next", rig.sandbox.url());
    rig.sandbox.script("/fhir", move |_| Some(Answer::json(200, &page).with_header("link", &header)));
    let (gateway, pharmacist) = (with_fhir_routes(&rig).start(), rig.spine(&Person::pharmacist()));
    let get =
        |url: &str| gateway.send(Request::get(url.trim_start_matches(&gateway.url())).signed_in(&pharmacist));
    let response = get("/fhir/Patient").is(200);
    assert_eq!(
        response.header("link").unwrap(),
        format!("<{}/fhir/Patient?_offset=2>; rel=next", gateway.url())
    );
    let page = response.json();
    assert_eq!(page["entry"][0]["fullUrl"], format!("{}/fhir/Patient/1", gateway.url()));
    get(page["link"][0]["url"].as_str().unwrap()).is(200);
    ["/fhir/Patient?ct=opaque", page["link"][1]["url"].as_str().unwrap()]
        .each(|url| get(url).refused(403, "no-route"));
}
