//! What the upstream gets, and what the caller gets back.

use std::io::Write;
use std::sync::mpsc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::fhir::with_fhir_routes;
use crate::rig::*;

#[test]
fn each_upstream_gets_a_fresh_audit_token_in_its_dialect() {
    let rig = Rig::new();
    let (gateway, me) = (rig.start(), Person::pharmacist());
    gateway
        .send(
            Request::post(&format!("{EXEMPTION}?a=1"), &exemption_check(EXEMPT_PATIENT))
                .signed_in(&rig.spine(&me)),
        )
        .is(200);
    gateway.send(Request::post(CLAIM, &eps_claim(&me, "FML84")).signed_in(&rig.spine(&me))).is(200);
    let profile = "https://fhir.nhs.uk/Id/sds-role-profile-id|055500000001";
    let dialects = [
        (
            EXEMPTION,
            json!({
                "iss": ASID,
                "requesting_device": ASID,
                "sub": me.id,
                "requesting_practitioner": me.id,
                "requesting_organization": "FML84",
                "requested_scope": EXEMPTION,
            }),
        ),
        (
            CLAIM,
            json!({
                "iss": gateway.url(), "scope": "patient/*.write", "sub": profile, "requesting_user": profile,
                "requesting_system": format!("https://fhir.nhs.uk/Id/accredited-system|{ASID}"),
                "requesting_organization": "https://fhir.nhs.uk/Id/ods-organization-code|FML84",
            }),
        ),
    ];
    for (call, (path, own)) in rig.sandbox.upstream_calls().iter().zip(dialects) {
        let (token, claims) = (call.header("authorization").unwrap(), call.audit_claims().unwrap());
        assert!(token.starts_with("Bearer eyJhbGciOiJub25lIiwidHlwIjoiSldUIn0.") && token.ends_with('.'));
        let issued = claims["iat"].as_i64().unwrap();
        assert!((now().seconds() - issued).abs() < 60);
        assert_eq!(
            claims,
            with(
                &own,
                json!({
                    "iat": issued,
                    "exp": issued + 300,
                    "aud": format!("{}{path}", rig.sandbox.url()),
                    "reason_for_request": "directcare",
                })
            )
        );
    }
}

#[test]
fn a_users_text_stays_text_in_the_audit_token() {
    let (rig, id) = (Rig::new(), "1\",\"requesting_organization\":\"X\\");
    rig.start().send(check(&rig.jwt(&Person { id: id.to_owned(), ..Person::pharmacist() }))).is(200);
    has(
        &rig.sandbox.upstream_calls()[0].audit_claims().unwrap(),
        json!({ "sub": id, "requesting_organization": "FML84" }),
    );
}

#[test]
fn only_listed_headers_go_on_and_request_ids_come_back() {
    let rig = Rig::new();
    let gateway = rig.set("[upstreams.rtec]", "forward_headers = ['X-Listed', 'X-Foo']").start();
    let passed = ["accept-language", "if-match", "prefer", "traceparent", "x-correlation-id", "x-listed"];
    let dropped = [
        "cookie",
        "x-forwarded-for",
        "nhsd-asid",
        "x-raw-response",
        "x-requestor-id",
        "ssp-to",
        "x-foo",
        "te",
        "keep-alive",
        "upgrade",
        "proxy-authorization",
    ];
    let request = passed
        .iter()
        .chain(&dropped)
        .fold(check(&rig.cis2(&Person::pharmacist())), |request, name| request.header(name, "1"));
    let response = gateway
        .send(
            request
                .header("Connection", "x-foo")
                .header("Ssp-From", "forged")
                .header("Ssp-TraceID", "forged"),
        )
        .is(200);
    let call = rig.sandbox.upstream_calls().remove(0);
    let mut names: Vec<&str> = call.headers.iter().map(|(name, _)| name.as_str()).collect();
    names.retain(|name| !passed.contains(name));
    names.sort_unstable();
    assert_eq!(
        (call.headers.len(), names),
        (
            14,
            vec![
                "authorization",
                "content-length",
                "content-type",
                "host",
                "ssp-from",
                "ssp-traceid",
                "user-agent",
                "x-request-id"
            ]
        )
    );
    let id = response.header("x-request-id");
    assert_eq!(
        (id.unwrap().len(), call.header("x-request-id"), call.header("ssp-traceid"), call.header("ssp-from")),
        (36, id, id, Some(ASID))
    );
    let refusal = gateway.send(Request::get("/").header("X-Request-ID", "r").header("X-Correlation-ID", "c"));
    assert_eq!(
        [
            refusal.header("x-request-id"),
            refusal.header("x-correlation-id"),
            response.header("x-correlation-id")
        ],
        [Some("r"), Some("c"), Some("1")]
    );
}

