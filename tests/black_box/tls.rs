//! TLS on both sides, with private authorities and client certificates.

use std::process::Command;

use nrd_outbound::tls;

use crate::onboarding::shell;
use crate::rig::*;

const SERVICES: [&str; 3] = ["[identity.spine]", "[[identity.oidc]]", "[upstreams.rtec]"];

#[test]
fn outside_services_are_reached_through_a_private_ca_with_a_client_certificate() {
    let authority = Authority::new("services");
    let rig = Rig::trusting(Sandbox::start(Some(authority.mutual_server())).unwrap());
    authority.issue_to(&rig, "client");
    rig.write("ca.pem", Authority::new("a stranger").pem());
    SERVICES.each(|table| {
        rig.set(table, "ca_file = 'ca.pem'\nclient_certificate = 'client.pem'\nclient_key = 'client.key'")
    });
    let [spine, jwt, cis2, saml] = rig.every_credential(&Person::pharmacist());

    let gateway = rig.start();
    [&spine, &jwt].each(|credential| {
        gateway.send(check(credential)).refused(503, "identity-source-unavailable").saying("certificate")
    });
    gateway.send(check(&saml)).refused(502, "upstream-unreachable").saying("certificate");
    assert!(rig.sandbox.received("/").is_empty());
    drop(gateway);

    rig.write("ca.pem", authority.pem());
    let gateway = rig.start();
    [spine, jwt, cis2, saml].each(|credential| gateway.send(check(&credential)).is(200));
}

/// The status that curl gets over TLS, or `000`.
pub fn curl(rig: &Rig, gateway: &Gateway, more: &[&str]) -> String {
    curl_at(rig, &gateway.address, more)
}

pub fn curl_at(rig: &Rig, address: &str, more: &[&str]) -> String {
    let (ticket, body) = (
        format!("Authorization: {}", rig.spine(&Person::pharmacist())[0].1),
        exemption_check(EXEMPT_PATIENT).to_string(),
    );
    let mut curl = Command::new("curl");
    curl.current_dir(rig.path("")).args([
        "-s",
        "--noproxy",
        "*",
        "-o",
        "/dev/null",
        "-w",
        "%{http_code}",
        "--cacert",
        "ca.pem",
        "-H",
        &ticket,
        "-H",
        "Content-Type: application/json",
        "-d",
        &body,
    ]);
    run_command(
        curl.args(more).arg(format!("https://{}{EXEMPTION}", address.replace("127.0.0.1", "localhost"))),
    )
    .stdout
}

#[test]
fn callers_connect_over_tls_and_can_be_made_to_show_a_certificate() {
    let (rig, authority) = (Rig::new(), Authority::new("callers"));
    ["server", "caller"].each(|name| authority.issue_to(&rig, name));
    Authority::new("a stranger").issue_to(&rig, "stranger");
    rig.write("ca.pem", authority.pem());
    let gateway = rig
        .append("gateway.toml", "\n[server.tls]\ncertificate = 'server.pem'\nkey = 'server.key'\n")
        .start();
    assert_eq!(["--http1.1", "--http2"].map(|version| curl(&rig, &gateway, &[version])), ["200", "200"]);
    drop(gateway);

    let gateway = rig.set("[server.tls]", "client_ca_file = 'ca.pem'").start();
    let showing = |name: &str| {
        curl(&rig, &gateway, &["--cert", &format!("{name}.pem"), "--key", &format!("{name}.key")])
    };
    assert_eq!([showing("caller"), showing("stranger"), curl(&rig, &gateway, &[])], ["200", "000", "000"]);
}

#[test]
fn a_self_signed_certificate_that_is_named_is_trusted_as_curl_trusts_it() {
    let Some(_) = python() else { return };
    for names in ["", "-addext subjectAltName=DNS:localhost"] {
        let keys = Rig::new();
        for name in ["own", "other"] {
            let make = format!("openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost {names}");
            shell(&keys, &format!("{make} -keyout {name}.key -out {name}.pem")).ends(0);
        }
        let chain = tls::certificates(&keys.path("own.pem")).unwrap();
        let own = tls::KeyPair { chain, key: tls::private_key(&keys.path("own.key")).unwrap() };
        let rig = Rig::trusting(Sandbox::start(Some(tls::server(own, Vec::new()).unwrap())).unwrap());
        SERVICES.each(|table| rig.set(table, "ca_file = 'ca.pem'"));
        let credentials = rig.every_credential(&Person::pharmacist());

        rig.write("ca.pem", keys.read("other.pem"));
        rig.start().send(check(&credentials[3])).refused(502, "upstream-unreachable").saying("certificate");
        rig.write("ca.pem", keys.read("own.pem"));
        let gateway = rig.start();
        credentials.each(|credential| gateway.send(check(&credential)).is(200));
        drop(gateway);

        // The same goes for a caller's.
        ["own.key", "other.key", "other.pem"].each(|name| rig.write(name, keys.read(name)));
        let table = "\n[server.tls]\ncertificate = 'ca.pem'\nkey = 'own.key'\nclient_ca_file = 'other.pem'\n";
        let gateway = rig.append("gateway.toml", table).start();
        assert_eq!(curl(&rig, &gateway, &["--cert", "other.pem", "--key", "other.key"]), "200");
        assert_eq!(curl(&rig, &gateway, &["--cert", "ca.pem", "--key", "own.key"]), "000");
    }
}
