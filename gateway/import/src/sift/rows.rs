//! Rows and cells that are withdrawn.

use std::collections::{BTreeMap, BTreeSet};

use nrd_policy::Problem;
use nrd_policy::tables::Row;
use nrd_policy::tables::withdrawal::{Says, in_title};
use nrd_policy::text::{count, joined};

use crate::cells::{code_words, is_no, is_of_places, is_yes, letter};
use crate::survey::{Holds, Survey, holding};
use crate::{Doubt, Kind, Mark, Said, Strike, Understood};

/// Of a column that says which rows count.
const MOST_VALUES_OFFERED: usize = 10;

/// What a sheet's columns are for.
pub(crate) struct Uses<'u> {
    /// Those that are read as codes or names.
    pub(crate) read: &'u [usize],
    /// Those side by side, of which one cell can be left out and the rest of its row read.
    pub(crate) spread: &'u [usize],
    /// A grid's marks have their own questions.
    pub(crate) are_marks: bool,
}

/// One row or cell that may not count.
struct Find<'a> {
    mark: Mark,
    line: usize,
    text: &'a str,
    /// Where it is in a column that is not read, and can be filtered by.
    unread: Option<usize>,
    /// Where it is one cell alone.
    cell: Option<usize>,
}

impl<'a> Survey<'a> {
    /// Drops the rows and cells that may not count. `has_data` tells a row from a heading.
    pub(crate) fn sift_rows(
        &mut self,
        uses: &Uses<'_>,
        has_data: impl Fn(&Row) -> bool,
        understood: &mut Understood,
    ) {
        let says = |at: usize| if uses.read.contains(&at) { Says::Name } else { self.says(at) };
        let worded = self
            .columns
            .iter()
            .map(|column| column.at)
            .filter(|at| !(uses.are_marks && uses.spread.contains(at)));
        let columns: Vec<(usize, Says)> = worded.map(|at| (at, says(at))).collect();
        let is_heading = |row: &Row| {
            !has_data(row)
                && row.cells.iter().all(|cell| holding([cell.as_str()].into_iter()) == Holds::Other)
        };
        // A heading counts whether or not a filter lets it through.
        let top = self.header.or(self.all_rows.first()).map_or(0, |row| row.line);
        let uncalculated = self.reading.worksheet.uncalculated(top, |at| !self.is_ignored(at));
        understood.problems.extend(uncalculated.map(Doubt::from));
        let below: Vec<&Row> =
            self.sheet.rows.iter().filter(|row| row.line >= top && !self.repeats_header(row)).collect();
        let wanted: BTreeSet<usize> = self.rows.iter().map(|row| row.line).collect();
        let (mut finds, mut section, mut unwanted) = (Vec::new(), None, 0);
        for (place, row) in below.iter().copied().enumerate() {
            if is_heading(row) {
                section = self.withdrawal_in_heading(row);
                let has_rows = below.get(place + 1).is_some_and(|next| !is_heading(next));
                let footnote = section.filter(|(_, text)| !has_rows || code_words(text).next().is_some());
                understood.problems.extend(footnote.and_then(|(_, text)| self.about_footnote(row, text)));
            } else if wanted.contains(&row.line) {
                finds.extend(section.map(|(mark, text)| Find::of_row(mark, row, text)));
                finds.extend(self.finds_in(row, &columns, uses, understood));
            } else {
                unwanted += 1;
            }
        }
        if unwanted > 0 {
            let what = format!("{} with another value than those that count", count(unwanted, "row"));
            understood.leave_out(&self.sheet.name, &what);
        }
        finds.retain(|find| !self.keeps(find.mark, &self.sign(find.mark, find.unread)));
        self.ask_about(&finds, understood);
        self.blanked.extend(finds.iter().filter_map(|find| Some((find.line, find.cell?))));
        let lines: BTreeSet<usize> =
            finds.iter().filter(|find| find.cell.is_none()).map(|find| find.line).collect();
        self.rows.retain(|row| !lines.contains(&row.line));
    }

    /// Whether a word or a line through it withdraws the row, whatever has become of it.
    pub(crate) fn is_withdrawn(&self, row: &Row) -> bool {
        self.withdrawing_cells(row, Says::under).next().is_some()
    }

