//! Sessions and batches, on one gateway.

use nrd_clock::Time;

use crate::oidc::logout;
use crate::rig::*;

fn with_moved_clock(rig: &Rig) -> Gateway {
    Gateway::start(&mut rig.serve_with_moved_clock())
}

fn causes(rig: &Rig, count: usize) -> Vec<String> {
    let causes = || {
        rig.records("session").into_iter().filter_map(|record| record["cause"].as_str().map(str::to_owned))
    };
    eventually("the endings are recorded", || {
        Some(causes().collect::<Vec<_>>()).filter(|all| all.len() == count)
    })
}

#[test]
fn the_reply_says_who_is_working_where_and_what_they_can_reach() {
    let (rig, locum) = (Rig::on_platform(), Person::new(3, "Test Locum", "R8004", "FFFFF", "B0820"));
    let (gateway, (access_token, claims)) = (rig.start(), rig.sandbox.cis2_sign_in(&locum));
    let signed_in_at = now().seconds() - 1800;
    let credential = rig.cis2_with(&access_token, &with(&claims, json!({ "auth_time": signed_in_at })));
    let open = || Request::post("/sessions", &json!({})).signed_in(&credential);
    gateway.send(open()).refused(403, "organisation-required");
    let reply = gateway.send(open().header("NHSD-End-User-Organisation-ODS", "FQ123")).is(201);
    assert_eq!(reply.header("cache-control"), Some("no-store"));
    let opened = reply.json();
    has(
        &opened,
        json!({
            "purpose": "user",
            "expires_at": Time::from_seconds(signed_in_at + 12 * 3600).to_string(),
            "user": locum.id,
            "role_profile": locum.selected,
            "job_role": "R8004",
            "organisation": "FQ123",
            "locum": true,
            "routes": [
                "exemption-check", "release", "return-or-withdraw", "dispense", "pds-patient", "pds-related-people",
                "status-update", "directory-search", "directory-query",
            ],
        }),
    );
    assert_eq!(rig.grants(), ["token-exchange"]);

    let mine = session(opened["token"].as_str().unwrap());
    gateway.send(check(&mine)).is(200);
    let call = rig.last_call();
    has(&call, json!({ "session": opened["session"], "session_purpose": "user", "scheme": "cis2" }));
    has(&call, json!({ "user": locum.id, "organisation": "FQ123", "added_activities": ["B0820"] }));
    gateway
        .send(check(&mine).header("NHSD-End-User-Organisation-ODS", "FML84"))
        .refused(403, "organisation-mismatch");
    gateway.send(check(&mine).header("NHSD-Session-URID", "1")).refused(403, "role-mismatch");
    let batch = gateway.send(opening("batch", &mine)).is(201).json();
    has(&batch, json!({ "routes": ["dispense"], "expires_at": opened["expires_at"] }));

    // Each call is still decided by the policy in force.
    std::fs::remove_file(rig.path("policy/expectations.csv")).unwrap();
    rig.replace("policy/routes.toml", "B0570", "B0572");
    until("the policy changes", || gateway.send(check(&mine)).status == 403);

    gateway.send(closing(&mine)).is(204);
    gateway.send(check(&mine)).refused(401, "expired-credential");
    assert_eq!(causes(&rig, 1), ["closed"]);
    has(
        &rig.records("session")[0],
        json!({ "event": "opened", "session": opened["session"], "user": locum.id }),
    );
}

