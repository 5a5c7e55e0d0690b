//! Searching a copy through its index.
//!
//! A call and its outcome may be in different blocks, and either may be the one that names the patient.
//! So the blocks that a key leads to are read, and then any others that have the rest of their calls.

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::ops::ControlFlow;

use crate::block::{Address, Block, Blocks, Lookup, call_key, damage_key, pages, short};
use crate::filter::{Lead, Wanted};
use crate::segment::lines;
use crate::stored::{Found, Opening, Outcome, SegmentHeader};

pub(crate) struct Search<'a> {
    blocks: &'a dyn Blocks,
    wanted: &'a Wanted<'a>,
    /// Calls that only their outcomes led to. One can have two.
    given: BTreeSet<u64>,
    pub(crate) unreadable_lines: u64,
}

/// What has been read for one page of blocks. All are by `seq`.
#[derive(Default)]
struct Gathered {
    read: BTreeSet<Address>,
    calls: BTreeMap<u64, Found>,
    outcomes: BTreeMap<u64, Outcome>,
    /// Calls whose outcome has the lead, and which have not been seen themselves.
    sought: BTreeSet<u64>,
}

/// No outcome comes this long after its call.
const LONGEST_CALL_DAYS: i64 = 1;

impl<'a> Search<'a> {
    pub(crate) fn new(blocks: &'a dyn Blocks, wanted: &'a Wanted<'a>) -> Self {
        Self { blocks, wanted, given: BTreeSet::new(), unreadable_lines: 0 }
    }

    /// Visits the matching calls up to record `through`.
    pub(crate) fn run(
        &mut self,
        through: u64,
        mut visit: impl FnMut(Found) -> ControlFlow<()>,
    ) -> io::Result<ControlFlow<()>> {
        let margin = if self.lead_in_outcomes().is_some() { LONGEST_CALL_DAYS } else { 0 };
        let lookup = Lookup {
            any_of: self.wanted.lead.iter().flat_map(|lead| [short(lead.key()), damage_key()]).collect(),
            since: self.wanted.filter.since.map(|since| since.plus_days(-margin)),
            until: self.wanted.filter.until.map(|until| until.plus_days(margin)),
            ..Lookup::default()
        };
        for page in pages(self.blocks, lookup) {
            let calls = self.calls_of(&page?)?.into_values();
            let mut matching = calls.filter(|call| call.seq <= through && self.wanted.matches(call));
            if matching.try_for_each(&mut visit).is_break() {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn calls_of(&mut self, page: &[Address]) -> io::Result<BTreeMap<u64, Found>> {
        let mut gathered = Gathered { read: page.iter().copied().collect(), ..Gathered::default() };
        let texts = self.texts(page)?;
        self.take_in(&texts, &mut gathered, true)?;
        if !gathered.sought.is_empty() {
            self.take_in(&texts, &mut gathered, false)?;
        }
        // The rest is all but always filed within a week, and to look everywhere takes far longer.
        let near = Lookup {
            since: page.first().map(|first| first.week.plus_days(-7)),
            last_week: page.last().map(|last| last.week.plus_days(7)),
            ..Lookup::default()
        };
        for (lookup, has_looked) in [(near, false), (Lookup::default(), true)] {
            let any_of = gathered.keys_of_what_is_lacking(has_looked);
            if any_of.is_empty() {
                break;
            }
            for more in pages(self.blocks, Lookup { any_of, ..lookup }) {
                let unread: Vec<Address> =
                    more?.into_iter().filter(|each| gathered.read.insert(*each)).collect();
                let texts = self.texts(&unread)?;
                self.take_in(&texts, &mut gathered, false)?;
            }
        }
        let Gathered { mut calls, outcomes, .. } = gathered;
        for outcome in outcomes.into_values() {
            if let Some(call) = calls.get_mut(&outcome.call) {
                outcome.complete(call);
            }
        }
        Ok(calls)
    }

    /// From blocks that the lead did not lead to, only what is lacking is taken.
    fn take_in(&mut self, texts: &[Vec<u8>], gathered: &mut Gathered, is_led: bool) -> io::Result<()> {
        for line in texts.iter().flat_map(|text| lines(text)) {
            let taken = match Opening::of(line) {
                Some(opening) if opening.kind == "call" => self.take_call(&opening, line, gathered, is_led),
                Some(opening) if opening.kind == "outcome" => {
                    self.take_outcome(&opening, line, gathered, is_led)
                }
                Some(opening) if opening.kind == "segment" => {
                    SegmentHeader::of(line).map_err(io::Error::other)?.map(drop)
                }
                other => other.map(drop),
            };
            self.unreadable_lines += u64::from(taken.is_none() && is_led);
        }
        Ok(())
    }

    fn take_call(
        &mut self,
        opening: &Opening<'_>,
        line: &[u8],
        gathered: &mut Gathered,
        is_led: bool,
    ) -> Option<()> {
        if !is_led && !gathered.sought.remove(&opening.seq) {
            return Some(());
        }
        if !self.wanted.is_in_period(opening.time) || !self.wanted.allows(line) {
            return Some(());
        }
        // One that has the lead itself is taken with its own block, and any other with its outcome's.
        let has_lead = self.lead_in_outcomes().is_none_or(|lead| lead.is_in(line));
        if has_lead == is_led && (is_led || self.given.insert(opening.seq)) {
            gathered.calls.insert(opening.seq, serde_json::from_slice(line).ok()?);
        }
        Some(())
    }

    fn take_outcome(
        &self,
        opening: &Opening<'_>,
        line: &[u8],
        gathered: &mut Gathered,
        is_led: bool,
    ) -> Option<()> {
        let outcome: Outcome = serde_json::from_slice(line).ok()?;
        let has_lead = is_led && self.lead_in_outcomes().is_some_and(|lead| lead.is_in(line));
        if has_lead && !gathered.calls.contains_key(&outcome.call) {
            gathered.sought.insert(outcome.call);
        }
        gathered.outcomes.insert(opening.seq, outcome);
        Some(())
    }

    fn texts(&mut self, addresses: &[Address]) -> io::Result<Vec<Vec<u8>>> {
        let blocks = if addresses.is_empty() { Vec::new() } else { self.blocks.fetch(addresses)? };
        let texts: Vec<Vec<u8>> =
            blocks.iter().filter_map(|block| Block::unpack(&block.packed).ok()).collect();
        self.unreadable_lines += (blocks.len() - texts.len()) as u64;
        Ok(texts)
    }

    fn lead_in_outcomes(&self) -> Option<&'a Lead> {
        self.wanted.lead.as_ref().filter(|lead| !matches!(lead, Lead::InCall(_)))
    }
}

impl Gathered {
    fn keys_of_what_is_lacking(&self, has_looked: bool) -> Vec<i32> {
        let finals = self.outcomes.values().filter(|outcome| !outcome.interim);
        let finished: BTreeSet<u64> = finals.map(|outcome| outcome.call).collect();
        // Where a reply names the patients, an interim outcome may have them, in a block not yet read.
        let is_whole = |call: &Found| finished.contains(&call.seq) && (has_looked || !call.patients_in_reply);
        let unfinished = self.calls.values().filter(|call| call.status.is_none() && !is_whole(call));
        let lacking = unfinished.map(|call| call.seq).chain(self.sought.iter().copied());
        lacking.map(call_key).collect::<BTreeSet<_>>().into_iter().collect()
    }
}

#[cfg(test)]
mod tests;
