//! The oldest part of a shipped trail, in an archive: `copies/<name>/`, with segments and `copy.json`.
//!
//! Only its replica can sign, so it has no signed head. Its checkpoints vouch for it, and its last
//! record is the one that the rest of the copy follows.

use std::fs;
use std::io::{BufWriter, Write};
use std::ops::{ControlFlow, Range};
use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::block::{Block, Lookup, pages};
use crate::chain::Tip;
use crate::error::At;
use crate::layout::{create_private_dir, private, write_whole};
use crate::segment::{Segment, lines};
use crate::stored::Stamped;
use crate::verify::{self, Scope};
use crate::{Break, Copy, Error, Layout, Shipped, index};

pub(crate) struct ArchivedCopy {
    pub(crate) layout: Layout,
    pub(crate) shipped: Shipped,
    /// The `seq` that each is named by.
    segments: Vec<u64>,
}

/// `copy.json`.
#[derive(Serialize, Deserialize)]
struct Description {
    shipped: Shipped,
    segments: Vec<u64>,
}

/// How far a copy is safely in an archive.
pub struct Kept {
    /// The `seq` and hash of the last record.
    pub through: (u64, String),
    /// What does not verify, though the archive has the bytes that the registry has.
    pub breaks: Vec<Break>,
}

/// Segments that are being added to an archive.
struct Adding<'a> {
    layout: &'a Layout,
    open: Option<(Segment, BufWriter<fs::File>)>,
    length: usize,
    closed: Vec<Segment>,
    digest: Sha256,
}

const SEGMENT_BYTES: usize = 256 << 20;

/// Copies the blocks up to position `through` to the folder `name` of an archive, and reads them back.
pub fn archive_copy(copy: &Copy, through: i64, into: &Layout, name: &str) -> Result<Kept, Error> {
    let refused = |why: &str| Error::Refused(format!("{}: {why}", copy.name().display()));
    let blocks = copy.shipped.blocks.as_deref().ok_or_else(|| refused("it is still being indexed"))?;
    let mut archived = ArchivedCopy::to_carry_on(into, name, &copy.shipped)?;
    let held_through = archived.shipped.last_seq;
    let mut adding = Adding::after(&archived.layout, held_through)?;
    let (mut tip, mut held_already) = (copy.shipped.start(), Sha256::new());
    for page in pages(blocks, Lookup::default()) {
        let mut page = page.at(&copy.name())?;
        page.retain(|address| address.position <= through);
        if page.is_empty() {
            break;
        }
        for block in blocks.fetch(&page).at(&copy.name())? {
            // Damage is kept too, as a line that is no record.
            let text = Block::unpack(&block.packed)
                .unwrap_or_else(|_| format!("{}\n", hex::encode(&block.packed)).into());
            for line in lines(&text) {
                if tip.seq >= held_through {
                    adding.add(tip, line)?;
                } else {
                    held_already.update(line);
                }
                tip = Stamped::of(line).map_or(tip, |record| record.tip);
            }
        }
    }
    let added = adding.finish()?;
    if archived.digest_of(copy.shipped.start().seq..tip.seq.min(held_through))?
        != held_already.finalize().as_slice()
    {
        return Err(refused("that archive has other records than it does; choose an empty folder"));
    }
    if tip.seq > held_through {
        (archived.shipped.last_seq, archived.shipped.last_hash) = (tip.seq, hex::encode(tip.hash));
        archived.segments.extend(added.iter().map(|segment| segment.first_seq));
        archived.save()?;
    }
    let report = verify::of_archived(&archived, &Scope::default(), &mut |_| {})?;
    Ok(Kept { through: (tip.seq, hex::encode(tip.hash)), breaks: report.breaks })
}

impl ArchivedCopy {
    pub(crate) fn all_in(archive: &Layout) -> Result<Vec<Self>, Error> {
        let dir = archive.root().join("copies");
        if !dir.exists() {
            return Ok(Vec::new());
        }
        let mut folders: Vec<PathBuf> =
            fs::read_dir(&dir).at(&dir)?.flatten().map(|entry| entry.path()).collect();
        folders.sort();
        folders
            .into_iter()
            .filter(|folder| folder.is_dir())
            .map(|folder| Self::open(Layout::new(folder)))
            .collect()
    }

    fn open(layout: Layout) -> Result<Self, Error> {
        let path = description(&layout);
        let read =
            fs::read(&path).and_then(|bytes| Ok(serde_json::from_str(&nrd_policy::text::decode(&bytes))?));
        let Description { shipped, segments } = read.at(&path)?;
        Ok(Self { layout, shipped, segments })
    }

