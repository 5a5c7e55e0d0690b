//! The files of a trail that is being written. One thread owns this.

use std::fs::File;
use std::io::{self, Read, Write};
use std::os::unix::fs::{FileExt, MetadataExt};
use std::sync::mpsc::Sender;
use std::time::Duration;

use nrd_clock::{Clock, Time};

use crate::anchor::{Purpose, Signer};
use crate::chain::Tip;
use crate::error::At;
use crate::layout::{self, create_private_dir, private};
use crate::record::{self, Own};
use crate::resume::resume;
use crate::segment::Segment;
use crate::tail::Tail;
use crate::{Error, FORMAT, Settings};

pub(crate) struct Writer {
    settings: Settings,
    clock: Clock,
    signer: Signer,
    trail_id: String,
    /// The last record that is on disk.
    tip: Tip,
    current: Option<Current>,
    checkpoint: Signed,
    head: Signed,
    buffer: Vec<u8>,
    /// Told whenever a segment is closed.
    closed: Sender<()>,
    _lock: File,
}

/// The record that was last signed, and when.
struct Signed {
    seq: u64,
    at: Time,
}

struct Current {
    segment: Segment,
    file: File,
    length: u64,
    begun: Time,
    /// A failed write may have left bytes past `length`.
    soiled: bool,
}

const CHECKPOINT_SECONDS: i64 = 60;

impl Writer {
    pub(crate) fn open(settings: Settings, clock: Clock, closed: Sender<()>) -> Result<Self, Error> {
        let layout = &settings.layout;
        create_private_dir(&layout.segments())?;
        let lock = take_lock(&settings)?;
        let is_first = !layout.public_key().exists();
        let signer = Signer::load_or_create(layout)?;
        let resumed = resume(layout, &signer, is_first)?;
        let now = clock.now();
        let begun = resumed.begun.unwrap_or(now);
        let current = resumed.segment.map(|segment| Current::reopen(segment, begun)).transpose()?;
        let mut writer = Self {
            settings,
            clock,
            signer,
            trail_id: resumed.trail_id,
            tip: resumed.tip,
            current,
            checkpoint: Signed { seq: 0, at: now },
            head: Signed { seq: 0, at: now },
            buffer: Vec::new(),
            closed,
            _lock: lock,
        };
        // Damage must be in the trail before a new head can cover it.
        if resumed.damage.is_empty() {
            writer.replace_head(Purpose::Head)?;
        }
        if let Some(tail) = &resumed.tail {
            writer.repair(tail)?;
        }
        let mut opening = Vec::new();
        for detail in &resumed.damage {
            tracing::warn!("found damage in the audit trail; its next record has the details");
            record::push(&mut opening, &Own::Damage { detail });
        }
        let adopted = resumed.tip.seq.saturating_sub(resumed.signed_through);
        record::push(&mut opening, &Own::Start { version: env!("CARGO_PKG_VERSION"), adopted });
        writer.commit([opening.as_slice()].into_iter())?;
        writer.replace_head(Purpose::Head).map(|()| writer)
    }

