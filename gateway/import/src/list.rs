//! A sheet with a row for each job role, activity, baseline entry or inclusion.

use nrd_policy::tables::{BaselineRow, Inclusion, Row};
use nrd_policy::text::{count, joined};
use nrd_policy::{ActivityCode, JobRoleCode};

use crate::cells::{is_like_a_code, is_nothing, letter};
use crate::survey::{Column, Holds, KeyedRow, Survey};
use crate::understood::Place;
use crate::{Doubt, Kind, Meaning, Said, Understood};

/// Which column is which.
struct Plan {
    role: Option<usize>,
    /// Several where a role's activities run across its row.
    activities: Vec<usize>,
    includes: Option<usize>,
    area: Option<usize>,
    role_name: Option<usize>,
    activity_name: Option<usize>,
    source: Option<usize>,
}

pub(crate) fn read(survey: &Survey<'_>, understood: &mut Understood) -> Result<(), Doubt> {
    let plan = Plan::of(survey)?;
    let meanings = plan.meanings();
    let grants = plan.includes.is_some() || (plan.role.is_some() && !plan.activities.is_empty());
    if grants {
        survey.check_for_doubts(|at| meanings.iter().any(|(_, used)| *used == at))?;
    }
    let summary_at = understood.notes.len();
    let before = (understood.tables.baseline.len(), understood.tables.includes.len());
    understood.notes.extend(
        meanings.iter().map(|(meaning, at)| format!("  {} is {}", survey.label(*at), meaning.name())),
    );
    let unused = survey.columns.iter().filter(|column| !meanings.iter().any(|(_, at)| *at == column.at));
    understood.notes.extend(unused.map(|column| format!("  {} is not read", survey.label(column.at))));

    let key = plan.role.or(plan.activities.first().copied()).unwrap_or_default();
    let others: Vec<usize> =
        plan.activities.iter().copied().chain(plan.includes).filter(|at| *at != key).collect();
    let has_data = |row: &Row| {
        others.iter().any(|at| row.cell(*at).split([' ', ',', ';', '(', ')']).any(is_like_a_code))
    };
    let rows = survey.keyed_rows(key, plan.area, has_data, understood);
    for row in &rows {
        if let Err(problem) = plan.read_row(survey, *row, understood) {
            understood.problems.push(problem);
        }
    }
    let name = &survey.sheet.name;
    let summary = match (plan.role, plan.includes, grants) {
        (Some(_), _, true) => {
            understood.baseline_sheets.push(name.clone());
            format!("a baseline of {}", count(understood.tables.baseline.len() - before.0, "row"))
        }
        (None, Some(_), _) => {
            understood.inclusion_sheets.push(name.clone());
            count(understood.tables.includes.len() - before.1, "inclusion")
        }
        (Some(_), ..) => count(rows.len(), "job role"),
        (None, None, _) => count(rows.len(), "activity"),
    };
    understood.notes.insert(summary_at, format!("{name}: {summary}"));
    Ok(())
}

