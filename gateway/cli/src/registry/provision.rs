//! `systems provision`.

use std::fs;
use std::path::{Path, PathBuf};

use clap::Args;
use indicatif::ProgressBar;
use nrd_clock::{Clock, Time};
use nrd_policy::PolicyFiles;
use nrd_portal::Handover;
use nrd_registry::systems::{Dispensaries, Provisioned, Provisioning, SiteTable, TableChoices};
use nrd_registry::{Actor, Error};
use serde_json::json;

use super::{Opened, refusal};
use crate::arguments::ConfigFile;
use crate::config::{Config, Stores};
use crate::output::{Ending, Failure, Out, failure, joined, warn};

/// Of a table's rows, in a dry run.
const MOST_SHOWN: usize = 10;

#[derive(Args)]
pub struct Arguments {
    /// A supplier's workbook or CSV file, with columns of ODS codes, names and ASIDs.
    #[arg(value_name = "SITES.csv")]
    sites: PathBuf,
    #[command(flatten)]
    file: ConfigFile,
    /// Where to write logins.csv, tans.csv and passwords.csv.
    #[arg(long, value_name = "DIR", required_unless_present = "dry_run")]
    out: Option<PathBuf>,
    /// Show how the table is read and what would be done, and change nothing.
    #[arg(long)]
    dry_run: bool,
    /// The ODS list of dispensaries, edispensary.csv. Unknown and closed pharmacies are refused, and the rest get their addresses.
    #[arg(long, value_name = "FILE")]
    ods: Option<PathBuf>,
    /// The sheet to read, where a workbook has several.
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Say which column is ods_code, name or asid, by its header or letter, as in `ods_code=C`.
    #[arg(long, value_name = "KIND=COLUMN", value_parser = column)]
    column: Vec<(String, String)>,
    /// Encrypt the files to this age public key, or to the one in this file.
    #[arg(long, value_name = "KEY")]
    age_recipient: Option<String>,
    /// The supplier that will act for these sites, as `systems add supplier` named it.
    #[arg(long, value_name = "NAME")]
    supplier: Option<String>,
    /// The organisation that owns them all. Without it, each site is its own.
    #[arg(long, value_name = "NAME")]
    organisation: Option<String>,
    /// Start again at sites that still have an initial password, cancelling their earlier secrets.
    #[arg(long)]
    replace: bool,
}

fn column(text: &str) -> Result<(String, String), &'static str> {
    let pair = text
        .split_once('=')
        .map(|(kind, column)| (kind.trim().to_lowercase().replace('-', "_"), column.to_owned()));
    pair.filter(|(kind, _)| ["ods_code", "name", "asid"].contains(&kind.as_str()))
        .ok_or("expected ods_code=, name= or asid=, and a column")
}

/// Why nothing was provisioned: the table or the registry said no, or something else went wrong.
enum Stop {
    Refused(String),
    Failed(Failure),
}

pub fn run(arguments: &Arguments, as_json: bool) -> Ending {
    let dir = arguments.out.as_deref().filter(|_| !arguments.dry_run);
    let config = Config::load(&arguments.file.config)?;
    let key_text = |key: &String| {
        PolicyFiles::read_file(Path::new(key))
            .map_or_else(|_| key.clone(), |bytes| nrd_policy::text::decode_lines(&bytes))
    };
    let recipient =
        arguments.age_recipient.as_ref().map(|key| Handover::recipient(&key_text(key))).transpose()?;
    let (gateway_url, stores, now) = (config.public_url()?, config.stores()?, Clock::system().now());
    let file = arguments.sites.display().to_string();
    let how = Provisioning {
        file: &file,
        organisation: arguments.organisation.as_deref(),
        supplier: arguments.supplier.as_deref(),
        replace: arguments.replace,
    };
    let hand_over = |sites: &[Provisioned]| {
        let files = Handover::new(sites, &gateway_url, now, recipient.as_deref())?;
        dir.map_or(Ok(()), |dir| write(&files, dir, now)).map(|()| files)
    };
    let done = read(arguments, &file).and_then(|table| {
        table.warnings.iter().for_each(warn);
        let handover = match dir {
            Some(_) => carry_out(stores, &table, how, hand_over)?,
            None => hand_over(&try_out(stores, &table, how)?)?,
        };
        Ok(report(&table, &handover, dir, as_json)?)
    });
    done.or_else(|stop| match stop {
        Stop::Refused(why) => refusal(Error::Refused(format!("{why}\nNo site was provisioned."))),
        Stop::Failed(failure) => Err(failure),
    })
}

