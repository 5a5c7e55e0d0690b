//! The looks of an xlsx workbook's sheets (ECMA-376, part 1). calamine gives no hidden rows or runs of text.

use std::collections::BTreeMap;

use super::looks::{Looks, Runs};
use super::parts::{Parts, Piece};

/// What the sheets' cells refer to by number.
#[derive(Default)]
struct Shared {
    is_style_struck: Vec<bool>,
    strings: Vec<Runs>,
    /// It asks to be calculated when it is opened, so a result of 0 may be only a placeholder.
    is_uncalculated: bool,
}

/// A cell that is being read, as far as it may be a formula's.
#[derive(Default)]
struct Calculation {
    has_formula: bool,
    is_in_value: bool,
    has_result: bool,
}

/// A string that is being read.
#[derive(Default)]
struct Rich {
    runs: Runs,
    is_run_struck: Option<bool>,
}

pub(super) fn looks(bytes: &[u8], sheets: &[&str]) -> Result<Vec<Looks>, String> {
    let mut parts = Parts::of(bytes)?;
    let (shared, paths) = (Shared::read(&mut parts)?, paths(&mut parts)?);
    let of_sheet = |name: &&str| {
        let path =
            paths.get(*name).ok_or_else(|| format!("the formatting of sheet \"{name}\" cannot be found"))?;
        shared.looks_of(&mut parts, path)
    };
    sheets.iter().map(of_sheet).collect()
}

/// Of each sheet's part, by the sheet's name.
fn paths(parts: &mut Parts<'_>) -> Result<BTreeMap<String, String>, String> {
    let (mut targets, mut paths) = (BTreeMap::new(), BTreeMap::new());
    parts.read("xl/_rels/workbook.xml.rels", |piece| {
        if let Piece::Open(b"Relationship", tag) = piece {
            targets.extend(tag.get("Id").zip(tag.get("Target")));
        }
    })?;
    parts.read("xl/workbook.xml", |piece| {
        if let Piece::Open(b"sheet", tag) = piece {
            let target = tag.get("id").and_then(|id| targets.get(&id));
            let path = target
                .map(|target| format!("xl/{}", target.trim_start_matches('/').trim_start_matches("xl/")));
            paths.extend(tag.get("name").zip(path));
        }
    })?;
    Ok(paths)
}

impl Shared {
    fn read(parts: &mut Parts<'_>) -> Result<Self, String> {
        let (mut shared, mut fonts) = (Self::default(), Vec::new());
        let (mut is_in_fonts, mut is_in_cell_styles) = (false, false);
        parts.read("xl/styles.xml", |piece| match piece {
            Piece::Open(b"fonts", _) | Piece::Close(b"fonts") => is_in_fonts = !is_in_fonts,
            Piece::Open(b"cellXfs", _) | Piece::Close(b"cellXfs") => is_in_cell_styles = !is_in_cell_styles,
            Piece::Open(b"font", _) if is_in_fonts => fonts.push(false),
            Piece::Open(b"strike", tag) if is_in_fonts => {
                fonts.last_mut().into_iter().for_each(|font| *font = tag.flag("val").unwrap_or(true));
            }
            Piece::Open(b"xf", tag) if is_in_cell_styles => {
                shared.is_style_struck.push(fonts.get(tag.number("fontId").unwrap_or(0)) == Some(&true));
            }
            _ => {}
        })?;
        let mut string = Rich::default();
        parts.read("xl/sharedStrings.xml", |piece| match piece {
            Piece::Close(b"si") => shared.strings.push(std::mem::take(&mut string).runs),
            piece => string.take(piece),
        })?;
        parts.read("xl/workbook.xml", |piece| {
            if let Piece::Open(b"calcPr", tag) = piece {
                shared.is_uncalculated = tag.flag("fullCalcOnLoad") == Some(true);
            }
        })?;
        Ok(shared)
    }

    fn looks_of(&self, parts: &mut Parts<'_>, path: &str) -> Result<Looks, String> {
        let (mut looks, mut text, mut calculation) =
            (Looks::default(), Rich::default(), Calculation::default());
        let (mut line, mut column, mut is_struck, mut is_shared) = (0_usize, 0, false, false);
        parts.read(path, |piece| {
            calculation.take(&piece, self.is_uncalculated);
            match piece {
                Piece::Open(b"col", tag) if tag.flag("hidden") == Some(true) => {
                    let [first, last] = ["min", "max"].map(|name| tag.number(name).unwrap_or(0));
                    looks.hidden_columns.add(first.saturating_sub(1)..last);
                }
                Piece::Open(b"row", tag) => {
                    (line, column) = (tag.number("r").unwrap_or(line.saturating_add(1)), 0);
                    if tag.flag("hidden") == Some(true) || tag.get("ht").is_some_and(|height| height == "0") {
                        looks.hidden_lines.add(line..line.saturating_add(1));
                    }
                }
                Piece::Open(b"c", tag) => {
                    column = tag.get("r").map_or(column, |reference| column_of(&reference));
                    is_struck = self.is_style_struck.get(tag.number("s").unwrap_or(0)) == Some(&true);
                    (is_shared, text) = (tag.get("t").is_some_and(|kind| kind == "s"), Rich::default());
                }
                Piece::Text(number) if is_shared => {
                    let place =
                        str::from_utf8(number).ok().and_then(|number| number.trim().parse::<usize>().ok());
                    text.runs = place.and_then(|place| self.strings.get(place).copied()).unwrap_or_default();
                }
                Piece::Close(b"c") => {
                    looks.struck.extend(text.runs.in_cell(is_struck).map(|strike| ((line, column), strike)));
                    looks.uncalculated.extend(calculation.lacks_result().then_some((line, column)));
                    column += 1;
                }
                piece => text.take(piece),
            }
        })?;
        Ok(looks)
    }
}

impl Calculation {
    fn take(&mut self, piece: &Piece<'_>, is_zero_a_placeholder: bool) {
        match piece {
            // Only a result that is text can be empty.
            Piece::Open(b"c", tag) => {
                *self = Self { has_result: tag.get("t").is_some_and(|kind| kind != "n"), ..Self::default() }
            }
            Piece::Open(b"f", _) => self.has_formula = true,
            Piece::Open(b"v", _) | Piece::Close(b"v") => self.is_in_value = !self.is_in_value,
            Piece::Text(value) if self.is_in_value => {
                self.has_result = !(is_zero_a_placeholder && *value == b"0")
            }
            _ => {}
        }
    }

    fn lacks_result(&self) -> bool {
        self.has_formula && !self.has_result
    }
}

impl Rich {
    fn take(&mut self, piece: Piece<'_>) {
        match piece {
            Piece::Open(b"rPr", _) => self.is_run_struck = Some(false),
            Piece::Open(b"strike", tag) => self.is_run_struck = Some(tag.flag("val").unwrap_or(true)),
            Piece::Close(b"r") => self.is_run_struck = None,
            Piece::Text(_) => self.runs.add(self.is_run_struck),
            _ => {}
        }
    }
}

/// 0 for `A7`.
fn column_of(reference: &str) -> usize {
    let letters = reference.bytes().take_while(u8::is_ascii_alphabetic).take(3);
    letters
        .fold(0_usize, |column, letter| column * 26 + usize::from(letter.to_ascii_uppercase() - b'A') + 1)
        .saturating_sub(1)
}
