//! Where a rule came from, back to the input.

use super::{Conversion, RunId};
use crate::phases::GrammarRecord;
use crate::record::EntryId;
use cfg_tutor_grammar::RuleId;
use std::collections::BinaryHeap;

/// A rule at the place where it was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ancestor {
    /// A rule of the input grammar.
    Typed(RuleId),
    /// The run ends in a grammar.
    Made { run: RunId, entry: EntryId },
}

#[doc(hidden)]
impl Conversion {
    /// The record of a run that an [`Ancestor`] names.
    pub fn record_of(&self, run: RunId) -> &GrammarRecord {
        self.runs()[run].grammar_record().expect("only a grammar's record has entries")
    }

    /// Follows an entry back through the runs that only handed its rule on.
    pub fn birthplace(&self, run: RunId, entry: EntryId) -> Ancestor {
        if self.record_of(run).entries[entry].added_at().is_some() {
            return Ancestor::Made { run, entry };
        }
        self.birthplace_before(run, entry.in_input())
    }

    pub fn birthplace_of_result(&self, rule: RuleId) -> Ancestor {
        self.birthplace_before(self.runs().len_idx(), rule)
    }

    /// `rule` is in the grammar that `later` begins with.
    fn birthplace_before(&self, later: RunId, mut rule: RuleId) -> Ancestor {
        for run in self.runs()[..later].indices().rev() {
            let Some(record) = self.runs()[run].grammar_record() else { break };
            let entry = record.entry_of_output(rule);
            if record.entries[entry].added_at().is_some() {
                return Ancestor::Made { run, entry };
            }
            rule = entry.in_input();
        }
        Ancestor::Typed(rule)
    }

    /// The number of the step that made a rule.
    pub fn step_of(&self, ancestor: Ancestor) -> usize {
        match ancestor {
            Ancestor::Typed(_) => 0,
            Ancestor::Made { run, entry } => {
                self.first_step_of(run) + self.record_of(run).entries[entry].added_at().unwrap_or(0)
            }
        }
    }

    /// The rule itself and then everything that it was made from, the latest first.
    pub fn lineage(&self, rule: Ancestor) -> impl Iterator<Item = Ancestor> + '_ {
        let mut waiting = BinaryHeap::from([rule]);
        std::iter::from_fn(move || {
            let next = waiting.pop()?;
            while waiting.peek() == Some(&next) {
                waiting.pop();
            }
            if let Ancestor::Made { run, entry } = next {
                let entry = &self.record_of(run).entries[entry];
                for parent in [entry.source(), entry.partner()].into_iter().flatten() {
                    waiting.push(self.birthplace(run, parent));
                }
            }
            Some(next)
        })
    }
}