fn carry_out(
    stores: Stores,
    table: &SiteTable,
    how: Provisioning<'_>,
    keep: impl FnOnce(&[Provisioned]) -> Result<Handover, Error>,
) -> Result<Handover, Stop> {
    let opened = Opened::new(stores)?;
    // It draws only on a terminal.
    let bar = ProgressBar::new(table.rows.len() as u64);
    let progress = |done: usize| bar.set_position(done as u64);
    let done = opened.wait(opened.registry.provision_table(Actor::Host, table, how, progress, keep));
    bar.finish_and_clear();
    opened.finish();
    Ok(done?)
}

fn read(arguments: &Arguments, file: &str) -> Result<SiteTable, Stop> {
    let list = |path: &PathBuf| {
        Dispensaries::read(&path.display().to_string(), &PolicyFiles::read_file(path)?).map_err(failure)
    };
    let dispensaries = arguments.ods.as_ref().map(list).transpose()?;
    let column =
        |kind: &str| arguments.column.iter().rfind(|(each, _)| each == kind).map(|(_, name)| name.as_str());
    let choices = TableChoices {
        sheet: arguments.sheet.as_deref(),
        ods_code: column("ods_code"),
        name: column("name"),
        asid: column("asid"),
        dispensaries: dispensaries.as_ref(),
    };
    let table =
        SiteTable::read(file, &PolicyFiles::read_file(&arguments.sites).map_err(Failure::from)?, &choices);
    Ok(table.map_err(|problems| Error::Refused(joined(problems.iter().take(100), "\n")))?)
}

/// Where there is no registry yet, it is tried on one that is thrown away.
fn try_out(mut stores: Stores, table: &SiteTable, how: Provisioning<'_>) -> Result<Vec<Provisioned>, Stop> {
    let scratch = tempfile::tempdir().map_err(Failure::from)?;
    if stores.registry.url.is_none() && !stores.registry.sqlite_file().exists() {
        stores.registry.data_dir = scratch.path().to_owned();
    }
    let opened = Opened::new(stores)?;
    let tried = opened.wait(opened.registry.try_provisioning(Actor::Host, table, how));
    opened.wait(opened.registry.close());
    Ok(tried?)
}

/// With no `dir`, nothing was done.
fn report(table: &SiteTable, handover: &Handover, dir: Option<&Path>, as_json: bool) -> Ending {
    let mut out = Out::new();
    let names: Vec<&String> = handover.files.iter().map(|(name, _)| name).filter(|_| dir.is_some()).collect();
    if as_json {
        let Handover { bound, issued, already_enrolled, .. } = handover;
        out.json(&json!({
            "sites": table.rows.len(),
            "bound": bound,
            "issued": issued,
            "already_enrolled": already_enrolled,
            "files": names,
            "understood": table.understood,
            "warnings": table.warnings,
            "dry_run": dir.is_none(),
        }))?;
        return out.end(true);
    }
    for (place, line) in table.understood.iter().enumerate() {
        out.line(format_args!("{}{line}", if place == 0 { "" } else { "  " }))?;
    }
    match dir {
        Some(dir) => {
            out.line(handover.summary())?;
            out.line(format_args!(
                "{} are in {}. Send them by separate ways.",
                joined(names, ", "),
                dir.display()
            ))?;
        }
        None => {
            for row in table.rows.iter().take(MOST_SHOWN) {
                out.line(format_args!("  line {}: {}  {}  {}", row.line, row.ods_code, row.asid, row.name))?;
            }
            out.line(format_args!("Dry run: nothing was changed. {}", handover.forecast()))?;
        }
    }
    out.end(true)
}

/// Files from an earlier run may be the only copy of other sites' secrets, so they are moved aside.
fn write(handover: &Handover, dir: &Path, now: Time) -> Result<(), Error> {
    let earlier = dir.join(format!("earlier-{}", now.millis()));
    for (name, bytes) in &handover.files {
        let plain = name.trim_end_matches(".age");
        for old in [plain.to_owned(), format!("{plain}.age")].into_iter().filter(|old| dir.join(old).exists())
        {
            nrd_audit::create_private_dir(&earlier)?;
            fs::rename(dir.join(&old), earlier.join(&old))?;
        }
        nrd_audit::write_whole(&dir.join(name), bytes)?;
    }
    if earlier.exists() {
        warn(format_args!(
            "The files of an earlier run are now in {}. Delete them once they are not needed.",
            earlier.display()
        ));
    }
    Ok(())
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Self {
        Self::Failed(failure)
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        match error {
            Error::Refused(why) => Self::Refused(why),
            Error::Fields(ref faults) if faults.iter().any(|(field, _)| *field == "supplier") => {
                Self::Failed(failure(format_args!(
                    "{error} `systems add supplier NAME` adds one, and `systems list suppliers` shows them."
                )))
            }
            error => Self::Failed(error.into()),
        }
    }
}