    /// Puts each batch of lines on disk with one sync, and returns the `seq` of the first line.
    /// After an error none of them is in the trail.
    pub(crate) fn commit<'a>(&mut self, batches: impl Iterator<Item = &'a [u8]>) -> Result<u64, Error> {
        self.close_segment_if_due()?;
        let checkpoint_due = self.clock.now() >= self.checkpoint.at.plus(CHECKPOINT_SECONDS);
        let first = self.append(batches, checkpoint_due)?;
        if self.clock.now() >= self.head.at.plus(1) {
            self.sign_head();
        }
        Ok(first)
    }

    pub(crate) fn trail_id(&self) -> &str {
        &self.trail_id
    }

    pub(crate) fn last_seq(&self) -> u64 {
        self.tip.seq
    }

    /// What is left until nobody is waiting.
    pub(crate) fn tidy(&mut self) -> Result<(), Error> {
        if self.checkpoint.seq != self.tip.seq
            && self.clock.now() >= self.checkpoint.at.plus(CHECKPOINT_SECONDS)
        {
            self.commit(std::iter::empty())?;
        }
        self.sign_head();
        Ok(())
    }

    pub(crate) fn stop(&mut self) -> Result<(), Error> {
        let mut line = Vec::new();
        record::push(&mut line, &Own::Stop);
        self.append([line.as_slice()].into_iter(), true)?;
        self.replace_head(Purpose::Closed)
    }

    /// The segment is replaced whole, so that a second crash leaves either the tail or its `repair` records.
    fn repair(&mut self, tail: &Tail) -> Result<(), Error> {
        let (now, path) = (self.clock.now(), &tail.segment.plain);
        let time = now.to_string();
        let (mut tip, mut records) = (self.tip, Vec::new());
        if tail.offset == 0 {
            tip.extend(&mut records, &time, &header(&self.trail_id, tip));
        }
        tail.rewrite(&mut tip, &mut records, &time);
        let mut kept = File::open(path).at(path)?.take(tail.offset);
        layout::replace(path, |file| {
            io::copy(&mut kept, file).and_then(|_| file.write_all(&records)).at(path)
        })?;

        let begun = self.current.as_ref().map_or(now, |current| current.begun);
        self.current = Some(Current::open(tail.segment.clone(), begun)?);
        tracing::warn!(
            seq = self.tip.seq,
            bytes = tail.bytes.len(),
            "a crash left the audit trail torn after this record; `repair` records keep what was cut off"
        );
        self.tip = tip;
        Ok(())
    }

    fn replace_head(&self, purpose: Purpose) -> Result<(), Error> {
        layout::write_whole(
            &self.settings.layout.head(),
            &self.signer.anchor(purpose, &self.trail_id, self.tip),
        )
    }

    fn append<'a>(
        &mut self,
        batches: impl Iterator<Item = &'a [u8]>,
        checkpoint: bool,
    ) -> Result<u64, Error> {
        let now = self.clock.now();
        let time = now.to_string();
        let mut tip = self.tip;
        let current = match &mut self.current {
            Some(current) => current,
            none => {
                create_private_dir(&self.settings.layout.segments())?;
                none.insert(Current::open(Segment::starting_at(&self.settings.layout, tip.seq + 1), now)?)
            }
        };
        let buffer = &mut self.buffer;
        buffer.clear();
        buffer.shrink_to(1 << 20);
        let is_new = current.length == 0;
        if is_new {
            tip.extend(buffer, &time, &header(&self.trail_id, tip));
        }
        let first = tip.seq + 1;
        for batch in batches {
            let mut start = 0;
            for end in memchr::memchr_iter(b'\n', batch) {
                tip.extend(buffer, &time, batch.get(start..end).unwrap_or_default());
                start = end + 1;
            }
        }
        if checkpoint {
            let signature = self.signer.sign(Purpose::Checkpoint, &self.trail_id, tip);
            tip.extend(buffer, &time, &Own::Checkpoint { signature }.to_json());
        }
        current.append(buffer).at(&current.segment.plain)?;

        self.tip = tip;
        if checkpoint {
            self.checkpoint = Signed { seq: tip.seq, at: now };
            tracing::info!(
                trail_id = self.trail_id,
                seq = tip.seq,
                hash = hex::encode(tip.hash),
                "audit checkpoint"
            );
        }
        if is_new {
            // The compressor has gone only if the trail is closing.
            let _ = self.closed.send(());
        }
        Ok(first)
    }

    fn close_segment_if_due(&mut self) -> Result<(), Error> {
        let Some(current) = &self.current else { return Ok(()) };
        // Writes to a file that has been deleted succeed, and are lost.
        if current.file.metadata().at(&current.segment.plain)?.nlink() == 0 {
            let file = current.segment.plain.display();
            tracing::error!(%file, "the open audit segment was deleted or replaced");
            self.current = None;
        } else if current.length >= self.settings.segment_bytes
            || (current.length > 0 && self.clock.now().since(current.begun) >= self.settings.segment_age)
        {
            self.append(std::iter::empty(), true)?;
            self.current = None;
        }
        Ok(())
    }

    /// The head follows records that are already on disk and is not itself synced: a crash can
    /// leave it behind the trail, which is harmless, but never ahead.
    fn sign_head(&mut self) {
        if self.head.seq == self.tip.seq {
            return;
        }
        let anchor = self.signer.anchor(Purpose::Head, &self.trail_id, self.tip);
        let written =
            private().open(self.settings.layout.head()).and_then(|file| file.write_all_at(&anchor, 0));
        if let Err(error) = written {
            tracing::warn!(%error, "cannot write the audit trail's signed head");
        }
        self.head = Signed { seq: self.tip.seq, at: self.clock.now() };
    }
}

fn header(trail_id: &str, previous: Tip) -> Vec<u8> {
    Own::Segment { format: FORMAT, trail_id, previous: hex::encode(previous.hash) }.to_json()
}

fn take_lock(settings: &Settings) -> Result<File, Error> {
    let layout = &settings.layout;
    let lock = private().open(layout.lock()).at(&layout.lock())?;
    // A command that is recording its own act holds it for a moment.
    let mut retries = if settings.waits_for_lock { 15 } else { 0 };
    while lock.try_lock().is_err() {
        if retries == 0 {
            let dir = layout.segments();
            let why = format!("another gateway is writing {}; each needs its own data_dir", dir.display());
            return Err(Error::Refused(why));
        }
        retries -= 1;
        std::thread::sleep(Duration::from_millis(100));
    }
    Ok(lock)
}

impl Current {
    fn open(segment: Segment, begun: Time) -> Result<Self, Error> {
        let file = private().open(&segment.plain).at(&segment.plain)?;
        layout::sync_parent(&segment.plain)?;
        let length = file.metadata().at(&segment.plain)?.len();
        Ok(Self { segment, file, length, begun, soiled: false })
    }

    /// A process that was killed may have left records unsynced, and the head must never be ahead of the disk.
    fn reopen(segment: Segment, begun: Time) -> Result<Self, Error> {
        let current = Self::open(segment, begun)?;
        current.file.sync_data().at(&current.segment.plain)?;
        Ok(current)
    }

    /// After a failed sync the kernel may have dropped the pages and forgotten the error, so what
    /// was written is cut off rather than synced again.
    fn append(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.soiled {
            self.file.set_len(self.length)?;
            self.soiled = false;
        }
        let written = self.file.write_all_at(bytes, self.length).and_then(|()| self.file.sync_data());
        match written {
            Ok(()) => self.length += bytes.len() as u64,
            Err(_) => self.soiled = self.file.set_len(self.length).is_err(),
        }
        written
    }
}
