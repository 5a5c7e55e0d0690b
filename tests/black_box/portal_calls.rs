//! The help desk's and the auditor's pages, and the time zone that they are in.

use crate::rig::*;

const NAME: &str = "Patientsurname";

fn at(rig: &Rig, time: &str) {
    rig.set_clock_ahead(time.parse::<nrd_clock::Time>().unwrap().seconds() - now().seconds());
}

/// The rows of a page's last table.
fn rows(page: &Response) -> usize {
    page.text().rsplit_once("<tbody>").map_or(0, |(_, body)| body.matches("<tr>").count())
}

fn claim(rig: &Rig, person: &Person, system: &Credential) -> Request {
    Request::post(CLAIM, &eps_claim(person, "FML84")).signed_in(&rig.spine(person)).signed_in(system)
}

#[test]
fn a_refusal_is_found_by_pharmacy_person_time_and_reason_and_says_what_to_ask_for() {
    let rig = Rig::new();
    let mut serve = rig.registered().with_portal().serve_with_moved_clock();
    at(&rig, "2030-07-01T09:05:00Z");
    let gateway = Gateway::start(&mut serve);
    let mut root = rig.implementer(&gateway);
    let ours = root.add_organisation("High Street", "FML84", ASID);
    root.add_organisation("High Road", "FQ123", "200000000002");
    let [system, theirs] = ["FML84", "FQ123"].map(|code| gateway.system(&root.issue(code, "production")));
    gateway.send(claim(&rig, &Person::student(), &system)).refused(403, "missing-activity");
    gateway.send(check(&bearer("nonsense")).signed_in(&system)).refused(401, "invalid-credential");
    gateway.send(claim(&rig, &Person::pharmacist(), &theirs)).refused(403, "organisation-mismatch");
    gateway.send(claim(&rig, &Person::pharmacist(), &system)).is(200);
    assert_eq!(rig.search("--org FML84 --reason invalid-credential").len(), 1);

    let (mut desk, mut own) =
        (root.add("own", "desk", &["Help Desk"]).1, root.add(&ours, "own", &["Help Desk"]).1);
    for (query, all, of_own) in [
        ("", 3, 2),
        ("pharmacy=fml84", 3, 2),
        ("pharmacy=FQ123", 1, 0),
        ("pharmacy=high+street&reason=invalid-credential", 1, 1),
        ("person=STUDENT", 1, 1),
        (&format!("person={}", Person::pharmacist().id), 1, 0),
        ("time=10.05am", 3, 2),
        ("time=9:05", 0, 0),
        ("day=30/6/2030", 0, 0),
    ] {
        let found =
            [&mut desk, &mut own].map(|browser| rows(&browser.get(&format!("/refusals?{query}")).is(200)));
        assert_eq!(found, [all, of_own], "{query}");
    }
    desk.get("/refusals?time=10:05&day=today").saying("Search around 10:05pm");
    for field in ["person", "pharmacy"] {
        let slip = desk.get(&format!("/refusals?{field}=999+000+0018")).is(303);
        assert_eq!(slip.header("location"), Some("/refusals?slip=patient"));
    }
    desk.get("/refusals?slip=patient").saying("cannot search for a patient");
    let by_reason = desk.get("/refusals?sort=reason").text();
    assert!(between(&by_reason, "<tbody>", "</tr>").contains("invalid-credential"));
    desk.get("/refusals?pharmacy=high").saying("Which pharmacy?").saying("High Road (FQ123)");
    desk.get("/refusals?time=teatime").is(400).saying("Enter a time");
    desk.get("/refusals?csv=1").saying("2030-07-01 10:05:").saying("+01:00").saying("Europe/London");

    let list = desk.get("/refusals").saying("1 July 2030 at 10:05:");
    let asked = "Ask the Registration Authority to add <strong>B0572 Manage Pharmacy Activities";
    own.get(&list.link("lacks an activity")).saying(asked).saying("High Street (FML84)");
    own.get(&list.link("for somewhere else")).is(403);
}

#[test]
fn a_time_with_no_day_is_the_last_that_it_could_have_been() {
    for (now, typed, searched) in [
        ("2030-01-10T13:39:00Z", "1:38", "10 January 2030, from 1:23pm"),
        ("2030-01-10T13:39:00Z", "01:38", "10 January 2030, from 1:23am"),
        ("2030-01-10T00:05:00Z", "11:30pm", "9 January 2030, from 11:15pm"),
    ] {
        let rig = Rig::new();
        let mut serve = rig.with_portal().serve_with_moved_clock();
        at(&rig, now);
        let gateway = Gateway::start(&mut serve);
        let mut desk = rig.implementer(&gateway).add("own", "desk", &["Help Desk"]).1;
        desk.get(&format!("/refusals?time={typed}")).saying(searched);
    }
}

