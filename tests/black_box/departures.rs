//! Callers who go away or stop reading, and replies that end too soon.

use std::io::Write;
use std::sync::{Mutex, mpsc};
use std::time::Duration;

use crate::fhir::with_fhir_routes;
use crate::rig::*;

const CHUNKED: &str = "HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n5\r\nfirst\r\n";

fn release(rig: &Rig) -> Request {
    let me = Person::pharmacist();
    Request::post(RELEASE, &eps_release(&me, "FML84")).signed_in(&rig.spine(&me))
}

/// A reply that names one patient, and is far more than sockets hold.
fn large_reply() -> String {
    let patient = json!({ "system": "https://fhir.nhs.uk/Id/nhs-number", "value": EXEMPT_PATIENT });
    json!({ "resourceType": "Parameters", "identifier": patient, "padding": "x".repeat(12 << 20) })
        .to_string()
}

/// An upstream that sends `first` at once, and then whatever the test tells it to.
fn halting(first: &'static str) -> (RawServer, mpsc::Sender<String>) {
    let (go_on, told) = mpsc::channel::<String>();
    let told = Mutex::new(told);
    let server = RawServer::start(move |_, stream| {
        stream.write_all(first.as_bytes()).unwrap();
        drop(stream.write_all(told.lock().unwrap().recv().unwrap_or_default().as_bytes()));
        false
    });
    (server, go_on)
}

#[test]
fn a_release_runs_to_its_outcome_after_its_caller_resets_and_through_sigterm() {
    let ((upstream, go_on), rig) = (halting(""), Rig::new());
    let mut gateway = rig.upstream("eps", &upstream.url).start();
    let connection = gateway.begin(&release(&rig));
    until("EPS has the release", || upstream.heads().len() == 1);
    connection.reset();
    gateway.process.signal("TERM");
    gateway.process.line_with("stopping");
    // Longer than a stop takes when there is nothing to wait for.
    std::thread::sleep(Duration::from_millis(2500));
    let reply = large_reply();
    go_on.send(format!("HTTP/1.1 200 OK\r\ncontent-length: {}\r\n\r\n{reply}", reply.len())).unwrap();
    assert_eq!(gateway.process.wait(), Some(0));
    let detail = "the caller had gone before the reply came";
    has(&rig.search("")[0], json!({ "status": 200, "patients": [EXEMPT_PATIENT], "detail": detail }));
    rig.verify().ends(0);
}

#[test]
fn a_stop_that_may_not_wait_leaves_the_outcome_unknown() {
    let ((upstream, _never), rig) = (halting(""), Rig::new());
    let gateway = rig.upstream("eps", &upstream.url).set("[server]", "shutdown_seconds = 0").start();
    let _waiting = gateway.begin(&release(&rig));
    until("EPS has the release", || upstream.heads().len() == 1);
    assert!(!gateway.stop().contains("panicked"));
    has(&rig.search("")[0], json!({ "decision": "permit", "status": null }));
    rig.verify().ends(0);
}

#[test]
fn a_hung_upstream_opens_its_breaker_though_every_caller_gives_up_first() {
    let ((upstream, _never), rig) = (halting(""), Rig::new());
    rig.upstream("rtec", &upstream.url).set("[upstreams.rtec]", "timeout_seconds = 2\nbreaker_failures = 2");
    let (gateway, request) = (rig.start(), check(&rig.spine(&Person::pharmacist())));
    let callers = [(); 2].map(|()| gateway.begin(&request));
    until("the upstream has both", || upstream.heads().len() == 2);
    callers.each(Connection::reset);
    until("both time out", || gateway.metric("upstream_calls_total", "timeout") == 2.0);
    assert_eq!(gateway.metric("upstream_breaker_open", "rtec"), 1.0);
    has(&rig.last_call(), json!({ "status": 504, "reason": "upstream-timeout" }));
}

