use std::sync::LazyLock;

use nrd_policy::routes::{Ask, Unrouted};
use nrd_policy::{Facts, Holder, Policy};

use crate::{loaded, with_more};

/// Allows every interaction on every type, so that a test sees all that a request needs.
static POLICY: LazyLock<Policy> = LazyLock::new(|| {
    let types: Vec<&str> = nrd_policy::fhir::resource_types().collect();
    loaded(with_more(
        "routes.toml",
        &format!(
            "[[route]]\nname = 'all'\nbase = '/fhir'\nupstream = 'eps'\nrequires = ['B0570']\nresources = {types:?}\n\
         interactions = ['read', 'vread', 'search', 'history', 'create', 'update', 'patch', 'delete']\n\
         operations = ['$validate']\n"
        ),
    ))
});

fn needs(line: &str) -> Result<String, Unrouted> {
    let (method, target) = line.split_once(' ').unwrap();
    let matched = POLICY.route_all([Ask { method, target, event: None }])?;
    Ok(matched
        .needs
        .iter()
        .map(|need| format!("{}.{}", need.resource, need.interaction))
        .collect::<Vec<_>>()
        .join(" "))
}

#[test]
fn each_interaction_needs_its_own_right() {
    for (line, wanted) in [
        ("GET /fhir/Patient/1", "Patient.read"),
        ("HEAD /fhir/Patient/Abc", "Patient.read"),
        ("GET /fhir/Patient/1/_history/2", "Patient.vread"),
        ("GET /fhir/Patient/1/_history", "Patient.history"),
        ("GET /fhir/Patient/_history", "Patient.history"),
        ("GET /fhir/Patient?name=a.b&birthdate:missing=true&_sort=-name", "Patient.search"),
        ("POST /fhir/Patient/_search", "Patient.search"),
        ("GET /fhir/Patient/1/Observation", "Observation.search"),
        ("POST /fhir/Patient/1/Observation/_search", "Observation.search"),
        ("POST /fhir/Patient", "Patient.create"),
        ("PUT /fhir/Patient/1", "Patient.update"),
        ("PATCH /fhir/Patient/1", "Patient.patch"),
        ("DELETE /fhir/Patient/1", "Patient.delete"),
        ("PUT /fhir/Patient?identifier=1", "Patient.search Patient.update"),
        ("DELETE /fhir/Patient?identifier=1", "Patient.search Patient.delete"),
        ("POST /fhir/Patient/1/$validate", "Patient.$validate"),
        ("GET /fhir?_type=Patient,Task", "Patient.search Task.search"),
        ("GET /fhir/Patient/1/*?_type=Task", "Task.search"),
    ] {
        assert_eq!(needs(line).as_deref(), Ok(wanted), "{line}");
    }
}

#[test]
fn a_query_needs_search_on_every_type_that_it_can_reach() {
    for (query, wanted) in [
        ("_include=MedicationRequest:subject", "Group Patient"),
        ("_include=MedicationRequest:subject:Patient", "Patient"),
        ("%5Finclude=MedicationRequest%3Apatient", "Patient"),
        ("_INCLUDE:iterate=Patient:organization", "Organization"),
        ("x=1;_include=MedicationRequest:encounter", "Encounter"),
        ("_include=MedicationRequest:encounter,MedicationRequest:patient", "Encounter Patient"),
        ("_revinclude=Provenance:target", "Provenance"),
        ("subject.name=x", "Group Patient"),
        ("subject:Patient.organization.name:exact=x", "Organization Patient"),
        ("_has:Task:focus:_has:Provenance:target:agent:Device.type=x", "Device Provenance Task"),
        ("patient._has:Condition:subject:code=x", "Condition Patient"),
        ("_sort=-patient.name", "Patient"),
        ("_list=1", "List"),
    ] {
        let mut wanted: Vec<String> =
            wanted.split(' ').chain(["MedicationRequest"]).map(|name| format!("{name}.search")).collect();
        wanted.sort();
        assert_eq!(needs(&format!("GET /fhir/MedicationRequest?{query}")), Ok(wanted.join(" ")), "{query}");
    }
}

#[test]
fn a_reach_that_cannot_be_known_is_refused() {
    for target in [
        "",
        "?_type=",
        "?_type=Resource",
        "?_type:not=Task",
        "/Patient/1/*",
        "/Task?_include=*",
        "/Task?_include=Task:*",
        "/Task?_include=Task:focus",
        "/Task?_include=Task:made-up",
        "/Task?_include[0]=Task:patient",
        "/Task?_revinclude=*",
        "/Task?focus.code=x",
        "/Task?made-up.code=x",
        "/Task?_has=x",
        "?x=1;_type=Task",
        "/Task?_include=Task:patient:Task",
        "/Task?patient:Task.code=x",
        "/Task?_filter=x",
        "/Task?_query=x",
        "/Task?_contained=true",
    ] {
        assert!(matches!(needs(&format!("GET /fhir{target}")), Err(Unrouted::Unknowable(_))), "{target}");
    }
    assert_eq!(needs("GET /fhir/Task?_getpages=x"), Err(Unrouted::StoredResult));
}