    /// The columns where the row is struck through, or has a word that withdraws it.
    pub(crate) fn withdrawing_cells(&self, row: &Row, says: fn(&str) -> Says) -> impl Iterator<Item = usize> {
        let looks = &self.reading.worksheet.looks;
        (0..row.cells.len()).filter(move |at| {
            looks.strike(row.line, *at).is_some() || says(self.heading(*at)).withdraws(row.cell(*at))
        })
    }

    pub(crate) fn has_status(&self, row: &Row) -> bool {
        let is_status = |at: usize| matches!(Says::under(self.heading(at)), Says::Status | Says::Approval);
        (0..row.cells.len()).any(|at| !row.cell(at).is_empty() && is_status(at))
    }

    /// A subheader that labels several columns is about them, and only its first cell is about rows.
    fn withdrawal_in_heading(&self, row: &'a Row) -> Option<(Mark, &'a str)> {
        let labels = row.cells.iter().skip(1).filter(|cell| !cell.is_empty()).count();
        let is_subheader = labels > 1 && self.subheaders.iter().any(|each| each.line == row.line);
        let mut cells = row.cells.iter().enumerate().take(if is_subheader { 1 } else { row.cells.len() });
        cells.find_map(|(at, text)| match self.reading.worksheet.looks.strike(row.line, at) {
            _ if in_title(text) => Some((Mark::Withdrawn, text.as_str())),
            strike => strike.map(|_| (Mark::Struck, text.as_str())),
        })
    }

    /// Going by its headers, and then by its cells.
    fn says(&self, at: usize) -> Says {
        let lower = self.subheadings(at).map(|(_, text)| Says::under(text));
        let stated = lower.filter(|says| !matches!(says, Says::Remark | Says::Name)).last();
        let says = stated.unwrap_or_else(|| Says::under(self.heading(at)));
        let has = |withdraws: bool| {
            self.cells(at).any(|cell| !cell.is_empty() && says.withdraws(cell) == withdraws)
        };
        let are_flags = || {
            self.cells(at).all(|cell| is_yes(cell) || is_no(cell))
                && self.cells(at).any(is_yes)
                && self.rows.iter().any(|row| is_no(row.cell(at)) && has_code(row))
        };
        match says {
            // Among statuses that say both yes and no, an empty one says neither.
            Says::Status if has(true) && has(false) => Says::Approval,
            Says::Remark if are_flags() => Says::Flag,
            _ if is_of_places(self.heading(at)) => Says::Limit,
            _ => says,
        }
    }

