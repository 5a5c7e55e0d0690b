//! A replica's trail, as the registry holds it.

use std::io::Read;
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::Arc;

use nrd_clock::Time;

use crate::block::{Block, Blocks, Entry, Lookup, pages};
use crate::error::At;
use crate::segment::{self, Line};
use crate::{Error, Shipped};

/// A shipped trail, and a way to read its records from about a given time.
pub struct Copy {
    pub shipped: Shipped,
    pub open: Opener,
}

type Opener = Box<dyn Fn(Option<Time>) -> Box<dyn Read> + Send>;

/// What is met in reading a copy through.
pub(crate) enum Met<'a> {
    Line(Line<'a>),
    /// Before the lines of a block whose entry is not theirs.
    FalseEntry,
    DamagedBlock,
}

impl Copy {
    /// For a copy that is all in `blocks`, through which it is then read.
    pub fn indexed(mut self, blocks: Arc<dyn Blocks>) -> Self {
        self.shipped.blocks = Some(blocks);
        self
    }

    pub(crate) fn name(&self) -> PathBuf {
        format!("the registry's copy of trail {}", self.shipped.trail_id).into()
    }

    /// At least the lines of a period. It trusts the index.
    pub(crate) fn each_line<B>(
        &self,
        since: Option<Time>,
        until: Option<Time>,
        mut visit: impl FnMut(&[u8]) -> ControlFlow<B>,
    ) -> Result<ControlFlow<B>, Error> {
        let lookup = Lookup { since, until, ..Lookup::default() };
        self.read(since, lookup, false, |met| match met {
            Met::Line(line) => visit(line.bytes),
            Met::FalseEntry | Met::DamagedBlock => visit(b""),
        })
    }

    /// Every line from about `since` to the end, with each block's entry checked.
    pub(crate) fn check_through<B>(
        &self,
        since: Option<Time>,
        visit: impl FnMut(Met<'_>) -> ControlFlow<B>,
    ) -> Result<ControlFlow<B>, Error> {
        let mut lookup = Lookup::default();
        if let Some(blocks) = self.shipped.blocks.as_deref().filter(|_| since.is_some()) {
            let found = blocks.find(&Lookup { since, ..Lookup::default() }).at(&self.name())?;
            lookup.after = found.first().map_or(0, |first| first.position - 1);
        }
        self.read(since, lookup, true, visit)
    }

    fn read<B>(
        &self,
        since: Option<Time>,
        lookup: Lookup,
        checks_entries: bool,
        mut visit: impl FnMut(Met<'_>) -> ControlFlow<B>,
    ) -> Result<ControlFlow<B>, Error> {
        let name = self.name();
        let Some(blocks) = self.shipped.blocks.as_deref() else {
            return segment::each_line((self.open)(since), &name, |line| visit(Met::Line(line)));
        };
        for page in pages(blocks, lookup) {
            let page = page.at(&name)?;
            let flow = blocks.fetch(&page).at(&name)?.iter().zip(&page).try_for_each(|(block, address)| {
                let Ok(text) = Block::unpack(&block.packed) else { return visit(Met::DamagedBlock) };
                if checks_entries && (Entry::of(&text) != block.entry || address.week < block.entry.week()) {
                    visit(Met::FalseEntry)?;
                }
                segment::lines(&text).try_for_each(|bytes| visit(Met::Line(Line { bytes, torn: false })))
            });
            if flow.is_break() {
                return Ok(flow);
            }
        }
        Ok(ControlFlow::Continue(()))
    }
}
