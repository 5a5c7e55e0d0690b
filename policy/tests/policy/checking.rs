use nrd_policy::{Checked, Policy};

use crate::{loaded, shipped, shipped_text, with, with_more};

fn said(checked: &Checked) -> Vec<String> {
    checked.problems.iter().map(ToString::to_string).collect()
}

fn refused_saying(checked: Checked, wanted: &[&str]) {
    let said = said(&checked).join("\n");
    assert!(checked.policy.is_none(), "loaded, saying: {said}");
    wanted.iter().for_each(|words| assert!(said.contains(words), "no `{words}` in: {said}"));
}

const ROUTE: &str = "\n[[route]]\nname = 'extra'\nupstream = 'eps'\n";

#[test]
fn the_shipped_policy_is_clean_and_meets_its_expectations() {
    let checked = Policy::load(&shipped());
    assert_eq!(checked.problems, []);
    let policy = loaded(checked);
    assert_eq!((policy.tables().job_roles.len(), policy.expectations().len()), (457, 15));
    assert_eq!(policy.unmet_expectations().count(), 0);
}

#[test]
fn every_fault_is_reported_at_once_with_its_place_and_a_suggestion() {
    let mut files = shipped();
    files.insert(
        "baseline.csv",
        (shipped_text("baseline.csv") + "\nR8003,,BO570,x\nR8O03,,B0570,x\nR8003,,B0573,x\n").into(),
    );
    files.insert(
        "routes.toml",
        shipped_text("routes.toml").replace("requires = [\"B0572\"]", "require = [\"B0572\"]").into(),
    );
    refused_saying(
        Policy::load(&files),
        &[
            "baseline.csv:10: error: `BO570`: not an activity code (B and four digits); did you mean `B0570`?",
            "baseline.csv:11: error: `R8O03`",
            "did you mean `R8003`?",
            "baseline.csv:12: error: `B0573`: unknown code",
            "routes.toml:48: error: `require`: unknown key; did you mean `requires`?",
        ],
    );
}

#[test]
fn an_inclusion_cycle_is_spelt_out() {
    refused_saying(with_more("includes.csv", "B0570,B0572,x\n"), &["B0570 includes B0572 includes B0570"]);
    refused_saying(with_more("includes.csv", "B0401,B0401,x\n"), &["includes.csv:5", "cycle"]);
}

#[test]
fn routes_that_one_call_could_both_match_are_refused() {
    for matcher in [
        "method = 'post'\npath = '/FHIR/R4/Claim'",
        "method = 'POST'\npath = '/FHIR/R4/$process-message'",
        "base = '/FHIR/R4/'\nresources = ['Claim']\ninteractions = ['create']",
        "base = '/FHIR/R4'\nresources = ['Task']\noperations = ['$release']",
    ] {
        refused_saying(
            with_more("routes.toml", &format!("{ROUTE}requires = ['B0570']\n{matcher}\n")),
            &["overlaps"],
        );
    }
    let other_event =
        "requires = ['B0068']\nmethod = 'POST'\npath = '/FHIR/R4/$process-message'\nevent = 'other'\n";
    loaded(with_more("routes.toml", &format!("{ROUTE}{other_event}")));
}

#[test]
fn a_route_cannot_be_left_unguarded_by_accident() {
    for (access, words) in [
        ("requires = []", "must not be empty"),
        ("", "exactly one of"),
        ("open = false", "exactly one of"),
        ("open = true\nrequires = ['B0570']", "exactly one of"),
        ("requires = ['B0570']\norganisations = []", "must not be empty"),
        ("requires = 'B0570'", "expected a list"),
    ] {
        refused_saying(
            with_more("routes.toml", &format!("{ROUTE}method = 'GET'\npath = '/x'\n{access}\n")),
            &[words],
        );
    }
}

#[test]
fn duplicates_and_unreachable_routes_are_only_warnings() {
    let duplicate = with_more("baseline.csv", "r8008,,b0572,again\n");
    assert!(said(&duplicate)[0].starts_with("baseline.csv:9: warning: `R8008,B0572`: duplicate of line 5"));
    let unreachable =
        with_more("routes.toml", &format!("{ROUTE}method = 'GET'\npath = '/x'\nrequires = ['B0571']\n"));
    assert!(said(&unreachable)[0].contains("warning: `extra`: no job role reaches it"));
    assert!(duplicate.policy.is_some() && unreachable.policy.is_some());
}

#[test]
fn a_table_that_could_be_misread_is_refused() {
    let baseline = shipped_text("baseline.csv");
    refused_saying(
        with("baseline.csv", baseline.replace("area_of_work", "area_of_wrk")),
        &["did you mean `area_of_work`?"],
    );
    refused_saying(
        with("baseline.csv", baseline.replacen(",NRD", ",\"NRD", 1)),
        &["baseline.csv:2", "quotation mark"],
    );
    refused_saying(with("baseline.csv", format!("R1290,,B0570,x\n{baseline}")), &["above the header"]);
    refused_saying(with("baseline.csv", baseline.replace("source", "activity")), &["appears twice"]);
    refused_saying(with("baseline.csv", ""), &["no header row"]);
    refused_saying(
        with("includes.csv", "activity,includes\nB0572,B0570,B0571\n"),
        &["`B0571`: this cell has no header"],
    );
}
