//! What is recorded, and finding, verifying and archiving it.

use std::fs;
use std::ops::Range;
use std::path::PathBuf;

use crate::rig::*;

#[test]
fn a_call_is_recorded_with_all_that_the_design_names() {
    let rig = Rig::new();
    let (gateway, mut person) =
        (rig.start(), Person::new(7, "Zoë \"Test\" O'Name\n", "R8004", "FML84", "B0068"));
    person.profiles[0].areas_of_work = vec!["T0450".to_owned()];
    let credential = rig.cis2(&person);
    gateway.send(check(&credential).header("X-Request-ID", "one").header("X-Requestor-ID", "till-3")).is(200);
    let permit = rig.last_call();
    has(
        &permit,
        json!({
            "request_id": "one", "source_address": "127.0.0.1", "system": ASID, "supplier": null,
            "scheme": "cis2", "issuer": rig.sandbox.issuer(), "user": "555000000007",
            "user_name": person.name, "requestor_id": "till-3", "role_profile": "055500000007",
            "job_role": "R8004", "added_activities": ["B0068"], "areas_of_work": ["T0450"],
            "organisation": "FML84", "method": "POST", "path": EXEMPTION, "route": "exemption-check",
            "patients": [EXEMPT_PATIENT], "prescriptions": ["A1B2C3-Z99999-D4E5F6"],
            "decision": "permit", "reason": null, "status": 200,
        }),
    );
    assert!(permit["time"].as_str().unwrap().parse::<nrd_clock::Time>().unwrap() <= now());
    gateway.send(Request::post(CLAIM, &eps_claim(&person, "FML84")).signed_in(&credential));
    let refusal = rig.last_call();
    has(
        &refusal,
        json!({ "decision": "deny", "reason": "missing-activity", "status": 403, "route": "claim" }),
    );
    ["trail_id", "user", "role_profile", "organisation", "patients", "policy_version"]
        .each(|field| assert_eq!(refusal[field], permit[field]));
    assert!(refusal["seq"].as_u64() > permit["seq"].as_u64());
    assert_eq!(rig.run("audit search --config gateway.toml").stdout.lines().count(), 2);
}

/// Calls by three users at two pharmacies about ten patients, among them refusals and releases.
fn make_calls(rig: &Rig, gateway: &Gateway, count: usize) {
    let people = [
        Person::pharmacist(),
        Person::new(5, "Test User", "R8003", "FQ123", ""),
        Person::with_nothing_added(),
    ];
    let credentials = people.each_ref().map(|person| rig.spine(person));
    at_once(4, |thread| {
        let mut connection = gateway.connect();
        for number in (thread..count).step_by(4) {
            let request = if number % 30 == 0 {
                Request::post(RELEASE, &eps_release(&people[0], "FML84"))
            } else {
                Request::post(EXEMPTION, &exemption_check(&format!("999 111 000{}", number % 10)))
            };
            connection.send(&request.signed_in(&credentials[number % 3])).unwrap();
        }
    });
}

#[test]
fn search_finds_the_same_calls_in_plain_and_in_compressed_segments() {
    for segment_bytes in [1 << 30, 100_000] {
        let rig = Rig::new();
        let gateway = rig.set("[audit]", &format!("segment_bytes = {segment_bytes}")).start();
        make_calls(&rig, &gateway, 600);
        until("closed segments are compressed", || rig.segments(".jsonl").len() == 1);
        gateway.stop();
        assert_eq!(rig.segments(".zst").len() >= 3, segment_bytes == 100_000);
        rig.verify().ends(0).saying("600 calls");
        let all = rig.search("");
        assert!(
            all.is_sorted_by_key(|call| call["seq"].as_u64())
                && all.iter().all(|call| call["status"].is_u64())
        );
        let middle = all[300]["time"].as_str().unwrap();
        let names =
            |call: &Value, patient: &str| call["patients"].as_array().unwrap().contains(&json!(patient));
        type Wanted<'a> = &'a dyn Fn(&Value) -> bool;
        let filters: [(&str, Wanted); 8] = [
            ("--user 555000000005", &|call| call["user"] == "555000000005"),
            ("--organisation fq123", &|call| call["organisation"] == "FQ123"),
            ("--patient 9991110007", &|call| names(call, "9991110007")),
            ("--patient 9990000026", &|call| call["route"] == "release"),
            ("--decision deny --patient 9991110002", &|call| {
                call["decision"] == "deny" && names(call, "9991110002")
            }),
            (&format!("--since {middle}"), &|call| call["time"].as_str() >= Some(middle)),
            (&format!("--until {middle} --user 555000000001"), &|call| {
                call["time"].as_str() < Some(middle) && call["user"] == "555000000001"
            }),
            (&format!("--to {}", all[599]["time"].as_str().unwrap().split('T').next().unwrap()), &|_| true),
        ];
        for (filter, wanted) in filters {
            let expected: Vec<Value> = all.iter().filter(|call| wanted(call)).cloned().collect();
            assert!(!expected.is_empty() && rig.search(filter) == expected, "{filter}");
        }
        assert!(rig.search("--user 55500000000").is_empty());
    }
}

