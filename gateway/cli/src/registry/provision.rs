//! `systems provision`.

use std::fs;
use std::path::{Path, PathBuf};

use clap::Args;
use indicatif::ProgressBar;
use nrd_clock::Time;
use nrd_policy::PolicyFiles;
use nrd_portal::Handover;
use nrd_registry::systems::{Provisioning, SiteRow};
use nrd_registry::{Actor, Error};
use serde_json::json;

use super::{Opened, refusal};
use crate::arguments::ConfigFile;
use crate::config::Config;
use crate::output::{Ending, Out, joined, warn};

#[derive(Args)]
pub struct Arguments {
    /// A supplier's table, with the columns ods_code, name and asid.
    #[arg(value_name = "SITES.csv")]
    sites: PathBuf,
    #[command(flatten)]
    file: ConfigFile,
    /// Where to write logins.csv, tans.csv and passwords.csv.
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Encrypt the files to this age public key, or to the one in this file.
    #[arg(long, value_name = "KEY")]
    age_recipient: Option<String>,
    /// The registered supplier that will act for these sites.
    #[arg(long, value_name = "NAME")]
    supplier: Option<String>,
    /// The organisation that owns them all. Without it, each site is its own.
    #[arg(long, value_name = "NAME")]
    organisation: Option<String>,
    /// Start again at sites that still have an initial password, cancelling their earlier secrets.
    #[arg(long)]
    replace: bool,
}

pub fn run(arguments: &Arguments, as_json: bool) -> Ending {
    let config = Config::load(&arguments.file.config)?;
    let gateway_url = config.public_url()?;
    let file = arguments.sites.display().to_string();
    let key_text = |key: &String| {
        PolicyFiles::read_file(Path::new(key))
            .map_or_else(|_| key.clone(), |bytes| nrd_policy::text::decode_lines(&bytes))
    };
    let recipient =
        arguments.age_recipient.as_ref().map(|key| Handover::recipient(&key_text(key))).transpose()?;
    let rows = match SiteRow::table(&file, &PolicyFiles::read_file(&arguments.sites)?) {
        Ok(rows) => rows,
        Err(problems) => {
            return refusal(Error::Refused(format!(
                "{}\nNo site was provisioned.",
                joined(problems.iter().take(100), "\n")
            )));
        }
    };
    let opened = Opened::new(config.stores()?)?;
    let how = Provisioning {
        file: &file,
        organisation: arguments.organisation.as_deref(),
        supplier: arguments.supplier.as_deref(),
        replace: arguments.replace,
    };
    // It draws only on a terminal.
    let bar = ProgressBar::new(rows.len() as u64);
    let now = opened.registry.clock.now();
    let keep = |sites: &[_]| {
        Handover::new(sites, &gateway_url, now, recipient.as_deref())
            .and_then(|files| write(&files, &arguments.out, now).map(|()| files))
    };
    let done = opened.wait(opened.registry.provision(
        Actor::Host,
        &rows,
        how,
        |done| bar.set_position(done as u64),
        keep,
    ));
    bar.finish_and_clear();
    opened.finish();
    let handover = match done {
        Ok(handover) => handover,
        Err(Error::Refused(why)) => {
            return refusal(Error::Refused(format!("{why}\nNo site was provisioned.")));
        }
        Err(error) => return Err(error.into()),
    };
    let mut out = Out::new();
    let names = handover.files.iter().map(|(name, _)| name).collect::<Vec<_>>();
    if as_json {
        let Handover { bound, issued, already_enrolled, .. } = handover;
        out.json(&json!({
            "sites": rows.len(),
            "bound": bound,
            "issued": issued,
            "already_enrolled": already_enrolled,
            "files": names,
        }))?;
    } else {
        out.line(handover.summary())?;
        out.line(format_args!(
            "{} are in {}. Send them by separate ways.",
            joined(names, ", "),
            arguments.out.display()
        ))?;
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
