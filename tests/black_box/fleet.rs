//! Replicas that share one PostgreSQL.

use std::collections::BTreeMap;
use std::process::Command;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use crate::oidc::{logout, logout_claims};
use crate::rig::*;

#[test]
fn what_is_done_on_one_replica_holds_on_another() {
    let change = |rig: &Rig| {
        rig.set("[portal]", "approval_wait_hours = 0").set("[policy]", "source = \"registry\"");
        std::fs::remove_file(rig.path("policy/expectations.csv")).unwrap();
    };
    let Some(mut fleet) = Fleet::start(2, "", change) else { return };
    let [mut author, mut second] =
        ["author", "second"].map(|name| fleet.root.add("own", name, &["Policy Admin"]).1);
    let Fleet { rig, replicas, root, credentials, .. } = &mut fleet;
    let (first, other) = (replicas.first().unwrap(), replicas.last().unwrap());
    let (system, pharmacist) = (other.system(credentials), rig.cis2(&Person::pharmacist()));
    let status = |gateway: &Gateway, user: &Credential| {
        gateway.send(check(user).signed_in(&system)).header("x-refusal-reason").map(str::to_owned)
    };
    assert_eq!((status(first, &pharmacist), status(other, &pharmacist)), (None, None));

    let nobody = rig.spine(&Person::with_nothing_added());
    let draft = author
        .upload(
            "/policy/versions",
            &[("title", "More")],
            "baseline.csv",
            (rig.read("policy/baseline.csv") + "R1290,,B0570,\n").as_bytes(),
        )
        .goes();
    second.address = other.portal_address.clone().unwrap();
    second.post(&format!("{draft}/approve"), &[("edition", "1"), ("against", "1")]).goes();
    assert_eq!(status(other, &nobody).unwrap(), "missing-activity");
    author.post(&format!("{draft}/activate"), &[]).goes();
    until("the policy reaches the other", || status(other, &nobody).is_none());

    first
        .send(logout(
            &rig.sandbox.sign(&logout_claims(rig, json!({ "sub": Person::pharmacist().id }))).unwrap(),
        ))
        .is(200);
    until("the logout reaches the other", || {
        status(other, &pharmacist).is_some_and(|reason| reason == "expired-credential")
    });
    root.post(&format!("/sites/FML84/credentials/{}/revoke", credentials[0]), &[]).goes();
    until("the revocation reaches the other", || {
        status(other, &nobody).is_some_and(|reason| reason == "unknown-system")
    });
}

#[test]
fn a_paging_link_from_one_replica_works_on_another() {
    let Some(fleet) = Fleet::start(2, "", |rig| _ = crate::fhir::with_fhir_routes(rig)) else { return };
    let next = format!("{}/fhir?_getpages=2", fleet.rig.sandbox.url());
    fleet.rig.sandbox.script("/fhir", move |_| {
        Some(Answer::json(
            200,
            &json!({ "resourceType": "Bundle", "link": [{ "relation": "next", "url": next }] }),
        ))
    });
    let caller =
        [fleet.replica(1).system(&fleet.credentials), fleet.rig.spine(&Person::pharmacist())].concat();
    let page =
        fleet.replica(0).send(Request::get("/fhir/MedicationRequest").signed_in(&caller)).is(200).json();
    let link = page["link"][0]["url"].as_str().unwrap().replace(&fleet.replica(0).url(), "");
    fleet.replica(1).send(Request::get(&link).signed_in(&caller)).is(200);
}

#[test]
fn with_the_database_down_calls_go_on_until_what_is_known_is_stale() {
    let Some(fleet) = Fleet::start(1, "max_stale_seconds = 5", |_| {}) else { return };
    let gateway = fleet.replica(0);
    let call = check(&fleet.rig.spine(&Person::pharmacist())).signed_in(&gateway.system(&fleet.credentials));
    assert!(fleet.database.down());
    gateway.send(call.clone()).is(200);
    eventually("it is stale", || Some(gateway.send(call.clone())).filter(|response| response.status != 200))
        .refused(503, "registry-unavailable");
    gateway.admin("/readyz").is(503).saying("registry");
    fleet.rig.run("audit search --config gateway.toml").ends(2).saying("--dir");
    fleet.database.up();
    until("it recovers", || gateway.send(call.clone()).status == 200);
    gateway.admin("/readyz").is(200);
}