#[test]
fn editing_deleting_or_reordering_any_record_is_found_and_placed() {
    let rig = Rig::new();
    let gateway = rig.start();
    make_calls(&rig, &gateway, 4);
    gateway.stop();
    let path = rig.segments(".jsonl").remove(0);
    let (name, whole) = (path.file_name().unwrap().to_str().unwrap(), fs::read_to_string(&path).unwrap());
    let lines: Vec<String> = whole.lines().map(|line| format!("{line}\n")).collect();
    for at in 0..lines.len() {
        let (mut edited, mut deleted, mut swapped, mut repeated) =
            (lines.clone(), lines.clone(), lines.clone(), lines.clone());
        edited[at] = lines[at].replacen("\"time\":\"2", "\"time\":\"1", 1);
        deleted.remove(at);
        swapped.swap(at, (at + 1) % lines.len());
        repeated.insert(at, lines[(at + 1) % lines.len()].clone());
        for (changed, line) in [
            (edited, at + 1),
            (deleted, at + 1),
            (swapped, (at + 1) % lines.len()),
            (repeated, at + 1),
            (lines[..at].to_vec(), at + 1),
        ] {
            fs::write(&path, changed.concat()).unwrap();
            rig.verify().ends(1).saying(&format!("{name}:{}: ", line.max(1)));
        }
    }
    fs::write(&path, &whole).unwrap();
    rig.verify().ends(0);
    fs::remove_file(&path).unwrap();
    rig.verify().ends(1);
}

#[test]
fn a_chain_that_is_made_again_without_the_key_is_found() {
    use sha2::Digest;
    let rig = Rig::new();
    let gateway = rig.start();
    make_calls(&rig, &gateway, 4);
    gateway.stop();
    let path = rig.segments(".jsonl").remove(0);
    let rechain = |text: &str| {
        let mut hash = [0; 32];
        let relink = |line: &str| {
            let (covered, _) = line.rsplit_once(",\"hash\":").unwrap();
            hash = sha2::Sha256::new().chain_update(hash).chain_update(covered).finalize().into();
            format!("{covered},\"hash\":\"{}\"}}\n", hash.map(|byte| format!("{byte:02x}")).concat())
        };
        text.lines().map(relink).collect::<String>()
    };
    let whole = fs::read_to_string(&path).unwrap();
    assert_eq!(rechain(&whole), whole, "the chain is as the manual describes it");
    fs::write(&path, rechain(&whole.replace("555000000005", "555000000006"))).unwrap();
    rig.verify().ends(1).saying("rewritten");

    let next = whole.lines().count() + 1;
    let forged = format!(
        r#"{{"seq":{next},"time":"2026-01-01T00:00:00.000Z","kind":"call","decision":"permit","hash":""}}"#
    );
    fs::write(&path, rechain(&format!("{whole}{forged}"))).unwrap();
    rig.verify().ends(1).saying("was added");
    rig.start().stop();
    rig.verify().ends(1).saying("damaged");
    fs::write(&path, whole.replace("\"format\":1", "\"format\":2")).unwrap();
    rig.verify().ends(1).saying(".jsonl:1: ");
}

#[test]
fn a_trail_that_was_removed_whole_is_missed() {
    let rig = Rig::new();
    rig.start().stop();
    fs::remove_dir_all(rig.path("data/audit"))
        .and_then(|()| fs::remove_file(rig.path("data/audit-head.json")))
        .unwrap();
    rig.verify().ends(1);
    rig.start().stop();
    rig.verify().ends(1).saying("damaged");
}

#[test]
fn a_restart_does_not_paper_over_a_trail_that_was_cut_short() {
    let rig = Rig::new();
    let gateway = rig.start();
    make_calls(&rig, &gateway, 8);
    gateway.stop();
    let path = rig.segments(".jsonl").remove(0);
    fs::write(&path, fs::read_to_string(&path).unwrap().split_inclusive('\n').take(6).collect::<String>())
        .unwrap();
    let gateway = rig.start();
    gateway.send(check(&rig.spine(&Person::pharmacist()))).is(200);
    gateway.stop();
    rig.verify().ends(1).saying("expected record 7");
}

