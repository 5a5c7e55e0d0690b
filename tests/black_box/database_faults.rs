//! PostgreSQL emptied, restored, failed over, down, and behind PgBouncer.

use std::time::Duration;

use crate::oidc::{logout, logout_claims};
use crate::rig::*;

const RESTORE: &str = "restore backup.tar --config gateway.toml --registry-only";

/// For as long as it takes every chore to have run a few times.
fn for_a_while(mut work: impl FnMut()) {
    for _ in 0..15 {
        work();
        std::thread::sleep(Duration::from_millis(100));
    }
}

/// Unlike `run`, it does not wait for ever on a gateway that does start.
fn failed_start(rig: &Rig) -> Output {
    let mut process = Process::start(&mut rig.serve());
    Output { code: process.wait(), stdout: process.printed(), stderr: String::new() }
}

#[test]
fn a_restore_under_running_gateways_refuses_nobody_and_ships_each_call_once() {
    let Some(mut fleet) = Fleet::start(2, "", |_| {}) else { return };
    let (call, spare) = (fleet.call(), fleet.root.issue("FML84", "production"));
    let mut made = 0;
    let mut calls = |fleet: &Fleet| {
        fleet.replicas.iter().each(|replica| replica.send(call.clone()).is(200));
        made += fleet.replicas.len();
    };
    for_a_while(|| calls(&fleet));
    fleet.rig.run("backup --config gateway.toml --out backup.tar").ends(0);
    fleet.root.post(&format!("/sites/FML84/credentials/{}/revoke", spare[0]), &[]).goes();
    for_a_while(|| calls(&fleet));

    fleet.database.empty();
    for_a_while(|| calls(&fleet));
    std::thread::scope(|scope| {
        let restoring = scope.spawn(|| fleet.rig.run(RESTORE));
        while !restoring.is_finished() {
            calls(&fleet);
        }
        restoring.join().unwrap().ends(0);
    });
    fleet.rig.until_shipped(made);
    fleet.rig.audit_from_afar("verify").ends(0);

    // The backup has the spare credential in force, and the replicas knew better.
    fleet.root.get("/reports/log").saying("revocations restored");
    fleet.restart(1, |old| drop(old.stop()));
    fleet.replica(1).send(token_request(&spare)).is(401);
}

#[test]
fn a_stopped_secret_and_a_released_site_stay_ended_through_a_restore() {
    let Some(mut fleet) = Fleet::start(1, "", |_| {}) else { return };
    let sold = fleet.root.add_organisation("Sold", "FQ123", "200000000002");
    let (of_sold, leaked) =
        (fleet.root.issue("FQ123", "production"), fleet.root.issue("FML84", "production"));
    fleet.rig.run("backup --config gateway.toml --out backup.tar").ends(0);
    fleet.root.post(&format!("/sites/FML84/credentials/{}/rotate", leaked[0]), &[]).is(200);
    fleet.root.post(&format!("/sites/FML84/credentials/{}/end-overlap", leaked[0]), &[]).goes();
    fleet.root.post(&format!("/organisations/{sold}/release"), &[("ods_code", "FQ123")]).goes();
    fleet.database.empty();
    fleet.replicas[0].process.line_with("the database is empty");
    fleet.rig.run(RESTORE).ends(0);
    until("they are revoked again", || {
        fleet.root.get("/reports/log").text().contains("revocations restored")
    });
    fleet.restart(0, |old| drop(old.stop()));
    [&of_sold, &leaked].each(|ended| fleet.replica(0).send(token_request(ended)).is(401));
    fleet.replica(0).send(token_request(&fleet.credentials)).is(200);
}

