//! What a sheet takes away from the others. It may have been left out, so it is read loosely, with no questions.

use nrd_policy::tables::withdrawal::{Says, is_an_earlier_copy, names_withdrawals};
use nrd_policy::tables::{Row, header_key};

use super::{Sign, Withdrawn, cell_in_words, grants_among};
use crate::areas::Areas;
use crate::cells::is_no;
use crate::grid;
use crate::plan::could_grant;
use crate::questions::Reading;
use crate::survey::{Holds, Survey};

/// A sheet that pairs job roles with activities.
struct Pairs<'a> {
    survey: Survey<'a>,
    /// The columns that say what a whole row is about.
    keys: Vec<usize>,
    /// Those that each make a pair with them: by a code, or in a grid by a mark under one.
    others: Vec<usize>,
    is_grid: bool,
}

impl Withdrawn {
    pub(crate) fn add_sheet(&mut self, reading: &Reading<'_>) {
        let whole = reading.whole();
        let is_current = !reading.worksheet.tab.as_deref().is_some_and(is_an_earlier_copy);
        if let Some(pairs) = Pairs::of(&whole) {
            if is_current
                && !pairs.survey.withdrawing_title().is_some_and(|(_, text)| is_an_earlier_copy(text))
            {
                self.add_pairs(&pairs);
            }
        } else if let Some(survey) = Survey::of_list(reading) {
            let keys: Vec<usize> = survey.coded_columns().collect();
            match (survey.title_of_withdrawals(), keys.as_slice()) {
                (Some(title), _) if !could_grant(&survey) => self.add_list(&survey, title),
                (None, &[key]) if is_current => {
                    survey.all_rows.iter().for_each(|row| self.add_listed_row(&survey, row, key))
                }
                _ => {}
            }
        }
    }

    fn add_pairs(&mut self, pairs: &Pairs<'_>) {
        let Pairs { survey, keys, others, .. } = pairs;
        let areas = Areas::of(survey, |at| !others.contains(&at));
        let title = survey.title_of_withdrawals();
        let by_column: Vec<Option<String>> =
            others.iter().map(|at| pairs.against_column(*at, title)).collect();
        let (mut given, mut key_cells) = (Vec::new(), Vec::new());
        for row in survey.rows.iter().copied() {
            if keys.iter().any(|at| !row.cell(*at).is_empty()) {
                key_cells = keys.iter().map(|at| row.cell(*at)).collect();
            }
            let (orders, area) = (pairs.orders_in(row), areas.of_row(survey, row).ok().flatten());
            let row_order = orders.iter().find(|at| !others.contains(at));
            for (at, by_column) in others.iter().zip(&by_column).filter(|(at, _)| !is_no(row.cell(**at))) {
                let own = if pairs.is_grid { survey.heading(*at) } else { row.cell(*at) };
                let order = row_order.or(orders.contains(at).then_some(at));
                let going_by = by_column.clone().or_else(|| Some(cell_in_words(survey, row, *order?)));
                let sign = going_by.map(|going_by| Sign { area, ..Sign::new(survey, row, going_by) });
                for grant in grants_among(&[key_cells.as_slice(), &[own]].concat()) {
                    match &sign {
                        Some(sign) => self.grants.entry(grant).or_default().push(sign.clone()),
                        None => given.push((grant, area)),
                    }
                }
            }
        }
        given.into_iter().for_each(|(grant, area)| self.forget(&survey.sheet.name, grant, area));
    }
}

impl<'a> Pairs<'a> {
    fn of(reading: &'a Reading<'a>) -> Option<Self> {
        if let Some(grid) = grid::find(&reading.worksheet.sheet) {
            return Some(Self {
                survey: grid.survey(reading),
                keys: vec![grid.key],
                others: grid.marks,
                is_grid: true,
            });
        }
        let survey = Survey::of_list(reading)?;
        let [keys, others]: [Vec<usize>; 2] = [Holds::JobRoles, Holds::Activities].map(|holds| {
            survey.columns.iter().filter(|column| column.holds == holds).map(|column| column.at).collect()
        });
        (!keys.is_empty() && !others.is_empty()).then_some(Self { survey, keys, others, is_grid: false })
    }

    /// The words that withdraw all that is in it. A sheet of withdrawals may also say what replaces each.
    fn against_column(&self, at: usize, title: Option<&str>) -> Option<String> {
        let heading = self.survey.heading(at);
        let key = header_key(heading);
        let replaces = ["new", "add", "replace", "instead"].iter().any(|word| key.contains(word));
        if !self.is_grid && is_an_order(heading) && !key.contains("replacedby") {
            return Some(self.survey.label(at));
        }
        title.filter(|_| self.is_grid || !replaces).map(|title| format!("\"{title}\""))
    }

    /// The columns in which it is withdrawn in so many words. To be only proposed, say, takes nothing away.
    fn orders_in(&self, row: &Row) -> Vec<usize> {
        let orders = |(at, cell): &(usize, &String)| {
            !cell.is_empty() && is_an_order(cell) && Says::under(self.survey.heading(*at)).withdraws(cell)
        };
        row.cells.iter().enumerate().filter(orders).map(|(at, _)| at).collect()
    }
}

fn is_an_order(text: &str) -> bool {
    names_withdrawals(text) && !is_an_earlier_copy(text)
}
