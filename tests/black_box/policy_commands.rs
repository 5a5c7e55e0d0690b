//! `policy init`, `check`, `test`, `explain`, `diff` and `replay`.

use crate::fhir::with_fhir_routes;
use crate::reload::widen;
use crate::rig::*;

#[test]
fn init_writes_a_policy_that_passes_and_overwrites_nothing() {
    let rig = Rig::new();
    rig.run("policy init new").ends(0);
    rig.run("policy check new").ends(0).saying("457 job roles");
    rig.run("policy test new").ends(0).saying("15 of 15");
    rig.append("new/baseline.csv", "R1290,,B0570,mine\n")
        .run("policy init new")
        .ends(2)
        .saying("already exists");
    rig.run("policy test new")
        .ends(1)
        .saying("new/expectations.csv:9: error: `R1290`: expected deny on exemption-check");
    let problem = &rig
        .append("new/baseline.csv", "R1290,,BO570,\n")
        .run("policy check new --json")
        .ends(1)
        .json()["problems"][0];
    has(
        problem,
        json!({
            "file": "new/baseline.csv",
            "line": 10,
            "value": "BO570",
            "suggestion": "did you mean `B0570`?",
        }),
    );
    rig.run("policy check absent").ends(2);
}

#[test]
fn explain_gives_the_chain_or_what_would_grant_the_route() {
    let rig = Rig::new();
    let explain = |arguments: &str| rig.run(format!("policy explain policy {arguments}").trim());
    assert_eq!(
        explain("--job-role S8000:G8000:R8008 --route exemption-check").ends(0).stdout,
        "\
permit: R8008 on exemption-check
  R8008 has B0572 from its baseline (source: NRD v27.2 EPS Pharmacy restriction set)
  B0572 includes B0570 (source: NHS England EPS prescription tracker)
  exemption-check requires B0570 Perform Pharmacy Activities
"
    );
    explain("--job-role R1290 --activity B0068 --activity B0571 --route exemption-check")
        .ends(0)
        .saying("B0571 is added to the profile");
    let refusal = explain("--job-role R1290 --route exemption-check --json").ends(1).json();
    assert_eq!(
        (&refusal["decision"], &refusal["requirements"][0]["granted_by"]),
        (&json!("deny"), &json!(["B0570", "B0571", "B0572"]))
    );
    assert!(!explain("--route claim").ends(0).saying("R8003").saying("R8008").stdout.contains("R8004"));
    assert_eq!(
        explain("--json").ends(0).json()["job_roles"]["R8004"],
        json!(["yes", "yes", "yes", "yes", "", "", "", "", "yes", "yes", "yes"])
    );
    assert_eq!(explain("--csv").ends(0).stdout.lines().count(), 458);
    explain("--job-role R8003 --route clam").ends(2).saying("did you mean `claim`?");
    explain("--job-role pharmacist --route claim").ends(2).saying("not a job role code");
}

#[test]
fn diff_goes_by_meaning_and_follows_inclusions() {
    let rig = Rig::new();
    rig.copy_policy("new");
    rig.write(
        "new/baseline.csv",
        rig.read("policy/baseline.csv").replace(',', ";").replace("NRD", "elsewhere").to_lowercase()
            + "r8003;;b0570;already implied\n",
    );
    rig.run("policy diff policy new").ends(0).saying("both are policy");

    rig.replace("new/includes.csv", "B0572,B0570", "B0068,B0570")
        .append("new/baseline.csv", "R1290;T0450;B0572;\n");
    rig.replace("new/routes.toml", "upstream = \"rtec\"", "upstream = \"eps\"");
    let routes = rig.run("policy diff policy new --json").ends(1).json()["routes"].clone();
    let profile = |job_role: Value, areas: &[&str], added: &[&str]| {
        json!({
            "job_role": job_role,
            "areas_of_work": areas,
            "added_activities": added,
        })
    };
    let of =
        |name: &str| routes.as_array().unwrap().iter().find(|route| route["route"] == name).unwrap().clone();
    has(&of("claim"), json!({ "gains": [profile(json!("R1290"), &["T0450"], &[])], "loses": [] }));
    has(
        &of("exemption-check"),
        json!({
            "settings": [{ "setting": "upstream", "old": "rtec", "new": "eps" }],
            "gains": [profile(Value::Null, &[], &["B0068"])],
            "loses": [profile(Value::Null, &[], &["B0572"]), profile(json!("R8008"), &[], &[])],
        }),
    );
    rig.run("policy diff policy new").ends(1).saying("loses it: R8008 (Admin/Clinical Support Access Role)");
    rig.append("new/includes.csv", "x\n").run("policy diff policy new").ends(2);
}

#[test]
fn replay_says_whom_a_candidate_would_affect() {
    let rig = Rig::new();
    let gateway = with_fhir_routes(&rig).start();
    let students = [
        Person::student(),
        Person::new(6, "Test Student", "R8004", "FQ123", ""),
        Person::new(7, "Test Student", "R8004", "FML84", "B0570"),
    ];
    let misplaced = Person::new(8, "Test User", "R1290", "RBA", "");
    for person in students.iter().chain(&students).chain([
        &Person::pharmacist(),
        &Person::with_nothing_added(),
        &misplaced,
    ]) {
        gateway.send(check(&rig.spine(person)));
    }
    gateway.send(check(&Vec::new()));
    let entry = json!({ "request": { "method": "GET", "url": "Patient/1" } });
    let pharmacist = rig.spine(&Person::pharmacist());
    gateway
        .send(
            Request::post("/fhir", &json!({ "resourceType": "Bundle", "type": "batch", "entry": [entry] }))
                .signed_in(&pharmacist),
        )
        .is(200);
    gateway
        .send(Request::post(CLAIM, &eps_claim(&Person::pharmacist(), "FQ123")).signed_in(&pharmacist))
        .refused(403, "body-identity-mismatch");
    gateway.send(Request::get("/fhir/Task/1").signed_in(&pharmacist)).refused(403, "no-route");
    gateway.stop();
    rig.run("policy replay policy --config gateway.toml")
        .ends(0)
        .saying("No past call")
        .saying("Replayed 11 calls");

    rig.copy_policy("new");
    widen(&rig, "new");
    rig.replace("new/baseline.csv", "R8004,,B0570", "R8004,,B0068");
    let replay = rig.run("policy replay new --config gateway.toml").ends(1);
    replay
        .saying("4 calls by 2 users at 2 pharmacies would now be refused")
        .saying("1 call by 1 user at 1 pharmacy would now be permitted")
        .saying("user 555000000006");
    rig.copy_policy("new");
    rig.replace("new/routes.toml", "['Patient']", "['Task']");
    let changes = rig.run("policy replay new --config gateway.toml --json").ends(1).json()["changes"].clone();
    assert_eq!(
        changes
            .as_array()
            .unwrap()
            .iter()
            .map(|change| (change["now"].as_str().unwrap(), change["reason"].as_str()))
            .collect::<Vec<_>>(),
        [("deny", Some("no-route")), ("permit", None)]
    );
}
