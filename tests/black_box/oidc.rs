//! Signed tokens, CIS2, key rotation and back-channel logout.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use jsonwebtoken::{Algorithm, EncodingKey, Header};

use crate::rig::*;

const KEYS: &str = "/oidc/jwks";
const USERINFO: &str = "/oidc/userinfo";

fn part(value: &Value) -> String {
    URL_SAFE_NO_PAD.encode(value.to_string())
}

/// A token of exactly these texts, signed with the published key.
fn signed_as_written(header: &str, payload: &str) -> String {
    let key = EncodingKey::from_rsa_pem(SigningKey::shared().unwrap().private_pem.as_bytes()).unwrap();
    let signed = [header, payload].map(|text| URL_SAFE_NO_PAD.encode(text)).join(".");
    let signature = jsonwebtoken::crypto::sign(signed.as_bytes(), &key, Algorithm::RS256).unwrap();
    format!("{signed}.{signature}")
}

#[test]
fn forged_tokens_are_refused() {
    let rig = Rig::new();
    let (gateway, key) = (rig.start(), SigningKey::shared().unwrap());
    let claims = rig.sandbox.claims(&Person::pharmacist());
    let students = rig.sandbox.sign(&rig.sandbox.claims(&Person::student())).unwrap();
    let [header, _, signature] = students.split('.').collect::<Vec<_>>()[..] else { panic!() };
    let named = |algorithm| Header { kid: Some(key.id.clone()), ..Header::new(algorithm) };
    let stranger = SigningKey::generate().unwrap();
    let with_own_key = Header { jwk: serde_json::from_value(stranger.jwk()).ok(), ..named(Algorithm::RS256) };
    gateway.send(check(&rig.spine(&Person::pharmacist()))).is(200);
    let audit_token = rig.sandbox.upstream_calls()[0].header("authorization").unwrap().replace("Bearer ", "");
    for token in [
        format!("{}.{}.", part(&json!({ "alg": "none" })), part(&claims)),
        format!("{}.{}.{signature}", part(&json!({ "alg": "nOnE", "kid": key.id })), part(&claims)),
        jsonwebtoken::encode(
            &named(Algorithm::HS256),
            &claims,
            &EncodingKey::from_secret(key.public_pem.as_bytes()).unwrap(),
        )
        .unwrap(),
        format!("{header}.{}.{signature}", part(&claims)),
        format!("{header}.{}.", part(&claims)),
        stranger.sign(&claims).unwrap(),
        jsonwebtoken::encode(
            &with_own_key,
            &claims,
            &EncodingKey::from_rsa_pem(stranger.private_pem.as_bytes()).unwrap(),
        )
        .unwrap(),
        audit_token,
    ] {
        gateway.send(check(&bearer(&token))).refused(401, "invalid-credential");
    }
    assert_eq!(rig.sandbox.upstream_calls().len(), 1);
}

#[test]
fn an_algorithm_construct_or_key_that_is_not_taken_is_named() {
    let rig = Rig::new();
    let weak = json!({ "kty": "RSA", "kid": "weak", "n": URL_SAFE_NO_PAD.encode([0xff; 128]), "e": "AQAB" });
    let curved = json!({ "kty": "OKP", "kid": "curved", "crv": "Ed448", "x": "AAAA" });
    let key = SigningKey::shared().unwrap();
    let keys = json!({ "keys": [weak, curved, key.jwk()] });
    rig.sandbox.script(KEYS, move |_| Some(Answer::json(200, &keys)));
    let (gateway, claims) = (rig.start(), part(&rig.sandbox.claims(&Person::pharmacist())));
    let token = |header: Value| format!("{}.{claims}.AAAA", part(&header));
    let encrypted = token(json!({ "alg": "RSA-OAEP", "enc": "A256GCM" })) + ".AAAA.AAAA";
    for (token, name) in [
        (token(json!({ "alg": "HS256" })), "`HS256`"),
        (token(json!({ "alg": "ES512" })), "`ES512`"),
        (token(json!({ "alg": "ES256K" })), "`ES256K`"),
        (token(json!({ "alg": "RS256", "crit": ["b64"], "b64": false })), "`b64`"),
        (token(json!({ "alg": "RS256", "kid": "weak" })), "1024 bits"),
        (token(json!({ "alg": "EdDSA", "kid": "curved" })), "`Ed448`"),
        (token(json!({ "alg": "PS256", "kid": key.id })), "`PS256`"),
        (encrypted.clone(), "JWE"),
    ] {
        gateway.send(check(&bearer(&token))).refused(401, "invalid-credential").saying(name);
    }
    let hostile = token(json!({ "alg": format!("<b>\n{}", "a".repeat(5000)) }));
    gateway.send(check(&bearer(&hostile))).refused(401, "invalid-credential").saying("`?b??aaa");
    assert!(rig.last_call()["detail"].as_str().unwrap().len() < 300);

    rig.sandbox.script(USERINFO, move |_| Some(Answer::new(200, "application/jwt", encrypted.clone())));
    let response = gateway.send(check(&rig.cis2(&Person::pharmacist())));
    response.refused(503, "identity-source-unavailable").saying("JWE");
}

