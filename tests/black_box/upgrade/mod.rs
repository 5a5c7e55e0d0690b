//! What earlier releases stored with every kind of row in it, and their replicas on meeting a later schema.

mod filling;

use std::fs;

use self::filling::{CALLS, fill, is_all_there, make_calls, rig_for};
use crate::onboarding::shell;
use crate::rig::*;

/// Each has `sqlite` and `postgresql`, of one gateway and of two replicas.
const SAMPLES: [&str; 4] = ["1-full", "3", "4", "5"];
const UNINDEXED: &str = "SELECT COUNT(*) FROM unindexed_chunks";

/// Copies a sample into a rig's folder, and gives its secrets.
fn take_sample(rig: &Rig, name: &str) -> Value {
    shell(rig, &format!("cp -R '{}'/{name}/. .", repository().join("tests/formats").display())).ends(0);
    serde_json::from_str(&rig.read("known.json")).unwrap()
}

/// With its clock a minute after the sample was made.
fn start_then(rig: &Rig, known: &Value) -> Gateway {
    let mut serve = rig.serve_with_moved_clock();
    rig.set_clock_ahead(known["made_at"].as_i64().unwrap() + 60 - now().seconds());
    Gateway::start(&mut serve)
}

#[track_caller]
fn has_its_calls(rig: &Rig, replicas: usize) {
    for filter in ["--patient 9990000026", "--prescription 0A0B", "--reason missing-activity"] {
        let found = rig.search(filter);
        assert_eq!(found.len(), replicas * CALLS / 3, "{filter}");
        assert!(found.iter().all(|call| !call["status"].is_null()));
    }
    rig.verify().ends(0);
}

fn opens_whole(rig: &Rig, known: &Value, replicas: usize) {
    has_its_calls(rig, replicas);
    let gateway = start_then(rig, known);
    is_all_there(rig, &gateway, known);
    let is_upgraded = |index: &std::path::PathBuf| fs::read(index).unwrap().starts_with(b"NRDIDX02");
    until("the segments' indexes are upgraded", || rig.segments(".idx").iter().all(is_upgraded));
    gateway.stop();
    has_its_calls(rig, replicas);
}

#[test]
fn a_sqlite_file_opens_whole() {
    for sample in SAMPLES {
        let rig = rig_for(None);
        opens_whole(&rig, &take_sample(&rig, &format!("{sample}/sqlite")), 1);
    }
}

#[test]
fn a_postgresql_database_opens_whole_and_is_searched_whole_before_it_is_indexed() {
    for sample in SAMPLES {
        let Some(database) = Postgres::start() else { return };
        let rig = rig_for(Some(&database));
        let known = take_sample(&rig, &format!("{sample}/postgresql"));
        database.sql(&rig.read("database.sql"));
        let before = rig.shipped("");
        assert_eq!((before.len(), database.sql(UNINDEXED) != "0"), (2 * CALLS, sample == "1-full"));
        opens_whole(&rig, &known, 2);
        assert_eq!(database.sql(UNINDEXED), "0");
        assert!(rig.shipped("").iter().filter(|call| before.contains(call)).eq(&before));
    }
}

#[test]
fn a_backup_of_either_database_restores_to_the_other_and_to_its_own() {
    let database = Postgres::start();
    for sample in SAMPLES {
        for (made_on, replicas) in [("sqlite", 1), ("postgresql", 2)] {
            for target in [None].into_iter().chain(database.as_ref().map(Some)) {
                target.iter().each(|database| database.empty());
                let rig = rig_for(target);
                let known = take_sample(&rig, &format!("{sample}/{made_on}"));
                fs::remove_dir_all(rig.path("data")).unwrap();
                rig.run("restore backup.tar --config gateway.toml").ends(0);
                opens_whole(&rig, &known, replicas);
            }
        }
    }
}

#[test]
fn a_search_is_whole_while_only_some_of_the_old_trail_is_indexed() {
    let Some(database) = Postgres::start() else { return };
    let rig = rig_for(Some(&database));
    take_sample(&rig, "1-full/postgresql");
    database.sql(&rig.read("database.sql"));
    let whole = rig.shipped("");
    database.sql(
        "CREATE TABLE later AS SELECT * FROM unindexed_chunks AS one \
             WHERE (SELECT COUNT(*) FROM unindexed_chunks WHERE owner = one.owner AND id > one.id) < 2; \
         DELETE FROM unindexed_chunks WHERE id IN (SELECT id FROM later)",
    );
    rig.audit_from_afar("reindex").ends(0);
    database.sql("INSERT INTO unindexed_chunks SELECT * FROM later");
    assert_eq!(database.sql("SELECT COUNT(*) > 0 FROM trail_blocks"), "t");
    assert_eq!(rig.shipped(""), whole);
    let middle = whole[CALLS / 2]["time"].as_str().unwrap();
    let later = whole.iter().filter(|call| call["time"].as_str() >= Some(middle)).count();
    assert_eq!(rig.shipped(&format!("--since {middle}")).len(), later);
    rig.audit_from_afar("verify").ends(0);
}

#[test]
fn a_migration_that_fails_changes_nothing() {
    let Some(database) = Postgres::start() else { return };
    let rig = rig_for(Some(&database));
    take_sample(&rig, "1-full/postgresql");
    database.sql(&rig.read("database.sql"));
    database.sql("UPDATE tallies SET body = '{}'");
    let contents = || database.dump().lines().filter(|line| !line.starts_with('\\')).collect::<String>();
    let before = contents();
    rig.run("serve --config gateway.toml")
        .ends(2)
        .saying("`tallies` cannot be migrated, so nothing has been changed");
    assert_eq!(contents(), before);
}

#[test]
fn a_running_replica_of_the_first_release_serves_on_from_memory_and_loses_no_record() {
    let Some((earlier, database)) = folder_from("NRD_GATEWAY_EARLIER").zip(Postgres::start()) else { return };
    let mut rig = rig_for(Some(&database));
    let today = std::mem::replace(&mut rig.program, earlier.clone());
    let [first, mut second] = [0, 1].map(|number| start_replica(&rig, number, None));
    let known = fill(&rig, &first);
    first.stop();
    rig.program = today;
    let first = start_replica(&rig, 0, None);

    second.process.line_with("cannot read the registry");
    make_calls(&rig, &second, &known);
    assert!(second.metric("audit_unshipped_records", "") > 0.0);
    let mut portal = Connection::to(second.portal_address.as_ref().unwrap()).unwrap();
    assert!(portal.send(&Request::get("/")).unwrap().status >= 500);
    second.stop();
    let mut again = std::process::Command::new(earlier);
    again.current_dir(rig.path("")).env("NRD_GATEWAY__SERVER__DATA_DIR", "data1");
    run_command(again.args(["serve", "--config", "gateway.toml"])).ends(2).saying("needs a later release");

    let _second = start_replica(&rig, 1, None);
    rig.until_shipped(2 * CALLS);
    is_all_there(&rig, &first, &known);
    has_its_calls(&rig, 2);
}