#[test]
fn what_can_open_what() {
    let rig = Rig::on_platform();
    let (gateway, [spine, jwt, cis2, saml]) = (rig.start(), rig.every_credential(&Person::pharmacist()));
    let (user, batch) = (gateway.open("user", &cis2), gateway.open("batch", &cis2));
    for (purpose, credential) in [("user", &spine), ("user", &user), ("user", &batch), ("batch", &batch)] {
        gateway.send(opening(purpose, credential)).refused(403, "credential-not-accepted");
    }
    gateway.send(opening("user", &vec![])).refused(401, "no-credential");
    gateway.send(opening("nightly", &cis2)).refused(400, "malformed-request");
    gateway.send(closing(&cis2)).refused(403, "credential-not-accepted");
    let trainee = rig.every_credential(&Person { training: true, ..Person::pharmacist() });
    gateway.send(opening("user", &trainee[3])).refused(403, "training-mode");

    // Only a CIS2 sign-in yields a token for the platform.
    for other in [jwt, saml].map(|credential| gateway.open("user", &credential)) {
        gateway.send(check(&other)).is(200);
        gateway.send(claim(&other)).refused(403, "credential-not-accepted");
    }
    let off = Rig::new();
    off.start().send(opening("user", &off.cis2(&Person::pharmacist()))).refused(403, "no-route");
}

#[test]
fn a_batch_outlasts_a_relayed_logout_and_later_sign_ins_and_reaches_only_its_routes() {
    let (rig, me) = (Rig::on_platform(), Person::pharmacist());
    let (gateway, (access_token, claims)) = (with_moved_clock(&rig), rig.sandbox.cis2_sign_in(&me));
    let user = gateway.open("user", &rig.cis2_with(&access_token, &claims));
    let (batch, elsewhere) = (gateway.open("batch", &user), gateway.open("user", &rig.cis2(&me)));
    gateway.send(logout(&rig.sandbox.logout_token(&claims).unwrap())).is(200);
    gateway.send(claim(&user)).refused(401, "expired-credential").saying("logged out");
    gateway.send(opening("batch", &user)).refused(401, "expired-credential");
    gateway.send(claim(&elsewhere)).is(200);
    gateway.open("user", &rig.cis2(&Person::student()));
    gateway.stop();

    let gateway = with_moved_clock(&rig);
    rig.set_clock_ahead(1200);
    gateway.send(claim(&user)).refused(401, "expired-credential");
    gateway.send(claim(&batch)).is(200);
    has(&rig.last_call(), json!({ "user": me.id, "session_purpose": "batch" }));
    gateway.send(Request::post(MESSAGE, &eps_dispense(&me, "FML84")).signed_in(&batch)).is(200);
    for other in [check(&batch), Request::post(RELEASE, &eps_release(&me, "FML84")).signed_in(&batch)] {
        gateway.send(other).refused(403, "credential-not-accepted");
    }
    gateway.send(closing(&batch)).is(204);
    gateway.send(claim(&batch)).refused(401, "expired-credential");
    assert_eq!(causes(&rig, 2), ["logged-out", "closed"]);
}

#[test]
fn a_session_ends_when_idle_and_to_make_way_for_its_users_newer_ones() {
    let rig = Rig::on_platform();
    let gateway = with_moved_clock(rig.set("[sessions]", "idle_minutes = 10\nper_user = 2"));
    let [first, busy, quiet] = [0, 1, 2].map(|second| {
        rig.set_clock_ahead(second);
        gateway.open("user", &rig.jwt(&Person::pharmacist()))
    });
    until("the first makes way", || gateway.send(check(&first)).status == 401);
    for seconds in [500, 1000] {
        rig.set_clock_ahead(seconds);
        gateway.send(check(&busy)).is(200);
    }
    gateway.send(check(&quiet)).refused(401, "expired-credential").saying("idle");
    assert_eq!(causes(&rig, 2), ["surplus", "idle"]);
    until("one is counted", || gateway.metric("sessions_live", "user") == 1.0);
    assert_eq!(
        [gateway.metric("sessions_opened_total", ""), gateway.metric("sessions_ended_total", "")],
        [3.0, 2.0]
    );
}

