//! `audit export`.

use std::fs::OpenOptions;
use std::io::{BufWriter, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use nrd_audit::{Found, Layout};
use nrd_clock::Time;
use nrd_policy::tables::CsvWriter;

use super::Place;
use super::search::Filters;
use crate::output::{Ending, Out, about, count};

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    trail: Place,
    /// What to write. The default is csv, or with --json, fhir.
    #[arg(long, conflicts_with = "archive")]
    format: Option<Format>,
    /// Write to this new file, instead of standard output.
    #[arg(long, value_name = "FILE", conflicts_with = "archive")]
    out: Option<PathBuf>,
    #[command(flatten)]
    filters: Filters,
    /// Copy closed segments to this folder, where `audit verify --dir` and `audit search --dir` read them.
    #[arg(
        long,
        value_name = "DIR",
        requires = "before",
        conflicts_with_all = [
            "user", "organisation", "patient", "prescription", "request_id", "route", "decision", "reason",
            "session", "since", "until", "limit",
        ]
    )]
    archive: Option<PathBuf>,
    /// Archive the segments that end before this time.
    #[arg(long, value_name = "TIME", requires = "archive")]
    before: Option<Time>,
    /// Delete the archived segments from the live trail, once the archive verifies.
    #[arg(long, requires = "archive")]
    remove: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// A row a call, safe to open in a spreadsheet.
    Csv,
    /// FHIR R4 AuditEvent resources, one a line (NDJSON).
    Fhir,
}

pub fn run(arguments: &Arguments, as_json: bool) -> Ending {
    if let Some((dir, before)) = arguments.archive.as_ref().zip(arguments.before) {
        let archived =
            nrd_audit::archive(&arguments.trail.layout()?, &Layout::new(dir), before, arguments.remove)?;
        let mut out = Out::new();
        match (as_json, archived.segments, archived.removed) {
            (true, ..) => out.json(&archived)?,
            (_, 0, _) => out.line(format_args!("No closed segment ends before {before}."))?,
            (_, segments, removed) => {
                let verb = if removed { "Moved" } else { "Copied" };
                out.line(format_args!(
                    "{verb} {}, through record {}, to {}. The archive verifies.",
                    count(segments, "segment"),
                    archived.through_seq,
                    dir.display()
                ))?;
            }
        }
        return out.end(true);
    }
    let trails = arguments.trail.trails()?;
    let mut out: Box<dyn Write> = match &arguments.out {
        // It names patients, and must not replace an earlier export.
        Some(path) => Box::new(BufWriter::new(
            OpenOptions::new()
                .write(true)
                .create_new(true)
                .mode(0o600)
                .open(path)
                .map_err(about(path.display()))?,
        )),
        None => Box::new(Out::new()),
    };
    let answer = match arguments.format.unwrap_or(if as_json { Format::Fhir } else { Format::Csv }) {
        Format::Fhir => arguments.filters.each(&trails, |call| writeln!(out, "{}", call.audit_event()))?,
        Format::Csv => {
            let mut csv = CsvWriter::new(&mut out);
            csv.row(Found::COLUMNS)?;
            let answer = arguments.filters.each(&trails, |call| csv.row(call.cells()))?;
            csv.finish().map(|_| answer)?
        }
    };
    Ok(out.flush().map(|()| answer)?)
}