#[test]
fn a_restore_takes_no_other_registrys_backup_and_drops_no_other_programs_table() {
    let Some(mut fleet) = Fleet::start(1, "", |_| {}) else { return };
    let (rig, database) = (&fleet.rig, &fleet.database);
    rig.run("backup --config gateway.toml --out backup.tar").ends(0);
    fleet.replicas.remove(0).stop();
    database.empty();
    let other = repository().join("tests/formats/1-full/sqlite/backup.tar");
    rig.run(&RESTORE.replace("backup.tar", other.to_str().unwrap())).ends(2).saying("another registry");
    std::fs::remove_file(rig.path("data/keys/postgresql.id")).unwrap();
    rig.run("sessions list --config gateway.toml").ends(2).saying("is empty");
    database.sql("CREATE TABLE roles (name TEXT); INSERT INTO roles VALUES ('theirs')");
    rig.run(RESTORE).ends(2).saying("roles");
    assert_eq!(database.sql("SELECT name FROM roles"), "theirs");

    // One whose rows have all gone is as good as empty.
    database.empty();
    rig.run(RESTORE).ends(0);
    database.sql(
        &database.sql(
            "SELECT 'TRUNCATE ' || string_agg(tablename, ', ') FROM pg_tables WHERE schemaname = 'public'",
        ),
    );
    rig.run(RESTORE).ends(0);
}

#[test]
fn an_empty_or_foreign_database_is_an_outage() {
    let Some(mut fleet) = Fleet::start(1, "max_stale_seconds = 5", |_| {}) else { return };
    let call = fleet.call();
    fleet.rig.run("backup --config gateway.toml --out backup.tar").ends(0);
    fleet.database.empty();
    fleet.rig.audit_from_afar("search").ends(2).saying("the database is empty");
    fleet
        .rig
        .run("admin init --config gateway.toml --username other --email a@example.org")
        .ends(2)
        .saying("is empty");

    // A gateway that is new takes it for a new registry, which those that were there before do not take for theirs.
    let stranger = start_replica(&fleet.rig, 7, None);
    let refusal = eventually("it is stale", || {
        Some(fleet.replica(0).send(call.clone())).filter(|reply| reply.status != 200)
    });
    refusal.refused(503, "registry-unavailable");
    stranger.stop();
    let mut misled = fleet.replicas.remove(0);
    misled.process.line_with("holds another registry");
    misled.stop();
    assert_eq!(fleet.database.sql("SELECT COUNT(*) FROM trail_streams"), "1");
    failed_start(&fleet.rig).ends(2).saying("holds another registry").saying("postgresql.id");
    fleet.database.empty();
    failed_start(&fleet.rig).ends(2).saying("is empty").saying("--registry-only");
    assert_eq!(fleet.database.sql("SELECT COUNT(*) FROM pg_tables WHERE schemaname = 'public'"), "0");

    fleet.rig.run(RESTORE).ends(0);
    fleet.rig.start().send(call).is(200);
}

#[test]
fn a_sqlite_file_that_has_gone_is_not_taken_for_a_new_one() {
    let rig = Rig::new();
    rig.start().stop();
    crate::onboarding::shell(&rig, "rm data/registry.sqlite*").ends(0);
    failed_start(&rig).ends(2).saying("is empty").saying("sqlite.id");
    rig.verify().ends(0);
    std::fs::remove_file(rig.path("data/keys/sqlite.id")).unwrap();
    rig.start().stop();
}

#[test]
fn after_a_promotion_that_loses_commits_no_revocation_is_missed_and_no_record_lost() {
    let Some(mut fleet) = Fleet::start(2, "", |_| {}) else { return };
    let (call, lost) = (fleet.call(), fleet.root.issue("FML84", "production"));
    let revoke = |root: &mut Browser, [id, _]: &[String; 2]| {
        root.post(&format!("/sites/FML84/credentials/{id}/revoke"), &[])
    };
    fleet.database.make_standby();
    (0..3).each(|_| fleet.root.issue("FML84", "test"));
    revoke(&mut fleet.root, &lost).goes();
    fleet.replica(1).send(call.clone()).is(200);
    fleet.rig.until_shipped(1);
    for_a_while(|| {});

    // It sleeps until the numbers of the lost revisions have come round again.
    fleet.replica(1).process.signal("STOP");
    fleet.database.fail_over();
    fleet.database.promote();
    until("the portal is back", || fleet.root.get("/sites").status == 200);
    revoke(&mut fleet.root, &fleet.credentials).goes();
    (0..12).each(|number| {
        fleet.root.post("/organisations", &[("name", &format!("No. {number}")), ("kinds", "supplier")]).goes()
    });
    fleet.replica(1).process.signal("CONT");
    until("the revocation reaches it", || {
        fleet.replica(1).send(token_request(&fleet.credentials)).status == 401
    });

    // It has made no call since, and still ships again what was lost.
    fleet.rig.until_shipped(1);
    fleet.rig.audit_from_afar("verify").ends(0);
    fleet.restart(1, |old| drop(old.stop()));
    fleet.replica(1).send(token_request(&lost)).is(401);
}

