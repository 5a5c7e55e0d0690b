//! What all kinds of credential share, Spine tickets, and the identity cache.

use std::time::Duration;

use crate::rig::*;

const BROKER: &str = "/saml/RoleAssertion";

#[test]
fn a_missing_or_bad_credential_gets_401_as_in_rfc_6750() {
    let rig = Rig::new();
    let gateway = rig.start();
    let missing = gateway.send(check(&Vec::new())).refused(401, "no-credential");
    assert_eq!(missing.header("www-authenticate"), Some("Bearer realm=\"nrd-gateway\""));
    for value in [
        "Basic YTpi",
        "Bearer",
        "Bearer a.b.c",
        "Bearer ..",
        "Spine unknown",
        "Spine é",
        "SAML !",
        "SAML PGEvPg==",
        "SAML AAAA",
    ] {
        let response = gateway
            .send(check(&vec![("Authorization", value.to_owned())]))
            .refused(401, "invalid-credential");
        assert!(response.header("www-authenticate").unwrap().contains("error=\"invalid_token\""));
    }
    let twice = [rig.spine(&Person::pharmacist()), rig.spine(&Person::student())].concat();
    gateway.send(check(&twice)).refused(400, "malformed-request");
    gateway.send(check(&bearer(&"a".repeat(70_000)))).refused(413, "too-large");
    assert!(rig.sandbox.upstream_calls().is_empty());
}

#[test]
fn a_scheme_is_read_in_any_case() {
    let rig = Rig::new();
    let gateway = rig.start();
    for mut credential in rig.every_credential(&Person::pharmacist()) {
        let (scheme, rest) = credential[0].1.split_once(' ').unwrap();
        credential[0].1 = format!("{}  {rest}", scheme.to_lowercase());
        gateway.send(check(&credential)).is(200);
    }
}

#[test]
fn a_user_with_hundreds_of_profiles_is_accepted_and_the_upstreams_headers_stay_small() {
    let rig = Rig::new();
    let gateway = rig.start();
    let with_profiles = |count: usize| {
        let mut person = Person::pharmacist();
        person.profiles.splice(
            0..0,
            (0..count).map(|number| Profile::new(&number.to_string(), "R8000", "RBA", "B0401")),
        );
        person
    };
    let large_saml = saml(&signed(&with_profiles(70).saml_template(now())));
    assert!(large_saml[0].1.len() > 30_000);
    for credential in [
        rig.spine(&with_profiles(200)),
        rig.cis2(&with_profiles(200)),
        rig.jwt(&with_profiles(200)),
        large_saml,
    ] {
        gateway.send(check(&credential)).is(200);
        assert!(
            rig.sandbox
                .upstream_calls()
                .pop()
                .unwrap()
                .headers
                .iter()
                .map(|(_, value)| value.len())
                .sum::<usize>()
                < 1000
        );
    }
}

#[test]
fn a_spine_assertion_sent_by_the_caller_is_refused() {
    let rig = Rig::new();
    let (gateway, reply) = (rig.start(), Person::pharmacist().spine_reply(now()));
    gateway.send(check(&saml(&reply))).refused(401, "invalid-credential").saying("SAML 1.1");
    for value in [format!("Spine {reply}"), saml(&reply)[0].1.replace("SAML", "Spine")] {
        gateway.send(check(&vec![("Authorization", value)])).refused(401, "invalid-credential");
    }
}

#[test]
fn the_brokers_answer_tells_a_bad_ticket_from_an_outage() {
    let rig = Rig::new();
    let gateway = rig.start();
    let (good, xml) =
        (Person::pharmacist().spine_reply(now()), |body: &str| Answer::new(200, "text/xml", body));
    let (bad, down) = ((401, "invalid-credential"), (503, "identity-source-unavailable"));
    let inner_expired = good.replace(
        "<saml:Assertion><saml:Conditions",
        &format!("<saml:Assertion><saml:Conditions NotOnOrAfter=\"{}\"/><saml:Conditions", now().plus(-120)),
    );
    let blocks_run_together = good.replace(
        "</saml:AttributeStatement>",
        r#"<saml:Attribute AttributeName="uniqueIdentifier">
          <saml:AttributeValue>7</saml:AttributeValue>
        </saml:Attribute></saml:AttributeStatement>"#,
    );
    for (answer, (status, reason)) in [
        (Answer::empty(404), bad),
        (xml(&good.replace("samlp:Success", "samlp:Responder")), bad),
        (xml(&Person::pharmacist().spine_reply(now().plus(600))), bad),
        (xml(&blocks_run_together), bad),
        (xml(&Person::pharmacist().spine_reply(now().plus(-600))), (401, "expired-credential")),
        (xml(&inner_expired), (401, "expired-credential")),
        (Answer::empty(500), down),
        (Answer::empty(302).with_header("location", "/elsewhere"), down),
        (xml("<html>Maintenance</html>"), down),
        (xml(&format!("<!DOCTYPE a [<!ENTITY b 'c'>]>{good}")), down),
        (xml(""), down),
    ] {
        rig.sandbox.script(BROKER, move |_| Some(answer.clone()));
        gateway.send(check(&rig.spine(&Person::pharmacist()))).refused(status, reason);
    }
    assert!(rig.sandbox.upstream_calls().is_empty());
    rig.sandbox.script(BROKER, move |_| Some(xml(&good.replace("nhsIdCode", "nhsIDCode"))));
    gateway.send(check(&rig.spine(&Person::pharmacist()))).is(200);
}

