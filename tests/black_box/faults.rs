//! Crashes, failing disks, failing services and abusive callers. All on loopback, and all bounded.

use std::collections::HashSet;
use std::io::{Read, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use crate::rig::*;

pub const OK: &[u8] = b"HTTP/1.1 200 OK\r\ncontent-length: 0\r\n\r\n";

#[test]
fn after_fifty_kills_under_load_every_call_that_the_upstream_saw_is_in_the_trail() {
    let (rig, upstream) = (Rig::new(), RawServer::start(|_, stream| stream.write_all(OK).is_ok()));
    rig.upstream("rtec", &upstream.url).set("[audit]", "segment_bytes = 200000").replace(
        "gateway.toml",
        "workers = 1",
        "workers = 2",
    );
    let (request, mut random) = (check(&rig.spine(&Person::pharmacist())), fastrand::Rng::with_seed(9));
    for _ in 0..50 {
        let mut gateway = rig.start();
        let (connections, enough) =
            ([(); 8].map(|()| gateway.connect()), upstream.heads().len() + random.usize(1..120));
        std::thread::scope(|scope| {
            for mut connection in connections {
                let request = &request;
                scope.spawn(move || (0..5000).all(|_| connection.send(request).is_ok()));
            }
            until("there is load", || upstream.heads().len() >= enough);
            gateway.process.kill();
        });
    }
    rig.verify().ends(0);
    let recorded: HashSet<String> =
        rig.search("").iter().map(|call| call["request_id"].as_str().unwrap().to_owned()).collect();
    for head in upstream.heads() {
        assert!(
            recorded.contains(head.lines().find_map(|line| line.strip_prefix("x-request-id: ")).unwrap()),
            "{head}"
        );
    }
}

pub fn on_a_faulty_disk(rig: &Rig) -> Gateway {
    rig.compile_shim("disk_faults");
    Gateway::start(rig.serve().env("LD_PRELOAD", rig.path("disk_faults.so")).env("DISK_FAULTS", rig.path("")))
}

fn mend(rig: &Rig, fault: &str) {
    std::fs::remove_file(rig.path(fault)).unwrap();
}

#[test]
fn no_call_is_forwarded_before_its_sync_returns() {
    let rig = Rig::new();
    let gateway = on_a_faulty_disk(rig.set("[audit]", "timeout_seconds = 60"));
    rig.write("hold", "");
    std::thread::scope(|scope| {
        let call = scope.spawn(|| gateway.send(check(&rig.spine(&Person::pharmacist()))));
        until("the record is written and its sync is held", || {
            rig.path("holding").exists() && rig.records("call").len() == 1
        });
        std::thread::sleep(Duration::from_millis(500));
        assert!(rig.sandbox.upstream_calls().is_empty() && !call.is_finished());
        mend(&rig, "hold");
        call.join().unwrap().is(200);
    });
}

#[test]
fn a_full_failing_or_hung_disk_stops_calls_until_it_recovers() {
    let rig = Rig::new();
    let gateway = on_a_faulty_disk(rig.set("[audit]", "timeout_seconds = 3"));
    let (request, mut forwarded) = (check(&rig.spine(&Person::pharmacist())), 0);
    for fault in ["full", "sync-fails", "hold"] {
        rig.write(fault, "");
        [request.clone(), request.clone(), check(&Vec::new())]
            .each(|request| gateway.send(request).refused(503, "audit-unavailable"));
        assert_eq!(
            (
                gateway.admin("/readyz").status,
                gateway.admin("/healthz").status,
                gateway.metric("audit_writable", "")
            ),
            (503, 200, 0.0)
        );
        assert_eq!(rig.sandbox.upstream_calls().len(), forwarded);
        mend(&rig, fault);
        until("it is ready again", || gateway.admin("/readyz").status == 200);
        gateway.send(request.clone()).is(200);
        forwarded += 1;
    }
    gateway.stop();
    rig.verify().ends(0);
    assert_eq!(
        rig.records("recovered")
            .iter()
            .map(|record| record["calls_refused"].as_u64().unwrap())
            .collect::<Vec<_>>(),
        [3, 3, 3]
    );
}

#[test]
fn a_releases_reply_is_withheld_if_its_patients_cannot_be_recorded() {
    let (rig, me) = (Rig::new(), Person::pharmacist());
    let (gateway, fault) = (on_a_faulty_disk(&rig), rig.path("full"));
    rig.sandbox.script(RELEASE, move |_| std::fs::write(&fault, "").map(|()| None).unwrap());
    gateway
        .send(Request::post(RELEASE, &eps_release(&me, "FML84")).signed_in(&rig.spine(&me)))
        .refused(503, "audit-unavailable");
    mend(&rig, "full");
    has(
        &rig.last_call(),
        json!({ "patients": [EXEMPT_PATIENT, "9990000026"], "reason": "audit-unavailable" }),
    );
}

/// A service that hangs or hangs up while `broken` is set.
fn breakable(hangs: bool, reply: Vec<u8>) -> (RawServer, Arc<AtomicBool>) {
    let broken = Arc::new(AtomicBool::new(false));
    let is_broken = broken.clone();
    let server = RawServer::start(move |_, stream| match (is_broken.load(Ordering::Relaxed), hangs) {
        (false, _) => stream.write_all(&reply).is_ok(),
        (true, true) => stream.read(&mut [0]).is_err(),
        (true, false) => false,
    });
    (server, broken)
}

#[test]
fn a_failing_upstream_fails_fast_recovers_and_never_gets_a_post_twice() {
    for (hangs, status, reason) in [(true, 504, "upstream-timeout"), (false, 502, "upstream-unreachable")] {
        let ((upstream, broken), rig, me) = (breakable(hangs, OK.into()), Rig::new(), Person::pharmacist());
        rig.upstream("rtec", &upstream.url)
            .set("[upstreams.rtec]", "timeout_seconds = 1\nbreaker_failures = 2\nbreaker_seconds = 3");
        let (gateway, credential) = (rig.start(), rig.spine(&me));
        gateway.send(check(&credential)).is(200);
        broken.store(true, Ordering::Relaxed);
        [(); 2].each(|()| gateway.send(check(&credential)).refused(status, reason));
        gateway.send(check(&credential)).refused(502, "upstream-unreachable").saying("was not sent");
        assert_eq!((upstream.heads().len(), gateway.metric("upstream_breaker_open", "rtec")), (3, 1.0));
        has(
            &rig.last_call(),
            json!({ "decision": "permit", "status": 502, "reason": "upstream-unreachable" }),
        );
        gateway.send(Request::post(CLAIM, &eps_claim(&me, "FML84")).signed_in(&credential)).is(200);
        broken.store(false, Ordering::Relaxed);
        until("it recovers", || gateway.send(check(&credential)).status == 200);
        gateway.send(check(&credential)).is(200);
    }
}

#[test]
fn services_that_are_not_there_give_502_and_503() {
    let rig = Rig::new();
    // Bound and never listening, so that connections are refused and nothing else can take the port.
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    let dead = format!("http://{}", socket.local_addr().unwrap());
    let gateway = rig
        .upstream("rtec", &dead)
        .replace("gateway.toml", &format!("{}/saml", rig.sandbox.url()), &dead)
        .start();
    gateway.send(check(&rig.jwt(&Person::pharmacist()))).refused(502, "upstream-unreachable");
    gateway.send(check(&rig.spine(&Person::pharmacist()))).refused(503, "identity-source-unavailable");
}

#[test]
fn while_spine_fails_cached_users_are_served_and_others_are_told_quickly() {
    for hangs in [true, false] {
        let xml = Person::pharmacist().spine_reply(now());
        let ((broker, broken), rig) = (
            breakable(hangs, format!("HTTP/1.1 200 OK\r\ncontent-length: {}\r\n\r\n{xml}", xml.len()).into()),
            Rig::new(),
        );
        rig.replace("gateway.toml", &format!("{}/saml", rig.sandbox.url()), &broker.url)
            .set("[identity]", "timeout_seconds = 1");
        let gateway = rig.set("[identity.spine]", "breaker_failures = 2\nbreaker_seconds = 3").start();
        let (cached, newcomer) =
            (rig.spine(&Person::pharmacist()), || gateway.send(check(&rig.spine(&Person::pharmacist()))));
        gateway.send(check(&cached)).is(200);
        broken.store(true, Ordering::Relaxed);
        [(); 2].each(|()| newcomer().refused(503, "identity-source-unavailable"));
        newcomer().refused(503, "identity-source-unavailable").saying("stopped answering");
        [cached, rig.jwt(&Person::student())].each(|credential| gateway.send(check(&credential)).is(200));
        broken.store(false, Ordering::Relaxed);
        until("it recovers", || newcomer().status == 200);
    }
}

#[test]
fn oversized_bodies_and_bombs_are_refused_under_a_memory_cap() {
    let rig = Rig::new();
    let gateway = rig.set("[limits]", "buffered_bytes = 20_000_000").start();
    let request = check(&rig.spine(&Person::pharmacist()));
    gateway.send(request.clone().header("Content-Length", "9999999999")).refused(413, "too-large");
    let bomb = request
        .clone()
        .body("application/json", crate::eps::gzip(&vec![b' '; 8 << 20]).repeat(60))
        .header("Content-Encoding", "gzip");
    let dense = request.clone().body("application/json", format!("[{}0]", "[],".repeat(1_500_000)));
    let chunked = request
        .clone()
        .body("application/json", format!("600000\r\n{}\r\n0\r\n\r\n", " ".repeat(6 << 20)))
        .header("Transfer-Encoding", "chunked");
    [bomb, dense, chunked.clone()].each(|request| gateway.send(request).refused(413, "too-large"));
    let statuses = at_once(40, |_| gateway.connect().send(&chunked).map_or(503, |response| response.status));
    assert!(statuses.iter().all(|status| [413, 503].contains(status)), "{statuses:?}");
    gateway.send(request).is(200);
    assert!(gateway.peak_megabytes() < 200, "{} MB", gateway.peak_megabytes());
}

#[test]
fn slow_callers_are_cut_off_and_hold_up_nobody() {
    let rig = Rig::new();
    let gateway = rig.set("[limits]", "body_seconds = 1").start();
    let request = check(&rig.spine(&Person::pharmacist()));
    let bytes = request.bytes();
    let [mut in_body, mut in_head, mut in_second_head] = [(); 3].map(|()| gateway.connect());
    in_second_head.send(&request).unwrap().is(200);
    for (connection, length) in
        [(&mut in_body, bytes.len() - 5), (&mut in_head, 20), (&mut in_second_head, 20)]
    {
        connection.0.get_mut().write_all(&bytes[..length]).unwrap();
    }
    gateway.send(request).is(200);
    in_body.receive(false).unwrap().refused(408, "request-timeout");
    for mut connection in [in_head, in_second_head] {
        connection.0.read_to_end(&mut Vec::new()).expect("the gateway closes the connection");
    }
}

#[test]
fn past_its_capacity_it_sheds_load_and_one_slow_upstream_leaves_room_for_others() {
    let (rig, me) = (Rig::new(), Person::pharmacist());
    let (upstream, broken) = breakable(true, OK.into());
    broken.store(true, Ordering::Relaxed);
    rig.upstream("rtec", &upstream.url).set("[upstreams.rtec]", "timeout_seconds = 60");
    let (gateway, credential) =
        (rig.set("[limits]", "concurrent_calls = 4\nbody_seconds = 60").start(), rig.spine(&me));
    let hold = |bytes: &[u8]| {
        Some(gateway.connect())
            .map(|mut connection| (connection.0.get_mut().write_all(bytes).unwrap(), connection))
    };
    let _at_upstream = [(); 2].map(|()| hold(&check(&credential).bytes()));
    until("the upstream has its share", || upstream.heads().len() == 2);
    gateway.send(check(&credential)).refused(503, "overloaded");
    let claim = Request::post(CLAIM, &eps_claim(&me, "FML84")).signed_in(&credential);
    gateway.send(claim.clone()).is(200);
    let _sending = [(); 2].map(|()| hold(claim.bytes().split_last().unwrap().1));
    until("every place is taken", || gateway.metric("calls_in_progress", "") == 4.0);
    assert_eq!(gateway.send(claim).refused(503, "overloaded").header("retry-after"), Some("1"));
}

#[test]
fn rate_limits_by_user_and_by_pharmacy_give_429() {
    for (limit, limited, other) in [
        ("per_user_per_second", Person::pharmacist(), Person::student()),
        ("per_organisation_per_second", Person::student(), Person::new(5, "Test User", "R8003", "FQ123", "")),
    ] {
        let rig = Rig::new();
        let (gateway, pharmacist, limited) = (
            rig.set("[limits]", &format!("{limit} = 1")).start(),
            rig.spine(&Person::pharmacist()),
            rig.jwt(&limited),
        );
        let response = eventually("the limit bites", || {
            Some((gateway.send(check(&pharmacist)), gateway.send(check(&limited))).1)
                .filter(|response| response.status != 200)
        });
        assert_eq!(
            response.refused(429, "rate-limited").saying("TOO_MANY_REQUESTS").header("retry-after"),
            Some("1")
        );
        gateway.send(check(&rig.spine(&other))).is(200);
        until("it eases", || gateway.send(check(&limited)).status == 200);
    }
}
