//! `audit export`.

use std::fs::OpenOptions;
use std::io::{BufWriter, IsTerminal, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use nrd_audit::Found;
use nrd_clock::Time;
use nrd_import::XlsxWriter;
use nrd_policy::tables::CsvWriter;

use super::search::Filters;
use super::{Place, archive};
use crate::output::{Ending, Out, about, failure};

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    trail: Place,
    /// What to write. The default is csv; xlsx for a file so named; or with --json, fhir.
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
    #[arg(long, value_name = "TIME", requires = "archive", value_parser = crate::typed::start)]
    before: Option<Time>,
    /// Delete the archived segments from the live trail, once the archive verifies.
    #[arg(long, requires = "archive")]
    remove: bool,
    /// Archive the whole weeks that replicas have shipped to the registry, and not this machine's segments.
    #[arg(long, requires = "archive", conflicts_with = "dir")]
    shipped: bool,
    /// Remove shipped weeks that do not verify, once the archive has the same bytes and so the same breaks.
    #[arg(long, requires_all = ["shipped", "remove"])]
    even_if_broken: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    /// A row a call, with no cell that a spreadsheet would run.
    Csv,
    /// The same for Excel, which keeps its leading zeros, long numbers and accents.
    Xlsx,
    /// FHIR R4 AuditEvent resources, one a line (NDJSON).
    Fhir,
}

pub fn run(arguments: &Arguments, as_json: bool) -> Ending {
    if let Some((dir, before)) = arguments.archive.as_ref().zip(arguments.before) {
        let Arguments { trail, remove, even_if_broken, .. } = arguments;
        let wish = archive::Wish { dir, before, remove: *remove, even_if_broken: *even_if_broken };
        return if arguments.shipped {
            archive::shipped(trail, &wish, as_json)
        } else {
            archive::own(trail, &wish, as_json)
        };
    }
    let is_named_xlsx = arguments
        .out
        .iter()
        .filter_map(|path| path.extension())
        .any(|ending| ending.eq_ignore_ascii_case("xlsx"));
    let format = match arguments.format {
        Some(format) => format,
        None if as_json => Format::Fhir,
        None if is_named_xlsx => Format::Xlsx,
        None => Format::Csv,
    };
    if format == Format::Xlsx && arguments.out.is_none() && std::io::stdout().is_terminal() {
        return Err(failure("a workbook cannot be shown here; give --out FILE.xlsx"));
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
    let tally = match format {
        Format::Xlsx => {
            let mut book = XlsxWriter::new(&Found::all_columns())?;
            let tally = arguments.filters.each(&trails, |call| book.row(call.all_cells()))?;
            out.write_all(&book.finish()?).map(|()| tally)?
        }
        Format::Fhir => arguments.filters.each(&trails, |call| writeln!(out, "{}", call.audit_event()))?,
        Format::Csv => {
            let mut csv = CsvWriter::new(&mut out);
            csv.row(Found::COLUMNS)?;
            let tally = arguments.filters.each(&trails, |call| csv.row(call.cells()))?;
            csv.finish().map(|_| tally)?
        }
    };
    out.flush()?;
    Ok(arguments.filters.report(&arguments.trail, &tally))
}
