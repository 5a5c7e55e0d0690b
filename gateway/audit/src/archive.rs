//! Copying old segments to a folder in which they verify by themselves.

use std::fs::{self, File};
use std::io;
use std::ops::ControlFlow;
use std::path::Path;

use nrd_clock::Time;
use serde::Serialize;

use crate::anchor::{Purpose, Signer};
use crate::error::At;
use crate::layout::{replace, write_whole};
use crate::segment::Segment;
use crate::stored::Opening;
use crate::verify::{End, Scope, Walked, walk};
use crate::{Error, Layout, Report};

#[derive(Debug, Default, Serialize)]
pub struct Archived {
    pub segments: usize,
    /// The last record that the archive holds.
    pub through_seq: u64,
    pub removed: bool,
}

/// Archives the compressed segments that end before `before`. With `remove`, and only once the
/// archive verifies, they leave the live trail, which then starts at a signed mark.
pub fn archive(live: &Layout, into: &Layout, before: Time, remove: bool) -> Result<Archived, Error> {
    let Walked { report, mut ends } = walk(live, &Scope::default(), &mut |_| {})?;
    require_whole(&report, "the trail")?;
    // The last segment is still being written.
    ends.pop();
    let mut old = Vec::new();
    for end in ends {
        if end.segment.plain.exists() || last_time(&end.segment)? >= before.to_string() {
            break;
        }
        old.push(end);
    }
    let Some(through) = old.last().map(|end| end.tip) else { return Ok(Archived::default()) };

    let signer = Signer::load_or_create(live)?;
    let held_through = prepare(live, into, &signer, &report)?;
    for End { segment, .. } in old.iter().filter(|end| end.segment.first_seq > held_through) {
        let copy = Segment::starting_at(into, segment.first_seq);
        copy_file(&segment.compressed(), &copy.compressed())?;
        if segment.index().exists() {
            copy_file(&segment.index(), &copy.index())?;
        }
    }
    if through.seq > held_through {
        write_whole(&into.head(), &signer.anchor(Purpose::Closed, &report.trail_id, through))?;
    }
    let archived = walk(into, &Scope { public_key: Some(&live.public_key()), since: None }, &mut |_| {})?;
    require_whole(&archived.report, "the archive")?;
    let is_archived = |ours: &End| archived.ends.iter().any(|theirs| theirs.tip == ours.tip);
    if !old.iter().all(is_archived) {
        return Err(Error::Refused(
            "that archive holds another part of the trail; choose an empty folder".to_owned(),
        ));
    }
    if remove {
        write_whole(&live.start(), &signer.anchor(Purpose::Start, &report.trail_id, through))?;
        let files = old.iter().flat_map(|end| [end.segment.compressed(), end.segment.index()]);
        for path in files.filter(|path| path.exists()) {
            fs::remove_file(&path).at(&path)?;
        }
    }
    Ok(Archived { segments: old.len(), through_seq: through.seq, removed: remove })
}

/// Starts an archive, or checks that this trail carries on from it. Returns its last record.
fn prepare(live: &Layout, into: &Layout, signer: &Signer, report: &Report) -> Result<u64, Error> {
    let refused = |why: &str| Err(Error::Refused(format!("{why}; choose an empty folder")));
    if into.lock().exists() {
        return refused("that folder is a gateway's data_dir");
    }
    if into.root().join("copies").exists() {
        return refused("that folder has shipped trails in it");
    }
    match signer.checker().read(&into.head(), Purpose::Head) {
        Ok(Some(head)) if head.trail_id == report.trail_id && head.tip.seq + 1 >= report.first_seq => {
            Ok(head.tip.seq)
        }
        Ok(Some(_)) | Err(Error::Refused(_)) => refused("this trail does not carry on from that archive"),
        Err(error) => Err(error),
        Ok(None) => {
            copy_file(&live.public_key(), &into.public_key())?;
            if live.start().exists() {
                copy_file(&live.start(), &into.start())?;
            }
            Ok(0)
        }
    }
}

fn require_whole(report: &Report, what: &str) -> Result<(), Error> {
    report.breaks.first().map_or(Ok(()), |at| {
        Err(Error::Refused(format!(
            "{what} does not verify: {}:{}: {}",
            at.file.display(),
            at.line,
            at.problem
        )))
    })
}

fn last_time(segment: &Segment) -> Result<String, Error> {
    let mut latest = String::new();
    let _: ControlFlow<()> = segment.each_line(|line| {
        Opening::of(line.bytes).into_iter().for_each(|opening| opening.time.clone_into(&mut latest));
        ControlFlow::Continue(())
    })?;
    Ok(latest)
}

fn copy_file(from: &Path, to: &Path) -> Result<(), Error> {
    let mut source = File::open(from).at(from)?;
    replace(to, |file| io::copy(&mut source, file).map(drop).at(to))
}
