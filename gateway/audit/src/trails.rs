//! All the trails that a reader can see: the one on this machine, and the copies that replicas have shipped.

use std::path::Path;

use nrd_clock::Time;

use crate::anchor::{archived_through, stated_trail_id};
use crate::archived_copy::ArchivedCopy;
use crate::layout::read_hex;
use crate::segment::Segment;
use crate::verify::{self, Progress, Scope};
use crate::{Break, Copy, Error, Filter, Layout, Report, Shipped};

pub struct Trails {
    pub own: Layout,
    pub copies: Vec<Copy>,
}

pub(crate) enum Source<'a> {
    Files(&'a Layout),
    Archived(Box<ArchivedCopy>),
    /// Only the calls up to record `through`.
    Copy {
        copy: &'a Copy,
        through: u64,
    },
}

/// The part of a trail that a source has.
struct Stretch {
    trail_id: String,
    after: u64,
    through: u64,
    begins_at: Option<Time>,
}

impl From<Layout> for Trails {
    fn from(own: Layout) -> Self {
        Self { own, copies: Vec::new() }
    }
}

impl Trails {
    /// This machine's trail first, if it has one, and then every copy.
    pub fn verify(&self, public_key: Option<&Path>) -> Result<Vec<Report>, Error> {
        self.verify_within(&Scope { public_key, since: None }, &mut |_| {})
    }

    pub fn verify_within(
        &self,
        scope: &Scope<'_>,
        progress: &mut dyn FnMut(Progress<'_>),
    ) -> Result<Vec<Report>, Error> {
        let (mut reports, archived) = (Vec::new(), ArchivedCopy::all_in(&self.own)?);
        if self.has_own(&archived) {
            let mut own = verify::walk(&self.own, scope, progress)?.report;
            if let Some(copy) = self.copies_of_own().last().filter(|_| self.own.segments().exists())
                && !copy.shipped.is_within(&self.own)?
            {
                let (seq, file) = (copy.shipped.last_seq, self.own.segments());
                let problem = format!(
                    "record {seq} was shipped to the registry, but is not here: \
                     this trail was cut short or rewritten"
                );
                own.breaks.push(Break { file, line: 0, seq, problem });
            }
            reports.push(own);
        }
        if let Some(path) = scope.public_key.filter(|_| !self.has_own(&archived) && !archived.is_empty()) {
            let key = hex::encode(read_hex(path)?);
            if archived.iter().all(|copy| copy.shipped.public_key != key) {
                return Err(Error::Refused(format!(
                    "no trail in this archive has the key in {}",
                    path.display()
                )));
            }
        }
        for copy in &archived {
            reports.push(verify::of_archived(copy, scope, progress)?);
        }
        for copy in &self.copies {
            reports.push(verify::of_copy(copy, scope, progress)?);
        }
        Ok(reports)
    }

    /// Makes the indexes of this machine's files again. Returns how many were missing, outdated or wrong.
    pub fn reindex_files(&self) -> Result<usize, Error> {
        let archived = ArchivedCopy::all_in(&self.own)?;
        let own = self.has_own(&archived).then_some(&self.own);
        own.into_iter().chain(archived.iter().map(|copy| &copy.layout)).map(crate::index::reindex).sum()
    }

    /// Each call once. This machine's files are the freshest, unless they have lost what they shipped.
    pub(crate) fn sources(&self) -> Result<Vec<Source<'_>>, Error> {
        let archived = ArchivedCopy::all_in(&self.own)?;
        let mut reads_own = self.has_own(&archived);
        for copy in self.copies_of_own() {
            reads_own = reads_own
                && copy.shipped.parted.is_none()
                && self.own.segments().exists()
                && copy.shipped.is_within(&self.own)?;
        }
        let own_id = stated_trail_id(&self.own).filter(|_| reads_own);
        let (of_own, others): (Vec<&Copy>, Vec<&Copy>) =
            self.copies.iter().partition(|copy| Some(&copy.shipped.trail_id) == own_id.as_ref());
        // What has left this machine for an archive may still be in its copy.
        let through = archived_through(&self.own);
        let earlier = of_own.into_iter().filter(|copy| copy.shipped.start().seq < through);
        let mut sources: Vec<Source<'_>> = earlier.map(|copy| Source::Copy { copy, through }).collect();
        sources.extend(reads_own.then_some(Source::Files(&self.own)));
        sources.extend(archived.into_iter().map(Box::new).map(Source::Archived));
        sources.extend(others.into_iter().map(|copy| Source::Copy { copy, through: u64::MAX }));
        Ok(sources)
    }