#[test]
fn each_claim_is_checked() {
    let rig = Rig::new();
    let (gateway, claims, now) = (rig.start(), rig.sandbox.claims(&Person::pharmacist()), now().seconds());
    let send = |changes: Value| gateway.send(check(&rig.bearer(&with(&claims, changes))));
    for changes in [
        json!({ "iss": null }),
        json!({ "iss": "https://other.example.test" }),
        json!({ "iss": rig.sandbox.issuer() + "/" }),
        json!({ "aud": null }),
        json!({ "aud": "other" }),
        json!({ "aud": [] }),
        json!({ "sub": null }),
        json!({ "sub": "" }),
        json!({ "exp": null }),
        json!({ "exp": "never" }),
        json!({ "nbf": now + 600 }),
        json!({ "iat": now + 600 }),
        json!({ "deep": (0..70).fold(json!(1), |inner, _| json!([inner])) }),
    ] {
        send(changes).refused(401, "invalid-credential");
    }
    send(json!({ "exp": now - 120 })).refused(401, "expired-credential");
    for level in [json!(null), json!(2), json!("2"), json!("high"), json!(true)] {
        send(json!({ "authentication_assurance_level": level })).refused(403, "assurance-too-low");
    }
    for changes in [
        json!({ "aud": ["other", AUDIENCE] }),
        json!({ "exp": now - 30 }),
        json!({ "iat": now + 30, "nbf": now + 30 }),
        json!({ "authentication_assurance_level": 3 }),
    ] {
        send(changes).is(200);
    }
}

#[test]
fn an_issuers_json_may_start_with_a_byte_order_mark() {
    let (rig, marked) = (Rig::new(), |json: &Value| format!("\u{feff}{json}"));
    let (issuer, claims) = (rig.sandbox.issuer(), rig.sandbox.claims(&Person::pharmacist()));
    let discovery = json!({
        "issuer": issuer,
        "jwks_uri": format!("{issuer}/jwks"),
        "userinfo_endpoint": format!("{issuer}/userinfo"),
    });
    let keys = json!({ "keys": [SigningKey::shared().unwrap().jwk()] });
    for (path, json) in [("/oidc/.well-known", &discovery), (KEYS, &keys), (USERINFO, &claims)] {
        let answer = Answer::new(200, "application/json", marked(json));
        rig.sandbox.script(path, move |_| Some(answer.clone()));
    }
    let gateway = rig.start();
    gateway.send(check(&rig.cis2(&Person::pharmacist()))).is(200);
    let token = signed_as_written(&marked(&json!({ "alg": "RS256" })), &marked(&claims));
    gateway.send(check(&bearer(&token))).is(200);
}

/// The same changes to a token that holds the roles, and to a userinfo reply.
fn in_a_token_and_in_userinfo(rig: &Rig, gateway: &Gateway, changes: Value) -> [Response; 2] {
    let claims = with(&rig.sandbox.claims(&Person::pharmacist()), changes);
    let userinfo = Answer::json(200, &claims);
    rig.sandbox.script(USERINFO, move |_| Some(userinfo.clone()));
    [rig.bearer(&claims), rig.cis2(&Person::pharmacist())].map(|credential| gateway.send(check(&credential)))
}