#[test]
fn a_torn_last_record_is_repaired_at_start_and_the_repair_recorded() {
    let rig = Rig::new();
    rig.start().stop();
    let name = format!("data/audit/{}", rig.segments(".jsonl")[0].file_name().unwrap().display());
    rig.append(&name, "{\"seq\":6,\"ti").verify().ends(0).saying("incomplete");
    rig.start().stop();
    assert!(!rig.verify().ends(0).stdout.contains("incomplete"));
    has(&rig.records("repair")[0], json!({ "torn_bytes": 12, "torn_hex": "7b22736571223a362c227469" }));
}

/// A trail whose gateway was killed, and whose head reached the disk only as far as the first call.
struct PowerCut {
    rig: Rig,
    last_segment: PathBuf,
    whole: Vec<u8>,
}

impl PowerCut {
    /// The calls have the request IDs `call-0`, `call-1` and so on.
    fn after_calls(rig: Rig, mut is_enough: impl FnMut(&Rig, usize) -> bool) -> Self {
        let (mut gateway, credential) = (rig.start(), rig.spine(&Person::pharmacist()));
        let call = |number: usize| {
            gateway.send(check(&credential).header("X-Request-ID", &format!("call-{number}"))).is(200);
            rig.last_call()["seq"].as_u64()
        };
        let first = call(0);
        let head = eventually("the head covers the first call and its outcome", || {
            let head: Value = serde_json::from_str(&rig.read("data/audit-head.json")).ok()?;
            (head["seq"].as_u64() > first).then_some(head)
        });
        (1..100).take_while(|made| !is_enough(&rig, *made)).each(call);
        gateway.process.kill();
        rig.write("data/audit-head.json", head.to_string());
        let last_segment = rig.segments(".jsonl").pop().unwrap();
        Self { whole: fs::read(&last_segment).unwrap(), last_segment, rig }
    }

    fn after_six_calls() -> Self {
        Self::after_calls(Rig::new(), |_, made| made == 6)
    }

    fn place_of(&self, text: &str) -> usize {
        str::from_utf8(&self.whole).unwrap().find(text).unwrap()
    }

    /// Fills part of the last segment with one byte, restarts the gateway, and gives the file as it had been.
    fn restart_with(&self, hole: Range<usize>, filling: u8) -> Vec<u8> {
        let mut holed = self.whole.clone();
        holed[hole].fill(filling);
        fs::write(&self.last_segment, &holed).unwrap();
        // A second name for the file, which the gateway compresses once it has begun another.
        fs::hard_link(&self.last_segment, self.rig.path("holed")).unwrap();
        self.rig.start().stop();
        holed
    }

    /// Asserts that the trail verifies and has lost no byte, and gives the calls that a search finds.
    #[track_caller]
    fn is_repaired(&self, holed: &[u8]) -> Vec<String> {
        self.rig.verify().ends(0).saying("1 `repair` record");
        let repair = self.rig.records("repair").remove(0);
        let (kept, cut) = holed.split_at(repair["offset"].as_u64().unwrap() as usize);
        assert!(fs::read(&self.last_segment).unwrap().starts_with(kept));
        assert_eq!(repair["torn_hex"], cut.iter().map(|byte| format!("{byte:02x}")).collect::<String>());
        self.rig.search("").iter().map(|call| call["request_id"].as_str().unwrap().to_owned()).collect()
    }

    /// Asserts that the damage is recorded once, and that the gateway serves on.
    #[track_caller]
    fn is_damaged(&self, why: &str) {
        let found = self.rig.records("damage");
        assert!(found.iter().any(|record| record["detail"].as_str().unwrap().contains(why)), "{found:?}");
        let gateway = self.rig.start();
        gateway.send(check(&self.rig.spine(&Person::pharmacist()))).is(200);
        gateway.stop();
        assert_eq!(self.rig.records("damage"), found);
        assert!(!self.rig.verify().ends(1).saying("damaged").stdout.contains("`repair`"));
    }
}

#[test]
fn a_hole_past_the_signed_head_is_repaired_and_the_whole_records_after_it_are_still_found() {
    for (from, to, filling, found) in [
        ("call-2", Some("call-2"), 0, [0, 1, 3, 4, 5].as_slice()),
        ("call-1", Some("call-3"), 0, &[0, 4, 5]),
        ("call-1", Some("call-3"), 0xa5, &[0, 4, 5]),
        ("call-1", Some("call-3"), b'x', &[0, 4, 5]),
        ("call-2", Some("call-2"), b'\n', &[0, 1, 3, 4, 5]),
        ("call-4", None, 0, &[0, 1, 2, 3]),
    ] {
        let cut = PowerCut::after_six_calls();
        let end = to.map_or(cut.whole.len(), |text| cut.place_of(text) + text.len());
        let holed = cut.restart_with(cut.place_of(from)..end, filling);
        let expected: Vec<String> = found.iter().map(|number| format!("call-{number}")).collect();
        assert_eq!(cut.is_repaired(&holed), expected, "{from} to {to:?} filled with {filling}");
        assert!(cut.rig.search("").iter().all(|call| call["status"] == 200));
    }
}

