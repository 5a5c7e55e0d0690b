//! Traces, Prometheus, certificates that change, and what is in `deploy/`.

use std::process::Command;

use crate::onboarding::{curl_check, over_tls, shell};
use crate::rig::*;

const TRACE: &str = "4bf92f3577b34da6a3ce929d0e0e4736";
const PARENT: &str = "00f067aa0ba902b7";

#[test]
fn an_otlp_receiver_sees_each_stage_joined_to_the_callers_trace() {
    let Some(mut python) = python() else { return };
    let (rig, mut collector) = (Rig::new(), Process::start(python.arg(interop("collector.py"))));
    let gateway = rig
        .append(
            "gateway.toml",
            &format!(
                "\n[telemetry]\notlp_endpoint = \"{}\"\nsample_ratio = 0.0\n",
                collector.line_with("http://")
            ),
        )
        .start();
    let (pharmacist, unsampled) =
        (rig.spine(&Person::pharmacist()), format!("00-{}-{PARENT}-00", "1".repeat(32)));
    gateway.send(check(&pharmacist)).is(200);
    gateway.send(check(&pharmacist).header("traceparent", &unsampled)).is(200);
    gateway
        .send(
            check(&pharmacist)
                .header("traceparent", &format!("00-{TRACE}-{PARENT}-01"))
                .header("tracestate", "till=2"),
        )
        .is(200);
    gateway.stop();
    collector.line_with("\"name\": \"call\"");

    let printed = collector.printed();
    let spans: Vec<Value> = printed.lines().filter_map(|line| serde_json::from_str(line).ok()).collect();
    let names: Vec<&str> = spans.iter().map(|span| span["name"].as_str().unwrap()).collect();
    assert_eq!(names, ["authenticate", "decide", "record", "forward", "call"]);
    let (call, stages) = spans.split_last().unwrap();
    has(call, json!({ "trace": TRACE, "parent": PARENT }));
    stages.iter().each(|stage| has(stage, json!({ "trace": TRACE, "parent": call["id"] })));
    let sent = rig.sandbox.upstream_calls().pop().unwrap();
    let forward = format!("00-{TRACE}-{}-01", stages.last().unwrap()["id"].as_str().unwrap());
    assert_eq!(
        (sent.header("traceparent"), sent.header("tracestate")),
        (Some(forward.as_str()), Some("till=2"))
    );
    let ticket = pharmacist[0].1.trim_start_matches("Spine ");
    assert!(
        printed.contains("exemption-check")
            && ![EXEMPT_PATIENT, ticket, &Person::pharmacist().id]
                .iter()
                .any(|secret| printed.contains(secret))
    );
}

#[test]
fn a_collector_that_never_answers_holds_up_no_call() {
    let (rig, (release, held)) = (Rig::new(), std::sync::mpsc::channel::<()>());
    let held = std::sync::Mutex::new(held);
    let collector = RawServer::start(move |_, _| held.lock().unwrap().recv().is_ok());
    let gateway = Gateway::start(rig.serve().env("OTEL_EXPORTER_OTLP_ENDPOINT", &collector.url));
    let (call, mut connection) = (check(&rig.spine(&Person::pharmacist())), gateway.connect());
    // More spans than its queue holds.
    (0..800).each(|_| connection.send(&call).unwrap().is(200));
    until("spans were sent", || {
        collector.heads().first().is_some_and(|head| head.starts_with("POST /v1/traces "))
    });
    drop(connection);
    gateway.stop();
    drop(release);
}

#[test]
fn prometheus_finds_every_series_and_runs_every_query_from_the_start() {
    let Some(mut python) = python() else { return };
    let rig = Rig::new();
    let gateway = rig.start();
    run_command(python.arg(interop("dashboard.py")).arg(&gateway.admin_address)).ends(0);
    run_command(Command::new("promtool").current_dir(repository().join("deploy/prometheus")).args([
        "test",
        "rules",
        "alerts_test.yml",
    ]))
    .ends(0);
}

#[test]
fn the_manifests_are_valid_and_their_configuration_has_no_unknown_key() {
    let Some(venv) = folder_from("NRD_GATEWAY_VENV") else { return };
    let manifests: Vec<_> = repository()
        .join("deploy/kubernetes")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    run_command(Command::new(venv.join("bin/kubernetes-validate")).arg("--strict").args(&manifests)).ends(0);
    let (rig, all) =
        (Rig::new(), manifests.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect::<String>());
    let block = all
        .split_once("gateway.toml: |\n")
        .unwrap()
        .1
        .lines()
        .take_while(|line| line.is_empty() || line.starts_with("    "));
    rig.write("gateway.toml", block.collect::<Vec<_>>().join("\n"));
    // All that it may lack here are the secrets that a cluster mounts.
    let report = rig.run("check --config gateway.toml --json").ends(1).json();
    report["problems"]
        .as_array()
        .unwrap()
        .iter()
        .each(|problem| assert!(problem["message"].as_str().unwrap().contains("No such file"), "{problem}"));
}

#[test]
fn a_new_certificate_is_taken_up_without_a_restart_and_a_bad_one_is_not() {
    let Some(_) = python() else { return };
    let rig = Rig::new();
    let ((mut gateway, url), next) = (over_tls(&rig), Authority::new("next"));
    let expiry = |gateway: &Gateway| gateway.metric("certificate_expiry_timestamp_seconds", "use=\"server\"");
    assert!(expiry(&gateway).is_finite() && expiry(&gateway) > now().seconds() as f64);
    next.issue_to(&rig, "next");
    shell(&rig, "cp next.pem server.pem").ends(0);
    gateway.process.line_with("not the certificate's");
    curl_check(&rig, &url, "").ends(0).saying("unknown-system");
    shell(&rig, "cp next.key server.key").ends(0);
    gateway.process.line_with("TLS certificate reloaded");
    curl_check(&rig, &url, "").ends(60);
    rig.write("ca.pem", next.pem());
    curl_check(&rig, &url, "").ends(0).saying("unknown-system");
}

#[test]
fn the_manual_has_every_command() {
    let rig = Rig::new();
    rig.run("manual .").ends(0);
    for file in [
        "man/nrd-gateway.1",
        "completions/nrd-gateway.bash",
        "completions/_nrd-gateway",
        "completions/nrd-gateway.fish",
    ] {
        assert!(
            ["serve", "backup", "connect"].iter().all(|command| rig.read(file).contains(command)),
            "{file}"
        );
    }
}
