//! Outside calls through a real forward proxy.

use std::process::Command;

use crate::live_eps::with_token_exchange;
use crate::onboarding::{PROVISION, over_tls};
use crate::rig::*;

const SERVICES: [&str; 4] = ["[identity.spine]", "[[identity.oidc]]", "[upstreams.rtec]", "[upstreams.eps]"];

struct Tinyproxy {
    process: Process,
    url: String,
}

fn tinyproxy(rig: &Rig) -> Tinyproxy {
    let address = free_address();
    let port = address.rsplit(':').next().unwrap();
    let settings =
        format!("Port {port}\nListen 127.0.0.1\nTimeout 60\nLogLevel Connect\nBasicAuth gateway hush\n");
    rig.write("tinyproxy.conf", settings);
    let process =
        Process::start(Command::new("tinyproxy").args(["-d", "-c"]).arg(rig.path("tinyproxy.conf")));
    eventually("tinyproxy listens", || Connection::to(&address).ok());
    Tinyproxy { process, url: format!("http://gateway:hush@{address}") }
}

#[test]
fn tinyproxy_carries_every_outside_call_in_tunnels_and_in_plain() {
    let Some(_) = python() else { return };
    let authority = Authority::new("services");
    for tls in [Some(authority.mutual_server()), None] {
        let rig = Rig::trusting(Sandbox::start(tls).unwrap());
        let proxy = tinyproxy(&rig);
        authority.issue_to(&rig, "client");
        rig.write("ca.pem", authority.pem());
        rig.write("proxy", &proxy.url);
        let trust = "ca_file = 'ca.pem'\nclient_certificate = 'client.pem'\nclient_key = 'client.key'";
        with_token_exchange(&rig).set("[upstreams.eps.token_exchange]", trust);
        SERVICES.each(|table| rig.set(table, &format!("{trust}\nproxy_url_file = 'proxy'")));
        let me = Person::pharmacist();
        let [spine, jwt, cis2, saml] = rig.every_credential(&me);
        let claim = Request::post(CLAIM, &eps_claim(&me, "FML84")).signed_in(&cis2);

        let gateway = rig.start();
        [check(&spine), check(&jwt), check(&cis2), check(&saml), claim]
            .each(|call| gateway.send(call).is(200));
        let received = rig.sandbox.received("/");
        assert!(received.iter().all(|request| request.header("proxy-authorization").is_none()));
        if rig.sandbox.url().starts_with("https") {
            // One each for Spine, the keys, userinfo, the platform's token and the two upstreams.
            until("there are six tunnels", || {
                proxy.process.printed().matches("CONNECT localhost:").count() == 6
            });
        } else {
            assert!(received.iter().all(|request| request.header("via").unwrap().contains("tinyproxy")));
        }
        assert!(!gateway.stop().contains("hush"));

        for wrong in ["", "gateway:loud@"] {
            rig.write("proxy", proxy.url.replace("gateway:hush@", wrong));
            let gateway = rig.start();
            gateway.send(check(&spine)).refused(503, "identity-source-unavailable");
            let unsent = gateway.send(Request::new("POST", EXEMPTION).signed_in(&saml));
            unsent.refused(502, "upstream-unreachable").saying("proxy_url").saying("not sent");
            gateway.stop();
        }
        assert_eq!(rig.sandbox.received("/").len(), received.len());
    }
}

#[test]
fn a_dead_service_behind_a_proxy_is_unreachable_and_opens_its_breaker() {
    let Some(_) = python() else { return };
    let rig = Rig::new();
    let proxy = tinyproxy(&rig);
    rig.upstream("rtec", &format!("http://{}", free_address()));
    let gateway =
        rig.set("[upstreams.rtec]", &format!("proxy_url = '{}'\nbreaker_failures = 2", proxy.url)).start();
    let call = Request::new("POST", EXEMPTION).signed_in(&rig.spine(&Person::pharmacist()));
    (0..2).each(|_| {
        gateway.send(call.clone()).refused(502, "upstream-unreachable").saying("the proxy answered")
    });
    assert_eq!(gateway.metric("upstream_breaker_open", "rtec"), 1.0);
}

#[test]
fn a_site_enrols_through_a_proxy() {
    let Some(_) = python() else { return };
    let rig = Rig::new();
    let (_gateway, mut proxy) = (over_tls(&rig), tinyproxy(&rig));
    rig.run(PROVISION).ends(0);
    let enrol = "connect enrol --from out --ods-code FML84 --store site/store --ca-file ca.pem";
    rig.run(&format!("{enrol} --proxy-url {}", proxy.url)).ends(0);
    proxy.process.line_with("CONNECT localhost:");
}

#[test]
fn a_proxy_url_that_would_not_work_or_not_be_safe_is_named_without_its_password() {
    for (url, words) in [
        ("socks5://user:hush@127.0.0.1:1080", "expected http://host:port"),
        ("http://user:hush@proxy.example.test:3128", "plain HTTP is for loopback"),
    ] {
        let rig = Rig::new();
        rig.set("[upstreams.rtec]", &format!("proxy_url = '{url}'"));
        let output = rig.run("check --config gateway.toml").ends(1).saying("proxy_url").saying(words);
        assert!(!output.stdout.contains("hush"), "{}", output.stdout);
    }
}
