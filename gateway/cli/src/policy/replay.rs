//! `policy replay`.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};
use nrd_audit::{Change, Replay};
use nrd_policy::tables::CsvWriter;

use super::folder;
use crate::audit::{Period, Place, report_skipped};
use crate::output::{Answer, Ending, Out, about};

#[derive(Args)]
pub struct Arguments {
    /// The candidate policy.
    #[arg(value_name = "DIR")]
    candidate: PathBuf,
    #[command(flatten)]
    trail: Place,
    #[command(flatten)]
    period: Period,
    /// Write the list of changed calls to this file as CSV, instead of printing it.
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
}

/// The list is written as it is found, so that memory does not grow with it.
enum List {
    Text,
    Json { written: bool },
    Csv(Box<CsvWriter<BufWriter<File>>>),
}

pub fn run(arguments: &Arguments, as_json: bool) -> Ending {
    let policy = folder::load(&arguments.candidate)?;
    let trails = arguments.trail.trails()?;
    arguments.period.remark_if_backward();
    let mut out = Out::new();
    let mut list = match &arguments.csv {
        Some(path) => {
            let mut csv = CsvWriter::new(BufWriter::new(File::create(path).map_err(about(path.display()))?));
            csv.row(Change::COLUMNS)?;
            List::Csv(Box::new(csv))
        }
        None if as_json => List::Json { written: false },
        None => List::Text,
    };
    if as_json {
        out.write_all(b"{\"changes\":[")?;
    }
    // It draws only on a terminal.
    let bar = ProgressBar::new(0).with_style(ProgressStyle::with_template("{wide_bar} {percent}% {eta}")?);
    let progress =
        |done: u64, total: u64| bar.update(|state| (state.set_len(total.max(done)), state.set_pos(done)).0);
    let (mut replay, mut written) = (Replay::under(&policy), Ok(()));
    let skipped =
        nrd_audit::each_call(&trails, (arguments.period.since, arguments.period.until), progress, |call| {
            written = replay.decide(call).map_or(Ok(()), |change| list.add(&mut out, &bar, &change));
            if written.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })?;
    bar.finish_and_clear();
    written?;
    if let List::Csv(csv) = list {
        csv.finish()?.flush()?;
    }

    let summary = replay.summary();
    if as_json {
        let fields = serde_json::to_string(&summary)?;
        writeln!(out, "],{}", fields.strip_prefix('{').unwrap_or_default())?;
    } else {
        summary.sentences().iter().try_for_each(|sentence| out.line(sentence))?;
    }
    out.end(report_skipped(&skipped) == Answer::Yes && summary.is_unchanged())
}

impl List {
    fn add(&mut self, out: &mut Out, bar: &ProgressBar, change: &Change<'_>) -> io::Result<()> {
        match self {
            Self::Csv(csv) => csv.row(change.cells()),
            Self::Text if bar.is_hidden() => out.line(change),
            Self::Text => bar.suspend(|| out.line(change).and_then(|()| out.flush())),
            Self::Json { written } => {
                out.write_all(if std::mem::replace(written, true) { b"," } else { b"" })?;
                Ok(serde_json::to_writer(out, change)?)
            }
        }
    }
}