#[test]
fn a_claim_of_another_shape_is_read_where_its_meaning_is_plain() {
    let rig = Rig::new();
    let (gateway, claims) = (rig.start(), rig.sandbox.claims(&Person::pharmacist()));
    let (role, now) = (&claims["nhsid_nrbac_roles"][0], now().seconds());
    for changes in [
        json!({ "sub": 555_000_000_001_u64, "sid": 7 }),
        json!({ "iss": [claims["iss"]], "sub": [claims["sub"]], "authentication_assurance_level": [3] }),
        json!({ "exp": (now + 600).to_string(), "iat": now.to_string(), "nbf": [now] }),
        json!({ "nhsid_nrbac_roles": role }),
        json!({ "nhsid_nrbac_roles": claims["nhsid_nrbac_roles"].to_string() }),
        json!({ "nhsid_nrbac_roles": [null, with(role, json!({ "org_code": ["FML84"] }))] }),
        json!({ "name": { "given": "Ann", "family": "Lee" } }),
        json!({ "name": ["Ann", "Lee"] }),
    ] {
        in_a_token_and_in_userinfo(&rig, &gateway, changes).each(|response| response.is(200));
    }
    has(&rig.last_call(), json!({ "user": "555000000001", "user_name": "Ann Lee" }));

    let key = with(&SigningKey::shared().unwrap().jwk(), json!({ "kid": 7, "key_ops": "verify" }));
    rig.sandbox.script(KEYS, move |_| Some(Answer::json(200, &json!({ "keys": key }))));
    let token = signed_as_written(r#"{"alg":"RS256","kid":7,"crit":null}"#, &claims.to_string());
    gateway.send(check(&bearer(&token))).is(200);
}

#[test]
fn a_claim_that_would_take_a_guess_is_refused_by_name() {
    let rig = Rig::new();
    let (gateway, claims) = (rig.start(), rig.sandbox.claims(&Person::pharmacist()));
    let role =
        |changes: Value| json!({ "nhsid_nrbac_roles": [with(&claims["nhsid_nrbac_roles"][0], changes)] });
    for (changes, name) in [
        (json!({ "sub": [claims["sub"], "555000000002"] }), "`sub`"),
        (json!({ "name": true }), "`name`"),
        (json!({ "nhsid_nrbac_roles": "R8003" }), "`nhsid_nrbac_roles`"),
        (role(json!({ "org_code": ["FML84", "RBA"] })), "`org_code`"),
        (role(json!({ "role_code": ["R8003", "R1290"] })), "`role_code`"),
    ] {
        let [token, userinfo] = in_a_token_and_in_userinfo(&rig, &gateway, changes);
        token.refused(401, "invalid-credential").saying(name);
        userinfo.refused(503, "identity-source-unavailable").saying(name);
    }
    for name in ["exp", "aud", "sid", "selected_roleid", "authentication_assurance_level"] {
        let credential = rig.bearer(&with(&claims, json!({ name: { "value": 3 } })));
        gateway.send(check(&credential)).refused(401, "invalid-credential").saying(&format!("`{name}`"));
    }
    let twice =
        signed_as_written(r#"{"alg":"RS256"}"#, &claims.to_string().replacen('{', r#"{"sub":"2","#, 1));
    gateway.send(check(&bearer(&twice))).refused(401, "invalid-credential").saying("`sub` twice");
    assert!(rig.sandbox.upstream_calls().is_empty());
}

#[test]
fn the_assurance_level_can_be_configured_lower_but_none_is_too_low() {
    let rig = Rig::new();
    let gateway = rig.set("[[identity.oidc]]", "min_assurance_level = 2").start();
    let at = |level: Value| {
        gateway.send(check(&rig.bearer(&with(
            &rig.sandbox.claims(&Person::pharmacist()),
            json!({ "authentication_assurance_level": level }),
        ))))
    };
    at(json!(2)).is(200);
    at(json!(null)).refused(403, "assurance-too-low");
}

#[test]
fn an_access_token_and_an_id_token_must_belong_together() {
    let rig = Rig::new();
    let gateway = rig.start();
    let (own, claims) = rig.sandbox.cis2_sign_in(&Person::pharmacist());
    let (others, _) = rig.sandbox.cis2_sign_in(&Person::student());
    let without_hash = with(&claims, json!({ "at_hash": null }));
    gateway.send(check(&rig.cis2_with(&own, &claims))).is(200);
    gateway.send(check(&rig.cis2_with(&own, &without_hash))).is(200);
    for credential in [
        rig.cis2_with(&others, &claims),
        rig.cis2_with(&others, &without_hash),
        rig.cis2_with("unknown", &without_hash),
        bearer(&own),
    ] {
        gateway.send(check(&credential)).refused(401, "invalid-credential");
    }
    // The access token is cached by now, which must not vouch for a different ID token.
    let fetches = rig.sandbox.received(USERINFO).len();
    gateway
        .send(
            check(&bearer(&own))
                .header("X-Id-Token", &SigningKey::generate().unwrap().sign(&claims).unwrap()),
        )
        .refused(401, "invalid-credential");
    assert_eq!(rig.sandbox.received(USERINFO).len(), fetches);
}

#[test]
fn roles_come_from_userinfo_as_json_or_as_a_signed_jwt() {
    let rig = Rig::new();
    let gateway = rig.start();
    let userinfo = with(&rig.sandbox.claims(&Person::pharmacist()), json!({ "exp": null }));
    let answering = |answer: Answer| {
        rig.sandbox.script(USERINFO, move |_| Some(answer.clone()));
        gateway.send(check(&rig.cis2(&Person::pharmacist())))
    };
    let jwt =
        |key: std::sync::Arc<SigningKey>| Answer::new(200, "application/jwt", key.sign(&userinfo).unwrap());
    answering(jwt(SigningKey::shared().unwrap())).is(200);
    answering(jwt(SigningKey::generate().unwrap())).refused(401, "invalid-credential");
    answering(Answer::json(200, &json!({ "sub": "555000000001" }))).refused(403, "no-role-selected");
    answering(Answer::empty(500)).refused(503, "identity-source-unavailable");
}

#[test]
fn a_key_rotated_in_a_moment_ago_is_fetched_once_for_all_waiting_calls() {
    let rig = Rig::new();
    let (gateway, old) = (rig.start(), rig.jwt(&Person::pharmacist()));
    gateway.send(check(&old)).is(200);
    for _ in 0..6 {
        let fetches = rig.sandbox.received(KEYS).len();
        rig.sandbox.publish_keys(vec![SigningKey::generate().unwrap()]);
        let tokens: Vec<Credential> = (0..20).map(|_| rig.jwt(&Person::pharmacist())).collect();
        at_once(20, |number| gateway.send(check(&tokens[number])).is(200));
        assert!(rig.sandbox.received(KEYS).len() <= fetches + 1);
    }
    // It was cached, but its key has been withdrawn.
    gateway.send(check(&old)).refused(401, "invalid-credential");
}

#[test]
fn made_up_key_ids_do_not_flood_the_issuer() {
    let rig = Rig::new();
    let (gateway, claims) = (rig.start(), part(&rig.sandbox.claims(&Person::pharmacist())));
    for number in 0..300 {
        let token = format!("{}.{claims}.AAAA", part(&json!({ "alg": "RS256", "kid": number.to_string() })));
        gateway.send(check(&bearer(&token))).refused(401, "invalid-credential");
    }
    assert!(rig.sandbox.received(KEYS).len() < 40);
}

#[test]
fn the_last_good_keys_serve_for_a_bounded_time() {
    let rig = Rig::new();
    let gateway = rig.set("[[identity.oidc]]", "key_refresh_seconds = 1\nkey_max_age_seconds = 6").start();
    let fresh_call = || gateway.send(check(&rig.jwt(&Person::pharmacist())));
    fresh_call().is(200);
    rig.sandbox.script(KEYS, |_| Some(Answer::empty(503)));
    until("the keys show their age", || gateway.metric("identity_keys_age_seconds", "") >= 2.0);
    fresh_call().is(200);
    eventually("the keys are too old", || Some(fresh_call()).filter(|response| response.status != 200))
        .refused(503, "identity-source-unavailable");
    rig.sandbox.clear_scripts();
    until("it recovers", || fresh_call().status == 200);
}

#[test]
fn the_usable_keys_of_a_mixed_set_work() {
    let rig = Rig::new();
    let (signing, encrypting) = (SigningKey::shared().unwrap(), SigningKey::generate().unwrap());
    let for_encrypting = with(&encrypting.jwk(), json!({ "use": "enc", "alg": null }));
    let (unknown, shared) = (json!({ "kty": "AKP", "kid": "a" }), json!({ "kty": "oct", "k": "AAAA" }));
    let keys = json!({ "keys": [unknown, 7, shared, for_encrypting, signing.jwk()] });
    rig.sandbox.script(KEYS, move |_| Some(Answer::json(200, &keys)));
    let (gateway, claims) = (rig.start(), rig.sandbox.claims(&Person::pharmacist()));
    gateway.send(check(&bearer(&signing.sign(&claims).unwrap()))).is(200);
    gateway.send(check(&bearer(&encrypting.sign(&claims).unwrap()))).refused(401, "invalid-credential");
}

#[test]
fn a_discovery_document_must_be_the_issuers_own_and_name_no_plain_http() {
    for changes in [
        json!({ "issuer": "https://other.example.test" }),
        json!({ "jwks_uri": "http://keys.example.test/jwks" }),
    ] {
        let rig = Rig::new();
        let document = with(
            &json!({ "issuer": rig.sandbox.issuer(), "jwks_uri": rig.sandbox.issuer() + "/jwks" }),
            changes,
        );
        rig.sandbox.script("/oidc/.well-known", move |_| Some(Answer::json(200, &document)));
        rig.start()
            .send(check(&rig.jwt(&Person::pharmacist())))
            .refused(503, "identity-source-unavailable")
            .saying("discovery document");
    }
}

pub fn logout_claims(rig: &Rig, changes: Value) -> Value {
    let events = json!({ "http://schemas.openid.net/event/backchannel-logout": {} });
    let (issuer, now) = (rig.sandbox.issuer(), now().seconds());
    with(&json!({ "iss": issuer, "aud": AUDIENCE, "iat": now, "jti": "1", "events": events }), changes)
}

pub fn logout(token: &str) -> Request {
    Request::new("POST", "/oidc/backchannel-logout")
        .body("application/x-www-form-urlencoded", format!("logout_token={token}"))
}

#[test]
fn a_logout_ends_a_cached_identity_at_once_and_for_good() {
    let rig = Rig::new();
    let gateway = rig.start();
    let (access_token, claims) = rig.sandbox.cis2_sign_in(&Person::pharmacist());
    let (ended, other_session, student) =
        (rig.cis2_with(&access_token, &claims), rig.cis2(&Person::pharmacist()), rig.jwt(&Person::student()));
    [&ended, &other_session, &student].each(|credential| gateway.send(check(credential)).is(200));
    let log_out = |changes: Value| {
        gateway.send(logout(&rig.sandbox.sign(&logout_claims(&rig, changes)).unwrap())).is(200)
    };

    log_out(json!({ "sid": claims["sid"], "sub": claims["sub"] }));
    gateway.send(check(&ended)).refused(401, "expired-credential");
    has(&rig.last_call(), json!({ "user": "555000000001", "reason": "expired-credential" }));
    gateway.send(check(&other_session)).is(200);
    log_out(json!({ "sub": "555000000002" }));
    gateway.send(check(&student)).refused(401, "expired-credential");
    let later = with(&rig.sandbox.claims(&Person::student()), json!({ "iat": now().seconds() + 2 }));
    gateway.send(check(&rig.bearer(&later))).is(200);

    drop(gateway);
    let restarted = rig.start();
    [&ended, &student]
        .each(|credential| restarted.send(check(credential)).refused(401, "expired-credential"));
    assert_eq!(rig.records("logout").len(), 2);
}

#[test]
fn only_a_true_logout_token_logs_anyone_out() {
    let rig = Rig::new();
    let (gateway, credential) = (rig.start(), rig.jwt(&Person::pharmacist()));
    let claims = logout_claims(&rig, json!({ "sub": "555000000001" }));
    let signed = |changes: Value| rig.sandbox.sign(&with(&claims, changes)).unwrap();
    let mut tokens = [
        json!({ "events": null }),
        json!({ "nonce": "n" }),
        json!({ "aud": "other" }),
        json!({ "sub": null }),
        json!({ "iat": null }),
    ]
    .map(signed)
    .to_vec();
    tokens.extend([SigningKey::generate().unwrap().sign(&claims).unwrap(), String::new()]);
    tokens.iter().for_each(|token| drop(gateway.send(logout(token)).is(400).saying("invalid_request")));
    gateway.send(check(&credential)).is(200);
    let as_credential =
        with(&rig.sandbox.claims(&Person::pharmacist()), json!({ "events": claims["events"] }));
    gateway.send(check(&rig.bearer(&as_credential))).refused(401, "invalid-credential");
}
