//! Keeping the newest of the calls that a search finds, and what it could not see.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use maud::{Markup, html};
use nrd_audit::{Found, Skipped};
use nrd_clock::{Time, Zone};
use nrd_policy::text::{count, joined};
use nrd_registry::Listing;

use crate::ui::warning;

pub(crate) struct Newest {
    most: usize,
    /// By time, and then by the order in which they were found.
    kept: BTreeMap<(String, usize), Found>,
    pub(crate) total: usize,
}

#[derive(Default)]
pub(crate) struct Gaps {
    lines: u64,
    elsewhere: BTreeSet<String>,
}

/// With nothing to look up, a search reads this far back, and further only until it has enough.
const STAGES_IN_SECONDS: [i64; 5] = [15, 120, 900, 7200, 86_400];

/// The parts of a period, newest first. What is looked up in an index is found in one.
pub(crate) fn stages(&Range { start, end }: &Range<Time>, now: Time, is_looked_up: bool) -> Vec<Range<Time>> {
    let inner = STAGES_IN_SECONDS.map(|seconds| end.min(now).plus(-seconds));
    let inner = inner.into_iter().filter(|edge| !is_looked_up && *edge > start);
    let edges: Vec<Time> = [end].into_iter().chain(inner).chain([start]).collect();
    edges.iter().zip(edges.iter().skip(1)).map(|(end, start)| *start..*end).collect()
}

impl Newest {
    pub(crate) fn keeping(most: usize) -> Self {
        Self { most, kept: BTreeMap::new(), total: 0 }
    }

    pub(crate) fn add(&mut self, call: Found) {
        self.total += 1;
        self.kept.insert((call.time.clone(), self.total), call);
        if self.kept.len() > self.most {
            self.kept.pop_first();
        }
    }

    /// Newest first.
    pub(crate) fn calls(&self) -> impl ExactSizeIterator<Item = &Found> {
        self.kept.values().rev()
    }

    pub(crate) fn has_all(&self) -> bool {
        self.total <= self.most
    }
}

impl Gaps {
    pub(crate) fn of(skipped: Skipped) -> Self {
        Self { lines: skipped.lines, elsewhere: skipped.elsewhere.into_iter().collect() }
    }

    /// Of another search, which may have come upon the same lines.
    pub(crate) fn add(&mut self, skipped: Skipped) {
        self.lines = self.lines.max(skipped.lines);
        self.elsewhere.extend(skipped.elsewhere);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.lines == 0 && self.elsewhere.is_empty()
    }

    pub(crate) fn warnings(&self, zone: &Zone) -> Markup {
        html! {
            @for sentence in &self.elsewhere {
                (warning(in_zone(sentence, zone)))
            }
            @if self.lines > 0 {
                (warning(format!("{} of the trail could not be read. Have it verified.", count(self.lines, "line"))))
            }
        }
    }
}

/// The commands' sentences have their times in UTC.
pub(crate) fn in_zone(sentence: &str, zone: &Zone) -> String {
    let reword = |word: &str| {
        let stamp = word.trim_end_matches([',', '.', ';', ':', ')']);
        match stamp.parse() {
            Ok(time) if stamp.ends_with('Z') => word.replacen(stamp, &zone.to_the_second(time), 1),
            _ => word.to_owned(),
        }
    };
    joined(sentence.split(' ').map(reword), " ")
}

/// By the list's `sort`. Those that are equal stay in the order that they had.
pub(crate) fn sorted<'c>(calls: impl Iterator<Item = &'c Found>, listing: &Listing<'_>) -> Vec<&'c Found> {
    let key = |call: &'c Found| match listing.sort {
        "time" => Some(&call.time),
        "person" => call.user_name.as_ref().or(call.user.as_ref()),
        "pharmacy" => call.system_organisation.as_ref().or(call.organisation.as_ref()),
        "route" => call.route.as_ref(),
        "reason" => call.reason.as_ref(),
        _ => None,
    };
    let mut calls: Vec<&Found> = calls.collect();
    calls.sort_by(
        |one, other| {
            if listing.is_descending { key(other).cmp(&key(one)) } else { key(one).cmp(&key(other)) }
        },
    );
    calls
}
