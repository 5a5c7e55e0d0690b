//! `policy import`.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use nrd_import::{Choices, Merged, Mode, Understood};
use nrd_policy::{Checked, Policy, PolicyFiles, Problem};
use serde_json::json;

use super::{diff, folder};
use crate::output::{Ending, Failure, Out, about, count, failure, joined};

#[derive(Args)]
pub struct Arguments {
    /// An xlsx, xls, ods or CSV file, a FHIR CodeSystem in XML or JSON, or a folder of them.
    file: PathBuf,
    /// The policy folder to change.
    #[arg(long, value_name = "DIR")]
    into: PathBuf,
    /// Show what would change, and write nothing.
    #[arg(long)]
    dry_run: bool,
    /// What becomes of the folder's rows that the file does not have.
    #[arg(long, default_value = "update")]
    mode: ModeName,
    /// Read only this sheet. It can be repeated.
    #[arg(long, value_name = "NAME")]
    sheet: Vec<String>,
    /// Say what a column holds, as in `job_role=B` or `includes=Child code`: by letter or by header.
    /// The kinds are job_role, activity, includes, area_of_work, job_role_name, activity_name and source.
    #[arg(long, value_name = "KIND=COLUMN", value_parser = pair)]
    column: Vec<(String, String)>,
    /// Take no notice of this column.
    #[arg(long, value_name = "COLUMN")]
    ignore: Vec<String>,
    /// Read only the rows that have this value in this column, as in `Status=Active`.
    #[arg(long = "where", value_name = "COLUMN=VALUE", value_parser = pair)]
    only: Vec<(String, String)>,
    /// Give the code of an area of work that the file names in words; with no code, the rows apply
    /// in every area.
    #[arg(long, value_name = "NAME=CODE", value_parser = pair)]
    area: Vec<(String, String)>,
    /// A mark in a grid that grants the activity.
    #[arg(long, value_name = "MARK")]
    yes: Vec<String>,
    /// A mark in a grid that does not.
    #[arg(long, value_name = "MARK")]
    no: Vec<String>,
    /// Take an empty job role or activity cell to repeat the one above.
    #[arg(long)]
    fill_down: bool,
    /// The `source` of new rows, where the file has no such column. The default is the file's name.
    #[arg(long, value_name = "TEXT")]
    source: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum ModeName {
    /// Keep them all.
    Add,
    /// Drop those of the job roles and activities whose rows the file gives, and keep the rest.
    Update,
    /// Drop them, in each table that the file gives.
    Replace,
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(left, right)| (left.trim().to_owned(), right.trim().to_owned()))
        .ok_or("it needs an `=`")
}

pub fn run(arguments: &Arguments, as_json: bool) -> Ending {
    let understood = read(arguments)?;
    let dir = &arguments.into;
    let before = if dir.exists() { PolicyFiles::read(dir)? } else { PolicyFiles::default() };
    let mode = match arguments.mode {
        ModeName::Add => Mode::Add,
        ModeName::Update => Mode::Update,
        ModeName::Replace => Mode::Replace,
    };
    let refuse =
        |problems: Vec<Problem>| failure(format_args!("{}\nNothing was written.", joined(problems, "\n")));
    let in_folder =
        |problems: Vec<Problem>| folder::placed(Checked { policy: None, problems }, Some(dir)).problems;
    let Merged { files, changed, notes, sizes } = understood.merge_into(&before, mode).map_err(refuse)?;

    let old = Policy::load(&before).policy;
    let Checked { policy: new, problems } = Policy::load(&files);
    // A folder that is only being begun has no routes yet, which is no reason to refuse its tables.
    let has_routes = files.get(PolicyFiles::ROUTES).is_some();
    let is_fatal = |problem: &Problem| {
        problem.is_error()
            && (has_routes
                || ![PolicyFiles::ROUTES, PolicyFiles::EXPECTATIONS].contains(&problem.file.as_str()))
    };
    let errors: Vec<Problem> = problems.into_iter().filter(is_fatal).collect();
    if !errors.is_empty() {
        return Err(failure(format_args!(
            "After this import the policy would be broken:\n{}\nNothing was written.",
            joined(in_folder(errors), "\n")
        )));
    }
    let unmet = in_folder(
        new.iter().flat_map(Policy::unmet_expectations).map(|expected| expected.as_problem()).collect(),
    );
    if !arguments.dry_run {
        write(dir, &files, &changed)?;
    }

    let mut out = Out::new();
    let report = old.as_ref().zip(new.as_ref()).map(|(old, new)| diff::Report::between(old, new));
    if as_json {
        let written = if arguments.dry_run { &[] } else { changed.as_slice() };
        out.json(&json!({
            "understood": understood.notes,
            "job_roles": sizes.job_roles,
            "activities": sizes.activities,
            "baseline": sizes.baseline,
            "includes": sizes.includes,
            "changes": notes,
            "diff": report,
            "unmet_expectations": unmet,
            "written": written,
        }))?;
        return out.end(true);
    }
    understood.notes.iter().chain(&notes).try_for_each(|note| out.line(note))?;
    report.iter().try_for_each(|report| report.show(&mut out))?;
    unmet.iter().try_for_each(|problem| out.line(problem))?;
    if !unmet.is_empty() {
        out.line(format_args!(
            "A gateway will not take this policy while it fails {}.",
            count(unmet.len(), "expectation")
        ))?;
    }
    if !has_routes {
        out.line(
            "The folder has no routes.toml, so it is not yet a policy. `policy init` writes a whole \
             one to start from.",
        )?;
    }
    match (changed.is_empty(), arguments.dry_run) {
        (true, _) => out.line("The folder already says all this, so nothing was written.")?,
        (false, true) => out.line(format_args!("Dry run: {} would be written.", changed.join(", ")))?,
        (false, false) => out.line(format_args!("Wrote {} in {}.", changed.join(", "), dir.display()))?,
    }
    out.end(true)
}

