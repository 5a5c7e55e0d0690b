//! Reading calls back, each joined to its outcome.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use nrd_clock::Time;

use crate::anchor::{archived_through, last_signed_seq};
use crate::error::At;
use crate::filter::{Filter, Wanted};
use crate::index::Index;
use crate::join::Join;
use crate::lookup::Search;
use crate::segment::{Segment, lines};
use crate::stored::{Call, Found, Opening, SegmentHeader, Text};
use crate::trails::{Source, unseen};
use crate::{Error, Layout, Trails};

/// What a search could not look at.
#[derive(Debug, Default)]
pub struct Skipped {
    /// Lines that could not be read, which `audit verify` will place.
    pub lines: u64,
    pub first_in: Option<PathBuf>,
    /// Sentences on records that are elsewhere.
    pub elsewhere: Vec<String>,
}

/// Visits the matching calls, trail by trail and in each one's order, in bounded memory.
pub fn search(
    trails: &Trails,
    filter: &Filter,
    mut visit: impl FnMut(Found) -> ControlFlow<()>,
) -> Result<Skipped, Error> {
    let (wanted, sources) = (Wanted::by(filter), trails.sources()?);
    let mut skipped = Skipped { elsewhere: unseen(&sources, filter), ..Skipped::default() };
    for source in &sources {
        let flow = if let Source::Copy { copy, through } = source
            && let Some(blocks) = copy.shipped.blocks.as_deref()
        {
            let mut search = Search::new(blocks, &wanted);
            let flow =
                search.run(*through, |call| visit(Found { trail_id: copy.shipped.trail_id.clone(), ..call }));
            skipped.add(search.unreadable_lines, &copy.name());
            flow.at(&copy.name())?
        } else {
            read_and_join(source, &wanted, &mut skipped, &mut visit)?
        };
        if flow.is_break() {
            break;
        }
    }
    Ok(skipped)
}

/// Visits every call between two times, without its outcome and without copying it.
/// `progress` is told how many of a trail's records have been passed, and roughly how many it has.
pub fn each_call(
    trails: &Trails,
    period: (Option<Time>, Option<Time>),
    mut progress: impl FnMut(u64, u64),
    mut visit: impl FnMut(&Call<Text<'_>>) -> ControlFlow<()>,
) -> Result<Skipped, Error> {
    let (since, until) = period;
    let (filter, sources) = (Filter { since, until, ..Filter::default() }, trails.sources()?);
    let mut skipped = Skipped { elsewhere: unseen(&sources, &filter), ..Skipped::default() };
    for source in &sources {
        let flow = scan(source, &Wanted::by(&filter), &mut skipped, &mut progress, |opening, line| {
            match opening.kind {
                "call" => Some(visit(&serde_json::from_str(str::from_utf8(line).ok()?).ok()?)),
                _ => Some(ControlFlow::Continue(())),
            }
        })?;
        if flow.is_break() {
            break;
        }
    }
    Ok(skipped)
}

impl Skipped {
    fn add(&mut self, lines: u64, file: &Path) {
        self.lines += lines;
        if lines > 0 {
            self.first_in.get_or_insert_with(|| file.to_owned());
        }
    }
}

fn read_and_join(
    source: &Source<'_>,
    wanted: &Wanted<'_>,
    skipped: &mut Skipped,
    visit: impl FnMut(Found) -> ControlFlow<()>,
) -> Result<ControlFlow<()>, Error> {
    let mut join = Join::new(wanted, visit);
    let mut trail_id = source.shipped().map(|shipped| shipped.trail_id.clone()).unwrap_or_default();
    let take = |opening: &Opening<'_>, line: &[u8]| {
        match opening.kind {
            "call" if wanted.may_match(line) => {
                join.call(Found { trail_id: trail_id.clone(), ..serde_json::from_slice(line).ok()? });
            }
            "outcome" if join.is_waiting() => join.outcome(serde_json::from_slice(line).ok()?),
            "segment" => trail_id = SegmentHeader::of(line).ok()??.trail_id,
            // No call of an earlier run will get an outcome now.
            "start" => join.release_all(),
            _ => {}
        }
        Some(if join.stopped { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
    };
    let _ = scan(source, wanted, skipped, |_, _| {}, take)?;
    join.release_all();
    Ok(if join.stopped { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
}

/// Gives `visit` every record that could matter to the filter. It returns `None` for one it cannot read.
fn scan(
    source: &Source<'_>,
    wanted: &Wanted<'_>,
    skipped: &mut Skipped,
    mut progress: impl FnMut(u64, u64),
    mut visit: impl FnMut(&Opening<'_>, &[u8]) -> Option<ControlFlow<()>>,
) -> Result<ControlFlow<()>, Error> {
    let (first, last, through) = match source {
        Source::Files(layout) => (archived_through(layout), last_signed_seq(layout), u64::MAX),
        Source::Archived(copy) => (copy.shipped.start().seq, copy.shipped.last_seq, u64::MAX),
        Source::Copy { copy, through } => (copy.shipped.start().seq, copy.shipped.last_seq, *through),
    };
    let mut record = |line: &[u8], file: &Path| -> ControlFlow<Option<Error>> {
        let flow = match Opening::of(line) {
            Some(opening)
                if opening.kind == "call"
                    && (opening.seq > through || !wanted.is_in_period(opening.time)) =>
            {
                Some(ControlFlow::Continue(()))
            }
            Some(opening) => {
                if opening.kind == "segment"
                    && let Err(error) = SegmentHeader::of(line)
                {
                    return ControlFlow::Break(Some(error));
                }
                if opening.seq % 4096 == 0 {
                    progress(opening.seq.saturating_sub(first), last.saturating_sub(first));
                }
                visit(&opening, line)
            }
            None => None,
        };
        skipped.add(flow.is_none().into(), file);
        flow.unwrap_or(ControlFlow::Continue(())).map_break(|()| None)
    };
    let flow = match source {
        Source::Files(layout) => scan_files(layout, wanted, record)?,
        Source::Archived(copy) => scan_files(&copy.layout, wanted, record)?,
        Source::Copy { copy, .. } => {
            let name = copy.name();
            copy.each_line(wanted.filter.since, wanted.filter.until, |line| record(line, &name))?
        }
    };
    match flow {
        ControlFlow::Break(Some(error)) => Err(error),
        flow => Ok(flow.map_break(drop)),
    }
}

/// Where a segment has an index, only the frames that the filter could match are unpacked.
fn scan_files<B>(
    layout: &Layout,
    wanted: &Wanted<'_>,
    mut record: impl FnMut(&[u8], &Path) -> ControlFlow<B>,
) -> Result<ControlFlow<B>, Error> {
    for segment in &Segment::list(layout)? {
        let file = segment.path();
        let narrowed = Index::open(segment).and_then(|index| Some((index.frames_for(wanted)?, index)));
        let flow = match narrowed {
            Some((frames, index)) => index
                .unpack(frames.at(&segment.index())?, |text| {
                    lines(text).try_for_each(|line| record(line, &file))
                })
                .at(&segment.compressed())?,
            None => segment.each_line(|line| {
                if line.torn { ControlFlow::Continue(()) } else { record(line.bytes, &file) }
            })?,
        };
        if flow.is_break() {
            return Ok(flow);
        }
    }
    Ok(ControlFlow::Continue(()))
}
