//! A set of activities, one bit for each possible code.

use crate::ActivityCode;

const WORDS: usize = ActivityCode::COUNT.div_ceil(64);

/// A bit's place is the code's number, so two policies' sets compare and hash alike.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct ActivitySet(Box<[u64; WORDS]>);

impl Default for ActivitySet {
    fn default() -> Self {
        Self(Box::new([0; WORDS]))
    }
}

impl ActivitySet {
    pub(crate) fn contains(&self, activity: ActivityCode) -> bool {
        self.0.get(activity.index() / 64).is_some_and(|word| word >> (activity.index() % 64) & 1 == 1)
    }

    pub(crate) fn insert(&mut self, activity: ActivityCode) {
        if let Some(word) = self.0.get_mut(activity.index() / 64) {
            *word |= 1 << (activity.index() % 64);
        }
    }

    pub(crate) fn add_all(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0.iter()).for_each(|(word, other)| *word |= other);
    }

    pub(crate) fn remove_all(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0.iter()).for_each(|(word, other)| *word &= !other);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.iter().all(|word| *word == 0)
    }

    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        self.0.iter().flat_map(|word| word.to_le_bytes()).collect()
    }
}
