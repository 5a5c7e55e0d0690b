//! A supplier's table of sites, from a workbook or a CSV file.

mod columns;
mod marks;

use foldhash::HashMap;
use nrd_import::{Workbook, Worksheet};
use nrd_policy::tables::Row;
use nrd_policy::text::{count, joined};
use nrd_policy::{Asid, OdsCode, Problem};

use self::columns::{Columns, header_of};
use self::marks::Marks;
use super::site_row::is_like_a_dispensary;
use super::{Dispensaries, SiteRow};

#[derive(Default)]
pub struct SiteTable {
    /// One that is repeated exactly counts once.
    pub rows: Vec<SiteRow>,
    pub addresses: HashMap<OdsCode, String>,
    /// The sheet and columns that were read, a line each.
    pub understood: Vec<String>,
    pub warnings: Vec<Problem>,
}

/// What the person has settled. A column is named by its header or its letter.
#[derive(Default, Clone, Copy)]
pub struct TableChoices<'a> {
    pub sheet: Option<&'a str>,
    pub ods_code: Option<&'a str>,
    pub name: Option<&'a str>,
    pub asid: Option<&'a str>,
    pub dispensaries: Option<&'a Dispensaries>,
}

/// The rows so far, by each of the two things that may be bound only once.
#[derive(Default)]
struct Seen {
    codes: HashMap<OdsCode, SiteRow>,
    asids: HashMap<Asid, SiteRow>,
}

const MOST_SITES: usize = 100_000;
const MOST_WARNINGS: usize = 20;

impl SiteRow {
    /// Every fault of a supplier's table, or else its rows.
    pub fn table(file: &str, bytes: &[u8]) -> Result<Vec<Self>, Vec<Problem>> {
        SiteTable::read(file, bytes, &TableChoices::default()).map(|table| table.rows)
    }
}

impl SiteTable {
    pub fn read(file: &str, bytes: &[u8], choices: &TableChoices<'_>) -> Result<Self, Vec<Problem>> {
        let wanted = Vec::from_iter(choices.sheet.map(str::to_owned));
        let book = Workbook::read(file, bytes, &wanted).map_err(|problem| vec![problem])?;
        let (worksheet, header) = only_table(file, &book, choices).map_err(|problem| vec![problem])?;
        let (sheet, name) = (&worksheet.sheet, worksheet.sheet.name.as_str());
        let columns = Columns::find(sheet, header, choices).map_err(|problem| vec![problem])?;
        // Sorting a sheet can carry its header down among the data.
        let is_data = |row: &&Row| {
            row.cells != header.cells
                && (row.line > header.line || is_like_a_dispensary(row.cell(columns.ods_code)))
        };
        let marks = Marks::of(worksheet, &columns);
        let matters = |at: usize| columns.read().any(|read| read == at) || marks.is_status(at);
        if let Some(problem) = worksheet.uncalculated(header.line, matters) {
            return Err(vec![problem]);
        }
        let rows: Vec<&Row> = sheet.rows.iter().filter(is_data).collect();
        if !(1..=MOST_SITES).contains(&rows.len()) {
            return Err(vec![Problem::error(
                name,
                1,
                "",
                format!("a table must have from 1 to {MOST_SITES} sites"),
            )]);
        }
        let mut titles = sheet
            .rows
            .iter()
            .filter(|row| row.line < header.line)
            .flat_map(|row| row.cells.iter().map(|cell| (row.line, cell)));
        if let Some((line, title)) = titles.find(|(_, cell)| marks::in_title(cell)) {
            let problem =
                Problem::error(name, line, title, "this may mean that the sites are not to be bound");
            return Err(vec![problem.advising("if they are, delete this line")]);
        }
        let (mut table, mut seen, mut problems) = (Self::default(), Seen::default(), Vec::new());
        table.warnings = columns.warnings();
        for row in rows {
            let counts = marks.check(row, &mut table.warnings);
            problems.extend(counts.and_then(|()| table.add(name, &columns, row, choices, &mut seen)).err());
        }
        if let Some(others) = table.warnings.len().checked_sub(MOST_WARNINGS).filter(|others| *others > 0) {
            table.warnings.truncate(MOST_WARNINGS);
            table.warnings.push(Problem::warning(
                name,
                header.line,
                "",
                format!("it has {} too", count(others, "other warning")),
            ));
        }
        table.understood =
            [vec![format!("{name}: {}", count(table.rows.len(), "site"))], columns.in_words()].concat();
        if problems.is_empty() { Ok(table) } else { Err(problems) }
    }

