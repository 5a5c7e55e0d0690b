//! The National RBAC Database as lookup tables, the routes that need its activities, and the one
//! [`Policy::decide`] that the proxy and every policy command share. No network, async or clock.

pub mod amend;
mod bits;
mod check;
mod codes;
mod decide;
pub mod diff;
pub mod expectations;
pub mod explain;
pub mod fhir;
mod files;
mod grants;
mod identifiers;
pub mod manners;
mod policy;
mod problem;
pub mod rebase;
pub mod routes;
pub mod rows;
pub mod tables;
pub mod target;
pub mod text;

pub use codes::{ActivityCode, AreaOfWork, Asid, CodeError, JobRoleCode, OdsCode};
pub use decide::{Decision, Denial, Facts, Holder, Manner};
pub use files::{FileError, PolicyFiles};
pub use identifiers::{NhsNumber, PrescriptionId};
pub use policy::{Checked, Policy};
pub use problem::{Problem, Severity, closest};
