//! `doctor`.

use crate::rig::*;

type Spoiling<'a> = &'a dyn Fn(&Rig);

fn doctor(rig: &Rig) -> Output {
    rig.run("doctor --config gateway.toml")
}

/// The services that fail, each with its checks that do.
fn failures(rig: &Rig) -> Vec<String> {
    let output = rig.run("doctor --config gateway.toml --json");
    let report = output.json();
    let of = |service: &Value| {
        let findings =
            service["findings"].as_array().unwrap().iter().filter(|finding| finding["severity"] == "error");
        findings
            .map(|finding| format!("{} {}", service["service"], finding["check"]).replace('"', ""))
            .collect::<Vec<_>>()
    };
    let failures: Vec<String> = report["services"].as_array().unwrap().iter().flat_map(of).collect();
    output.ends(i32::from(!failures.is_empty()));
    failures
}

#[test]
fn all_is_well_against_the_sandbox_and_nothing_is_made_or_sent() {
    let rig = Rig::on_platform();
    let output =
        doctor(&rig).ends(0).saying("good: name, connection, clock, credentials").saying("clock, keys");
    assert_eq!(output.stdout.lines().filter(|line| line.starts_with("ok ")).count(), 6);
    assert!(!rig.path("data").exists());
    assert!(
        rig.sandbox
            .upstream_calls()
            .iter()
            .all(|call| call.target == "/" && call.header("authorization").is_none())
    );
    let _gateway = rig.start();
    doctor(&rig).ends(0).saying("good: contents");
    rig.replace("gateway.toml", "workers = 1", "workers = 0");
    doctor(&rig).ends(1).saying("out of range").saying("No service was tried");
}

#[test]
fn each_fault_is_put_down_to_its_service_and_its_step() {
    let nobody = format!("http://{}", free_address());
    let answering = |path: &'static str, answer: Answer| {
        move |rig: &Rig| {
            let answer = answer.clone();
            rig.sandbox.script(path, move |_| Some(answer.clone()));
        }
    };
    let long_ago = Answer::empty(200).with_header("date", "Mon, 01 Jan 2024 00:00:00 GMT");
    let cases: [(Spoiling<'_>, &str, &str); 12] = [
        (&|rig| _ = rig.upstream("rtec", &nobody), "upstreams.rtec connection", "connection refused"),
        (
            &|rig| _ = rig.upstream("rtec", &rig.sandbox.url().replace("http", "https")),
            "upstreams.rtec connection",
            "does not speak TLS",
        ),
        (
            &|rig| _ = rig.set("[upstreams.rtec]", &format!("proxy_url = '{nobody}'")),
            "upstreams.rtec connection",
            "check `upstreams.rtec.proxy_url`",
        ),
        (
            &|rig| _ = rig.replace("gateway.toml", "/oidc\"", "/oidc/\""),
            "identity.oidc.0 keys",
            "it is for the issuer",
        ),
        (&|rig| _ = rig.replace("gateway.toml", "test-1", "test-2"), "platform credentials", "registered"),
        (
            &|rig| rig.write("application.secret", "not-the-secret"),
            "platform credentials",
            "`client_secret_file`",
        ),
        (&answering("/oauth2/", Answer::empty(200)), "platform answer", "not how a token endpoint"),
        (&answering("/oauth2/", Answer::empty(503)), "platform answer", "down or busy"),
        (&answering("/oidc/", Answer::empty(503)), "identity.oidc.0 keys", "another host"),
        (&answering("/saml/", Answer::new(200, "text/html", "Sign in")), "identity.spine answer", "not SAML"),
        (&answering("/oidc/userinfo", long_ago), "identity.oidc.0 clock", "behind this machine's"),
        (&|rig| rig.write("data/keys/sqlite.id", "another"), "registry contents", "not the one"),
    ];
    for (spoil, failure, words) in cases {
        let rig = Rig::on_platform();
        spoil(&rig);
        assert_eq!(failures(&rig), [failure]);
        assert!(!doctor(&rig).saying(words).stdout.contains("not-the-secret"));
    }
}

#[test]
fn a_port_that_is_taken_is_warned_of() {
    let (rig, taken) = (Rig::new(), std::net::TcpListener::bind("127.0.0.1:0").unwrap());
    let address = taken.local_addr().unwrap();
    rig.replace("gateway.toml", "admin_listen = \"127.0.0.1:0\"", &format!("admin_listen = '{address}'"));
    doctor(&rig).ends(0).saying("change `server.admin_listen`");
}

#[test]
fn a_certificate_that_either_side_does_not_trust_is_told_apart() {
    let (authority, rig) = (Authority::new("Private"), Rig::new());
    let service = Sandbox::start(Some(authority.mutual_server())).unwrap();
    rig.upstream("rtec", service.url()).write("ca.pem", authority.pem());
    authority.issue_to(&rig, "client");
    doctor(&rig).ends(1).saying("not from an authority that is trusted").saying("`upstreams.rtec.ca_file`");
    rig.set("[upstreams.rtec]", "ca_file = 'ca.pem'");
    doctor(&rig).ends(1).saying("client certificate");
    rig.set("[upstreams.rtec]", "client_certificate = 'client.pem'\nclient_key = 'client.key'");
    doctor(&rig).ends(0).saying("connection, certificate, clock");
    rig.replace("gateway.toml", "https://localhost", "https://127.0.0.1");
    doctor(&rig).ends(1).saying("is for another name");
}

#[test]
fn postgresql_and_a_real_mail_server_are_tried_and_left_as_they_were() {
    let (Some(database), Some(mut python)) = (Postgres::start(), python()) else { return };
    let (rig, address) = (Rig::new(), free_address());
    let tables = format!("\n[registry]\nurl = '{}'\n[mail]\nsmtp_url = 'smtp://{address}'\n", database.url);
    rig.with_portal().append("gateway.toml", &tables);
    assert_eq!(failures(&rig), ["mail connection"]);
    let _server = Process::start(python.args(["-m", "aiosmtpd", "--nosetuid", "--listen", &address]));
    until("the mail server listens", || std::net::TcpStream::connect(&address).is_ok());
    doctor(&rig).ends(0).saying("ready for a first start").saying("greeting");
    assert_eq!(database.sql("SELECT COUNT(*) FROM pg_tables WHERE schemaname = 'public'"), "0");

    rig.replace("gateway.toml", "smtp://", "smtp://somebody:hush@").replace(
        "gateway.toml",
        "postgres://",
        "postgres://no",
    );
    assert_eq!(failures(&rig), ["registry credentials", "mail credentials"]);
    let said = doctor(&rig).stdout;
    assert!(!said.contains("hush") && !said.contains("at line"), "{said}");
}
