//! Tokens of the NHS API platform.

use jsonwebtoken::{Algorithm, DecodingKey, Validation};

use crate::rig::*;

const TOKEN: &str = "/platform/token";
const UNATTENDED: &str = "/FHIR/R4/Task/$release-unattended";

fn rig() -> Rig {
    let rig = Rig::new();
    with_token_exchange(&rig);
    rig
}

pub fn with_token_exchange(rig: &Rig) -> &Rig {
    rig.write("application.key", &SigningKey::shared().unwrap().private_pem);
    rig.write("secret", "hush\n");
    let exchange = format!(
        "[upstreams.eps.token_exchange]\n\
         token_url = '{}{TOKEN}'\n\
         client_id = 'api-key'\n\
         key_id = 'key-1'\n\
         private_key = 'application.key'\n\
         client_secret_file = 'secret'",
        rig.sandbox.url()
    );
    rig.replace("gateway.toml", "audit = \"spine-core\"", &exchange)
}

fn grants(rig: &Rig) -> Vec<String> {
    rig.sandbox
        .received(TOKEN)
        .iter()
        .map(|request| request.parameter("grant_type").unwrap().rsplit(':').next().unwrap().to_owned())
        .collect()
}

#[test]
fn a_cis2_users_id_token_is_exchanged_once() {
    let rig = rig();
    let (gateway, credential) = (rig.start(), rig.cis2(&Person::pharmacist()));
    at_once(10, |_| {
        gateway
            .send(claim(&credential).header("x-skip-validation", "true").header("NHSD-Identity-UUID", "1"))
            .is(200)
    });
    let [exchange] = &rig.sandbox.received(TOKEN)[..] else { panic!("{:?}", grants(&rig)) };
    assert_eq!(exchange.parameter("subject_token").unwrap(), credential[1].1);
    let mut validation = Validation::new(Algorithm::RS512);
    validation.set_audience(&[format!("{}{TOKEN}", rig.sandbox.url())]);
    let key = DecodingKey::from_rsa_pem(SigningKey::shared().unwrap().public_pem.as_bytes()).unwrap();
    let assertion =
        jsonwebtoken::decode::<Value>(exchange.parameter("client_assertion").unwrap(), &key, &validation)
            .unwrap();
    assert_eq!(assertion.header.kid.as_deref(), Some("key-1"));
    has(&assertion.claims, json!({ "iss": "api-key", "sub": "api-key" }));

    let first = rig.sandbox.upstream_calls().remove(0);
    assert_eq!(
        ["nhsd-session-urid", "x-skip-validation", "nhsd-identity-uuid", "x-id-token"]
            .map(|name| first.header(name)),
        [Some("055500000001"), None, None, None]
    );
    gateway.send(claim(&rig.cis2(&Person::new(6, "Test User", "R8003", "FML84", "")))).is(200);
    assert_ne!(
        rig.sandbox.upstream_calls().pop().unwrap().header("authorization"),
        first.header("authorization")
    );
    gateway.send(claim(&credential).header("X-Request-ID", "not-a-uuid")).refused(400, "malformed-request");
}

#[test]
fn users_who_did_not_come_through_cis2_are_not_accepted() {
    let rig = rig();
    let (gateway, [spine, jwt, _, saml]) = (rig.start(), rig.every_credential(&Person::pharmacist()));
    [&spine, &jwt, &saml]
        .each(|credential| gateway.send(claim(credential)).refused(403, "credential-not-accepted"));
    assert!(grants(&rig).is_empty());
    gateway.send(check(&spine)).is(200);
}

#[test]
fn a_token_is_renewed_by_its_refresh_token_and_failing_that_by_another_exchange() {
    let rig = rig();
    let (gateway, credential) = (rig.start(), rig.cis2(&Person::pharmacist()));
    rig.sandbox.script(TOKEN, |_| {
        Some(Answer::json(
            200,
            &json!({ "access_token": "brief", "refresh_token": "again", "expires_in": 0 }),
        ))
    });
    [(); 2].each(|()| gateway.send(claim(&credential)).is(200));
    let refresh = rig.sandbox.received(TOKEN).pop().unwrap();
    assert_eq!(
        ["refresh_token", "client_id", "client_secret"].map(|name| refresh.parameter(name).unwrap()),
        ["again", "api-key", "hush"]
    );
    rig.sandbox.script(TOKEN, |request| {
        request.parameter("refresh_token").map(|_| Answer::json(401, &json!({ "error": "invalid_grant" })))
    });
    gateway.send(claim(&credential)).is(200);
    assert_eq!(grants(&rig), ["token-exchange", "refresh_token", "refresh_token", "token-exchange"]);

    rig.sandbox.script(TOKEN, |_| Some(Answer::empty(500)));
    gateway.send(claim(&credential)).refused(503, "identity-source-unavailable");
    rig.sandbox.script(TOKEN, |_| {
        Some(Answer::json(
            400,
            &json!({ "error": "invalid_request", "error_description": "subject_token is invalid" }),
        ))
    });
    gateway.send(claim(&credential)).refused(401, "invalid-credential");
    assert_eq!(rig.sandbox.upstream_calls().len(), 3);
}

#[test]
fn unattended_download_is_off_by_default_and_then_uses_the_applications_token() {
    let rig = rig();
    let download = |pharmacy: &str| Request::post(UNATTENDED, &eps_release(&Person::pharmacist(), pharmacy));
    rig.start().send(download("FML84")).refused(403, "no-route");
    rig.route(&format!(
        "name = 'unattended'\nmethod = 'POST'\npath = '{UNATTENDED}'\nupstream = 'eps'\nsystems_only = true"
    ));
    let gateway = rig.set("[upstreams.eps]", "allow_without_user = true").start();
    gateway.send(download("FZZ99")).refused(403, "organisation-mismatch");
    gateway
        .send(download("FML84").header("NHSD-End-User-Organisation-ODS", "FQ123"))
        .refused(403, "body-identity-mismatch");
    gateway.send(download("FML84").header("X-Requestor-ID", "nightly")).is(200);
    assert_eq!(grants(&rig), ["client_credentials"]);
    has(
        &rig.last_call(),
        json!({
            "user": null,
            "requestor_id": "nightly",
            "organisation": "FML84",
            "patients": [EXEMPT_PATIENT, "9990000026"],
        }),
    );
}

#[test]
fn a_token_reply_that_starts_with_a_byte_order_mark_is_read() {
    let rig = rig();
    let reply = "\u{feff}{\"access_token\": \"marked\", \"expires_in\": \"599\"}";
    rig.sandbox.script(TOKEN, move |_| Some(Answer::new(200, "application/json", reply)));
    rig.start().send(claim(&rig.cis2(&Person::pharmacist()))).is(200);
    assert_eq!(rig.sandbox.upstream_calls()[0].header("authorization"), Some("Bearer marked"));
}