#[test]
fn a_trail_that_is_put_back_to_an_earlier_copy_of_itself_shows() {
    let Some(mut fleet) = Fleet::start(2, "", |rig| _ = rig.set("[audit]", "segment_bytes = 4096")) else {
        return;
    };
    let call = check(&fleet.rig.spine(&Person::pharmacist()))
        .signed_in(&fleet.replica(1).system(&fleet.credentials));
    let calls = |fleet: &Fleet| (0..10).each(|_| fleet.replica(1).send(call.clone()).is(200));
    let [data, earlier] = ["data1", "earlier"].map(|name| fleet.rig.path(name));
    calls(&fleet);
    fleet.restart(1, |old| {
        old.stop();
        run_command(Command::new("cp").arg("-a").args([&data, &earlier])).ends(0);
    });
    calls(&fleet);
    fleet.replicas.pop().unwrap().stop();
    fleet.rig.verify().ends(0).saying("The registry's copy of trail");
    std::fs::remove_dir_all(&data).and_then(|()| std::fs::rename(&earlier, &data)).unwrap();
    fleet.rig.run("audit verify --dir data1").ends(0);
    let from_there =
        |command: &str| {
            run_command(
                binary()
                    .current_dir(fleet.rig.path(""))
                    .env("NRD_GATEWAY__SERVER__DATA_DIR", "data1")
                    .args(["audit", command, "--config", "gateway.toml"]),
            )
        };
    from_there("verify").ends(1).saying("cut short");
    assert_eq!(from_there("search").ends(0).stdout.lines().count(), 20);

    fleet.replicas.push(start_replica(&fleet.rig, 1, None));
    calls(&fleet);
    fleet.replicas.pop().unwrap().stop();
    fleet.rig.verify().ends(1).saying("no longer has it");
    assert_eq!(fleet.rig.search("").len(), 30);
}

fn haproxy(fleet: &Fleet) -> (Process, String) {
    let address = free_address();
    let server = |(number, replica): (usize, &Gateway)| {
        format!(
            "  server r{number} {} check port {} inter 200 fall 1 rise 1\n",
            replica.address,
            replica.admin_address.rsplit(':').next().unwrap()
        )
    };
    let servers: String = fleet.replicas.iter().enumerate().map(server).collect();
    let timeouts = "  timeout connect 5s\n  timeout client 60s\n  timeout server 60s\n  timeout check 10s\n";
    let listen = format!(
        "listen gateway\n  bind {address}\n  balance roundrobin\n  option httpchk GET /readyz\n  option redispatch 1\n"
    );
    fleet.rig.write(
        "haproxy.cfg",
        format!("global\n  maxconn 200\ndefaults\n  mode http\n{timeouts}{listen}{servers}"),
    );
    let process = Process::start(
        Command::new("/usr/sbin/haproxy").arg("-db").arg("-f").arg(fleet.rig.path("haproxy.cfg")),
    );
    eventually("HAProxy listens", || Connection::to(&address).ok());
    (process, address)
}

#[test]
fn three_replicas_behind_haproxy_lose_no_record_through_restarts_and_a_kill() {
    let change =
        |rig: &Rig| _ = rig.set("[server]", "drain_seconds = 2").set("[audit]", "segment_bytes = 200000");
    let Some(mut fleet) = python().and_then(|_| Fleet::start(3, "", change)) else { return };
    let (_balancer, address) = haproxy(&fleet);
    let call = check(&fleet.rig.spine(&Person::pharmacist()))
        .signed_in(&fleet.replica(0).system(&fleet.credentials));
    (1..3).each(|number| {
        until("every replica knows the system", || fleet.replica(number).send(call.clone()).status == 200)
    });
    let (sent, failed, stop) = (AtomicU64::new(0), AtomicU64::new(0), AtomicBool::new(false));
    let load = || {
        let mut connection = Connection::to(&address).unwrap();
        while !stop.load(Ordering::Relaxed) && sent.fetch_add(1, Ordering::Relaxed) < 9000 {
            if !connection.send(&call).is_ok_and(|response| response.status == 200) {
                failed.fetch_add(1, Ordering::Relaxed);
                connection = Connection::to(&address).unwrap();
            }
            std::thread::sleep(std::time::Duration::from_millis(25));
        }
    };
    let some_more = || {
        let wanted = sent.load(Ordering::Relaxed) + 100;
        until("the load goes on", || sent.load(Ordering::Relaxed) > wanted);
    };
    let failed_before_the_kill = std::thread::scope(|scope| {
        (0..4).each(|_| scope.spawn(load));
        for number in 0..3 {
            some_more();
            fleet.restart(number, |old| drop(old.stop()));
        }
        assert!(fleet.database.down());
        some_more();
        fleet.database.up();
        some_more();
        let failed = failed.load(Ordering::Relaxed);
        fleet.restart(2, |mut old| old.process.kill());
        some_more();
        stop.store(true, Ordering::Relaxed);
        failed
    });
    assert_eq!(failed_before_the_kill, 0);
    at_once(3, |number| fleet.replica(number).process.signal("TERM"));
    fleet.replicas.iter_mut().each(|replica| assert_eq!(replica.process.wait(), Some(0)));

    // From a machine that has no trail of its own.
    fleet.rig.replace("gateway.toml", "data_dir = \"data\"", "data_dir = \"none\"");
    assert_eq!(fleet.rig.verify().ends(0).stdout.matches("is whole").count(), 3);
    let (calls, mut times) = (fleet.rig.search(""), BTreeMap::<String, u32>::new());
    calls
        .iter()
        .for_each(|call| *times.entry(call["request_id"].as_str().unwrap().to_owned()).or_default() += 1);
    let seen = fleet.rig.sandbox.upstream_calls();
    assert!(
        seen.len() > 600
            && seen.iter().all(|call| times.get(call.header("x-request-id").unwrap()) == Some(&1))
    );
    assert_eq!(
        fleet.rig.run("policy replay policy --config gateway.toml --json").ends(0).json()["replayed"],
        calls.iter().filter(|call| call["decision"] == "permit").count()
    );
}
