//! The `audit` commands.

mod export;
mod search;

use std::path::PathBuf;

use clap::{Args, Subcommand};
use nrd_audit::{Layout, Report};
use serde_json::json;

pub use search::{Period, report_skipped};

use crate::config::Config;
use crate::output::{Ending, Failure, Out, count, failure};

#[derive(Subcommand)]
pub enum Command {
    /// Check that no record has been changed, removed or moved.
    Verify {
        #[command(flatten)]
        trail: Place,
        /// Check against this copy of keys/audit.pub, instead of the one beside the trail.
        #[arg(long, value_name = "FILE")]
        public_key: Option<PathBuf>,
    },
    /// List calls, a line each.
    Search {
        #[command(flatten)]
        trail: Place,
        #[command(flatten)]
        filters: search::Filters,
    },
    /// Write calls as CSV or FHIR AuditEvents, or archive old segments.
    Export(export::Arguments),
}

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct Place {
    /// The gateway's configuration.
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// An archive, or a copy of a data_dir.
    #[arg(long, value_name = "DIR")]
    dir: Option<PathBuf>,
}

pub fn run(command: Command, as_json: bool) -> Ending {
    match command {
        Command::Verify { trail, public_key } => {
            show(&nrd_audit::verify(&trail.layout()?, public_key.as_deref())?, as_json)
        }
        Command::Search { trail, filters } => search::run(&trail.layout()?, &filters, as_json),
        Command::Export(arguments) => export::run(&arguments, as_json),
    }
}

impl Place {
    pub fn layout(&self) -> Result<Layout, Failure> {
        match (&self.config, &self.dir) {
            (Some(config), _) => Ok(Config::load(config)?.trail()?),
            (None, dir) => dir.as_ref().map(Layout::new).ok_or_else(|| failure("give --config or --dir")),
        }
    }
}

fn show(report: &Report, as_json: bool) -> Ending {
    let (mut out, ok) = (Out::new(), report.breaks.is_empty());
    if as_json {
        let mut fields = json!(report);
        fields.as_object_mut().map(|fields| fields.insert("ok".to_owned(), ok.into()));
        out.json(&fields)?;
        return out.end(ok);
    }
    for at in &report.breaks {
        out.line(format_args!(
            "{}:{}: broken at seq {}: {}",
            at.file.display(),
            at.line,
            at.seq,
            at.problem
        ))?;
    }
    if ok {
        let (records, calls, segments) =
            (count(report.records, "record"), count(report.calls, "call"), count(report.segments, "segment"));
        out.line(format_args!("Trail {} is whole: {records}, {calls}, {segments}.", report.trail_id))?;
        out.line(format_args!(
            "It runs from record {} to {} ({}), and is signed through {}.",
            report.first_seq, report.last_seq, report.last_hash, report.signed_through
        ))?;
    }
    if report.torn_tail {
        out.line("Its last line is incomplete: it is being written, or the next start will repair it.")?;
    }
    out.end(ok)
}
