//! `policy import`.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use nrd_import::{Doubt, Files, Merged, Mode, Understood};
use nrd_policy::{Checked, Policy, PolicyFiles, Problem};
use serde_json::json;

use super::import_flags::{Flags, Given};
use super::{diff, folder};
use crate::output::{Ending, Failure, Out, about, count, failure, joined, warn};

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
    #[command(flatten)]
    flags: Flags,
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

pub fn run(arguments: &Arguments, as_json: bool) -> Ending {
    let dir = &arguments.into;
    let before = if dir.exists() { PolicyFiles::read(dir)? } else { PolicyFiles::default() };
    let mode = match arguments.mode {
        ModeName::Add => Mode::Add,
        ModeName::Update => Mode::Update,
        ModeName::Replace => Mode::Replace,
    };
    let in_folder =
        |problems: Vec<Problem>| folder::placed(Checked { policy: None, problems }, Some(dir)).problems;
    let (understood, Merged { files, changed, notes, sizes, warnings }) = merge(arguments, &before, mode)?;
    warnings.iter().for_each(warn);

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
            "warnings": warnings,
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

/// It is done again without each flag in turn, to warn of any that changes nothing.
fn merge(arguments: &Arguments, before: &PolicyFiles, mode: Mode) -> Result<(Understood, Merged), Failure> {
    let choices = arguments.flags.choices();
    let files = Files::open(&read(arguments)?, &choices);
    let given = arguments.flags.given(&files)?;
    let without = |left_out: Option<&Given>| -> Result<(Understood, Merged), Vec<Problem>> {
        let used = given.iter().filter(|flag| left_out.is_none_or(|left_out| left_out.typed != flag.typed));
        let answers: Vec<_> = used.flat_map(|flag| flag.answers.clone()).collect();
        let understood = files.read(&choices, &answers).map_err(Doubt::problems)?;
        understood.merge_into(before, mode).map(|merged| (understood, merged))
    };
    let mut outcome = without(None);
    let is_idle = |flag: &&Given| match (&outcome, without(Some(flag))) {
        (Ok((_, with)), Ok((_, without))) => with.files == without.files,
        (Err(with), Err(without)) => *with == without,
        _ => false,
    };
    let name = arguments.file.display().to_string();
    let idle = given
        .iter()
        .filter(is_idle)
        .map(|flag| Problem::warning(&name, 1, &flag.typed, "this flag changed nothing"));
    let idle: Vec<Problem> = idle.collect();
    match &mut outcome {
        Ok((_, merged)) => merged.warnings.extend(idle),
        Err(problems) => problems.extend(idle),
    }
    outcome.map_err(|problems| failure(format_args!("{}\nNothing was written.", joined(problems, "\n"))))
}

/// Each file's name, and its bytes.
fn read(arguments: &Arguments) -> Result<Vec<(String, Vec<u8>)>, Failure> {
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
    paths.iter().map(named).collect()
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
