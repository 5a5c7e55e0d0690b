//! Sessions across replicas that share one PostgreSQL.

use std::collections::BTreeSet;
use std::time::Duration;

use nrd_clock::Time;

use crate::rig::*;

const TWELVE_HOURS: i64 = 12 * 3600;

fn sharing(database: &Postgres) -> Rig {
    let rig = Rig::on_platform();
    rig.set("[registry]", &format!("url = '{}'", database.url)).set("[server]", "log_level = 'debug'");
    rig
}

fn replica(rig: &Rig, number: usize) -> Gateway {
    Gateway::start(rig.serve_with_moved_clock().env("NRD_GATEWAY__SERVER__DATA_DIR", format!("data{number}")))
}

fn refresh_tokens_sent(rig: &Rig) -> Vec<String> {
    rig.sandbox.received(TOKENS).iter().filter_map(|request| request.parameter("refresh_token")).collect()
}

#[test]
fn one_sign_in_lasts_12_hours_across_three_replicas_and_a_rolling_restart_and_leaves_no_token_behind() {
    let Some(database) = Postgres::start() else { return };
    let rig = sharing(&database);
    let mut replicas: Vec<Gateway> = (0..3).map(|number| replica(&rig, number)).collect();
    let (access_token, claims) = rig.sandbox.cis2_sign_in(&Person::pharmacist());
    let (signed_in_at, credential) = (claims["iat"].as_i64().unwrap(), rig.cis2_with(&access_token, &claims));
    let user = replicas[0].open("user", &credential);
    let callers = [replicas[1].open("batch", &user), user];
    let move_to = |seconds: i64| rig.set_clock_ahead(signed_in_at + seconds - now().seconds());

    // The steps fall before, within and after the 30 s in which a token is renewed early.
    let (mut log, mut calls) = (String::new(), 0);
    for (step, seconds) in (290..TWELVE_HOURS - 30).step_by(290).chain([TWELVE_HOURS - 30]).enumerate() {
        move_to(seconds);
        calls += at_once(6, |number| replicas[number % 3].send(claim(&callers[number % 2])).is(200)).len();
        if let Some(number) = [40, 41, 42].iter().position(|restart| *restart == step) {
            log += &replicas.remove(number).stop();
            replicas.insert(number, replica(&rig, number));
        }
    }
    let in_use = database.dump();
    move_to(TWELVE_HOURS);
    for replica in replicas {
        for caller in &callers {
            [claim(caller), check(caller)].each(|call| replica.send(call).refused(401, "expired-credential"));
        }
        log += &replica.stop();
    }

    let refreshed = refresh_tokens_sent(&rig);
    assert!(refreshed.len() >= 70, "{}", refreshed.len());
    assert_eq!(refreshed.iter().collect::<BTreeSet<_>>().len(), refreshed.len());
    assert_eq!(rig.grants().iter().filter(|grant| *grant == "token-exchange").count(), 1);
    assert_eq!(rig.search("--route claim --decision permit").len(), calls);

    let trail = crate::onboarding::shell(&rig, "cat data?/audit/*.jsonl").ends(0).stdout;
    let own = credential.iter().chain(callers.iter().flatten());
    let own = own.flat_map(|(_, value)| value.split([' ', '.'])).filter(|piece| piece.len() > 30);
    let secrets: Vec<String> = own.map(str::to_owned).chain(rig.sandbox.platform_tokens()).collect();
    for (place, text) in [("database", in_use), ("trail", trail), ("log", log)] {
        assert!(text.contains(if place == "log" { "listening" } else { "555000000001" }), "{place}");
        for secret in &secrets {
            assert!(
                !text.contains(secret) && !text.contains(&hex::encode(secret)),
                "{secret} is in the {place}"
            );
        }
    }
}

#[test]
fn replicas_wait_for_a_slow_renewal_and_one_that_is_stopped_meanwhile_loses_no_grant() {
    let Some(database) = Postgres::start() else { return };
    let rig = sharing(&database);
    let [first, second] = [0, 1].map(|number| replica(&rig, number));
    let user = first.open("user", &rig.cis2(&Person::pharmacist()));
    rig.sandbox.script(TOKENS, |_| {
        std::thread::sleep(Duration::from_millis(1500));
        None
    });
    rig.set_clock_ahead(700);
    let leaving = first.begin(&claim(&user));
    until("the first is renewing", || refresh_tokens_sent(&rig).len() == 1);
    leaving.reset();
    first.process.signal("TERM");
    second.send(claim(&user)).is(200);
    assert_eq!(refresh_tokens_sent(&rig).len(), 1);
    rig.set_clock_ahead(1400);
    second.send(claim(&user)).is(200);
}