    /// A machine that only administers a fleet has none.
    fn has_own(&self, archived: &[ArchivedCopy]) -> bool {
        (self.copies.is_empty() && archived.is_empty())
            || self.own.segments().exists()
            || self.own.public_key().exists()
    }

    fn copies_of_own(&self) -> impl Iterator<Item = &Copy> {
        let own_id = stated_trail_id(&self.own);
        self.copies.iter().filter(move |copy| Some(&copy.shipped.trail_id) == own_id.as_ref())
    }
}

/// In sentences, what could match a filter and is in none of these sources.
pub(crate) fn unseen(sources: &[Source<'_>], filter: &Filter) -> Vec<String> {
    let mut stretches: Vec<Stretch> = sources.iter().map(Source::stretch).collect();
    stretches.sort_by(|a, b| (&a.trail_id, a.after).cmp(&(&b.trail_id, b.after)));
    let mut sentences = Vec::new();
    for of_one_trail in stretches.chunk_by(|a, b| a.trail_id == b.trail_id) {
        let mut seen_through = 0;
        for Stretch { trail_id, after, through, begins_at } in of_one_trail {
            let is_in_period =
                begins_at.zip(filter.since).is_none_or(|(begins_at, since)| since <= begins_at);
            if *after > seen_through && is_in_period {
                let when = begins_at.map(|time| format!(", from before {time},")).unwrap_or_default();
                sentences.push(format!(
                    "Records {} to {after} of trail {trail_id}{when} are in an archive, and were not searched.",
                    seen_through + 1
                ));
            }
            if through > after {
                seen_through = seen_through.max(*through);
            }
        }
    }
    for source in sources {
        if let Source::Archived(copy) = source {
            let lost = copy.lost_segments().into_iter();
            sentences
                .extend(lost.map(|path| format!("{} is missing, and was not searched.", path.display())));
        }
        if let Source::Copy { copy, through: u64::MAX } = source
            && let Some(time) =
                copy.shipped.silent_since.filter(|time| filter.until.is_none_or(|until| *time < until))
        {
            sentences.push(format!(
                "Trail {} has been shipped only up to {time}. \
                 Any later calls are on its replica alone, and were not searched.",
                copy.shipped.trail_id
            ));
        }
    }
    sentences
}

impl Source<'_> {
    pub(crate) fn shipped(&self) -> Option<&Shipped> {
        match self {
            Self::Files(_) => None,
            Self::Archived(copy) => Some(&copy.shipped),
            Self::Copy { copy, .. } => Some(&copy.shipped),
        }
    }

    fn stretch(&self) -> Stretch {
        let of_copy = |shipped: &Shipped| Stretch {
            trail_id: shipped.trail_id.clone(),
            after: shipped.start().seq,
            through: shipped.last_seq,
            begins_at: Some(shipped.begins_at),
        };
        match self {
            Self::Archived(copy) => of_copy(&copy.shipped),
            Self::Copy { copy, .. } => of_copy(&copy.shipped),
            Self::Files(layout) => Stretch {
                trail_id: stated_trail_id(layout).unwrap_or_default(),
                after: archived_through(layout),
                through: u64::MAX,
                begins_at: Segment::list(layout).ok().and_then(|segments| segments.first()?.begun_at()),
            },
        }
    }
}