    pub(crate) fn lost_segments(&self) -> Vec<PathBuf> {
        let paths = self.segments.iter().map(|first| Segment::starting_at(&self.layout, *first).path());
        paths.filter(|path| !path.exists()).collect()
    }

    fn save(&self) -> Result<(), Error> {
        let described = Description { shipped: self.shipped.clone(), segments: self.segments.clone() };
        write_whole(&description(&self.layout), &serde_json::to_vec(&described).unwrap_or_default())
    }

    /// Of the lines that follow the records in a range.
    fn digest_of(&self, after: Range<u64>) -> Result<Vec<u8>, Error> {
        let (mut digest, segments) = (Sha256::new(), Segment::list(&self.layout)?);
        let begun = segments.partition_point(|segment| segment.first_seq <= after.start + 1);
        for segment in segments
            .iter()
            .skip(begun.saturating_sub(1))
            .filter(|each| each.first_seq <= after.end && !after.is_empty())
        {
            let mut previous = segment.first_seq - 1;
            let _: ControlFlow<()> = segment.each_line(|line| {
                if after.contains(&previous) {
                    digest.update(line.bytes);
                }
                previous = Stamped::of(line.bytes).map_or(previous, |record| record.tip.seq);
                ControlFlow::Continue(())
            })?;
        }
        Ok(digest.finalize().to_vec())
    }

    fn to_carry_on(archive: &Layout, name: &str, live: &Shipped) -> Result<Self, Error> {
        let refused = |why: &str| Err(Error::Refused(format!("{why}; choose an empty folder")));
        if archive.lock().exists() || archive.head().exists() {
            return refused("that folder has a replica's own trail in it");
        }
        let layout = Layout::new(archive.root().join("copies").join(name));
        if !description(&layout).exists() {
            let empty =
                Self { layout, shipped: live.clone().emptied_after(live.start()), segments: Vec::new() };
            create_private_dir(&empty.layout.segments())?;
            return empty.save().map(|()| empty);
        }
        let archived = Self::open(layout)?;
        let held = archived.shipped.start().seq..=archived.shipped.last_seq;
        if archived.shipped.public_key != live.public_key || !held.contains(&live.start().seq) {
            return refused("the shipped trail does not carry on from that archive");
        }
        Ok(archived)
    }
}

impl<'a> Adding<'a> {
    /// What a run that was cut short left past the archive's end is written again.
    fn after(layout: &'a Layout, held_through: u64) -> Result<Self, Error> {
        for segment in Segment::list(layout)?.iter().filter(|segment| segment.first_seq > held_through) {
            for path in [segment.plain.clone(), segment.compressed(), segment.index()]
                .iter()
                .filter(|path| path.exists())
            {
                fs::remove_file(path).at(path)?;
            }
        }
        Ok(Self { layout, open: None, length: 0, closed: Vec::new(), digest: Sha256::new() })
    }

    fn add(&mut self, previous: Tip, line: &[u8]) -> Result<(), Error> {
        let is_past_the_first = |(segment, _): &(Segment, _)| previous.seq >= segment.first_seq;
        if self.length >= SEGMENT_BYTES && self.open.as_ref().is_some_and(is_past_the_first) {
            self.close()?;
        }
        let (segment, file) = match &mut self.open {
            Some(open) => open,
            none => {
                let segment = Segment::starting_at(self.layout, previous.seq + 1);
                let file = private().truncate(true).open(&segment.plain).at(&segment.plain)?;
                none.insert((segment, BufWriter::new(file)))
            }
        };
        self.length += line.len() + 1;
        self.digest.update(line);
        file.write_all(line).and_then(|()| file.write_all(b"\n")).at(&segment.plain)
    }

    fn close(&mut self) -> Result<(), Error> {
        let Some((segment, mut file)) = self.open.take() else { return Ok(()) };
        file.flush().at(&segment.plain)?;
        index::compress(&segment, &|| false)?;
        self.length = 0;
        self.closed.push(segment);
        Ok(())
    }

    /// They must read back as they were written.
    fn finish(mut self) -> Result<Vec<Segment>, Error> {
        self.close()?;
        let mut read_back = Sha256::new();
        for segment in &self.closed {
            let _: ControlFlow<()> = segment.each_line(|line| {
                read_back.update(line.bytes);
                ControlFlow::Continue(())
            })?;
        }
        if read_back.finalize() != self.digest.finalize() {
            return Err(Error::Refused(format!(
                "{} does not hold what was written to it",
                self.layout.segments().display()
            )));
        }
        Ok(self.closed)
    }
}

fn description(layout: &Layout) -> PathBuf {
    layout.root().join("copy.json")
}
