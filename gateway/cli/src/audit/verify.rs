//! `audit verify`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};
use nrd_audit::{Progress, Report, Scope};
use nrd_clock::Time;
use serde_json::json;

use super::Place;
use crate::output::{Ending, Out, warn};

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    trail: Place,
    /// Check against this copy of keys/audit.pub, instead of the one beside the trail.
    #[arg(long, value_name = "FILE")]
    public_key: Option<PathBuf>,
    /// Start at the last signed checkpoint before this time or date.
    #[arg(long, value_name = "TIME", visible_alias = "from", value_parser = crate::typed::start)]
    since: Option<Time>,
}

/// Where there is no terminal for a bar, a line is written this often.
const BETWEEN_LINES: Duration = Duration::from_secs(5);

pub fn run(arguments: &Arguments, as_json: bool) -> Ending {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent}% {eta}")?;
    let (bar, mut last_line) = (ProgressBar::new(0).with_style(style), Instant::now());
    let mut progress = |Progress { trail_id, done, total }: Progress<'_>| {
        bar.set_message(trail_id.to_owned());
        bar.set_length(total);
        bar.set_position(done);
        if bar.is_hidden() && last_line.elapsed() >= BETWEEN_LINES {
            warn(format_args!("Trail {trail_id}: checked {done} of about {total} records."));
            last_line = Instant::now();
        }
    };
    let scope = Scope { public_key: arguments.public_key.as_deref(), since: arguments.since };
    let reports = arguments.trail.trails()?.verify_within(&scope, &mut progress);
    bar.finish_and_clear();
    show(&reports?, as_json)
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
