//! The fleet's trail in PostgreSQL: its index, its weeks and their archive, and what a search cannot see.

use std::time::Duration;

use crate::finding::check_of;
use crate::rig::*;

const WEEK: i64 = 7 * 86_400;
const EVERYTHING: &str = "--before 2999-01-01";

/// Two replicas, each with ten calls a week for patient `999000000<week>`, in three weeks.
fn three_weeks(database: &Postgres) -> (Rig, Vec<Gateway>) {
    let rig = Rig::new();
    rig.append("gateway.toml", &format!("\n[registry]\nurl = '{}'\n", database.url));
    let start =
        |name: &str| Gateway::start(rig.serve_with_moved_clock().env("NRD_GATEWAY__SERVER__DATA_DIR", name));
    let replicas = vec![start("data"), start("data1")];
    for week in 0..3 {
        rig.set_clock_ahead(week * WEEK);
        let call = check_of(&rig.spine(&Person::pharmacist()), &format!("999000000{week}"), "A1");
        replicas.iter().each(|replica| (0..10).each(|_| replica.send(call.clone())));
        rig.until_shipped(20 * (week as usize + 1));
    }
    (rig, replicas)
}

#[test]
fn every_key_finds_its_calls_on_any_replica_with_outcomes_that_were_shipped_later() {
    let Some(fleet) = Fleet::start(2, "", |_| {}) else { return };
    let (rig, caller) = (&fleet.rig, fleet.caller());
    rig.sandbox.script(RELEASE, |_| {
        std::thread::sleep(Duration::from_millis(1500));
        None
    });
    (0..200).each(|number| fleet.replica(number % 2).send(check(&caller)));
    fleet
        .replica(1)
        .send(Request::post(RELEASE, &eps_release(&Person::pharmacist(), "FML84")).signed_in(&caller))
        .is(200);
    let nobody = [rig.spine(&Person::with_nothing_added()), caller[1..].to_vec()].concat();
    fleet.replica(1).send(check_of(&nobody, "999-000-0034", "0a-0b").header("X-Request-ID", "wanted"));
    rig.until_shipped(202);

    let refusal = rig.shipped("--request-id wanted");
    has(&refusal[0], json!({ "patients": ["999-000-0034"], "status": 403 }));
    let user = format!("--user {}", Person::with_nothing_added().id);
    for filter in [
        "--patient 9990000034",
        "--prescription 0A0B",
        "--decision deny",
        "--org FML84 --decision deny",
        &user,
    ] {
        assert_eq!([rig.shipped(filter), rig.search(filter)], [refusal.clone(), refusal.clone()], "{filter}");
    }
    let [release] = &rig.shipped("--patient 999-000-0026")[..] else { panic!() };
    has(release, json!({ "route": "release", "status": 200 }));
    assert_eq!(
        rig.shipped(&format!("--request-id {}", release["request_id"].as_str().unwrap())),
        std::slice::from_ref(release)
    );
    assert_eq!(rig.shipped(&format!("--patient {EXEMPT_PATIENT}")).len(), 201);
}

#[test]
fn verify_finds_an_index_or_a_record_that_was_changed_and_reindex_mends_the_index() {
    let Some(database) = Postgres::start() else { return };
    let (rig, replicas) = three_weeks(&database);
    replicas.into_iter().each(Gateway::stop);
    for change in ["keys = '{}'", "earliest = 0, latest = 0", "week = (SELECT MIN(week) FROM trail_weeks)"] {
        database.sql(&format!("UPDATE trail_blocks SET {change}"));
        rig.audit_from_afar("verify").ends(1).saying("the index does not match");
        rig.audit_from_afar("reindex").ends(0).saying("shipped blocks needed it");
        rig.audit_from_afar("verify").ends(0);
        assert_eq!(rig.shipped("--patient 9990000002").len(), 20);
    }

    // Only the first week is damaged.
    database.sql("UPDATE trail_blocks SET records = 'x' WHERE week = (SELECT MIN(week) FROM trail_weeks)");
    rig.audit_from_afar("verify").ends(1).saying("cannot be unpacked");
    rig.audit_from_afar("search --patient 9990000000").ends(1).saying("could not be read");
    rig.audit_from_afar("reindex").ends(0);
    rig.audit_from_afar(&format!("search --since {}", now().plus(-3600))).ends(1).saying("could not be read");
    let since = now().plus(2 * WEEK + 3600);
    rig.audit_from_afar(&format!("verify --since {since}"))
        .ends(0)
        .saying("Only what follows the signed checkpoint");
}

