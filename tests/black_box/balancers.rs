//! Behind a load balancer, where every connection comes from one address.

use std::process::Command;

use crate::rig::*;
use crate::tls::curl_at;

fn source_of_last(rig: &Rig) -> String {
    rig.last_call()["source_address"].as_str().unwrap().to_owned()
}

/// Sends bad tickets until the sender is made to wait.
fn flood(send: impl Fn(Request) -> Response) {
    let bad = |number| check(&vec![("Authorization", format!("Spine bad{number}"))]);
    assert!((0..200).any(|number| send(bad(number)).status == 503));
}

#[test]
fn x_forwarded_for_is_believed_from_trusted_proxies_alone() {
    for (trusted, expected) in [("'127.0.0.0/8', '10.1.2.3'", "192.0.2.7"), ("'10.0.0.0/8'", "127.0.0.1")] {
        let rig = Rig::new();
        let gateway = rig.set("[server]", &format!("trusted_proxies = [{trusted}]")).start();
        let request = check(&rig.spine(&Person::pharmacist()))
            .header("X-Forwarded-For", "198.51.100.1")
            .header("X-Forwarded-For", "192.0.2.7:50000, 10.1.2.3");
        gateway.send(request).is(200);
        assert_eq!(source_of_last(&rig), expected);
    }
}

#[test]
fn one_clients_bad_tickets_do_not_hold_up_anothers_good_smartcard() {
    let rig = Rig::new();
    rig.set("[server]", "trusted_proxies = ['127.0.0.1']").set("[identity]", "failed_lookups_per_second = 1");
    let gateway = rig.start();
    flood(|request| gateway.send(request.header("X-Forwarded-For", "192.0.2.1")));
    (0..5).each(|_| {
        gateway.send(check(&rig.spine(&Person::pharmacist())).header("X-Forwarded-For", "192.0.2.2")).is(200)
    });
}

#[test]
fn registered_systems_at_one_address_are_counted_apart_and_an_old_secret_does_not_block_the_new() {
    let rig = Rig::new();
    let gateway = rig.registered().with_portal().set("[identity]", "failed_lookups_per_second = 1").start();
    let mut root = rig.implementer(&gateway);
    root.add_organisation("Ours", "FML84", ASID);
    root.add_organisation("Theirs", "FQ123", "200000000999");
    let [ours, theirs] = ["FML84", "FQ123"].map(|site| root.issue(site, "production"));

    let old = token_request(&[ours[0].clone(), "an-old-secret".to_owned()]);
    assert!((0..40).any(|_| gateway.send(old.clone()).status == 429));
    let [ours, theirs] = [ours, theirs].map(|credentials| gateway.system(&credentials));

    flood(|request| gateway.send(request.signed_in(&theirs)));
    (0..5).each(|_| gateway.send(check(&rig.spine(&Person::pharmacist())).signed_in(&ours)).is(200));
}

#[test]
fn the_portal_counts_forms_by_the_address_that_its_balancer_gives() {
    let rig = Rig::new();
    let gateway = rig.with_portal().set("[portal]", "trusted_proxies = ['127.0.0.1']").start();
    let mut browser = rig.browser(&gateway);
    let mut from =
        |address: &str| browser.send(Request::new("POST", "/sign-in").header("X-Forwarded-For", address));
    assert!((0..400).any(|_| from("192.0.2.1").status == 429));
    (0..10).each(|_| from("192.0.2.2").is(403));
}

#[test]
fn with_proxy_protocol_a_trusted_proxy_must_send_the_header_and_nobody_else_can() {
    const HEADER: &[u8] = b"PROXY TCP4 192.0.2.9 127.0.0.1 50000 443\r\n";
    let rig = Rig::new();
    let keys = "proxy_protocol = true\ntrusted_proxies = ['127.0.0.1']";
    let mut gateway = rig.with_portal().set("[server]", keys).set("[portal]", keys).start();
    let request = check(&rig.spine(&Person::pharmacist())).header("X-Forwarded-For", "198.51.100.1");
    let together = [HEADER, &request.bytes()].concat();
    gateway.connect().write(&together).receive(false).unwrap().is(200);
    assert_eq!(source_of_last(&rig), "192.0.2.9");
    let mut portal = Connection::to(gateway.portal_address.as_ref().unwrap()).unwrap();
    portal.write(HEADER).send(&Request::get("/")).unwrap().is(200);
    gateway.connect().send(&request).expect_err("it has no header");
    gateway.process.line_with("did not begin with a PROXY header");
    drop(gateway);

    let gateway = rig.replace("gateway.toml", "['127.0.0.1']", "['10.0.0.0/8']").start();
    gateway.connect().write(&together).receive(false).unwrap().is(400);
    gateway.send(request).is(200);
    assert_eq!(source_of_last(&rig), "127.0.0.1");
}

#[test]
fn mistakes_in_the_balancer_keys_are_named() {
    for (keys, words) in [
        ("proxy_protocol = true", "trusted_proxies"),
        ("trusted_proxies = ['10.0.0.0/33']", "`10.0.0.0/33` is not an address"),
    ] {
        let rig = Rig::new();
        rig.set("[server]", keys).run("check --config gateway.toml").ends(1).saying(words);
    }
}

#[test]
fn haproxy_sends_proxy_version_2_in_front_of_tls() {
    let Some(_) = python() else { return };
    let (rig, authority) = (Rig::new(), Authority::new("callers"));
    ["server", "caller"].each(|name| authority.issue_to(&rig, name));
    rig.write("ca.pem", authority.pem());
    let tls = "\n[server.tls]\ncertificate = 'server.pem'\nkey = 'server.key'\nclient_ca_file = 'ca.pem'\n";
    rig.append("gateway.toml", tls).set("[server]", "proxy_protocol = true\ntrusted_proxies = ['127.0.0.1']");
    let (gateway, address) = (rig.start(), free_address());
    rig.write(
        "haproxy.cfg",
        format!(
            "global\n  maxconn 100\n\
             defaults\n  mode tcp\n  timeout connect 5s\n  timeout client 60s\n  timeout server 60s\n\
             listen gateway\n  bind {address}\n  server only {} check send-proxy-v2 proxy-v2-options crc32c\n",
            gateway.address
        ),
    );
    let _haproxy =
        Process::start(Command::new("/usr/sbin/haproxy").arg("-db").arg("-f").arg(rig.path("haproxy.cfg")));
    eventually("HAProxy listens", || Connection::to(&address).ok());
    for (version, from) in [("--http1.0", "127.0.0.7"), ("--http1.1", "127.0.0.8"), ("--http2", "127.0.0.9")]
    {
        let more = [version, "--interface", from, "--cert", "caller.pem", "--key", "caller.key"];
        assert_eq!(curl_at(&rig, &address, &more), "200");
        assert_eq!(source_of_last(&rig), from);
    }
    assert!(!gateway.stop().contains("WARN"));
}
