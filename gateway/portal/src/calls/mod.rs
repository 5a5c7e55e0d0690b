//! Recorded calls, as pages read them: in the background, within what the visitor may see.

mod advice;
mod explained;
mod masked;
mod newest;
mod place;
mod reading;
mod refusals;
mod scope;

pub(crate) use advice::advice_for;
pub(crate) use explained::explanation;
pub(crate) use masked::Masked;
pub(crate) use newest::{Gaps, Newest, in_zone, sorted, stages};
pub(crate) use place::Place;
pub(crate) use reading::{Interest, Read, Readings, Reuse, still_reading};
pub(crate) use refusals::Refusals;
pub(crate) use scope::{Pharmacies, Scope};
