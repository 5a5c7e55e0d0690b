//! The `audit` commands.

mod export;
mod search;
mod verify;

use std::path::PathBuf;

use clap::{Args, Subcommand};
use nrd_audit::{Layout, Trails};

pub use search::{Period, report_skipped};

use crate::config::Config;
use crate::output::{Ending, Failure, failure};
use crate::registry::Opened;

#[derive(Subcommand)]
pub enum Command {
    /// Check that no record has been changed, removed or moved.
    Verify(verify::Arguments),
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
        Command::Verify(arguments) => verify::run(&arguments, as_json),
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
        let opened = Opened::existing(stores)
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
