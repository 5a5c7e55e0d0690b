//! Finding the columns of a table of sites, by the headers that people use and by what is under them.

use nrd_import::column_letter;
use nrd_policy::Problem;
use nrd_policy::tables::{Row, Sheet, header_key};
use nrd_policy::text::joined;

use super::TableChoices;
use crate::systems::site_row::is_like_a_dispensary;

pub(super) struct Columns<'a> {
    sheet: &'a Sheet,
    pub(super) header: &'a Row,
    pub(super) ods_code: usize,
    /// The dispensary list can stand in for it.
    pub(super) name: Option<usize>,
    pub(super) asid: usize,
}

/// As [`header_key`] spells them, the best first.
const NAMES: &str = "name sitename pharmacyname tradingname branchname storename shopname dispensername \
    premisesname organisationname organizationname orgname contractorname tradingas pharmacy site branch store";
const CODES: &str = "organisationcode organizationcode orgcode pharmacycode contractorcode dispensercode \
    nhscode sitecode code";

/// The row among the first that has the most of the three headers, if it has two.
pub(super) fn header_of<'a>(sheet: &'a Sheet, choices: &TableChoices<'_>) -> Option<&'a Row> {
    let score = |row: &Row| {
        let keys: Vec<String> = row.cells.iter().map(|cell| header_key(cell)).collect();
        let has = |is_it: fn(&str) -> bool, chosen: Option<&str>| {
            usize::from(
                keys.iter().any(|key| is_it(key) || chosen.is_some_and(|name| header_key(name) == *key)),
            )
        };
        has(is_code, choices.ods_code) + has(is_name, choices.name) + has(is_asid, choices.asid)
    };
    let least = if choices.ods_code.is_some() || choices.asid.is_some() { 1 } else { 2 };
    sheet.rows.iter().take(100).rev().max_by_key(|row| score(row)).filter(|row| score(row) >= least)
}

impl<'a> Columns<'a> {
    pub(super) fn find(
        sheet: &'a Sheet,
        header: &'a Row,
        choices: &TableChoices<'_>,
    ) -> Result<Self, Problem> {
        let mut columns = Self { sheet, header, ods_code: 0, name: None, asid: 0 };
        let chosen = |name: Option<&str>| name.map(|name| columns.named(name)).transpose();
        let [ods_code, name, asid] =
            [chosen(choices.ods_code)?, chosen(choices.name)?, chosen(choices.asid)?];
        columns.ods_code = ods_code.map_or_else(|| columns.of_codes(), Ok)?;
        columns.asid = asid.map_or_else(|| columns.only("asid", "ASIDs", &columns.headed(is_asid)), Ok)?;
        let is_free = |at: &usize| ![columns.ods_code, columns.asid].contains(at);
        let exact = NAMES.split_whitespace().flat_map(|name| columns.headed(|key| key == name)).find(is_free);
        let loose: Vec<usize> = columns.headed(is_name).into_iter().filter(is_free).collect();
        columns.name = match name.or(exact) {
            None if loose.is_empty() && choices.dispensaries.is_some() => None,
            None => Some(columns.only("name", "names", &loose)?),
            found => found,
        };
        Ok(columns)
    }

    pub(super) fn read(&self) -> impl Iterator<Item = usize> {
        [self.ods_code, self.asid].into_iter().chain(self.name)
    }

    /// `column C "F Code" is ods_code`, and so on.
    pub(super) fn in_words(&self) -> Vec<String> {
        let used = [(Some(self.ods_code), "ods_code"), (self.name, "name"), (Some(self.asid), "asid")];
        let meaning = |at: usize| {
            used.iter().find(|(place, _)| *place == Some(at)).map_or("not read", |(_, name)| name)
        };
        let headed = (0..self.header.cells.len()).filter(|at| !self.header.cell(*at).is_empty());
        headed.map(|at| format!("{} is {}", self.label(at), meaning(at))).collect()
    }

    /// Of the choice of columns.
    pub(super) fn warnings(&self) -> Vec<Problem> {
        let asids = self.headed(is_asid).into_iter().filter(|at| *at != self.asid).map(|at| (at, "ASIDs"));
        let codes = self.rival_codes().filter(|at| *at != self.ods_code).map(|at| (at, "ODS codes"));
        let mut messages: Vec<String> = (asids.chain(codes))
            .map(|(at, what)| format!("{} is not read, though it may hold {what} too", self.label(at)))
            .collect();
        let has_usual_letter = self.cells(self.ods_code).any(|code| code.starts_with(['F', 'f']));
        if !has_usual_letter && !self.is_headed_by_initials(self.ods_code) {
            let label = self.label(self.ods_code);
            messages.push(format!(
                "{label} may be your own codes, as a pharmacy's ODS code mostly begins with F"
            ));
        }
        messages
            .into_iter()
            .map(|text| Problem::warning(&self.sheet.name, self.header.line, "", text))
            .collect()
    }

