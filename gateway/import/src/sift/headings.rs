//! Whole sheets and columns that are withdrawn.

use nrd_policy::Problem;
use nrd_policy::tables::Row;
use nrd_policy::tables::withdrawal::{Says, in_file_name, in_sheet_name, in_title, names_withdrawals};

use crate::cells::{code_words, letter};
use crate::questions::quoted;
use crate::survey::{Holds, Survey};
use crate::{Doubt, Mark, Said, Understood, Worksheet};

impl<'a> Survey<'a> {
    /// The line and text of a sheet's name or title that withdraws all of it.
    pub(crate) fn withdrawing_title(&self) -> Option<(usize, &'a str)> {
        self.withdrawing_titles().next()
    }

    /// One which says that the sheet lists what is taken away. A title may say all sorts, so fewer words count.
    pub(crate) fn title_of_withdrawals(&self) -> Option<&'a str> {
        let tab = self.reading.worksheet.tab.as_deref();
        let mut titles = self.withdrawing_titles().map(|(_, text)| text);
        titles.find(|text| names_withdrawals(text) && (tab == Some(text) || in_file_name(text)))
    }

    fn withdrawing_titles(&self) -> impl Iterator<Item = (usize, &'a str)> {
        let first = self.header.or(self.all_rows.first()).map_or(1, |row| row.line);
        let tab = self.reading.worksheet.tab.as_deref().filter(|tab| in_sheet_name(tab));
        let above = self.sheet.rows.iter().take_while(move |row| row.line < first);
        let titles = above.flat_map(|row| row.cells.iter().map(|cell| (row.line, cell.as_str())));
        let names = tab.or_else(|| self.withdrawing_file_name()).map(|name| (first, name));
        names
            .into_iter()
            .chain(titles.filter(|(_, cell)| in_title(cell)))
            .filter(|(_, text)| !self.keeps(Mark::Title, text))
    }

    /// Says whether the sheet is to be read.
    pub(crate) fn sift_title(&self, understood: &mut Understood) -> Result<bool, Doubt> {
        let Some((line, title)) = self.withdrawing_title() else { return Ok(true) };
        if self.skips(Mark::Withdrawn) {
            understood.pass_over(&self.sheet.name);
            return Ok(false);
        }
        let name = quoted(self.reading.worksheet.short_name());
        let problem = Problem::error(
            &self.sheet.name,
            line,
            title,
            "this may mean that the whole sheet does not count",
        )
        .advising(format!("leave it out with --skip-sheet {name}, or reword it if it does count"));
        Err(self.leave_or_read(problem, "this sheet", Said::PassOver, title))
    }

    /// Drops each of these columns whose header withdraws it, or that is hidden.
    pub(crate) fn sift_columns(&mut self, granting: &[usize], understood: &mut Understood) {
        let (looks, line) = (&self.reading.worksheet.looks, self.header.map_or(1, |header| header.line));
        for &at in granting {
            let is_struck = (self.header.is_some() && looks.strike(line, at).is_some())
                || self.subheadings(at).any(|(line, _)| looks.strike(line, at).is_some());
            let below = self.withdrawing_subheading(at);
            let going_by = below.map(|(line, text)| format!(", going by \"{text}\" on line {line}"));
            let worded = format!("may list what is withdrawn{}", going_by.unwrap_or_default());
            let signs = [
                (Mark::Title, below.is_some() || self.is_headed_as_withdrawn(at), worded.as_str()),
                (Mark::Struck, is_struck, "has a header that is struck through"),
                (Mark::Hidden, looks.hides_column(at), "is hidden"),
            ];
            let mut found = signs
                .into_iter()
                .filter(|(_, is_so, _)| *is_so)
                .map(|(mark, _, sign)| (mark, format!("{} {sign}", self.label(at))));
            let Some((mark, sign)) = found.find(|(mark, sign)| !self.keeps(*mark, sign)) else { continue };
            if self.skips(if mark == Mark::Title { Mark::Withdrawn } else { mark }) {
                understood.leave_out(&self.sheet.name, &format!("a column, as {sign}"));
            } else {
                let advice = format!("leave it out with {}", self.reading.flag("--ignore", &letter(at)));
                let problem = Problem::error(&self.sheet.name, line, "", &sign).advising(advice);
                let doubt = self.leave_or_read(problem, "this column", Said::Ignore(letter(at)), &sign);
                understood.problems.push(doubt);
            }
            self.columns.retain(|column| column.at != at);
        }
    }

    fn is_headed_as_withdrawn(&self, at: usize) -> bool {
        let heading = self.heading(at);
        let mut activities = self.columns.iter().filter(|column| column.holds == Holds::Activities);
        let is_alone = activities.next().is_some_and(|only| only.at == at) && activities.next().is_none();
        match code_words(heading).next() {
            Some(_) => Says::Name.withdraws(heading),
            // Beside another, an `Old activity` leads to the question of which to read.
            None if is_alone => in_sheet_name(heading),
            None => in_title(heading),
        }
    }

    /// In a grid's row of names, `Remove Patient from List` is only a name.
    fn withdrawing_subheading(&self, at: usize) -> Option<(usize, &'a str)> {
        let is_name =
            |text: &str| text.split(' ').filter(|word| word.starts_with(char::is_uppercase)).count() > 1;
        let has_names = |row: &Row| {
            let coded =
                self.columns.iter().filter(|column| code_words(self.heading(column.at)).next().is_some());
            let cells: Vec<&str> = coded.map(|column| row.cell(column.at)).collect();
            !cells.contains(&"")
                && cells.iter().filter(|cell| is_name(cell)).count() > (cells.len() / 2).max(1)
        };
        let is_only_a_name = |line: usize, text: &str| {
            is_name(text)
                && !Says::Name.withdraws(text)
                && self.subheaders.iter().any(|row| row.line == line && has_names(row))
        };
        self.subheadings(at).find(|(line, text)| in_title(text) && !is_only_a_name(*line, text))
    }

    /// Of a file whose one sheet has no name of its own. One that marks its rows is only named for having some.
    fn withdrawing_file_name(&self) -> Option<&'a str> {
        let Worksheet { tab, looks, .. } = self.reading.worksheet;
        let marks_its_rows = || {
            !looks.is_plain() || self.sheet.rows.iter().flat_map(|row| &row.cells).any(|cell| in_title(cell))
        };
        let is_unnamed = tab.as_ref().is_none_or(|tab| tab == "Sheet1" && !self.reading.is_one_of_several);
        Some(self.sheet.name.as_str()).filter(|name| is_unnamed && in_file_name(name) && !marks_its_rows())
    }
}