#[test]
fn a_hole_where_a_new_segments_header_should_be_is_repaired() {
    let rig = Rig::new();
    rig.set("[audit]", "segment_bytes = 12000");
    let cut = PowerCut::after_calls(rig, |rig, _| rig.segments("").len() > 1);
    let calls = cut.rig.search("").len();
    let holed = cut.restart_with(0..100, 0);
    assert_eq!(cut.is_repaired(&holed).len(), calls);
}

#[test]
fn a_hole_in_what_the_head_covers_is_damage_and_nothing_is_cut_off() {
    for reaches_the_end in [false, true] {
        let cut = PowerCut::after_six_calls();
        let start = cut.place_of("call-0");
        let holed = cut.restart_with(start..if reaches_the_end { cut.whole.len() } else { start + 6 }, 0);
        cut.is_damaged("the signed head may cover it");
        assert_eq!(fs::read(cut.rig.path("holed")).unwrap(), holed);
    }
}

#[test]
fn a_hole_in_what_a_checkpoint_covers_is_damage_however_old_the_head() {
    let mut cut = PowerCut::after_six_calls();
    let head = cut.rig.read("data/audit-head.json");
    cut.rig.start().stop();
    cut.rig.write("data/audit-head.json", head);
    cut.whole = fs::read(&cut.last_segment).unwrap();
    let start = cut.place_of("call-3");
    let holed = cut.restart_with(start..start + 6, 0);
    cut.is_damaged("checkpoint");
    assert_eq!(fs::read(cut.rig.path("holed")).unwrap(), holed);
}

#[test]
fn an_edit_past_the_signed_head_does_not_pass_for_a_hole() {
    let cut = PowerCut::after_six_calls();
    let start = cut.place_of("call-3");
    cut.restart_with(start..start + 4, b'x');
    cut.is_damaged("changed");
}

#[test]
fn lines_after_a_clean_stop_do_not_pass_for_a_hole() {
    let rig = Rig::new();
    rig.start().stop();
    rig.append("data/audit/0000000000000001.jsonl", "\0\0\0\n").start().stop();
    rig.verify().ends(1).saying("damaged");
}

#[test]
fn calls_export_as_csv_that_runs_no_formula() {
    let rig = Rig::new();
    let gateway = rig.start();
    gateway
        .send(
            check(&rig.jwt(&Person::new(1, "=HYPERLINK(\"x\")", "R8003", "FML84", "")))
                .header("X-Request-ID", "@SUM(1)"),
        )
        .is(200);
    gateway.stop();
    let csv = rig
        .run("audit export --config gateway.toml --format csv")
        .ends(0)
        .saying(",'@SUM(1),")
        .saying("\"'=HYPERLINK(\"\"x\"\")\"")
        .stdout;
    assert!(csv.starts_with("trail_id,seq,time,") && csv.lines().count() == 2);
    rig.run("audit export --config gateway.toml --out calls.csv").ends(0);
    assert_eq!(rig.read("calls.csv"), csv);
    rig.run("audit export --config gateway.toml --out calls.csv").ends(2).saying("exists");
}

#[test]
fn archived_segments_still_verify_and_nothing_goes_unless_asked() {
    let rig = Rig::new();
    let gateway = rig.set("[audit]", "segment_bytes = 30000").start();
    let archive = |more: &str| {
        until("closed segments are compressed", || rig.segments(".jsonl").len() == 1);
        rig.run(format!("audit export --config gateway.toml --archive old --before 2999-01-01 {more}").trim())
            .ends(0)
    };
    make_calls(&rig, &gateway, 200);
    archive("").saying("Copied");
    assert_eq!(rig.search("").len(), 200);
    archive("--remove").saying("Moved");
    make_calls(&rig, &gateway, 200);
    archive("--remove");
    gateway.stop();
    rig.start().stop();
    rig.verify().ends(0);
    rig.run("audit verify --dir old").ends(0);
    assert_eq!(rig.run("audit search --dir old --json").lines().len() + rig.search("").len(), 400);

    let first = rig.path("old/audit/0000000000000001.idx");
    let index = fs::read(&first).unwrap();
    fs::write(&first, &index[..index.len() - 8]).unwrap();
    rig.run("audit verify --dir old").ends(1).saying("index does not match");
    fs::remove_file(first.with_extension("jsonl.zst")).unwrap();
    rig.run("audit verify --dir old").ends(1).saying("expected record 1 ");
}