#[test]
fn use_and_endings_on_one_replica_hold_on_another() {
    let Some(database) = Postgres::start() else { return };
    let rig = sharing(&database);
    let [first, second] = [0, 1].map(|number| replica(&rig, number));
    let user = first.open("user", &rig.jwt(&Person::pharmacist()));
    second.send(check(&user)).is(200);
    let last_used = || -> Time {
        let listed = rig.run("sessions list --config gateway.toml --json").json();
        listed["last_used_at"].as_str().unwrap().parse().unwrap()
    };
    rig.set_clock_ahead(3000);
    first.send(check(&user)).is(200);
    until("its use is shared", || last_used() > now().plus(2000));
    rig.set_clock_ahead(6000);
    second.send(check(&user)).is(200);

    second.send(closing(&user)).is(204);
    until("the first hears", || first.send(check(&user)).status == 401);
}

#[test]
fn with_the_database_down_known_sessions_go_on_while_their_token_lasts_and_others_get_503() {
    let Some(database) = Postgres::start() else { return };
    let rig = sharing(&database);
    let [first, second] = [0, 1].map(|number| replica(&rig, number));
    let credential = rig.cis2(&Person::pharmacist());
    let user = first.open("user", &credential);
    assert!(database.down());

    let unavailable =
        |gateway: &Gateway, call: Request| gateway.send(call).refused(503, "registry-unavailable");
    unavailable(&second, claim(&user));
    unavailable(&first, opening("user", &credential));
    unavailable(&first, closing(&user));
    rig.set_clock_ahead(575);
    first.send(claim(&user)).is(200);
    rig.set_clock_ahead(700);
    unavailable(&first, claim(&user));
    first.send(check(&user)).is(200);
    rig.set_clock_ahead(1000);
    unavailable(&first, check(&user));
    assert!(refresh_tokens_sent(&rig).is_empty());

    database.up();
    [&first, &second].each(|gateway| until("it recovers", || gateway.send(claim(&user)).status == 200));
}

#[test]
fn with_the_database_down_a_token_serves_a_new_batch_and_a_session_that_has_not_needed_it_yet() {
    let Some(database) = Postgres::start() else { return };
    let rig = sharing(&database);
    let [first, second] = [0, 1].map(|number| replica(&rig, number));
    let user = first.open("user", &rig.cis2(&Person::pharmacist()));
    let batch = first.open("batch", &user);
    second.send(check(&user)).is(200);
    assert!(database.down());
    first.send(claim(&batch)).is(200);
    second.send(claim(&user)).is(200);
}

#[test]
fn a_session_that_was_used_during_an_outage_is_not_ended_as_idle_after_it() {
    let Some(database) = Postgres::start() else { return };
    let rig = sharing(&database);
    let [mut first, mut second] = [0, 1].map(|number| replica(&rig, number));
    let user = first.open("user", &rig.jwt(&Person::pharmacist()));
    rig.set_clock_ahead(3500);
    until("the first has read the registry", || first.metric("registry_age_seconds", "") < 100.0);
    std::thread::sleep(Duration::from_millis(500));
    assert!(database.down());
    first.send(check(&user)).is(200);
    rig.set_clock_ahead(3800);
    [&mut first, &mut second].each(|replica| replica.process.line_with("cannot hear of ended sessions"));

    // The one that knows of its use is the slower to come back.
    first.process.signal("STOP");
    database.up();
    second.process.line_with("can hear of ended sessions again");
    second.send(check(&user)).refused(503, "registry-unavailable");
    first.process.signal("CONT");
    until("its use is shared", || second.send(check(&user)).status == 200);
}

#[test]
fn a_stop_waits_to_store_a_grant_that_was_renewed_as_the_database_went_down() {
    let Some(database) = Postgres::start() else { return };
    let rig = sharing(&database);
    let [mut first, second] = [0, 1].map(|number| replica(&rig, number));
    let user = first.open("user", &rig.cis2(&Person::pharmacist()));
    rig.sandbox.script(TOKENS, |_| {
        std::thread::sleep(Duration::from_secs(2));
        None
    });
    rig.set_clock_ahead(700);
    let mut waiting = first.begin(&claim(&user));
    until("the first is renewing", || refresh_tokens_sent(&rig).len() == 1);
    assert!(database.down());
    waiting.receive(false).unwrap().is(200);
    drop(waiting);
    first.process.signal("TERM");
    std::thread::sleep(Duration::from_secs(2));
    database.up();
    assert_eq!(first.process.wait(), Some(0));
    until("the second has the grant", || second.send(claim(&user)).status == 200);
    assert_eq!(refresh_tokens_sent(&rig).len(), 1);
}
