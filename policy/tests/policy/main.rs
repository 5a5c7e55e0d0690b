#![cfg(test)]

mod amending;
mod checking;
mod model;
mod properties;
mod routing;
mod saved_files;

use nrd_policy::{Checked, Policy, PolicyFiles};

fn shipped() -> PolicyFiles {
    PolicyFiles::from_texts(nrd_data::FILES)
}

fn shipped_text(name: &str) -> String {
    String::from_utf8(shipped().get(name).unwrap().to_vec()).unwrap()
}

/// The shipped policy with one file replaced.
fn with(name: &str, bytes: impl Into<Vec<u8>>) -> Checked {
    let mut files = shipped();
    files.insert(name, bytes.into());
    Policy::load(&files)
}

/// The shipped policy with more at the end of one file.
fn with_more(name: &str, more: &str) -> Checked {
    with(name, shipped_text(name) + more)
}

fn loaded(checked: Checked) -> Policy {
    checked.policy.unwrap_or_else(|| panic!("{:#?}", checked.problems))
}
