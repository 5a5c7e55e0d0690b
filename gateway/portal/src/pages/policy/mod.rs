//! The policy admin's job: from a workbook or a small change, through a draft, to a second person's approval.

pub(super) mod change;
pub(super) mod draft;
pub(super) mod files;
pub(super) mod import;
pub(super) mod matrix;
pub(super) mod overtaken;
pub(super) mod rulings;
pub(super) mod trial;
pub(super) mod versions;
