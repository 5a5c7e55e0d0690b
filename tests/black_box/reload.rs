//! Changing the policy of a running gateway, and trying one in shadow.

use std::fs;
use std::os::unix::fs::symlink;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::rig::*;

/// Lets the job role with nothing added check exemptions, and expects as much.
pub fn widen(rig: &Rig, dir: &str) {
    rig.append(&format!("{dir}/baseline.csv"), "R1290,,B0570,a test\n");
    rig.write(&format!("{dir}/expectations.csv"), "job_role,route,decision\nR1290,exemption-check,permit\n");
}

#[test]
fn a_change_to_the_folder_applies_to_users_who_are_already_cached() {
    let rig = Rig::new();
    let (gateway, newcomer) = (rig.start(), check(&rig.spine(&Person::with_nothing_added())));
    gateway.send(newcomer.clone()).refused(403, "missing-activity");
    widen(&rig, "policy");
    until("the change applies", || gateway.send(newcomer.clone()).status == 200);
    assert_eq!(rig.sandbox.received("/saml").len(), 1);
    let [first, second] = &rig.records("policy")[..] else { panic!() };
    assert_eq!(
        (&second["previous_version"], &second["policy_version"]),
        (&first["policy_version"], &rig.last_call()["policy_version"])
    );
}

#[test]
fn a_folder_that_fails_leaves_the_last_good_policy_in_force_and_says_so() {
    let rig = Rig::new();
    let (mut gateway, newcomer) = (rig.start(), check(&rig.spine(&Person::with_nothing_added())));
    let open = "\n[[route]]\nname = 'open'\nmethod = 'GET'\npath = '/x'\nupstream = 'eps'\nopen = true\n";
    for (file, more, words) in [
        ("baseline.csv", "R1290,,BO570,\n", "BO570"),
        ("baseline.csv", "R1290,,B0570,\n", "expected deny"),
        ("routes.toml", open, "allow_without_user"),
    ] {
        let (name, good) = (format!("policy/{file}"), rig.read(&format!("policy/{file}")));
        rig.append(&name, more);
        assert!(gateway.process.line_with(words).contains("last good policy stays in force"));
        assert_eq!(gateway.metric("policy_reload_failing", ""), 1.0);
        gateway.send(newcomer.clone()).refused(403, "missing-activity");
        gateway.admin("/readyz").is(200);
        rig.write(&name, good);
        until("the metric clears", || gateway.metric("policy_reload_failing", "") == 0.0);
    }
    assert_eq!(gateway.metric("policy_reload_failures_total", ""), 3.0);
}

#[test]
fn a_hundred_config_map_swaps_under_load_fail_no_call() {
    let rig = Rig::new();
    // Either policy permits the student, and no mixture of the two would.
    ["mounted/a", "mounted/b"].each(|dir| rig.copy_policy(dir));
    rig.replace("mounted/b/baseline.csv", "R8004,,B0570", "R8004,,B0068").replace(
        "mounted/b/routes.toml",
        "[\"B0570\"]",
        "[\"B0068\"]",
    );
    rig.write("mounted/b/expectations.csv", "job_role,route,decision\n");
    nrd_data::FILES.iter().for_each(|(name, _)| {
        symlink(format!("..data/{name}"), rig.path(&format!("mounted/{name}"))).unwrap()
    });
    let swap = |to: &str| {
        symlink(to, rig.path("mounted/..next"))
            .and_then(|()| fs::rename(rig.path("mounted/..next"), rig.path("mounted/..data")))
            .unwrap()
    };
    swap("a");
    let gateway = rig.replace("gateway.toml", "dir = \"policy\"", "dir = 'mounted'").start();
    let (request, done) = (check(&rig.spine(&Person::student())), AtomicBool::new(false));
    at_once(5, |thread| {
        if thread > 0 {
            let mut connection = gateway.connect();
            return (0..50_000)
                .take_while(|_| !done.load(Ordering::Relaxed))
                .for_each(|_| drop(connection.send(&request).unwrap().is(200)));
        }
        for (reloads, to) in (1..=100).zip(["b", "a"].iter().cycle()) {
            swap(to);
            // The first few are left to be noticed; the rest are hurried by a signal.
            (reloads > 3).then(|| gateway.process.signal("HUP"));
            until("it reloads", || gateway.metric("policy_reloads_total", "") >= f64::from(reloads));
        }
        done.store(true, Ordering::Relaxed);
    });
    let versions: std::collections::BTreeSet<String> =
        rig.search("").iter().map(|call| call["policy_version"].to_string()).collect();
    assert_eq!((versions.len(), gateway.metric("policy_reload_failures_total", "")), (2, 0.0));
}

#[test]
fn a_shadow_policys_disagreements_are_counted_and_recorded_and_change_no_answer() {
    let rig = Rig::new();
    rig.copy_policy("candidate");
    widen(&rig, "candidate");
    let gateway = rig
        .replace("candidate/baseline.csv", "R8004,,B0570", "R8004,,B0068")
        .set("[policy]", "shadow_dir = 'candidate'")
        .start();
    for (person, status, shadow) in [
        (Person::pharmacist(), 200, json!(null)),
        (Person::student(), 200, json!("deny")),
        (Person::with_nothing_added(), 403, json!("permit")),
    ] {
        assert_eq!(gateway.send(check(&rig.spine(&person))).status, status);
        assert_eq!(rig.last_call()["shadow"]["decision"], shadow);
    }
    assert_eq!(
        ["permit", "deny"].map(|decision| gateway.metric("shadow_disagreements_total", decision)),
        [1.0, 1.0]
    );
    assert_eq!(gateway.metric("shadow_decisions_total", ""), 3.0);
}
