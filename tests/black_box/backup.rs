//! `backup`, `restore`, `registry move`, and the files that earlier releases stored.

use std::sync::atomic::{AtomicBool, Ordering};

use crate::onboarding::shell;
use crate::rig::*;

fn signs_in_and_calls(rig: &Rig, credentials: &[String; 2]) {
    let gateway = rig.start();
    rig.browser(&gateway).sign_in("root", PASSWORD).get("/organisations").is(200).saying("Ours");
    gateway.send(check(&rig.spine(&Person::pharmacist())).signed_in(&gateway.system(credentials))).is(200);
    gateway.stop();
    rig.verify().ends(0);
}

fn with_database(rig: &Rig, database: &Postgres) {
    rig.append("gateway.toml", &format!("\n[registry]\nurl = \"{}\"\n", database.url));
}

#[test]
fn a_backup_made_under_load_restores_to_either_database() {
    let rig = Rig::new();
    rig.run("backup --config gateway.toml --out backup.tar").ends(2).saying("nothing to back up");
    let gateway = rig.registered().with_portal().set("[audit]", "segment_bytes = 20000").start();
    let mut root = rig.implementer(&gateway);
    root.add_organisation("Ours", "FML84", ASID);
    let (credentials, stop) = (root.issue("FML84", "production"), AtomicBool::new(false));
    let call = check(&rig.spine(&Person::pharmacist())).signed_in(&gateway.system(&credentials));
    (0..100).each(|_| gateway.send(call.clone()).is(200));
    std::thread::scope(|scope| {
        scope.spawn(|| {
            (0..3000)
                .take_while(|_| !stop.load(Ordering::Relaxed))
                .each(|_| gateway.send(call.clone()).is(200))
        });
        rig.run("backup --config gateway.toml --out backup.tar").ends(0);
        stop.store(true, Ordering::Relaxed);
    });
    rig.run("backup --config gateway.toml --out backup.tar").ends(2).saying("already exists");
    rig.run("restore backup.tar --config gateway.toml").ends(1).saying("not empty");
    let backup = std::fs::read(rig.path("backup.tar")).unwrap();

    for database in [None].into_iter().chain(Postgres::start().map(Some)) {
        let new = Rig::new();
        new.registered().with_portal();
        database.iter().each(|database| with_database(&new, database));
        for length in [100, backup.len() / 2, backup.len() - 1536] {
            new.write("backup.tar", backup.get(..length).unwrap());
            new.run("restore backup.tar --config gateway.toml").ends(2).saying("not a whole backup");
        }
        new.write("backup.tar", &backup);
        new.run("restore backup.tar --config gateway.toml").ends(0).saying("is whole");
        signs_in_and_calls(&new, &credentials);
        assert!(new.search("").len() > 100);
    }
}

#[test]
fn the_registry_moves_to_postgresql_and_is_restored_by_itself() {
    let (Some(database), rig) = (Postgres::start(), Rig::new()) else { return };
    let gateway = rig.registered().with_portal().start();
    let mut root = rig.implementer(&gateway);
    root.add_organisation("Ours", "FML84", ASID);
    let credentials = root.issue("FML84", "production");
    with_database(&rig, &database);
    rig.run("registry move --config gateway.toml").ends(1).saying("stop it first");
    gateway.stop();
    rig.run("registry move --config gateway.toml").ends(0);
    signs_in_and_calls(&rig, &credentials);

    // The database alone is lost, after calls that the backup does not have.
    rig.run("backup --config gateway.toml --out backup.tar").ends(0);
    signs_in_and_calls(&rig, &credentials);
    let another = Postgres::start().unwrap();
    rig.replace("gateway.toml", &database.url, &another.url)
        .run("restore backup.tar --config gateway.toml --registry-only")
        .ends(0);
    signs_in_and_calls(&rig, &credentials);
    assert_eq!(rig.verify().saying("The registry's copy").stdout.matches("3 calls").count(), 2);
}

/// Each folder of `tests/formats` was written once, by the release whose formats it is named for.
#[test]
fn what_was_stored_in_format_1_still_opens() {
    let rig = Rig::new();
    shell(
        &rig,
        &format!("cp -R '{}'/1/. old && mv old/data data", repository().join("tests/formats").display()),
    )
    .ends(0);
    rig.verify().ends(0);
    has(
        rig.search("--patient 9990000018").first().unwrap(),
        json!({ "user": Person::pharmacist().id, "route": "exemption-check", "status": 200 }),
    );
    let explained =
        rig.run("policy explain old/policy --job-role R8003 --route exemption-check --json").ends(0);
    assert_eq!(explained.json()["policy_version"], "7342b0d262120db1");
    rig.replace("old/policy/routes.toml", "format = 1", "format = 2")
        .run("policy check old/policy")
        .ends(1)
        .saying("later release");

    // Its passwords will have expired by now, which is all that may be wrong with them.
    let credentials: [String; 2] = serde_json::from_str(&rig.read("old/credentials.json")).unwrap();
    let opens = |rig: &Rig| {
        let gateway = rig.registered().with_portal().set("[policy]", "source = \"registry\"").start();
        assert!(
            rig.browser(&gateway)
                .sign_in("root", PASSWORD)
                .get("/me/password")
                .is(200)
                .text()
                .contains("Change your password")
        );
        gateway
            .send(check(&rig.spine(&Person::pharmacist())).signed_in(&gateway.system(&credentials)))
            .is(200);
        gateway
    };
    let gateway = opens(&rig);
    let renewed = rig
        .run(&format!("connect renew --store old/site.store --json --within 0 --gateway {}", gateway.url()));
    assert_eq!(renewed.json()["ods_code"], "FML84");
    assert!(renewed.json()["endpoints"][0]["password_expires"].is_string());
    gateway.stop();
    rig.verify().ends(0);

    let restored = Rig::new();
    restored
        .run_with(&["restore", rig.path("old/backup.tar").to_str().unwrap(), "--config", "gateway.toml"])
        .ends(0);
    opens(&restored);
}

/// On a platform and an issuer whose names do not change with the sandbox's port.
fn at_fixed_names() -> Rig {
    let rig = Rig::on_platform();
    let url = rig.sandbox.url();
    let issuer = format!("issuer = 'https://cis2.example.test'\njwks_url = '{url}/oidc/jwks'");
    let platform = format!(
        "[platform]\nurl = 'http://platform.example.test'\nallow_plain_http = true\nproxy_url = '{url}'"
    );
    rig.replace("gateway.toml", &format!("issuer = \"{url}/oidc\""), &issuer);
    rig.replace("gateway.toml", &format!("[platform]\nurl = \"{url}\""), &platform);
    rig
}

#[test]
fn the_sessions_of_registry_schema_2_still_open_with_their_grant() {
    let rig = at_fixed_names();
    shell(&rig, &format!("cp -R '{}'/2/. .", repository().join("tests/formats").display())).ends(0);
    let stored: Value = serde_json::from_str(&rig.read("sessions.json")).unwrap();
    let mut serve = rig.serve_with_moved_clock();
    rig.set_clock_ahead(stored["made_at"].as_i64().unwrap() + 60 - now().seconds());
    rig.sandbox.script("/fhir-dispensing", |_| Some(Answer::empty(200)));
    let gateway = Gateway::start(&mut serve);
    let send = |name: &str| gateway.send(claim(&session(stored[name].as_str().unwrap())));
    send("closed").refused(401, "expired-credential");
    send("batch").is(200);
    assert_eq!(rig.sandbox.upstream_calls()[0].header("authorization"), stored["grant"].as_str());
    gateway.stop();
    rig.verify().ends(0);
}
