//! The README's way from `init` to a first call.

use std::os::unix::fs::PermissionsExt;

use regex::Regex;

use crate::onboarding::shell;
use crate::rig::*;

const CHECK: &str = "check --config own/gateway.toml";

/// Starts `sandbox`, and fills in the configuration from what it prints. Gives its call to try.
fn fill_in_from_sandbox(rig: &Rig) -> (Process, String) {
    let arguments = ["sandbox", "--port", "0", "--key-set", "own/application.jwks.json"];
    let mut sandbox = Process::start(binary().current_dir(rig.path("")).args(arguments));
    let (call, mut text) = (sandbox.line_with("curl"), rig.read("own/gateway.toml"));
    for value in Regex::new(r"(?m)^\[\S+ +(\w+) = (.+)$").unwrap().captures_iter(&sandbox.printed()) {
        let blank = Regex::new(&format!(r#"(?m)^{} = \[?"FILL IN.*$"#, &value[1])).unwrap();
        text = blank.replace(&text, format!("{} = {}", &value[1], &value[2])).into_owned();
    }
    rig.write(
        "own/gateway.toml",
        Regex::new(r#"listen = ".*""#).unwrap().replace_all(&text, "listen = '127.0.0.1:0'").as_bytes(),
    );
    rig.write("own/application.secret", between(&sandbox.printed(), "application.secret", "\n"));
    (sandbox, call)
}

#[test]
fn init_needs_only_the_values_that_check_lists_and_then_serves_a_call() {
    let rig = Rig::new();
    rig.run("init own").ends(0).saying(CHECK);
    ["own/application.key", "own/application.secret"]
        .each(|name| assert_eq!(rig.path(name).metadata().unwrap().permissions().mode() & 0o777, 0o600));
    let listed = rig
        .run(CHECK)
        .ends(1)
        .saying("`system.asid`: fill in the dispensing system's")
        .saying("application.secret");
    assert_eq!(listed.stdout.lines().count(), 8);
    rig.run("serve --config own/gateway.toml").ends(2).saying("fill in");

    let (_sandbox, call) = fill_in_from_sandbox(&rig);
    assert_eq!(rig.run(CHECK).ends(0).stdout.lines().count(), 1);
    rig.run("doctor --config own/gateway.toml").ends(0).saying("credentials");
    let gateway =
        Gateway::start(binary().current_dir(rig.path("")).args(["serve", "--config", "own/gateway.toml"]));
    if python().is_some() {
        shell(
            &rig,
            &format!("{} --noproxy '*'", call.trim().replace("http://127.0.0.1:8080", &gateway.url())),
        )
        .saying("200 OK");
    }
    let filled = rig.read("own/gateway.toml");
    rig.run("init own").ends(2).saying("already exists");
    assert_eq!(rig.read("own/gateway.toml"), filled);
}

#[test]
fn for_many_systems_it_also_asks_for_an_address_and_a_certificate() {
    let rig = Rig::new();
    rig.run("init own --many").ends(0);
    let _sandbox = fill_in_from_sandbox(&rig);
    assert_eq!(rig.run(CHECK).ends(1).saying("server.tls.certificate").stdout.lines().count(), 3);
    Authority::new("Ours").issue_to(&rig, "own/tls");
    for value in ["https://localhost:8443", "tls.pem", "tls.key"] {
        let blank = format!("FILL IN: {}", between(&rig.read("own/gateway.toml"), "\"FILL IN: ", "\""));
        rig.replace("own/gateway.toml", &blank, value);
    }
    rig.run("doctor --config own/gateway.toml").ends(0).saying("`mail.smtp_url`");
    rig.run("systems add supplier Maker --config own/gateway.toml").ends(0);
}
