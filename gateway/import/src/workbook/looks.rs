//! What a sheet says by its looks: text that is struck through, and rows and columns that are hidden.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// Rows are by their line, from 1, and columns by their place, from 0.
#[derive(Debug, Default, Clone)]
pub struct Looks {
    pub(super) struck: BTreeMap<(usize, usize), Strike>,
    /// Where calamine does not give them: the lines that each cell is merged down through, and its column.
    pub(super) merged: Vec<(Range<usize>, usize)>,
    pub(super) hidden_lines: Spans,
    pub(super) hidden_columns: Spans,
    /// Formulas whose results only a spreadsheet program would show, as the file does not have them.
    pub(super) uncalculated: BTreeSet<(usize, usize)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Strike {
    Whole,
    Part,
}

/// By where each starts.
#[derive(Debug, Default, Clone)]
pub(super) struct Spans(BTreeMap<usize, usize>);

/// The kinds of run that a cell's text has.
#[derive(Default, Clone, Copy)]
pub(super) struct Runs {
    has_struck: bool,
    has_plain: bool,
    /// With no font of its own, and so in the cell's.
    has_bare: bool,
}

impl Looks {
    pub fn strike(&self, line: usize, column: usize) -> Option<Strike> {
        self.struck.get(&(line, column)).copied()
    }

    /// By hand, or by a filter.
    pub fn hides_line(&self, line: usize) -> bool {
        self.hidden_lines.has(line)
    }

    pub fn hides_column(&self, column: usize) -> bool {
        self.hidden_columns.has(column)
    }

    /// No cell is struck through, and no row is hidden.
    pub(crate) fn is_plain(&self) -> bool {
        self.struck.is_empty() && self.hidden_lines.0.is_empty()
    }
}

impl Spans {
    pub(super) fn add(&mut self, span: Range<usize>) {
        self.0.insert(span.start, span.end);
    }

    fn has(&self, place: usize) -> bool {
        self.0.range(..=place).next_back().is_some_and(|(_, end)| place < *end)
    }
}

impl Runs {
    /// `None` for a run with no font of its own.
    pub(super) fn add(&mut self, is_struck: Option<bool>) {
        *match is_struck {
            Some(true) => &mut self.has_struck,
            Some(false) => &mut self.has_plain,
            None => &mut self.has_bare,
        } = true;
    }

    pub(super) fn in_cell(mut self, is_cell_struck: bool) -> Option<Strike> {
        if self.has_bare {
            self.add(Some(is_cell_struck));
        }
        self.has_struck.then_some(if self.has_plain { Strike::Part } else { Strike::Whole })
    }
}