fn read(arguments: &Arguments) -> Result<Understood, Failure> {
    let choices = Choices {
        sheets: arguments.sheet.clone(),
        columns: arguments
            .column
            .iter()
            .map(|(kind, column)| Ok((kind.parse().map_err(failure)?, column.clone())))
            .collect::<Result<_, Failure>>()?,
        ignored: arguments.ignore.clone(),
        only: arguments.only.clone(),
        areas: arguments.area.clone(),
        yes: arguments.yes.clone(),
        no: arguments.no.clone(),
        fill_down: arguments.fill_down,
        source: arguments.source.clone(),
    };
    let mut paths = vec![arguments.file.clone()];
    if arguments.file.is_dir() {
        paths = arguments
            .file
            .read_dir()?
            .map(|entry| entry.map(|entry| entry.path()))
            .collect::<Result<_, _>>()?;
        let is_table = |path: &PathBuf| {
            path.extension().is_some_and(|ending| {
                nrd_import::EXTENSIONS.iter().any(|known| ending.eq_ignore_ascii_case(known))
            })
        };
        paths.retain(|path| is_table(path) && !path.ends_with(PolicyFiles::EXPECTATIONS));
        paths.sort();
    }
    let named = |path: &PathBuf| {
        Ok((
            path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            PolicyFiles::read_file(path)?,
        ))
    };
    let files: Vec<(String, Vec<u8>)> = paths.iter().map(named).collect::<Result<_, Failure>>()?;
    nrd_import::read(&files, &choices)
        .map_err(|problems| failure(format_args!("{}\nNothing was written.", joined(problems, "\n"))))
}

/// All are written aside before any is put in place, so that a full disk leaves the folder as it was.
fn write(dir: &Path, files: &PolicyFiles, changed: &[&str]) -> Result<(), Failure> {
    std::fs::create_dir_all(dir).map_err(about(dir.display()))?;
    let stage = |name: &&str| -> std::io::Result<_> {
        let path = dir.join(name);
        let usual = || std::os::unix::fs::PermissionsExt::from_mode(0o644);
        let mut staged = tempfile::Builder::new()
            .permissions(path.metadata().map_or_else(|_| usual(), |old| old.permissions()))
            .tempfile_in(dir)?;
        staged.write_all(files.get(name).unwrap_or_default()).and_then(|()| staged.as_file().sync_all())?;
        Ok((staged, path))
    };
    let staged: Vec<_> = changed.iter().map(stage).collect::<Result<_, _>>().map_err(about(dir.display()))?;
    staged
        .into_iter()
        .try_for_each(|(file, path)| file.persist(&path).map(drop).map_err(about(path.display())))
}
