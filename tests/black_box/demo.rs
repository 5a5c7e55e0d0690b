//! `demo`.

use std::process::Command;

use crate::rig::*;

#[test]
fn the_demos_curl_lines_do_what_it_says() {
    let mut demo = Process::start(binary().args(["demo", "--port", "0"]));
    demo.line_with("Ctrl-C");
    let printed = demo.printed();
    ["-> 200 OK", "-> 403 Forbidden missing-activity", "\"requesting_practitioner\": \"555000000001\""]
        .each(|words| assert!(printed.contains(words), "{printed}"));
    let lines: Vec<&str> = printed.lines().collect();
    let calls: Vec<&[&str]> = lines.windows(2).filter(|pair| pair[1].starts_with("curl ")).collect();
    assert_eq!(calls.len(), 5);
    let shell = |line: &str| run_command(Command::new("sh").args(["-c", line]).env("NO_PROXY", "*")).ends(0);
    for pair in &calls {
        shell(pair[1])
            .saying(&format!("HTTP/1.1 {}", pair[0].rsplit('(').next().unwrap().trim_end_matches(')')));
    }
    assert_eq!(
        shell(lines.iter().find(|line| line.contains("audit search")).unwrap()).stdout.lines().count(),
        17
    );

    // No other gateway trusts the demo's keys, even one that expects the same issuer.
    let (rig, id_token) =
        (Rig::new(), calls[4][1].split("X-Id-Token: ").nth(1).unwrap().split('\'').next().unwrap());
    let claims = Received {
        method: String::new(),
        target: String::new(),
        headers: vec![("authorization".to_owned(), id_token.to_owned())],
        body: Vec::new(),
    }
    .audit_claims()
    .unwrap();
    let own = rig.sandbox.issuer();
    rig.replace(
        "gateway.toml",
        &format!("issuer = \"{own}\""),
        &format!("issuer = {}\njwks_url = '{own}/jwks'", claims["iss"]),
    );
    rig.start().send(check(&bearer(id_token))).refused(401, "invalid-credential").saying("does not publish");

    demo.signal("INT");
    assert_eq!(demo.wait(), Some(0));
}

#[test]
fn the_demo_plays_a_day_from_sign_in_to_a_batch_that_outlasts_the_logout() {
    let printed = run(&["demo", "--once", "--port", "0"]).ends(0).stdout;
    let day = printed.split_once("3. A short day").unwrap().1.lines().filter(|line| line.contains(" -> "));
    assert_eq!(
        day.map(str::trim).collect::<Vec<_>>(),
        [
            "POST /sessions -> 201 Created",
            "GET /personal-demographics/FHIR/R4/Patient/9990000018 -> 200 OK",
            "POST /fhir-dispensing/FHIR/R4/Task/$release -> 200 OK",
            "POST /rtec-api-gateway/search -> 200 OK",
            "POST /fhir-dispensing/FHIR/R4/$process-message -> 200 OK",
            "POST /prescription-status-update -> 201 Created",
            "POST /sessions -> 201 Created",
            "POST /oidc/backchannel-logout -> 200 OK",
            "POST /fhir-dispensing/FHIR/R4/Claim -> 401 Unauthorized expired-credential",
            "POST /fhir-dispensing/FHIR/R4/Claim -> 200 OK",
            "DELETE /sessions/current -> 204 No Content",
        ]
    );
}

#[test]
fn the_demos_two_policy_admins_can_put_its_workbook_in_force() {
    let mut demo = Process::start(binary().args(["demo", "--port", "0"]));
    demo.line_with("Ctrl-C");
    let printed = demo.printed();
    let workbook = std::path::PathBuf::from(between(&printed, "workbook in the portal: ", "\n"));
    let portal =
        Browser::at(between(&printed, "The portal is at http://", "/"), workbook.with_file_name("data/mail"));
    let [mut operator, mut approver] = ["operator", "approver"].map(|name| {
        portal.clone().first_sign_in(name, &between(&printed, &format!("{name}, initial password "), "\n"))
    });
    let upload = operator
        .get("/policy/import")
        .form("/import")
        .with_file("roles.xlsx", std::fs::read(workbook).unwrap());
    let question = operator.press(&upload).forms().remove(0);
    let check = operator.press(&question.with(&[("offer", "0")]));
    let draft = operator.press(&check.form("/draft"));
    operator.press(&draft.form("/confirm"));
    approver.fill("/policy/versions/2", "/approve", &[]);
    approver.fill("/policy/versions/2", "/activate", &[]).saying("Policy 2 is in force");
}