#[test]
fn an_upstream_that_breaks_off_every_reply_opens_its_breaker() {
    let upstream = RawServer::start(|_, stream| {
        stream.write_all(b"HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\ncut").is_err()
    });
    let rig = Rig::new();
    let gateway = rig.upstream("rtec", &upstream.url).set("[upstreams.rtec]", "breaker_failures = 2").start();
    (0..2).each(|_| {
        gateway.send(check(&rig.spine(&Person::pharmacist()))).refused(502, "upstream-unreachable")
    });
    assert_eq!(gateway.metric("upstream_breaker_open", "rtec"), 1.0);
}

#[test]
fn a_release_whose_caller_goes_before_it_is_recorded_is_not_sent() {
    let (rig, spine) = (Rig::new(), Person::pharmacist().spine_reply(now()));
    let (broker, go_on) = halting("");
    let gateway = rig.replace("gateway.toml", &format!("{}/saml", rig.sandbox.url()), &broker.url).start();
    let connection = gateway.begin(&release(&rig));
    until("Spine is asked", || broker.heads().len() == 1);
    connection.reset();
    until("the call is dropped", || gateway.metric("calls_in_progress", "") == 0.0);
    go_on.send(format!("HTTP/1.1 200 OK\r\ncontent-length: {}\r\n\r\n{spine}", spine.len())).unwrap();
    gateway.stop();
    assert!(rig.sandbox.upstream_calls().is_empty());
}

#[test]
fn a_release_is_refused_unsent_while_stalled_replies_hold_the_memory_and_then_gets_its_whole_reply() {
    let (rig, reply) = (Rig::new(), large_reply());
    let answer = Answer::new(200, "application/fhir+json", reply.clone());
    rig.sandbox.script(RELEASE, move |_| Some(answer.clone()));
    rig.set("[limits]", "buffered_bytes = 6_000_000\nreply_bytes = 1_000_000\nbody_seconds = 1");
    let gateway = rig.set("[upstreams.eps]", "timeout_seconds = 5").start();

    let mut stalled = gateway.begin(&release(&rig));
    stalled.receive_head().unwrap().is(200);
    gateway.send(release(&rig)).refused(503, "overloaded");
    assert_eq!(rig.sandbox.upstream_calls().len(), 1);

    let served = eventually("the stalled caller is cut off", || {
        Some(gateway.send(release(&rig))).filter(|response| response.status != 503)
    });
    assert!(served.is(200).body == reply.as_bytes());
    assert_eq!(rig.sandbox.upstream_calls().len(), 2);
    stalled.rest().expect_err("the connection is reset");
    gateway.stop();
    let calls = rig.search(&format!("--patient {EXEMPT_PATIENT}"));
    has(&calls[0], json!({ "status": 200, "reason": "request-timeout" }));
    has(&calls[1], json!({ "status": 200, "reason": null, "detail": null }));
}

#[test]
fn a_release_whose_caller_leaves_half_way_is_recorded_as_that_also_in_closed_segments() {
    let (rig, reply) = (Rig::new(), large_reply());
    rig.sandbox.script(RELEASE, move |_| Some(Answer::new(200, "application/fhir+json", reply.clone())));
    let gateway = rig.set("[audit]", "segment_bytes = 100_000").start();
    let others = |count| (0..count).each(|_| gateway.send(check(&rig.spine(&Person::student()))).is(200));
    let mut leaving = gateway.begin(&release(&rig));
    leaving.receive_head().unwrap().is(200);
    others(50);
    leaving.reset();
    others(100);
    until("a segment is compressed", || !rig.segments(".idx").is_empty());
    let expected = json!({ "status": 200, "detail": "the caller left, so the reply was cut short" });
    has(&rig.search(&format!("--patient {EXEMPT_PATIENT} --route release"))[0], expected.clone());
    has(&rig.search(&format!("--user {}", Person::pharmacist().id))[0], expected);
    gateway.stop();
    rig.verify().ends(0);
}