#[test]
fn no_patient_reaches_the_help_desk_wherever_a_caller_puts_them() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let mut desk = rig.implementer(&gateway).add("own", "desk", &["Help Desk"]).1;
    let (student, nobody) = (rig.spine(&Person::student()), rig.spine(&Person::with_nothing_added()));
    let prescription = "0A0B0C-A83008-12345F";
    let calls = [
        check(&nobody).header("X-Request-ID", "check-999-000-0018").header("X-Requestor-ID", EXEMPT_PATIENT),
        check(&bearer("nonsense")).header("X-Request-ID", "9990000018202612210552"),
        Request::get("/other").header("X-Request-ID", "999/000/0018"),
        check(&nobody).header("X-Request-ID", prescription).header("X-Correlation-ID", NAME),
        Request::get(&format!("/Patient/{EXEMPT_PATIENT}/{NAME}?family={NAME}")).signed_in(&student),
        Request::new(EXEMPT_PATIENT, "/").signed_in(&student),
        check(&rig.spine(&Person::locum())).header("NHSD-End-User-Organisation-ODS", EXEMPT_PATIENT),
        check(&student).header("NHSD-End-User-Organisation-ODS", EXEMPT_PATIENT),
        check(&student).header("NHSD-Session-URID", EXEMPT_PATIENT),
        Request::new("POST", EXEMPTION)
            .body("application/json", format!("{{\"{NAME}\":1,\"{NAME}\":2}}"))
            .signed_in(&student),
        Request::new("POST", EXEMPTION).body(&format!("text/{NAME}"), NAME).signed_in(&student),
        check(&vec![("Authorization", format!("{NAME} {EXEMPT_PATIENT}"))]),
    ];
    let count = calls.len();
    calls.each(|call| assert!(gateway.send(call).status >= 400));
    let list = desk.get("/refusals").is(200);
    let links = list
        .text()
        .split("href=\"/refusals/")
        .skip(1)
        .map(|rest| format!("/refusals/{}", between(rest, "", "\"")))
        .collect::<Vec<_>>();
    assert_eq!(links.len(), count);
    for path in links.iter().map(String::as_str).chain(["/refusals", "/refusals?csv=1", "/"]) {
        let page = desk.get(path).is(200).text().to_lowercase();
        for secret in [EXEMPT_PATIENT, "999-000-0018", "999/000/0018", prescription, NAME] {
            assert!(!page.contains(&secret.to_lowercase()), "{secret} in {page}");
        }
    }
    desk.get(&links[0].replace("/refusals/", "/audit/calls/")).is(403);
}

#[test]
fn a_refusal_with_no_pharmacy_is_found_under_each_that_its_system_serves() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let mut desk = rig.implementer(&gateway).add("own", "desk", &["Help Desk"]).1;
    gateway.send(check(&bearer("nonsense"))).refused(401, "invalid-credential");
    gateway.send(claim(&rig, &Person::student(), &Vec::new())).refused(403, "missing-activity");
    let mistyped = check(&rig.spine(&Person::locum())).header("NHSD-End-User-Organisation-ODS", "FQ132");
    gateway.send(mistyped).refused(403, "organisation-mismatch");
    assert_eq!(
        ["FML84", "FQ123", "FZ999"].map(|code| rows(&desk.get(&format!("/refusals?pharmacy={code}")))),
        [3, 2, 0]
    );
}

#[test]
fn a_refusal_that_the_first_release_recorded_is_found_under_its_systems_pharmacy() {
    let Some(earlier) = folder_from("NRD_GATEWAY_EARLIER") else { return };
    let mut rig = Rig::new();
    let today = std::mem::replace(&mut rig.program, earlier);
    let gateway = rig.registered().with_portal().replace("gateway.toml", "dir = \"policy\"", "").start();
    let mut root = rig.implementer(&gateway);
    root.add_organisation("Ours", "FML84", ASID);
    let system = gateway.system(&root.issue("FML84", "production"));
    gateway.send(check(&bearer("nonsense")).signed_in(&system)).refused(401, "invalid-credential");
    let table: String =
        (0..600).map(|number| format!("FA{number:03},Shop,{}\n", 300_000_001_000_u64 + number)).collect();
    root.upload(
        "/organisations/provision",
        &[],
        "old.csv",
        format!("ods_code,name,asid\n{table}").as_bytes(),
    )
    .is(200);
    gateway.stop();

    rig.program = today;
    let gateway = rig.start();
    root.address = gateway.portal_address.clone().unwrap();
    root.get("/reports/log?q=provisioned").saying("600 sites from old.csv").without("FA001");
    let mut desk = root.add("own", "desk", &["Help Desk"]).1;
    assert_eq!(rows(&desk.get("/refusals?pharmacy=FML84").saying("Ours")), 1);
}