#[test]
fn until_stops_the_reading() {
    let Some(database) = Postgres::start() else { return };
    let (rig, _replicas) = three_weeks(&database);
    database.sql("UPDATE trail_blocks SET records = 'x' WHERE week = (SELECT MAX(week) FROM trail_weeks)");
    let until = now().plus(3600);
    assert_eq!(rig.shipped(&format!("--until {until}")).len(), 20);
    rig.run(&format!("policy replay policy --config gateway.toml --until {until}")).ends(0);
    rig.audit_from_afar("search").ends(1);
}

#[test]
fn old_weeks_are_archived_and_dropped_under_running_gateways_and_both_parts_verify() {
    let Some(database) = Postgres::start() else { return };
    let (rig, replicas) = three_weeks(&database);
    let partitions = || database.sql("SELECT COUNT(*) FROM pg_partition_tree('trail_blocks') WHERE isleaf");
    let archive = |more: &str| rig.audit_from_afar(&format!("export --archive old --shipped {more}")).ends(0);
    let archived = |filter: &str| {
        rig.run(format!("audit search --dir old --json {filter}").trim()).ends(0).lines().len()
    };
    archive("--before 2000-01-01 --remove").saying("No shipped week");
    archive(&format!("--before {}", now().plus(2 * WEEK))).saying("Copied 2 weeks of 2 trails");
    assert_eq!(partitions(), "3");
    archive(&format!("--before {} --remove", now().plus(WEEK))).saying("Moved 1 week");
    assert_eq!((partitions(), archived(""), rig.shipped("").len()), ("2".to_owned(), 40, 40));
    rig.audit_from_afar("search --patient 9990000000")
        .ends(0)
        .saying("are in an archive, and were not searched");
    let later = rig.audit_from_afar(&format!("search --since {}", now().plus(2 * WEEK - 3600))).ends(0);
    assert_eq!(later.stderr.lines().count(), 1, "it says only what was searched");
    rig.audit_from_afar("verify").ends(0);

    // Even the week that is being shipped to. A block that arrives meanwhile makes it ask to be run again.
    let mut tries =
        (0..3).map(|_| rig.audit_from_afar(&format!("export --archive old --shipped {EVERYTHING} --remove")));
    let last = tries.find(|output| !output.stderr.contains("changed while it was being archived"));
    last.unwrap().ends(0).saying("Moved 2 weeks");
    replicas.iter().each(|replica| replica.send(check(&rig.spine(&Person::pharmacist()))));
    rig.until_shipped(2);
    replicas.into_iter().each(Gateway::stop);
    rig.verify().ends(0);
    assert_eq!(rig.run("audit verify --dir old").ends(0).stdout.matches("is whole").count(), 2);
    assert_eq!([archived(""), archived("--patient 999-000-0001")], [60, 20]);
    rig.audit_from_afar(&format!("export --archive data --shipped {EVERYTHING}"))
        .ends(2)
        .saying("empty folder");
    crate::onboarding::shell(&rig, "rm $(ls old/copies/*/audit/*.zst | head -1)").ends(0);
    rig.run("audit verify --dir old").ends(1);
    rig.run("audit search --dir old").saying("is missing, and was not searched");
}

#[test]
fn weeks_that_do_not_verify_are_not_dropped_unless_that_is_asked_for() {
    let Some(database) = Postgres::start() else { return };
    let (rig, replicas) = three_weeks(&database);
    replicas.into_iter().each(Gateway::stop);
    database.sql(
        "DELETE FROM trail_blocks WHERE week = (SELECT week FROM trail_weeks ORDER BY week OFFSET 1 LIMIT 1)",
    );
    let archive = |more: &str| {
        rig.audit_from_afar(&format!("export --archive old --shipped {EVERYTHING} --remove {more}"))
    };
    archive("").ends(1).saying("records are missing").saying("Nothing was removed");
    assert_eq!(rig.shipped("").len(), 40);
    archive("--even-if-broken").ends(0);
    assert_eq!([rig.shipped("").len(), rig.run("audit search --dir old --json").lines().len()], [0, 40]);
    rig.run("audit verify --dir old").ends(1).saying("records are missing");
}

