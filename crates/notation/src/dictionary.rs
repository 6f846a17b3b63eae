//! The names that a text has made known, for splitting unspaced symbols: the longest name wins.

use rustc_hash::FxHashMap;

/// Longer names match only when they stand alone, which keeps reading linear.
const MAX_MATCH_LENGTH: usize = 64;

/// A trie. Node 0 is the root.
pub(super) struct Dictionary<T> {
    edges: FxHashMap<(usize, char), usize>,
    values: Vec<Option<T>>,
}

impl<T: Copy> Dictionary<T> {
    pub fn new() -> Self {
        Self { edges: FxHashMap::default(), values: vec![None] }
    }

    /// Keeps the first value given for a name.
    pub fn insert(&mut self, name: &str, value: T) {
        let mut node = 0;
        for character in name.chars() {
            node = *self.edges.entry((node, character)).or_insert_with(|| {
                self.values.push(None);
                self.values.len() - 1
            });
        }
        self.values[node].get_or_insert(value);
    }

    pub fn get(&self, name: impl IntoIterator<Item = char>) -> Option<T> {
        self.values[name
            .into_iter()
            .try_fold(0, |node, character| self.edges.get(&(node, character)).copied())?]
    }

    pub fn has_prefix(&self, first: char) -> bool {
        self.edges.contains_key(&(0, first))
    }

    /// The longest name that `text` starts with, and its length in characters.
    pub fn longest(&self, text: impl IntoIterator<Item = char>) -> Option<(usize, T)> {
        let (mut node, mut best) = (0, None);
        for (at, character) in text.into_iter().take(MAX_MATCH_LENGTH).enumerate() {
            let Some(&next) = self.edges.get(&(node, character)) else { break };
            node = next;
            best = self.values[node].map(|value| (at + 1, value)).or(best);
        }
        best
    }
}
