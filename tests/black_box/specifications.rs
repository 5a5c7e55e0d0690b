//! Every operation of the platform's four specifications, from the folder that `NRD_GATEWAY_SAMPLES`
//! names, through the gateway to a server that answers from the specification alone.

use std::collections::{BTreeMap, BTreeSet};

use regex::Regex;

use crate::rig::*;

/// The credential that the design gives each operation. Any other has no route.
const ROUTED: [(&str, &str); 14] = [
    ("GET /fhir-dispensing/metadata", "key"),
    ("POST /fhir-dispensing/FHIR/R4/Task/$release", "user"),
    ("POST /fhir-dispensing/FHIR/R4/Task", "user"),
    ("POST /fhir-dispensing/FHIR/R4/Task#return", "user"),
    ("POST /fhir-dispensing/FHIR/R4/Task#withdraw", "user"),
    ("POST /fhir-dispensing/FHIR/R4/$process-message#dispense-notification", "user"),
    ("POST /fhir-dispensing/FHIR/R4/Claim", "user"),
    ("GET /personal-demographics/FHIR/R4/Patient", "user"),
    ("GET /personal-demographics/FHIR/R4/Patient/{id}", "user"),
    ("PATCH /personal-demographics/FHIR/R4/Patient/{id}", "user"),
    ("GET /personal-demographics/FHIR/R4/Patient/{id}/RelatedPerson", "user"),
    ("POST /prescription-status-update/", "application"),
    ("GET /service-search-api/", "key"),
    ("POST /service-search-api/", "key"),
];

/// The gateway's own to send.
const SUPPLIED: [&str; 4] =
    ["Authorization", "NHSD-Session-URID", "NHSD-End-User-Organisation-ODS", "X-Request-ID"];

struct Operation {
    name: String,
    method: String,
    target: String,
    headers: Vec<Value>,
    bodies: Vec<Example>,
    reply: Example,
}

#[derive(Clone, Default)]
struct Example {
    media_type: String,
    text: String,
}

fn resolved<'a>(specification: &'a Value, value: &'a Value) -> &'a Value {
    let pointer = value["$ref"].as_str().and_then(|reference| reference.strip_prefix('#'));
    pointer.map_or(value, |pointer| resolved(specification, specification.pointer(pointer).unwrap()))
}

fn members(value: &Value) -> impl Iterator<Item = (&String, &Value)> {
    value.as_object().into_iter().flatten()
}

fn examples(specification: &Value, holder: &Value) -> Vec<Example> {
    let mut found = Vec::new();
    for (media_type, content) in members(&resolved(specification, holder)["content"]) {
        let named =
            members(&content["examples"]).map(|(_, example)| &resolved(specification, example)["value"]);
        found.extend(named.chain(content.get("example")).map(|value| Example {
            media_type: media_type.clone(),
            text: serde_json::to_string_pretty(value).unwrap(),
        }));
    }
    found
}

fn example_of(parameter: &Value) -> Option<String> {
    let given = parameter.get("example").or(parameter["schema"].get("example"));
    let first = given.map(|value| value.get(0).unwrap_or(value));
    first.map(|value| value.as_str().map_or(value.to_string(), str::to_owned))
}

fn operations(specification: &Value) -> Vec<Operation> {
    let (_, base) = specification["servers"][0]["url"].as_str().unwrap().split_once(".nhs.uk").unwrap();
    let mut found = Vec::new();
    for (path, item) in members(&specification["paths"]) {
        for (method, operation) in members(item).filter(|(_, operation)| operation.get("responses").is_some())
        {
            let listed = [item, operation].into_iter().filter_map(|holder| holder["parameters"].as_array());
            let (mut target, mut headers) =
                (format!("{base}{}", path.split('#').next().unwrap()), Vec::new());
            let mut query = form_urlencoded::Serializer::new(String::new());
            for parameter in listed.flatten().map(|parameter| resolved(specification, parameter)) {
                let name = parameter["name"].as_str().unwrap();
                let value = example_of(parameter).or((parameter["required"] == true).then(|| "3".to_owned()));
                match (parameter["in"].as_str().unwrap(), value) {
                    ("header", _) => headers.push(parameter.clone()),
                    ("path", Some(value)) => target = target.replace(&format!("{{{name}}}"), &value),
                    (_, value) => value.each(|value| _ = query.append_pair(name, &value)),
                }
            }
            let success =
                members(&operation["responses"]).find(|(status, _)| status.starts_with('2')).unwrap().1;
            found.push(Operation {
                name: format!("{} {base}{path}", method.to_uppercase()),
                method: method.to_uppercase(),
                target: format!("{target}?{}", query.finish()).trim_end_matches('?').to_owned(),
                headers,
                bodies: examples(specification, &operation["requestBody"]),
                reply: examples(specification, success).into_iter().next().unwrap_or_default(),
            });
        }
    }
    found
}

