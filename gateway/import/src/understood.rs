//! All that has been read so far.

use std::collections::{BTreeMap, BTreeSet};

use nrd_policy::tables::Tables;
use nrd_policy::text::count;
use nrd_policy::{ActivityCode, JobRoleCode, Problem};

use crate::cells::is_nothing;
use crate::code_system::Concept;
use crate::names::{Caption, Naming};
use crate::questions::was_said;
use crate::withdrawn::Withdrawn;
use crate::{Answer, Choices, Doubt, Kind, Offer, Said};

#[derive(Debug, Default)]
pub struct Understood {
    /// For the person importing: how each sheet was read.
    pub notes: Vec<String>,
    pub(crate) problems: Vec<Doubt>,
    pub(crate) warnings: Vec<Problem>,
    pub(crate) answers: Vec<Answer>,
    pub(crate) tables: Tables,
    pub(crate) captions: Vec<Caption>,
    pub(crate) withdrawn: Withdrawn,
    pub(crate) has_left_out: bool,
    /// Those whose baseline or inclusions are given, even as none.
    pub(crate) roles_with_baseline: BTreeSet<JobRoleCode>,
    pub(crate) activities_with_inclusions: BTreeSet<ActivityCode>,
    /// The codes of sheets that are lists of names, and so say which codes exist.
    pub(crate) listed_roles: BTreeSet<JobRoleCode>,
    pub(crate) listed_activities: BTreeSet<ActivityCode>,
    /// Where each code was first met.
    pub(crate) places: BTreeMap<String, (String, usize)>,
    /// The sheets that give a baseline, and those that give inclusions.
    pub(crate) baseline_sheets: Vec<String>,
    pub(crate) inclusion_sheets: Vec<String>,
}

/// Where a code was met.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub(crate) sheet: &'a str,
    pub(crate) line: usize,
}

impl Understood {
    pub(crate) fn role(&mut self, code: JobRoleCode, naming: Naming<'_>, place: Place<'_>) {
        self.met(code.to_string(), naming, place);
        name_once(self.tables.job_roles.entry(code).or_default(), naming.name);
    }

    pub(crate) fn activity(&mut self, code: ActivityCode, naming: Naming<'_>, place: Place<'_>) {
        self.met(code.to_string(), naming, place);
        name_once(self.tables.activities.entry(code).or_default(), naming.name);
    }

    pub(crate) fn pass_over(&mut self, sheet: &str) {
        self.notes.push(format!("{sheet}: passed over, as you asked"));
        self.has_left_out = true;
    }

    pub(crate) fn leave_out(&mut self, sheet: &str, what: &str) {
        self.notes.push(format!("{sheet}: left out {what}"));
        self.has_left_out = true;
    }

    pub(crate) fn add_code_system(&mut self, file: &str, concepts: &[Concept]) {
        let mut roles = 0;
        let mut activities = 0;
        let mut others = Vec::new();
        let mut nested = false;
        for Concept { code, display, is_nested } in concepts {
            let naming = Naming { name: display, ..Naming::default() };
            if let Ok(role) = code.parse() {
                self.role(role, naming, Place { sheet: file, line: 1 });
                roles += usize::from(self.listed_roles.insert(role));
            } else if let Ok(activity) = code.parse() {
                self.activity(activity, naming, Place { sheet: file, line: 1 });
                activities += usize::from(self.listed_activities.insert(activity));
                nested |= is_nested;
            } else {
                others.push(code);
            }
        }
        self.notes.push(format!(
            "{file}: a FHIR CodeSystem with {} and {}",
            count(roles, "job role"),
            count(activities, "activity")
        ));
        if !others.is_empty() {
            let examples = nrd_policy::text::joined(others.iter().take(5), ", ");
            self.notes.push(format!(
                "  passed over {} of neither kind, such as {examples}",
                count(others.len(), "code")
            ));
        }
        self.notes.extend(nested.then(|| "  the nesting of activities is not read as inclusion".to_owned()));
    }

    pub(crate) fn finish(mut self, file: &str, choices: &Choices) -> Result<Self, Vec<Doubt>> {
        self.settle_contradictions();
        for (sheets, what) in [(&self.baseline_sheets, "a baseline"), (&self.inclusion_sheets, "inclusions")]
        {
            let are_together = sheets.iter().all(|sheet| was_said(&self.answers, sheet, &Said::Together));
            if sheets.len() > 1 && choices.sheets.is_empty() && !are_together {
                let problem = Problem::error(
                    file,
                    1,
                    "",
                    format!("more than one sheet gives {what}: {}", sheets.join("; ")),
                );
                let problem = problem.advising("name each sheet to read with --sheet");
                let text = format!("More than one sheet gives {what}. Which should be read?");
                // First, as the rest may be about a sheet that is then passed over.
                self.problems.insert(0, Doubt::asking(problem, text, which_of(sheets)));
            }
        }
        if self.problems.is_empty() && self.tables.job_roles.is_empty() && self.tables.activities.is_empty() {
            let why = if self.has_left_out {
                "nothing is left to import, once what does not count is left out"
            } else {
                "no job role code (such as R8003) or activity code (such as B0570) was found"
            };
            self.problems.push(Problem::error(file, 1, "", why).into());
        }
        if self.problems.is_empty() { Ok(self) } else { Err(self.problems) }
    }

    fn met(
        &mut self,
        code: String,
        Naming { name, beside, grants }: Naming<'_>,
        Place { sheet, line }: Place<'_>,
    ) {
        let texts = beside.map(|text| (text, false)).into_iter().chain(grants.then_some((name, true)));
        self.captions.extend(texts.filter(|(text, _)| !is_nothing(text)).map(|(text, is_headed_as_name)| {
            Caption {
                code: code.clone(),
                text: text.to_owned(),
                is_headed_as_name,
                sheet: sheet.to_owned(),
                line,
            }
        }));
        self.places.entry(code).or_insert_with(|| (sheet.to_owned(), line));
    }
}

fn which_of(sheets: &[String]) -> Kind {
    let offer = |label: String, of: Vec<&String>, said: Said| {
        let answers = of.into_iter().map(|sheet| Answer { sheet: sheet.clone(), said: said.clone() });
        Offer { label, answers: answers.collect() }
    };
    let only = |one: &String| {
        offer(format!("Only {one}"), sheets.iter().filter(|other| *other != one).collect(), Said::PassOver)
    };
    let all = offer("All of them together".to_owned(), sheets.iter().collect(), Said::Together);
    Kind::OneOf(sheets.iter().map(only).chain([all]).collect())
}

fn name_once(held: &mut String, name: &str) {
    if held.is_empty() && !is_nothing(name) {
        name.clone_into(held);
    }
}
