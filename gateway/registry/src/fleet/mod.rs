//! Every replica's trail, shipped to the shared registry so that all of it can be read from any one.
//!
//! A stream is one trail's blocks in order. They are filed by week, and a stream's weeks never go back,
//! so to drop the oldest weeks takes only the start of each stream.

mod archive;
mod blocks;
mod indexing;
mod reading;
mod shipper;
mod stream;

pub use self::archive::{OldStream, OldWeeks};
pub(crate) use self::blocks::{BLOCKS, Filed};
pub use self::indexing::Indexer;
pub use self::shipper::Shipper;
