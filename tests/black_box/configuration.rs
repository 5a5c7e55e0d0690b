//! The configuration file.

use crate::rig::*;

#[test]
fn a_bad_configuration_stops_the_start_with_file_line_and_cause() {
    for (old, new, cause) in [
        ("workers = 1", "wokers = 1", "unknown key; did you mean `workers`?"),
        ("workers = 1", "workers = 'one'", "invalid type"),
        ("workers = 1", "workers = '1'", "expected a whole number"),
        ("audiences = [\"dispensing-system\"]", "audiences = 'one'", "square brackets"),
        ("data_dir = \"data\"", "data_dir = “data”", "curly quotes"),
        ("data_dir = \"data\"", "data_dir = '‘data’'", "curly quotes"),
        ("data_dir = \"data\"", "data_dir =\u{a0}'data'", "no-break space"),
        ("data_dir = \"data\"", "data_dir = '~/data'", "not expanded"),
        ("data_dir = \"data\"", "data_dir = '%ProgramData%/data'", "not expanded"),
        ("data_dir = \"data\"", r#"data_dir = "C:\Users\gateway""#, "backslash"),
        ("data_dir = \"data\"", r#"data_dir = "var\trail""#, "backslash"),
        ("data_dir = \"data\"", r"data_dir = 'D:\gateway'", "backslash"),
        ("[\"idp.pem\"]", "['C:/certs/idp.pem']", "Windows path"),
        ("workers = 1", "workers = 0", "out of range"),
        ("workers = 1", "workers = = 1", "error"),
        ("listen = \"127.0.0.1:0\"", "listen = '8080'", "not an address"),
        ("listen = \"127.0.0.1:0\"", "listen = '0.0.0.0:0'", "plain HTTP is for loopback"),
        ("asid = \"200000000946\"", "asid = 'abc'", "not an ASID"),
        ("\"FQ123\"", "'F Q'", "not an ODS code"),
        ("\"FQ123\"", "'FFFFF'", "no pharmacy"),
        ("dir = \"policy\"", "dir = 'nowhere'", "nowhere"),
        ("audiences = [\"dispensing-system\"]", "audiences = []", "at least one audience"),
        ("[\"idp.pem\"]", "['absent.pem']", "absent.pem"),
        ("[\"idp.pem\"]", "['gateway.toml']", "no readable PEM certificate"),
        ("[\"idp.pem\"]", "['junk.pem']", "not an X.509 certificate"),
        ("audit = \"rtec\"", "audit = 'soap'", "spine-core"),
        (
            "audit = \"rtec\"",
            "forward_headers = ['Authorization']\naudit = 'rtec'",
            "never goes to an upstream",
        ),
        ("url = \"http://127.0.0.1", "url = \"http://spine.example.test", "allow_plain_http"),
    ] {
        let rig = Rig::new();
        rig.write("junk.pem", "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n");
        let line = rig.read("gateway.toml").lines().position(|line| line.contains(old)).unwrap() + 1;
        rig.replace("gateway.toml", old, new);
        rig.run("check --config gateway.toml")
            .ends(1)
            .saying(&format!("gateway.toml:{line}: "))
            .saying(cause);
        rig.run("serve --config gateway.toml")
            .ends(2)
            .saying(&format!("gateway.toml:{line}: "))
            .saying(cause);
        assert!(!rig.path("data").exists());
    }
    run(&["check", "--config", "absent.toml"]).ends(2).saying("absent.toml");
}

#[test]
fn check_reports_every_fault_and_the_policys_too() {
    let rig = Rig::new();
    has(&rig.run("check --config gateway.toml --json").ends(0).json(), json!({ "ok": true, "problems": [] }));
    rig.replace("policy/routes.toml", "\"rtec\"", "\"rtex\"");
    rig.run("check --config gateway.toml")
        .ends(1)
        .saying("policy/routes.toml:5: ")
        .saying("did you mean `rtec`?");
    rig.replace("gateway.toml", "authn_contexts", "#").replace("gateway.toml", "organisations", "#");
    rig.run("check --config gateway.toml").ends(1).saying("trust_assurance").saying("system.organisations");
}

#[test]
fn check_finds_what_would_only_show_once_calls_came() {
    let rig = Rig::new();
    Authority::new("Ours").issue_to(&rig, "own");
    rig.set(
        "[server]",
        "public_url = 'https://other.test'\ntls = { certificate = 'own.pem', key = 'own.key' }",
    )
    .replace("gateway.toml", "\"dispensing-system\"", "'dispensing-system '")
    .upstream("rtec", &format!("{}{EXEMPTION}", rig.sandbox.url()));
    let check = || rig.run("check --config gateway.toml");
    check().ends(0).saying("not named on").saying("ends with a space").saying("sent twice");
    rig.replace("gateway.toml", "https://other.test", "http://localhost");
    check().ends(0).saying("make it https://");
    rig.replace("gateway.toml", "127.0.0.1:0", "0.0.0.0:8443")
        .append("gateway.toml", "[portal]\nlisten = '127.0.0.1:8443'");
    check().ends(1).saying("`portal.listen`");
}

#[test]
fn check_warns_of_a_short_asid_and_of_a_code_that_is_no_pharmacys() {
    for (from, to, words) in
        [(ASID, "20000000094", "this has 11"), ("\"FQ123\"", "\"TBC\"", "TBC: it looks like")]
    {
        let rig = Rig::new();
        rig.replace("gateway.toml", from, to).run("check --config gateway.toml").ends(0).saying(words);
    }
}

#[test]
fn a_command_that_root_runs_leaves_another_users_trail_alone() {
    let rig = Rig::new();
    rig.start().stop();
    // Only root can give a folder away.
    if std::os::unix::fs::chown(rig.path("data"), Some(65534), None).is_err() {
        return eprintln!("skipped: it needs root");
    }
    let head = rig.read("data/audit-head.json");
    rig.run("systems add supplier Maker --config gateway.toml").ends(0);
    assert_eq!(rig.read("data/audit-head.json"), head);
    let _gateway = rig.start();
    until("the gateway records it", || {
        rig.records("admin").iter().any(|act| act.to_string().contains("Maker"))
    });
}

#[test]
fn check_fails_for_a_data_dir_that_serve_could_not_use() {
    for (dir, in_the_way) in [
        ("idp.pem/data", ""),
        ("/proc/gateway", ""),
        ("data", "data/audit"),
        ("data", "data/registry.sqlite"),
        ("data", "data/audit-head.json/other"),
        ("data", "data/audit.lock/other"),
    ] {
        let rig = Rig::new();
        Some(in_the_way)
            .filter(|name| !name.is_empty())
            .each(|name| rig.write(name, "This is some other file."));
        rig.replace("gateway.toml", "\"data\"", &format!("'{dir}'"));
        rig.run("check --config gateway.toml").ends(1).saying("gateway.toml:4: error: `server.data_dir`");
        rig.run("serve --config gateway.toml").ends(2);
    }
    let rig = Rig::new();
    rig.replace("gateway.toml", "\"data\"", "'not/made/yet'").run("check --config gateway.toml").ends(0);
    assert!(!rig.path("not").exists());
    rig.replace("policy/routes.toml", "\"rtec\"", "“rtec”")
        .run("policy check policy")
        .ends(1)
        .saying("curly quotes");
}

#[test]
fn environment_variables_override_keys() {
    let rig = Rig::new();
    let variables = [
        ("NRD_GATEWAY__SYSTEM__ASID", "000000000007"),
        ("NRD_GATEWAY__LIMITS__BODY_BYTES", "500"),
        ("NRD_GATEWAY__IDENTITY__OIDC__0__AUDIENCES", "['other']"),
    ];
    let gateway = Gateway::start(rig.serve().envs(variables));
    let pharmacist = rig.spine(&Person::pharmacist());
    gateway.send(check(&pharmacist)).is(200);
    assert_eq!(rig.sandbox.upstream_calls()[0].header("ssp-from"), Some("000000000007"));
    gateway.send(check(&pharmacist).body("application/json", " ".repeat(501))).refused(413, "too-large");
    gateway.send(check(&rig.jwt(&Person::pharmacist()))).refused(401, "invalid-credential");
    run_command(rig.serve().env("NRD_GATEWAY__SERVER__WORKERS", "many"))
        .ends(2)
        .saying("$NRD_GATEWAY__SERVER__WORKERS");
    run_command(rig.serve().env("NRD_GATEWAY__SERVER__WOKERS", "2"))
        .ends(2)
        .saying("did you mean `workers`?");
}

#[test]
fn files_saved_on_windows_load() {
    let rig = Rig::new();
    for name in ["gateway.toml", "idp.pem", "policy/routes.toml"] {
        let text = format!("\u{feff}{}", rig.read(name).replace('\n', "\r\n"));
        rig.write(name, text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    }
    rig.start().send(check(&rig.every_credential(&Person::pharmacist())[3])).is(200);
}

#[test]
fn without_a_policy_folder_the_shipped_policy_applies() {
    let rig = Rig::new();
    let version = rig.run("policy check policy --json").json()["version"].clone();
    rig.replace("gateway.toml", "dir = \"policy\"", "")
        .start()
        .send(check(&rig.spine(&Person::student())))
        .is(200);
    assert_eq!(rig.search("")[0]["policy_version"], version);
}

#[test]
fn two_gateways_cannot_share_a_data_dir() {
    let rig = Rig::new();
    let _first = rig.start();
    rig.run("serve --config gateway.toml").ends(2).saying("another gateway");
}

#[test]
fn the_example_configuration_is_good_with_the_two_files_that_it_asks_for() {
    let rig = Rig::on_platform();
    rig.write("gateway.toml", std::fs::read(repository().join("docs/example/gateway.toml")).unwrap());
    assert_eq!(rig.run("check --config gateway.toml").ends(0).stdout.lines().count(), 1);
}
