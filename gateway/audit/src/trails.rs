//! All the trails that a reader can see: the one on this machine, and the copies that replicas have shipped.

use std::path::Path;

use crate::anchor::stated_trail_id;
use crate::{Break, Copy, Error, Layout, Report, verify};

pub struct Trails {
    pub own: Layout,
    pub copies: Vec<Copy>,
}

pub(crate) enum Source<'a> {
    Files(&'a Layout),
    Copy(&'a Copy),
}

impl From<Layout> for Trails {
    fn from(own: Layout) -> Self {
        Self { own, copies: Vec::new() }
    }
}

impl Trails {
    /// This machine's trail first, if it has one, and then every copy.
    pub fn verify(&self, public_key: Option<&Path>) -> Result<Vec<Report>, Error> {
        let mut reports = Vec::new();
        if self.has_own() {
            let mut own = verify(&self.own, public_key)?;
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
        for copy in &self.copies {
            reports.push(verify::of_copy(copy)?);
        }
        Ok(reports)
    }

    /// Each record once. This machine's files are the freshest, unless they have lost what they shipped.
    pub(crate) fn sources(&self) -> Result<Vec<Source<'_>>, Error> {
        let mut reads_own = self.has_own();
        for copy in self.copies_of_own() {
            reads_own = reads_own
                && copy.shipped.parted.is_none()
                && self.own.segments().exists()
                && copy.shipped.is_within(&self.own)?;
        }
        let own_id = stated_trail_id(&self.own).filter(|_| reads_own);
        let others = self.copies.iter().filter(|copy| Some(&copy.shipped.trail_id) != own_id.as_ref());
        let own = reads_own.then_some(Source::Files(&self.own));
        Ok(own.into_iter().chain(others.map(Source::Copy)).collect())
    }

    /// A machine that only administers a fleet has none.
    fn has_own(&self) -> bool {
        self.copies.is_empty() || self.own.segments().exists() || self.own.public_key().exists()
    }

    fn copies_of_own(&self) -> impl Iterator<Item = &Copy> {
        let own_id = stated_trail_id(&self.own);
        self.copies.iter().filter(move |copy| Some(&copy.shipped.trail_id) == own_id.as_ref())
    }
}
