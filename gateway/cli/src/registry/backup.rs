//! `backup`, `restore` and `registry move`.
//!
//! A backup is a tar file: `backup.json`, the registry as `registry.jsonl`, and then the keys and the
//! trail as they lie in `data_dir`.

use std::fs::{self, File};
use std::io::{self, BufReader, BufWriter, Read, Seek, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use nrd_audit::Layout;
use nrd_registry::{Actor, Error, Registry};
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::{Opened, refusal, runtime};
use crate::arguments::ConfigFile;
use crate::config::{Config, Stores};
use crate::output::{Ending, Failure, Out, about, count, failure};

#[derive(Args)]
pub struct Backup {
    #[command(flatten)]
    file: ConfigFile,
    /// The new file to write. It holds keys and patients' identifiers, unencrypted.
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
}

#[derive(Args)]
pub struct Restore {
    /// What `backup` wrote.
    backup: PathBuf,
    #[command(flatten)]
    file: ConfigFile,
    /// Where only the database was lost: leave data_dir, and its trail, as they are.
    #[arg(long)]
    registry_only: bool,
}

#[derive(Serialize, Deserialize)]
struct Label {
    format: u32,
    made_at: String,
}

const FORMAT: u32 = 1;
const LABEL: &str = "backup.json";
const REGISTRY: &str = "registry.jsonl";
/// Last in the file, so that one cut short between two others shows.
const END: &str = "end";

pub fn backup(Backup { file, out: path }: &Backup, as_json: bool) -> Ending {
    if path.exists() {
        return Err(failure(format_args!(
            "{} already exists, and a backup replaces nothing",
            path.display()
        )));
    }
    let stores = Config::load(&file.config)?.stores()?;
    if stores.registry.url.is_none() && !stores.registry.sqlite_file().exists() {
        return Err(failure(format_args!(
            "there is nothing to back up in {}",
            stores.registry.data_dir.display()
        )));
    }
    let opened = Opened::existing(stores)?;
    let dir = path.parent().filter(|dir| !dir.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let partial = tempfile::NamedTempFile::new_in(dir).map_err(about(dir.display()))?;
    // The registry first, so that the trail holds all that the registry says was shipped from it.
    let Dump { file: dump, rows } = dump(&opened, dir)?;
    let mut tar = tar::Builder::new(BufWriter::new(partial.as_file()));
    let now = opened.registry.clock.now();
    let mut add = |name: &Path, length: u64, bytes: &mut dyn Read| {
        let mut header = tar::Header::new_gnu();
        header.set_size(length);
        header.set_mode(0o600);
        header.set_mtime(now.seconds().unsigned_abs());
        // A write that failed may be cut off the open segment meanwhile.
        // What is left then reads as a torn record.
        tar.append_data(&mut header, name, bytes.chain(io::repeat(0)).take(length))
    };
    let label = serde_json::to_vec(&Label { format: FORMAT, made_at: now.to_string() })?;
    add(Path::new(LABEL), label.len() as u64, &mut label.as_slice())?;
    add(Path::new(REGISTRY), dump.metadata()?.len(), &mut &dump)?;
    opened.stores.audit.layout.copy_out(&mut add)?;
    add(Path::new(END), 0, &mut io::empty())?;
    tar.into_inner()?.flush()?;
    partial.as_file().sync_all()?;
    partial.persist_noclobber(path).map_err(about(path.display()))?;
    File::open(dir)?.sync_all()?;
    opened.wait(opened.registry.note_act(Actor::Host, ["backup made", &path.display().to_string(), ""]))?;
    opened.finish();
    report(
        as_json,
        rows,
        &[format!(
            "Wrote {}: the trail, the keys, and {} of the registry.",
            path.display(),
            count(rows, "row")
        )],
        true,
    )
}

pub fn restore(Restore { backup, file, registry_only }: &Restore, as_json: bool) -> Ending {
    let stores = Config::load(&file.config)?.stores()?;
    let dir = stores.registry.data_dir.clone();
    nrd_audit::create_private_dir(&dir)?;
    if !registry_only && !contents(&dir)?.is_empty() {
        return refusal(Error::Refused(format!(
            "{} is not empty, and a restore replaces nothing; if only the database was lost, add \
             --registry-only",
            dir.display()
        )));
    }
    let loaded = unpack(backup, &dir, *registry_only)
        .and_then(|dump| Ok(runtime()?.block_on(Registry::load(&stores.registry, BufReader::new(dump)))));
    if !registry_only && !matches!(loaded, Ok(Ok(_))) {
        contents(&dir)?.iter().try_for_each(|path| {
            if path.is_dir() { fs::remove_dir_all(path) } else { fs::remove_file(path) }
        })?;
    }
    let rows = match loaded? {
        Ok(rows) => rows,
        Err(error) => return refusal(error),
    };
    let layout = Layout::new(&dir);
    let checked = layout.public_key().exists().then(|| nrd_audit::verify(&layout, None)).transpose()?;
    let opened = Opened::existing(stores)?;
    opened.wait(
        opened.registry.note_act(Actor::Host, ["backup restored", &backup.display().to_string(), ""]),
    )?;
    opened.finish();
    let sentences = [format!("Restored {} of the registry.", count(rows, "row"))]
        .into_iter()
        .chain(checked.iter().flat_map(|report| report.sentences()));
    report(
        as_json,
        rows,
        &sentences.collect::<Vec<_>>(),
        checked.is_none_or(|report| report.breaks.is_empty()),
    )
}

pub fn move_registry(file: &ConfigFile, as_json: bool) -> Ending {
    let Stores { registry: target, audit } = Config::load(&file.config)?.stores()?;
    let sqlite = target.sqlite_file();
    if target.url.is_none() || !sqlite.exists() {
        return Err(failure(format_args!(
            "this moves {} to the database that `registry.url` names, and needs both",
            sqlite.display()
        )));
    }
    if audit.layout.is_being_written() {
        return refusal(Error::Refused(
            "the gateway is running; stop it first, so that nothing is left behind".to_owned(),
        ));
    }
    let source =
        Opened::new(Stores { registry: nrd_registry::Settings { url: None, ..target.clone() }, audit })?;
    let dumped = BufReader::new(dump(&source, &target.data_dir)?.file);
    let rows = match source.wait(Registry::load(&target, dumped)) {
        Ok(rows) => rows,
        Err(error) => return refusal(error),
    };
    source.wait(source.registry.close());
    // Left in place, it would bring back revoked credentials if `registry.url` were ever lost.
    let aside = sqlite.with_added_extension("moved");
    fs::rename(&sqlite, &aside)?;
    report(
        as_json,
        rows,
        &[format!("Moved {} to PostgreSQL. {} is no longer used.", count(rows, "row"), aside.display())],
        true,
    )
}

struct Dump {
    /// It has no name, and is ready to be read.
    file: File,
    rows: u64,
}

fn dump(opened: &Opened, dir: &Path) -> Result<Dump, Failure> {
    let mut file = BufWriter::new(tempfile::tempfile_in(dir).map_err(about(dir.display()))?);
    let rows = opened.wait(opened.registry.dump(&opened.stores.registry, &mut file))?;
    let mut file = file.into_inner()?;
    file.rewind()?;
    Ok(Dump { file, rows })
}

/// Puts the keys and the trail in place, and gives the registry's dump.
fn unpack(backup: &Path, dir: &Path, registry_only: bool) -> Result<File, Failure> {
    let not_one = || failure(format_args!("{} is not a whole backup", backup.display()));
    let mut archive = tar::Archive::new(BufReader::new(File::open(backup).map_err(about(backup.display()))?));
    let mut entries = archive.entries()?;
    let label = entries
        .next()
        .and_then(Result::ok)
        .and_then(|entry| serde_json::from_reader::<_, Label>(entry.take(4096)).ok())
        .ok_or_else(not_one)?;
    if label.format > FORMAT {
        return Err(failure(format_args!(
            "{} has format {}, which needs a later release",
            backup.display(),
            label.format
        )));
    }
    let mut dump = tempfile::tempfile_in(dir)?;
    for entry in entries {
        let mut entry = entry.map_err(|_| not_one())?;
        let name = entry.path()?.into_owned();
        let is_within = name.components().all(|part| matches!(part, std::path::Component::Normal(_)));
        match name.to_str() {
            Some(END) => return Ok(dump.rewind().map(|()| dump)?),
            Some(REGISTRY) => drop(io::copy(&mut entry, &mut dump)?),
            _ if registry_only => {}
            _ if is_within && entry.header().entry_type().is_file() => {
                nrd_audit::write_whole_from(&dir.join(&name), &mut entry)?
            }
            _ => break,
        }
    }
    Err(not_one())
}

/// A new volume has `lost+found` in it.
fn contents(dir: &Path) -> io::Result<Vec<PathBuf>> {
    let paths: Vec<PathBuf> =
        fs::read_dir(dir)?.map(|entry| entry.map(|entry| entry.path())).collect::<Result<_, _>>()?;
    Ok(paths.into_iter().filter(|path| !path.ends_with("lost+found")).collect())
}

fn report(as_json: bool, rows: u64, sentences: &[String], ok: bool) -> Ending {
    let mut out = Out::new();
    if as_json {
        out.json(&json!({ "ok": ok, "registry_rows": rows }))
    } else {
        sentences.iter().try_for_each(|sentence| out.line(sentence))
    }?;
    out.end(ok)
}
