//! The `audit` commands.

mod archive;
mod export;
mod search;
mod verify;

use std::path::PathBuf;

use clap::{Args, Subcommand};
use nrd_audit::{Layout, Trails};
use nrd_policy::Policy;
use serde_json::json;

pub use search::{Period, report_skipped};

use crate::config::Config;
use crate::output::{Ending, Failure, Out, count, failure};
use crate::policy::folder;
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
    /// Write calls as CSV, a workbook or FHIR AuditEvents, or archive old segments.
    Export(export::Arguments),
    /// Make the indexes again from the records, here and in the registry.
    Reindex {
        #[command(flatten)]
        trail: Place,
    },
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
        Command::Search { trail, filters } => search::run(&trail, &filters, as_json),
        Command::Export(arguments) => export::run(&arguments, as_json),
        Command::Reindex { trail } => reindex(&trail, as_json),
    }
}

impl Place {
    /// With a shared registry, the whole fleet's.
    pub fn trails(&self) -> Result<Trails, Failure> {
        match self.registry()? {
            Some(opened) => Ok(opened.wait(opened.registry.trails(opened.stores.audit.layout.clone()))?),
            None => Ok(self.layout()?.into()),
        }
    }

    /// Of the policy in force, or where that cannot be read, of the shipped one.
    fn route_names(&self) -> Vec<String> {
        let in_force = || self.config.as_ref().and_then(|config| folder::in_force(config).ok());
        let files = in_force().or_else(|| folder::files_or_shipped(None).ok()).unwrap_or_default();
        Policy::load(&files).policy.iter().flat_map(Policy::routes).map(|route| route.name.clone()).collect()
    }

    fn registry(&self) -> Result<Option<Opened>, Failure> {
        let Some(config) = &self.config else { return Ok(None) };
        Opened::with_shipped_trails(Config::load(config)?.stores()?)
            .map_err(|why| why.advising("--dir DATA_DIR reads this machine's trail alone"))
    }

    fn layout(&self) -> Result<Layout, Failure> {
        match (&self.config, &self.dir) {
            (Some(config), _) => Ok(Config::load(config)?.stores()?.audit.layout),
            (None, dir) => dir.as_ref().map(Layout::new).ok_or_else(|| failure("give --config or --dir")),
        }
    }
}

fn reindex(place: &Place, as_json: bool) -> Ending {
    let segments = place.trails()?.reindex_files()?;
    let blocks =
        place.registry()?.map(|opened| opened.wait(opened.registry.reindex_shipped())).transpose()?;
    let mut out = Out::new();
    if as_json {
        out.json(&json!({ "segments": segments, "blocks": blocks.unwrap_or_default() }))?;
    } else {
        let shipped =
            blocks.map(|blocks| format!(" and {}", count(blocks, "shipped block"))).unwrap_or_default();
        out.line(format_args!("All is indexed. {}{shipped} needed it.", count(segments, "segment")))?;
    }
    out.end(true)
}