#[test]
fn a_damaged_archive_never_replaces_good_weeks_and_a_damaged_block_can_be_archived() {
    let Some(database) = Postgres::start() else { return };
    let (rig, replicas) = three_weeks(&database);
    replicas.into_iter().each(Gateway::stop);
    let archive =
        |more: &str| rig.audit_from_afar(&format!("export --shipped {EVERYTHING} --archive {more}"));
    archive("old").ends(0);
    rig.run("audit verify --dir old --public-key data/keys/audit.pub").ends(0);
    rig.write("other.pub", "ab".repeat(32));
    rig.run("audit verify --dir old --public-key other.pub").ends(2).saying("no trail in this archive");
    crate::onboarding::shell(&rig, "rm $(ls old/copies/*/audit/*.zst | head -1)").ends(0);
    archive("old --remove --even-if-broken").ends(2).saying("other records");
    assert_eq!(rig.shipped("").len(), 60);

    database.sql("UPDATE trail_blocks SET records = 'x' WHERE position = 1");
    archive("new --remove").ends(1);
    archive("new --remove --even-if-broken").ends(0);
    rig.audit_from_afar("verify").ends(0).saying("is in an archive");
}

#[test]
fn a_backup_that_waits_for_a_drop_is_whole() {
    let Some(database) = Postgres::start() else { return };
    let (rig, replicas) = three_weeks(&database);
    replicas.into_iter().each(Gateway::stop);
    let waiting = || database.sql("SELECT COUNT(*) FROM pg_locks WHERE NOT granted");
    let drop = format!("export --archive old --shipped --remove --before {}", now().plus(WEEK));
    std::thread::scope(|scope| {
        let stall = "BEGIN; LOCK trail_weeks IN EXCLUSIVE MODE; SELECT pg_sleep(20)";
        scope.spawn(|| database.try_sql(stall));
        until("it is locked", || {
            database.sql("SELECT COUNT(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'") == "1"
        });
        scope.spawn(|| rig.audit_from_afar(&drop).ends(0));
        until("the drop is under way", || waiting() == "1");
        scope.spawn(|| rig.run("backup --config gateway.toml --out backup.tar").ends(0));
        until("the backup waits for it", || waiting() == "2");
        database.sql("SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE wait_event = 'PgSleep'");
    });
    database.empty();
    rig.run("restore backup.tar --config gateway.toml --registry-only").ends(0);
    rig.audit_from_afar("verify").ends(0);
    assert_eq!(rig.shipped("").len(), 40);
}

#[test]
fn a_replica_finds_in_its_copy_the_calls_that_have_left_it_for_an_archive() {
    let Some(fleet) = Fleet::start(1, "", |rig| _ = rig.set("[audit]", "segment_bytes = 4096")) else {
        return;
    };
    let (rig, call) = (&fleet.rig, fleet.call());
    (0..40).each(|_| fleet.replica(0).send(call.clone()).is(200));
    rig.until_shipped(40);
    until("closed segments are compressed", || rig.segments(".jsonl").len() == 1);
    rig.run(&format!("audit export --config gateway.toml --archive old {EVERYTHING} --remove"))
        .ends(0)
        .saying("Moved");
    let found =
        rig.run(&format!("audit search --config gateway.toml --json --patient {EXEMPT_PATIENT}")).ends(0);
    assert_eq!((found.lines(), found.stderr.lines().count()), (rig.shipped(""), 1));
}

#[test]
fn a_search_says_that_a_replica_has_gone_silent_but_not_that_one_has_stopped() {
    let Some(database) = Postgres::start() else { return };
    let rig = Rig::new();
    rig.with_portal().append("gateway.toml", &format!("\n[registry]\nurl = '{}'\n", database.url));
    let first = Gateway::start(&mut rig.serve_with_moved_clock());
    let [stopped, mut killed] = [1, 2].map(|number| start_replica(&rig, number, None));
    [&stopped, &killed].each(|replica| replica.send(check(&vec![])));
    rig.until_shipped(2);
    let mut auditor = rig.implementer(&first).add("own", "auditor", &["Auditor"]).1;
    stopped.stop();
    killed.process.kill();
    assert!(!auditor.post("/audit", &[]).is(200).text().contains("not searched"));
    rig.set_clock_ahead(60);
    assert_eq!(auditor.post("/audit", &[]).is(200).text().matches("on its replica alone").count(), 1);
    auditor.post("/audit", &[("csv", "yes")]).is(200).saying("Download what there is");
    assert!(
        auditor.post("/audit", &[("csv", "yes"), ("partial", "1")]).is(200).text().contains("trail_id,seq")
    );
}
