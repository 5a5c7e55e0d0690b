//! Metrics, health, logs and stopping.

use std::process::Command;
use std::time::Duration;

use crate::rig::*;

#[test]
fn metrics_count_calls_by_route_decision_and_reason() {
    let rig = Rig::new();
    let gateway = rig.start();
    ["/healthz", "/readyz"].each(|path| gateway.admin(path).is(200));
    for person in [Person::pharmacist(), Person::student(), Person::with_nothing_added()] {
        gateway.send(check(&rig.spine(&person)));
    }
    gateway.send(Request::get("/made-up"));
    assert_eq!(
        gateway.metric("calls_total", r#"decision="permit",reason="none",route="exemption-check""#),
        2.0
    );
    assert_eq!(
        gateway.metric("calls_total", r#"decision="deny",reason="missing-activity",route="exemption-check""#),
        1.0
    );
    assert_eq!(gateway.metric("calls_total", r#"reason="no-route",route="none""#), 1.0);
    assert_eq!(
        ["check", "audit", "upstream"]
            .map(|stage| gateway.metric(&format!("{stage}_duration_seconds_count"), "")),
        [4.0, 4.0, 2.0]
    );
    assert_eq!(gateway.metric("policy_info", rig.search("")[0]["policy_version"].as_str().unwrap()), 1.0);
    let text = gateway.admin("/metrics").text();
    assert!(
        text.lines().all(|line| line.starts_with('#') || line.starts_with("nrd_gateway_"))
            && !text.contains("made-up")
    );
}

#[test]
fn metrics_pass_promtool() {
    let Some(_) = python() else { return };
    let rig = Rig::new();
    rig.write("metrics.txt", rig.start().admin("/metrics").body);
    run_command(
        Command::new("sh").current_dir(rig.path("")).args(["-c", "promtool check metrics < metrics.txt"]),
    )
    .ends(0);
}

#[test]
fn no_credential_is_kept_and_patients_are_only_in_the_trail() {
    let rig = Rig::new();
    let gateway = rig.set("[server]", "log_level = 'trace'").start();
    let mut credentials = rig.every_credential(&Person::pharmacist()).to_vec();
    credentials.extend(rig.every_credential(&Person::with_nothing_added()));
    let mut seen: String =
        credentials.iter().map(|credential| gateway.send(check(credential)).text()).collect();
    credentials.push(rig.spine(&Person::student()));
    rig.sandbox.script("/", |_| Some(Answer::empty(500)));
    seen += &gateway.send(check(&credentials[8])).refused(503, "identity-source-unavailable").text();
    for target in [
        format!("/Patient/{EXEMPT_PATIENT}"),
        format!("/a/../{EXEMPT_PATIENT}"),
        format!("/a;{0}?a=1&token={0}", credentials[2][0].1.replace("Bearer ", "")),
        format!("{EXEMPTION}?access_token={}", credentials[1][0].1.replace("Bearer ", "")),
    ] {
        seen += &gateway.send(Request::get(&target).signed_in(&credentials[0])).text();
    }
    seen += &gateway
        .send(check(&credentials[0]).body("application/json", format!("{{\"nhsNumber\": {EXEMPT_PATIENT}x")))
        .text();
    seen += &gateway.admin("/metrics").text();
    let log = gateway.stop();
    log.lines().for_each(|line| assert!(serde_json::from_str::<Value>(line).unwrap()["level"].is_string()));
    seen += &log;
    assert!(!seen.contains(EXEMPT_PATIENT));

    let trail = std::fs::read_to_string(&rig.segments(".jsonl")[0]).unwrap();
    assert!(trail.contains(EXEMPT_PATIENT));
    let everything = format!("{seen}{trail}{:?}", rig.sandbox.upstream_calls());
    for (_, value) in credentials.concat() {
        let secret: String =
            value.chars().rev().skip(12).take(20).collect::<Vec<_>>().into_iter().rev().collect();
        assert!(
            !everything.contains(&secret) || value.starts_with("SAML") && !everything.contains(&value),
            "{value}"
        );
    }
}

#[test]
fn sigterm_finishes_the_calls_under_way() {
    let rig = Rig::new();
    rig.sandbox.script(EXEMPTION, |_| Some(Answer::empty(200).after(Duration::from_secs(2))));
    let mut gateway = rig.set("[server]", "shutdown_seconds = 600").start();
    // An idle connection must not hold up the stop.
    let mut idle = gateway.connect();
    idle.send(&Request::get("/")).unwrap();
    std::thread::scope(|scope| {
        let calls =
            scope.spawn(|| at_once(8, |_| gateway.send(check(&rig.spine(&Person::pharmacist()))).is(200)));
        until("the calls are at the upstream", || rig.sandbox.upstream_calls().len() == 8);
        gateway.process.signal("TERM");
        until("it is not ready", || {
            Connection::to(&gateway.admin_address)
                .and_then(|mut admin| admin.send(&Request::get("/readyz")))
                .map_or(true, |ready| ready.status == 503)
        });
        calls.join().unwrap();
    });
    assert_eq!(gateway.process.wait(), Some(0));
    assert_eq!(rig.search("--decision permit").iter().filter(|call| call["status"] == 200).count(), 8);
    let report = rig.run("audit verify --config gateway.toml --json").ends(0).json();
    assert_eq!(report["signed_through"], report["last_seq"]);
}
