//! The `audit` commands.

mod export;
mod search;

use std::path::PathBuf;

use clap::{Args, Subcommand};
use nrd_audit::{Layout, Report, Trails};
use serde_json::json;

pub use search::{Period, report_skipped};

use crate::config::Config;
use crate::output::{Ending, Failure, Out, failure};
use crate::registry::Opened;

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
            show(&trail.trails()?.verify(public_key.as_deref())?, as_json)
        }
        Command::Search { trail, filters } => search::run(&trail.trails()?, &filters, as_json),
        Command::Export(arguments) => export::run(&arguments, as_json),
    }
}

impl Place {
    /// With a shared registry, the whole fleet's.
    pub fn trails(&self) -> Result<Trails, Failure> {
        let stores = self.config.as_ref().map(|config| Config::load(config)?.stores()).transpose()?;
        let Some(stores) = stores.filter(|stores| stores.registry.url.is_some()) else {
            return Ok(self.layout()?.into());
        };
        let opened = Opened::new(stores)
            .map_err(|why| why.advising("--dir DATA_DIR reads this machine's trail alone"))?;
        Ok(opened.wait(opened.registry.trails(self.layout()?))?)
    }

    fn layout(&self) -> Result<Layout, Failure> {
        match (&self.config, &self.dir) {
            (Some(config), _) => Ok(Config::load(config)?.stores()?.audit.layout),
            (None, dir) => dir.as_ref().map(Layout::new).ok_or_else(|| failure("give --config or --dir")),
        }
    }
}

fn show(reports: &[Report], as_json: bool) -> Ending {
    let mut out = Out::new();
    let ok = reports.iter().all(|report| report.breaks.is_empty());
    if as_json {
        let mut fields = json!(reports.first());
        let copies: Vec<&Report> = reports.iter().filter(|report| report.is_copy).collect();
        let breaks: Vec<_> = reports.iter().flat_map(|report| &report.breaks).collect();
        let more = [("ok", json!(ok)), ("breaks", json!(breaks)), ("copies", json!(copies))];
        fields
            .as_object_mut()
            .into_iter()
            .for_each(|fields| fields.extend(more.clone().map(|(name, value)| (name.to_owned(), value))));
        out.json(&fields)?;
    } else {
        reports.iter().flat_map(Report::sentences).try_for_each(|sentence| out.line(sentence))?;
    }
    out.end(ok)
}
