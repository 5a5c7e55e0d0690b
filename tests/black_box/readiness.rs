//! When a replica says that it should be sent calls.

use crate::rig::*;

/// A gateway whose only sources are the sandbox's issuer, which is down, and any in `more`.
fn with_its_issuer_down(rig: &Rig, more: &str) -> Gateway {
    let text = rig.read("gateway.toml");
    for (table, next) in
        [("[identity.spine]", "[[identity.oidc]]"), ("[[identity.saml]]", "[upstreams.rtec]")]
    {
        rig.replace("gateway.toml", &format!("{table}{}", between(&text, table, next)), "");
    }
    rig.sandbox.script("/oidc", |_| Some(Answer::empty(500)));
    rig.append("gateway.toml", more).start()
}

#[test]
fn a_replica_that_never_got_its_only_issuers_keys_is_unready_until_it_does() {
    let rig = Rig::new();
    let mut gateway = with_its_issuer_down(&rig, "");
    gateway.process.line_with("cannot fetch an issuer's keys");
    gateway.admin("/readyz").is(503).saying("keys");
    gateway.admin("/healthz").is(200);
    rig.sandbox.clear_scripts();
    until("it is ready, with no call to prompt it", || gateway.admin("/readyz").status == 200);
}

#[test]
fn one_issuer_of_several_being_down_does_not_take_a_replica_out() {
    let other = Sandbox::start(None).unwrap();
    for source in [
        format!("[[identity.oidc]]\nissuer = '{}'\naudiences = ['{AUDIENCE}']\n", other.issuer()),
        format!("[identity.spine]\nurl = '{}/saml/RoleAssertion'\n", other.url()),
    ] {
        let rig = Rig::new();
        let mut gateway = with_its_issuer_down(&rig, &source);
        gateway.process.line_with("cannot fetch an issuer's keys");
        until("it is ready", || gateway.admin("/readyz").status == 200);
    }
}
