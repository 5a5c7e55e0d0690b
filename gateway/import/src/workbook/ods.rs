//! The looks of an OpenDocument workbook's sheets.

use std::collections::BTreeMap;
use std::ops::Range;

use super::looks::{Looks, Runs, Strike};
use super::parts::{Parts, Piece, Tag};

#[derive(Default)]
struct Style {
    parent: Option<String>,
    is_struck: Option<bool>,
}

#[derive(Default)]
struct Reader {
    styles: BTreeMap<String, Style>,
    style_being_read: Option<String>,
    sheets: BTreeMap<String, Looks>,
    sheet: String,
    looks: Looks,
    /// The style of each run of columns' cells, by its first column.
    column_styles: BTreeMap<usize, Option<String>>,
    row_style: Option<String>,
    /// An element may stand for many rows or columns.
    rows: Range<usize>,
    columns: Range<usize>,
    is_cell_struck: bool,
    runs: Runs,
    spans: Vec<Option<bool>>,
    is_in_comment: bool,
}

/// A style's ancestors are not followed further, in case they go round.
const DEEPEST: usize = 20;

pub(super) fn looks(bytes: &[u8], sheets: &[&str]) -> Result<Vec<Looks>, String> {
    let (mut parts, mut reader) = (Parts::of(bytes)?, Reader::default());
    for part in ["styles.xml", "content.xml"] {
        parts.read(part, |piece| reader.take(piece))?;
    }
    if reader.looks.struck.len() > super::MOST_CELLS {
        return Err(format!("it has more than {} cells", super::MOST_CELLS));
    }
    Ok(sheets.iter().map(|name| reader.sheets.remove(*name).unwrap_or_default()).collect())
}

impl Reader {
    fn take(&mut self, piece: Piece<'_>) {
        match piece {
            Piece::Open(b"style", tag) => {
                self.style_being_read = tag.get("name");
                let style = Style { parent: tag.get("parent-style-name"), is_struck: None };
                self.styles.extend(tag.get("name").map(|name| (name, style)));
            }
            Piece::Close(b"style") => self.style_being_read = None,
            Piece::Open(b"text-properties", tag) => {
                let style = self.style_being_read.as_ref().and_then(|name| self.styles.get_mut(name));
                let is_struck = tag.get("text-line-through-style").map(|line| line != "none");
                style.into_iter().for_each(|style| style.is_struck = is_struck);
            }
            Piece::Open(b"table", tag) => {
                (self.sheet, self.rows, self.columns) = (tag.get("name").unwrap_or_default(), 1..1, 0..0);
                self.column_styles.clear();
            }
            Piece::Close(b"table") if self.looks.struck.len() <= super::MOST_CELLS => {
                self.sheets.insert(self.sheet.clone(), std::mem::take(&mut self.looks));
            }
            Piece::Open(b"table-column", tag) => {
                self.columns = after(&self.columns, tag.number("number-columns-repeated"));
                self.column_styles.insert(self.columns.start, tag.get("default-cell-style-name"));
                if is_hidden(&tag) {
                    self.looks.hidden_columns.add(self.columns.clone());
                }
            }
            Piece::Open(b"table-row", tag) => {
                (self.rows, self.columns) = (after(&self.rows, tag.number("number-rows-repeated")), 0..0);
                self.row_style = tag.get("default-cell-style-name");
                if is_hidden(&tag) {
                    self.looks.hidden_lines.add(self.rows.clone());
                }
            }
            Piece::Open(b"table-cell" | b"covered-table-cell", tag) => self.begin_cell(&tag),
            Piece::Close(b"table-cell") => {
                self.runs.in_cell(self.is_cell_struck).into_iter().for_each(|strike| self.strike(strike))
            }
            Piece::Open(b"annotation", _) | Piece::Close(b"annotation") => {
                self.is_in_comment = !self.is_in_comment
            }
            Piece::Open(b"span", tag) => self.spans.push(self.is_struck(tag.get("style-name").as_ref())),
            Piece::Close(b"span") => _ = self.spans.pop(),
            Piece::Text(_) if !self.is_in_comment => {
                self.runs.add(self.spans.iter().rev().find_map(|span| *span))
            }
            _ => {}
        }
    }

    fn begin_cell(&mut self, tag: &Tag<'_>) {
        (self.columns, self.runs) =
            (after(&self.columns, tag.number("number-columns-repeated")), Runs::default());
        let of_column =
            self.column_styles.range(..=self.columns.start).next_back().and_then(|(_, style)| style.as_ref());
        let spanned = tag.number("number-rows-spanned").filter(|rows| *rows > 1);
        self.looks.merged.extend(
            spanned.map(|rows| (self.rows.start..self.rows.start.saturating_add(rows), self.columns.start)),
        );
        let own = tag.get("style-name");
        self.is_cell_struck =
            self.is_struck(own.as_ref().or(self.row_style.as_ref()).or(of_column)) == Some(true);
    }

    fn strike(&mut self, strike: Strike) {
        let cells = self
            .rows
            .clone()
            .flat_map(|line| self.columns.clone().map(move |column| ((line, column), strike)));
        let room = (super::MOST_CELLS + 1).saturating_sub(self.looks.struck.len());
        self.looks.struck.extend(cells.take(room));
    }

    fn is_struck(&self, style: Option<&String>) -> Option<bool> {
        let line =
            std::iter::successors(self.styles.get(style?), |style| self.styles.get(style.parent.as_ref()?));
        line.take(DEEPEST).find_map(|style| style.is_struck)
    }
}

fn after(last: &Range<usize>, repeated: Option<usize>) -> Range<usize> {
    last.end..last.end.saturating_add(repeated.unwrap_or(1).max(1))
}

fn is_hidden(tag: &Tag<'_>) -> bool {
    tag.get("visibility").is_some_and(|visibility| visibility != "visible")
}