impl Operation {
    fn request(&self, body: Option<&Example>) -> Request {
        let mut request = Request::new(&self.method, &self.target);
        for header in &self.headers {
            let name = header["name"].as_str().unwrap();
            if let Some(value) =
                example_of(header).filter(|_| !SUPPLIED.contains(&name) && name != "Content-Type")
            {
                request = request.header(name, &value);
            }
        }
        body.into_iter().fold(request, |request, body| request.body(&body.media_type, body.text.clone()))
    }

    fn check_headers(&self, received: &Received) {
        for header in &self.headers {
            let name = header["name"].as_str().unwrap().to_lowercase();
            let pattern = Regex::new(header["schema"]["pattern"].as_str().unwrap_or(".")).unwrap();
            let is_good =
                received.header(&name).map_or(header["required"] != true, |value| pattern.is_match(value));
            assert!(is_good, "{}: {name} is {:?}", self.name, received.header(&name));
        }
    }
}

/// Every ODS code in the text. Only one of them can be the pharmacy that acts.
fn organisations_in(text: &str) -> BTreeSet<String> {
    let identifier = Regex::new(r#"ods-organization-code",\s*"value": "(\w+)""#).unwrap();
    identifier.captures_iter(text).map(|found| found[1].to_owned()).collect()
}

#[test]
fn every_example_of_a_routed_operation_goes_through_unchanged_and_the_rest_are_refused() {
    let Some(samples) = folder_from("NRD_GATEWAY_SAMPLES") else { return };
    let read = |name: &str| std::fs::read(samples.join(format!("specs/{name}.json"))).unwrap();
    let specifications = ["eps-dispensing", "pds", "status-update", "directory"].map(read);
    let all: Vec<Operation> =
        specifications.iter().flat_map(|text| operations(&serde_json::from_slice(text).unwrap())).collect();
    let named =
        all.iter().flat_map(|operation| &operation.bodies).flat_map(|body| organisations_in(&body.text));
    let pharmacies: BTreeSet<String> = named.chain(["FML84".to_owned()]).collect();

    let rig = Rig::on_platform();
    let gateway =
        rig.replace("gateway.toml", r#"["FML84", "FQ123", "VNE51"]"#, &json!(pharmacies).to_string()).start();
    let locum = rig.cis2(&Person::locum());
    rig.sandbox.script(TOKENS, |request| {
        let holder = if request.parameter("subject_token").is_some() { "user" } else { "application" };
        Some(Answer::json(200, &json!({ "access_token": holder, "expires_in": "599" })))
    });
    let (routed, mut passed, mut refused) = (BTreeMap::from(ROUTED), 0, 0);
    for operation in &all {
        let Operation { name, reply, .. } = operation;
        let send = |body: Option<&Example>, pharmacy: &str| {
            gateway.send(
                operation.request(body).header("NHSD-End-User-Organisation-ODS", pharmacy).signed_in(&locum),
            )
        };
        let Some(credential) = routed.get(name.as_str()) else {
            let before = rig.sandbox.upstream_calls().len();
            send(operation.bodies.first(), "FML84").refused(403, "no-route");
            assert_eq!(rig.sandbox.upstream_calls().len(), before);
            refused += 1;
            continue;
        };
        let answer = Answer::new(200, &reply.media_type, reply.text.clone());
        rig.sandbox.script(&operation.target, move |_| Some(answer.clone()));
        for body in operation.bodies.iter().map(Some).chain((operation.method == "GET").then_some(None)) {
            let text = body.map_or("", |body| &body.text);
            let candidates = organisations_in(text).into_iter().chain(["FML84".to_owned()]);
            let mut replies = candidates.map(|pharmacy| send(body, &pharmacy));
            let response =
                replies.find(|reply| reply.header("x-refusal-reason") != Some("body-identity-mismatch"));
            assert_eq!(
                response.unwrap_or_else(|| panic!("{name}: {text}")).is(200).text(),
                reply.text,
                "{name}"
            );

            let received = rig.sandbox.upstream_calls().pop().unwrap();
            assert_eq!((&received.method, &received.target), (&operation.method, &operation.target));
            assert_eq!(received.body, text.as_bytes(), "{name}");
            let bearer = format!("Bearer {credential}");
            let expected = if *credential == "key" { [None, Some(API_KEY)] } else { [Some(&*bearer), None] };
            assert_eq!([received.header("authorization"), received.header("apikey")], expected, "{name}");
            operation.check_headers(&received);
            passed += 1;
        }
    }
    assert_eq!((all.len(), passed, refused), (22, 48, 8));
}