#[test]
fn a_caller_who_stops_reading_a_stream_loses_its_place_and_one_who_reads_slowly_does_not() {
    let rig = Rig::new();
    rig.sandbox.script("/fhir", |_| Some(Answer::new(200, "application/fhir+json", vec![b' '; 12 << 20])));
    with_fhir_routes(&rig).set("[upstreams.eps]", "timeout_seconds = 2\nconcurrent_calls = 1");
    let gateway = rig.set("[limits]", "body_seconds = 1").start();
    let read = Request::get("/fhir/Patient/1").signed_in(&rig.spine(&Person::pharmacist()));

    let mut stalled = gateway.begin(&read);
    stalled.receive_head().unwrap().is(200);
    has(&rig.last_call(), json!({ "status": 200, "reason": "request-timeout" }));

    let mut slow = gateway.begin(&read);
    slow.receive_head().unwrap().is(200);
    for _ in 0..24 {
        std::thread::sleep(Duration::from_millis(150));
        std::io::Read::read_exact(&mut slow.0, &mut vec![0; 512 << 10]).unwrap();
    }
    has(&rig.last_call(), json!({ "status": 200, "reason": null, "detail": null }));
}

#[test]
fn a_stream_that_is_cut_short_is_recorded_as_that() {
    let ((upstream, go_on), rig) = (halting(CHUNKED), Rig::new());
    let gateway = rig.upstream("rtec", &upstream.url).set("[upstreams.rtec]", "timeout_seconds = 2").start();
    let begin = || {
        let mut connection = gateway.begin(&check(&rig.spine(&Person::pharmacist())));
        connection.receive_head().unwrap().is(200);
        connection
    };
    for (rest, reason) in [
        (Some("0\r\n\r\n"), None),
        (Some("9\r\ncut"), Some("upstream-unreachable")),
        (None, Some("upstream-timeout")),
    ] {
        let _connection = begin();
        rest.each(|rest| go_on.send(rest.to_owned()));
        let call = rig.last_call();
        has(&call, json!({ "status": 200, "reason": reason }));
        assert_eq!(call["detail"].to_string().contains("cut short"), reason.is_some());
    }
    begin().reset();
    has(&rig.last_call(), json!({ "status": 200, "detail": "the caller left, so the reply was cut short" }));
    assert_eq!(["unreachable", "timeout"].map(|end| gateway.metric("upstream_calls_total", end)), [1.0, 1.0]);
}

#[test]
fn an_http_1_0_caller_gets_no_chunks_and_can_tell_a_cut_reply_from_a_whole_one() {
    let ((upstream, go_on), rig) = (halting(CHUNKED), Rig::new());
    let gateway = rig.upstream("rtec", &upstream.url).start();
    let request = check(&rig.spine(&Person::pharmacist())).header("Connection", "keep-alive").bytes();
    let request = String::from_utf8(request).unwrap().replacen("HTTP/1.1", "HTTP/1.0", 1);
    for (rest, expected) in [("4\r\nlast\r\n0\r\n\r\n", Some("firstlast")), ("9\r\ncut", None)] {
        let mut connection = gateway.connect();
        let head = connection.write(request.as_bytes()).receive_head().unwrap().is(200);
        assert_eq!([head.header("transfer-encoding"), head.header("connection")], [None, None]);
        go_on.send(rest.to_owned()).unwrap();
        assert_eq!(connection.rest().ok(), expected.map(Vec::from));
    }
}

#[test]
fn the_portal_keeps_an_idle_connection_for_longer_than_an_ingress_does() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let mut connection = Connection::to(gateway.portal_address.as_ref().unwrap()).unwrap();
    connection.send(&Request::get("/")).unwrap().is(200);
    std::thread::sleep(Duration::from_secs(7));
    connection.send(&Request::get("/")).unwrap().is(200);
}