#[test]
fn replies_pass_intact_and_the_connection_stays_usable() {
    let upstream = RawServer::start(|head, stream| {
        let reply = match head.split(['/', ' ']).nth(4).unwrap() {
            "moved" => "302 Found\r\nlocation: https://elsewhere.example.test/x\r\ncontent-length: 0\r\n\r\n",
            "empty" => "204 No Content\r\n\r\n",
            "same" => "304 Not Modified\r\netag: W/\"1\"\r\ncontent-length: 77\r\n\r\n",
            "head" => "200 OK\r\ncontent-length: 77777\r\n\r\n",
            "chunked" => "200 OK\r\ntransfer-encoding: chunked\r\n\r\n2\r\nab\r\n1\r\nc\r\n0\r\n\r\n",
            _ => {
                "500 Oops\r\nset-cookie: a\r\nset-cookie: b\r\nconnection: x-foo\r\nx-foo: 1\r\n\
                 keep-alive: timeout=5\r\nx-refusal-reason: no-route\r\ncontent-length: 2\r\n\r\nno"
            }
        };
        write!(stream, "HTTP/1.1 {reply}").is_ok()
    });
    let rig = Rig::new();
    let gateway = with_fhir_routes(&rig).upstream("eps", &upstream.url).start();
    let (mut connection, pharmacist) = (gateway.connect(), rig.spine(&Person::pharmacist()));
    let mut send = |method: &str, id: &str| {
        connection.send(&Request::new(method, &format!("/fhir/Patient/{id}")).signed_in(&pharmacist)).unwrap()
    };
    assert_eq!(send("GET", "moved").is(302).header("location"), Some("https://elsewhere.example.test/x"));
    assert_eq!(send("GET", "empty").is(204).header("content-length"), None);
    assert_eq!(send("GET", "same").is(304).header("etag"), Some("W/\"1\""));
    assert_eq!(send("HEAD", "head").is(200).header("content-length"), Some("77777"));
    let chunked = send("GET", "chunked").is(200);
    assert_eq!((chunked.text().as_str(), chunked.header("content-type")), ("abc", None));
    let twice = send("GET", "twice").is(500);
    assert_eq!(
        twice
            .headers
            .iter()
            .filter(|(name, _)| name == "set-cookie")
            .map(|(_, value)| value.as_str())
            .collect::<Vec<_>>(),
        ["a", "b"]
    );
    assert_eq!([twice.header("x-foo"), twice.header("keep-alive")], [None, None]);
    assert_eq!(upstream.heads().len(), 6);
}

#[test]
fn a_reply_that_needs_no_rewriting_streams_and_a_broken_one_does_not_pass_for_whole() {
    let (go_on, told) = mpsc::channel::<&str>();
    let told = std::sync::Mutex::new(told);
    let upstream = RawServer::start(move |_, stream| {
        write!(stream, "HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n5\r\nfirst\r\n").unwrap();
        drop(stream.write_all(told.lock().unwrap().recv().unwrap().as_bytes()));
        false
    });
    let rig = Rig::new();
    let gateway = rig.upstream("rtec", &upstream.url).start();
    for (rest, ends_well) in [("0\r\n\r\n", true), ("9\r\ncut", false)] {
        let mut connection = gateway.connect();
        connection.0.get_mut().write_all(&check(&rig.spine(&Person::pharmacist())).bytes()).unwrap();
        connection.receive_head().unwrap().is(200);
        assert_eq!(connection.chunk().unwrap(), b"first");
        go_on.send(rest).unwrap();
        assert_eq!(
            std::iter::repeat_with(|| connection.chunk())
                .find(|chunk| !chunk.as_ref().is_ok_and(|chunk| !chunk.is_empty()))
                .unwrap()
                .is_ok(),
            ends_well
        );
    }
}

