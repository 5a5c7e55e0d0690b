//! What `verify` found.

use std::path::PathBuf;

use nrd_policy::text::count;
use serde::Serialize;

#[derive(Debug, Default, Serialize)]
pub struct Report {
    pub trail_id: String,
    /// It is the registry's copy of a replica's trail.
    pub is_copy: bool,
    pub segments: usize,
    pub records: u64,
    pub calls: u64,
    /// Above 1 where earlier segments have gone to an archive.
    pub first_seq: u64,
    /// The signed checkpoint at which the check began, where what lies before it was not read.
    pub from_checkpoint: Option<u64>,
    pub last_seq: u64,
    pub last_hash: String,
    /// Records after this one are chained, but no signature covers them yet.
    pub signed_through: u64,
    /// The last line is incomplete: it is being written, or the next start will repair it.
    pub torn_tail: bool,
    /// The `seq` of each `repair` record.
    pub repairs: Vec<u64>,
    pub breaks: Vec<Break>,
}

/// A place at which the trail is not as it was written.
#[derive(Debug, Serialize)]
pub struct Break {
    pub file: PathBuf,
    pub line: u64,
    /// The record that should be there.
    pub seq: u64,
    pub problem: String,
}

impl Report {
    pub fn sentences(&self) -> Vec<String> {
        let broken = |at: &Break| {
            format!("{}:{}: broken at seq {}: {}", at.file.display(), at.line, at.seq, at.problem)
        };
        let mut sentences: Vec<String> = self.breaks.iter().map(broken).collect();
        if sentences.is_empty() {
            let (id, records, calls) =
                (&self.trail_id, count(self.records, "record"), count(self.calls, "call"));
            sentences.push(if self.is_copy {
                format!("The registry's copy of trail {id} is whole: {records}, {calls}.")
            } else {
                format!("Trail {id} is whole: {records}, {calls}, {}.", count(self.segments, "segment"))
            });
            let Self { first_seq, last_seq, last_hash, signed_through, .. } = self;
            let runs = format!("It runs from record {first_seq} to {last_seq} ({last_hash})");
            sentences.push(if first_seq > last_seq {
                format!("All of it, through record {last_seq} ({last_hash}), is in an archive.")
            } else {
                format!("{runs}, and is signed through {signed_through}.")
            });
        }
        sentences.extend(
            self.from_checkpoint
                .map(|seq| format!("Only what follows the signed checkpoint at record {seq} was checked.")),
        );
        sentences.extend(self.repairs.last().map(|latest| {
            let repairs = count(self.repairs.len(), "`repair` record");
            format!("What crashes left torn is kept in {repairs}; the latest is record {latest}.")
        }));
        sentences.extend(self.torn_tail.then(|| {
            "Its last line is incomplete: it is being written, or the next start will repair it.".to_owned()
        }));
        sentences
    }
}