impl Plan {
    fn of(survey: &Survey<'_>) -> Result<Self, Doubt> {
        let holding =
            |holds: Holds| survey.unchosen().filter(|column| column.holds == holds).collect::<Vec<_>>();
        let labels =
            |columns: &[&Column]| joined(columns.iter().map(|column| survey.label(column.at)), " and ");
        let role = match (survey.chosen(Meaning::JobRole), holding(Holds::JobRoles).as_slice()) {
            (None, several @ [first, _, ..]) => {
                let remedy = format!("choose one, as in --column job_role={}", letter(first.at));
                let problem = survey.ambiguity(format!("{} each hold job roles", labels(several)), remedy);
                let kind = one_column(survey, Meaning::JobRole, several);
                return Err(Doubt::asking(problem, "Which column has the job roles to read?", kind));
            }
            (chosen, found) => chosen.or(found.first().map(|column| column.at)),
        };
        let activity = survey.chosen(Meaning::Activity);
        let includes = survey.chosen(Meaning::Includes);
        let found = holding(Holds::Activities);
        let (activities, includes) = match (role, activity, includes, found.as_slice()) {
            (Some(_), Some(activity), _, _) | (None, Some(activity), None, []) => (vec![activity], None),
            (None, Some(activity), Some(includes), _) => (vec![activity], Some(includes)),
            (None, Some(activity), None, [other]) => (vec![activity], Some(other.at)),
            (None, None, Some(includes), [other]) => (vec![other.at], Some(includes)),
            (_, None, None, [] | [_]) => (found.iter().map(|column| column.at).collect(), None),
            (Some(_), None, _, several) if are_numbered(several) => {
                (several.iter().map(|column| column.at).collect(), None)
            }
            (None, None, None, [a, b]) if leaning(a) != leaning(b) => {
                let (parent, child) = if leaning(a) < leaning(b) { (a, b) } else { (b, a) };
                (vec![parent.at], Some(child.at))
            }
            (Some(_), .., several) => {
                let remedy = "say which is the baseline with --column activity=COLUMN";
                let problem = survey.ambiguity(format!("{} each hold activities", labels(several)), remedy);
                let kind = one_column(survey, Meaning::Activity, several);
                return Err(Doubt::asking(problem, "Which column has each job role's activities?", kind));
            }
            (None, .., several) => {
                let remedy = "say which includes which with --column activity=COLUMN --column \
                              includes=COLUMN, or --ignore one";
                let problem = survey.ambiguity(format!("{} each hold activities", labels(several)), remedy);
                let text = "Which activities include which?";
                return Err(Doubt::asking(problem, text, two_columns(survey, several)));
            }
        };
        let area = survey.area_column().filter(|_| role.is_some() && !activities.is_empty());
        let source = survey.chosen(Meaning::Source).or_else(|| {
            survey.unchosen().find(|column| column.key.starts_with("source")).map(|column| column.at)
        });
        let role_name =
            role.and_then(|at| name_column(survey, Meaning::JobRoleName, "role", at, &[area, source]));
        let activity_name = if let [at] = activities.as_slice() {
            name_column(survey, Meaning::ActivityName, "activity", *at, &[area, source, role_name])
        } else {
            None
        };
        Ok(Self { role, activities, includes, area, role_name, activity_name, source })
    }

    fn meanings(&self) -> Vec<(Meaning, usize)> {
        use Meaning::{Activity, ActivityName, AreaOfWork, Includes, JobRole, JobRoleName, Source};
        let single = [
            (JobRole, self.role),
            (Includes, self.includes),
            (AreaOfWork, self.area),
            (JobRoleName, self.role_name),
            (ActivityName, self.activity_name),
            (Source, self.source),
        ];
        let mut meanings: Vec<_> = single
            .into_iter()
            .filter_map(|(meaning, at)| Some((meaning, at?)))
            .chain(self.activities.iter().map(|at| (Activity, *at)))
            .collect();
        meanings.sort_by_key(|(_, at)| *at);
        meanings
    }

    fn read_row<'a>(
        &self,
        survey: &Survey<'a>,
        KeyedRow { row, keyed_by, area_by }: KeyedRow<'a>,
        understood: &mut Understood,
    ) -> Result<(), Doubt> {
        let line = row.line;
        let place = Place { sheet: &survey.sheet.name, line };
        let name = |own: &'a str, column: Option<usize>, among: usize| {
            column.filter(|_| own.is_empty() && among == 1).map_or(own, |at| row.cell(at))
        };
        let roles: Vec<(JobRoleCode, &str)> =
            self.role.map(|at| survey.codes_at(keyed_by, at)).transpose()?.unwrap_or_default();
        let mut activities: Vec<(ActivityCode, &str)> = Vec::new();
        for at in &self.activities {
            activities.extend(survey.codes_at(if self.role.is_some() { row } else { keyed_by }, *at)?);
        }
        roles
            .iter()
            .for_each(|(code, own)| understood.role(*code, name(own, self.role_name, roles.len()), place));
        activities.iter().for_each(|(code, own)| {
            understood.activity(*code, name(own, self.activity_name, activities.len()), place)
        });
        let roles = roles.iter().map(|(code, _)| *code);
        let activities = activities.iter().map(|(code, _)| *code);

        let source = survey.source(row, self.source);
        match (self.role, self.includes) {
            (Some(_), _) if self.activities.is_empty() => understood.listed_roles.extend(roles),
            (Some(_), _) => {
                let area_of_work = survey.area(area_by, self.area)?;
                for job_role in roles {
                    understood.roles_with_baseline.insert(job_role);
                    let rows = activities.clone().map(|activity| BaselineRow {
                        job_role,
                        area_of_work,
                        activity,
                        source: source.clone(),
                        line,
                    });
                    understood.tables.baseline.extend(rows);
                }
            }
            (None, Some(at)) => {
                understood.activities_with_inclusions.extend(activities.clone());
                for (includes, own) in survey.codes_at(row, at)? {
                    understood.activity(includes, own, place);
                    understood.tables.includes.extend(activities.clone().map(|activity| Inclusion {
                        activity,
                        includes,
                        source: source.clone(),
                        line,
                    }));
                }
            }
            (None, None) => understood.listed_activities.extend(activities),
        }
        Ok(())
    }
}

