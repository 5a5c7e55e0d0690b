use serde_json::{Value, json};

use super::*;
use crate::Layout;

const THEN: &str = "2026-03-01T09:30:00.000Z";
const NOW: &str = "2026-03-01T10:00:00.000Z";
const CALL: &str = r#"{"kind":"call","user":"someone"}"#;
const CHECKPOINT: &str = r#"{"kind":"checkpoint","signature":"00"}"#;
const AFTER: Tip = Tip { seq: 10, hash: [7; 32] };

fn chained<const N: usize>(mut tip: Tip, objects: [&str; N]) -> [String; N] {
    objects.map(|object| {
        let mut line = Vec::new();
        tip.extend(&mut line, THEN, object.as_bytes());
        String::from_utf8(line).unwrap()
    })
}

fn tail(text: &str) -> Tail {
    let segment = Segment::starting_at(&Layout::new("data"), 1);
    Tail { segment, offset: 500, after: AFTER, bytes: text.into() }
}

fn rewritten(text: &str) -> Vec<Value> {
    let (mut tip, mut out) = (AFTER, Vec::new());
    tail(text).rewrite(&mut tip, &mut out, NOW);
    serde_json::Deserializer::from_slice(&out).into_iter().map(Result::unwrap).collect()
}

#[test]
fn a_hole_is_told_from_an_edit_and_from_what_a_checkpoint_covers() {
    let [a, b, c, checkpoint] = chained(AFTER, [CALL, CALL, CALL, CHECKPOINT]);
    let [stale] = chained(Tip::default(), [CHECKPOINT]);
    let [first_checkpoint] = chained(AFTER, [CHECKPOINT]);
    let joined = [a.split_once("someone").unwrap().0, "xx", b.split_once("someone").unwrap().1].concat();
    let edited = a.replace("someone", "another");
    for (what, text, is_damage) in [
        ("zeros", "\0\0\0".to_owned(), false),
        ("zeros within a record", a.replace("some", "\0\0\0\0") + &b, false),
        ("text that joins two records", joined + &c, false),
        ("a stale checkpoint", stale + &c, false),
        ("a checkpoint without its line feed", first_checkpoint.trim_end().to_owned(), false),
        ("a checkpoint after a hole", format!("\0\n{c}{checkpoint}"), true),
        ("a checkpoint straight after a hole", format!("\0{checkpoint}"), true),
        ("an edit", format!("{edited}{b}"), true),
        ("an edit of the last record", edited, true),
        ("an edit behind a line of junk", format!("junk\n{a}{}{c}", b.replace("someone", "another")), true),
        ("a removal", format!("{b}{c}"), true),
        ("a swap", format!("{b}{a}{c}"), true),
    ] {
        assert_eq!(tail(&text).sign_of_damage().is_some(), is_damage, "{what}");
    }
}

#[test]
fn whole_records_keep_their_time_and_each_outcome_its_own_call() {
    let outcome = |call: u64| format!(r#"{{"kind":"outcome","call":{call},"status":200}}"#);
    let [_, _, lines @ ..] = chained(AFTER, [CALL, CALL, CALL, &outcome(9), &outcome(12), &outcome(13)]);
    let records = rewritten(&format!("\0\0{}", lines.concat()));
    let read =
        |record: &Value| json!(["seq", "time", "kind", "call", "salvaged_from"].map(|name| &record[name]));
    assert_eq!(
        records.iter().map(read).collect::<Vec<_>>(),
        [
            json!([11, NOW, "repair", null, null]),
            json!([12, THEN, "call", null, 13]),
            json!([13, THEN, "outcome", 9, 14]),
            json!([14, THEN, "outcome", 0, 15]),
            json!([15, THEN, "outcome", 12, 16]),
        ]
    );
}

#[test]
fn stale_changed_and_misplaced_records_are_not_salvaged() {
    let [_, b, c, start] = chained(AFTER, [CALL, CALL, CALL, r#"{"kind":"start"}"#]);
    let [stale] = chained(Tip::default(), [CALL]);
    let records = rewritten(&format!("\0\n{stale}{b}{}{start}", c.replace("someone", "another")));
    let salvaged: Vec<u64> = records.iter().filter_map(|record| record["salvaged_from"].as_u64()).collect();
    assert_eq!(salvaged, [12]);
}

#[test]
fn every_byte_of_a_long_tail_is_kept() {
    let records = rewritten(&"\0".repeat(BYTES_A_REPAIR + 3));
    let offsets: Vec<&Value> = records.iter().map(|record| &record["offset"]).collect();
    assert_eq!(offsets, [500, 500 + BYTES_A_REPAIR]);
    assert_eq!(records[0]["torn_hex"].as_str().unwrap().len(), 2 * BYTES_A_REPAIR);
    assert_eq!(records[1]["torn_hex"], "000000");
}