#[test]
fn a_busy_identity_source_is_an_outage_that_is_not_held_against_the_credential() {
    let rig = Rig::new();
    let (gateway, person) =
        (rig.set("[identity]", "failed_lookups_per_second = 1").start(), Person::pharmacist());
    type SignIn = fn(&Rig, &Person) -> Credential;
    for (source, sign_in) in [(BROKER, Rig::spine as SignIn), ("/oidc/userinfo", Rig::cis2)] {
        for status in [408, 429] {
            rig.sandbox.script(source, move |_| Some(Answer::empty(status)));
            // More than an address may get wrong.
            let credentials: Vec<Credential> = (0..30).map(|_| sign_in(&rig, &person)).collect();
            for credential in &credentials {
                let response = gateway.send(check(credential));
                response.refused(503, "identity-source-unavailable").saying(&status.to_string());
            }
            rig.sandbox.clear_scripts();
            gateway.send(check(credentials.last().unwrap())).is(200);
        }
    }
}

#[test]
fn a_withdrawn_smartcard_stops_working_when_its_cache_entry_ends() {
    let rig = Rig::new();
    let gateway = rig.set("[identity]", "cache_seconds = 3").start();
    let ticket = rig.sandbox.spine_ticket(&Person::pharmacist());
    let request = check(&vec![("Authorization", format!("Spine {ticket}"))]);
    gateway.send(request.clone()).is(200);
    rig.sandbox.withdraw_ticket(&ticket);
    gateway.send(request.clone()).is(200);
    assert_eq!(
        (rig.sandbox.received(BROKER).len(), gateway.metric("identity_cache_hits_total", "")),
        (1, 1.0)
    );
    until("the ticket is refused", || gateway.send(request.clone()).status == 401);
}

#[test]
fn an_identity_is_cached_no_longer_than_its_assertion_is_valid() {
    let rig = Rig::new();
    let gateway = rig.start();
    let token = rig.bearer(&with(
        &rig.sandbox.claims(&Person::pharmacist()),
        json!({ "iat": null, "exp": now().seconds() - 56 }),
    ));
    gateway.send(check(&token)).is(200);
    eventually("the token is refused", || {
        Some(gateway.send(check(&token))).filter(|response| response.status != 200)
    })
    .refused(401, "expired-credential");
}

#[test]
fn a_thousand_simultaneous_first_calls_with_one_ticket_make_one_fetch() {
    let rig = Rig::new();
    let gateway = rig
        .replace("gateway.toml", "workers = 1", "workers = 2")
        .set("[identity]", "timeout_seconds = 30")
        .start();
    let reply =
        Answer::new(200, "text/xml", Person::pharmacist().spine_reply(now())).after(Duration::from_secs(2));
    rig.sandbox.script(BROKER, move |_| Some(reply.clone()));
    rlimit::increase_nofile_limit(16_384).unwrap();
    let request = check(&rig.spine(&Person::pharmacist())).bytes();
    let mut connections: Vec<Connection> = (0..1000).map(|_| gateway.connect()).collect();
    connections
        .iter_mut()
        .for_each(|connection| std::io::Write::write_all(connection.0.get_mut(), &request).unwrap());
    connections.iter_mut().for_each(|connection| drop(connection.receive(false).unwrap().is(200)));
    assert_eq!(rig.sandbox.received(BROKER).len(), 1);
}

#[test]
fn the_cache_is_bounded_in_bytes() {
    let rig = Rig::new();
    let gateway = rig.set("[identity]", "cache_bytes = 20000").start();
    (0..200).for_each(|_| drop(gateway.send(check(&rig.spine(&Person::pharmacist()))).is(200)));
    assert!((10_000.0..=20_000.0).contains(&gateway.metric("identity_cache_bytes", "")));
}

#[test]
fn a_flood_of_bad_credentials_spares_spine_the_cache_and_the_disk() {
    let rig = Rig::new();
    rig.set("[identity]", "failed_lookups_per_second = 1\ncache_bytes = 8000")
        .set("[audit]", "anonymous_per_second = 1");
    let (gateway, good) = (rig.start(), rig.spine(&Person::pharmacist()));
    gateway.send(check(&good)).is(200);
    let mut connection = gateway.connect();
    for number in 0..2000 {
        let status =
            connection.send(&check(&vec![("Authorization", format!("Spine bad{number}"))])).unwrap().status;
        assert!(matches!(status, 401 | 503), "{status}");
    }
    let fetches = rig.sandbox.received(BROKER).len();
    gateway.send(check(&good)).is(200);
    assert!(fetches < 200 && rig.sandbox.received(BROKER).len() == fetches, "{fetches}");
    gateway.stop();
    let refusals = rig.search("--decision deny");
    assert!(refusals.len() < 300, "{}", refusals.len());
    assert_eq!(refusals.iter().map(|record| record["count"].as_u64().unwrap_or(1)).sum::<u64>(), 2000);
}