#[test]
fn a_path_with_two_readings_is_refused() {
    for path in [
        "/fhir/../x",
        "/fhir/Patient/.",
        "/fhir/Patient/%2e%2e",
        "/fhir/Patient%2F1",
        "/fhir//Patient",
        "/fhir/Patient;x",
        "/fhir\\Patient",
        "fhir",
    ] {
        assert!(matches!(needs(&format!("GET {path}")), Err(Unrouted::Malformed(_))), "{path}");
    }
    for line in [
        "GET /fhir/Patient/",
        "GET /fhir/patient",
        "GET /fhirx/Patient",
        "GET /fhir/_history",
        "POST /FHIR/R4/Claim/",
        "TRACE /fhir/Patient",
    ] {
        assert_eq!(needs(line), Err(Unrouted::Path), "{line}");
    }
    assert!(matches!(needs("GET /fhir/Patient/1?_method=DELETE"), Err(Unrouted::Malformed(_))));
}

#[test]
fn a_message_is_routed_by_its_event() {
    let route = |event| {
        let ask = Ask { method: "POST", target: "/FHIR/R4/$process-message", event };
        POLICY.route_all([ask]).map(|matched| matched.routes[0].name.clone())
    };
    assert_eq!(route(Some("dispense-notification")).unwrap(), "dispense");
    assert_eq!(route(Some("prescription-order")), Err(Unrouted::Event));
    assert_eq!(route(None), Err(Unrouted::Event));
}

#[test]
fn each_spelling_of_a_target_has_one_canonical_form() {
    for (line, canonical) in [
        ("POST /FHIR/R4/Task/%24release", "/FHIR/R4/Task/$release"),
        ("POST /FHIR/R4/%54ask/%24release/?a=%24/", "/FHIR/R4/Task/$release?a=%24/"),
        ("POST /FHIR/R4/Claim/", "/FHIR/R4/Claim"),
        ("GET /fhir/Patient/?name=x", "/fhir/Patient?name=x"),
        ("GET /fhir/Patient/a%2eb/%5Fhistory/", "/fhir/Patient/a.b/_history"),
        ("POST /fhir/", "/fhir/"),
        // A final `/` may mean something to a service that is not FHIR.
        ("POST /rtec-api-gateway/search/", "/rtec-api-gateway/search/"),
        // These are left to be refused.
        ("GET /fhir//", "/fhir//"),
        ("GET /fhir/Patient//", "/fhir/Patient//"),
        ("GET /fhir/Patient%2F1", "/fhir/Patient%2F1"),
        ("GET /fhir/Patient/%2524x", "/fhir/Patient/%2524x"),
        ("GET /fhir/Patient/%3Fa%23%3B%00%é%", "/fhir/Patient/%3Fa%23%3B%00%é%"),
        ("GET /fhir/Patient/%2e%2E", "/fhir/Patient/.."),
    ] {
        let (method, target) = line.split_once(' ').unwrap();
        assert_eq!(POLICY.canonical(method, target), canonical, "{line}");
        assert_eq!(POLICY.canonical(method, canonical), canonical, "{line}");
    }
}

#[test]
fn a_bases_metadata_is_for_anyone_who_has_some_route_on_it() {
    let judged = |job_role: &str, line: &str| {
        let (method, target) = line.split_once(' ').unwrap();
        let holder = Holder { job_role: job_role.parse().ok(), ..Holder::default() };
        let facts = Facts { holder: Some(holder), ..Facts::default() };
        let judged = POLICY.judge_again([Ask { method, target, event: None }], &facts);
        judged.map_or_else(|denial| denial.reason().to_owned(), |matched| matched.routes[0].name.clone())
    };
    for (job_role, line, expected) in [
        ("R8004", "GET /fhir/metadata", "all"),
        ("R8004", "HEAD /fhir/metadata/?mode=terminology", "all"),
        ("R8004", "GET /FHIR/R4/metadata", "release"),
        ("R1290", "GET /fhir/metadata", "missing-activity"),
        ("R8003", "POST /fhir/metadata", "no-route"),
        ("R8003", "GET /rtec-api-gateway/metadata", "no-route"),
        ("R8003", "GET /metadata", "no-route"),
    ] {
        assert_eq!(judged(job_role, line), expected, "{job_role} {line}");
    }
}
