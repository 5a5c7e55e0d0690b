//! The audit trail: JSON Lines segments in which each record is chained to the one before by hash.
//! `docs/audit.md` describes the format.

mod anchor;
mod archive;
mod chain;
mod export;
mod index;
mod lane;
mod layout;
mod object;
mod record;
mod replay;
mod resume;
mod search;
mod segment;
mod shipping;
mod stored;
mod trail;
mod trails;
mod verify;
mod writer;

use std::io;
use std::path::{Path, PathBuf};

pub use archive::{Archived, archive};
pub use lane::Lane;
pub use layout::{Layout, create_private_dir, load_or_create_secret, write_whole, write_whole_from};
pub use object::Object;
pub use record::{CallRecord, OutcomeRecord, Record, Shadowed};
pub use replay::{Change, Reach, Replay, Summary};
pub use search::{Filter, Found, Skipped, each_call, search};
pub use shipping::{Follower, Next, Shipped};
pub use stored::{Call, Text};
pub use trail::{Settings, Trail, Unavailable};
pub use trails::{Copy, Trails};
pub use verify::{Break, Report, verify};

/// The format of segments that this release writes.
pub const FORMAT: u32 = 1;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("{}: {source}", path.display())]
    File { path: PathBuf, source: io::Error },
    #[error("{0}")]
    Refused(String),
}

/// Gives the calling thread the lowest priority, so that it gets only the time that calls leave.
pub fn yield_to_calls() {
    // Only Linux keeps a priority for each thread; elsewhere this would slow the whole gateway.
    if cfg!(target_os = "linux") {
        let _ = rustix::process::nice(19);
    }
}

trait At<T> {
    fn at(self, path: &Path) -> Result<T, Error>;
}

impl<T> At<T> for io::Result<T> {
    fn at(self, path: &Path) -> Result<T, Error> {
        self.map_err(|source| Error::File { path: path.to_owned(), source })
    }
}
