//! The four NRD tables of a policy folder.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::hash::Hash;
use std::str::FromStr;

use foldhash::HashMap;

use super::columns::Layout;
use super::withdrawal::Says;
use super::{Column, Record, Sheet, Table, to_csv};
use crate::text::joined;
use crate::{ActivityCode, AreaOfWork, CodeError, JobRoleCode, PolicyFiles, Problem};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Tables {
    pub job_roles: BTreeMap<JobRoleCode, String>,
    pub activities: BTreeMap<ActivityCode, String>,
    pub baseline: Vec<BaselineRow>,
    pub includes: Vec<Inclusion>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct BaselineRow {
    pub job_role: JobRoleCode,
    pub area_of_work: Option<AreaOfWork>,
    pub activity: ActivityCode,
    pub source: String,
    pub line: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Inclusion {
    pub activity: ActivityCode,
    pub includes: ActivityCode,
    pub source: String,
    pub line: usize,
}

/// One table, as text.
pub(super) struct Rows {
    pub(super) file: &'static str,
    pub(super) header: &'static [&'static str],
    pub(super) rows: Vec<Vec<String>>,
}

const SOURCE: Column = Column::remark("source", &[]);
const ACTIVITY: Column = Column::required("activity", &["activitycode"]);
const JOB_ROLES: [Column; 2] = [
    Column::required("code", &["jobrolecode", "rolecode", "jobrole"]),
    Column::remark("name", &["jobrolename", "rolename", "description", "display"]),
];
const ACTIVITIES: [Column; 2] = [
    Column::required("code", &["activitycode", "activity"]),
    Column::remark("name", &["activityname", "description", "display"]),
];
const BASELINE: [Column; 4] = [
    Column::required("job_role", &["jobrolecode", "rolecode", "role"]),
    Column::optional("area_of_work", &["areaofworkcode", "area", "aow"]),
    ACTIVITY,
    SOURCE,
];
const INCLUDES: [Column; 3] =
    [ACTIVITY, Column::required("includes", &["includedactivity", "included"]), SOURCE];

/// Finding the nearest of thousands of codes is slow, and past this many faults nobody reads on.
const MOST_SUGGESTIONS: usize = 200;

impl Tables {
    /// Reads all four, leaving out each row that has an error.
    pub fn read(files: &PolicyFiles, problems: &mut Vec<Problem>) -> Self {
        let mut tables = Self {
            job_roles: names(files, PolicyFiles::JOB_ROLES, &JOB_ROLES, problems),
            activities: names(files, PolicyFiles::ACTIVITIES, &ACTIVITIES, problems),
            ..Self::default()
        };
        tables.baseline = tables.read_baseline(files, problems);
        tables.includes = tables.read_includes(files, problems);
        tables
    }

    /// The four files, as the product writes them.
    pub fn to_files(&self) -> std::io::Result<[(&'static str, Vec<u8>); 4]> {
        let [job_roles, activities, baseline, includes] =
            self.to_rows().map(|Rows { file, header, rows }| to_csv(header, rows).map(|bytes| (file, bytes)));
        Ok([job_roles?, activities?, baseline?, includes?])
    }

    pub(super) fn to_rows(&self) -> [Rows; 4] {
        fn named<C: Display>(file: &'static str, names: &BTreeMap<C, String>) -> Rows {
            let rows = names.iter().map(|(code, name)| vec![code.to_string(), name.clone()]);
            Rows { file, header: &["code", "name"], rows: rows.collect() }
        }
        let baseline = self.baseline.iter().map(|row| {
            vec![
                row.job_role.to_string(),
                joined(row.area_of_work, ""),
                row.activity.to_string(),
                row.source.clone(),
            ]
        });
        let includes = self
            .includes
            .iter()
            .map(|row| vec![row.activity.to_string(), row.includes.to_string(), row.source.clone()]);
        let header = &["job_role", "area_of_work", "activity", "source"];
        [
            named(PolicyFiles::JOB_ROLES, &self.job_roles),
            named(PolicyFiles::ACTIVITIES, &self.activities),
            Rows { file: PolicyFiles::BASELINE, header, rows: baseline.collect() },
            Rows {
                file: PolicyFiles::INCLUDES,
                header: &["activity", "includes", "source"],
                rows: includes.collect(),
            },
        ]
    }

    pub fn inclusions_by_activity(&self) -> BTreeMap<ActivityCode, Vec<&Inclusion>> {
        let mut direct: BTreeMap<ActivityCode, Vec<&Inclusion>> = BTreeMap::new();
        self.includes.iter().for_each(|row| direct.entry(row.activity).or_default().push(row));
        direct
    }

    fn read_baseline(&self, files: &PolicyFiles, problems: &mut Vec<Problem>) -> Vec<BaselineRow> {
        let file = PolicyFiles::BASELINE;
        let mut seen = Seen::new(file);
        let mut rows = Vec::new();
        for Record { line, cells: [role, area, activity, source] } in open(files, file, &BASELINE, problems) {
            let role = known(&self.job_roles, PolicyFiles::JOB_ROLES, file, line, &role, problems);
            let activity = known_activity(self, file, line, &activity, problems);
            let area = (!area.is_empty()).then(|| {
                area.parse::<AreaOfWork>().map_err(|error| {
                    problems.push(Problem::error(file, line, &area, error.to_string()));
                })
            });
            if let (Some(job_role), Ok(area_of_work), Some(activity)) = (role, area.transpose(), activity) {
                seen.note(
                    (job_role, area_of_work, activity),
                    line,
                    format_args!("{job_role},{activity}"),
                    problems,
                );
                rows.push(BaselineRow { job_role, area_of_work, activity, source, line });
            }
        }
        rows
    }

    fn read_includes(&self, files: &PolicyFiles, problems: &mut Vec<Problem>) -> Vec<Inclusion> {
        let file = PolicyFiles::INCLUDES;
        let mut seen = Seen::new(file);
        let mut rows = Vec::new();
        for Record { line, cells: [activity, includes, source] } in open(files, file, &INCLUDES, problems) {
            let pair = [activity, includes].map(|code| known_activity(self, file, line, &code, problems));
            if let [Some(activity), Some(includes)] = pair {
                seen.note((activity, includes), line, format_args!("{activity},{includes}"), problems);
                rows.push(Inclusion { activity, includes, source, line });
            }
        }
        rows
    }
}

/// The records of one of the folder's tables; none, and a problem, where it is missing or unreadable.
pub(crate) fn open<const N: usize>(
    files: &PolicyFiles,
    file: &str,
    columns: &[Column; N],
    problems: &mut Vec<Problem>,
) -> Vec<Record<N>> {
    let missing = || {
        Problem::error(file, 1, "", "this file is missing").advising("`policy init` writes a whole folder")
    };
    let sheet = files.get(file).ok_or_else(missing).and_then(|bytes| Sheet::from_delimited(file, bytes));
    let table = sheet
        .map_err(|problem| problems.push(problem))
        .ok()
        .and_then(|sheet| Table::read(&sheet, columns, problems));
    table.map(|table| table.records).unwrap_or_default()
}

pub(crate) fn known_activity(
    tables: &Tables,
    file: &str,
    line: usize,
    text: &str,
    problems: &mut Vec<Problem>,
) -> Option<ActivityCode> {
    known(&tables.activities, PolicyFiles::ACTIVITIES, file, line, text, problems)
}

fn known<C: FromStr<Err = CodeError> + Ord + Display>(
    list: &BTreeMap<C, String>,
    list_file: &str,
    file: &str,
    line: usize,
    text: &str,
    problems: &mut Vec<Problem>,
) -> Option<C> {
    let problem = match text.parse::<C>() {
        Ok(code) if list.contains_key(&code) => return Some(code),
        Ok(code) => Problem::error(file, line, code, format!("unknown code: it is not in {list_file}"))
            .advising(format!("add it to {list_file}, or correct it")),
        Err(error) if text.is_empty() => Problem::error(file, line, "", format!("an empty cell is {error}")),
        Err(error) => Problem::error(file, line, text, error.to_string()),
    };
    let named = list.iter().find(|(_, name)| !text.is_empty() && name.eq_ignore_ascii_case(text));
    problems.push(match named {
        Some((code, _)) => problem.advising(format!("did you mean `{code}`?")),
        None if problems.len() < MOST_SUGGESTIONS => problem.or_perhaps(list.keys()),
        None => problem,
    });
    None
}

fn names<C: FromStr<Err = CodeError> + Ord + Hash + Display + Copy>(
    files: &PolicyFiles,
    file: &'static str,
    columns: &[Column; 2],
    problems: &mut Vec<Problem>,
) -> BTreeMap<C, String> {
    let mut seen = Seen::new(file);
    let mut names = BTreeMap::new();
    for Record { line, cells: [text, name] } in open(files, file, columns, problems) {
        match text.parse::<C>() {
            Ok(code) => {
                seen.note(code, line, code, problems);
                names.entry(code).or_insert(name);
            }
            Err(error) => {
                let digits = text.to_ascii_uppercase().replace('O', "0").replace(['I', 'L'], "1");
                problems.push(
                    Problem::error(file, line, &text, error.to_string()).or_perhaps(digits.parse::<C>()),
                );
            }
        }
    }
    names
}

/// Warns of rows that say what an earlier row said.
struct Seen<K> {
    file: &'static str,
    lines: HashMap<K, usize>,
}

impl<K: Hash + Eq> Seen<K> {
    fn new(file: &'static str) -> Self {
        Self { file, lines: HashMap::default() }
    }

    fn note(&mut self, key: K, line: usize, value: impl Display, problems: &mut Vec<Problem>) {
        let first = *self.lines.entry(key).or_insert(line);
        if first != line {
            let problem = Problem::warning(self.file, line, value, format!("duplicate of line {first}"));
            problems.push(problem.advising("remove one of the two"));
        }
    }
}

/// Of one of the four.
pub(crate) fn layout_of(files: &PolicyFiles, file: &str) -> Option<Layout> {
    layout_in(&Sheet::from_delimited(file, files.get(file)?).ok()?, file)
}

/// The lines whose source, or a cell that nothing reads, says that they do not count; and what it says.
pub(crate) fn marked_lines(files: &PolicyFiles, file: &str) -> Option<BTreeMap<usize, String>> {
    let sheet = Sheet::from_delimited(file, files.get(file)?).ok()?;
    let Layout { places, header } = layout_in(&sheet, file)?;
    let (_source, codes) = places.split_last()?;
    let unread = header.iter().enumerate().filter(|(at, _)| !codes.contains(&Some(*at)));
    let columns: Vec<(usize, Says)> = unread.map(|(at, heading)| (at, Says::under(heading))).collect();
    // A source is much the same from row to row.
    let mut judged: HashMap<(usize, &str), bool> = HashMap::default();
    let mut marked = BTreeMap::new();
    for row in &sheet.rows {
        let mark = columns.iter().find(|(at, says)| {
            *judged.entry((*at, row.cell(*at))).or_insert_with(|| says.withdraws(row.cell(*at)))
        });
        marked.extend(mark.map(|(at, _)| (row.line, row.cell(*at).to_owned())));
    }
    Some(marked)
}

fn layout_in(sheet: &Sheet, file: &str) -> Option<Layout> {
    match file {
        PolicyFiles::JOB_ROLES => Layout::of(sheet, &JOB_ROLES),
        PolicyFiles::ACTIVITIES => Layout::of(sheet, &ACTIVITIES),
        PolicyFiles::BASELINE => Layout::of(sheet, &BASELINE),
        PolicyFiles::INCLUDES => Layout::of(sheet, &INCLUDES),
        _ => None,
    }
}
