//! The NRD tables as rows, and the one reader and writer for every table that the product takes.

mod columns;
mod nrd;
mod patch;
mod sheet;
pub mod withdrawal;
mod write;

pub use columns::{Column, Record, Table, header_key};
pub use nrd::{BaselineRow, Inclusion, Tables};
pub(crate) use nrd::{known_activity, layout_of, marked_lines, open};
pub use sheet::{Row, Sheet, clean};
pub use write::{CsvWriter, to_csv};
