//! The audit trail: JSON Lines segments in which each record is chained to the one before by hash.
//! `docs/audit.md` describes the format.

mod anchor;
mod archive;
mod backup;
mod chain;
mod copy;
mod error;
mod export;
mod filter;
mod index;
mod keys;
mod lane;
mod layout;
mod object;
mod priority;
mod record;
mod replay;
mod resume;
mod search;
mod segment;
mod settings;
mod shipping;
mod stored;
mod tail;
mod trail;
mod trails;
mod verify;
mod writer;

pub use archive::{Archived, archive};
pub use copy::Copy;
pub use error::Error;
pub use filter::Filter;
pub use index::reindex;
pub use lane::Lane;
pub use layout::{Layout, create_private_dir, load_or_create_secret, write_whole, write_whole_from};
pub use object::Object;
pub use priority::yield_to_calls;
pub use record::{CallRecord, FORMAT, Interim, OutcomeRecord, Record, Shadowed};
pub use replay::{Change, Reach, Replay, Summary};
pub use search::{Skipped, each_call, search};
pub use settings::Settings;
pub use shipping::{Follower, Next, Shipped};
pub use stored::{Call, Found, Text};
pub use trail::{Trail, Unavailable};
pub use trails::Trails;
pub use verify::{Break, Report, verify};