#[test]
fn a_refused_refresh_token_ends_the_session_and_its_batches_and_an_outage_ends_none() {
    let rig = Rig::on_platform();
    let gateway = with_moved_clock(&rig);
    let user = gateway.open("user", &rig.cis2(&Person::pharmacist()));
    let batch = gateway.open("batch", &user);
    for (seconds, fault) in
        [(700, Answer::empty(503)), (1400, Answer::json(401, &json!({ "error": "invalid_client" })))]
    {
        rig.set_clock_ahead(seconds);
        rig.sandbox.script(TOKENS, move |_| Some(fault.clone()));
        gateway.send(claim(&user)).refused(503, "identity-source-unavailable");
        gateway.send(check(&user)).is(200);
        rig.sandbox.clear_scripts();
        [&user, &batch].each(|caller| gateway.send(claim(caller)).is(200));
    }
    rig.sandbox.withdraw_refresh_tokens();
    rig.set_clock_ahead(2100);
    gateway.send(claim(&batch)).refused(401, "expired-credential").saying("sign in again");
    until("the user's ends too", || gateway.send(check(&user)).status == 401);
    assert_eq!(causes(&rig, 2), ["refresh-refused"; 2]);
}

#[test]
fn changed_and_ended_tokens_get_401_and_a_flood_of_them_does_not_reach_the_database() {
    let rig = Rig::on_platform();
    let gateway = rig.start();
    let [live, ended] = [(); 2].map(|()| gateway.open("user", &rig.jwt(&Person::pharmacist())));
    gateway.send(closing(&ended)).is(204);
    gateway.stop();

    let (gateway, token) = (rig.start(), live[0].1.strip_prefix("Session ").unwrap());
    for (place, old) in token.char_indices() {
        let mut changed = token.to_owned();
        changed.replace_range(place..=place, if old == '1' { "2" } else { "1" });
        gateway.send(check(&session(&changed))).refused(401, "invalid-credential");
    }
    for odd in [String::new(), token.to_uppercase(), format!("{token}."), format!("{token}0"), "é".repeat(9)]
    {
        gateway.send(check(&session(&odd))).refused(401, "invalid-credential");
    }
    assert_eq!(gateway.metric("session_lookups_total", ""), 0.0);
    at_once(8, |_| {
        for _ in 0..10 {
            gateway.send(check(&ended)).refused(401, "expired-credential");
            gateway.send(check(&live)).is(200);
        }
    });
    assert_eq!(gateway.metric("session_lookups_total", ""), 2.0);
}

#[test]
fn a_session_is_its_own_systems_and_ends_when_that_is_revoked() {
    let rig = Rig::on_platform();
    let gateway = rig.registered().with_portal().start();
    let mut root = rig.implementer(&gateway);
    root.add_organisation("Ours", "FML84", ASID);
    root.add_organisation("Theirs", "FQ123", "200000000947");
    let credentials = ["FML84", "FML84", "FQ123"].map(|site| root.issue(site, "production"));
    let [ours, ours_too, theirs] = credentials.each_ref().map(|credentials| gateway.system(credentials));
    let batch = gateway.open("batch", &[rig.cis2(&Person::pharmacist()), ours.clone()].concat());
    gateway.send(claim(&batch)).refused(401, "unknown-system");
    gateway.send(claim(&batch).signed_in(&theirs)).refused(401, "invalid-credential");
    gateway.send(closing(&batch).signed_in(&theirs)).refused(401, "invalid-credential");
    gateway.send(claim(&batch).signed_in(&ours)).is(200);

    root.post(&format!("/sites/FML84/credentials/{}/revoke", credentials[0][0]), &[]).goes();
    assert_eq!(causes(&rig, 1), ["system-revoked"]);
    gateway.send(claim(&batch).signed_in(&ours_too)).refused(401, "expired-credential");
}