fn one_column(survey: &Survey<'_>, meaning: Meaning, columns: &[&Column]) -> Kind {
    let offer = |column: &&Column| {
        survey.offer(format!("Use {}", survey.label(column.at)), [Said::Column(meaning, letter(column.at))])
    };
    Kind::OneOf(columns.iter().map(offer).collect())
}

fn two_columns(survey: &Survey<'_>, columns: &[&Column]) -> Kind {
    let mut offers = Vec::new();
    for parent in columns.iter().take(6).map(|column| column.at) {
        let others = || columns.iter().map(|column| column.at).filter(|at| *at != parent);
        for child in others().take(5) {
            let label =
                format!("The activity in {} includes that in {}", survey.label(parent), survey.label(child));
            let said = [
                Said::Column(Meaning::Activity, letter(parent)),
                Said::Column(Meaning::Includes, letter(child)),
            ];
            offers.push(survey.offer(label, said));
        }
        let label = format!("None: read {} as a list of activities", survey.label(parent));
        offers.push(survey.offer(label, others().map(|at| Said::Ignore(letter(at)))));
    }
    Kind::OneOf(offers)
}

/// `Activity 1`, `Activity 2` and so on, or one heading over several columns.
fn are_numbered(columns: &[&Column]) -> bool {
    let mut stems = columns.iter().map(|column| column.key.trim_end_matches(|c: char| c.is_ascii_digit()));
    stems.next().is_some_and(|first| !first.is_empty() && stems.all(|stem| stem.is_empty() || stem == first))
}

/// Below zero where a header says that its activity includes the other; above, that it is included.
fn leaning(column: &Column) -> i8 {
    let has = |words: &[&str]| words.iter().any(|word| column.key.contains(word));
    if has(&["parent", "includedin", "includedby", "impliedby", "including", "partof"]) {
        -1
    } else {
        i8::from(has(&["includ", "child", "implie", "subactiv"]))
    }
}

/// The names that go with a column of codes: headed as such, or else the text beside it. A name
/// decides nothing.
pub(crate) fn name_column(
    survey: &Survey<'_>,
    meaning: Meaning,
    word: &str,
    codes_at: usize,
    taken: &[Option<usize>],
) -> Option<usize> {
    let is_text = |column: &&Column| {
        column.holds == Holds::Other
            && !taken.contains(&Some(column.at))
            && survey.cells(column.at).any(|cell| !is_nothing(cell) && cell.contains(char::is_alphabetic))
    };
    let score = |column: &Column| {
        let has = |words: &[&str]| words.iter().any(|each| column.key.contains(each));
        let is_others = has(&["role", "activity", "area", "includ", "child"])
            && (!has(&[word]) || has(&["includ", "child"]));
        let is_name = has(&["name", "title", "display", "label"]);
        let is_apt = is_name || has(&["description", word]) || column.key.is_empty();
        (is_apt && !is_others).then_some((
            has(&[word]),
            is_name,
            std::cmp::Reverse(column.at.abs_diff(codes_at)),
            column.at,
        ))
    };
    survey
        .chosen(meaning)
        .or_else(|| survey.unchosen().filter(is_text).filter_map(score).max().map(|(.., at)| at))
}
