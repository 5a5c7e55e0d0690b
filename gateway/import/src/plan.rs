//! Which column of a list is which.

use nrd_policy::tables::withdrawal::Says;
use nrd_policy::text::joined;

use crate::areas::Areas;
use crate::cells::{is_nothing, is_of_places, letter};
use crate::survey::{Column, Holds, Survey};
use crate::{Doubt, Kind, Meaning, Said};

pub(crate) struct Plan {
    pub(crate) role: Option<usize>,
    /// Several where a role's activities run across its row. With no role, the row's own.
    pub(crate) activities: Vec<usize>,
    pub(crate) relations: Vec<Relation>,
    pub(crate) areas: Areas,
    pub(crate) role_name: Option<usize>,
    pub(crate) activity_name: Option<usize>,
    pub(crate) source: Option<usize>,
}

/// A column of what the row's activity includes, or is included in.
type Relation = (Meaning, usize);

/// Headers of a column that says something of the row's own activity, and so is never the row's subject.
const INCLUDED_IN: [&str; 10] = [
    "includedin",
    "includedwithin",
    "includedunder",
    "includedby",
    "impliedby",
    "grantedby",
    "containedin",
    "partof",
    "childof",
    "subactivityof",
];

impl Plan {
    pub(crate) fn of(survey: &Survey<'_>) -> Result<Self, Doubt> {
        let role = role_column(survey)?;
        let (activities, relations) = match role {
            Some(_) => (baseline_columns(survey)?, Vec::new()),
            None => inclusion_columns(survey)?,
        };
        let areas = Areas::of(survey, |_| role.is_some() && !activities.is_empty());
        let source = survey.chosen(Meaning::Source).or_else(|| {
            survey.unchosen().find(|column| column.key.starts_with("source")).map(|column| column.at)
        });
        let mut taken: Vec<usize> = areas.columns().iter().copied().chain(source).collect();
        let role_name = role.and_then(|at| name_column(survey, Meaning::JobRoleName, "role", at, &taken));
        taken.extend(role_name);
        let activity_name = match activities.as_slice() {
            [at] => name_column(survey, Meaning::ActivityName, "activity", *at, &taken),
            _ => None,
        };
        Ok(Self { role, activities, relations, areas, role_name, activity_name, source })
    }

    pub(crate) fn grants(&self) -> bool {
        !self.relations.is_empty() || (self.role.is_some() && !self.activities.is_empty())
    }

    /// In the order of their columns.
    pub(crate) fn meanings(&self) -> Vec<(Meaning, usize)> {
        use Meaning::{Activity, ActivityName, AreaOfWork, JobRole, JobRoleName, Source};
        let single = [
            (JobRole, self.role),
            (JobRoleName, self.role_name),
            (ActivityName, self.activity_name),
            (Source, self.source),
        ];
        let mut meanings: Vec<_> =
            single.into_iter().filter_map(|(meaning, at)| Some((meaning, at?))).collect();
        meanings.extend(self.activities.iter().map(|at| (Activity, *at)));
        meanings.extend(self.areas.columns().iter().map(|at| (AreaOfWork, *at)));
        meanings.extend(&self.relations);
        meanings.sort_by_key(|(_, at)| *at);
        meanings
    }
}

/// Whether it has a job role's activities, or a header that speaks of inclusion.
pub(crate) fn could_grant(survey: &Survey<'_>) -> bool {
    let mut activities = survey.columns.iter().filter(|column| column.holds == Holds::Activities);
    let has_roles = survey.columns.iter().any(|column| column.holds == Holds::JobRoles);
    let is_chosen =
        [Meaning::Includes, Meaning::IncludedIn].into_iter().any(|meaning| survey.chosen(meaning).is_some());
    is_chosen || activities.any(|column| has_roles || leaning(column) != 0)
}

fn holding<'s>(survey: &'s Survey<'_>, holds: Holds) -> Vec<&'s Column> {
    survey.unchosen().filter(|column| column.holds == holds).collect()
}

fn labels(survey: &Survey<'_>, columns: &[&Column]) -> String {
    joined(columns.iter().map(|column| survey.label(column.at)), " and ")
}

fn role_column(survey: &Survey<'_>) -> Result<Option<usize>, Doubt> {
    match (survey.chosen(Meaning::JobRole), holding(survey, Holds::JobRoles).as_slice()) {
        (None, several @ [_, _, ..]) => {
            let remedy =
                format!("say which to read with {}", survey.reading.flag("--column", "job_role=COLUMN"));
            let problem =
                survey.ambiguity(format!("{} each hold job roles", labels(survey, several)), remedy);
            let kind = one_column(survey, Meaning::JobRole, several);
            Err(Doubt::asking(problem, "Which column has the job roles to read?", kind))
        }
        (chosen, found) => Ok(chosen.or(found.first().map(|column| column.at))),
    }
}

