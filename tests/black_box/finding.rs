//! Finding calls on one machine: in any written form, through indexes, and verifying from a checkpoint.

use std::fs;

use crate::rig::*;

/// For a patient and a prescription as a caller wrote them.
pub fn check_of(credential: &Credential, patient: &str, prescription: &str) -> Request {
    let body = with(&exemption_check(patient), json!({ "prescriptionId": prescription }));
    Request::post(EXEMPTION, &body).signed_in(credential)
}

#[test]
fn every_key_finds_its_calls_in_open_and_closed_segments_however_they_were_written() {
    let rig = Rig::new();
    let gateway = rig.set("[audit]", "segment_bytes = 100000").start();
    let (pharmacist, nobody) = (rig.spine(&Person::pharmacist()), rig.spine(&Person::with_nothing_added()));
    let forms = [("999-000-0026", "0a0b0c-z99999-0d0e0f"), ("999 000 0026", "0A0B0CZ999990D0E0F")];
    for (round, (patient, prescription)) in forms.into_iter().enumerate() {
        (0..150).each(|_| gateway.send(check(&pharmacist)));
        gateway.send(check_of(&nobody, patient, prescription).header("X-Request-ID", &format!("r{round}")));
    }
    until("closed segments are compressed", || rig.segments(".jsonl").len() == 1);
    gateway.stop();
    let finds_all = || {
        for filter in [
            "--patient 9990000026",
            "--patient 999-000-0026",
            "--prescription 0a0b0cz999990d0e0f",
            "--prescription 0A0B0C-Z99999-0D0E0F",
            "--decision deny",
            "--decision deny --organisation FML84",
            "--reason missing-activity",
        ] {
            assert_eq!(rig.search(filter).len(), 2, "{filter}");
        }
        has(&rig.search("--request-id r0")[0], json!({ "patients": ["999-000-0026"] }));
        assert_eq!(rig.search("--organisation FML84").len(), 302);
    };
    finds_all();

    let index = rig.segments(".idx").remove(0);
    let whole = fs::read(&index).unwrap();
    fs::write(&index, &whole[..whole.len() - 8]).unwrap();
    rig.verify().ends(1).saying("`audit reindex`");
    rig.run("audit reindex --config gateway.toml").ends(0).saying("1 segment needed it");
    assert_eq!(fs::read(&index).unwrap(), whole);
    rig.verify().ends(0);
    finds_all();
}

#[test]
fn a_search_says_what_has_gone_to_an_archive_unless_its_period_is_later() {
    let rig = Rig::new();
    let gateway = rig.set("[audit]", "segment_bytes = 4096").start();
    (0..20).each(|_| gateway.send(check(&rig.spine(&Person::pharmacist()))));
    until("closed segments are compressed", || rig.segments(".jsonl").len() == 1);
    let said =
        |more: &str| rig.run(format!("audit search --config gateway.toml {more}").trim()).ends(0).stderr;
    assert_eq!(said(""), "Searched for every call: 20 calls found.\n");
    rig.run("audit export --config gateway.toml --archive old --before 2999-01-01 --remove").ends(0);
    assert!(said("--patient 9990000018").contains("are in an archive, and were not searched"));
    assert_eq!(said("--since 2998-01-01").lines().count(), 1, "it says only what was searched");
}

#[test]
fn verify_starts_from_the_last_signed_checkpoint_before_a_time() {
    let rig = Rig::new();
    let gateway = Gateway::start(&mut rig.serve_with_moved_clock());
    // A checkpoint may come at once when the clock moves, and must not be the one that signs the changed record.
    for (hours, request_id) in [(0, "early"), (0, "next"), (1, "middle"), (2, "late")] {
        rig.set_clock_ahead(hours * 3600);
        gateway.send(check(&vec![]).header("X-Request-ID", request_id));
    }
    gateway.stop();
    let since = || rig.run(&format!("audit verify --config gateway.toml --since {}", now().plus(5400)));
    let segment = "data/audit/0000000000000001.jsonl";
    rig.replace(segment, "early", "EARLY");
    rig.verify().ends(1);
    since().ends(0).saying("Only what follows the signed checkpoint");
    rig.replace(segment, "\"late\"", "\"LATE\"");
    since().ends(1).saying("does not match its hash");
}
