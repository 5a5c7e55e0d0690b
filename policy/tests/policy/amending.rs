//! Small changes to the shipped policy, and the rows that they show as changed.

use nrd_policy::amend::{self, Grant};
use nrd_policy::rows::RowChange;
use nrd_policy::{Policy, PolicyFiles};

fn shipped() -> PolicyFiles {
    PolicyFiles::from_texts(nrd_data::FILES)
}

fn grant(job_role: &str, activity: &str) -> Grant {
    Grant { job_role: job_role.parse().unwrap(), area_of_work: None, activity: activity.parse().unwrap() }
}

fn apply(files: &mut PolicyFiles, change: impl FnOnce(&PolicyFiles) -> Result<PolicyFiles, String>) {
    let change = change(files).unwrap();
    for name in PolicyFiles::NAMES {
        change.get(name).into_iter().for_each(|bytes| files.insert(name, bytes.to_vec()));
    }
}

fn unmet(files: &PolicyFiles) -> Vec<usize> {
    Policy::load(files).policy.unwrap().unmet_expectations().map(|expected| expected.line).collect()
}

fn changed(files: &PolicyFiles) -> Vec<String> {
    RowChange::between(&shipped(), files).iter().map(|each| format!("{} {}", each.verb(), each.row)).collect()
}

#[test]
fn confirming_changes_one_word_of_the_expectations() {
    let mut files = shipped();
    let text =
        "why,job_role,added,route,decision\r\n# deny them\r\nwe deny this,R1290,,exemption-check,Deny\r\n";
    files.insert(PolicyFiles::EXPECTATIONS, text.into());
    apply(&mut files, |files| grant("R1290", "B0570").give(files, "a request"));
    assert_eq!(unmet(&files), [3]);
    apply(&mut files, |files| amend::confirm(files, &[3]));
    let expected = text.replace("Deny", "permit").replace('\r', "");
    assert_eq!(files.get(PolicyFiles::EXPECTATIONS), Some(expected.as_bytes()));
    assert!(amend::confirm(&files, &[3]).unwrap_err().contains("already met"));
}

#[test]
fn undoing_puts_back_only_the_rows_that_break_the_expectation() {
    let (mut files, earlier) = (shipped(), Policy::load(&shipped()).policy.unwrap());
    for activity in ["B0570", "B0571", "B0820"] {
        apply(&mut files, |files| grant("R1290", activity).give(files, ""));
    }
    apply(&mut files, |files| grant("R8008", "B0572").take(files));
    assert_eq!(changed(&files).len(), 4);
    while let Some(line) = unmet(&files).first() {
        apply(&mut files, |files| amend::undo(files, *line, &earlier));
    }
    assert_eq!(changed(&files), ["Added R1290 has B0820"]);
}

#[test]
fn a_change_that_would_do_nothing_says_why() {
    for (refusal, words) in [
        (grant("R8003", "B0572").give(&shipped(), ""), "already has"),
        (grant("R8003", "B0570").take(&shipped()), "only because it has B0572"),
        (grant("R1290", "B0570").take(&shipped()), "does not have"),
    ] {
        assert!(refusal.unwrap_err().contains(words), "{words}");
    }
}

#[test]
fn a_rename_a_setting_and_a_dropped_expectation_are_changed_rows() {
    let mut files = shipped();
    for (name, old, new) in [
        (PolicyFiles::ACTIVITIES, "Verify Prescription", "Check Prescription"),
        (PolicyFiles::ROUTES, "batch = true", ""),
        (PolicyFiles::EXPECTATIONS, "R8004,,claim,deny", ""),
    ] {
        files.insert(name, str::from_utf8(files.get(name).unwrap()).unwrap().replace(old, new).into());
    }
    let expected =
        ["Changed B0068", "Removed claim: batch", "Removed dispense: batch", "Removed R8004 on claim"];
    assert_eq!(changed(&files), expected);
}

#[test]
fn a_small_change_leaves_a_files_own_columns_comments_and_separator() {
    let mut files = shipped();
    let text = "# Ours\nticket;Activity;Role;Area;Source\nT-1;B0570;R8004;;x\nT-2;B0572;R8003;;y\n";
    files.insert(PolicyFiles::BASELINE, text.into());
    apply(&mut files, |files| grant("R1290", "B0820").give(files, "=a; b"));
    apply(&mut files, |files| grant("R8004", "B0570").take(files));
    let expected = "# Ours\nticket;Activity;Role;Area;Source\nT-2;B0572;R8003;;y\n;B0820;R1290;;\"'=a; b\"\n";
    assert_eq!(str::from_utf8(files.get(PolicyFiles::BASELINE).unwrap()), Ok(expected));
    assert!(changed(&files).iter().any(|row| row.contains("\"ticket\"")));
}
