//! The resource types of FHIR R4, and where their reference search parameters lead.

use std::collections::BTreeMap;
use std::sync::LazyLock;

/// A parameter's target types, separated by commas, or `*` for any.
pub(super) type References = BTreeMap<&'static str, &'static str>;

static TYPES: LazyLock<BTreeMap<&'static str, References>> = LazyLock::new(|| {
    let lines = include_str!("r4_references.txt").lines().filter(|line| !line.starts_with('#'));
    lines
        .filter_map(|line| {
            let mut words = line.split(' ');
            Some((words.next()?, words.filter_map(|word| word.split_once('=')).collect()))
        })
        .collect()
});

pub fn resource_types() -> impl Iterator<Item = &'static str> {
    TYPES.keys().copied()
}

pub fn is_resource_type(name: &str) -> bool {
    TYPES.contains_key(name)
}

pub(super) fn references(resource: &str) -> Option<&'static References> {
    TYPES.get(resource)
}

/// The shape of a type's name. Servers may define types of their own.
pub fn looks_like_type(name: &str) -> bool {
    name.len() <= 64
        && name.starts_with(|c: char| c.is_ascii_uppercase())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric())
}
