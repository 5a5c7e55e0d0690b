//! A replica's trail, as the registry holds it.

use std::io::Read;
use std::path::PathBuf;

use nrd_clock::Time;

use crate::Shipped;

/// A shipped trail, and a way to read its records from about a given time.
pub struct Copy {
    pub shipped: Shipped,
    pub open: Opener,
}

type Opener = Box<dyn Fn(Option<Time>) -> Box<dyn Read> + Send>;

impl Copy {
    pub(crate) fn name(&self) -> PathBuf {
        format!("the registry's copy of trail {}", self.shipped.trail_id).into()
    }
}
