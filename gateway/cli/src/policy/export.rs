//! `policy export`.

use std::path::PathBuf;

use clap::Args;
use nrd_registry::Error;
use serde_json::json;

use super::folder;
use crate::output::{Ending, Out, failure};
use crate::registry::Opened;

#[derive(Args)]
pub struct Arguments {
    /// A folder with no policy in it.
    dir: PathBuf,
    /// The gateway's configuration.
    #[arg(long, value_name = "FILE")]
    config: PathBuf,
    /// Its number in the portal, which can be a draft's. The default is the one in force.
    #[arg(long)]
    number: Option<u32>,
}

pub fn run(Arguments { dir, config, number }: &Arguments, as_json: bool) -> Ending {
    let opened = Opened::of(config)?;
    let missing = |what: String| {
        move |error| if matches!(error, Error::Forbidden) { failure(what) } else { error.into() }
    };
    let state = opened.wait(opened.registry.policy_state());
    let state = state.map_err(missing(
        "the registry has no policy, as `policy.source` has never been \"registry\"".into(),
    ))?;
    let number = number.unwrap_or(state.active);
    let version = opened.wait(opened.registry.policy_version(number));
    let version = version
        .map_err(missing(format!("there is no policy {number}; policy {} is in force", state.active)))?;
    opened.wait(opened.registry.close());
    let files = version.files_to_save();
    folder::write_new(dir, &files.iter().map(|(name, text)| (*name, text.as_str())).collect::<Vec<_>>())?;

    let mut out = Out::new();
    if as_json {
        out.json(&json!({ "dir": dir, "number": number, "title": version.title, "in_force": number == state.active }))?;
    } else {
        out.line(format_args!("Wrote policy {number}, \"{}\", to {}", version.title, dir.display()))?;
    }
    out.end(true)
}
