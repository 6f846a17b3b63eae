//! Where a rule came from, back to the input.

use super::Conversion;
use super::run::EntryId;
use std::collections::BinaryHeap;

/// A rule at the place where it was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ancestor {
    /// A rule of the input grammar, by its id.
    Typed(usize),
    Made {
        run: usize,
        entry: EntryId,
    },
}

impl Conversion {
    /// Follows a rule of a run back through the phases that only handed it on.
    #[doc(hidden)]
    pub fn birthplace(&self, mut run: usize, mut entry: EntryId) -> Ancestor {
        while self.runs()[run].entries[entry].added_at().is_none() {
            let Some(previous) = run.checked_sub(1) else { return Ancestor::Typed(entry) };
            (run, entry) = (previous, self.runs()[previous].entry_of_output(entry));
        }
        Ancestor::Made { run, entry }
    }

    /// The rule itself and then everything that it was made from, the latest first.
    #[doc(hidden)]
    pub fn lineage(&self, rule: Ancestor) -> impl Iterator<Item = Ancestor> + '_ {
        let mut waiting = BinaryHeap::from([rule]);
        std::iter::from_fn(move || {
            let next = waiting.pop()?;
            while waiting.peek() == Some(&next) {
                waiting.pop();
            }
            if let Ancestor::Made { run, entry } = next {
                let entry = &self.runs()[run].entries[entry];
                waiting.extend(
                    entry
                        .source()
                        .into_iter()
                        .chain(entry.partner())
                        .map(|id| self.birthplace(run, id)),
                );
            }
            Some(next)
        })
    }
}