    fn add(
        &mut self,
        sheet: &str,
        columns: &Columns<'_>,
        row: &Row,
        choices: &TableChoices<'_>,
        seen: &mut Seen,
    ) -> Result<(), Problem> {
        let (code, asid) = (row.cell(columns.ods_code), row.cell(columns.asid));
        if let Some(extra) = row.cells.iter().skip(columns.header.cells.len()).find(|cell| !cell.is_empty()) {
            let problem = Problem::error(sheet, row.line, extra, "this cell has no header");
            return Err(
                problem.advising("give its column one, or put a name that has a comma in quotation marks")
            );
        }
        let listed = choices.dispensaries.zip(code.parse().ok()).map(|(list, code)| list.find(code));
        let own_name = columns.name.map(|at| row.cell(at)).filter(|name| !name.is_empty());
        let name = own_name
            .or_else(|| Some(listed.as_ref()?.as_ref().map_or(code, |found| &found.name)))
            .unwrap_or_default();
        let site = SiteRow::read(row.line, [code, name, asid]).map_err(|error| {
            Problem::error(sheet, row.line, format_args!("{code},{name},{asid}"), error.to_string())
        })?;
        let fault = |message: String| Problem::error(sheet, row.line, code, message);
        let listed = listed.transpose().map_err(fault)?;
        if !seen.is_new(&site).map_err(fault)? {
            return Ok(());
        }
        let remarks = [
            SiteRow::remark_on(code),
            asid.bytes()
                .all(|digit| asid.as_bytes().first() == Some(&digit))
                .then_some("its ASID is one digit repeated"),
            listed
                .filter(|found| !found.is_active)
                .map(|_| "the dispensary list has it as proposed or dormant, and not as active"),
            site.asid
                .as_str()
                .ends_with("000000")
                .then_some("its ASID ends in six zeros, as one that a spreadsheet has rounded would"),
        ];
        self.warnings.extend(
            remarks.into_iter().flatten().map(|remark| Problem::warning(sheet, row.line, code, remark)),
        );
        self.addresses.extend(listed.map(|found| (site.ods_code, found.address.clone())));
        self.rows.push(site);
        Ok(())
    }
}

impl Seen {
    /// Or the earlier row that it clashes with.
    fn is_new(&mut self, site: &SiteRow) -> Result<bool, String> {
        let by_code = self.codes.entry(site.ods_code).or_insert_with(|| site.clone());
        let by_asid = self.asids.entry(site.asid).or_insert_with(|| site.clone());
        match [&*by_code, by_asid]
            .into_iter()
            .find(|earlier| (earlier.ods_code, earlier.asid) != (site.ods_code, site.asid))
        {
            Some(clash) => {
                Err(format!("line {} binds {} to ASID {}", clash.line, clash.ods_code, clash.asid))
            }
            None => Ok(by_code.line == site.line),
        }
    }
}

/// The one sheet that has a header, and that header.
fn only_table<'b>(
    file: &str,
    book: &'b Workbook,
    choices: &TableChoices<'_>,
) -> Result<(&'b Worksheet, &'b Row), Problem> {
    let tables: Vec<_> =
        book.sheets.iter().filter_map(|each| Some((each, header_of(&each.sheet, choices)?))).collect();
    let fault = |message: &str| Problem::error(file, 1, "", message);
    match tables.as_slice() {
        [(only, _)]
            if choices.sheet.is_none() && only.tab.as_ref().is_some_and(|tab| marks::in_sheet_name(tab)) =>
        {
            Err(Problem::error(
                &only.sheet.name,
                1,
                "",
                "the sheet's name may mean that its sites are not to be bound",
            )
            .advising("if they are, name it with --sheet"))
        }
        [only] => Ok(*only),
        [] if book.sheets.is_empty() => {
            Err(fault("there is no such sheet").advising(format!("the sheets are: {}", book.tabs.join(", "))))
        }
        [] => Err(fault("no header row").advising("the header should be `ods_code,name,asid`")),
        several => {
            let names = joined(several.iter().filter_map(|(each, _)| each.tab.as_ref()), ", ");
            Err(fault(&format!("more than one sheet has sites: {names}")).advising("name one with --sheet"))
        }
    }
}