#[test]
fn who_looked_at_a_patient_is_summed_up_above_pages_of_calls_with_no_number_in_a_link() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let mut root = rig.implementer(&gateway);
    let [mut auditor, mut other] = ["auditor", "other"].map(|name| root.add("own", name, &["Auditor"]).1);
    let pharmacist = rig.spine(&Person::pharmacist());
    (0..60).each(|_| gateway.send(check(&pharmacist)).is(200));
    gateway.send(check(&rig.spine(&Person::with_nothing_added()))).refused(403, "missing-activity");

    auditor
        .fill("/audit/patient", "/patient", &[("patient", "999 000 001")])
        .saying("10 digits")
        .saying("999 000 001");
    let form = auditor.get("/audit/patient").form("/patient").with(&[("patient", "999-000-0018")]);
    let path = auditor.send_form(&form).goes();
    let summed = "\"Permitted\"><div>60</div></td><td data-name=\"Refused\"><div>0<";
    let first = auditor.get(&path).is(200).saying(summed).saying("61 calls");
    assert_eq!(first.header("cache-control"), Some("no-store"));
    let second = auditor.get(&first.link("Next page")).saying(summed);
    assert_eq!([&first, &second, &auditor.get(&first.link("on one page"))].map(rows), [50, 11, 61]);
    for address in
        first.text().split("href=\"").skip(1).map(|rest| between(rest, "", "\"")).chain([path.clone()])
    {
        assert!(!address.replace('-', "").contains(EXEMPT_PATIENT), "{address}");
    }
    let record = format!("/audit/calls/{}", between(&second.text(), "/audit/calls/", "\""));
    auditor.get(&record).is(200).saying(EXEMPT_PATIENT).saying(EXEMPTION);
    assert_eq!(auditor.get(&first.link("Download as CSV")).text().lines().count(), 62);
    auditor.get(&first.link("Change the search")).saying("999-000-0018");
    assert_eq!(other.get(&path).goes(), "/audit");
    root.get("/reports/log").saying("audit record opened").without("0018");
}

#[test]
fn a_call_at_half_past_midnight_on_1_july_is_in_july_unless_the_zone_is_utc() {
    for (setting, july, shown, zone) in [
        ("", 1, "1 July 2030 at 12:30:", "Europe/London"),
        ("time_zone = 'UTC'", 0, "30 June 2030 at 11:30:", "UTC"),
    ] {
        let rig = Rig::new();
        let mut serve = rig.with_portal().set("[portal]", setting).serve_with_moved_clock();
        at(&rig, "2030-06-30T23:30:00Z");
        let gateway = Gateway::start(&mut serve);
        let mut root = rig.implementer(&gateway);
        let mut auditor = root.add("own", "auditor", &["Auditor"]).1;
        gateway.send(check(&rig.spine(&Person::pharmacist()))).is(200);
        let mut found = |since, until| auditor.post("/audit", &[("since", since), ("until", until)]).is(200);
        assert_eq!(
            [rows(&found("2030-07-01", "2030-07-31")), rows(&found("1/6/2030", "30/6/2030"))],
            [july, 1 - july]
        );
        found("2030-06-01", "2030-07-31").saying(shown);
        auditor
            .post("/audit", &[("csv", "yes")])
            .saying("2030-06-30T23:30:")
            .saying("time_zone")
            .saying(zone);
        root.get("/reports/log?csv=1").saying("Time zone").saying(zone);
    }
    let rig = Rig::new();
    rig.with_portal().set("[portal]", "time_zone = 'BST'");
    assert!(
        rig.run("check --config gateway.toml").saying("portal.time_zone").saying("Europe/London").code
            != Some(0)
    );
}

#[test]
fn counted_refusals_are_listed_and_a_download_that_would_lack_some_must_be_asked_for_as_such() {
    let rig = Rig::new();
    let gateway = rig.with_portal().set("[audit]", "anonymous_per_second = 1").start();
    let mut desk = rig.implementer(&gateway).add("own", "desk", &["Help Desk"]).1;
    (0..60).each(|_| gateway.send(check(&Vec::new())).refused(401, "no-credential"));
    until("they are counted", || desk.get("/refusals?pharmacy=FML84").text().contains("unknown callers"));

    let segment = rig.segments(".jsonl").remove(0);
    let text = std::fs::read_to_string(&segment).unwrap();
    let line = text.lines().find(|line| line.contains("no-credential")).unwrap();
    std::fs::write(&segment, text.replace(line, &line.replace("\"seq\"", "\"sex\""))).unwrap();
    let refused =
        desk.get("/refusals?csv=1").is(400).saying("would not be whole").saying("could not be read");
    desk.get(&refused.link("Download what there is")).is(200).saying("Time,Pharmacy");
}