fn baseline_columns(survey: &Survey<'_>) -> Result<Vec<usize>, Doubt> {
    let found = holding(survey, Holds::Activities);
    if let Some(chosen) = survey.chosen(Meaning::Activity) {
        return Ok(vec![chosen]);
    }
    if found.len() < 2 || are_numbered(&found) {
        return Ok(found.iter().map(|column| column.at).collect());
    }
    let remedy =
        format!("say which is the baseline with {}", survey.reading.flag("--column", "activity=COLUMN"));
    let problem = survey.ambiguity(format!("{} each hold activities", labels(survey, &found)), remedy);
    let kind = one_column(survey, Meaning::Activity, &found);
    Err(Doubt::asking(problem, "Which column has each job role's activities?", kind))
}

/// The column of each row's own activity, and those that say what it includes or is included in.
fn inclusion_columns(survey: &Survey<'_>) -> Result<(Vec<usize>, Vec<Relation>), Doubt> {
    let found = holding(survey, Holds::Activities);
    let by_header = |column: &Column| match leaning(column) {
        0 => None,
        ..0 => Some((Meaning::IncludedIn, column.at)),
        _ => Some((Meaning::Includes, column.at)),
    };
    let chosen = [Meaning::Includes, Meaning::IncludedIn]
        .into_iter()
        .filter_map(|meaning| Some((meaning, survey.chosen(meaning)?)));
    let mut relations: Vec<Relation> = chosen.collect();
    let plain: Vec<usize> =
        found.iter().filter(|column| leaning(column) == 0).map(|column| column.at).collect();
    let own = match (survey.chosen(Meaning::Activity), plain.as_slice(), found.as_slice()) {
        (Some(own), [other], [_]) if relations.is_empty() => {
            relations.push((Meaning::Includes, *other));
            own
        }
        (Some(own), [], _) => own,
        (Some(own), ..) if !relations.is_empty() => own,
        (None, &[own], _) => own,
        (None, _, [only]) => only.at,
        (None, _, [one, other]) if relations.is_empty() && leaning(one) != leaning(other) => {
            if leaning(one) < 0 { one.at } else { other.at }
        }
        (None, _, []) => return Ok(Default::default()),
        _ => return Err(which_includes_which(survey, &found)),
    };
    relations.extend(found.iter().filter(|column| column.at != own).filter_map(|column| by_header(column)));
    Ok(match relations.as_slice() {
        &[(meaning, other)] if is_subject(survey, other, own) => {
            let turned = if meaning == Meaning::Includes { Meaning::IncludedIn } else { Meaning::Includes };
            (vec![other], vec![(turned, own)])
        }
        _ => (vec![own], relations),
    })
}

/// Of two columns, whether rows are about the first: it is on the left, unless a header says otherwise.
/// An empty cell in the other then means none, and never the one above.
fn is_subject(survey: &Survey<'_>, one: usize, other: usize) -> bool {
    let is_predicate = |at: usize| {
        let key = survey.columns.iter().find(|column| column.at == at).map_or("", |column| &column.key);
        ["includes", "implies", "parentof"].iter().chain(&INCLUDED_IN).any(|word| key.contains(word))
    };
    if is_predicate(one) == is_predicate(other) { one < other } else { is_predicate(other) }
}

fn which_includes_which(survey: &Survey<'_>, columns: &[&Column]) -> Doubt {
    let [own, included] =
        ["activity=COLUMN", "includes=COLUMN"].map(|value| survey.reading.flag("--column", value));
    let remedy = format!("say which includes which with {own} {included}, or leave one out with --ignore");
    let problem = survey.ambiguity(format!("{} each hold activities", labels(survey, columns)), remedy);
    Doubt::asking(problem, "Which activities include which?", two_columns(survey, columns))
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
    if has(&INCLUDED_IN) || (has(&["parent", "including"]) && !has(&["parentof"])) {
        -1
    } else if has(&["includedwith", "includedas", "includedfor", "includedon", "includedfrom", "includedvia"])
    {
        0
    } else {
        i8::from(has(&["includ", "child", "implie", "subactiv", "parentof"]))
    }
}

/// The names that go with a column of codes: headed as such, or else the text beside it. A name
/// decides nothing.
pub(crate) fn name_column(
    survey: &Survey<'_>,
    meaning: Meaning,
    word: &str,
    codes_at: usize,
    taken: &[usize],
) -> Option<usize> {
    let own_leaning = survey.columns.iter().find(|column| column.at == codes_at).map_or(0, leaning);
    let is_text = |column: &&Column| {
        column.holds == Holds::Other
            && !taken.contains(&column.at)
            && survey.cells(column.at).any(|cell| !is_nothing(cell) && cell.contains(char::is_alphabetic))
    };
    let score = |column: &Column| {
        let has = |words: &[&str]| words.iter().any(|each| column.key.contains(each));
        let is_others = (has(&["role", "activity", "area"]) && !has(&[word])) || is_of_places(&column.key);
        let is_others = is_others
            || (leaning(column) != own_leaning && (leaning(column) != 0 || column.at != codes_at + 1));
        let is_name = has(&["name", "title", "display", "label"]);
        let is_beside = column.at == codes_at + 1 || (column.at, codes_at) == (0, 1);
        let is_apt = is_name || has(&["description", word]) || (column.key.is_empty() && is_beside);
        // Such as `Activity status`.
        let is_apt = is_apt
            && matches!(Says::under(survey.heading(column.at)), Says::Name | Says::Remark)
            && !has(&["note", "comment"]);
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
