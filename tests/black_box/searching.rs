//! An audit search must not say "none" when there are some.

use crate::rig::*;

const PRESCRIPTION: &str = "0A0B0C-A83008-12345F";

/// One check, sent with hyphens in the NHS number and the prescription's ID in lower case.
fn with_one_call(rig: &Rig) -> Gateway {
    let gateway = rig.start();
    let body =
        with(&exemption_check("012-345-6789"), json!({ "prescriptionId": PRESCRIPTION.to_lowercase() }));
    let person = Person { id: "055000000001".into(), name: "Zoë =Test".into(), ..Person::pharmacist() };
    let request = Request::post(EXEMPTION, &body).signed_in(&rig.spine(&person));
    let request = request.header("X-Correlation-ID", "007");
    gateway.send(request.header("X-Request-ID", "6BA7B810-9DAD-41D1-80B4-00C04FD430C8"));
    rig.last_call();
    gateway
}

fn search(rig: &Rig, filters: &[&str]) -> Output {
    rig.run_with(&[&["audit", "search", "--config", "gateway.toml"], filters].concat())
}

#[test]
fn a_call_is_found_however_it_is_asked_for() {
    let rig = Rig::new();
    let _gateway = with_one_call(&rig);
    for filter in [
        ["--patient", "0123456789"],
        ["--patient", "'012 345 6789"],
        ["--prescription", PRESCRIPTION],
        ["--prescription", "0a0b0ca8300812345f"],
        ["--route", "Exemption-Check"],
        ["--request-id", "6ba7b810-9dad-41d1-80b4-00c04fd430c8"],
        ["--user", "0550-0000 0001"],
        ["--organisation", "fml84"],
        ["--since", "yesterday"],
    ] {
        let output = search(&rig, &filter).ends(0).saying("1 call found");
        assert_eq!((output.stdout.lines().count(), output.stderr.lines().count()), (1, 1), "{filter:?}");
    }
}

#[test]
fn a_call_that_was_refused_for_the_spaces_in_its_path_is_found_by_its_patient() {
    let rig = Rig::new();
    let gateway = rig.start();
    let request = Request::get("/personal-demographics/FHIR/R4/Patient/012%20345%206789");
    gateway.send(request.signed_in(&rig.spine(&Person::pharmacist())));
    has(&rig.last_call(), json!({ "reason": "malformed-request" }));
    search(&rig, &["--patient", "0123456789"]).ends(0).saying("1 call found");
}

#[test]
fn an_empty_value_is_an_error_and_a_slip_is_remarked_on() {
    let rig = Rig::new();
    let _gateway = with_one_call(&rig);
    for flag in [
        "--patient",
        "--prescription",
        "--user",
        "--route",
        "--reason",
        "--request-id",
        "--session",
        "--org",
        "--since",
    ] {
        ["", " ", "\u{2013}"].each(|value| search(&rig, &[flag, value]).ends(2));
    }
    rig.run_with(&["audit", "export", "--config", "gateway.toml", "--patient", "", "--out", "all.csv"])
        .ends(2);
    assert!(!rig.path("all.csv").exists());
    for (filter, words) in [
        (&["--patient", "0123456780"][..], "check digit"),
        (&["--patient", "123456789"], "10 digits"),
        (&["--prescription", "0A0B0C"], "not a whole prescription"),
        (&["--prescription", "0A0B0C-A83008-12345Y"], "check digit"),
        (&["--request-id", "6ba7b8109dad41d180b400c04fd430c8"], "with hyphens"),
        (&["--session", "a8482ed4"], "not a whole session"),
        (&["--user", "55000000001"], "12 digits"),
        (&["--route", "claims"], "unknown route. Did you mean `claim`?"),
        (&["--reason", "Missing Activities"], "Did you mean `missing-activity`?"),
        (&["--since", "2026-03-02", "--until", "2026-03-01"], "backward"),
    ] {
        search(&rig, filter).ends(0).saying(words).saying("0 calls found");
    }
    assert_eq!(search(&rig, &["--session", &"a8".repeat(16)]).stderr.lines().count(), 1);
    assert_eq!(search(&rig, &["--route", "Claim"]).stderr, "Searched for route Claim: 0 calls found.\n");
}

#[test]
fn a_day_first_date_is_in_uk_time_and_an_iso_one_in_utc() {
    let rig = Rig::new();
    rig.start().stop();
    for (date, period) in [
        ("01/07/2026", "from 2026-06-30T23:00:00.000Z, before 2026-07-01T23:00:00.000Z"),
        ("1 December 2026", "from 2026-12-01T00:00:00.000Z, before 2026-12-02T00:00:00.000Z"),
        ("2026-07-01", "from 2026-07-01T00:00:00.000Z, before 2026-07-02T00:00:00.000Z"),
    ] {
        search(&rig, &["--since", date, "--until", date]).ends(0).saying(period);
    }
    search(&rig, &["--since", "01/07/2026 10:05"]).ends(0).saying("from 2026-07-01T09:05:00.000Z");
    ["07/13/2026", "01/07/26"].each(|date| search(&rig, &["--since", date]).ends(2).saying("day first"));
    rig.run("audit verify --config gateway.toml --since 01/07/2026").ends(0);
}

#[test]
fn openpyxl_finds_leading_zeros_and_accents_in_the_commands_workbook_and_the_portals() {
    let rig = Rig::new();
    let gateway = with_one_call(rig.with_portal());
    rig.run("audit export --config gateway.toml --format xlsx --out command.xlsx")
        .ends(0)
        .saying("1 call found");
    let mut auditor = rig.implementer(&gateway).add("own", "auditor", &["Auditor"]).1;
    let slip = auditor.fill("/audit/patient", "/patient", &[("patient", "0123456780")]);
    slip.saying("check digit");
    let found =
        auditor.fill("/audit/patient", "/patient", &[("patient", "0123456789")]).without("check digit");
    rig.write("portal.xlsx", auditor.get(&found.link("Download for Excel")).is(200).body);

    let script = "import sys, json, openpyxl\n\
                  names, cells = openpyxl.load_workbook(sys.argv[1]).active.values\n\
                  print(json.dumps(dict(zip(names, cells))))";
    for name in ["command.xlsx", "portal.xlsx"] {
        let Some(mut python) = python() else { return };
        let call = run_command(python.args(["-c", script]).arg(rig.path(name))).ends(0).json();
        has(&call, json!({ "user": "055000000001", "user_name": "Zoë =Test", "system": ASID }));
        has(&call, json!({ "correlation_id": "007" }));
    }
}
