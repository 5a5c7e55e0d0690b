//! The files of an import: opened once, and then read as often as there are new answers.

use nrd_policy::Problem;

use crate::code_system::{self, Concept};
use crate::questions::Reading;
use crate::survey::Survey;
use crate::workbook::{Workbook, Worksheet, is_workbook};
use crate::{Answer, Choices, Doubt, Said, Understood, grid, list};

pub struct Files {
    first_name: String,
    opened: Vec<Result<Opened, Problem>>,
    /// The sheets that were not asked for. They grant nothing, but may list what is withdrawn.
    unchosen: Vec<Worksheet>,
}

enum Opened {
    Workbook(Workbook),
    CodeSystem { file: String, concepts: Vec<Concept> },
}

impl Files {
    /// Each is a name and its bytes. What a file is, is told from its content.
    pub fn open(files: &[(String, Vec<u8>)], choices: &Choices) -> Self {
        let open = |(file, bytes): &(String, Vec<u8>)| match (!is_workbook(bytes))
            .then(|| code_system::read(file, bytes))
            .flatten()
        {
            Some(concepts) => concepts.map(|concepts| Opened::CodeSystem { file: file.clone(), concepts }),
            None => Workbook::read(file, bytes, &choices.sheets).map(Opened::Workbook),
        };
        let first_name = files.first().map(|(name, _)| name.clone()).unwrap_or_default();
        let opened: Vec<_> = files.iter().map(open).collect();
        let mut unchosen = Vec::new();
        for ((file, bytes), opened) in files.iter().zip(&opened) {
            if let Ok(Opened::Workbook(book)) = opened
                && !book.unchosen.is_empty()
            {
                // A sheet that cannot be read may be why others were asked for.
                unchosen.extend(Workbook::read(file, bytes, &book.unchosen).unwrap_or_default().sheets);
            }
        }
        Self { first_name, opened, unchosen }
    }

    /// Those with this name on their tab, or CSV files with it, as answers name them.
    pub fn sheets_called(&self, name: &str) -> Vec<&str> {
        let called = self.every_sheet().filter(|each| each.short_name().eq_ignore_ascii_case(name.trim()));
        called.map(|each| each.sheet.name.as_str()).collect()
    }

    /// The first question that is among the doubts is the one to ask.
    pub fn read(&self, choices: &Choices, answers: &[Answer]) -> Result<Understood, Vec<Doubt>> {
        let mut understood = Understood { answers: answers.to_vec(), ..Understood::default() };
        let has_several = self.sheets().nth(1).is_some();
        if self.every_sheet().nth(1).is_some() {
            for sheet in self.every_sheet() {
                understood.withdrawn.add_sheet(&Reading::of(sheet, choices, answers, true));
            }
        }
        for opened in &self.opened {
            match opened {
                Err(problem) => understood.problems.push(problem.clone().into()),
                Ok(Opened::CodeSystem { file, concepts }) => understood.add_code_system(file, concepts),
                Ok(Opened::Workbook(Workbook { sheets, hidden, .. })) => {
                    let note = |name| {
                        format!("{name}: passed over, as it is hidden; name it with --sheet to read it")
                    };
                    understood.notes.extend(hidden.iter().map(note));
                    for sheet in sheets {
                        read_sheet(&Reading::of(sheet, choices, answers, has_several), &mut understood);
                    }
                }
            }
        }
        let tabs: Vec<&str> = self.workbooks().flat_map(|book| &book.tabs).map(String::as_str).collect();
        for wanted in
            choices.sheets.iter().filter(|wanted| !tabs.iter().any(|tab| tab.eq_ignore_ascii_case(wanted)))
        {
            let problem = Problem::error(&self.first_name, 1, wanted, "no sheet has this name");
            understood.problems.push(problem.advising(format!("the sheets are: {}", tabs.join(", "))).into());
        }
        understood.finish(&self.first_name, choices)
    }

    fn workbooks(&self) -> impl Iterator<Item = &Workbook> {
        self.opened
            .iter()
            .filter_map(|opened| if let Ok(Opened::Workbook(book)) = opened { Some(book) } else { None })
    }

    fn sheets(&self) -> impl Iterator<Item = &Worksheet> {
        self.workbooks().flat_map(|book| &book.sheets)
    }

    fn every_sheet(&self) -> impl Iterator<Item = &Worksheet> {
        self.sheets().chain(&self.unchosen)
    }
}

impl Worksheet {
    /// As a flag names it.
    pub(crate) fn short_name(&self) -> &str {
        self.tab.as_ref().unwrap_or(&self.sheet.name)
    }
}

fn read_sheet(reading: &Reading<'_>, understood: &mut Understood) {
    let sheet = &reading.worksheet.sheet;
    let before = understood.tables.baseline.len();
    if reading.was_said(&Said::PassOver) {
        return understood.pass_over(&sheet.name);
    }
    let read = match grid::find(sheet) {
        Some(grid) => grid.read(reading, understood),
        None => match Survey::of_list(reading) {
            Some(survey) => list::read(survey, understood),
            None => {
                let note =
                    format!("{}: passed over, as it has no column of job role or activity codes", sheet.name);
                understood.notes.push(note);
                Ok(())
            }
        },
    };
    understood.problems.extend(read.err());
    for row in understood.tables.baseline.iter().skip(before) {
        understood.withdrawn.forget(&sheet.name, (Some(row.job_role), row.activity), row.area_of_work);
    }
}