#[test]
fn a_standby_that_has_not_been_promoted_is_an_outage() {
    let Some(fleet) = Fleet::start(1, "max_stale_seconds = 5", |_| {}) else { return };
    let (call, gateway) = (fleet.call(), fleet.replica(0));
    fleet.database.make_standby();
    fleet.database.fail_over();
    until("it is stale", || gateway.send(call.clone()).status == 503);
    fleet.rig.audit_from_afar("search").ends(2).saying("standby");
    fleet.database.promote();
    until("it recovers", || gateway.send(call.clone()).status == 200);
}

#[test]
fn a_logout_during_an_outage_is_recorded_and_reaches_the_others_also_across_a_kill() {
    let Some(mut fleet) = Fleet::start(2, "", |_| {}) else { return };
    let system = fleet.caller().split_off(1);
    let people = [Person::pharmacist(), Person::student()];
    let calls = people.each_ref().map(|person| check(&fleet.rig.cis2(person)).signed_in(&system));
    for (person, call) in people.iter().zip(calls) {
        fleet.replica(1).send(call.clone()).is(200);
        assert!(fleet.database.down());
        let token = fleet.rig.sandbox.sign(&logout_claims(&fleet.rig, json!({ "sub": person.id }))).unwrap();
        let answers = at_once(2, |_| fleet.replica(0).send(logout(&token)).status);
        let recorded =
            || fleet.rig.records("logout").iter().filter(|record| record["user"] == person.id).count();
        until("it is recorded", || recorded() == 1);
        assert_eq!(answers, [200; 2]);
        if person.id == people[0].id {
            fleet.database.up();
        } else {
            fleet.replicas[0].process.kill();
            fleet.database.up();
            fleet.restart(0, drop);
        }
        until("the other hears of it", || fleet.replica(1).send(call.clone()).status == 401);
    }
    assert_eq!(fleet.rig.records("logout").len(), 2);
}

#[test]
fn all_works_behind_pgbouncer_in_transaction_mode() {
    let Some(database) = python().and_then(|_| Postgres::start()) else { return };
    let address = free_address();
    let _bouncer = Process::start(&mut database.bouncer(address.rsplit(':').next().unwrap()));
    eventually("PgBouncer listens", || Connection::to(&address).ok());
    let rig = Rig::on_platform();
    rig.registered()
        .with_portal()
        .set("[registry]", &format!("url = 'postgres://gateway@{address}/postgres'"));
    let replicas = at_once(2, |number| start_replica(&rig, number, None));
    let mut root = rig.implementer(&replicas[0]);
    root.add_organisation("Ours", "FML84", ASID);
    let system = replicas[0].system(&root.issue("FML84", "production"));
    let user = replicas[0].open("user", &[rig.cis2(&Person::pharmacist()), system.clone()].concat());
    until("the other knows the system", || replicas[1].send(claim(&user).signed_in(&system)).status == 200);
    at_once(6, |number| (0..10).each(|_| replicas[number % 2].send(claim(&user).signed_in(&system)).is(200)));
    rig.run("backup --config gateway.toml --out backup.tar").ends(0);
    replicas.into_iter().each(|replica| assert!(!replica.stop().contains("ERROR")));
    assert_eq!(rig.shipped("--route claim --decision permit").len(), 61);
    rig.verify().ends(0);
    database.empty();
    rig.run(RESTORE).ends(0);
    rig.verify().ends(0);
}