    pub(super) fn label(&self, at: usize) -> String {
        format!("column {} \"{}\"", column_letter(at), self.header.cell(at))
    }

    fn of_codes(&self) -> Result<usize, Problem> {
        let likeness = |at: usize| self.cells(at).filter(|cell| is_like_a_dispensary(cell)).count();
        let headed = self.headed(is_code);
        let best = headed.iter().map(|at| likeness(*at)).max().unwrap_or(0);
        let width = self.header.cells.len();
        // `Site code` may be the chain's own, even where it has the shape.
        let is_plainly_headed =
            headed.iter().any(|at| likeness(*at) == best && self.is_headed_by_initials(*at));
        let is_rival = |at: &usize| {
            !headed.contains(at) && likeness(*at) >= best.max(1) + usize::from(is_plainly_headed && best > 0)
        };
        if let Some(rival) = (0..width).filter(is_rival).max_by_key(|at| likeness(*at)) {
            let message = format!(
                "{} looks more like the ODS codes than any column that is headed so, or as much",
                self.label(rival)
            );
            return Err(self.fault(message).advising(format!(
                "if it has them, say so with --column ods_code={}",
                column_letter(rival)
            )));
        }
        // Of several that have such codes, as with an old and a new one, none is taken for granted.
        let is_likely =
            |at: &usize| likeness(*at) * 2 >= best || self.rival_codes().any(|rival| rival == *at);
        let likely: Vec<usize> = headed.into_iter().filter(is_likely).collect();
        self.only("ods_code", "ODS codes", &likely)
    }

    /// Those that are plainly headed as ODS codes, and have even one.
    fn rival_codes(&self) -> impl Iterator<Item = usize> {
        let has_one =
            |at: &usize| self.is_headed_by_initials(*at) && self.cells(*at).any(is_like_a_dispensary);
        self.headed(is_code).into_iter().filter(has_one)
    }

    fn is_headed_by_initials(&self, at: usize) -> bool {
        has_initials(&header_key(self.header.cell(at)))
    }

    fn cells(&self, at: usize) -> impl Iterator<Item = &str> {
        self.sheet.rows.iter().filter(|row| row.line > self.header.line).map(move |row| row.cell(at))
    }

    /// The one of these columns, or the one that has the kind's own name.
    fn only(&self, kind: &str, what: &str, found: &[usize]) -> Result<usize, Problem> {
        let exact: Vec<usize> = found.iter().copied().filter(|at| self.header.cell(*at) == kind).collect();
        let message = match (found, exact.as_slice()) {
            (&[only], _) | (_, &[only]) => return Ok(only),
            ([], _) => format!("no column is headed as the {what}, as `{kind}` would be"),
            _ => format!(
                "{} could each be the {what}",
                joined(found.iter().map(|at| self.label(*at)), " and ")
            ),
        };
        Err(self.fault(message).advising(format!("say which is with --column {kind}=COLUMN")))
    }

    fn headed(&self, is_it: impl Fn(&str) -> bool) -> Vec<usize> {
        (0..self.header.cells.len()).filter(|at| is_it(&header_key(self.header.cell(*at)))).collect()
    }

    /// By its header, or else its letter.
    fn named(&self, name: &str) -> Result<usize, Problem> {
        let by_letter =
            || (0..self.header.cells.len()).find(|at| column_letter(*at).eq_ignore_ascii_case(name.trim()));
        let by_header = self.headed(|key| !key.is_empty() && key == header_key(name));
        by_header
            .first()
            .copied()
            .or_else(by_letter)
            .ok_or_else(|| self.fault(format!("there is no column `{name}`")))
    }

    fn fault(&self, message: String) -> Problem {
        Problem::error(&self.sheet.name, self.header.line, "", message)
    }
}

fn is_code(key: &str) -> bool {
    !key.ends_with("name")
        && !is_old(key)
        && !["hub", "parent", "headoffice"].iter().any(|whose| key.starts_with(whose))
        && (has_initials(key) || CODES.split_whitespace().any(|code| code == key))
}

fn has_initials(key: &str) -> bool {
    key.contains("odscode")
        || ["ods", "ocs", "nacs", "fcode"].iter().any(|word| key.starts_with(word) || key.ends_with(word))
}

fn is_old(key: &str) -> bool {
    ["old", "previous", "prev", "former"].iter().any(|word| key.starts_with(word) || key.ends_with(word))
}

fn is_name(key: &str) -> bool {
    let has = |words: &str| words.split(' ').any(|word| key.contains(word));
    let is_of_a_place = has("pharmacy trading site branch store shop customer outlet");
    NAMES.split_whitespace().any(|name| name == key)
        || (has("name") && is_of_a_place && !has("contact manager owner user group") && !is_old(key))
}

fn is_asid(key: &str) -> bool {
    !is_old(key) && (key.contains("asid") || key.contains("accreditedsystem"))
}
