//! A search through the index must find just what reading every record does.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use nrd_clock::Time;
use serde_json::{Value, json};

use super::*;
use crate::chain::Tip;
use crate::{Copy, Filter, Layout, Shipped, Trails};

#[derive(Debug, Default)]
struct InMemory {
    texts: Vec<Vec<u8>>,
    entries: Vec<(Address, crate::Entry)>,
    fetched: AtomicUsize,
}

impl Blocks for InMemory {
    fn find(&self, lookup: &Lookup) -> io::Result<Vec<Address>> {
        let found = self.entries.iter().filter(|(address, entry)| {
            (lookup.any_of.is_empty() || lookup.any_of.iter().any(|key| entry.keys.contains(key)))
                && lookup.since.is_none_or(|since| entry.latest >= since)
                && lookup.until.is_none_or(|until| entry.earliest < until)
                && lookup.last_week.is_none_or(|last| address.week <= last)
                && address.position > lookup.after
        });
        Ok(found.map(|(address, _)| *address).collect())
    }

    fn fetch(&self, addresses: &[Address]) -> io::Result<Vec<Block>> {
        self.fetched.fetch_add(addresses.len(), Ordering::Relaxed);
        addresses
            .iter()
            .map(|address| Block::of(self.texts.get(address.position as usize - 1).unwrap()))
            .collect()
    }
}

fn hour(number: usize) -> Time {
    Time::from_seconds(1_800_000_000 + 3600 * number as i64)
}

/// Calls whose outcomes come late, twice or never, in blocks of a few records, over some weeks.
fn shipped(seed: u64) -> Arc<InMemory> {
    let (mut dice, mut tip, mut store) =
        (fastrand::Rng::with_seed(seed), Tip::default(), InMemory::default());
    let mut owed: Vec<(usize, Value)> = Vec::new();
    for number in 0..400 {
        let (mut text, time) = (Vec::new(), hour(number).to_string());
        let mut write = |record: Value| {
            let object = format!(r#"{{"kind":{},{}"#, record["kind"], with_no_kind(record.clone()));
            tip.extend(&mut text, &time, object.as_bytes());
            tip.seq
        };
        for _ in 0..dice.usize(1..4) {
            let patient = format!("99{}{}", dice.choice(["", "-"]).unwrap(), dice.u8(..30));
            let mut call = json!({ "kind": "call", "user": dice.u8(..9).to_string(), "decision": "permit" });
            call["organisation"] = json!(format!("F{}", dice.u8(..5)));
            let is_release = dice.bool();
            call["patients_in_reply"] = json!(is_release);
            call["patients"] =
                json!((!is_release || dice.bool()).then_some(&patient).into_iter().collect::<Vec<_>>());
            if dice.u8(..5) == 0 {
                (call["decision"], call["status"], call["reason"]) = (json!("deny"), json!(403), json!("no"));
                write(call);
                continue;
            }
            let (seq, due) = (write(call), number + dice.usize(..6));
            let named: Vec<&String> = is_release.then_some(&patient).into_iter().collect();
            let first = json!({ "kind": "outcome", "call": seq, "status": 200, "patients": named });
            match dice.u8(..8) {
                0 => {}
                1 | 2 if is_release => {
                    let mut interim = first;
                    interim["interim"] = json!(true);
                    owed.push((due, interim));
                    owed.push((due + 3, json!({ "kind": "outcome", "call": seq, "reason": "late" })));
                }
                _ => owed.push((due, first)),
            }
        }
        owed.extract_if(.., |(due, _)| *due <= number).for_each(|(_, outcome)| _ = write(outcome));
        let entry = Block::of(&text).unwrap().entry;
        store.entries.push((Address { position: number as i64 + 1, week: entry.week() }, entry));
        store.texts.push(text);
    }
    Arc::new(store)
}

fn with_no_kind(mut record: Value) -> String {
    record.as_object_mut().unwrap().remove("kind");
    record.to_string().split_off(1)
}

fn search(store: &Arc<InMemory>, filter: &Filter, is_indexed: bool) -> Vec<String> {
    let (text, shipped) = (store.texts.concat(), Shipped::empty("trail", ""));
    let copy = Copy { shipped, open: Box::new(move |_| Box::new(io::Cursor::new(text.clone()))) };
    let copies = vec![if is_indexed { copy.indexed(store.clone()) } else { copy }];
    let mut found = BTreeMap::new();
    crate::search(&Trails { own: Layout::new("/nonexistent"), copies }, filter, |call| {
        assert!(found.insert(call.seq, json!(call).to_string()).is_none());
        ControlFlow::Continue(())
    })
    .unwrap();
    found.into_values().collect()
}

#[test]
fn the_index_leads_to_just_the_calls_that_reading_everything_finds() {
    let some = |text: &str| Some(text.to_owned());
    for seed in 0..3 {
        let store = shipped(seed);
        for filter in [
            Filter::default(),
            Filter { patient: some("99 7"), ..Filter::default() },
            Filter { patient: some("9912"), decision: some("permit"), ..Filter::default() },
            Filter { user: some("3"), ..Filter::default() },
            Filter { organisation: some("F2"), decision: some("deny"), ..Filter::default() },
            Filter { reason: some("late"), ..Filter::default() },
            Filter { reason: some("no"), ..Filter::default() },
        ] {
            for (since, until) in [(None, None), (Some(hour(50)), Some(hour(301)))] {
                let filter = Filter { since, until, ..filter.clone() };
                let expected = search(&store, &filter, false);
                assert!(!expected.is_empty());
                assert_eq!(search(&store, &filter, true), expected, "{seed} {filter:?}");
            }
        }
    }
}

#[test]
fn until_stops_the_reading() {
    let store = shipped(0);
    assert!(!search(&store, &Filter { until: Some(hour(10)), ..Filter::default() }, true).is_empty());
    assert!(store.fetched.load(Ordering::Relaxed) < 40);
}
