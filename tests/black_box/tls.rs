//! TLS on both sides, with private authorities and client certificates.

use std::process::Command;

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
        curl.args(more)
            .arg(format!("https://{}{EXEMPTION}", gateway.address.replace("127.0.0.1", "localhost"))),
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