#[test]
fn the_operator_lists_and_ends_them_by_user_or_pharmacy() {
    let rig = Rig::on_platform();
    let gateway = rig.start();
    let people =
        [Person::pharmacist(), Person::student(), Person::new(5, "Test Other", "R8003", "FQ123", "")];
    let [pharmacist, student, other] = people.each_ref().map(|person| gateway.open("user", &rig.jwt(person)));
    gateway.open("batch", &pharmacist);
    let run = |rest: &str| rig.run(&format!("sessions {rest} --config gateway.toml"));
    run("list").ends(0).saying("Test Student").saying("4 sessions live");
    has(&run("list --pharmacy fq123 --json").json(), json!({ "user": people[2].id, "purpose": "user" }));
    run("end").ends(2);
    run("end --user=").ends(2).saying("blank");
    run("end --user nobody").ends(1);

    run(&format!("end --user {}", people[0].id)).ends(0).saying("2 sessions ended");
    until("it has ended", || gateway.send(check(&pharmacist)).status == 401);
    gateway.send(check(&student)).is(200);
    gateway.stop();
    run("end --organisation FML84").ends(0).saying("1 session ended");
    assert_eq!(causes(&rig, 3), ["operator"; 3]);
    let gateway = rig.start();
    gateway.send(check(&student)).refused(401, "expired-credential").saying("operator");
    gateway.send(check(&other)).is(200);
}

#[test]
fn the_sdks_client_works_a_shift() {
    let (Some(mut python), rig) = (python(), Rig::on_platform()) else { return };
    let gateway = rig.registered().with_portal().start();
    let mut root = rig.implementer(&gateway);
    root.add_organisation("Ours", "FML84", ASID);
    let ([client_id, secret], url) = (root.issue("FML84", "production"), gateway.url());
    let (access_token, claims) = rig.sandbox.cis2_sign_in(&Person::pharmacist());
    let given = json!({
        "credentials": {
            "client_id": client_id,
            "client_secret": secret,
            "token_url": format!("{url}/oauth2/token"),
            "gateway_url": url,
        },
        "authorization": format!("Bearer {access_token}"),
        "id_token": rig.sandbox.sign(&claims).unwrap(),
        "logout_token": rig.sandbox.logout_token(&claims).unwrap(),
        "claim": eps_claim(&Person::pharmacist(), "FML84"),
    });
    rig.write("given.json", given.to_string());
    run_command(python.args([
        interop("sdk_shift.py"),
        repository().join("gateway/portal/sdk"),
        rig.path("given.json"),
    ]))
    .ends(0);
}

#[test]
fn while_its_token_works_a_session_is_not_held_up_by_a_renewal_that_fails() {
    let rig = Rig::on_platform();
    let gateway = with_moved_clock(&rig);
    let user = gateway.open("user", &rig.cis2(&Person::pharmacist()));
    rig.sandbox.script(TOKENS, |_| Some(Answer::empty(429)));
    rig.set_clock_ahead(570);
    at_once(10, |_| gateway.send(claim(&user)).is(200));
    assert_eq!(rig.grants(), ["token-exchange", "refresh_token"]);
}

#[test]
fn a_renewal_that_outlasts_its_call_is_kept() {
    let rig = Rig::on_platform();
    let gateway = with_moved_clock(rig.set("[platform]", "timeout_seconds = 1"));
    let user = gateway.open("user", &rig.cis2(&Person::pharmacist()));
    rig.sandbox.script(TOKENS, |_| {
        std::thread::sleep(std::time::Duration::from_secs(2));
        None
    });
    rig.set_clock_ahead(700);
    gateway.send(claim(&user)).refused(503, "identity-source-unavailable");
    until("it is renewed", || gateway.send(claim(&user)).status == 200);
    assert_eq!(rig.grants(), ["token-exchange", "refresh_token"]);
}

#[test]
fn a_call_on_an_ended_session_is_recorded_with_its_id() {
    let rig = Rig::on_platform();
    let gateway = rig.start();
    let opened = gateway.send(opening("user", &rig.jwt(&Person::pharmacist()))).is(201).json();
    let user = session(opened["token"].as_str().unwrap());
    gateway.send(closing(&user)).is(204);
    gateway.send(check(&user)).refused(401, "expired-credential");
    gateway.stop();
    rig.start().send(check(&user)).refused(401, "expired-credential");
    let id = opened["session"].as_str().unwrap();
    assert_eq!(rig.search(&format!("--session {id} --decision deny")).len(), 2);
    assert!(rig.search("--session 00").is_empty());
}