#[test]
fn a_large_or_chunked_body_arrives_whole() {
    let rig = Rig::new();
    let (gateway, pharmacist) = (rig.start(), rig.spine(&Person::pharmacist()));
    let body = with(&exemption_check(EXEMPT_PATIENT), json!({ "padding": "x".repeat(4 << 20) })).to_string();
    gateway.send(check(&pharmacist).body("application/json", body.clone())).is(200);
    gateway
        .send(
            check(&pharmacist)
                .body("application/json", format!("{:x}\r\n{body}\r\n0\r\n\r\n", body.len()))
                .header("Transfer-Encoding", "chunked"),
        )
        .is(200);
    assert_eq!(rig.sandbox.upstream_calls().iter().filter(|call| call.body == body.as_bytes()).count(), 2);
}

#[test]
fn the_path_and_query_that_were_authorised_are_those_that_the_upstream_received() {
    let rig = Rig::new();
    let (gateway, student) = (with_fhir_routes(&rig).start(), rig.spine(&Person::student()));
    let ends = [
        "",
        "",
        "",
        "",
        "/1",
        "/1",
        "/a.b",
        "/_history",
        "/Patient",
        "/..",
        "/.",
        "/%2e%2e",
        "%2F",
        "//",
        ";x",
        "/",
        "\\",
        "%00",
        "/%50atient",
    ];
    let starts = [
        "/fhir/MedicationRequest",
        "/fhir/MedicationRequest",
        "/fhir/MedicationDispense",
        "/fhir/Patient",
        "/fhir",
        "/FHIR/MedicationRequest",
    ];
    let parameters = [
        "a=x|y",
        "a=x%7Cy",
        "a=x%7cy",
        "a=1+2",
        "a=O'Name",
        "a=[1]",
        "a=%",
        "a",
        "",
        "a=/../",
        "b=é",
        "a=%23",
        "a={`^}",
        "_include=MedicationRequest:patient",
    ];
    let targets = (
        prop::sample::select(starts.to_vec()),
        prop::collection::vec(prop::sample::select(ends.to_vec()), 0..3),
        prop::option::of(prop::collection::vec(prop::sample::select(parameters.to_vec()), 0..4)),
    );
    let mut runner = TestRunner::new(Config {
        cases: 600,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..Config::default()
    });
    let permitted = std::cell::RefCell::new(Vec::new());
    let property = |(start, ends, query): (&str, Vec<&str>, Option<Vec<&str>>)| {
        let target = format!(
            "{start}{}{}",
            ends.concat(),
            query.map(|query| format!("?{}", query.join("&"))).unwrap_or_default()
        );
        match gateway.send(Request::get(&target).signed_in(&student)).status {
            200 => {
                let (path, query) = target.split_at(target.find('?').unwrap_or(target.len()));
                let target =
                    path.replace("%50", "P").replace("%2e", ".").trim_end_matches('/').to_owned() + query;
                // A plain reading of the student's routes.
                let segments: Vec<&str> = target.split('?').next().unwrap().split('/').collect();
                prop_assert!(
                    segments[1] == "fhir"
                        && segments[2].starts_with("Medication")
                        && segments.len() <= 4
                        && !target.contains("_include"),
                    "{}",
                    target
                );
                prop_assert!(
                    segments.get(3).is_none_or(|id| ["1", "a.b", "Patient"].contains(id)),
                    "{}",
                    target
                );
                permitted.borrow_mut().push(target);
            }
            status => prop_assert!(matches!(status, 400 | 403), "{} for {}", status, target),
        }
        Ok(())
    };
    runner.run(&targets, property).unwrap();
    let permitted = permitted.into_inner();
    assert!(permitted.len() > 80, "{}", permitted.len());
    assert_eq!(
        rig.sandbox.upstream_calls().into_iter().map(|call| call.target).collect::<Vec<_>>(),
        permitted
    );
    let recorded = |call: Value| {
        format!(
            "{}{}",
            call["path"].as_str().unwrap(),
            call["query"].as_str().map(|query| format!("?{query}")).unwrap_or_default()
        )
    };
    assert!(
        rig.search("--decision permit")
            .into_iter()
            .map(recorded)
            .eq(permitted.iter().map(|target| target.trim_end_matches('?')))
    );
}
