//! The order in which entries are shown: a row for each head, each new rule beside its source.

use super::grammar::{EntryId, Packed};
use cfg_tutor_grammar::Symbol;
use index_vec::IndexVec;

/// The two ends of one head's linked list of entries.
#[derive(Clone, Copy)]
struct Ends {
    first: Packed,
    last: Packed,
}

const EMPTY: Ends = Ends { first: Packed::NONE, last: Packed::NONE };

pub(super) struct Rows {
    heads: Vec<Symbol>,
    ends: Vec<Ends>,
    next: IndexVec<EntryId, Packed>,
}

impl Rows {
    pub fn with_capacity(symbols: usize, entries: usize) -> Self {
        Self {
            heads: Vec::new(),
            ends: vec![EMPTY; symbols],
            next: IndexVec::with_capacity(entries),
        }
    }

    pub fn heads(&self) -> &[Symbol] {
        &self.heads
    }

    pub fn of(&self, head: Symbol) -> impl Iterator<Item = EntryId> + '_ {
        let first = self.ends.get(head.index()).and_then(|ends| ends.first.entry());
        std::iter::successors(first, |&id| self.next[id].entry())
    }

    /// Places the newest entry after `previous`, or else at the end of its row.
    pub fn insert(&mut self, head: Symbol, previous: Option<EntryId>) {
        let new = Packed::some(self.next.len());
        if self.ends.len() <= head.index() {
            self.ends.resize(head.index() + 1, EMPTY);
        }
        let ends = &mut self.ends[head.index()];
        let following = match previous.or(ends.last.entry()) {
            Some(previous) => std::mem::replace(&mut self.next[previous], new),
            None => {
                ends.first = new;
                self.heads.push(head);
                Packed::NONE
            }
        };
        if following == Packed::NONE {
            ends.last = new;
        }
        self.next.push(following);
    }

    pub fn move_to_top(&mut self, head: Symbol) {
        if let Some(position) = self.heads.iter().position(|&other| other == head) {
            self.heads[..=position].rotate_right(1);
        }
    }
}
