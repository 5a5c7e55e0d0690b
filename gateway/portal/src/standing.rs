//! How a thing stands, in words. A form that edits it is refused if that is no longer as its page showed.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Standing {
    facts: Vec<(String, String)>,
    /// Tells apart two changes that the facts put in the same words.
    mark: String,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Change {
    pub(crate) name: String,
    pub(crate) was: String,
    pub(crate) now: String,
}

impl Standing {
    pub(crate) fn of(facts: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>) -> Self {
        let facts = facts.into_iter().map(|(name, value)| (name.into(), value.into())).collect();
        Self { facts, mark: String::new() }
    }

    pub(crate) fn marked(self, mark: impl ToString) -> Self {
        Self { mark: mark.to_string(), ..self }
    }

    /// A fact that one side lacks is empty there.
    pub(crate) fn changes_to(&self, now: &Self) -> Vec<Change> {
        let [before, after] = [self, now]
            .map(|side| side.facts.iter().map(|(name, value)| (name, value)).collect::<BTreeMap<_, _>>());
        let new = now.facts.iter().filter(|(name, _)| !before.contains_key(name));
        let change = |(name, _): &(String, String)| {
            let [was, now] =
                [&before, &after].map(|side| side.get(name).copied().cloned().unwrap_or_default());
            Change { name: name.clone(), was, now }
        };
        self.facts.iter().chain(new).map(change).filter(|change| change.was != change.now).collect()
    }
}

/// What a field should hold once somebody else has changed the thing: their value, with this person's edits.
pub(crate) fn merged<'v>(
    unedited: &[&str],
    typed: &[&'v str],
    current: &[&'v str],
    is_set: bool,
) -> Vec<&'v str> {
    if !is_set {
        return if typed.concat() == unedited.concat() { current } else { typed }.to_vec();
    }
    let kept = current.iter().filter(|value| typed.contains(value) || !unedited.contains(value));
    kept.chain(typed.iter().filter(|value| !unedited.contains(value))).copied().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_is_a_fact_that_differs_has_come_or_has_gone() {
        let before = Standing::of([("Name", "Ann"), ("Roles", "Auditor"), ("Gone", "yes")]);
        let after = Standing::of([("New", "yes"), ("Name", "Ann"), ("Roles", "User")]);
        let changes = before.changes_to(&after).into_iter().map(|each| [each.name, each.was, each.now]);
        assert_eq!(
            changes.collect::<Vec<_>>(),
            [["Roles", "Auditor", "User"], ["Gone", "yes", ""], ["New", "", "yes"]]
        );
    }

    #[test]
    fn what_a_person_left_alone_takes_the_other_persons_change() {
        assert_eq!(merged(&["old"], &["old"], &["theirs"], false), ["theirs"]);
        assert_eq!(merged(&[], &[""], &["theirs"], false), ["theirs"]);
        assert_eq!(merged(&["old"], &["mine"], &["theirs"], false), ["mine"]);
        let (unedited, typed) = (["they removed", "I removed", "kept"], ["they removed", "kept", "I added"]);
        let current = ["I removed", "kept", "they added"];
        assert_eq!(merged(&unedited, &typed, &current, true), ["kept", "they added", "I added"]);
    }
}