    fn finds_in(
        &self,
        row: &'a Row,
        columns: &[(usize, Says)],
        uses: &Uses<'_>,
        understood: &mut Understood,
    ) -> Vec<Find<'a>> {
        let looks = &self.reading.worksheet.looks;
        let first = row.cells.iter().find(|cell| !cell.is_empty()).map_or("", String::as_str);
        let mut finds =
            Vec::from_iter(looks.hides_line(row.line).then(|| Find::of_row(Mark::Hidden, row, first)));
        let used = self.columns.iter().map(|column| column.at);
        let struck =
            used.filter_map(|at| Some((Mark::Struck, at, looks.strike(row.line, at)? == Strike::Part)));
        let worded = columns.iter().filter(|(at, says)| says.withdraws(row.cell(*at)));
        let worded = worded.map(|(at, _)| (Mark::Withdrawn, *at, code_words(row.cell(*at)).nth(1).is_some()));
        for (mark, at, is_in_part) in struck.chain(worded) {
            let (text, is_read) = (row.cell(at), uses.read.contains(&at) || uses.spread.contains(&at));
            if is_in_part
                && is_read
                && code_words(text).next().is_some()
                && !self.reading.was_said(&Said::Keep(mark))
            {
                let problem =
                    Problem::error(&self.sheet.name, row.line, text, "part of this cell may not count");
                understood
                    .problems
                    .push(problem.advising("delete that part, or give it a row of its own").into());
            }
            let (unread, cell) = (
                Some(at).filter(|_| !is_read && mark == Mark::Withdrawn),
                Some(at).filter(|at| uses.spread.contains(at)),
            );
            finds.push(Find { mark, line: row.line, text, unread, cell });
        }
        finds
    }

    /// One question for each kind of mark, and for each column that says which rows count.
    fn ask_about(&self, finds: &[Find<'_>], understood: &mut Understood) {
        let mut kinds = BTreeMap::<(Mark, Option<usize>), Vec<&Find<'_>>>::new();
        finds.iter().for_each(|find| kinds.entry((find.mark, find.unread)).or_default().push(find));
        for ((mark, unread), finds) in kinds {
            let mut lines: Vec<usize> = finds.iter().map(|find| find.line).collect();
            lines.dedup();
            let sign = self.sign(mark, unread);
            let kind = match mark {
                Mark::Struck => "struck",
                Mark::Hidden => "hidden",
                _ => "withdrawn",
            };
            let listed = format!(
                "{} ({}{})",
                count(lines.len(), "line"),
                joined(lines.iter().take(20), ", "),
                if lines.len() > 20 { ", …" } else { "" }
            );
            let Some(first) = finds.first().filter(|_| !self.skips(mark)) else {
                understood.leave_out(&self.sheet.name, &format!("what {sign}, on {listed}"));
                continue;
            };
            let others = if lines.len() > 1 { format!(", as on {listed} in all") } else { String::new() };
            let problem =
                Problem::error(&self.sheet.name, first.line, first.text, format!("this {sign}{others}"));
            let skip = format!("leave out all such with {}", self.reading.flag("--skip", kind));
            understood.problems.push(match unread.and_then(|at| self.by_value(at, &problem, &skip)) {
                Some(doubt) => doubt,
                None => {
                    let problem = problem.advising(format!("{skip}, or clear the mark from what does count"));
                    self.leave_or_read(problem, &format!("what {sign}"), Said::Skip(mark), &sign)
                }
            });
        }
    }

    fn sign(&self, mark: Mark, unread: Option<usize>) -> String {
        match (mark, unread) {
            (Mark::Struck, _) => "is struck through".to_owned(),
            (Mark::Hidden, _) => "is hidden, or filtered out".to_owned(),
            (_, Some(at)) => format!("may not count, going by {}", self.label(at)),
            _ => "may be withdrawn".to_owned(),
        }
    }

    /// Where the column has few enough values to choose among.
    fn by_value(&self, at: usize, problem: &Problem, skip: &str) -> Option<Doubt> {
        let mut values = BTreeMap::<String, (&str, usize)>::new();
        self.cells(at).for_each(|cell| values.entry(cell.to_ascii_lowercase()).or_insert((cell, 0)).1 += 1);
        if values.len() > MOST_VALUES_OFFERED {
            return None;
        }
        let says = self.says(at);
        let good = values.values().filter(|(value, _)| !says.withdraws(value));
        let flags = joined(
            good.map(|(value, _)| self.reading.flag("--where", &format!("{}={value}", letter(at)))),
            " ",
        );
        let advice = if flags.is_empty() {
            format!(
                "name each value that does count with {}, or {skip}",
                self.reading.flag("--where", &format!("{}=VALUE", letter(at)))
            )
        } else {
            format!("keep the rows that do with {flags}, or {skip}")
        };
        let offer = |(value, rows): (&str, usize)| {
            let which =
                if value.is_empty() { "it is empty".to_owned() } else { format!("it says \"{value}\"") };
            self.offer(
                format!("Where {which} ({})", count(rows, "row")),
                [Said::Only(letter(at), value.into())],
            )
        };
        let text = format!("Going by {}, which rows count?", self.label(at));
        Some(Doubt::asking(
            problem.clone().advising(advice),
            text,
            Kind::SomeOf(values.into_values().map(offer).collect()),
        ))
    }

    /// Nothing says which rows it means, so none can be left out for it.
    fn about_footnote(&self, row: &Row, text: &str) -> Option<Doubt> {
        let problem =
            Problem::error(&self.sheet.name, row.line, text, "this note may withdraw some of the rows")
                .advising("delete any rows that it means, and then the note");
        let offers =
            vec![self.offer("It withdraws none of them: read them all", [Said::Overlook(text.to_owned())])];
        (!self.keeps(Mark::Title, text))
            .then(|| Doubt::asking(problem, "Does this note withdraw any row?", Kind::OneOf(offers)))
    }
}

fn has_code(row: &Row) -> bool {
    row.cells.iter().any(|cell| code_words(cell).next().is_some())
}

impl<'a> Find<'a> {
    fn of_row(mark: Mark, row: &Row, text: &'a str) -> Self {
        Self { mark, line: row.line, text, unread: None, cell: None }
    }
}
